use super::drawing::{Drawing, Sheet};
use crate::formats::text::{self, Encoding};
use crate::formats::{files, parse};
use crate::{Error, Result};
use clap::{FromArgMatches, Subcommand};
use std::path::PathBuf;

const SIZE_LIMIT: usize = 4 << 20;
/// Each mark that opens a quotation, with those that close it. Word processors curl them.
const QUOTES: [(char, &[char]); 5] =
    [('"', &['"']), ('\'', &['\'']), ('“', &['”']), ('‘', &['’']), ('„', &['“', '”'])];

/// Run many drawing commands at once, one a line
#[derive(clap::Args)]
#[command(after_help = "\
A line is what would follow `led-sign screen`. Nothing is drawn if any line is wrong.

Example:
  printf 'fill navy\\ncircle 120 160 50 --fill\\n' | led-sign screen draw -")]
pub struct Args {
    /// The script, or - for stdin
    file: PathBuf,
    /// The script's encoding, such as utf-8 or windows-1252 [default: detected]
    #[arg(long, value_parser = text::encoding)]
    encoding: Option<&'static Encoding>,
}

impl Args {
    pub fn paint(self, sheet: &mut Sheet) -> Result<()> {
        let script = text::read(&self.file, SIZE_LIMIT, self.encoding)?.text;
        sheet.folder = self.file.parent().map(PathBuf::from).unwrap_or_default();
        let mut grammar = Drawing::augment_subcommands(clap::Command::new("screen"))
            .no_binary_name(true)
            .disable_help_flag(true)
            .disable_help_subcommand(true);
        for (number, line) in (1..).zip(script.lines()) {
            let place = || format!("{}: line {number}", files::input_name(&self.file));
            parse(&mut grammar, line)
                .and_then(|drawing| drawing.map_or(Ok(()), |drawing| drawing.paint(sheet)))
                .map_err(|error| error.at(place()))?;
        }
        Ok(())
    }
}

fn parse(grammar: &mut clap::Command, line: &str) -> Result<Option<Drawing>> {
    let words = split(line)?;
    let Some((&first, arguments)) = words.split_first() else { return Ok(None) };
    let names: Vec<_> = grammar.get_subcommands().map(|command| command.get_name()).collect();
    let table: Vec<_> = names.iter().map(|&name| (name, name)).collect();
    let name = parse::choose("drawing command", &text::excerpt(first), &table)?.to_owned();
    let matches = grammar.try_get_matches_from_mut([name.as_str()].iter().chain(arguments));
    matches.and_then(|matches| Drawing::from_arg_matches(&matches)).map(Some).map_err(|error| {
        // The first paragraph is the cause; the rest is about the shell's command line.
        let message = error.to_string();
        let cause: Vec<_> =
            message.lines().map(str::trim).take_while(|line| !line.is_empty()).collect();
        Error::input(cause.join(" ").trim_start_matches("error: "))
            .next(format!("see `led-sign screen {name} --help`"))
    })
}

/// The words of a line. Unlike in a shell, `#ff0000`, `it's` and `C:\logo.png` need no quotes.
fn split(line: &str) -> Result<Vec<&str>> {
    let mut words = Vec::new();
    let mut rest = line.trim_start();
    while let Some(first) = rest.chars().next() {
        let after = &rest[first.len_utf8()..];
        if first == '#'
            && (words.is_empty() || after.chars().next().is_none_or(char::is_whitespace))
        {
            break;
        }
        let (word, tail) = match QUOTES.iter().find(|(opening, _)| *opening == first) {
            Some(&(_, closing)) => after.split_once(closing).ok_or_else(|| {
                Error::input(format!("the quoted text after {first} does not end"))
                    .next("close it on the same line")
            })?,
            None => rest.split_once(char::is_whitespace).unwrap_or((rest, "")),
        };
        words.push(word);
        rest = tail.trim_start();
    }
    Ok(words)
}
