use super::drawing::Sheet;
use crate::{Result, formats::picture::Bitmap};
use std::path::PathBuf;

/// Show a PNG or JPEG in the middle, scaled to fit
#[derive(clap::Args)]
#[command(after_help = "Example:\n  led-sign screen image photo.jpg --rotation 90")]
pub struct Args {
    /// The image, or - for stdin
    file: PathBuf,
}

impl Args {
    pub fn paint(self, sheet: &mut Sheet) -> Result<()> {
        Bitmap::read(&sheet.folder.join(self.file)).map(|image| sheet.canvas.paste(&image))
    }
}
