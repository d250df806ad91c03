use super::common::{pulled, sign_clock, source::Source};
use crate::cli::json;
use crate::cli::{Context, common::progress::Progress, common::viewer::Viewer};
use crate::sign::{self, Contents, Show, Sign, StoredShow, panel, player};
use crate::{Bridge, ErrorKind, Result};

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
        let written = save_edits(context, &mut bridge, &show)?;
        let mut progress = Progress::new(out);
        let pushed = sign::push(&mut bridge, profile, &show, &mut progress)?;
        let saved: Vec<String> = written.into_iter().chain(progress.finish()).collect();
        let slowed = pushed.slowed.then(|| {
            "the EEPROM works only at 100 kHz; fit 4.7 kΩ pull-ups on A4 and A5".to_owned()
        });
        for warning in check_after_push(context, &mut bridge, &show)?
            .into_iter()
            .chain(slowed)
            .chain(pushed.dropped)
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

/// Saves the sign's messages as a file, if any of them was written on its keypad. Returns the path.
fn save_edits(context: &Context, bridge: &mut Bridge, new: &Show) -> Result<Option<String>> {
    // A push that is going to be refused replaces nothing.
    new.for_board(bridge, usize::MAX)?;
    let Some((show, edits)) = StoredShow::edited(bridge)? else { return Ok(None) };
    let path = pulled::save(context, Contents::of(&show, &edits)?)?.display().to_string();
    context.out.notice(format!("Saved the messages that were written on the sign in {path}"));
    Ok(Some(path))
}

/// Gives the Nano the time, and returns a warning for each thing that will spoil the show.
fn check_after_push(context: &Context, bridge: &mut Bridge, show: &Show) -> Result<Vec<String>> {
    let (mut warnings, sign) = (Vec::new(), &Sign::of(context.profile()?)?);
    if sign.header.clock == 0 {
        player::set_moment(bridge, &jiff::ZonedDateTime::now())?;
        if show.is_scheduled {
            warnings.push("the profile has no [clock], so after a power cut the sign skips scheduled lines until a command such as `clock set` gives it the time".into());
        }
    }
    // The menus can put the time into any message.
    if show.needs_time || context.profile()?.has_menus() {
        warnings.extend(sign_clock::check(bridge, sign)?);
        warnings.extend(sign_clock::advise_timezone(context)?);
    }
    match panel::check_present(bridge, sign) {
        Err(error) if error.kind() == ErrorKind::Link => return Err(error),
        result => warnings.extend(result.err().map(|error| error.to_string())),
    }
    Ok(warnings)
}
