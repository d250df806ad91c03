//! The DHT22, by Aosong's AM2302 datasheet, on a module with its own pull-up.

use crate::Pin;
use crate::sim::{Chip, Drive, Pins};
use serde::{Deserialize, Serialize};
use std::{ops::RangeInclusive, time::Duration};

/// How long the host may hold the line low to ask for a reading.
const START: RangeInclusive<Duration> = Duration::from_millis(1)..=Duration::from_millis(20);
/// The sensor is deaf for this long after power-up, and after each answer.
const REST: Duration = Duration::from_secs(2);

const TURNAROUND_US: u64 = 30;
const RESPONSE_US: u64 = 80;
const GAP_US: u64 = 50;
const ZERO_US: u64 = 27;
const ONE_US: u64 = 70;

/// A way for a DHT22 to fail.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Dht22Fault {
    /// It never answers.
    Absent,
    /// One bit of each answer is wrong.
    Checksum,
}

/// A DHT22. Each request gets the measurement that the request before it started.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Dht22 {
    /// The air's temperature in tenths of a degree Celsius.
    pub temperature: i16,
    /// The air's relative humidity in tenths of a percent.
    pub humidity: u16,
    /// What is wrong with the sensor.
    pub fault: Option<Dht22Fault>,
    pin: Pin,
    measured: [u8; 4],
    low_since: Option<Duration>,
    rested_at: Duration,
    /// When the host let go of the line, and the bytes that follow.
    answer: Option<(Duration, [u8; 5])>,
}

impl Dht22 {
    /// A sensor on `pin` that was just switched on, at 21.5 °C and 45 %.
    pub fn new(pin: Pin) -> Self {
        let mut sensor = Self {
            temperature: 215,
            humidity: 450,
            fault: None,
            pin,
            measured: [0; 4],
            low_since: None,
            rested_at: REST,
            answer: None,
        };
        sensor.measure();
        sensor
    }

    /// Changes the air, in tenths of a degree Celsius and of a percent.
    pub fn set(&mut self, temperature: i16, humidity: u16) {
        (self.temperature, self.humidity) = (temperature, humidity);
    }

    /// The data pin.
    pub fn pin(&self) -> Pin {
        self.pin
    }

    fn measure(&mut self) {
        let sign = if self.temperature < 0 { 0x8000 } else { 0 };
        let temperature = self.temperature.unsigned_abs() | sign;
        self.measured = (u32::from(self.humidity) << 16 | u32::from(temperature)).to_be_bytes();
    }

    fn start_answer(&mut self, now: Duration) {
        let [a, b, c, d] = self.measured;
        let sum = self.measured.into_iter().fold(0, u8::wrapping_add);
        let damage = if self.fault == Some(Dht22Fault::Checksum) { 0x10 } else { 0 };
        self.answer = Some((now, [a, b, c, d ^ damage, sum]));
        self.rested_at = now + REST;
        self.measure();
    }

    fn pulls_low(&self, now: Duration) -> bool {
        let Some((start, bytes)) = self.answer else { return false };
        let elapsed = now.saturating_sub(start);
        // No answer is this long, and the bench asks at every edge of every bus.
        if elapsed > *START.end() {
            return false;
        }
        let mut end = Duration::ZERO;
        let mut ends = widths(bytes).map(|width| {
            end += Duration::from_micros(width);
            end
        });
        ends.position(|end| elapsed < end).is_some_and(|index| index % 2 == 1)
    }
}

/// How long the line is high, low, high and so on during an answer, in microseconds.
fn widths(bytes: [u8; 5]) -> impl Iterator<Item = u64> {
    let bits = (0..40).map(move |index| bytes[index / 8] << (index % 8) & 0x80 != 0);
    let data = bits.flat_map(|one| [GAP_US, if one { ONE_US } else { ZERO_US }]);
    [TURNAROUND_US, RESPONSE_US, RESPONSE_US].into_iter().chain(data).chain([GAP_US])
}

impl Chip for Dht22 {
    fn name(&self) -> String {
        format!("dht22@{}", self.pin)
    }

    fn watches(&self) -> Pins {
        Pins::of([self.pin])
    }

    fn pins_changed(&mut self, _before: Pins, after: Pins, now: Duration) {
        if !after.has(self.pin) {
            self.low_since = Some(now);
        } else if let Some(since) = self.low_since.take()
            && START.contains(&now.saturating_sub(since))
            && now >= self.rested_at
            && self.fault != Some(Dht22Fault::Absent)
        {
            self.start_answer(now);
        }
    }

    fn drive(&self, now: Duration) -> Drive {
        match self.fault {
            Some(Dht22Fault::Absent) => Drive::default(),
            _ => Drive::pin(self.pin, !self.pulls_low(now)),
        }
    }

    fn power_cycle(&mut self, now: Duration) {
        (self.low_since, self.answer, self.rested_at) = (None, None, now + REST);
        self.measure();
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const PIN: Pin = Pin::SS;

    /// Holds the line low for `low_us` at `millis`, and decodes the high pulses that follow.
    fn ask(sensor: &mut Dht22, millis: u64, low_us: u64) -> Vec<u8> {
        let low = Pins::ALL.with(PIN, false);
        let release = Duration::from_millis(millis) + Duration::from_micros(low_us);
        sensor.pins_changed(Pins::ALL, low, Duration::from_millis(millis));
        sensor.pins_changed(low, Pins::ALL, release);
        let line: Vec<bool> = (0..6000)
            .map(|micros| sensor.drive(release + Duration::from_micros(micros)).low.has(PIN))
            .collect();
        let highs = line.split(|&low| low).map(<[bool]>::len).filter(|&width| width > 0);
        let bits: Vec<usize> = highs.skip(2).take(40).collect();
        assert!(bits.iter().all(|width| [27, 70].contains(width)), "{bits:?}");
        let byte = |bits: &[usize]| bits.iter().fold(0, |byte, &us| byte << 1 | u8::from(us == 70));
        bits.chunks(8).map(byte).collect()
    }

    #[test]
    fn each_answer_is_the_measurement_of_the_request_before() {
        let mut sensor = Dht22::new(PIN);
        sensor.set(351, 652);
        ask(&mut sensor, 2000, 1000);
        sensor.set(-101, 652);
        assert_eq!(ask(&mut sensor, 4100, 1000), [0x02, 0x8C, 0x01, 0x5F, 0xEE]);
        assert_eq!(ask(&mut sensor, 6200, 1000)[2..4], [0x80, 0x65]);
    }

    #[test]
    fn a_short_start_or_a_short_rest_gets_no_answer() {
        let mut sensor = Dht22::new(PIN);
        assert!(ask(&mut sensor, 1900, 1000).is_empty());
        assert!(ask(&mut sensor, 2100, 900).is_empty());
        assert_eq!(ask(&mut sensor, 2200, 1000).len(), 5);
        assert!(ask(&mut sensor, 4100, 1000).is_empty());
    }
}
