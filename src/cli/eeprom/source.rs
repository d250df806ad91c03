//! The image file that `restore` and `verify` take.

use super::target::{Target, span};
use crate::cli::common::{counted, image_file};
use crate::formats::memory_image::{Format, Found, Hints, Image};
use crate::{Error, Result, cli::Context, formats::files};
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Source {
    /// The image or dump, or `-` for stdin
    pub file: PathBuf,
    /// bin, hex or srec [default: bin for .bin, .raw and .rom, else by the contents]
    #[arg(long)]
    pub format: Option<Format>,
}

impl Source {
    pub fn name(&self) -> String {
        files::input_name(&self.file)
    }

    /// The bytes of the file that are meant for the target's range, at their addresses in the chip.
    pub fn image(&self, context: &Context, target: &Target) -> Result<Image> {
        let (range, chip_size) = (target.range()?, Some(target.part()?.size));
        let hints = Hints { path: &self.file, format: self.format, chip_size };
        let found = image_file::read(context, hints)?;
        let step = if found.has_addresses && !found.image.is_empty() {
            "its bytes go to its own addresses, which --offset and --length only choose among"
        } else {
            "check the file, --offset and --length"
        };
        let whole = place(found, target).map_err(|error| error.at(self.name()))?;
        let image = whole.within(range.clone());
        if image.is_empty() {
            return Err(Error::input(format!("{} has no data for {}", self.name(), span(&range)))
                .next(step));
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
}

/// The whole image at its addresses in the chip.
fn place(found: Found, target: &Target) -> Result<Image> {
    let (part, range, image) = (target.part()?, target.range()?, found.image);
    if found.has_addresses {
        return part.range(0, image.end()).map(|_| image);
    }
    // An image of the whole chip has addresses of its own, so a range can be picked out of it.
    if image.len() == part.size as usize && target.length.is_some() {
        return Ok(image);
    }
    if image.len() > range.len() {
        let room =
            format!("the {} at {} of the {part}", counted(range.len(), "byte"), span(&range));
        return Err(Error::input(format!("{} bytes are larger than {room}", image.len()))
            .next("check the file, --chip, --offset and --length"));
    }
    Ok(Image::new(range.start, image.flatten(0)))
}
