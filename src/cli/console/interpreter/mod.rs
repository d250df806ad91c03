//! The console's language: MiniPirate's commands, and the Bus Pirate's brackets.
//!
//! A line is read and checked whole by [`Console::read`] before [`Console::run`] starts on it.

mod bracket;
mod command;
mod cursor;
mod parse;
mod run;
mod saved_pins;
#[cfg(test)]
mod tests;

pub use run::Report;

use crate::{Address, Error, Pin, Result};
use crate::{bridge::bus::i2c::Speed, bridge::bus::spi, cli::common::wiring, profile::Profile};
use command::{Bus, Command, Place, Settings};
use litemap::LiteMap;
use parse::Parser;
use std::time::Duration;

/// The list of commands.
pub const HELP: &str = include_str!("help.txt");

/// Why `W 5 50` does not do what it does on a Bus Pirate.
pub const NO_POWER: &str = "`W` writes to the selected chip here; the Nano has no power supply to switch, as a Bus Pirate has";

/// Commands that were checked, and are to run together.
#[derive(Debug)]
pub struct Line {
    commands: Vec<(Place, Command)>,
    /// What holds once they have run.
    settings: Settings,
    /// Where a write reads like the Bus Pirate's power command.
    power: Option<Place>,
}

impl Line {
    /// Whether one of its writes may have been meant to switch the power on.
    pub fn may_mean_power(&self) -> bool {
        self.power.is_some()
    }

    /// Whether there is nothing to run.
    pub fn is_empty(&self) -> bool {
        self.commands.is_empty()
    }
}

/// What the console remembers from one line to the next.
pub struct Console<'a> {
    profile: &'a Profile,
    settings: Settings,
    /// The lines so far, while a bracket is open.
    unfinished: Option<Parser>,
    /// The result of the last scan.
    found: Vec<Address>,
    selected: Option<Address>,
    /// The profile's pins that the user has been warned of.
    warned: Vec<Pin>,
    /// The commands that started the PWM, clocks and servos that run. The board cannot be asked.
    waves: LiteMap<Pin, Command>,
    /// The last time after an `@`.
    last_time: Option<Duration>,
}

impl<'a> Console<'a> {
    /// Starts on the I2C bus, with no chip selected.
    pub fn new(profile: &'a Profile, speed: Speed) -> Self {
        let settings = Settings { bus: Bus::I2c, speed, device: spi::Device::default() };
        Self {
            profile,
            settings,
            unfinished: None,
            found: Vec::new(),
            selected: None,
            warned: Vec::new(),
            waves: LiteMap::new(),
            last_time: None,
        }
    }

    /// Names the bus and the chip that the next line would reach.
    pub fn prompt(&self) -> String {
        match (&self.unfinished, self.settings.bus, self.selected) {
            (Some(_), ..) => "... ".into(),
            (_, Bus::I2c, None) => "i2c> ".into(),
            (_, Bus::I2c, Some(address)) => format!("i2c {address}> "),
            (_, Bus::Spi, _) => format!("spi {}> ", self.settings.device.select()),
        }
    }

    /// Checks a line, with its `number` if it is from a script. The board would not hold a
    /// transaction open for someone who types, so there is nothing to run until brackets close.
    pub fn read(&mut self, number: Option<usize>, text: &str) -> Result<Option<Line>> {
        let mut parser = self.unfinished.take().unwrap_or_else(|| Parser::new(self.settings));
        parser.read(number, text)?;
        if parser.open_bracket().is_some() {
            self.unfinished = Some(parser);
            return Ok(None);
        }
        let line = parser.finish();
        self.check(&line).map(|()| Some(line))
    }

    /// Drops the lines that wait for a closing bracket, and says so if there are any.
    pub fn end_input(&mut self) -> Result<()> {
        match self.unfinished.take().and_then(|parser| parser.open_bracket()) {
            Some(place) => Err(Error::input("this bracket is never closed, so nothing was sent")
                .next("end the transaction with `]`")
                .at(place)),
            None => Ok(()),
        }
    }

    /// Refuses what is sure to fail, given the profile and the lines before.
    fn check(&self, line: &Line) -> Result<()> {
        let (mut scanned, mut selected) = (false, self.selected.is_some());
        for (place, command) in &line.commands {
            let checked = match command {
                Command::Pwm(pin, _) => wiring::check_pwm(self.profile, *pin),
                Command::SelectIndex(index) if !scanned => self.listed(*index).map(drop),
                Command::Write(..) if !selected && line.power == Some(*place) => {
                    self.chip().map(drop).map_err(|error| error.next(NO_POWER))
                }
                Command::Write(..) | Command::Read(..) if !selected => self.chip().map(drop),
                _ => Ok(()),
            };
            checked.map_err(|error| error.at(place))?;
            scanned |= matches!(command, Command::Scan(_));
            selected |= scanned || matches!(command, Command::SelectIndex(_) | Command::Select(_));
        }
        Ok(())
    }

    fn listed(&self, index: usize) -> Result<Address> {
        self.found.get(index).copied().ok_or_else(|| {
            Error::input(format!("the list of chips has no number {index}"))
                .next("`i` makes the list, and `# 0x50` selects by address")
        })
    }

    fn chip(&self) -> Result<Address> {
        self.selected.ok_or_else(|| {
            Error::input("no chip is selected").next("scan with `i`, or select one as in `# 0x50`")
        })
    }
}
