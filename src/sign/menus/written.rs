//! A message that the menus can change, between the terms of a message file and those of a [`Draft`].

use crate::profile::{Cells, Locale};
use crate::sign::Sign;
use crate::sign::message::{self, Brightness, Effect, Line, Message, Part, Speed, Style};
use crate::{Result, formats::font::SEVEN_ROW_NAMES};
use led_sign_protocol::show::{self, Draft, MENU_COLUMNS};

/// The parts of a bare `{time}`, and of a bare `{date}`.
pub type ClockParts = [Vec<Part>; 2];

/// The passes between two inserts.
const EVERY: std::ops::RangeInclusive<u8> = 2..=20;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Written {
    /// All but its text and its effects.
    settings: Draft,
    lines: Vec<(Effect, String)>,
}

pub fn clock_parts(locale: &Locale) -> Result<ClockParts> {
    let parts = |format| {
        message::clock_format(format).map(|parts| Line::new(0, Style::default(), parts).parts)
    };
    Ok([parts(&locale.time_format)?, parts(&locale.date_format)?])
}

/// The lines of an insert, whose bit 0 is the time and bit 1 the date.
pub fn insert_lines(clock: &ClockParts, insert: u8, style: &Style) -> Vec<Line> {
    let wanted = clock.iter().zip([1, 2]).filter(|(_, bit)| insert & bit != 0);
    wanted
        .map(|(parts, _)| {
            Line::new(0, Style { effect: Some(Effect::STATIC), ..style.clone() }, parts.clone())
        })
        .collect()
}

impl Written {
    /// A new message, in the sign's usual style.
    pub fn blank(sign: &Sign) -> Self {
        let usual = sign.header.style;
        let brightness = 1 + show::Style::BRIGHTNESS
            .iter()
            .filter(|&&percent| percent < usual.brightness)
            .count() as u8;
        let settings = Draft {
            speed: usual.speed.get() as u8,
            brightness,
            every: *EVERY.start(),
            ..Draft::default()
        };
        Self { settings, lines: Vec::new() }
    }

    /// A message of a file, if the menus can do all that it says.
    pub fn of(
        message: &Message,
        blank: &Self,
        clock: &ClockParts,
        letters: &[char],
        sign: &Sign,
    ) -> Option<Self> {
        let (mut written, mut lines) = (blank.clone(), &message.lines[..]);
        let Style { font, speed, brightness, .. } = lines.first()?.style.clone();
        let (settings, is_matrix) =
            (&mut written.settings, matches!(sign.cells, Cells::Columns(_)));
        if let Some(font) = &font {
            settings.font =
                SEVEN_ROW_NAMES.iter().position(|name| name == font && is_matrix)? as u8;
        }
        match (
            speed.unwrap_or(Speed::Level(settings.speed)),
            brightness.unwrap_or(Brightness::Level(settings.brightness)),
        ) {
            (Speed::Level(speed), Brightness::Level(brightness)) => {
                (settings.speed, settings.brightness) = (speed, brightness)
            }
            _ => return None,
        }
        let shared = Style { font, speed, brightness, ..Style::default() };
        let every = lines.last()?.style.every;
        if EVERY.contains(&every) {
            let ends_with = |insert| {
                let tail = insert_lines(clock, insert, &Style { every, ..shared.clone() });
                let rest = &lines[..lines.len().checked_sub(tail.len())?];
                let is_same = lines[rest.len()..].iter().zip(tail).all(|(line, other)| {
                    (&line.style, &line.parts) == (&other.style, &other.parts)
                });
                is_same.then_some((insert, rest))
            };
            (settings.insert, lines) = [3, 1, 2].into_iter().find_map(ends_with)?;
            settings.every = every;
        }
        for line in lines {
            let (effect, [Part::Text(text)]) =
                (line.style.effect.unwrap_or(Effect::SCROLL), &line.parts[..])
            else {
                return None;
            };
            let is_plain = effect == effect.basic() && (is_matrix || effect == effect.on_digits())
                && Style { effect: None, ..line.style.clone() } == shared
                && text.chars().all(|letter| letters.contains(&letter))
                // On seven segments a full stop would share a digit.
                && !(matches!(sign.cells, Cells::SevenSegment { .. }) && text.contains('.'));
            // Lines that scroll follow each other a space apart, so a long one can be cut at its spaces.
            let pieces = if effect == Effect::SCROLL && !text.contains("  ") {
                wrap(text)
            } else {
                vec![text.clone()]
            };
            (is_plain && pieces.iter().all(|piece| piece.chars().count() <= MENU_COLUMNS))
                .then_some(())?;
            written.lines.extend(pieces.into_iter().map(|piece| (effect, piece)));
        }
        (written.lines.len() <= Draft::LINES).then_some(written)
    }

    /// As the firmware has it, given the code of each letter.
    pub fn draft(&self, code: impl Fn(char) -> u8) -> Draft {
        let mut draft = Draft { text: [[Draft::SPACE; _]; _], ..self.settings };
        for ((effect, text), (effect_slot, line)) in
            self.lines.iter().zip(draft.effects.iter_mut().zip(&mut draft.text))
        {
            *effect_slot = effect.code as u8;
            line.iter_mut().zip(text.chars()).for_each(|(slot, letter)| *slot = code(letter));
        }
        draft
    }

    /// The other way. `None` if the draft is damaged.
    pub fn from_draft(draft: &Draft, letter: impl Fn(u8) -> Option<char>) -> Option<Self> {
        let line = |(&effect, codes): (&u8, &[u8; MENU_COLUMNS])| {
            Some((
                Effect::from_code(effect)?,
                codes.iter().map(|&code| letter(code)).collect::<Option<String>>()?,
            ))
        };
        let mut lines: Vec<_> =
            draft.effects.iter().zip(&draft.text).map(line).collect::<Option<_>>()?;
        lines.retain(|(_, text)| !text.trim().is_empty());
        Some(Self { settings: *draft, lines })
    }

    /// As a message file has it.
    pub fn message(&self, blank: &Self, clock: &ClockParts, sign: &Sign) -> Option<Message> {
        let (Draft { font, speed, brightness, insert, every, .. }, usual) =
            (self.settings, blank.settings);
        let has_font = font != 0 && matches!(sign.cells, Cells::Columns(_));
        let style = Style {
            font: Some(SEVEN_ROW_NAMES.get(usize::from(font))?.to_string()).filter(|_| has_font),
            speed: (speed != usual.speed).then_some(Speed::Level(speed)),
            brightness: (brightness != usual.brightness).then_some(Brightness::Level(brightness)),
            ..Style::default()
        };
        let line = |(effect, text): &(Effect, String)| {
            Line::literal(
                text,
                Style {
                    effect: Some(*effect).filter(|&effect| effect != Effect::SCROLL),
                    ..style.clone()
                },
            )
        };
        Some(Message {
            lines: self
                .lines
                .iter()
                .map(line)
                .chain(insert_lines(clock, insert, &Style { every, ..style.clone() }))
                .collect(),
        })
    }
}

fn wrap(text: &str) -> Vec<String> {
    let mut lines = Vec::<String>::new();
    for word in text.split(' ') {
        match lines.last_mut() {
            Some(line) if line.chars().count() + word.chars().count() < MENU_COLUMNS => {
                line.extend([" ", word])
            }
            _ => lines.push(word.into()),
        }
    }
    lines
}
