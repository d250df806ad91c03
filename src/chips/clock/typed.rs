//! Times as people type them.

use super::check_time;
use crate::{Error, Result};
use jiff::civil::{Date, DateTime, Time};
use jiff::{Timestamp, ZonedDateTime};

const FORMS: &str = "write it as `2026-03-01 14:05`, `2026-03-01T14:05:09+01:00` or `14:05`";

/// The time that a clock in the zone of `now` should show, which a clock chip can hold.
///
/// A time with an offset is moved into that zone, and a time alone is on the day of `now`.
pub fn parse_time(text: &str, now: &ZonedDateTime) -> Result<DateTime> {
    let text = text.split_whitespace().collect::<Vec<_>>().join(" ");
    let instant = text.replace(" +", "+").replace(" -", "-").parse::<Timestamp>();
    let time = if let Ok(instant) = instant {
        now.time_zone().to_datetime(instant)
    } else if let Some(time) = time_of_day(&text) {
        now.date().to_datetime(time)
    } else {
        date_and_time(&text)?
    };
    let time = time.with().subsec_nanosecond(0).build().unwrap_or(time);
    check_time(time).map(|()| time)
}

fn date_and_time(text: &str) -> Result<DateTime> {
    let refuse = |why: &str| Error::input(format!("`{text}` {why}")).next(FORMS);
    let (date, time) = text.split_once([' ', 'T', 't']).unwrap_or((text, ""));
    let fields: Vec<&str> = date.split(['-', '/', '.']).collect();
    let numbers: Option<Vec<i16>> = fields.iter().map(|field| field.parse().ok()).collect();
    match numbers.as_deref() {
        Some([_, _, _]) if fields[0].len() < 4 => {
            Err(refuse("is ambiguous, because countries order the day and the month differently"))
        }
        Some(&[year, month, day]) => {
            let small = |number: i16| i8::try_from(number).unwrap_or(0);
            let date = Date::new(year, small(month), small(day))
                .map_err(|_| refuse("has a date that is not in the calendar"))?;
            Ok(date
                .to_datetime(time_of_day(time).ok_or_else(|| refuse("has no valid time of day"))?))
        }
        // ISO 8601 without separators, as in 20260301T140509.
        _ => text.parse().ok().filter(|_| !time.is_empty()).ok_or_else(|| refuse("is not a time")),
    }
}

fn time_of_day(text: &str) -> Option<Time> {
    let text = text.replace(' ', "").replace(',', ".");
    let formats = ["%H:%M", "%H:%M:%S%.f", "%I:%M%p", "%I:%M:%S%p", "%I%p"];
    formats.into_iter().find_map(|format| Time::strptime(format, &text).ok())
}

#[cfg(test)]
mod tests {
    use super::*;
    use jiff::tz::{Offset, TimeZone};

    fn parse(text: &str) -> Result<DateTime> {
        let zone = TimeZone::fixed(Offset::constant(2));
        let now = "2026-06-30T23:30:00Z".parse::<Timestamp>().unwrap().to_zoned_datetime(zone);
        parse_time(text, &now)
    }

    #[test]
    fn usual_spellings_give_the_local_time() {
        for (text, expected) in [
            ("2026-03-01 14:05", "2026-03-01T14:05:00"),
            (" 2026/3/1  2:05 pm", "2026-03-01T14:05:00"),
            ("2026-03-01T14:05:09.75", "2026-03-01T14:05:09"),
            ("20260301T140509", "2026-03-01T14:05:09"),
            ("2026-03-01T23:05:09Z", "2026-03-02T01:05:09"),
            ("2026-03-01 14:05:09 -0500", "2026-03-01T21:05:09"),
            ("9:05", "2026-07-01T09:05:00"),
            ("12:30 AM", "2026-07-01T00:30:00"),
        ] {
            assert_eq!(parse(text).unwrap().to_string(), expected, "{text}");
        }
    }

    #[test]
    fn doubtful_and_impossible_times_are_refused_with_the_reason() {
        for (text, reason) in [
            ("03/04/2026", "ambiguous"),
            ("03.04.26 14:05", "ambiguous"),
            ("2026-02-29 12:00", "calendar"),
            ("2026-03-01", "time of day"),
            ("2026-03-01 25:00", "time of day"),
            ("1999-12-31 23:59", "2000 to 2099"),
            ("2099-12-31T23:00Z", "2000 to 2099"),
            ("14:05+01:00", "not a time"),
            ("1405", "not a time"),
            ("", "not a time"),
        ] {
            let error = parse(text).unwrap_err().to_string();
            assert!(error.contains(reason), "{text}: {error}");
        }
    }
}
