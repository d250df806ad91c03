//! The fonts of MD_MAX72XX and MD_Parola: a header or none, then a width and columns for each code.

use super::{Coded, Entry, FRESH_COPY, array::Array, expression::evaluate};
use crate::Result;
use crate::formats::font::{MAX_WIDTH, file::draft::Glyph};

/// A column is one byte.
const ROWS: u8 = 8;
const MARK: u8 = b'F';

/// Whether its type, its header or the run of its widths shows an array to be such a font.
pub(super) fn recognises(array: &Array) -> bool {
    let value = |index: usize| array.values.get(index).and_then(|value| evaluate(value));
    let has_header = value(0) == Some(MARK.into()) && matches!(value(1), Some(0..=2));
    let is_flat = array.rows.is_empty();
    array.is_a("fontType_t") || (is_flat && (has_header || has_run_of_widths(array)))
}

fn has_run_of_widths(array: &Array) -> bool {
    let Ok(bytes) = array.bytes() else { return false };
    let starts: Vec<usize> = starts(&bytes, 0).collect();
    let ends_exactly = starts.last().is_some_and(|&at| end(&bytes, at) == bytes.len());
    let has_own_lines = starts.is_sorted_by(|&a, &b| array.line_of(a) < array.line_of(b));
    ends_exactly
        && starts.iter().all(|&at| usize::from(bytes[at]) <= MAX_WIDTH)
        && starts.iter().skip(33).any(|&at| bytes[at] > 1)
        // A 5 x 7 table that is mostly blank can have such a run by chance.
        && (starts.len() == 256 || has_own_lines || bytes.len() % 5 != 0)
}

/// Where the width of each glyph is.
fn starts(bytes: &[u8], first: usize) -> impl Iterator<Item = usize> {
    let within = |at: usize| Some(at).filter(|&at| at < bytes.len());
    std::iter::successors(within(first), move |&at| within(end(bytes, at)))
}

fn end(bytes: &[u8], start: usize) -> usize {
    start + 1 + usize::from(bytes[start])
}

pub(super) fn read(array: &Array) -> Result<Coded> {
    let bytes = array.bytes()?;
    let word = |high, low| u32::from(u16::from_be_bytes([high, low]));
    let (header, stated, height) = match bytes[..] {
        [MARK, 2, a, b, c, d, height, ..] => (7, Some(word(a, b)..=word(c, d)), height),
        [MARK, 1, first, last, height, ..] => (5, Some(first.into()..=last.into()), height),
        [MARK, 0, ..] => (2, None, ROWS),
        [MARK, version @ 3..=255, ..] => {
            let fault = format!("has an MD_MAX72XX header of version {version}");
            return Err(array.error(fault).next("use a font of version 0, 1 or 2"));
        }
        [MARK, ..] => return Err(array.error("ends within its header").next(FRESH_COPY)),
        _ => (0, None, ROWS),
    };
    let codes = stated.clone().unwrap_or(0..=255);
    let mut entries = Vec::new();
    for (code, start) in codes.clone().zip(starts(&bytes, header)) {
        let columns = bytes.get(start + 1..end(&bytes, start)).ok_or_else(|| {
            array
                .error(format!("ends within the glyph of code {code}"))
                .next("it is cut short, or a width above does not match its columns; correct it")
        })?;
        let line = array.line_of(start + columns.len());
        entries.push(Entry { code, line, glyph: Glyph::from_columns(columns) });
    }
    if stated.is_some() {
        super::check_count(array, entries.len(), codes.count())?;
    }
    Ok(Coded { entries, rows: Some(0..height.min(ROWS).into()), includes_gap: false })
}
