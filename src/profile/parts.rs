//! The sections for what stands beside the display: storage, clock, keys, light and screen.

use super::section::{Section, pin, within};
use super::{Clock, Display, Rotation, Screen, keys};
use crate::chips::eeprom::{Bus, Part};
use crate::{Address, Error, Pin, Result, formats::parse};
use led_sign_protocol::show::{Job, Style};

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
    /// The memory that it is.
    pub fn part(self) -> Part {
        match self {
            Self::Internal => Part::INTERNAL,
            Self::Eeprom { part, .. } => part,
        }
    }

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
    /// Whether that pin also marks power-up.
    pub beeps: bool,
    /// Whether it has the menus in which messages are written.
    pub has_menus: bool,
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
        let beeps = section.get("beep", parse::yes_or_no)?;
        if beeps && !section.sets("feedback") {
            let error = Error::input("there is no pin to beep on")
                .next(r#"add one, as in feedback = "D7""#);
            return Err(section.error_at("beep", error));
        }
        Ok(Self {
            beeps,
            has_menus: section.get("menus", parse::yes_or_no)?,
            rows: section.array("rows", pin)?,
            columns: section.array("columns", column)?,
            feedback: section.optional("feedback", pin)?,
        })
    }
}

/// For each [`Job`], the key of the display's chip that does it, by its bit in the chip's read-out.
pub type KeyJobs = [Option<u8>; Job::COUNT];

pub(super) fn key_jobs(section: &Section, display: Option<&Display>) -> Result<KeyJobs> {
    let Some(Display::ThreeWire(chip)) = display else {
        return Err(Error::input("[keys] is for the keys of a tm1638 or a pt6961")
            .next("remove it; a [keypad] needs none"));
    };
    let mut jobs = KeyJobs::default();
    for (index, job) in keys::JOBS.iter().enumerate() {
        let key = |text: &str| match text.trim().trim_start_matches(['K', 'k']).parse() {
            Ok(key) if jobs.contains(&Some(key)) => {
                Err(Error::input(format!("K{key} has two jobs")).next("give it one"))
            }
            Ok(key) if chip.controller.has_key(key) => Ok(key),
            _ => Err(Error::input(format!("this chip has no key `{text}`"))
                .next("run `led-sign keys`, and press the key to see its name")),
        };
        jobs[index] = section.optional(job.name, key)?;
    }
    Ok(jobs)
}

/// A light sensor, and the percentages between which the brightness follows it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Light {
    /// An analog input.
    pub pin: Pin,
    /// In the dark.
    pub min: u8,
    /// In full light.
    pub max: u8,
}

impl Light {
    pub(super) fn read(section: &Section) -> Result<Self> {
        let analog = |text: &str| {
            let pin: Pin = text.parse()?;
            let refusal =
                || Error::input(format!("{pin} cannot measure a voltage")).next("use A0 to A7");
            pin.analog_channel().map(|_| pin).ok_or_else(refusal)
        };
        let percent = |text: &str| match text.trim().strip_suffix('%') {
            Some(number) => within(0..=100)(number.trim()),
            None => within(1..=5)(text)
                .map(|level: usize| Style::BRIGHTNESS[level - 1])
                .map_err(|error| error.next(r#"use 1 to 5, or a percentage such as "30%""#)),
        };
        let (min, max) = (section.get("min", percent)?, section.get("max", percent)?);
        if min > max {
            let error =
                Error::input(format!("{min} % in the dark is more than {max} % in daylight"))
                    .next("lower `min`, or raise `max`");
            return Err(section.error_at("min", error));
        }
        Ok(Self { pin: section.get("pin", analog)?, min, max })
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
