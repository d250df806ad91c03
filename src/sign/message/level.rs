//! Speeds and brightnesses: a level from 1 to 5, or an exact value.

use crate::{Error, Result, formats::parse};
use std::{fmt, ops::RangeInclusive, str::FromStr};

const LEVELS: RangeInclusive<u8> = 1..=5;
const STEP_MILLIS: RangeInclusive<u16> = 10..=10_000;

fn level(text: &str) -> Option<u8> {
    text.trim().parse().ok().filter(|level| LEVELS.contains(level))
}

/// How fast an effect runs.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Speed {
    /// 1 (slow) to 5.
    Level(u8),
    /// The time of one step: 10 to 10,000 ms.
    Millis(u16),
}

impl FromStr for Speed {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let step = || {
            let millis = u16::try_from(parse::duration(text).ok()?.as_millis()).ok()?;
            let has_unit = text.contains(char::is_alphabetic);
            (has_unit && STEP_MILLIS.contains(&millis)).then_some(Self::Millis(millis))
        };
        level(text).map(Self::Level).or_else(step).ok_or_else(|| {
            Error::input(format!("`{text}` is not a speed"))
                .next("use 1 (slow) to 5, or the time of a step, from 10ms to 10s")
        })
    }
}

impl fmt::Display for Speed {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Level(level) => write!(f, "{level}"),
            Self::Millis(millis) => write!(f, "{millis}ms"),
        }
    }
}

/// How bright a display is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Brightness {
    /// 1 (dim) to 5.
    Level(u8),
    /// 0 to 100.
    Percent(u8),
}

impl FromStr for Brightness {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let brightness = match text.trim().strip_suffix('%') {
            Some(share) => share.trim().parse().ok().filter(|&n| n <= 100).map(Self::Percent),
            None => level(text).map(Self::Level),
        };
        brightness.ok_or_else(|| {
            Error::input(format!("`{text}` is not a brightness"))
                .next("use 1 (dim) to 5, or 0% to 100%")
        })
    }
}

impl fmt::Display for Brightness {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Level(level) => write!(f, "{level}"),
            Self::Percent(percent) => write!(f, "{percent}%"),
        }
    }
}
