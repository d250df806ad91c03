//! The DS18B20 thermometer, by Maxim's datasheet.

use crate::bridge::bus::one_wire::{Line, Rom, crc8};
use crate::{Bridge, Error, ErrorKind, Pin, Result};
use std::{ops::RangeInclusive, time::Duration};

const CONVERT: u8 = 0x44;
const READ_POWER_SUPPLY: u8 = 0xB4;
const READ_SCRATCHPAD: u8 = 0xBE;

/// The DS18B20's, and that of the DS1822, which is read alike.
const FAMILIES: [u8; 2] = [0x28, 0x22];
/// The datasheet's 750 ms and a margin. Not every copy of the chip is quicker at fewer bits.
const CONVERSION: Duration = Duration::from_millis(800);
const TRIES: usize = 2;
/// In sixteenths of a degree: its range, and the 85 °C that it holds until its first conversion.
const RANGE: RangeInclusive<i16> = -55 * 16..=125 * 16;
const POWER_UP: i16 = 85 * 16;
/// What a conversion that gives a whole degree leaves in byte 6. At power-up that is 0x0C.
const WHOLE_DEGREE: u8 = 0x10;

/// One sensor on a 1-Wire line.
#[derive(Clone, Copy, Debug)]
pub struct Ds18b20 {
    line: Line,
    /// Its id.
    pub rom: Rom,
    /// Whether it takes its power from the data line.
    pub is_parasitic: bool,
}

impl Ds18b20 {
    /// The sensor on `pin` that has the id `wanted`, or else every one there.
    pub fn find(bridge: &mut Bridge, pin: Pin, wanted: Option<Rom>) -> Result<Vec<Self>> {
        let (line, mut sensors) = (Line(pin), Vec::new());
        let roms = line.search(bridge)?;
        for &rom in &roms {
            if FAMILIES.contains(&rom.family()) && wanted.is_none_or(|wanted| wanted == rom) {
                let is_parasitic =
                    line.transfer(bridge, Some(rom), &[READ_POWER_SUPPLY], None, 1)?[0] & 1 == 0;
                sensors.push(Self { line, rom, is_parasitic });
            }
        }
        if roms.is_empty() {
            return Err(line.absent());
        } else if sensors.is_empty() {
            let id = wanted.map(|rom| format!(" with the id {rom}")).unwrap_or_default();
            return Err(Error::new(ErrorKind::Chip, format!("there is no DS18B20{id} on {pin}"))
                .next(format!("`led-sign onewire scan --pin {pin}` lists what is there")));
        }
        Ok(sensors)
    }

    /// Measures, and returns the temperature in °C. A try that fails is made once more.
    pub fn read(self, bridge: &mut Bridge) -> Result<f64> {
        let mut result = self.measure(bridge);
        for _ in 1..TRIES {
            if result.as_ref().is_err_and(|error| error.kind() != ErrorKind::Link) {
                result = self.measure(bridge);
            }
        }
        result
    }

    fn measure(self, bridge: &mut Bridge) -> Result<f64> {
        let Self { line, rom, .. } = self;
        // The power does no harm to a sensor that has its own, and saves one whose supply wire is loose.
        line.transfer(bridge, Some(rom), &[CONVERT], Some(CONVERSION), 0)?;
        let scratchpad = line.transfer(bridge, Some(rom), &[READ_SCRATCHPAD], None, 9)?;
        // Nine zeros have a right CRC, but the configuration's low bits are always ones.
        if crc8(&scratchpad) != 0 || scratchpad[4] & 0x1F != 0x1F {
            line.require(bridge, rom)?;
            return Err(line.garbled(&format!("the answer of {rom} has a wrong CRC")));
        }
        let undefined_bits = 3 - (scratchpad[4] >> 5 & 3);
        let sixteenths =
            i16::from_le_bytes([scratchpad[0], scratchpad[1]]) >> undefined_bits << undefined_bits;
        let symptom = if sixteenths == POWER_UP && scratchpad[6] != WHOLE_DEGREE {
            "still holds the 85 °C of its power-up, so it did not finish measuring"
        } else if !RANGE.contains(&sixteenths) {
            "gave a temperature outside its range"
        } else {
            return Ok(f64::from(sixteenths) / 16.0);
        };
        let step = if self.is_parasitic {
            "it runs on parasite power: tie its VDD to ground, shorten the wires, or give VDD 5 V"
        } else {
            "check its supply and its ground"
        };
        Err(Error::new(ErrorKind::Chip, format!("{rom} {symptom}")).next(step))
    }
}
