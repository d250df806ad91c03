//! A character LCD, and the HD44780's usual character set (ROM code A00).

use crate::formats::font::{BOX, Font, blocks, hd44780_rom};
use litemap::LiteMap;
use std::sync::LazyLock;

/// A character LCD.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Lcd {
    /// The character codes, row by row.
    pub codes: Vec<Vec<u8>>,
    /// The dots of codes 0 to 7, and again of 8 to 15: top row first, bit 4 at the left.
    pub redefined: [[u8; 8]; 8],
    /// Whether the backlight is on.
    pub backlight: bool,
}

/// Stands in text for dots that are not a known character.
const UNKNOWN: char = '▒';
const WIDTH: usize = 5;

/// The `normal` font is 5 × 7 like the chip's own, and stands in for it.
static FONT: LazyLock<Font> = LazyLock::new(|| Font::builtin("normal").expect("it is built in"));

/// The character at each code. Where two look alike, the one that Unicode has first.
static ROM: LazyLock<[char; 256]> = LazyLock::new(|| {
    let mut characters = [UNKNOWN; 256];
    for character in (' '..='\u{ffff}').rev() {
        if let Some(code) = hd44780_rom(character) {
            characters[usize::from(code)] = character;
        }
    }
    characters
});

/// The character of each pattern. Where two look alike, the one that Unicode has first.
static PATTERNS: LazyLock<LiteMap<[u8; 8], char>> = LazyLock::new(|| {
    let mut characters = LiteMap::new();
    for &character in FONT.glyphs.keys() {
        if let Some(pattern) = Lcd::pattern(character) {
            characters.entry(pattern).or_insert(character);
        }
    }
    characters
});

impl Lcd {
    /// The dots that redefine a code as this character, if the `normal` font has it.
    pub fn pattern(character: char) -> Option<[u8; 8]> {
        let columns = match blocks::BLOCKS.contains(&character) {
            true => blocks::columns(character, 5, 8),
            false => FONT.glyph(character)?.iter().map(|&column| column.into()).collect(),
        };
        let right_margin = WIDTH.checked_sub(columns.len())?.div_ceil(2);
        let row = |y| columns.iter().fold(0, |bits, column| bits << 1 | (column >> y & 1) as u8);
        Some(std::array::from_fn(|y| row(y) << right_margin))
    }

    /// The character whose [`Lcd::pattern`] these dots are.
    pub fn recognise(dots: [u8; 8]) -> Option<char> {
        PATTERNS.get(&dots).copied()
    }

    /// The code in the ROM that looks like `character`, as `P` does like the Cyrillic `Р`.
    pub fn look_alike(character: char) -> Option<u8> {
        hd44780_rom(Self::recognise(Self::pattern(character)?)?)
    }

    /// The character that a code looks like. A redefined one is known by its [`Lcd::pattern`].
    pub fn character(&self, code: u8) -> char {
        match code {
            0..=0x0F => Self::recognise(self.dots(code)).unwrap_or(UNKNOWN),
            0x10..=0x1F | 0x80..=0xA0 | 0xFE => ' ',
            _ => ROM[usize::from(code)],
        }
    }

    /// The 5 × 8 dots of a code, laid out as in `redefined`. One that the font lacks is a box.
    pub fn dots(&self, code: u8) -> [u8; 8] {
        match code {
            0..=0x0F => self.redefined[usize::from(code & 7)].map(|row| row & 0x1F),
            0xFF => [0x1F; 8],
            _ => Self::pattern(self.character(code)).or(Self::pattern(BOX)).unwrap_or_default(),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::render::{Face, Picture};

    fn lcd(codes: &[u8]) -> Lcd {
        let mut redefined = [[0; 8]; 8];
        redefined[1] = [0xFF, 0, 0, 0, 0, 0, 0, 0x01];
        Lcd { codes: vec![codes.to_vec()], redefined, backlight: true }
    }

    #[test]
    fn codes_read_as_in_the_datasheets_table_and_never_as_controls() {
        let picture = Picture::from(Face::Lcd(lcd(b"A\\\xDF\xE1\xEE\xEF\xF5\xB1\x1B\x00\x09\xFF")));
        assert_eq!(picture.rows(), ["A¥°äñöüｱ  ▒█"]);
    }

    #[test]
    fn dots_come_from_the_font_or_from_the_redefined_characters() {
        assert_eq!(lcd(b"").dots(b'Z'), [0x1F, 0x01, 0x02, 0x04, 0x08, 0x10, 0x1F, 0]);
        assert_eq!(lcd(b"").dots(9), [0x1F, 0, 0, 0, 0, 0, 0, 0x01]);
        assert!(Picture::from(Face::Lcd(lcd(b" \x00\xA0"))).is_blank());
    }

    #[test]
    fn a_redefined_letter_reads_as_that_letter() {
        let redefined = ['á', 'í', 'Ñ', 'ș', 'ă', 'ő', 'ű', '€'].map(|c| Lcd::pattern(c).unwrap());
        let picture = Picture::from(Face::Lcd(Lcd { redefined, ..lcd(&[0, 1, 2, 3, 4, 5, 6, 7]) }));
        assert_eq!(picture.rows(), ["áíÑșăőű€"]);
    }
}
