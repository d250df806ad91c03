//! The numbers behind `{days-until}`, `{days-since}` and `{time-until}`.

use super::{Context, fields::UNKNOWN, local_time::LocalTime, local_time::Zone};
use crate::Board;
use crate::calendar::{Moment, day_number, days_in_month};
use crate::math::{remainder, times, word};
use led_sign_protocol::show::{Count, Date, MINUTES_PER_DAY};

plain_state! {
    /// What the last countdown of a line gave.
    pub struct Counter {
        /// The days, or the hours.
        pub count: u16,
        /// The minutes and seconds that hours leave over, or `u8::MAX`.
        pub remainder: [u8; 2],
        /// At the time that is counted to.
        zone: Zone,
    }
}

impl Counter {
    /// Works out the [`Countdown`](led_sign_protocol::show::Countdown) at the show's cursor.
    #[inline(never)]
    pub fn count(&mut self, board: &mut impl Board, context: &mut Context) {
        let Context { show, local, .. } = context;
        (self.count, self.remainder) = (UNKNOWN, [u8::MAX; 2]);
        let Some(count) = Count::from_byte(show.next(board)).filter(|_| local.is_known()) else {
            return;
        };
        let (day, month, year) = (show.next(board), show.next(board), show.next(board));
        let day = day_of(day, month, year, local, count == Count::DaysSince);
        if count == Count::HoursUntil {
            let target = Moment { day, minute: show.next_word(board) };
            // The clocks may change before then.
            self.zone = local.zone;
            self.zone.advance(board, show, target, true);
            self.count_hours(
                target.shifted(local.zone.offset.wrapping_sub(self.zone.offset)),
                local,
            );
        } else if (day < local.now.day) == (count == Count::DaysSince) {
            self.count = day.abs_diff(local.now.day);
        } else {
            self.count = 0;
        }
    }

    #[inline(never)]
    fn count_hours(&mut self, target: Moment, local: &LocalTime) {
        (self.count, self.remainder) = (0, [0; 2]);
        if !local.now.is_before(target) {
            return;
        }
        let mut days = target.day.wrapping_sub(local.now.day);
        let mut minutes = target.minute.wrapping_sub(local.now.minute);
        if local.time.second != 0 {
            (minutes, self.remainder[1]) =
                (minutes.wrapping_sub(1), 60_u8.wrapping_sub(local.time.second));
        }
        if minutes >= MINUTES_PER_DAY {
            (days, minutes) = (days.wrapping_sub(1), minutes.wrapping_add(MINUTES_PER_DAY));
        }
        self.remainder[0] = remainder(minutes, 60) as u8;
        self.count = if days < UNKNOWN / 24 { times(days, 24) + minutes / 60 } else { UNKNOWN };
    }
}

/// The number of a date. One with no year is its next, or last, from today on.
#[inline(never)]
fn day_of(day: u8, month: u8, mut year: u8, local: &LocalTime, is_past: bool) -> u16 {
    if month == 0 {
        return local.now.day;
    }
    if year == Date::YEARLY {
        let step = if is_past { u8::MAX } else { 1 };
        let (date, today) = (word(day, month), word(local.time.day, local.time.month));
        year = local.time.year;
        if date != today && (date < today) != is_past {
            year = year.wrapping_add(step);
        }
        while day > days_in_month(month, year) && !year.is_multiple_of(4) {
            year = year.wrapping_add(step);
        }
    }
    day_number(day, month, year)
}
