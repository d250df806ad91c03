//! What an earlier command, a reset or a loss of power leaves behind, on the simulated board.

mod rig;
mod waves;

use crate::faults::Sim;
use crate::support::faults::Rig;

#[test]
fn an_spi_memory_is_read_right_whatever_was_left_on_its_pins() {
    waves::under_spi(Sim::new);
}

#[test]
fn i2c_the_keys_and_the_sensor_end_the_waves_on_their_pins() {
    waves::under_i2c_keys_and_sensor(Sim::new);
}

#[test]
fn a_display_shows_its_text_whatever_was_left_on_its_pins() {
    waves::under_live_text(Sim::new);
    waves::under_the_stored_show(Sim::new);
}
