//! `led-sign eeprom`.

mod backup;
mod change;
mod diff;
mod dump;
mod erase;
mod identify;
mod list;
mod restore;
mod source;
mod target;
mod unprotect;
mod verify;

use crate::{Result, cli::Context};

const AFTER_HELP: &str = "\
Wiring: a 24xx has SDA on A4 and SCL on A5, each with a 4.7 kΩ pull-up. A 25xx has SI on D11,
SO on D12, SCK on D13, CS on --cs, and WP and HOLD tied high. A 93xx has DI, DO, CLK and CS on those
same pins. A DS2431 or DS2433 has IO on --pin, with a 2.2 kΩ pull-up.

Examples:
  led-sign eeprom identify
  led-sign eeprom backup --chip 24lc256 radio.bin
  led-sign eeprom restore --chip 24lc256 radio.bin";

commands! {
    /// Identify, back up, restore, compare, show and erase EEPROMs
    #[command(after_help = AFTER_HELP)]
    Eeprom {
        Identify(identify::Identify),
        Backup(backup::Backup),
        Restore(restore::Restore),
        Verify(verify::Verify),
        Diff(diff::Diff),
        Dump(dump::Dump),
        Erase(erase::Erase),
        Unprotect(unprotect::Unprotect),
        List(list::List),
    }
}
