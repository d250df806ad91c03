use super::common::display::{steer, unless_auto};
use super::{Context, json};
use crate::{Result, sign, sign::message::Speed};
use led_sign_protocol::op::Action;

/// Change the speed of everything that the sign shows
#[derive(clap::Args)]
#[command(after_help = "Examples:\n  led-sign speed 5\n  led-sign speed 35ms")]
pub struct SetSpeed {
    /// 1 (slow) to 5, the time of one step, or auto for what the show sets
    speed: String,
}

impl SetSpeed {
    pub fn run(self, context: &Context) -> Result<()> {
        let speed = unless_auto(&self.speed)?;
        steer(context, Action::Speed, speed.map_or(0, sign::speed_value))?;
        let (level, millis) = match speed {
            Some(Speed::Level(level)) => (Some(level), None),
            Some(Speed::Millis(millis)) => (None, Some(millis)),
            None => (None, None),
        };
        context.out.result(&json!({ "level": level, "ms": millis }), "")
    }
}
