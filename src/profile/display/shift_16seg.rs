//! `shift-16seg`: sixteen-segment digits on two 74HC595.

use super::shift_matrix::{CHAIN_KEYS, PINS};
use super::{Cells, Connection, Display, Driver, FreePins, Kind, Level, Serial};
use super::{flag_set, pin_number, shares_spi};
use crate::profile::keys::{Key, key, optional};
use crate::profile::section::{Section, pin};
use crate::{Error, Pin, Result};
use led_sign_protocol::show::{Family, Header, flags};

pub const KIND: Kind = Kind {
    name: "shift-16seg",
    family: Family::ShiftDigits,
    keys: &[CHAIN_KEYS, KEYS],
    read: |section| Shift16Seg::read(section).map(Display::Shift16Seg),
    cells: |_| Cells::SixteenSegment(std::array::from_fn(|segment| segment as u8)),
    rows: |_| &[0],
    brightness: 5,
    connection: Connection::Multiplexed,
    panel: None,
    free_pins: FreePins {
        keypad_rows: r#"["D11", "D13", "A4", "A5"]"#,
        feedback: r#""D12""#,
        dht22: r#""D12""#,
    },
};

const KEYS: &[Key] = &[
    key("digit_pins", r#"["D5", "D6", "D7", "D8", "D9", "D10"]"#, "1 to 8, left to right"),
    optional("enable", r#""A0""#, "OE, if it is not tied to ground"),
    key("segments_on", r#""low""#, "the level that lights a segment: low or high"),
    key("digits_on", r#""low""#, "the level that lights a digit"),
    key("segments", r#""abcdefghijklmnop""#, "the order in which they are shifted out"),
];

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
    fn read(section: &Section) -> Result<Self> {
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

impl Driver for Shift16Seg {
    fn kind(&self) -> Kind {
        KIND
    }

    fn chain(&self) -> Option<Serial> {
        Some(self.serial)
    }

    fn pins(&self) -> Vec<(&'static str, Pin)> {
        let mut pins = vec![("[display] latch", self.serial.latch)];
        pins.extend(self.digit_pins.iter().map(|&pin| ("[display] digit_pins", pin)));
        pins.extend(self.enable.map(|pin| ("[display] enable", pin)));
        pins
    }

    fn encode(&self, header: &mut Header) {
        let wiring = &mut header.wiring;
        wiring.flags = flag_set(&[
            (flags::DATA_ACTIVE_LOW, self.segments_on == Level::Low),
            (flags::LINES_ACTIVE_LOW, self.digits_on == Level::Low),
            (flags::ON_SPI, shares_spi(&[self.serial], &self.digit_pins)),
        ]);
        (wiring.pins, wiring.enable) = (self.serial.into(), pin_number(self.enable));
        wiring.lines = std::array::from_fn(|digit| pin_number(self.digit_pins.get(digit).copied()));
        (header.width, header.unit) = ((2 * self.digit_pins.len() as u16).into(), 2);
    }

    fn segments(&self) -> Option<[u8; 16]> {
        Some(self.segments)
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
