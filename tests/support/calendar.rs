//! The sign's local time against the time zone database, on the simulated board and the real image.

use super::faults::{LCD, push};
use jiff::tz::TimeZone;
use jiff::{SignedDuration, Timestamp, civil::Date, civil::Weekday, civil::date};
use led_sign::Bridge;
use led_sign::testing::sign::player;
use std::time::Duration;

/// A show's list of clock changes starts with the year of its push.
pub fn next_year() -> i16 {
    TimeZone::UTC.to_datetime(Timestamp::now()).year() + 1
}

/// The European Union changes its clocks at 01:00 UTC on this day of March and of October.
pub fn last_sunday(month: i8) -> Date {
    date(next_year(), month, 1).nth_weekday_of_month(-1, Weekday::Sunday).unwrap()
}

/// Stores a show for a zone in the Nano's own EEPROM, and gives the board UTC on both sides of each
/// change for 20 years. Returns how many changes there were.
pub fn assert_follows(bridge: &mut Bridge, name: &str) -> usize {
    push(bridge, &format!("{LCD}\n[locale]\ntimezone = '{name}'"), "{effect=static} {time}")
        .unwrap();
    player::settled_status(bridge).unwrap();
    let (zone, now) = (TimeZone::get(name).unwrap(), Timestamp::now());
    let start = now.round(jiff::Unit::Minute).unwrap();
    let end = start + SignedDuration::from_hours(20 * 366 * 24);
    let changes = zone.following(start).map(|change| change.timestamp());
    let changes: Vec<_> = changes.take_while(|&change| change < end).collect();
    let sides = changes.iter().flat_map(|&at| [at - SignedDuration::from_secs(2), at]);
    // Starting at the end, as a sign does that has been off for years.
    for moment in [end, start].into_iter().chain(sides) {
        player::set_time(bridge, TimeZone::UTC.to_datetime(moment)).unwrap();
        bridge.sleep(Duration::from_millis(20));
        let shown = player::time_of(&bridge.status().unwrap());
        assert_eq!(shown, Some(zone.to_datetime(moment)), "{name} at {moment}");
    }
    changes.len()
}
