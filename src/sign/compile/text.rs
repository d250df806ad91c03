//! Turns the parts of a line into the items of its text.

use super::plan::{Item, Line, NamedTypeface};
use super::typeface::{Glyph, Shape, Typeface, USUAL_FONT, is_users_own, load_font};
use super::{Destination, MAX_VARIABLES, Planner, fields, fields::Code, metadata::Variable, order};
use crate::sign::message::{self, Effect, Field, Part};
use crate::{Error, Result, formats::font, profile::Cells};
use led_sign_protocol::op::NO_PIN;
use led_sign_protocol::show::{Area, number};

/// Makes what follows it a line that runs from right to left.
const RIGHT_TO_LEFT_MARK: &str = "\u{200f}";

/// Items, each with its face.
pub(super) type Items = Vec<(usize, Item)>;

impl Planner<'_> {
    /// The effect of a line that names none: it scrolls so that its start comes first.
    pub(super) fn usual_effect(&mut self, line: &message::Line, area: Area) -> Result<Effect> {
        if !font::runs_right_to_left(&line.text()) {
            return Ok(Effect::SCROLL);
        }
        // A script that the font lacks is spelt out from left to right.
        for (font, parts) in runs(line) {
            let face = self.face(font, self.shape(line, area, false))?;
            let is_script = |text: &str| {
                text.chars().any(|c| {
                    font::runs_right_to_left(&c.to_string())
                        && self.plan.faces[face].face.has_script_of(c)
                })
            };
            if parts.iter().any(|part| matches!(part, Part::Text(text) if is_script(text))) {
                return Ok(Effect::SCROLL_RIGHT);
            }
        }
        Ok(Effect::SCROLL)
    }

    /// Gives a line its face and items; and its source, if those do not spell it.
    pub(super) fn add_parts(
        &mut self,
        line: &message::Line,
        shape: Shape,
        planned: &mut Line,
    ) -> Result<()> {
        let (mut runs, mut needs_source) = (
            runs(line),
            shape.is_mirrored || matches!(shape.cells, Some(Cells::GlassDigit { .. })),
        );
        planned.face = self.face(runs[0].0, shape)?;
        let area = planned.style.extras.area;
        let is_reversed = runs.len() > 1 && self.usual_effect(line, area)? == Effect::SCROLL_RIGHT;
        if is_reversed {
            runs.reverse();
        }
        let mut items = Items::new();
        for (font, parts) in runs {
            let face = self.face(font, shape)?;
            let marked =
                is_reversed.then(|| [&[Part::Text(RIGHT_TO_LEFT_MARK.into())], parts].concat());
            let arranged = self.arrange(marked.as_deref().unwrap_or(parts), face);
            needs_source |= arranged.is_some();
            for part in arranged.as_deref().unwrap_or(parts) {
                self.add(part, face, &mut items)?;
            }
        }
        needs_source |= items.iter().any(|&(face, item)| matches!(item, Item::Glyph(glyph) if self.plan.faces[face].face.is_bar(glyph)));
        set_items(planned, items, shape);
        let rows = self.sign.cells_of(area);
        planned.source = needs_source.then(|| {
            order::source(line.parts.iter().map(|part| self.pictures.as_stored(part, rows)))
        });
        Ok(())
    }

    /// The place of a font's face in the plan.
    pub(super) fn face(&mut self, name: Option<&str>, shape: Shape) -> Result<usize> {
        let (mut name, cells) =
            (name.unwrap_or(USUAL_FONT), shape.cells.unwrap_or(self.sign.cells));
        let fonts = &self.resources.profile.fonts;
        let is_builtin = |name| !is_users_own(name, fonts, self.resources.folder);
        match cells {
            Cells::Columns(..8) if name == "full" && is_builtin(name) => {
                self.warn("the font `full` needs eight rows of dots, so `normal` is used");
                name = USUAL_FONT;
            }
            Cells::Columns(..16) if name == "big" && is_builtin(name) => {
                self.warn("the font `big` needs two rows of modules, so `bold` is used");
                name = "bold";
            }
            Cells::Columns(_) => {}
            _ if name != USUAL_FONT => {
                self.warn("this display has one font, so `font` has no effect");
                name = USUAL_FONT;
            }
            _ => {}
        }
        if let Some(known) = self.find_face(name, shape) {
            return Ok(known);
        }
        let (face, locator) = match cells {
            Cells::Columns(rows) => {
                let (font, locator) = load_font(name, fonts, self.resources.folder)?;
                font.notes.iter().for_each(|note| self.warn(note));
                (Typeface::dots(font, rows)?, locator)
            }
            cells => (Typeface::fixed(cells, &self.sign.redefined), String::new()),
        };
        self.add_face(NamedTypeface { name: name.into(), shape, face, locator })
    }

    pub(super) fn find_face(&self, name: &str, shape: Shape) -> Option<usize> {
        self.plan.faces.iter().position(|face| face.name == name && face.shape == shape)
    }

    pub(super) fn add_face(&mut self, mut named: NamedTypeface) -> Result<usize> {
        const MOST: usize = 1000;
        if self.plan.faces.len() == MOST {
            return Err(Error::input(format!(
                "there are more than {MOST} fonts, icons and pictures"
            ))
            .next("use fewer"));
        }
        named.face.is_mirrored = named.shape.is_mirrored;
        self.plan.faces.push(named);
        Ok(self.plan.faces.len() - 1)
    }

    /// Gives an LCD those characters of `text` that it lacks. All its faces share them.
    pub(super) fn redefine(&mut self, text: &str) {
        let is_lcd = self.sign.cells == Cells::Characters;
        if let [first, others @ ..] = &mut self.plan.faces[..]
            && is_lcd
        {
            first.face.redefine(text);
            others
                .iter_mut()
                .for_each(|other| other.face.redefined.clone_from(&first.face.redefined));
        }
    }

    pub(super) fn glyphs(&mut self, face: usize, text: &str) -> Vec<Glyph> {
        self.redefine(text);
        let face = &mut self.plan.faces[face].face;
        face.join_blocks(face.glyphs(text, &mut self.substitutions))
    }

    fn add(&mut self, part: &Part, face: usize, items: &mut Items) -> Result<()> {
        match part {
            Part::Text(text) => self.add_text(text, face, items),
            Part::Variable(name) => items.push((face, Item::Variable(self.variable(name, face)?))),
            Part::Field(field) => self.add_field(*field, face, items),
            Part::Icon(name) => self.add_icon(name, face, items)?,
            Part::Countdown(countdown) => {
                let (countdown, numbers) = fields::encode_countdown(*countdown);
                items.push((face, Item::Countdown(countdown)));
                for (index, &code) in numbers.iter().enumerate() {
                    self.add_text(if index > 0 { ":" } else { "" }, face, items);
                    items.push((face, Item::Number(code)));
                }
            }
            Part::Font(_) | Part::Picture(_) => {}
        }
        Ok(())
    }

    fn add_field(&mut self, field: Field, face: usize, items: &mut Items) {
        if !field.is_time() && !field.is_date() && self.sign.header.sensor == NO_PIN {
            self.warn("`{temp}` and `{humidity}` show dashes, because the profile has no [dht22]");
        }
        match fields::encode(field) {
            Code::Number(code) => items.push((face, Item::Number(code))),
            Code::Decimal(whole, tenths) => {
                items.push((face, Item::Number(whole)));
                self.add_text(".", face, items);
                items.push((face, Item::Number(tenths)));
            }
            Code::Name(code) => {
                if !self.plan.names.contains_key(&(face, code)) {
                    let names = fields::names(code, &self.resources.profile.locale);
                    let table = names.into_iter().map(|name| self.name(face, name)).collect();
                    self.plan.names.insert((face, code), table);
                }
                items.push((face, Item::Name(code)));
            }
        }
    }

    pub(super) fn add_text(&mut self, text: &str, face: usize, items: &mut Items) {
        let mut glyphs = self.glyphs(face, text);
        if let Some((_, Item::Number(code))) = items.last_mut()
            && glyphs.first() == Some(&'.'.into())
            && self.plan.faces[face].face.takes_point('0'.into())
        {
            *code |= number::DOTTED;
            glyphs.remove(0);
        }
        items.extend(glyphs.into_iter().map(|glyph| (face, Item::Glyph(glyph))));
    }

    fn variable(&mut self, name: &str, face: usize) -> Result<u8> {
        if self.destination == Destination::Live {
            return Err(Error::input(format!("`{{${name}}}` works only in a stored show"))
                .next("put the value in the text, or use `push`"));
        }
        let NamedTypeface { locator, shape, .. } = &self.plan.faces[face];
        let variable = Variable {
            name: name.into(),
            font: locator.clone(),
            shape: Some(*shape).filter(|&shape| shape != Shape::default()),
        };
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
}

/// A line's parts, split where its font changes. There is at least one.
fn runs(line: &message::Line) -> Vec<(Option<&str>, &[Part])> {
    let changes = line.parts.iter().filter_map(|part| {
        if let Part::Font(name) = part { Some(Some(name.as_str())) } else { None }
    });
    let fonts = [line.style.font.as_deref()].into_iter().chain(changes);
    fonts.zip(line.parts.split(|part| matches!(part, Part::Font(_)))).collect()
}

/// Puts items into a line, in the order in which they enter the sign, and with each change of face.
pub(super) fn set_items(line: &mut Line, mut items: Items, shape: Shape) {
    if shape.is_mirrored {
        items.reverse();
        // A countdown must still come before its numbers.
        let mut first_number = None;
        for index in 0..items.len() {
            match items[index].1 {
                Item::Number(code) if fields::is_count(code) => {
                    _ = first_number.get_or_insert(index)
                }
                Item::Countdown(_) => {
                    items[first_number.take().unwrap_or(index)..=index].rotate_right(1)
                }
                _ => {}
            }
        }
    }
    let mut current = line.face;
    for (face, item) in items {
        if std::mem::replace(&mut current, face) != face {
            line.items.push(Item::Face(face as u16));
        }
        line.items.push(item);
    }
}
