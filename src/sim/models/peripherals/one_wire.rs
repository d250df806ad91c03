//! What every 1-Wire device has: the time slots, and the ROM commands.
//!
//! The limits are the tighter of the DS2431's and the DS18B20's. The device answers as late and as
//! briefly as those allow, so a master that samples outside its window reads wrongly.

use crate::Pin;
use crate::sim::{Drive, Pins};
use serde::{Deserialize, Serialize};
use std::{collections::VecDeque, ops::Range, time::Duration};

const fn micros(count: u64) -> Duration {
    Duration::from_micros(count)
}

/// How long the master may hold the line low.
const WRITE_ONE: Range<Duration> = micros(1)..micros(15);
const READ: Range<Duration> = micros(5)..micros(15);
const WRITE_ZERO: Range<Duration> = micros(60)..micros(120);
const RESET: Range<Duration> = micros(480)..micros(640);
const SHORTEST_SLOT: Duration = micros(65);
const RECOVERY: Duration = micros(5);
const AFTER_RESET: Duration = micros(480);
/// From the fall, for a 0 that the device sends; and from the end of a reset.
const ANSWER: Duration = micros(15);
const PRESENCE: Range<Duration> = micros(60)..micros(75);

/// The CRC-8 of ids and scratchpads: x^8 + x^5 + x^4 + 1, low bit first.
pub fn crc8(bytes: &[u8]) -> u8 {
    bits(bytes)
        .fold(0, |crc, bit| if (crc & 1 == 1) != bit { (crc ^ 0x18) >> 1 | 0x80 } else { crc >> 1 })
}

fn bits(bytes: &[u8]) -> impl Iterator<Item = bool> {
    bytes.iter().flat_map(|byte| (0..8).map(move |index| byte >> index & 1 == 1))
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
enum Phase {
    /// Until the next reset.
    Idle,
    RomCommand,
    /// So many bits of the id have been matched, or chosen in a search.
    Matching(u8),
    Searching(u8),
    Selected,
}

/// What the rest of the device must know of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum OneWireEvent {
    /// The line fell.
    Fell,
    /// A byte came for this device, and is the last of [`OneWirePort::received`].
    Byte,
}

/// The interface of a device, on a line with a pull-up.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct OneWirePort {
    /// The pin.
    pub pin: Pin,
    /// The bytes since the device was selected.
    pub received: Vec<u8>,
    /// How many slots and resets were in time.
    pub good_slots: u32,
    /// The first few that were not. After each the device waits for a reset.
    pub violations: Vec<String>,
    rom: [u8; 8],
    phase: Phase,
    incoming: Vec<bool>,
    outgoing: VecDeque<bool>,
    is_sending: bool,
    fell: Option<Duration>,
    free_at: Duration,
    pulls_low: Range<Duration>,
}

impl OneWirePort {
    /// A device of this family, whose serial number is the low 48 bits of `serial`.
    pub fn new(pin: Pin, family: u8, serial: u64) -> Self {
        let mut rom = (serial << 8 | u64::from(family)).to_le_bytes();
        rom[7] = crc8(&rom[..7]);
        Self {
            pin,
            received: Vec::new(),
            good_slots: 0,
            violations: Vec::new(),
            rom,
            phase: Phase::Idle,
            incoming: Vec::new(),
            outgoing: VecDeque::new(),
            is_sending: false,
            fell: None,
            free_at: Duration::ZERO,
            pulls_low: Range::default(),
        }
    }

    /// The name of `part` on the bench. Its id is its place, so that several can share a pin.
    pub fn name(&self, part: &str) -> String {
        format!("{part}@{}@{}", self.pin, crate::bridge::bus::one_wire::Rom(self.rom))
    }

    /// Sends these bytes in the next slots.
    pub fn send(&mut self, bytes: &[u8]) {
        self.outgoing.extend(bits(bytes));
    }

    /// What the device and the pull-up do to the line.
    pub fn drive(&self, now: Duration) -> Drive {
        Drive::pin(self.pin, !self.pulls_low.contains(&now))
    }

    /// Forgets the command under way.
    pub fn power_cycle(&mut self) {
        self.enter(Phase::Idle);
        self.fell = None;
    }

    /// Follows one change of the line.
    pub fn edge(&mut self, lines: Pins, now: Duration) -> Option<OneWireEvent> {
        if !lines.has(self.pin) {
            if now < self.free_at {
                self.violate(format!("a slot began {:?} too soon", self.free_at - now));
            }
            let bit = self.outgoing.pop_front();
            (self.fell, self.is_sending) = (Some(now), bit.is_some());
            if bit == Some(false) {
                self.pulls_low = now..now + ANSWER;
            }
            return Some(OneWireEvent::Fell);
        }
        let fell = self.fell.take()?;
        let low = now - fell;
        self.free_at = (fell + SHORTEST_SLOT).max(now + RECOVERY);
        let is_one = if self.is_sending { READ } else { WRITE_ONE }.contains(&low);
        if !(is_one || WRITE_ZERO.contains(&low) || RESET.contains(&low)) {
            self.violate(format!("the line was low for {low:?}"));
            return None;
        }
        self.good_slots += 1;
        if RESET.contains(&low) {
            self.enter(Phase::RomCommand);
            self.pulls_low = now + PRESENCE.start..now + PRESENCE.end;
            self.free_at = now + AFTER_RESET;
            return None;
        }
        if self.is_sending { None } else { self.take_bit(is_one) }
    }

    fn violate(&mut self, what: String) {
        if self.violations.len() < 10 {
            self.violations.push(what);
        }
        self.enter(Phase::Idle);
    }

    fn enter(&mut self, phase: Phase) {
        self.incoming.clear();
        self.outgoing.clear();
        self.received.clear();
        self.phase = match phase {
            Phase::Matching(64) | Phase::Searching(64) => Phase::Selected,
            Phase::Searching(index) => {
                self.outgoing.extend([self.rom_bit(index), !self.rom_bit(index)]);
                phase
            }
            _ => phase,
        };
    }

    fn rom_bit(&self, index: u8) -> bool {
        u64::from_le_bytes(self.rom) >> index & 1 == 1
    }

    fn take_bit(&mut self, bit: bool) -> Option<OneWireEvent> {
        match self.phase {
            Phase::Idle => {}
            Phase::Matching(index) | Phase::Searching(index) if bit != self.rom_bit(index) => {
                self.enter(Phase::Idle);
            }
            Phase::Matching(index) => self.enter(Phase::Matching(index + 1)),
            Phase::Searching(index) => self.enter(Phase::Searching(index + 1)),
            Phase::RomCommand | Phase::Selected => {
                self.incoming.push(bit);
                if self.incoming.len() == 8 {
                    let byte =
                        self.incoming.drain(..).rfold(0, |byte, bit| byte << 1 | u8::from(bit));
                    return self.take_byte(byte);
                }
            }
        }
        None
    }

    fn take_byte(&mut self, byte: u8) -> Option<OneWireEvent> {
        match (self.phase, byte) {
            (Phase::Selected, _) => {
                self.received.push(byte);
                return Some(OneWireEvent::Byte);
            }
            (_, 0x33) => {
                self.enter(Phase::Selected);
                self.outgoing.extend(bits(&self.rom));
            }
            (_, 0x55) => self.enter(Phase::Matching(0)),
            (_, 0xCC) => self.enter(Phase::Selected),
            (_, 0xF0) => self.enter(Phase::Searching(0)),
            _ => self.enter(Phase::Idle),
        }
        None
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// How many violations these lows and the highs after them make, in µs.
    fn violations(pulses: &[(u64, u64)]) -> usize {
        let (mut port, mut now) = (OneWirePort::new(Pin::SS, 0x28, 1), Duration::ZERO);
        for &(low, high) in pulses {
            port.edge(Pins::NONE, now);
            port.edge(Pins::ALL, now + micros(low));
            now += micros(low + high);
        }
        port.violations.len()
    }

    #[test]
    fn every_time_outside_the_datasheets_limits_is_noted() {
        assert_eq!(violations(&[(480, 480), (10, 55), (60, 5), (119, 5), (639, 0)]), 0);
        for pulse in
            [(470, 500), (650, 500), (500, 470), (16, 60), (59, 10), (121, 10), (62, 4), (10, 54)]
        {
            assert_eq!(violations(&[pulse, (10, 60)]), 1, "{pulse:?}");
        }
    }
}
