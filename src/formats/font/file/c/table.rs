//! The bare 5 × 7 table: five columns for each character, from code 0 or from the space.
//!
//! Nothing marks such a table, so the place of the blank space and the shape of `-` must.

use super::{Coded, Entry, FORMS, SURE_TABLE_GLYPHS, array::Array, code_page};
use crate::Result;
use crate::formats::font::{file::draft::Glyph, fit::ink};

const WIDTH: usize = 5;
const SPACE: usize = 0x20;

/// `listed` is the most different characters in any string of the file.
pub(super) fn read(array: &Array, listed: usize) -> Result<Coded> {
    let refuse = |fault: String| Err(array.error(fault).next(FORMS));
    let other_size = |size| refuse(format!("has {size} bytes for each character, not five"));
    let mut bytes = array.bytes()?;
    let mut ends: Vec<usize> = (WIDTH - 1..bytes.len()).step_by(WIDTH).collect();
    let stated = array.inner_size().or(array.rows.iter().copied().max());
    if let Some(size) = stated.filter(|&size| size != WIDTH) {
        return other_size(size);
    }
    if !array.rows.is_empty() {
        if array.rows.iter().sum::<usize>() != bytes.len() || array.rows.iter().any(|&n| n > WIDTH)
        {
            return refuse("does not have five bytes in each pair of braces".into());
        }
        (bytes, ends) = pad_rows(&bytes, &array.rows);
    }
    if stated.is_none() && !dash(&bytes, WIDTH).is_some_and(is_dash_in_columns) {
        let is_dash = |glyph: &[u8]| is_dash_in_columns(glyph) || is_dash_in_rows(glyph);
        let mut sizes = (3..=32).filter(|&size| size != WIDTH && bytes.len() % size == 0);
        if let Some(size) = sizes.find(|&size| dash(&bytes, size).is_some_and(is_dash)) {
            return other_size(size);
        }
    }
    if bytes.len() % WIDTH != 0 {
        return refuse(format!(
            "has a length of {}, which is not five for each character",
            bytes.len()
        ));
    }
    let Some(first) = first_code(&bytes, WIDTH).filter(|_| ink(&bytes) != 0) else {
        return refuse("starts neither at code 0 nor with a blank space".into());
    };
    if dash(&bytes, WIDTH).is_some_and(is_dash_in_rows) {
        return refuse("has a byte for each row of a glyph, not for each column".into());
    }
    let is_listed = listed >= SURE_TABLE_GLYPHS && listed.abs_diff(bytes.len() / WIDTH) <= 2;
    if is_listed && !dash(&bytes, WIDTH).is_some_and(is_dash_in_columns) {
        return refuse("has its glyphs in an order of its own, not that of ASCII".into());
    }
    if is_upside_down(&bytes, first) {
        let spare_rows = (ink(&bytes) as u8).leading_zeros();
        bytes.iter_mut().for_each(|column| *column = column.reverse_bits() >> spare_rows);
    }
    let entries =
        (first as u32..=255).zip(bytes.chunks(WIDTH).zip(ends)).map(|(code, (columns, end))| {
            Entry { code, line: array.line_of(end), glyph: Glyph::from_columns(columns) }
        });
    let mut entries: Vec<Entry> = entries.collect();
    code_page::close_up_to_255(&mut entries);
    Ok(Coded { entries, rows: Some(0..7), includes_gap: false })
}

/// Fills short rows with zeros, as C does. Also returns the index of each row's last value.
fn pad_rows(bytes: &[u8], rows: &[usize]) -> (Vec<u8>, Vec<usize>) {
    let (mut padded, mut ends, mut start) = (Vec::new(), Vec::new(), 0);
    for &length in rows {
        padded.extend(bytes[start..][..length].iter().chain(&[0; WIDTH]).take(WIDTH));
        start += length;
        ends.push(start.saturating_sub(1));
    }
    (padded, ends)
}

/// The code of the first glyph, if there are `size` bytes in each.
fn first_code(bytes: &[u8], size: usize) -> Option<usize> {
    let is_blank = |index| bytes.chunks_exact(size).nth(index).is_some_and(|g| ink(g) == 0);
    // In a table that starts with the space, the blank may be an `@` that was never drawn.
    let is_longer_than_ascii = !matches!(bytes.len() / size, 0..=96 | 224);
    if is_blank(SPACE)
        && (is_longer_than_ascii || (0..SPACE).all(is_blank) && !is_sparse(bytes, size))
    {
        Some(0)
    } else {
        is_blank(0).then_some(SPACE)
    }
}

/// Whether a table is too short to reach `A` from code 0, or has nothing there.
fn is_sparse(bytes: &[u8], size: usize) -> bool {
    bytes.chunks_exact(size).nth(b'A'.into()).is_none_or(|glyph| ink(glyph) == 0)
}

fn dash(bytes: &[u8], size: usize) -> Option<&[u8]> {
    bytes.chunks_exact(size).nth(usize::from(b'-') - first_code(bytes, size)?)
}

fn is_dash_in_columns(glyph: &[u8]) -> bool {
    ink(glyph).count_ones() == 1 && glyph.iter().filter(|&&column| column != 0).count() >= 2
}

fn is_dash_in_rows(glyph: &[u8]) -> bool {
    let is_one_row = glyph[0] == 0 && glyph.iter().filter(|&&row| row != 0).count() == 1;
    let row = ink(glyph);
    is_one_row && row.count_ones() >= 3 && ((row >> row.trailing_zeros()) + 1).is_power_of_two()
}

/// Whether `.` lies above `-`, as it does where bit 0 is the bottom row.
fn is_upside_down(bytes: &[u8], first: usize) -> bool {
    let stop = bytes.chunks(WIDTH).nth(usize::from(b'.') - first).map_or(0, ink);
    dash(bytes, WIDTH)
        .is_some_and(|dash| is_dash_in_columns(dash) && (1..ink(dash)).contains(&stop))
}
