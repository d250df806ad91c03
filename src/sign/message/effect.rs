//! The table of effects.

use crate::{Error, Result, formats::parse};
use led_sign_protocol::show::Effect as Code;
use std::{fmt, str::FromStr};

/// How a line comes and goes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Effect {
    /// Its name in a message file.
    pub name: &'static str,
    /// What the firmware is told.
    pub code: Code,
    /// What stands in for it on a display that has no rows, or columns in a letter.
    on_digits: Code,
}

const fn effect(name: &'static str, code: Code, on_digits: Code) -> Effect {
    Effect { name, code, on_digits }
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

    /// The effect that the firmware knows by this code.
    pub fn from_code(code: u8) -> Option<Self> {
        Self::ALL.into_iter().find(|effect| effect.code as u8 == code)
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
