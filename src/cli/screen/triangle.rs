use super::drawing::{Sheet, Style, coordinate};
use crate::chips::screen::Shape;
use embedded_graphics::geometry::Point;

/// Draw a triangle
#[derive(clap::Args)]
#[command(allow_negative_numbers = true)]
#[command(after_help = "Example:\n  led-sign screen triangle 120 40 40 200 200 200 --colour lime")]
pub struct Args {
    /// Its three corners
    #[arg(required = true, num_args = 6, action = clap::ArgAction::Set,
          value_names = ["X1", "Y1", "X2", "Y2", "X3", "Y3"], value_parser = coordinate())]
    corners: Vec<i32>,
    #[command(flatten)]
    style: Style,
}

impl Args {
    pub fn paint(self, sheet: &mut Sheet) {
        let corners = [0, 2, 4].map(|at| Point::new(self.corners[at], self.corners[at + 1]));
        self.style.paint(Shape::Triangle(corners), sheet);
    }
}
