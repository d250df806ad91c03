use super::target::{self, Target, span};
use crate::chips::eeprom::{Anomaly, Confirm};
use crate::cli::json;
use crate::formats::memory_image::{Format, Image};
use crate::{Error, Result};
use crate::{cli::Context, cli::common::counted, cli::common::progress::Progress, formats::files};
use std::{io::IsTerminal, path::PathBuf};

/// Copy a chip to a file, confirmed by a second read
#[derive(clap::Args)]
#[command(after_help = "Examples:
  led-sign eeprom backup --chip 24lc256 radio.bin
  led-sign eeprom backup --chip 25lc640 --cs D9 --offset 0x100 --length 64 calibration.hex")]
pub struct Backup {
    /// The file to write, or `-` for stdout
    file: PathBuf,
    #[command(flatten)]
    target: Target,
    /// bin, hex or srec [default: by the extension, else bin]
    #[arg(long)]
    format: Option<Format>,
    /// Replace the file if it exists
    #[arg(long)]
    force: bool,
}

impl Backup {
    pub fn run(self, context: &Context) -> Result<()> {
        let (range, mut eeprom) = (self.target.range()?, self.target.eeprom(context)?);
        let format = self.format.or(Format::from_extension(&self.file)).unwrap_or(Format::Binary);
        self.check_file(format)?;
        let (bytes, is_larger) = target::visit(context, &mut eeprom, |bridge, eeprom| {
            let progress = &mut Progress::new(&context.out);
            let bytes = eeprom.read_verified(bridge, range.clone(), Confirm::Always, progress)?;
            eeprom.is_larger(bridge, &bytes).map(|is_larger| (bytes, is_larger))
        })?;
        // Another backup may have taken the name while this one waited for the port.
        self.check_file(format)?;

        let larger = is_larger.then_some(Anomaly::Larger(eeprom.part()));
        let warning = larger.or(Anomaly::of(eeprom.part(), &bytes)).map(|it| it.to_string());
        warning.iter().for_each(|warning| context.out.warn(warning));
        let json = json!({
            "chip": eeprom.part(),
            "offset": range.start,
            "length": range.len(),
            "warnings": warning.as_slice(),
        });
        let mut text = format!(
            "Saved {} ({}) of {eeprom} as {format} in {}. Two reads agreed.",
            counted(range.len(), "byte"),
            span(&range),
            self.file.display()
        );
        if format == Format::Binary && range.start > 0 {
            text += &format!("\nIt has no addresses: restore it with --offset {:#x}.", range.start);
        }
        context.out.file(&self.file, &Image::new(range.start, bytes).encode(format), json, text)?;
        if files::is_stdio(&self.file) {
            context.out.require_reader("the backup is not complete")?;
        }
        Ok(())
    }

    fn check_file(&self, format: Format) -> Result<()> {
        if files::is_stdio(&self.file) {
            if format == Format::Binary && std::io::stdout().is_terminal() {
                return Err(Error::input("raw bytes would garble the terminal")
                    .next("name a file, or use `eeprom dump` or --format hex"));
            }
            return Ok(());
        }
        if self.file.is_file() && !self.force {
            return Err(Error::input(format!("{} exists", self.file.display()))
                .next("choose another name, or replace it with --force"));
        }
        files::Output::new(&self.file).map(drop)
    }
}
