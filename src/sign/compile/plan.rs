//! A show with everything decided but where its parts lie.

use super::typeface::{Glyph, Shape, Typeface};
use super::{menus::MenuPlan, metadata::Variable};
use crate::sign::head::Buffers;
use led_sign_protocol::show::{Countdown, Effect, Extras, LineStyle, Source, number};
use litemap::LiteMap;

/// One code of a line's text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Item {
    Glyph(Glyph),
    Number(u8),
    Name(u8),
    Variable(u8),
    Typed,
    Countdown(Countdown),
    /// The rest is in the face at this place in [`Plan::faces`].
    Face(u16),
}

/// A table that a line refers to, and shares with any other that has the same.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Table {
    /// What its bytes go to.
    pub part: &'static str,
    pub bytes: Vec<u8>,
    /// The name of the sprite in it.
    pub sprite: Option<String>,
}

pub struct Line {
    pub effect: Effect,
    /// All but its offsets.
    pub style: LineStyle,
    /// The face that it starts in.
    pub face: usize,
    pub items: Vec<Item>,
    pub entry: Option<Table>,
    pub exit: Option<Table>,
    pub animation: Option<Table>,
    pub dates: Option<Table>,
    /// The line as it was written, if that cannot be read from `items`.
    pub source: Option<String>,
}

pub struct NamedTypeface {
    pub name: String,
    pub shape: Shape,
    pub face: Typeface,
    /// How `set` finds the font again.
    pub locator: String,
}

#[derive(Default)]
pub struct Plan {
    pub faces: Vec<NamedTypeface>,
    /// A message that is a draft has no lines.
    pub messages: Vec<Vec<Line>>,
    /// The messages that scroll the typed text, and say STORED.
    pub keypad: Option<[Line; 2]>,
    pub menus: Option<MenuPlan>,
    /// Each table of names, by face and code.
    pub names: LiteMap<(usize, u8), Vec<Vec<Glyph>>>,
    pub variables: Vec<Variable>,
    pub buffers: Buffers,
    pub needs_time: bool,
}

impl Plan {
    /// Every line, in the order in which the show holds them.
    pub fn lines(&self) -> impl Iterator<Item = &Line> + Clone {
        let inserts = self.menus.iter().flat_map(|menus| menus.inserts.iter().flatten());
        self.messages.iter().flatten().chain(self.keypad.iter().flatten()).chain(inserts)
    }
}

impl Line {
    /// Each item, with the face that it is in.
    pub fn faced_items(&self) -> impl Iterator<Item = (usize, Item)> + Clone {
        self.items.iter().scan(self.face, |face, &item| {
            if let Item::Face(next) = item {
                *face = next.into();
            }
            Some((*face, item))
        })
    }

    /// Whether the sign fills anything in.
    pub fn has_fields(&self) -> bool {
        self.items.iter().any(|item| !matches!(item, Item::Glyph(_) | Item::Face(_)))
    }

    pub fn tables(&self) -> impl Iterator<Item = &Table> {
        [&self.entry, &self.exit, &self.animation, &self.dates].into_iter().flatten()
    }

    /// Whether format 1 has no way to say it.
    pub fn needs_format_2(&self) -> bool {
        let is_new = |item: &Item| match *item {
            Item::Number(code) => {
                code & number::FAHRENHEIT != 0 && code & number::SOURCE != Source::Year as u8
            }
            Item::Countdown(_) | Item::Face(_) => true,
            _ => false,
        };
        self.style.extras != Extras::default()
            || self.tables().next().is_some()
            || self.items.iter().any(is_new)
    }
}
