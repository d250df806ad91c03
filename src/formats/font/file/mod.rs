//! Font files: telling their formats apart, reading them and writing them.

mod art;
mod bdf;
mod c;
mod charset;
mod draft;
mod grid;
mod label;
mod psf;

pub use label::spell as spell_label;

use super::{Font, MAX_HEIGHT};
use crate::formats::{files, parse, text};
use crate::{Error, Result};
use draft::Draft;
use std::{path::Path, str::FromStr};

/// The size of the largest font file, packed or unpacked.
pub const MAX_FILE_BYTES: usize = 16 << 20;

/// How TrueType, OpenType, WOFF and PCF files start.
const OTHER_FONT_FORMATS: [&[u8]; 6] =
    [b"\0\x01\0\0", b"OTTO", b"ttcf", b"wOFF", b"wOF2", b"\x01fcp"];

/// A format in which a font can be written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    /// Pictures of `#` and `.` under their labels.
    Text,
    /// The Glyph Bitmap Distribution Format.
    Bdf,
    /// A grid of 0 and 1 for a spreadsheet.
    Csv,
}

impl FromStr for Format {
    type Err = Error;

    /// Takes a format's name or its file extension.
    fn from_str(name: &str) -> Result<Self> {
        let names =
            [("text", Self::Text), ("txt", Self::Text), ("bdf", Self::Bdf), ("csv", Self::Csv)];
        parse::choose("font format", name, &names)
    }
}

impl Font {
    /// Reads a font file of any supported format. Errors name the file.
    ///
    /// The path of a C file may go on with `#` and a font's name, and with `#` and a code page.
    pub fn load(path: &Path) -> Result<Self> {
        let (path, choices) = split_choices(path);
        let bytes = files::read(path, MAX_FILE_BYTES)?;
        let is_packed = path.extension().is_some_and(|end| end.eq_ignore_ascii_case("gz"));
        let unpacked = if is_packed { path.with_extension("") } else { path.to_owned() };
        let name = unpacked.file_stem().unwrap_or_default().to_string_lossy();
        Self::choose(&name, &bytes, &choices).map_err(|error| error.at(files::input_name(path)))
    }

    /// Reads the contents of a font file, which alone decide its format.
    pub fn from_bytes(name: &str, bytes: &[u8]) -> Result<Self> {
        Self::choose(name, bytes, &[])
    }

    fn choose(name: &str, bytes: &[u8], choices: &[&str]) -> Result<Self> {
        let unpacked = bytes
            .starts_with(b"\x1f\x8b")
            .then(|| files::gunzip(bytes, MAX_FILE_BYTES))
            .transpose()?;
        read(unpacked.as_deref().unwrap_or(bytes), choices)?.finish(name)
    }

    /// The contents of a file that loads as this font, without the glyphs that are too large.
    pub fn export(&self, format: Format) -> Result<String> {
        self.clone().fit(MAX_HEIGHT)?.check_whole()?;
        Ok(match format {
            Format::Text => art::write(self),
            Format::Bdf => bdf::write(self),
            Format::Csv => grid::write(self),
        })
    }
}

/// Reads text that is known to be text art.
pub(super) fn read_art(name: &str, source: &str) -> Result<Font> {
    art::read(source)?.finish(name)
}

/// Takes each `#word` off the end of a path, until it is that of a file.
fn split_choices(whole: &Path) -> (&Path, Vec<&str>) {
    let (mut path, mut choices) = (whole, Vec::new());
    while !path.is_file() {
        let Some((start, choice)) = path.to_str().and_then(|path| path.rsplit_once('#')) else {
            return (whole, Vec::new());
        };
        path = start.as_ref();
        choices.push(choice);
    }
    (path, choices)
}

fn read(bytes: &[u8], choices: &[&str]) -> Result<Draft> {
    let without_choices = |draft| match choices.last() {
        Some(choice) => Err(Error::input("only a C file has fonts or code pages to choose from")
            .next(format!("remove `#{}` from the path", text::excerpt(choice)))),
        None => Ok(draft),
    };
    if psf::recognises(bytes) {
        return psf::read(bytes).and_then(without_choices);
    }
    if OTHER_FONT_FORMATS.iter().any(|start| bytes.starts_with(start)) {
        return Err(Error::input("TrueType, OpenType, WOFF and PCF fonts cannot be used")
            .next("convert it to BDF, with FontForge, otf2bdf or pcf2bdf"));
    }
    let decoded = text::decode(bytes, None)?;
    let source = &decoded.text;
    if bdf::recognises(source) {
        return bdf::read(source).and_then(without_choices);
    }
    let drawing = match grid::separator(source) {
        Some(separator) => grid::read(source, separator),
        None => art::read(source),
    };
    // A drawing goes first, since its labels and titles may look like C.
    match drawing {
        Ok(draft) if !draft.glyphs.is_empty() => without_choices(draft),
        _ if c::recognises(source) => c::read(&decoded, choices),
        other => other,
    }
}

#[cfg(test)]
mod tests;
