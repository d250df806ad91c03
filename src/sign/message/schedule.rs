//! When a line is shown: days of the week and times of day.

use crate::{Error, Result, formats::parse};
use std::{fmt, str::FromStr};

/// The minute that `24:00` stands for.
pub const MINUTES_PER_DAY: u16 = 24 * 60;

const DAY_NAMES: [&str; 7] =
    ["monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"];

/// A set of days of the week. Bit 0 is Monday and bit 6 is Sunday.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Days(pub u8);

impl Days {
    /// The whole week.
    pub const ALL: Self = Self(0x7f);

    fn has(self, day: usize) -> bool {
        self.0 >> day & 1 == 1
    }
}

impl FromStr for Days {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        // Word processors turn a hyphen into a dash, with spaces around it.
        let lower = text.to_lowercase();
        let list = lower.split(['-', '–', '—']).map(str::trim).collect::<Vec<_>>().join("-");
        let mut bits = 0;
        for item in list.split([',', ';', '+', '/', ' ']).filter(|item| !item.is_empty()) {
            bits |= match item {
                "all" | "daily" => Self::ALL.0,
                "weekday" | "weekdays" => 0x1f,
                "weekend" | "weekends" => 0x60,
                _ => {
                    let (first, last) = item.split_once('-').unwrap_or((item, item));
                    let (first, last) = (day(first)?, day(last)?);
                    let span = (last + 7 - first) % 7;
                    (first..=first + span).fold(0, |bits, day| bits | 1 << (day % 7))
                }
            };
        }
        if bits == 0 {
            return Err(
                Error::input("the list of days is empty").next("write it as mon-fri or sat,sun")
            );
        }
        Ok(Self(bits))
    }
}

impl fmt::Display for Days {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let days: Vec<usize> = (0..7).filter(|&day| self.has(day)).collect();
        let runs = days.chunk_by(|day, next| day + 1 == *next).map(|run| match *run {
            [first, _, .., last] => format!("{}-{}", short_name(first), short_name(last)),
            _ => run.iter().map(|&day| short_name(day)).collect::<Vec<_>>().join(","),
        });
        f.write_str(&runs.collect::<Vec<_>>().join(","))
    }
}

fn short_name(day: usize) -> &'static str {
    &DAY_NAMES[day][..3]
}

/// A day by its name, or by two or more of its first letters.
fn day(word: &str) -> Result<usize> {
    let found = DAY_NAMES.iter().position(|name| word.len() >= 2 && name.starts_with(word));
    found.ok_or_else(|| {
        let names = (0..7).map(short_name).chain(DAY_NAMES).chain(["weekdays", "weekend"]);
        let guess = parse::nearest(word, names).unwrap_or_default();
        Error::input(format!("unknown day `{word}`"))
            .next(format!("did you mean `{guess}`? Write days as mon-fri or sat,sun"))
    })
}

/// The value of `from`, for which midnight is the start of the day.
pub(super) fn start_minute(text: &str) -> Result<u16> {
    let minute = minute_of_day(text).ok_or_else(|| {
        Error::input(format!("`{text}` is not a time of day"))
            .next("write it as 9:00, 17:30 or 5pm")
    })?;
    Ok(minute % MINUTES_PER_DAY)
}

/// The value of `to`, for which midnight is the end of the day.
pub(super) fn end_minute(text: &str) -> Result<u16> {
    start_minute(text).map(|minute| if minute == 0 { MINUTES_PER_DAY } else { minute })
}

pub(super) fn spell_minute(minute: u16) -> String {
    format!("{}:{:02}", minute / 60, minute % 60)
}

fn minute_of_day(text: &str) -> Option<u16> {
    let lower = text.to_ascii_lowercase();
    let (clock, suffix) = lower.split_at(lower.find(['a', 'p']).unwrap_or(lower.len()));
    let clock = clock.trim();
    let (hour, minute) = clock.split_once([':', '.', 'h']).unwrap_or((clock, "00"));
    // `9.5` could be five past or half past.
    let minute = Some(minute).filter(|digits| digits.len() == 2)?.parse::<u8>().ok()?;
    let hour = match (hour.parse::<u8>().ok()?, suffix.replace(['.', ' '], "").as_str()) {
        (hour, "") => hour,
        (hour @ 1..=12, "am") => hour % 12,
        (hour @ 1..=12, "pm") => hour % 12 + 12,
        _ => return None,
    };
    let total = u16::from(hour) * 60 + u16::from(minute);
    (minute < 60 && total <= MINUTES_PER_DAY).then_some(total)
}
