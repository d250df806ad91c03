//! One line of a table: an address, cells, and perhaps the same bytes as text.

use super::{Line, damaged, is_hex, not_a_byte, pairs, unprefixed};
use crate::Result;

/// The widest row that xxd prints beside a text column.
const WIDEST_WITH_TEXT: usize = 256;

/// A line that starts with what may be an address.
#[derive(Clone, Copy)]
pub(super) struct Row<'a> {
    pub line: Line<'a>,
    /// The digits of the address.
    pub address: &'a str,
    /// Whether `0x`, `$` or `h` says that they are hex.
    pub is_marked_hex: bool,
    /// Whether a colon or the like follows them.
    pub is_punctuated: bool,
    /// All that comes after.
    pub body: &'a str,
}

/// A row's body, taken apart.
pub(super) struct Columns<'a> {
    pub cells: Vec<&'a str>,
    /// Empty if there is no text column.
    pub text: &'a str,
    /// Whether the text shows other bytes than the cells.
    pub disagree: bool,
}

/// A word of a body, with where it starts and ends.
struct Word<'a> {
    text: &'a str,
    start: usize,
    end: usize,
}

impl<'a> Row<'a> {
    pub fn of(line: Line<'a>) -> Option<Self> {
        let text = line.text.trim_start_matches(['|', '[', ' ']);
        let digits = unprefixed(text);
        let (address, rest) =
            digits.split_at(digits.bytes().take_while(u8::is_ascii_hexdigit).count());
        let bare = rest.strip_prefix(['h', 'H']).unwrap_or(rest);
        let closed = bare.strip_prefix(']');
        let marks = [":", "|", "│", "=>", "=", "->", "- "];
        let after = closed.unwrap_or(bare).trim_start();
        let punctuated = marks.iter().find_map(|mark| after.strip_prefix(mark)).or(closed);
        let body = punctuated.unwrap_or(bare);
        // `12:30` is a time, and `de:ad:be` a hardware address.
        let is_apart = body.is_empty()
            || body.starts_with([' ', '\t', ',', ';'])
            || punctuated.is_some() && (address.len() > 2 || body.get(2..3) == Some(" "));
        ((1..=16).contains(&address.len()) && is_apart).then_some(Self {
            line,
            address,
            is_marked_hex: digits.len() < text.len() || bare.len() < rest.len(),
            is_punctuated: punctuated.is_some(),
            body,
        })
    }

    /// The address, if its digits are in this radix.
    pub fn number(self, radix: u32) -> Option<u64> {
        u64::from_str_radix(self.address, radix).ok()
    }

    /// Whether the address has zeros before it, as numbers in prose do not.
    pub fn is_padded(self) -> bool {
        self.address.len() > 1 && self.address.starts_with('0')
    }

    /// Whether the address is in the style of od and of plain hexdump.
    pub fn is_like_od(self) -> bool {
        !self.is_punctuated && !self.is_marked_hex && (6..=7).contains(&self.address.len())
    }

    /// The words of the body, but for the rules that some editors draw between cells.
    fn spans(self) -> impl Iterator<Item = Word<'a>> {
        let mut start = 0;
        // DOS's debug joins the halves of a row with a hyphen.
        let joined = self.body.trim_start().as_bytes().get(23..26);
        let is_debug = matches!(joined, Some([b'-', high, _]) if high.is_ascii_hexdigit());
        let words = self.body.split(move |c| " \t,;".contains(c) || c == '-' && is_debug);
        words
            .map(move |text| {
                let word = Word { text, start, end: start + text.len() };
                start = word.end + 1;
                word
            })
            .filter(|word| !["", "|", "│", "-"].contains(&word.text))
    }

    pub fn words(self) -> impl Iterator<Item = &'a str> {
        self.spans().map(|word| word.text)
    }

    /// Finds where the cells end. A text column can look like cells, so the place where the rest
    /// of the line spells the bytes before it comes first, and the spacing second.
    pub fn columns(self) -> Result<Columns<'a>> {
        let words: Vec<Word> = self.spans().collect();
        let valid = words.iter().take_while(|word| is_cell(word.text)).count();
        let cells = |count: usize| words[..count].iter().map(|word| word.text).collect::<Vec<_>>();
        let rest = |count: usize| self.body[words[count - 1].end..].trim();
        let gap =
            |count: usize| words.get(count).map_or(0, |next| next.start - words[count - 1].end);
        if valid == 0 {
            return Err(not_a_byte(words.first().map_or("", |word| word.text), self.line.number));
        }
        let (mut size, mut spaced) = (0, valid);
        for count in 1..=valid {
            size += byte_count(words[count - 1].text);
            let text = rest(count);
            if text.is_empty() || size > WIDEST_WITH_TEXT || !fits(text, size) {
                continue;
            }
            // `30 30 00` ends in a cell, though `00` spells the two before it. So a text that could
            // be cells must show every byte, and be set apart or too long for chance.
            let cells = cells(count);
            let shown = text.chars().filter(|c| *c != ' ').count();
            let blanks = cells.iter().flat_map(|it| pairs(it)).flatten().filter(|it| *it == b' ');
            let are_bits =
                cells.iter().all(|it| it.len() == 8 && u8::from_str_radix(it, 2).is_ok());
            let is_clear = valid < words.len()
                || (are_bits || text.contains('|')) && gap(count) > 1
                || shown + blanks.count() == size && (gap(count) > 1 || shown >= 4);
            if is_clear && spells(&cells, text) {
                return Ok(Columns { cells, text, disagree: false });
            }
            // A slightly wider gap may only part a row into halves.
            let is_unlike = valid < words.len()
                || words[count..].iter().any(|it| it.text.len() > words[0].text.len().max(3));
            if count > 1 && gap(count) > gap(1) + if is_unlike { 0 } else { 2 } {
                spaced = spaced.min(count);
            }
        }
        let (cells, text) = (cells(spaced), rest(spaced));
        let size: usize = cells.iter().map(|cell| byte_count(cell)).sum();
        if spaced == words.len() || ["# ", "//", "; "].iter().any(|mark| text.starts_with(mark)) {
            return Ok(Columns { cells, text: "", disagree: false });
        }
        if gap(spaced) == 1 && !text.starts_with(OPENERS) {
            return Err(not_a_byte(words[spaced].text, self.line.number));
        }
        if fits(text, size) && text.chars().count() >= size.min(size / 2 + 2) {
            return Ok(Columns { cells, text, disagree: true });
        }
        Err(if text.starts_with(OPENERS) || gap(spaced) > 2 || spaced + 1 == words.len() {
            damaged("the row's bytes and the text beside them differ in length", self.line.number)
        } else {
            not_a_byte(words[spaced].text, self.line.number)
        })
    }
}

/// What programs put before a text column.
const OPENERS: [char; 8] = ['|', '│', '>', '#', ';', '[', '"', '*'];

/// Whether a cell stands for a byte that could not be read.
pub(super) fn is_unread(cell: &str) -> bool {
    ["XX", "xx", "--", "??"].contains(&cell)
}

pub(super) fn is_cell(word: &str) -> bool {
    is_hex(unprefixed(word)) || is_unread(word)
}

fn byte_count(cell: &str) -> usize {
    unprefixed(cell).len().div_ceil(2)
}

/// The characters of a text column, without its frame and its spaces, which pasting changes.
pub(super) fn unframed(text: &str) -> impl Iterator<Item = char> {
    let inner = text.strip_prefix(OPENERS);
    let inner =
        inner.map(|inner| inner.strip_suffix(['|', '│', '<', ']', '"', '*']).unwrap_or(inner));
    inner.unwrap_or(text).chars().filter(|c| *c != ' ')
}

fn fits(text: &str, size: usize) -> bool {
    text.len() <= 4 * size + 16 && unframed(text).count() <= size
}

/// Whether `text` has the letters and digits of `cells`, in either byte order, without the top bit
/// as srec_cat has them, or as bits. Programs differ in how they show all other bytes.
fn spells(cells: &[&str], text: &str) -> bool {
    type Reading = fn(&str) -> Option<Vec<u8>>;
    let readings: [Reading; 4] = [
        pairs,
        |cell| Some(pairs(cell)?.into_iter().map(|byte| byte & 0x7F).collect()),
        |cell| Some(pairs(cell)?.into_iter().rev().collect()),
        |cell| u8::from_str_radix(cell, 2).ok().filter(|_| cell.len() == 8).map(|byte| vec![byte]),
    ];
    readings.iter().any(|reading| {
        let bytes = cells.iter().flat_map(|&cell| match cell {
            "XX" => vec![b'X'],
            _ => reading(unprefixed(cell)).unwrap_or_default(),
        });
        bytes.filter(u8::is_ascii_alphanumeric).eq(text.bytes().filter(u8::is_ascii_alphanumeric))
    })
}
