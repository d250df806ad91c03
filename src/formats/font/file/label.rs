//! How text art and grids name a glyph and mark its dots.

use crate::{Error, Result, formats::text};
use unicode_normalization::char::is_combining_mark;
use unicode_normalization::is_nfc;

const QUOTES: [char; 6] = ['"', '\'', '“', '”', '‘', '’'];

/// The character that a label names: itself, itself in quotes, `space`, `U+0041` or `0x41`.
pub(super) fn parse(label: &str) -> Result<char> {
    let code = || {
        let digits = ["U+", "u+", "0x", "0X"].iter().find_map(|start| label.strip_prefix(start))?;
        char::from_u32(u32::from_str_radix(digits, 16).ok()?)
    };
    // A spreadsheet needs only the first quote to keep `'=` as text.
    let quoted = || {
        let inside = label.strip_prefix(QUOTES)?;
        inside.parse().ok().or_else(|| inside.strip_suffix(QUOTES)?.parse().ok())
    };
    let space = || label.eq_ignore_ascii_case("space").then_some(' ');
    label.parse().ok().or_else(code).or_else(space).or_else(quoted).ok_or_else(|| {
        Error::input(format!("`{}` is not a glyph's label", text::excerpt(label)))
            .next("use one character, `space`, or a code such as U+00F1")
    })
}

/// A label that is safe for a terminal, and that reads back as `character`.
pub fn spell(character: char) -> String {
    // From Hebrew on, letters may run right to left or be two cells wide.
    let is_plain = (character < '\u{590}' || "ẞ€□".contains(character))
        && !(character.is_whitespace() || text::is_invisible(character))
        && !is_combining_mark(character)
        && is_nfc(&character.to_string());
    match character {
        ' ' => "space".into(),
        _ if is_plain => character.into(),
        _ => spell_code(character),
    }
}

pub(super) fn spell_code(character: char) -> String {
    format!("U+{:04X}", u32::from(character))
}

/// Whether a mark is a lit dot or a dark one, if it is either.
pub(super) fn dot(mark: char) -> Option<bool> {
    match mark {
        '#' | '1' | 'X' | 'x' | '█' => Some(true),
        '.' | '0' | '-' | '·' => Some(false),
        _ => None,
    }
}
