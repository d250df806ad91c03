//! An I2C chip whose first written byte chooses a register.

use crate::bridge::bus::i2c::{Master, Message, Speed};
use crate::{Address, Bridge, Result};

/// Where the chip is, and how fast the bus may run.
#[derive(Clone, Copy, Debug)]
pub struct Registers {
    pub address: Address,
    pub speed: Speed,
}

impl Registers {
    /// Reads from `first` on, in one transaction.
    pub fn read<const N: usize>(self, bridge: &mut Bridge, first: u8) -> Result<[u8; N]> {
        let messages = [Message::write(self.address, [first]), Message::read(self.address, N)];
        let mut bytes = [0; N];
        // The link refuses a reply of any other length.
        bytes.copy_from_slice(&self.master().transfer(bridge, &messages)?.concat());
        Ok(bytes)
    }

    pub fn write(self, bridge: &mut Bridge, register: u8, value: u8) -> Result<()> {
        self.master().transfer(bridge, &[Message::write(self.address, [register, value])]).map(drop)
    }

    fn master(self) -> Master {
        Master { speed: self.speed, patient: false }
    }
}
