//! `hd44780`: a character LCD on an I2C backpack.

use super::{Cells, Connection, Display, Driver, FreePins, Kind};
use crate::profile::keys::{Key, LCD_ADDRESS, optional};
use crate::{Address, Error, Result, formats::parse, profile::section::Section};
use led_sign_protocol::show::{Family, Header};

pub const KIND: Kind = Kind {
    name: "hd44780",
    family: Family::Hd44780,
    keys: &[KEYS],
    read: |section| Hd44780::read(section).map(Display::Hd44780),
    cells: |_| Cells::Characters,
    rows: |header| if header.width == 20 { &[0x00, 0x40, 0x14, 0x54] } else { &[0x00, 0x40] },
    brightness: 5,
    connection: Connection::I2c,
    panel: None,
    free_pins: FreePins::BESIDE_SPI,
};

const KEYS: &[Key] = &[
    LCD_ADDRESS,
    optional("columns", "20", "16 x 2 unless set to 20 x 4"),
    optional("rows", "4", "2 or 4"),
];

/// A character LCD of 16 × 2 or 20 × 4.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Hd44780 {
    /// The address of its PCF8574.
    pub address: Address,
    /// 16 or 20.
    pub columns: u8,
    /// 2 or 4.
    pub rows: u8,
}

impl Hd44780 {
    /// The 16 × 2 LCD of `[status_lcd]`.
    pub const fn status(address: Address) -> Self {
        Self { address, columns: 16, rows: 2 }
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
        Ok(Self { address: section.get("address", str::parse)?, columns, rows })
    }
}

impl Driver for Hd44780 {
    fn kind(&self) -> Kind {
        KIND
    }

    fn address(&self) -> Option<Address> {
        Some(self.address)
    }

    fn encode(&self, header: &mut Header) {
        header.width = u16::from(self.columns).into();
    }
}
