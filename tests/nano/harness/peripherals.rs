//! Hands register accesses and the passing of time to the models.

use super::gpio::{self, Gpio};
use super::registers::*;
use super::{NEVER, adc::Adc, eeprom::Eeprom, spi::Spi, twi::Twi, usart::Usart};
use led_sign::testing::sim::Bench;

/// The registers whose reads come here.
pub const READ: [usize; 7] = [PINB, PINC, PIND, PCIFR, SPSR, SPDR, UDR0];

/// The registers whose writes come here in place of simavr.
pub const WRITTEN: [usize; 33] = [
    PINB, DDRB, PORTB, PINC, DDRC, PORTC, PIND, DDRD, PORTD, PCIFR, PCICR, PCMSK0, PCMSK1, PCMSK2,
    TIMSK0, TIMSK1, TIMSK2, EECR, EEARL, EEARH, SPCR, SPSR, SPDR, ADCSRA, TWSR, TWDR, TWCR, UCSR0A,
    UCSR0B, UCSR0C, UBRR0L, UBRR0H, UDR0,
];

/// The registers whose writes come here after simavr has had them.
pub const OBSERVED: [usize; 3] = [TCCR0A, TCCR1A, TCCR2A];

/// Things that happened since the board was made.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Counters {
    /// Bytes from the PC that were lost because the program read too late.
    pub serial_overruns: u64,
    /// Bytes in either direction that arrived at the wrong rate.
    pub serial_garbled: u64,
    /// Writes to SPDR that were lost because a byte was still going out.
    pub spi_collisions: u64,
    /// Times that a low D10 ended SPI master mode.
    pub spi_mode_faults: u64,
    /// I2C reads that ended with no NACK, after which a real slave may hold SDA.
    pub i2c_unended_reads: u64,
    /// Write cycles of the internal EEPROM.
    pub eeprom_writes: u64,
    /// Resets by the watchdog.
    pub watchdog_resets: u64,
}

pub struct Peripherals {
    pub bench: Bench,
    pub counters: Counters,
    pub usart: Usart,
    pub eeprom: Eeprom,
    pub adc: Adc,
    /// The cycle of the next event.
    pub due: u64,
    /// Set when an interrupt may have been requested, or an event planned.
    pub stirred: bool,
    twi: Twi,
    spi: Spi,
    gpio: Gpio,
}

impl Peripherals {
    pub fn new(bench: Bench) -> Self {
        Self {
            bench,
            counters: Counters::default(),
            usart: Usart::new(),
            eeprom: Eeprom::new(),
            adc: Adc::new(),
            due: NEVER,
            stirred: false,
            twi: Twi::IDLE,
            spi: Spi::IDLE,
            gpio: Gpio::IDLE,
        }
    }

    /// Follows a reset that has already cleared the registers.
    pub fn reset(&mut self, registers: &mut Registers, cycle: u64) {
        self.usart.reset(registers);
        self.twi.reset(registers, &mut self.bench);
        self.eeprom.reset(registers);
        self.adc.reset();
        (self.spi, self.gpio) = (Spi::IDLE, Gpio::IDLE);
        self.drive(registers, cycle);
        self.plan();
    }

    pub fn read(&mut self, address: usize, registers: &mut Registers, cycle: u64) -> u8 {
        match address {
            SPSR | SPDR => self.spi.read(address, registers),
            PCIFR => {
                self.gpio.sample(registers, &self.bench, cycle.saturating_sub(gpio::FLAG_DELAY));
                registers[PCIFR]
            }
            UDR0 => {
                let byte = self.usart.read(registers);
                self.plan();
                byte
            }
            _ => gpio::read(address, &self.bench, cycle),
        }
    }

    /// Returns the cycles for which the write halts the core.
    pub fn write(
        &mut self,
        address: usize,
        value: u8,
        registers: &mut Registers,
        cycle: u64,
    ) -> u64 {
        let mut halt = 0;
        match address {
            PINB..=PORTD => {
                match address {
                    PINB | PINC | PIND => registers[address + (PORTB - PINB)] ^= value,
                    _ => registers[address] = value,
                }
                self.drive(registers, cycle);
                return 0;
            }
            UCSR0A..=UDR0 => self.usart.write(address, value, registers, cycle),
            SPCR..=SPDR => {
                self.spi.write(address, value, registers, &mut self.counters, cycle);
                if address == SPCR {
                    self.drive(registers, cycle);
                }
            }
            TWSR..=TWCR => {
                let before = registers[TWCR];
                self.twi.write(address, value, registers, &mut self.bench, cycle);
                if (before ^ registers[TWCR]) & TWEN != 0 {
                    self.drive(registers, cycle);
                }
            }
            EECR..=EEARH => {
                halt = self.eeprom.write(address, value, registers, &mut self.counters, cycle);
            }
            PCIFR | PCICR | PCMSK0..=PCMSK2 => {
                let delay = if address == PCIFR { gpio::FLAG_DELAY } else { 0 };
                self.gpio.sample(registers, &self.bench, cycle.saturating_sub(delay));
                registers[address] =
                    if address == PCIFR { registers[PCIFR] & !value } else { value };
                self.gpio.plan(registers, cycle);
            }
            TCCR0A | TCCR1A | TCCR2A => {
                self.gpio.connect_timers(registers);
                self.gpio.count(registers, cycle);
                self.drive(registers, cycle);
            }
            ADCSRA => self.adc.write_control(value, registers, cycle),
            _ => registers[address] = value,
        }
        self.plan();
        halt
    }

    /// A timer moved one of its compare outputs.
    pub fn compare_match(
        &mut self,
        output: usize,
        high: bool,
        registers: &mut Registers,
        cycle: u64,
    ) {
        self.gpio.compare_match(output, high, registers);
        self.drive(registers, cycle);
    }

    /// Runs the events that are due by `cycle`, in order.
    pub fn advance(&mut self, registers: &mut Registers, cycle: u64) {
        while self.due <= cycle {
            match self.due {
                due if due == self.usart.due => self.usart.advance(registers, &mut self.counters),
                due if due == self.spi.due => {
                    self.spi.advance(registers, &mut self.bench, self.gpio.forces_mosi());
                }
                due if due == self.twi.due => {
                    self.twi.advance(registers, &mut self.bench, &mut self.counters);
                }
                due if due == self.gpio.due => self.gpio.sample(registers, &self.bench, due),
                due if due == self.gpio.count_due => {
                    self.gpio.count(registers, due);
                    self.drive(registers, due);
                }
                due if due == self.eeprom.due => self.eeprom.advance(registers),
                _ => self.adc.advance(registers),
            }
            self.plan();
        }
    }

    /// Finds the next event.
    pub fn plan(&mut self) {
        let buses = earlier(self.usart.due, earlier(self.spi.due, self.twi.due));
        let pins = earlier(self.gpio.due, self.gpio.count_due);
        self.due = earlier(buses, earlier(pins, earlier(self.eeprom.due, self.adc.due)));
        self.stirred = true;
    }

    fn drive(&mut self, registers: &mut Registers, cycle: u64) {
        self.gpio.drive(registers, &mut self.bench, cycle);
        if self.spi.lose_mastery(registers, &self.bench, cycle) {
            self.counters.spi_mode_faults += 1;
            self.gpio.drive(registers, &mut self.bench, cycle);
            self.plan();
        }
        if Gpio::watching(registers) {
            self.gpio.sample(registers, &self.bench, cycle);
            self.plan();
        }
    }
}

/// `u64::min`, without the calls that it costs in an unoptimised build.
#[inline(always)]
pub fn earlier(a: u64, b: u64) -> u64 {
    if a < b { a } else { b }
}
