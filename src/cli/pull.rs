use super::common::{image_file, source::Layout};
use crate::formats::memory_image::{Format, Hints, Image};
use crate::sign::message::{self, Script};
use crate::sign::{self, StoredShow, televid};
use crate::{Error, ErrorKind, Result, cli::Context, formats::files};
use serde_json::json;
use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

const LARGEST_EEPROM: u64 = 256 << 10;

/// Get the stored show back as a message file
///
/// Pushing that file with the same profile gives the same show. Comments are not stored.
#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  led-sign pull -o message.txt\n  led-sign pull --layout televid --from backup.bin"
)]
pub struct Pull {
    /// Write to a file, and not to stdout
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Replace that file if it exists
    #[arg(long)]
    force: bool,
    /// Read an EEPROM image, backup or dump, and not the sign
    #[arg(long, value_name = "IMAGE", required_if_eq("layout", "televid"))]
    from: Option<PathBuf>,
    /// That image's format: bin, hex or srec [default: bin for .bin, .raw and .rom, else by the contents]
    #[arg(long, requires = "from")]
    format: Option<Format>,
    /// The layout of that image
    #[arg(long, value_enum, default_value = "led-sign")]
    layout: Layout,
    /// Get only the text that was typed on the keypad
    #[arg(long, conflicts_with = "from")]
    typed: bool,
}

impl Pull {
    pub fn run(self, context: &Context) -> Result<()> {
        let output = self.output.as_deref().filter(|path| !files::is_stdio(path));
        output.map(|path| self.check_file(path)).transpose()?;
        let (text, typed) = match &self.from {
            Some(path) => {
                let hints = Hints { path, format: self.format, chip_size: None };
                let script = self.script_in(context, &image_file::read(context, hints)?.image);
                (message::write(&script.map_err(|error| error.at(files::input_name(path)))?), None)
            }
            None => context.with_bridge(|bridge| {
                let typed = sign::typed_text(bridge)?;
                if self.typed {
                    let none = || {
                        Error::new(ErrorKind::Other, "no text was stored from the keypad")
                            .next("type one, and press C")
                    };
                    return Ok((format!("{}\n", typed.clone().ok_or_else(none)?), typed));
                }
                let script = sign::decompile(&StoredShow::require(bridge)?.read(bridge)?)?;
                warn_of_font_files(context, &script);
                let text = message::write(&script);
                let comment =
                    typed.as_ref().map(|typed| format!("{{# typed on the keypad: {typed}}}\n"));
                Ok((comment.unwrap_or_default() + &text, typed))
            })?,
        };
        let json = json!({ "text": text, "typed": typed });
        match output {
            Some(path) => {
                // The name may have been taken while this waited for the port or for stdin.
                self.check_file(path)?;
                context.out.file(path, text.as_bytes(), json, format!("Wrote {}.", path.display()))
            }
            None => Ok(context.out.result(&json, text.trim_end_matches('\n'))?),
        }
    }

    fn check_file(&self, path: &Path) -> Result<()> {
        // A message file has comments and a layout that no pull can bring back.
        if !self.force {
            files::check_overwrite(path, |_| false)?;
        }
        files::Output::new(path).map(drop)
    }

    fn script_in(&self, context: &Context, image: &Image) -> Result<Script> {
        if image.end() > LARGEST_EEPROM {
            return Err(Error::input("it is larger than any EEPROM")
                .next("check that it is the right file"));
        }
        let mut bytes = image.flatten(0);
        if self.layout == Layout::LedSign {
            return sign::decompile(sign::show_in_image(&bytes)?);
        }
        // What `build` writes as HEX leaves out the end of the chip.
        if image.runs().len() > 1 {
            bytes.resize(bytes.len().max(televid::CHIP_BYTES), 0xFF);
        }
        let recovered = televid::read(&bytes)?;
        recovered.warnings.iter().for_each(|warning| context.out.warn(warning));
        Ok(recovered.script)
    }
}

/// A show keeps only the glyphs that it uses, so pushing it again needs the font files.
fn warn_of_font_files(context: &Context, script: &Script) {
    let fonts = script
        .messages
        .iter()
        .flat_map(|message| &message.lines)
        .filter_map(|line| line.style.font.as_deref());
    for font in fonts.filter(|font| font.contains(['.', '/', '\\'])).collect::<BTreeSet<_>>() {
        context.out.warn(format!(
            "the show uses the font file {font}; keep the message file where that path leads to it"
        ));
    }
}
