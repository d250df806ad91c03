//! The BMP180, by Bosch's datasheet BST-BMP180-DS000.

use super::{Pressure, Registers, Temperature};
use crate::{Address, Bridge, Error, ErrorKind, Result, bridge::bus::i2c::Speed, formats::parse};
use std::{ops::RangeInclusive, str::FromStr, time::Duration};

/// The chip's one address.
pub const ADDRESS: Address = Address::fixed(0x77);

const CALIBRATION: u8 = 0xAA;
const ID: u8 = 0xD0;
const CONTROL: u8 = 0xF4;

const MEASURE_TEMPERATURE: u8 = 0x2E;
const MEASURE_PRESSURE: u8 = 0x34;
const CONVERTING: u8 = 0x20;

/// The datasheet's ranges, with room for the chip's error.
const POSSIBLE_TENTHS: RangeInclusive<i64> = -450..=900;
const POSSIBLE_PASCALS: RangeInclusive<i64> = 29_000..=111_000;

/// How many samples the chip averages for one pressure. The value is the datasheet's `oss`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Oversampling {
    /// One, in 4.5 ms.
    One = 0,
    /// Two, in 7.5 ms.
    Two = 1,
    /// Four, in 13.5 ms.
    Four = 2,
    /// Eight, in 25.5 ms.
    Eight = 3,
}

impl Oversampling {
    fn time(self) -> Duration {
        Duration::from_micros(1500 + (3000 << self as u8))
    }
}

impl FromStr for Oversampling {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let counts = [("1", Self::One), ("2", Self::Two), ("4", Self::Four), ("8", Self::Eight)];
        parse::choose("number of samples", text, &counts)
    }
}

/// What a BMP180 measures.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Air {
    /// The temperature.
    pub temperature: Temperature,
    /// The pressure at the sensor.
    pub pressure: Pressure,
}

/// The words that the maker stored in one chip: AC1 to AC6, B1, B2, MB, MC and MD.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Calibration(pub [i16; 11]);

impl Calibration {
    /// Tenths of a degree and pascals from the raw values, with the datasheet's names and rounding.
    /// `None` if it would divide by zero, or by less.
    pub fn compensate(&self, ut: u16, up: u32, oversampling: Oversampling) -> Option<(i64, i64)> {
        let [ac1, ac2, ac3, ac4, ac5, ac6, b1, b2, _, mc, md] = self.0.map(i64::from);
        let [ac4, ac5, ac6] = [ac4, ac5, ac6].map(|unsigned| unsigned & 0xFFFF);
        let oss = oversampling as u8;
        let divide = |number: i64, by: i64| (by > 0).then(|| number.div_euclid(by));

        let x1 = ((i64::from(ut) - ac6) * ac5) >> 15;
        let b5 = x1 + divide(mc << 11, x1 + md)?;

        // The clamps lie far outside the chip's range, and keep the products within 64 bits.
        let b6 = (b5 - 4000).clamp(-1 << 16, 1 << 16);
        let square = (b6 * b6) >> 12;
        let x3 = ((b2 * square) >> 11) + ((ac2 * b6) >> 11);
        let b3 = (((ac1 * 4 + x3) << oss) + 2) / 4;
        let x3 = (((ac3 * b6) >> 13) + ((b1 * square) >> 16) + 2) >> 2;
        let b4 = (ac4 * (x3 + 32_768)) >> 15;
        let b7 = (i64::from(up) - b3) * (50_000 >> oss);
        let p = divide(b7 * 2, b4)?.clamp(0, 1 << 20);
        let correction = (((p >> 8).pow(2) * 3038) >> 16) + ((-7357 * p) >> 16) + 3791;
        Some(((b5 + 8) >> 4, p + (correction >> 4)))
    }
}

/// A BMP180, or the BMP085 before it.
#[derive(Debug)]
pub struct Bmp180 {
    registers: Registers,
    oversampling: Oversampling,
}

impl Bmp180 {
    /// The sensor on a bus that runs at `speed`.
    pub fn new(speed: Speed, oversampling: Oversampling) -> Self {
        Self { registers: Registers { address: ADDRESS, speed }, oversampling }
    }

    /// Measures once. The chip is identified each time, so nothing is written to another one at
    /// its address, and a sensor that was swapped gets its own calibration.
    pub fn read(&self, bridge: &mut Bridge) -> Result<Air> {
        self.identify(bridge)?;
        let calibration = self.calibration(bridge)?;
        let oss = self.oversampling as u8;
        let ut = self.convert(bridge, MEASURE_TEMPERATURE, Oversampling::One.time())? >> 8;
        let up = self.convert(bridge, MEASURE_PRESSURE | oss << 6, self.oversampling.time())?;
        match calibration.compensate(ut as u16, up >> (8 - oss), self.oversampling) {
            Some((tenths, pascals))
                if POSSIBLE_TENTHS.contains(&tenths) && POSSIBLE_PASCALS.contains(&pascals) =>
            {
                let temperature = Temperature(tenths as i16);
                Ok(Air { temperature, pressure: Pressure(pascals as u32) })
            }
            _ => Err(faulty("gives a reading outside its range")),
        }
    }

    fn identify(&self, bridge: &mut Bridge) -> Result<()> {
        let other = match self.registers.read(bridge, ID).map_err(|error| error.at("BMP180"))? {
            [0x55] => return Ok(()),
            [0x58] => "a BMP280".into(),
            [0x60] => "a BME280".into(),
            [id] => format!("one with the id {id:#04x}"),
        };
        Err(Error::new(ErrorKind::Chip, format!("the chip at {ADDRESS} is {other}, not a BMP180"))
            .next("connect a BMP180 or a BMP085"))
    }

    fn calibration(&self, bridge: &mut Bridge) -> Result<Calibration> {
        let bytes: [u8; 22] = self.registers.read(bridge, CALIBRATION)?;
        let words =
            std::array::from_fn(|at| i16::from_be_bytes([bytes[2 * at], bytes[2 * at + 1]]));
        // The datasheet's test of the connection: no word is 0x0000 or 0xFFFF.
        if words.contains(&0) || words.contains(&-1) {
            return Err(faulty("gives no valid calibration"));
        }
        Ok(Calibration(words))
    }

    /// The 24 bits of the result registers after one conversion.
    fn convert(&self, bridge: &mut Bridge, command: u8, time: Duration) -> Result<u32> {
        self.registers.write(bridge, CONTROL, command)?;
        bridge.sleep(time);
        let [control, _, high, middle, low] = self.registers.read(bridge, CONTROL)?;
        if control & CONVERTING != 0 {
            return Err(faulty("does not finish its measurement"));
        }
        Ok(u32::from_be_bytes([0, high, middle, low]))
    }
}

fn faulty(symptom: &str) -> Error {
    Error::new(ErrorKind::Chip, format!("the BMP180 {symptom}"))
        .next("check its wiring and its supply; a bare chip takes 3.3 V")
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    #[test]
    fn the_example_in_the_datasheet_comes_out_exactly() {
        let words = [408, -72, -14383, 32741, 32757, 23153, 6190, 4, -32768, -8711, 2868];
        let result = Calibration(words).compensate(27898, 23843, Oversampling::One);
        assert_eq!(result, Some((150, 69_964)));
    }

    proptest! {
        #![proptest_config(ProptestConfig {
            rng_seed: RngSeed::Fixed(180),
            failure_persistence: None,
            ..Default::default()
        })]

        #[test]
        fn no_calibration_overflows_or_gives_a_negative_pressure(
            words: [i16; 11],
            ut: u16,
            up in 0..1_u32 << 19,
        ) {
            let result = Calibration(words).compensate(ut, up, Oversampling::Eight);
            prop_assert!(result.is_none_or(|(_, pascals)| pascals >= 0));
        }
    }
}
