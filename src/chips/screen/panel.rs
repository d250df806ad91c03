//! The ILI9341, by Ilitek's datasheet, through mipidsi.

use super::{Canvas, Rotation, Screen, queue::Queue};
use crate::bridge::{bus::pins::setting, link::Batch};
use crate::{Bridge, Error, ErrorKind, Pin, Result};
use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use embedded_hal::digital::{ErrorType, OutputPin};
use led_sign_protocol::op::{Op, PinMode, SpiSettings};
use mipidsi::dcs::{InterfaceExt, SetDisplayOff, SetDisplayOn, SoftReset};
use mipidsi::interface::Interface;
use mipidsi::options::{self, ColorOrder, Orientation};
use mipidsi::{Builder, models::ILI9341Rgb565};
use std::convert::Infallible;

/// Mode 0 at 4 MHz. The controller can be read at up to 6.6.
const READING: SpiSettings = SpiSettings::new(0, false, 1);
const READ_POWER_MODE: u8 = 0x0A;
const READ_PIXEL_FORMAT: u8 = 0x0C;
/// Inversion off, idle mode off, all 320 lines scrolled by none, and the normal mode, which ends the
/// partial and the scrolling one. None of them changes a picture that is right.
const PLAIN_MODES: [(u8, &[u8]); 5] =
    [(0x20, &[]), (0x38, &[]), (0x33, &[0, 0, 0x01, 0x40, 0, 0]), (0x37, &[0, 0]), (0x13, &[])];

/// Of the power mode: the idle, partial, sleep-out and display-on bits. Real chips differ in the rest.
const MODE_BITS: u8 = 0x74;
const AWAKE_AND_ON: u8 = 0x14;
const SIXTEEN_BITS: u8 = 0x05;
const EIGHTEEN_BITS: u8 = 0x06;

/// What the controller's registers say.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum State {
    /// It shows a picture, and takes RGB565.
    Ready,
    /// It is not set up, and its memory may hold noise.
    Cold,
    /// Nothing came back, so it is set up in a way that would keep a picture.
    Silent,
}

impl State {
    fn of(registers: &[u8]) -> Self {
        let &[mode, format] = registers else { return Self::Silent };
        match (mode & 0x03, format & 0x07) {
            (0, SIXTEEN_BITS) if mode & MODE_BITS == AWAKE_AND_ON => Self::Ready,
            (0, SIXTEEN_BITS | EIGHTEEN_BITS) => Self::Cold,
            _ => Self::Silent,
        }
    }
}

/// The display of the touch screen.
#[derive(Debug)]
pub struct Panel {
    wiring: Screen,
    state: State,
    /// The modes that another sketch may have left have been ended. Not all of them can be read.
    is_plain: bool,
}

impl Panel {
    /// Asks the controller whether it is set up, and changes nothing in it.
    pub fn open(bridge: &mut Bridge, wiring: Screen) -> Result<Self> {
        // The pull-up makes an open line read as all ones, which neither register can hold.
        let mut batch = Batch::from([setting(Pin::MISO, PinMode::PullUp)]);
        for register in [READ_POWER_MODE, READ_PIXEL_FORMAT] {
            batch
                .push(Op::SpiSelect { pin: wiring.cs.number(), settings: READING.0.into() })
                .push(setting(wiring.dc, PinMode::Low))
                .push(Op::SpiWrite { data: &[register] })
                .push(setting(wiring.dc, PinMode::High))
                .push(Op::SpiRead { fill: 0, count: 1 })
                .push(Op::SpiRelease {});
        }
        let registers = bridge.run(batch.push(setting(Pin::MISO, PinMode::Input)))?;
        Ok(Self { wiring, state: State::of(&registers), is_plain: false })
    }

    /// Whether the controller failed to answer: it is absent, or D12 is not wired to it.
    pub fn is_silent(&self) -> bool {
        self.state == State::Silent
    }

    /// Makes the whole screen one colour.
    pub fn fill(&mut self, bridge: &mut Bridge, colour: Rgb565) -> Result<()> {
        self.show(bridge, Canvas::filled(super::size(self.wiring.rotation), colour))
    }

    /// Adds what was drawn on `canvas` to the picture. After power-up the rest turns black.
    pub fn show(&mut self, bridge: &mut Bridge, canvas: Canvas) -> Result<()> {
        let cold = self.state == State::Cold;
        let canvas = if cold { canvas.over(Rgb565::BLACK) } else { canvas };
        let mut queue = Queue::default();
        if cold {
            let Ok(()) = queue.write_command(SoftReset);
        }
        let mut display = Builder::new(ILI9341Rgb565, queue.clone())
            .reset_pin(Unconnected)
            .color_order(ColorOrder::Bgr)
            .orientation(self.orientation())
            .init(&mut queue)
            .map_err(|error| Error::new(ErrorKind::Other, format!("mipidsi: {error:?}")))?;
        let Ok(()) = match self.state {
            // Only the rotation is needed, which another command may have changed.
            State::Ready => {
                queue.clear();
                display.set_orientation(self.orientation())
            }
            // Hides the noise, and leaves the controller cold if the drawing is cut short.
            State::Cold => queue.write_command(SetDisplayOff),
            State::Silent => Ok(()),
        };
        for patch in canvas.patches() {
            let colours = patch.points().filter_map(|point| canvas.get(point));
            let Ok(()) = display.fill_contiguous(&patch, colours);
        }
        if cold {
            let Ok(()) = queue.write_command(SetDisplayOn);
        }
        let mut batch = queue.take(self.wiring);
        if !self.is_plain {
            // As a transaction of their own, these cross the link while the board is drawing.
            for (command, parameters) in PLAIN_MODES {
                let Ok(()) = queue.send_command(command, parameters);
            }
            queue.take(self.wiring).ops().for_each(|op| _ = batch.push(op));
        }
        bridge.run(batch)?;
        (self.state, self.is_plain) = (State::Ready, true);
        Ok(())
    }

    /// The shield's glass shows the controller's columns from right to left.
    fn orientation(&self) -> Orientation {
        Orientation::new().flip_horizontal().rotate(match self.wiring.rotation {
            Rotation::Deg0 => options::Rotation::Deg0,
            Rotation::Deg90 => options::Rotation::Deg90,
            Rotation::Deg180 => options::Rotation::Deg180,
            Rotation::Deg270 => options::Rotation::Deg270,
        })
    }
}

/// A reset pin that does nothing. Given none, mipidsi would blank the picture with a reset command.
struct Unconnected;

impl ErrorType for Unconnected {
    type Error = Infallible;
}

impl OutputPin for Unconnected {
    fn set_low(&mut self) -> Result<(), Infallible> {
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_values_that_a_controller_can_hold_count_as_its_answer() {
        for (registers, state) in [
            ([0x9C, 0x05], State::Ready),
            ([0x94, 0x55], State::Ready),
            ([0x08, 0x06], State::Cold),
            ([0x9C, 0x66], State::Cold),
            ([0xFF, 0xFF], State::Silent),
            ([0x00, 0x00], State::Silent),
        ] {
            assert_eq!(State::of(&registers), state, "{registers:02x?}");
        }
    }
}
