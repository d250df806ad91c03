//! Reads a message file.

use super::field::{self, Fault, Field};
use super::{Line, MAX_FILE_BYTES, MAX_MESSAGES, Message, Part, Script, Style, plain_spaces, tag};
use super::{style::font_name, tag::Meaning};
use crate::{Error, Result, formats::text};

/// The line that starts the next message.
pub(super) const SEPARATOR: &str = "---";

/// The formats of a bare `{time}` and `{date}`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Defaults {
    /// The format of `{time}`.
    pub time_format: String,
    /// The format of `{date}`.
    pub date_format: String,
}

impl Default for Defaults {
    fn default() -> Self {
        Self { time_format: "%H:%M".into(), date_format: "%Y-%m-%d".into() }
    }
}

/// Reads a message file, with the usual time and date formats.
pub fn parse(source: &str) -> Result<Script> {
    parse_with(source, &Defaults::default())
}

/// Reads a message file. An error gives the line and column, but not the file's name.
pub fn parse_with(source: &str, defaults: &Defaults) -> Result<Script> {
    if source.len() > MAX_FILE_BYTES {
        return Err(Error::input(format!("the text is over the limit of {MAX_FILE_BYTES} bytes"))
            .next("check that it is the right file"));
    }
    let mut formats = Formats {
        time: field::clock_format(&defaults.time_format).map_err(|e| e.at("the time format"))?,
        date: field::clock_format(&defaults.date_format).map_err(|e| e.at("the date format"))?,
        uses_left: MAX_FILE_BYTES / defaults.time_format.len().max(defaults.date_format.len()),
    };
    let mut messages = Vec::new();
    let mut lines = Vec::new();
    let mut shared = Style::default();
    for (number, source) in (1..).zip(text::normalize(source).lines().map(plain_spaces)) {
        let mut reader = Reader::new(shared.clone(), &mut formats);
        reader.read(&source).map_err(|fault| locate(&fault, number, &source))?;
        let line = Line::new(number, reader.style, reader.parts);
        match line.parts.as_slice() {
            [] => shared = line.style,
            [Part::Text(text)] if text == SEPARATOR && !reader.is_tagged => {
                messages.extend(take_message(&mut lines));
                shared = Style::default();
            }
            _ => {
                check(&line, messages.len()).map_err(|error| error.at(format!("line {number}")))?;
                lines.push(line);
            }
        }
    }
    messages.extend(take_message(&mut lines));
    if messages.is_empty() {
        return Err(Error::input("there is nothing to show").next("write a line of text"));
    }
    Ok(Script { messages })
}

/// The name in `{$name}` or `set name=…`, in lower case, so that the two always meet.
pub fn variable_name(name: &str) -> Result<String> {
    let name = text::normalize(name.trim());
    // `{$5}` is a price.
    let is_valid = name.starts_with(|c: char| c.is_alphabetic() || c == '_')
        && name.chars().all(|c| c.is_alphanumeric() || c == '_' || c == '-');
    if !is_valid {
        return Err(Error::input(format!("`{}` is not a variable's name", text::excerpt(&name)))
            .next("start with a letter, and go on with letters, digits, `_` or `-`"));
    }
    // The lower case of `İ` ends in a loose dot, which no name may hold.
    Ok(name.chars().filter_map(|c| c.to_lowercase().next()).collect())
}

fn take_message(lines: &mut Vec<Line>) -> Option<Message> {
    (!lines.is_empty()).then(|| Message { lines: std::mem::take(lines) })
}

fn check(line: &Line, messages_before: usize) -> Result<()> {
    if messages_before == MAX_MESSAGES {
        return Err(Error::input(format!("there are more than {MAX_MESSAGES} messages"))
            .next("remove some, or join them by removing the `---` between them"));
    }
    if line.parts.len() > 1 && line.parts.iter().any(|part| matches!(part, Part::Picture(_))) {
        return Err(Error::input("a picture is a whole line, and this one has more")
            .next("give it a line of its own, or use {icon=…} among text"));
    }
    if line.style.from.is_some() && line.style.from == line.style.to {
        return Err(Error::input("`from` and `to` are the same time")
            .next("change one, or remove both to show the line all day"));
    }
    Ok(())
}

/// Adds the line and column to an error, and makes what it quotes from the file safe and short.
fn locate(fault: &Fault, number: usize, line: &str) -> Error {
    let offset = fault.at.as_ptr().addr() - line.as_ptr().addr();
    let column = line[..offset].chars().count() + 1;
    let cause: Vec<String> = fault.error.cause().splitn(3, '`').map(quotable).collect();
    Error::input(cause.join("`"))
        .next(fault.error.next_step().unwrap_or_default())
        .at(format_args!("line {number}, column {column}"))
}

fn quotable(piece: &str) -> String {
    if piece.len() > 100 { text::excerpt(piece) } else { text::printable(piece) }
}

struct Formats {
    time: Vec<Part>,
    date: Vec<Part>,
    /// Every use is a copy, and the copies together keep to the limit of a file.
    uses_left: usize,
}

impl Formats {
    fn count_use<'a>(&mut self, at: &'a str) -> Result<&Self, Fault<'a>> {
        self.uses_left = self.uses_left.checked_sub(1).ok_or_else(|| Fault {
            at,
            error: Error::input("there are more times and dates than any show can hold")
                .next("use fewer, or shorten their formats in the profile"),
        })?;
        Ok(self)
    }
}

/// Reads one line. Every [`Fault`] points into that line.
struct Reader<'f> {
    formats: &'f mut Formats,
    style: Style,
    parts: Vec<Part>,
    is_tagged: bool,
    has_content: bool,
}

impl<'f> Reader<'f> {
    fn new(style: Style, formats: &'f mut Formats) -> Self {
        Self { formats, style, parts: Vec::new(), is_tagged: false, has_content: false }
    }

    fn read<'a>(&mut self, mut rest: &'a str) -> Result<(), Fault<'a>> {
        while let Some(start) = rest.find(['{', '}']) {
            self.push_text(&rest[..start]);
            rest = &rest[start..];
            rest = if rest.starts_with("{{") || rest.starts_with("}}") {
                self.push_text(&rest[..1]);
                &rest[2..]
            } else if let Some(after) = self.read_braces(rest)? {
                after
            } else {
                self.push_text(&rest[..1]);
                &rest[1..]
            };
        }
        self.push_text(rest);
        Ok(())
    }

    fn push_text(&mut self, text: &str) {
        self.has_content |= !text.trim().is_empty();
        match self.parts.last_mut() {
            Some(Part::Text(before)) => before.push_str(text),
            _ => self.parts.push(Part::Text(text.to_owned())),
        }
    }

    /// Reads the comment, tag or field at the start of `at`, if there is one, and returns the rest.
    fn read_braces<'a>(&mut self, at: &'a str) -> Result<Option<&'a str>, Fault<'a>> {
        let Some(inside) = at.strip_prefix('{') else { return Ok(None) };
        let unclosed = |what: &str| Fault {
            at,
            error: Error::input(format!("this {what} is never closed"))
                .next("end it with `}` on the same line, or write `{{` to show a brace"),
        };
        // `{#1}` is a number, not a comment.
        if inside.strip_prefix('#').is_some_and(|rest| !rest.starts_with(char::is_numeric)) {
            return after_comment(inside).map(Some).ok_or_else(|| unclosed("comment"));
        }
        let (body, rest) = inside.split_at(inside.find(['{', '}']).unwrap_or(inside.len()));
        let Some(rest) = rest.strip_prefix('}') else {
            return if tag::starts_with_key(body) { Err(unclosed("tag")) } else { Ok(None) };
        };
        if tag::is_style(body) {
            let (follows_text, mut is_misplaced) = (self.has_content, false);
            tag::read(body, &mut |meaning, value| {
                match meaning {
                    Meaning::Style(key) if follows_text && key.name == "font" => {
                        self.parts.push(Part::Font(font_name(value)?))
                    }
                    Meaning::Style(key) => {
                        (key.set)(&mut self.style, value)?;
                        is_misplaced |= follows_text;
                    }
                    Meaning::Content(read) => {
                        self.parts.push(read(value)?);
                        self.has_content = true;
                    }
                }
                Ok(())
            })?;
            if is_misplaced {
                let error = Error::input("a style tag cannot follow text").next(
                    "move it to the start of the line, or start a new line with it; \
                     only the font can change within a line. Write `{{` to show a brace",
                );
                return Err(Fault { at, error });
            }
            self.is_tagged = true;
        } else if let Some(parts) = self.field(body.trim())? {
            self.parts.extend(parts);
            self.has_content = true;
        } else {
            return Ok(None);
        }
        Ok(Some(rest))
    }

    fn field<'a>(&mut self, body: &'a str) -> Result<Option<Vec<Part>>, Fault<'a>> {
        if let Some(name) = body.strip_prefix('$') {
            return Ok(variable_name(name).ok().map(|name| vec![Part::Variable(name)]));
        }
        let (name, format) = match body.split_once(':') {
            Some((name, format)) => (name.trim_end(), Some(format.trim_start())),
            None => (body, None),
        };
        Ok(Some(match (name.to_ascii_lowercase().as_str(), format) {
            ("time", None) => self.formats.count_use(body)?.time.clone(),
            ("date", None) => self.formats.count_use(body)?.date.clone(),
            ("time" | "date", Some(format)) => field::expand(format)?,
            ("temp", _) => vec![Part::Field(temperature(format)?)],
            ("humidity", _) => vec![Part::Field(Field::Humidity { tenths: tenths(format)? })],
            _ => return Ok(None),
        }))
    }
}

/// The format may name the unit before its decimals.
fn temperature(format: Option<&str>) -> Result<Field, Fault<'_>> {
    let format = format.map(|format| format.trim_start_matches('°'));
    let after = |unit: [char; 2]| {
        Some(Some(format?.strip_prefix(unit)?.trim_start()).filter(|rest| !rest.is_empty()))
    };
    let advise =
        |Fault { at, error }| Fault { at, error: error.next("use 0 or 1; or F0 or F for °F") };
    match after(['F', 'f']) {
        Some(decimals) => tenths(decimals).map(|tenths| Field::Fahrenheit { tenths }),
        None => {
            tenths(after(['C', 'c']).unwrap_or(format)).map(|tenths| Field::Temperature { tenths })
        }
    }
    .map_err(advise)
}

fn tenths(decimals: Option<&str>) -> Result<bool, Fault<'_>> {
    match decimals {
        None | Some("1") => Ok(true),
        Some("0") => Ok(false),
        Some(at) => {
            let error = Error::input(format!("`{at}` is not a number of decimals"));
            Err(Fault { at, error: error.next("use 0 or 1") })
        }
    }
}

/// The text after a comment, which may hold tags of its own.
fn after_comment(inside: &str) -> Option<&str> {
    let mut depth = 1_usize;
    inside.match_indices(['{', '}']).find_map(|(at, brace)| {
        depth = if brace == "{" { depth + 1 } else { depth - 1 };
        (depth == 0).then(|| &inside[at + 1..])
    })
}
