//! The BMP180, by Bosch's datasheet BST-BMP180-DS000.

use super::pointer::Pointer;
use crate::chips::sensor::bmp180::{ADDRESS, Calibration, Oversampling};
use crate::sim::Chip;
use serde::{Deserialize, Serialize};
use std::{ops::Range, time::Duration};

/// The chip of the datasheet's worked example.
const CALIBRATION: Calibration =
    Calibration([408, -72, -14383, 32741, 32757, 23153, 6190, 4, -32768, -8711, 2868]);
const EXAMPLE_UT: u16 = 27_898;
const EXAMPLE_UP: u32 = 23_843;

const CONTROL: u8 = 0xF4;
const SOFT_RESET: u8 = 0xE0;
const CONVERTING: u8 = 0x20;
/// The longest conversion for each oversampling. A temperature takes as long as the first.
const CONVERSION_US: [u64; 4] = [4500, 7500, 13_500, 25_500];
const RESULT_AT_RESET: u32 = 0x80_0000;

/// A BMP180. A new one gives the raw values of the datasheet's example: 15 °C and 699.64 hPa.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Bmp180 {
    /// What register 0xD0 holds.
    pub id: u8,
    ut: u16,
    /// With all 19 bits.
    up: u32,
    pointer: Pointer,
    control: u8,
    result: u32,
    /// When the conversion ends, and its result.
    conversion: Option<(Duration, u32)>,
}

impl Default for Bmp180 {
    fn default() -> Self {
        let (ut, up, result) = (EXAMPLE_UT, EXAMPLE_UP << 3, RESULT_AT_RESET);
        Self { id: 0x55, ut, up, pointer: Pointer::default(), control: 0, result, conversion: None }
    }
}

impl Bmp180 {
    /// Changes the temperature, in tenths of a degree Celsius, and keeps the pressure.
    pub fn set_temperature(&mut self, tenths: i16) {
        let (_, pascals) = air(self.ut, self.up);
        self.ut = first(0..1 << 16, |ut| air(ut as u16, 0).0 >= tenths.into()) as u16;
        self.set_pressure(pascals as u32);
    }

    /// Changes the pressure, to within the pascal that the chip resolves.
    pub fn set_pressure(&mut self, pascals: u32) {
        self.up = first(0..1 << 19, |up| air(self.ut, up).1 >= pascals.into());
    }

    fn start_conversion(&mut self, command: u8, now: Duration) {
        let oss = command >> 6;
        let (time, result) = match command & 0x3F {
            0x2E => (CONVERSION_US[0], u32::from(self.ut) << 8),
            0x34 => (CONVERSION_US[usize::from(oss)], self.up >> (3 - oss) << (8 - oss)),
            _ => return,
        };
        self.control = command;
        self.conversion = Some((now + Duration::from_micros(time), result));
    }
}

/// What raw values stand for. Those below the formula's pole count as the coldest.
fn air(ut: u16, up: u32) -> (i64, i64) {
    CALIBRATION.compensate(ut, up, Oversampling::Eight).unwrap_or((i64::MIN, 0))
}

/// The least raw value that is `enough`, or else the greatest.
fn first(Range { mut start, mut end }: Range<u32>, enough: impl Fn(u32) -> bool) -> u32 {
    end -= 1;
    while start < end {
        let middle = start.midpoint(end);
        if enough(middle) { end = middle } else { start = middle + 1 }
    }
    start
}

impl Chip for Bmp180 {
    fn name(&self) -> String {
        format!("bmp180@{ADDRESS}")
    }

    fn i2c_start(&mut self, address: u8, _read: bool, now: Duration) -> bool {
        if let Some((_, result)) = self.conversion.take_if(|(end, _)| *end <= now) {
            (self.control, self.result) = (self.control & !CONVERTING, result);
        }
        self.pointer.start();
        address == ADDRESS.get()
    }

    fn i2c_write(&mut self, byte: u8, now: Duration) -> bool {
        match self.pointer.write(byte) {
            Some(CONTROL) => self.start_conversion(byte, now),
            Some(SOFT_RESET) if byte == 0xB6 => self.power_cycle(now),
            _ => {}
        }
        true
    }

    fn i2c_read(&mut self, _now: Duration) -> u8 {
        match self.pointer.advance() {
            register @ 0xAA..=0xBF => {
                let offset = usize::from(register - 0xAA);
                CALIBRATION.0[offset / 2].to_be_bytes()[offset % 2]
            }
            0xD0 => self.id,
            CONTROL => self.control,
            register @ 0xF6..=0xF8 => self.result.to_be_bytes()[usize::from(register - 0xF5)],
            _ => 0,
        }
    }

    fn power_cycle(&mut self, _now: Duration) {
        *self = Self { id: self.id, ut: self.ut, up: self.up, ..Self::default() };
    }
}
