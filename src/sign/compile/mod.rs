//! From a script to a show: decides the glyphs, effects and styles, and says what cannot be shown.

pub mod assemble;
pub mod decompile;
mod encode;
mod fields;
mod glyphs;
pub mod metadata;
mod order;
mod pairs;
mod show;
pub mod style;
pub mod typeface;
mod usage;

pub use show::Show;
use usage::Usage;

use super::compile::assemble::Assembly;
use super::compile::metadata::Variable;
use super::compile::typeface::{Glyph, Typeface, USUAL_FONT, load_font};
use super::{Cells, Sign, compile::fields::Code};
use crate::sign::message::{self, Effect, Field, Part, Script};
use crate::{Error, Result, formats::font::Substitutions, profile::Profile};
use led_sign_protocol::op::NO_PIN;
use led_sign_protocol::show::{Style, number};
use std::{collections::BTreeMap, path::Path, time::Duration};

/// Each takes two bytes of the Nano's RAM before it has any value.
pub const MAX_VARIABLES: usize = 16;
/// How many line numbers a warning lists.
const LINES_NAMED: usize = 5;

/// Where a show will be kept.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Destination {
    /// In an EEPROM, with its metadata and all that the keypad needs.
    Stored,
    /// The same, in an image for a programmer. That has format 1 where it can, which any firmware plays.
    Image,
    /// In the Nano's RAM, as small as can be.
    Live,
}

/// Where fonts and the names of days come from.
#[derive(Clone, Copy)]
pub struct Resources<'a> {
    /// Its fonts and its locale.
    pub profile: &'a Profile,
    /// The folder in which font paths start.
    pub folder: &'a Path,
}

/// One code of a line's text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Item {
    Glyph(Glyph),
    Number(u8),
    Name(u8),
    Variable(u8),
    Typed,
}

pub struct Line {
    pub effect: Effect,
    pub style: Style,
    /// Its place in [`Plan::faces`].
    pub face: usize,
    pub items: Vec<Item>,
    /// The line as it was written, if that cannot be read from `items`.
    pub source: Option<String>,
}

pub struct NamedTypeface {
    pub name: String,
    pub face: Typeface,
    /// How `set` finds the font again.
    locator: String,
}

/// A show with everything decided but where its parts lie.
pub struct Plan {
    pub faces: Vec<NamedTypeface>,
    pub messages: Vec<Vec<Line>>,
    /// The messages that scroll the typed text, and say STORED.
    pub keypad: Option<[Line; 2]>,
    /// Each table of names, by face and code.
    pub names: BTreeMap<(usize, u8), Vec<Vec<Glyph>>>,
    pub variables: Vec<Variable>,
    /// The bytes that the widest still line needs.
    pub canvas: usize,
}

impl Plan {
    /// Every line, in the order in which the show holds them.
    fn lines(&self) -> impl Iterator<Item = &Line> + Clone {
        self.messages.iter().flatten().chain(self.keypad.iter().flatten())
    }
}

struct Planner<'a> {
    plan: Plan,
    sign: &'a Sign,
    resources: Resources<'a>,
    destination: Destination,
    substitutions: Substitutions,
    /// Each warning, with the lines that it is about.
    warnings: Vec<(String, Vec<usize>)>,
}

/// Compiles a script for a sign.
pub fn compile(
    script: &Script,
    sign: &Sign,
    resources: Resources,
    destination: Destination,
) -> Result<Show> {
    let plan = Plan {
        faces: Vec::new(),
        messages: Vec::new(),
        keypad: None,
        names: BTreeMap::new(),
        variables: Vec::new(),
        canvas: 0,
    };
    let mut planner = Planner {
        plan,
        sign,
        resources,
        destination,
        substitutions: Substitutions::default(),
        warnings: Vec::new(),
    };
    for message in &script.messages {
        let lines = message
            .lines
            .iter()
            .map(|line| planner.line(line).map_err(|error| at_line(error, line.number)));
        let lines = lines.collect::<Result<_>>()?;
        planner.plan.messages.push(lines);
    }
    if sign.has_keypad() && destination != Destination::Live {
        planner.plan.keypad = Some(planner.keypad_lines()?);
    }
    let lines = || script.messages.iter().flat_map(|message| &message.lines);
    let is_scheduled = |style: &message::Style| {
        style.days != message::Days::ALL || style.from.is_some() || style.to.is_some()
    };
    let is_clock =
        |part: &Part| matches!(part, Part::Field(field) if field.is_time() || field.is_date());
    let mut variables: Vec<String> =
        planner.plan.variables.iter().map(|variable| variable.name.clone()).collect();
    variables.sort();
    variables.dedup();

    let (Assembly { format, header, bytes, usage }, first_format) =
        encode::encode(&planner.plan, sign, resources.profile, destination)?;
    let warnings = planner.warnings.iter().map(|(text, lines)| with_lines(text, lines));
    Ok(Show {
        format,
        bytes,
        header,
        usage,
        first_format,
        needs_time: lines()
            .any(|line| is_scheduled(&line.style) || line.parts.iter().any(is_clock)),
        is_scheduled: lines().any(|line| is_scheduled(&line.style)),
        variables,
        warnings: planner.substitutions.warning().into_iter().chain(warnings).collect(),
    })
}

fn at_line(error: Error, number: usize) -> Error {
    if number == 0 { error } else { error.at(format!("line {number}")) }
}

fn with_lines(text: &str, lines: &[usize]) -> String {
    let named: Vec<String> = lines.iter().take(LINES_NAMED).map(usize::to_string).collect();
    match lines.len() {
        _ if lines == [0] => text.into(),
        1 => format!("line {}: {text}", lines[0]),
        ..=LINES_NAMED => format!("lines {}: {text}", named.join(", ")),
        count => format!("lines {} and {} more: {text}", named.join(", "), count - LINES_NAMED),
    }
}

impl Planner<'_> {
    fn warn(&mut self, line: &message::Line, text: impl Into<String>) {
        let text = text.into();
        match self.warnings.iter_mut().find(|(other, _)| *other == text) {
            Some((_, lines)) if lines.last() == Some(&line.number) => {}
            Some((_, lines)) => lines.push(line.number),
            None => self.warnings.push((text, vec![line.number])),
        }
    }

    fn line(&mut self, line: &message::Line) -> Result<Line> {
        let wanted = &line.style;
        let face = self.face(line)?;
        let mut items = Vec::new();
        let arranged = self.arrange(&line.parts, face);
        for part in arranged.as_ref().unwrap_or(&line.parts) {
            self.add(part, line, face, &mut items)?;
        }
        let is_matrix = matches!(self.sign.cells, Cells::Columns(_));
        let mut effect = if is_matrix { wanted.effect } else { wanted.effect.on_digits() };
        if effect != wanted.effect {
            self.warn(
                line,
                format!("this display cannot do `{}`, and uses `{effect}`", wanted.effect),
            );
        }
        if wanted.row.is_some_and(|row| usize::from(row) > self.sign.row_addresses().len()) {
            self.warn(line, "this display has no such `row` for messages, and uses its usual one");
        }
        if effect != Effect::SCROLL {
            let (width, room) = (self.width(face, &items), self.sign.width());
            let is_fixed = items.iter().all(|item| matches!(item, Item::Glyph(_)));
            if width > room {
                let verb = if is_fixed { "scrolls" } else { "may scroll" };
                self.warn(
                    line,
                    format!(
                        "the text is too wide for its effect on this display, and {verb} instead"
                    ),
                );
            }
            if width > room && is_fixed && self.destination == Destination::Live {
                effect = Effect::SCROLL;
            } else {
                self.plan.canvas =
                    self.plan.canvas.max(if is_fixed { width.min(room) } else { room });
            }
        }
        let is_bar = |item: &Item| matches!(*item, Item::Glyph(glyph) if self.plan.faces[face].face.is_bar(glyph));
        let source = (arranged.is_some() || items.iter().any(is_bar)).then(|| order::source(line));
        Ok(Line { effect, style: style::encode(wanted, self.sign), face, items, source })
    }

    fn face(&mut self, line: &message::Line) -> Result<usize> {
        let mut name = line.style.font.as_deref().unwrap_or(USUAL_FONT);
        if !matches!(self.sign.cells, Cells::Columns(_)) && name != USUAL_FONT {
            self.warn(line, "this display has one font, so `font` has no effect");
            name = USUAL_FONT;
        }
        if let Some(known) = self.plan.faces.iter().position(|face| face.name == name) {
            return Ok(known);
        }
        let (face, locator) = match self.sign.cells {
            Cells::Columns(rows) => {
                let (font, locator) =
                    load_font(name, &self.resources.profile.fonts, self.resources.folder)?;
                font.notes.iter().for_each(|note| self.warn(line, note));
                (Typeface::dots(font, rows)?, locator)
            }
            cells => (Typeface::fixed(cells, &self.sign.redefined), String::new()),
        };
        self.plan.faces.push(NamedTypeface { name: name.into(), face, locator });
        Ok(self.plan.faces.len() - 1)
    }

    fn glyphs(&mut self, face: usize, text: &str) -> Vec<Glyph> {
        let face = &mut self.plan.faces[face].face;
        face.redefine(text);
        face.join_blocks(face.glyphs(text, &mut self.substitutions))
    }

    fn add(
        &mut self,
        part: &Part,
        line: &message::Line,
        face: usize,
        items: &mut Vec<Item>,
    ) -> Result<()> {
        match part {
            Part::Text(text) => self.add_text(text, face, items),
            Part::Variable(name) => items.push(Item::Variable(self.variable(name, face)?)),
            Part::Field(field) => {
                if matches!(field, Field::Temperature { .. } | Field::Humidity { .. })
                    && self.sign.header.sensor == NO_PIN
                {
                    self.warn(
                        line,
                        "`{temp}` and `{humidity}` show dashes, because the profile has no [dht22]",
                    );
                }
                match fields::encode(*field) {
                    Code::Number(code) => items.push(Item::Number(code)),
                    Code::Decimal(whole, tenths) => {
                        items.push(Item::Number(whole));
                        self.add_text(".", face, items);
                        items.push(Item::Number(tenths));
                    }
                    Code::Name(code) => {
                        if !self.plan.names.contains_key(&(face, code)) {
                            let names = fields::names(code, &self.resources.profile.locale);
                            let table =
                                names.into_iter().map(|name| self.name(face, name)).collect();
                            self.plan.names.insert((face, code), table);
                        }
                        items.push(Item::Name(code));
                    }
                }
            }
        }
        Ok(())
    }

    fn add_text(&mut self, text: &str, face: usize, items: &mut Vec<Item>) {
        let mut glyphs = self.glyphs(face, text);
        if let Some(Item::Number(code)) = items.last_mut()
            && glyphs.first() == Some(&'.'.into())
            && self.plan.faces[face].face.takes_point('0'.into())
        {
            *code |= number::DOTTED;
            glyphs.remove(0);
        }
        items.extend(glyphs.into_iter().map(Item::Glyph));
    }

    fn variable(&mut self, name: &str, face: usize) -> Result<u8> {
        if self.destination == Destination::Live {
            return Err(Error::input(format!("`{{${name}}}` works only in a stored show"))
                .next("put the value in the text, or use `push`"));
        }
        let variable = Variable { name: name.into(), font: self.plan.faces[face].locator.clone() };
        let variables = &mut self.plan.variables;
        let slot = variables.iter().position(|other| *other == variable).unwrap_or(variables.len());
        if slot == MAX_VARIABLES {
            return Err(Error::input(format!("there are more than {MAX_VARIABLES} variables"))
                .next("use fewer; one that is shown in two fonts counts twice"));
        }
        if slot == variables.len() {
            variables.push(variable);
        }
        Ok(slot as u8)
    }

    /// The bytes in a line, with its fields at their usual widest and its variables empty.
    fn width(&self, index: usize, items: &[Item]) -> usize {
        let face = &self.plan.faces[index].face;
        let advance = |glyph: &Glyph| face.bytes(*glyph).len() + usize::from(face.gap());
        let widest_name = |code| {
            self.plan.names[&(index, code)].iter().map(|name| name.iter().map(advance).sum()).max()
        };
        let widths = items.iter().map(|item| match *item {
            Item::Glyph(glyph) => advance(&glyph),
            Item::Number(code) => fields::digits(code) * advance(&'0'.into()),
            Item::Name(code) => widest_name(code).unwrap_or(0),
            Item::Variable(_) | Item::Typed => 0,
        });
        widths.sum::<usize>().saturating_sub(face.gap().into())
    }

    fn keypad_lines(&mut self) -> Result<[Line; 2]> {
        let style = message::Style {
            effect: Effect::STATIC,
            hold: Some(Duration::from_secs(1)),
            ..Default::default()
        };
        // That STORED scrolls on a short display is nothing for the user to mend.
        let warnings = self.warnings.clone();
        let stored = self.line(&message::Line::literal("STORED", style))?;
        self.warnings = warnings;
        Ok([
            Line {
                effect: Effect::SCROLL,
                style: self.sign.header.style,
                face: stored.face,
                items: vec![Item::Typed],
                source: None,
            },
            stored,
        ])
    }
}
