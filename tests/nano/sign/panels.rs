//! LCDs on plain pins, the keys and digits of display chips, a PM6025's rows, and signs of life.

use super::fields::{await_text, ds1307, restart_with};
use super::keypad::{status_lcd, tap};
use super::{LCD, assert_plays_as_previewed, connect, rows, sign_with};
use crate::harness::Nano;
use crate::support::Sandbox;
use led_sign::testing::sim::models::sign::{Hd44780, ThreeWire};
use std::time::Duration;

#[test]
fn an_lcd_on_plain_pins_is_the_display_and_keeps_to_its_timing() {
    let profile = format!("{LCD}\nbus = 'parallel'\nrows = 4");
    assert_plays_as_previewed(&profile, "{speed=40ms hold=100ms}\nAñő\n{effect=spell row=4} 42", 4);
    let board = sign_with(&profile, "{effect=static} Hello");
    let mut nano = board.lock();
    nano.power_cycle();
    await_text(&mut nano, 1, "Hello");
    // Its own checks come every few seconds.
    nano.run_for(Duration::from_secs(6));
    let lcd = nano.bench().find::<Hd44780>().unwrap();
    assert_eq!((lcd.ignored(), lcd.late_selects()), (0, 0));
}

#[test]
fn an_lcd_on_plain_pins_is_the_status_lcd() {
    let pins = "bus = 'parallel'\nrs = 'A4'\nenable = 'A5'\ndata = ['D6', 'D7', 'D8', 'D9']";
    let [plain, backpack] = [pins, ""].map(|bus| {
        let board = sign_with(&format!("[keypad]\n[status_lcd]\n{bus}"), "One\n---\nTwo");
        let mut nano = board.lock();
        tap(&mut nano, "2#A7");
        status_lcd(&mut nano)
    });
    assert_eq!((&plain, plain[1].trim()), (&backpack, "7"));
}

fn press(nano: &mut Nano, key: u8) {
    let now = nano.now();
    nano.bench().find::<ThreeWire>().unwrap().press(key, now, Duration::from_millis(60)).unwrap();
    nano.run_for(Duration::from_millis(150));
}

#[test]
fn a_display_chips_keys_do_their_jobs_with_no_pc() {
    const JOBS: &str = "[keys]\nnext = 'K0'\nprevious = 'K1'\nall = 'K2'\n\
        brighter = 'K8'\ndimmer = 'K9'\nfaster = 'K16'\nslower = 'K17'";
    for kind in ["tm1638", "pt6961"] {
        let profile = format!("[display]\nkind = '{kind}'\n{JOBS}");
        let board = sign_with(&profile, "{effect=static hold=1m} 1\n---\n2\n---\n3");
        board.lock().power_cycle();
        board.lock().run_for(Duration::from_millis(200));
        let after = |keys: &[u8]| {
            keys.iter().for_each(|&key| press(&mut board.lock(), key));
            let status = connect(&board).status().unwrap();
            (status.chosen, status.brightness - 1, status.speed.get())
        };
        // Both start at level 3. Levels 4 and 2 are 70 and 20 %.
        assert_eq!(after(&[0, 8, 16]), (2, 70, 4), "{kind}");
        assert_eq!(after(&[1, 1, 9, 9, 17, 17]), (3, 20, 2), "{kind}");
        assert_eq!(after(&[2, 4]), (0, 20, 2), "{kind}");
    }
}

#[test]
fn with_common_anode_every_segment_line_is_a_digit() {
    // A digit is a bit of each grid's word, and a 1 has the segments b and c: the second and third grids.
    for (kind, digits, word) in [("tm1638", 10, 0x03FF_u16), ("pt6961", 11, 0x07FF)] {
        let profile = format!("[display]\nkind = '{kind}'\ncommon = 'anode'\ndigits = {digits}");
        let board = sign_with(&profile, &format!("{{effect=static}} {}", "1".repeat(digits)));
        let mut nano = board.lock();
        nano.run_for(Duration::from_millis(50));
        let ram = nano.bench().find::<ThreeWire>().unwrap().ram();
        let words: Vec<u16> =
            ram.as_chunks().0.iter().map(|&bytes| u16::from_le_bytes(bytes)).collect();
        assert_eq!(words[..7], [0, word, word, 0, 0, 0, 0], "{kind}");
        drop(nano);
        assert_plays_as_previewed(&profile, "{speed=40ms} 0123456789Ab", 10);
    }
}

#[test]
fn a_pm6025_is_a_clock_and_thermometer_with_no_pc() {
    const PROFILE: &str = "[display]\nkind = 'pm6025'\n[clock]\n[dht22]";
    let message = "{effect=static symbols=net,battery}\n\
        {zone=row1} {time:%H-%M-%S}\n{zone=row2} {temp}\n{hold=1m align=right} ROOM";
    let board = sign_with(PROFILE, message);
    let mut nano = board.lock();
    restart_with(&mut nano, ds1307(jiff::civil::datetime(2026, 3, 2, 9, 59, 55, 0)));
    nano.run_for(Duration::from_millis(7700));

    // The PC's own way to those rows is checked against the chip's vectors.
    let user = Sandbox::sim().with_profile(PROFILE);
    for command in [
        "show --row 1 10-00-02",
        "show --row 2 21.5",
        "show --row 3 ROOM",
        "panel --symbols net,battery",
    ] {
        user.ok(command);
    }
    assert_eq!(
        serde_json::json!(rows(&mut nano)),
        user.json("sim view --now")["displays"][0]["rows"]
    );
}

#[test]
fn the_heartbeat_blinks_and_the_feedback_pin_beeps_at_power_up() {
    let board =
        sign_with("[heartbeat]\npin = 'D8'\n[keypad]\nfeedback = 'D9'\nbeep = true", "Hello");
    let mut nano = board.lock();
    nano.power_cycle();
    // D8 and D9 are bits 0 and 1 of PORTB. Each is looked at every 10 ms for 4 s.
    let port = [(); 400].map(|()| {
        nano.run_for(Duration::from_millis(10));
        nano.peek(0x25)
    });
    assert_eq!([50, 150, 250, 350].map(|at| port[at] & 1), [1, 0, 1, 0]);
    let beep: Vec<usize> = (0..400).filter(|&at| port[at] & 2 != 0).collect();
    assert!((19..=21).contains(&beep.len()) && beep[beep.len() - 1] < 30, "{beep:?}");
}
