//! The keypad's menus, as far as the PC's commands meet them.

use super::{EEPROM, sign_with};
use crate::support::{Sandbox, calendar::next_year};

fn sign(message: &str) -> Sandbox {
    let parts = "[status_lcd]\n[clock]\n[locale]\ntimezone = 'Europe/Madrid'";
    sign_with(&format!("{EEPROM}\n{parts}\n[keypad]\nmenus = true"), message)
}

#[test]
fn what_was_written_on_the_sign_is_pulled_and_is_saved_before_a_push() {
    let user = sign("Old");
    user.ok("sim press C 2 C 2 C 1 C 4 4 D D D");
    assert_eq!(user.ok("pull").stdout, "Old\n---\nH\n");
    user.write("message.txt", "New");
    let saved = user.json("push message.txt")["saved"].take();
    assert_eq!(user.read(saved[0].as_str().unwrap()), b"Old\n---\nH\n");
    assert_eq!(user.ok("pull").stdout, "New\n");
    assert_eq!(user.json("push message.txt")["saved"], serde_json::json!([]));
}

#[test]
fn there_are_99_messages_and_one_that_is_left_open_is_stored() {
    let user = sign(&"Old\n---\n".repeat(98));
    user.ok("sim press C 2 C 9 9 C 1 C 9 9");
    (0..3).for_each(|_| user.wait(62_000));
    assert!(user.ok("pull").stdout.ends_with("Old\n---\nX\n"));
    // The number after the last is then the first.
    user.ok("sim press C 2 C 9 9 B C 1 C 3 D D D");
    assert!(user.ok("pull").stdout.starts_with("Dld\n"));
    assert_eq!(user.json("info")["messages"], 99);
}

#[test]
fn the_clock_is_set_in_local_time_and_keeps_utc() {
    let (user, year) = (sign("Old"), next_year() % 100);
    user.ok(&format!("sim press C 3 C {} {} C 7 C 1 C 1 2 C 3 0 C D", year / 10, year % 10));
    assert_eq!(user.json("i2c get 0x68 1 -n 2")["data"], serde_json::json!([0x30, 0x10]));
}

#[test]
fn a_chip_that_takes_no_write_is_reported_on_the_lcd() {
    let user = sign("Old");
    user.ok("sim attach 24lc256 --write-protect");
    user.ok("sim press C 2 C 1 C 1 C 2 D D");
    assert_eq!(user.json("sim view --now")["displays"][1]["rows"][0], "Not stored      ");
}

#[test]
fn pull_says_when_an_emptied_message_changes_the_numbers() {
    let user = sign("a\n---\nb\n---\nc");
    user.ok("sim press C 2 C 2 C 1 C 0 D D D");
    let pulled = user.ok("pull");
    assert!(pulled.stdout == "a\n---\nc\n" && pulled.stderr.contains("lower numbers"));
    user.ok("eeprom backup --chip 24lc256 chip.bin");
    assert!(user.ok("pull --from chip.bin").stderr.contains("lower numbers"));
    user.write("message.txt", "New");
    assert!(user.ok("push message.txt").stderr.contains("lower numbers"));
}
