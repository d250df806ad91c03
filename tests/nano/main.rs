//! Tests that need Debian packages: real AVR code in simavr, and other tools as counterparts.

#[path = "../support/mod.rs"]
mod support;

mod bootloaders;
mod buses;
mod faults;
mod harness;
mod images;
mod link;
mod memory;
mod one_wire;
mod peripherals;
mod recovery;
mod resets;
mod scripting;
mod setup;
mod sign;
mod sniffer;
mod srecord;
mod windows;

use harness::{Nano, Pty};
use led_sign::testing::profile::Profile;
use led_sign::testing::sim::{Bench, Layout};
use support::Sandbox;

/// The chips that `--port sim` would have with this profile.
fn bench_of(profile: &str) -> Bench {
    let profile = Profile::parse(profile, "".as_ref()).unwrap();
    Layout::default().bench(&profile, Default::default()).unwrap()
}

/// The committed image on a bench.
fn nano_on(bench: Bench) -> Nano {
    Nano::new(led_sign::testing::formats::firmware::HEX, bench)
}

/// That board behind a pseudo-terminal, and a user who has this profile.
fn plug_in(bench: Bench, profile: &str) -> (Pty, Sandbox) {
    let pty = Pty::new(nano_on(bench));
    let user = Sandbox::on(pty.path()).with_profile(profile);
    (pty, user)
}
