//! The sections for what stands beside the display: storage, clock, keypad and screen.

use super::section::{Section, pin, within};
use super::{Clock, Rotation, Screen};
use crate::chips::eeprom::{Bus, Part};
use crate::{Address, Error, Pin, Result};

/// Where the show is kept.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Storage {
    /// The Nano's own EEPROM.
    #[default]
    Internal,
    /// A 24xx on the I2C bus.
    Eeprom {
        /// The part.
        part: Part,
        /// The address of its first block.
        address: Address,
    },
}

impl Storage {
    pub(super) fn read(section: &Section) -> Result<Self> {
        let address = section.get("address", str::parse)?;
        match section.optional("chip", storage_part)? {
            Some(part) if part.bus == Bus::I2c => {
                part.check_address(address).map_err(|error| section.error_at("address", error))?;
                Ok(Self::Eeprom { part, address })
            }
            // Writing to a guessed part can destroy its contents.
            None if section.sets("address") => {
                let error = Error::input("[storage] has an address but no chip")
                    .next(r#"name the part, as in chip = "24lc256""#);
                Err(section.error_at("address", error))
            }
            _ => Ok(Self::Internal),
        }
    }
}

fn storage_part(name: &str) -> Result<Part> {
    let part: Part = name.parse()?;
    if part.bus == Bus::Spi {
        return Err(Error::input(format!("`{name}` is an SPI part, which cannot hold the show"))
            .next(r#"use a 24xx part such as "24lc256", or "internal""#));
    }
    Ok(part)
}

/// At 16 MHz the I2C unit reaches 31 kHz without its prescaler, and is specified up to 400.
pub(super) fn i2c_speed(section: &Section) -> Result<Option<u32>> {
    section.optional("speed", within(31..=400))
}

/// A 4 × 4 keypad.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Keypad {
    /// Top to bottom. One at a time is pulled low.
    pub rows: [Pin; 4],
    /// Left to right. They are read with pull-ups.
    pub columns: [Pin; 4],
    /// An LED or buzzer that marks each press.
    pub feedback: Option<Pin>,
}

impl Keypad {
    /// The keys, row by row.
    pub const LEGENDS: &str = "123A456B789C*0#D";

    pub(super) fn read(section: &Section) -> Result<Self> {
        let column = |text: &str| match pin(text)? {
            Pin::SCK => Err(Error::input("the LED on D13 defeats the pull-up that a column needs")
                .next("use D13 for a row instead")),
            pin => Ok(pin),
        };
        Ok(Self {
            rows: section.array("rows", pin)?,
            columns: section.array("columns", column)?,
            feedback: section.optional("feedback", pin)?,
        })
    }
}

pub(super) fn clock(section: &Section) -> Result<Option<Clock>> {
    let chips = [("ds1307", Some(Clock::Ds1307)), ("ds3231", Some(Clock::Ds3231)), ("none", None)];
    section.choice("chip", &chips)
}

pub(super) fn screen(section: &Section) -> Result<Screen> {
    let (cs, dc) = (section.pin("cs")?, section.pin("dc")?);
    Ok(Screen { cs, dc, rotation: section.choice("rotation", Rotation::NAMES)? })
}
