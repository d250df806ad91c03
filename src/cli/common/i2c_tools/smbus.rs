//! SMBus transactions, made of I2C messages.

use super::{Outcome, Question};
use crate::bridge::bus::Step;
use crate::bridge::bus::i2c::{self, Master, Message, Segment, Speed};
use crate::cli::common::output::Output;
use crate::{Bridge, ErrorKind, Result};

/// Why a transaction failed. The numbers are Linux's `errno`, which i2cdump prints.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fault {
    Io = 5,
    NoAnswer = 6,
    BadBlockLength = 71,
    BadPec = 74,
}

impl Fault {
    pub fn description(self) -> &'static str {
        match self {
            Self::Io => "Input/output error",
            Self::NoAnswer => "No such device or address",
            Self::BadBlockLength => "Protocol error",
            Self::BadPec => "Bad message",
        }
    }
}

/// How a transaction went, if the link held. Each tool has its own way with a fault.
pub type Attempt<T> = Result<Result<T, Fault>>;

/// A chip, and whether its transactions end in a packet error code.
#[derive(Clone, Copy)]
pub struct Chip {
    pub address: u8,
    pub pec: bool,
}

/// How much a read takes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Length {
    Bytes(usize),
    /// As many as the chip's first byte says.
    Block,
}

pub fn write_message(address: u8, bytes: Vec<u8>) -> Segment {
    let message = Message { header: address << 1, steps: vec![Step::Write(bytes)] };
    Segment { message, is_block: false }
}

pub fn read_message(address: u8, length: Length, pec: bool) -> Segment {
    let count = if let Length::Bytes(count) = length { count } else { 0 };
    let steps = vec![Step::Read(count + usize::from(pec))];
    Segment {
        message: Message { header: address << 1 | 1, steps },
        is_block: length == Length::Block,
    }
}

/// A byte, or a word, which goes low byte first.
pub fn value_of(bytes: &[u8]) -> u16 {
    bytes.iter().rfold(0, |value, &byte| value << 8 | u16::from(byte))
}

/// The Nano in the part of a Linux I2C adapter.
pub struct Adapter<'a> {
    bridge: &'a mut Bridge,
    master: Master,
    has_warned: bool,
}

impl<'a> Adapter<'a> {
    pub fn new(bridge: &'a mut Bridge, speed: Speed) -> Self {
        Self { bridge, master: Master { speed, patient: true }, has_warned: false }
    }

    /// Which of these first bytes are acknowledged.
    pub fn probe(&mut self, headers: &[u8]) -> Attempt<Vec<bool>> {
        let answers = i2c::probe(self.bridge, self.master.speed, headers.iter().copied());
        self.judge(answers)
    }

    /// Runs one transaction, and returns the bytes of each read.
    pub fn transfer(&mut self, segments: &[Segment]) -> Attempt<Vec<Vec<u8>>> {
        let reads = self.master.transfer_blocks(self.bridge, segments);
        self.judge(reads)
    }

    /// Send Byte, or a write of a byte, a word or a block after its command.
    pub fn write(&mut self, chip: Chip, bytes: &[u8]) -> Attempt<()> {
        let code = chip.pec.then(|| pec(&[&[chip.address << 1], bytes].concat()));
        let message = write_message(chip.address, [bytes, code.as_slice()].concat());
        Ok(self.transfer(&[message])?.map(drop))
    }

    /// Receive Byte, or a read after a `command`. A block comes without its count.
    pub fn read(&mut self, chip: Chip, command: Option<u8>, length: Length) -> Attempt<Vec<u8>> {
        let write = command.map(|command| write_message(chip.address, vec![command]));
        let read = read_message(chip.address, length, chip.pec);
        let segments: Vec<Segment> = write.into_iter().chain([read]).collect();
        Ok(self.transfer(&segments)?.and_then(|reads| {
            let mut data = reads.concat();
            if chip.pec {
                let mut wire = command.map_or(Vec::new(), |byte| vec![chip.address << 1, byte]);
                wire.push(chip.address << 1 | 1);
                let sent = data.pop();
                if sent != Some(pec(&[wire, data.clone()].concat())) {
                    return Err(Fault::BadPec);
                }
            }
            Ok(data.split_off(usize::from(length == Length::Block)))
        }))
    }

    /// Asks whether to go on, and lets other commands have the port meanwhile.
    pub fn ask(&mut self, question: Question) -> Outcome {
        let mut answer = Ok(());
        self.bridge.share(|| answer = question.ask())?;
        answer
    }

    fn judge<T>(&mut self, result: Result<T>) -> Attempt<T> {
        let error = match result {
            Ok(value) => return Ok(Ok(value)),
            Err(error) => error,
        };
        Ok(Err(match error.kind() {
            ErrorKind::AddressNack => {
                // The chip is not just busy, and 256 more waits would take 8 s.
                self.master.patient = false;
                Fault::NoAnswer
            }
            ErrorKind::DataNack => Fault::Io,
            ErrorKind::Chip => Fault::BadBlockLength,
            ErrorKind::Bus => {
                // Linux names a stuck line in the kernel's log, and here there is none.
                if !std::mem::replace(&mut self.has_warned, true) {
                    Output::default().warn(&error);
                }
                Fault::Io
            }
            _ => return Err(error),
        }))
    }
}

/// The packet error code: a CRC-8 with the polynomial x^8 + x^2 + x + 1.
fn pec(bytes: &[u8]) -> u8 {
    let shift = |crc: u8, _| crc << 1 ^ if crc & 0x80 == 0 { 0 } else { 0x07 };
    bytes.iter().fold(0, |crc, byte| (0..8).fold(crc ^ byte, shift))
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_packet_error_code_has_the_check_value_of_crc_8_smbus() {
        assert_eq!(super::pec(b"123456789"), 0xF4);
    }
}
