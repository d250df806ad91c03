//! Finds the arrays and structures that C source fills in.

use super::{cut_short, expression::evaluate, tokens::Token};
use crate::{Error, Result, formats::text};

/// A declaration with values in braces.
pub(super) struct Array<'a> {
    pub(super) name: &'a str,
    pub(super) line: u32,
    /// Its type, name and dimensions.
    head: &'a [Token<'a>],
    /// The tokens of each value, with any inner braces flattened.
    pub(super) values: Vec<&'a [Token<'a>]>,
    /// How many values each pair of inner braces holds.
    pub(super) rows: Vec<usize>,
}

pub(super) fn find<'a>(tokens: &'a [Token<'a>]) -> Result<Vec<Array<'a>>> {
    let (mut arrays, mut rest) = (Vec::new(), tokens);
    while let Some(end) = rest.iter().position(|token| matches!(token.text, ";" | "{" | "}")) {
        let (head, opens) = (&rest[..end], rest[end].text == "{");
        rest = &rest[end + 1..];
        if opens
            && head.last().is_some_and(|last| matches!(last.text, "=" | "]" | "PROGMEM"))
            && let Some(name) = name(head)
        {
            let Token { text: name, line, .. } = *name;
            let mut array = Array { name, line, head, values: Vec::new(), rows: Vec::new() };
            rest = array.fill(rest).ok_or_else(|| cut_short(&array.label(), line))?;
            arrays.push(array);
        }
    }
    Ok(arrays)
}

/// The last name before the dimensions, attributes aside.
fn name<'a>(head: &'a [Token<'a>]) -> Option<&'a Token<'a>> {
    let end = head.iter().position(|token| token.text == "[").unwrap_or(head.len());
    let is_attribute = |word: &str| word.eq_ignore_ascii_case("PROGMEM") || word.starts_with("__");
    head[..end].iter().rfind(|token| token.is_name() && !is_attribute(token.text))
}

impl<'a> Array<'a> {
    /// Takes the values, and returns what follows the closing brace.
    fn fill(&mut self, tokens: &'a [Token<'a>]) -> Option<&'a [Token<'a>]> {
        let (mut depth, mut start, mut row_start) = (1, 0, 0);
        let signs = tokens.iter().enumerate().filter(|(_, t)| matches!(t.text, "," | "{" | "}"));
        for (at, sign) in signs {
            self.values.extend(Some(&tokens[start..at]).filter(|value| !value.is_empty()));
            start = at + 1;
            match sign.text {
                "{" if depth == 1 => (depth, row_start) = (2, self.values.len()),
                "{" => depth += 1,
                "}" if depth == 1 => return Some(&tokens[start..]),
                "}" => {
                    depth -= 1;
                    self.rows.extend((depth == 1).then_some(self.values.len() - row_start));
                }
                _ => {}
            }
        }
        None
    }

    /// Whether its declaration has this word.
    pub(super) fn is_a(&self, kind: &str) -> bool {
        self.head.iter().any(|token| token.text == kind)
    }

    /// The size in the second pair of square brackets, if there is one and it is known.
    pub(super) fn inner_size(&self) -> Option<usize> {
        let inner = self.head.split(|token| token.text == "[").nth(2)?;
        evaluate(inner.split(|token| token.text == "]").next()?)?.try_into().ok()
    }

    /// Its name, for a message.
    pub(super) fn label(&self) -> String {
        format!("`{}`", text::excerpt(self.name))
    }

    /// The line of the value at `index`, or of the name.
    pub(super) fn line_of(&self, index: usize) -> u32 {
        self.values.get(index).map_or(self.line, |value| value[0].line)
    }

    /// The value at `index`, if it is a number that `convert` takes for a `kind`.
    pub(super) fn number<T>(
        &self,
        index: usize,
        kind: &str,
        convert: impl Fn(i64) -> Option<T>,
    ) -> Result<T> {
        let value = self.values.get(index).copied().unwrap_or_default();
        evaluate(value).and_then(convert).ok_or_else(|| {
            let words: Vec<&str> = value.iter().map(|token| token.text).collect();
            let quoted = text::excerpt(&words.join(" "));
            Error::input(format!("`{quoted}` in {} is not {kind}", self.label()))
                .at(format_args!("line {}", self.line_of(index)))
                .next("look for a missing comma, or a name that another file defines")
        })
    }

    /// All its values, as bytes.
    pub(super) fn bytes(&self) -> Result<Vec<u8>> {
        let byte = |value: i64| (-256..256).contains(&value).then_some(value as u8);
        (0..self.values.len()).map(|index| self.number(index, "a byte", byte)).collect()
    }

    /// An error about the whole of it. `fault` goes on from its name.
    pub(super) fn error(&self, fault: impl std::fmt::Display) -> Error {
        Error::input(format!("{} {fault}", self.label())).at(format_args!("line {}", self.line))
    }
}
