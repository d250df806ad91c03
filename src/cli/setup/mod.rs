//! Each step asks what it needs and adds to a draft of the profile, which is written last.

mod board;
mod chain;
mod chips;
mod dialogue;
mod draft;
mod patterns;

use super::init;
use crate::cli::{Context, json};
use crate::profile::{self, Display, Kind, Profile};
use crate::{Error, Result, formats::files, formats::text};
use board::Board;
use dialogue::Dialogue;
use draft::Draft;
use std::path::{Path, PathBuf};

/// Go from a bare Nano to a readable sign by answering a few questions
///
/// It finds the board, offers to flash it, looks for a clock and an EEPROM, asks what the sign
/// shows, and writes the profile. It asks before it changes a profile, and saves a copy. Answers
/// may be piped in, one a line.
#[derive(clap::Args)]
#[command(after_help = "Examples:\n  led-sign setup\n  led-sign --port sim setup")]
pub struct Setup {
    /// The display, as for `init` [default: asked]
    #[arg(long)]
    kind: Option<String>,
    /// Write the profile in the configuration folder, where it holds for every folder
    #[arg(long, conflicts_with = "config")]
    user: bool,
}

impl Setup {
    pub fn run(self, context: &Context) -> Result<()> {
        let kind = self.kind.as_deref().map(str::parse).transpose()?;
        let path = self.path(context)?;
        let file = files::Output::new(&path)?;
        let (out, mut user) = (&context.out, Dialogue::new(&context.out)?);
        out.note("Answer each question and press Enter. To stop, type q.");

        let mut draft = begin(&mut user, &path, kind)?;
        let mut board = Board::find(context, &mut user)?;
        let mut steps = chips::settle(&mut board, &mut user, &mut draft)?;
        if matches!(draft.profile().sign()?, Display::Max7219(_)) {
            chain::settle(&mut board, &mut user, &mut draft)?;
        } else {
            steps.push(("test", "shows whether [display] in the profile fits your wiring"));
        }
        steps.push(("push message.txt", "puts a text file of yours on the sign"));
        board.close()?;

        let saved = file.save_copy(draft.text().as_bytes())?;
        let saved = saved.map(|copy| copy.display().to_string());
        if let Some(copy) = &saved {
            out.notice(format!("\nSaved the old {} as {copy}", path.display()));
        }
        file.write(draft.text().as_bytes())?;
        if self.user && Path::new(profile::FILE_NAME).exists() {
            out.warn(format!("in this folder, its own {} is used instead", profile::FILE_NAME));
        }
        let steps = steps.iter().map(|(command, why)| format!("\n  led-sign {command:<18}{why}"));
        let path = path.display().to_string();
        out.done(
            &json!({ "path": path, "saved": saved.as_slice() }),
            format!("\nWrote {path}. Next:{}", steps.collect::<String>()),
        )
    }

    /// The profile that other commands would read, or else where `init` would write one.
    fn path(&self, context: &Context) -> Result<PathBuf> {
        let path = init::profile_path(context, self.user)?;
        if files::is_stdio(&path) {
            return Err(Error::input("setup writes the profile to a file, and `-` is not one")
                .next("give --config a file name"));
        }
        let may_fall_back = context.config().is_none() && !path.exists();
        Ok(Profile::user_path().filter(|user| may_fall_back && user.exists()).unwrap_or(path))
    }
}

/// The first draft: the profile at `path`, if the user agrees to change it, or else a new one.
fn begin(user: &mut Dialogue, path: &Path, kind: Option<Kind>) -> Result<Draft> {
    let name = path.display();
    let agree = |user: &mut Dialogue, question| match user.confirm(question, Some(false))? {
        true => Ok(()),
        false => Err(Error::input(format!("{name} was left as it is"))
            .next("to write another profile, run `led-sign setup --config FILE`")),
    };
    let replace = |user: &mut Dialogue, error: Error| {
        user.say(format!("The settings in {name} cannot be kept: {}.", error.cause()));
        agree(user, "Replace it with a new profile? A copy is saved first.")
    };

    let mut old = None;
    if path.exists() {
        match text::read_detected(path, 1 << 20).and_then(|file| Draft::new(file.text)) {
            Ok(draft) => {
                user.say(format!("{name} exists. Its other settings stay, and a copy is saved."));
                agree(user, "Update its display, clock and EEPROM?")?;
                old = Some(draft);
            }
            Err(error) => replace(user, error)?,
        }
    }
    let usual = old.as_ref().and_then(Draft::kind).unwrap_or_default();
    let kind = kind.map_or_else(|| ask_kind(user, usual), Ok)?;
    match old.map(|old| old.with_kind(kind)) {
        Some(Ok(draft)) => return Ok(draft),
        Some(Err(error)) => replace(user, error)?,
        None => {}
    }
    Draft::new(profile::template(kind))
}

fn ask_kind(user: &mut Dialogue, usual: Kind) -> Result<Kind> {
    let about = |kind: Kind| match kind.name {
        "max7219" => "8 x 8 LED matrix modules, the usual sign",
        "max7219-digits" => "seven-segment modules",
        "shift-matrix" => "a matrix on 74HC595s",
        "shift-16seg" => "sixteen-segment digits on 74HC595s",
        "tm1638" => "an LED&KEY or QYF board",
        "pt6961" => "a seven-segment front panel",
        "pm6025" => "a three-row segment LCD",
        "hd44780" => "a character LCD with an I2C backpack",
        _ => "",
    };
    let choices = Kind::ALL.map(|kind| (kind.name, about(kind)));
    let usual = Kind::ALL.iter().position(|&kind| kind == usual);
    Ok(Kind::ALL[user.pick("Which display is wired to the Nano?", &choices, usual)?])
}
