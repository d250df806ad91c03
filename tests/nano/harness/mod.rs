//! An Arduino Nano that runs a real AVR image, wired to a bench of chip models.
//!
//! simavr provides the core, the timers, self-programming and the watchdog. Its other peripherals
//! and its interrupt queue are kinder than silicon, so models written from the ATmega328P datasheet
//! take their place. Reach the board in simulated time through a [`Line`], or in real time through
//! a [`Pty`].
//!
//! Not modelled: sleep, INT0 and INT1, input capture, slave modes, serial frames other than 8N1,
//! triggered conversions, and the time that writing flash takes.

// The tests and the benchmark each use a part of this.
#![allow(dead_code, unused_imports)]

mod adc;
mod bootloader;
mod core;
mod eeprom;
mod gpio;
mod interrupts;
mod line;
mod nano;
mod peripherals;
mod pty;
mod ram;
mod registers;
mod spi;
mod twi;
mod usart;

pub use line::{Latency, Line, connect};
pub use nano::{Nano, Shared};
pub use peripherals::Counters;
pub use pty::{Dtr, Pty};

use std::time::Duration;

/// The rate of the Nano's clock.
pub const HZ: u64 = 16_000_000;

/// The cycle of an event that is not planned.
const NEVER: u64 = u64::MAX;

const fn time(cycles: u64) -> Duration {
    Duration::from_nanos(cycles * 125 / 2)
}

/// Rounds up, so that running to a deadline reaches it.
const fn cycles(time: Duration) -> u64 {
    (time.as_nanos() * 2).div_ceil(125) as u64
}
