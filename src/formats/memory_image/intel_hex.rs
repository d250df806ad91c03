//! Intel HEX, after Intel's Hexadecimal Object File Format Specification, revision A.

use super::record::{self, Data};
use super::{Image, Run};
use crate::Result;

const DATA: u8 = 0;
const END: u8 = 1;
const SEGMENT: u8 = 2;
const SEGMENT_START: u8 = 3;
const LINEAR: u8 = 4;
const LINEAR_START: u8 = 5;

/// The count covers only the data: not itself, the address, the type or the checksum.
const UNCOUNTED: usize = 5;
const TOTAL: u8 = 0;
const SEGMENT_SIZE: usize = 0x1_0000;

/// Whether a line is a record, or would be but for a little damage.
pub(super) fn resembles(line: &str) -> bool {
    line.strip_prefix(':').is_some_and(record::is_mostly_digits)
}

/// The type, address and data of one line.
pub(super) fn parse(text: &str, line: usize) -> Result<(u8, u32, Vec<u8>)> {
    let digits = text.strip_prefix(':').ok_or_else(|| record::foreign("Intel HEX", line))?;
    let body = record::body(digits, UNCOUNTED, TOTAL, line)?;
    Ok((body[2], record::number(&body[..2]), body[3..].to_vec()))
}

pub(super) fn read(text: &str) -> Result<Vec<Data>> {
    let mut records = Vec::new();
    let (mut base, mut segmented) = (0, false);
    let mut lines = record::lines(text);
    while let Some((line, text)) = lines.next() {
        let (kind, address, mut bytes) = parse(text, line)?;
        match (kind, bytes.len()) {
            (DATA, length) => {
                // Data wraps inside a segment, but runs on past 64 KiB from a linear base.
                if segmented {
                    let wrapped = bytes.split_off(length.min(SEGMENT_SIZE - address as usize));
                    records.push(Data { line, run: Run { offset: base, bytes: wrapped } });
                }
                records.push(Data { line, run: Run { offset: base + address, bytes } });
            }
            (END, 0) => {
                return match lines.find(|(_, text)| text.starts_with(':') && !is_end(text)) {
                    Some((line, _)) => Err(record::past_the_end(line)),
                    None => Ok(records),
                };
            }
            (SEGMENT, 2) => (base, segmented) = (record::number(&bytes) << 4, true),
            (LINEAR, 2) => (base, segmented) = (record::number(&bytes) << 16, false),
            (SEGMENT_START | LINEAR_START, 4) => {}
            (_, length) => {
                let cause = format!("no record has type {kind:02X} and length {length}");
                return Err(record::damaged(&cause, line));
            }
        }
    }
    Err(record::unfinished(text))
}

fn is_end(text: &str) -> bool {
    matches!(parse(text, 0), Ok((END, ..)))
}

pub(super) fn write(image: &Image) -> String {
    let spell = |kind: u8, address: u16, data: &[u8]| {
        record::spell(":", &[&address.to_be_bytes()[..], &[kind], data].concat(), UNCOUNTED, TOTAL)
    };
    let mut text = String::new();
    let mut base = 0;
    for (offset, bytes) in record::pieces(image) {
        let high = (offset >> 16) as u16;
        if high != base {
            base = high;
            text += &spell(LINEAR, 0, &base.to_be_bytes());
        }
        text += &spell(DATA, offset as u16, bytes);
    }
    text + &spell(END, 0, &[])
}
