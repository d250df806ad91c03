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
    let time = if let Some(instant) = instant(&text, now) {
        now.time_zone().to_datetime(instant)
    } else if let Some(time) = time_of_day(&text) {
        now.date().to_datetime(time)
    } else {
        date_and_time(&text)?
    };
    let time = time.with().subsec_nanosecond(0).build().unwrap_or(time);
    check_time(time).map(|()| time)
}

/// The same as a moment. Only an offset tells the second of a repeated hour from the first, and a time
/// that is skipped counts from before the change.
pub fn parse_moment(text: &str, now: &ZonedDateTime) -> Result<ZonedDateTime> {
    let (time, zone) = (parse_time(text, now)?, now.time_zone().clone());
    match instant(text.trim(), now) {
        Some(instant) => Ok(instant.to_zoned_datetime(zone)),
        None => time
            .to_zoned_datetime(zone)
            .map_err(|error| Error::input(error.to_string()).next(FORMS)),
    }
}

/// The moment that a text names by itself, whatever the zone.
fn instant(text: &str, now: &ZonedDateTime) -> Option<Timestamp> {
    let text = text.replace(" +", "+").replace(" -", "-");
    // A date such as 2026-03 could pass for a time and its offset.
    let today = || {
        format!("{}T{}", now.date(), text.trim_start_matches('T'))
            .parse()
            .ok()
            .filter(|_| text.contains(':'))
    };
    if text.eq_ignore_ascii_case("now") {
        Some(now.timestamp())
    } else {
        text.parse().ok().or_else(today)
    }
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
            let time = if time.is_empty() { Some(Time::MIN) } else { time_of_day(time) };
            let whole = time.map(|time| date.to_datetime(time)).or(text.parse().ok());
            whole.ok_or_else(|| refuse("has no valid time of day"))
        }
        // ISO 8601 without separators, as in 20260301T140509.
        _ => text.parse().ok().ok_or_else(|| refuse("is not a time")),
    }
}

fn time_of_day(text: &str) -> Option<Time> {
    let text = text.replace(' ', "").replace(',', ".");
    // ISO 8601's other forms, such as T14:05 and 140509. A short number could be anything.
    let iso = || {
        let digits = text.trim_start_matches(['T', 't']);
        // Six digits alone could also be a year and a month.
        format!("T{digits}")
            .parse()
            .ok()
            .filter(|_| text.len() >= 5 && !digits.contains(['-', '/', 'T', 't']))
    };
    let formats = ["%H:%M", "%H:%M:%S%.f", "%I:%M%p", "%I:%M:%S%p", "%I%p"];
    formats.into_iter().find_map(|format| Time::strptime(format, &text).ok()).or_else(iso)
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
            ("2026-03-01", "2026-03-01T00:00:00"),
            ("20260301", "2026-03-01T00:00:00"),
            ("2026-03-01T14", "2026-03-01T14:00:00"),
            ("2026-03-01T14:05[Europe/Madrid]", "2026-03-01T14:05:00"),
            ("14:05+01:00", "2026-07-01T15:05:00"),
            ("T14:05", "2026-07-01T14:05:00"),
            ("140509", "2026-07-01T14:05:09"),
            ("now", "2026-07-01T01:30:00"),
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
            ("2026-03-01 25:00", "time of day"),
            ("1999-12-31 23:59", "2000 to 2099"),
            ("2099-12-31T23:00Z", "2000 to 2099"),
            ("1405", "not a time"),
            ("", "not a time"),
        ] {
            let error = parse(text).unwrap_err().to_string();
            assert!(error.contains(reason), "{text}: {error}");
        }
    }
}
