//! EEPROMs, flash chips and clocks.

mod clock;
mod eeprom;
mod noise;
mod wrong_part;
