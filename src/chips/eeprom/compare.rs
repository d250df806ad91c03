//! What can be told from a memory's contents alone.

use super::Part;
use std::{fmt, ops::Range};

/// How the bytes that were found differ from those that were expected.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Difference {
    /// The address of the first byte that differs.
    pub first: u32,
    /// What it should be.
    pub expected: u8,
    /// What it is.
    pub found: u8,
    /// How many bytes differ.
    pub count: usize,
}

impl Difference {
    /// Compares two runs of bytes that both start at the address `offset`.
    pub fn between(offset: u32, expected: &[u8], found: &[u8]) -> Option<Self> {
        let mut unequal = (offset..).zip(expected.iter().zip(found)).filter(|(_, (a, b))| a != b);
        let (first, (&expected, &found)) = unequal.next()?;
        Some(Self { first, expected, found, count: 1 + unequal.count() })
    }
}

impl fmt::Display for Difference {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { first, expected, found, count } = self;
        match count {
            1 => write!(f, "1 byte differs, at")?,
            _ => write!(f, "{count} bytes differ, the first at")?,
        }
        write!(f, " {first:#06x} (read {found:#04x}, expected {expected:#04x})")
    }
}

impl Part {
    /// The addresses of each write cycle that turns `old` into `new`, which both start at `offset`.
    /// Whatever lies past the end of `old` counts as different.
    pub fn writes(self, offset: u32, new: &[u8], old: &[u8]) -> Vec<Range<u32>> {
        let mut writes: Vec<Range<u32>> = Vec::new();
        for index in (0..new.len()).filter(|&index| new.get(index) != old.get(index)) {
            let address = offset + index as u32;
            match writes.last_mut() {
                Some(last) if last.start / self.page == address / self.page => {
                    last.end = address + 1;
                }
                _ => writes.push(address..address + 1),
            }
        }
        if self.takes_whole_pages() {
            let whole = |it: &Range<u32>| {
                it.start - it.start % self.page..it.end.next_multiple_of(self.page)
            };
            return writes.iter().map(whole).collect();
        }
        writes
    }
}

/// A reason to doubt that a backup holds what its owner hopes for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Anomaly {
    /// Every byte is this one, 0xFF or 0x00.
    Blank(u8),
    /// The contents repeat after this many bytes, as those of a smaller part would.
    Mirrors(usize),
    /// The chip goes on past the end of this part.
    Larger(Part),
}

impl Anomaly {
    const SMALLEST_PART: usize = 128;

    /// Looks at bytes that were read from `part`.
    pub fn of(part: Part, bytes: &[u8]) -> Option<Self> {
        if let Some(byte) = only_byte(bytes) {
            return matches!(byte, 0x00 | 0xFF).then_some(Self::Blank(byte));
        }
        std::iter::successors(Some(Self::SMALLEST_PART), |size| Some(2 * size))
            .take_while(|size| part != Part::INTERNAL && 2 * size <= bytes.len())
            .find(|&size| bytes.starts_with(&bytes[size..]))
            .map(Self::Mirrors)
    }
}

impl fmt::Display for Anomaly {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Blank(byte) => {
                write!(f, "every byte is 0x{byte:02X}: the chip is blank, or was not read right")
            }
            Self::Mirrors(size) => write!(
                f,
                "the contents repeat every {size} bytes, as a smaller part of that size mirrors \
                 them; check the chip's marking"
            ),
            Self::Larger(part) => write!(
                f,
                "the chip is larger than a {part}, and this covers only its first {} bytes; check \
                 its marking",
                part.size
            ),
        }
    }
}

/// The byte that fills `bytes`, if one does.
fn only_byte(bytes: &[u8]) -> Option<u8> {
    bytes.first().copied().filter(|first| bytes.iter().all(|byte| byte == first))
}
