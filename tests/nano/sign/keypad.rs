//! The keypad with no PC, on contacts that bounce.

use super::{EEPROM, LCD, connect, push, rows, sign_with, text};
use crate::{bench_of, harness::Nano, plug_in};
use led_sign::testing::{sign, sim::models::sign::Keypad};
use std::time::Duration;

const THREE: &str = "{effect=static} One\n---\n{effect=static} Two\n---\n{effect=static} Three";

fn profile() -> String {
    format!("{LCD}\n{EEPROM}\n[keypad]\nfeedback = 'D8'\n[status_lcd]\naddress = 0x3F")
}

pub fn start_press(nano: &mut Nano, key: char, millis: u64) {
    let (now, length) = (nano.now(), Duration::from_millis(millis));
    nano.bench().find::<Keypad>().unwrap().press(key, now, length).unwrap();
}

pub fn hold(nano: &mut Nano, key: char, millis: u64) {
    start_press(nano, key, millis);
    nano.run_for(Duration::from_millis(millis + 120));
}

pub fn tap(nano: &mut Nano, keys: &str) {
    keys.chars().for_each(|key| hold(nano, key, 70));
}

/// Holds a digit until its `nth` letter has come, then moves on.
fn letter(nano: &mut Nano, digit: char, nth: u64) {
    hold(nano, digit, 700 * nth + 300);
    tap(nano, "A");
}

pub fn status_lcd(nano: &mut Nano) -> Vec<String> {
    nano.run_for(Duration::from_millis(100));
    let now = nano.now();
    nano.bench().pictures(now).nth(1).unwrap().rows()
}

#[track_caller]
fn assert_scrolls(nano: &mut Nano, expected: &str) {
    let seen = (0..100).any(|_| {
        nano.run_for(Duration::from_millis(50));
        text(nano) == expected
    });
    assert!(seen, "`{}` is not `{expected}`", text(nano));
}

#[test]
fn a_typed_message_plays_again_after_a_power_cycle_and_pull_fetches_it() {
    let board = sign_with(&profile(), THREE);
    let mut nano = board.lock();
    tap(&mut nano, "A");
    letter(&mut nano, '4', 2);
    letter(&mut nano, '4', 3);
    letter(&mut nano, '0', 1);
    tap(&mut nano, "9*25A");
    letter(&mut nano, '7', 4);
    assert_eq!(text(&mut nano), "HI 5S-");
    assert_eq!(status_lcd(&mut nano)[1], "HI 5S           ");
    tap(&mut nano, "C");
    assert_scrolls(&mut nano, "STORED");

    nano.power_cycle();
    assert_scrolls(&mut nano, "HI 5S");
    tap(&mut nano, "2");
    assert_eq!(text(&mut nano), "Two");
    nano.power_cycle();
    assert_scrolls(&mut nano, "One");
    tap(&mut nano, "B");
    assert_scrolls(&mut nano, "HI 5S");
    drop(nano);
    assert_eq!(sign::typed_text(&mut connect(&board)).unwrap().unwrap(), "HI 5S");
    push(&mut connect(&board), &profile(), THREE).unwrap();
    assert_scrolls(&mut board.lock(), "One");
}

#[test]
fn a_long_a_plays_the_text_and_d_leaves_without_storing() {
    let nano = sign_with(&profile(), THREE);
    let mut nano = nano.lock();
    let writes = nano.counters().eeprom_writes;
    tap(&mut nano, "A1A2");
    hold(&mut nano, 'A', 800);
    assert_eq!(rows(&mut nano)[0], "               1");
    tap(&mut nano, "D");
    assert_eq!((text(&mut nano), nano.counters().eeprom_writes), ("One".into(), writes));
}

#[test]
fn the_text_holds_80_characters_and_a_power_cut_while_storing_leaves_the_old_one() {
    let board = sign_with(&profile(), THREE);
    tap(&mut board.lock(), &format!("A{}C", "7A".repeat(82)));
    board.lock().run_for(Duration::from_millis(400));
    assert_eq!(sign::typed_text(&mut connect(&board)).unwrap().unwrap(), "7".repeat(80));
    tap(&mut board.lock(), "DA1C");
    board.lock().power_cycle();
    assert_eq!(sign::typed_text(&mut connect(&board)).unwrap().unwrap(), "7".repeat(80));
    assert_scrolls(&mut board.lock(), "777");
}

#[test]
fn keys_choose_message_speed_and_brightness_and_the_status_lcd_follows() {
    let twelve: Vec<String> =
        (1..=12).map(|number| format!("{{effect=static hold=1m}} No {number}")).collect();
    let nano = sign_with(&profile(), &twelve.join("\n---\n"));
    let mut nano = nano.lock();
    assert_eq!(status_lcd(&mut nano)[0], "Msg   1 Sp3 Br5 ");
    let pulses = nano.bench().find::<Keypad>().unwrap().feedback_pulses();
    tap(&mut nano, "12###*");
    hold(&mut nano, '2', 900);
    assert_eq!(
        (text(&mut nano), status_lcd(&mut nano).remove(0)),
        ("No 12".into(), "Msg  12 Sp4 Br2 ".into())
    );
    assert_eq!(nano.bench().find::<Keypad>().unwrap().feedback_pulses(), pulses + 7);
    nano.run_for(Duration::from_secs(2));
    tap(&mut nano, "0");
    assert_eq!(text(&mut nano), "No 1");
}

#[test]
fn typing_works_on_a_multiplexed_matrix_with_everything_else_running() {
    let profile = include_str!("../../../examples/profiles/shift-matrix.toml").to_owned()
        + EEPROM
        + "\n[keypad]\n[clock]\n[dht22]\n[status_lcd]";
    let board = sign_with(&profile, "{effect=unfold} {time} {date:%a}\n{temp}");
    board.lock().run_for(Duration::from_secs(5));
    tap(&mut board.lock(), "A1A2A3C");
    board.lock().run_for(Duration::from_secs(2));
    assert_eq!(sign::typed_text(&mut connect(&board)).unwrap().unwrap(), "123");
}

#[test]
fn keys_on_the_pc_gets_each_bouncing_press_once_even_between_two_polls() {
    let (pty, user) = plug_in(bench_of("[keypad]"), "[keypad]");
    user.fails("keys --count 1 --timeout 0.1", 1, &["in time"]);
    pty.with(|nano| {
        let now = nano.now();
        for (place, key) in (0..).zip("1#D".chars()) {
            nano.bench()
                .find::<Keypad>()
                .unwrap()
                .press(key, now + Duration::from_millis(60) * place, Duration::from_millis(30))
                .unwrap();
        }
        nano.run_for(Duration::from_millis(200));
    });
    let events = user.ok("keys --timeout 0").stdout;
    assert_eq!(events, "1 press\n1 release\n# press\n# release\nD press\nD release\n");
}
