//! What the two text formats share: lines of hex digits that end in a checksum.

use super::{Image, Run};
use crate::{Error, Result, formats::text};

/// How many data bytes a written record holds at most.
const WIDTH: usize = 16;
const NAME_THE_FORMAT: &str =
    "correct it, or if the file is in another format, name that with --format";

/// The contents of one data record.
pub(super) struct Data {
    pub line: usize,
    pub run: Run,
}

/// A file as text, whatever editor saved it.
pub(super) fn text(file: &[u8]) -> Result<String> {
    let decoded = text::decode(file, None).map_err(|error| error.next(NAME_THE_FORMAT))?;
    Ok(decoded.text)
}

/// The numbered lines that are neither blank nor comments.
pub(super) fn lines(text: &str) -> impl Iterator<Item = (usize, &str)> {
    (1..)
        .zip(text.lines().map(str::trim))
        .filter(|(_, line)| !line.is_empty() && !line.starts_with([';', '#', '/']))
}

/// Whether this is long enough for a record, and nearly all hex digits.
pub(super) fn is_mostly_digits(text: &str) -> bool {
    let start = &text.as_bytes()[..text.len().min(32)];
    let digits = start.iter().filter(|byte| byte.is_ascii_hexdigit()).count();
    digits >= 8 && digits * 5 >= start.len() * 4
}

/// The bytes of a record between its count and its checksum. The count leaves out `uncounted` of
/// the record's bytes, and all of them must add up to `total`.
pub(super) fn body(digits: &str, uncounted: usize, total: u8, line: usize) -> Result<Vec<u8>> {
    let nibble = |c: char| {
        let cause = || damaged(&format!("`{}` is not a hex digit", c.escape_default()), line);
        c.to_digit(16).map(|digit| digit as u8).ok_or_else(cause)
    };
    let nibbles = digits.chars().map(nibble).collect::<Result<Vec<u8>>>()?;
    let bytes: Vec<u8> = nibbles.as_chunks().0.iter().map(|[high, low]| high << 4 | low).collect();
    match bytes[..] {
        [count, ref body @ .., found] if nibbles.len() == 2 * (usize::from(count) + uncounted) => {
            let expected = checksum(count, body, total);
            if found != expected {
                let cause = format!("the checksum is {found:02X}, but should be {expected:02X}");
                return Err(damaged(&cause, line));
            }
            Ok(body.to_vec())
        }
        _ => Err(damaged("the record is not as long as it says", line)),
    }
}

/// The line for a record: the reverse of [`body`].
pub(super) fn spell(mark: &str, body: &[u8], uncounted: usize, total: u8) -> String {
    let count = (body.len() + 2 - uncounted) as u8;
    let digits: String = body.iter().map(|byte| format!("{byte:02X}")).collect();
    format!("{mark}{count:02X}{digits}{:02X}\n", checksum(count, body, total))
}

fn checksum(count: u8, body: &[u8], total: u8) -> u8 {
    body.iter().fold(total.wrapping_sub(count), |rest, &byte| rest.wrapping_sub(byte))
}

/// Bytes as a number, high byte first.
pub(super) fn number(bytes: &[u8]) -> u32 {
    bytes.iter().fold(0, |high, &low| high << 8 | u32::from(low))
}

/// The image in aligned pieces of a record each, so that none crosses a 64 KiB boundary.
pub(super) fn pieces(image: &Image) -> impl Iterator<Item = (u32, &[u8])> {
    image.runs().iter().flat_map(|run| {
        let to_boundary = WIDTH - run.offset as usize % WIDTH;
        let (head, rest) = run.bytes.split_at(to_boundary.min(run.bytes.len()));
        std::iter::once(head).chain(rest.chunks(WIDTH)).scan(run.offset, |next, piece| {
            let offset = std::mem::replace(next, next.wrapping_add(piece.len() as u32));
            Some((offset, piece))
        })
    })
}

pub(super) fn damaged(cause: &str, line: usize) -> Error {
    Error::input(cause).at(format!("line {line}")).next("the file is damaged, so get a fresh copy")
}

pub(super) fn foreign(what: &str, line: usize) -> Error {
    Error::input(format!("line {line} is not {what}")).next(NAME_THE_FORMAT)
}

pub(super) fn unfinished(text: &str) -> Error {
    Error::input("the end record is missing")
        .at(format!("line {}", text.lines().count().max(1)))
        .next("the file was cut short, so get a fresh copy")
}

pub(super) fn past_the_end(line: usize) -> Error {
    Error::input(format!("line {line} follows the end record"))
        .next("if two files were joined, remove the end record between them")
}
