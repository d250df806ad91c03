//! The fastest I2C clock that the sniffer image follows.

use crate::harness::{Nano, Shared, connect};
use crate::support::{cable::Dice, sniffing};
use crate::{Target, report};
use led_sign::testing::formats::firmware;
use led_sign::testing::sim::models::peripherals::I2cTiming;
use std::time::Duration;

const STEP_KHZ: usize = 5;

/// Raises a square clock until anything is missed of 600 transactions with no pause between them:
/// half of single bytes, which give the most to send, and half of up to 48.
pub fn highest_rate() {
    let nano = Shared::new(Nano::new(firmware::named("sniffer").unwrap().hex, Default::default()));
    let mut bridge = connect(&nano);
    let holds = |&khz: &u32| {
        let dice = &mut Dice(khz.into());
        let sent =
            [1, 16].map(|longest| sniffing::random_transactions(dice, 300, longest)).concat();
        let master = sniffing::master(&sent, I2cTiming::at_khz(khz), Duration::default);
        let events = sniffing::listen_for(&mut bridge, master.round(), || {
            let now = nano.lock().now();
            sniffing::join(nano.lock().bench(), now, master);
        });
        sniffing::is_whole(&events, &sent)
    };
    let highest = (100..=400).step_by(STEP_KHZ).take_while(holds).last().unwrap_or(0);
    report(
        "I2C sniffer, continuous traffic",
        highest.into(),
        "kHz",
        Target::AtLeast(100.0),
        "",
        "",
    );
}
