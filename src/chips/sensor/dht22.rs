//! The DHT22, by Aosong's AM2302 datasheet. The firmware times its pulses.
//!
//! The sensor answers with what it measured when it was last asked, which may be days ago. So an
//! answer counts only if the request before it was seen to be answered too.

use super::Temperature;
use crate::{Bridge, Error, ErrorKind, Pin, Result};
use led_sign_protocol::{op::Op, report::Reading};
use std::time::Duration;

const POLL: Duration = Duration::from_millis(50);
/// One try to wait for, one to start a measurement, one to fetch it, and one that may fail.
const PATIENCE: Duration = Dht22::PERIOD.saturating_mul(4).saturating_add(Duration::from_secs(1));

/// What a DHT22 measures.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Moisture {
    /// The temperature.
    pub temperature: Temperature,
    /// Relative humidity in tenths of a percent.
    pub humidity: u16,
}

impl Moisture {
    /// Relative humidity in percent.
    pub fn percent(self) -> f64 {
        f64::from(self.humidity) / 10.0
    }
}

/// Follows the firmware's tries on one pin.
#[derive(Debug)]
pub struct Dht22 {
    pin: Pin,
    /// When the firmware was last asked, and the number of the try that it reported.
    asked: Option<(Duration, u8)>,
    /// The last try, unless it was over before the watch began.
    last_try: Option<Reading>,
    news: Option<Result<Moisture>>,
    interrupted: bool,
}

impl Dht22 {
    /// The time from one reading to the next.
    pub const PERIOD: Duration = Duration::from_millis(Reading::PERIOD_MS as u64);

    /// The sensor on `pin`.
    pub fn new(pin: Pin) -> Self {
        Self { pin, asked: None, last_try: None, news: None, interrupted: false }
    }

    /// Waits for a fresh measurement, which takes 2 to 4 s unless [`Dht22::watch`] was kept up.
    pub fn read(&mut self, bridge: &mut Bridge) -> Result<Moisture> {
        let deadline = bridge.now() + PATIENCE;
        loop {
            let is_ready = self.watch(bridge)?;
            self.interrupted = false;
            if is_ready && let Some(outcome) = self.news.take() {
                return outcome;
            }
            if bridge.now() > deadline {
                return Err(self.failure("answers only now and then"));
            }
            bridge.sleep(POLL);
        }
    }

    /// Keeps the firmware reading, if called more often than [`Dht22::PERIOD`]. True if
    /// [`Dht22::read`] would not have to wait.
    pub fn watch(&mut self, bridge: &mut Bridge) -> Result<bool> {
        let reading: Reading = bridge.ask(Op::Sensor { pin: self.pin.number() })?;
        let now = bridge.now();
        match self.asked.replace((now, reading.serial)) {
            Some((then, serial)) if now.abs_diff(then) < Self::PERIOD && reading.serial != 0 => {
                if reading.serial != serial {
                    self.judge(reading);
                }
            }
            _ => (self.last_try, self.news, self.interrupted) = (None, None, true),
        }
        Ok(self.news.is_some())
    }

    /// Whether the watch has lapsed since the last [`Dht22::read`], so that a lack of news says
    /// nothing about the sensor.
    pub fn was_interrupted(&self) -> bool {
        self.interrupted
    }

    /// One bad try is forgiven, but no older measurement is offered in its place.
    fn judge(&mut self, reading: Reading) {
        let before = self.last_try.replace(reading);
        self.news = before.and_then(|before| match reading.climate() {
            Some(climate) => (before.edges == Reading::EDGES).then(|| {
                let sign = if climate.below_zero { -1 } else { 1 };
                let temperature = Temperature(sign * climate.degrees as i16);
                Ok(Moisture { temperature, humidity: climate.humidity })
            }),
            None => before.climate().is_none().then(|| Err(self.failure(symptom(&reading)))),
        });
    }

    fn failure(&self, symptom: &str) -> Error {
        Error::new(ErrorKind::Chip, format!("the DHT22 on {} {symptom}", self.pin))
            .next("check the pin, the sensor's power, and the pull-up of 4.7 to 10 kΩ on its data")
    }
}

fn symptom(reading: &Reading) -> &'static str {
    let [data @ .., checksum] = reading.bytes;
    match reading.edges {
        0 | 1 => "does not answer",
        Reading::EDGES if data.into_iter().fold(0, u8::wrapping_add) == checksum => {
            "sends impossible values, as a DHT11 would"
        }
        Reading::EDGES => "sends a bad checksum",
        _ => "sends a broken answer",
    }
}
