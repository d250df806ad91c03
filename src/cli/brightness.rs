use super::common::display::{steer, unless_auto};
use super::{Context, json};
use crate::{Result, sign};
use led_sign_protocol::op::Action;

/// Change the brightness of everything that the sign shows
#[derive(clap::Args)]
#[command(after_help = "Examples:\n  led-sign brightness 1\n  led-sign brightness 60%")]
pub struct SetBrightness {
    /// 1 to 5, a percentage, or auto for what the show sets
    level: String,
}

impl SetBrightness {
    pub fn run(self, context: &Context) -> Result<()> {
        let percent = unless_auto(&self.level)?.map(sign::percent);
        steer(context, Action::Brightness, percent.map_or(0, |percent| u16::from(percent) + 1))?;
        context.out.result(&json!({ "percent": percent }), "")
    }
}
