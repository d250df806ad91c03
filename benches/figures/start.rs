//! How soon a sign shows something after its power comes on.

use crate::harness::{Nano, Shared, connect};
use crate::scroll::{Analyser, last_frame};
use crate::support::{faults::parse, faults::push, full_show};
use crate::{Target, report};
use led_sign::testing::bridge::flash::Bootloader;
use led_sign::testing::formats::firmware::HEX;
use led_sign::testing::sign::StoredShow;
use led_sign::testing::sim::Layout;
use std::time::Duration;

const PROFILE: &str = "[storage]\nchip = '24lc256'";

pub fn first_frame() {
    let bench = Layout::default().bench(&parse(PROFILE), Duration::ZERO).unwrap();
    let nano =
        Shared::new(Nano::with_bootloader(Bootloader::Optiboot, Some(HEX.as_bytes()), bench));
    let mut bridge = connect(&nano);
    let capacity = push(&mut bridge, PROFILE, &full_show(1)).unwrap().capacity;
    let bytes = StoredShow::require(&mut bridge).unwrap().read(&mut bridge).unwrap().len();
    drop(bridge);

    let mut nano = nano.lock();
    nano.power_cycle();
    Analyser::attach(&mut nano);
    let began = nano.now();
    assert!(nano.run_until(Duration::from_secs(10), |nano| last_frame(nano).is_some()));
    report(
        &format!("Power-up to the first frame, {bytes} of a 24LC256's {capacity} bytes"),
        (last_frame(&mut nano).unwrap() - began).as_secs_f64(),
        "s",
        Target::AtMost(1.2),
        "",
        &format!("{:.3}", 0.065 + bytes as f64 * 9.0 / 400e3),
    );
}
