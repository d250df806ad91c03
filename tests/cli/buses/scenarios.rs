//! What must hold both on the simulated bench and with the real image. Unless it says otherwise,
//! each expects the usual bench: a blank 24LC256 at 0x50 and a DS1307.

use crate::support::Sandbox;
use ds1307::{DateTimeAccess, Ds1307, NaiveDate};
use eeprom24x::{Eeprom24x, SlaveAddr};
use embedded_hal::delay::DelayNs;
use led_sign::{Bridge, hal::Board};
use serde_json::{Value, json};

fn addresses(scan: &Value) -> Vec<&Value> {
    scan["devices"].as_array().unwrap().iter().map(|device| &device["address"]).collect()
}

/// With a PM6025 alone on the bus.
pub fn minipirate_line(user: &Sandbox) {
    let script = "i\nw0XC8 0xE0 0 0x60 0 0x0C 0x70 0x03 0xE5\n";
    let ran = user.run_with_input("console --trace", script);
    assert_eq!(ran.code, 0, "{}", ran.stderr);
    assert!(ran.stdout.ends_with("Selected 0x38\nWrote 9 bytes to 0x38\n"), "{}", ran.stdout);
    let beside_probes: Vec<_> = ran.stderr.lines().filter(|line| !line.ends_with("ACK")).collect();
    assert_eq!(beside_probes, ["i2c 100 kHz: 0x38 write c8 e0 00 60 00 0c 70 03 e5"]);
}

pub fn driver_crates(port: &str) {
    let board = Board::new(Bridge::open(port).unwrap());
    let mut eeprom = Eeprom24x::new_24x256(board.i2c(400_000).unwrap(), SlaveAddr::default());
    let mut clock = Ds1307::new(board.i2c(100_000).unwrap());

    let page: [u8; 64] = std::array::from_fn(|index| 3 * index as u8);
    let leap_day = NaiveDate::from_ymd_opt(2028, 2, 29).unwrap().and_hms_opt(23, 58, 0).unwrap();
    eeprom.write_page(0x1240, &page).unwrap();
    clock.set_datetime(&leap_day).unwrap();
    clock.write_ram(5, b"kept").unwrap();
    board.delay().delay_ms(1100);

    let (mut read, mut ram) = ([0; 64], [0; 4]);
    eeprom.read_data(0x1240, &mut read).unwrap();
    clock.read_ram(5, &mut ram).unwrap();
    assert_eq!((read, &ram), (page, b"kept"));
    let passed = (clock.datetime().unwrap() - leap_day).num_seconds();
    assert!((0..60).contains(&passed), "{passed} s passed");
}

/// With a slave that lets go of SDA after five clocks.
pub fn sda_held_briefly(user: &Sandbox) {
    assert_eq!(addresses(&user.json("i2c scan")), [0x50, 0x68]);
}

/// With a slave that holds SDA until `repair`.
pub fn sda_held_for_ever(user: &Sandbox, repair: impl FnOnce()) {
    user.fails("i2c scan", 4, &["SDA (A4) is stuck low"]);
    user.fails("i2c get 0x68 0", 4, &["SDA (A4) is stuck low"]);
    assert!(user.fails("doctor", 4, &["i2c"]).stdout.contains("SDA (A4) is stuck low"));
    repair();
    assert_eq!(addresses(&user.json("i2c scan")), [0x50, 0x68]);
}

/// The show shares both buses with the commands.
pub const SHOW_PROFILE: &str = "[storage]\nchip = '24lc256'\n[clock]\nchip = 'ds1307'";
/// How many different pictures the show goes round.
pub const MESSAGES: usize = 3;

pub fn push_a_show(user: &Sandbox) {
    let messages: [_; MESSAGES] =
        ["A", "B", "C"].map(|text| format!("{{effect=static hold=100ms}} {text}\n"));
    user.write("show.txt", messages.join("---\n"));
    user.ok("push show.txt");
}

/// One loop of 200 commands, then two at once.
pub fn loops_beside_the_show(user: &Sandbox) {
    let first = progress(user);
    two_hundred_commands(user, 8, "D7");
    std::thread::scope(|scope| {
        scope.spawn(|| two_hundred_commands(user, 9, "D7"));
        scope.spawn(|| two_hundred_commands(user, 10, "D8"));
    });
    assert!(progress(user).passes > first.passes, "the show stood still");
}

/// Each loop has a byte of the clock's RAM and a pin to itself.
fn two_hundred_commands(user: &Sandbox, register: u8, pin: &str) {
    let mut before = progress(user);
    for round in 0..40 {
        user.ok(&format!("i2c set 0x68 {register} {round}"));
        assert_eq!(user.json(&format!("i2c get 0x68 {register}"))["data"][0], round);
        user.ok(&format!("pin write {pin} {}", round % 2));
        user.ok("spi transfer --cs D9 0xff 0xff");
        let now = progress(user);
        assert!(now.uptime >= before.uptime, "the board restarted");
        assert!(now.passes >= before.passes, "the show restarted");
        before = now;
    }
}

struct Progress {
    uptime: u64,
    passes: u64,
}

fn progress(user: &Sandbox) -> Progress {
    let info = user.json("info");
    assert_eq!(info["playing"], "stored");
    Progress {
        uptime: info["uptime_s"].as_u64().unwrap(),
        passes: info["passes"].as_u64().unwrap(),
    }
}

pub fn long_transactions(user: &Sandbox) {
    // The write wraps round its page of 64, so the last 64 bytes stay: 0xc0 to 0xff.
    let write = user.ok("--trace i2c transfer --speed 400k w4098@0x50 0 0 0+");
    let read = user.ok("--trace --json i2c transfer --speed 400k w2@0x50 0 0 r4096");
    assert_eq!((write.stderr.lines().count(), read.stderr.lines().count()), (1, 1));
    let expected: Vec<u8> = (0xC0..=0xFF).chain([0xFF; 4032]).collect();
    assert_eq!(read.stdout.parse::<Value>().unwrap(), json!({ "reads": [expected] }));
}

/// With a 25LC256 that is selected by D9.
pub fn spi_memory(user: &Sandbox) {
    user.write("page.bin", b"Hello");
    user.ok("spi transfer --cs D9 0x06");
    user.ok("spi transfer --cs D9 --speed 8M 0x02 0x01 0x00 --file page.bin");
    // Bit 0 of the status is set until the write is over.
    let is_idle = |_| user.ok("spi transfer --cs D9 0x05 --read 1").stdout == "0x00\n";
    assert!((0..100).any(is_idle));
    let read = user.ok("spi transfer --cs D9 --mode 3 0x03 0 0 --read 4096 --binary");
    assert_eq!(read.stdout_bytes, [&[0xFF; 256][..], b"Hello", &[0xFF; 3835]].concat());
}

pub fn pins_keep_their_state(user: &Sandbox) {
    for (command, mode, level) in [
        ("write D7 high", "output", 1),
        ("write 7 0", "output", 0),
        ("pull-up d7", "pull-up", 1),
        ("release D7", "input", 0),
    ] {
        assert_eq!(user.ok(&format!("pin {command}")).stdout, "");
        assert_eq!(user.json("pin read D7"), json!({ "pin": "D7", "mode": mode, "level": level }));
    }
}

/// i2c-tools' commands on the RAM of the DS1307, with reads whose length the chip gives.
pub fn smbus_blocks(user: &Sandbox) {
    assert!(user.ok("i2cdetect -y 1").stdout.contains(" -- 68 -- "));
    user.ok("i2cset -y 1 0x68 8 0x41 0x42 0x43 s");
    assert_eq!(user.ok("i2cget -y 1 0x68 8 s").stdout, "0x41 0x42 0x43\n");
    user.fails("i2cget -y 1 0x68 9 s", 2, &["Error: Read failed"]);
    let reads = user.ok("i2ctransfer -y 1 w1@0x68 8 r? w1 9 r1").stdout;
    assert_eq!(reads, "0x03 0x41 0x42 0x43\n0x41\n");
    let written = user.ok("i2cset -y -r -m 0x0ff0 1 0x68 9 0x1234 w").stdout;
    assert_eq!(written, "Value 0x4231 written, readback matched\n");
    assert!(user.ok("i2cdump -y -r 8-11 1 0x68 c").stdout.contains(" 03 31 42 43 "));
}
