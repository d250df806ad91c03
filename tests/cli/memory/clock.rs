use crate::support::Sandbox;
use jiff::{SignedDuration, Timestamp, civil::DateTime, tz::TimeZone};
use led_sign::Bridge;
use led_sign::testing::{profile::Profile, sim::SavedBench};
use led_sign_protocol::op::Op;
use serde_json::json;

fn with_chip(chip: &str) -> Sandbox {
    let user = Sandbox::sim();
    user.ok(&format!("sim attach {chip}"));
    user
}

/// Writes `data`, which starts with a register's number, then reads `count` bytes.
fn raw(user: &Sandbox, data: &[u8], count: u16) -> Vec<u8> {
    let bench = SavedBench::open(&user.sim_file(""), &Profile::default()).unwrap();
    let ops = [
        Op::I2cStart { address: 0xD0, khz: 100 },
        Op::I2cWrite { data },
        Op::I2cStart { address: 0xD1, khz: 100 },
        Op::I2cRead { more: 0, count },
        Op::I2cStop {},
    ];
    Bridge::over(Box::new(bench), u32::MAX).unwrap().run(ops).unwrap()
}

fn time_of(user: &Sandbox) -> String {
    user.json("clock get")["time"].as_str().unwrap().into()
}

#[test]
fn either_chip_is_recognised_and_keeps_the_time_that_was_set() {
    for chip in ["ds1307", "ds3231"] {
        let user = with_chip(chip);
        assert_eq!(user.json("clock set 2026-03-01 14:05")["chip"], chip);
        assert_eq!(raw(&user, &[1], 6), [0x05, 0x14, 7, 0x01, 0x03, 0x26]);
        assert!(time_of(&user).starts_with("2026-03-01T14:05"));
    }
}

#[test]
fn with_no_time_the_clock_gets_local_time_or_utc() {
    let user = Sandbox::sim();
    let utc = || TimeZone::UTC.to_datetime(Timestamp::now());
    for (arguments, hours_ahead) in [("clock set", 3), ("clock set --utc", 0)] {
        let before = utc();
        assert!(user.command(arguments).env("TZ", "MSK-3").output().unwrap().status.success());
        let got = user.json("clock get");
        let shown: DateTime = got["time"].as_str().unwrap().parse().unwrap();
        let (set, after) = (shown - SignedDuration::from_hours(hours_ahead), utc());
        assert!((before..after + SignedDuration::from_secs(1)).contains(&set), "{set}");
        let difference = got["difference_s"].as_i64().unwrap();
        let [least, most] = [after, before].map(|now| shown.duration_since(now).as_secs());
        assert!((least - 1..=most + 1).contains(&difference), "{difference}");
    }
}

#[test]
fn a_halted_clock_in_12_hour_mode_is_read_and_started_again() {
    let user = with_chip("ds1307");
    raw(&user, &[0, 0x89, 0x05, 0x62, 7, 0x01, 0x03, 0x26], 1);
    let got = user.json("clock get");
    assert_eq!((&got["time"], &got["running"]), (&json!("2026-03-01T14:05:09"), &json!(false)));
    assert!(user.ok("clock get").stdout.contains("halted"));
    user.ok("clock set");
    assert_eq!(user.json("clock get")["running"], true);
}

#[test]
fn invalid_registers_give_no_time() {
    let user = with_chip("ds1307");
    raw(&user, &[5, 0x13], 1);
    let got = user.json("clock get");
    assert_eq!((&got["time"], &got["state"]), (&json!(null), &json!("invalid")));
}

#[test]
fn without_a_chip_the_nano_keeps_the_time_unless_a_chip_was_named() {
    let user = Sandbox::sim();
    user.ok("sim detach 0x68");
    user.fails("clock get", 4, &["not set"]);
    assert!(user.ok("clock set 2030-01-02T03:04").stderr.contains("Nano's own clock"));
    assert!(time_of(&user).starts_with("2030-01-02T03:04"));
    user.fails("clock set --chip ds1307", 4, &["no answer at 0x68"]);
    user.with_profile("[clock]").fails("clock get", 4, &["no answer at 0x68"]);
}

#[test]
fn the_square_wave_goes_to_the_register_of_the_chip_that_is_there() {
    let user = with_chip("ds1307");
    user.ok("clock sqw 32.768kHz");
    assert_eq!(raw(&user, &[7], 1), [0x13]);

    let user = with_chip("ds3231");
    assert!(user.ok("clock sqw 4096 --chip ds1307").stderr.contains("reads like a DS3231"));
    user.fails("clock sqw 32768", 2, &["1024 Hz"]);
    user.fails("clock ram 1 2 3 --chip ds1307", 2, &["no RAM"]);
    assert_eq!(raw(&user, &[7], 8), [0, 0, 0, 0, 0, 0, 0, 0x10]);
}

#[test]
fn the_ram_is_written_but_never_past_its_end() {
    let user = with_chip("ds1307");
    user.ok("clock ram --offset 54 0xCA 0xFE");
    user.fails("clock ram --offset 54 1 2 3", 2, &["56 bytes"]);
    assert_eq!(raw(&user, &[0x3E], 2), [0xCA, 0xFE]);
    assert_eq!(user.json("clock ram --offset 53")["data"], json!([0, 0xCA, 0xFE]));
}

#[test]
fn a_doubtful_time_is_refused_before_the_port_is_opened() {
    let user = Sandbox::on("no-such-port");
    user.fails("clock set 03/04/2026", 2, &["ambiguous"]);
    user.fails("clock set 2100-01-01 00:00", 2, &["2099"]);
}

#[test]
fn another_kind_of_chip_at_the_clock_address_is_not_written_to() {
    let user = with_chip("24c02 --address 0x68");
    user.fails("clock set", 4, &["neither a DS1307 nor a DS3231"]);
    assert_eq!(raw(&user, &[0], 16), [0xFF; 16]);
}

#[test]
fn the_ram_is_saved_before_it_is_changed() {
    let user = with_chip("ds1307");
    user.ok("clock ram --offset 54 0xCA 0xFE");
    let saved = user.json("clock ram --offset 55 1")["saved"].take();
    let contents = std::fs::read(saved.as_str().unwrap()).unwrap();
    assert_eq!(contents, [&[0; 54][..], &[0xCA, 0xFE]].concat());
    assert_eq!(user.json("clock ram --offset 55 1")["saved"], json!(null));
}
