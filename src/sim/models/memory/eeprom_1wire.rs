//! The 1-Wire EEPROMs DS2431 and DS2433, by Maxim's datasheets.

use super::cells::Cells;
use crate::Pin;
use crate::sim::models::peripherals::{OneWireEvent, OneWirePort};
use crate::sim::{Chip, Drive, Pins};
use serde::{Deserialize, Serialize};
use std::time::Duration;

/// In the status byte: the scratchpad is not whole, and it has been copied.
const PARTIAL: u8 = 0x20;
const COPIED: u8 = 0x80;
/// Where a DS2431 has a protection byte for each 32 bytes, and two values of those.
const PROTECTION: usize = 0x80;
const LOCKED: u8 = 0x55;
const CLEAR_ONLY: u8 = 0xAA;

/// A DS2431 or DS2433.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct OneWireEeprom {
    /// Its interface.
    pub port: OneWirePort,
    /// In how many of the next writes to the scratchpad noise flips a bit.
    pub garbled_writes: u32,
    is_ds2431: bool,
    cells: Cells,
    scratchpad: Vec<u8>,
    target: u16,
    status: u8,
}

impl OneWireEeprom {
    /// An erased DS2431: 128 bytes, and then 16 of registers.
    pub fn ds2431(pin: Pin, serial: u64) -> Self {
        Self::new(OneWirePort::new(pin, 0x2D, serial), 144, 8)
    }

    /// An erased DS2433.
    pub fn ds2433(pin: Pin, serial: u64) -> Self {
        Self::new(OneWirePort::new(pin, 0x23, serial), 512, 32)
    }

    fn new(port: OneWirePort, size: u32, row: usize) -> Self {
        let (cells, scratchpad) = (Cells::new(size), vec![0xFF; row]);
        Self {
            port,
            garbled_writes: 0,
            is_ds2431: row == 8,
            cells,
            scratchpad,
            target: 0,
            status: PARTIAL,
        }
    }

    /// Locks every page of a DS2431 for good.
    pub fn lock(&mut self) {
        if self.is_ds2431 {
            self.cells.bytes[PROTECTION..][..4].fill(LOCKED);
        }
    }

    fn address(&self, low: u8, high: u8) -> u16 {
        u16::from_le_bytes([low, if self.is_ds2431 { high } else { high & 1 }])
    }

    /// The place in the scratchpad of its first byte, and of its last.
    fn filled(&self) -> (usize, usize) {
        let row = self.scratchpad.len();
        (usize::from(self.target) % row, usize::from(self.status) % row)
    }

    fn obey(&mut self, now: Duration) {
        let received = self.port.received.clone();
        match received[..] {
            [0xF0, low, high] => {
                let from = usize::from(self.address(low, high));
                self.port.send(self.cells.bytes.get(from..).unwrap_or_default());
            }
            [0x0F, low, high] => (self.target, self.status) = (self.address(low, high), PARTIAL),
            [0x0F, _, _, .., byte] => self.fill(&received, byte),
            [0xAA] => {
                let ([low, high], (first, last)) = (self.target.to_le_bytes(), self.filled());
                let data = self.scratchpad.get(first..=last).unwrap_or_default();
                let answer = [&[low, high, self.status], data].concat();
                self.port.send(&answer);
                if self.is_ds2431 {
                    self.port.send(&crc16(&[&received[..], &answer].concat()));
                }
            }
            [0x55, low, high, status]
                if [low, high] == self.target.to_le_bytes() && status == self.status =>
            {
                self.copy(now);
            }
            _ => {}
        }
    }

    fn fill(&mut self, received: &[u8], mut byte: u8) {
        let (index, row) = (received.len() - 4, self.scratchpad.len());
        let (place, address) = (self.filled().0 + index, usize::from(self.target) + index);
        if place >= row {
            return;
        }
        if index == 0 && self.garbled_writes > 0 {
            (byte, self.garbled_writes) = (byte ^ 0x10, self.garbled_writes - 1);
        }
        let is_guarded = self.is_ds2431 && address < PROTECTION;
        self.scratchpad[place] =
            match is_guarded.then(|| self.cells.bytes[PROTECTION + address / 32]) {
                Some(LOCKED) => self.cells.bytes[address],
                Some(CLEAR_ONLY) => self.cells.bytes[address] & byte,
                _ => byte,
            };
        self.status = place as u8 | if self.is_ds2431 && place + 1 < row { PARTIAL } else { 0 };
        if place + 1 == row {
            self.port.send(&crc16(received));
        }
    }

    fn copy(&mut self, now: Duration) {
        let (first, last) = self.filled();
        let is_outside = usize::from(self.target) >= self.cells.bytes.len();
        if self.status & PARTIAL != 0 || is_outside || self.is_ds2431 && first != 0 {
            return;
        }
        let until = now + Duration::from_millis(if self.is_ds2431 { 10 } else { 5 });
        let row = self.scratchpad.len() as u32;
        self.cells.write_page(self.target.into(), row, &self.scratchpad[first..=last], until);
        self.status |= COPIED;
        self.port.send(&[0xAA; 16]);
    }
}

/// x^16 + x^15 + x^2 + 1, as it is sent: inverted, and low byte first.
fn crc16(bytes: &[u8]) -> [u8; 2] {
    let shift = |crc: u16, _| crc >> 1 ^ if crc & 1 == 1 { 0xA001 } else { 0 };
    (!bytes.iter().fold(0, |crc, &byte| (0..8).fold(crc ^ u16::from(byte), shift))).to_le_bytes()
}

impl Chip for OneWireEeprom {
    fn name(&self) -> String {
        self.port.name(if self.is_ds2431 { "ds2431" } else { "ds2433" })
    }

    fn watches(&self) -> Pins {
        Pins::of([self.port.pin])
    }

    fn pins_changed(&mut self, _before: Pins, after: Pins, now: Duration) {
        match self.port.edge(after, now) {
            // The line is its supply.
            Some(OneWireEvent::Fell) => self.cells.lose_power(now),
            Some(OneWireEvent::Byte) => self.obey(now),
            None => {}
        }
    }

    fn drive(&self, now: Duration) -> Drive {
        self.port.drive(now)
    }

    fn power_cycle(&mut self, now: Duration) {
        self.cells.lose_power(now);
        self.port.power_cycle();
        self.status = PARTIAL;
    }

    fn memory(&mut self) -> Option<&mut [u8]> {
        Some(&mut self.cells.bytes)
    }
}
