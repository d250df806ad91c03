//! Draws characters as cells, for any kind of display.

use crate::formats::font::{self, BUILTIN_NAMES, Font, Substitutions, blocks};
use crate::{Error, Result, formats::parse, render::Lcd, sign::Cells};
use led_sign_protocol::show::LCD_BLANK;
use std::collections::BTreeMap;
use std::ops::RangeInclusive;
use std::path::{Path, PathBuf};

/// The font of text that names none.
pub const USUAL_FONT: &str = "normal";
/// How many characters an HD44780 lets one define.
const LCD_SLOTS: usize = 8;
const POINT: u8 = 0x80;
/// The private characters that name a face's `bars`. There are more than a show can hold.
const BAR_NAMES: RangeInclusive<char> = '\u{100000}'..='\u{1003ff}';

/// A character, and whether the decimal point after it is part of the same cell.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Glyph {
    pub character: char,
    pub dotted: bool,
}

impl From<char> for Glyph {
    fn from(character: char) -> Self {
        Self { character, dotted: false }
    }
}

/// The font that `name` stands for, and a name by which it can be found from any folder.
///
/// `name` is one of the profile's `fonts`, a built-in font, or a path that starts in `folder`.
pub fn load_font(
    name: &str,
    fonts: &BTreeMap<String, PathBuf>,
    folder: &Path,
) -> Result<(Font, String)> {
    let named = fonts.get(&name.to_lowercase());
    if let Some(font) = Font::builtin(name).filter(|_| named.is_none()) {
        return Ok((font, name.to_lowercase()));
    }
    let path = named.cloned().unwrap_or_else(|| folder.join(name));
    if named.is_none() && !path.exists() && !name.contains(['.', '/', '\\']) {
        let names = || BUILTIN_NAMES.into_iter().chain(fonts.keys().map(String::as_str));
        return Err(Error::input(format!("unknown font `{name}`")).next(format!(
            "did you mean `{}`? Use {} or a font file's path",
            parse::nearest(name, names()).unwrap_or_default(),
            names().collect::<Vec<_>>().join(", ")
        )));
    }
    let font = Font::load(&path)?;
    Ok((font, std::path::absolute(&path).unwrap_or(path).to_string_lossy().into_owned()))
}

/// A font as one display shows it.
pub struct Typeface {
    cells: Cells,
    /// The dots, on a matrix.
    font: Option<Font>,
    /// The characters that an LCD is given, by code.
    pub redefined: Vec<char>,
    /// The columns of the glyphs that [`Typeface::join_blocks`] has made.
    bars: Vec<Vec<u8>>,
}

impl Typeface {
    /// A font on a matrix of `rows`.
    pub fn dots(font: Font, rows: u8) -> Result<Self> {
        Ok(Self { font: Some(font.fit(rows)?), ..Self::fixed(Cells::Columns(rows), &[]) })
    }

    /// The one face of a display that is not a matrix. An LCD has these characters already.
    pub fn fixed(cells: Cells, redefined: &[char]) -> Self {
        Self { cells, font: None, redefined: redefined.to_vec(), bars: Vec::new() }
    }

    /// On an LCD, defines the characters of `text` that its ROM lacks, for as long as there is room.
    pub fn redefine(&mut self, text: &str) {
        if self.cells != Cells::Characters {
            return;
        }
        let could_have = |character| self.has(character) || Lcd::pattern(character).is_some();
        for character in Substitutions::default().resolve(text, could_have).chars() {
            if self.redefined.len() < LCD_SLOTS
                && self.draw(character).is_none()
                && Lcd::pattern(character).is_some()
            {
                self.redefined.push(character);
            }
        }
    }

    /// Refuses the first of `glyphs` that is too large for the display.
    pub fn check<'a>(&self, glyphs: impl IntoIterator<Item = &'a Glyph>) -> Result<()> {
        let characters = glyphs.into_iter().map(|glyph| glyph.character);
        self.font.as_ref().map_or(Ok(()), |font| font.check(characters))
    }

    /// The blank bytes between two glyphs.
    pub fn gap(&self) -> u8 {
        self.font.as_ref().map_or(0, |font| font.gap.min(1))
    }

    /// `text` in glyphs that this face has. A full stop joins the digit before it where it can.
    pub fn glyphs(&self, text: &str, substitutions: &mut Substitutions) -> Vec<Glyph> {
        let mut glyphs = Vec::<Glyph>::new();
        for character in substitutions.resolve(text, |character| self.has(character)).chars() {
            match glyphs.last_mut() {
                Some(last) if character == '.' && self.takes_point(*last) => last.dotted = true,
                _ => glyphs.push(character.into()),
            }
        }
        glyphs
    }

    /// Makes one glyph of each run of block elements, since the firmware puts the gap between any
    /// two. Where a run is wider than a glyph can be, the gap takes the place of a column.
    pub fn join_blocks(&mut self, glyphs: Vec<Glyph>) -> Vec<Glyph> {
        if self.gap() == 0 {
            return glyphs;
        }
        let is_block = |glyph: &Glyph| blocks::BLOCKS.contains(&glyph.character);
        let mut joined = Vec::new();
        for run in glyphs.chunk_by(|left, right| is_block(left) && is_block(right)) {
            if run.len() == 1 {
                joined.extend(run);
                continue;
            }
            let columns: Vec<u8> =
                run.iter().filter_map(|glyph| self.columns(glyph.character)).flatten().collect();
            for piece in columns.chunks(font::MAX_WIDTH + 1) {
                let bar = &piece[..piece.len().min(font::MAX_WIDTH)];
                let known = self.bars.iter().position(|other| other == bar);
                let index = known.unwrap_or(self.bars.len());
                let name = self.bar_names().nth(index);
                self.bars.extend((known.is_none() && name.is_some()).then(|| bar.to_vec()));
                joined.push(name.unwrap_or(font::BOX).into());
            }
        }
        joined
    }

    fn bar_names(&self) -> impl Iterator<Item = char> {
        BAR_NAMES.filter(|&name| !self.has(name))
    }

    /// Whether [`Typeface::join_blocks`] made this glyph.
    pub fn is_bar(&self, glyph: Glyph) -> bool {
        BAR_NAMES.contains(&glyph.character) && !self.has(glyph.character)
    }

    /// The dots of a character on a matrix. The built-in block elements grow to all of its rows.
    fn columns(&self, character: char) -> Option<Vec<u8>> {
        let font = self.font.as_ref()?;
        if self.is_bar(character.into()) {
            return self
                .bar_names()
                .zip(&self.bars)
                .find(|&(name, _)| name == character)
                .map(|(_, bar)| bar.clone());
        }
        let columns = font.glyph(character)?;
        let block = |rows| blocks::columns(character, blocks::WIDTH, rows);
        let is_built_in = blocks::BLOCKS.contains(&character) && columns == block(7);
        Some(if is_built_in { block(font.height.into()) } else { columns.to_vec() })
    }

    /// Whether a full stop after `glyph` can share its cell.
    pub fn takes_point(&self, glyph: Glyph) -> bool {
        matches!(self.cells, Cells::SevenSegment { has_point: true, .. })
            && glyph.character != ' '
            && self.bytes(glyph).first().is_some_and(|cell| cell & POINT == 0)
    }

    /// Whether the face can show `character` as it is.
    pub fn has(&self, character: char) -> bool {
        self.font
            .as_ref()
            .map_or_else(|| self.draw(character).is_some(), |font| font.has(character))
    }

    /// The cells of a glyph. One that a font lacks, such as a digit that a field needs, is a box.
    pub fn bytes(&self, glyph: Glyph) -> Vec<u8> {
        let mut bytes =
            self.draw(glyph.character).or_else(|| self.draw(font::BOX)).unwrap_or_default();
        if let Some(cell) = bytes.first_mut().filter(|_| glyph.dotted) {
            *cell |= POINT;
        }
        bytes
    }

    fn draw(&self, character: char) -> Option<Vec<u8>> {
        Some(match self.cells {
            Cells::Columns(_) => {
                // The firmware knows a gap of one column, so a wider one is drawn into the glyph.
                let font = self.font.as_ref()?;
                let mut columns = self.columns(character)?;
                columns.resize(
                    (columns.len() + usize::from(font.gap.saturating_sub(1))).min(font::MAX_WIDTH),
                    0,
                );
                columns
            }
            Cells::SevenSegment { has_point, reversed } => {
                // With no point, the bottom segment is the nearest thing to a full stop.
                let segments = font::seven_segment(if character == '.' && !has_point {
                    '_'
                } else {
                    character
                })?;
                vec![if reversed {
                    (segments << 1).reverse_bits() | segments & POINT
                } else {
                    segments
                }]
            }
            Cells::SixteenSegment(order) => {
                let lit = font::sixteen_segment(character)?;
                order
                    .iter()
                    .fold(0_u16, |cell, segment| cell << 1 | lit >> (segment & 15) & 1)
                    .to_le_bytes()
                    .to_vec()
            }
            Cells::Characters => {
                // Letters that look alike share a code, because there are so few.
                let redefined = || {
                    let dots = Some(Lcd::pattern(character)?);
                    let code = self.redefined.iter().position(|&other| Lcd::pattern(other) == dots);
                    code.map(|code| code as u8).or_else(|| Lcd::look_alike(character))
                };
                vec![font::hd44780_rom(character).or_else(redefined)? ^ LCD_BLANK]
            }
        })
    }
}
