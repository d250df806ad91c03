//! SPI, I2C and pins of an Arduino Nano, from a PC.
//!
//! [`Bridge`] connects to the board, and [`hal`] puts embedded-hal's traits over it.

// Much of what lies below the command line is there for it alone.
#![cfg_attr(not(feature = "cli"), allow(dead_code, unused_imports))]

// scripts/check-layers has the order in which these may import each other.
mod bridge;
#[cfg(feature = "sim")]
mod chips;
#[cfg(feature = "cli")]
mod cli;
mod error;
#[cfg(feature = "sim")]
mod formats;
#[cfg(feature = "sim")]
mod profile;
#[cfg(feature = "sim")]
mod render;
mod short_list;
#[cfg(feature = "cli")]
mod sign;
#[cfg(feature = "sim")]
mod sim;
#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod testing;

pub use bridge::{Address, Bridge, Pin, hal};
#[cfg(feature = "cli")]
#[doc(hidden)]
pub use cli::main;
pub use error::{Error, ErrorKind, Result};

use bridge::link::{self, Serial};

impl Bridge {
    /// Connects to the board on a serial port such as `/dev/ttyUSB0` or `COM3`. With the `sim`
    /// feature it also takes a simulated bench: `sim`, or `sim:DIR` for one that is kept in a folder.
    pub fn open(port: &str) -> Result<Self> {
        #[cfg(feature = "sim")]
        if let Some(folder) = sim::folder_of(port) {
            let bench = sim::SavedBench::open(&folder, &profile::Profile::load(None)?)?;
            return Self::over(Box::new(bench), u32::MAX);
        }
        Self::over(Box::new(Serial::open(port)?), u32::MAX)
    }

    /// Connects to the port in `LED_SIGN_PORT`, or else to the one likely board on USB.
    pub fn find() -> Result<Self> {
        match std::env::var("LED_SIGN_PORT") {
            Ok(port) if !port.is_empty() => Self::open(&port),
            _ => Self::open(&link::find_port(&link::list_ports())?),
        }
    }
}
