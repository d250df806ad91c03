use super::{Context, json};
use crate::{Result, sign::panel};

/// Darken the sign. The stored show is kept, and `play all` brings it back
#[derive(clap::Args)]
#[command(after_help = "Example:\n  led-sign clear")]
pub struct Clear {}

impl Clear {
    pub fn run(self, context: &Context) -> Result<()> {
        let (mut bridge, sign) = super::common::display::connect(context)?;
        panel::clear(&mut bridge, &sign)?;
        bridge.close()?;
        context.out.result(&json!({}), "")
    }
}
