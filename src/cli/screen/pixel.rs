use super::drawing::{Ink, Place, Sheet};

/// Draw one pixel
#[derive(clap::Args)]
#[command(allow_negative_numbers = true)]
#[command(after_help = "Example:\n  led-sign screen pixel 120 160 --colour red")]
pub struct Args {
    #[command(flatten)]
    place: Place,
    #[command(flatten)]
    ink: Ink,
}

impl Args {
    pub fn paint(self, sheet: &mut Sheet) {
        sheet.canvas.set(self.place.point(), self.ink.colour);
    }
}
