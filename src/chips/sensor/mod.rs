//! Sensors of the air: the DHT22, the BMP180 and the DS18B20.

pub mod bmp180;
mod dht22;
mod ds18b20;
mod registers;
mod units;

pub use bmp180::Bmp180;
pub use dht22::{Dht22, Moisture};
pub use ds18b20::Ds18b20;
pub(super) use registers::Registers;
pub use units::{Datum, Pressure, Temperature, Unit, decimal};
