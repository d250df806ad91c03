//! The records that operations send and bring back.

use crate::bytes::{U16, U32};

byte_enum! {
    /// What the firmware found when it looked for a stored show.
    #[derive(bytemuck::Zeroable)]
    Stored {
        /// It is still looking, or checking the CRC.
        Checking = 0,
        /// A good show.
        Ready = 1,
        /// No show.
        Absent = 2,
        /// The EEPROM that should hold the show does not answer.
        Unreachable = 3,
        /// A show whose CRC is wrong.
        Damaged = 4,
        /// A show in a format that this firmware does not know.
        Newer = 5,
    }
}

byte_enum! {
    /// What the player is doing.
    #[derive(bytemuck::Zeroable)]
    Mode {
        /// It plays the stored show as soon as there is a good one.
        Waiting = 0,
        /// It plays the stored show.
        Stored = 1,
        /// It plays a show from RAM.
        Live = 2,
    }
}

record! {
    /// The state of the firmware.
    Status {
        /// A [`Stored`].
        stored: u8,
        /// A [`Mode`].
        mode: u8,
        /// The I2C address of the show's EEPROM, or 0 for the Nano's own.
        device: u8,
        /// The [`Family`](crate::show::Family) of the playing show.
        family: u8,
        /// 1 if a frame has been sent since the last action but `Pause` and `Resume`.
        fresh: u8,
        /// How many messages the playing show has.
        messages: u8,
        /// The message that is playing, from 1; 0 is the text from the keypad.
        message: u8,
        /// The message that was chosen to repeat, or 0 for all.
        chosen: u8,
        /// The value of the last `Speed` action.
        speed: U16,
        /// The value of the last `Brightness` action.
        brightness: u8,
        /// Passes completed since the show started.
        passes: U16,
        /// Where the show in RAM starts, while one plays.
        live_start: U16,
        /// Seconds since the firmware started.
        uptime: U32,
        /// Bytes between the static data and the stack.
        free_ram: U16,
        /// The time that the show would print.
        time: Time,
    }
}

record! {
    /// A local date and time, in plain binary. Month 0 means that it is not known.
    Time {
        /// 0 to 59.
        second: u8,
        /// 0 to 59.
        minute: u8,
        /// 0 to 23.
        hour: u8,
        /// 1 to 31.
        day: u8,
        /// 1 to 12.
        month: u8,
        /// Years since 2000, 0 to 99.
        year: u8,
    }
}

record! {
    /// Presses and releases, oldest first.
    KeyEvents {
        /// How many of `events` are in use.
        count: u8,
        /// A key's number, plus [`KeyEvents::RELEASED`] for a release.
        events: [u8; 16],
    }
}

impl KeyEvents {
    /// Marks a release.
    pub const RELEASED: u8 = 0x80;
    /// The keypad's keys, by number: four times the row, plus the column.
    pub const KEYPAD: [u8; 16] = *b"123A456B789C*0#D";
    /// A display chip's key has this number, plus the place of its bit in the chip's read-out.
    pub const FIRST_CHIP_KEY: u8 = 16;
}

record! {
    /// What a DHT22 last sent.
    Reading {
        /// Counts the tries on this pin, from 1 to 255 and round again; 0 before the first.
        serial: u8,
        /// The falling edges that came; a whole answer has [`Reading::EDGES`].
        edges: u8,
        /// Humidity, temperature and checksum, as sent.
        bytes: [u8; 5],
    }
}

impl Reading {
    /// The answer starts with one falling edge, each of 40 bits with one, and one ends the last bit.
    pub const EDGES: u8 = 42;
    /// The time from one try to the next. The datasheet asks for 2 s, and the Nano's clock is loose.
    pub const PERIOD_MS: u16 = 2100;

    /// The measurement, if the answer was whole, its checksum right and its values possible.
    pub fn climate(&self) -> Option<Climate> {
        let [a, b, c, d, check] = self.bytes;
        // The datasheet has sign and magnitude, but many sensors send two's complement. Only that
        // sets the second bit, as no temperature is large enough to.
        let word = u16::from_be_bytes([c, d]);
        let degrees = if c >= 0xC0 { word.wrapping_neg() } else { word & 0x7FFF };
        let climate = Climate {
            humidity: u16::from_be_bytes([a, b]),
            degrees,
            below_zero: c >= 0x80 && degrees != 0,
        };
        let whole =
            self.edges == Self::EDGES && a.wrapping_add(b).wrapping_add(c).wrapping_add(d) == check;
        (whole && climate.humidity <= 1000 && climate.degrees <= 1250).then_some(climate)
    }
}

/// A DHT22's measurement.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Climate {
    /// Relative humidity in tenths of a percent.
    pub humidity: u16,
    /// The size of the temperature in tenths of a degree Celsius.
    pub degrees: u16,
    /// The sign of the temperature.
    pub below_zero: bool,
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn both_ways_of_sending_a_temperature_below_zero_are_understood() {
        for (bytes, humidity, degrees, below_zero) in [
            ([0x02, 0x8C, 0x01, 0x5F, 0xEE], 652, 351, false),
            ([0x02, 0x8C, 0x80, 0x65, 0x73], 652, 101, true),
            ([0x02, 0x33, 0xFF, 0xF7, 0x2B], 563, 9, true),
            ([0x02, 0x8C, 0x80, 0x00, 0x0E], 652, 0, false),
        ] {
            let reading = Reading { serial: 1, edges: Reading::EDGES, bytes };
            assert_eq!(reading.climate(), Some(Climate { humidity, degrees, below_zero }));
        }
    }
}
