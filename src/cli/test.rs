use crate::cli::{Context, common::viewer::Viewer};
use crate::formats::parse;
use crate::sign::{self, panel, player};
use led_sign_protocol::op::Action;
use serde_json::json;
use std::time::Duration;

/// Show a pattern that reveals the wiring, then light everything at low brightness
///
/// The stored show is kept, and plays again afterwards.
#[derive(clap::Args)]
#[command(after_help = "Example:\n  led-sign test --hold 20s")]
pub struct Test {
    /// How long each of the two pictures stays
    #[arg(long, value_name = "TIME", default_value = "4s")]
    hold: String,
}

impl Test {
    pub fn run(self, context: &Context) -> anyhow::Result<()> {
        let hold = parse::duration(&self.hold)?;
        let (mut bridge, sign) = super::common::display::connect(context)?;
        let kept = panel::exists(&sign).then(|| panel::read(&mut bridge, &sign)).transpose()?;
        // An override would light every LED at that brightness, and overload USB.
        let brightness = bridge.status()?.brightness;
        bridge.control(Action::Brightness, 0)?;
        let cards = sign::test_cards(&sign)?;
        let mut printed = Ok(());
        for card in &cards {
            // The margin brings the show back even if this process is killed.
            card.show(&mut bridge, &sign, hold + Duration::from_secs(2))?;
            context.out.note(format!("Check that {}.", card.description));
            if context.sim_folder().is_none() {
                bridge.rest(hold)?;
            } else if !context.out.json {
                bridge.sleep(Duration::from_millis(20));
                let mut seen = Ok(Vec::new());
                bridge.share(|| {
                    seen = context.sim().map(|bench| bench.machine().pictures().take(1).collect())
                })?;
                // The sign must be put back even if stdout cannot be written.
                printed = printed.and(Viewer::new(None)?.show_still(context, &seen?));
            }
        }
        if let Some(kept) = kept {
            panel::write(&mut bridge, &kept)?;
        }
        bridge.control(Action::Leave, 0)?;
        bridge.control(Action::Brightness, brightness.into())?;
        player::settled_status(&mut bridge)?;
        player::await_frame(&mut bridge)?;
        bridge.close()?;
        printed?;
        let checks = cards.map(|card| card.description);
        Ok(context.out.done(&json!({ "checks": checks }), "If the first picture was mirrored, turned or out of order, change [display] in the profile.")?)
    }
}
