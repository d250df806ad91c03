use crate::cli::{Context, json};
use crate::sign::{message, player, variables};
use crate::{Error, Result, cli::common::progress::Progress};

/// Fill {$NAME} in the stored show, with no restart
///
/// A value is always text, never tags. It lasts until the power is cut, unless it is kept; before it is set the sign shows dashes.
#[derive(clap::Args)]
#[command(after_help = "Example:\n  led-sign set soup='Leek & potato' price=4.50")]
pub struct Set {
    /// The variables and their values
    #[arg(required = true, value_name = "NAME=VALUE")]
    assignments: Vec<String>,
    /// Also store the values in the Nano's EEPROM, so that they outlast a power cut
    #[arg(long)]
    keep: bool,
}

pub fn assignment(text: &str) -> Result<(String, String), Error> {
    let (name, value) = text.split_once('=').ok_or_else(|| {
        Error::input(format!("`{text}` has no `=`"))
            .next("write NAME=VALUE, in quotes if it has spaces")
    })?;
    Ok((message::variable_name(name.trim_start_matches('$'))?, value.into()))
}

impl Set {
    pub fn run(self, context: &Context) -> Result<()> {
        let assignments =
            self.assignments.iter().map(|text| assignment(text)).collect::<Result<Vec<_>, _>>()?;
        let mut progress = Progress::new(&context.out);
        let (warning, writes) = context.with_bridge(|bridge| {
            player::settled_status(bridge)?;
            match self.keep {
                true => variables::keep(bridge, &assignments, &mut progress),
                false => Ok((variables::set(bridge, &assignments)?, 0)),
            }
        })?;
        warning.iter().for_each(|warning| context.out.warn(warning));
        context.out.result(&json!({ "warnings": Vec::from_iter(warning), "writes": writes }), "")
    }
}
