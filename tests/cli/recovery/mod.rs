//! What an earlier command, a reset or a loss of power leaves behind, on the simulated board.

mod displays;
mod keypad;
mod rig;
mod screen;
mod start;
mod waves;

use crate::{faults::Sim, support::Sandbox, support::faults::Rig};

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

#[test]
fn every_command_works_as_the_first_after_power_up() {
    for storage in ["", "[storage]\nchip = '24lc256'"] {
        let user = Sandbox::sim().with_profile(&format!("{}{storage}", start::PROFILE));
        // Without this file the power comes on as the command connects, however slow the PC is.
        let switch_off = || std::fs::remove_file(user.sim_file("running.state")).unwrap();
        start::every_command_first(&user, switch_off);
    }
}

#[test]
fn the_status_names_the_stored_messages_from_the_start() {
    start::status_at_any_moment(Sim::new);
}

#[test]
fn a_keypad_with_a_row_on_d13_gives_the_keys_that_are_held() {
    keypad::with_a_row_on_the_led(Sim::new);
}

#[test]
fn an_hd44780_that_lost_its_power_is_whole_again_within_two_seconds() {
    displays::lcds_lose_power(Sim::new);
}

#[test]
fn a_shift_display_is_dark_while_the_show_is_checked() {
    displays::registers_come_up_lit(Sim::new);
}

#[test]
fn a_screen_that_was_left_inverted_scrolled_partial_or_idle_is_put_right() {
    screen::left_in_another_mode(Sim::new);
}
