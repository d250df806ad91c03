//! A font as a file describes it, before it is known to suit a sign.

use super::label;
use crate::formats::font::{BOX, Font, MAX_HEIGHT, MAX_WIDTH};
use crate::{Error, Result, formats::text};
use std::{collections::BTreeMap, ops::Range};

/// The rows, and the columns, that a glyph is read into. That is enough to state the height of
/// a font that is too tall, and it bounds the memory that a file can ask for.
pub(super) const CANVAS: usize = 64;
const MAX_GLYPHS: usize = 100_000;
const MAX_GAP: u8 = 8;
const SPACE_WIDTH: usize = 2;

/// The columns of one glyph. Bit 0 is the top row of the canvas.
#[derive(Clone, Debug, Default)]
pub(super) struct Glyph(pub(super) Vec<u64>);

impl Glyph {
    /// Widens the glyph to at least `width` columns.
    pub(super) fn widen(&mut self, width: usize) -> Result<()> {
        if width > CANVAS {
            return Err(too_large());
        }
        self.0.resize(width.max(self.0.len()), 0);
        Ok(())
    }

    /// Draws one dot. An unlit one still counts toward the width.
    pub(super) fn draw(&mut self, column: usize, row: usize, lit: bool) -> Result<()> {
        self.widen(column.saturating_add(1))?;
        if row >= CANVAS {
            return Err(too_large());
        }
        self.0[column] |= u64::from(lit) << row;
        Ok(())
    }
}

pub(super) fn too_large() -> Error {
    Error::input("a glyph is far larger than any display")
        .next(format!("use a font of at most {MAX_HEIGHT} rows and {MAX_WIDTH} columns"))
}

/// What a reader has found so far.
#[derive(Debug, Default)]
pub(super) struct Draft {
    /// The rows of the canvas that the file gives the font. Ink outside them adds to them.
    pub(super) rows: Option<Range<usize>>,
    /// The gap, if the file states it.
    pub(super) gap: Option<u8>,
    pub(super) glyphs: BTreeMap<char, Glyph>,
}

impl Draft {
    /// Adds a glyph from a file that a program wrote, where the first for a character counts.
    pub(super) fn add(&mut self, character: char, glyph: Glyph) -> Result<()> {
        if self.glyphs.len() == MAX_GLYPHS {
            return Err(Error::input(format!("the font has more than {MAX_GLYPHS} glyphs"))
                .next("check that it is the right file"));
        }
        if !character.is_control() && !glyph.0.is_empty() {
            self.glyphs.entry(character).or_insert(glyph);
        }
        Ok(())
    }

    /// Adds a glyph that a person drew, for whom a second drawing is a slip.
    pub(super) fn add_once(&mut self, character: char, glyph: Glyph) -> Result<()> {
        if self.glyphs.contains_key(&character) {
            return Err(Error::input(format!("`{}` is drawn twice", label::spell(character)))
                .next("remove one drawing, or correct its label"));
        }
        self.add(character, glyph)
    }

    /// Applies `height` or `gap`, and says whether `key` was one of the two.
    pub(super) fn set(&mut self, key: &str, value: &str) -> Result<bool> {
        let number = |least: u8, most: u8| {
            value.parse().ok().filter(|number| (least..=most).contains(number)).ok_or_else(|| {
                Error::input(format!("`{}` is not a value for `{key}`", text::excerpt(value)))
                    .next(format!("use a whole number from {least} to {most}"))
            })
        };
        match key.to_ascii_lowercase().as_str() {
            "height" => self.rows = Some(0..number(1, CANVAS as u8)?.into()),
            "gap" => self.gap = Some(number(0, MAX_GAP)?),
            _ => return Ok(false),
        }
        Ok(true)
    }

    /// For formats whose widths include the gap: takes it off, if every glyph ends with it.
    pub(super) fn split_off_gap(&mut self) {
        let gap = self.gap.unwrap_or(1);
        let width = usize::from(gap);
        let ends_blank = |Glyph(columns): &Glyph| {
            columns.len() > width && columns.iter().rev().take(width).all(|&column| column == 0)
        };
        self.gap = Some(0);
        if self.glyphs.values().all(ends_blank) {
            self.gap = Some(gap);
            self.glyphs.values_mut().for_each(|glyph| glyph.0.truncate(glyph.0.len() - width));
        }
    }

    pub(super) fn finish(self, name: &str) -> Result<Font> {
        let rows = self.used_rows().ok_or_else(|| {
            Error::input("the font has no glyphs to show")
                .next("use BDF, PSF, or text art or CSV as `led-sign font export` writes them")
        })?;
        let (height, gap) = (rows.len() as u8, self.gap.unwrap_or(1));
        let mut font = Font { name: name.to_owned(), height, gap, glyphs: BTreeMap::new() };
        if height > MAX_HEIGHT {
            return Ok(font);
        }
        for (character, Glyph(columns)) in self.glyphs {
            if columns.len() > MAX_WIDTH {
                let (label, width) = (label::spell(character), columns.len());
                return Err(Error::input(format!("`{label}` is {width} columns wide"))
                    .next(format!("draw it in at most {MAX_WIDTH}")));
            }
            let columns = columns.iter().map(|column| (column >> rows.start) as u8);
            font.glyphs.insert(character, columns.collect());
        }
        let (side, ends) = (u8::MAX >> (MAX_HEIGHT - height), 1 | 1 << (height - 1));
        let padding = usize::from(gap == 0);
        font.glyphs.entry(' ').or_insert_with(|| vec![0; SPACE_WIDTH]);
        font.glyphs.entry(BOX).or_insert_with(|| [side, ends, ends, side, 0][..4 + padding].into());
        Ok(font)
    }

    /// The stated rows if a display can have that many, else just those with ink.
    fn used_rows(&self) -> Option<Range<usize>> {
        let ink =
            self.glyphs.values().flat_map(|glyph| &glyph.0).fold(0, |ink, column| ink | column);
        let inked = ink.trailing_zeros() as usize..ink.checked_ilog2()? as usize + 1;
        let stated = self.rows.clone().unwrap_or(inked.clone());
        let both = stated.start.min(inked.start)..stated.end.max(inked.end);
        Some(if both.len() <= MAX_HEIGHT.into() { both } else { inked })
    }
}
