use super::provide;
use crate::cli::{Context, json};
use crate::{Error, Result, bridge::link::Transport};
use crate::{cli::common::options::RotationArg, sim::SavedBench, sim::models::peripherals::Ft6206};

/// Tap the simulated screen; each tap waits until a `screen` command reads it
#[derive(clap::Args)]
#[command(after_help = "Example:\n  led-sign sim touch 120 40  120 290")]
pub struct Args {
    /// Points of the picture, one after another
    #[arg(required = true, value_name = "X Y", value_delimiter = ',')]
    points: Vec<u32>,
    #[command(flatten)]
    rotation: RotationArg,
}

impl Args {
    pub fn run(self, context: &Context, mut bench: SavedBench) -> Result<()> {
        let (points, []) = self.points.as_chunks() else {
            return Err(Error::input("the last point has no Y").next("give pairs: X Y"));
        };
        let rotation = self.rotation.rotation(context.profile()?);
        provide(context, &mut bench, "ft6206", None)?;
        let mut waiting = 0;
        if let Some(chip) = bench.machine().bench().find::<Ft6206>() {
            points.iter().try_for_each(|&[x, y]| chip.touch(x, y, rotation))?;
            waiting = chip.waiting();
        }
        bench.close()?;
        context.out.result(&json!({ "waiting": waiting }), "")
    }
}
