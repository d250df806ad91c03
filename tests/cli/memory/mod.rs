//! EEPROMs, flash chips and clocks.

mod clock;
mod dumps;
mod eeprom;
mod noise;
mod wrong_part;
