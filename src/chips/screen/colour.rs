//! Colours as people write them.

use crate::formats::{parse, text};
use crate::{Error, Result};
use csscolorparser::NAMED_COLORS;
use embedded_graphics::pixelcolor::{Rgb565, Rgb888, raw::RawU16};

const FORMS: &str = "a CSS name, #rrggbb, or an RGB565 number such as 0xF800";

/// A CSS name, `#rrggbb`, `#rgb`, or an RGB565 number.
pub fn colour(word: &str) -> Result<Rgb565> {
    let name = word.to_ascii_lowercase().replace([' ', '_'], "");
    let from_rgb = |[red, green, blue]: [u8; 3]| Rgb888::new(red, green, blue).into();
    let is_hex = |digits: &str| digits.bytes().all(|digit| digit.is_ascii_hexdigit());
    let found = match name.strip_prefix('#') {
        // The other lengths have an alpha, and `#f800` is more likely meant as RGB565.
        Some(digits) if [3, 6].contains(&digits.len()) && is_hex(digits) => {
            let parsed = csscolorparser::parse(&name).ok().map(|colour| colour.to_rgba8());
            parsed.map(|[red, green, blue, _]| from_rgb([red, green, blue]))
        }
        // Bare digits such as 008000 are hex that lost its `#` more often than they are decimal.
        _ if name.starts_with("0x") => {
            let number = parse::number(&name).ok().filter(|_| name.len() <= "0xffff".len());
            number.map(|number| RawU16::new(number as u16).into())
        }
        _ => NAMED_COLORS.get(&name).copied().map(from_rgb),
    };
    found.ok_or_else(|| {
        let is_word = !name.is_empty() && name.chars().all(char::is_alphabetic);
        let guess = parse::nearest(&name, NAMED_COLORS.keys().copied()).filter(|_| is_word);
        Error::input(format!("unknown colour `{}`", text::excerpt(word))).next(match guess {
            Some(guess) => format!("did you mean `{guess}`? Use {FORMS}"),
            None => format!("use {FORMS}"),
        })
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use embedded_graphics::prelude::IntoStorage;

    #[test]
    fn every_form_gives_its_rgb565_value() {
        for (word, value) in [
            ("red", 0xF800),
            ("Lime", 0x07E0),
            ("#0000FF", 0x001F),
            ("#ff0", 0xFFE0),
            ("0x1234", 0x1234),
        ] {
            assert_eq!(colour(word).unwrap().into_storage(), value, "{word}");
        }
    }

    #[test]
    fn a_word_that_could_mean_two_colours_is_refused() {
        for word in ["#f800", "0x0000ff", "008000", "bad", "transparent", "#ééé", "#+1+2+3", ""]
        {
            assert!(colour(word).unwrap_err().cause().contains("unknown colour"), "{word}");
        }
        assert!(colour("oragne").unwrap_err().to_string().contains("`orange`"));
    }
}
