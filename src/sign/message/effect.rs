//! The table of effects. A new masked or sliding one is a row of [`Effect::ALL`], made with
//! [`Effect::table`]; the show then carries its motion, and the firmware needs no change.

use crate::{Error, Result, formats::parse};
use led_sign_protocol::bytes::Bytes;
use led_sign_protocol::show::slide::{BY_TURNS, DOWN, FADING, FLYING, LEFT, RIGHT, UP};
use led_sign_protocol::show::{Axis, Effect as Code, Motion, Origin, STENCIL_COLUMNS, region};
use std::{fmt, str::FromStr};

/// One step of an effect, for each of eight columns: the dots to keep, and the dots to light.
pub type Stencil = [[u8; 2]; STENCIL_COLUMNS as usize];

/// How a line comes and goes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Effect {
    /// Its name in a message file.
    pub name: &'static str,
    /// What the firmware is told.
    pub code: Code,
    /// What stands in for it on a display that has no rows, or columns in a letter.
    on_digits: &'static str,
    /// How it uncovers a line, if it does.
    motion: Option<Motion>,
    stencils: &'static [Stencil],
}

/// One that the firmware knows by its code.
const fn resident(name: &'static str, code: Code, on_digits: &'static str) -> Effect {
    let motion = match (code as usize).checked_sub(Motion::FIRST_RESIDENT as usize) {
        Some(index) => Some(Motion::RESIDENT[index]),
        None => None,
    };
    Effect { name, code, on_digits, motion, stencils: &[] }
}

const fn wipe(axis: Axis, origin: Origin) -> Motion {
    // There are fewer rows than columns, so each takes longer.
    Motion::wipe(axis, origin, if matches!(axis, Axis::Rows) { 2 } else { 1 })
}

const fn hiding(axis: Axis, hides: u8) -> Motion {
    Motion { hides, ..wipe(axis, Origin::Start) }
}

const fn roll(axis: Axis, slides: u8) -> Motion {
    hiding(axis, 0).sliding(slides)
}

/// No edge, and this many scroll steps for each of its own.
const fn paced(pace: u8) -> Motion {
    Motion::wipe(Axis::None, Origin::Start, pace)
}

/// Slats of four columns, of which `lit` are lit, and the others keep these dots.
const fn slats(lit: std::ops::Range<usize>, keep: u8) -> Stencil {
    let (mut stencil, mut column) = ([[keep, 0]; _], 0);
    while column < stencil.len() {
        stencil[column][1] = if lit.start <= column % 4 && column % 4 < lit.end { 0xFF } else { 0 };
        column += 1;
    }
    stencil
}

const fn chessboard(first: u8) -> Stencil {
    let (even, odd) = ([first, 0], [!first, 0]);
    [even, odd, even, odd, even, odd, even, odd]
}

/// So many dots of each column, no two of which come side by side in one step.
const fn sparkles(count: usize) -> Stencil {
    const FIRST_ROWS: [usize; 8] = [0, 5, 2, 7, 4, 1, 6, 3];
    const TURNS: [usize; 7] = [0, 4, 2, 7, 5, 1, 3];
    let (mut stencil, mut dot) = ([[0; 2]; _], 0);
    while dot < 8 * count {
        stencil[dot % 8][0] |= 1 << ((FIRST_ROWS[dot % 8] + TURNS[dot / 8]) % 8);
        dot += 1;
    }
    stencil
}

#[rustfmt::skip]
const BLINDS: &[Stencil] = &[
    slats(0..1, 0), slats(0..2, 0), slats(0..3, 0), slats(0..4, 0),
    slats(1..4, 0xFF), slats(2..4, 0xFF), slats(3..4, 0xFF),
];
const DISSOLVE: &[Stencil] = &[chessboard(0x55), chessboard(0xAA)];
const SPARKLE: &[Stencil] =
    &[sparkles(1), sparkles(2), sparkles(3), sparkles(4), sparkles(5), sparkles(6), sparkles(7)];
/// How `flash` leaves, read backwards.
const BLINKS: &[Stencil] = &[slats(0..0, 0xFF), slats(0..0, 0), slats(0..0, 0xFF), slats(0..0, 0)];

impl Effect {
    /// The usual effect of text that runs from left to right.
    pub const SCROLL: Self = resident("scroll", Code::Scroll, "scroll");
    /// That of text that runs the other way.
    pub const SCROLL_RIGHT: Self = resident("scroll-right", Code::Scroll, "scroll-right");
    /// No movement.
    pub const STATIC: Self = resident("static", Code::Static, "static");
    /// The one that changes the brightness.
    pub const FADE: Self = Self::table("fade", paced(2).sliding(FADING), &[], "fade");
    /// What stands in for that in a zone.
    pub const DISSOLVE: Self = Self::table("dissolve", paced(4), DISSOLVE, "spell");
    /// The one whose table goes on with the poses of a figure.
    pub const SPRITE: Self =
        Self::table("sprite", wipe(Axis::Strip, Origin::Start), &[], "wipe-right");
    /// How many of the first in [`Effect::ALL`] every firmware knows.
    pub const BASIC: usize = 13;

    /// Every effect.
    #[rustfmt::skip]
    pub const ALL: [Self; 35] = [
        Self::SCROLL,
        resident("scroll-hold", Code::ScrollHold, "scroll-hold"),
        resident("scroll-flash", Code::ScrollFlash, "scroll-flash"),
        Self::STATIC,
        resident("flash", Code::Flash, "flash"),
        resident("open-middle", Code::OpenMiddle, "open-sides"),
        resident("wipe-up", Code::WipeUp, "static"),
        resident("wipe-down", Code::WipeDown, "static"),
        resident("open-sides", Code::OpenSides, "open-sides"),
        resident("roll-up", Code::RollUp, "static"),
        resident("roll-down", Code::RollDown, "static"),
        resident("spell", Code::Spell, "spell"),
        resident("unfold", Code::Unfold, "spell"),
        Self::SCROLL_RIGHT,
        Self::table("roll-left", roll(Axis::Strip, LEFT), &[], "roll-left"),
        Self::table("roll-right", roll(Axis::Strip, RIGHT), &[], "roll-right"),
        Self::table("roll-up-left", roll(Axis::Rows, UP | LEFT), &[], "roll-left"),
        Self::table("roll-up-right", roll(Axis::Rows, UP | RIGHT), &[], "roll-right"),
        Self::table("roll-down-left", roll(Axis::Rows, DOWN | LEFT), &[], "roll-left"),
        Self::table("roll-down-right", roll(Axis::Rows, DOWN | RIGHT), &[], "roll-right"),
        Self::table("wipe-left", wipe(Axis::Line, Origin::End), &[], "wipe-left"),
        Self::table("wipe-right", wipe(Axis::Line, Origin::Start), &[], "wipe-right"),
        Self::table("close-sides", wipe(Axis::Line, Origin::Ends), &[], "close-sides"),
        Self::table("close-middle", wipe(Axis::Rows, Origin::Ends), &[], "close-sides"),
        Self::table("blinds", paced(2), BLINDS, "wipe-right"),
        Self::DISSOLVE,
        Self::table("sparkle", paced(2), SPARKLE, "spell"),
        Self::table("mesh", roll(Axis::Rows, UP | BY_TURNS), &[], "spell"),
        Self::table("slice", wipe(Axis::Line, Origin::Start).sliding(FLYING), &[], "spell"),
        Self::FADE,
        Self::table("scan-columns", hiding(Axis::Line, region::AHEAD | region::BEHIND), &[], "scan-columns"),
        Self::table("scan-rows", hiding(Axis::Rows, region::AHEAD | region::BEHIND), &[], "scan-columns"),
        Self::table("shadow-columns", hiding(Axis::Line, region::EDGE), &[], "shadow-columns"),
        Self::table("shadow-rows", hiding(Axis::Rows, region::EDGE), &[], "shadow-columns"),
        Self::SPRITE,
    ];

    /// An effect that follows a motion, and lays a stencil over each of its first steps.
    pub const fn table(
        name: &'static str,
        motion: Motion,
        stencils: &'static [Stencil],
        on_digits: &'static str,
    ) -> Self {
        Self { name, code: Code::Table, on_digits, motion: Some(motion), stencils }
    }

    /// The effect that the firmware knows by this code.
    pub fn from_code(code: u8) -> Option<Self> {
        Self::ALL[..Self::BASIC].get(usize::from(code)).copied()
    }

    /// Whether the line runs through, and never rests.
    pub fn scrolls(self) -> bool {
        self.code == Code::Scroll
    }

    /// Whether a line can leave by it.
    pub fn is_still(self) -> bool {
        !matches!(self.code, Code::Scroll | Code::ScrollHold | Code::ScrollFlash)
    }

    /// Whether it has an edge that a cursor can mark.
    pub fn has_edge(self) -> bool {
        ["wipe-", "open-", "close-"].iter().any(|start| self.name.starts_with(start))
    }

    /// The table by which a line comes in, unless the firmware needs none.
    pub fn entry(self, has_cursor: bool) -> Option<Vec<u8>> {
        let is_needed = self.code == Code::Table || has_cursor && self.has_edge();
        self.motion.filter(|_| is_needed).map(|motion| self.bytes(motion, has_cursor))
    }

    /// The table by which a line leaves, unless it vanishes at once. The firmware runs it backwards,
    /// so a wipe or a roll, which keeps its direction, has the table of its opposite.
    pub fn exit(self, has_cursor: bool) -> Option<Vec<u8>> {
        if self.code == Code::Flash {
            return Self { stencils: BLINKS, ..self }.bytes(paced(7), false).into();
        }
        let mut motion = self.motion?;
        if self.name.starts_with("wipe-") || self.name.starts_with("roll-") {
            motion.origin ^= Origin::Start as u8 ^ Origin::End as u8;
            for pair in [LEFT | RIGHT, UP | DOWN] {
                motion.slides ^= if motion.slides & pair != 0 { pair } else { 0 };
            }
        }
        Some(self.bytes(motion, has_cursor))
    }

    fn bytes(self, motion: Motion, has_cursor: bool) -> Vec<u8> {
        let cursor = if has_cursor && self.has_edge() { region::CURSOR } else { 0 };
        let motion =
            Motion { stencils: self.stencils.len() as u8, hides: motion.hides | cursor, ..motion };
        [motion.as_bytes(), bytemuck::cast_slice(self.stencils)].concat()
    }

    /// The nearest effect that a display of digits or characters can show.
    pub fn on_digits(self) -> Self {
        Self::ALL.into_iter().find(|effect| effect.name == self.on_digits).unwrap_or(Self::STATIC)
    }

    /// The nearest of the [`Effect::BASIC`] ones.
    pub fn basic(self) -> Self {
        let nearest = [self, self.on_digits()]
            .into_iter()
            .find_map(|effect| Self::from_code(effect.code as u8));
        nearest.unwrap_or(Self::STATIC)
    }
}

impl FromStr for Effect {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let name = text.trim().replace(['_', ' ', '–'], "-");
        parse::choose("effect", &name, &Self::ALL.map(|effect| (effect.name, effect)))
    }
}

impl fmt::Display for Effect {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name)
    }
}
