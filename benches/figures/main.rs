//! Measures the committed image in simavr, and prints each figure beside its target, its peer's and
//! the physical limit. docs/figures.md gives the method.

mod buses;
#[path = "../../tests/nano/harness/mod.rs"]
mod harness;
mod preview;
mod processes;
mod scroll;
mod spi;
#[path = "../../tests/support/mod.rs"]
mod support;

use harness::{Nano, Shared};
use led_sign::testing::{profile::Profile, sim::Layout};

/// A board with the chips that `--port sim` would have for this profile.
fn board(profile: &str) -> Nano {
    let profile = Profile::parse(profile, "".as_ref()).unwrap();
    Nano::new(
        led_sign::testing::formats::firmware::HEX,
        Layout::default().bench(&profile, Default::default()).unwrap(),
    )
}

fn shared(profile: &str) -> Shared {
    Shared::new(board(profile))
}

enum Target {
    AtMost(f64),
    AtLeast(f64),
}

/// Prints one row of the table.
fn report(job: &str, measured: f64, unit: &str, target: Target, peer: &str, limit: &str) {
    let (sign, bound, met) = match target {
        Target::AtMost(bound) => ('≤', bound, measured <= bound),
        Target::AtLeast(bound) => ('≥', bound, measured >= bound),
    };
    let digits = |value: f64| {
        if value >= 100.0 {
            0
        } else if value >= 10.0 {
            1
        } else if value >= 1.0 {
            2
        } else {
            3
        }
    };
    let verdict = if met { "" } else { " **missed**" };
    println!(
        "| {job} | {measured:.0$} {unit}{verdict} | {sign} {bound:.1$} | {peer} | {limit} |",
        digits(measured),
        digits(bound)
    );
}

fn main() {
    // First, while this process is small: a child's peak memory starts from its parent's.
    let builds = processes::builds();
    println!("| Job | Measured | Target | Peer | Physical limit |\n|---|---|---|---|---|");
    preview::files();
    buses::eeprom();
    buses::spi();
    spi::transfers();
    spi::flashrom();
    scroll::steps();
    buses::screen();
    processes::i2c_get();
    builds.report();
    let flash = led_sign::testing::formats::firmware::image().unwrap().len() as f64;
    report(
        "Flash",
        flash,
        "B",
        Target::AtMost(30_720.0),
        "MiniPirate 16,206, MD_Parola 20,516",
        "30,720",
    );
    scroll::stack();
}
