use crate::bridge::flash::{self, Progress};
use crate::cli::{Context, json};
use crate::formats::files;
use crate::formats::firmware::{self, Firmware};
use crate::{Bridge, Error, Result, bridge::link::Serial};
use std::path::PathBuf;

/// Put the led-sign firmware on a Nano, through its bootloader
///
/// This replaces the sketch that is on the board. The Nano's EEPROM, and so a stored show, is kept.
#[derive(clap::Args)]
#[command(after_help = after_help())]
pub struct Flash {
    /// Which image [default: menus if the profile has them, else standard]
    #[arg(long, value_name = "NAME", value_parser = firmware::named)]
    image: Option<Firmware>,
    /// Write the firmware to a file as Intel HEX instead, or to stdout for `-`
    #[arg(long, value_name = "FILE")]
    export: Option<PathBuf>,
    /// Replace that file if it holds anything else
    #[arg(long, requires = "export")]
    force: bool,
}

fn after_help() -> String {
    let row = |image: &Firmware| format!("  {:10}{}\n", image.name, image.purpose);
    format!(
        "Images:\n{}\nExamples:\n  led-sign flash\n  led-sign flash --image sniffer\n  \
         led-sign flash --export led-sign.hex",
        firmware::IMAGES.iter().map(row).collect::<String>()
    )
}

impl Flash {
    pub fn run(self, context: &Context) -> Result<()> {
        let chosen = self.image.map_or_else(|| image_for_profile(context), Ok)?;
        let (name, image) = (chosen.name, firmware::bytes(chosen)?);
        if let Some(path) = self.export {
            if !self.force {
                files::check_overwrite(&path, |old| old == chosen.hex.as_bytes())?;
            }
            let said = format!(
                "Wrote the {name} image, {} bytes of flash, to {}.",
                image.len(),
                path.display()
            );
            return context.out.file(
                &path,
                chosen.hex.as_bytes(),
                json!({ "bytes": image.len(), "image": name }),
                said,
            );
        }
        if context.sim_folder().is_some() {
            return Err(Error::input(
                "the simulated board always runs this tool's firmware, with all that any image has",
            )
            .next("name a real port, or write the image with --export FILE"));
        }
        let (report, version) = install_image(context, &context.port()?, chosen)?;
        let (chip, bootloader) = (report.chip, report.bootloader.to_string());
        let json = json!({ "bytes": image.len(), "chip": chip, "bootloader": bootloader, "firmware": version, "image": name });
        context.out.done(&json, format!("Wrote and verified {} bytes on the {chip} through {bootloader}. Firmware {version} answers, with the {name} image.", image.len()))
    }
}

/// A faulty profile must not stand between a board and its firmware.
fn image_for_profile(context: &Context) -> Result<Firmware> {
    match context.profile() {
        Ok(profile) if profile.has_menus() => firmware::named("menus"),
        Ok(_) => Ok(firmware::STANDARD),
        Err(error) => {
            context.out.warn(format!(
                "the standard image is used, since the profile cannot be read: {}",
                error.cause()
            ));
            Ok(firmware::STANDARD)
        }
    }
}

/// Flashes the board on `port` with the standard image.
pub fn install(context: &Context, port: &str) -> Result<(flash::Report, String)> {
    install_image(context, port, firmware::STANDARD)
}

/// Returns how the flashing went, and the version of the firmware that answers.
pub fn install_image(
    context: &Context,
    port: &str,
    chosen: Firmware,
) -> Result<(flash::Report, String)> {
    let image = firmware::bytes(chosen)?;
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
