//! [embedded-hal](embedded_hal) 1.0 over the bridge, so that driver crates run from a PC.
//!
//! A [`Board`] hands out any number of buses, pins and delays. Each owns a share of the bridge and
//! holds it for one transaction at a time, so several drivers, on several threads, use it at once.
//!
//! ```
//! use embedded_hal::{digital::{OutputPin, PinState}, i2c::I2c};
//! use led_sign::{Bridge, hal::Board};
//!
//! # let folder = tempfile::tempdir()?;
//! # let port = &format!("sim:{}", folder.path().display());
//! let board = Board::new(Bridge::open(port)?);
//! let mut i2c = board.i2c(100_000)?;
//! let mut led = board.output("D13".parse()?, PinState::Low)?;
//!
//! // The first bytes of a blank 24LC256.
//! let mut bytes = [0; 4];
//! i2c.write_read(0x50, &[0, 0], &mut bytes)?;
//! led.set_high()?;
//! assert_eq!(bytes, [0xFF; 4]);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod delay;
mod digital;
mod i2c;
mod spi;

pub use delay::Delay;
pub use digital::{Input, Output};
pub use i2c::I2c;
pub use spi::Spi;

use crate::Bridge;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

/// A bridge that drivers share. The port is free again once this, its clones and everything that
/// they handed out are dropped.
#[derive(Clone, Debug)]
pub struct Board(Arc<Mutex<Bridge>>);

impl Board {
    /// Takes over a bridge.
    pub fn new(bridge: Bridge) -> Self {
        Self(Arc::new(Mutex::new(bridge)))
    }

    fn bridge(&self) -> MutexGuard<'_, Bridge> {
        // No driver's code runs under the lock, so its panic leaves no transaction half done.
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

/// Fills `buffer` from the front of `data`.
fn fill(buffer: &mut [u8], data: &mut impl Iterator<Item = u8>) {
    buffer.iter_mut().zip(data).for_each(|(slot, byte)| *slot = byte);
}
