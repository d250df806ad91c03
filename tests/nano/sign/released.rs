//! Boards that have the firmware of release 0.1.0, and the shows that they hold.

use super::{Camera, EEPROM, Rows, all_effects, pass_time, rows};
use crate::harness::{Nano, Pty, Shared, connect};
use crate::support::{CAFE, Sandbox, faults::push, preview_of};
use crate::{bench_of, nano_on};
use std::time::Duration;

const RELEASED: &str = include_str!("../../fixtures/format-1/nano.hex");

/// The frames of a pass after a power cut.
fn film(nano: &mut Nano, preview: &[(Rows, u64)]) -> Camera {
    nano.power_cycle();
    let camera = Camera::on(nano);
    nano.run_for(pass_time(preview));
    camera
}

/// Pushes to the released firmware, and plays the EEPROM that it then has on both.
fn plays_alike_on_both(profile: &str, message: &str) {
    let old = Shared::new(Nano::new(RELEASED, bench_of(profile)));
    push(&mut connect(&old), profile, message).unwrap();
    let (mut old, mut new) = (old.lock(), nano_on(bench_of(profile)));
    assert_eq!(old.eeprom()[..3], *b"LS\x01");
    new.eeprom().copy_from_slice(old.eeprom());
    let preview = preview_of(profile, message);
    film(&mut old, &preview).assert_saw(&preview, 3);
    film(&mut new, &preview).assert_saw(&preview, 3);
}

#[test]
fn every_effect_of_format_1_plays_dot_for_dot_as_on_the_released_firmware() {
    plays_alike_on_both("[display]\nmodules = 3", &all_effects());
}

#[test]
fn so_do_letters_of_many_widths_and_a_line_that_fills_the_sign() {
    let lines = ["spell", "unfold", "open-sides"]
        .map(|effect| format!("{{effect={effect}}}\ni.W l\nMMi.\n!\n"));
    plays_alike_on_both(
        "[display]\nmodules = 3",
        &format!("{{speed=20ms hold=100ms}}\n{}", lines.concat()),
    );
}

#[test]
fn so_do_the_effects_on_digits() {
    let lines = ["spell", "open-sides", "scroll-hold"]
        .map(|effect| format!("{{effect={effect}}}\n1.23\nAb\n"));
    plays_alike_on_both(
        "[display]\nkind = 'tm1638'",
        &format!("{{speed=30ms hold=100ms}}\n{}", lines.concat()),
    );
}

fn plug_in_released(profile: &str) -> (Pty, Sandbox) {
    let pty = Pty::new(Nano::new(RELEASED, bench_of(profile)));
    let user = Sandbox::on(pty.path()).with_profile(profile);
    (pty, user)
}

#[test]
fn the_released_firmware_takes_shows_variables_and_live_text_from_this_tool() {
    const MESSAGE: &str = "{effect=static} A{$x}\n";
    for profile in ["", EEPROM] {
        let picture = |text| preview_of(profile, &format!("{{effect=static}} {text}")).remove(0).0;
        let (pty, user) = plug_in_released(profile);
        let comes_to_show = |text| {
            let wanted = picture(text);
            assert!(pty.with(|nano| nano.run_until(Duration::from_secs(1), |nano| rows(nano) == wanted)), "{text}");
        };
        user.write("message.txt", MESSAGE);
        user.ok("push message.txt");
        user.ok("set x=b");
        comes_to_show("Ab");
        user.ok("show '{effect=static} Live'");
        comes_to_show("Live");
        user.ok("play all");
        comes_to_show("Ab");
        assert_eq!(user.ok("pull").stdout, MESSAGE);
    }
}

#[test]
fn a_show_that_needs_newer_firmware_says_so_and_writes_nothing() {
    let (pty, user) = plug_in_released("");
    user.write("cafe.txt", CAFE);
    user.fails("push cafe.txt", 2, &["run `led-sign flash`"]);
    assert_eq!(pty.with(|nano| nano.counters().eeprom_writes), 0);
    assert!(user.run("doctor").stdout.contains("run `led-sign flash`"));
}

#[test]
fn the_released_firmware_leaves_a_show_of_format_2_alone() {
    let (pty, user) = plug_in_released("");
    let image = include_bytes!("../../fixtures/format-2/show.bin");
    pty.with(|nano| {
        nano.eeprom()[..image.len()].copy_from_slice(image);
        nano.power_cycle();
    });
    assert_eq!(user.json("info")["show"], "newer");
}
