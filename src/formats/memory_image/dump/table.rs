//! Rows that start with an address, as hexdump, xxd, od, i2cdump, editors and sketches print them.

use super::super::record::Data;
use super::super::{Form, Found, Image, Run};
use super::cells::Notation;
use super::detect::{self, has_cells, is_heading, is_like};
use super::row::{Columns, Row, is_unread};
use super::{Line, ambiguous, damaged};
use crate::{Error, Result};

/// Four times the largest EEPROM. A `*` can stand for any number of bytes.
const SIZE_LIMIT: u64 = 1 << 20;

/// A row's bytes, or the bare address that ends a dump.
struct Entry<'a> {
    row: Row<'a>,
    bytes: Vec<Option<u8>>,
    /// Whether a `*` comes before it.
    after_repeats: bool,
}

pub(super) fn read(lines: &[Line]) -> Option<Result<Found>> {
    detect::model(lines).map(|model| read_like(lines, model))
}

fn read_like(lines: &[Line], model: Row) -> Result<Found> {
    let (mut table, mut repeats, mut end) = (Vec::new(), Vec::new(), None);
    let (mut star, mut has_heading) = (None, false);
    for &line in lines {
        if line.text.starts_with("0,8") {
            return Err(Error::input("i2cdump's words overlap, and are not the bytes of a memory")
                .at(format!("line {}", line.number))
                .next("run i2cdump again in mode b"));
        }
        if is_heading(line) {
            has_heading = true;
            continue;
        }
        match Row::of(line).filter(|row| is_like(*row, model)) {
            Some(row) if row.words().next().is_none() => {
                // A number before the first row, or after the end, is not part of the dump.
                if table.is_empty() || end.is_some() {
                    continue;
                }
                end = Some(Entry { row, bytes: vec![], after_repeats: star.take().is_some() });
            }
            Some(_) if end.is_some() => {
                return Err(damaged("this row follows the end of the dump", line.number));
            }
            Some(row) => {
                table.push((row, row.columns().map_err(|error| explain(row, error))?));
                repeats.push(star.take().is_some());
            }
            None if line.text == "*" => star = Some(line.number),
            None if has_cells(line) => {
                return Err(damaged("these bytes have no address like the others", line.number));
            }
            None => {}
        }
    }
    if let Some(line) = star {
        return Err(damaged("no address after the `*` says how far the rows repeat", line));
    }
    if table.is_empty() || repeats[0] {
        return Err(damaged("the first row of the dump is missing", model.line.number));
    }

    let mut warnings = Vec::new();
    let notation = Notation::of(&table, &mut warnings)?;
    let mut entries = Vec::new();
    for ((row, columns), after_repeats) in table.iter().zip(repeats) {
        let bytes = notation.read(&columns.cells, row.line.number)?;
        entries.push(Entry { row: *row, bytes, after_repeats });
    }
    if end.is_none() {
        check_last_row(&table, &entries)?;
        if table[0].0.is_like_od() {
            warnings.push(
                "the address that ends such a dump is missing, so it may be cut short".into(),
            );
        }
    }
    let blanks = if notation == Notation::Bytes { blank_cells(&table, has_heading) } else { 0 };
    entries[0].bytes.splice(..0, vec![None; blanks]);
    entries.extend(end);
    let image = place(&entries, notation.padding(), &mut warnings)?;
    warnings.extend(remarks(&table));
    Ok(Found::addressed(image, Form::Dump(name(&table[0], notation, has_heading)))
        .warning(warnings))
}

/// `od -c` and `hexdump -c` are not damaged, but show characters.
fn explain(row: Row, error: Error) -> Error {
    let is_character = |word: &str| word.len() == 1 || word.starts_with('\\');
    if row.is_like_od() && row.words().take(8).filter(|word| is_character(word)).count() > 1 {
        return ambiguous("the cells are characters", row.line.number);
    }
    error
}

/// A short last row has lost its end if it alone has no text column.
fn check_last_row(table: &[(Row, Columns)], entries: &[Entry]) -> Result<()> {
    if let ([.., (_, before), (row, last)], [.., full, short]) = (table, entries)
        && !before.text.is_empty()
        && last.text.is_empty()
        && row.body.ends_with(|c: char| c.is_ascii_hexdigit())
        && short.bytes.len() < full.bytes.len()
        && short.bytes.iter().flatten().any(|byte| *byte != b' ' && byte.is_ascii())
    {
        return Err(damaged("the dump is cut short in this row", row.line.number));
    }
    Ok(())
}

/// How many cells of the first row are left blank, as `i2cdump -r` does before its range.
fn blank_cells(table: &[(Row, Columns)], has_heading: bool) -> usize {
    let indent = |row: Row| row.body.bytes().take_while(|byte| *byte == b' ').count();
    let (row, columns) = &table[0];
    let usual = match table.get(1) {
        Some((next, _)) => indent(*next),
        None if has_heading || !columns.text.is_empty() => 1,
        None => return 0,
    };
    let extra = indent(*row).saturating_sub(usual);
    let is_in_row = extra % 3 == 0 && extra / 3 + columns.cells.len() <= 16;
    if row.is_punctuated && row.address.ends_with('0') && is_in_row { extra / 3 } else { 0 }
}

/// Lays the rows out, in the radix in which each address follows from the row before.
fn place(entries: &[Entry], padding: usize, warnings: &mut Vec<String>) -> Result<Image> {
    let first = entries[0].row;
    // Seven digits are octal from od, and hex from hexdump.
    let is_open = first.is_like_od() && first.address.len() == 7;
    let radixes: &[u32] = match (first.is_marked_hex, is_open) {
        (true, _) => &[16],
        (false, false) => &[16, 10],
        (false, true) => &[16, 8, 10],
    };
    let tries: Vec<_> = radixes.iter().map(|radix| addresses(entries, *radix, padding)).collect();
    let mut sound = tries.iter().flatten();
    let Some(chosen) = sound.next() else {
        // The radix that held longest is the one that the dump is in.
        let errors = tries.into_iter().filter_map(|it| it.err()).rev();
        let (line, cause) = errors.max_by_key(|(line, _)| *line).unwrap_or_default();
        return Err(damaged(&cause, line));
    };
    if sound.any(|other| other != chosen) {
        if is_open {
            return Err(ambiguous("the addresses may be hex, octal or decimal", first.line.number));
        }
        if !first.is_padded() && entries[0].bytes.len() < 8 {
            warnings.push("the addresses may be hex or decimal, and are taken as hex".into());
        }
    }
    let mut records = Vec::new();
    for (index, (entry, &start)) in entries.iter().zip(chosen).enumerate() {
        let line = entry.row.line.number;
        let end = chosen.get(index + 1).copied();
        let end = end.unwrap_or(start.saturating_add(entry.bytes.len() as u64));
        if end - chosen[0] > SIZE_LIMIT || end > u32::MAX.into() {
            let line = entries.get(index + 1).map_or(line, |next| next.row.line.number);
            return Err(damaged(&format!("{:#x} is past the end of any EEPROM", end - 1), line));
        }
        for (offset, byte) in (start as u32..end as u32).zip(entry.bytes.iter().cycle()) {
            match (byte, records.last_mut()) {
                (None, _) => {}
                (Some(byte), Some(Data { run, .. })) if run.end() == u64::from(offset) => {
                    run.bytes.push(*byte);
                }
                (Some(byte), _) => {
                    records.push(Data { line, run: Run { offset, bytes: vec![*byte] } })
                }
            }
        }
    }
    Image::join(records)
}

/// The address of each entry, or the line and the cause where they stop making sense.
fn addresses(entries: &[Entry], radix: u32, padding: usize) -> Result<Vec<u64>, (usize, String)> {
    let mut found: Vec<u64> = Vec::new();
    for (index, entry) in entries.iter().enumerate() {
        let (line, digits) = (entry.row.line.number, entry.row.address);
        let here =
            entry.row.number(radix).ok_or((line, format!("`{digits}` is not an address")))?;
        if let Some(&before) = found.last() {
            let above = &entries[index - 1];
            let length = above.bytes.len() as u64;
            let step = here.saturating_sub(before);
            let zeros = above.bytes.iter().rev().take(padding).take_while(|it| **it == Some(0));
            let is_end = entry.bytes.is_empty();
            let follows = match entry.after_repeats {
                true => step > length && (step % length == 0 || is_end && padding > 0),
                false if is_end => (length - zeros.count() as u64..=length).contains(&step),
                false => step == length,
            };
            if !follows {
                let (above, start) = (above.row.line.number, above.row.address);
                let cause = format!(
                    "address {digits} does not follow the {length}-byte row at {start} in line \
                     {above}, so bytes are missing or repeated"
                );
                return Err((line, cause));
            }
        }
        found.push(here);
    }
    Ok(found)
}

fn remarks(table: &[(Row, Columns)]) -> impl Iterator<Item = String> {
    let first = |test: fn(&Columns) -> bool| {
        table.iter().find(|(_, columns)| test(columns)).map(|(row, _)| row.line.number)
    };
    let edited = first(|columns| columns.disagree).map(|line| {
        format!("line {line}: the text column does not match the hex, and the hex is used")
    });
    let unread = first(|columns| columns.cells.iter().any(|cell| is_unread(cell))).map(|line| {
        format!("from line {line} on, some cells were not read (`XX`), and are left out")
    });
    edited.into_iter().chain(unread)
}

fn name((row, columns): &(Row, Columns), notation: Notation, has_heading: bool) -> &'static str {
    let is_xxd = row.is_punctuated && (7..=8).contains(&row.address.len());
    match notation {
        Notation::Decimal => "a dump in decimal",
        Notation::Octal => "a dump in octal",
        Notation::Bits => "an xxd dump in bits",
        Notation::OctalWords => "an od dump of octal words, low byte first",
        Notation::Groups { low_first: true, .. } if is_xxd => "an xxd dump, low byte first",
        Notation::Groups { low_first: true, .. } => "a hexdump or od dump of words, low byte first",
        Notation::Groups { .. } if is_xxd => "an xxd dump",
        Notation::Groups { .. } if columns.text.is_empty() => "a hex dump of words",
        _ if has_heading && row.is_punctuated && row.address.len() == 2 => "an i2cdump table",
        _ if row.is_like_od() => "an od dump",
        _ if row.address.len() == 8 && columns.text.starts_with('|') => "a hexdump -C dump",
        _ => "a hex dump",
    }
}
