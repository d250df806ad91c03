//! The figures of each modelled EEPROM. They are copied from the datasheets, and never from the
//! driver's table, so that a wrong row there fails a test.

use crate::{Error, Result};
use serde::{Deserialize, Deserializer, Serialize, Serializer, de};
use std::{str::FromStr, time::Duration};

/// One maker's chip. Parse it from its marking in lower case.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Datasheet {
    /// What tells it from the others.
    pub marking: &'static str,
    /// The part that it is sold as, which names it on the bench.
    pub part: &'static str,
    /// Its size in bytes.
    pub size: u32,
    /// A write wraps inside this many bytes. An FRAM has 0: it stores each byte as it comes.
    pub page: u32,
    /// How many address bytes start a transfer.
    pub address_bytes: usize,
    /// The bits of the I2C address that choose a block.
    pub block_mask: u8,
    /// Whether a sequential read stays in its block.
    pub wraps_in_block: bool,
    /// The longest write cycle.
    pub write_time: Duration,
}

const fn chip(part: &'static str, kbit: u32, page: u32, address_bytes: usize) -> Datasheet {
    let (size, write_time) = (kbit * 128, Duration::from_millis(5));
    let (block_mask, wraps_in_block) = (0, false);
    Datasheet {
        marking: part,
        part,
        size,
        page,
        address_bytes,
        block_mask,
        wraps_in_block,
        write_time,
    }
}

impl Datasheet {
    /// The 24xx EEPROMs and their kin.
    pub const I2C: &[Self] = &[
        // Microchip 24LC01B to 24LC1026.
        chip("24c01", 1, 8, 1),
        chip("24c02", 2, 8, 1),
        chip("24c04", 4, 16, 1).blocks(0b001),
        chip("24c08", 8, 16, 1).blocks(0b011),
        chip("24c16", 16, 16, 1).blocks(0b111),
        chip("24c32", 32, 32, 2),
        chip("24c64", 64, 32, 2),
        chip("24lc128", 128, 64, 2),
        chip("24lc256", 256, 64, 2),
        chip("24lc512", 512, 128, 2),
        chip("24lc515", 512, 64, 2).banks(0b100),
        chip("24lc1025", 1024, 128, 2).banks(0b100),
        chip("24lc1026", 1024, 128, 2).banks(0b001),
        // Atmel AT24CM01 and AT24CM02.
        chip("24cm01", 1024, 256, 2).blocks(0b001),
        chip("24cm02", 2048, 256, 2).blocks(0b011).writes_in(10),
        // Old chips with small pages, from Microchip, Xicor and ST.
        chip("24c01", 1, 2, 1).marked("24c01a"),
        chip("24c02", 2, 2, 1).marked("24c02a"),
        chip("24c02", 2, 4, 1).marked("x24c02").writes_in(10),
        chip("24c04", 4, 8, 1).marked("24c04a").banks(0b001).writes_in(8),
        chip("24c04", 4, 8, 1).marked("st24c04").blocks(0b001).writes_in(10),
        // Fujitsu's FRAM.
        chip("mb85rc04", 4, 0, 1).blocks(0b001),
        chip("mb85rc16", 16, 0, 1).blocks(0b111),
        chip("mb85rc64", 64, 0, 2),
        chip("mb85rc128", 128, 0, 2),
        chip("mb85rc256", 256, 0, 2),
        chip("mb85rc512", 512, 0, 2),
        chip("mb85rc1m", 1024, 0, 2).blocks(0b001),
    ];

    /// The 25xx EEPROMs.
    pub const SPI: &[Self] = &[
        // Atmel AT25010B to AT25040B.
        chip("25lc010", 1, 8, 1),
        chip("25lc020", 2, 8, 1),
        chip("25lc040", 4, 8, 1),
        // Microchip 25LC080A to 25LC1024.
        chip("25lc080", 8, 16, 2),
        chip("25lc160", 16, 16, 2),
        chip("25lc320", 32, 32, 2),
        chip("25lc640", 64, 32, 2),
        chip("25lc128", 128, 64, 2),
        chip("25lc256", 256, 64, 2),
        chip("25lc512", 512, 128, 2),
        chip("25lc1024", 1024, 256, 3).writes_in(6),
        // ST M95M01 and M95M02.
        chip("25m01", 1024, 256, 3),
        chip("25m02", 2048, 256, 3).writes_in(10),
    ];

    const fn marked(self, marking: &'static str) -> Self {
        Self { marking, ..self }
    }

    const fn blocks(self, block_mask: u8) -> Self {
        Self { block_mask, ..self }
    }

    const fn banks(self, block_mask: u8) -> Self {
        Self { block_mask, wraps_in_block: true, ..self }
    }

    const fn writes_in(self, millis: u64) -> Self {
        Self { write_time: Duration::from_millis(millis), ..self }
    }

    /// The cells in one block.
    pub(super) const fn block_size(self) -> u32 {
        self.size >> self.block_mask.count_ones()
    }
}

impl FromStr for Datasheet {
    type Err = Error;

    fn from_str(marking: &str) -> Result<Self> {
        let found = Self::I2C.iter().chain(Self::SPI).find(|chip| chip.marking == marking);
        found.copied().ok_or_else(|| Error::input(format!("there is no model of `{marking}`")))
    }
}

impl Serialize for Datasheet {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self.marking)
    }
}

impl<'de> Deserialize<'de> for Datasheet {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        String::deserialize(deserializer)?.parse().map_err(de::Error::custom)
    }
}
