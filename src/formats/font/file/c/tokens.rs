//! Splits C source into tokens, and keeps its comments by line.

use super::cut_short;
use crate::{Error, Result};
use litemap::LiteMap;

/// Bounds the memory that a file, or its macros, can ask for.
pub(super) const MAX_TOKENS: usize = 2_000_000;

const PAIRS: [&str; 8] = ["<<", ">>", "<=", ">=", "==", "!=", "&&", "||"];

/// A name, number, literal or sign, as it is written.
#[derive(Clone, Copy, Debug)]
pub(super) struct Token<'a> {
    pub(super) text: &'a str,
    pub(super) line: u32,
    /// Whether it is the first of its line. A line that ends with `\` goes on in the next.
    pub(super) starts_line: bool,
}

impl Token<'_> {
    pub(super) fn is_name(&self) -> bool {
        self.text.starts_with(|c: char| c.is_alphabetic() || c == '_')
    }
}

/// The first comment of each line that has one.
pub(super) type Comments<'a> = LiteMap<u32, &'a str>;

pub(super) fn split(source: &str) -> Result<(Vec<Token<'_>>, Comments<'_>)> {
    let (mut tokens, mut comments) = (Vec::new(), Comments::new());
    let (mut rest, mut line, mut starts_line) = (source, 1, true);
    while let Some(first) = rest.chars().next() {
        // In C a `//` comment that ends with `\` swallows the next line. In a font it is the
        // label of the backslash.
        let comment = if rest.starts_with("//") {
            Some(rest.find('\n').unwrap_or(rest.len()))
        } else if let Some(inside) = rest.strip_prefix("/*") {
            Some(inside.find("*/").ok_or_else(|| cut_short("the comment", line))? + 4)
        } else {
            None
        };
        let text;
        (text, rest) = rest.split_at(comment.unwrap_or_else(|| length(first, rest)));
        if comment.is_some() {
            comments.entry(line).or_insert(text);
        } else if first == '\n' {
            starts_line = true;
        } else if !first.is_whitespace() && text != "\\\n" {
            if tokens.len() == MAX_TOKENS {
                return Err(too_long());
            }
            tokens.push(Token { text, line, starts_line: std::mem::take(&mut starts_line) });
        }
        line += text.matches('\n').count() as u32;
    }
    Ok((tokens, comments))
}

pub(super) fn too_long() -> Error {
    Error::input(format!("this C file has more than {MAX_TOKENS} tokens"))
        .next("copy the font's arrays into a file of their own")
}

/// The bytes in the token that `rest` starts with.
fn length(first: char, rest: &str) -> usize {
    let is_word = |c: char| c.is_alphanumeric() || c == '_';
    if let Some(length) = raw_string_length(rest) {
        length
    } else if is_word(first) {
        rest.find(|c| !is_word(c)).unwrap_or(rest.len())
    } else if matches!(first, '"' | '\'') {
        let mut escaped = false;
        let mut inside = rest.char_indices().skip(1);
        let end = inside.find(|&(_, c)| {
            let ends = c == '\n' || (c == first && !escaped);
            escaped = c == '\\' && !escaped;
            ends
        });
        end.map_or(rest.len(), |(at, c)| at + usize::from(c == first))
    } else if rest.starts_with("\\\n") || PAIRS.iter().any(|pair| rest.starts_with(pair)) {
        2
    } else {
        first.len_utf8()
    }
}

/// Sketches keep web pages in C++ raw strings, `R"end(…)end"`, whose scripts look like arrays.
fn raw_string_length(rest: &str) -> Option<usize> {
    let inside = rest.strip_prefix("R\"")?;
    let delimiter = &inside[..inside.bytes().take(17).position(|byte| byte == b'(')?];
    let end = format!("){delimiter}\"");
    Some(rest.find(&end).map_or(rest.len(), |at| at + end.len()))
}
