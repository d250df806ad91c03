//! The image file that `restore` and `verify` take.

use super::target::{Target, span};
use crate::formats::memory_image::{Format, Image};
use crate::{Error, Result, cli::Context, cli::common::counted, formats::files};
use std::path::PathBuf;

/// The largest part fits, even in UTF-16 records of one byte each.
const SIZE_LIMIT: usize = 16 << 20;

#[derive(clap::Args)]
pub struct Source {
    /// The image, or `-` for stdin
    file: PathBuf,
    /// bin, hex or srec [default: by the extension, else by the contents]
    #[arg(long)]
    format: Option<Format>,
}

impl Source {
    pub fn name(&self) -> String {
        files::input_name(&self.file)
    }

    /// The bytes of the file that are meant for the target's range, at their addresses in the chip.
    pub fn image(&self, context: &Context, target: &Target) -> Result<Image> {
        let range = target.range()?;
        let file = files::read(&self.file, SIZE_LIMIT)?;
        let whole = self.decode(&file, target).map_err(|error| error.at(self.name()))?;
        let image = whole.within(range.clone());
        if image.is_empty() {
            return Err(Error::input(format!("{} has no data for {}", self.name(), span(&range)))
                .next("check the file, --offset and --length"));
        }
        if image.len() < whole.len() {
            let left = counted(whole.len() - image.len(), "byte");
            context.out.notice(format!(
                "Leaving out {left} of {} outside {}.",
                self.name(),
                span(&range)
            ));
        }
        Ok(image)
    }

    fn decode(&self, file: &[u8], target: &Target) -> Result<Image> {
        let (part, range) = (target.chip, target.range()?);
        let apparent = Format::from_contents(file);
        let format = self.format.or(Format::from_extension(&self.file)).unwrap_or(apparent);
        if format != apparent && apparent != Format::Binary && self.format.is_none() {
            return Err(Error::input(format!(
                "the name says {format}, but the contents are {apparent}"
            ))
            .next("choose with --format bin, hex or srec"));
        }
        if format != Format::Binary {
            let image = Image::decode(file, format)?;
            return part.range(0, image.end()).map(|_| image);
        }
        // An image of the whole chip has addresses of its own, so a range can be picked out of it.
        if file.len() == part.size as usize && target.length.is_some() {
            return Ok(Image::new(0, file));
        }
        if file.len() > range.len() {
            let room =
                format!("the {} at {} of the {part}", counted(range.len(), "byte"), span(&range));
            return Err(Error::input(format!("{} bytes are larger than {room}", file.len()))
                .next("check the file, --chip, --offset and --length"));
        }
        Ok(Image::new(range.start, file))
    }
}
