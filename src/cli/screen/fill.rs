use super::drawing::Sheet;
use crate::chips::screen::{Canvas, colour};
use embedded_graphics::{pixelcolor::Rgb565, prelude::*};

/// Make the whole screen one colour
#[derive(clap::Args)]
#[command(after_help = "Examples:\n  led-sign screen fill black\n  led-sign screen fill '#203040'")]
pub struct Args {
    /// A CSS name, #rrggbb, or RGB565 such as 0xF800
    #[arg(value_parser = colour)]
    colour: Rgb565,
}

impl Args {
    pub fn paint(self, sheet: &mut Sheet) {
        sheet.canvas = Canvas::filled(sheet.canvas.size(), self.colour);
    }
}
