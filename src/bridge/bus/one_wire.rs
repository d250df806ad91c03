//! A 1-Wire line, after Maxim's DS2431 and DS18B20 datasheets. The board makes the time slots; the
//! search and the CRCs are here.

use super::pins;
use crate::short_list::sorted_by_key;
use crate::{Bridge, Error, ErrorKind, Pin, Result, bridge::link::Batch, bridge::notation};
use led_sign_protocol::op::{Op, PinMode, Slots};
use std::{fmt, str::FromStr, time::Duration};

const MATCH_ROM: u8 = 0x55;
const SEARCH_ROM: u8 = 0xF0;
/// More than a line carries, so only noise can make the search find so many.
const MOST_DEVICES: usize = 256;

/// The CRC-8 of ROM ids and scratchpads. It is 0 for bytes that end in their own CRC.
pub fn crc8(bytes: &[u8]) -> u8 {
    let shift = |crc: u8, _| crc >> 1 ^ if crc & 1 == 1 { 0x8C } else { 0 };
    bytes.iter().fold(0, |crc, byte| (0..8).fold(crc ^ byte, shift))
}

/// A device's id as it is sent: the family, a serial number from its low byte, and a CRC.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Rom(pub [u8; 8]);

impl Rom {
    /// The id with this family code and the low 48 bits of `serial`.
    pub fn new(family: u8, serial: u64) -> Self {
        let mut bytes = (serial << 8 | u64::from(family)).to_le_bytes();
        bytes[7] = crc8(&bytes[..7]);
        Self(bytes)
    }

    /// What kind of device it is.
    pub const fn family(self) -> u8 {
        self.0[0]
    }

    /// The usual part of its family.
    pub const fn part(self) -> Option<&'static str> {
        Some(match self.family() {
            0x01 => "DS2401",
            0x09 => "DS2502",
            0x10 => "DS18S20",
            0x14 => "DS2430A",
            0x22 => "DS1822",
            0x23 => "DS2433",
            0x26 => "DS2438",
            0x28 => "DS18B20",
            0x29 => "DS2408",
            0x2D => "DS2431",
            0x3A => "DS2413",
            0x43 => "DS28EC20",
            _ => return None,
        })
    }

    fn bits(self) -> Vec<bool> {
        (0..64).map(|index| u64::from_le_bytes(self.0) >> index & 1 == 1).collect()
    }
}

/// As Linux writes it: `28-0000056a1b2c`.
impl fmt::Display for Rom {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:02x}-{:012x}", self.family(), u64::from_le_bytes(self.0) << 8 >> 16)
    }
}

/// From that form, or from all eight bytes as a sketch prints them.
impl FromStr for Rom {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let lower = text.to_ascii_lowercase().replace("0x", " ");
        let words: Vec<&str> =
            lower.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).collect();
        let number = |digits: &str| u64::from_str_radix(digits, 16).ok();
        let rom = match words[..] {
            [family, serial] if (family.len(), serial.len()) == (2, 12) => {
                number(family).zip(number(serial)).map(|(a, b)| Self::new(a as u8, b))
            }
            _ => Some(words.iter().map(|word| format!("{word:0>2}")).collect::<String>())
                .filter(|digits| digits.len() == 16)
                .and_then(|digits| number(&digits))
                .map(|all| Self(all.to_be_bytes())),
        };
        let problem = match rom {
            Some(rom) if crc8(&rom.0) == 0 => return Ok(rom),
            Some(_) => "has a wrong CRC",
            None => "is not a 1-Wire id",
        };
        Err(Error::input(format!("`{}` {problem}", notation::excerpt(text)))
            .next("copy it from `led-sign onewire scan`, as in 28-0000056a1b2c"))
    }
}

/// The devices on one pin.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Line(pub Pin);

impl Line {
    /// A reset, the choice of the device `rom` if there is one, `command`, and a read of `count` bytes.
    /// With `power`, the line is driven high for so long between the command and the read.
    pub fn transfer(
        self,
        bridge: &mut Bridge,
        rom: Option<Rom>,
        command: &[u8],
        power: Option<Duration>,
        count: usize,
    ) -> Result<Vec<u8>> {
        let choice = rom.into_iter().flat_map(|rom| [MATCH_ROM].into_iter().chain(rom.0));
        let sent: Vec<u8> = choice.chain(command.iter().copied()).collect();
        let (mut batch, ones) = (Batch::new(), vec![0xFF; count]);
        let read = self.slots(Slots::bits(8), &ones);
        let (Some(time), Some((&last, first))) = (power, sent.split_last()) else {
            let reply =
                self.after_reset(bridge, batch.push(self.slots(Slots::bits(8), &sent)).push(read))?;
            return Ok(reply.ok_or_else(|| self.absent())?.split_off(sent.len()));
        };
        batch
            .push(self.slots(Slots::bits(8), first))
            .push(self.slots(Slots::bits(7), &[last]))
            .push(self.slots(Slots::bits(1).powered(), &[last >> 7]));
        let started =
            self.after_reset(bridge, &batch).and_then(|it| it.ok_or_else(|| self.absent()));
        match started {
            Ok(_) => bridge.sleep(time),
            Err(error) if matches!(error.kind(), ErrorKind::Link | ErrorKind::Input) => {
                return Err(error);
            }
            Err(_) => {}
        }
        let data = bridge.run([pins::setting(self.0, PinMode::PullUp), read])?;
        started.and(Ok(data))
    }

    /// The id of every device, in order.
    pub fn search(self, bridge: &mut Bridge) -> Result<Vec<Rom>> {
        let (mut found, mut forks) = (Vec::new(), vec![Vec::new()]);
        while let Some(mut path) = forks.pop() {
            let Some(mut offered) = self.search_along(bridge, &path)? else { break };
            while path.len() < 64 {
                let bit = match offered {
                    [true, true] => {
                        forks.push([&path[..], &[true]].concat());
                        false
                    }
                    [false, false] => {
                        return Err(self.garbled("a device left in the middle of the search"));
                    }
                    [_, one] => one,
                };
                path.push(bit);
                offered = offers(&bridge.run([self.slots(Slots::bits(3), &[choice(bit)])])?);
            }
            let bits = path.iter().rev().fold(0, |bits, &bit| bits << 1 | u64::from(bit));
            if bits == 0 || crc8(&bits.to_le_bytes()) != 0 || found.len() == MOST_DEVICES {
                return Err(self.garbled("the search gave an id that cannot be right"));
            }
            found.push(Rom(bits.to_le_bytes()));
        }
        Ok(sorted_by_key(found, Rom::to_string))
    }

    /// Fails unless this very device answers. An absent one reads as all ones, like a blank memory.
    pub fn require(self, bridge: &mut Bridge, rom: Rom) -> Result<()> {
        let bits = rom.bits();
        match self.search_along(bridge, &bits[..63])? {
            Some(offered) if offered[usize::from(bits[63])] => Ok(()),
            _ => Err(Error::new(ErrorKind::Chip, format!("{rom} does not answer on {}", self.0))
                .next(format!(
                    "check its wiring; `led-sign onewire scan --pin {}` lists what answers",
                    self.0
                ))),
        }
    }

    /// The error for a line on which no device answers a reset.
    pub fn absent(self) -> Error {
        Error::new(ErrorKind::Chip, format!("no 1-Wire device answers on {}", self.0))
            .next("check --pin, the ground, and the pull-up from the data line to 5 V")
    }

    /// The error for an answer that noise has spoilt.
    pub fn garbled(self, cause: &str) -> Error {
        Error::new(ErrorKind::Bus, format!("{cause} on {}", self.0))
            .next("shorten the wires, or fit a stronger pull-up, such as 2.2 kΩ")
    }

    /// Starts a search and makes these choices. Returns whether the next bit may be 0, and 1.
    fn search_along(self, bridge: &mut Bridge, path: &[bool]) -> Result<Option<[bool; 2]>> {
        let choices: Vec<u8> = path.iter().copied().map(choice).collect();
        let batch = Batch::from([
            self.slots(Slots::bits(8), &[SEARCH_ROM]),
            self.slots(Slots::bits(2), &[0b11]),
            self.slots(Slots::bits(3), &choices),
        ]);
        Ok(self.after_reset(bridge, &batch)?.map(|reply| offers(&reply)))
    }

    /// Resets the line and runs `rest`. Returns its data, if any device was present.
    fn after_reset(self, bridge: &mut Bridge, rest: &Batch) -> Result<Option<Vec<u8>>> {
        let level = Op::PinRead { pin: self.0.number() };
        let reset = [self.slots(Slots::RESET, &[0]), level];
        let mut reply = bridge.run(reset.into_iter().chain(rest.ops()).collect::<Batch>())?;
        let data = reply.split_off(3);
        if reply[2] == 0 {
            return Err(Error::new(
                ErrorKind::Bus,
                format!("the 1-Wire line {} stays low", self.0),
            )
            .next(
                "look for a short or a device that is the wrong way round, and fit the pull-up",
            ));
        }
        Ok((reply[0] & 0x80 == 0).then_some(data))
    }

    fn slots(self, slots: Slots, data: &[u8]) -> Op<'_> {
        Op::OneWire { pin: self.0.number(), slots: slots.0.into(), data }
    }
}

/// Three slots of a search: this bit, then the reads of the next bit and of its complement.
fn choice(bit: bool) -> u8 {
    0b110 | u8::from(bit)
}

/// Whether some device has a 0, and a 1, by the last two slots of `reply`.
fn offers(reply: &[u8]) -> [bool; 2] {
    [0x40, 0x80].map(|slot| reply.last().is_some_and(|last| last & slot == 0))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_crc_has_the_check_value_of_crc_8_maxim() {
        assert_eq!(crc8(b"123456789"), 0xA1);
    }

    #[test]
    fn an_id_is_read_as_linux_or_a_sketch_prints_it() {
        // The worked example of Maxim's application note 27.
        let rom = Rom([0x02, 0x1C, 0xB8, 0x01, 0, 0, 0, 0xA2]);
        assert_eq!(rom.to_string(), "02-00000001b81c");
        for text in [
            "02-00000001B81C",
            "021cb801000000a2",
            "2 1C B8 1 0 0 0 A2",
            "{0x02, 0x1C, 0xB8, 0x01, 0x00, 0x00, 0x00, 0xA2}",
        ] {
            assert_eq!(text.parse(), Ok(rom), "{text}");
        }
        for text in ["", "28", "021cb801000000a3", "é2-00000001b81c", "02-00000001b81g"] {
            assert!(text.parse::<Rom>().is_err(), "{text}");
        }
    }
}
