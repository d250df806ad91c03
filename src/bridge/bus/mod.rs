//! Raw use of the I2C, SPI and 1-Wire buses and the pins, with no knowledge of what is on them.

pub mod i2c;
pub mod one_wire;
pub mod pins;
pub mod sniff;
pub mod spi;

use crate::{Error, Pin, Result, bridge::link::Batch, bridge::notation};
use led_sign_protocol::op::{Op, PinMode};
use std::time::Duration;

/// One thing to do while a transaction is open, on either bus.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Step {
    /// Sends these bytes.
    Write(Vec<u8>),
    /// Sends these bytes, and on SPI keeps what comes back meanwhile.
    Exchange(Vec<u8>),
    /// Receives this many bytes.
    Read(usize),
    /// Waits for at least this long.
    Wait(Duration),
    /// Sets a pin, such as a display's data or command line.
    Pin(Pin, PinMode),
}

/// Adds a wait that the board times itself.
fn wait(batch: &mut Batch, time: Duration) {
    let mut left = time.as_nanos().div_ceil(1000);
    while left > 0 {
        let micros = u16::try_from(left).unwrap_or(u16::MAX);
        batch.push(Op::Delay { micros });
        left -= u128::from(micros);
    }
}

/// A bus clock in hertz, from `400k`, `2.5MHz` or `100000`. No bus here runs below 10 kHz, so a
/// bare number below 10,000 is in kHz.
pub fn hertz(text: &str) -> Result<u32> {
    let lower = text.trim().to_ascii_lowercase();
    let (amount, unit) = lower.split_at(lower.find(char::is_alphabetic).unwrap_or(lower.len()));
    let scaled = amount.trim().parse::<f64>().ok().and_then(|amount| match unit {
        "" if amount < 10e3 => Some(amount * 1e3),
        "" | "hz" => Some(amount),
        "k" | "khz" => Some(amount * 1e3),
        "m" | "mhz" => Some(amount * 1e6),
        _ => None,
    });
    scaled.filter(|hertz| *hertz >= 0.0).map(|hertz| hertz.round() as u32).ok_or_else(|| {
        Error::input(format!("`{}` is not a speed", notation::excerpt(text)))
            .next("write it as 100k or 2M")
    })
}

/// Bytes as i2c-tools prints them, and as every command here takes them: `0xc8 0xe0`.
pub fn hex_words(bytes: &[u8]) -> String {
    bytes.iter().map(|byte| format!("{byte:#04x}")).collect::<Vec<_>>().join(" ")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn speeds_come_with_or_without_a_unit() {
        for text in ["400", "400k", "400 kHz", "400000", "400000Hz", "0.4M"] {
            assert_eq!(hertz(text), Ok(400_000), "{text}");
        }
        for text in ["", "fast", "-1", "1e3", "4G", "nan"] {
            assert!(hertz(text).is_err(), "{text}");
        }
    }

    #[test]
    fn a_wait_is_rounded_up_and_cut_into_what_the_board_can_time() {
        let mut batch = Batch::new();
        wait(&mut batch, Duration::from_nanos(70_000_001));
        assert!(batch.ops().eq([65_535, 4466].map(|micros| Op::Delay { micros })));
    }
}
