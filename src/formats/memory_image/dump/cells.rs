//! How the cells of a table are written: their radix, their width and their byte order.

use super::row::{Columns, Row, is_unread, unframed};
use super::{ambiguous, not_a_byte, pairs, unprefixed};
use crate::Result;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Notation {
    /// Two hex digits.
    Bytes,
    /// One or two, as Arduino's `print(byte, HEX)` gives.
    ShortBytes,
    Decimal,
    Octal,
    Bits,
    /// Six octal digits, low byte first, as od prints by default.
    OctalWords,
    /// Several bytes in hex.
    Groups {
        digits: usize,
        low_first: bool,
    },
}

type Table<'a> = [(Row<'a>, Columns<'a>)];

impl Notation {
    /// The notation of a table that has at least one row. What is assumed goes to `warnings`.
    pub fn of(table: &Table, warnings: &mut Vec<String>) -> Result<Self> {
        let (first, line) = (table[0].0, table[0].0.line.number);
        let mut cells: Vec<&str> = Vec::new();
        table.iter().for_each(|(_, it)| cells.extend_from_slice(&it.cells));
        cells.retain(|cell| !is_unread(cell));
        let digits: Vec<&str> = cells.iter().map(|cell| unprefixed(cell)).collect();
        let count = |width| digits.iter().filter(|cell| cell.len() == width).count();
        let below = |radix| cells.iter().all(|cell| cell.chars().all(|c| c.is_digit(radix)));
        let has_zeros = digits.iter().any(|cell| cell.len() > 1 && cell.starts_with('0'));
        let has_text = table.iter().any(|(_, it)| !it.text.is_empty());
        // Of the first few cells, so that one damaged cell does not decide.
        let mut widths: Vec<usize> = digits.iter().take(5).map(|cell| cell.len()).collect();
        widths.sort_unstable();
        let width = widths.get(widths.len() / 2).copied().unwrap_or(2);
        let total = cells.len();

        if width == 1 && first.is_like_od() && !below(10) {
            return Err(ambiguous("the cells are characters", line));
        }
        if width == 3 && count(3) == total && first.is_like_od() && below(8) {
            let is_octal = has_zeros || digits.iter().any(|&cell| cell > "255");
            let cause = "the bytes may be octal or decimal";
            return if is_octal { Ok(Self::Octal) } else { Err(ambiguous(cause, line)) };
        }
        if width <= 3 && below(10) && total > 0 {
            // A lone cell of another width is more likely damage.
            if count(3) == total || count(3) > 1 && !has_zeros {
                return Ok(Self::Decimal);
            }
            let is_plain = !first.is_padded() && !first.is_marked_hex && table[0].1.cells.len() < 4;
            if !has_zeros && !has_text && (count(1) > 1 || is_plain) {
                return Err(ambiguous("the bytes may be hex or decimal", line));
            }
        }
        Ok(match width {
            ..=3 if !has_zeros && (count(1) > 1 || cells.iter().all(|it| it.starts_with("0x"))) => {
                Self::ShortBytes
            }
            ..=3 => Self::Bytes,
            6 if first.is_like_od() && below(8) => Self::OctalWords,
            8 if below(2) && first.is_punctuated && are_bits(table) => Self::Bits,
            digits if digits % 2 == 1 => {
                return Err(ambiguous("the cells are not bytes or words in hex", line));
            }
            digits => Self::Groups { digits, low_first: is_low_first(table, digits, warnings)? },
        })
    }

    /// The bytes of a row, with `None` for one that was not read. Its last group may be short.
    pub fn read(self, cells: &[&str], line: usize) -> Result<Vec<Option<u8>>> {
        let mut bytes = Vec::new();
        for (index, &cell) in cells.iter().enumerate() {
            if is_unread(cell) && matches!(self, Self::Bytes | Self::ShortBytes) {
                bytes.push(None);
                continue;
            }
            let read = self.cell(unprefixed(cell), index + 1 == cells.len());
            bytes.extend(read.ok_or_else(|| not_a_byte(cell, line))?.into_iter().map(Some));
        }
        Ok(bytes)
    }

    fn cell(self, cell: &str, is_last: bool) -> Option<Vec<u8>> {
        let byte = |radix| u8::from_str_radix(cell, radix).ok().map(|byte| vec![byte]);
        match (self, cell.len()) {
            (Self::Bytes, 2) | (Self::ShortBytes, ..=2) => byte(16),
            (Self::Decimal, ..=3) => byte(10),
            (Self::Octal, 3) => byte(8),
            (Self::Bits, 8) => byte(2),
            (Self::OctalWords, 6) => Some(u16::from_str_radix(cell, 8).ok()?.to_le_bytes().into()),
            (Self::Groups { digits, low_first }, length)
                if length == digits || is_last && length < digits =>
            {
                let mut bytes = pairs(cell)?;
                if low_first {
                    bytes.reverse();
                }
                Some(bytes)
            }
            _ => None,
        }
    }

    /// How many zeros od and hexdump may add to fill the last cell.
    pub fn padding(self) -> usize {
        match self {
            Self::OctalWords => 1,
            Self::Groups { digits, low_first: true } => digits / 2 - 1,
            _ => 0,
        }
    }
}

/// `xxd -b` has one character of text for each cell, where `xxd -g4` has four.
fn are_bits(table: &Table) -> bool {
    let columns = &table[0].1;
    !columns.text.is_empty() && unframed(columns.text).count() <= columns.cells.len()
        || columns.cells.len() == 6
}

/// The text column shows the order of the bytes in a group. Without it, the layout must.
fn is_low_first(table: &Table, digits: usize, warnings: &mut Vec<String>) -> Result<bool> {
    let read = |columns: &Columns, low_first| {
        Notation::Groups { digits, low_first }.read(&columns.cells, 0).unwrap_or_default()
    };
    let shows = |columns: &Columns, low_first| {
        let bytes = read(columns, low_first).into_iter().flatten().filter(|byte| *byte != b' ');
        let shown = bytes.map(|byte| if byte.is_ascii_graphic() { byte.into() } else { '.' });
        shown.clone().eq(unframed(columns.text))
            || shown.eq(columns.text.chars().filter(|c| *c != ' '))
    };
    let votes = |low_first: bool| {
        table.iter().filter(|(_, it)| shows(it, low_first) && !shows(it, !low_first)).count()
    };
    let first = table[0].0;
    match (votes(false), votes(true)) {
        (high, low) if high != low => Ok(low > high),
        _ if first.is_like_od() => Ok(true),
        _ if table.iter().all(|(_, it)| read(it, false) == read(it, true)) => Ok(false),
        _ if first.is_punctuated && first.address.len() >= 7 && digits == 4 => {
            warnings.push(
                "no text beside the words shows their byte order, so it is taken to be xxd's \
                 usual one, the left byte first"
                    .into(),
            );
            Ok(false)
        }
        _ => Err(ambiguous("nothing shows which byte of each word comes first", first.line.number)),
    }
}
