//! How soon a sign shows something after its power comes on.

use crate::harness::{Nano, Shared, connect};
use crate::scroll::{Analyser, last_frame};
use crate::support::{faults::compile, faults::parse, faults::push, full_show};
use crate::{Target, report};
use led_sign::testing::bridge::flash::Bootloader;
use led_sign::testing::formats::firmware::HEX;
use led_sign::testing::sim::Layout;
use std::time::Duration;

const PROFILE: &str = "[storage]\nchip = '24lc256'";
/// The chip less the two pages of its roots.
const CAPACITY: usize = 32_768 - 2 * 64;

pub fn first_frame() {
    let bench = Layout::default().bench(&parse(PROFILE), Duration::ZERO).unwrap();
    let nano =
        Shared::new(Nano::with_bootloader(Bootloader::Optiboot, Some(HEX.as_bytes()), bench));
    let mut bridge = connect(&nano);
    // One more line fills the chip. Three bytes go before its text.
    let spare = CAPACITY - compile(&parse(PROFILE), &full_show(1)).bytes.len();
    let text = full_show(1) + &"x".repeat(spare - 3);
    assert_eq!(push(&mut bridge, PROFILE, &text).unwrap().bytes, CAPACITY);
    drop(bridge);

    let mut nano = nano.lock();
    nano.power_cycle();
    Analyser::attach(&mut nano);
    let began = nano.now();
    assert!(nano.run_until(Duration::from_secs(10), |nano| last_frame(nano).is_some()));
    report(
        "Power-up to the first frame, full 24LC256",
        (last_frame(&mut nano).unwrap() - began).as_secs_f64(),
        "s",
        Target::AtMost(1.2),
        "",
        &format!("{:.3}", 0.065 + CAPACITY as f64 * 9.0 / 400e3),
    );
}
