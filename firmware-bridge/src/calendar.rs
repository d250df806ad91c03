//! Arithmetic on the days of the years 2000 to 2099, which are numbered from 1.

use crate::math::{product, remainder, times};
use led_sign_protocol::report::Time;
use led_sign_protocol::show::{Change, Date, MINUTES_PER_DAY};

state! {
    /// A minute of a day.
    #[derive(Clone, Copy, PartialEq)]
    pub struct Moment {
        pub day: u16,
        pub minute: u16,
    }
}

impl Moment {
    pub fn of(time: &Time) -> Self {
        Self {
            day: day_number(time.day, time.month, time.year),
            minute: product(time.hour, 60) + u16::from(time.minute),
        }
    }

    #[inline(never)]
    pub fn is_before(self, other: Self) -> bool {
        self.day < other.day || self.day == other.day && self.minute < other.minute
    }

    /// So many quarters of an hour later, which make less than a day.
    #[inline(never)]
    pub fn shifted(self, quarters: i8) -> Self {
        let minute = self.minute.wrapping_add(times(quarters as u16, Change::UNIT_MINUTES));
        if minute < MINUTES_PER_DAY {
            Self { minute, ..self }
        } else if quarters < 0 {
            Self { day: self.day.wrapping_sub(1), minute: minute.wrapping_add(MINUTES_PER_DAY) }
        } else {
            Self { day: self.day.wrapping_add(1), minute: minute - MINUTES_PER_DAY }
        }
    }
}

/// 0 is Monday. Worked out here, since the chips' weekday register has no fixed meaning.
#[inline(never)]
pub fn weekday(day: u16) -> u8 {
    // 1 January 2000 was a Saturday.
    (day.wrapping_add(4) % 7) as u8
}

#[inline(never)]
pub fn days_in_month(month: u8, year: u8) -> u8 {
    match month {
        2 => 28 + u8::from(year.is_multiple_of(4)),
        // Long and short months alternate, and start again at August.
        _ => 30 + ((month ^ month >> 3) & 1),
    }
}

#[inline(never)]
pub fn day_number(day: u8, mut month: u8, year: u8) -> u16 {
    let leap_days = year.wrapping_add(3) / 4;
    let mut days = times(365, year).wrapping_add(day.wrapping_add(leap_days).into());
    while month > 1 {
        month -= 1;
        days = days.wrapping_add(days_in_month(month, year).into());
    }
    days
}

#[inline(never)]
pub fn date_of(number: u16) -> Date {
    const DAYS_IN_FOUR_YEARS: u16 = 4 * 365 + 1;
    let before = number.wrapping_sub(1);
    let (mut year, mut month) = (((before / DAYS_IN_FOUR_YEARS) as u8).wrapping_mul(4), 1);
    let mut left = remainder(before, DAYS_IN_FOUR_YEARS);
    while let Some(rest) = left.checked_sub(days_in_month(month, year).into()) {
        (left, month) = (rest, month + 1);
        if month > 12 {
            (year, month) = (year.wrapping_add(1), 1);
        }
    }
    Date { day: left as u8 + 1, month, year }
}
