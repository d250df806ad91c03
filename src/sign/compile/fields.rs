//! The firmware's codes for the fields of a message file, in both directions.

use crate::profile::Locale;
use crate::sign::message::{Field, Pad};
use led_sign_protocol::show::{Source, number};

/// Set in the byte after `NAME` for a short name, so that `pull` can tell the two apart.
const SHORT: u8 = 0x10;

/// How the firmware shows a field.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Code {
    /// As a number, with this byte after `NUMBER`.
    Number(u8),
    /// As two numbers with a full stop between them.
    Decimal(u8, u8),
    /// As a name, with this byte after `NAME`.
    Name(u8),
}

pub fn encode(field: Field) -> Code {
    let padded = |source: Source, pad| {
        Code::Number(
            source as u8
                | match pad {
                    Pad::Zero => number::ZERO_PADDED,
                    Pad::Space => number::SPACE_PADDED,
                    Pad::None => 0,
                },
        )
    };
    match field {
        Field::Hour24(pad) => padded(Source::Hour, pad),
        Field::Hour12(pad) => padded(Source::Hour12, pad),
        Field::Minute(pad) => padded(Source::Minute, pad),
        Field::Second(pad) => padded(Source::Second, pad),
        Field::Day(pad) => padded(Source::Day, pad),
        Field::Month(pad) => padded(Source::Month, pad),
        Field::ShortYear => padded(Source::Year, Pad::Zero),
        Field::Year => Code::Number(Source::Year as u8 | number::ZERO_PADDED | number::CENTURY),
        Field::AmPm => Code::Name(Source::Afternoon as u8),
        Field::WeekdayName => Code::Name(Source::Weekday as u8),
        Field::ShortWeekdayName => Code::Name(Source::Weekday as u8 | SHORT),
        Field::MonthName => Code::Name(Source::Month as u8),
        Field::ShortMonthName => Code::Name(Source::Month as u8 | SHORT),
        Field::Temperature { tenths: true } => {
            Code::Decimal(Source::Degrees as u8, Source::DegreeTenths as u8)
        }
        Field::Temperature { tenths: false } => padded(Source::DegreesRounded, Pad::None),
        Field::Humidity { tenths: true } => {
            Code::Decimal(Source::Percent as u8, Source::PercentTenths as u8)
        }
        Field::Humidity { tenths: false } => padded(Source::PercentRounded, Pad::None),
    }
}

/// The field whose code `matches`.
pub fn find(matches: impl Fn(Code) -> bool) -> Option<Field> {
    use Field::*;
    let padded = [Pad::Zero, Pad::Space, Pad::None]
        .into_iter()
        .flat_map(|pad| [Hour24, Hour12, Minute, Second, Day, Month].map(|field| field(pad)));
    let measured =
        [true, false].into_iter().flat_map(|tenths| [Temperature { tenths }, Humidity { tenths }]);
    let others = [ShortYear, Year, AmPm, WeekdayName, ShortWeekdayName, MonthName, ShortMonthName];
    padded.chain(measured).chain(others).find(|&field| matches(encode(field)))
}

/// The table for a [`Code::Name`]: what stands for "not known", then the name of 0, 1 and so on.
pub fn names(code: u8, locale: &Locale) -> Vec<&str> {
    let short = code & SHORT != 0;
    let (unused, names): (_, &[String]) = match Source::from_byte(code & number::SOURCE) {
        Some(Source::Weekday) => (0, if short { &locale.short_days } else { &locale.days }),
        Some(Source::Month) => (1, if short { &locale.short_months } else { &locale.months }),
        _ => (0, &locale.am_pm),
    };
    ["--"]
        .into_iter()
        .chain(std::iter::repeat_n("", unused))
        .chain(names.iter().map(String::as_str))
        .collect()
}

/// The most digits that a [`Code::Number`] usually takes.
pub fn digits(code: u8) -> usize {
    match Source::from_byte(code & number::SOURCE) {
        _ if code & number::CENTURY != 0 => 4,
        Some(Source::DegreeTenths | Source::PercentTenths) => 1,
        _ => 2,
    }
}
