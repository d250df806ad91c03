//! A PC that resets the board as it opens the port, through each real bootloader.

use crate::bench_of;
use crate::harness::{Dtr, Nano, Pty};
use crate::support::{Sandbox, background::Background};
use led_sign::testing::{bridge::flash::Bootloader, formats::firmware};
use serde_json::Value;
use std::time::Duration;

const LCD: &str = "[display]\nkind = 'hd44780'\n";
const FIRST_RELEASE: &str = include_str!("../fixtures/format-1/nano.hex");

/// A board as sold, with `image` and the chips of `profile`, and a user who has that profile.
pub fn desk(dtr: Dtr, bootloader: Bootloader, image: &str, profile: &str) -> (Pty, Sandbox) {
    let nano = Nano::with_bootloader(bootloader, Some(image.as_bytes()), bench_of(profile));
    let pty = Pty::with_dtr(nano, dtr);
    let user = Sandbox::on(pty.path()).with_profile(profile);
    (pty, user)
}

/// Runs `script` once for each bootloader, on a PC where every command resets the board.
pub fn on_macos(profile: &str, script: impl Fn(&Pty, &Sandbox)) {
    for bootloader in [Bootloader::Optiboot, Bootloader::Old] {
        println!("through {bootloader}");
        let (pty, user) = desk(Dtr::MacOs, bootloader, firmware::HEX, profile);
        script(&pty, &user);
    }
}

/// Starts `hold`, and waits until it holds.
pub fn hold(user: &Sandbox) -> Background {
    let mut hold = Background::start(user.command("--json hold"));
    assert!(hold.first_line().contains("/dev/pts/"));
    hold
}

/// Lets the board run for so long that no command could take it for one that has just started.
fn age(pty: &Pty) {
    pty.with(|nano| nano.run_for(Duration::from_secs(3)));
}

fn reset_finding(user: &Sandbox) -> Value {
    let report = user.json("doctor");
    let mut findings = report["findings"].as_array().unwrap().iter();
    findings.find(|finding| finding["check"] == "reset").unwrap().clone()
}

#[test]
fn every_command_resets_the_board_and_pin_and_doctor_advise_hold() {
    on_macos("", |pty, user| {
        user.ok("pin write D2 high");
        let ran = user.ok("--json pin read D2");
        assert!(ran.stdout.contains("\"input\""), "{ran:?}");
        assert!(ran.stderr.contains("led-sign hold"), "{ran:?}");
        assert_eq!(pty.resets(), 2);
        let finding = reset_finding(user);
        assert_eq!(finding["status"], "warning");
        assert!(finding["next"].as_str().unwrap().contains("led-sign hold"));
    });
}

#[test]
fn no_command_resets_the_board_until_the_last_hold_is_stopped() {
    on_macos("", |pty, user| {
        let (first, second) = (hold(user), hold(user));
        age(pty);
        assert_eq!(user.ok("pin write D2 high").stderr, "");
        drop(first);
        assert_eq!(user.ok("pin read D2").stdout, "1\n");
        assert_eq!(reset_finding(user)["status"], "ok");
        assert_eq!(pty.resets(), 1);
        drop(second);
        assert_eq!(user.json("pin read D2")["mode"], "input");
        assert_eq!(pty.resets(), 2);
    });
}

#[test]
fn hold_ends_when_the_board_is_unplugged() {
    let (pty, user) = desk(Dtr::MacOs, Bootloader::Optiboot, firmware::HEX, "");
    let mut hold = hold(&user);
    drop(pty);
    let (code, stderr) = hold.finish();
    assert!(code == Some(3) && stderr.contains("unplugged"), "{code:?} {stderr}");
}

#[test]
fn flash_gets_every_byte_while_the_port_is_held() {
    let (pty, user) = desk(Dtr::MacOs, Bootloader::Old, FIRST_RELEASE, "");
    let mut hold = hold(&user);
    // A pseudo-terminal does not carry the pulse of DTR that `flash` sends.
    pty.reset_at_rate_change(true);
    user.ok("flash");
    assert!(pty.with(|nano| nano.flash().starts_with(&firmware::image().unwrap())));
    assert!(hold.is_running());
}

#[test]
fn the_one_reset_on_linux_brings_no_advice() {
    let (pty, user) = desk(Dtr::Linux, Bootloader::Optiboot, firmware::HEX, "");
    assert_eq!(user.ok("pin write D2 high").stderr, "");
    assert_eq!((user.ok("pin read D2").stdout.as_str(), pty.resets()), ("1\n", 1));

    let (pty, user) = desk(Dtr::Linux, Bootloader::Optiboot, firmware::HEX, "");
    assert_eq!((&reset_finding(&user)["status"], pty.resets()), (&"ok".into(), 1));
}

#[test]
fn even_a_raw_transfer_gives_back_the_time_that_its_reset_took() {
    let boards = [
        (Bootloader::Optiboot, firmware::HEX),
        (Bootloader::Old, firmware::HEX),
        (Bootloader::Optiboot, FIRST_RELEASE),
    ];
    for (bootloader, image) in boards {
        let (pty, user) = desk(Dtr::MacOs, bootloader, image, LCD);
        user.write("message.txt", "{effect=static} {date:%Y}");
        let year = || jiff::tz::TimeZone::UTC.to_datetime(jiff::Timestamp::now()).year();
        let first_year = year();
        user.ok("push message.txt");
        let writes = pty.with(|nano| nano.counters().eeprom_writes);
        user.ok("i2c get 0x68 0");
        assert_eq!(pty.resets(), 2);
        pty.with(|nano| {
            let shows_year = |nano: &mut Nano| {
                let shown = crate::sign::rows(nano)[0].trim().parse();
                shown.is_ok_and(|shown| (first_year..=year()).contains(&shown))
            };
            assert!(nano.run_until(Duration::from_secs(3), shows_year), "{bootloader}");
            assert_eq!(nano.counters().eeprom_writes, writes);
        });
    }
}
