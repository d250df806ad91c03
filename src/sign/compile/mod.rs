//! From a script to a show: decides the glyphs, effects and styles, and says what cannot be shown.

mod animation;
mod assemble;
pub mod decompile;
mod encode;
mod fields;
mod glyphs;
mod line;
mod menus;
pub mod metadata;
mod order;
mod pairs;
mod pictures;
mod plan;
mod show;
pub mod style;
mod text;
pub mod typeface;
mod usage;

pub use show::Show;

use super::{Sign, message, message::Script};
use crate::short_list::sorted_by_key;
use crate::{Error, Result, formats::font::Substitutions, profile::Profile};
use assemble::Assembly;
use plan::{Item, Line, Plan};
use std::path::Path;
use usage::Usage;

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

/// Where fonts, pictures and the names of days come from.
#[derive(Clone, Copy)]
pub struct Resources<'a> {
    /// Its fonts and its locale.
    pub profile: &'a Profile,
    /// The folder in which paths start.
    pub folder: &'a Path,
}

struct Planner<'a> {
    plan: Plan,
    sign: &'a Sign,
    resources: Resources<'a>,
    destination: Destination,
    substitutions: Substitutions,
    pictures: pictures::Library,
    /// The number of the line that is being planned.
    number: usize,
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
    let mut planner = Planner {
        plan: Plan::default(),
        sign,
        resources,
        destination,
        substitutions: Substitutions::default(),
        pictures: pictures::Library::default(),
        number: 0,
        warnings: Vec::new(),
    };
    let has_keys = sign.has_keypad() && destination != Destination::Live;
    if has_keys && resources.profile.has_menus() {
        planner.plan_menus(script)?;
    }
    let fixtures = line::fixtures(script, sign);
    for (index, message) in script.messages.iter().enumerate() {
        let is_draft =
            planner.plan.menus.as_ref().is_some_and(|menus| menus.drafts[index].is_some());
        let lines = message.lines.iter().filter(|_| !is_draft).map(|line| {
            planner.number = line.number;
            planner.line(line, &fixtures).map_err(|error| at_line(error, line.number))
        });
        let lines = lines.collect::<Result<_>>()?;
        planner.plan.messages.push(lines);
    }
    if has_keys {
        planner.plan.keypad = Some(planner.keypad_lines()?);
    }
    planner.plan.needs_time =
        script.lines().any(message::Line::needs_time) || planner.plan.menus.is_some();
    let names = planner.plan.variables.iter().map(|variable| variable.name.clone());
    let mut variables = sorted_by_key(names, String::clone);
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
        needs_time: script.lines().any(message::Line::needs_time),
        is_scheduled: script.lines().any(|line| line.style.is_scheduled()),
        has_once: script.lines().any(|line| line.style.once),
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
    fn warn(&mut self, text: impl Into<String>) {
        let text = text.into();
        match self.warnings.iter_mut().find(|(other, _)| *other == text) {
            Some((_, lines)) if lines.last() == Some(&self.number) => {}
            Some((_, lines)) => lines.push(self.number),
            None => self.warnings.push((text, vec![self.number])),
        }
    }

    /// Plans a line of the tool's own, whose faults are nothing for the user to mend.
    fn own_line(&mut self, line: &message::Line) -> Result<Line> {
        let warnings = self.warnings.clone();
        let planned = self.line(line, &[]);
        self.warnings = warnings;
        planned
    }

    fn keypad_lines(&mut self) -> Result<[Line; 2]> {
        let hold = Some(std::time::Duration::from_secs(1));
        let style =
            message::Style { effect: Some(message::Effect::STATIC), hold, ..Default::default() };
        let stored = self.own_line(&message::Line::literal("STORED", style))?;
        let blank = self.own_line(&message::Line::literal("", Default::default()))?;
        Ok([Line { items: vec![Item::Typed], ..blank }, stored])
    }
}
