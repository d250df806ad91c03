//! I2C addresses.

use crate::{Error, Result, bridge::notation};
use std::{fmt, ops::RangeInclusive, str::FromStr};

/// A 7-bit I2C address, 0x08 to 0x77.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Address(u8);

const FIRST: u8 = 0x08;
const LAST: u8 = 0x77;

impl Address {
    /// The numbers that are not reserved.
    pub(crate) const RANGE: RangeInclusive<u8> = FIRST..=LAST;

    /// Checks a 7-bit address. The error for an 8-bit one gives its 7-bit form.
    pub fn new(address: u8) -> Result<Self> {
        match address {
            FIRST..=LAST => Ok(Self(address)),
            _ if address > 0x7F && address >> 1 <= LAST => {
                Err(Error::input(format!("{address:#04x} is an 8-bit I2C address"))
                    .next(format!("use its 7-bit form, {:#04x}", address >> 1)))
            }
            _ => Err(out_of_range(address.into())),
        }
    }

    /// The address as a number.
    pub const fn get(self) -> u8 {
        self.0
    }

    /// An address from a datasheet, for a constant: a wrong one fails the build.
    #[doc(hidden)]
    pub const fn fixed(address: u8) -> Self {
        assert!(address >= FIRST && address <= LAST);
        Self(address)
    }

    /// Every address, in order.
    #[doc(hidden)]
    pub fn all() -> impl Iterator<Item = Self> {
        Self::RANGE.map(Self)
    }
}

fn out_of_range(address: u32) -> Error {
    Error::input(format!("{address:#04x} is not a usable I2C address")).next("use 0x08 to 0x77")
}

impl FromStr for Address {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let number = notation::number(text)?;
        Self::new(u8::try_from(number).map_err(|_| out_of_range(number))?)
    }
}

impl fmt::Display for Address {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:#04x}", self.0)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_eight_bit_address_is_told_its_seven_bit_form() {
        for (typed, meant) in [("0xA0", "0x50"), ("0xD0", "0x68")] {
            assert!(typed.parse::<Address>().unwrap_err().to_string().contains(meant));
        }
    }

    #[test]
    fn reserved_addresses_are_refused() {
        for typed in ["7", "0x78", "0xF0", "0x150"] {
            assert!(typed.parse::<Address>().unwrap_err().to_string().contains("0x08 to 0x77"));
        }
    }
}
