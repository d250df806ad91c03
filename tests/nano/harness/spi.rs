//! The SPI unit as a master.

use super::{Counters, NEVER, registers::*, time};
use led_sign::Pin;
use led_sign::testing::sim::Bench;

pub struct Spi {
    pub due: u64,
    outgoing: u8,
    /// The flags that a read of SPSR has shown, which the next use of SPDR clears.
    seen: u8,
}

pub fn is_master(registers: &Registers) -> bool {
    registers[SPCR] & (SPE | MSTR) == SPE | MSTR
}

impl Spi {
    pub const IDLE: Self = Self { due: NEVER, outgoing: 0, seen: 0 };

    pub fn read(&mut self, address: usize, registers: &mut Registers) -> u8 {
        match address {
            SPSR => self.seen = registers[SPSR] & (SPIF | WCOL),
            _ => self.clear_seen_flags(registers),
        }
        registers[address]
    }

    pub fn write(
        &mut self,
        address: usize,
        value: u8,
        registers: &mut Registers,
        counters: &mut Counters,
        cycle: u64,
    ) {
        match address {
            SPCR => registers[SPCR] = value,
            SPSR => registers[SPSR] = registers[SPSR] & !SPI2X | value & SPI2X,
            _ => {
                self.clear_seen_flags(registers);
                if self.due == NEVER {
                    let clock = [4, 16, 64, 128][usize::from(registers[SPCR] & 3)];
                    self.due = cycle + 8 * (clock >> (registers[SPSR] & SPI2X)) + 1;
                    self.outgoing = value;
                } else {
                    registers[SPSR] |= WCOL;
                    counters.spi_collisions += 1;
                }
            }
        }
        if !is_master(registers) {
            self.due = NEVER;
        }
    }

    /// The chips get the byte only now, so one that was deselected too early misses it.
    pub fn advance(&mut self, registers: &mut Registers, bench: &mut Bench, mosi_forced: bool) {
        let outgoing = if mosi_forced { 0xFF } else { self.outgoing };
        let (mode, lsb_first) = (registers[SPCR] >> 2 & 3, registers[SPCR] & DORD != 0);
        registers[SPDR] = bench.spi_exchange(outgoing, mode, lsb_first, time(self.due));
        registers[SPSR] |= SPIF;
        self.due = NEVER;
    }

    /// Drops out of master mode if D10 is an input that is not held high. True if it did.
    pub fn lose_mastery(&mut self, registers: &mut Registers, bench: &Bench, cycle: u64) -> bool {
        let lost = is_master(registers)
            && !bench.ports().output.has(Pin::SS)
            && !bench.levels(time(cycle)).has(Pin::SS);
        if lost {
            registers[SPCR] &= !MSTR;
            registers[SPSR] |= SPIF;
            self.due = NEVER;
        }
        lost
    }

    fn clear_seen_flags(&mut self, registers: &mut Registers) {
        registers[SPSR] &= !self.seen;
        self.seen = 0;
    }
}
