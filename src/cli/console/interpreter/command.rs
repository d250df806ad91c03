//! What a line can ask for.

use crate::bridge::bus::i2c::{Message, Speed};
use crate::{Address, Pin, bridge::bus::Step, bridge::bus::spi::Device};
use led_sign_protocol::op::PinMode;
use std::{fmt, time::Duration};

/// Where something was typed. Both numbers count from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Place {
    /// Only a script has line numbers.
    pub line: Option<usize>,
    pub column: usize,
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(line) = self.line {
            write!(f, "line {line}, ")?;
        }
        write!(f, "column {}", self.column)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Bus {
    I2c,
    Spi,
}

/// Which bus `w`, `r` and brackets use, and how each bus is set.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Settings {
    pub bus: Bus,
    pub speed: Speed,
    pub device: Device,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Command {
    Scan(Speed),
    SelectIndex(usize),
    Select(Address),
    /// To the selected chip.
    Write(Speed, Vec<u8>),
    /// From the selected chip.
    Read(Speed, usize),
    I2c(Speed, Vec<Message>),
    /// A sniffed transaction in which a chip refused a byte, and whether its master went on.
    Refused(Speed, Vec<Message>, bool),
    Spi(Device, Vec<Step>),
    Wait(Duration),
    /// A sniffed time. It waits for as long as that is after the one before.
    At(Duration),

    /// Gives a pin each of these modes in turn.
    Set(Pin, &'static [PinMode]),
    /// Makes a pin an output, high if it was high or pulled up.
    Drive(Pin),
    Analog(Pin),
    Pwm(Pin, u8),
    /// With the pulse in microseconds.
    Servo(Pin, u16),
    /// With the milliseconds between two flips.
    Clock(Pin, u16),
    ShowPin(Pin),
    SavePins,
    LoadPins,
    ListPins,
    ListPinsBriefly,
    ReleaseAll,
    Sweep,

    Supply,
    Temperature,
    FreeRam,
    Uptime,
    Restart,
    /// Only answers with this text.
    Say(String),
    Quit,
}

impl Command {
    /// The pins that this may take from whatever the profile has on them.
    pub fn changed_pins(&self) -> Vec<Pin> {
        let pin_of = |step: &Step| if let Step::Pin(pin, _) = step { Some(*pin) } else { None };
        let pins_of = |steps: &[Step]| steps.iter().filter_map(pin_of).collect::<Vec<_>>();
        match self {
            Self::Set(pin, _)
            | Self::Drive(pin)
            | Self::Pwm(pin, _)
            | Self::Servo(pin, _)
            | Self::Clock(pin, _) => vec![*pin],
            Self::ReleaseAll | Self::Sweep => Pin::all_digital().collect(),
            Self::Spi(device, steps) => [pins_of(steps), vec![device.select()]].concat(),
            Self::I2c(_, messages) | Self::Refused(_, messages, _) => {
                messages.iter().map(|message| pins_of(&message.steps)).collect::<Vec<_>>().concat()
            }
            _ => Vec::new(),
        }
    }

    pub fn is_i2c_transaction(&self) -> bool {
        matches!(self, Self::Write(..) | Self::Read(..) | Self::I2c(..) | Self::Refused(..))
    }
}
