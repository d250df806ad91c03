//! Tables laid out as i2cdetect and i2cdump lay them out.

use crate::formats::text::hex;
use std::ops::RangeInclusive;

pub const COLUMNS: &str = " 0  1  2  3  4  5  6  7  8  9  a  b  c  d  e  f";

/// Every address: its number if it was found, else `--`, and blank if it was not probed.
pub fn grid(probed: RangeInclusive<u8>, found: &[u8]) -> String {
    let cell = |address: u8| match (probed.contains(&address), found.contains(&address)) {
        (_, true) => format!("{address:02x} "),
        (true, _) => "-- ".into(),
        _ => "   ".into(),
    };
    let row = |at: u8| format!("\n{at:02x}: {}", (at..at + 16).map(cell).collect::<String>());
    format!("    {COLUMNS}{}", (0..0x80).step_by(16).map(row).collect::<String>())
}

/// Bytes from register 0 on, sixteen to a line, in hex and as text.
pub fn dump(bytes: &[u8]) -> String {
    let width = if bytes.len() > 256 { 4 } else { 2 };
    let shown = |&byte: &u8| if matches!(byte, b' '..=b'~') { char::from(byte) } else { '.' };
    let row = |(index, row): (usize, &[u8])| {
        let text: String = row.iter().map(shown).collect();
        format!("\n{:0width$x}: {:47}    {text}", index * 16, hex(row))
    };
    let rows: String = bytes.chunks(16).enumerate().map(row).collect();
    format!("{:width$}  {COLUMNS}    0123456789abcdef{rows}", "")
}
