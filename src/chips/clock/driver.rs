//! Talking to a clock chip.

use super::registers::{self, DS3231_CONTROL, DS3231_STATUS, OSCILLATOR_STOPPED};
use super::{Reading, SquareWave, State};
use crate::{Bridge, Error, ErrorKind, Result, chips::clock::Clock, formats::text::hex};
use jiff::civil::DateTime;
use led_sign_protocol::op::Op;

/// The bytes of RAM in a DS1307.
pub const RAM_SIZE: u8 = 56;
const RAM_START: u8 = 0x08;

const DS1307_REGISTERS: usize = 64;
const DS3231_REGISTERS: usize = 19;
/// In the DS3231's control register: stop the oscillator while on the battery.
const STOP_ON_BATTERY: u8 = 0x80;
/// In its status register. Writing a 1 leaves these as they are.
const ALARM_FLAGS: u8 = 0x03;
const WRITE: u8 = Clock::ADDRESS.get() << 1;

/// A real-time clock on the I2C bus.
#[derive(Clone, Copy, Debug)]
pub struct Rtc {
    chip: Clock,
    khz: u16,
}

impl Rtc {
    /// Tells the two chips apart by reading alone: the register pointer of each wraps at its own
    /// place. What is neither is taken for `named`, if there is one.
    pub fn find(bridge: &mut Bridge, named: Option<Clock>, khz: u16) -> Result<Self> {
        let rtc = Self { chip: Clock::Ds1307, khz: khz.min(100) };
        // Twice, because the minute may turn during one read.
        for _ in 0..2 {
            let bytes = rtc.read(bridge, 0, DS1307_REGISTERS + DS3231_REGISTERS)?;
            let wraps_at = |size: usize| bytes[size + 1..].starts_with(&bytes[1..DS3231_REGISTERS]);
            match (wraps_at(DS1307_REGISTERS), wraps_at(DS3231_REGISTERS)) {
                (true, false) => return Ok(rtc),
                (false, true) => return Ok(Self { chip: Clock::Ds3231, ..rtc }),
                _ => {}
            }
        }
        named.map(|chip| Self { chip, ..rtc }).ok_or_else(|| {
            let cause =
                format!("the chip at {} reads like neither a DS1307 nor a DS3231", Clock::ADDRESS);
            Error::new(ErrorKind::Chip, cause)
                .next("motion sensors use that address too; if it is a clock, name it with --chip")
        })
    }

    /// Which chip it is.
    pub fn chip(self) -> Clock {
        self.chip
    }

    /// Reads the time.
    pub fn get(self, bridge: &mut Bridge) -> Result<Reading> {
        let bytes = self.read(bridge, 0, 16)?;
        Ok(Reading::of(self.chip, std::array::from_fn(|index| bytes[index])))
    }

    /// Starts the clock at `time`, whose second begins as the first byte arrives, and reads it back.
    pub fn set(self, bridge: &mut Bridge, time: DateTime) -> Result<()> {
        self.write(bridge, 0, &registers::encode(time)?)?;
        if self.chip == Clock::Ds3231 {
            self.update(bridge, DS3231_CONTROL, STOP_ON_BATTERY, 0)?;
            self.update(bridge, DS3231_STATUS, OSCILLATOR_STOPPED, ALARM_FLAGS)?;
        }
        let reading = self.get(bridge)?;
        let since = reading.shown.map(|shown| shown.duration_since(time).as_secs());
        if reading.state != State::Running || !matches!(since, Some(0..=5)) {
            return Err(self.not_kept(&reading.counters));
        }
        Ok(())
    }

    /// Sets the square-wave pin, and leaves the rest of its register as it is.
    pub fn set_square_wave(self, bridge: &mut Bridge, wave: SquareWave) -> Result<()> {
        let setting = wave.setting(self.chip)?;
        self.update(bridge, setting.register, setting.mask, setting.bits)?;
        let found = self.read(bridge, setting.register, 1)?;
        if found[0] & setting.mask == setting.bits { Ok(()) } else { Err(self.not_kept(&found)) }
    }

    /// Reads `length` bytes of the RAM, whose first byte has the offset 0.
    pub fn read_ram(self, bridge: &mut Bridge, offset: u8, length: usize) -> Result<Vec<u8>> {
        self.read(bridge, self.ram_register(offset, length)?, length)
    }

    /// Writes to the RAM, and reads that back.
    pub fn write_ram(self, bridge: &mut Bridge, offset: u8, bytes: &[u8]) -> Result<()> {
        self.write(bridge, self.ram_register(offset, bytes.len())?, bytes)?;
        let found = self.read_ram(bridge, offset, bytes.len())?;
        if found == bytes { Ok(()) } else { Err(self.not_kept(&found)) }
    }

    fn ram_register(self, offset: u8, length: usize) -> Result<u8> {
        if self.chip == Clock::Ds3231 {
            return Err(Error::input("a DS3231 has no RAM").next(
                "most of its modules carry an EEPROM: `led-sign eeprom dump --chip 24c32 --address 0x57`",
            ));
        }
        // Past the end the pointer wraps round to the time.
        if length == 0 || usize::from(offset) + length > RAM_SIZE.into() {
            let cause = format!("the RAM has {RAM_SIZE} bytes, and the range is not within them");
            return Err(Error::input(cause).next(format!("use the offsets 0 to {}", RAM_SIZE - 1)));
        }
        Ok(RAM_START + offset)
    }

    fn not_kept(self, found: &[u8]) -> Error {
        let cause = format!("the {} did not store the data: it reads {}", self.chip, hex(found));
        Error::new(ErrorKind::Mismatch, cause).next("check its supply, its battery and its crystal")
    }

    fn update(self, bridge: &mut Bridge, register: u8, clear: u8, set: u8) -> Result<()> {
        let old = self.read(bridge, register, 1)?[0];
        self.write(bridge, register, &[old & !clear | set])
    }

    fn read(self, bridge: &mut Bridge, register: u8, count: usize) -> Result<Vec<u8>> {
        bridge.run([
            Op::I2cStart { address: WRITE, khz: self.khz },
            Op::I2cWrite { data: &[register] },
            Op::I2cStart { address: WRITE | 1, khz: self.khz },
            Op::I2cRead { more: 0, count: count as u16 },
            Op::I2cStop {},
        ])
    }

    fn write(self, bridge: &mut Bridge, register: u8, bytes: &[u8]) -> Result<()> {
        let data = &[&[register], bytes].concat();
        let start = Op::I2cStart { address: WRITE, khz: self.khz };
        bridge.run([start, Op::I2cWrite { data }, Op::I2cStop {}]).map(drop)
    }
}
