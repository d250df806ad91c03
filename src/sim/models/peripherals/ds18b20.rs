//! The DS18B20 thermometer, by Maxim's datasheet.

use super::one_wire::{OneWireEvent, OneWirePort, crc8};
use crate::Pin;
use crate::sim::{Chip, Drive, Pins};
use serde::{Deserialize, Serialize};
use std::time::Duration;

/// 85 °C, the alarm limits, 12 bits, and three reserved bytes.
const POWER_UP: [u8; 8] = [0x50, 0x05, 0x4B, 0x46, 0x7F, 0xFF, 0x0C, 0x10];
const LONGEST_CONVERSION: Duration = Duration::from_millis(750);
/// With no supply of its own, it needs the line driven high this soon after the command.
const POWER_WITHIN: Duration = Duration::from_micros(10);

#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
struct Conversion {
    began: Duration,
    ends: Duration,
    is_fed: bool,
}

/// A DS18B20.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Ds18b20 {
    /// Its interface.
    pub port: OneWirePort,
    /// Its temperature in sixteenths of a degree Celsius.
    pub sixteenths: i16,
    /// Whether it takes its power from the data line.
    pub is_parasitic: bool,
    /// In how many of the next conversions it loses its power.
    pub brown_outs: u32,
    scratchpad: [u8; 8],
    conversion: Option<Conversion>,
}

impl Ds18b20 {
    /// A sensor that was just switched on, at 21.5 °C.
    pub fn new(pin: Pin, serial: u64, is_parasitic: bool) -> Self {
        let port = OneWirePort::new(pin, 0x28, serial);
        Self {
            port,
            sixteenths: 344,
            is_parasitic,
            brown_outs: 0,
            scratchpad: POWER_UP,
            conversion: None,
        }
    }

    /// How many low bits the configured resolution leaves undefined.
    fn coarseness(&self) -> u8 {
        3 - (self.scratchpad[4] >> 5 & 3)
    }

    /// A slot begins, by when a conversion is done, or spoilt, or goes on.
    fn settle(&mut self, now: Duration) {
        let is_over = |it: &mut Conversion| now >= it.ends || self.is_parasitic;
        let Some(Conversion { ends, is_fed, .. }) = self.conversion.take_if(is_over) else {
            return;
        };
        if self.brown_outs > 0 || self.is_parasitic && !(is_fed && now >= ends) {
            (self.scratchpad, self.brown_outs) = (POWER_UP, self.brown_outs.saturating_sub(1));
            return;
        }
        let [low, high] = (self.sixteenths | ((1 << self.coarseness()) - 1)).to_le_bytes();
        (self.scratchpad[0], self.scratchpad[1], self.scratchpad[6]) =
            (low, high, 0x10 - (low & 0x0F));
    }

    fn obey(&mut self, now: Duration) {
        match self.port.received[..] {
            [0x44] => {
                let ends = now + LONGEST_CONVERSION / (1 << self.coarseness());
                self.conversion = Some(Conversion { began: now, ends, is_fed: false });
            }
            [0xBE] => self.port.send(&[&self.scratchpad[..], &[crc8(&self.scratchpad)]].concat()),
            [0xB4] => self.port.send(&[if self.is_parasitic { 0x00 } else { 0xFF }]),
            [0x4E, high, low, configuration] => {
                self.scratchpad[2..5].copy_from_slice(&[high, low, configuration & 0x60 | 0x1F]);
            }
            _ => {}
        }
    }
}

impl Chip for Ds18b20 {
    fn name(&self) -> String {
        self.port.name("ds18b20")
    }

    fn watches(&self) -> Pins {
        Pins::of([self.port.pin])
    }

    fn pins_changed(&mut self, _before: Pins, after: Pins, now: Duration) {
        match self.port.edge(after, now) {
            Some(OneWireEvent::Fell) => self.settle(now),
            Some(OneWireEvent::Byte) => self.obey(now),
            None => {}
        }
    }

    fn outputs_changed(&mut self, outputs: Pins, now: Duration) {
        if let Some(conversion) = self.conversion.as_mut().filter(|it| now < it.ends) {
            conversion.is_fed =
                outputs.has(self.port.pin) && now <= conversion.began + POWER_WITHIN;
        }
    }

    fn drive(&self, now: Duration) -> Drive {
        self.port.drive(now)
    }

    fn power_cycle(&mut self, _now: Duration) {
        self.port.power_cycle();
        (self.scratchpad, self.conversion) = (POWER_UP, None);
    }
}
