//! The table of parts, after Microchip's 24xx and 25xx datasheets, ST's M24, M93 and M95 ones,
//! Fujitsu's MB85RC, and Maxim's DS2431 and DS2433.

use crate::{Address, Error, Result};
use std::{fmt, ops::Range, str::FromStr};

/// How a memory is reached.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Bus {
    /// A 24xx part, or an FRAM.
    I2c,
    /// A 25xx part.
    Spi,
    /// A 93xx part.
    Microwire,
    /// A DS2431 or DS2433.
    OneWire,
    /// The EEPROM inside the ATmega328P.
    Internal,
}

impl Bus {
    /// Its name in `eeprom list`.
    pub const fn name(self) -> &'static str {
        match self {
            Self::I2c => "i2c",
            Self::Spi => "spi",
            Self::Microwire => "microwire",
            Self::OneWire => "1-wire",
            Self::Internal => "internal",
        }
    }
}

/// The size of a 93xx's words.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub enum Organisation {
    /// 8 bits: the ORG pin is low.
    Bytes = 8,
    /// 16 bits: it is high.
    Words = 16,
}

impl FromStr for Organisation {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let bits = text.trim().trim_start_matches(['x', 'X', '×']);
        crate::formats::parse::choose(
            "organisation",
            bits,
            &[("8", Self::Bytes), ("16", Self::Words)],
        )
    }
}

impl fmt::Display for Organisation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "x{}", *self as u8)
    }
}

/// One kind of EEPROM. Parse it from what is printed on the chip, such as `"AT24C32N"`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Part {
    /// The usual name, such as `24lc256`.
    pub name: &'static str,
    /// How it is reached.
    pub bus: Bus,
    /// Its size in bytes.
    pub size: u32,
    /// The most bytes that one write cycle takes, whoever of today's makers made the chip.
    pub page: u32,
    /// How many address bytes start a transfer.
    pub address_bytes: u8,
    /// How many high bits of an offset travel in the I2C address or the SPI command.
    pub block_bits: u8,
    /// The place of the lowest of those bits, in the 7-bit address or the command.
    pub block_shift: u8,
    /// Whether it stores each byte as it comes, without waiting for a stop.
    pub is_fram: bool,
    /// That of a 93xx, once its marking, its owner or the chip has told.
    pub organisation: Option<Organisation>,
}

const KIB: u32 = 1024;
const LARGEST_PAGE: u32 = 256;

const PARTS: &[Part] = &[
    Part::i2c("24c01", 128, 8, 1),
    Part::i2c("24c02", 256, 8, 1),
    Part::i2c("24c04", 512, 16, 1),
    Part::i2c("24c08", KIB, 16, 1),
    Part::i2c("24c16", 2 * KIB, 16, 1),
    Part::i2c("24c32", 4 * KIB, 32, 2),
    Part::i2c("24c64", 8 * KIB, 32, 2),
    Part::i2c("24lc128", 16 * KIB, 64, 2),
    Part::i2c("24lc256", 32 * KIB, 64, 2),
    Part::i2c("24lc512", 64 * KIB, 128, 2),
    Part { block_bits: 1, block_shift: 2, ..Part::i2c("24lc515", 64 * KIB, 64, 2) },
    Part { block_shift: 2, ..Part::i2c("24lc1025", 128 * KIB, 128, 2) },
    Part::i2c("24lc1026", 128 * KIB, 128, 2),
    Part::i2c("24cm01", 128 * KIB, 256, 2),
    Part::i2c("24cm02", 256 * KIB, 256, 2),
    // FRAM has no pages, and gets those of a 24xx so that a show lies in it as in one.
    Part::fram("mb85rc04", 512, 16, 1),
    Part::fram("mb85rc16", 2 * KIB, 16, 1),
    Part::fram("mb85rc64", 8 * KIB, 32, 2),
    Part::fram("mb85rc128", 16 * KIB, 64, 2),
    Part::fram("mb85rc256", 32 * KIB, 64, 2),
    Part::fram("mb85rc512", 64 * KIB, 128, 2),
    Part::fram("mb85rc1m", 128 * KIB, 256, 2),
    Part::spi("25lc010", 128, 8, 1),
    Part::spi("25lc020", 256, 8, 1),
    Part { block_shift: 3, ..Part::spi("25lc040", 512, 8, 1) },
    Part::spi("25lc080", KIB, 16, 2),
    Part::spi("25lc160", 2 * KIB, 16, 2),
    Part::spi("25lc320", 4 * KIB, 32, 2),
    Part::spi("25lc640", 8 * KIB, 32, 2),
    Part::spi("25lc128", 16 * KIB, 64, 2),
    Part::spi("25lc256", 32 * KIB, 64, 2),
    Part::spi("25lc512", 64 * KIB, 128, 2),
    Part::spi("25lc1024", 128 * KIB, 256, 3),
    Part::spi("25m01", 128 * KIB, 256, 3),
    Part::spi("25m02", 256 * KIB, 256, 3),
    Part::microwire("93c46", 128),
    Part::microwire("93c56", 256),
    Part::microwire("93c66", 512),
    Part::microwire("93c76", KIB),
    Part::microwire("93c86", 2 * KIB),
    Part { bus: Bus::OneWire, ..Part::i2c("ds2431", 128, 8, 2) },
    Part { bus: Bus::OneWire, ..Part::i2c("ds2433", 512, 32, 2) },
    Part::INTERNAL,
];

impl Part {
    /// The Nano's own EEPROM, which is written a byte at a time.
    pub const INTERNAL: Self = Self { bus: Bus::Internal, ..Self::i2c("internal", KIB, 1, 2) };

    /// Where a 24xx answers when its address pins are low.
    pub const USUAL_ADDRESS: Address = Address::fixed(0x50);

    const fn i2c(name: &'static str, size: u32, page: u32, address_bytes: u8) -> Self {
        Self {
            name,
            bus: Bus::I2c,
            size,
            page,
            address_bytes,
            block_bits: (size.ilog2() as u8).saturating_sub(8 * address_bytes),
            block_shift: 0,
            is_fram: false,
            organisation: None,
        }
    }

    const fn fram(name: &'static str, size: u32, page: u32, address_bytes: u8) -> Self {
        Self { is_fram: true, ..Self::i2c(name, size, page, address_bytes) }
    }

    const fn spi(name: &'static str, size: u32, page: u32, address_bytes: u8) -> Self {
        Self { bus: Bus::Spi, ..Self::i2c(name, size, page, address_bytes) }
    }

    /// Its address is not counted in bytes, but two would hold it.
    const fn microwire(name: &'static str, size: u32) -> Self {
        Self { bus: Bus::Microwire, ..Self::i2c(name, size, 1, 2) }
    }

    /// The same 93xx in this organisation, which also gives its page.
    #[must_use]
    pub const fn organised(self, organisation: Organisation) -> Self {
        Self { organisation: Some(organisation), page: organisation as u32 / 8, ..self }
    }

    /// The address bits of a 93xx. The 56 and the 76 have one more than they use.
    pub const fn address_bits(self) -> u32 {
        (self.size.ilog2() | 1) - self.page.ilog2()
    }

    /// Whether a write must fill its page: a 93xx's word, or a 1-Wire memory's row.
    pub const fn takes_whole_pages(self) -> bool {
        matches!(self.bus, Bus::Microwire | Bus::OneWire)
    }

    /// The same part, written at most `page` bytes at a time.
    pub fn with_page(self, page: u32) -> Result<Self> {
        let largest = self.block_size().min(LARGEST_PAGE);
        if !page.is_power_of_two() || page > largest {
            return Err(Error::input(format!("no {self} has pages of {page} bytes"))
                .next(format!("use a power of two from 1 to {largest}")));
        }
        Ok(Self { page, ..self })
    }

    /// Every part: the 24xx, the FRAM, the 25xx, the 93xx and the 1-Wire ones, each by size, then `internal`.
    pub fn all() -> impl Iterator<Item = Self> {
        PARTS.iter().copied()
    }

    /// How many bytes the address bytes alone can reach.
    pub const fn block_size(self) -> u32 {
        self.size >> self.block_bits
    }

    /// The bits of the I2C address or the SPI command that choose a block.
    pub const fn block_mask(self) -> u8 {
        ((1 << self.block_bits) - 1) << self.block_shift
    }

    /// The value of those bits for `offset`.
    pub const fn block_select(self, offset: u32) -> u8 {
        ((offset / self.block_size()) as u8) << self.block_shift & self.block_mask()
    }

    /// The address bytes for `offset`, high byte first.
    pub fn offset_bytes(self, offset: u32) -> Vec<u8> {
        let offset = if self.block_bits > 0 { offset % self.block_size() } else { offset };
        offset.to_be_bytes()[4 - usize::from(self.address_bytes)..].to_vec()
    }

    /// The I2C address that holds `offset`, on a chip whose first block is at `base`.
    pub const fn i2c_address(self, base: Address, offset: u32) -> Address {
        Address::fixed(base.get() & !self.block_mask() | self.block_select(offset))
    }

    /// Every I2C address that the chip at `base` occupies; none for a part on another bus.
    pub fn i2c_addresses(self, base: Address) -> impl Iterator<Item = Address> {
        let blocks = if self.bus == Bus::I2c { 1 << self.block_bits } else { 0 };
        (0..blocks).map(move |block| self.i2c_address(base, block * self.block_size()))
    }

    /// The addresses of `length` bytes from `offset`, if the part has them all.
    pub fn range(self, offset: u32, length: u64) -> Result<Range<u32>> {
        let end = u64::from(offset) + length;
        if end > self.size.into() {
            let cause = format!("{:#06x} is past the end of the {self}", end - 1);
            return Err(Error::input(cause).next(format!(
                "its {} bytes end at {:#06x}",
                self.size,
                self.size - 1
            )));
        }
        Ok(offset..end as u32)
    }

    /// Refuses an address that cannot be the chip's first block.
    pub fn check_address(self, base: Address) -> Result<()> {
        let first = self.i2c_address(base, 0);
        if self.bus == Bus::I2c && first != base {
            return Err(Error::input(format!("a {self} cannot start at {base}"))
                .next(format!("it occupies several addresses; give the first, {first}")));
        }
        Ok(())
    }
}

impl fmt::Display for Part {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name)
    }
}

impl serde::Serialize for Part {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self.name)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn part(name: &str) -> Part {
        Part::from_marking(name).unwrap()
    }

    #[test]
    fn markings_of_real_chips_find_their_row() {
        for (markings, name) in [
            ("24LC256 AT24C256 24c256 M24256 24LC256-I/P M24256-BWMN6TP CAT24WC256", "24lc256"),
            ("24AA02 M24C02-WMN6 24LC02B 24AA025E48 BR24G02", "24c02"),
            ("CAT24C16", "24c16"),
            ("AT24C32N", "24c32"),
            ("24FC1025", "24lc1025"),
            ("AT24C1024B M24M01-R", "24cm01"),
            ("AT24CM02", "24cm02"),
            ("25LC640A M95640", "25lc640"),
            ("AT25256B M95256-WMN6P", "25lc256"),
            ("M95M02-DR AT25M02", "25m02"),
            ("93C46 93LC46B-I/SN AT93C46D-PU M93C46-WMN6P S-93C46B 93AA46A BR93G46", "93c46"),
            ("93LC86C CAT93C86VI NM93C86A", "93c86"),
            ("DS2431 DS2431P+T&R", "ds2431"),
            ("DS2433S+ DS24B33", "ds2433"),
            ("Internal", "internal"),
        ] {
            markings.split(' ').for_each(|marking| assert_eq!(part(marking).name, name));
        }
        Part::all().for_each(|row| assert_eq!(part(row.name), row));
    }

    #[test]
    fn flash_chips_and_typing_errors_are_not_taken_for_a_part() {
        for (text, advice) in [
            ("W25Q128", "serprog"),
            ("AT25F512", "serprog"),
            ("SST25VF010", "serprog"),
            ("24lc265", "`24lc256`"),
            ("2é", "eeprom list"),
            ("", "eeprom list"),
        ] {
            assert!(text.parse::<Part>().unwrap_err().to_string().contains(advice), "{text}");
        }
    }

    #[test]
    fn high_offset_bits_go_where_the_datasheets_put_them() {
        for (name, offset, address, bytes) in [
            ("24c16", 0x7FE, 0x57, &[0xFE][..]),
            ("24lc256", 0x7FC0, 0x50, &[0x7F, 0xC0]),
            ("24lc1025", 0x1_0203, 0x54, &[2, 3]),
            ("24lc1026", 0x1_0203, 0x51, &[2, 3]),
            ("24cm02", 0x3_0203, 0x53, &[2, 3]),
        ] {
            assert_eq!(part(name).i2c_address(Part::USUAL_ADDRESS, offset).get(), address);
            assert_eq!(part(name).offset_bytes(offset), bytes);
        }
        assert_eq!(part("25lc040").block_select(0x100), 0x08);
    }

    #[test]
    fn a_part_with_blocks_occupies_several_addresses() {
        let occupied = part("24lc1025").i2c_addresses(Address::fixed(0x51));
        assert_eq!(occupied.map(Address::get).collect::<Vec<_>>(), [0x51, 0x55]);
        let error = part("24c16").check_address(Address::fixed(0x53)).unwrap_err();
        assert!(error.to_string().ends_with("0x50"));
    }
}
