//! The numbers behind `{time}`, `{date}`, `{temp}` and `{humidity}`.

use crate::{clock::Clock, clock::weekday, sensor::Sensor};
use led_sign_protocol::report::Time;
use led_sign_protocol::show::{Source, number};
use zerocopy::IntoBytes;

/// Stands for a value that is not known.
pub const UNKNOWN: u8 = u8::MAX;
/// Added to a value below zero.
pub const NEGATIVE: u8 = 0x80;

state! {
    /// The time and the climate at one moment, so that 12:59 never reads 12:00 as the hour turns.
    pub struct Values {
        #[cfg_attr(feature = "serde", serde(with = "crate::raw_bytes"))]
        time: Time,
        /// [`NEGATIVE`] or 0 for the temperature, or [`UNKNOWN`] for no climate at all.
        sign: u8,
        /// In tenths.
        degrees: u16,
        humidity: u16,
    }
}

impl Values {
    pub fn capture(&mut self, clock: &Clock, sensor: &Sensor) {
        (self.time, self.sign) = (clock.time, UNKNOWN);
        if let Some(climate) = sensor.climate() {
            self.sign = if climate.below_zero { NEGATIVE } else { 0 };
            (self.degrees, self.humidity) = (climate.degrees, climate.humidity);
        }
    }

    #[inline(never)]
    pub fn get(&self, field: u8) -> u8 {
        let source = field & number::SOURCE;
        if source >= Source::Degrees as u8 {
            return self.climate(source);
        }
        let hour = self.time.hour;
        match Source::from_byte(source) {
            _ if self.time.month == 0 => UNKNOWN,
            Some(Source::Weekday) => weekday(&self.time),
            Some(Source::Afternoon) => (hour >= 12).into(),
            Some(Source::Hour12) if hour == 0 => 12,
            Some(Source::Hour12) if hour > 12 => hour - 12,
            Some(Source::Hour12) => hour,
            // The other sources are the fields of the time, in its order.
            _ => self.time.as_bytes().get(usize::from(source)).copied().unwrap_or(UNKNOWN),
        }
    }

    fn climate(&self, source: u8) -> u8 {
        if self.sign == UNKNOWN {
            return UNKNOWN;
        }
        let (in_tenths, sign, part) = match source.checked_sub(Source::Percent as u8) {
            Some(part) => (self.humidity, 0, part),
            None => (self.degrees, self.sign, source - Source::Degrees as u8),
        };
        let whole = (in_tenths / 10) as u8;
        let tenths = (in_tenths as u8).wrapping_sub(whole.wrapping_mul(10));
        // Each has three sources: the whole part, the tenths and the nearest whole number.
        match part {
            0 => whole | sign,
            1 => tenths,
            _ if tenths >= 5 => (whole + 1) | sign,
            _ if whole == 0 => 0,
            _ => whole | sign,
        }
    }
}
