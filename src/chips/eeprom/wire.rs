//! The bus operations of each family, after Microchip's 24LC256 and 25LC256 datasheets.

use super::{Part, microwire::Microwire, one_wire::OneWire};
use crate::bridge::link::{Batch, Stream};
use crate::{Address, Bridge, Pin, Result, bridge::bus::spi};
use led_sign_protocol::op::Op;
use std::ops::Range;

const WRITE_STATUS: u8 = 0x01;
const WRITE: u8 = 0x02;
const READ: u8 = 0x03;
const WRITE_DISABLE: u8 = 0x04;
const READ_STATUS: u8 = 0x05;
const WRITE_ENABLE: u8 = 0x06;

const BUSY: u8 = 0x01;
/// Twice the longest write cycle of any 25xx in the table.
const SUREST_WAIT_US: u16 = 20_000;

/// Where a chip is connected.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Place {
    I2c(Address),
    Spi(Pin),
    Microwire(Microwire),
    /// Its replies are checked as they come, so it has no batches: it reads and writes by itself.
    OneWire(OneWire),
    Internal,
}

/// A part, where it is, and how fast it is clocked.
#[derive(Clone, Copy, Debug)]
pub(super) struct Wire {
    pub part: Part,
    pub place: Place,
    pub khz: u16,
    /// Whether a 25xx or 93xx is given a fixed time for a write cycle, and only then asked for its status.
    pub timed: bool,
}

impl Wire {
    /// The same place, for a chip that takes `width` address bytes. If the part does not, this is
    /// the largest chip that does, with no blocks.
    pub fn with_width(self, width: u8) -> Self {
        if width == self.part.address_bytes {
            return self;
        }
        let part =
            Part { address_bytes: width, size: 1 << (8 * width), block_bits: 0, ..self.part };
        Self { part, ..self }
    }

    /// Reads `range` at the speed of the bus.
    pub fn stream(
        self,
        bridge: &mut Bridge,
        range: Range<u32>,
        progress: &mut dyn FnMut(usize),
    ) -> Result<Vec<u8>> {
        match self.place {
            Place::Microwire(chip) => return chip.stream(self, bridge, range, progress),
            Place::OneWire(chip) => return chip.read(bridge, range, progress),
            _ => {}
        }
        let read = |offset, length| self.read(offset, length);
        bridge.stream(
            Stream { range, boundary: self.part.block_size(), read: &read, retry: true },
            progress,
        )
    }

    /// Reads `length` bytes in one transaction. Not every part reads on into its next block.
    pub fn read(self, offset: u32, length: usize) -> Batch {
        let mut batch = Batch::new();
        match self.place {
            Place::I2c(base) => {
                // With a stop in place of the repeated start, a part with one address byte would
                // take the second for data and write it.
                let address = self.address_byte(base, offset);
                batch
                    .push(Op::I2cAwait { address, khz: self.khz })
                    .push(Op::I2cWrite { data: &self.part.offset_bytes(offset) })
                    .push(Op::I2cStart { address: address | 1, khz: self.khz })
                    .i2c_read(length, false)
                    .push(Op::I2cStop {})
            }
            Place::Spi(select) => self
                .command(&mut batch, select, &self.addressed(READ, offset))
                .spi_read(0, length)
                .push(Op::SpiRelease {}),
            Place::Microwire(chip) => chip.read(self, &mut batch, offset, length),
            Place::OneWire(_) => &mut batch,
            Place::Internal => batch.eeprom_read(offset as u16, length),
        };
        batch
    }

    /// Waits for the write cycle before, then starts one for `data`, which must not cross a page.
    pub fn write(self, batch: &mut Batch, offset: u32, data: &[u8]) {
        match self.place {
            Place::I2c(base) => batch
                .push(Op::I2cAwait { address: self.address_byte(base, offset), khz: self.khz })
                .push(Op::I2cWrite { data: &[&self.part.offset_bytes(offset), data].concat() })
                .push(Op::I2cStop {}),
            Place::Spi(select) => {
                self.await_ready(batch, select);
                self.command(batch, select, &[WRITE_ENABLE]);
                self.command(batch, select, &[&self.addressed(WRITE, offset), data].concat())
                    .push(Op::SpiRelease {})
            }
            Place::Microwire(chip) => chip.write(self, batch, offset, data),
            Place::OneWire(_) => batch,
            Place::Internal => batch.push(Op::EepromWrite { address: offset as u16, data }),
        };
    }

    /// Writes one byte and waits for that. A 25xx that finds no data in it is left write-disabled.
    pub fn write_one(self, offset: u32, byte: u8) -> Batch {
        let mut batch = Batch::new();
        self.write(&mut batch, offset, &[byte]);
        self.settle(&mut batch, offset);
        if let Place::Spi(select) = self.place {
            self.command(&mut batch, select, &[WRITE_DISABLE]).push(Op::SpiRelease {});
        }
        batch
    }

    /// Waits for the end of a write cycle at `offset`.
    pub fn settle(self, batch: &mut Batch, offset: u32) {
        match self.place {
            Place::I2c(base) => batch
                .push(Op::I2cAwait { address: self.address_byte(base, offset), khz: self.khz })
                .push(Op::I2cStop {}),
            Place::Spi(select) => self.await_ready(batch, select).push(Op::SpiRelease {}),
            // Their writes wait for their own end.
            Place::Microwire(_) | Place::OneWire(_) => batch,
            // The ATmega328P reads only once a write has ended.
            Place::Internal => batch.eeprom_read(offset as u16, 1),
        };
    }

    /// Reads the status of a 25xx.
    pub fn status(self, select: Pin) -> Batch {
        let mut batch = Batch::new();
        self.command(&mut batch, select, &[READ_STATUS]).spi_read(0, 1).push(Op::SpiRelease {});
        batch
    }

    /// Reads that status with the write latch set, and clears the latch again. No cell changes.
    pub fn status_when_enabled(self, select: Pin) -> Batch {
        let mut batch = Batch::new();
        self.command(&mut batch, select, &[WRITE_ENABLE]);
        self.command(&mut batch, select, &[READ_STATUS]).spi_read(0, 1);
        self.command(&mut batch, select, &[WRITE_DISABLE]).push(Op::SpiRelease {});
        batch
    }

    /// Writes the status of a 25xx, waits for that, and leaves the write latch clear.
    pub fn write_status(self, select: Pin, status: u8) -> Batch {
        let mut batch = Batch::new();
        self.command(&mut batch, select, &[WRITE_ENABLE]);
        self.command(&mut batch, select, &[WRITE_STATUS, status]).push(Op::SpiRelease {});
        Self { timed: true, ..self }.await_ready(&mut batch, select);
        self.command(&mut batch, select, &[WRITE_DISABLE]).push(Op::SpiRelease {});
        batch
    }

    /// The SPI unit's settings for this clock.
    pub fn spi_settings(self) -> u16 {
        spi::settings_within(u32::from(self.khz) * 1000).0.into()
    }

    fn await_ready(self, batch: &mut Batch, select: Pin) -> &mut Batch {
        if self.timed {
            batch.push(Op::Delay { micros: SUREST_WAIT_US });
        }
        self.command(batch, select, &[READ_STATUS]).push(Op::SpiAwait { mask: BUSY })
    }

    fn address_byte(self, base: Address, offset: u32) -> u8 {
        self.part.i2c_address(base, offset).get() << 1
    }

    fn addressed(self, opcode: u8, offset: u32) -> Vec<u8> {
        [vec![opcode | self.part.block_select(offset)], self.part.offset_bytes(offset)].concat()
    }

    /// Ends the command before, if there is one, and starts another.
    fn command<'a>(self, batch: &'a mut Batch, select: Pin, data: &[u8]) -> &'a mut Batch {
        let settings = self.spi_settings();
        batch.push(Op::SpiSelect { pin: select.number(), settings }).push(Op::SpiWrite { data })
    }
}
