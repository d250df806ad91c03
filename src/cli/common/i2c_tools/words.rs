//! Options, numbers, buses and addresses, read as i2c-tools reads them.

use super::{Exit, Outcome};
use crate::Address;
use std::{fmt, ops::RangeInclusive};

/// The options that were given, each with its value if it takes one.
pub struct Options<'a>(Vec<(char, Option<&'a str>)>);

impl<'a> Options<'a> {
    /// Takes the options, and returns the operands. Options come first and one to a word, of which
    /// only the first letter counts.
    pub fn parse(mut words: &'a [String], known: &str) -> Outcome<(Self, &'a [String])> {
        let mut options = Vec::new();
        while let Some(word) = words.first().filter(|word| word.starts_with('-')) {
            let letter = word.chars().nth(1).filter(|&c| c.is_alphabetic() && known.contains(c));
            let letter =
                letter.ok_or_else(|| Exit::mistake(format!("Unsupported option \"{word}\"!")))?;
            words = &words[1..];
            let value = known.contains(&format!("{letter}:")).then(|| words.split_off_first());
            options.push((letter, value.flatten().map(String::as_str)));
        }
        Ok((Self(options), words))
    }

    pub fn has(&self, letter: char) -> bool {
        self.0.iter().any(|(given, _)| *given == letter)
    }

    /// The last value that an option was given.
    pub fn value(&self, letter: char) -> Option<&'a str> {
        self.0.iter().rfind(|(given, _)| *given == letter)?.1
    }

    /// The addresses that may be used: with `-a`, the reserved ones too.
    pub fn addresses(&self) -> RangeInclusive<u8> {
        if self.has('a') { 0..=0x7F } else { Address::RANGE }
    }

    pub fn address(&self, word: &str) -> Outcome<u8> {
        if word.is_empty() || integer(word).is_none() {
            return Err(Exit::error("Chip address is not a number!"));
        }
        within(word, self.addresses()).ok_or_else(|| {
            let error =
                Exit::error(format!("Chip address out of range {}!", span(self.addresses())));
            match within(word, 0x80..=0xEF_u8) {
                Some(typed) => error.next(&format!("use its 7-bit form, {:#04x}", typed >> 1)),
                None => error,
            }
        })
    }
}

/// `(0x08-0x77)`.
pub fn span(range: RangeInclusive<u8>) -> String {
    format!("({:#04x}-{:#04x})", range.start(), range.end())
}

/// The number that starts `text` and what follows it, as C's `strtol` finds them: `0x` means hex
/// and `0` octal. With no number, that is 0 and the whole text.
pub fn leading_integer(text: &str) -> (i64, &str) {
    let signed = text.trim_ascii_start();
    let unsigned = signed.strip_prefix(['+', '-']).unwrap_or(signed);
    let (radix, digits) = match unsigned.as_bytes() {
        [b'0', b'x' | b'X', digit, ..] if digit.is_ascii_hexdigit() => (16, &unsigned[2..]),
        [b'0', ..] => (8, unsigned),
        _ => (10, unsigned),
    };
    let rest = digits.trim_start_matches(|c: char| c.is_digit(radix));
    if rest.len() == digits.len() {
        return (0, text);
    }
    let size = i64::from_str_radix(&digits[..digits.len() - rest.len()], radix).unwrap_or(i64::MAX);
    (if signed.starts_with('-') { -size } else { size }, rest)
}

/// A word that is all number.
pub fn integer(word: &str) -> Option<i64> {
    let (number, rest) = leading_integer(word);
    rest.is_empty().then_some(number)
}

/// A word that is a number in this range.
pub fn within<T: TryFrom<i64> + PartialOrd>(word: &str, range: RangeInclusive<T>) -> Option<T> {
    T::try_from(integer(word)?).ok().filter(|number| range.contains(number))
}

/// A mode's letter, and whether the `p` of packet error checking follows it.
pub fn mode_letter(word: &str) -> (Option<char>, bool) {
    let mut letters = word.chars();
    (letters.next(), letters.next() == Some('p'))
}

/// A bus number. The Nano has one bus, which answers to them all, so that a script keeps its own.
#[derive(Clone, Copy)]
pub struct Bus(u32);

impl Bus {
    /// The name in `i2cdetect -l`.
    pub const NAME: &str = "led-sign";
    /// The number in `i2cdetect -l`, which is that of a Raspberry Pi's header.
    pub const LISTED: u32 = 1;

    pub fn parse(word: &str) -> Outcome<Self> {
        if word == Self::NAME {
            return Ok(Self(Self::LISTED));
        }
        if word.is_empty() || integer(word).is_none() {
            return Err(Exit::error("I2C bus name doesn't match any bus present!"));
        }
        // Taken for a bus, a chip's address would make the register the chip that is written.
        if word.contains(['x', 'X']) && word.parse::<Address>().is_ok() {
            return Err(Exit::error(format!("{word} is a chip's address, not an I2C bus!"))
                .next("put a bus number, such as 1, before it"));
        }
        within(word, 0..=0xF_FFFF).map(Self).ok_or_else(|| Exit::error("I2C bus out of range!"))
    }
}

impl fmt::Display for Bus {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "/dev/i2c-{}", self.0)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_are_read_as_c_reads_them() {
        for (text, expected) in [
            ("010", (8, "")),
            ("0X1f", (31, "")),
            (" +9", (9, "")),
            ("-0x10", (-16, "")),
            ("08", (0, "8")),
            ("0x", (0, "x")),
            ("0-0xff", (0, "-0xff")),
            ("-é", (0, "-é")),
            ("99999999999999999999", (i64::MAX, "")),
        ] {
            assert_eq!(leading_integer(text), expected, "{text}");
        }
    }
}
