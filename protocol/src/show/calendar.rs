//! Dates, clock changes and countdowns. Days are numbered from 1, which is 1 January 2000.

use crate::bytes::U16;

/// The minutes in a day.
pub const MINUTES_PER_DAY: u16 = 24 * 60;

record! {
    /// A day of the calendar.
    Date {
        /// 1 to 31.
        day: u8,
        /// 1 to 12.
        month: u8,
        /// Years since 2000, or [`Date::YEARLY`].
        year: u8,
    }
}

impl Date {
    /// The year of a date that comes every year.
    pub const YEARLY: u8 = u8::MAX;

    /// A number that orders the days of any year.
    #[inline(always)]
    pub const fn in_year(self) -> u16 {
        u16::from_le_bytes([self.day, self.month])
    }
}

record! {
    /// From this moment of UTC on, local time has this offset. A list of them is in order, starts
    /// with day 1, and ends with day 0.
    Change {
        /// The day's number.
        day: U16,
        /// The time of that day, in units of [`Change::UNIT_MINUTES`].
        time: u8,
        /// How far local time is then ahead of UTC, in the same unit.
        offset: i8,
    }
}

impl Change {
    /// Every zone's offsets and changes are whole quarters of an hour.
    pub const UNIT_MINUTES: u8 = 15;
}

record! {
    /// Some days, both ends included. A list of them ends with a 0 in place of a kind.
    DateRange {
        /// [`DateRange::ONCE`] or [`DateRange::YEARLY`].
        kind: u8,
        /// The first day.
        first: U16,
        /// The last. In a yearly range it may lie before the first, and so in the next year.
        last: U16,
    }
}

impl DateRange {
    /// Its ends are the days' numbers.
    pub const ONCE: u8 = 1;
    /// Its ends are places [in the year](Date::in_year).
    pub const YEARLY: u8 = 2;
}

byte_enum! {
    /// What a [`Countdown`] counts.
    Count {
        /// The days until its date.
        DaysUntil = 0,
        /// The days since its date.
        DaysSince = 1,
        /// The hours until its time.
        HoursUntil = 2,
    }
}

record! {
    /// Counts to or from a moment of local time, for the numbers that follow it in the line.
    Countdown {
        /// A [`Count`].
        count: u8,
        /// The day, or all zeros for today.
        date: Date,
        /// The minute of that day.
        minute: U16,
    }
}
