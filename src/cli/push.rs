use super::common::source::Source;
use crate::cli::{Context, common::progress::Progress, common::viewer::Viewer};
use crate::sign::{self, Show, Sign, panel, player};
use crate::{Bridge, ErrorKind, Result};
use serde_json::json;
use std::time::Duration;

/// More than a clock chip drifts between two pushes.
const FAR_OUT: Duration = Duration::from_secs(300);

/// Store a message file on the sign, which then plays it with no PC
///
/// The old show plays until the new one is stored and checked. On --port sim, one pass is then played here.
#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  led-sign push message.txt\n  date | led-sign --port sim push -"
)]
pub struct Push {
    #[command(flatten)]
    source: Source,
}

impl Push {
    pub fn run(self, context: &Context) -> Result<()> {
        let (out, profile) = (&context.out, context.profile()?);
        let (_, mut show) = self.source.compile(context)?;
        sign::check_fit(&show, profile)?;

        let mut bridge = context.connect()?;
        if profile.path.is_none() {
            sign::check_default_sign(&mut bridge, profile)?;
        }
        let mut progress = Progress::new(out);
        let pushed = sign::push(&mut bridge, profile, &show, &mut progress)?;
        let saved = progress.finish();
        let slowed = pushed.slowed.then(|| {
            "the EEPROM works only at 100 kHz; fit 4.7 kΩ pull-ups on A4 and A5".to_owned()
        });
        for warning in
            check_after_push(&mut bridge, &Sign::of(profile)?, &show)?.into_iter().chain(slowed)
        {
            out.warn(&warning);
            show.warnings.push(warning);
        }
        let storage = player::storage_name(&bridge.status()?);
        bridge.close()?;

        let (bytes, count) = (pushed.bytes, show.header.messages);
        let messages = if count == 1 { "1 message".into() } else { format!("{count} messages") };
        let verb = if pushed.writes == 0 { "The sign already has" } else { "Stored" };
        let json = json!({
            "messages": count,
            "bytes": bytes,
            "capacity": pushed.capacity,
            "writes": pushed.writes,
            "variables": show.variables,
            "saved": saved,
            "warnings": show.warnings,
        });
        out.done(
            &json,
            format!("{verb} {messages}: {bytes} of {} bytes in {storage}.", pushed.capacity),
        )?;
        if context.sim_folder().is_some() && !out.json && !out.quiet {
            let line = context.sim()?.into_copy();
            Viewer::new(None)?.show(context, line.machine().one_pass(), &[])?;
        }
        Ok(())
    }
}

/// Gives the Nano the time, and returns a warning for each thing that will spoil the show.
fn check_after_push(bridge: &mut Bridge, sign: &Sign, show: &Show) -> Result<Vec<String>> {
    let (mut warnings, now) = (Vec::new(), jiff::ZonedDateTime::now().datetime());
    if sign.header.clock == 0 {
        player::set_time(bridge, now)?;
        if show.is_scheduled {
            warnings.push("the profile has no [clock], so after a power cut the sign skips scheduled lines until a command such as `clock set` gives it the time".into());
        }
    } else if show.needs_time {
        let problem = match player::time_of(&bridge.status()?) {
            None => Some(
                "is absent or not set, so times show as dashes and scheduled lines are skipped"
                    .into(),
            ),
            Some(time) if time.duration_since(now).unsigned_abs() > FAR_OUT => {
                Some(format!("says {}, unlike this PC", time.strftime("%Y-%m-%d %H:%M")))
            }
            Some(_) => None,
        };
        warnings.extend(
            problem.map(|problem| format!("the clock chip {problem}; run `led-sign clock set`")),
        );
    }
    match panel::check_present(bridge, sign) {
        Err(error) if error.kind() == ErrorKind::Link => return Err(error),
        result => warnings.extend(result.err().map(|error| error.to_string())),
    }
    Ok(warnings)
}
