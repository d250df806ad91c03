//! An array of bytes in C, as `xxd -i`, srec_cat and hex editors export it.

use super::super::record::Data;
use super::super::{Form, Found, Image, Run};
use super::{Line, ambiguous, damaged, not_a_byte};
use crate::{Error, Result};

const FORM: Form = Form::Dump("a C array");
const WIDE_TYPES: [&str; 9] =
    ["short", "int", "long", "word", "uint16_t", "int16_t", "uint32_t", "int32_t", "uint64_t"];

/// A word, a character in quotes or one sign, with its line.
type Token<'a> = (usize, &'a str);

struct Array<'a> {
    name: &'a str,
    line: usize,
    is_wide: bool,
    /// The length between the brackets, if that is a number.
    length: Option<i64>,
    /// All that follows the opening brace.
    rest: &'a [Token<'a>],
}

pub(super) fn read(lines: &[Line]) -> Option<Result<Found>> {
    // The text column of a dump may show C, but a line of C does not start with an address.
    let is_code = |line: &&Line| !line.text.starts_with(|c: char| c.is_ascii_digit());
    lines.iter().filter(is_code).find(|line| line.text.contains('{'))?;
    let tokens = tokens(lines);
    let arrays: Vec<Array> = (0..tokens.len()).filter_map(|at| Array::at(&tokens, at)).collect();
    let doubt = arrays.first()?.odd_one_out();
    Some(choose(&arrays, &tokens).map(|found| found.warning(doubt)))
}

fn choose(arrays: &[Array], tokens: &[Token]) -> Result<Found> {
    let array = &arrays[0];
    let bytes = array.bytes()?;
    let is_own = |name: &str, suffix| name.strip_prefix(array.name) == Some(suffix);
    match &arrays[1..] {
        [] => {}
        [starts, lengths]
            if is_own(starts.name, "_address") && is_own(lengths.name, "_length_of_sections") =>
        {
            return sections(&bytes, starts, lengths);
        }
        [second, ..] => {
            return Err(Error::input("there is a second array")
                .at(format!("line {}", second.line))
                .next("put the one that you want in a file of its own"));
        }
    }
    let constant = |suffix| {
        let found = tokens.windows(3).find(|it| is_own(it[0].1, suffix) && it[1].1 == "=")?;
        number(found[2].1)
    };
    let stated = [array.length, constant("_len"), constant("_length")];
    if let Some(length) = stated.into_iter().flatten().find(|it| *it != bytes.len() as i64) {
        let cause = format!("the array should have {length} bytes, but has {}", bytes.len());
        return Err(damaged(&cause, array.line));
    }
    match constant("_start") {
        Some(start) => Ok(Found::addressed(Image::join(vec![run(start, &bytes, array)?])?, FORM)),
        None => Ok(Found::unaddressed(&bytes, FORM)),
    }
}

/// srec_cat's compressed form, which lists where each part of the array belongs.
fn sections(mut bytes: &[u8], starts: &Array, lengths: &Array) -> Result<Found> {
    let unequal = || damaged("the sections do not add up to the array", lengths.line);
    let mut records = Vec::new();
    for ((_, start), (_, length)) in starts.numbers()?.into_iter().zip(lengths.numbers()?) {
        let section = usize::try_from(length).ok().and_then(|length| bytes.split_off(..length));
        records.push(run(start, section.ok_or_else(unequal)?, starts)?);
    }
    if bytes.is_empty() {
        Ok(Found::addressed(Image::join(records)?, FORM))
    } else {
        Err(unequal())
    }
}

fn run(start: i64, bytes: &[u8], source: &Array) -> Result<Data> {
    let line = source.line;
    let offset = start.try_into().map_err(|_| damaged("the address is out of range", line))?;
    Ok(Data { line, run: Run { offset, bytes: bytes.into() } })
}

impl<'a> Array<'a> {
    /// The array of numbers whose opening brace is token `at`.
    fn at(tokens: &'a [Token<'a>], at: usize) -> Option<Self> {
        let (line, "{") = tokens[at] else { return None };
        let before = &tokens[at.saturating_sub(16)..at];
        let start = before.iter().rposition(|(_, it)| [";", "{", "}", ">"].contains(it));
        let head: Vec<&str> =
            before[start.map_or(0, |at| at + 1)..].iter().map(|it| it.1).collect();
        let open = head.iter().position(|token| *token == "[")?;
        let rest = &tokens[at + 1..];
        let has_numbers = rest.iter().take(3).any(|(_, token)| number(token).is_some());
        (has_numbers && matches!(head.last(), Some(&"=" | &"]"))).then_some(Self {
            name: head.get(open.checked_sub(1)?)?,
            line,
            is_wide: head[..open].iter().rev().take(3).any(|token| WIDE_TYPES.contains(token)),
            length: head.get(open + 1).and_then(|token| number(token)),
            rest,
        })
    }

    fn numbers(&self) -> Result<Vec<(Token<'a>, i64)>> {
        let Some(end) = self.rest.iter().position(|(_, token)| *token == "}") else {
            let last = self.rest.last().map_or(self.line, |(line, _)| *line);
            return Err(damaged("the file stops here, before the array's closing brace", last));
        };
        let element = |tokens: &[Token<'a>]| {
            let (sign, token) = match *tokens {
                [token] | [token, (_, ",")] => (1, token),
                [(_, "-"), token] | [(_, "-"), token, (_, ",")] => (-1, token),
                [(line, first), ..] if number(first).is_some() => {
                    return Err(damaged(&format!("a comma should follow {first}"), line));
                }
                _ => (0, tokens[0]),
            };
            let value = number(token.1).filter(|_| sign != 0);
            Ok((token, sign * value.ok_or_else(|| not_a_byte(token.1, token.0))?))
        };
        self.rest[..end].split_inclusive(|(_, token)| *token == ",").map(element).collect()
    }

    /// `0x4` or `041` is good C, but alone among the likes of `0x41` it has lost a character.
    fn odd_one_out(&self) -> Option<String> {
        let numbers = self.numbers().ok().filter(|numbers| numbers.len() >= 8)?;
        let mut odd = numbers.iter().filter(|((_, it), _)| it.len() != 4 || !it.starts_with("0x"));
        let ((line, token), value) = odd.next()?;
        odd.next().is_none().then(|| {
            format!(
                "line {line}: `{token}` is written unlike the rest, and is taken as {value:#04x}"
            )
        })
    }

    fn bytes(&self) -> Result<Vec<u8>> {
        if self.is_wide {
            let cause = "the array is of words, and nothing shows which byte of each comes first";
            return Err(ambiguous(cause, self.line));
        }
        let byte = |((line, token), value): (Token, i64)| match value {
            -128..=255 => Ok(value as u8),
            _ => Err(not_a_byte(token, line)),
        };
        self.numbers()?.into_iter().map(byte).collect()
    }
}

/// The value of a literal, as C reads it, or of Arduino's `B0101`.
fn number(token: &str) -> Option<i64> {
    let (digits, radix) = match token.as_bytes() {
        [b'\'', byte, b'\''] => return Some((*byte).into()),
        [b'0', b'x' | b'X', ..] => (&token[2..], 16),
        [b'0', b'b' | b'B', ..] => (&token[2..], 2),
        [b'B', ..] => (&token[1..], 2),
        [b'0', ..] => (token, 8),
        _ => (token, 10),
    };
    i64::from_str_radix(digits.trim_end_matches(['u', 'U', 'l', 'L']), radix).ok()
}

/// The tokens outside comments.
fn tokens<'a>(lines: &[Line<'a>]) -> Vec<Token<'a>> {
    let is_word = |c: char| c.is_alphanumeric() || c == '_';
    let (mut tokens, mut in_comment) = (Vec::new(), false);
    for line in lines {
        let mut rest = line.text;
        while let Some(first) = rest.chars().next() {
            if in_comment {
                let after = rest.split_once("*/");
                (in_comment, rest) =
                    after.map_or((true, ""), |(_, rest)| (false, rest.trim_start()));
                continue;
            }
            let length = match rest.as_bytes() {
                [b'/', b'/', ..] => break,
                [b'/', b'*', ..] => {
                    (in_comment, rest) = (true, &rest[2..]);
                    continue;
                }
                [b'\'', _, b'\'', ..] => 3,
                _ if is_word(first) => rest.find(|c| !is_word(c)).unwrap_or(rest.len()),
                _ => first.len_utf8(),
            };
            tokens.push((line.number, &rest[..length]));
            rest = rest[length..].trim_start();
        }
    }
    tokens
}
