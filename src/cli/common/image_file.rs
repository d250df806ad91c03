//! Reading the memory image that a command is given.

use crate::formats::memory_image::{FILE_LIMIT, Form, Format, Found, Hints};
use crate::{Result, cli::Context, cli::common::counted, formats::files};

/// Reads an image in any form, and says which that was, unless the user has named it as raw.
pub fn read(context: &Context, hints: Hints) -> Result<Found> {
    let name = files::input_name(hints.path);
    let file = files::read(hints.path, FILE_LIMIT)?;
    let found = Found::read(&file, hints).map_err(|error| error.at(&name))?;
    let named = hints.format.or(Format::from_extension(hints.path));
    if named != Some(Format::Binary) && !found.image.is_empty() {
        let (image, form) = (&found.image, found.form);
        let packed = if found.was_packed { ", packed with gzip" } else { "" };
        let place = match form {
            _ if found.has_addresses => {
                format!(" at {:#06x}-{:#06x}", image.start(), image.end() - 1)
            }
            Form::Dump(_) => " with no addresses".into(),
            _ => String::new(),
        };
        let size = counted(image.len(), "byte");
        context.out.note(format!("Read {name} as {form}{packed}: {size}{place}."));
    }
    found.warnings.iter().for_each(|warning| context.out.warn(format!("{name}: {warning}")));
    Ok(found)
}
