use super::Board;
use crate::bridge::bus::pins::{self, State};
use crate::{Error, Pin, Result};
use embedded_hal::digital::{self, ErrorType, InputPin, OutputPin, PinState, StatefulOutputPin};
use led_sign_protocol::op::PinMode;

/// A pin that is read.
#[derive(Debug)]
pub struct Input(Line);

/// A pin that is driven. It keeps its level after it is dropped, and after the program ends.
#[derive(Debug)]
pub struct Output(Line);

#[derive(Debug)]
struct Line {
    board: Board,
    pin: Pin,
}

impl Line {
    fn set(&self, mode: PinMode) -> Result<()> {
        pins::set(&mut self.board.bridge(), [(self.pin, mode)])
    }

    fn state(&self) -> Result<State> {
        pins::read(&mut self.board.bridge(), self.pin)
    }
}

impl Board {
    /// Makes `pin` an input that floats.
    pub fn input(&self, pin: Pin) -> Result<Input> {
        self.line(pin, PinMode::Input).map(Input)
    }

    /// Makes `pin` an input with the Nano's pull-up on.
    pub fn pull_up_input(&self, pin: Pin) -> Result<Input> {
        self.line(pin, PinMode::PullUp).map(Input)
    }

    /// Makes `pin` an output that starts at `level`.
    pub fn output(&self, pin: Pin, level: PinState) -> Result<Output> {
        self.line(pin, PinMode::driven(level.into())).map(Output)
    }

    fn line(&self, pin: Pin, mode: PinMode) -> Result<Line> {
        let line = Line { board: self.clone(), pin: pin.digital()? };
        line.set(mode).map(|()| line)
    }
}

impl ErrorType for Input {
    type Error = Error;
}

impl InputPin for Input {
    fn is_high(&mut self) -> Result<bool> {
        Ok(self.0.state()?.high)
    }

    fn is_low(&mut self) -> Result<bool> {
        Ok(!self.is_high()?)
    }
}

impl ErrorType for Output {
    type Error = Error;
}

impl OutputPin for Output {
    fn set_low(&mut self) -> Result<()> {
        self.0.set(PinMode::Low)
    }

    fn set_high(&mut self) -> Result<()> {
        self.0.set(PinMode::High)
    }
}

impl StatefulOutputPin for Output {
    fn is_set_high(&mut self) -> Result<bool> {
        Ok(self.0.state()?.mode == PinMode::High)
    }

    fn is_set_low(&mut self) -> Result<bool> {
        Ok(!self.is_set_high()?)
    }
}

impl digital::Error for Error {
    fn kind(&self) -> digital::ErrorKind {
        digital::ErrorKind::Other
    }
}
