//! Numbers as they are typed, and bytes and text as they are safely printed.

use crate::{Error, Result};

/// A number in decimal, or after `0x` or `0b` in either letter case.
pub fn number(text: &str) -> Result<u32> {
    let lower = text.trim().to_ascii_lowercase();
    let (digits, radix) = match lower.split_at_checked(2) {
        Some(("0x", digits)) => (digits, 16),
        Some(("0b", digits)) => (digits, 2),
        _ => (lower.as_str(), 10),
    };
    let not_a_number = || Error::input(format!("`{text}` is not a number"));
    u32::from_str_radix(digits, radix).map_err(|error| match error.kind() {
        std::num::IntErrorKind::PosOverflow => {
            Error::input(format!("`{text}` is too large")).next("use a number below 2^32")
        }
        _ if radix == 10 && u8::from_str_radix(digits, 16).is_ok() => {
            not_a_number().next(format!("if it is hexadecimal, write 0x{digits}"))
        }
        _ => not_a_number().next("write it as 200, 0xC8 or 0b11001000"),
    })
}

/// A [`number`] from 0 to 255.
pub fn byte(text: &str) -> Result<u8> {
    u8::try_from(number(text)?)
        .map_err(|_| Error::input(format!("`{text}` does not fit in a byte")).next("use 0 to 255"))
}

/// Bytes as `c8 e0 00`.
pub fn hex(bytes: &[u8]) -> String {
    bytes.iter().map(|byte| format!("{byte:02x}")).collect::<Vec<_>>().join(" ")
}

/// Spells out, as `<U+001B>`, each character that could steer a terminal or hide in it.
pub fn printable(text: &str) -> String {
    let mut safe = String::with_capacity(text.len());
    for character in text.chars() {
        if is_invisible(character) {
            safe.push_str(&format!("<U+{:04X}>", u32::from(character)));
        } else {
            safe.push(character);
        }
    }
    safe
}

/// The start of `text`, [`printable`] and short enough to quote in a message.
pub fn excerpt(text: &str) -> String {
    match text.char_indices().nth(40) {
        Some((end, _)) => printable(&text[..end]) + "…",
        None => printable(text),
    }
}

/// Whether this is a control, direction or zero-width character.
pub fn is_invisible(character: char) -> bool {
    character.is_control()
        || matches!(character, '\u{ad}' | '\u{61c}' | '\u{200b}'..='\u{200f}'
            | '\u{2028}'..='\u{202e}' | '\u{2060}'..='\u{206f}' | '\u{fe00}'..='\u{fe0f}'
            | '\u{feff}' | '\u{e0000}'..='\u{e01ef}')
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_come_in_three_bases() {
        for text in ["200", "0XC8", "0xc8", "0b11001000"] {
            assert_eq!(byte(text), Ok(200));
        }
        for text in ["256", "-1", "0x", "", "é1", "99999999999"] {
            assert!(byte(text).is_err(), "{text}");
        }
    }
}
