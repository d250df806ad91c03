//! Scripts on a PC where every command resets the board, through each real bootloader.

use crate::harness::{Nano, Pty, Shared, connect};
use crate::sign::{Camera, rows};
use crate::support::{Sandbox, faults::parse, preview_of};
use crate::{bench_of, nano_on, resets::on_macos};
use led_sign::testing::sign::{Sign, live};
use led_sign::testing::{bridge::flash::Bootloader, formats::firmware};
use led_sign_protocol::{op::Op, report::Mode};
use std::time::Duration;

const LCD: &str = "[display]\nkind = 'hd44780'\n";
const MESSAGES: &str = "{effect=static hold=10m} {$a} {$b}\n---\n{effect=static} Two {$a}";
/// Longer than either bootloader waits.
const START_UP: Duration = Duration::from_secs(3);

fn push(user: &Sandbox, message: &str) {
    user.write("message.txt", message);
    user.ok("push message.txt");
}

/// The top row of the LCD, some time after `event`.
fn text_after(pty: &Pty, event: impl FnOnce(&mut Nano)) -> String {
    pty.with(|nano| {
        event(nano);
        nano.run_for(START_UP);
        rows(nano)[0].trim().into()
    })
}

#[test]
fn variables_the_chosen_message_and_live_text_outlast_resets_with_no_write() {
    on_macos(LCD, |pty, user| {
        push(user, MESSAGES);
        let writes = pty.with(|nano| nano.counters().eeprom_writes);
        for (command, shown) in [
            ("set a=1", "1 --"),
            ("set b=2", "1 2"),
            ("play 2", "Two 1"),
            ("show '{effect=static} Live'", "Live"),
            ("set a=3", "Live"),
            ("play 1", "3 2"),
            ("play next", "Two 3"),
            ("clear", ""),
        ] {
            user.ok(command);
            assert_eq!(text_after(pty, Nano::reset), shown, "{command}");
        }
        assert_eq!(pty.with(|nano| nano.counters().eeprom_writes), writes);
    });
}

#[test]
fn so_do_brightness_and_speed() {
    on_macos("", |pty, user| {
        push(user, "Hello");
        user.ok("brightness 100%");
        user.ok("speed 123ms");
        let (frames, brightness) = pty.with(|nano| {
            nano.reset();
            nano.run_for(START_UP);
            let camera = Camera::on(nano);
            nano.run_for(Duration::from_secs(1));
            let now = nano.now();
            (camera.frames(), nano.bench().pictures(now).next().unwrap().brightness)
        });
        // A MAX7219 is lit for 31/32 of the time at its highest intensity.
        assert_eq!(brightness, 96);
        assert!((122..=124).contains(&frames[2].1), "{frames:?}");
    });
}

#[test]
fn a_scrolling_live_text_comes_back_dot_for_dot_with_no_stored_show() {
    on_macos("", |pty, user| {
        user.ok("show 'Hi ♥'");
        let preview = preview_of("", "Hi ♥");
        let seen = pty.with(|nano| {
            nano.run_for(Duration::from_secs(1));
            nano.reset();
            nano.run_for(START_UP);
            let camera = Camera::on(nano);
            nano.run_for(2 * crate::sign::pass_time(&preview));
            camera.frames()
        });
        for (rows, _) in &preview {
            assert!(seen.iter().any(|(seen, _)| seen == rows), "{rows:#?}");
        }
    });
}

/// Cells that no font draws.
const CELLS: [u8; 8] = [0x81, 0x5A, 0xC3, 0x66, 0x99, 0x3C, 0xE7, 0x18];

/// A board with no stored show, that shows `CELLS` for 20 seconds.
fn showing_cells() -> Shared {
    let profile = "[display]\nmodules = 1";
    let image = Some(firmware::HEX.as_bytes());
    let nano = Shared::new(Nano::with_bootloader(Bootloader::Optiboot, image, bench_of(profile)));
    let sign = Sign::of(&parse(profile)).unwrap();
    let time = Some(Duration::from_secs(20));
    live::show_cells(&mut connect(&nano), &sign, &CELLS, 100, 0, time).unwrap();
    nano
}

fn lit_dots(nano: &mut Nano) -> usize {
    rows(nano).concat().matches('#').count()
}

#[test]
fn what_is_shown_for_a_time_keeps_the_time_that_it_has_left() {
    let nano = showing_cells();
    let nano = &mut *nano.lock();
    nano.run_for(Duration::from_secs(10));
    nano.reset();
    nano.run_for(Duration::from_secs(9));
    assert_eq!(lit_dots(nano), 30);
    nano.run_for(Duration::from_secs(4));
    assert_eq!(lit_dots(nano), 0);
}

#[test]
fn a_change_is_kept_from_the_moment_that_it_is_acknowledged() {
    let board = Shared::new(nano_on(bench_of("")));
    // Variables that fill the RAM take longest to seal.
    let mut variables = [0x5A; 600];
    variables[..4].copy_from_slice(&[88, 2, 0, 0]);
    let mut bridge = connect(&board);
    bridge.run([Op::RamWrite { address: 0, data: &variables }]).unwrap();
    board.lock().reset();
    drop(bridge);
    let kept = connect(&board).run([Op::RamRead { count: 8, address: 592 }]).unwrap();
    assert_eq!(kept, [0x5A; 8]);
}

#[test]
fn ram_that_has_lost_a_bit_is_not_taken_up() {
    for (lost, mode) in [(0x00, Mode::Live), (0x01, Mode::Waiting)] {
        let board = showing_cells();
        let mut nano = board.lock();
        // The serial ring has a copy, lower down.
        let place = nano.ram().windows(CELLS.len()).rposition(|bytes| bytes == CELLS).unwrap();
        nano.ram()[place + 7] ^= lost;
        nano.reset();
        nano.run_for(START_UP);
        drop(nano);
        assert_eq!(connect(&board).status().unwrap().mode, mode as u8);
    }
}

#[test]
fn a_power_cut_the_consoles_restart_and_flash_each_start_clean() {
    on_macos(LCD, |pty, user| {
        push(user, MESSAGES);
        let steer = || {
            user.ok("set a=1");
            user.ok("play 2");
        };
        steer();
        assert_eq!(text_after(pty, Nano::power_cycle), "-- --");
        steer();
        assert_eq!(user.run_with_input("console", "*").code, 0);
        assert_eq!(text_after(pty, Nano::reset), "-- --");
        steer();
        // A pseudo-terminal does not carry the pulse of DTR that `flash` sends.
        pty.reset_at_rate_change(true);
        user.ok("flash");
        assert_eq!(text_after(pty, Nano::reset), "-- --");
    });
}
