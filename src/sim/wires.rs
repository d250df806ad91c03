//! Pin levels, and the shift register that turns their edges into SPI bytes.

use crate::Pin;
use serde::{Deserialize, Serialize};

/// A set of pins. As line levels, it holds the pins that are high.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Pins(pub u32);

impl Pins {
    /// No pin.
    pub const NONE: Self = Self(0);
    /// Every pin.
    pub const ALL: Self = Self(u32::MAX);

    /// The set of these pins.
    pub fn of(pins: impl IntoIterator<Item = Pin>) -> Self {
        pins.into_iter().fold(Self::NONE, |set, pin| set.with(pin, true))
    }

    /// Whether `pin` is in the set.
    pub const fn has(self, pin: Pin) -> bool {
        self.0 >> pin.number() & 1 != 0
    }

    /// The set with `pin` put in or taken out.
    #[must_use]
    pub const fn with(self, pin: Pin, member: bool) -> Self {
        Self(self.0 & !(1 << pin.number()) | (member as u32) << pin.number())
    }
}

/// The Nano's side of its pins: the DDR and PORT registers, one bit for each Arduino pin number.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Ports {
    /// The pins that are outputs.
    pub output: Pins,
    /// The outputs that are high, and the inputs that are pulled up.
    pub high: Pins,
}

/// The pins that a chip drives.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Drive {
    /// Pulled low.
    pub low: Pins,
    /// Driven high, or pulled up by a resistor on the module.
    pub high: Pins,
}

impl Drive {
    /// Drives one pin.
    pub const fn pin(pin: Pin, high: bool) -> Self {
        Self { low: Pins::NONE.with(pin, !high), high: Pins::NONE.with(pin, high) }
    }
}

/// What an [`SpiSlave`] saw.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SpiEvent {
    /// The select line fell.
    Selected,
    /// A whole byte came in. Call [`SpiSlave::answer`] to choose the next byte out.
    Byte(u8),
    /// The select line rose, on a byte boundary or not.
    Released {
        /// False if a byte was cut short.
        whole_bytes: bool,
    },
}

/// The serial interface of a chip on the SPI pins that takes modes 0 and 3, high bit first.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct SpiSlave {
    select: Pin,
    selected: bool,
    bits: u8,
    incoming: u8,
    outgoing: Option<u8>,
    miso: Option<bool>,
}

impl SpiSlave {
    /// An interface that listens while `select` is low.
    pub fn new(select: Pin) -> Self {
        Self { select, selected: false, bits: 0, incoming: 0, outgoing: None, miso: None }
    }

    /// The pins whose edges matter.
    pub fn watches(&self) -> Pins {
        Pins::of([self.select, Pin::SCK])
    }

    /// Follows one change of the lines.
    pub fn edge(&mut self, before: Pins, after: Pins) -> Option<SpiEvent> {
        if before.has(self.select) != after.has(self.select) {
            let released = SpiEvent::Released { whole_bytes: self.bits == 0 };
            *self = Self { selected: !after.has(self.select), ..Self::new(self.select) };
            return Some(if self.selected { SpiEvent::Selected } else { released });
        }
        if !self.selected || before.has(Pin::SCK) == after.has(Pin::SCK) {
            return None;
        }
        if !after.has(Pin::SCK) {
            self.miso = self.outgoing.map(|byte| byte << self.bits & 0x80 != 0);
            return None;
        }
        // Data that changes with the clock edge misses the set-up time, so the old level counts.
        self.incoming = self.incoming << 1 | u8::from(before.has(Pin::MOSI));
        self.bits = (self.bits + 1) % 8;
        (self.bits == 0).then(|| {
            self.outgoing = None;
            SpiEvent::Byte(self.incoming)
        })
    }

    /// Sends `byte` during the next eight clocks.
    pub fn answer(&mut self, byte: u8) {
        self.outgoing = Some(byte);
    }

    /// What the interface does to MISO.
    pub fn drive(&self) -> Drive {
        self.miso.map_or_else(Drive::default, |high| Drive::pin(Pin::MISO, high))
    }
}
