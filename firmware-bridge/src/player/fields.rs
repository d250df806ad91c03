//! The numbers behind `{time}`, `{date}`, `{temp}` and `{humidity}`.

use super::{Context, countdown::Counter};
use crate::calendar::weekday;
use crate::math::{remainder, times};
use led_sign_protocol::bytes::Bytes;
use led_sign_protocol::report::Time;
use led_sign_protocol::show::{Source, number};

/// Stands for a value that is not known.
pub const UNKNOWN: u16 = u16::MAX;

plain_state! {
    /// The time and the climate at one moment, so that 12:59 never reads 12:00 as the hour turns.
    pub struct Values {
        #[cfg_attr(feature = "serde", serde(with = "crate::raw_bytes"))]
        time: Time,
        weekday: u8,
        /// In tenths. The humidity is [`UNKNOWN`] if there is no climate.
        degrees: i16,
        humidity: u16,
        pub counter: Counter,
        /// 1 if the last value was below zero.
        pub negative: u8,
    }
}

impl Values {
    #[inline(never)]
    pub fn capture(&mut self, Context { local, sensor, .. }: &Context) {
        (self.time, self.weekday, self.humidity) = (local.time, weekday(local.now.day), UNKNOWN);
        if let Some(climate) = sensor.climate() {
            let size = climate.degrees as i16;
            self.degrees = if climate.below_zero { size.wrapping_neg() } else { size };
            self.humidity = climate.humidity;
        }
    }

    #[inline(never)]
    pub fn get(&mut self, field: u8) -> u16 {
        let (source, hour) = (field & number::SOURCE, self.time.hour);
        let value = match Source::from_byte(source) {
            Some(Source::Count) if field & number::ZERO_PADDED == 0 => return self.counter.count,
            Some(Source::Count) => {
                self.counter.remainder[usize::from(field & number::SECONDS != 0)]
            }
            _ if source >= Source::Degrees as u8 => return self.climate(field),
            _ if self.time.month == 0 => u8::MAX,
            Some(Source::Weekday) => self.weekday,
            Some(Source::Afternoon) => (hour >= 12).into(),
            Some(Source::Hour12) if hour == 0 => 12,
            Some(Source::Hour12) if hour > 12 => hour - 12,
            Some(Source::Hour12) => hour,
            // The other sources are the fields of the time, in its order.
            _ => self.time.as_bytes().get(usize::from(source)).copied().unwrap_or(u8::MAX),
        };
        // That makes `u8::MAX` unknown.
        value as i8 as u16
    }

    fn climate(&mut self, field: u8) -> u16 {
        if self.humidity == UNKNOWN {
            return UNKNOWN;
        }
        // Each has three sources: the whole part, the tenths and the nearest whole number.
        let (mut part, mut tenths) =
            ((field & number::SOURCE) - Source::Degrees as u8, self.degrees);
        if part >= 3 {
            (part, tenths) = (part - 3, self.humidity as i16);
        }
        // Fiftieths hold a temperature in °F exactly, so it is rounded only once.
        let (factor, zero) = if field & number::FAHRENHEIT != 0 { (9, 32 * 50) } else { (5, 0) };
        let fiftieths = times(tenths as u16, factor).wrapping_add(zero) as i16;
        let size = fiftieths.unsigned_abs().wrapping_add(if part == 2 { 25 } else { 2 });
        if part == 1 {
            return remainder(size, 50) / 5;
        }
        self.negative = (fiftieths < 0 && size >= if part == 2 { 50 } else { 5 }).into();
        size / 50
    }
}
