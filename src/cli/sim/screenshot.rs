use crate::cli::{Context, json};
use crate::{Error, Result, cli::common::options::RotationArg};
use crate::{chips::screen, formats::picture::encode_png};
use crate::{cli::screen::ADD_SCREEN, sim::SavedBench, sim::models::peripherals::Ili9341};
use std::path::PathBuf;

/// Save what the simulated touch screen shows as a PNG
#[derive(clap::Args)]
#[command(after_help = "Example:\n  led-sign sim screenshot screen.png --rotation 90")]
pub struct Args {
    /// The .png file, or - for stdout
    file: PathBuf,
    #[command(flatten)]
    rotation: RotationArg,
}

impl Args {
    pub fn run(self, context: &Context, bench: &SavedBench) -> Result<()> {
        if self.file.extension().is_some_and(|extension| !extension.eq_ignore_ascii_case("png")) {
            let error = Error::input("a screenshot is a PNG").at(self.file.display());
            return Err(error.next("give it a name that ends in .png"));
        }
        let rotation = self.rotation.rotation(context.profile()?);
        let rgb = (bench.machine().bench().find::<Ili9341>())
            .ok_or_else(|| Error::input("the simulated bench has no ILI9341").next(ADD_SCREEN))?
            .screenshot(rotation);
        let (width, height) = screen::size(rotation).into();
        let json = json!({ "width": width, "height": height });
        let said = format!("wrote {}", self.file.display());
        context.out.result_file(&self.file, &encode_png(width, height, &rgb), false, json, said)
    }
}
