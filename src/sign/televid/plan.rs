//! Reduces a message to what the sign can do, and notes all that is lost on the way.

use super::glyphs::is_showable;
use super::layout::{DISPLAY_COLUMNS, FONT_COLUMNS, LINE_BYTES, MIDDLE_LEVEL, PASS_RANGE};
use crate::formats::font::{SEVEN_ROW_NAMES, Substitutions};
use crate::sign::message::{
    Brightness, Defaults, Effect, Field, Line, Message, Part, Speed, Style, clock_format,
};

/// A message in the sign's terms.
#[derive(Clone, Debug, Default)]
pub(super) struct Plan {
    pub(super) look: Look,
    pub(super) shows_time: bool,
    pub(super) shows_date: bool,
    /// The passes between two showings of the clock, if it is shown.
    pub(super) passes: Option<u8>,
    /// The sign's lines, of at most [`LINE_BYTES`] each.
    pub(super) lines: Vec<(Effect, Vec<u8>)>,
}

/// What the sign sets once for a whole message.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Look {
    /// An index into [`SEVEN_ROW_NAMES`].
    pub(super) font: usize,
    /// 1 (slow) to 5.
    pub(super) speed: u8,
    pub(super) brightness: u8,
}

impl Default for Look {
    fn default() -> Self {
        Self { font: 0, speed: MIDDLE_LEVEL, brightness: MIDDLE_LEVEL }
    }
}

/// Plans messages, and gathers their losses so that each kind is told once.
#[derive(Debug, Default)]
pub(super) struct Planner {
    pub(super) substitutions: Substitutions,
    losses: Vec<(&'static str, Vec<usize>)>,
}

impl Planner {
    pub(super) fn plan(&mut self, message: &Message) -> Plan {
        let (clocks, texts): (Vec<&Line>, Vec<&Line>) =
            message.lines.iter().partition(|line| is_clock(line));
        let first = texts.first().or(clocks.first());
        let look = first.map(|line| self.look(line)).unwrap_or_default();
        let mut plan = Plan { look, ..Plan::default() };
        for line in &message.lines {
            self.note_style(line, look);
        }
        for line in clocks {
            self.add_clock(line, &mut plan);
            self.lose(texts.is_empty(), line, "the sign shows the clock only between texts");
        }
        let texts: Vec<(Effect, Vec<u8>)> =
            texts.iter().filter_map(|l| self.text(l, look)).collect();
        for (index, (effect, text)) in texts.iter().enumerate() {
            // Scrolling lines run on with no gap, which mends a cut word but would join two lines.
            let runs_on = *effect == Effect::SCROLL
                && texts.get(index + 1).is_some_and(|(next, _)| next == effect);
            let text = if runs_on { [text, &b" "[..]].concat() } else { text.clone() };
            plan.lines.extend(text.chunks(LINE_BYTES).map(|piece| (*effect, piece.to_vec())));
        }
        plan
    }

    pub(super) fn warnings(&self) -> Vec<String> {
        let describe = |(loss, numbers): &(&str, Vec<usize>)| match numbers.as_slice() {
            [first, rest @ ..] if !rest.is_empty() => {
                format!("line {first} and {} more: {loss}", rest.len())
            }
            _ => format!("line {}: {loss}", numbers[0]),
        };
        self.losses.iter().map(describe).chain(self.substitutions.warning()).collect()
    }

    fn lose(&mut self, is_lost: bool, line: &Line, loss: &'static str) {
        match self.losses.iter_mut().find(|(known, _)| *known == loss) {
            _ if !is_lost => {}
            Some((_, numbers)) if numbers.last() == Some(&line.number) => {}
            Some((_, numbers)) => numbers.push(line.number),
            None => self.losses.push((loss, vec![line.number])),
        }
    }

    fn look(&mut self, line: &Line) -> Look {
        let Style { font, speed, brightness, .. } = &line.style;
        let font = font.as_ref().map_or(Some(0), |f| SEVEN_ROW_NAMES.iter().position(|n| n == f));
        self.lose(font.is_none(), line, "the sign has only its four fonts, so `normal` is used");
        let is_timed = matches!(speed, Some(Speed::Millis(_)));
        self.lose(is_timed, line, "the sign has only speeds 1 to 5, so a near one is used");
        let is_share = matches!(brightness, Some(Brightness::Percent(_)));
        self.lose(is_share, line, "the sign has only brightness 1 to 5, so a near one is used");
        Look {
            font: font.unwrap_or(0),
            speed: match *speed {
                None => MIDDLE_LEVEL,
                Some(Speed::Level(level)) => level,
                Some(Speed::Millis(millis)) => crate::sign::speed_level(millis),
            },
            brightness: match *brightness {
                None => MIDDLE_LEVEL,
                Some(Brightness::Level(level)) => level,
                Some(Brightness::Percent(percent)) => percent.div_ceil(20).max(1),
            },
        }
    }

    fn note_style(&mut self, line: &Line, look: Look) {
        let Style { hold, row, once, .. } = line.style;
        let differs = self.look(line) != look;
        let loss = "a message has one font, speed and brightness: those of its first text";
        self.lose(differs, line, loss);
        self.lose(hold.is_some(), line, "the sign has no `hold`");
        self.lose(row.is_some(), line, "the sign has no `row`");
        self.lose(
            line.style.is_scheduled(),
            line,
            "the sign has no schedules, so this is always shown",
        );
        self.lose(once, line, "the sign has one start-up banner, so this is shown in every pass");
        let Style { exit, cursor, align, invert, zone, symbols, .. } = &line.style;
        let has_more = exit.is_some()
            || *cursor
            || align.is_some()
            || *invert
            || zone.is_some()
            || *symbols != 0;
        self.lose(
            has_more,
            line,
            "the sign has no `exit`, `cursor`, `align`, `invert`, `zone` or `symbols`",
        );
    }

    fn add_clock(&mut self, line: &Line, plan: &mut Plan) {
        plan.shows_time |= fields(line).any(Field::is_time);
        plan.shows_date |= fields(line).any(Field::is_date);
        let wanted = line.style.every.clamp(*PASS_RANGE.start(), *PASS_RANGE.end());
        let passes = *plan.passes.get_or_insert(wanted);
        let loss = "a message has one `every` for its time and date, from 2 to 20";
        self.lose(passes != line.style.every, line, loss);
        let is_usual = matches!(line.style.effect, None | Some(Effect::STATIC | Effect::SCROLL))
            && usual_clock_lines().any(|parts| parts == line.parts);
        self.lose(!is_usual, line, "the sign shows the time and date in its own way");
    }

    /// The effect and the bytes of a line, unless nothing of it can be shown.
    fn text(&mut self, line: &Line, look: Look) -> Option<(Effect, Vec<u8>)> {
        self.lose(line.style.every != 1, line, "the sign has `every` only for the time and date");
        let has_values = line
            .parts
            .iter()
            .any(|part| matches!(part, Part::Field(_) | Part::Variable(_) | Part::Countdown(_)));
        let has_art = line
            .parts
            .iter()
            .any(|part| matches!(part, Part::Font(_) | Part::Icon(_) | Part::Picture(_)));
        self.lose(
            has_art,
            line,
            "the sign has no icons or change of font, and no picture but its banner",
        );
        let loss = "the sign fills in no values, but for a time or date on a line of its own";
        self.lose(has_values, line, loss);
        let shown = self.substitutions.resolve(&words(line), &is_showable);
        let bytes: Vec<u8> = shown.trim().chars().map(|character| character as u8).collect();
        let wanted = line.style.effect.unwrap_or(Effect::SCROLL);
        let mut effect = wanted.basic();
        self.lose(
            effect != wanted,
            line,
            "the sign has only the first 13 effects, so a near one is used",
        );
        if effect != Effect::SCROLL && bytes.len() > LINE_BYTES {
            self.lose(true, line, "a line of more than 16 characters can only scroll");
            effect = Effect::SCROLL;
        }
        let is_wide = bytes.len() * (FONT_COLUMNS[look.font] + 1) > DISPLAY_COLUMNS + 1;
        let loss = "the text is wider than the sign, and may be cut off unless it scrolls";
        self.lose(is_wide && effect != Effect::SCROLL, line, loss);
        (!bytes.is_empty()).then_some((effect, bytes))
    }
}

/// The parts of a bare `{time}`, then those of a bare `{date}`.
pub(super) fn usual_clock_lines() -> impl Iterator<Item = Vec<Part>> {
    let Defaults { time_format, date_format } = Defaults::default();
    [time_format, date_format].into_iter().filter_map(|format| clock_format(&format).ok())
}

fn fields(line: &Line) -> impl Iterator<Item = Field> {
    line.parts.iter().filter_map(|part| if let Part::Field(f) = part { Some(*f) } else { None })
}

fn is_clock_field(part: &Part) -> bool {
    matches!(part, Part::Field(field) if field.is_time() || field.is_date())
}

fn is_punctuation(part: &Part) -> bool {
    matches!(part, Part::Text(text) if !text.contains(char::is_alphanumeric))
}

/// Whether a line shows the time or date and nothing else.
fn is_clock(line: &Line) -> bool {
    line.parts.iter().any(is_clock_field)
        && line.parts.iter().all(|part| is_clock_field(part) || is_punctuation(part))
}

/// A line without its values, and without the colons and dashes inside a time or date.
fn words(line: &Line) -> String {
    let is_inside_clock = |index: usize| {
        matches!(line.parts.get(index.saturating_sub(1)..index + 2), Some([before, part, after])
            if is_clock_field(before) && is_punctuation(part) && is_clock_field(after))
    };
    let texts = line.parts.iter().enumerate().filter_map(|(index, part)| match part {
        Part::Text(text) if !is_inside_clock(index) => Some(text.as_str()),
        _ => None,
    });
    texts.collect()
}
