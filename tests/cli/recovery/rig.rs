//! What the scenarios share.

use crate::support::faults::Rig;
use led_sign::Bridge;
use led_sign::testing::profile::Profile;
use led_sign::testing::sim::{Bench, Layout};
use std::time::Duration;

/// Makes a board on a bench.
pub type New<R> = fn(Bench) -> R;

pub fn parse(profile: &str) -> Profile {
    Profile::parse(profile, "".as_ref()).unwrap()
}

pub fn bench(profile: &str) -> Bench {
    Layout::default().bench(&parse(profile), Duration::ZERO).unwrap()
}

/// A new run of the tool.
pub fn connect(rig: &impl Rig) -> Bridge {
    Bridge::over(Box::new(rig.line()), u32::MAX).unwrap()
}

/// What each display shows after this many milliseconds.
pub fn shown_after(rig: &impl Rig, millis: u64) -> Vec<Vec<String>> {
    rig.run_for(Duration::from_millis(millis));
    rig.with(|bench, now| bench.pictures(now).map(|picture| picture.rows()).collect())
}
