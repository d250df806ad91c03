//! What an earlier command, a reset or a loss of power leaves behind, on the real image. What the PC
//! mends is also tried on the first image that was released.

#[path = "../../cli/recovery/rig.rs"]
mod rig;
#[path = "../../cli/recovery/waves.rs"]
mod waves;

use crate::harness::{Nano, Shared};
use crate::nano_on;
use led_sign::sim::Bench;

fn current(bench: Bench) -> Shared {
    Shared::new(nano_on(bench))
}

fn first_release(bench: Bench) -> Shared {
    Shared::new(Nano::new(include_str!("../../fixtures/format-1/nano.hex"), bench))
}

#[test]
fn an_spi_memory_is_read_right_whatever_was_left_on_its_pins() {
    waves::under_spi(current);
    waves::under_spi(first_release);
}

#[test]
fn i2c_the_keys_and_the_sensor_end_the_waves_on_their_pins() {
    waves::under_i2c_keys_and_sensor(current);
    waves::under_i2c_keys_and_sensor(first_release);
}

#[test]
fn a_display_shows_its_text_whatever_was_left_on_its_pins() {
    waves::under_live_text(current);
    waves::under_live_text(first_release);
    waves::under_the_stored_show(current);
}
