//! Motorola S-records, after appendix C of the M68000 Family Programmer's Reference Manual.

use super::record::{self, Data};
use super::{Image, Run};
use crate::Result;

/// The count covers everything but itself.
const UNCOUNTED: usize = 1;
const TOTAL: u8 = 0xFF;

/// How many address bytes each type of record has.
fn address_bytes(kind: u32) -> Option<usize> {
    match kind {
        0 | 1 | 5 | 9 => Some(2),
        2 | 6 | 8 => Some(3),
        3 | 7 => Some(4),
        _ => None,
    }
}

/// Whether a line is a record, or would be but for a little damage. A serial number may start with
/// an S too, so a short line must be about as long as its count says.
pub(super) fn resembles(line: &str) -> bool {
    let [b'S' | b's', b'0'..=b'9', ..] = line.as_bytes() else { return false };
    let count = line.get(2..4).and_then(|digits| usize::from_str_radix(digits, 16).ok());
    record::is_mostly_digits(&line[2..])
        && (line.len() > 32 || count.is_some_and(|count| line.len().abs_diff(2 * count + 4) <= 2))
}

/// The type, address and data of one line.
pub(super) fn parse(text: &str, line: usize) -> Result<(u32, u32, Vec<u8>)> {
    let foreign = || record::foreign("an S-record", line);
    let mut chars = text.strip_prefix(['S', 's']).ok_or_else(foreign)?.chars();
    let kind = chars.next().and_then(|digit| digit.to_digit(10)).ok_or_else(foreign)?;
    let width = address_bytes(kind).ok_or_else(foreign)?;
    let body = record::body(chars.as_str(), UNCOUNTED, TOTAL, line)?;
    let (address, data) = body
        .split_at_checked(width)
        .ok_or_else(|| record::damaged("the record is too short for its address", line))?;
    Ok((kind, record::number(address), data.to_vec()))
}

pub(super) fn read(text: &str) -> Result<Vec<Data>> {
    let mut records = Vec::new();
    // With no start address to give, srec_cat ends on a count, which proves the file whole too.
    let mut counted = false;
    let mut lines = record::lines(text);
    while let Some((line, text)) = lines.next() {
        match parse(text, line)? {
            (0, ..) => {}
            (1..=3, offset, bytes) => {
                records.push(Data { line, run: Run { offset, bytes } });
                counted = false;
            }
            (5 | 6, count, _) if count as usize == records.len() => counted = true,
            (5 | 6, count, _) => {
                let cause = format!("the count is {count} records, but {} came", records.len());
                return Err(record::damaged(&cause, line));
            }
            _ => {
                return match lines
                    .find(|&(line, text)| matches!(parse(text, line), Ok((1..=3, ..))))
                {
                    Some((line, _)) => Err(record::past_the_end(line)),
                    None => Ok(records),
                };
            }
        }
    }
    if counted { Ok(records) } else { Err(record::unfinished(text)) }
}

pub(super) fn write(image: &Image) -> String {
    let spell = |kind: u32, address: u32, data: &[u8]| {
        let address = &address.to_be_bytes()[4 - address_bytes(kind).unwrap_or(4)..];
        record::spell(&format!("S{kind}"), &[address, data].concat(), UNCOUNTED, TOTAL)
    };
    let (data, end) = match image.end() {
        ..=0x1_0000 => (1, 9),
        0x1_0001..=0x100_0000 => (2, 8),
        _ => (3, 7),
    };
    let lines: Vec<String> =
        record::pieces(image).map(|(offset, bytes)| spell(data, offset, bytes)).collect();
    let count = spell(if lines.len() > 0xFFFF { 6 } else { 5 }, lines.len() as u32, &[]);
    [spell(0, 0, &[]), lines.concat(), count, spell(end, 0, &[])].concat()
}
