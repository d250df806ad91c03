//! The time: from a DS1307 or DS3231 (by their Maxim datasheets), or counted by the Nano.

use crate::{Board, calendar::days_in_month, i2c, timer::Timer};
use led_sign_protocol::bytes::Bytes;
use led_sign_protocol::{link::Fault, report::Time, show::ClockChip};

const ADDRESS: u8 = 0x68;
/// Those that hold the time and the date.
const REGISTERS: u8 = 7;
/// Seconds bit 7 on a DS1307; on a DS3231, bit 7 of its status register.
const STOPPED: u8 = 0x80;
const DS3231_STATUS: u8 = 0x0F;
const TWELVE_HOUR: u8 = 0x40;
const PM: u8 = 0x20;

state! {
    pub struct Clock {
        /// As the chip or the PC gave it, which may be in UTC.
        #[cfg_attr(feature = "serde", serde(with = "crate::raw_bytes"))]
        pub time: Time,
        /// By how many quarters of an hour the PC's own time was ahead of what it gave.
        pub offset: i8,
        /// The time may have changed since this was last cleared.
        pub has_moved: bool,
        pub uptime: u32,
        second: Timer,
        /// Counting as well would make the seconds jump back and forth.
        follows_chip: bool,
    }
}

impl Clock {
    /// Counts from now, for a time that has just been set.
    pub fn start_second(&mut self, board: &mut impl Board) {
        self.second.restart(board);
        (self.offset, self.has_moved) = (0, true);
    }

    pub fn is_known(&self) -> bool {
        self.time.month != 0
    }

    /// Counts one second if one has passed.
    pub fn tick(&mut self, board: &mut impl Board) {
        if !self.second.tick(board, 1000) {
            return;
        }
        (self.uptime, self.has_moved) = (self.uptime.wrapping_add(1), true);
        if self.is_known() && !self.follows_chip {
            let last_day = days_in_month(self.time.month, self.time.year);
            let Time { second, minute, hour, day, month, year } = &mut self.time;
            let _ = carries(second, 0, 59)
                && carries(minute, 0, 59)
                && carries(hour, 0, 23)
                && carries(day, 1, last_day)
                && carries(month, 1, 12)
                && carries(year, 0, 99);
        }
    }

    /// Takes the time from `chip`. One that is absent, stopped or confused leaves it unknown.
    #[inline(never)]
    pub fn consult(&mut self, board: &mut impl Board, chip: u8) {
        self.follows_chip = chip != ClockChip::None as u8;
        self.has_moved = true;
        if self.follows_chip {
            self.offset = 0;
            if read_chip(board, chip, &mut self.time).is_none() {
                self.time = Time::default();
            }
        }
    }
}

/// Starts a chip at this time, on a weekday from 0. In the 24-hour mode, and with seconds bit 7 clear.
pub fn write_chip(board: &mut impl Board, chip: u8, time: &Time, weekday: u8) -> Result<(), Fault> {
    i2c::open_with(board, ADDRESS, 0)?;
    for (register, &value) in (0_u8..).zip(time.as_bytes()) {
        if register == 3 {
            i2c::write(board, weekday + 1)?;
        }
        i2c::write(board, value.wrapping_add((value / 10).wrapping_mul(6)))?;
    }
    i2c::stop(board)?;
    if chip == ClockChip::Ds3231 as u8 {
        seek(board, DS3231_STATUS, 1)?;
        let status = i2c::receive(board, 0)?;
        i2c::open_with(board, ADDRESS, DS3231_STATUS)?;
        i2c::write(board, status & !STOPPED)?;
        i2c::stop(board)?;
    }
    Ok(())
}

#[inline(never)]
fn carries(value: &mut u8, first: u8, last: u8) -> bool {
    let wraps = *value >= last;
    *value = if wraps { first } else { *value + 1 };
    wraps
}

/// A value that is not BCD comes out too large for any field.
fn from_bcd(byte: u8) -> u8 {
    if byte & 0x0F > 9 { u8::MAX } else { (byte >> 4) * 10 + (byte & 0x0F) }
}

/// Starts to read `count` registers.
#[inline(never)]
fn seek(board: &mut impl Board, first: u8, count: u8) -> Result<(), Fault> {
    i2c::open_with(board, ADDRESS, first)?;
    i2c::begin_reading(board, ADDRESS, i2c::STANDARD_KHZ, count)
}

/// `time` means nothing after a failure.
fn read_chip(board: &mut impl Board, chip: u8, time: &mut Time) -> Option<()> {
    let mut status = 0;
    if chip == ClockChip::Ds3231 as u8 {
        seek(board, DS3231_STATUS, 1).ok()?;
        status = i2c::receive(board, 0).ok()?;
    }
    seek(board, 0, REGISTERS).ok()?;
    let mut left = REGISTERS;
    for slot in time.as_mut_bytes() {
        // The weekday comes before the last three.
        if left == 4 {
            left -= 1;
            i2c::receive(board, left).ok()?;
        }
        left -= 1;
        *slot = i2c::receive(board, left).ok()?;
    }
    // A halted DS1307 reads as 80 seconds or more. Month bit 7 is the DS3231's century.
    let hours = time.hour;
    time.month &= 0x7F;
    if hours & TWELVE_HOUR != 0 {
        time.hour &= 0x1F;
    }
    for slot in time.as_mut_bytes() {
        *slot = from_bcd(*slot);
    }
    if hours & TWELVE_HOUR != 0 {
        match time.hour {
            1..12 => {}
            12 => time.hour = 0,
            _ => return None,
        }
        if hours & PM != 0 {
            time.hour += 12;
        }
    }
    let Time { second, minute, hour, day, month, year } = *time;
    let time_is_valid = status & STOPPED == 0 && second < 60 && minute < 60 && hour < 24;
    (time_is_valid && month <= 12 && year < 100 && day.wrapping_sub(1) < days_in_month(month, year))
        .then_some(())
}
