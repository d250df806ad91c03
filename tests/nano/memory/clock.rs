use crate::{harness::Line, nano_on};
use led_sign::Bridge;
use led_sign::testing::chips::clock::{Rtc, State};
use led_sign::testing::{profile::Clock, sim::Bench, sim::models::memory::Ds3231};
use std::time::Duration;

#[test]
fn a_new_ds3231_has_lost_the_time_until_it_is_set_and_then_counts_from_that_moment() {
    let mut bench = Bench::default();
    bench.attach(Box::new(Ds3231::new(Duration::ZERO)));
    let bridge = &mut Bridge::over(Box::new(Line::new(nano_on(bench))), u32::MAX).unwrap();
    let rtc = Rtc::find(bridge, None, 400).unwrap();
    assert_eq!((rtc.chip(), rtc.get(bridge).unwrap().state), (Clock::Ds3231, State::Lost));

    rtc.set(bridge, "2027-12-31T23:59:59".parse().unwrap()).unwrap();
    for (millis, expected) in [(900, "2027-12-31T23:59:59"), (100, "2028-01-01T00:00:00")] {
        bridge.sleep(Duration::from_millis(millis));
        let reading = rtc.get(bridge).unwrap();
        assert_eq!((reading.state, reading.shown), (State::Running, expected.parse().ok()));
    }
}
