//! The time that a board has lost, and `hold`, on the simulated bench.

use crate::support::{Sandbox, background::Background};
use jiff::{Timestamp, civil::DateTime, tz::TimeZone};
use serde_json::Value;

const LCD: &str = "[display]\nkind = 'hd44780'\n";

fn without_chip(profile: &str) -> Sandbox {
    let user = Sandbox::sim().with_profile(profile);
    user.ok("sim detach 0x68");
    user.write("message.txt", "{effect=static} {time}");
    user.ok("push -q message.txt");
    user.ok("sim power-cycle");
    user
}

fn this_minute() -> DateTime {
    TimeZone::UTC
        .to_datetime(Timestamp::now())
        .with()
        .second(0)
        .subsec_nanosecond(0)
        .build()
        .unwrap()
}

#[test]
fn a_command_gives_the_board_the_time_that_it_has_lost() {
    for command in ["info", "brightness 2", "i2c scan", "eeprom dump --chip internal --length 1"] {
        let (user, began) = (without_chip(LCD), this_minute());
        user.ok(command);
        let time: DateTime = user.json("clock get")["time"].as_str().unwrap().parse().unwrap();
        assert!(time >= began, "{command}: {time}");
    }
}

#[test]
fn a_raw_transfer_spends_no_request_on_a_board_that_answers_at_once() {
    let user = without_chip(LCD);
    user.ok("i2c get 0x50");
    user.fails("clock get", 4, &["was not set"]);
}

#[test]
fn a_time_that_the_user_set_stays() {
    let user = without_chip(LCD);
    user.ok("clock set 2001-02-03T04:05");
    assert!(user.json("info")["time"].as_str().unwrap().starts_with("2001-02-03T04:05"));
}

#[test]
fn clock_get_reports_that_the_time_was_lost_before_it_gives_it() {
    let user = without_chip(LCD);
    user.fails("clock get", 4, &["was not set", "has the PC's time now"]);
    assert_eq!(user.json("clock get")["chip"], "nano");
}

#[test]
fn a_missing_clock_chip_is_not_hidden_by_the_pcs_time() {
    let user = without_chip(&format!("{LCD}[clock]"));
    assert_eq!(user.json("info")["time"], Value::Null);
    user.ok("show '{time}'");
    assert_eq!(user.json("info")["time"], Value::Null);
}

#[test]
fn hold_waits_on_a_simulated_bench_and_leaves_it_to_others() {
    let user = Sandbox::sim();
    let mut hold = Background::start(user.command("--json hold"));
    assert_eq!(hold.first_line(), "{\"port\":\"sim\"}\n");
    assert_eq!(user.ok("pin write D2 high").stderr, "");
    assert!(hold.is_running());
}

#[cfg(unix)]
#[test]
fn hold_names_a_port_that_is_not_there() {
    Sandbox::on("./unplugged").fails("hold", 3, &["cannot open ./unplugged", "led-sign ports"]);
}
