use super::{Board, fill};
use crate::bridge::bus::i2c::{Master, Message, Speed};
use crate::{Address, Error, ErrorKind, Result, bridge::bus::Step};
use embedded_hal::i2c::{self, NoAcknowledgeSource, Operation};

/// The I2C bus on A4 (SDA) and A5 (SCL), with 7-bit addresses. Clone it for each driver.
#[derive(Clone, Debug)]
pub struct I2c {
    board: Board,
    master: Master,
}

impl Board {
    /// The I2C bus at 10,000 to 400,000 `hertz`. Each one that is handed out keeps its own speed.
    pub fn i2c(&self, hertz: u32) -> Result<I2c> {
        // Drivers poll for an acknowledge themselves, so they must see every NACK.
        let master = Master { speed: Speed::from_hertz(hertz)?, patient: false };
        Ok(I2c { board: self.clone(), master })
    }
}

impl i2c::ErrorType for I2c {
    type Error = Error;
}

impl i2c::I2c for I2c {
    fn transaction(&mut self, address: u8, operations: &mut [Operation<'_>]) -> Result<()> {
        // Reserved addresses pass, since drivers reset their chips with the general call.
        if address > 0x7F {
            Address::new(address)?;
        }
        // Neighbours of one direction are one message, with no repeated start between them.
        let messages: Vec<Message> = operations
            .chunk_by(|a, b| is_read(a) == is_read(b))
            .map(|run| Message {
                header: address << 1 | u8::from(run.iter().all(is_read)),
                steps: run.iter().map(step).collect(),
            })
            .collect();
        let reads = self.master.transfer(&mut self.board.bridge(), &messages)?;
        let mut data = reads.into_iter().flatten();
        for operation in operations {
            if let Operation::Read(buffer) = operation {
                fill(buffer, &mut data);
            }
        }
        Ok(())
    }
}

fn is_read(operation: &Operation) -> bool {
    matches!(operation, Operation::Read(_))
}

fn step(operation: &Operation) -> Step {
    match operation {
        Operation::Read(buffer) => Step::Read(buffer.len()),
        Operation::Write(bytes) => Step::Write(bytes.to_vec()),
    }
}

impl i2c::Error for Error {
    fn kind(&self) -> i2c::ErrorKind {
        match Error::kind(self) {
            ErrorKind::AddressNack => i2c::ErrorKind::NoAcknowledge(NoAcknowledgeSource::Address),
            ErrorKind::DataNack => i2c::ErrorKind::NoAcknowledge(NoAcknowledgeSource::Data),
            ErrorKind::Bus => i2c::ErrorKind::Bus,
            _ => i2c::ErrorKind::Other,
        }
    }
}
