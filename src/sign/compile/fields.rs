//! The firmware's codes for the fields of a message file, in both directions.

use crate::profile::Locale;
use crate::sign::message::{self, Day, Field, Pad};
use led_sign_protocol::show::{Count, Countdown, Date, MINUTES_PER_DAY, Source, number};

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
        Field::Fahrenheit { tenths: true } => Code::Decimal(
            Source::Degrees as u8 | number::FAHRENHEIT,
            Source::DegreeTenths as u8 | number::FAHRENHEIT,
        ),
        Field::Fahrenheit { tenths: false } => {
            Code::Number(Source::DegreesRounded as u8 | number::FAHRENHEIT)
        }
        Field::Humidity { tenths: true } => {
            Code::Decimal(Source::Percent as u8, Source::PercentTenths as u8)
        }
        Field::Humidity { tenths: false } => padded(Source::PercentRounded, Pad::None),
    }
}

/// The field whose code `matches`.
pub fn find(matches: &dyn Fn(Code) -> bool) -> Option<Field> {
    use Field::*;
    let padded = [Pad::Zero, Pad::Space, Pad::None]
        .into_iter()
        .flat_map(|pad| [Hour24, Hour12, Minute, Second, Day, Month].map(|field| field(pad)));
    let measured = [true, false]
        .into_iter()
        .flat_map(|tenths| [Temperature { tenths }, Fahrenheit { tenths }, Humidity { tenths }]);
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

/// The most characters that a [`Code::Number`] usually takes, and that it ever can.
pub fn digits(code: u8) -> [usize; 2] {
    match Source::from_byte(code & number::SOURCE) {
        Some(Source::Year) if code & number::CENTURY != 0 => [4, 4],
        Some(Source::DegreeTenths | Source::PercentTenths) => [1, 1],
        Some(
            Source::Degrees | Source::DegreesRounded | Source::Percent | Source::PercentRounded,
        ) => [2, 4],
        Some(Source::Count) if code & number::ZERO_PADDED == 0 => [2, 5],
        _ => [2, 2],
    }
}

/// Whether a [`Code::Number`] is part of a countdown.
pub fn is_count(code: u8) -> bool {
    code & number::SOURCE == Source::Count as u8
}

/// A countdown, and the codes of the numbers that it shows, between which go colons.
pub fn encode_countdown(countdown: message::Countdown) -> (Countdown, &'static [u8]) {
    const COUNT: u8 = Source::Count as u8;
    const MINUTES: u8 = COUNT | number::ZERO_PADDED;
    let (count, day, minute, numbers): (_, _, _, &[u8]) = match countdown {
        message::Countdown::DaysUntil(day) => (Count::DaysUntil, Some(day), 0, &[COUNT]),
        message::Countdown::DaysSince(day) => (Count::DaysSince, Some(day), 0, &[COUNT]),
        message::Countdown::TimeUntil(day, minute) => {
            (Count::HoursUntil, day, minute, &[COUNT, MINUTES, MINUTES | number::SECONDS])
        }
    };
    (
        Countdown {
            count: count as u8,
            date: day.map(encode_day).unwrap_or_default(),
            minute: minute.into(),
        },
        numbers,
    )
}

pub fn decode_countdown(
    Countdown { count, date, minute }: Countdown,
) -> Option<message::Countdown> {
    let day = Day::new(
        (date.year != Date::YEARLY).then_some(2000 + i16::from(date.year)),
        date.month as i8,
        date.day as i8,
    );
    Some(match Count::from_byte(count)? {
        Count::DaysUntil => message::Countdown::DaysUntil(day?),
        Count::DaysSince => message::Countdown::DaysSince(day?),
        Count::HoursUntil => message::Countdown::TimeUntil(day, minute.get().min(MINUTES_PER_DAY)),
    })
}

pub fn encode_day(Day { year, month, day }: Day) -> Date {
    Date {
        day: day as u8,
        month: month as u8,
        year: year.map_or(Date::YEARLY, |year| (year - 2000) as u8),
    }
}
