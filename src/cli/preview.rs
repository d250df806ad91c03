use super::{common::source::Source, set::assignment};
use crate::{Error, Result, cli::Context, cli::common::viewer::Viewer, sign};
use jiff::civil::{DateTime, Time};
use std::path::PathBuf;

/// Play one pass of a message file here, exactly as the sign would
///
/// In a terminal it is an animation, and otherwise a still picture. It needs no board.
#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  led-sign preview message.txt\n  led-sign preview menu.txt --at '2026-03-02 12:00' --set soup=Leek -o sign.gif"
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
}

impl Preview {
    pub fn run(self, context: &Context) -> Result<()> {
        let (profile, viewer) = (context.profile()?, Viewer::new(self.output)?);
        let time =
            self.at.as_deref().map_or_else(|| Ok(jiff::ZonedDateTime::now().datetime()), moment)?;
        let values = self.set.iter().map(|text| assignment(text)).collect::<Result<Vec<_>, _>>()?;
        let (script, mut show) = self.source.compile(context)?;
        let (line, warning) =
            sign::preview(&script, self.source.resources(profile), time, &values)?;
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
        viewer.show(context, line.machine().one_pass(), &show.warnings)
    }
}

fn moment(text: &str) -> Result<DateTime, Error> {
    let today_at = |time: Time| jiff::ZonedDateTime::now().date().to_datetime(time);
    let parsed =
        text.trim().parse().or_else(|_| format!("{:0>5}", text.trim()).parse().map(today_at));
    parsed.ok().filter(|time: &DateTime| (2000..2100).contains(&time.year())).ok_or_else(|| {
        Error::input(format!("`{text}` is not a time in the years 2000 to 2099"))
            .next("write it as 14:05 or 2026-03-01 14:05")
    })
}
