//! Places a font in the rows of a display, and sets aside the glyphs that do not fit there.
//!
//! The rows depend on the font and the display alone, never on the text. So a value that `set`
//! draws later stands on the same baseline as the stored show.

use super::{BOX, Column, Font, MAX_HEIGHT, MAX_WIDTH, file::spell_label};
use crate::{Error, Result, formats::text};
use std::ops::{BitOr, Range};

const SPACE_WIDTH: usize = 2;

/// The size of a glyph that cannot be shown.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Misfit {
    /// Its columns.
    pub width: usize,
    /// The rows from its highest dot to its lowest.
    pub height: usize,
}

/// One bit for each row in which any of `columns` has a dot.
pub(super) fn ink<T: Copy + Into<u64>>(columns: &[T]) -> u64 {
    columns.iter().map(|&column| column.into()).fold(0, u64::bitor)
}

/// The rows from the highest dot of `ink` to its lowest.
pub(super) fn span(ink: u64) -> Range<usize> {
    ink.checked_ilog2().map_or(0..0, |last| ink.trailing_zeros() as usize..last as usize + 1)
}

/// The band of `rows` rows that holds the most glyphs, ASCII letters and digits before all others.
pub(super) fn best_band(inks: &[(char, u64)], rows: u8) -> u64 {
    let held = |band: &u64| {
        let held = || inks.iter().filter(|(_, ink)| ink & !band == 0).map(|(c, _)| c);
        let ascii = || held().filter(|c| c.is_ascii());
        (ascii().filter(|c| c.is_ascii_alphanumeric()).count(), ascii().count(), held().count())
    };
    let all = span(inks.iter().fold(0, |all, (_, ink)| all | ink));
    let tops = all.start..=all.end.saturating_sub(rows.into()).max(all.start);
    tops.rev().map(|top| ((1 << rows) - 1) << top).max_by_key(held).unwrap_or(0)
}

impl Font {
    /// The font centred in the rows of a display, an odd spare row going below it. If it is too
    /// tall it gives up the rows that no glyph uses, and then the glyphs that stick out.
    pub fn fit(mut self, display_height: u8) -> Result<Self> {
        let rows = display_height.min(MAX_HEIGHT);
        let (top, height) = if self.height > rows { self.crop(rows) } else { (0, self.height) };
        for column in self.glyphs.values_mut().flatten() {
            *column = *column >> top << ((rows - height) / 2);
        }
        self.height = rows;
        if self.glyphs.iter().all(|(&character, columns)| character == BOX || ink(columns) == 0) {
            self.check_whole()?;
        }
        Ok(self)
    }

    /// Keeps the glyphs that share `rows` rows, and returns the first row and the height of them.
    fn crop(&mut self, rows: u8) -> (u8, u8) {
        let inks: Vec<_> = self.glyphs.iter().map(|(&c, columns)| (c, ink(columns))).collect();
        let band = best_band(&inks, rows);
        let mut kept = 0;
        for (character, ink) in inks {
            if ink & !band == 0 {
                kept |= ink;
            } else if let Some(columns) = self.glyphs.remove(&character) {
                let misfit = Misfit { width: columns.len(), height: span(ink).len() };
                self.misfits.insert(character, misfit);
            }
        }
        if span(kept | u64::from(self.body)).len() <= rows.into() {
            kept |= u64::from(self.body);
        }
        let kept = if kept == 0 { 0..rows.into() } else { span(kept) };
        let (top, height) = (kept.start as u8, kept.len() as u8);
        self.add_space_and_box(top, height);
        (top, height)
    }

    /// Draws whichever of the two the font lacks, or has in a size that does not fit.
    pub(super) fn add_space_and_box(&mut self, top: u8, height: u8) {
        let side = Column::MAX >> (MAX_HEIGHT - height) << top;
        let ends = (1 | 1 << (height - 1)) << top;
        let width = 4 + usize::from(self.gap == 0);
        self.misfits.retain(|character, _| ![' ', BOX].contains(character));
        self.glyphs.entry(' ').or_insert_with(|| vec![0; SPACE_WIDTH]);
        self.glyphs.entry(BOX).or_insert_with(|| [side, ends, ends, side, 0][..width].into());
    }

    /// Refuses the first of `characters` whose glyph did not [fit](Self::fit).
    pub fn check(&self, characters: impl IntoIterator<Item = char>) -> Result<()> {
        let mut misfits = characters.into_iter().filter_map(|c| Some((c, self.misfits.get(&c)?)));
        let Some((character, &misfit)) = misfits.next() else { return Ok(()) };
        let mut label = format!("`{}`", spell_label(character));
        if character.is_alphanumeric() && !label.contains(character) {
            label = format!("`{character}` ({})", spell_label(character));
        }
        let subject = format!("{label} of the font `{}`", text::printable(&self.name));
        Err(self.refusal(&subject, misfit, "leave that character out, or use"))
    }

    /// Refuses a font in which most letters and digits did not [fit](Self::fit).
    pub fn check_whole(&self) -> Result<()> {
        let has_ascii = ('0'..='z').any(|c| c.is_ascii_alphanumeric() && self.has(c));
        let counts =
            |c: &char| if has_ascii { c.is_ascii_alphanumeric() } else { ![' ', BOX].contains(c) };
        let misfits = || self.misfits.iter().filter(|(c, _)| counts(c)).map(|(_, &size)| size);
        let is_most = misfits().count() > self.glyphs.keys().filter(|c| counts(c)).count();
        match misfits().max_by_key(|misfit| (misfit.height, misfit.width)).filter(|_| is_most) {
            Some(largest) => {
                let subject = format!("the font `{}`", text::printable(&self.name));
                Err(self.refusal(&subject, largest, "use"))
            }
            None => Ok(()),
        }
    }

    fn refusal(&self, subject: &str, Misfit { width, height }: Misfit, advice: &str) -> Error {
        let rows = self.height;
        let cause = if height > rows.into() {
            format!("is {height} rows high, and the display has {rows}")
        } else if width > MAX_WIDTH {
            return Error::input(format!("{subject} is {width} columns wide"))
                .next(format!("{advice} a font of at most {MAX_WIDTH} columns"));
        } else {
            format!("reaches above or below the display's {rows} rows, beside the other letters")
        };
        Error::input(format!("{subject} {cause}"))
            .next(format!("{advice} a font of at most {rows} rows"))
    }
}
