//! What every chip model has in common.

use super::{Drive, Pins};
use crate::{Pin, render::Picture};
use serde::{Serialize, de::DeserializeOwned};
use std::{any::Any, time::Duration};

/// A chip on the bench. `now` is the time on the bench's clock, which never runs backwards.
///
/// I2C reaches a model as bytes; everything else, SPI included, as pin edges.
#[allow(unused_variables)]
pub trait Chip: Any + Send + Saved {
    /// The part and its place, such as `24lc256@0x50`. It also names the chip's saved state.
    fn name(&self) -> String;

    /// The pins whose edges the chip wants to see. Asked once.
    fn watches(&self) -> Pins {
        Pins::NONE
    }

    /// A watched pin changed. A line that the Nano does not drive counts as high, but for D13,
    /// which its LED holds low.
    fn pins_changed(&mut self, before: Pins, after: Pins, now: Duration) {}

    /// The Nano began or ceased to drive a watched pin. It now drives `outputs`.
    fn outputs_changed(&mut self, outputs: Pins, now: Duration) {}

    /// When the chip next changes a line of its own accord, if it is another master.
    fn next_change(&self, after: Duration) -> Option<Duration> {
        None
    }

    /// The pins that the chip drives.
    fn drive(&self, now: Duration) -> Drive {
        Drive::default()
    }

    /// What the converter reads on a pin, if the chip sets its voltage.
    fn analog(&self, pin: Pin) -> Option<u16> {
        None
    }

    /// The fastest I2C clock that the chip follows. Above it the chip sees no address.
    fn i2c_max_khz(&self) -> u32 {
        400
    }

    /// A start or repeated start, then a 7-bit address, whoever it is for. True acknowledges.
    fn i2c_start(&mut self, address: u8, read: bool, now: Duration) -> bool {
        false
    }

    /// A byte for a chip that acknowledged its address. True acknowledges.
    fn i2c_write(&mut self, byte: u8, now: Duration) -> bool {
        false
    }

    /// A byte from a chip that acknowledged its address.
    fn i2c_read(&mut self, now: Duration) -> u8 {
        0xFF
    }

    /// A stop that ends a transfer which this chip acknowledged, with no start in between.
    fn i2c_stop(&mut self, now: Duration) {}

    /// The power went off and came back.
    fn power_cycle(&mut self, now: Duration) {}

    /// The bench's clock ran `lead` ahead of the calendar; a clock chip takes that back.
    fn discount(&mut self, lead: Duration) {}

    /// What the chip shows, if it is a display.
    fn picture(&self, now: Duration) -> Option<Picture> {
        None
    }

    /// The cells that last without power, if it is a memory.
    fn memory(&mut self) -> Option<&mut [u8]> {
        None
    }
}

/// State that lasts from one run of the tool to the next. Deriving serde's traits provides it.
pub trait Saved {
    /// The state as bytes.
    fn save(&self) -> Vec<u8>;

    /// Takes the state from [`Saved::save`]. Bytes that are not such a state change nothing.
    fn restore(&mut self, bytes: &[u8]);
}

impl<T: Serialize + DeserializeOwned> Saved for T {
    fn save(&self) -> Vec<u8> {
        postcard::to_stdvec(self).unwrap_or_default()
    }

    fn restore(&mut self, bytes: &[u8]) {
        if let Ok(state) = postcard::from_bytes(bytes) {
            *self = state;
        }
    }
}
