//! The `[display]` section: one type for each family of displays.

mod lcd;
mod max7219;
mod shift;
mod three_wire;

pub use lcd::{Hd44780, Pm6025};
pub use max7219::{Max7219, Max7219Digits, Wiring};
pub use shift::{Level, Shift16Seg, ShiftMatrix};
pub use three_wire::{Common, Controller, ThreeWire};

use super::keys::{self, Key};
use super::section::Section;
use crate::formats::parse;
use crate::{Error, Pin, Result};
use std::{fmt, str::FromStr};

/// The value of `kind`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// 8 × 8 matrices on MAX7219.
    Max7219,
    /// Seven-segment digits on MAX7219.
    Max7219Digits,
    /// A matrix on 74HC595.
    ShiftMatrix,
    /// Sixteen-segment digits on 74HC595.
    Shift16Seg,
    /// Seven-segment digits and keys on a TM1638.
    Tm1638,
    /// Seven-segment digits and keys on a PT6961.
    Pt6961,
    /// The three-row PM6025 LCD.
    Pm6025,
    /// A character LCD on an I2C backpack.
    Hd44780,
}

impl Kind {
    /// Every kind.
    pub const ALL: [Self; 8] = [
        Self::Max7219,
        Self::Max7219Digits,
        Self::ShiftMatrix,
        Self::Shift16Seg,
        Self::Tm1638,
        Self::Pt6961,
        Self::Pm6025,
        Self::Hd44780,
    ];

    /// The name in a profile.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Max7219 => "max7219",
            Self::Max7219Digits => "max7219-digits",
            Self::ShiftMatrix => "shift-matrix",
            Self::Shift16Seg => "shift-16seg",
            Self::Tm1638 => "tm1638",
            Self::Pt6961 => "pt6961",
            Self::Pm6025 => "pm6025",
            Self::Hd44780 => "hd44780",
        }
    }
}

impl FromStr for Kind {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        parse::choose("kind of display", text, &Self::ALL.map(|kind| (kind.name(), kind)))
    }
}

impl fmt::Display for Kind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

/// A display and its wiring.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Display {
    /// `max7219`.
    Max7219(Max7219),
    /// `max7219-digits`.
    Max7219Digits(Max7219Digits),
    /// `shift-matrix`.
    ShiftMatrix(ShiftMatrix),
    /// `shift-16seg`.
    Shift16Seg(Shift16Seg),
    /// `tm1638` and `pt6961`.
    ThreeWire(ThreeWire),
    /// `pm6025`.
    Pm6025(Pm6025),
    /// `hd44780`.
    Hd44780(Hd44780),
}

const KIND: Key = Key { name: "kind", value: r#""max7219""#, optional: false, about: "" };

impl Display {
    /// The value of `kind`.
    pub fn kind(&self) -> Kind {
        match self {
            Self::Max7219(_) => Kind::Max7219,
            Self::Max7219Digits(_) => Kind::Max7219Digits,
            Self::ShiftMatrix(_) => Kind::ShiftMatrix,
            Self::Shift16Seg(_) => Kind::Shift16Seg,
            Self::ThreeWire(ThreeWire { controller: Controller::Tm1638, .. }) => Kind::Tm1638,
            Self::ThreeWire(_) => Kind::Pt6961,
            Self::Pm6025(_) => Kind::Pm6025,
            Self::Hd44780(_) => Kind::Hd44780,
        }
    }

    /// The pins of the display's main chain of shift registers, if it has one.
    pub fn serial(&self) -> Option<Serial> {
        match self {
            Self::Max7219(Max7219 { serial, .. })
            | Self::Max7219Digits(Max7219Digits { serial, .. })
            | Self::ShiftMatrix(ShiftMatrix { columns: serial, .. })
            | Self::Shift16Seg(Shift16Seg { serial, .. }) => Some(*serial),
            Self::ThreeWire(_) | Self::Pm6025(_) | Self::Hd44780(_) => None,
        }
    }

    pub(super) fn read(section: &mut Section) -> Result<Self> {
        let kind = section.optional("kind", str::parse)?.unwrap_or(Kind::Max7219);
        let keys = [vec![KIND], keys::display(kind)].concat();
        refuse_key_of_another_kind(section, kind, &keys)?;
        section.complete("display", &keys)?;
        Ok(match kind {
            Kind::Max7219 => Self::Max7219(Max7219::read(section)?),
            Kind::Max7219Digits => Self::Max7219Digits(Max7219Digits::read(section)?),
            Kind::ShiftMatrix => Self::ShiftMatrix(ShiftMatrix::read(section)?),
            Kind::Shift16Seg => Self::Shift16Seg(Shift16Seg::read(section)?),
            Kind::Tm1638 | Kind::Pt6961 => Self::ThreeWire(ThreeWire::read(section, kind)?),
            Kind::Pm6025 => Self::Pm6025(Pm6025::read(section)?),
            Kind::Hd44780 => Self::Hd44780(Hd44780::read(section)?),
        })
    }
}

fn refuse_key_of_another_kind(section: &Section, kind: Kind, keys: &[Key]) -> Result<()> {
    let Some(name) = section.stranger(keys) else { return Ok(()) };
    let owns = |other: &Kind| keys::display(*other).iter().any(|key| key.name == name);
    let owners: Vec<&str> = Kind::ALL.into_iter().filter(owns).map(Kind::name).collect();
    if owners.is_empty() {
        return Ok(());
    }
    let names: Vec<&str> = keys.iter().map(|key| key.name).collect();
    let error = Error::input(format!("this is a key of {}, not of {kind}", owners.join(" and ")))
        .next(format!("remove it or change `kind`. The keys of {kind} are {}", names.join(", ")));
    Err(section.blame(name, error))
}

/// An end of the display, as the viewer sees it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    /// The viewer's left.
    Left,
    /// The viewer's right.
    Right,
}

impl Side {
    const NAMES: &[(&str, Self)] = &[("left", Self::Left), ("right", Self::Right)];

    /// Turns a place among `count` that is counted from this side into one counted from the left,
    /// and back.
    pub const fn place(self, index: usize, count: usize) -> usize {
        match self {
            Self::Left => index,
            Self::Right => count - 1 - index,
        }
    }
}

/// The three pins of a chain of shift registers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Serial {
    /// Read as `clock` rises.
    pub data: Pin,
    /// Shifts as it rises.
    pub clock: Pin,
    /// Makes what was shifted take effect as it rises: `cs` of a MAX7219, RCLK of a 74HC595.
    pub latch: Pin,
}

impl Serial {
    /// Whether the chain is on D11 and D13, where the SPI unit drives it.
    pub fn is_hardware_spi(self) -> bool {
        (self.data, self.clock) == (Pin::MOSI, Pin::SCK)
    }

    fn read(section: &Section, [data, clock, latch]: [&str; 3]) -> Result<Self> {
        Ok(Self {
            data: section.pin(data)?,
            clock: section.pin(clock)?,
            latch: section.pin(latch)?,
        })
    }
}
