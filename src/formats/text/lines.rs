//! Text that comes a line at a time, such as a log, and must be used before it ends.

use crate::{Error, Result, formats::text};
use encoding_rs::{Encoding, UTF_16BE, UTF_16LE};
use std::io::{self, BufRead, Read};

/// A longer line comes in several parts.
const LONGEST_LINE: u64 = 4096;

/// Lines from a stream, each decoded by itself.
pub struct LineReader<R> {
    source: R,
    encoding: Option<&'static Encoding>,
    started: bool,
}

impl<R: BufRead> LineReader<R> {
    /// Reads `source`. A byte-order mark wins over `encoding`; with neither, each line is guessed.
    pub fn new(source: R, encoding: Option<&'static Encoding>) -> Self {
        Self { source, encoding, started: false }
    }

    /// Waits for the next line feed, and gives what came up to it. `None` at the end.
    pub fn next_lines(&mut self) -> Result<Option<String>> {
        let bytes = self
            .next_bytes()
            .map_err(|error| Error::input(format!("cannot read the input: {error}")))?;
        // One bad line in a log must not end the stream.
        let lossy = |_| self.encoding.unwrap_or(encoding_rs::UTF_8).decode(&bytes).0.into_owned();
        Ok((!bytes.is_empty()).then(|| {
            text::decode(&bytes, self.encoding).map_or_else(lossy, |decoded| decoded.text)
        }))
    }

    fn next_bytes(&mut self) -> io::Result<Vec<u8>> {
        if !std::mem::replace(&mut self.started, true) {
            self.encoding = Encoding::for_bom(self.source.fill_buf()?)
                .map(|(marked, _)| marked)
                .or(self.encoding);
        }
        let (mut source, mut bytes) = (self.source.by_ref().take(LONGEST_LINE), Vec::new());
        let line_feed = match self.encoding {
            Some(encoding) if encoding == UTF_16LE => *b"\n\0",
            Some(encoding) if encoding == UTF_16BE => *b"\0\n",
            _ => return source.read_until(b'\n', &mut bytes).map(|_| bytes),
        };
        while !bytes.ends_with(&line_feed) && source.by_ref().take(2).read_to_end(&mut bytes)? == 2
        {
        }
        Ok(bytes)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn lines(bytes: &[u8], encoding: Option<&'static Encoding>) -> Vec<String> {
        let mut reader = LineReader::new(bytes, encoding);
        std::iter::from_fn(|| reader.next_lines().unwrap()).collect()
    }

    #[test]
    fn utf_16_is_split_between_characters_and_not_inside_them() {
        // Ċ is U+010A, so one of its bytes is a line feed.
        let text = "Ċa\r\nAño";
        let marked: Vec<u8> =
            format!("\u{FEFF}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect();
        let named: Vec<u8> = text.encode_utf16().flat_map(u16::to_be_bytes).collect();
        assert_eq!(lines(&marked, None), ["Ċa\n", "Año"]);
        assert_eq!(lines(&named, Some(UTF_16BE)), ["Ċa\n", "Año"]);
    }

    #[test]
    fn a_bad_line_does_not_end_the_feed() {
        assert_eq!(lines(b"a\xFF\nb\n", Some(encoding_rs::UTF_8)), ["a\u{FFFD}\n", "b\n"]);
    }
}
