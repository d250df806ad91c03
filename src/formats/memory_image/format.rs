//! Which kind of file holds an image.

use super::{intel_hex, record, srecord};
use crate::{Error, Result, formats::parse};
use std::{fmt, path::Path, str::FromStr};

/// A file format. Parse one from `"bin"`, `"hex"` or `"srec"`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    /// The bytes as they are.
    Binary,
    /// Intel HEX.
    IntelHex,
    /// Motorola S-record.
    SRecord,
}

const NAMES: [(&str, Format); 3] =
    [("bin", Format::Binary), ("hex", Format::IntelHex), ("srec", Format::SRecord)];

impl Format {
    /// The format that a file's extension stands for, if it is a known one.
    pub fn from_extension(path: &Path) -> Option<Self> {
        path.extension()?.to_str()?.parse().ok()
    }

    /// The format that any line of `text` is a record of, even a damaged one.
    pub(super) fn of_records(text: &str) -> Option<Self> {
        record::lines(text).find_map(|(_, line)| {
            if intel_hex::resembles(line) {
                Some(Self::IntelHex)
            } else {
                srecord::resembles(line).then_some(Self::SRecord)
            }
        })
    }
}

impl FromStr for Format {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        match text.trim().to_ascii_lowercase().as_str() {
            "raw" | "binary" | "rom" => Ok(Self::Binary),
            "ihex" | "ihx" | "intel" | "eep" => Ok(Self::IntelHex),
            "s19" | "s28" | "s37" | "mot" | "srecord" | "s-record" => Ok(Self::SRecord),
            _ => parse::choose("format", text, &NAMES),
        }
    }
}

impl fmt::Display for Format {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Binary => "raw binary",
            Self::IntelHex => "Intel HEX",
            Self::SRecord => "S-record",
        })
    }
}
