//! A keypad with a row on D13, whose LED outweighs the pull-up.

use super::rig::{New, bench, connect, parse};
use crate::support::faults::Rig;
use led_sign::Pin;
use led_sign::testing::{sign, sim::Pins, sim::models::sign::Keypad};
use led_sign_protocol::bytes::Bytes;
use led_sign_protocol::{op::Op, report::KeyEvents};
use std::time::Duration;

/// Its rows default to D11, D13, A4 and A5.
const PROFILE: &str = "[display]\nkind = 'shift-16seg'\n[keypad]";
const PRESS: Duration = Duration::from_millis(30);

/// Each key alone and each pair of keys is reported as it is, and no two outputs ever meet.
pub fn with_a_row_on_the_led<R: Rig>(new: New<R>) {
    let (rig, profile) = (new(bench(PROFILE)), parse(PROFILE));
    let (keypad, wiring) = (profile.keypad.unwrap(), sign::key_wiring(&profile));
    assert_eq!(keypad.rows[1], Pin::SCK);
    let lines = Pins::of(keypad.rows.into_iter().chain(keypad.columns));
    let keys = Op::Keys { wiring: wiring.as_bytes() };
    let mut bridge = connect(&rig);
    bridge.run([keys]).unwrap();

    for (first, second) in (0..16).flat_map(|first| (first..16).map(move |second| (first, second)))
    {
        let mut held = vec![first, second];
        held.dedup();
        rig.with(|bench, now| {
            bench.port_log = Some(Vec::new());
            for &key in &held {
                let legend = KeyEvents::KEYPAD[usize::from(key)].into();
                bench.find::<Keypad>().unwrap().press(legend, now, PRESS).unwrap();
            }
        });
        rig.run_for(2 * PRESS);
        let KeyEvents { count, mut events } = bridge.ask(keys).unwrap();
        let events = &mut events[..count.into()];
        events.sort();
        let released: Vec<_> = held.iter().map(|key| key | KeyEvents::RELEASED).collect();
        assert_eq!(events, [held, released].concat());
        for ports in rig.with(|bench, _| bench.port_log.take()).unwrap() {
            assert_eq!(ports.output.0 & ports.high.0 & lines.0, 0, "a line is driven high");
        }
    }
}
