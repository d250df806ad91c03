//! Chains of MAX7219.

use super::{Serial, Side};
use crate::Result;
use crate::profile::section::{Section, within};

const PINS: [&str; 3] = ["data", "clock", "cs"];

/// A row of 8 × 8 modules.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Max7219 {
    /// 1 to 32.
    pub modules: u8,
    /// How each module's LEDs are wired to its chip.
    pub wiring: Wiring,
    /// The module nearest the Nano, which keeps the last word sent.
    pub first_module: Side,
    /// DIN, CLK and LOAD.
    pub serial: Serial,
}

impl Max7219 {
    pub(super) fn read(section: &Section) -> Result<Self> {
        Ok(Self {
            modules: section.get("modules", within(1..=32))?,
            wiring: section.choice("wiring", Wiring::NAMES)?,
            first_module: section.choice("first_module", Side::NAMES)?,
            serial: Serial::read(section, PINS)?,
        })
    }
}

/// Which LED of a module each bit of the digit registers lights, as the viewer sees it.
///
/// | `digits_are_rows` | register 1 is    | bit 0 is         |
/// |-------------------|------------------|------------------|
/// | true              | the top row      | the right column |
/// | false             | the right column | the top row      |
///
/// The other two fields each turn one column of this table round.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Wiring {
    /// Each register holds a row, and not a column.
    pub digits_are_rows: bool,
    /// Bit 7, and not bit 0, is at the right or at the top.
    pub reverse_bits: bool,
    /// Register 8, and not register 1, is at the top or at the right.
    pub reverse_digits: bool,
}

impl Wiring {
    /// The names in a profile, which are those of the MD_MAX72XX library. The first eight are the
    /// eight wirings; the rest are second names.
    pub const NAMES: &[(&str, Self)] = &[
        ("fc16", Self::new(true, false, false)),
        ("generic", Self::new(false, true, false)),
        ("parola", Self::new(true, true, false)),
        ("icstation", Self::new(true, true, true)),
        ("dr0cr0rr0", Self::new(false, false, false)),
        ("dr0cr0rr1", Self::new(false, false, true)),
        ("dr0cr1rr1", Self::new(false, true, true)),
        ("dr1cr0rr1", Self::new(true, false, true)),
        ("dr1cr0rr0", Self::new(true, false, false)),
        ("dr0cr1rr0", Self::new(false, true, false)),
        ("dr1cr1rr0", Self::new(true, true, false)),
        ("dr1cr1rr1", Self::new(true, true, true)),
    ];

    const fn new(digits_are_rows: bool, reverse_bits: bool, reverse_digits: bool) -> Self {
        Self { digits_are_rows, reverse_bits, reverse_digits }
    }
}

/// A row of seven-segment modules.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Max7219Digits {
    /// 1 to 32.
    pub modules: u8,
    /// Digits on each module, 1 to 8. They are in registers 1 to `digits`.
    pub digits: u8,
    /// The end of a module that register 1 drives.
    pub first_digit: Side,
    /// The module nearest the Nano, which keeps the last word sent.
    pub first_module: Side,
    /// DIN, CLK and LOAD.
    pub serial: Serial,
}

impl Max7219Digits {
    pub(super) fn read(section: &Section) -> Result<Self> {
        Ok(Self {
            modules: section.get("modules", within(1..=32))?,
            digits: section.get("digits", within(1..=8))?,
            first_digit: section.choice("first_digit", Side::NAMES)?,
            first_module: section.choice("first_module", Side::NAMES)?,
            serial: Serial::read(section, PINS)?,
        })
    }
}
