//! Time, schedules, variables and the DHT22, filled in on the Nano.

use super::{Camera, LCD, connect, push, sign_with, text};
use crate::harness::{Nano, Shared};
use crate::nano_on;
use jiff::civil::{DateTime, datetime};
use led_sign::testing::sign::{player, variables};
use led_sign::testing::sim::Chip;
use led_sign::testing::sim::models::memory::{Ds1307, Ds3231};
use led_sign::testing::sim::models::peripherals::{Dht22, Dht22Fault};
use std::time::Duration;

#[track_caller]
pub fn await_text(nano: &mut Nano, limit_s: u64, expected: &str) {
    for _ in 0..20 * limit_s {
        nano.run_for(Duration::from_millis(50));
        if text(nano) == expected {
            return;
        }
    }
    panic!("`{}` is not `{expected}`", text(nano));
}

/// Replaces the clock chip, and cuts the power.
pub fn restart_with(nano: &mut Nano, clock: impl FnOnce(Duration) -> Box<dyn Chip>) {
    let clock = clock(nano.now());
    nano.bench().retain(|chip| !chip.name().ends_with("@0x68"));
    nano.bench().attach(clock);
    nano.power_cycle();
}

pub fn ds1307(time: DateTime) -> impl FnOnce(Duration) -> Box<dyn Chip> {
    move |now| Box::new(Ds1307::running(time, now))
}

#[test]
fn the_ds1307s_time_turns_over_at_midnight_with_no_pc() {
    let nano =
        sign_with(&format!("{LCD}\n[clock]"), "{effect=static hold=1m} {date:%a %d/%m} {time}");
    let mut nano = nano.lock();
    restart_with(&mut nano, ds1307(datetime(2026, 12, 31, 23, 59, 58, 0)));
    nano.run_for(Duration::from_millis(1950));
    assert_eq!(text(&mut nano), "Thu 31/12 23:59");
    await_text(&mut nano, 1, "Fri 01/01 00:00");
}

#[test]
fn a_scheduled_message_starts_and_stops_on_time_with_no_pc() {
    let message = "{effect=static hold=250ms} Closed\n---\n{effect=static hold=10m days=mon from=11:30 to=14:00} Soup";
    let nano = sign_with(&format!("{LCD}\n[clock]"), message);
    let mut nano = nano.lock();
    // 2 March 2026 is a Monday.
    for (time, before, after) in [
        (datetime(2026, 3, 2, 11, 29, 58, 0), "Closed", "Soup"),
        (datetime(2026, 3, 2, 13, 59, 58, 0), "Soup", "Closed"),
    ] {
        restart_with(&mut nano, ds1307(time));
        nano.run_for(Duration::from_millis(1950));
        assert_eq!(text(&mut nano), before);
        await_text(&mut nano, 1, after);
    }
}

#[test]
fn a_clock_that_is_halted_has_lost_its_time_or_is_absent_shows_dashes() {
    let message = "{effect=static} {time} {date:%a %Y}";
    let noon = datetime(2026, 3, 1, 12, 0, 0, 0);
    let nano = sign_with(&format!("{LCD}\n[clock]"), message);
    restart_with(&mut nano.lock(), |_| Box::new(Ds1307::default()));
    await_text(&mut nano.lock(), 1, "--:-- -- ----");

    let nano = sign_with(&format!("{LCD}\n[clock]\nchip = 'ds3231'"), message);
    let mut nano = nano.lock();
    restart_with(&mut nano, |now| Box::new(Ds3231::new(now)));
    await_text(&mut nano, 1, "--:-- -- ----");
    restart_with(&mut nano, |now| Box::new(Ds3231::running(noon, now)));
    await_text(&mut nano, 1, "12:00 Sun 2026");
    nano.bench().retain(|chip| !chip.name().ends_with("@0x68"));
    await_text(&mut nano, 1, "--:-- -- ----");
}

#[test]
fn a_clock_in_twelve_hour_mode_is_read_right() {
    let nano = sign_with(&format!("{LCD}\n[clock]"), "{effect=static} {time}");
    for (hours_register, shown) in [(0x52, "00:10"), (0x72, "12:10"), (0x71, "23:10")] {
        use led_sign_protocol::op::Op;
        let write = [
            Op::I2cStart { address: 0xD0, khz: 100 },
            Op::I2cWrite { data: &[0, 0, 0x10, hours_register] },
            Op::I2cStop {},
        ];
        connect(&nano).run(write).unwrap();
        await_text(&mut nano.lock(), 1, shown);
    }
}

#[test]
fn with_no_clock_chip_the_nano_counts_until_the_power_is_cut() {
    let nano = sign_with(LCD, "{effect=static} {date} {time}");
    for (time, shown) in [
        (datetime(2028, 2, 28, 23, 59, 59, 0), "2028-02-29 00:00"),
        (datetime(2027, 2, 28, 23, 59, 59, 0), "2027-03-01 00:00"),
        (datetime(2026, 8, 31, 23, 59, 59, 0), "2026-09-01 00:00"),
    ] {
        player::set_time(&mut connect(&nano), time).unwrap();
        await_text(&mut nano.lock(), 2, shown);
    }
    nano.lock().power_cycle();
    await_text(&mut nano.lock(), 1, "---------- --:--");
}

#[test]
fn every_third_pass_has_the_extra_line() {
    let nano = sign_with(LCD, "{effect=static hold=100ms}\na\nb\n{every=3} c");
    let mut nano = nano.lock();
    nano.power_cycle();
    let camera = Camera::on(&mut nano);
    nano.run_for(Duration::from_millis(1800));
    let seen: String = camera.frames().iter().map(|(rows, _)| rows[0].trim()).collect();
    assert!(seen.starts_with("abcabababcabab"), "{seen}");
}

#[test]
fn set_changes_a_resting_line_with_no_write_and_no_restart() {
    let nano =
        sign_with(LCD, "{effect=static hold=50ms} first\n{effect=static hold=10m} Soup: {$soup}");
    await_text(&mut nano.lock(), 1, "Soup: --");
    let (writes, camera) = {
        let mut nano = nano.lock();
        (nano.counters().eeprom_writes, Camera::on(&mut nano))
    };
    variables::set(&mut connect(&nano), &[("soup".into(), "Leek".into())]).unwrap();
    await_text(&mut nano.lock(), 1, "Soup: Leek");
    assert_eq!(nano.lock().counters().eeprom_writes, writes);
    assert!(camera.frames().iter().all(|(rows, _)| rows[0].contains("Soup")));
}

#[test]
fn the_dht22_shows_below_zero_and_gives_dashes_when_it_fails() {
    let nano = sign_with(&format!("{LCD}\n[dht22]"), "{effect=static} {temp} {temp:0} {humidity}");
    let mut nano = nano.lock();
    fn sensor(nano: &mut Nano) -> &mut Dht22 {
        nano.bench().find().unwrap()
    }
    for (tenths, humidity, shown) in
        [(351, 652, "35.1 35 65.2"), (-101, 1000, "-10.1 -10 100.0"), (-4, 5, "-0.4 0 0.5")]
    {
        sensor(&mut nano).set(tenths, humidity);
        await_text(&mut nano, 7, shown);
    }
    for fault in [Dht22Fault::Checksum, Dht22Fault::Absent] {
        sensor(&mut nano).fault = Some(fault);
        await_text(&mut nano, 3, "--.- -- --.-");
        sensor(&mut nano).fault = None;
        await_text(&mut nano, 7, "-0.4 0 0.5");
    }
}

#[test]
fn a_measurement_from_before_the_show_began_is_never_shown() {
    let profile = format!("{LCD}\n[dht22]");
    let nano = Shared::new(nano_on(crate::bench_of(&profile)));
    nano.lock().run_for(Duration::from_secs(3));
    nano.lock().bench().find::<Dht22>().unwrap().set(50, 500);
    let camera = Camera::on(&mut nano.lock());
    push(&mut connect(&nano), &profile, "{effect=static} {temp}").unwrap();
    await_text(&mut nano.lock(), 6, "5.0");
    assert!(camera.frames().iter().all(|(rows, _)| !rows[0].contains("21.5")));
}

#[test]
fn reading_the_dht22_does_not_stall_a_scroll() {
    super::assert_plays_as_previewed(
        "[dht22]",
        "{speed=5} This line scrolls for longer than two readings of the sensor take",
        2,
    );
}

#[test]
fn a_value_that_is_scrolling_in_is_finished_before_the_new_one_shows() {
    let nano = sign_with(LCD, "{speed=50ms} {$a} {$price}");
    let set = |name: &str, value: &str| {
        variables::set(&mut connect(&nano), &[(name.into(), value.into())]).unwrap()
    };
    set("price", "1234567890.50");
    await_text(&mut nano.lock(), 5, "-- 123");
    set("a", "moved");
    set("price", "9.99");
    await_text(&mut nano.lock(), 1, "-- 1234567890.50");
    await_text(&mut nano.lock(), 3, "moved 9.99");
}
