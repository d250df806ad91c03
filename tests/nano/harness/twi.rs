//! The two-wire interface as the only master on its bus.

use super::{Counters, HZ, NEVER, registers::*, time};
use led_sign::Pin;
use led_sign::testing::sim::Bench;

const PRESCALER: u8 = 0x03;
const NO_STATUS: u8 = 0xF8;

/// What the next byte on the bus would be.
#[derive(Clone, Copy, PartialEq)]
enum Phase {
    Idle,
    Address,
    Writing,
    /// The slave was acknowledged and is already driving its next byte.
    Reading,
    ReadEnded,
}

#[derive(Clone, Copy, PartialEq)]
enum Step {
    Start,
    Byte,
    Stop,
}

pub struct Twi {
    pub due: u64,
    phase: Phase,
    step: Option<Step>,
}

impl Twi {
    pub const IDLE: Self = Self { due: NEVER, phase: Phase::Idle, step: None };

    pub fn reset(&mut self, registers: &mut Registers, bench: &mut Bench) {
        *self = Self::IDLE;
        bench.i2c_abandon();
        registers[TWCR] &= !TWSTO;
        set_status(registers, NO_STATUS);
    }

    pub fn write(
        &mut self,
        address: usize,
        value: u8,
        registers: &mut Registers,
        bench: &mut Bench,
        cycle: u64,
    ) {
        match address {
            TWSR => registers[TWSR] = registers[TWSR] & !PRESCALER | value & PRESCALER,
            TWDR if registers[TWCR] & TWINT == 0 => registers[TWCR] |= TWWC,
            TWDR => (registers[TWDR], registers[TWCR]) = (value, registers[TWCR] & !TWWC),
            _ => {
                let flags = registers[TWCR] & (TWINT & !value | TWWC);
                registers[TWCR] = value & !(TWINT | TWWC) | flags;
                if value & TWEN == 0 {
                    self.reset(registers, bench);
                // A command that does not wait for a stop to finish takes its place.
                } else if value & TWINT != 0 && matches!(self.step, None | Some(Step::Stop)) {
                    self.begin(registers, cycle);
                }
            }
        }
    }

    fn begin(&mut self, registers: &mut Registers, cycle: u64) {
        set_status(registers, NO_STATUS);
        if self.phase == Phase::Idle {
            registers[TWCR] &= !TWSTO;
        }
        (self.step, self.due) = match registers[TWCR] {
            control if control & TWSTO != 0 => (Some(Step::Stop), cycle + clock(registers)),
            control if control & TWSTA != 0 => (Some(Step::Start), cycle + clock(registers)),
            _ if self.phase == Phase::Idle => (None, NEVER),
            _ => (Some(Step::Byte), cycle + 9 * clock(registers)),
        };
    }

    pub fn advance(
        &mut self,
        registers: &mut Registers,
        bench: &mut Bench,
        counters: &mut Counters,
    ) {
        let cycle = self.due;
        let levels = bench.levels(time(cycle));
        if !levels.has(Pin::SDA) || !levels.has(Pin::SCL) {
            self.due += 9 * clock(registers);
            return;
        }
        let step = self.step.take();
        self.due = NEVER;
        if self.phase == Phase::Reading && step != Some(Step::Byte) {
            counters.i2c_unended_reads += 1;
        }
        let status;
        (self.phase, status) = match step {
            Some(Step::Byte) => self.transfer(registers, bench, cycle),
            Some(Step::Start) => {
                bench.i2c_abandon();
                (Phase::Address, if self.phase == Phase::Idle { 0x08 } else { 0x10 })
            }
            _ => {
                bench.i2c_stop(time(cycle));
                self.phase = Phase::Idle;
                return self.begin(registers, cycle);
            }
        };
        set_status(registers, status);
        registers[TWCR] |= TWINT;
    }

    /// Moves one byte. Returns the next phase, and the status code from the datasheet's tables.
    fn transfer(&self, registers: &mut Registers, bench: &mut Bench, cycle: u64) -> (Phase, u8) {
        let (byte, now) = (registers[TWDR], time(cycle));
        match self.phase {
            Phase::Address => {
                let khz = (HZ / 1000).div_ceil(clock(registers)) as u32;
                match (byte & 1 != 0, bench.i2c_start(byte, khz, now)) {
                    (false, true) => (Phase::Writing, 0x18),
                    (false, false) => (Phase::Writing, 0x20),
                    (true, true) => (Phase::Reading, 0x40),
                    (true, false) => (Phase::ReadEnded, 0x48),
                }
            }
            Phase::Writing => {
                (Phase::Writing, if bench.i2c_write(byte, now) { 0x28 } else { 0x30 })
            }
            phase => {
                registers[TWDR] = if phase == Phase::Reading { bench.i2c_read(now) } else { 0xFF };
                if registers[TWCR] & TWEA != 0 { (phase, 0x50) } else { (Phase::ReadEnded, 0x58) }
            }
        }
    }
}

/// The cycles in one period of SCL.
fn clock(registers: &Registers) -> u64 {
    16 + ((2 * u64::from(registers[TWBR])) << (2 * (registers[TWSR] & PRESCALER)))
}

fn set_status(registers: &mut Registers, status: u8) {
    registers[TWSR] = status | registers[TWSR] & PRESCALER;
}
