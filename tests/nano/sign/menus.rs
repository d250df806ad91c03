//! The keypad's menus on their own image, with keys pressed as docs/menus.md says.

use super::keypad::{hold, status_lcd, tap};
use super::{Camera, connect, pass_time, push};
use crate::harness::{Nano, Shared};
use crate::support::preview_of;
use crate::{bench_of, nano_on};
use led_sign::testing::formats::firmware;
use led_sign::testing::sign::{Contents, StoredShow, message, player};
use led_sign::testing::sim::models::{memory::Eeprom24, sign::Hd44780};
use std::time::Duration;

const PROFILE: &str =
    "[storage]\nchip = '24lc256'\n[clock]\n[status_lcd]\n[keypad]\nmenus = true\n";

fn sign_with(profile: &str, message: &str) -> Shared {
    let image = firmware::named("menus").unwrap().hex;
    let board = Shared::new(Nano::new(image, bench_of(profile)));
    push(&mut connect(&board), profile, message).unwrap();
    board
}

fn restart(nano: &mut Nano) {
    nano.power_cycle();
    nano.run_for(Duration::from_millis(700));
}

/// Taps keys, which may be grouped by spaces, and returns the LCD's rows with a `|` between them.
fn press(nano: &mut Nano, keys: &str) -> String {
    tap(nano, &keys.replace(' ', ""));
    let rows = status_lcd(nano);
    let words = |row: &String| row.split_whitespace().collect::<Vec<_>>().join(" ");
    rows.iter().map(words).collect::<Vec<_>>().join("|")
}

fn pulled(board: &Shared) -> String {
    let mut bridge = connect(board);
    let (show, edits) =
        StoredShow::require(&mut bridge).unwrap().read_with_edits(&mut bridge).unwrap();
    message::write(&Contents::of(&show, &edits).unwrap().script)
}

#[test]
fn two_messages_an_effect_a_font_and_the_clock_outlast_a_power_cycle_and_pull() {
    let board = sign_with(PROFILE, "{effect=static} A");
    let mut nano = board.lock();
    assert_eq!(press(&mut nano, "C"), "Menu|Play");
    assert_eq!(press(&mut nano, "2C 2"), "Write message|2");
    assert_eq!(press(&mut nano, "C 1C 44 # 444444 11111"), "Line 1|Hi!");
    assert_eq!(press(&mut nano, "C 9"), "Effect 1|Roll up");
    assert_eq!(press(&mut nano, "C B 2 666 # 66666666"), "Line 2|AÑo");
    assert_eq!(press(&mut nano, "D 2C B"), "Font 2|Bold");
    assert_eq!(press(&mut nano, "C D 2C 3C 1C 5555555 0 # 00"), "Line 1|5 0");
    assert_eq!(press(&mut nano, "D 3C 5C D 3C 31C 2C 28C 17C 45"), "Minute|45");
    press(&mut nano, "C D");

    let file =
        "{effect=static} A\n---\n{font=bold}\n{effect=roll-up} Hi!\nAÑo\n---\n{speed=5} 5 0\n";
    let preview = preview_of(PROFILE, file);
    nano.power_cycle();
    let camera = Camera::on(&mut nano);
    nano.run_for(pass_time(&preview));
    camera.assert_saw(&preview, 6);
    assert!(nano.untouched_ram() >= 128, "{}", nano.untouched_ram());
    drop(nano);
    assert_eq!(pulled(&board), message::write(&message::parse(file).unwrap()));
    let time = player::time_of(&connect(&board).status().unwrap()).unwrap();
    assert_eq!(time.strftime("%F %R").to_string(), "2031-02-28 17:45");
}

#[test]
fn the_chosen_message_is_still_chosen_after_a_power_cut() {
    let board = sign_with(PROFILE, "One\n---\nTwo\n---\nThree");
    let playing = |keys| {
        press(&mut board.lock(), keys);
        restart(&mut board.lock());
        connect(&board).status().unwrap().chosen
    };
    assert_eq!(
        ["C 1C B B C D", "C 1C A C D", "C 1C A A C D", "C 1C 0 C D"].map(playing),
        [2, 1, 3, 0]
    );
}

#[test]
fn a_pushed_line_is_edited_at_the_cursor_and_one_that_is_too_wide_gets_a_notice() {
    let board = sign_with(PROFILE, "Fresh bred\n---\n{effect=static} {temp}");
    let mut nano = board.lock();
    assert_eq!(press(&mut nano, "C 2C 1C 1C #########"), "Line 1|Fresh bred");
    // The LCD's second row starts at 0x40.
    assert_eq!(nano.bench().find::<Hd44780>().unwrap().cursor(), Some(0x40 + 9));
    hold(&mut nano, '*', 900);
    assert_eq!(press(&mut nano, ""), "Line 1|Fresh brd");
    press(&mut nano, "*");
    for (keys, line) in [("33333", "Line 1|Fresh bred"), ("2222", "Line 1|Fresh bread")] {
        hold(&mut nano, '#', 900);
        assert_eq!(press(&mut nano, keys), line);
    }
    assert_eq!(press(&mut nano, "C 3"), "Too wide 1|Static");
    assert_eq!(press(&mut nano, "0"), "Effect 1|Scroll");
    assert_eq!(
        press(&mut nano, "C D 4C 5C 5C 3C 6C 20C D 2C 2C"),
        "Made on the PC 2|C replaces it"
    );
    drop(nano);
    let inserts = "{effect=static every=20} {time}\n{effect=static every=20} {date}";
    let file = format!("{{brightness=5}}\nFresh bread\n{inserts}\n---\n{{effect=static}} {{temp}}");
    assert_eq!(pulled(&board), message::write(&message::parse(&file).unwrap()));
}

#[test]
fn a_power_cut_while_a_change_is_stored_leaves_the_old_message_or_the_new() {
    let mut seen = Vec::new();
    for nth in 1.. {
        let board = sign_with(PROFILE, "{effect=static} A");
        let mut nano = board.lock();
        press(&mut nano, "C 2C 1C 1C 3 D D 2C 1C 1C 4 D");
        let writes = |nano: &mut Nano| nano.bench().find::<Eeprom24>().unwrap().write_cycles();
        let fatal = writes(&mut nano) + nth;
        super::keypad::start_press(&mut nano, 'D', 70);
        let was_cut = nano.run_until(Duration::from_millis(400), |nano| writes(nano) >= fatal);
        restart(&mut nano);
        let shown = super::rows(&mut nano);
        drop(nano);
        let file = pulled(&board);
        assert_eq!(shown, preview_of("", &file)[0].0, "write {nth}");
        seen.push(file);
        if !was_cut {
            break;
        }
    }
    assert!(seen.len() > 4);
    seen.dedup();
    assert_eq!(seen, ["{effect=static} D\n", "{effect=static} G\n"]);
}

#[test]
fn the_key_test_names_each_key_and_the_display_test_lights_each_dot_alone() {
    let board = sign_with(&format!("[display]\nmodules = 1\n{PROFILE}"), "A");
    let mut nano = board.lock();
    press(&mut nano, "C 4C");
    for key in "123A456B789C*0#D".chars() {
        assert_eq!(press(&mut nano, &key.to_string()), format!("Keys: D D ends|{key}"));
    }
    assert_eq!(press(&mut nano, "D 5"), "Menu|Test display");
    let camera = Camera::on(&mut nano);
    press(&mut nano, "C");
    nano.run_for(Duration::from_secs(8));
    let frames = camera.frames().into_iter().map(|(rows, _)| rows.concat());
    let dots = frames.filter(|dots| dots.matches('#').count() == 1).map(|dots| dots.find('#'));
    assert_eq!(dots.collect::<std::collections::BTreeSet<_>>().len(), 64);
}

#[test]
fn the_profile_translates_the_menus_and_the_released_keys_still_work() {
    let words = "[menus]\nmenu = ['Menú', 'Ver', 'Escribir', 'Reloj', 'Teclas', 'Puntos']";
    let board = sign_with(&format!("{PROFILE}{words}"), "One\n---\nTwo");
    assert_eq!(press(&mut board.lock(), "C B"), "Menú|Escribir");
    press(&mut board.lock(), "D 2");
    assert_eq!(connect(&board).status().unwrap().chosen, 2);
}

#[test]
fn the_standard_image_asks_for_that_of_the_menus() {
    let board = Shared::new(nano_on(bench_of(PROFILE)));
    let error = push(&mut connect(&board), PROFILE, "A").map(drop).unwrap_err().to_string();
    assert!(error.contains("flash --image menus"), "{error}");
    assert_eq!(board.lock().bench().find::<Eeprom24>().unwrap().write_cycles(), 0);
}

#[test]
fn a_script_written_from_the_manual_alone_does_what_was_meant() {
    let board = sign_with(PROFILE, "Welcome");
    for keys in [
        "C 2C 2C 1C 2 6666666 # 66666666 0 777777777 11111 C 9C D D",
        "2C 3C 1C 666 88888 11 B 6666 55555 1 D 2C 1C D",
        "3C 2027C 3C 14C 15C 9C D",
    ] {
        press(&mut board.lock(), keys);
    }
    restart(&mut board.lock());
    let file = "Welcome\n---\n{effect=roll-up} Año 7!\n---\n{font=bold}\nÑu,\nOk.\n";
    assert_eq!(pulled(&board), file);
    let time = player::time_of(&connect(&board).status().unwrap()).unwrap();
    assert_eq!(time.strftime("%F %R").to_string(), "2027-03-14 15:09");
}
