//! Effects, icons, pictures, zones and rows together, on the real image as in `preview`.

use super::{EEPROM, assert_plays_as_previewed};
use crate::support::Sandbox;
use crate::support::pictures::{BLACK, CLEAR, bouncing_ball, draw, png};
use led_sign::testing::sign::message::Effect;

const ONE_ROW: &str = "[zones]\nleft = '1'\nright = '2-4'\n";
const TWO_ROWS: &str = "[display]\nmodules = 8\nrows = 2\nlayout = 'snake'\n\
    [zones]\nleft = '1,5'\nright = '2-4'\n";

/// A little of everything, which fits the Nano's own EEPROM. `@` stands for the pictures' folder.
const SAMPLER: &str = "{speed=20ms hold=100ms}
{once=yes effect=sprite sprite=rocket} Go
{zone=left effect=wipe-right cursor=yes} {icon=cup}
{zone=right} a{font=bold}b{font=full}g{icon='@/dot.png'}
{effect=roll-up-left exit=dissolve align=left invert=yes font=big} O
{picture='@/ball.gif'}
{effect=scroll-right} R{$none}";

fn assert_plays(profile: &str, message: &str, tolerance: u64) {
    let folder = Sandbox::sim();
    folder.write("ball.gif", bouncing_ball(4));
    folder.write("dot.png", png(&draw("... .#. ### .#. ...", [BLACK, CLEAR])));
    assert_plays_as_previewed(
        profile,
        &message.replace('@', folder.path("").to_str().unwrap()),
        tolerance,
    );
}

fn with_every_effect() -> String {
    let new = Effect::ALL[Effect::BASIC..].iter().filter(|effect| effect.is_still()).zip('A'..);
    let lines = new.map(|(effect, letter)| format!("\n{{effect={effect} exit={effect}}} {letter}"));
    SAMPLER.to_owned() + &lines.collect::<String>()
}

#[test]
fn one_row_plays_from_the_nanos_eeprom() {
    assert_plays(ONE_ROW, SAMPLER, 2);
}

#[test]
fn two_rows_play_from_the_nanos_eeprom() {
    assert_plays(TWO_ROWS, SAMPLER, 2);
}

#[test]
fn one_row_plays_every_effect_from_a_24xx() {
    assert_plays(&format!("{ONE_ROW}{EEPROM}"), &with_every_effect(), 4);
}

#[test]
fn two_rows_play_every_effect_from_a_24xx() {
    assert_plays(&format!("{TWO_ROWS}{EEPROM}"), &with_every_effect(), 4);
}

#[test]
fn a_shift_matrix_plays_every_effect() {
    let profile = format!("[display]\nkind = 'shift-matrix'\nwidth = 32\n{ONE_ROW}{EEPROM}");
    // A row that a fade has put out is still seen for a while.
    let message = with_every_effect().replace("20ms", "40ms").replace("exit=fade", "");
    assert_plays(&profile, &message, 10);
}
