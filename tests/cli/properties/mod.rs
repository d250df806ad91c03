//! Seeded properties of shows, and of the parsers that have none beside their own code.

mod files;
mod findings;
mod shows;
mod streams;
mod typed;

use led_sign::testing::profile::Profile;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::{Config, RngSeed};
use std::path::Path;

/// Every kind of display, and a sign with all the parts that can go around one.
const PROFILES: [&str; 10] = [
    include_str!("../../../examples/profiles/max7219.toml"),
    include_str!("../../../examples/profiles/full-sign.toml"),
    include_str!("../../../examples/profiles/max7219-digits.toml"),
    include_str!("../../../examples/profiles/shift-matrix.toml"),
    include_str!("../../../examples/profiles/shift-16seg.toml"),
    include_str!("../../../examples/profiles/tm1638.toml"),
    include_str!("../../../examples/profiles/tm1638-qyf.toml"),
    include_str!("../../../examples/profiles/pt6961.toml"),
    include_str!("../../../examples/profiles/pm6025.toml"),
    include_str!("../../../examples/profiles/hd44780.toml"),
];

fn profiles() -> impl Iterator<Item = Profile> {
    PROFILES.into_iter().map(|text| Profile::parse(text, Path::new("")).unwrap())
}

/// The same cases in every run.
fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() }
}

/// One of `originals`, with a few of its bytes replaced by some from `bytes`.
fn damaged(
    originals: Vec<Vec<u8>>,
    bytes: impl Strategy<Value = u8>,
) -> impl Strategy<Value = Vec<u8>> {
    let damage = prop::collection::vec((any::<Index>(), bytes), 1..4);
    (select(originals), damage).prop_map(|(mut original, damage)| {
        damage.into_iter().for_each(|(place, byte)| *place.get_mut(&mut original) = byte);
        original
    })
}
