//! Values that the sign fills in, and the `%` formats that name those of the clock.

use super::{Part, join_texts};
use crate::{Error, Result};

/// What stands before a number below 10.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Pad {
    /// `07`
    Zero,
    /// ` 7`
    Space,
    /// `7`
    None,
}

/// One value from the clock or a sensor.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Field {
    /// 0 to 23.
    Hour24(Pad),
    /// 1 to 12.
    Hour12(Pad),
    /// 0 to 59.
    Minute(Pad),
    /// 0 to 59.
    Second(Pad),
    /// AM or PM.
    AmPm,
    /// The day of the month.
    Day(Pad),
    /// 1 to 12.
    Month(Pad),
    /// The last two digits of the year.
    ShortYear,
    /// The year in four digits.
    Year,
    /// Such as `Mon`.
    ShortWeekdayName,
    /// Such as `Monday`.
    WeekdayName,
    /// Such as `Jan`.
    ShortMonthName,
    /// Such as `January`.
    MonthName,
    /// Degrees Celsius.
    Temperature {
        /// Whether one decimal is shown.
        tenths: bool,
    },
    /// Degrees Fahrenheit.
    Fahrenheit {
        /// Whether one decimal is shown.
        tenths: bool,
    },
    /// Relative humidity in percent.
    Humidity {
        /// Whether one decimal is shown.
        tenths: bool,
    },
}

const TIME_CODES: [(&str, Field); 13] = [
    ("%H", Field::Hour24(Pad::Zero)),
    ("%k", Field::Hour24(Pad::Space)),
    ("%-H", Field::Hour24(Pad::None)),
    ("%I", Field::Hour12(Pad::Zero)),
    ("%l", Field::Hour12(Pad::Space)),
    ("%-I", Field::Hour12(Pad::None)),
    ("%M", Field::Minute(Pad::Zero)),
    ("%_M", Field::Minute(Pad::Space)),
    ("%-M", Field::Minute(Pad::None)),
    ("%S", Field::Second(Pad::Zero)),
    ("%_S", Field::Second(Pad::Space)),
    ("%-S", Field::Second(Pad::None)),
    ("%p", Field::AmPm),
];

const DATE_CODES: [(&str, Field); 12] = [
    ("%d", Field::Day(Pad::Zero)),
    ("%e", Field::Day(Pad::Space)),
    ("%-d", Field::Day(Pad::None)),
    ("%m", Field::Month(Pad::Zero)),
    ("%_m", Field::Month(Pad::Space)),
    ("%-m", Field::Month(Pad::None)),
    ("%y", Field::ShortYear),
    ("%Y", Field::Year),
    ("%a", Field::ShortWeekdayName),
    ("%A", Field::WeekdayName),
    ("%b", Field::ShortMonthName),
    ("%B", Field::MonthName),
];

const SHORTHANDS: [(&str, &str); 4] =
    [("%R", "%H:%M"), ("%T", "%H:%M:%S"), ("%F", "%Y-%m-%d"), ("%D", "%m/%d/%y")];

impl Field {
    /// Whether this is a part of the time of day.
    pub fn is_time(self) -> bool {
        TIME_CODES.iter().any(|&(_, field)| field == self)
    }

    /// Whether this is a part of the date.
    pub fn is_date(self) -> bool {
        DATE_CODES.iter().any(|&(_, field)| field == self)
    }

    /// The name of the tag that shows this field, and what follows its colon, if anything.
    pub(super) fn spelling(self) -> (&'static str, &'static str) {
        let code = codes().find(|&(_, field)| field == self).map_or("", |(code, _)| code);
        match self {
            Self::Temperature { tenths } => ("temp", if tenths { "" } else { "0" }),
            Self::Fahrenheit { tenths } => ("temp", if tenths { "F" } else { "F0" }),
            Self::Humidity { tenths } => ("humidity", if tenths { "" } else { "0" }),
            _ if self.is_time() => ("time", code),
            _ => ("date", code),
        }
    }
}

fn codes() -> impl Iterator<Item = (&'static str, Field)> {
    TIME_CODES.into_iter().chain(DATE_CODES)
}

/// The texts and fields that a format such as `%I:%M %p` stands for.
pub fn clock_format(format: &str) -> Result<Vec<Part>> {
    expand(format).map_err(|fault| fault.error)
}

/// An error, and the text from the place that it is about.
pub(super) struct Fault<'a> {
    pub(super) at: &'a str,
    pub(super) error: Error,
}

/// [`clock_format`], with the place of an error.
pub(super) fn expand(format: &str) -> Result<Vec<Part>, Fault<'_>> {
    let mut parts = Vec::new();
    let mut rest = format;
    while let Some(start) = rest.find('%') {
        parts.push(Part::Text(rest[..start].to_owned()));
        let at = &rest[start..];
        let length = if at[1..].starts_with(['-', '_']) { 3 } else { 2 };
        let code: String = at.chars().take(length).collect();
        if code == "%%" {
            parts.push(Part::Text("%".into()));
        } else if let Some((_, field)) = codes().find(|&(known, _)| known == code) {
            parts.push(Part::Field(field));
        } else if let Some((_, long)) = SHORTHANDS.iter().find(|&&(short, _)| short == code) {
            parts.extend(expand(long)?);
        } else {
            let error = Error::input(format!("unknown time or date code `{code}`"))
                .next("use %H %I %M %S %p for the time, and %d %m %y %Y %a %A %b %B for the date");
            return Err(Fault { at, error });
        }
        rest = &at[code.len()..];
    }
    parts.push(Part::Text(rest.to_owned()));
    if !parts.iter().any(|part| matches!(part, Part::Field(_))) {
        let error = Error::input(format!("the format `{format}` has no time or date code"))
            .next("write it as %H:%M or %d/%m/%Y");
        return Err(Fault { at: format, error });
    }
    Ok(join_texts(parts))
}
