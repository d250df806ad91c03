use super::drawing::{Place, Sheet, Style, length};
use crate::chips::screen::Shape;

/// Draw a circle around its centre
#[derive(clap::Args)]
#[command(allow_negative_numbers = true)]
#[command(after_help = "Example:\n  led-sign screen circle 120 160 50 --fill --colour orange")]
pub struct Args {
    #[command(flatten)]
    centre: Place,
    /// In pixels
    #[arg(value_parser = length())]
    radius: u32,
    #[command(flatten)]
    style: Style,
}

impl Args {
    pub fn paint(self, sheet: &mut Sheet) {
        self.style.paint(Shape::Circle(self.centre.point(), self.radius), sheet);
    }
}
