use super::provide;
use crate::Error;
use crate::bridge::link::Transport;
use crate::cli::{Context, common::options::Turn};
use crate::sim::{SavedBench, models::peripherals::Ft6206};
use serde_json::json;

/// Tap the simulated screen; each tap waits until a `screen` command reads it
#[derive(clap::Args)]
#[command(after_help = "Example:\n  led-sign sim touch 120 40  120 290")]
pub struct Args {
    /// Points of the picture, one after another
    #[arg(required = true, value_name = "X Y", value_delimiter = ',')]
    points: Vec<u32>,
    #[command(flatten)]
    turn: Turn,
}

impl Args {
    pub fn run(self, context: &Context, mut bench: SavedBench) -> anyhow::Result<()> {
        let (points, []) = self.points.as_chunks() else {
            return Err(Error::input("the last point has no Y").next("give pairs: X Y").into());
        };
        let rotation = self.turn.rotation(context.profile()?);
        provide(context, &mut bench, "ft6206", None)?;
        let mut waiting = 0;
        if let Some(chip) = bench.machine().bench().find::<Ft6206>() {
            points.iter().try_for_each(|&[x, y]| chip.touch(x, y, rotation))?;
            waiting = chip.waiting();
        }
        bench.close()?;
        Ok(context.out.result(&json!({ "waiting": waiting }), "")?)
    }
}
