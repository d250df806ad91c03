//! Models of the sensors, the touch screen and another I2C master.

mod bmp180;
mod dht22;
mod ds18b20;
mod frame_memory;
mod ft6206;
mod glass;
mod i2c_master;
mod ili9341;
mod one_wire;
mod pointer;

pub use bmp180::Bmp180;
pub use dht22::{Dht22, Dht22Fault};
pub use ds18b20::Ds18b20;
pub use ft6206::Ft6206;
pub use i2c_master::{I2cMaster, I2cTiming, Traffic};
pub use ili9341::Ili9341;
pub use one_wire::{OneWireEvent, OneWirePort};

use crate::sim::{Bench, Chip};
use crate::{Pin, chips::screen::shield, profile::Profile};

/// The names that [`model`] knows.
pub const PARTS: [&str; 5] = ["dht22", "bmp180", "ili9341", "ft6206", "i2c-master"];

/// Where a DHT22 goes if no pin is named, as in a profile.
const USUAL_DHT22_PIN: u8 = 6;

/// The model of a part that is attached by hand.
pub fn model(part: &str, pin: Option<Pin>) -> Option<Box<dyn Chip>> {
    Some(match part {
        "dht22" => Box::new(Dht22::new(pin.or(Pin::new(USUAL_DHT22_PIN).ok())?)),
        "bmp180" => Box::new(Bmp180::default()),
        "ili9341" => Box::new(Ili9341::new(pin.unwrap_or(shield().cs), shield().dc)),
        "ft6206" => Box::new(Ft6206::default()),
        "i2c-master" => Box::new(I2cMaster::default()),
        _ => return None,
    })
}

/// Wires the profile's sensor and screen.
pub fn attach(bench: &mut Bench, profile: &Profile) {
    if let Some(pin) = profile.dht22 {
        bench.attach(Box::new(Dht22::new(pin)));
    }
    if let Some(screen) = profile.screen {
        bench.attach(Box::new(Ili9341::new(screen.cs, screen.dc)));
        bench.attach(Box::new(Ft6206::default()));
    }
}
