//! I2C transactions of any length (NXP UM10204), and the scan.

use super::{Step, pins};
use crate::{Address, Bridge, Error, ErrorKind, Result, bridge::link::Batch};
use led_sign_protocol::op::Op;
use std::{borrow::Cow, fmt, str::FromStr};

/// An I2C clock from 10 to 400 kHz.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Speed {
    khz: u16,
}

impl Speed {
    /// 100 kHz, which every chip follows.
    pub const STANDARD: Self = Self { khz: 100 };

    /// Checks a clock, and rounds it down to whole kHz.
    pub fn from_hertz(hertz: u32) -> Result<Self> {
        if !(10_000..=400_000).contains(&hertz) {
            let cause = format!("I2C cannot run at {} kHz", f64::from(hertz) / 1e3);
            return Err(Error::input(cause).next("use 10 to 400 kHz"));
        }
        Ok(Self { khz: (hertz / 1000) as u16 })
    }

    /// The clock in kHz.
    pub const fn khz(self) -> u16 {
        self.khz
    }
}

impl FromStr for Speed {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        Self::from_hertz(super::hertz(text)?)
    }
}

impl fmt::Display for Speed {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} kHz", self.khz)
    }
}

/// The part of a transaction from one start to the next start or the stop.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Message {
    /// The first byte on the wire: the address, then the read bit.
    pub header: u8,
    /// What follows it. The read bit says whether these may be reads or writes.
    pub steps: Vec<Step>,
}

impl Message {
    /// Sends `bytes` to a chip.
    pub fn write(address: Address, bytes: impl Into<Vec<u8>>) -> Self {
        Self { header: address.get() << 1, steps: vec![Step::Write(bytes.into())] }
    }

    /// Receives `count` bytes from a chip.
    pub fn read(address: Address, count: usize) -> Self {
        Self { header: address.get() << 1 | 1, steps: vec![Step::Read(count)] }
    }

    /// The 7-bit address, which may be a reserved one such as the general call.
    pub const fn address(&self) -> u8 {
        self.header >> 1
    }

    /// Whether the chip is asked to send.
    pub const fn is_read(&self) -> bool {
        self.header & 1 == 1
    }

    fn read_length(&self) -> usize {
        self.steps.iter().map(|step| if let Step::Read(count) = step { *count } else { 0 }).sum()
    }

    /// A chip that was asked to send holds SDA until it has sent a byte, wanted or not.
    fn surplus(&self) -> usize {
        usize::from(self.is_read() && self.read_length() == 0)
    }

    fn append_steps(&self, batch: &mut Batch) {
        let mut unread = self.read_length();
        for step in &self.steps {
            match step {
                Step::Write(data) | Step::Exchange(data) => _ = batch.push(Op::I2cWrite { data }),
                Step::Read(count) => {
                    unread -= count;
                    batch.i2c_read(*count, unread > 0);
                }
                Step::Wait(time) => super::wait(batch, *time),
                Step::Pin(pin, mode) => _ = batch.push(pins::setting(*pin, *mode)),
            }
        }
        batch.i2c_read(self.surplus(), false);
    }
}

/// The most bytes in an SMBus block.
pub const LONGEST_BLOCK: usize = 32;

/// A message of a transaction that may hold SMBus block reads.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Segment {
    /// The message.
    pub message: Message,
    /// Whether a count and that many bytes are read before the message's own steps.
    pub is_block: bool,
}

/// How the Nano drives the bus.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Master {
    /// The clock.
    pub speed: Speed,
    /// Whether the first address of a transaction is tried again for 30 ms, which outlasts an
    /// EEPROM's write.
    pub patient: bool,
}

impl Master {
    /// Runs `messages` as one transaction, and returns the bytes of each one that reads.
    pub fn transfer(self, bridge: &mut Bridge, messages: &[Message]) -> Result<Vec<Vec<u8>>> {
        self.run(bridge, messages.iter().map(|message| (message, false)))
    }

    /// As `transfer`, where the chip may give a read's length. Such a read starts with that count,
    /// and one that is not 1 to 32 is an error of the kind `Chip`.
    pub fn transfer_blocks(
        self,
        bridge: &mut Bridge,
        segments: &[Segment],
    ) -> Result<Vec<Vec<u8>>> {
        self.run(bridge, segments.iter().map(|segment| (&segment.message, segment.is_block)))
    }

    fn run<'a>(
        self,
        bridge: &mut Bridge,
        messages: impl Iterator<Item = (&'a Message, bool)>,
    ) -> Result<Vec<Vec<u8>>> {
        let (mut batch, mut data, mut lengths) = (Batch::new(), Vec::new(), Vec::new());
        for (index, (message, is_block)) in messages.enumerate() {
            batch.push(self.start(index, message));
            let mut message = Cow::Borrowed(message);
            if is_block {
                // The board holds the transaction open while the count comes to the PC.
                batch.i2c_read(1, true);
                data.extend(bridge.run(std::mem::replace(&mut batch, Batch::new()))?);
                let count = data.last().copied().map_or(0, usize::from);
                if !(1..=LONGEST_BLOCK).contains(&count) {
                    // The count was acknowledged, so the chip lets go only after one more byte.
                    bridge.run([Op::I2cRead { more: 0, count: 1 }, Op::I2cStop {}])?;
                    let cause = format!("the chip announced a block of {count} bytes");
                    return Err(Error::new(ErrorKind::Chip, cause));
                }
                message.to_mut().steps.insert(0, Step::Read(count));
            }
            message.append_steps(&mut batch);
            if message.is_read() {
                lengths.push((usize::from(is_block) + message.read_length(), message.surplus()));
            }
        }
        if !batch.is_empty() {
            batch.push(Op::I2cStop {});
        }
        data.extend(bridge.run(batch)?);
        let mut data = data.into_iter();
        let read = |(length, surplus)| {
            let mut bytes: Vec<u8> = data.by_ref().take(length + surplus).collect();
            bytes.truncate(length);
            bytes
        };
        Ok(lengths.into_iter().map(read).collect())
    }

    /// Reads each register in a transaction of its own, which suits a chip whose register pointer
    /// does not advance by itself.
    pub fn read_each(
        self,
        bridge: &mut Bridge,
        address: Address,
        registers: impl Iterator<Item = u8>,
    ) -> Result<Vec<u8>> {
        let mut batch = Batch::new();
        for register in registers {
            let messages = [Message::write(address, [register]), Message::read(address, 1)];
            for (index, message) in messages.iter().enumerate() {
                batch.push(self.start(index, message));
                message.append_steps(&mut batch);
            }
            batch.push(Op::I2cStop {});
        }
        bridge.run(batch)
    }

    /// The start of the message that has this `index` in its transaction.
    fn start(self, index: usize, message: &Message) -> Op<'static> {
        let (address, khz) = (message.header, self.speed.khz);
        if index == 0 && self.patient {
            Op::I2cAwait { address, khz }
        } else {
            Op::I2cStart { address, khz }
        }
    }
}

/// The addresses that answer. No chip is sent a data byte.
pub fn scan(bridge: &mut Bridge, speed: Speed) -> Result<Vec<Address>> {
    let header = |at: Address| at.get() << 1 | u8::from(is_probed_by_reading(at.get()));
    let answers = probe(bridge, speed, Address::all().map(header))?;
    Ok(Address::all().zip(answers).filter_map(|(found, ack)| ack.then_some(found)).collect())
}

/// An empty write can corrupt some EEPROMs, and a read can hang write-only chips.
pub const fn is_probed_by_reading(address: u8) -> bool {
    matches!(address, 0x30..=0x37 | 0x50..=0x5F)
}

/// Whether each of these first bytes is acknowledged, in an empty write or a read of one byte.
pub fn probe(
    bridge: &mut Bridge,
    speed: Speed,
    headers: impl Iterator<Item = u8>,
) -> Result<Vec<bool>> {
    let batch: Batch = headers.map(|address| Op::I2cProbe { address, khz: speed.khz }).collect();
    Ok(bridge.run(batch)?.into_iter().map(|ack| ack == 1).collect())
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::time::Duration;

    fn assert_ops(steps: Vec<Step>, expected: &[Op]) {
        let mut batch = Batch::new();
        Message { header: 0xA1, steps }.append_steps(&mut batch);
        assert_eq!(batch.ops().collect::<Vec<_>>(), expected);
    }

    #[test]
    fn only_the_last_byte_of_a_message_is_not_acknowledged() {
        let wait = Step::Wait(Duration::from_micros(5));
        assert_ops(
            vec![Step::Read(2), wait, Step::Read(1), Step::Read(0)],
            &[
                Op::I2cRead { more: 1, count: 2 },
                Op::Delay { micros: 5 },
                Op::I2cRead { more: 0, count: 1 },
            ],
        );
    }

    #[test]
    fn a_read_of_nothing_still_makes_the_chip_let_go() {
        assert_ops(vec![], &[Op::I2cRead { more: 0, count: 1 }]);
    }
}
