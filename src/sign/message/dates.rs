//! Days of the calendar: the values of `dates`, and of the fields that count days and hours.

use super::schedule;
use crate::{Error, Result};
use jiff::civil::Date;
use std::{fmt, str::FromStr};

/// Every line keeps a copy of its list, so the length needs a bound.
const MAX_RANGES: usize = 64;
/// A year that has every day that any year has.
const LEAP_YEAR: i16 = 2000;
const FORMS: &str = "write it as 2027-03-01, or as 03-01 for 1 March of every year";

/// A day of one year, or of every year.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Day {
    /// 2000 to 2099, or none for every year.
    pub year: Option<i16>,
    /// 1 to 12.
    pub month: i8,
    /// 1 to 31.
    pub day: i8,
}

impl Day {
    /// The day, if the calendar has it and the sign's clock can reach it.
    pub fn new(year: Option<i16>, month: i8, day: i8) -> Option<Self> {
        let date = Date::new(year.unwrap_or(LEAP_YEAR), month, day).ok()?;
        (2000..2100).contains(&date.year()).then_some(Self { year, month, day })
    }

    /// Its date, if it has a year.
    pub fn date(self) -> Option<Date> {
        Date::new(self.year?, self.month, self.day).ok()
    }
}

impl From<Date> for Day {
    fn from(date: Date) -> Self {
        Self { year: Some(date.year()), month: date.month(), day: date.day() }
    }
}

impl FromStr for Day {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let text = text.trim().replace('–', "-");
        let refuse = |why: &str| Error::input(format!("`{text}` {why}")).next(FORMS);
        let fields: Vec<&str> = text.split(['-', '/', '.']).map(str::trim).collect();
        let numbers: Option<Vec<i16>> = fields.iter().map(|field| field.parse().ok()).collect();
        let (year, month, day) = match numbers.as_deref() {
            Some(&[year, month, day]) if fields[0].len() == 4 => (Some(year), month, day),
            Some(&[month, day]) if fields[0].len() <= 2 && text.contains('-') => (None, month, day),
            Some([_, _] | [_, _, _]) if fields[0].len() <= 2 => {
                return Err(refuse(
                    "is ambiguous, because countries order the day and the month differently",
                ));
            }
            _ => return Err(refuse("is not a date")),
        };
        let small = |number: i16| i8::try_from(number).unwrap_or(0);
        Self::new(year, small(month), small(day)).ok_or_else(|| match year {
            None | Some(2000..2100) => {
                refuse("is not in the calendar, with its month before its day")
            }
            Some(_) => refuse("is not in the years 2000 to 2099"),
        })
    }
}

impl fmt::Display for Day {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.year.iter().try_for_each(|year| write!(f, "{year}-"))?;
        write!(f, "{:02}-{:02}", self.month, self.day)
    }
}

/// The days on which a line is shown: first and last days, both included. None at all is every day.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Dates(pub Vec<[Day; 2]>);

impl Dates {
    /// Whether a line is shown on this date.
    pub fn contain(&self, date: Date) -> bool {
        let holds = |&[first, last]: &[Day; 2]| {
            let day = Day { year: first.year.and(Some(date.year())), ..date.into() };
            if first <= last { (first..=last).contains(&day) } else { day >= first || day <= last }
        };
        self.0.is_empty() || self.0.iter().any(holds)
    }
}

impl FromStr for Dates {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        if text.trim().eq_ignore_ascii_case("all") {
            return Ok(Self::default());
        }
        // Word processors make one character of three dots, and a dash of a hyphen between spaces.
        let list = ["…", "...", " – ", " - ", " to "]
            .iter()
            .fold(text.to_owned(), |list, mark| list.replace(mark, ".."));
        let list = list.split("..").map(str::trim).collect::<Vec<_>>().join("..");
        let items = list.split([',', ';', ' ']).filter(|item| !item.is_empty());
        let ranges = items.take(MAX_RANGES + 1).map(range).collect::<Result<Vec<_>>>()?;
        match ranges.len() {
            0 => Err(Error::input("the list of dates is empty").next(FORMS)),
            1..=MAX_RANGES => Ok(Self(ranges)),
            _ => Err(Error::input(format!("there are more than {MAX_RANGES} dates"))
                .next("share them among several lines")),
        }
    }
}

fn range(text: &str) -> Result<[Day; 2]> {
    let (first, last) = text.split_once("..").unwrap_or((text, text));
    let (first, last): (Day, Day) = (first.parse()?, last.parse()?);
    let refuse = |why: &str, step: &str| Err(Error::input(format!("`{text}` {why}")).next(step));
    match (first.year, last.year) {
        (Some(_), Some(_)) if last < first => {
            refuse("ends before it starts", "put the earlier date first")
        }
        (Some(_), None) | (None, Some(_)) => {
            refuse("has a year at one end only", "give both ends one, or neither")
        }
        _ => Ok([first, last]),
    }
}

impl fmt::Display for Dates {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let spell = |[first, last]: &[Day; 2]| {
            if first == last { first.to_string() } else { format!("{first}..{last}") }
        };
        f.write_str(&self.0.iter().map(spell).collect::<Vec<_>>().join(","))
    }
}

/// A field that counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Countdown {
    /// The calendar days until this one.
    DaysUntil(Day),
    /// Those since.
    DaysSince(Day),
    /// The time until a minute of this day, or of today.
    TimeUntil(Option<Day>, u16),
}

impl Countdown {
    /// Reads the value of `time-until`: a time of day, a date, or both.
    pub(super) fn time_until(text: &str) -> Result<Self> {
        let (date, time) = text.split_once([' ', 'T']).unwrap_or((text, "0:00"));
        if !date.contains(['-', '–', '/']) && date.matches('.').count() < 2 {
            // As for `to`, midnight is the end of the day.
            return Ok(Self::TimeUntil(None, schedule::end_minute(text)?));
        }
        let minute = if time.trim().starts_with("24") {
            schedule::end_minute
        } else {
            schedule::start_minute
        };
        Ok(Self::TimeUntil(Some(date.parse()?), minute(time)?))
    }

    /// The key and the value of its tag.
    pub(super) fn spelling(self) -> (&'static str, String) {
        match self {
            Self::DaysUntil(day) => ("days-until", day.to_string()),
            Self::DaysSince(day) => ("days-since", day.to_string()),
            Self::TimeUntil(day, minute) => (
                "time-until",
                day.map(|day| format!("{day} ")).unwrap_or_default()
                    + &schedule::spell_minute(minute),
            ),
        }
    }
}
