//! I2C transactions of any length (NXP UM10204), and the scan.

use super::{Step, pins};
use crate::{Address, Bridge, Error, Result, bridge::link::Batch};
use led_sign_protocol::op::Op;
use std::{fmt, str::FromStr};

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
        let mut batch = Batch::new();
        self.append(&mut batch, messages);
        let mut data = bridge.run(batch)?.into_iter();
        let reads = messages.iter().filter(|message| message.is_read()).map(|message| {
            let length = message.read_length();
            let mut bytes: Vec<u8> = data.by_ref().take(length + message.surplus()).collect();
            bytes.truncate(length);
            bytes
        });
        Ok(reads.collect())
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
            self.append(&mut batch, &messages);
        }
        bridge.run(batch)
    }

    fn append(self, batch: &mut Batch, messages: &[Message]) {
        for (index, message) in messages.iter().enumerate() {
            let (address, khz) = (message.header, self.speed.khz);
            batch.push(if index == 0 && self.patient {
                Op::I2cAwait { address, khz }
            } else {
                Op::I2cStart { address, khz }
            });
            message.append_steps(batch);
        }
        if !messages.is_empty() {
            batch.push(Op::I2cStop {});
        }
    }
}

/// The addresses that answer. No chip is sent a data byte.
pub fn scan(bridge: &mut Bridge, speed: Speed) -> Result<Vec<Address>> {
    let probe = |address: Address| {
        // An empty write can corrupt some EEPROMs, and a read can hang write-only chips.
        let read = matches!(address.get(), 0x30..=0x37 | 0x50..=0x5F);
        Op::I2cProbe { address: address.get() << 1 | u8::from(read), khz: speed.khz }
    };
    let answers = bridge.run(Address::all().map(probe).collect::<Batch>())?;
    Ok(Address::all().zip(answers).filter(|&(_, ack)| ack == 1).map(|(found, _)| found).collect())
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
