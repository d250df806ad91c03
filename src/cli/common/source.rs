//! Reading a message file, for the commands that take one.

use super::context::Context;
use crate::formats::{files, text};
use crate::sign::message::{self, Defaults, Script};
use crate::sign::{self, Destination, Resources, Show, Sign};
use crate::{Error, Result, profile::Profile};
use std::path::{Path, PathBuf};

#[derive(clap::Args)]
pub struct Source {
    /// The message file, or `-` for stdin
    file: PathBuf,
    /// Its encoding, such as utf-8, utf-16 or cp1252 [default: detected]
    #[arg(long, value_name = "NAME")]
    encoding: Option<String>,
}

/// The layout of an EEPROM image.
#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub enum Layout {
    /// A show for the led-sign firmware
    LedSign,
    /// The 24LC256 of a Televid shop sign
    Televid,
}

/// Reads message text with the profile's time and date formats.
pub fn parse(text: &str, profile: &Profile) -> Result<Script> {
    let (time_format, date_format) =
        (profile.locale.time_format.clone(), profile.locale.date_format.clone());
    for (key, format) in [("time_format", &time_format), ("date_format", &date_format)] {
        message::clock_format(format).map_err(|error| error.at(format!("{key} in the profile")))?;
    }
    message::parse_with(text, &Defaults { time_format, date_format })
}

/// The present, in the sign's time zone or else the PC's.
pub fn now(profile: &Profile) -> jiff::ZonedDateTime {
    jiff::Timestamp::now().to_zoned_datetime(
        profile.locale.timezone.clone().unwrap_or_else(jiff::tz::TimeZone::system),
    )
}

impl Source {
    pub fn path(&self) -> &Path {
        &self.file
    }

    pub fn name(&self) -> String {
        files::input_name(&self.file)
    }

    /// Where the file's fonts are looked for.
    pub fn resources<'a>(&'a self, profile: &'a Profile) -> Resources<'a> {
        Resources { profile, folder: self.file.parent().unwrap_or(Path::new("")) }
    }

    /// The script, and any warning about the file's encoding.
    pub fn script(&self, profile: &Profile) -> Result<(Script, Vec<String>)> {
        let encoding = self.encoding.as_deref().map(text::encoding).transpose()?;
        if !self.file.exists() && self.name().contains(' ') && self.file.extension().is_none() {
            return Err(Error::input(format!("there is no file `{}`", self.name()))
                .next("to show such text use `led-sign show`, or pipe it into `led-sign push -`"));
        }
        let decoded = text::read(&self.file, message::MAX_FILE_BYTES, encoding)?;
        let script = parse(&decoded.text, profile).map_err(|error| error.at(self.name()))?;
        let guess = format!(
            "{} was read as {}; if accents look wrong, save it as UTF-8 or use --encoding",
            self.name(),
            decoded.encoding
        );
        let mut lint = message::lint(&decoded.text, &script);
        if script.lines().any(message::Line::needs_time) {
            lint.extend(message::past_dates(&script, now(profile).date()));
        }
        Ok((script, decoded.guessed.then_some(guess).into_iter().chain(lint).collect()))
    }

    /// The script and its show, with the warnings printed.
    pub fn compile(&self, context: &Context) -> Result<(Script, Show)> {
        self.compile_for(context, Destination::Stored)
    }

    /// The same for any destination.
    pub fn compile_for(
        &self,
        context: &Context,
        destination: Destination,
    ) -> Result<(Script, Show)> {
        let profile = context.profile()?;
        let sign = Sign::of(profile)?;
        let (script, warnings) = self.script(profile)?;
        let mut show = sign::compile(&script, &sign, self.resources(profile), destination)
            .map_err(|error| error.at(self.name()))?;
        show.warnings.splice(..0, warnings);
        show.warnings.iter().for_each(|warning| context.out.warn(warning));
        Ok((script, show))
    }
}
