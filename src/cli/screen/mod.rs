//! `led-sign screen`.

mod circle;
mod dashboard;
mod draw;
mod drawing;
mod fill;
mod image;
mod line;
mod menu;
mod pixel;
mod rect;
mod shield;
mod text;
mod touch;
mod triangle;

pub use shield::ADD_SCREEN;

use super::common::options::RotationArg;
use crate::{Result, cli::Context};
use drawing::{Drawing, Sheet};
use shield::Shield;

/// Draw on a 2.8" touch screen (ILI9341 and FT6206), and read its touches
#[derive(clap::Args)]
#[command(after_help = "\
Wiring: as the shield has it, with CS on D10, D/C on D9, SPI on D11 to D13 and touch on A4 and A5.
X runs right and Y down from 0 0 at the top left, on a picture of 240 × 320 or, turned, 320 × 240.

Examples:
  led-sign screen fill navy
  led-sign screen text 20 140 'Hello' --size 4 --colour gold
  choice=$(led-sign screen menu Tea Coffee)")]
pub struct Screen {
    #[command(subcommand)]
    command: Command,
    #[command(flatten)]
    rotation: RotationArg,
}

#[derive(clap::Subcommand)]
enum Command {
    #[command(flatten)]
    Drawing(Drawing),
    Draw(draw::Args),
    Touch(touch::Args),
    Menu(menu::Args),
    Dashboard(dashboard::Args),
}

impl Screen {
    pub fn run(self, context: &Context) -> Result<()> {
        let shield = Shield::find(context, &self.rotation)?;
        let mut sheet = Sheet::new(shield.size());
        match self.command {
            Command::Drawing(drawing) => drawing.paint(&mut sheet)?,
            Command::Draw(script) => script.paint(&mut sheet)?,
            Command::Touch(command) => return command.run(&shield),
            Command::Menu(command) => return command.run(&shield),
            Command::Dashboard(command) => return command.run(&shield),
        }
        sheet.send(&shield)
    }
}
