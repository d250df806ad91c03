//! A font as a file describes it, before it is known to suit a sign.

use super::label;
use crate::formats::font::fit::{self, Misfit};
use crate::formats::font::{Column, Font, MAX_HEIGHT, MAX_WIDTH};
use crate::{Error, Result, formats::text};
use std::{collections::BTreeMap, ops::Range};

/// The rows that a glyph is read into, and the most columns that are kept of it. That is enough to
/// state the height of a font that is too tall, and it bounds the memory that a file can ask for.
pub(super) const CANVAS: usize = 64;
/// The row of the canvas that lies just under the baseline, in formats that have one.
pub(super) const BASELINE: i32 = CANVAS as i32 * 3 / 4;
/// The most columns that are read, to find out how wide a glyph is.
const MAX_COLUMNS: usize = 1024;
const MAX_GLYPHS: usize = 100_000;
const MAX_GAP: u8 = 8;

/// One glyph on the canvas.
#[derive(Clone, Debug, Default)]
pub(super) struct Glyph {
    /// Bit 0 is the top row of the canvas.
    pub(super) columns: Vec<u64>,
    /// Its size, if the canvas cannot hold it. It then has no columns.
    oversize: Option<Misfit>,
}

impl Glyph {
    pub(super) fn from_columns(columns: &[u8]) -> Self {
        Self { columns: columns.iter().map(|&column| column.into()).collect(), oversize: None }
    }

    pub(super) fn beyond_canvas(width: usize, height: usize) -> Self {
        Self { columns: Vec::new(), oversize: Some(Misfit { width, height }) }
    }

    /// Widens the glyph to at least `width` columns.
    pub(super) fn widen(&mut self, width: usize) -> Result<()> {
        if width > MAX_COLUMNS {
            return Err(too_large());
        }
        self.columns.resize(width.max(self.columns.len()), 0);
        Ok(())
    }

    /// Draws one dot. An unlit one still counts toward the width.
    pub(super) fn draw(&mut self, column: usize, row: usize, lit: bool) -> Result<()> {
        self.widen(column.saturating_add(1))?;
        if row >= CANVAS {
            return Err(too_large());
        }
        self.columns[column] |= u64::from(lit) << row;
        Ok(())
    }

    /// Lights a dot whose row may lie above the canvas.
    pub(super) fn light(&mut self, column: usize, row: i32) -> Result<()> {
        self.draw(column, row.try_into().map_err(|_| too_large())?, true)
    }

    pub(super) fn ink(&self) -> u64 {
        fit::ink(&self.columns)
    }

    pub(super) fn has_dots(&self) -> bool {
        self.ink() != 0 || self.oversize.is_some()
    }

    /// Whether it only holds the place of a character that should have dots.
    pub(super) fn is_missing(&self, character: char) -> bool {
        const BLANK_BRAILLE: char = '\u{2800}';
        let is_space = character.is_whitespace()
            || text::is_invisible(character)
            || character == BLANK_BRAILLE;
        !self.has_dots() && !is_space
    }

    fn size(&self) -> Misfit {
        let height = fit::span(self.ink()).len();
        self.oversize.unwrap_or(Misfit { width: self.columns.len(), height })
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
    pub(super) notes: Vec<String>,
    /// How many glyphs were left out because their codes could not be told.
    pub(super) unknown_codes: usize,
}

impl Draft {
    /// Adds a glyph from a file that a program wrote, where the first for a character counts.
    pub(super) fn add(&mut self, character: char, glyph: Glyph) -> Result<()> {
        if self.glyphs.len() == MAX_GLYPHS {
            return Err(Error::input(format!("the font has more than {MAX_GLYPHS} glyphs"))
                .next("check that it is the right file"));
        }
        let Misfit { width, height } = glyph.size();
        if !character.is_control() && width > 0 {
            let glyph = if width > CANVAS { Glyph::beyond_canvas(width, height) } else { glyph };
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
        let ends_blank = |Glyph { columns, .. }: &Glyph| {
            columns.len() > width && columns.iter().rev().take(width).all(|&column| column == 0)
        };
        self.gap = Some(0);
        if self.glyphs.values().filter(|glyph| glyph.oversize.is_none()).all(ends_blank) {
            self.gap = Some(gap);
            for Glyph { columns, .. } in self.glyphs.values_mut() {
                columns.truncate(columns.len().saturating_sub(width));
            }
        }
    }

    pub(super) fn finish(mut self, name: &str) -> Result<Font> {
        let misfits = self.take_misfits();
        let rows = self.used_rows().or((!misfits.is_empty()).then_some(0..MAX_HEIGHT.into()));
        let rows = rows.ok_or_else(|| match self.unknown_codes {
            0 => Error::input("the font has no glyphs to show").next(
                "use BDF, PSF, a C array, or text art or CSV as `led-sign font export` writes them",
            ),
            _ => {
                Error::input("the font has only codes above 127, in a code page that is not known")
                    .next("name the page after the path, as in `font.h#cp1251`")
            }
        })?;
        let crop =
            |glyph: Glyph| glyph.columns.iter().map(|c| (c >> rows.start) as Column).collect();
        let stated = self.rows.filter(|stated| stated.len() < rows.len()).unwrap_or_default();
        let body =
            rows.clone().rev().fold(0, |bits, row| bits << 1 | Column::from(stated.contains(&row)));
        let mut font = Font {
            body,
            name: name.to_owned(),
            height: rows.len() as u8,
            gap: self.gap.unwrap_or(1),
            glyphs: BTreeMap::new(),
            misfits,
            notes: self.notes,
        };
        font.glyphs.extend(self.glyphs.into_iter().map(|(c, glyph)| (c, crop(glyph))));
        if self.unknown_codes > 0 {
            font.notes.push(
                "the font's codes above 127 are left out, because their code page is not known; \
                 name it after the path, as in `font.h#cp1251`"
                    .into(),
            );
        }
        font.add_space_and_box(0, font.height);
        Ok(font)
    }

    /// Removes the glyphs that no display can show beside the others.
    fn take_misfits(&mut self) -> BTreeMap<char, Misfit> {
        let is_narrow = |g: &Glyph| g.oversize.is_none() && g.columns.len() <= MAX_WIDTH;
        let narrow = self.glyphs.iter().filter(|(_, glyph)| is_narrow(glyph));
        let inks: Vec<_> = narrow.map(|(&character, glyph)| (character, glyph.ink())).collect();
        let band = fit::best_band(&inks, MAX_HEIGHT);
        let mut misfits = BTreeMap::new();
        let taken = self.glyphs.extract_if(.., |_, g| !is_narrow(g) || g.ink() & !band != 0);
        misfits.extend(taken.map(|(character, glyph)| (character, glyph.size())));
        misfits
    }

    /// The stated rows if a display can have that many, else just those with ink.
    fn used_rows(&self) -> Option<Range<usize>> {
        let ink = self.glyphs.values().fold(0, |ink, glyph| ink | glyph.ink());
        let inked = Some(fit::span(ink)).filter(|rows| !rows.is_empty())?;
        let stated = self.rows.clone().unwrap_or(inked.clone());
        let both = stated.start.min(inked.start)..stated.end.max(inked.end);
        Some(if both.len() <= MAX_HEIGHT.into() { both } else { inked })
    }
}
