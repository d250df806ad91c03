//! EEPROMs, flash chips and clocks.

#[path = "../../cli/memory/noise.rs"]
mod noise;

mod clock;
mod eeprom;
mod flashrom;
mod identify;
mod microwire;
