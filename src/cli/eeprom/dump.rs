use super::target::{self, Target};
use crate::cli::{Context, json};
use crate::{Result, chips::eeprom::Confirm, cli::common::hex_dump::hex_dump};

/// Show a chip's contents in hex and ASCII
#[derive(clap::Args)]
#[command(after_help = "Example:\n  led-sign eeprom dump --chip 24c02 --offset 0x10 --length 32")]
pub struct Dump {
    #[command(flatten)]
    target: Target,
}

impl Dump {
    pub fn run(self, context: &Context) -> Result<()> {
        let (range, mut eeprom) = (self.target.range()?, self.target.eeprom(context)?);
        let bytes = target::read(context, &mut eeprom, range.clone(), Confirm::Never)?;
        let json = json!({ "chip": eeprom.part(), "offset": range.start, "data": bytes });
        context.out.result(&json, hex_dump(range.start, &bytes))
    }
}
