use crate::cli::{Context, json};
use crate::sign::{self, panel, player};
use crate::{Result, cli::common::viewer::Viewer, formats::parse};
use led_sign_protocol::op::Action;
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
    pub fn run(self, context: &Context) -> Result<()> {
        let hold = parse::duration(&self.hold)?;
        let (mut bridge, sign) = super::common::display::connect(context)?;
        let kept = panel::exists(&sign).then(|| panel::read(&mut bridge, &sign)).transpose()?;
        // An override would light every LED at that brightness, and overload USB.
        let brightness = bridge.status()?.brightness;
        bridge.control(Action::Brightness, 0)?;
        let patterns = sign::test_patterns(&sign)?;
        let mut printed = Ok(());
        for pattern in &patterns {
            // The margin brings the show back even if this process is killed.
            pattern.show(&mut bridge, &sign, hold + Duration::from_secs(2))?;
            context.out.note(format!("Check that {}.", pattern.description));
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
        let checks = patterns.map(|pattern| pattern.description);
        context.out.done(&json!({ "checks": checks }), "If the first picture was mirrored, turned or out of order, change [display] in the profile.")
    }
}
