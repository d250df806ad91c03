//! A 4 × 4 keypad: a switch at each crossing of four rows and four columns, and no diodes.

use super::{contacts::Contacts, saved_while_wired_alike};
use crate::sim::{Chip, Drive, Pins};
use crate::{Error, Result, profile};
use serde::{Deserialize, Serialize};
use std::time::Duration;

#[derive(Debug, Default, Serialize, Deserialize)]
struct State {
    contacts: Contacts,
    /// The lines that the Nano or its LED pulls low.
    low: Pins,
    feedback_pulses: u32,
}

/// A keypad, and the LED or buzzer beside it.
#[derive(Debug)]
pub struct Keypad {
    wiring: profile::Keypad,
    state: State,
}

saved_while_wired_alike!(Keypad);

impl Keypad {
    /// A keypad with no key down.
    pub fn new(wiring: profile::Keypad) -> Self {
        Self { wiring, state: State::default() }
    }

    /// Plans a press of the key with this legend. It bounces for 4 ms after each end.
    pub fn press(&mut self, key: char, at: Duration, length: Duration) -> Result<()> {
        let legends = profile::Keypad::LEGENDS;
        let index = legends.find(key.to_ascii_uppercase()).ok_or_else(|| {
            Error::input(format!("the keypad has no key {key:?}"))
                .next(format!("use one of {legends}"))
        })?;
        self.state.contacts.press(index as u8, at, length);
        Ok(())
    }

    /// How often the feedback pin has risen.
    pub fn feedback_pulses(&self) -> u32 {
        self.state.feedback_pulses
    }
}

impl Chip for Keypad {
    fn name(&self) -> String {
        "keypad".into()
    }

    fn watches(&self) -> Pins {
        let profile::Keypad { rows, columns, feedback, .. } = self.wiring;
        Pins::of(rows.into_iter().chain(columns).chain(feedback))
    }

    fn pins_changed(&mut self, before: Pins, after: Pins, now: Duration) {
        self.state.low = Pins(!after.0);
        self.state.contacts.forget_past(now);
        if self.wiring.feedback.is_some_and(|pin| !before.has(pin) && after.has(pin)) {
            self.state.feedback_pulses += 1;
        }
    }

    fn drive(&self, now: Duration) -> Drive {
        let closed = self.state.contacts.closed(now);
        let mut low = Pins::NONE;
        // A low level spreads one key further in each round, so three keys can fake a fourth.
        for _ in 0..closed.count_ones() {
            for key in (0..16).filter(|key| closed >> key & 1 != 0) {
                let joined = Pins::of([self.wiring.rows[key / 4], self.wiring.columns[key % 4]]);
                if (self.state.low.0 | low.0) & joined.0 != 0 {
                    low.0 |= joined.0;
                }
            }
        }
        Drive { low, high: Pins::NONE }
    }

    fn power_cycle(&mut self, _now: Duration) {
        self.state.low = Pins::NONE;
    }
}

#[cfg(test)]
mod tests {
    use super::{super::rig::Rig, *};

    /// The (row, column) of each key that a scan finds while `keys` are held.
    fn scan(keys: &str) -> Vec<(usize, usize)> {
        let mut rig = Rig::new("[keypad]");
        for key in keys.chars() {
            rig.chip::<Keypad>().press(key, Duration::ZERO, Duration::from_secs(1)).unwrap();
        }
        rig.wait_us(10_000);
        let mut found = Vec::new();
        for (row, row_pin) in ["D2", "D3", "D4", "D5"].into_iter().enumerate() {
            rig.set(row_pin, false);
            for (column, pin) in ["A0", "A1", "A2", "A3"].into_iter().enumerate() {
                found.extend((!rig.read(pin)).then_some((row, column)));
            }
            rig.read(row_pin);
        }
        found
    }

    #[test]
    fn a_key_joins_its_row_and_its_column() {
        assert_eq!(scan(""), []);
        for (key, place) in [("1", (0, 0)), ("b", (1, 3)), ("8", (2, 1)), ("#", (3, 2))] {
            assert_eq!(scan(key), [place]);
        }
    }

    #[test]
    fn three_corners_of_a_square_fake_the_fourth() {
        assert_eq!(scan("124"), [(0, 0), (0, 1), (1, 0), (1, 1)]);
    }

    #[test]
    fn feedback_pulses_are_counted_and_unknown_keys_refused() {
        let mut rig = Rig::new("[keypad]\nfeedback = 7");
        [false, true, false, true, false].into_iter().for_each(|high| rig.set("D7", high));
        assert_eq!(rig.chip::<Keypad>().feedback_pulses(), 2);
        assert!(rig.chip::<Keypad>().press('E', Duration::ZERO, Duration::ZERO).is_err());
    }
}
