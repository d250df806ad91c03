//! Steering a playing sign from the shell.

use super::{LCD, eventually, pass, rows_now, sign_with};
use crate::support::Sandbox;
use std::{io::Write, process::Stdio};

const THREE: &str = "{effect=static} One\n---\n{effect=static} Two\n---\n{effect=static} Three";

#[test]
fn play_chooses_a_message_at_once() {
    let user = sign_with(LCD, THREE);
    for (which, text) in [("2", "Two"), ("next", "Three"), ("next", "One"), ("prev", "Three")] {
        user.ok(&format!("play {which}"));
        assert_eq!(rows_now(&user)[0].trim(), text);
        assert_eq!(pass(&user), [text]);
    }
    user.ok("play all");
    assert_eq!(pass(&user), ["One", "Two", "Three"]);
    user.fails("play 4", 2, &["1 to 3"]);
    Sandbox::sim().fails("play 1", 1, &["no show"]);
}

#[test]
fn brightness_speed_and_clear_act_at_once() {
    let user = sign_with("", "Hello");
    // A MAX7219 is lit for 1/32 of the time at its lowest intensity, and 31/32 at its highest.
    for (level, percent) in [("1", 3), ("100%", 96)] {
        user.ok(&format!("brightness {level}"));
        assert_eq!(user.json("sim view --now")["displays"][0]["brightness"], percent);
    }
    for (speed, millis) in [("123ms", 123), ("1", 90), ("auto", 40)] {
        user.ok(&format!("speed {speed}"));
        assert_eq!(user.json("sim view")["frames"][0]["ms"], millis);
    }
    user.ok("clear");
    assert!(!rows_now(&user).concat().contains('#'));
    assert_eq!(user.json("info")["playing"], "nothing");
    user.fails("brightness 9", 2, &["1 (dim) to 5"]);
}

#[test]
fn set_fills_a_variable_as_plain_text_with_no_write_and_no_restart() {
    let user = sign_with(LCD, "{effect=static hold=10m} <{$a}|{$b}>");
    let before = std::fs::read(user.sim_file("internal.bin")).unwrap();
    user.ok("set a={time} b=x");
    user.ok("set B=ñ°");
    user.wait(1000);
    assert_eq!(rows_now(&user)[0].trim(), "<{time}|ñ°>");
    assert_eq!(std::fs::read(user.sim_file("internal.bin")).unwrap(), before);
    user.fails("set aa=1", 2, &["`aa`", "did you mean `a`"]);
    user.fails(&format!("set b=lost a={}", "x".repeat(400)), 2, &["RAM", "shorten"]);
    assert_eq!(pass(&user), ["<{time}|ñ°>"]);
}

#[test]
fn a_value_may_have_any_character_of_the_font_and_outlasts_a_push_and_a_live_text() {
    let user = sign_with("", "{font=bold} {$soup}");
    user.ok("set soup=Crème");
    user.write("message.txt", "{font=bold} {$soup}!");
    user.ok("push -q message.txt");
    user.ok("show 'Something else entirely'");
    user.ok("play all");
    let expected = super::preview_of("", "{font=bold} Crème!");
    assert_eq!(user.json("sim view")["frames"][20]["rows"], serde_json::json!(expected[20].0));
    assert_eq!(user.json("sim view")["frames"].as_array().unwrap().len(), expected.len());
}

#[test]
fn show_for_a_time_returns_to_the_stored_show() {
    let user = sign_with(LCD, "{effect=static} Stored");
    let before = std::fs::read(user.sim_file("internal.bin")).unwrap();
    user.ok("show '{effect=static} Live' --for 5s");
    user.wait(4000);
    assert_eq!(rows_now(&user)[0].trim(), "Live");
    user.wait(2000);
    assert_eq!(rows_now(&user)[0].trim(), "Stored");
    assert_eq!(std::fs::read(user.sim_file("internal.bin")).unwrap(), before);
}

#[test]
fn show_finds_the_wiring_in_the_stored_show_when_there_is_no_profile() {
    let user = sign_with(LCD, "Stored");
    std::fs::rename(user.path("led-sign.toml"), user.path("elsewhere.toml")).unwrap();
    // The simulated bench itself needs the profile, so the library stands in for a real board.
    let profile =
        led_sign::testing::profile::Profile::load(Some(&user.path("elsewhere.toml"))).unwrap();
    let bench = led_sign::testing::sim::SavedBench::open(&user.sim_file(""), &profile).unwrap();
    let mut bridge = led_sign::Bridge::over(Box::new(bench), 0).unwrap();
    let found = led_sign::testing::sign::StoredShow::sign_if_any(&mut bridge).unwrap().unwrap();
    assert_eq!(found, led_sign::testing::sign::Sign::of(&profile).unwrap());
}

#[test]
fn show_dash_shows_each_line_as_it_comes_and_never_as_tags() {
    let user = Sandbox::sim().with_profile(LCD);
    let mut child = user
        .command("show - --style 'effect=static hold=100ms'")
        .stdin(Stdio::piped())
        .spawn()
        .unwrap();
    let mut stdin = child.stdin.take().unwrap();
    for line in ["first", "{speed=9} {$x}"] {
        writeln!(stdin, "{line}\n").unwrap();
        eventually(line, || rows_now(&user)[0].trim() == line);
    }
    drop(stdin);
    assert!(child.wait().unwrap().success());
}

#[test]
fn a_line_too_long_for_the_ram_comes_in_parts_from_stdin_and_is_refused_as_an_argument() {
    let user = Sandbox::sim().with_profile(LCD);
    let long = format!("{} word  the end", crate::support::ENGLISH[3].trim());
    user.fails(&format!("show '{long}'"), 2, &["RAM", "push"]);
    assert_eq!(user.run_with_input("show - --style speed=10ms", long).code, 0);
    assert!(pass(&user).iter().any(|frame| frame.ends_with("word  the end")));
}

#[test]
fn keys_prints_presses_and_releases() {
    for (profile, key) in [
        ("[keypad]", "7"),
        ("[display]\nkind = 'tm1638'", "K12"),
        ("[display]\nkind = 'pt6961'", "K37"),
    ] {
        let user = Sandbox::sim().with_profile(profile);
        let mut child = user
            .command("keys --json")
            .stdout(Stdio::piped())
            .stderr(Stdio::null())
            .spawn()
            .unwrap();
        user.fails("keys --count 1 --timeout 0.1", 1, &["in time"]);
        user.ok(&format!("sim press {key}:30ms"));
        let lines = std::io::BufRead::lines(std::io::BufReader::new(child.stdout.take().unwrap()));
        let events: Vec<String> = lines.take(2).map(Result::unwrap).collect();
        child.kill().unwrap();
        child.wait().unwrap();
        assert_eq!(
            events,
            ["press", "release"].map(|event| format!(r#"{{"key":"{key}","event":"{event}"}}"#))
        );
    }
    Sandbox::sim().fails("keys", 2, &["[keypad]"]);
}

#[test]
fn play_and_push_take_the_sign_back_from_the_keypad() {
    let user = sign_with(&format!("{LCD}\n[keypad]"), THREE);
    user.ok("sim press A 4 A C D");
    user.ok("show hello");
    user.ok("play 2");
    assert_eq!(pass(&user), ["Two"]);
    user.ok("play all");
    user.ok("sim press A");
    user.ok("push -q message.txt");
    assert_eq!(pass(&user), ["One", "Two", "Three"]);
    user.ok("sim press A");
    let bench = led_sign::testing::sim::SavedBench::open(
        &user.sim_file(""),
        &led_sign::testing::profile::Profile::load(Some(&user.path("led-sign.toml"))).unwrap(),
    )
    .unwrap();
    bench.machine().run_for(std::time::Duration::from_secs(31));
    led_sign::Bridge::over(Box::new(bench), 0).unwrap().close().unwrap();
    assert_eq!(user.json("info")["playing"], "stored");
}

#[test]
fn the_longest_value_leaves_room_to_clear_the_sign() {
    let user = sign_with(LCD, "{$a}");
    let longest = (1..400)
        .rev()
        .step_by(4)
        .find(|&length| user.run(&format!("set a={}", "x".repeat(length))).code == 0);
    assert!(longest > Some(200));
    user.ok("clear");
}
