use super::{change, source::Source, target::Target};
use crate::{Result, cli::Context};

const AFTER_HELP: &str = "\
A raw image starts at --offset; with --length too, an image of the whole chip gives just that range.
HEX and S-record files keep their own addresses, as do dumps from hexdump, xxd, i2cdump and the like.
After an interruption, run the command again.

Examples:
  led-sign eeprom restore --chip 24lc256 radio.bin --dry-run
  led-sign eeprom restore --chip 25lc640 --cs D9 calibration.hex";

/// Save a chip's old contents, write the pages that differ from a file, and verify
#[derive(clap::Args)]
#[command(after_help = AFTER_HELP)]
pub struct Restore {
    #[command(flatten)]
    target: Target,
    #[command(flatten)]
    source: Source,
    /// List what would change, and write nothing
    #[arg(long)]
    dry_run: bool,
}

impl Restore {
    pub fn run(self, context: &Context) -> Result<()> {
        let image = self.source.image(context, &self.target)?;
        change::apply(context, &self.target, &image, self.dry_run)
    }
}
