//! The DS1307 and DS3231 clocks, after Maxim's datasheets. A battery keeps both running through a
//! power cut. Their output pins are not modelled, so the DS3231's alarms are stored but never fire.

use super::calendar::{Calendar, Counters};
use crate::sim::Chip;
use jiff::civil::DateTime;
use serde::{Deserialize, Serialize};
use std::time::Duration;

const ADDRESS: u8 = 0x68;
const COUNTERS: usize = size_of::<Counters>();

/// The registers behind the pointer.
#[derive(Clone, Debug, Serialize, Deserialize)]
struct RegisterFile {
    calendar: Calendar,
    /// Every register. The first seven are the copy of the counters that a read sees.
    bytes: Vec<u8>,
    /// The bits that exist in each counter.
    counter_bits: Counters,
    pointer: usize,
    pointer_is_next: bool,
}

impl RegisterFile {
    fn new(calendar: Calendar, counter_bits: Counters, length: usize) -> Self {
        Self { calendar, bytes: vec![0; length], counter_bits, pointer: 0, pointer_is_next: false }
    }

    fn latch(&mut self, now: Duration) {
        for (index, counter) in self.calendar.read(now).into_iter().enumerate() {
            self.bytes[index] = counter & self.counter_bits[index];
        }
    }

    fn start(&mut self, address: u8, read: bool, now: Duration) -> bool {
        self.latch(now);
        self.pointer_is_next = !read;
        address == ADDRESS
    }

    /// Takes a byte. For a register past the counters, `store` gets its number and old value.
    fn write(&mut self, byte: u8, now: Duration, store: impl Fn(usize, u8) -> u8) -> bool {
        if std::mem::take(&mut self.pointer_is_next) {
            self.pointer = usize::from(byte) % self.bytes.len();
            return true;
        }
        match self.pointer {
            index @ ..COUNTERS => self.calendar.write(index, byte & self.counter_bits[index], now),
            index => self.bytes[index] = store(index, self.bytes[index]),
        }
        self.step(now);
        true
    }

    fn read(&mut self, now: Duration) -> u8 {
        let byte = self.bytes[self.pointer];
        self.step(now);
        byte
    }

    fn step(&mut self, now: Duration) {
        self.pointer = (self.pointer + 1) % self.bytes.len();
        if self.pointer == 0 {
            self.latch(now);
        }
    }
}

/// The parts of [`Chip`] that the register file answers alone.
macro_rules! forward_to_registers {
    () => {
        fn i2c_start(&mut self, address: u8, read: bool, now: Duration) -> bool {
            self.0.start(address, read, now)
        }

        fn i2c_read(&mut self, now: Duration) -> u8 {
            self.0.read(now)
        }

        fn discount(&mut self, lead: Duration) {
            self.0.calendar.discount(lead);
        }
    };
}

/// A DS1307. The default is a new chip, whose clock is halted.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Ds1307(RegisterFile);

impl Ds1307 {
    const CONTROL: usize = 0x07;

    /// A chip that shows `time` when the bench's clock is at `now`.
    pub fn running(time: DateTime, now: Duration) -> Self {
        Self::with(Calendar::showing(time, now))
    }

    fn with(calendar: Calendar) -> Self {
        let mut file = RegisterFile::new(calendar, [0xFF, 0x7F, 0x7F, 0x07, 0x3F, 0x1F, 0xFF], 64);
        file.bytes[Self::CONTROL] = 0x03;
        Self(file)
    }
}

impl Default for Ds1307 {
    fn default() -> Self {
        Self::with(Calendar::new(true, Duration::ZERO))
    }
}

impl Chip for Ds1307 {
    forward_to_registers!();

    fn name(&self) -> String {
        format!("ds1307@{ADDRESS:#04x}")
    }

    fn i2c_max_khz(&self) -> u32 {
        100
    }

    fn i2c_write(&mut self, byte: u8, now: Duration) -> bool {
        self.0.write(byte, now, |index, _| if index == Self::CONTROL { byte & 0x93 } else { byte })
    }
}

/// A DS3231 at 25 °C.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Ds3231(RegisterFile);

impl Ds3231 {
    const CONTROL: usize = 0x0E;
    const STATUS: usize = 0x0F;
    const TEMPERATURE: usize = 0x11;
    const CONVERT: u8 = 0x20;
    const OSCILLATOR_STOPPED: u8 = 0x80;
    const OUTPUT_32_KHZ: u8 = 0x08;

    /// A chip that first got power at `now`: it counts from the year 2000 and flags a lost time.
    pub fn new(now: Duration) -> Self {
        Self::with(Calendar::new(false, now), Self::OSCILLATOR_STOPPED)
    }

    /// A chip that shows `time` when the bench's clock is at `now`.
    pub fn running(time: DateTime, now: Duration) -> Self {
        Self::with(Calendar::showing(time, now), 0)
    }

    fn with(calendar: Calendar, flags: u8) -> Self {
        let mut file = RegisterFile::new(calendar, [0x7F, 0x7F, 0x7F, 0x07, 0x3F, 0x9F, 0xFF], 19);
        file.bytes[Self::CONTROL] = 0x1C;
        file.bytes[Self::STATUS] = flags | Self::OUTPUT_32_KHZ;
        file.bytes[Self::TEMPERATURE] = 25;
        Self(file)
    }
}

impl Chip for Ds3231 {
    forward_to_registers!();

    fn name(&self) -> String {
        format!("ds3231@{ADDRESS:#04x}")
    }

    fn i2c_write(&mut self, byte: u8, now: Duration) -> bool {
        self.0.write(byte, now, |index, old| match index {
            Self::CONTROL => byte & !Self::CONVERT,
            // The flags can be cleared but not set.
            Self::STATUS => byte & (old | Self::OUTPUT_32_KHZ),
            Self::TEMPERATURE.. => old,
            _ => byte,
        })
    }
}
