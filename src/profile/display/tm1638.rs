//! `tm1638` and `pt6961`, which share their interface and most commands.

use super::{Cells, Connection, Display, Driver, FreePins, Kind, Panel, Serial, Side, flag_set};
use crate::profile::keys::{Key, key};
use crate::profile::section::{Section, within};
use crate::{Error, Pin, Result, profile::uses::TWO_WAY_DATA};
use led_sign_protocol::show::{Family, Header, SerialPins, flags};

pub const KIND: Kind = Kind {
    name: "tm1638",
    family: Family::Tm1638,
    keys: &[&[key("digits", "8", "1 to 8; with common anode up to 10")], KEYS],
    read: |section| ThreeWire::read(section, Controller::Tm1638),
    cells: |Header { wiring, .. }| Cells::SevenSegment {
        // With common anode each segment takes a grid, and a PT6961 has only seven.
        has_point: wiring.address == 0 || wiring.flags & flags::TRANSPOSE == 0,
        reversed: false,
    },
    rows: |_| &[0],
    brightness: 3,
    connection: Connection::Serial,
    panel: Some(Panel::Leds),
    free_pins: FreePins { feedback: r#""D10""#, ..FreePins::BESIDE_SPI },
};

pub const PT6961: Kind = Kind {
    name: "pt6961",
    keys: &[PT6961_KEYS, KEYS],
    read: |section| ThreeWire::read(section, section.choice("mode", &PT6961_MODES)?),
    ..KIND
};

const PT6961_MODES: [(&str, Controller); 2] =
    [("7x11", Controller::Pt6961Grids7), ("6x12", Controller::Pt6961Grids6)];

const KEYS: &[Key] = &[
    key("common", r#""cathode""#, "or anode, as on QYF boards"),
    key("first_digit", r#""left""#, "the end on GRID1 (anode: on SEG1); right on QYF boards"),
    key("stb", r#""D7""#, "STB"),
    key("clock", r#""D8""#, "CLK"),
    key("data", r#""D9""#, "DIO"),
];

const PT6961_KEYS: &[Key] = &[
    key("digits", "4", "up to the number of grids; with common anode up to 11"),
    key("mode", r#""7x11""#, "grids x segments: 7x11 or 6x12"),
];

/// The chip, and the mode in which a PT6961 is used.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Controller {
    /// 8 grids of 10 segments.
    Tm1638,
    /// Mode 0x02: 6 grids of 12 segments.
    Pt6961Grids6,
    /// Mode 0x03: 7 grids of 11 segments.
    Pt6961Grids7,
}

impl Controller {
    /// The number of segment outputs.
    pub const fn segment_lines(self) -> u8 {
        18 - self.grids()
    }

    /// Whether this bit of its read-out is a key.
    pub fn has_key(self, bit: u8) -> bool {
        let (bytes, keys) = if self == Self::Tm1638 { (4, 0x77) } else { (5, 0x3F) };
        bit / 8 < bytes && keys >> (bit % 8) & 1 == 1
    }

    /// The number of grid outputs.
    pub const fn grids(self) -> u8 {
        match self {
            Self::Tm1638 => 8,
            Self::Pt6961Grids6 => 6,
            Self::Pt6961Grids7 => 7,
        }
    }
}

/// The terminal that the LEDs of one digit share.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Common {
    /// A grid is a digit, and a bit is a segment.
    Cathode,
    /// A grid is a segment, and a bit is a digit.
    Anode,
}

/// Seven-segment digits and keys on a TM1638 or a PT6961.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ThreeWire {
    /// The chip.
    pub controller: Controller,
    /// 1 to 11. They are on the first grids or, with common anode, on the lowest bits.
    pub digits: u8,
    /// How the digits are wired.
    pub common: Common,
    /// The end that is on the first grid or, with common anode, on bit 0.
    pub first_digit: Side,
    /// STB.
    pub stb: Pin,
    /// CLK.
    pub clock: Pin,
    /// DIO.
    pub data: Pin,
}

impl ThreeWire {
    /// Whether bit 0 of each odd byte is taken to be an LED above its digit, as on LED&KEY boards.
    pub fn has_leds(&self) -> bool {
        self.controller == Controller::Tm1638 && self.common == Common::Cathode
    }

    fn serial(&self) -> SerialPins {
        Serial { data: self.data, clock: self.clock, latch: self.stb }.into()
    }

    fn read(section: &Section, controller: Controller) -> Result<Display> {
        let common =
            section.choice("common", &[("cathode", Common::Cathode), ("anode", Common::Anode)])?;
        if (controller, common) == (Controller::Pt6961Grids6, Common::Anode) {
            let error = Error::input("common anode needs a grid for each of the seven segments");
            return Err(section.error_at("mode", error.next(r#"set mode = "7x11""#)));
        }
        let most_digits =
            if common == Common::Anode { controller.segment_lines() } else { controller.grids() };
        Ok(Display::ThreeWire(Self {
            controller,
            digits: section.get("digits", within(1..=most_digits))?,
            common,
            first_digit: section.choice("first_digit", Side::NAMES)?,
            stb: section.pin("stb")?,
            clock: section.pin("clock")?,
            data: section.pin("data")?,
        }))
    }
}

impl Driver for ThreeWire {
    fn kind(&self) -> Kind {
        if self.controller == Controller::Tm1638 { KIND } else { PT6961 }
    }

    fn pins(&self) -> Vec<(&'static str, Pin)> {
        vec![
            ("[display] stb", self.stb),
            ("[display] clock", self.clock),
            (TWO_WAY_DATA, self.data),
        ]
    }

    fn encode(&self, header: &mut Header) {
        let (wiring, anode) = (&mut header.wiring, self.common == Common::Anode);
        wiring.flags = flag_set(&[
            (flags::TRANSPOSE, anode),
            (flags::MIRROR_CELLS, anode == (self.first_digit == Side::Left)),
        ]);
        (wiring.pins, wiring.group) = (self.serial(), self.digits);
        // The mode command, which a TM1638 lacks.
        wiring.address = match self.controller {
            Controller::Tm1638 => 0,
            Controller::Pt6961Grids6 => 0x02,
            Controller::Pt6961Grids7 => 0x03,
        };
        header.width = u16::from(self.digits).into();
    }

    fn key_scanner(&self) -> Option<(SerialPins, u8)> {
        Some((self.serial(), if self.controller == Controller::Tm1638 { 4 } else { 5 }))
    }
}
