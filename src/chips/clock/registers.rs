//! What the registers mean.

use crate::{Error, Result, chips::clock::Clock};
use jiff::civil::DateTime;

/// The first seven registers count the time.
pub(super) const COUNTERS: usize = 7;
pub(super) const DS1307_CONTROL: u8 = 0x07;
pub(super) const DS3231_CONTROL: u8 = 0x0E;
pub(super) const DS3231_STATUS: u8 = 0x0F;
pub(super) const OSCILLATOR_STOPPED: u8 = 0x80;

const HALT: u8 = 0x80;
const TWELVE_HOUR: u8 = 0x40;
const PM: u8 = 0x20;
/// It flips as the year passes 99, and libraries disagree on which value is this century.
const CENTURY: u8 = 0x80;
const FIRST_YEAR: i16 = 2000;

/// How far a clock can be believed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum State {
    /// It keeps time.
    Running,
    /// The oscillator of a DS1307 is switched off.
    Halted,
    /// The oscillator of a DS3231 has stopped at some point since the time was set.
    Lost,
    /// The registers hold no date and time.
    Invalid,
}

/// What a clock chip says.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Reading {
    /// How far to believe it.
    pub state: State,
    /// The time in the counters, if they hold one.
    pub shown: Option<DateTime>,
    /// The counters as they were read.
    pub counters: [u8; COUNTERS],
}

impl Reading {
    /// Reads registers 0x00 to 0x0F.
    pub(super) fn of(chip: Clock, registers: [u8; 16]) -> Self {
        let counters = std::array::from_fn(|index| registers[index]);
        let shown = decode(counters);
        let stopped = registers[usize::from(DS3231_STATUS)] & OSCILLATOR_STOPPED != 0;
        let state = match chip {
            Clock::Ds1307 if counters[0] & HALT != 0 => State::Halted,
            _ if shown.is_none() => State::Invalid,
            Clock::Ds3231 if stopped => State::Lost,
            _ => State::Running,
        };
        Self { state, shown, counters }
    }
}

fn decode([second, minute, hour, _, day, month, year]: [u8; COUNTERS]) -> Option<DateTime> {
    let number = |bcd: u8| {
        (bcd >> 4 < 10 && bcd & 15 < 10).then(|| (bcd >> 4) as i8 * 10 + (bcd & 15) as i8)
    };
    let hour = if hour & TWELVE_HOUR == 0 {
        number(hour)?
    } else {
        let on_dial = number(hour & !(TWELVE_HOUR | PM)).filter(|hour| (1..=12).contains(hour))?;
        on_dial % 12 + if hour & PM == 0 { 0 } else { 12 }
    };
    let (year, month) = (FIRST_YEAR + i16::from(number(year)?), number(month & !CENTURY)?);
    DateTime::new(year, month, number(day)?, hour, number(minute)?, number(second & !HALT)?, 0).ok()
}

/// Refuses a time that a clock chip cannot hold.
pub fn check_time(time: DateTime) -> Result<()> {
    if !(FIRST_YEAR..FIRST_YEAR + 100).contains(&time.year()) {
        return Err(Error::input(format!("the clock cannot hold the year {}", time.year()))
            .next("it counts from 2000 to 2099"));
    }
    Ok(())
}

/// The counters of a running clock in 24-hour mode, with Monday as day 1.
pub(super) fn encode(time: DateTime) -> Result<[u8; COUNTERS]> {
    check_time(time)?;
    let year = time.year() - FIRST_YEAR;
    let weekday = time.weekday().to_monday_one_offset();
    let fields =
        [time.second(), time.minute(), time.hour(), weekday, time.day(), time.month(), year as i8];
    Ok(fields.map(|field| field as u8 / 10 * 16 + field as u8 % 10))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn twelve_hour_mode_has_midnight_and_noon_at_twelve() {
        for (register, hour) in [(0x52, 0), (0x41, 1), (0x51, 11), (0x72, 12), (0x71, 23)] {
            assert_eq!(decode([0, 0, register, 1, 1, 1, 0]).unwrap().hour(), hour);
        }
    }

    #[test]
    fn counters_that_are_no_time_are_not_made_into_one() {
        let good = [0x09, 0x05, 0x14, 7, 0x29, 0x02, 0x28];
        assert_eq!(decode(good), "2028-02-29T14:05:09".parse().ok());
        for (index, byte) in [(0, 0x60), (1, 0x0A), (2, 0x24), (2, 0x40), (2, 0x53), (6, 0x27)] {
            let mut counters = good;
            counters[index] = byte;
            assert_eq!(decode(counters), None, "{counters:02x?}");
        }
        assert_eq!(decode([0xFF; COUNTERS]), None);
    }

    #[test]
    fn a_time_is_stored_in_bcd() {
        let sunday = "2026-03-01T14:05:59".parse().unwrap();
        assert_eq!(encode(sunday), Ok([0x59, 0x05, 0x14, 7, 0x01, 0x03, 0x26]));
    }
}
