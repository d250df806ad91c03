//! The analog converter, for single conversions. simavr's takes up to seven times too long.

use super::{NEVER, registers::*};

const BANDGAP_MILLIVOLTS: u32 = 1100;
/// What makes the temperature sensor read 0x160, as Atmel's datasheet 7810 has it at 25 °C.
const SENSOR_MILLIVOLTS: u32 = 379;

pub struct Adc {
    pub supply_millivolts: u32,
    pub input_millivolts: [u32; 8],
    pub due: u64,
    warm: bool,
    /// ADMUX as it was when the conversion started.
    selection: u8,
}

impl Adc {
    pub fn new() -> Self {
        Self {
            supply_millivolts: 5000,
            input_millivolts: [0; 8],
            due: NEVER,
            warm: false,
            selection: 0,
        }
    }

    pub fn reset(&mut self) {
        (self.due, self.warm) = (NEVER, false);
    }

    pub fn write_control(&mut self, value: u8, registers: &mut Registers, cycle: u64) {
        if value & ADEN == 0 {
            self.reset();
        } else if value & ADSC != 0 && self.due == NEVER {
            let clocks = if self.warm { 13 } else { 25 };
            self.due = cycle + (clocks << (value & 7).max(1));
            (self.warm, self.selection) = (true, registers[ADMUX]);
        }
        let busy = if self.due == NEVER { 0 } else { ADSC };
        registers[ADCSRA] = value & !(ADIF | ADSC) | registers[ADCSRA] & ADIF & !value | busy;
    }

    pub fn advance(&mut self, registers: &mut Registers) {
        let input = match self.selection & 0x0F {
            channel @ 0..8 => self.input_millivolts[usize::from(channel)],
            8 => SENSOR_MILLIVOLTS,
            14 => BANDGAP_MILLIVOLTS,
            _ => 0,
        };
        let reference = match self.selection >> 6 {
            1 => self.supply_millivolts,
            3 => BANDGAP_MILLIVOLTS,
            // Nothing drives a Nano's AREF pin.
            _ => 1,
        };
        let shift = if registers[ADMUX] & ADLAR != 0 { 6 } else { 0 };
        let result = ((input * 1024 / reference).min(1023) as u16) << shift;
        [registers[ADCL], registers[ADCH]] = result.to_le_bytes();
        registers[ADCSRA] = registers[ADCSRA] & !ADSC | ADIF;
        self.due = NEVER;
    }
}
