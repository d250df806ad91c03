//! Follows `#if` and its kin, and expands macros that take no arguments.

use super::expression::{evaluate, literal};
use super::tokens::{MAX_TOKENS, Token, too_long};
use crate::Result;
use std::collections::HashMap;

const MAX_DEPTH: usize = 16;

/// What to make of a condition on a name that the file does not define.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Unknown {
    /// The name is 0, as it is for a compiler that is given this file alone.
    IsZero,
    /// The condition holds, as if another header had switched the font on.
    Holds,
}

/// How far an `#if` has come.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Branch {
    Waiting,
    Taken,
    Done,
}

struct Preprocessor<'t, 'a> {
    macros: HashMap<&'a str, &'t [Token<'a>]>,
    unknown: Unknown,
    /// How many more tokens may be expanded.
    budget: usize,
}

/// The tokens that a compiler would see.
pub(super) fn run<'a>(tokens: &[Token<'a>], unknown: Unknown) -> Result<Vec<Token<'a>>> {
    let mut state = Preprocessor { macros: HashMap::new(), unknown, budget: 2 * MAX_TOKENS };
    let (mut output, mut branches) = (Vec::new(), Vec::new());
    for line in tokens.chunk_by(|_, next| !next.starts_line) {
        let is_active = branches.last().is_none_or(|&branch| branch == Branch::Taken);
        let [Token { text: "#", .. }, directive, rest @ ..] = line else {
            if is_active {
                line.iter().try_for_each(|&token| state.expand(token, 0, &mut output))?;
            }
            continue;
        };
        match (directive.text, rest) {
            ("if" | "ifdef" | "ifndef", _) if !is_active => branches.push(Branch::Done),
            ("if" | "ifdef" | "ifndef", _) => branches.push(state.test(directive.text, rest)?),
            ("elif" | "else", _) => match branches.last_mut() {
                Some(branch @ Branch::Waiting) => *branch = state.test(directive.text, rest)?,
                Some(branch) => *branch = Branch::Done,
                None => {}
            },
            ("endif", _) => drop(branches.pop()),
            ("define", [name, body @ ..]) if is_active => {
                state.macros.insert(name.text, body);
            }
            ("undef", [name, ..]) if is_active => drop(state.macros.remove(name.text)),
            _ => {}
        }
    }
    Ok(output)
}

impl<'a> Preprocessor<'_, 'a> {
    fn expand(&mut self, token: Token<'a>, depth: usize, into: &mut Vec<Token<'a>>) -> Result<()> {
        self.budget = self.budget.checked_sub(1).ok_or_else(too_long)?;
        match self.macros.get(token.text).filter(|_| depth < MAX_DEPTH).copied() {
            Some(body) => body.iter().try_for_each(|inner| {
                self.expand(Token { text: inner.text, ..token }, depth + 1, into)
            })?,
            None => into.push(token),
        }
        Ok(())
    }

    fn test(&mut self, directive: &str, condition: &[Token<'a>]) -> Result<Branch> {
        let is_defined = condition.first().is_some_and(|name| self.macros.contains_key(name.text));
        let holds = match directive {
            "else" => true,
            "ifdef" => is_defined || self.unknown == Unknown::Holds,
            "ifndef" => !is_defined,
            _ => self.holds(condition)?,
        };
        Ok(if holds { Branch::Taken } else { Branch::Waiting })
    }

    fn holds(&mut self, condition: &[Token<'a>]) -> Result<bool> {
        let (mut expanded, mut asks_if_defined) = (Vec::new(), false);
        for &token in condition {
            if token.text == "defined" {
                asks_if_defined = true;
            } else if token.is_name()
                && std::mem::take(&mut asks_if_defined)
                && self.macros.contains_key(token.text)
            {
                expanded.push(Token { text: "1", ..token });
            } else {
                self.expand(token, 0, &mut expanded)?;
            }
        }
        for name in expanded.iter_mut().filter(|t| t.is_name() && literal(t.text).is_none()) {
            if self.unknown == Unknown::Holds {
                return Ok(true);
            }
            name.text = "0";
        }
        Ok(evaluate(&expanded).is_some_and(|value| value != 0))
    }
}
