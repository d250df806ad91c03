//! Which clock chip it is.

use crate::{Address, Error, Result, formats::parse};
use std::{fmt, str::FromStr};

/// A clock chip.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Clock {
    /// A DS1307, which follows I2C at 100 kHz only.
    Ds1307,
    /// A DS3231.
    Ds3231,
}

impl Clock {
    /// The address of either chip.
    pub const ADDRESS: Address = Address::fixed(0x68);
}

impl FromStr for Clock {
    type Err = Error;

    /// Takes the letters after the number too, as in `DS3231SN` and `DS1307Z+`.
    fn from_str(text: &str) -> Result<Self> {
        let chips = [("ds1307", Self::Ds1307), ("ds3231", Self::Ds3231)];
        let bare = text.trim_end_matches(|c: char| !c.is_ascii_digit());
        parse::choose("clock chip", bare, &chips)
            .or_else(|_| parse::choose("clock chip", text, &chips))
    }
}

impl fmt::Display for Clock {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Ds1307 => "DS1307",
            Self::Ds3231 => "DS3231",
        })
    }
}
