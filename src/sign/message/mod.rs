//! Message files: their syntax and what they describe.

mod dates;
mod effect;
mod field;
mod level;
mod lint;
mod parse;
mod schedule;
mod style;
mod tag;
mod write;

pub use dates::{Countdown, Dates, Day};
pub use effect::Effect;
pub use field::{Field, Pad, clock_format};
pub use level::{Brightness, Speed};
pub use lint::{lint, past_dates};
pub use parse::{Defaults, parse, parse_with, variable_name};
pub use schedule::{Days, MINUTES_PER_DAY};
pub use style::{Align, Style};
pub use write::{spell, write};

/// The size of the largest message file.
pub const MAX_FILE_BYTES: usize = 1 << 20;

/// The most messages that a file may hold.
pub const MAX_MESSAGES: usize = 255;

/// All that a message file says.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Script {
    /// The messages, in playing order.
    pub messages: Vec<Message>,
}

/// The lines between two `---`.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Message {
    /// The lines, in playing order.
    pub lines: Vec<Line>,
}

/// One line of a message.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Line {
    /// Its place in the file, from 1; 0 if it comes from no file.
    pub number: usize,
    /// How and when it is shown, with every tag that holds for it applied.
    pub style: Style,
    /// What it shows. No text is empty or next to another, and no space starts or ends the line.
    pub parts: Vec<Part>,
}

/// A piece of a line.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Part {
    /// Characters to show as they are.
    Text(String),
    /// A value from the clock or a sensor.
    Field(Field),
    /// A value from `led-sign set`, by its `variable_name`.
    Variable(String),
    /// Days or hours, counted by the sign.
    Countdown(Countdown),
    /// The font of the rest of the line, named as in a [`Style`].
    Font(String),
    /// A small picture among the letters: a built-in name, or a path.
    Icon(String),
    /// The path of a picture, which is the whole line.
    Picture(String),
}

impl Script {
    /// Every line of every message.
    pub fn lines(&self) -> impl Iterator<Item = &Line> + Clone {
        let mut lines = Vec::new();
        self.messages.iter().for_each(|message| lines.extend(&message.lines));
        lines.into_iter()
    }
}

impl Line {
    /// A line of `parts`, with neighbouring texts joined and the spaces at both ends dropped.
    pub fn new(number: usize, style: Style, parts: impl IntoIterator<Item = Part>) -> Self {
        let mut parts = join_texts(parts);
        if let Some(Part::Text(text)) = parts.first_mut() {
            *text = text.trim_start().to_owned();
        }
        // A font with nothing after it means nothing.
        let is_idle = |part: &mut Part| {
            matches!(part, Part::Font(_))
                || matches!(part, Part::Text(text) if text.trim().is_empty())
        };
        while parts.pop_if(is_idle).is_some() {}
        if let Some(Part::Text(text)) = parts.last_mut() {
            text.truncate(text.trim_end().len());
        }
        Self { number, style, parts: join_texts(parts) }
    }

    /// Its text, without its other parts.
    pub fn text(&self) -> String {
        self.parts
            .iter()
            .filter_map(|part| if let Part::Text(text) = part { Some(text.as_str()) } else { None })
            .collect()
    }

    /// Whether it has a time, a date or a countdown, or is shown only at times.
    pub fn needs_time(&self) -> bool {
        let is_clock = |part: &Part| match part {
            Part::Field(field) => field.is_time() || field.is_date(),
            _ => matches!(part, Part::Countdown(_)),
        };
        self.style.is_scheduled() || self.parts.iter().any(is_clock)
    }

    /// A line that shows `text` as it is, braces and all. Blank text gives a line with no parts.
    pub fn literal(text: &str, style: Style) -> Self {
        Self::new(0, style, [Part::Text(plain_spaces(&crate::formats::text::normalize(text)))])
    }
}

/// Joins neighbouring texts and drops empty ones.
fn join_texts(parts: impl IntoIterator<Item = Part>) -> Vec<Part> {
    let mut joined = Vec::new();
    for part in parts {
        match (joined.last_mut(), part) {
            (_, Part::Text(text)) if text.is_empty() => {}
            (Some(Part::Text(before)), Part::Text(text)) => before.push_str(&text),
            (_, part) => joined.push(part),
        }
    }
    joined
}

/// Turns tabs, no-break spaces and their kin into spaces.
fn plain_spaces(text: &str) -> String {
    text.replace(char::is_whitespace, " ")
}

#[cfg(test)]
mod tests;
