//! Font files: telling their formats apart, reading them and writing them.

mod art;
mod bdf;
mod draft;
mod grid;
mod label;
mod psf;

pub(super) use label::spell as spell_label;

use super::{Font, MAX_HEIGHT};
use crate::formats::{files, parse, text};
use crate::{Error, Result};
use draft::Draft;
use flate2::read::GzDecoder;
use std::{io::Read, path::Path, str::FromStr};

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
    pub fn load(path: &Path) -> Result<Self> {
        let bytes = files::read(path, MAX_FILE_BYTES)?;
        let is_packed = path.extension().is_some_and(|end| end.eq_ignore_ascii_case("gz"));
        let unpacked = if is_packed { path.with_extension("") } else { path.to_owned() };
        let name = unpacked.file_stem().unwrap_or_default().to_string_lossy();
        Self::from_bytes(&name, &bytes).map_err(|error| error.at(files::input_name(path)))
    }

    /// Reads the contents of a font file, which alone decide its format.
    pub fn from_bytes(name: &str, bytes: &[u8]) -> Result<Self> {
        let draft =
            if bytes.starts_with(b"\x1f\x8b") { read(&unpack(bytes)?) } else { read(bytes) };
        draft?.finish(name)
    }

    /// The contents of a file that loads as this font.
    pub fn export(&self, format: Format) -> Result<String> {
        self.clone().fit(MAX_HEIGHT)?;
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

fn read(bytes: &[u8]) -> Result<Draft> {
    if psf::recognises(bytes) {
        return psf::read(bytes);
    }
    if OTHER_FONT_FORMATS.iter().any(|start| bytes.starts_with(start)) {
        return Err(Error::input("TrueType, OpenType, WOFF and PCF fonts cannot be used")
            .next("convert it to BDF, with FontForge, otf2bdf or pcf2bdf"));
    }
    let source = text::decode(bytes, None)?.text;
    if bdf::recognises(&source) {
        bdf::read(&source)
    } else if let Some(separator) = grid::separator(&source) {
        grid::read(&source, separator)
    } else {
        art::read(&source)
    }
}

fn unpack(packed: &[u8]) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    let read = GzDecoder::new(packed).take(MAX_FILE_BYTES as u64 + 1).read_to_end(&mut bytes);
    let cause = match read {
        Ok(size) if size <= MAX_FILE_BYTES => return Ok(bytes),
        Ok(_) => format!("it unpacks to more than the limit of {MAX_FILE_BYTES} bytes"),
        Err(error) => format!("it cannot be unpacked: {error}"),
    };
    Err(Error::input(cause).next("check that it is the right file, and whole"))
}

#[cfg(test)]
mod tests;
