//! What the bytes of a file say about its format.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};

/// An encoding. UTF-32 stands apart because `encoding_rs` does not have it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Form {
    Standard(&'static Encoding),
    Utf32 { big_endian: bool },
}

impl Form {
    pub(super) fn name(self) -> &'static str {
        match self {
            Self::Standard(encoding) => encoding.name(),
            Self::Utf32 { big_endian: true } => "UTF-32BE",
            Self::Utf32 { big_endian: false } => "UTF-32LE",
        }
    }

    /// The text, and whether U+FFFD stands in it for bytes that are not valid.
    pub(super) fn decode(self, bytes: &[u8]) -> (String, bool) {
        match self {
            Self::Standard(encoding) => {
                let (text, damaged) = encoding.decode_without_bom_handling(bytes);
                (text.into_owned(), damaged)
            }
            Self::Utf32 { big_endian } => {
                let number = if big_endian { u32::from_be_bytes } else { u32::from_le_bytes };
                let units =
                    bytes.chunks(4).map(|unit| char::from_u32(number(unit.try_into().ok()?)));
                let text = units.clone().map(|unit| unit.unwrap_or(char::REPLACEMENT_CHARACTER));
                (text.collect(), units.into_iter().any(|unit| unit.is_none()))
            }
        }
    }
}

/// Names a format that people mistake for a text file.
pub(super) fn foreign_format(bytes: &[u8]) -> Option<&'static str> {
    const SIGNATURES: [(&[u8], &str); 9] = [
        (b"PK\x03\x04", "an office document (.docx, .xlsx, .odt) or a ZIP archive"),
        (b"\xd0\xcf\x11\xe0", "an office document (.doc, .xls)"),
        (b"{\\rtf", "a rich text document (.rtf)"),
        (b"%PDF-", "a PDF document"),
        (b"\x89PNG", "a PNG image"),
        (b"\xff\xd8\xff", "a JPEG image"),
        (b"GIF87a", "a GIF image"),
        (b"GIF89a", "a GIF image"),
        (b"\x1f\x8b", "a gzip archive"),
    ];
    SIGNATURES.iter().find(|(start, _)| bytes.starts_with(start)).map(|&(_, name)| name)
}

/// The encoding that a byte-order mark states.
pub(super) fn marked(bytes: &[u8]) -> Option<Form> {
    match bytes {
        [0xff, 0xfe, 0, 0, ..] => Some(Form::Utf32 { big_endian: false }),
        [0, 0, 0xfe, 0xff, ..] => Some(Form::Utf32 { big_endian: true }),
        _ => Encoding::for_bom(bytes).map(|(encoding, _)| Form::Standard(encoding)),
    }
}

/// Recognises Unicode that has no mark.
pub(super) fn unmarked_unicode(bytes: &[u8]) -> Option<Form> {
    utf32(bytes).or_else(|| utf16(bytes)).or_else(|| utf8(bytes))
}

fn utf32(bytes: &[u8]) -> Option<Form> {
    match bytes.as_chunks::<4>() {
        ([], _) | (_, [_, ..]) => None,
        (units, _) if units.iter().all(|unit| matches!(unit, [_, _, 0 | 1, 0])) => {
            Some(Form::Utf32 { big_endian: false })
        }
        (units, _) if units.iter().all(|unit| matches!(unit, [0, 0 | 1, _, _])) => {
            Some(Form::Utf32 { big_endian: true })
        }
        _ => None,
    }
}

/// In alphabetic scripts the high byte of a unit is below a tab, which no byte of other text is.
fn utf16(bytes: &[u8]) -> Option<Form> {
    let (units, []) = bytes.as_chunks::<2>() else { return None };
    let [first, second] = [0, 1].map(|at| units.iter().filter(|unit| unit[at] < b'\t').count());
    let encoding = if second > first { UTF_16LE } else { UTF_16BE };
    (first.abs_diff(second) * 3 > units.len()).then_some(Form::Standard(encoding))
}

/// Damaged UTF-8 counts too: read as a code page, all its accents would be garbled.
fn utf8(bytes: &[u8]) -> Option<Form> {
    let (mut sound, mut damaged) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        sound += chunk.valid().chars().filter(|character| !character.is_ascii()).count();
        damaged += chunk.invalid().len();
    }
    (damaged == 0 || sound > damaged).then_some(Form::Standard(UTF_8))
}
