use super::{Board, fill};
use crate::bridge::bus::spi::{Device, FILL};
use crate::bridge::bus::{Step, pins};
use crate::{Error, Pin, Result};
use embedded_hal::spi::{self, Mode, Operation, Phase, Polarity};
use led_sign_protocol::op::PinMode;
use std::time::Duration;

/// One chip on D11 (MOSI), D12 (MISO) and D13 (SCK). It is sent 0xFF during a read.
#[derive(Debug)]
pub struct Spi {
    board: Board,
    device: Device,
}

impl Board {
    /// The chip that is selected while `select` is low, which is made high now. Its clock is the
    /// fastest of 8 MHz, 4 MHz and so on down to 125 kHz that is not above `hertz`.
    pub fn spi(&self, select: Pin, mode: Mode, hertz: u32) -> Result<Spi> {
        let mode = 2 * u32::from(mode.polarity == Polarity::IdleHigh)
            + u32::from(mode.phase == Phase::CaptureOnSecondTransition);
        let device = Device::default().with_select(select)?.with_mode(mode)?.with_speed(hertz)?;
        pins::set(&mut self.bridge(), [(select, PinMode::High)])?;
        Ok(Spi { board: self.clone(), device })
    }
}

impl Spi {
    /// Sends and receives the low bit of each byte first.
    #[must_use]
    pub fn lsb_first(self) -> Self {
        Self { device: self.device.with_lsb_first(true), ..self }
    }
}

impl spi::ErrorType for Spi {
    type Error = Error;
}

impl spi::SpiDevice for Spi {
    fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<()> {
        let steps: Vec<Step> = operations.iter().flat_map(steps).collect();
        let mut data = self.device.transfer(&mut self.board.bridge(), &steps)?.into_iter();
        for operation in operations {
            match operation {
                Operation::Read(buffer)
                | Operation::Transfer(buffer, _)
                | Operation::TransferInPlace(buffer) => fill(buffer, &mut data),
                Operation::Write(_) | Operation::DelayNs(_) => {}
            }
        }
        Ok(())
    }
}

/// The steps that bring back exactly as many bytes as the operation's buffer holds.
fn steps(operation: &Operation<'_, u8>) -> Vec<Step> {
    match operation {
        Operation::Read(buffer) => vec![Step::Read(buffer.len())],
        Operation::Write(bytes) => vec![Step::Write(bytes.to_vec())],
        Operation::Transfer(buffer, bytes) => {
            let mut exchanged = bytes.to_vec();
            exchanged.resize(bytes.len().max(buffer.len()), FILL);
            let rest = exchanged.split_off(buffer.len());
            vec![Step::Exchange(exchanged), Step::Write(rest)]
        }
        Operation::TransferInPlace(bytes) => vec![Step::Exchange(bytes.to_vec())],
        Operation::DelayNs(nanos) => vec![Step::Wait(Duration::from_nanos((*nanos).into()))],
    }
}

impl spi::Error for Error {
    fn kind(&self) -> spi::ErrorKind {
        spi::ErrorKind::Other
    }
}
