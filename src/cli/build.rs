use super::common::source::{Layout, Source};
use crate::cli::{Context, json};
use crate::formats::memory_image::{Format, Found, Hints, Image};
use crate::sign::{self, Destination, televid};
use crate::{Result, formats::files, formats::font::SEVEN_ROW_NAMES};
use led_sign_protocol::show::FIRST_FORMAT;
use std::path::PathBuf;

/// Write a message file as an image for any EEPROM programmer
///
/// The image is for the profile's [storage]. A Nano looks in an outside EEPROM once a `push` has gone there.
#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  led-sign build message.txt -o show.bin\n  led-sign build message.txt --layout televid -o sign.hex"
)]
pub struct Build {
    #[command(flatten)]
    source: Source,
    /// The image: .bin, .hex or .srec, or `-` for stdout
    #[arg(short, long, value_name = "IMAGE")]
    output: PathBuf,
    /// Its format: bin, hex or srec [default: by the extension, else bin]
    #[arg(long)]
    format: Option<String>,
    /// Its layout
    #[arg(long, value_enum, default_value = "led-sign")]
    layout: Layout,
    /// Replace the file even if it is not an earlier build, and save no copy of it
    #[arg(long)]
    force: bool,
}

impl Build {
    pub fn run(self, context: &Context) -> Result<()> {
        let named = self.format.as_deref().map(str::parse).transpose()?;
        let format =
            named.or_else(|| Format::from_extension(&self.output)).unwrap_or(Format::Binary);
        if !self.force {
            // Only a file in the format that is about to be written can be an earlier build.
            let hints = Hints { path: &self.output, format: Some(format), chip_size: None };
            files::check_overwrite(&self.output, |old| {
                files::is_result(&self.output, old)
                    || Found::read(old, hints)
                        .is_ok_and(|old| !old.was_packed && may_be_built(&old.image))
            })?;
        }
        let (image, warnings) = match self.layout {
            Layout::LedSign => self.led_sign(context)?,
            Layout::Televid => self.televid(context, format)?,
        };
        let said = format!("Wrote {} bytes to {}.", image.len(), self.output.display());
        context.out.result_file(
            &self.output,
            &image.encode(format),
            self.force,
            json!({ "bytes": image.len(), "warnings": warnings }),
            said,
        )
    }

    fn led_sign(&self, context: &Context) -> Result<(Image, Vec<String>)> {
        let (_, mut show) = self.source.compile_for(context, Destination::Image)?;
        let image = Image::new(0, sign::image(&show, context.profile()?)?);
        if show.format != FIRST_FORMAT {
            let warning = format!(
                "the show needs format {}, which the first firmware does not play; run `led-sign flash` on the sign's Nano",
                show.format
            );
            context.out.warn(&warning);
            show.warnings.push(warning);
        }
        Ok((image, show.warnings))
    }

    fn televid(&self, context: &Context, format: Format) -> Result<(Image, Vec<String>)> {
        let profile = context.profile()?;
        let (mut script, mut warnings) = self.source.script(profile)?;
        let banner = televid::take_banner(&mut script)
            .map(|line| televid::banner_runs(&line, self.source.resources(profile)));
        let banner = banner.transpose().map_err(|error| error.at(self.source.name()))?;
        let [normal, bold, small, wide] = SEVEN_ROW_NAMES
            .map(|name| sign::load_font(name, &profile.fonts, "".as_ref())?.0.fit(7));
        let built = televid::build(&script, &[normal?, bold?, small?, wide?])
            .map_err(|error| error.at(self.source.name()))?;
        warnings.extend(built.warnings);
        let mut image = Image::from_runs(
            built
                .runs
                .into_iter()
                .chain(banner.into_iter().flatten())
                .map(|(address, bytes)| (address as u32, bytes)),
        )?;
        if format == Format::Binary {
            let mut whole = image.flatten(0);
            whole.resize(televid::CHIP_BYTES, 0xFF);
            image = Image::new(0, whole);
            warnings.push("a whole binary erases the sign's banners and other glyphs; a .hex image keeps them".into());
        }
        warnings.iter().for_each(|warning| context.out.warn(warning));
        Ok((image, warnings))
    }
}

/// A build has gaps, or ends where its show does. So may other files, which is why a copy is saved.
fn may_be_built(image: &Image) -> bool {
    match image.runs() {
        [only] => sign::show_in_image(&only.bytes).is_ok_and(|show| only.bytes.ends_with(show)),
        _ => true,
    }
}
