//! Each kind of display, against the vectors of its datasheet or its builders.

use super::{EEPROM, all_effects, assert_plays_as_previewed, connect, rows, sign_with};
use crate::{bench_of, plug_in};
use led_sign::Address;
use led_sign::testing::bridge::link::Batch;
use led_sign::testing::render::{Face, Glass};
use led_sign::testing::sim::models::sign::{Hd44780, Pm6025, ShiftDisplay, ThreeWire};
use led_sign_protocol::op::Op;
use std::time::Duration;

fn display(kind: &str) -> String {
    format!("[display]\nkind = '{kind}'\n")
}

#[test]
fn one_message_file_plays_on_every_kind_as_previewed() {
    let message = "{speed=40ms hold=100ms}\nHé 1.5\n{effect=spell} 42\n{effect=open-sides} ABC\n{effect=scroll-hold} 7";
    for kind in ["max7219-digits", "shift-16seg", "tm1638", "pt6961", "pm6025", "hd44780"] {
        // A frame takes several milliseconds to reach these, and a digit may change at either end of that.
        assert_plays_as_previewed(&display(kind), message, 10);
    }
}

#[test]
fn a_shift_matrix_plays_all_thirteen_effects() {
    assert_plays_as_previewed(&display("shift-matrix"), &all_effects().replace("20ms", "30ms"), 10);
}

#[test]
fn every_polarity_and_bit_order_of_the_shift_displays_shows_the_same() {
    for (kind, options) in [
        ("shift-matrix", "columns_on = 'high'\nrows_on = 'low'\nenable = 'D8'"),
        ("shift-matrix", "first_register = 'left'\nleft_column = 'q0'\ntop_row = 'q7'"),
        (
            "shift-16seg",
            "segments_on = 'high'\ndigits_on = 'high'\nsegments = 'ponm abcd lkji efgh'",
        ),
    ] {
        let nano = sign_with(&(display(kind) + options), "{effect=static} F7 k");
        nano.lock().run_for(Duration::from_millis(50));
        assert_eq!(
            rows(&mut nano.lock()),
            crate::support::preview_of(&display(kind), "{effect=static} F7 k")[0].0,
            "{options}"
        );
    }
}

#[test]
fn hola_gives_the_vectors_of_the_tm1638_and_pt6961() {
    const CATHODE: &[u8] = &[0x76, 0x3F, 0x38, 0x77];
    const ANODE: &[u8] = &[0x0A, 0x0B, 0x0B, 0x06, 0x0F, 0x0F, 0x09, 0x00];
    for (kind, options, grids, expected) in [
        ("tm1638", "", 8, CATHODE),
        ("tm1638", "common = 'anode'", 8, ANODE),
        ("pt6961", "mode = '6x12'", 6, CATHODE),
        ("pt6961", "mode = '7x11'", 7, CATHODE),
        ("pt6961", "common = 'anode'", 7, &ANODE[..7]),
    ] {
        let profile = format!("{}digits = 4\n{options}", display(kind));
        let (pty, user) = plug_in(bench_of(&profile), &profile);
        user.ok("show '{effect=static} HOLA'");
        pty.with(|nano| {
            let chip = nano.bench().find::<ThreeWire>().unwrap();
            let even: Vec<u8> =
                chip.ram().iter().step_by(2).take(expected.len()).copied().collect();
            assert_eq!(
                (&even[..], chip.grids(), chip.faults()),
                (expected, grids, Default::default()),
                "{profile}"
            );
        });
    }
}

#[test]
fn a_tm1638_takes_brightness_and_leds_and_gives_a_short_key_press() {
    let (pty, user) = plug_in(bench_of(&display("tm1638")), &display("tm1638"));
    let picture = || pty.with(|nano| nano.bench().pictures(Duration::ZERO).next().unwrap());
    user.ok("panel --leds 10100001");
    let Face::SevenSegment(face) = picture().face else { panic!() };
    assert_eq!(face.leds, [true, false, true, false, false, false, false, true]);
    // The datasheet's narrowest and widest pulses are 1/16 and 14/16.
    for (level, percent) in [(1, 6), (5, 87)] {
        user.ok(&format!("brightness {level}"));
        assert_eq!(picture().brightness, percent);
    }
    user.fails("keys --count 1 --timeout 0.1", 1, &["in time"]);
    pty.with(|nano| {
        let now = nano.now();
        nano.bench()
            .find::<ThreeWire>()
            .unwrap()
            .press(12, now, Duration::from_millis(30))
            .unwrap();
        nano.run_for(Duration::from_millis(30));
    });
    assert_eq!(user.ok("keys --count 1 --timeout 5").stdout, "K12\n");
    assert_eq!(
        pty.with(|nano| nano.bench().find::<ThreeWire>().unwrap().faults()),
        Default::default()
    );
}

#[test]
fn the_pm6025_holds_its_vectors() {
    let (pty, user) = plug_in(bench_of(&display("pm6025")), &display("pm6025"));
    let nibbles = |range: std::ops::Range<usize>| -> String {
        pty.with(|nano| {
            nano.bench().find::<Pm6025>().unwrap().nibbles()[range]
                .iter()
                .map(|nibble| format!("{nibble:X}"))
                .collect()
        })
    };
    // C8 E1 14 is nibble 40 + 20, and C8 E2 25 is nibble 80 + 37.
    user.ok("show --row 3 'HELLO WORLD'");
    assert_eq!(
        nibbles(60..104),
        "0DB9 9110 B88E 9999 9139 0000 9999 9110 9110 B994 B00D".replace(' ', "")
    );
    user.ok("show --row 2 3,21");
    assert_eq!(nibbles(0..12), "60000C7003E5");
    user.ok("show --row 1 0,000000000");
    user.ok("show --row 2 0,000000000");
    assert_eq!(nibbles(117..119), "F0");
    for (text, bytes) in [("0123456789", "EB60C7E56CADAFE0EFED"), ("AbCdEF-", "EE2F8B678F8E04")] {
        user.ok(&format!("show --row 2 {text}"));
        let places = [0, 5, 10, 15, 20, 25, 30, 35, 39, 43];
        assert_eq!(
            places[..text.len()]
                .iter()
                .rev()
                .map(|&place| nibbles(place..place + 2))
                .collect::<String>(),
            bytes
        );
    }
    assert_eq!(nibbles(60..64), "0DB9");

    user.ok("panel --symbols net,battery,v5 --blink 0.5");
    let Face::Glass(Glass { symbols, blink, .. }) =
        pty.with(|nano| nano.bench().pictures(Duration::ZERO).next().unwrap().face)
    else {
        panic!()
    };
    assert_eq!(
        (symbols.map(u8::from), blink),
        ([0, 1, 0, 1, 0, 0, 0, 0, 1], Some(Duration::from_secs(2)))
    );
}

#[test]
fn an_hd44780_gets_accents_and_its_timing_is_kept() {
    let nano = sign_with(
        &(display("hd44780") + "rows = 4"),
        "{effect=static hold=50ms} Árvíztűrő\n{effect=static row=4} ¡Año!",
    );
    let mut nano = nano.lock();
    nano.power_cycle();
    nano.run_for(Duration::from_millis(400));
    assert_eq!(
        rows(&mut nano).iter().map(|row| row.trim()).collect::<Vec<_>>(),
        ["Árvíztűrő", "", "", "¡Año!"]
    );
    let lcd = nano.bench().find::<Hd44780>().unwrap();
    assert_eq!((lcd.ignored(), lcd.late_selects()), (0, 0));
}

#[test]
fn multiplexed_displays_refresh_evenly_at_100_hz_with_no_ghosts_also_during_scans() {
    let scan: Batch = Address::all()
        .map(|address| Op::I2cProbe { address: address.get() << 1, khz: 100 })
        .collect();
    for options in ["shift-matrix'", "shift-matrix'\nwidth = 96\nheight = 8", "shift-16seg'"] {
        for brightness in [1, 5] {
            let profile = format!("[display]\nkind = '{options}\n{EEPROM}\n[dht22]");
            let nano = sign_with(
                &profile,
                &format!("{{brightness={brightness}}} Scrolling all the while"),
            );
            let mut bridge = connect(&nano);
            bridge.link().speed_up().unwrap();
            let began = nano.lock().now();
            nano.lock().bench().find::<ShiftDisplay>().unwrap().reset_statistics(began);
            while bridge.now() < began + Duration::from_millis(2500) {
                bridge.run(scan.clone()).unwrap();
            }
            let mut nano = nano.lock();
            let now = nano.now();
            let seen = nano.bench().find::<ShiftDisplay>().unwrap().statistics(now);
            let lit = || seen.lines.iter().map(|line| line.lit_time.as_secs_f64());
            let hertz = f64::from(seen.lines.iter().map(|line| line.times_lit).min().unwrap())
                / (now - began).as_secs_f64();
            let spread = lit().fold(0.0, f64::max) / lit().fold(f64::MAX, f64::min) - 1.0;
            println!(
                "{options:?} at brightness {brightness}: {hertz:.0} Hz, lit times within {:.1} %",
                100.0 * spread
            );
            assert!(hertz >= 100.0 && spread <= 0.05, "{profile}: {hertz} Hz, {spread}");
            assert_eq!(
                (seen.changes_while_lit, seen.overlaps, nano.counters().serial_overruns),
                (0, 0, 0),
                "{profile}"
            );
        }
    }
}

#[test]
fn five_brightness_levels_of_a_shift_matrix_rise() {
    let levels = (1..=5).map(|level| {
        let nano = sign_with(
            &display("shift-matrix"),
            &format!("{{effect=static brightness={level}}} HI"),
        );
        let mut nano = nano.lock();
        nano.run_for(Duration::from_millis(60));
        let now = nano.now();
        nano.bench().pictures(now).next().unwrap().brightness
    });
    let levels: Vec<u8> = levels.collect();
    assert!(levels[0] > 0 && levels.windows(2).all(|pair| pair[0] + 5 < pair[1]), "{levels:?}");
}

#[test]
fn a_multiplexed_display_on_the_spi_pins_goes_dark_during_a_long_transfer_and_never_freezes() {
    let nano = sign_with(
        &(display("shift-matrix") + "data = 'D11'\nclock = 'D13'\nlatch = 'D10'"),
        "{effect=static} HI",
    );
    let mut bridge = connect(&nano);
    bridge.sleep(Duration::from_millis(30));
    let shown = rows(&mut nano.lock());
    bridge
        .run([
            Op::SpiSelect { pin: 9, settings: 0x63 },
            Op::SpiFill { count: 1000, pair: &[0x12, 0x34] },
        ])
        .unwrap();
    assert!(shown.concat().contains('#') && !rows(&mut nano.lock()).concat().contains('#'));
    bridge.run([Op::SpiRelease {}]).unwrap();
    bridge.sleep(Duration::from_millis(30));
    let mut nano = nano.lock();
    assert_eq!(rows(&mut nano), shown);
    let now = nano.now();
    assert!(
        nano.bench().find::<ShiftDisplay>().unwrap().statistics(now).longest_lit
            < Duration::from_millis(2)
    );
}
