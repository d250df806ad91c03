//! The TM1638 and the PT6961, which share their interface and most commands.

use super::{Kind, Side};
use crate::profile::section::{Section, within};
use crate::{Error, Pin, Result};

/// The chip, and the mode in which a PT6961 is used.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Controller {
    /// 8 grids of 10 segments.
    Tm1638,
    /// Mode 0x02: 6 grids of 12 segments.
    Pt6961Grids6,
    /// Mode 0x03: 7 grids of 11 segments.
    Pt6961Grids7,
}

impl Controller {
    /// The number of grid outputs.
    pub const fn grids(self) -> u8 {
        match self {
            Self::Tm1638 => 8,
            Self::Pt6961Grids6 => 6,
            Self::Pt6961Grids7 => 7,
        }
    }
}

/// The terminal that the LEDs of one digit share.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Common {
    /// A grid is a digit, and a bit is a segment.
    Cathode,
    /// A grid is a segment, and a bit is a digit.
    Anode,
}

/// Seven-segment digits and keys on a TM1638 or a PT6961.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ThreeWire {
    /// The chip.
    pub controller: Controller,
    /// 1 to 8. They are on the first grids or, with common anode, on the lowest bits.
    pub digits: u8,
    /// How the digits are wired.
    pub common: Common,
    /// The end that is on the first grid or, with common anode, on bit 0.
    pub first_digit: Side,
    /// STB.
    pub stb: Pin,
    /// CLK.
    pub clock: Pin,
    /// DIO.
    pub data: Pin,
}

impl ThreeWire {
    /// Whether bit 0 of each odd byte is taken to be an LED above its digit, as on LED&KEY boards.
    pub fn has_leds(&self) -> bool {
        self.controller == Controller::Tm1638 && self.common == Common::Cathode
    }

    pub(super) fn read(section: &Section, kind: Kind) -> Result<Self> {
        let modes = [("7x11", Controller::Pt6961Grids7), ("6x12", Controller::Pt6961Grids6)];
        let controller = match kind {
            Kind::Pt6961 => section.choice("mode", &modes)?,
            _ => Controller::Tm1638,
        };
        let common =
            section.choice("common", &[("cathode", Common::Cathode), ("anode", Common::Anode)])?;
        if (controller, common) == (Controller::Pt6961Grids6, Common::Anode) {
            let error = Error::input("common anode needs a grid for each of the seven segments");
            return Err(section.blame("mode", error.next(r#"set mode = "7x11""#)));
        }
        let most_digits = if common == Common::Anode { 8 } else { controller.grids() };
        Ok(Self {
            controller,
            digits: section.get("digits", within(1..=most_digits))?,
            common,
            first_digit: section.choice("first_digit", Side::NAMES)?,
            stb: section.pin("stb")?,
            clock: section.pin("clock")?,
            data: section.pin("data")?,
        })
    }
}
