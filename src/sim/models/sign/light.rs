//! A light-dependent resistor in a divider.

use crate::{Pin, sim::Chip};
use serde::{Deserialize, Serialize};

/// A light sensor on an analog pin.
#[derive(Debug, Serialize, Deserialize)]
pub struct LightSensor {
    pin: Pin,
    /// The divider's output, in per cent of the supply.
    pub percent: f64,
}

impl LightSensor {
    /// One in full daylight.
    pub fn new(pin: Pin) -> Self {
        Self { pin, percent: 100.0 }
    }
}

impl Chip for LightSensor {
    fn name(&self) -> String {
        format!("light@{}", self.pin)
    }

    fn analog(&self, pin: Pin) -> Option<u16> {
        (pin == self.pin).then_some((self.percent * 10.23).round() as u16)
    }
}
