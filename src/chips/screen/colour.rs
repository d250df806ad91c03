//! Colours as people write them.

use crate::formats::{parse, text};
use crate::{Error, Result};
use embedded_graphics::pixelcolor::{Rgb565, Rgb888, raw::RawU16};

const FORMS: &str = "a CSS name, #rrggbb, or an RGB565 number such as 0xF800";

/// Each name of CSS, with its six hex digits.
fn named() -> impl Iterator<Item = (&'static str, &'static str)> {
    include_str!("colours.txt").lines().skip(1).filter_map(|line| line.split_once(' '))
}

/// Six hex digits, or three that are each doubled. The other lengths of CSS have an alpha, and
/// `#f800` is more likely meant as RGB565.
fn from_hex(digits: &str) -> Option<Rgb565> {
    let values: Vec<u8> =
        digits.chars().map(|digit| Some(digit.to_digit(16)? as u8)).collect::<Option<_>>()?;
    let [red, green, blue] = match values[..] {
        [r, g, b] => [0x11 * r, 0x11 * g, 0x11 * b],
        [r1, r0, g1, g0, b1, b0] => [r1 << 4 | r0, g1 << 4 | g0, b1 << 4 | b0],
        _ => return None,
    };
    Some(Rgb888::new(red, green, blue).into())
}

/// A CSS name, `#rrggbb`, `#rgb`, or an RGB565 number.
pub fn colour(word: &str) -> Result<Rgb565> {
    let name = word.to_ascii_lowercase().replace([' ', '_'], "");
    let found = match name.strip_prefix('#') {
        Some(digits) => from_hex(digits),
        // Bare digits such as 008000 are hex that lost its `#` more often than they are decimal.
        _ if name.starts_with("0x") => {
            let number = parse::number(&name).ok().filter(|_| name.len() <= "0xffff".len());
            number.map(|number| RawU16::new(number as u16).into())
        }
        _ => named().find(|&(its, _)| its == name).and_then(|(_, digits)| from_hex(digits)),
    };
    found.ok_or_else(|| {
        let is_word = !name.is_empty() && name.chars().all(char::is_alphabetic);
        let guess = parse::nearest(&name, named().map(|(name, _)| name)).filter(|_| is_word);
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
    fn names_and_hex_forms_are_those_of_another_css_parser() {
        assert_eq!(named().count(), csscolorparser::NAMED_COLORS.len());
        for word in csscolorparser::NAMED_COLORS.keys().chain(&["#1aF", "#12aBcD", "#fff"]) {
            let [red, green, blue, _] = csscolorparser::parse(word).unwrap().to_rgba8();
            assert_eq!(colour(word), Ok(Rgb888::new(red, green, blue).into()), "{word}");
        }
    }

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
