//! How a line is shown: the keys of a style tag and their values.

use super::schedule::{self, Days};
use super::{Effect, tag};
use crate::formats::{font, parse};
use crate::{Error, Result};
use std::{fmt, ops::RangeInclusive, str::FromStr, time::Duration};

const LEVELS: RangeInclusive<u8> = 1..=5;
const STEP_MILLIS: RangeInclusive<u16> = 10..=10_000;
const HOLD: RangeInclusive<Duration> = Duration::from_millis(50)..=Duration::from_secs(30 * 60);
/// Every line keeps a copy of its font's name, so the length needs a bound.
const MAX_FONT_NAME: usize = 260;

/// How and when a line is shown. `None` leaves the choice to the profile or the display.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Style {
    /// How the line comes and goes.
    pub effect: Effect,
    /// A built-in font in lower case, or a name from the profile or a path, as typed.
    pub font: Option<String>,
    /// How fast the effect runs.
    pub speed: Option<Speed>,
    /// How bright the line is.
    pub brightness: Option<Brightness>,
    /// How long a still line stays: 50 ms to 30 min.
    pub hold: Option<Duration>,
    /// The line is shown on one pass in this many, from 1.
    pub every: u8,
    /// The days on which it is shown.
    pub days: Days,
    /// The minute of the day at which it starts to be shown: 0 to 1439.
    pub from: Option<u16>,
    /// The first minute at which it is no longer shown: 1 to 1440. It may lie before `from`.
    pub to: Option<u16>,
    /// The row of an LCD: 1 to 4.
    pub row: Option<u8>,
}

impl Default for Style {
    fn default() -> Self {
        Self {
            effect: Effect::SCROLL,
            font: None,
            speed: None,
            brightness: None,
            hold: None,
            every: 1,
            days: Days::ALL,
            from: None,
            to: None,
            row: None,
        }
    }
}

/// What a style tag can set.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Key {
    Effect,
    Font,
    Speed,
    Brightness,
    Hold,
    Every,
    Days,
    From,
    To,
    Row,
}

/// The keys, in the order in which they are written.
pub(super) const KEYS: [(&str, Key); 10] = [
    ("effect", Key::Effect),
    ("font", Key::Font),
    ("speed", Key::Speed),
    ("brightness", Key::Brightness),
    ("hold", Key::Hold),
    ("every", Key::Every),
    ("days", Key::Days),
    ("from", Key::From),
    ("to", Key::To),
    ("row", Key::Row),
];

impl Style {
    /// Applies one `key=value`.
    pub(super) fn set(&mut self, key: Key, value: &str) -> Result<()> {
        match key {
            Key::Effect => self.effect = value.parse()?,
            Key::Font => self.font = Some(font_name(value)?),
            Key::Speed => self.speed = Some(value.parse()?),
            Key::Brightness => self.brightness = Some(value.parse()?),
            Key::Hold => self.hold = Some(hold(value)?),
            Key::Every => self.every = count("every", value, u8::MAX)?,
            Key::Days => self.days = value.parse()?,
            Key::From => self.from = Some(schedule::start_minute(value)?),
            Key::To => self.to = Some(schedule::end_minute(value)?),
            Key::Row => self.row = Some(count("row", value, 4)?),
        }
        Ok(())
    }

    /// The value that sets `key` as it is here, unless that is the default.
    pub(super) fn get(&self, key: Key) -> Option<String> {
        match key {
            Key::Effect => (self.effect != Effect::SCROLL).then(|| self.effect.to_string()),
            Key::Font => self.font.clone(),
            Key::Speed => self.speed.map(|speed| speed.to_string()),
            Key::Brightness => self.brightness.map(|brightness| brightness.to_string()),
            Key::Hold => self.hold.map(spell_duration),
            Key::Every => (self.every != 1).then(|| self.every.to_string()),
            Key::Days => (self.days != Days::ALL).then(|| self.days.to_string()),
            Key::From => self.from.map(schedule::spell_minute),
            Key::To => self.to.map(schedule::spell_minute),
            Key::Row => self.row.map(|row| row.to_string()),
        }
    }
}

fn font_name(value: &str) -> Result<String> {
    let refuse = |cause: String| {
        Err(Error::input(cause).next("give the font a name under [fonts] in the profile"))
    };
    if value.chars().count() > MAX_FONT_NAME {
        return refuse(format!("the font's path is over {MAX_FONT_NAME} characters"));
    }
    // `pull` must be able to write it again.
    if tag::quote_for(value).is_none() {
        return refuse("the font's path has quotes of both kinds".into());
    }
    let builtin = font::BUILTIN_NAMES.into_iter().find(|name| name.eq_ignore_ascii_case(value));
    Ok(builtin.unwrap_or(value).to_owned())
}

fn hold(value: &str) -> Result<Duration> {
    Some(parse::duration(value)?).filter(|hold| HOLD.contains(hold)).ok_or_else(|| {
        Error::input(format!("a hold of `{value}` is out of range")).next("use 50ms to 30m")
    })
}

fn count(key: &str, value: &str, most: u8) -> Result<u8> {
    value.parse().ok().filter(|count| (1..=most).contains(count)).ok_or_else(|| {
        Error::input(format!("`{value}` is not a value for `{key}`"))
            .next(format!("use a whole number from 1 to {most}"))
    })
}

fn level(text: &str) -> Option<u8> {
    text.trim().parse().ok().filter(|level| LEVELS.contains(level))
}

fn spell_duration(duration: Duration) -> String {
    match duration.as_millis() {
        millis if millis % 60_000 == 0 => format!("{}m", millis / 60_000),
        millis if millis % 1000 == 0 => format!("{}s", millis / 1000),
        millis => format!("{millis}ms"),
    }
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
