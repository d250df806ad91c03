//! Ends any PWM, clock or servo on a pin before the pin gets another job.
//!
//! A timer stays connected to its pin whatever else is done with it: on D11 it is ORed into the SPI
//! data, and on a select line it cuts transactions short. Setting the pin's mode ends that, on any
//! firmware.

use crate::{Pin, bridge::link::Batch};
use led_sign_protocol::bytes::Bytes;
use led_sign_protocol::op::{NO_PIN, Op, PinMode, PinNumber};
use led_sign_protocol::show::KeyWiring;

/// The pins that are known to carry no wave.
#[derive(Default)]
pub struct QuietPins(Vec<PinNumber>);

impl QuietPins {
    /// The operations that put these pins at rest, but for those that are known to be quiet.
    pub fn quieten(&mut self, pins: impl IntoIterator<Item = (PinNumber, PinMode)>) -> Batch {
        let mut ops = Vec::new();
        for (pin, mode) in pins {
            if pin != NO_PIN && !self.0.contains(&pin) {
                self.0.push(pin);
                ops.push(Op::PinSet { pin, mode: mode as u16 });
            }
        }
        ops.into_iter().collect()
    }

    /// The operations that must run before `batch`.
    pub fn prepare(&mut self, batch: &Batch) -> Batch {
        let before = self.quieten(batch.ops().flat_map(pins_needed));
        for op in batch.ops() {
            if let Op::Pwm { pin, .. } | Op::Wave { pin, .. } = op {
                self.0.retain(|&quiet| quiet != pin);
            }
        }
        before
    }
}

/// The pins that an operation takes, each with the mode in which it rests.
fn pins_needed(op: Op) -> Vec<(PinNumber, PinMode)> {
    use PinMode::{High, Low, PullUp};
    match op {
        // The SPI unit makes D12 an input, whatever is on it.
        Op::SpiSelect { pin, .. } => {
            vec![(pin, High), (Pin::MOSI.number(), Low), (Pin::SCK.number(), Low)]
        }
        Op::I2cStart { .. } | Op::I2cAwait { .. } | Op::I2cProbe { .. } => {
            vec![(Pin::SDA.number(), PullUp), (Pin::SCL.number(), PullUp)]
        }
        Op::Sensor { pin } | Op::OneWire { pin, .. } => vec![(pin, PullUp)],
        Op::Keys { wiring } => {
            let KeyWiring { rows, columns, feedback, chip, .. } =
                KeyWiring::read(wiring).unwrap_or_default();
            let inputs = rows.into_iter().chain(columns).chain([chip.data]);
            let outputs = [(feedback, Low), (chip.select, High), (chip.clock, High)];
            inputs.map(|pin| (pin, PullUp)).chain(outputs).collect()
        }
        _ => Vec::new(),
    }
}
