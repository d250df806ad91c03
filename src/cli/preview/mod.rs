mod agenda;
mod watch;

use super::common::source::{self, Source};
use super::set::assignment;
use crate::chips::clock::parse_time;
use crate::sim::Frame;
use crate::{Result, cli::Context, cli::common::viewer::Viewer, sign};
use jiff::civil::DateTime;
use std::io::{IsTerminal, stdout};
use std::{path::PathBuf, time::Duration};

/// Play one pass of a message file here, exactly as the sign would
///
/// In a terminal it is an animation, and otherwise a still picture. It needs no board.
#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  led-sign preview message.txt\n  led-sign preview menu.txt --at '2026-03-02 12:00' --set soup=Leek -o sign.gif\n  led-sign preview menu.txt --watch\n  led-sign preview menu.txt --agenda 7d"
)]
pub struct Preview {
    #[command(flatten)]
    source: Source,
    /// Write an animated .gif, or a .png of the first line
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// The time on the sign's clock: 14:05, or 2026-03-01 14:05 [default: now]
    #[arg(long, value_name = "TIME")]
    at: Option<String>,
    /// A value for {$NAME}; may be repeated
    #[arg(long, value_name = "NAME=VALUE")]
    set: Vec<String>,
    /// Play it again whenever it is saved, until Ctrl-C
    #[arg(long)]
    watch: bool,
    /// List what will show when, for this long: 7d, 12h or 4w
    #[arg(long, value_name = "TIME", conflicts_with_all = ["output", "set"])]
    agenda: Option<String>,
}

impl Preview {
    pub fn run(self, context: &Context) -> Result<()> {
        // What is wrong with the command must end it, and not wait for the next save.
        Viewer::new(self.output.clone())?;
        self.time(context)?;
        let values = self.set.iter().map(|text| assignment(text)).collect::<Result<Vec<_>, _>>()?;
        let minutes = self.agenda.as_deref().map(agenda::minutes).transpose()?;
        let once = |goes_on: &dyn Fn() -> bool| match minutes {
            Some(minutes) => agenda::print(context, &self.source, self.time(context)?, minutes),
            None => self.play(context, &values, goes_on),
        };
        if self.watch { watch::repeat(context, self.source.path(), &once) } else { once(&|| true) }
    }

    fn time(&self, context: &Context) -> Result<DateTime> {
        let now = source::now(context.profile()?);
        self.at.as_ref().map_or(Ok(now.datetime()), |text| parse_time(text, &now))
    }

    /// Shows one pass, or as much of it as comes while `goes_on` holds.
    fn play(
        &self,
        context: &Context,
        values: &[(String, String)],
        goes_on: &dyn Fn() -> bool,
    ) -> Result<()> {
        let (profile, time) = (context.profile()?, self.time(context)?);
        let (script, mut show) = self.source.compile(context)?;
        let (line, warning) = sign::preview(&script, self.source.resources(profile), time, values)?;
        for warning in sign::check_fit(&show, profile)
            .err()
            .map(|error| error.to_string())
            .into_iter()
            .chain(warning)
        {
            context.out.warn(&warning);
            show.warnings.push(warning);
        }
        if show.is_scheduled {
            context.out.note(format!(
                "Only the lines that are due on {} are shown; --at picks the moment.",
                time.strftime("%a %Y-%m-%d at %H:%M")
            ));
        }
        let mut machine = line.machine();
        // On a terminal a long frame is shown in pieces, so that a save need not wait for its end.
        let is_live = self.watch && self.output.is_none() && !context.out.json;
        let longest = if is_live && stdout().is_terminal() { watch::POLL } else { Duration::MAX };
        let pieces = machine.one_pass().flat_map(|frame| {
            let left =
                move |left: &Duration| left.checked_sub(longest).filter(|left| !left.is_zero());
            let times = std::iter::successors(Some(frame.time), left);
            times.map(move |left| Frame { time: left.min(longest), ..frame.clone() })
        });
        // A file is made whole, however soon it is out of date.
        let frames = pieces.take_while(|_| self.output.is_some() || goes_on());
        Viewer::new(self.output.clone())?.show(context, frames, &show.warnings)
    }
}
