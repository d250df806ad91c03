//! PC Screen Font, versions 1 and 2: the fonts of the Linux console.

use super::draft::{CANVAS, Draft, Glyph, too_large};
use crate::{Error, Result};

const MAGIC_1: &[u8] = &[0x36, 0x04];
const MAGIC_2: &[u8] = &[0x72, 0xb5, 0x4a, 0x86];

/// The parts of a file.
struct Parts<'a> {
    width: usize,
    height: usize,
    bitmaps: std::slice::ChunksExact<'a, u8>,
    /// The characters of each glyph, if the file lists them.
    table: Option<Vec<String>>,
}

pub(super) fn recognises(bytes: &[u8]) -> bool {
    bytes.starts_with(MAGIC_1) || bytes.starts_with(MAGIC_2)
}

pub(super) fn read(bytes: &[u8]) -> Result<Draft> {
    let parts = if bytes.starts_with(MAGIC_1) { version_1(bytes) } else { version_2(bytes) };
    let Parts { width, height, bitmaps, table } = parts.ok_or_else(|| {
        Error::input("this PSF font is cut short or damaged").next("get a fresh copy of it")
    })?;
    if width > CANVAS {
        return Err(too_large());
    }
    // Without a table, only the ASCII half is the same in every code page.
    let table = table.unwrap_or_else(|| ('\0'..='~').map(String::from).collect());
    let mut draft = Draft { rows: Some(0..height), ..Draft::default() };
    for (bitmap, characters) in bitmaps.zip(table) {
        let mut glyph = Glyph::default();
        for (y, row) in bitmap.chunks(width.div_ceil(8)).take(height).enumerate() {
            (0..width).try_for_each(|x| glyph.draw(x, y, row[x / 8] << (x % 8) & 0x80 != 0))?;
        }
        characters.chars().try_for_each(|character| draft.add(character, glyph.clone()))?;
    }
    draft.split_off_gap();
    Ok(draft)
}

fn version_1(bytes: &[u8]) -> Option<Parts<'_>> {
    let &[_, _, mode, height @ 1..=255, ref rest @ ..] = bytes else { return None };
    let (count, height) = (if mode & 0x01 == 0 { 256 } else { 512 }, usize::from(height));
    let (bitmaps, table) = rest.split_at_checked(count * height)?;
    // After 0xFFFE come sequences of characters, which text in composed form does not need.
    let characters = |entry: &[[u8; 2]]| {
        let codes = entry.iter().map(|&unit| u16::from_le_bytes(unit).into());
        codes.take_while(|&code| code != 0xfffe).filter_map(char::from_u32).collect()
    };
    let entries = table.as_chunks().0.split(|&unit| unit == [0xff; 2]);
    let table =
        if mode & 0x06 == 0 { None } else { Some(whole_table(entries.map(characters), count)?) };
    Some(Parts { width: 8, height, bitmaps: bitmaps.chunks_exact(height), table })
}

fn version_2(bytes: &[u8]) -> Option<Parts<'_>> {
    let header: &[[u8; 4]; 8] = bytes.as_chunks().0.first_chunk()?;
    let [_, _, start, flags, count, size, height, width] =
        header.map(|word| u32::from_le_bytes(word) as usize);
    if width == 0 || height == 0 || size < height.checked_mul(width.div_ceil(8))? {
        return None;
    }
    let (bitmaps, table) = bytes.get(start..)?.split_at_checked(count.checked_mul(size)?)?;
    let characters = |entry: &[u8]| {
        let singles = entry.split(|&byte| byte == 0xfe).next().unwrap_or_default();
        singles.utf8_chunks().map(|chunk| chunk.valid()).collect()
    };
    let entries = table.split(|&byte| byte == 0xff);
    let table =
        if flags & 1 == 0 { None } else { Some(whole_table(entries.map(characters), count)?) };
    Some(Parts { width, height, bitmaps: bitmaps.chunks_exact(size), table })
}

/// The first `count` entries, unless the file ends before the mark that closes the last of them.
fn whole_table(mut entries: impl Iterator<Item = String>, count: usize) -> Option<Vec<String>> {
    let table = entries.by_ref().take(count).collect();
    entries.next().map(|_| table)
}
