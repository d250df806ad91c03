use crate::cli::{Context, json};
use crate::profile::{self, Kind, Profile};
use crate::{Error, Result, formats::files};
use std::path::PathBuf;

/// Write a commented profile that describes the wiring
///
/// It holds the defaults, for you to edit. `setup` finds the values by asking.
#[derive(clap::Args)]
#[command(after_help = "Example:\n  led-sign init --kind tm1638")]
pub struct Init {
    /// The display: max7219, max7219-digits, shift-matrix, shift-16seg, tm1638, pt6961, pm6025 or hd44780
    #[arg(long, default_value = "max7219")]
    kind: String,
    /// Write it in the configuration folder, where it holds for every folder
    #[arg(long, conflicts_with = "config")]
    user: bool,
    /// Replace a profile that is there
    #[arg(long)]
    force: bool,
}

impl Init {
    pub fn run(self, context: &Context) -> Result<()> {
        let kind: Kind = self.kind.parse()?;
        let path = profile_path(context, self.user)?;
        if path.exists() && !self.force {
            return Err(Error::input(format!("{} exists", path.display()))
                .next("edit it, or replace it with --force"));
        }
        files::write(&path, profile::template(kind).as_bytes())?;
        let path = path.display().to_string();
        context.out.done(
            &json!({ "path": path }),
            format!("Wrote {path}. Edit it to match your wiring, then try `led-sign test`."),
        )
    }
}

/// Where a new profile goes: in the configuration folder for `user`, else as named, else here.
pub fn profile_path(context: &Context, user: bool) -> Result<PathBuf> {
    if !user {
        return Ok(context.config().unwrap_or(profile::FILE_NAME.as_ref()).to_owned());
    }
    let path = Profile::user_path().ok_or_else(|| {
        Error::input("this system has no configuration folder").next("leave out --user")
    })?;
    // If this fails, so does the write, which says why.
    let _ = path.parent().map(files::create_folder);
    Ok(path)
}
