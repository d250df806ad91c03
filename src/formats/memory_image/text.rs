//! The text in a file that may be binary, or may be text with binary damage.

use super::record;
use crate::formats::text::normalize;
use encoding_rs::UTF_8;

/// Shorter runs of printable bytes come about in any binary data.
const SHORTEST_RUN: usize = 8;

pub(super) struct Text {
    /// The whole file, with U+FFFD for what cannot be decoded.
    pub all: String,
    /// If the file is not text, those parts of it that may be what is left of one.
    remains: Option<String>,
}

impl Text {
    pub fn of(file: &[u8]) -> Self {
        if let Ok(all) = record::text(file) {
            return Self { all, remains: None };
        }
        // A byte-order mark overrules UTF-8 here.
        let all = normalize(&UTF_8.decode(file).0);
        // A serial line adds a little noise, and some sketches print raw bytes beside the hex.
        let is_mostly_text = all.matches(is_binary).count() * 4 <= all.chars().count();
        let runs = all.lines().filter_map(|line| line.split(is_binary).next());
        let legible: usize = runs.map(str::len).filter(|length| *length >= SHORTEST_RUN).sum();
        let remains = if is_mostly_text && legible * 2 > all.chars().count() && !all.ends_with('\0')
        {
            None
        } else {
            // Of a file that was overwritten from some point on, the start is left.
            let start = all.split(is_binary).next().filter(|start| start.len() >= SHORTEST_RUN);
            Some(start.unwrap_or_default().into())
        };
        Self { all, remains }
    }

    /// The text to recognise a form by.
    pub fn legible(&self) -> &str {
        self.remains.as_deref().unwrap_or(&self.all)
    }

    /// Where the binary data starts, unless the file is text.
    pub fn first_binary_line(&self) -> Option<usize> {
        let line = self.all.lines().position(|line| line.contains(is_binary));
        self.remains.as_ref().map(|_| line.unwrap_or(0) + 1)
    }
}

fn is_binary(c: char) -> bool {
    c == char::REPLACEMENT_CHARACTER || c.is_control() && !"\n\t\x1b".contains(c)
}
