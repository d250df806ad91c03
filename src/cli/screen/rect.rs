use super::drawing::{Place, Sheet, Style, length};
use crate::chips::screen::Shape;
use embedded_graphics::{geometry::Size, primitives::Rectangle};

/// Draw a rectangle from its top left corner
#[derive(clap::Args)]
#[command(allow_negative_numbers = true)]
#[command(after_help = "Example:\n  led-sign screen rect 20 20 200 80 --fill --colour teal")]
pub struct Args {
    #[command(flatten)]
    corner: Place,
    /// In pixels
    #[arg(value_parser = length())]
    width: u32,
    /// In pixels
    #[arg(value_parser = length())]
    height: u32,
    #[command(flatten)]
    style: Style,
}

impl Args {
    pub fn paint(self, sheet: &mut Sheet) {
        let area = Rectangle::new(self.corner.point(), Size::new(self.width, self.height));
        self.style.paint(Shape::Rectangle(area), sheet);
    }
}
