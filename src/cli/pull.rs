use super::common::{image_file, pulled, source::Layout};
use crate::cli::{Context, json};
use crate::formats::memory_image::{Format, Hints, Image};
use crate::sign::{self, Contents, StoredShow, menus::Slots, televid};
use crate::{Error, ErrorKind, Result, formats::files};
use std::path::{Path, PathBuf};

const LARGEST_EEPROM: u64 = 256 << 10;

/// Get the stored show back as a message file
///
/// Pushing that file with the same profile gives the same show. Comments are not stored.
/// Its pictures are written beside it, and replace no file.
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
        let (contents, typed) = match &self.from {
            Some(path) => {
                let hints = Hints { path, format: self.format, chip_size: None };
                let contents = self.contents_of(&image_file::read(context, hints)?.image);
                (contents.map_err(|error| error.at(files::input_name(path)))?, None)
            }
            None => context.with_bridge(|bridge| {
                let typed = sign::typed_text(bridge)?;
                if self.typed {
                    return Ok((Contents::default(), typed));
                }
                let (show, edits) = StoredShow::require(bridge)?.read_with_edits(bridge)?;
                Ok((Contents::of(&show, &edits)?, typed))
            })?,
        };
        let folder = output.and_then(Path::parent).unwrap_or("".as_ref());
        let (script, pictures) = pulled::write_pictures(context, contents, folder)?;
        let text = match &typed {
            Some(typed) if self.typed => format!("{typed}\n"),
            Some(typed) => format!("{{# typed on the keypad: {typed}}}\n{script}"),
            None if self.typed => {
                return Err(Error::new(ErrorKind::Other, "no text was stored from the keypad")
                    .next("type one, and press C"));
            }
            None => script,
        };
        let json = json!({ "text": text, "typed": typed, "pictures": pictures });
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

    fn contents_of(&self, image: &Image) -> Result<Contents> {
        if image.end() > LARGEST_EEPROM {
            return Err(Error::input("it is larger than any EEPROM")
                .next("check that it is the right file"));
        }
        let mut bytes = image.flatten(0);
        if self.layout == Layout::LedSign {
            let show = sign::show_in_image(&bytes)?;
            let edits = |slots: Slots| {
                slots.edits(bytes.get(slots.journal.into()..).unwrap_or_default(), show)
            };
            return Contents::of(show, &Slots::of_show(show).map(edits).unwrap_or_default());
        }
        // What `build` writes as HEX leaves out the end of the chip.
        if image.runs().len() > 1 {
            bytes.resize(bytes.len().max(televid::CHIP_BYTES), 0xFF);
        }
        let recovered = televid::read(&bytes)?;
        let pictures = recovered.banner.into_iter().collect();
        Ok(Contents { script: recovered.script, pictures, warnings: recovered.warnings })
    }
}
