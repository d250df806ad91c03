//! What format 2 adds: resident glyphs, pairs, and effects as tables.

use super::{Camera, EEPROM, assert_plays_as_previewed, connect, pass_time};
use crate::harness::Shared;
use crate::support::{faults::parse, preview_of};
use crate::{bench_of, nano_on};
use led_sign::testing::sign::message::{self, Effect};
use led_sign::testing::sign::{self, Destination, Resources, Sign};
use led_sign_protocol::show::{Axis, Motion, Origin, region};
use std::time::Duration;

#[test]
fn the_fixture_plays_as_its_file_does_with_no_pc() {
    // With no clock, the scheduled line is skipped.
    let file = include_str!("../../fixtures/format-2/message.txt").rsplit_once("{days").unwrap().0;
    let (image, preview) =
        (include_bytes!("../../fixtures/format-2/show.bin"), preview_of("", file));
    let mut nano = nano_on(bench_of(""));
    nano.eeprom()[..image.len()].copy_from_slice(image);
    let camera = Camera::on(&mut nano);
    nano.run_for(pass_time(&preview));
    camera.assert_saw(&preview, 2);
}

#[test]
fn pairs_play_from_a_24xx_that_is_too_small_without_them() {
    let profile = EEPROM.replace("24lc256", "24c02");
    assert_plays_as_previewed(&profile, &format!("{{speed=5}} {}", "ill, ".repeat(30)), 2);
}

/// The frames in which `effect` brings in `L.`, without the blank ones, each as its top three rows
/// and its seventh. At rest those are `.#......` three times, and `.####.#.`.
fn film(effect: Effect) -> Vec<String> {
    const PROFILE: &str = "[display]\nmodules = 1";
    let (profile, mut script) =
        (parse(PROFILE), message::parse("{speed=20ms hold=1s} L.").unwrap());
    script.messages[0].lines[0].style.effect = Some(effect);
    let resources = Resources { profile: &profile, folder: "".as_ref() };
    let show = sign::compile(&script, &Sign::of(&profile).unwrap(), resources, Destination::Stored)
        .unwrap();
    let nano = Shared::new(nano_on(bench_of(PROFILE)));
    sign::push(&mut connect(&nano), &profile, &show, &mut Vec::new()).unwrap();
    let mut nano = nano.lock();
    nano.power_cycle();
    let camera = Camera::on(&mut nano);
    nano.run_for(Duration::from_millis(1600));
    let mut frames = camera.frames();
    frames.truncate(frames.iter().position(|&(_, millis)| millis > 900).unwrap() + 1);
    let lit = frames.iter().filter(|(rows, _)| rows.concat().contains('#'));
    lit.map(|(rows, _)| [0, 1, 2, 6].map(|row| rows[row].as_str()).join(" ")).collect()
}

const AT_REST: &str = ".#...... .#...... .#...... .####.#.";

// The firmware has never met these effects, so a new one needs no change to it.

#[test]
fn a_new_table_shows_one_column_at_a_time_from_the_right() {
    const TABLE: Motion = Motion {
        hides: region::AHEAD | region::BEHIND,
        ..Motion::wipe(Axis::Line, Origin::End, 1)
    };
    assert_eq!(
        film(Effect::table("scan-left", TABLE, &[], "static")),
        [
            "........ ........ ........ ......#.",
            "........ ........ ........ ....#...",
            "........ ........ ........ ...#....",
            "........ ........ ........ ..#.....",
            ".#...... .#...... .#...... .#......",
            AT_REST,
        ]
    );
}

#[test]
fn new_stencils_mask_and_light_dots() {
    const NONE: Motion = Motion::wipe(Axis::None, Origin::Start, 1);
    const CHESSBOARD: [[u8; 2]; 8] =
        [[0x55, 0], [0xAA, 0], [0x55, 0], [0xAA, 0], [0x55, 0], [0xAA, 0], [0x55, 0], [0xAA, 0]];
    const TOP_BAR: [[u8; 2]; 8] = [[0xFF, 0x01]; 8];
    assert_eq!(
        film(Effect::table("stencils", NONE, &[CHESSBOARD, TOP_BAR], "static")),
        ["........ .#...... ........ ..#.#.#.", "######## .#...... .#...... .####.#.", AT_REST]
    );
}
