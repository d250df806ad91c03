//! Fonts: the built-in ones, those of segment displays, and font files.

pub mod blocks;
mod builtin;
mod file;
mod joining;
mod order;
mod segments;
mod sheet;
mod substitute;
mod symbols;

pub use builtin::BUILTIN_NAMES;
pub use file::Format;
pub use order::Piece;
pub use segments::{hd44780_rom, seven_segment, sixteen_segment};
pub use sheet::sheet;
pub use substitute::Substitutions;

use crate::{Error, Result, formats::text};
use std::collections::BTreeMap;

/// What stands for a character that cannot be shown. Every font has it, and a space.
pub const BOX: char = '□';

/// The most rows that a glyph can have.
pub const MAX_HEIGHT: u8 = 8;

/// The most columns that a glyph can have.
pub const MAX_WIDTH: usize = 32;

/// A font for a matrix of dots.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Font {
    /// A built-in name, or the name of its file without the extension.
    pub name: String,
    /// Its rows. A font of more than [`MAX_HEIGHT`] has no glyphs, and [`Font::fit`] refuses it.
    pub height: u8,
    /// The blank columns that follow every glyph.
    pub gap: u8,
    /// The 1 to [`MAX_WIDTH`] columns of each character, from the left. Bit 0 is the top row.
    pub glyphs: BTreeMap<char, Vec<u8>>,
}

impl Font {
    /// Whether the font can show `character` as it is.
    pub fn has(&self, character: char) -> bool {
        self.glyphs.contains_key(&character)
    }

    /// The columns of `character`, without the gap.
    pub fn glyph(&self, character: char) -> Option<&[u8]> {
        self.glyphs.get(&character).map(Vec::as_slice)
    }

    /// The font centred in the rows of a display, an odd spare row going below it. Rows that no
    /// glyph uses are given up if they must be.
    pub fn fit(mut self, display_height: u8) -> Result<Self> {
        let rows = display_height.min(MAX_HEIGHT);
        let ink = self.glyphs.values().flatten().fold(0, |ink, column| ink | column);
        let (top, height) = if self.height > rows && ink != 0 {
            let top = ink.trailing_zeros();
            (top, (u8::BITS - ink.leading_zeros() - top) as u8)
        } else {
            (0, self.height)
        };
        if height > rows {
            let name = text::printable(&self.name);
            return Err(Error::input(format!(
                "the font `{name}` is {height} rows high, and the display has {rows}"
            ))
            .next(format!("use a font of at most {rows} rows")));
        }
        for column in self.glyphs.values_mut().flatten() {
            *column = *column >> top << ((rows - height) / 2);
        }
        Ok(Self { height: rows, ..self })
    }
}

/// One row of a glyph: whether each dot is lit, from the left.
fn dots(columns: &[u8], row: u8) -> impl Iterator<Item = bool> {
    columns.iter().map(move |column| column >> row & 1 == 1)
}

#[cfg(test)]
mod tests;
