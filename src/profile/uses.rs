//! The pins and addresses that a profile uses, and the check that each has one use.

use super::{Clock, LcdBus, Profile, Screen, Serial, Storage};
use crate::{Address, Error, Pin, Result};

/// The roles whose pins are inputs at least part of the time.
const INPUTS: [&str; 4] = ["[keypad] rows", "[keypad] columns", "[dht22] pin", TWO_WAY_DATA];
pub(super) const TWO_WAY_DATA: &str = "[display] data (DIO)";

impl Profile {
    /// Each I2C address in use, with the section that uses it. A 24C16 appears eight times.
    pub fn i2c_chips(&self) -> Vec<(&'static str, Address)> {
        let display = self.display.as_ref().and_then(|display| display.address());
        let mut chips = Vec::from_iter(display.map(|address| ("[display]", address)));
        if let Storage::Eeprom { part, address } = self.storage {
            chips.extend(part.i2c_addresses(address).map(|block| ("[storage]", block)));
        }
        chips.extend(self.clock.map(|_| ("[clock]", Clock::ADDRESS)));
        chips.extend(
            self.status_lcd.and_then(LcdBus::address).map(|address| ("[status_lcd]", address)),
        );
        chips.extend(self.screen.map(|_| ("[screen] touch", Screen::TOUCH_ADDRESS)));
        chips
    }

    /// Each pin in use, with its role. The lines of a bus appear once, however many chips share it.
    pub fn pins(&self) -> Vec<(&'static str, Pin)> {
        let mut pins = Vec::new();
        if self.spi_user().is_some() {
            pins.extend([("SPI data out", Pin::MOSI), ("SPI data in", Pin::MISO)]);
            pins.push(("SPI clock", Pin::SCK));
        }
        if !self.i2c_chips().is_empty() {
            pins.extend([("I2C data", Pin::SDA), ("I2C clock", Pin::SCL)]);
        }
        if let Some(chain) = self.chain().filter(|chain| !chain.is_hardware_spi()) {
            pins.extend([("[display] data", chain.data), ("[display] clock", chain.clock)]);
        }
        pins.extend(self.display.iter().flat_map(|display| display.pins()));
        if let Some(screen) = self.screen {
            pins.extend([("[screen] cs", screen.cs), ("[screen] dc", screen.dc)]);
        }
        if let Some(keypad) = self.keypad {
            pins.extend(keypad.rows.map(|pin| ("[keypad] rows", pin)));
            pins.extend(keypad.columns.map(|pin| ("[keypad] columns", pin)));
            pins.extend(keypad.feedback.map(|pin| ("[keypad] feedback", pin)));
        }
        pins.extend(self.status_lcd.iter().flat_map(LcdBus::pins).map(|pin| ("[status_lcd]", pin)));
        pins.extend(self.light.map(|light| ("[light] pin", light.pin)));
        pins.extend(self.heartbeat.map(|pin| ("[heartbeat] pin", pin)));
        pins.extend(self.dht22.map(|pin| ("[dht22] pin", pin)));
        pins
    }

    fn chain(&self) -> Option<Serial> {
        self.display.as_ref()?.chain()
    }

    /// The first section that needs the SPI unit.
    fn spi_user(&self) -> Option<&'static str> {
        let display = self.chain().is_some_and(Serial::is_hardware_spi).then_some("[display]");
        display.or(self.screen.map(|_| "[screen]"))
    }

    pub(super) fn check_clashes(&self) -> Result<()> {
        let chips = self.i2c_chips();
        if let Some((first, second, address)) = used_twice(&chips) {
            return Err(Error::input(format!("{first} and {second} both answer at {address}"))
                .next("give one of them another address, or leave one out"));
        }

        let pins = self.pins();
        if let Some((first, second, pin)) = used_twice(&pins) {
            let bus_user = match pin {
                Pin::MOSI | Pin::MISO | Pin::SCK => self.spi_user(),
                Pin::SDA | Pin::SCL => chips.first().map(|&(user, _)| user),
                _ => None,
            };
            let cause = match bus_user {
                Some(user) => format!("{second} uses {pin}, which {user} needs as {first}"),
                None if first == second => format!("{first} names {pin} twice"),
                None => format!("{first} and {second} both use {pin}"),
            };
            return Err(Error::input(cause).next(free_pins(&pins)));
        }

        let input = pins.iter().find(|(role, pin)| *pin == Pin::SS && INPUTS.contains(role));
        if let Some(((role, _), user)) = input.zip(self.spi_user()) {
            let cause = format!(
                "{role} makes D10 an input, and a low input there stops the SPI that {user} needs"
            );
            return Err(Error::input(cause).next(free_pins(&pins)));
        }
        Ok(())
    }
}

/// The first two roles that share something, and what they share.
fn used_twice<'a, T: Copy + PartialEq>(uses: &[(&'a str, T)]) -> Option<(&'a str, &'a str, T)> {
    uses.iter().enumerate().find_map(|(index, &(second, thing))| {
        let earlier = uses[..index].iter().find(|(_, other)| *other == thing);
        earlier.map(|&(first, _)| (first, second, thing))
    })
}

/// The next step after a clash.
fn free_pins(pins: &[(&str, Pin)]) -> String {
    let all = Pin::all_digital().count();
    let needed = pins.iter().filter(|(_, pin)| pin.digital().is_ok()).count();
    if needed > all {
        return format!("this needs {needed} pins and the Nano has {all}, so leave a part out");
    }
    let free = Pin::all_digital().filter(|pin| pins.iter().all(|(_, used)| used != pin));
    let names: Vec<String> = free.map(|pin| pin.to_string()).collect();
    if names.is_empty() {
        return "no pin is free, so swap it with an output".into();
    }
    format!("choose one of the free pins: {}", names.join(", "))
}
