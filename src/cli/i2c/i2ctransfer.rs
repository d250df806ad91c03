//! The message syntax of i2ctransfer(8): `w2@0x50 0 0 r16`.

use crate::Result;
use crate::{Address, Error, bridge::bus::i2c::Message, formats::parse, formats::text::excerpt};

const LONGEST_MESSAGE: u32 = 65_536;

/// Reads the messages of one transaction. An error gives the place of the word, from 1.
pub fn parse<'a>(words: impl IntoIterator<Item = &'a str>) -> Result<Vec<Message>> {
    let at = |place: usize| move |error: Error| error.at(format!("word {place}"));
    let mut words = words.into_iter().zip(1..);
    let (mut messages, mut previous) = (Vec::new(), None);
    while let Some((word, place)) = words.next() {
        let Head { is_read, length, address } = Head::parse(word, previous).map_err(at(place))?;
        previous = Some(address);
        if is_read {
            messages.push(Message::read(address, length));
            continue;
        }
        let mut bytes = Vec::new();
        while bytes.len() < length {
            let data = words.next().filter(|(word, _)| !word.starts_with(['r', 'w', 'R', 'W']));
            let Some((data, data_place)) = data else {
                let cause = format!("`{word}` wants {length} bytes and has {}", bytes.len());
                let step = "correct the length, or end the last byte with =, + or - to fill it";
                return Err(at(place)(Error::input(cause).next(step)));
            };
            extend(&mut bytes, data, length).map_err(at(data_place))?;
        }
        messages.push(Message::write(address, bytes));
    }
    Ok(messages)
}

/// The word that starts a message.
struct Head {
    is_read: bool,
    length: usize,
    address: Address,
}

impl Head {
    fn parse(word: &str, previous: Option<Address>) -> Result<Self> {
        let (is_read, rest) = match word.split_at_checked(1) {
            Some(("r" | "R", rest)) => (true, rest),
            Some(("w" | "W", rest)) => (false, rest),
            _ => {
                let step = match previous {
                    Some(_) => "check the length of the message before it",
                    None => "begin with a message such as w2@0x50 or r16@0x50, and no bus number",
                };
                let cause = format!("`{}` does not start a message", excerpt(word));
                return Err(Error::input(cause).next(step));
            }
        };
        let (length, address) = match rest.split_once('@') {
            Some((length, address)) => (length, Some(address.parse()?)),
            None => (rest, previous),
        };
        let length = parse::number(length).ok().filter(|&length| length <= LONGEST_MESSAGE);
        let length = length.ok_or_else(|| {
            Error::input(format!("`{}` has no usable length", excerpt(word)))
                .next(format!("put 0 to {LONGEST_MESSAGE} after the letter, as in r16"))
        })?;
        let address = address.ok_or_else(|| {
            Error::input("the first message has no address")
                .next(format!("write it as {word}@0x50"))
        })?;
        Ok(Self { is_read, length: length as usize, address })
    }
}

/// How each byte follows from the one before, in a message that this suffix fills.
pub fn fill(suffix: char) -> Option<fn(u8) -> u8> {
    Some(match suffix {
        '=' => |byte| byte,
        '+' => |byte| byte.wrapping_add(1),
        '-' => |byte| byte.wrapping_sub(1),
        'p' => |byte| (byte ^ 27).wrapping_add(13).rotate_left(1),
        _ => return None,
    })
}

/// Adds one byte, or with a suffix as many as fill the message.
fn extend(bytes: &mut Vec<u8>, word: &str, length: usize) -> Result<()> {
    let Some(next) = word.chars().last().and_then(fill) else {
        return byte(word).map(|byte| bytes.push(byte));
    };
    let run = std::iter::successors(Some(byte(&word[..word.len() - 1])?), |&byte| Some(next(byte)));
    bytes.extend(run.take(length - bytes.len()));
    Ok(())
}

/// A line that was written for i2ctransfer must send the same bytes, so a leading 0 means octal.
fn byte(word: &str) -> Result<u8> {
    if !word.starts_with('0') || !word.bytes().all(|digit| digit.is_ascii_digit()) {
        return parse::byte(word);
    }
    u8::from_str_radix(word, 8).map_err(|_| {
        Error::input(format!("`{}` is not a byte: a leading 0 means octal here", excerpt(word)))
            .next("drop the 0, or write 0x for hex")
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    const EEPROM: Address = Address::fixed(0x50);

    #[test]
    fn a_message_with_no_address_takes_the_one_before() {
        let expected = [Message::write(EEPROM, [0x64]), Message::read(EEPROM, 8)];
        assert_eq!(parse(["w1@0x50", "0x64", "r8"]).unwrap(), expected);
    }

    #[test]
    fn a_suffix_fills_the_rest_of_the_message() {
        for (word, [a, b, c]) in [
            ("7=", [7, 7, 7]),
            ("0xfe+", [0xFE, 0xFF, 0]),
            ("0xff-", [0xFF, 0xFE, 0xFD]),
            ("0p", [0, 0x50, 0xB0]),
        ] {
            let expected = [Message::write(EEPROM, [8, a, b, c])];
            assert_eq!(parse(["w4@0x50", "010", word]).unwrap(), expected);
        }
    }

    #[test]
    fn a_bad_word_is_refused_with_its_place() {
        for (line, start) in [
            ("w2@0x50 0 256", "word 3: `256` does not fit"),
            ("w2@0x50 0 r1", "word 1: `w2@0x50` wants 2 bytes and has 1"),
            ("w1@0x50 0 1", "word 3: `1` does not start a message"),
            ("w1@0x50 09", "word 2: `09` is not a byte"),
            ("r1@0x50 r1@0xA0", "word 2: 0xa0 is an 8-bit"),
            ("r?@0x50", "word 1: `r?@0x50` has no usable length"),
            ("r1", "word 1: the first message has no address"),
            ("é", "word 1: `é` does not start"),
        ] {
            let error = parse(line.split(' ')).unwrap_err();
            assert!(error.cause().starts_with(start), "{line}: {error}");
        }
    }
}
