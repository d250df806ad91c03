//! The `[display]` section. All that the PC knows of a kind of display is in that kind's file: a
//! [`Kind`] for what holds for all of them, and a [`Driver`] for one as it is wired.

mod hd44780;
mod max7219;
mod max7219_digits;
mod pm6025;
mod shift_16seg;
mod shift_matrix;
mod tm1638;
mod wiring;

pub use hd44780::{Hd44780, LcdBus};
pub use max7219::{Max7219, RowLayout, Wiring};
pub use max7219_digits::Max7219Digits;
pub use pm6025::Pm6025;
pub use shift_16seg::Shift16Seg;
pub use shift_matrix::ShiftMatrix;
pub use tm1638::{Common, Controller, ThreeWire};
pub use wiring::{Level, Serial, Side, pin_number};

use super::keys::{EVERY_DISPLAY, Key};
use super::section::Section;
use crate::{Address, Error, Pin, Result, formats::parse};
use led_sign_protocol::show::{Family, Header, SerialPins, Stack};
use std::{fmt, ops::Deref, str::FromStr};
use wiring::{flag_set, shares_spi};

/// A display and its wiring.
#[derive(Clone, Debug, PartialEq, Eq)]
#[allow(missing_docs, reason = "each is described where its type is")]
pub enum Display {
    Max7219(Max7219),
    Max7219Digits(Max7219Digits),
    ShiftMatrix(ShiftMatrix),
    Shift16Seg(Shift16Seg),
    ThreeWire(ThreeWire),
    Pm6025(Pm6025),
    Hd44780(Hd44780),
}

impl Deref for Display {
    type Target = dyn Driver;

    fn deref(&self) -> &Self::Target {
        match self {
            Self::Max7219(display) => display,
            Self::Max7219Digits(display) => display,
            Self::ShiftMatrix(display) => display,
            Self::Shift16Seg(display) => display,
            Self::ThreeWire(display) => display,
            Self::Pm6025(display) => display,
            Self::Hd44780(display) => display,
        }
    }
}

/// One display as it is wired.
pub trait Driver {
    /// Its kind.
    fn kind(&self) -> Kind;

    /// Fills in its width and wiring, and its `unit` and `rows` where they are not 1. The family and
    /// the I2C address are there already.
    fn encode(&self, header: &mut Header);

    /// How its strip is divided, if it has several rows of modules.
    fn stack(&self) -> Stack {
        Stack::default()
    }

    /// How many blocks of eight columns it has across and down, if it is a matrix.
    fn modules(&self) -> Option<[usize; 2]> {
        None
    }

    /// Its main chain of shift registers, which may be on the SPI unit.
    fn chain(&self) -> Option<Serial> {
        None
    }

    /// Its pins with their roles, but for the data and clock of that chain.
    fn pins(&self) -> Vec<(&'static str, Pin)> {
        Vec::new()
    }

    /// Its I2C address.
    fn address(&self) -> Option<Address> {
        None
    }

    /// The order of its sixteen segments, where the profile sets that.
    fn segments(&self) -> Option<[u8; 16]> {
        None
    }

    /// The pins on which its own keys are read, and how many bytes they take.
    fn key_scanner(&self) -> Option<(SerialPins, u8)> {
        None
    }
}

/// What holds for every display of one kind.
#[derive(Clone, Copy, Debug)]
pub struct Kind {
    /// The value of `kind` in a profile.
    pub name: &'static str,
    /// The firmware's output stage.
    pub family: Family,
    keys: &'static [&'static [Key]],
    read: fn(&Section) -> Result<Display>,
    /// What its cells are, by a show's header.
    pub cells: fn(&Header) -> Cells,
    /// The address of each row that a line can be put on, likewise.
    pub rows: fn(&Header) -> &'static [u8],
    /// The level, 1 to 5, for messages that set none.
    pub brightness: u8,
    /// How the Nano drives it.
    pub connection: Connection,
    /// What it shows besides the messages.
    pub panel: Option<Panel>,
    pub(super) free_pins: FreePins,
}

/// How the Nano drives a display.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Connection {
    /// It sends each frame once, to a chip with a select line.
    Serial,
    /// It lights one row or digit at a time, through 74HC595.
    Multiplexed,
    /// Over I2C, at no more than 100 kHz; or on pins that stand for an I2C expander's.
    I2c,
}

/// What a display can show besides the messages.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Panel {
    /// The LEDs of an LED&KEY board.
    Leds,
    /// A PM6025's two rows of digits, and its symbols.
    Glass,
}

/// What a cell of the strip is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cells {
    /// A column of this many dots.
    Columns(u8),
    /// A seven-segment digit.
    SevenSegment {
        /// Whether it has a decimal point.
        has_point: bool,
        /// Whether segment `a` is bit 6 and `g` bit 0, as on a MAX7219.
        reversed: bool,
    },
    /// A sixteen-segment character, with the segment on each bit from the high one.
    SixteenSegment([u8; 16]),
    /// A digit in row 1 or 2 of a PM6025, and the mark after it.
    GlassDigit {
        /// Whether the marks are commas, and not points.
        has_commas: bool,
    },
    /// A character of an HD44780.
    Characters,
}

/// The default pins of other parts beside a kind of display, as TOML.
#[derive(Clone, Copy, Debug)]
pub(super) struct FreePins {
    pub keypad_rows: &'static str,
    pub feedback: &'static str,
    pub dht22: &'static str,
}

impl FreePins {
    const BESIDE_SPI: Self =
        Self { keypad_rows: r#"["D2", "D3", "D4", "D5"]"#, feedback: r#""D7""#, dht22: r#""D6""# };
}

impl Kind {
    /// Every kind. The first is the default.
    pub const ALL: [Self; 8] = [
        max7219::KIND,
        max7219_digits::KIND,
        shift_matrix::KIND,
        shift_16seg::KIND,
        tm1638::KIND,
        tm1638::PT6961,
        pm6025::KIND,
        hd44780::KIND,
    ];

    /// A kind that behaves as the one that a show was made for.
    pub fn of(header: &Header) -> Self {
        let has_its_shape =
            |kind: &Self| matches!((kind.cells)(header), Cells::Columns(_)) == (header.rows > 1);
        let kinds = Self::ALL.into_iter().filter(has_its_shape);
        kinds.min_by_key(|kind| kind.family as u8 != header.wiring.family).unwrap_or_default()
    }

    /// The keys of `[display]`, other than `kind`.
    pub(super) fn keys(self) -> Vec<Key> {
        [&self.keys.concat(), EVERY_DISPLAY].concat()
    }
}

impl Default for Kind {
    fn default() -> Self {
        Self::ALL[0]
    }
}

impl PartialEq for Kind {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
    }
}

impl FromStr for Kind {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        parse::choose("kind of display", text, &Self::ALL.map(|kind| (kind.name, kind)))
    }
}

impl fmt::Display for Kind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name)
    }
}

const KIND: Key = Key { name: "kind", value: r#""max7219""#, optional: false, about: "" };

pub(super) fn read(section: &mut Section) -> Result<Display> {
    let kind: Kind = section.optional("kind", str::parse)?.unwrap_or_default();
    let keys = [vec![KIND], kind.keys()].concat();
    refuse_key_of_another_kind(section, kind, &keys)?;
    section.complete("display", &keys)?;
    (kind.read)(section)
}

fn refuse_key_of_another_kind(section: &Section, kind: Kind, keys: &[Key]) -> Result<()> {
    let Some(name) = section.unknown_key(keys) else { return Ok(()) };
    let owns = |other: &Kind| other.keys().iter().any(|key| key.name == name);
    let owners: Vec<&str> = Kind::ALL.into_iter().filter(owns).map(|kind| kind.name).collect();
    if owners.is_empty() {
        return Ok(());
    }
    let names: Vec<&str> = keys.iter().map(|key| key.name).collect();
    let error = Error::input(format!("this is a key of {}, not of {kind}", owners.join(" and ")))
        .next(format!("remove it or change `kind`. The keys of {kind} are {}", names.join(", ")));
    Err(section.error_at(name, error))
}
