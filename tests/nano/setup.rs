//! `setup` and `flash` on real AVR code.

use crate::harness::{Nano, Pty};
use crate::support::Sandbox;
use crate::support::onlooker::{converse, look};
use led_sign::testing::{bridge::flash::Bootloader, profile::Profile};
use std::time::Duration;

/// What a new board runs: `rjmp .-2`.
const SKETCH: &[u8] = b":02000000FFCF30\n:00000001FF\n";

/// Runs `setup` on a board with this sign, and calls `meanwhile` before each answer.
fn assert_finds(truth: &str, nano: Nano, meanwhile: impl Fn(&Pty, &str)) -> String {
    let pty = Pty::new(nano);
    let user = Sandbox::on(pty.path());
    let (code, said) = converse(&user, "setup", |question, _| {
        let sign = pty.with(|nano| nano.bench().pictures(Duration::ZERO).next().unwrap().rows());
        meanwhile(&pty, question);
        look(question, &sign)
    });
    assert!(code == 0 && said.matches(" of 5. ").count() == 5, "{said}");
    let parse = |text: &str| Profile::parse(text, "".as_ref()).unwrap();
    assert_eq!(
        parse(str::from_utf8(&user.read("led-sign.toml")).unwrap()),
        parse(&format!("{truth}\n[locale]\ntimezone = 'UTC'"))
    );
    said
}

#[test]
fn a_new_nano_is_flashed_and_its_sign_is_found() {
    let truth = "[display]\nmodules = 12\nwiring = 'generic'\nfirst_module = 'left'\n[clock]";
    let nano = Nano::with_bootloader(Bootloader::Optiboot, Some(SKETCH), crate::bench_of(truth));
    let said = assert_finds(truth, nano, |pty, question| {
        if question.contains("Flash it") {
            pty.reset_at_next_open();
        }
    });
    assert!(said.contains("Flash it"));
}

#[test]
fn the_released_firmware_will_do_even_if_it_is_reset_between_questions() {
    let truth = "[display]\nmodules = 32\nwiring = 'parola'\n[clock]\nchip = 'ds3231'";
    let nano = Nano::new(include_str!("../fixtures/format-1/nano.hex"), crate::bench_of(truth));
    let said = assert_finds(truth, nano, |pty, question| {
        if question.starts_with("2 of 5") {
            pty.with(Nano::reset);
        }
    });
    assert!(!said.contains("Flash it"));
}

#[test]
fn a_verified_image_that_stays_silent_is_blamed_on_the_chip_or_its_clock() {
    // Only the firmware, and no bootloader, enables the receive interrupt: RXCIE0 in UCSR0B.
    let mut nano = Nano::with_bootloader(Bootloader::Optiboot, Some(SKETCH), Default::default());
    nano.every_millisecond(|nano| {
        if nano.peek(0xC1) & 0x80 != 0 {
            nano.deaf_for(Duration::from_secs(1));
        }
    });
    let pty = Pty::new(nano);
    pty.reset_at_next_open();
    let ran = Sandbox::on(pty.path()).fails("flash", 3, &["verified", "LGT8F328P", "16 MHz"]);
    assert!(!ran.stderr.contains("led-sign flash"), "{}", ran.stderr);
}
