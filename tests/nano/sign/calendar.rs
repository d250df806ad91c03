//! Clock changes with no PC.

use super::fields::{await_text, ds1307, restart_with};
use super::{LCD, sign_with, text};
use crate::harness::{Shared, connect};
use crate::support::calendar::{assert_follows, last_sunday};
use crate::{bench_of, nano_on};
use std::time::Duration;

/// Two seconds before the change in a month, the sign says `before`, and then `after`.
fn assert_crosses(month: i8, message: &str, [before, after]: [&str; 2]) {
    let profile = format!("{LCD}\n[clock]\n[locale]\ntimezone = 'Europe/Madrid'");
    let nano = sign_with(&profile, &format!("{{effect=static hold=250ms}}\n{message}"));
    let mut nano = nano.lock();
    restart_with(&mut nano, ds1307(last_sunday(month).at(0, 59, 58, 0)));
    nano.run_for(Duration::from_millis(1950));
    assert_eq!(text(&mut nano), before);
    await_text(&mut nano, 1, after);
}

#[test]
fn the_clock_jumps_forward_in_spring_and_back_in_autumn() {
    assert_crosses(3, "{time:%T} {time-until=4:00}", ["01:59:59 1:00:01", "03:00:00 1:00:00"]);
    assert_crosses(10, "{time:%T} {time-until=4:00}", ["02:59:59 2:00:01", "02:00:00 2:00:00"]);
}

#[test]
fn a_schedule_loses_its_part_in_the_skipped_hour_and_has_it_twice_in_the_repeated_one() {
    assert_crosses(3, "{to=2:30} Old\n{from=2:00 to=2:45} Lost\n{from=2:30} New", ["Old", "New"]);
    assert_crosses(10, "{from=2:00 to=2:30} Again\n{from=2:30} Late", ["Late", "Again"]);
}

#[test]
fn unusual_zones_are_followed_for_20_years() {
    let mut bridge = connect(&Shared::new(nano_on(bench_of(LCD))));
    // Half an hour's step; a quarter-hour offset; changes at midnight, in the south.
    for name in ["Australia/Lord_Howe", "Pacific/Chatham", "America/Santiago"] {
        assert!(assert_follows(&mut bridge, name) >= 40, "{name}");
    }
}
