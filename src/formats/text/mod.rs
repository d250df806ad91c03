//! Turns the bytes of a text file into text, whatever their encoding.

mod code_page;
pub mod lines;
mod sniff;

pub use crate::bridge::notation::{excerpt, hex, is_invisible, printable};
pub use encoding_rs::Encoding;

use crate::{Error, Result, formats::files};
use encoding_rs::UTF_8;
use sniff::Form;
use std::path::Path;
use unicode_normalization::UnicodeNormalization;

const SAVE_AGAIN: &str = "correct that line, and save the file as UTF-8";
const SAVE_AGAIN_OR_NAME: &str =
    "save the file as UTF-8, or name its real encoding with --encoding";

/// The text of a file, and how it was stored.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Decoded {
    /// The text, as [`normalize`] leaves it.
    pub text: String,
    /// The name of the encoding, such as `UTF-8` or `windows-1252`.
    pub encoding: &'static str,
    /// Whether the encoding is a code page that was guessed, and so may be the wrong one.
    pub guessed: bool,
}

/// Reads and decodes a file or stdin of at most `limit` bytes, for a command whose `--encoding`
/// gave `encoding`. Errors name the file.
pub fn read(path: &Path, limit: usize, encoding: Option<&'static Encoding>) -> Result<Decoded> {
    let bytes = files::read(path, limit)?;
    // The flag does not overrule a byte-order mark.
    let advice = if sniff::marked(&bytes).is_some() { SAVE_AGAIN } else { SAVE_AGAIN_OR_NAME };
    decode_advising(&bytes, encoding, advice).map_err(|error| error.at(files::input_name(path)))
}

/// As [`read`], for a file whose encoding no flag can name.
pub fn read_detected(path: &Path, limit: usize) -> Result<Decoded> {
    decode(&files::read(path, limit)?, None).map_err(|error| error.at(files::input_name(path)))
}

/// Decodes a text file. A byte-order mark decides first, then `encoding`, then the contents.
pub fn decode(bytes: &[u8], encoding: Option<&'static Encoding>) -> Result<Decoded> {
    decode_advising(bytes, encoding, SAVE_AGAIN)
}

/// `advice` is the next step for a file with bytes that its encoding does not allow.
fn decode_advising(
    bytes: &[u8],
    encoding: Option<&'static Encoding>,
    advice: &str,
) -> Result<Decoded> {
    if let Some(kind) = sniff::foreign_format(bytes) {
        return Err(not_text(kind));
    }
    let stated = sniff::marked(bytes).or(encoding.map(Form::Standard));
    let known = stated.or_else(|| sniff::unmarked_unicode(bytes));
    let form = match known {
        Some(form) => form,
        None if bytes.contains(&0) => return Err(not_text(BINARY)),
        None => Form::Standard(code_page::guess(bytes)),
    };
    let (text, damaged) = form.decode(bytes);
    // DOS editors end a file with Ctrl-Z.
    let text = normalize(text.trim_end_matches('\x1a'));
    if looks_binary(&text) || (damaged && stated.is_none() && form != Form::Standard(UTF_8)) {
        return Err(not_text(BINARY));
    }
    if damaged {
        let before = text.split(char::REPLACEMENT_CHARACTER).next().unwrap_or_default();
        return Err(Error::input(format!("some bytes are not valid {}", form.name()))
            .at(format_args!("line {}", before.matches('\n').count() + 1))
            .next(advice));
    }
    Ok(Decoded { text, encoding: form.name(), guessed: known.is_none() })
}

/// The encoding that `name` stands for: `utf8`, `utf16`, `cp1252`, `1250`, `latin1` and so on.
pub fn encoding(name: &str) -> Result<&'static Encoding> {
    let squeezed = name.trim().to_ascii_lowercase().replace(['-', '_', ' '], "");
    let page = ["windows", "win", "cp"].iter().find_map(|prefix| squeezed.strip_prefix(prefix));
    let label = match page.unwrap_or(&squeezed) {
        "utf8sig" | "utf8bom" | "65001" => "utf-8".into(),
        "utf16" | "utf16le" | "ucs2" => "utf-16le".into(),
        "utf16be" => "utf-16be".into(),
        "ansi" => "windows-1252".into(),
        "latin9" => "iso-8859-15".into(),
        "macroman" => "macintosh".into(),
        other => format!("windows-{other}"),
    };
    [name, &squeezed, &label]
        .iter()
        .find_map(|label| Encoding::for_label_no_replacement(label.as_bytes()))
        .ok_or_else(|| {
            Error::input(format!("unknown encoding `{}`", printable(name)))
                .next("use a name such as utf-8, utf-16, windows-1252 or iso-8859-2")
        })
}

/// Makes every line end `\n`, composes accents, and drops byte-order marks that start a line.
pub fn normalize(text: &str) -> String {
    if text.bytes().all(|byte| matches!(byte, b'\n' | b' '..=b'~')) {
        return text.into();
    }
    let line_ends = ['\r', '\x0b', '\x0c', '\u{85}', '\u{2028}', '\u{2029}'];
    let unified = text.replace("\r\n", "\n").replace(line_ends, "\n");
    // Files that were joined keep their marks.
    let lines = unified.split_inclusive('\n').map(|line| line.trim_start_matches('\u{feff}'));
    lines.flat_map(str::chars).nfc().collect()
}

const BINARY: &str = "binary data";

fn not_text(kind: &str) -> Error {
    Error::input(format!("this is {kind}, not plain text"))
        .next("check that it is the right file, or save it as plain text in UTF-8")
}

/// A stray control character is text; one in every twenty is not.
fn looks_binary(text: &str) -> bool {
    let controls = text.chars().filter(|c| c.is_control() && !"\n\t\x1b".contains(*c)).count();
    text.contains('\0') || (controls > 1 && controls * 20 > text.chars().count())
}

#[cfg(test)]
mod tests;
