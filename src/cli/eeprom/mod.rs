//! `led-sign eeprom`.

mod backup;
mod change;
mod dump;
mod erase;
mod list;
mod restore;
mod source;
mod target;
mod verify;

use crate::{Result, cli::Context};

const AFTER_HELP: &str = "\
Wiring: a 24xx has SDA on A4 and SCL on A5, each with a 4.7 kΩ pull-up. A 25xx has SI on D11,
SO on D12, SCK on D13, CS on --cs, and WP and HOLD tied high.

Examples:
  led-sign eeprom backup --chip 24lc256 radio.bin
  led-sign eeprom restore --chip 24lc256 radio.bin";

/// Back up, restore, compare, show and erase EEPROMs
#[derive(clap::Args)]
#[command(after_help = AFTER_HELP)]
pub struct Eeprom {
    #[command(subcommand)]
    command: Command,
}

commands! {
    Backup(backup::Backup),
    Restore(restore::Restore),
    Verify(verify::Verify),
    Dump(dump::Dump),
    Erase(erase::Erase),
    List(list::List),
}

impl Eeprom {
    pub fn run(self, context: &Context) -> Result<()> {
        self.command.run(context)
    }
}
