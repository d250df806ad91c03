//! The `screen` commands that wait for a finger.

use super::{ROTATIONS, glass, with_screen};
use crate::support::Sandbox;
use image::Rgb;
use serde_json::json;
use std::io::{BufRead, BufReader};
use std::process::Stdio;

#[test]
fn a_touch_is_printed_in_the_coordinates_of_the_turned_picture() {
    let user = with_screen();
    let expected = ["10 20\n", "20 229\n", "229 299\n", "299 10\n"];
    for (rotation, expected) in ROTATIONS.into_iter().zip(expected) {
        user.ok("sim touch 10 20");
        let command = format!("screen touch --count 1 --rotation {rotation}");
        assert_eq!(user.ok(&command).stdout, expected);
        user.ok(&format!("sim touch 5,6 --rotation {rotation}"));
        assert_eq!(user.json(&command), json!({ "x": 5, "y": 6 }));
    }
}

#[test]
fn touches_wait_in_order_and_a_shortfall_exits_1() {
    let user = with_screen();
    user.fails("sim touch 1 1 240 0", 2, &["off the 240 × 320 picture"]);
    user.fails("sim touch 1 1 2", 2, &["no Y"]);
    user.ok("sim touch 0 0 239 319 239 319");
    assert_eq!(user.ok("screen touch --count 1").stdout, "0 0\n");
    assert_eq!(user.ok("screen touch --count 2").stdout, "239 319\n239 319\n");
    user.fails("screen touch --count 1 --timeout 200ms", 1, &["0 of 1"]);
}

#[test]
fn a_touch_on_a_drawn_label_picks_its_button_in_every_rotation() {
    for rotation in ROTATIONS {
        let user = with_screen();
        // Only one label has ink, so it can be found on the glass.
        let arguments =
            "screen menu ' ' Ñ '  ' '   ' '    ' '     ' '      ' --json --timeout 100s";
        let mut command = user.command(&format!("{arguments} --rotation {rotation}"));
        let menu = command.stdout(Stdio::piped()).spawn().unwrap();
        let label = (0..500).find_map(|_| {
            let glass = glass(&user);
            let mut ink = glass.enumerate_pixels().filter(|(.., pixel)| **pixel == Rgb([255; 3]));
            // Until the menu is up, all of the glass is white.
            ink.next().map(|(x, y, _)| (x, y)).filter(|&point| point != (0, 0))
        });
        let (x, y) = label.unwrap();
        // The first touch is in the margin, and picks nothing.
        user.ok(&format!("sim touch 1 1 {x} {y}"));
        let printed = menu.wait_with_output().unwrap().stdout;
        assert_eq!(String::from_utf8(printed).unwrap(), "{\"item\":\"Ñ\",\"number\":2}\n");
    }
}

#[test]
fn a_menu_that_is_too_long_or_not_touched_prints_nothing() {
    let user = with_screen();
    user.fails("screen menu 1 2 3 4 5 6 7 8 9 10 11 12 13", 2, &["1 to 12"]);
    assert_eq!(user.fails("screen menu Tea --timeout 0", 1, &["no button"]).stdout, "");
}

#[test]
fn a_walk_through_the_dashboard_shows_each_reading() {
    let user = Sandbox::sim().with_profile("[screen]\nrotation = 90\n[dht22]");
    user.ok("sim set --temperature -10.1 --humidity 65.2 --pressure 699.64");
    let (back, unit) = ("80 210", "240 210");
    user.ok(&format!("sim touch 80 60 {unit} {back} 240 60 {back} 80 180 {back} 240 180"));
    let ran = user.ok("screen dashboard --timeout 100s --count 8");
    let pages = [
        "temperature -10.1 °C",
        "temperature 263.05 K",
        "menu",
        "humidity 65.2 %",
        "menu",
        "pressure 699.6 hPa",
        "menu",
        "altitude 3017 m",
    ];
    assert_eq!((ran.stdout.lines().collect::<Vec<_>>(), ran.stderr.as_str()), (pages.into(), ""));

    // The figures are centred at 60 pixels a line, and their unit takes 19 more pixels.
    let figures = |user: &Sandbox| {
        let png = user.ok("sim screenshot -").stdout_bytes;
        let picture = image::load_from_memory(&png).unwrap().crop_imm(90, 79, 120, 60).into_rgb8();
        picture.pixels().map(|&pixel| pixel == Rgb([255; 3])).collect::<Vec<_>>()
    };
    let shown = figures(&user);
    user.ok("screen text 90 79 3017 --size 6 --background '#223049'");
    assert!(shown.contains(&true) && shown == figures(&user));
}

#[test]
fn the_dashboard_shows_dashes_for_a_sensor_that_fails() {
    let user = Sandbox::sim().with_profile("[screen]\n[dht22]");
    user.ok("sim set --fault absent");
    user.ok("sim touch 120 120");
    let ran = user.ok("screen dashboard --timeout 100s --count 1 --json");
    assert_eq!(ran.stdout, "{\"page\":\"humidity\",\"value\":null,\"unit\":\"%\"}\n");
    for warning in ["DHT22 on D6 does not answer", "no answer at 0x77"] {
        assert_eq!(ran.stderr.matches(warning).count(), 1, "{}", ran.stderr);
    }
}

#[test]
fn an_open_page_follows_its_sensor() {
    let user = with_screen();
    user.ok("sim set --pressure 1000");
    user.ok("sim touch 120 200");
    let mut command = user.command("screen dashboard --timeout 100s --count 2");
    let mut dashboard = command.stdout(Stdio::piped()).stderr(Stdio::null()).spawn().unwrap();
    let mut pages = BufReader::new(dashboard.stdout.take().unwrap()).lines().map(Result::unwrap);
    assert_eq!(pages.next().unwrap(), "pressure 1000.0 hPa");

    let first = glass(&user);
    user.ok("sim set --pressure 987.6");
    assert!((0..500).any(|_| glass(&user) != first));
    user.ok("sim set --pressure 1000");
    assert!((0..500).any(|_| glass(&user) == first), "the old figures leave no trace");
    user.ok("sim touch 120 290");
    assert_eq!(pages.next().unwrap(), "menu");
    assert!(dashboard.wait().unwrap().success());
}
