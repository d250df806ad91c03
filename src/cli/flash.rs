use crate::bridge::flash::{self, Progress};
use crate::formats::{files, firmware};
use crate::{Bridge, Error, Result, bridge::link::Serial, cli::Context};
use serde_json::json;
use std::path::PathBuf;

/// Put the led-sign firmware on a Nano, through its bootloader
///
/// This replaces the sketch that is on the board. The Nano's EEPROM, and so a stored show, is kept.
#[derive(clap::Args)]
#[command(after_help = "Examples:\n  led-sign flash\n  led-sign flash --export led-sign.hex")]
pub struct Flash {
    /// Write the firmware to a file as Intel HEX instead, or to stdout for `-`
    #[arg(long, value_name = "FILE")]
    export: Option<PathBuf>,
    /// Replace that file if it holds anything else
    #[arg(long, requires = "export")]
    force: bool,
}

impl Flash {
    pub fn run(self, context: &Context) -> Result<()> {
        let image = firmware::image()?;
        if let Some(path) = self.export {
            if !self.force {
                files::check_overwrite(&path, |old| old == firmware::HEX.as_bytes())?;
            }
            let said = format!(
                "Wrote the firmware, {} bytes of flash, to {}.",
                image.len(),
                path.display()
            );
            return context.out.file(
                &path,
                firmware::HEX.as_bytes(),
                json!({ "bytes": image.len() }),
                said,
            );
        }
        if context.sim_folder().is_some() {
            return Err(Error::input("the simulated board always runs this tool's firmware")
                .next("name a real port, or write the image with --export FILE"));
        }
        let (report, version) = install(context, &context.port()?)?;
        let (chip, bootloader) = (report.chip, report.bootloader.to_string());
        let json = json!({ "bytes": image.len(), "chip": chip, "bootloader": bootloader, "firmware": version });
        context.out.done(&json, format!("Wrote and verified {} bytes on the {chip} through {bootloader}. Firmware {version} answers.", image.len()))
    }
}

/// Flashes the board on `port`. Returns how that went, and the version of the firmware that answers.
pub fn install(context: &Context, port: &str) -> Result<(flash::Report, String)> {
    let image = firmware::image()?;
    let mut serial = Serial::open(port)?;
    let bar = context.out.bar("Flashing", 2 * image.len());
    let report = flash::program(&mut serial, &image, |progress| match progress {
        Progress::Trying(_) => bar.reset(),
        Progress::Written(bytes) => bar.set_position(bytes as u64),
        Progress::Verified(bytes) => bar.set_position((image.len() + bytes) as u64),
    })?;
    drop(bar);
    let mut bridge = Bridge::over(Box::new(serial), u32::MAX).map_err(explain_silence)?;
    // A bootloader leaves most of RAM as it was, and with it what the firmware retains.
    bridge.restart()?;
    let status = bridge.status()?;
    crate::cli::common::reset::restore_time(&mut bridge, &status)?;
    let version = bridge.firmware_version();
    bridge.close()?;
    Ok((report, version))
}

/// The link's usual advice is to flash, which cannot help now. A board at another clock talks at
/// the wrong rate, so it may seem silent or seem to run another sketch.
fn explain_silence(error: Error) -> Error {
    if !error.next_step().is_some_and(|step| step.contains("led-sign flash")) {
        return error.at("the image is written and verified, but");
    }
    Error::link(
        "the image is written and verified, but the firmware does not answer. The chip is \
         probably an LGT8F328P, or the board does not run at 16 MHz",
    )
    .next(
        "read the markings on the chip and the crystal: led-sign needs an ATmega328P at 16 MHz, \
         so an LGT8F328P clone or an 8 MHz Pro Mini will not do",
    )
}
