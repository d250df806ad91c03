//! The Nano's pins, by the names printed on the board.

use crate::{Error, Result};
use std::{fmt, str::FromStr};

/// A pin that is free to use: D2 to D13, or A0 to A7. Parse one from `"13"`, `"d13"` or `"A2"`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Pin(u8);

const FIRST_ANALOG: u8 = 14;
const FIRST_ANALOG_ONLY: u8 = 20;
const LAST: u8 = 21;

impl Pin {
    /// D10, the usual SPI select.
    pub const SS: Self = Self(10);
    /// D11, SPI data from the Nano.
    pub const MOSI: Self = Self(11);
    /// D12, SPI data to the Nano.
    pub const MISO: Self = Self(12);
    /// D13, the SPI clock.
    pub const SCK: Self = Self(13);
    /// A4, I2C data.
    pub const SDA: Self = Self(18);
    /// A5, the I2C clock.
    pub const SCL: Self = Self(19);

    /// The pin with this Arduino number, where A0 is 14.
    pub fn new(number: u8) -> Result<Self> {
        match number {
            0 | 1 => Err(Error::input(format!("D{number} carries the USB link")).next(CHOICES)),
            2..=LAST => Ok(Self(number)),
            _ => Err(no_such_pin(&number.to_string())),
        }
    }

    /// The Arduino number, where A0 is 14.
    pub const fn number(self) -> u8 {
        self.0
    }

    /// Every pin that can be an output, in order.
    #[doc(hidden)]
    pub fn all_digital() -> impl Iterator<Item = Self> {
        (2..FIRST_ANALOG_ONLY).map(Self)
    }

    /// This pin, unless it is A6 or A7, which are analog inputs only.
    #[doc(hidden)]
    pub fn digital(self) -> Result<Self> {
        if self.0 >= FIRST_ANALOG_ONLY {
            return Err(Error::input(format!("{self} is an analog input only"))
                .next("use D2 to D13 or A0 to A5"));
        }
        Ok(self)
    }

    /// The converter's channel for this pin, if it has one.
    #[doc(hidden)]
    pub fn analog_channel(self) -> Option<u8> {
        self.0.checked_sub(FIRST_ANALOG)
    }
}

const CHOICES: &str = "use D2 to D13 or A0 to A7";

fn no_such_pin(name: &str) -> Error {
    Error::input(format!("the Nano has no pin `{name}`")).next(CHOICES)
}

impl FromStr for Pin {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let name = text.trim().to_ascii_lowercase();
        let (digits, first, last) = match name.split_at_checked(1) {
            Some(("a", digits)) => (digits, FIRST_ANALOG, LAST),
            Some(("d", digits)) => (digits, 0, LAST),
            _ => (name.as_str(), 0, LAST),
        };
        match digits.parse::<u8>() {
            Ok(index) if index <= last - first => Self::new(first + index),
            _ => Err(no_such_pin(text)),
        }
    }
}

impl fmt::Display for Pin {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.analog_channel() {
            Some(channel) => f.pad(&format!("A{channel}")),
            None => f.pad(&format!("D{}", self.0)),
        }
    }
}

#[cfg(feature = "sim")]
#[doc(hidden)]
impl serde::Serialize for Pin {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

#[cfg(feature = "sim")]
#[doc(hidden)]
impl<'de> serde::Deserialize<'de> for Pin {
    fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        String::deserialize(deserializer)?.parse().map_err(serde::de::Error::custom)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn pins_take_the_names_on_the_board() {
        for (name, number) in [("13", 13), ("d13", 13), ("D2", 2), ("a2", 16), ("A7", 21)] {
            assert_eq!(name.parse::<Pin>().unwrap().number(), number);
        }
    }

    #[test]
    fn missing_pins_and_the_usb_pins_are_refused() {
        for name in ["A8", "22", "", "é", "d-1", "a250"] {
            assert!(name.parse::<Pin>().unwrap_err().cause().contains("no pin"), "{name}");
        }
        assert!("D1".parse::<Pin>().unwrap_err().cause().contains("USB"));
    }
}
