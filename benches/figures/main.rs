//! Measures the committed image in simavr, and prints each figure beside its target, its peer's and
//! the physical limit. docs/figures.md gives the method. Arguments choose among the groups in `main`.

mod buses;
#[path = "../../tests/nano/harness/mod.rs"]
mod harness;
mod preview;
mod processes;
mod scroll;
mod sniffer;
mod spi;
mod start;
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
    let groups: Vec<String> =
        std::env::args().skip(1).filter(|word| !word.starts_with('-')).collect();
    let is_wanted = |group: &str| groups.is_empty() || groups.iter().any(|wanted| wanted == group);
    // First, while this process is small: a child's peak memory starts from its parent's.
    let builds = is_wanted("processes").then(processes::builds);
    println!("| Job | Measured | Target | Peer | Physical limit |\n|---|---|---|---|---|");
    if is_wanted("preview") {
        preview::files();
    }
    let simulated: [(&str, fn()); 10] = [
        ("eeprom", buses::eeprom),
        ("spi", buses::spi),
        ("transfer", spi::transfers),
        ("flashrom", spi::flashrom),
        ("scroll", scroll::steps),
        ("upkeep", scroll::longest_steps),
        ("start", start::first_frame),
        ("screen", buses::screen),
        ("sniffer", sniffer::highest_rate),
        ("room", room),
    ];
    simulated.into_iter().filter(|(group, _)| is_wanted(group)).for_each(|(_, measure)| measure());
    if let Some(builds) = builds {
        processes::i2c_get();
        builds.report();
    }
}

fn room() {
    use led_sign::testing::formats::firmware::{IMAGES, bytes};
    let peers = ["MiniPirate 16,206, MD_Parola 20,516"].into_iter().chain(std::iter::repeat(""));
    for (&image, peer) in IMAGES.iter().zip(peers) {
        let (job, flash) = (format!("Flash, `{}` image", image.name), bytes(image).unwrap().len());
        report(&job, flash as f64, "B", Target::AtMost(30_720.0), peer, "30,720");
    }
    scroll::stack();
}
