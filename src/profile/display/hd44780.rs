//! `hd44780`: a character LCD on an I2C backpack, or on six plain pins.

use super::{Cells, Connection, Display, Driver, FreePins, Kind};
use crate::profile::keys::{self, Key, optional};
use crate::profile::section::{Section, pin};
use crate::{Address, Error, Pin, Result, formats::parse};
use led_sign_protocol::show::{Family, Header, LcdWiring, SerialPins};

pub const KIND: Kind = Kind {
    name: "hd44780",
    family: Family::Hd44780,
    keys: &[keys::LCD, KEYS],
    read: |section| Hd44780::read(section).map(Display::Hd44780),
    cells: |_| Cells::Characters,
    rows: |header| if header.width == 20 { &[0x00, 0x40, 0x14, 0x54] } else { &[0x00, 0x40] },
    brightness: 5,
    connection: Connection::I2c,
    panel: None,
    free_pins: FreePins::BESIDE_SPI,
};

const KEYS: &[Key] =
    &[optional("columns", "20", "16 x 2 unless set to 20 x 4"), optional("rows", "4", "2 or 4")];

/// How a character LCD is connected.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LcdBus {
    /// Through a PCF8574 at this address.
    I2c(Address),
    /// By its RS, D4 to D7 and E.
    Parallel([Pin; 6]),
}

impl LcdBus {
    /// The pins of the usual LCD shield.
    const USUAL_PINS: [u8; 6] = [8, 4, 5, 6, 7, 9];

    pub(in crate::profile) fn read(section: &Section) -> Result<Self> {
        let is_parallel = section.optional("bus", |word| {
            parse::choose("bus", word, &[("i2c", false), ("parallel", true)])
        })?;
        let (others, step): (&[_], _) = match is_parallel {
            Some(true) => (&["address"], "remove it, since an LCD on plain pins has none"),
            _ => (&["rs", "enable", "data"], r#"add bus = "parallel", or remove it"#),
        };
        if let Some(key) = others.iter().find(|key| section.sets(key)) {
            return Err(
                section.error_at(key, Error::input("this key is for the other bus").next(step))
            );
        }
        if is_parallel != Some(true) {
            return Ok(Self::I2c(section.get("address", str::parse)?));
        }
        let mut pins = Self::USUAL_PINS.map(|number| Pin::new(number).expect("the Nano has them"));
        pins[0] = section.optional("rs", pin)?.unwrap_or(pins[0]);
        pins[5] = section.optional("enable", pin)?.unwrap_or(pins[5]);
        if section.sets("data") {
            pins[1..5].copy_from_slice(&section.array::<_, 4>("data", pin)?);
        }
        Ok(Self::Parallel(pins))
    }

    /// Its I2C address, if it has one.
    pub fn address(self) -> Option<Address> {
        if let Self::I2c(address) = self { Some(address) } else { None }
    }

    /// Its plain pins, if it has any.
    pub fn pins(&self) -> Vec<Pin> {
        if let Self::Parallel(pins) = self { pins.to_vec() } else { Vec::new() }
    }

    /// As the firmware is told it.
    pub fn wiring(self) -> LcdWiring {
        match self {
            Self::I2c(address) => LcdWiring { address: address.get(), ..LcdWiring::default() },
            Self::Parallel(pins) => {
                LcdWiring { address: LcdWiring::PARALLEL, pins: pins.map(Pin::number) }
            }
        }
    }
}

/// A character LCD of 16 × 2 or 20 × 4.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Hd44780 {
    /// How it is connected.
    pub bus: LcdBus,
    /// 16 or 20.
    pub columns: u8,
    /// 2 or 4.
    pub rows: u8,
}

impl Hd44780 {
    /// The 16 × 2 LCD of `[status_lcd]`.
    pub const fn status(bus: LcdBus) -> Self {
        Self { bus, columns: 16, rows: 2 }
    }

    fn read(section: &Section) -> Result<Self> {
        let size =
            (section.optional("columns", parse::byte)?, section.optional("rows", parse::byte)?);
        let (columns, rows) = match size {
            (None | Some(16), None | Some(2)) => (16, 2),
            (None | Some(20), None | Some(4)) => (20, 4),
            (columns, _) => {
                let error = Error::input("no LCD of this size is supported")
                    .next("use 16 columns with 2 rows, or 20 columns with 4 rows");
                return Err(
                    section.error_at(if columns.is_some() { "columns" } else { "rows" }, error)
                );
            }
        };
        Ok(Self { bus: LcdBus::read(section)?, columns, rows })
    }
}

impl Driver for Hd44780 {
    fn kind(&self) -> Kind {
        KIND
    }

    fn address(&self) -> Option<Address> {
        self.bus.address()
    }

    fn pins(&self) -> Vec<(&'static str, Pin)> {
        self.bus.pins().into_iter().map(|pin| ("[display]", pin)).collect()
    }

    fn encode(&self, header: &mut Header) {
        let LcdWiring { address, pins: [a, b, c, d, e, f] } = self.bus.wiring();
        let wiring = &mut header.wiring;
        (wiring.address, wiring.pins) = (address, SerialPins { select: a, data: b, clock: c });
        wiring.row_pins = SerialPins { select: d, data: e, clock: f };
        header.width = u16::from(self.columns).into();
    }
}
