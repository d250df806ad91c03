use super::{arranged, assert_refused};
use crate::support::Sandbox;
use serde_json::json;

#[test]
fn a_scan_prints_the_grid_of_i2cdetect_and_the_likely_parts() {
    let user = Sandbox::sim();
    let expected = "     0  1  2  3  4  5  6  7  8  9  a  b  c  d  e  f
00:                         -- -- -- -- -- -- -- --
10: -- -- -- -- -- -- -- -- -- -- -- -- -- -- -- --
20: -- -- -- -- -- -- -- -- -- -- -- -- -- -- -- --
30: -- -- -- -- -- -- -- -- -- -- -- -- -- -- -- --
40: -- -- -- -- -- -- -- -- -- -- -- -- -- -- -- --
50: 50 -- -- -- -- -- -- -- -- -- -- -- -- -- -- --
60: -- -- -- -- -- -- -- -- 68 -- -- -- -- -- -- --
70: -- -- -- -- -- -- -- --

0x50  24xx EEPROM";
    let stdout = user.ok("i2c scan").stdout;
    assert!(stdout.starts_with(expected), "{stdout}");
    assert_eq!(user.json("i2c scan")["devices"][1]["candidates"][0], "DS1307 clock");
}

#[test]
fn a_scan_probes_eeproms_with_a_read_and_the_rest_with_an_empty_write() {
    let trace = Sandbox::sim().ok("--trace i2c scan").stderr;
    for probe in ["0x2f write NACK", "0x30 read NACK", "0x50 read ACK", "0x68 write ACK"] {
        assert!(trace.contains(probe), "{probe}");
    }
    assert_eq!(trace.lines().count(), 0x78 - 0x08);
}

#[test]
fn registers_that_are_set_are_got_and_dumped() {
    let user = arranged(&["attach 24c02"]);
    user.ok("i2c set 0x50 0x10 0x48 105 0b00011011");
    assert_eq!(user.ok("i2c get 0x50 0x10").stdout, "0x48\n");
    assert_eq!(user.ok("i2c get 0x50 -n 2").stdout, "0x69 0x1b\n");
    let dump = user.ok("i2c dump 0x50").stdout;
    let row = "10: 48 69 1b ff ff ff ff ff ff ff ff ff ff ff ff ff    Hi..............";
    assert_eq!((dump.lines().nth(2), dump.lines().count()), (Some(row), 17));
}

#[test]
fn wide_registers_reach_all_of_a_large_eeprom() {
    let user = Sandbox::sim();
    user.ok("i2c set 0x50 0x1234 1 2 --wide");
    assert_eq!(std::fs::read(user.sim_file("24lc256@0x50.bin")).unwrap()[0x1234..][..2], [1, 2]);
    let expected = json!({ "address": 0x50, "register": 0x1235, "data": [2] });
    assert_eq!(user.json("i2c get 0x50 0x1235 --wide"), expected);
    assert_eq!(user.json("i2c dump 0x50 --wide --count 0x1235")["data"][0x1234], 1);
}

#[test]
fn a_transfer_prints_a_line_for_each_read() {
    let user = Sandbox::sim();
    assert_eq!(user.ok("i2c transfer w6@0x50 0 0x40 0xff-").stdout, "");
    let ran = user.ok("--trace i2c transfer w2@0x50 0 0x40 r3 r0@0x68 r1@0x50");
    assert_eq!(ran.stdout, "0xff 0xfe 0xfd\n0xfc\n");
    assert!(ran.stderr.starts_with("i2c 100 kHz: 0x50 write 00 40 | 0x50 read ff fe fd |"));
}

#[test]
fn the_speed_comes_from_the_flag_then_from_the_profile() {
    let user = Sandbox::sim().with_profile("[i2c]\nspeed = 400");
    user.fails("i2c get 0x68 0", 4, &["no answer at 0x68"]);
    assert!(user.ok("--trace i2c get 0x68 0 --speed 10k").stderr.starts_with("i2c 10 kHz"));
}

#[test]
fn bad_input_is_refused_before_the_bus_is_touched() {
    let user = Sandbox::sim();
    for (command, words) in [
        ("get 0xA0", "its 7-bit form, 0x50"),
        ("get 0x50 0x100", "--wide"),
        ("dump 0x50 --count 257", "--wide"),
        ("set 0x50 0 1 256", "byte 2: `256`"),
        ("transfer w1@0x50 0 w1@0xD0 0", "word 3: 0xd0 is an 8-bit"),
        ("scan --speed 9k", "10 to 400 kHz"),
    ] {
        assert_refused(&user.run(&format!("--trace i2c {command}")), words);
    }
}

#[test]
fn an_absent_chip_or_a_stuck_clock_exits_4_and_the_next_command_works() {
    let user = arranged(&["attach stuck-scl"]);
    user.fails("i2c get 0x50", 4, &["SCL (A5) is stuck low"]);
    user.ok("sim detach stuck-scl");
    user.fails("i2c set 0x51 0 0", 4, &["no answer at 0x51", "i2c scan"]);
    assert_eq!(user.ok("i2c get 0x50").stdout, "0xff\n");
}
