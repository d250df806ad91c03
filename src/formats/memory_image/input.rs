//! The one reader for an image that a user names: it unpacks the file and finds out its form.

use super::{Format, Image, dump, text::Text};
use crate::formats::files;
use crate::{Error, Result};
use std::{fmt, path::Path};

/// The most that a file may hold, or unpack to. The largest part fits, even in UTF-16 records of
/// one byte each.
pub const FILE_LIMIT: usize = 16 << 20;

const GZIP: &[u8] = b"\x1f\x8b\x08";
const OR_RAW: &str = "or take its bytes as they are with --format bin";

/// What is known about a file before it is opened.
#[derive(Clone, Copy, Debug)]
pub struct Hints<'a> {
    /// Its name.
    pub path: &'a Path,
    /// The format that the user chose.
    pub format: Option<Format>,
    /// The size of the chip that it is meant for. A bus log's addresses depend on that.
    pub chip_size: Option<u32>,
}

/// How a file holds its bytes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    /// In a format that the tool writes too.
    Standard(Format),
    /// As a listing, with the words that describe its kind.
    Dump(&'static str),
    /// As text that is not a listing, so its characters are the bytes.
    Text,
}

impl fmt::Display for Form {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Standard(format) => format.fmt(f),
            Self::Dump(kind) => f.write_str(kind),
            Self::Text => f.write_str("plain text, whose characters are the bytes"),
        }
    }
}

/// An image, and how it was found.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Found {
    /// The bytes. Without addresses of their own, they start at 0.
    pub image: Image,
    /// The form that they were in.
    pub form: Form,
    /// Whether the file says where its bytes belong.
    pub has_addresses: bool,
    /// Whether it was packed with gzip.
    pub was_packed: bool,
    /// What had to be assumed or left out.
    pub warnings: Vec<String>,
}

impl Found {
    /// Reads the contents of a file.
    pub fn read(file: &[u8], hints: Hints) -> Result<Self> {
        let is_packed = file.starts_with(GZIP) && !is_padded_chip(file);
        if is_raw(hints) || !(is_packed || has_extension(hints.path, "gz")) {
            return Self::read_unpacked(file, hints);
        }
        let inner = hints.path.with_extension("");
        let path = if has_extension(hints.path, "gz") { &inner } else { hints.path };
        // Browsers unpack some downloads, and leave the name as it was.
        if !file.starts_with(&GZIP[..2]) {
            return Self::read_unpacked(file, Hints { path, ..hints });
        }
        let unpacked = files::gunzip(file, FILE_LIMIT)
            .map_err(|error| error.next(format!("get a fresh copy, {OR_RAW}")))?;
        let found = Self::read_unpacked(&unpacked, Hints { path, ..hints })?;
        Ok(Self { was_packed: true, ..found })
    }

    pub(super) fn addressed(image: Image, form: Form) -> Self {
        Self { image, form, has_addresses: true, was_packed: false, warnings: Vec::new() }
    }

    pub(super) fn unaddressed(bytes: &[u8], form: Form) -> Self {
        Self { has_addresses: false, ..Self::addressed(Image::new(0, bytes), form) }
    }

    pub(super) fn warning(mut self, warnings: impl IntoIterator<Item = String>) -> Self {
        self.warnings.extend(warnings);
        self
    }

    fn standard(file: &[u8], format: Format) -> Result<Self> {
        let found = Self::addressed(Image::decode(file, format)?, Form::Standard(format));
        Ok(Self { has_addresses: format != Format::Binary, ..found })
    }

    fn read_unpacked(file: &[u8], hints: Hints) -> Result<Self> {
        if let Some(format) = hints.format {
            return Self::standard(file, format);
        }
        if is_raw(hints) {
            let warning = disguise(file).map(|kind| {
                format!(
                    "it looks like {kind}, but its name says raw bytes, so it is taken as it is; \
                     rename it to have it decoded, or confirm with --format bin"
                )
            });
            return Ok(Self::standard(file, Format::Binary)?.warning(warning));
        }
        // AVR tools write Intel HEX under this name, and Raspberry Pi's write raw bytes.
        let named =
            Format::from_extension(hints.path).filter(|_| !has_extension(hints.path, "eep"));
        if named.is_none() && is_padded_chip(file) {
            let warning = disguise(file).map(|kind| {
                format!("it holds {kind} but is padded to the size of a chip, so it is taken as raw bytes")
            });
            return Ok(Self::standard(file, Format::Binary)?.warning(warning));
        }
        if let Some(kind) = container(file).or(has_extension(hints.path, "zip").then_some(ZIP)) {
            return Err(Error::input(format!("this is {kind}"))
                .next(format!("take the image out of it first, {OR_RAW}")));
        }
        let text = Text::of(file);
        if let Some(format) = Format::of_records(text.legible()) {
            return Ok(Self::addressed(
                Image::from_text(&text.all, format)?,
                Form::Standard(format),
            ));
        }
        let context = dump::Context { chip_size: hints.chip_size, named_hex: named.is_some() };
        match (dump::read(text.legible(), context), named) {
            (Some(_), _) if let Some(line) = text.first_binary_line() => {
                Err(dump::damaged("there is binary data among the text of a dump", line))
            }
            (Some(found), _) => found,
            (None, Some(format)) => Self::standard(file, format),
            (None, None) if text.first_binary_line().is_none() && !file.ends_with(&[0xFF]) => {
                Ok(Self::unaddressed(file, Form::Text).warning(dump::doubt(&text.all)))
            }
            (None, None) => Self::standard(file, Format::Binary),
        }
    }
}

fn is_raw(hints: Hints) -> bool {
    hints.format.or(Format::from_extension(hints.path)) == Some(Format::Binary)
}

fn has_extension(path: &Path, wanted: &str) -> bool {
    path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case(wanted))
}

const ZIP: &str = "a ZIP archive";

/// Names a kind of file that an image or a dump may be inside.
fn container(file: &[u8]) -> Option<&'static str> {
    const SIGNATURES: [(usize, &[u8], &str); 11] = [
        (0, b"PK\x03\x04", ZIP),
        (0, b"PK\x05\x06", ZIP),
        (0, GZIP, "a gzip archive"),
        (0, b"7z\xbc\xaf\x27\x1c", "a 7-Zip archive"),
        (0, b"Rar!\x1a\x07", "a RAR archive"),
        (0, b"\xfd7zXZ\0", "an xz archive"),
        (0, b"\x28\xb5\x2f\xfd", "a Zstandard archive"),
        (4, b"1AY&SY", "a bzip2 archive"),
        (257, b"ustar", "a tar archive"),
        (0, b"{\\rtf", "a rich text document"),
        (0, b"%PDF-", "a PDF document"),
    ];
    let has = |at: usize, mark| file.get(at..).is_some_and(|rest| rest.starts_with(mark));
    SIGNATURES.iter().find(|(at, mark, _)| has(*at, mark)).map(|&(.., name)| name)
}

/// What a file that is taken as raw bytes would be read as otherwise.
fn disguise(file: &[u8]) -> Option<String> {
    container(file).map(String::from).or_else(|| {
        let text = Text::of(file);
        Format::of_records(text.legible()).map(|format| format.to_string()).or_else(|| {
            let found = dump::read(text.legible(), dump::Context::default())?;
            Some(found.map_or("a dump".into(), |found| found.form.to_string()))
        })
    })
}

/// The backup of a chip that holds a listing or an archive must come back as that backup.
fn is_padded_chip(file: &[u8]) -> bool {
    // A ZIP archive ends in up to 18 zeros of its own.
    let zeros = if file.starts_with(b"PK") { &[0; 19][..] } else { &[0; 4] };
    file.len().is_power_of_two() && (file.ends_with(&[0xFF; 4]) || file.ends_with(zeros))
}
