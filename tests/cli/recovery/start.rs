//! The first moments after a reset, in which the board checks its show and waits for its display.

use super::rig::{New, bench, connect};
use crate::support::Sandbox;
use crate::support::faults::{LCD, LCD_AND_EEPROM, Rig, push};
use led_sign::testing::sign::player;
use serde_json::{Value, json};
use std::time::Duration;

/// Something for every command to work on.
pub const PROFILE: &str = "[display]\nkind = 'tm1638'\n[clock]\n[dht22]\n[screen]\ndc = 'D5'\n";
const THREE: &str = "{effect=static hold=9m} A{$x}\n---\n{effect=static hold=9m} B\n---\n\
    {effect=static hold=9m} C";

/// These need no firmware, but for `serprog`, which connects only when flashrom does, and `hold`,
/// which never ends and is tried in tests/nano/resets.rs.
const NOT_TRIED: &str = "build completions flash font help hold init man ports preview serprog sim";

/// Each command, a part of its JSON, and the stored message that plays after it.
fn commands() -> Vec<(&'static str, Value, Option<u8>)> {
    let mut commands = vec![
        ("info", json!({ "show": "ready", "playing": "stored", "messages": 3 }), Some(1)),
        ("play 1", json!({ "message": 1, "messages": 3 }), Some(1)),
        ("play 3", json!({ "message": 3 }), Some(3)),
        ("play next", json!({ "message": 2 }), Some(2)),
        ("play prev", json!({ "message": 3 }), Some(3)),
        ("play all", json!({ "messages": 3 }), Some(1)),
        ("push message.txt", json!({ "writes": 0 }), Some(1)),
        ("show '{effect=static} 42'", json!({}), None),
        ("clear", json!({}), None),
    ];
    let leave_the_show_playing = [
        "pull",
        "setup --kind tm1638 --config new.toml",
        "set x=1",
        "brightness 2",
        "speed 2",
        "panel --leds 10100000",
        "test --hold 10ms",
        "keys --timeout 0.01",
        "clock get",
        "clock set",
        "eeprom dump --chip internal --length 16",
        "eeprom restore --chip 24lc256 --offset 0x7000 four.bin",
        "i2c scan",
        "i2cdetect -y 1",
        "i2cget -y 1 0x68 0 c",
        "i2cset -y -r 1 0x68 7 0",
        "i2cdump -y -r 0-6 1 0x68 b",
        "i2ctransfer -y 1 w1@0x68 0 r7",
        "spi transfer --cs D4 0",
        "onewire scan --pin D4",
        "pin read",
        "console script.txt",
        "doctor",
        "sensor dht22",
        "screen pixel 1 1",
    ];
    commands.extend(leave_the_show_playing.map(|command| (command, json!({}), Some(1))));
    commands
}

/// `reset` makes the next command the first after a reset.
pub fn every_command_first(user: &Sandbox, reset: impl Fn()) {
    let help = user.ok("--help").stdout;
    let list = help.lines().skip_while(|line| *line != "Commands:").skip(1);
    let list = list.take_while(|line| !line.is_empty()).filter(|line| !line.starts_with("   "));
    let tried = commands().into_iter().filter_map(|(command, ..)| command.split(' ').next());
    let mut known: Vec<_> = tried.chain(NOT_TRIED.split(' ')).collect();
    let mut listed: Vec<_> = list.filter_map(|line| line.split_whitespace().next()).collect();
    known.sort();
    known.dedup();
    listed.sort();
    assert_eq!(listed, known, "a new command belongs in one of the lists");

    user.write("message.txt", THREE);
    user.write("four.bin", [1, 2, 3, 4]);
    user.write("script.txt", "u\n");
    user.ok("push -q message.txt");
    for (command, expected, message) in commands() {
        reset();
        // The empty line tells `setup` to leave the EEPROM alone.
        let ran = user.run_with_input(&format!("--json {command}"), "\n");
        let is_too_new = command.starts_with("onewire") && user.json("info")["firmware"] == "0.1.0";
        assert_eq!(ran.code, if is_too_new { 2 } else { 0 }, "{command}\n{}", ran.stderr);
        for (key, value) in expected.as_object().unwrap() {
            let result: Value = serde_json::from_str(&ran.stdout).unwrap();
            assert_eq!(result[key], *value, "{command}");
        }
        assert!(!ran.stderr.contains("nothing is playing"), "{command}");
        let info = user.json("info");
        assert_eq!(
            (&info["show"], &info["message"]),
            (&json!("ready"), &json!(message)),
            "{command}"
        );
    }
}

/// Asks at every moment of the first 80 ms.
pub fn status_at_any_moment<R: Rig>(new: New<R>) {
    for profile in [LCD, LCD_AND_EEPROM] {
        let rig = new(bench(profile));
        push(&mut connect(&rig), profile, THREE).unwrap();
        for millis in (0..80).step_by(3) {
            rig.power_cycle();
            rig.run_for(Duration::from_millis(millis));
            let status = player::settled_status(&mut connect(&rig)).unwrap();
            assert_eq!((status.message, status.messages), (1, 3), "after {millis} ms");
        }
    }
}
