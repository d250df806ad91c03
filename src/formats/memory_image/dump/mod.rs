//! Listings of a memory that were printed for people to read.
//!
//! Each reader answers `None` for a text that is not of its kind. One that has recognised a text
//! reads all its data or refuses it, so that a damaged dump is never taken for plain text.

mod bare;
mod bus_pirate;
mod c_array;
mod cells;
mod detect;
mod lines;
mod row;
mod table;
mod ti_txt;

use super::{Form, Found, Image};
use crate::{Error, Result, formats::text::excerpt};
use serde_json::Value;

/// Twice as many as the largest EEPROM needs at one byte a line.
const LINE_LIMIT: usize = 1 << 19;

/// What is known besides the text.
#[derive(Clone, Copy, Default)]
pub(super) struct Context {
    pub chip_size: Option<u32>,
    /// Whether the file's name says that it is hex, and so not plain text.
    pub named_hex: bool,
}

/// Reads `text`, if it is a dump of any kind.
pub(super) fn read(text: &str, context: Context) -> Option<Result<Found>> {
    if text.lines().nth(LINE_LIMIT).is_some() {
        return None;
    }
    let lines = lines::clean(text);
    let lines: Vec<Line> = (1..)
        .zip(&lines)
        .map(|(number, text)| Line { number, text: text.trim() })
        .filter(|line| !line.text.is_empty())
        .collect();
    json(text)
        .or_else(|| ti_txt::read(&lines))
        .or_else(|| bus_pirate::read(&lines, context.chip_size))
        .or_else(|| c_array::read(&lines))
        .or_else(|| table::read(&lines))
        .or_else(|| bare::read(&lines, context.named_hex))
}

/// A warning for a text that is not a dump, but is mostly numbers and may have been meant as one.
pub(super) fn doubt(text: &str) -> Option<String> {
    let words: Vec<&str> = text.split(|c: char| !c.is_alphanumeric()).take(4096).collect();
    let numbers = words.iter().filter(|word| is_hex(unprefixed(word))).count();
    (numbers * 3 > words.iter().filter(|word| !word.is_empty()).count() * 2).then(|| {
        "its digits are taken as characters; if they stand for bytes, write them as in \
         `0000: 41 42`, and if not, confirm with --format bin"
            .into()
    })
}

/// A line that is not blank.
#[derive(Clone, Copy)]
struct Line<'a> {
    number: usize,
    text: &'a str,
}

impl<'a> Line<'a> {
    fn words(self) -> impl Iterator<Item = &'a str> + Clone {
        self.text.split([' ', '\t', ',', ';']).filter(|word| !word.is_empty())
    }
}

/// What `eeprom dump --json` and `clock ram --json` print.
fn json(text: &str) -> Option<Result<Found>> {
    let text = text.trim();
    let mut object: serde_json::Map<String, Value> = serde_json::from_str(text).ok()?;
    object.remove("chip");
    let offset: u32 = serde_json::from_value(object.remove("offset")?).ok()?;
    let bytes: Vec<u8> = serde_json::from_value(object.remove("data")?).ok()?;
    let found = |image| Found::addressed(image, Form::Dump("a dump in JSON"));
    object.is_empty().then(|| Image::from_runs([(offset, bytes)]).map(found))
}

fn is_hex(word: &str) -> bool {
    !word.is_empty() && word.bytes().all(|byte| byte.is_ascii_hexdigit())
}

/// A word without the `0x` or `$` that marks it as hex.
fn unprefixed(word: &str) -> &str {
    ["0x", "0X", "$"].iter().find_map(|prefix| word.strip_prefix(prefix)).unwrap_or(word)
}

/// The bytes that pairs of hex digits spell.
fn pairs(digits: &str) -> Option<Vec<u8>> {
    let byte = |at| u8::from_str_radix(&digits[at..at + 2], 16).ok();
    (is_hex(digits) && digits.len().is_multiple_of(2))
        .then(|| (0..digits.len()).step_by(2).map(byte).collect())?
}

/// The byte that exactly two hex digits spell.
fn pair(digits: &str) -> Option<u8> {
    (digits.len() == 2 && is_hex(digits)).then(|| u8::from_str_radix(digits, 16).ok())?
}

pub(super) fn damaged(cause: &str, line: usize) -> Error {
    Error::input(cause).at(format!("line {line}")).next(
        "correct the dump or get a fresh copy; if it is not a dump, --format bin takes it as it is",
    )
}

fn not_a_byte(word: &str, line: usize) -> Error {
    damaged(&format!("`{}` is not a byte", excerpt(word)), line)
}

/// For a dump that is whole, but could mean more than one thing.
fn ambiguous(cause: &str, line: usize) -> Error {
    Error::input(cause).at(format!("line {line}")).next(
        "dump it again as single bytes in hex, as `hexdump -C` does; \
         if it is not a dump, --format bin takes it as it is",
    )
}

#[cfg(test)]
mod tests;
