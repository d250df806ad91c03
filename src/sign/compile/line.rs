//! Plans one line: where it plays, how it comes and goes, and the room that it needs.

use super::plan::{Item, Line, Table};
use super::{Destination, Planner, fields, style, typeface::Shape};
use crate::profile::{Cells, Connection, Panel};
use crate::sign::message::{self, Align, Effect, Part, Script, Style};
use crate::{Error, Result, sign::Sign};
use led_sign_protocol::show::{self, Area, line as flags};
use litemap::LiteMap;
use std::time::Duration;

/// The zones whose one line stands there for good, while lines beside it take their turns. A line with
/// no zone is beside them only on a PM6025, and elsewhere clears them.
pub(super) fn fixtures<'a>(script: &'a Script, sign: &Sign) -> Vec<&'a str> {
    let mut zones = LiteMap::<Option<&str>, Vec<&message::Line>>::new();
    script.lines().for_each(|line| zones.entry(line.style.zone.as_deref()).or_default().push(line));
    zones.retain(|zone, _| zone.is_some() || sign.kind().panel == Some(Panel::Glass));
    let is_fixture = |lines: &[&message::Line]| matches!(lines, [line] if line.style.effect == Some(Effect::STATIC) && line.style.exit.is_none());
    let fixtures: Vec<&str> =
        zones.iter().filter(|(_, lines)| is_fixture(lines)).filter_map(|(zone, _)| *zone).collect();
    if fixtures.len() < zones.len() { fixtures } else { Vec::new() }
}

impl Planner<'_> {
    pub(super) fn line(&mut self, line: &message::Line, fixtures: &[&str]) -> Result<Line> {
        let area = self.area(&line.style)?;
        let mut wanted = self.possible(line.style.clone(), area);
        let is_picture = matches!(line.parts[..], [Part::Picture(_)]);
        // The ticker beside a clock should not wait for it at every pass.
        if wanted.zone.as_deref().is_some_and(|zone| fixtures.contains(&zone)) && !is_picture {
            wanted.hold.get_or_insert(Duration::from_millis(show::Style::HOLD_UNIT_MS.into()));
        }
        let usual = match is_picture {
            true => self.usual_picture_effect(line, area)?,
            false => self.usual_effect(line, area)?,
        };
        let effect = wanted.effect.unwrap_or(usual);
        let planned = self.with_effect(line, &wanted, area, effect)?;
        if effect.scrolls() {
            return Ok(planned);
        }

        let ((room, bands), width) = (self.sign.head().size_of(area), self.width(&planned, false));
        let is_fixed = !planned.has_fields();
        if width > room {
            let (what, verb) = (
                if is_picture { "picture" } else { "text" },
                if is_fixed { "scrolls" } else { "may scroll" },
            );
            let place = if area.zone == 0 { "on this display" } else { "in its zone" };
            self.warn(format!("the {what} is too wide for its effect {place}, and {verb} instead"));
            // The firmware falls back by itself, which keeps the effect for `pull`; but only to the left.
            if is_fixed && (self.destination == Destination::Live || usual == Effect::SCROLL_RIGHT)
            {
                return self.with_effect(
                    line,
                    &wanted,
                    area,
                    if usual.scrolls() { usual } else { Effect::SCROLL },
                );
            }
        }
        let has_variables = planned.items.iter().any(|item| matches!(item, Item::Variable(_)));
        let is_bounded = is_fixed || !has_variables && !self.sign.zones.is_empty();
        let columns = if is_bounded { self.width(&planned, true).min(room) } else { room };
        let (buffers, bytes) = (&mut self.plan.buffers, columns * usize::from(bands));
        (buffers.canvas, buffers.marks) =
            (buffers.canvas.max(bytes), buffers.marks.max(columns.div_ceil(8)));
        if area.zone != 0 && !is_fixed {
            buffers.resting_canvas = buffers.resting_canvas.max(bytes);
        }
        Ok(planned)
    }

    fn area(&self, style: &Style) -> Result<Area> {
        let (Some(name), zones) = (&style.zone, &self.sign.zones) else {
            return Ok(Area::default());
        };
        zones.iter().find(|zone| zone.name == *name).map(|zone| zone.area).ok_or_else(|| {
            let names: Vec<&str> = zones.iter().map(|zone| zone.name.as_str()).collect();
            Error::input(format!("the sign has no zone `{}`", crate::formats::text::excerpt(name)))
                .next(match names[..] {
                    [] => r#"name its modules under [zones] in the profile, as in clock = "1-2""#
                        .into(),
                    _ => format!("it has {}, and `all` is the whole sign", names.join(", ")),
                })
        })
    }

    /// The nearest style that the display can show.
    fn possible(&mut self, mut style: Style, area: Area) -> Style {
        let (kind, is_matrix) = (self.sign.kind(), matches!(self.sign.cells, Cells::Columns(_)));
        for slot in [&mut style.effect, &mut style.exit] {
            let Some(wanted) = *slot else { continue };
            let (effect, place) = match wanted {
                Effect::FADE if kind.connection == Connection::I2c => {
                    (Effect::STATIC, "this display")
                }
                // The whole sign has one brightness.
                Effect::FADE if area.zone != 0 => (Effect::DISSOLVE, "a zone"),
                _ => (if is_matrix { wanted } else { wanted.on_digits() }, "this display"),
            };
            if effect != wanted {
                self.warn(format!("{place} cannot do `{wanted}`, and uses `{effect}`"));
            }
            *slot = Some(effect);
        }
        for (key, is_set) in [("invert", &mut style.invert), ("cursor", &mut style.cursor)] {
            if !is_matrix && std::mem::take(is_set) {
                self.warn(format!("only a matrix has `{key}`, so it has no effect"));
            }
        }
        if kind.panel != Some(Panel::Glass) && std::mem::take(&mut style.symbols) != 0 {
            self.warn("only a PM6025 has `symbols`, so they have no effect");
        }
        if style.row.is_some_and(|row| usize::from(row) > self.sign.row_addresses().len()) {
            self.warn("this display has no such `row` for messages, and uses its usual one");
        }
        // The decimal marks are where numbers that end at the right need them.
        if matches!(self.sign.cells_of(area), Cells::GlassDigit { .. }) {
            style.align.get_or_insert(Align::Right);
        }
        style
    }

    fn with_effect(
        &mut self,
        line: &message::Line,
        wanted: &Style,
        area: Area,
        effect: Effect,
    ) -> Result<Line> {
        let mut style = style::encode(wanted, self.sign, area);
        let shape = self.shape(line, area, effect == Effect::SCROLL_RIGHT);
        if shape.is_mirrored {
            style.extras.flags |= flags::BACKWARDS;
        }
        let (rows, exit) = (self.sign.cells_of(area), wanted.exit.filter(|_| !effect.scrolls()));
        let entry = self.motion(effect.entry(wanted.cursor), effect, wanted, rows, false)?;
        let exit = exit
            .map(|exit| self.motion(exit.exit(wanted.cursor), exit, wanted, rows, true))
            .transpose()?;
        let mut planned = Line {
            effect: if entry.is_some() { show::Effect::Table } else { effect.code },
            style,
            face: 0,
            items: Vec::new(),
            entry,
            exit: exit.flatten(),
            animation: None,
            dates: style::encode_dates(&wanted.dates).map(|bytes| Table {
                part: "dates",
                bytes,
                sprite: None,
            }),
            source: None,
        };
        match &line.parts[..] {
            [Part::Picture(path)] => self.add_picture(path, wanted, area, shape, &mut planned)?,
            _ => self.add_parts(line, shape, &mut planned)?,
        }
        Ok(planned)
    }

    pub(super) fn shape(&self, line: &message::Line, area: Area, is_mirrored: bool) -> Shape {
        let mut cells = self.sign.cells_of(area);
        if let Cells::GlassDigit { has_commas } = &mut cells {
            *has_commas = line
                .parts
                .iter()
                .any(|part| matches!(part, Part::Text(text) if text.contains(',')));
        }
        Shape { cells: Some(cells).filter(|&cells| cells != self.sign.cells), is_mirrored }
    }

    /// The columns in a line, with its variables empty. Its numbers are as wide as they usually get,
    /// or as they ever can.
    fn width(&self, line: &Line, at_worst: bool) -> usize {
        let widths = line.faced_items().map(|(index, item)| {
            let face = &self.plan.faces[index].face;
            let name = |name: &Vec<_>| name.iter().map(|&glyph| face.advance(glyph)).sum();
            let figures = if at_worst { "0123456789- " } else { "0" };
            let figure =
                || figures.chars().map(|figure| face.advance(figure.into())).max().unwrap_or(0);
            let columns = match item {
                Item::Glyph(glyph) => face.advance(glyph),
                Item::Number(code) => fields::digits(code)[usize::from(at_worst)] * figure(),
                Item::Name(code) => {
                    self.plan.names[&(index, code)].iter().map(name).max().unwrap_or(0)
                }
                Item::Variable(_) | Item::Typed | Item::Countdown(_) | Item::Face(_) => 0,
            };
            (columns, face.gap())
        });
        // No gap follows the last glyph.
        let (sum, gap) = widths.fold((0, 0), |(sum, last), (columns, gap)| {
            (sum + columns, if columns > 0 { gap } else { last })
        });
        sum - usize::from(gap)
    }
}
