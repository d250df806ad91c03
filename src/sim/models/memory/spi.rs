//! SPI memories: 25xx EEPROMs after Microchip's 25LC256 and 25LC040A datasheets, and Winbond's
//! W25X10 flash. They share their basic commands.

use super::{Datasheet, cells::Cells};
use crate::Pin;
use crate::sim::{Chip, Drive, Pins, SpiEvent, SpiSlave};
use serde::{Deserialize, Serialize};
use std::{mem, time::Duration};

const IGNORED: u8 = 0x00;
const WRITE_STATUS: u8 = 0x01;
const WRITE: u8 = 0x02;
const READ: u8 = 0x03;
const WRITE_DISABLE: u8 = 0x04;
const READ_STATUS: u8 = 0x05;
const WRITE_ENABLE: u8 = 0x06;
const ERASE_SECTOR: u8 = 0x20;
const READ_ID: u8 = 0x9F;
const ERASE_CHIP: u8 = 0xC7;
const ERASE_BLOCK: u8 = 0xD8;

const NINTH_ADDRESS_BIT: u8 = 0x08;
const BUSY: u8 = 0x01;
const WRITE_ENABLED: u8 = 0x02;
/// WPEN, with which a low WP pin locks the status.
const OBEYS_WP: u8 = 0x80;
const PROTECTION_SHIFT: u8 = 2;

/// A command that alters cells, sent whole while writing was enabled.
struct Order {
    opcode: u8,
    address: u32,
    data: Vec<u8>,
}

/// The serial interface, the status register and the commands that both kinds of chip have.
#[derive(Clone, Debug, Serialize, Deserialize)]
struct Interface {
    select: Pin,
    slave: SpiSlave,
    cells: Cells,
    address_bytes: usize,
    /// The bit of a read or write command that is the highest address bit, if there is one.
    address_bit: u8,
    id: Vec<u8>,
    write_time: Duration,
    frame: Vec<u8>,
    write_enabled: bool,
    protection: u8,
    obeys_wp: bool,
    is_wp_low: bool,
    /// Whether a long status read repeats the status as it was at the opcode.
    holds_status: bool,
    opcode_at: Duration,
}

impl Interface {
    fn new(select: Pin, size: u32, address_bytes: usize, write_time: Duration) -> Self {
        Self {
            select,
            slave: SpiSlave::new(select),
            cells: Cells::new(size),
            address_bytes,
            address_bit: 0,
            id: Vec::new(),
            write_time,
            frame: Vec::new(),
            write_enabled: false,
            protection: 0,
            obeys_wp: false,
            is_wp_low: false,
            holds_status: false,
            opcode_at: Duration::ZERO,
        }
    }

    fn follow(&mut self, before: Pins, after: Pins, now: Duration) -> Option<Order> {
        match self.slave.edge(before, after)? {
            SpiEvent::Byte(byte) => {
                if self.frame.is_empty() {
                    self.opcode_at = now;
                }
                let ignored = self.frame.is_empty() && self.cells.busy(now) && byte != READ_STATUS;
                self.frame.push(if ignored { IGNORED } else { byte });
                if let Some(answer) = self.next_answer(now) {
                    self.slave.answer(answer);
                }
                None
            }
            SpiEvent::Released { whole_bytes: true } => self.finish(now),
            SpiEvent::Selected | SpiEvent::Released { whole_bytes: false } => {
                self.frame.clear();
                None
            }
        }
    }

    /// The opcode, address and data in `frame`, once its address is complete.
    fn split<'a>(&self, frame: &'a [u8]) -> Option<(u8, u32, &'a [u8])> {
        let (&opcode, rest) = frame.split_first()?;
        let (address, data) = rest.split_at_checked(self.address_bytes)?;
        let highest = u32::from(opcode & self.address_bit != 0);
        let address = address.iter().fold(highest, |high, &low| high << 8 | u32::from(low));
        Some((opcode & !self.address_bit, address % self.cells.bytes.len() as u32, data))
    }

    fn next_answer(&self, now: Duration) -> Option<u8> {
        match self.frame[0] {
            READ_STATUS => {
                let now = if self.holds_status { self.opcode_at } else { now };
                // The latch clears only when the write cycle ends.
                let state = match (self.cells.busy(now), self.write_enabled) {
                    (true, _) => BUSY | WRITE_ENABLED,
                    (false, true) => WRITE_ENABLED,
                    (false, false) => 0,
                };
                let lock = if self.obeys_wp { OBEYS_WP } else { 0 };
                Some(lock | self.protection << PROTECTION_SHIFT | state)
            }
            READ_ID => self.id.get(self.frame.len() - 1).copied(),
            _ => match self.split(&self.frame)? {
                (READ, address, sent) => Some(self.cells.read(address + sent.len() as u32)),
                _ => None,
            },
        }
    }

    fn finish(&mut self, now: Duration) -> Option<Order> {
        let frame = mem::take(&mut self.frame);
        match frame[..] {
            // The parts with one address byte have no WPEN, and a low WP stops all writing.
            [WRITE_ENABLE] => self.write_enabled = !(self.is_wp_low && self.address_bytes == 1),
            [WRITE_DISABLE] => self.write_enabled = false,
            _ if !self.write_enabled => {}
            [WRITE_STATUS, _] if self.obeys_wp && self.is_wp_low => {}
            [WRITE_STATUS, status] => {
                self.obeys_wp = status & OBEYS_WP != 0 && self.address_bytes > 1;
                self.protection = status >> PROTECTION_SHIFT & 3;
                self.write_enabled = false;
                self.cells.start_cycle(0, 0, now + self.write_time);
            }
            [opcode] => return Some(Order { opcode, address: 0, data: Vec::new() }),
            _ => {
                let (opcode, address, data) = self.split(&frame)?;
                return Some(Order { opcode, address, data: data.to_vec() });
            }
        }
        None
    }

    /// Uses up the write enable, unless `last` is protected. `open_quarters` tells how much of the
    /// array each value of the protection bits leaves open.
    fn permit(&mut self, last: u32, open_quarters: [u32; 4]) -> bool {
        let open = self.cells.bytes.len() as u32 / 4 * open_quarters[usize::from(self.protection)];
        self.write_enabled &= last >= open;
        last < open
    }

    fn power_cycle(&mut self, now: Duration) {
        self.cells.lose_power(now);
        self.slave = SpiSlave::new(self.select);
        self.frame.clear();
        self.write_enabled = false;
    }
}

/// The parts of [`Chip`] that the interface answers alone.
macro_rules! forward_to_interface {
    () => {
        fn watches(&self) -> Pins {
            self.interface.slave.watches()
        }

        fn drive(&self, _now: Duration) -> Drive {
            self.interface.slave.drive()
        }

        fn power_cycle(&mut self, now: Duration) {
            self.interface.power_cycle(now);
        }

        fn memory(&mut self) -> Option<&mut [u8]> {
            Some(&mut self.interface.cells.bytes)
        }
    };
}

/// Any 25xx part.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Eeprom25 {
    chip: Datasheet,
    interface: Interface,
}

impl Eeprom25 {
    /// An erased chip that listens while `select` is low.
    pub fn new(chip: Datasheet, select: Pin) -> Self {
        let interface = Interface::new(select, chip.size, chip.address_bytes, chip.write_time);
        // The parts with one address byte that have no use for the ninth bit ignore it.
        let address_bit = if chip.address_bytes == 1 { NINTH_ADDRESS_BIT } else { 0 };
        Self { chip, interface: Interface { address_bit, ..interface } }
    }

    /// Sets the two block protection bits: 1 guards the top quarter, 2 the top half and 3 all.
    pub fn protect(&mut self, bits: u8) {
        self.interface.protection = bits & 3;
    }

    /// Ties the WP pin low, with the status set to obey it, or ties it high again.
    pub fn tie_wp(&mut self, low: bool) {
        self.interface.is_wp_low = low;
        self.interface.obeys_wp |= low && self.chip.address_bytes > 1;
    }

    /// Makes the status change only between reads of it, which Microchip's datasheets leave open.
    pub fn hold_status(&mut self) {
        self.interface.holds_status = true;
    }

    /// How many write cycles the chip has run.
    pub fn write_cycles(&self) -> u32 {
        self.interface.cells.write_cycles
    }
}

impl Chip for Eeprom25 {
    forward_to_interface!();

    fn name(&self) -> String {
        format!("{}@{}", self.chip.part, self.interface.select)
    }

    fn pins_changed(&mut self, before: Pins, after: Pins, now: Duration) {
        let chip = &mut self.interface;
        if let Some(Order { opcode: WRITE, address, data }) = chip.follow(before, after, now)
            && !data.is_empty()
            && chip.permit(address, [4, 3, 2, 0])
        {
            chip.cells.write_page(address, self.chip.page, &data, now + chip.write_time);
        }
    }
}

/// A W25X10: 128 KiB of NOR flash, where a write only clears bits and an erase sets them.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct SpiFlash {
    interface: Interface,
}

impl SpiFlash {
    /// Its size in bytes.
    pub const SIZE: u32 = 128 * 1024;
    const PAGE: u32 = 256;
    const JEDEC_ID: [u8; 3] = [0xEF, 0x30, 0x11];

    /// An erased chip that listens while `select` is low.
    pub fn new(select: Pin) -> Self {
        let interface = Interface::new(select, Self::SIZE, 3, Duration::from_millis(10));
        Self { interface: Interface { id: Self::JEDEC_ID.to_vec(), ..interface } }
    }
}

impl Chip for SpiFlash {
    forward_to_interface!();

    fn name(&self) -> String {
        format!("w25x10@{}", self.interface.select)
    }

    fn pins_changed(&mut self, before: Pins, after: Pins, now: Duration) {
        let chip = &mut self.interface;
        let Some(Order { opcode, address, data }) = chip.follow(before, after, now) else { return };
        let (length, millis) = match (opcode, data.is_empty()) {
            (WRITE, false) => (Self::PAGE, 1),
            (ERASE_SECTOR, true) => (4 * 1024, 30),
            (ERASE_BLOCK, true) => (64 * 1024, 150),
            (ERASE_CHIP, true) => (Self::SIZE, 500),
            _ => return,
        };
        if !chip.permit(address | (length - 1), [4, 2, 0, 0]) {
            return;
        }
        let cells = chip.cells.start_cycle(address, length, now + Duration::from_millis(millis));
        if data.is_empty() {
            cells.fill(0xFF);
        }
        // The page buffer keeps only the last byte sent to each place.
        for (index, byte) in data.iter().enumerate().rev().take(cells.len()) {
            cells[(address as usize + index) % length as usize] &= byte;
        }
    }
}
