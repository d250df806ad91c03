//! The square-wave pin.

use super::registers::{DS1307_CONTROL, DS3231_CONTROL};
use crate::{Error, Result, chips::clock::Clock};
use SquareWave::{Hertz, High, Off};
use std::{fmt, str::FromStr};

/// What the SQW pin does. Parse it from `"off"`, `"high"`, `"1"`, `"4096Hz"` or `"32k"`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SquareWave {
    /// No wave: a DS1307 pulls the pin low, and a DS3231 leaves it to the alarms.
    Off,
    /// No wave, and a DS1307 lets the pin go high.
    High,
    /// A wave of this many hertz.
    Hertz(u16),
}

/// What each chip can do, with the bits of its control register.
const DS1307_WAVES: &[(SquareWave, u8)] = &[
    (Off, 0x00),
    (High, 0x80),
    (Hertz(1), 0x10),
    (Hertz(4096), 0x11),
    (Hertz(8192), 0x12),
    (Hertz(32768), 0x13),
];
const DS3231_WAVES: &[(SquareWave, u8)] =
    &[(Off, 0x1C), (Hertz(1), 0x00), (Hertz(1024), 0x08), (Hertz(4096), 0x10), (Hertz(8192), 0x18)];

/// New values for some bits of a register.
pub(super) struct Setting {
    pub register: u8,
    pub mask: u8,
    pub bits: u8,
}

impl SquareWave {
    pub(super) fn setting(self, chip: Clock) -> Result<Setting> {
        let (register, mask, choices) = match chip {
            Clock::Ds1307 => (DS1307_CONTROL, 0x93, DS1307_WAVES),
            Clock::Ds3231 => (DS3231_CONTROL, 0x1C, DS3231_WAVES),
        };
        let found = choices.iter().find(|(wave, _)| *wave == self);
        found.map(|&(_, bits)| Setting { register, mask, bits }).ok_or_else(|| {
            let names: Vec<_> = choices.iter().map(|(wave, _)| wave.to_string()).collect();
            Error::input(format!("the square wave of a {chip} cannot be {self}"))
                .next(format!("its choices are {}", names.join(", ")))
        })
    }
}

impl FromStr for SquareWave {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        Ok(match text.to_lowercase().replace(' ', "").trim_end_matches("hz") {
            "off" | "0" => Self::Off,
            "high" => Self::High,
            "1" => Self::Hertz(1),
            "1024" | "1k" | "1.024k" => Self::Hertz(1024),
            "4096" | "4k" | "4.096k" => Self::Hertz(4096),
            "8192" | "8k" | "8.192k" => Self::Hertz(8192),
            "32768" | "32k" | "32.768k" => Self::Hertz(32768),
            _ => {
                return Err(Error::input(format!("`{text}` is not a rate that a clock chip has"))
                    .next("use off, high, 1, 1024, 4096, 8192 or 32768"));
            }
        })
    }
}

impl fmt::Display for SquareWave {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Off => f.write_str("off"),
            Self::High => f.write_str("high"),
            Self::Hertz(hertz) => write!(f, "{hertz} Hz"),
        }
    }
}
