//! 24xx I2C EEPROMs, after Microchip's 24LC256, 24LC16B and 24LC1025 datasheets, and FRAM after
//! Fujitsu's MB85RC.

use super::{Datasheet, cells::Cells};
use crate::{Address, sim::Chip};
use serde::{Deserialize, Serialize};
use std::time::Duration;

/// What a chip with two address bytes does with one. The datasheets do not say, and makers differ.
#[derive(Clone, Copy, Debug, Default)]
pub enum HalfAddress {
    /// Nothing.
    #[default]
    Ignored,
    /// It becomes the high byte of the pointer.
    High,
    /// The same, and the low byte is cleared.
    HighAlone,
    /// It becomes the low byte.
    Low,
}

/// Any 24xx part.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Eeprom24 {
    /// The level of the WP pin. While it is high, writes are acknowledged and dropped.
    pub write_protect: bool,
    /// How long a write cycle takes. It starts as the part's longest.
    pub write_time: Duration,
    /// Where a read starts after half an address.
    #[serde(skip)]
    pub half_address: HalfAddress,
    chip: Datasheet,
    base: u8,
    cells: Cells,
    pointer: u32,
    /// The bytes written since the start: the address, then data that waits for the stop.
    received: Vec<u8>,
    write_start: u32,
}

impl Eeprom24 {
    /// An erased chip whose first block is at `address`.
    pub fn new(chip: Datasheet, address: Address) -> Self {
        Self {
            write_protect: false,
            write_time: chip.write_time,
            half_address: HalfAddress::Ignored,
            chip,
            base: address.get() & !chip.block_mask,
            cells: Cells::new(chip.size),
            pointer: 0,
            received: Vec::new(),
            write_start: 0,
        }
    }

    /// How many write cycles the chip has run, or how many bytes an FRAM has stored.
    pub fn write_cycles(&self) -> u32 {
        self.cells.write_cycles
    }

    /// Replaces the part of the pointer that is below `span`.
    fn point_within(&mut self, span: u32, low: u32) {
        self.pointer = self.pointer - self.pointer % span + low % span;
    }
}

impl Chip for Eeprom24 {
    fn name(&self) -> String {
        format!("{}@{:#04x}", self.chip.part, self.base)
    }

    fn i2c_start(&mut self, address: u8, _read: bool, now: Duration) -> bool {
        self.received.clear();
        if address & !self.chip.block_mask != self.base || self.cells.busy(now) {
            return false;
        }
        let mask = self.chip.block_mask;
        let block = u32::from(address & mask) >> mask.trailing_zeros();
        self.pointer = block * self.chip.block_size() + self.pointer % self.chip.block_size();
        true
    }

    fn i2c_write(&mut self, byte: u8, _now: Duration) -> bool {
        self.received.push(byte);
        let address_bytes = self.chip.address_bytes;
        if self.received.len() < address_bytes {
            let (byte, pointer) = (u32::from(byte), self.pointer);
            self.point_within(
                self.chip.block_size(),
                match self.half_address {
                    HalfAddress::Ignored => pointer,
                    HalfAddress::High => byte << 8 | pointer & 0xFF,
                    HalfAddress::HighAlone => byte << 8,
                    HalfAddress::Low => pointer & !0xFF | byte,
                },
            );
        } else if self.received.len() == address_bytes {
            let offset = self.received.iter().fold(0, |high, &low| high << 8 | u32::from(low));
            self.point_within(self.chip.block_size(), offset);
            self.write_start = self.pointer;
        } else if self.received.len() > address_bytes && self.chip.page == 0 {
            self.received.pop();
            if !self.write_protect {
                self.cells.bytes[self.pointer as usize] = byte;
                self.cells.write_cycles += 1;
            }
            self.point_within(self.chip.size, self.pointer + 1);
        } else if self.received.len() > address_bytes {
            self.point_within(self.chip.page, self.pointer + 1);
        }
        true
    }

    fn i2c_read(&mut self, _now: Duration) -> u8 {
        let byte = self.cells.read(self.pointer);
        let span = if self.chip.wraps_in_block { self.chip.block_size() } else { self.chip.size };
        self.point_within(span, self.pointer + 1);
        byte
    }

    fn i2c_stop(&mut self, now: Duration) {
        let data = self.received.get(self.chip.address_bytes..).unwrap_or_default();
        if !data.is_empty() && !self.write_protect {
            self.cells.write_page(self.write_start, self.chip.page, data, now + self.write_time);
        }
        self.received.clear();
    }

    fn power_cycle(&mut self, now: Duration) {
        self.cells.lose_power(now);
        self.received.clear();
        self.pointer = 0;
    }

    fn memory(&mut self) -> Option<&mut [u8]> {
        Some(&mut self.cells.bytes)
    }
}
