//! What an earlier command, a reset or a loss of power leaves behind, on the real image. What the PC
//! mends is also tried on the first image that was released.

#[path = "../../cli/recovery/displays.rs"]
mod displays;
#[path = "../../cli/recovery/keypad.rs"]
mod keypad;
#[path = "../../cli/recovery/rig.rs"]
mod rig;
#[path = "../../cli/recovery/screen.rs"]
mod screen;
#[path = "../../cli/recovery/start.rs"]
mod start;
#[path = "../../cli/recovery/waves.rs"]
mod waves;

use crate::harness::{Nano, Pty, Shared, connect};
use crate::{nano_on, support::Sandbox};
use led_sign::testing::sim::Bench;
use led_sign_protocol::op::Op;
use led_sign_protocol::report::{Mode, Status};
use std::time::Duration;

const FIRST_RELEASE: &str = include_str!("../../fixtures/format-1/nano.hex");

fn current(bench: Bench) -> Shared {
    Shared::new(nano_on(bench))
}

fn first_release(bench: Bench) -> Shared {
    Shared::new(Nano::new(FIRST_RELEASE, bench))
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

#[test]
fn every_command_works_as_the_first_after_a_reset() {
    for image in [led_sign::testing::formats::firmware::HEX, FIRST_RELEASE] {
        let pty = Pty::new(Nano::new(image, rig::bench(start::PROFILE)));
        let user = Sandbox::on(pty.path()).with_profile(start::PROFILE);
        start::every_command_first(&user, || {
            // A reset alone would leave the message that the last command chose.
            pty.with(Nano::power_cycle);
            pty.reset_at_next_open();
        });
    }
}

#[test]
fn the_status_names_the_stored_messages_from_the_start() {
    start::status_at_any_moment(current);
    start::status_at_any_moment(first_release);
}

#[test]
fn the_firmware_itself_never_reports_a_stored_show_with_no_messages() {
    let nano = crate::sign::sign_with("", "One\n---\nTwo");
    nano.lock().power_cycle();
    let began = nano.lock().now();
    // A hello that came before the receiver is on would be repeated only after 70 ms.
    nano.lock().run_for(Duration::from_millis(3));
    let mut bridge = connect(&nano);
    assert!(bridge.now() < began + Duration::from_millis(20));
    while bridge.now() < began + Duration::from_millis(80) {
        let status: Status = bridge.ask(Op::Status {}).unwrap();
        assert!(status.mode == Mode::Waiting as u8 || (status.message, status.messages) == (1, 2));
    }
}

#[test]
fn a_keypad_with_a_row_on_d13_gives_the_keys_that_are_held() {
    keypad::with_a_row_on_the_led(current);
}

#[test]
fn an_hd44780_that_lost_its_power_is_whole_again_within_two_seconds() {
    displays::lcds_lose_power(current);
}

#[test]
fn a_shift_display_is_dark_while_the_show_is_checked() {
    displays::registers_come_up_lit(current);
}

#[test]
fn a_screen_that_was_left_inverted_scrolled_partial_or_idle_is_put_right() {
    screen::left_in_another_mode(current);
}
