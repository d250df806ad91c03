//! Questions on stderr, and answers from a terminal or a pipe.

use crate::cli::common::output::Output;
use crate::formats::text::{self, lines::LineReader};
use crate::{Error, ErrorKind, Result};
use rustyline::{Behavior, Config, DefaultEditor, error::ReadlineError};
use std::io::{self, IsTerminal, StdinLock};
use std::{collections::VecDeque, fmt::Display};

/// Keeps `yes | led-sign setup` from running for ever.
const MOST_MISTAKES: usize = 20;

enum Source {
    /// The editor turns Ctrl-C into an error, so that the sign can be put back.
    Terminal(Box<DefaultEditor>),
    Pipe(LineReader<StdinLock<'static>>, VecDeque<String>),
}

pub struct Dialogue<'a> {
    out: &'a Output,
    source: Source,
}

impl<'a> Dialogue<'a> {
    pub fn new(out: &'a Output) -> Result<Self> {
        let source = if io::stdin().is_terminal() {
            // Stdout is for the result alone.
            let config = Config::builder().behavior(Behavior::PreferTerm).build();
            Source::Terminal(Box::new(DefaultEditor::with_config(config).map_err(Error::other)?))
        } else {
            Source::Pipe(LineReader::new(io::stdin().lock(), None), VecDeque::new())
        };
        Ok(Self { out, source })
    }

    /// Starts a paragraph. The questions need it, so `--quiet` does not hide it.
    pub fn say(&self, text: impl Display) {
        self.out.notice(format!("\n{text}"));
    }

    /// Asks until `parse` takes the answer, which it gets trimmed and in lower case.
    pub fn ask<T>(&mut self, question: &str, parse: impl Fn(&str) -> Result<T>) -> Result<T> {
        for _ in 0..MOST_MISTAKES {
            self.out.notice(question);
            let answer = self.read()?.trim().to_lowercase();
            if ["q", "quit", "exit"].contains(&answer.as_str()) {
                return Err(stopped());
            }
            match parse(&answer) {
                Ok(value) => return Ok(value),
                Err(error) => self.out.warn(error),
            }
        }
        Err(Error::input(format!("{MOST_MISTAKES} answers in a row did not fit the question"))
            .next("no profile was written; run `led-sign setup` again"))
    }

    /// Asks for one of these words, or the start of one. Enter alone gives `usual`.
    pub fn word<T: Copy>(
        &mut self,
        question: &str,
        words: &[(&str, T)],
        usual: Option<&str>,
    ) -> Result<T> {
        let names: Vec<&str> = words.iter().map(|&(name, _)| name).collect();
        let hint = usual.map(|usual| format!("; Enter for {usual}")).unwrap_or_default();
        self.ask(&format!("{question} ({}{hint})", names.join(", ")), |answer| {
            let answer = usual.filter(|_| answer.is_empty()).unwrap_or(answer);
            let found = words.iter().find(|(name, _)| is_short_for(answer, name));
            found.map(|&(_, value)| value).ok_or_else(|| {
                unfit(answer, format!("type one of {}, or its first letter", names.join(", ")))
            })
        })
    }

    pub fn confirm(&mut self, question: &str, usual: Option<bool>) -> Result<bool> {
        let usual = usual.map(|yes| if yes { "yes" } else { "no" });
        self.word(question, &[("yes", true), ("no", false)], usual)
    }

    /// Lists names with their descriptions, and returns the index of the one chosen.
    pub fn pick(
        &mut self,
        question: &str,
        choices: &[(&str, &str)],
        usual: Option<usize>,
    ) -> Result<usize> {
        let width = choices.iter().map(|(name, _)| name.len()).max().unwrap_or(0);
        let lines = choices.iter().zip(1..).map(|((name, about), number)| {
            format!("  {number}  {name:width$}  {about}").trim_end().to_owned()
        });
        self.say(lines.collect::<Vec<_>>().join("\n"));
        let range = format!("1 to {}", choices.len());
        let hint = usual.map(|index| format!("; Enter for {}", index + 1)).unwrap_or_default();
        self.ask(&format!("{question} ({range}{hint})"), |answer| {
            let is_chosen = |&index: &usize| {
                answer.parse() == Ok(index + 1) || answer.eq_ignore_ascii_case(choices[index].0)
            };
            let chosen = (0..choices.len()).find(is_chosen).or(usual.filter(|_| answer.is_empty()));
            chosen.ok_or_else(|| unfit(answer, format!("type a number from {range}")))
        })
    }

    fn read(&mut self) -> Result<String> {
        let ended = || {
            Error::input("the input ended before the last question")
                .next("no profile was written; run `led-sign setup` in a terminal")
        };
        match &mut self.source {
            Source::Terminal(editor) => editor.readline("> ").map_err(|error| match error {
                ReadlineError::Interrupted | ReadlineError::Eof => stopped(),
                other => Error::other(other),
            }),
            Source::Pipe(reader, waiting) => {
                if waiting.is_empty() {
                    let lines = reader.next_lines()?.ok_or_else(ended)?;
                    waiting.extend(lines.lines().map(str::to_owned));
                }
                let answer = waiting.pop_front().ok_or_else(ended)?;
                self.out.notice(format!("> {answer}"));
                Ok(answer)
            }
        }
    }
}

/// Whether `answer` is `word` or the start of it.
pub fn is_short_for(answer: &str, word: &str) -> bool {
    !answer.is_empty() && word.starts_with(answer)
}

/// The error for an answer that is not one of those offered.
pub fn unfit(answer: &str, step: impl Into<String>) -> Error {
    let cause = match answer {
        "" => "this question needs an answer".into(),
        _ => format!("`{}` is not one of the answers", text::excerpt(answer)),
    };
    Error::input(cause).next(step)
}

fn stopped() -> Error {
    Error::new(ErrorKind::Other, "setup was stopped, and no profile was written")
        .next("run `led-sign setup` to start again")
}
