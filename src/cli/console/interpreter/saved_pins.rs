//! MiniPirate's `x` and `y`. It keeps the pins' states at the end of the Nano's EEPROM, where a show
//! may be, so here they go into a file on the PC, as the console's own commands.

use super::{Console, command::Command, parse::Parser};
use crate::bridge::bus::pins::{self, State};
use crate::formats::{files, text};
use crate::{Bridge, Error, Pin, Result, cli::common::counted, cli::common::wiring};
use led_sign_protocol::op::PinMode;
use std::path::PathBuf;

impl Console<'_> {
    /// Follows what `command` did to any PWM, clock or servo.
    pub(super) fn note_waves(&mut self, command: &Command) {
        let mut ended = command.changed_pins();
        match command {
            Command::Restart => self.waves.clear(),
            Command::Spi(..) => ended.extend([Pin::MOSI, Pin::SCK]),
            _ => {}
        }
        self.waves.retain(|pin, _| !ended.contains(pin));
        if let Command::Pwm(pin, _) | Command::Servo(pin, _) | Command::Clock(pin, _) = *command {
            self.waves.insert(pin, command.clone());
        }
    }

    /// Whether a profile file gives `pin` a job. A snapshot of it could leave a row of LEDs lit.
    fn is_in_profile(&self, pin: Pin) -> bool {
        wiring::warning(self.profile, &[pin]).is_some()
    }

    pub(super) fn save_pins(&self, bridge: &mut Bridge) -> Result<String> {
        let mut states = pins::read_all(bridge)?;
        states.retain(|state| !self.is_in_profile(state.pin));
        let mode = |&State { pin, mode, .. }: &State| match mode {
            PinMode::Input => format!("< {pin}\n"),
            PinMode::PullUp => format!("pullup {pin}\n"),
            PinMode::Low => format!("\\ {pin}\n"),
            PinMode::High => format!("/ {pin}\n"),
        };
        let wave = |state: &State| match self.waves.get(&state.pin).filter(|_| state.is_output())? {
            Command::Pwm(pin, duty) => Some(format!("g {pin} {duty}\n")),
            Command::Servo(pin, pulse_us) => Some(format!("s {pin} {pulse_us}\n")),
            Command::Clock(pin, period_ms) => Some(format!("c {pin} {period_ms}\n")),
            _ => None,
        };
        // The modes first, since they end the waves that there is only room for four of.
        let script: String =
            states.iter().map(mode).chain(states.iter().filter_map(wave)).collect();
        let path = file(bridge);
        files::create_folder(&files::data_folder()).map_err(|error| {
            Error::input(format!("cannot keep {}: {error}", path.display()))
                .next("set LED_SIGN_DATA to a folder that you may write to")
        })?;
        files::write(&path, script.as_bytes())?;
        Ok(format!("Saved {} in {}", counted(states.len(), "pin"), path.display()))
    }

    pub(super) fn load_pins(&mut self, bridge: &mut Bridge) -> Result<String> {
        let path = file(bridge);
        if !path.exists() {
            return Err(Error::input("no pins have been saved").next("`x` saves them"));
        }
        let mut parser = Parser::new(self.settings);
        for (line, number) in text::read_detected(&path, 1 << 16)?.text.lines().zip(1..) {
            parser.read(Some(number), line).map_err(|error| error.at(path.display()))?;
        }
        let (mut commands, mut loaded) = (Vec::new(), Vec::new());
        for (place, command) in parser.finish().commands {
            let (Command::Set(pin, _)
            | Command::Pwm(pin, _)
            | Command::Servo(pin, _)
            | Command::Clock(pin, _)) = command
            else {
                let error = Error::input("this command sets no pin")
                    .next("take it out, or save again with `x`");
                return Err(error.at(place).at(path.display()));
            };
            if !self.is_in_profile(pin) {
                commands.push(command);
                loaded.extend((!loaded.contains(&pin)).then_some(pin));
            }
        }
        commands.iter().try_for_each(|command| self.execute(bridge, command, &mut |_| {}))?;
        Ok(format!("Loaded {} from {}", counted(loaded.len(), "pin"), path.display()))
    }
}

/// What was tried on the simulated bench must not reach real wires.
fn file(bridge: &mut Bridge) -> PathBuf {
    let is_simulated = bridge.link().transport().name() == "sim";
    files::data_folder().join(if is_simulated { "pins-sim.txt" } else { "pins.txt" })
}
