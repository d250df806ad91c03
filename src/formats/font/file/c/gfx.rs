//! The fonts of Adafruit GFX: a bitmap, a table of glyphs, and a `GFXfont` that names the two.

use super::{Coded, Entry, FRESH_COPY, array::Array};
use crate::Result;
use crate::formats::font::file::draft::{BASELINE, Glyph};

/// The offset in the bitmap, width, height, advance, and the top left corner from the origin.
const FIELDS: usize = 6;

pub(super) fn recognises(array: &Array) -> bool {
    array.is_a("GFXfont") && !array.is_a("*") && !array.is_a("[")
}

pub(super) fn read(font: &Array, arrays: &[Array]) -> Result<Coded> {
    let part = |index: usize, what: &str| {
        let words = font.values.get(index).copied().unwrap_or_default();
        let found = arrays.iter().find(|array| words.iter().any(|word| word.text == array.name));
        found.ok_or_else(|| {
            font.error(format!("names a {what} that is not in this file"))
                .next("put the font's bitmap, glyph table and GFXfont in one file")
        })
    };
    let (bitmap, table) = (part(0, "bitmap")?, part(1, "glyph table")?);
    let code = |index| font.number(index, "a character's code", |n| u16::try_from(n).ok());
    let codes = u32::from(code(2)?)..=code(3)?.into();
    if table.values.len() % FIELDS != 0 || table.rows.iter().any(|&row| row != FIELDS) {
        return Err(table.error("does not have six numbers for every glyph").next(FRESH_COPY));
    }
    super::check_count(table, table.values.len() / FIELDS, codes.clone().count())?;
    let bits = bitmap.bytes()?;
    let mut entries = Vec::new();
    for (code, at) in codes.zip((0..table.values.len()).step_by(FIELDS)) {
        let start = table.number(at, "an offset", |n| u32::try_from(n).ok())? as usize;
        let size = |field| table.number(at + field, "a size", |n| u8::try_from(n).ok());
        let offset = |field| table.number(at + field, "an offset", |n| i8::try_from(n).ok());
        let (width, height) = (usize::from(size(1)?), usize::from(size(2)?));
        // Glyphs cannot overlap here, so one that reaches left of its origin moves right.
        let (left, top) = (offset(4)?.max(0) as usize, BASELINE + i32::from(offset(5)?));
        let dots = bits.get(start..).unwrap_or_default();
        if dots.len() * 8 < width * height {
            return Err(bitmap
                .error(format!("ends within the glyph of code {code}"))
                .next(FRESH_COPY));
        }
        let mut glyph = Glyph::default();
        // Rows follow one another with no padding.
        let mut lit = (0..width * height).filter(|dot| dots[dot / 8] << (dot % 8) & 0x80 != 0);
        let advance = size(3)?.into();
        let drawn = lit
            .try_for_each(|dot| glyph.light(left + dot % width, top + (dot / width) as i32))
            .and_then(|()| glyph.widen(advance));
        let glyph = drawn.map_or(Glyph::beyond_canvas(width, height), |()| glyph);
        entries.push(Entry { code, line: table.line_of(at + FIELDS - 1), glyph });
    }
    Ok(Coded { entries, rows: None, includes_gap: true })
}
