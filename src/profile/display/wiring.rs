//! The words in which displays describe their wiring.

use crate::{Pin, Result, profile::section::Section};
use led_sign_protocol::{op::NO_PIN, show::SerialPins};

/// The level of a line.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Level {
    /// 0 V.
    Low,
    /// 5 V.
    High,
}

impl Level {
    pub(super) const NAMES: &[(&str, Self)] = &[("low", Self::Low), ("high", Self::High)];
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
    pub(super) const NAMES: &[(&str, Self)] = &[("left", Self::Left), ("right", Self::Right)];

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

    pub(super) fn read(section: &Section, [data, clock, latch]: [&str; 3]) -> Result<Self> {
        Ok(Self {
            data: section.pin(data)?,
            clock: section.pin(clock)?,
            latch: section.pin(latch)?,
        })
    }
}

impl From<Serial> for SerialPins {
    fn from(Serial { data, clock, latch }: Serial) -> Self {
        Self { select: latch.number(), data: data.number(), clock: clock.number() }
    }
}

/// A pin that may be absent, as the firmware is told it.
pub fn pin_number(pin: Option<Pin>) -> u8 {
    pin.map_or(NO_PIN, Pin::number)
}

/// Those of the flags that hold.
pub fn flag_set(flags: &[(u8, bool)]) -> u8 {
    flags.iter().filter(|(_, holds)| *holds).fold(0, |set, (flag, _)| set | flag)
}

/// Whether a multiplexed display has a pin that the SPI unit takes over.
pub fn shares_spi(chains: &[Serial], more: &[Pin]) -> bool {
    let pins = chains.iter().flat_map(|chain| [chain.data, chain.clock, chain.latch]);
    pins.chain(more.iter().copied()).any(|pin| (Pin::MOSI..=Pin::SCK).contains(&pin))
}
