//! An I2C chip that has gone wrong.

use crate::Pin;
use crate::sim::{Chip, Drive, Pins};
use serde::{Deserialize, Serialize};
use std::time::Duration;

/// A slave that holds one of the I2C lines low.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct StuckSlave {
    line: Pin,
    /// How many more clock pulses free the line, if any number does.
    pulses: Option<u32>,
}

impl StuckSlave {
    /// Holds SDA for `pulses` clock pulses, as a chip does that was cut off in mid-byte.
    pub fn sda_for(pulses: u32) -> Self {
        Self { line: Pin::SDA, pulses: Some(pulses) }
    }

    /// Holds SDA for ever.
    pub fn sda() -> Self {
        Self { line: Pin::SDA, pulses: None }
    }

    /// Holds SCL for ever.
    pub fn scl() -> Self {
        Self { line: Pin::SCL, pulses: None }
    }

    /// Whether the line is still held.
    pub fn holds(&self) -> bool {
        self.pulses != Some(0)
    }
}

impl Chip for StuckSlave {
    fn name(&self) -> String {
        format!("stuck-{}@{}", if self.line == Pin::SDA { "sda" } else { "scl" }, self.line)
    }

    fn watches(&self) -> Pins {
        Pins::of([Pin::SCL])
    }

    fn pins_changed(&mut self, _before: Pins, after: Pins, _now: Duration) {
        // A slave changes SDA only while the clock is low.
        if !after.has(Pin::SCL) {
            self.pulses = self.pulses.map(|pulses| pulses.saturating_sub(1));
        }
    }

    fn drive(&self, _now: Duration) -> Drive {
        Drive { low: Pins::NONE.with(self.line, self.holds()), high: Pins::NONE }
    }

    fn power_cycle(&mut self, _now: Duration) {
        self.pulses = self.pulses.and(Some(0));
    }
}
