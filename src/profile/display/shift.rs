//! Displays on 74HC595 shift registers. A byte sent high bit first puts bit n on output Qn.

use super::{Serial, Side};
use crate::profile::section::{Section, pin, within};
use crate::{Error, Pin, Result};

const PINS: [&str; 3] = ["data", "clock", "latch"];

/// The level of a line.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Level {
    /// 0 V.
    Low,
    /// 5 V.
    High,
}

impl Level {
    const NAMES: &[(&str, Self)] = &[("low", Self::Low), ("high", Self::High)];
}

/// A matrix that the Nano lights one row at a time.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ShiftMatrix {
    /// 8 to 96, a multiple of 8.
    pub width: u8,
    /// 7 or 8.
    pub height: u8,
    /// The chain that holds the columns.
    pub columns: Serial,
    /// The register that picks the row. It never uses the SPI unit.
    pub rows: Serial,
    /// OE: the display is dark while this is high.
    pub enable: Option<Pin>,
    /// The level that lights a column.
    pub columns_on: Level,
    /// The level that lights a row.
    pub rows_on: Level,
    /// The column register nearest the Nano, which keeps the last byte sent.
    pub first_register: Side,
    /// Each register's leftmost column is on Q0, and not on Q7.
    pub reverse_columns: bool,
    /// Row r from the top is on Q(7 - r), and not on Qr.
    pub reverse_rows: bool,
}

impl ShiftMatrix {
    pub(super) fn read(section: &Section) -> Result<Self> {
        let width = |text: &str| match within(8..=96)(text)? {
            width if width % 8 == 0 => Ok(width),
            width => Err(Error::input(format!("{width} columns do not fill whole registers"))
                .next("use a multiple of 8")),
        };
        Ok(Self {
            width: section.get("width", width)?,
            height: section.get("height", within(7..=8))?,
            columns: Serial::read(section, PINS)?,
            rows: Serial::read(section, ["row_data", "row_clock", "row_latch"])?,
            enable: section.optional("enable", pin)?,
            columns_on: section.choice("columns_on", Level::NAMES)?,
            rows_on: section.choice("rows_on", Level::NAMES)?,
            first_register: section.choice("first_register", Side::NAMES)?,
            reverse_columns: section.choice("left_column", &[("q7", false), ("q0", true)])?,
            reverse_rows: section.choice("top_row", &[("q0", false), ("q7", true)])?,
        })
    }
}

/// Sixteen-segment digits that the Nano lights one at a time.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Shift16Seg {
    /// The two registers that hold the segments.
    pub serial: Serial,
    /// The pin of each digit, left to right: 1 to 8 of them.
    pub digit_pins: Vec<Pin>,
    /// OE: the display is dark while this is high.
    pub enable: Option<Pin>,
    /// The level that lights a segment.
    pub segments_on: Level,
    /// The level that lights a digit.
    pub digits_on: Level,
    /// The segments in the order they are shifted out, as 0 for `a` to 15 for `p`.
    pub segments: [u8; 16],
}

impl Shift16Seg {
    pub(super) fn read(section: &Section) -> Result<Self> {
        Ok(Self {
            serial: Serial::read(section, PINS)?,
            digit_pins: section.list("digit_pins", 1..=8, pin)?,
            enable: section.optional("enable", pin)?,
            segments_on: section.choice("segments_on", Level::NAMES)?,
            digits_on: section.choice("digits_on", Level::NAMES)?,
            segments: section.get("segments", segment_order)?,
        })
    }
}

/// Spaces and commas may group the letters.
fn segment_order(text: &str) -> Result<[u8; 16]> {
    let refuse = |cause| Error::input(cause).next("give each of the letters a to p once");
    let letters = text.to_ascii_lowercase().replace([' ', ','], "");
    if let Some(missing) = ('a'..='p').find(|&letter| !letters.contains(letter)) {
        return Err(refuse(format!("segment `{missing}` is missing")));
    }
    let order = <[u8; 16]>::try_from(letters.as_bytes())
        .map_err(|_| refuse(format!("there are {} segments", letters.chars().count())))?;
    Ok(order.map(|letter| letter - b'a'))
}
