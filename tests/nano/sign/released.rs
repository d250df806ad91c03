//! Boards that have the firmware of release 0.1.0, and the shows that they hold.

use super::{Camera, Rows, all_effects, pass_time};
use crate::harness::{Nano, Shared, connect};
use crate::support::{faults::push, preview_of};
use crate::{bench_of, nano_on};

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
