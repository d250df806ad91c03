//! TI-TXT: sections that start with `@ADDR`, lines of hex bytes, and a closing `q`.

use super::super::record::{self, Data};
use super::super::{Form, Found, Image, Run};
use super::{Line, bare, damaged, is_hex, not_a_byte, pair};
use crate::{Result, formats::text::excerpt};

pub(super) fn read(lines: &[Line]) -> Option<Result<Found>> {
    let has_bytes = |line: &Line| line.words().take(2).any(|word| pair(word).is_some());
    let is_closed = lines.iter().any(is_end);
    let is_section =
        |line: &Line| line.text.strip_prefix('@').is_some_and(|digits| is_closed || is_hex(digits));
    let is_ti = lines.windows(2).any(|two| is_section(&two[0]) && has_bytes(&two[1]));
    // A prompt may come before it, but no bytes.
    let first = lines.iter().position(|line| is_section(line) || has_bytes(line))?;
    is_ti.then(|| sections(&lines[first..]))
}

fn is_end(line: &Line) -> bool {
    line.text.eq_ignore_ascii_case("q")
}

fn sections(lines: &[Line]) -> Result<Found> {
    let end = lines.iter().position(is_end);
    let mut records = Vec::new();
    let body = &lines[..end.unwrap_or(lines.len())];
    for section in body.chunk_by(|_, next| !next.text.starts_with('@')) {
        let Line { number: line, text } = section[0];
        let digits = text.strip_prefix('@').filter(|digits| is_hex(digits));
        let offset = digits.and_then(|digits| u32::from_str_radix(digits, 16).ok());
        let cause = || damaged(&format!("`{}` is not an @ and an address", excerpt(text)), line);
        let offset = offset.ok_or_else(cause)?;
        let row = |line: &Line| {
            let byte = |word| pair(word).ok_or_else(|| not_a_byte(word, line.number));
            Ok((line.number, line.words().map(byte).collect::<Result<_>>()?))
        };
        let rows = section[1..].iter().map(row).collect::<Result<Vec<_>>>()?;
        bare::check_widths(&rows)?;
        let bytes = rows.into_iter().flat_map(|(_, bytes)| bytes).collect();
        records.push(Data { line, run: Run { offset, bytes } });
    }
    let Some(end) = end else {
        let last = lines.last().map_or(1, |line| line.number);
        return Err(damaged("the file stops here, without the `q` that ends TI-TXT", last));
    };
    if let Some(line) = lines[end..].iter().find(|line| line.text.starts_with('@')) {
        return Err(record::past_the_end(line.number));
    }
    Ok(Found::addressed(Image::join(records)?, Form::Dump("TI-TXT")))
}
