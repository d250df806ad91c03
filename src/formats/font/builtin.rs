//! The four fonts that come with the tool.

use super::{Font, file::read_art};
use embedded_graphics::image::GetPixel;
use embedded_graphics::mono_font::mapping::{self, StrGlyphMapping};
use embedded_graphics::mono_font::{self as mono, MonoFont};
use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::{OriginDimensions, Point};

/// The names of the fonts that come with the tool.
pub const BUILTIN_NAMES: [&str; 4] = ["normal", "bold", "small", "wide"];

const DRAWINGS: [&str; 4] = [
    include_str!("builtin/normal.txt"),
    include_str!("builtin/bold.txt"),
    include_str!("builtin/small.txt"),
    include_str!("builtin/wide.txt"),
];

/// Where the letters come from that the drawings lack.
const FALLBACKS: [(&MonoFont, &StrGlyphMapping); 10] = [
    (&mono::iso_8859_1::FONT_5X7, &mapping::ISO_8859_1),
    (&mono::iso_8859_2::FONT_5X7, &mapping::ISO_8859_2),
    (&mono::iso_8859_3::FONT_5X7, &mapping::ISO_8859_3),
    (&mono::iso_8859_4::FONT_5X7, &mapping::ISO_8859_4),
    (&mono::iso_8859_5::FONT_5X7, &mapping::ISO_8859_5),
    (&mono::iso_8859_7::FONT_5X7, &mapping::ISO_8859_7),
    (&mono::iso_8859_9::FONT_5X7, &mapping::ISO_8859_9),
    (&mono::iso_8859_10::FONT_5X7, &mapping::ISO_8859_10),
    (&mono::iso_8859_13::FONT_5X7, &mapping::ISO_8859_13),
    (&mono::iso_8859_14::FONT_5X7, &mapping::ISO_8859_14),
];

impl Font {
    /// One of [`BUILTIN_NAMES`], in any letter case, with Greek, Cyrillic and more Latin letters.
    pub fn builtin(name: &str) -> Option<Self> {
        let mut font = drawn(name)?;
        for (source, mapping) in FALLBACKS {
            for (index, character) in (0..).zip(mapping.chars()) {
                let is_wanted = character.is_alphabetic() || ('¡'..='÷').contains(&character);
                if is_wanted && character != '\u{ad}' && !font.has(character) {
                    font.glyphs.extend(borrow(source, index).map(|glyph| (character, glyph)));
                }
            }
        }
        Some(font)
    }
}

/// A built-in font without the borrowed glyphs.
pub(super) fn drawn(name: &str) -> Option<Font> {
    let index = BUILTIN_NAMES.iter().position(|known| known.eq_ignore_ascii_case(name))?;
    Some(read_art(BUILTIN_NAMES[index], DRAWINGS[index]).expect("the tests load every drawing"))
}

/// A glyph of a 5 × 7 font, without the blank columns at its sides.
fn borrow(source: &MonoFont, index: i32) -> Option<Vec<u8>> {
    let per_row = source.image.size().width as i32 / 5;
    let corner = Point::new(index % per_row * 5, index / per_row * 7);
    let is_lit = |x, y| source.image.pixel(corner + Point::new(x, y)) == Some(BinaryColor::On);
    let columns = [0, 1, 2, 3, 4].map(|x| (0..7).map(|y| u8::from(is_lit(x, y)) << y).sum::<u8>());
    // Its baseline is one row above ours, and only a glyph with no tail can move down.
    let has_tail = columns.iter().any(|column| column & 0x40 != 0);
    let first = columns.iter().position(|&column| column != 0)?;
    let last = columns.iter().rposition(|&column| column != 0)?;
    Some(columns[first..=last].iter().map(|column| column << u8::from(!has_tail)).collect())
}
