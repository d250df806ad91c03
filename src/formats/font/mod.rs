//! Fonts: the built-in ones, those of segment displays, and font files.

pub mod blocks;
mod builtin;
mod file;
mod fit;
pub mod icons;
mod joining;
mod order;
mod segments;
mod sheet;
mod substitute;
mod symbols;

pub use builtin::{BUILTIN_NAMES, SEVEN_ROW_NAMES};
pub use file::{Format, spell_label};
pub use order::{Piece, runs_right_to_left};
pub use segments::{hd44780_rom, seven_segment, sixteen_segment};
pub use sheet::{sheet, side_by_side};
pub use substitute::Substitutions;

use fit::Misfit;
use std::collections::BTreeMap;

/// What stands for a character that cannot be shown. Every font has it, and a space.
pub const BOX: char = '□';

/// The most rows that a glyph can have.
pub const MAX_HEIGHT: u8 = 16;

/// The dots of one column of a glyph. Bit 0 is the top row.
pub type Column = u16;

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
    /// The 1 to `MAX_WIDTH` columns of each character, from the left.
    pub glyphs: BTreeMap<char, Vec<Column>>,
    /// The glyphs that are too large, which [`Font::check`] refuses if a text uses them.
    pub misfits: BTreeMap<char, Misfit>,
    /// A bit for each row that its file gives it, if some glyphs stick out of those. A display that
    /// has no room for these places the others as if they were not there.
    pub body: Column,
    /// What the user should know about how its file was read.
    pub notes: Vec<String>,
}

impl Font {
    /// Whether the font has a glyph for `character`, even one that does not fit.
    pub fn has(&self, character: char) -> bool {
        self.glyphs.contains_key(&character) || self.misfits.contains_key(&character)
    }

    /// The icon that stands for `character` on a matrix. A built-in font has a small drawing of some
    /// emoji, but only for displays that have no room for more.
    pub fn icon(&self, character: char) -> Option<&'static icons::Art> {
        icons::of_emoji(character)
            .filter(|_| !self.has(character) || BUILTIN_NAMES.contains(&self.name.as_str()))
    }

    /// Takes in the icons of the emoji in `text`, and grows to their height if there are any.
    pub fn add_icons(&mut self, text: &str) {
        for (character, icon) in
            text.chars().filter_map(|c| Some((c, self.icon(c)?))).collect::<Vec<_>>()
        {
            self.height = self.height.max(icons::HEIGHT);
            let columns = icons::fit(&[icon], self.height, true).concat();
            self.glyphs
                .insert(character, columns.into_iter().map(|column| column as Column).collect());
        }
    }

    /// The columns of `character`, without the gap.
    pub fn glyph(&self, character: char) -> Option<&[Column]> {
        self.glyphs.get(&character).map(Vec::as_slice)
    }
}

/// One row of a glyph: whether each dot is lit, from the left.
fn dots(columns: &[Column], row: u8) -> impl Iterator<Item = bool> {
    columns.iter().map(move |column| column >> row & 1 == 1)
}

#[cfg(test)]
mod tests;
