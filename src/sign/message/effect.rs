//! The table of effects. A new masked or sliding one is a row of [`Effect::ALL`], made with
//! [`Effect::table`]; the show then carries its motion, and the firmware needs no change.

use crate::{Error, Result, formats::parse};
use led_sign_protocol::show::{Effect as Code, Motion, STENCIL_COLUMNS};
use std::{fmt, str::FromStr};
use zerocopy::IntoBytes;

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
    on_digits: Code,
    /// How it moves, unless the firmware knows that by its code.
    table: Option<&'static (Motion, &'static [Stencil])>,
}

const fn effect(name: &'static str, code: Code, on_digits: Code) -> Effect {
    Effect { name, code, on_digits, table: None }
}

impl Effect {
    /// The effect of a line that names none.
    pub const SCROLL: Self = effect("scroll", Code::Scroll, Code::Scroll);
    /// No movement.
    pub const STATIC: Self = effect("static", Code::Static, Code::Static);

    /// Every effect, in the order of the manual.
    pub const ALL: [Self; 13] = [
        Self::SCROLL,
        effect("scroll-hold", Code::ScrollHold, Code::ScrollHold),
        effect("scroll-flash", Code::ScrollFlash, Code::ScrollFlash),
        Self::STATIC,
        effect("flash", Code::Flash, Code::Flash),
        effect("open-middle", Code::OpenMiddle, Code::OpenSides),
        effect("wipe-up", Code::WipeUp, Code::Static),
        effect("wipe-down", Code::WipeDown, Code::Static),
        effect("open-sides", Code::OpenSides, Code::OpenSides),
        effect("roll-up", Code::RollUp, Code::Static),
        effect("roll-down", Code::RollDown, Code::Static),
        effect("spell", Code::Spell, Code::Spell),
        effect("unfold", Code::Unfold, Code::Spell),
    ];

    /// An effect that follows a motion, and lays a stencil over each of its first steps.
    pub const fn table(
        name: &'static str,
        table: &'static (Motion, &'static [Stencil]),
        on_digits: Code,
    ) -> Self {
        Self { name, code: Code::Table, on_digits, table: Some(table) }
    }

    /// The effect that the firmware knows by this code.
    pub fn from_code(code: u8) -> Option<Self> {
        Self::ALL.into_iter().find(|effect| effect.table.is_none() && effect.code as u8 == code)
    }

    /// The effect whose table `bytes` start with.
    pub fn from_table(bytes: &[u8]) -> Option<Self> {
        Self::ALL
            .into_iter()
            .find(|effect| effect.table_bytes().is_some_and(|table| bytes.starts_with(&table)))
    }

    /// Its table as a show holds it, if it needs one.
    pub fn table_bytes(self) -> Option<Vec<u8>> {
        let &(motion, stencils) = self.table?;
        let motion = Motion { stencils: stencils.len() as u8, ..motion };
        Some([motion.as_bytes(), stencils.as_bytes()].concat())
    }

    /// The nearest effect that a display of digits or characters can show.
    pub fn on_digits(self) -> Self {
        Self::from_code(self.on_digits as u8).unwrap_or(Self::STATIC)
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
