//! `pm6025`: a three-row LCD on three PCF8576. Messages play on its 14 characters.

use super::{Cells, Connection, Display, Driver, FreePins, Kind, Panel};
use crate::{Address, Result, profile::keys::key, profile::section::Section};
use led_sign_protocol::show::{Family, Header};

pub const KIND: Kind = Kind {
    name: "pm6025",
    family: Family::Pm6025,
    keys: &[&[key("address", "0x38", "of its three PCF8576")]],
    read: |section| Pm6025::read(section).map(Display::Pm6025),
    cells: |_| Cells::SixteenSegment(SEGMENTS),
    rows: |_| &[0],
    brightness: 5,
    connection: Connection::I2c,
    panel: Some(Panel::Glass),
    free_pins: FreePins::BESIDE_SPI,
};

/// The segments of a character from its high bit, `cdhj aeko bflp gimn`, with 0 for `a`.
const SEGMENTS: [u8; 16] = [2, 3, 7, 9, 0, 4, 10, 14, 1, 5, 11, 15, 6, 8, 12, 13];
const CHARACTERS: u16 = 14;

/// The PM6025 LCD.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Pm6025 {
    /// The address that its three PCF8576 share.
    pub address: Address,
}

impl Pm6025 {
    fn read(section: &Section) -> Result<Self> {
        Ok(Self { address: section.get("address", str::parse)? })
    }
}

impl Driver for Pm6025 {
    fn kind(&self) -> Kind {
        KIND
    }

    fn address(&self) -> Option<Address> {
        Some(self.address)
    }

    fn encode(&self, header: &mut Header) {
        (header.width, header.unit) = ((2 * CHARACTERS).into(), 2);
    }
}
