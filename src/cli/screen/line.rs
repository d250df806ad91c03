use super::drawing::{Ink, Sheet, coordinate};
use crate::chips::screen::Shape;
use embedded_graphics::geometry::Point;

/// Draw a line
#[derive(clap::Args)]
#[command(allow_negative_numbers = true)]
#[command(after_help = "Example:\n  led-sign screen line 0 0 239 319 --colour yellow")]
pub struct Args {
    /// Its two ends
    #[arg(required = true, num_args = 4, action = clap::ArgAction::Set,
          value_names = ["X1", "Y1", "X2", "Y2"], value_parser = coordinate())]
    ends: Vec<i32>,
    #[command(flatten)]
    ink: Ink,
}

impl Args {
    pub fn paint(self, sheet: &mut Sheet) {
        let [start, end] = [0, 2].map(|at| Point::new(self.ends[at], self.ends[at + 1]));
        Shape::Line(start, end).draw(&mut sheet.canvas, self.ink.colour, false);
    }
}
