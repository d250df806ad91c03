//! Takes words, numbers and pins off a line in which spaces are mostly optional.

use super::command::Place;
use crate::{Error, Pin, Result, bridge::bus::pins, formats::parse, formats::text::excerpt};
use led_sign_protocol::op::PinMode;
use std::{borrow::Cow, time::Duration};

/// The largest count after `r` or `:`.
const MOST_REPEATS: u32 = 65_536;

pub struct Cursor<'a> {
    rest: &'a str,
    place: Place,
    /// Where the thing starts that was looked at last, which is what an error is about.
    pub mark: Place,
}

impl<'a> Cursor<'a> {
    pub fn new(line: Option<usize>, text: &'a str) -> Self {
        let place = Place { line, column: 1 };
        Self { rest: text, place, mark: place }
    }

    /// What is left, with no space skipped.
    pub fn rest(&self) -> &'a str {
        self.rest
    }

    /// Moves to the next thing and returns its first character, unless it is a comment.
    pub fn peek(&mut self) -> Option<char> {
        self.take_while(|c| c.is_whitespace() || c == ',');
        self.mark = self.place;
        // `#` selects a chip when a number follows it.
        let remark = self.rest.strip_prefix('#').is_some_and(|rest| !is_number(rest.trim_start()));
        let comment = remark || self.rest.starts_with(';') || self.rest.starts_with("//");
        self.rest.chars().next().filter(|_| !comment)
    }

    pub fn at_number(&mut self) -> bool {
        self.peek().is_some() && is_number(self.rest)
    }

    /// Takes this many bytes.
    pub fn take(&mut self, length: usize) -> &'a str {
        let (taken, rest) = self.rest.split_at(length);
        self.rest = rest;
        self.place.column += taken.chars().count();
        taken
    }

    pub fn take_while(&mut self, wanted: impl Fn(char) -> bool) -> &'a str {
        self.take(self.ahead(wanted).len())
    }

    /// What `take_while` would take.
    pub fn ahead(&self, wanted: impl Fn(char) -> bool) -> &'a str {
        &self.rest[..self.rest.find(|c| !wanted(c)).unwrap_or(self.rest.len())]
    }

    /// Takes `prefix`, in any letter case, if it comes next.
    pub fn accept(&mut self, prefix: &str) -> bool {
        let found = self.rest.get(..prefix.len()).is_some_and(|s| s.eq_ignore_ascii_case(prefix));
        self.take(if found { prefix.len() } else { 0 });
        found
    }

    /// The text of a number. `what` names it in the error if there is none.
    pub fn digits(&mut self, what: &str) -> Result<Cow<'a, str>> {
        if !self.at_number() {
            return Err(self.missing(what));
        }
        // The Bus Pirate's other way to write hex. With no digit after it, `h` is the help.
        if self.rest.as_bytes().get(2).is_some_and(u8::is_ascii_hexdigit) && self.accept("0h") {
            return Ok(format!("0x{}", self.take_while(|c| c.is_ascii_hexdigit())).into());
        }
        let start = self.rest;
        let radix = if self.accept("0x") { 16 } else { 10 };
        if radix == 10 {
            self.accept("0b");
        }
        self.take_while(|c| c.is_digit(radix));
        // The fraction would otherwise pass for the command `.` and a pin.
        if self.rest.strip_prefix('.').is_some_and(is_number) {
            return Err(Error::input(format!("{what} has no fraction")).next("give a whole number"));
        }
        Ok(start[..start.len() - self.rest.len()].into())
    }

    pub fn number(&mut self, what: &str) -> Result<u32> {
        parse::number(&self.digits(what)?)
    }

    /// A number of bytes or of repeats.
    pub fn count(&mut self) -> Result<usize> {
        match self.number("a count")? {
            count @ 1..=MOST_REPEATS => Ok(count as usize),
            count => Err(Error::input(format!("{count} is not a usable count"))
                .next(format!("use 1 to {MOST_REPEATS}"))),
        }
    }

    /// The N of a `:N`, or else 1.
    pub fn repeats(&mut self) -> Result<usize> {
        if self.accept(":") { self.count() } else { Ok(1) }
    }

    /// A byte or a text in quotes, with its repeats, if one comes next.
    pub fn data(&mut self) -> Result<Option<Vec<u8>>> {
        let first = self.peek();
        self.refuse_bare_hex()?;
        match first {
            Some('"') => {
                let (text, _) = self.rest[1..].split_once('"').ok_or_else(|| {
                    Error::input("this text has no closing quote").next("end it with \"")
                })?;
                self.take(text.len() + 2);
                Ok(Some(text.into()))
            }
            Some('0'..='9') => {
                let byte = parse::byte(&self.digits("a byte")?)?;
                Ok(Some(vec![byte; self.repeats()?]))
            }
            _ => Ok(None),
        }
    }

    /// Among bytes, `1F` or `C8` would otherwise pass for a number and a command.
    fn refuse_bare_hex(&self) -> Result<()> {
        let word = self.ahead(char::is_alphanumeric);
        let is_hex = word.len() == 2 && word.chars().all(|c| c.is_ascii_hexdigit());
        if is_hex && word.parse::<u8>().is_err() {
            return Err(Error::input(format!("`{word}` looks like a byte in hex"))
                .next(format!("write 0x{word}, or separate it with a space if it is a command")));
        }
        Ok(())
    }

    /// The name of a pin: `13`, `d13` or `a2`.
    pub fn pin_name(&mut self) -> Result<&'a str> {
        let lettered = self.peek().is_some_and(|c| c.is_ascii_alphabetic());
        let digits = self.rest.get(usize::from(lettered)..).unwrap_or_default();
        match digits.bytes().take_while(u8::is_ascii_digit).count() {
            0 => Err(self.missing("a pin such as 13, d13 or a2")),
            count => Ok(self.take(usize::from(lettered) + count)),
        }
    }

    pub fn digital_pin(&mut self) -> Result<Pin> {
        pins::digital_pin(self.pin_name()?)
    }

    /// A command that sets a pin and may stand inside brackets too, if one comes next.
    pub fn pin_setting(&mut self) -> Result<Option<(Pin, &'static [PinMode])>> {
        let modes: &[PinMode] = match self.peek() {
            Some('<') => &[PinMode::Input],
            Some('/') => &[PinMode::High],
            Some('\\') => &[PinMode::Low],
            Some('^') => &[PinMode::Low, PinMode::High, PinMode::Low],
            _ => return Ok(None),
        };
        self.take(1);
        Ok(Some((self.digital_pin()?, modes)))
    }

    /// A wait, if one comes next. Here alone the letter case counts.
    pub fn wait(&mut self) -> Result<Option<Duration>> {
        let unit = match self.peek() {
            Some('d' | '&') => Duration::from_micros(1),
            Some('D' | '%') => Duration::from_millis(1),
            _ => return Ok(None),
        };
        if is_number(&self.rest[1..]) {
            let word = excerpt(self.ahead(|c| !c.is_whitespace()));
            return Err(Error::input(format!("`{word}` is neither a command nor a wait"))
                .next("a pin follows its command, as in /d13, and a wait is written D:20"));
        }
        self.take(1);
        Ok(Some(unit * self.repeats()? as u32))
    }

    pub fn missing(&self, what: &str) -> Error {
        let found = match self.ahead(|c| !c.is_whitespace()) {
            "" => "the line ends".into(),
            word => format!("found `{}`", excerpt(word)),
        };
        Error::input(format!("expected {what}, but {found}")).next("`h` lists the commands")
    }
}

fn is_number(text: &str) -> bool {
    text.starts_with(|c: char| c.is_ascii_digit())
}
