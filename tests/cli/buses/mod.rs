//! Probing buses and pins on the simulated bench.

mod console;
mod doctor;
mod hal;
mod i2c;
mod i2c_tools;
mod pin;
mod scenarios;
mod sniff;
mod spi;

use crate::support::{Ran, Sandbox};

/// A bench after these `sim` commands.
fn arranged(changes: &[&str]) -> Sandbox {
    let user = Sandbox::sim();
    changes.iter().for_each(|change| _ = user.ok(&format!("sim {change}")));
    user
}

/// The port of a sandbox's bench, for the library.
fn port_of(user: &Sandbox) -> String {
    format!("sim:{}", user.sim_file("").display())
}

/// Checks that a traced command was refused in these words, and that no bus was touched.
#[track_caller]
fn assert_refused(ran: &Ran, words: &str) {
    assert_eq!(ran.code, 2, "{}", ran.stderr);
    assert!(ran.stderr.contains(words), "{}", ran.stderr);
    let traced = |line: &str| ["i2c ", "spi ", "pin "].iter().any(|bus| line.starts_with(bus));
    assert!(!ran.stderr.lines().any(traced), "{}", ran.stderr);
}

#[test]
fn a_minipirate_line_makes_one_write_of_nine_bytes() {
    scenarios::minipirate_line(&arranged(&["attach pm6025", "detach 0x50", "detach 0x68"]));
}

#[test]
fn unmodified_driver_crates_write_and_read_back() {
    scenarios::driver_crates(&port_of(&Sandbox::sim()));
}

#[test]
fn a_slave_that_holds_sda_for_five_clocks_is_freed() {
    scenarios::sda_held_briefly(&arranged(&["attach stuck-sda --clocks 5"]));
}

#[test]
fn a_slave_that_holds_sda_for_ever_is_named() {
    let user = arranged(&["attach stuck-sda"]);
    scenarios::sda_held_for_ever(&user, || _ = user.ok("sim detach stuck-sda"));
}

#[test]
fn loops_of_commands_succeed_while_the_show_plays_on() {
    let user = Sandbox::sim().with_profile(scenarios::SHOW_PROFILE);
    scenarios::push_a_show(&user);
    scenarios::loops_beside_the_show(&user);
}

#[test]
fn smbus_blocks_are_as_long_as_the_chip_says() {
    scenarios::smbus_blocks(&Sandbox::sim());
}

#[test]
fn four_kib_go_in_one_transaction() {
    scenarios::long_transactions(&Sandbox::sim());
}

#[test]
fn an_spi_memory_is_written_and_read_under_one_select() {
    scenarios::spi_memory(&arranged(&["attach 25lc256 --pin D9"]));
}

#[test]
fn a_pin_keeps_its_state_after_the_tool_exits() {
    scenarios::pins_keep_their_state(&Sandbox::sim());
}
