use super::drawing::{Ink, Place, Sheet, length};
use crate::chips::screen::{Lettering, TextSize, colour};
use embedded_graphics::{pixelcolor::Rgb565, prelude::*};

/// Write text from its top left corner, wrapping at the right edge
#[derive(clap::Args)]
#[command(allow_negative_numbers = true)]
#[command(
    after_help = "Example:\n  led-sign screen text 10 10 '21.5 °C' --size 4 --colour white --background navy"
)]
pub struct Args {
    #[command(flatten)]
    corner: Place,
    /// Latin, Greek or Cyrillic; quote it if it has spaces
    #[arg(allow_hyphen_values = true)]
    text: String,
    /// 1 to 6, for lines of 10 to 60 pixels
    #[arg(long, short, default_value = "2")]
    size: TextSize,
    #[command(flatten)]
    ink: Ink,
    /// The colour behind the letters, which covers older text [default: none]
    #[arg(long, short, value_name = "COLOUR", value_parser = colour)]
    background: Option<Rgb565>,
    /// Wrap at this many pixels from X
    #[arg(long, value_name = "PIXELS", value_parser = length())]
    width: Option<u32>,
    /// Let long lines run off the edge
    #[arg(long, conflicts_with = "width")]
    no_wrap: bool,
}

impl Args {
    pub fn paint(self, Sheet { canvas, substitutions, .. }: &mut Sheet) {
        let corner = self.corner.point();
        let to_the_edge = canvas.size().width.saturating_add_signed(-corner.x);
        let width = (!self.no_wrap).then(|| self.width.unwrap_or(to_the_edge));
        let lettering =
            Lettering { size: self.size, colour: self.ink.colour, background: self.background };
        lettering.write(canvas, &self.text, corner, width, substitutions);
    }
}
