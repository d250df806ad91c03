//! Models of memories and clocks.

mod calendar;
mod cells;
mod clock;
mod datasheet;
mod eeprom24;
mod eeprom93;
mod eeprom_1wire;
mod spi;
mod stuck;

pub use clock::{Ds1307, Ds3231};
pub use datasheet::Datasheet;
pub use eeprom_1wire::OneWireEeprom;
pub use eeprom24::{Eeprom24, HalfAddress};
pub use eeprom93::Eeprom93;
pub use spi::{Eeprom25, SpiFlash};
pub use stuck::StuckSlave;

#[cfg(test)]
mod tests;
