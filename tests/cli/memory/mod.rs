//! EEPROMs, flash chips and clocks.

mod clock;
mod diff;
mod dumps;
mod eeprom;
mod identify;
mod microwire;
mod noise;
mod one_wire;
mod unprotect;
mod wrong_part;
