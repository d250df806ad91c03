//! The clock changes of a time zone, as the firmware is told them.

use crate::{Error, Result};
use jiff::tz::{Offset, TimeZone};
use jiff::{Timestamp, civil::Date};
use led_sign_protocol::bytes::Bytes;
use led_sign_protocol::show::Change;
use std::ops::Range;

const UNIT_SECONDS: i32 = 60 * Change::UNIT_MINUTES as i32;
/// The first year that the sign's clock cannot reach.
pub const END_YEAR: i16 = 2100;

/// The number by which the firmware knows a day.
pub fn day_number(date: Date) -> u16 {
    (date.duration_since(Date::constant(1999, 12, 31)).as_hours() / 24) as u16
}

/// An offset in the firmware's unit, if it is a whole number of them.
pub fn quarters(offset: Offset) -> Option<i8> {
    (offset.seconds() % UNIT_SECONDS == 0).then_some((offset.seconds() / UNIT_SECONDS) as i8)
}

/// The year that it is.
pub fn this_year() -> i16 {
    Offset::UTC.to_datetime(Timestamp::now()).year()
}

/// The list that holds for these years.
pub fn changes(zone: &TimeZone, years: Range<i16>) -> Result<Vec<u8>> {
    let odd = || {
        Error::input(
            "the time zone has an offset or a change that is not a whole quarter of an hour",
        )
        .next("name a zone that is in use today")
    };
    let new_year = |year: i16| {
        Offset::UTC
            .to_timestamp(Date::constant(year.clamp(2000, END_YEAR), 1, 1).into())
            .unwrap_or(Timestamp::MAX)
    };
    // The local year may start a day before that of UTC, and end a day after.
    let day = jiff::SignedDuration::from_hours(24);
    let (start, end) =
        (new_year(years.start) - day, new_year(END_YEAR).min(new_year(years.end) + day));
    let mut last =
        Change { day: 1.into(), time: 0, offset: quarters(zone.to_offset(start)).ok_or_else(odd)? };
    let mut list = last.as_bytes().to_vec();
    for transition in zone.following(start).take_while(|transition| transition.timestamp() < end) {
        let (offset, at) = (
            quarters(transition.offset()).ok_or_else(odd)?,
            Offset::UTC.to_datetime(transition.timestamp()),
        );
        // A few zones once changed at a minute past the hour, which is near enough.
        let time = (i32::from(at.hour()) * 3600 + i32::from(at.minute()) * 60) / UNIT_SECONDS;
        if offset != last.offset {
            last = Change { day: day_number(at.date()).max(1).into(), time: time as u8, offset };
            list.extend(last.as_bytes());
        }
    }
    list.extend([0; 2]);
    Ok(list)
}

/// Whether the zone changes its clocks in the next year.
pub fn has_daylight_saving(zone: &TimeZone) -> bool {
    let now = Timestamp::now();
    let mut soon = zone
        .following(now)
        .take_while(|change| change.timestamp().duration_since(now).as_hours() < 366 * 24);
    soon.any(|change| change.offset() != zone.to_offset(now))
}
