//! Fonts: the built-in ones, those of segment displays, and font files.

pub mod blocks;
mod builtin;
mod file;
mod fit;
mod joining;
mod order;
mod segments;
mod sheet;
mod substitute;
mod symbols;

pub use builtin::BUILTIN_NAMES;
pub use file::{Format, spell_label};
pub use order::Piece;
pub use segments::{hd44780_rom, seven_segment, sixteen_segment};
pub use sheet::sheet;
pub use substitute::Substitutions;

use fit::Misfit;
use std::collections::BTreeMap;

/// What stands for a character that cannot be shown. Every font has it, and a space.
pub const BOX: char = '□';

/// The most rows that a glyph can have.
pub const MAX_HEIGHT: u8 = 8;

/// The most columns that a glyph can have.
pub const MAX_WIDTH: usize = 32;

/// A font for a matrix of dots.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Font {
    /// A built-in name, or the name of its file without the extension.
    pub name: String,
    /// Its rows, at most `MAX_HEIGHT`.
    pub height: u8,
    /// The blank columns that follow every glyph.
    pub gap: u8,
    /// The 1 to `MAX_WIDTH` columns of each character, from the left. Bit 0 is the top row.
    pub glyphs: BTreeMap<char, Vec<u8>>,
    /// The glyphs that are too large, which [`Font::check`] refuses if a text uses them.
    pub misfits: BTreeMap<char, Misfit>,
    /// What the user should know about how its file was read.
    pub notes: Vec<String>,
}

impl Font {
    /// Whether the font has a glyph for `character`, even one that does not fit.
    pub fn has(&self, character: char) -> bool {
        self.glyphs.contains_key(&character) || self.misfits.contains_key(&character)
    }

    /// The columns of `character`, without the gap.
    pub fn glyph(&self, character: char) -> Option<&[u8]> {
        self.glyphs.get(&character).map(Vec::as_slice)
    }
}

/// One row of a glyph: whether each dot is lit, from the left.
fn dots(columns: &[u8], row: u8) -> impl Iterator<Item = bool> {
    columns.iter().map(move |column| column >> row & 1 == 1)
}

#[cfg(test)]
mod tests;
