//! `max7219-digits`: seven-segment digits on a chain of MAX7219.

use super::max7219::{CHAIN_KEYS, PINS};
use super::{Cells, Connection, Display, Driver, FreePins, Kind, Serial, Side, flag_set};
use crate::profile::keys::{Key, key};
use crate::profile::section::{Section, within};
use crate::{Pin, Result};
use led_sign_protocol::show::{Family, Header, flags};

pub const KIND: Kind = Kind {
    name: "max7219-digits",
    family: Family::Max7219,
    keys: &[KEYS, CHAIN_KEYS],
    read: |section| Max7219Digits::read(section).map(Display::Max7219Digits),
    cells: |_| Cells::SevenSegment { has_point: true, reversed: true },
    rows: |_| &[0],
    brightness: 2,
    connection: Connection::Serial,
    panel: None,
    free_pins: FreePins::BESIDE_SPI,
};

const KEYS: &[Key] = &[
    key("modules", "1", "modules in the chain, 1 to 32"),
    key("digits", "8", "digits on each module, 1 to 8"),
    key("first_digit", r#""right""#, "the end of a module that DIG0 drives: right or left"),
];

/// A row of seven-segment modules.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Max7219Digits {
    /// 1 to 32.
    pub modules: u8,
    /// Digits on each module, 1 to 8. They are in registers 1 to `digits`.
    pub digits: u8,
    /// The end of a module that register 1 drives.
    pub first_digit: Side,
    /// The module nearest the Nano, which keeps the last word sent.
    pub first_module: Side,
    /// DIN, CLK and LOAD.
    pub serial: Serial,
}

impl Max7219Digits {
    fn read(section: &Section) -> Result<Self> {
        Ok(Self {
            modules: section.get("modules", within(1..=32))?,
            digits: section.get("digits", within(1..=8))?,
            first_digit: section.choice("first_digit", Side::NAMES)?,
            first_module: section.choice("first_module", Side::NAMES)?,
            serial: Serial::read(section, PINS)?,
        })
    }
}

impl Driver for Max7219Digits {
    fn kind(&self) -> Kind {
        KIND
    }

    fn chain(&self) -> Option<Serial> {
        Some(self.serial)
    }

    fn pins(&self) -> Vec<(&'static str, Pin)> {
        vec![("[display] cs", self.serial.latch)]
    }

    fn encode(&self, header: &mut Header) {
        header.wiring.flags = flag_set(&[
            (flags::MIRROR_CELLS, self.first_digit == Side::Right),
            (flags::MIRROR_GROUPS, self.first_module == Side::Left),
            (flags::ON_SPI, self.serial.is_hardware_spi()),
        ]);
        (header.wiring.pins, header.wiring.group) = (self.serial.into(), self.digits);
        header.width = (u16::from(self.digits) * u16::from(self.modules)).into();
    }
}
