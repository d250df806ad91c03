use super::source::Source;
use super::target::{self, Target, span};
use crate::chips::eeprom::{Confirm, Difference};
use crate::cli::{Context, json};
use crate::{Error, ErrorKind, Result, cli::common::counted};

/// Compare a chip with a file; exit with 1 if they differ
#[derive(clap::Args)]
#[command(after_help = "Example:\n  led-sign eeprom verify --chip 24lc256 radio.bin")]
pub struct Verify {
    #[command(flatten)]
    target: Target,
    #[command(flatten)]
    source: Source,
}

impl Verify {
    pub fn run(self, context: &Context) -> Result<()> {
        let image = self.source.image(context, &self.target)?;
        let mut eeprom = self.target.eeprom(context)?;
        let range = image.start()..image.end() as u32;
        let confirm = Confirm::UnlessItHolds(&image);
        let found = target::read(context, &mut eeprom, range.clone(), confirm)?;
        let difference =
            Difference::between(range.start, &image.overlaid(range.start, &found), &found);
        let json = json!({
            "chip": eeprom.part(),
            "bytes": image.len(),
            "differing": difference.map_or(0, |difference| difference.count),
            "first": difference.map(|difference| difference.first),
        });
        let name = self.source.name();
        let Some(difference) = difference else {
            let compared = format!("{}, {}", counted(image.len(), "byte"), span(&range));
            return context
                .out
                .done(&json, format!("Verified: {eeprom} matches {name} ({compared})."));
        };
        // The verdict must reach the exit code even if stdout cannot be written.
        let _ = context.out.result(&json, "");
        Err(Error::new(
            ErrorKind::Mismatch,
            format!("{eeprom} does not match {name}: {difference}"),
        )
        .next("`led-sign eeprom diff` shows every byte that differs"))
    }
}
