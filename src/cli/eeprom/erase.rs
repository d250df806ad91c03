use super::{change, target::Target};
use crate::formats::memory_image::{ERASED, Image};
use crate::{Result, cli::Context};

/// Save a chip's old contents, then fill it with 0xFF
#[derive(clap::Args)]
#[command(after_help = "Example:\n  led-sign eeprom erase --chip 24c32 --address 0x57")]
pub struct Erase {
    #[command(flatten)]
    target: Target,
    /// List what would change, and write nothing
    #[arg(long)]
    dry_run: bool,
}

impl Erase {
    pub fn run(self, context: &Context) -> Result<()> {
        let range = self.target.range()?;
        let image = Image::new(range.start, vec![ERASED; range.len()]);
        change::apply(context, &self.target, &image, self.dry_run)
    }
}
