//! The Nano's peripherals, for the firmware when it runs inside the tool. Bus traffic takes the
//! time that it would on the wires; the firmware's own work takes none.

use super::{Bench, Ports, sniffer::Sniffer};
use crate::{Pin, bridge::bus::pins::REFRESH_TIMER_PINS};
use bytemuck::Zeroable;
use led_sign_firmware::{Board, PULSE_STEP_US, Pins, Receive, Scanner, TABLES};
use led_sign_protocol::bytes::Bytes;
use led_sign_protocol::frame::END;
use led_sign_protocol::link::{Fault, Rate, WINDOW};
use led_sign_protocol::op::{
    BANDGAP_CHANNEL, PWM_PINS, PinMode, PinNumber, SpiSettings, THERMOMETER_CHANNEL,
};
use led_sign_protocol::report::Reading;
use led_sign_protocol::show::INTERNAL_SIZE;
use serde::{Deserialize, Serialize};
use std::{collections::VecDeque, time::Duration};

const PIN_TIME: Duration = Duration::from_micros(1);
const EEPROM_WRITE: Duration = Duration::from_micros(3400);
const CAPTURE_STEP: Duration = Duration::from_micros(4);
const CAPTURE_SPAN: Duration = Duration::from_millis(6);
const LONG_PULSE: Duration = Duration::from_micros(100);
/// Phase-correct PWM counts to 255 and back in steps of 4 µs. Timer0's is twice as fast, which no
/// model can tell.
const PWM_STEP_US: u128 = 8;

/// The bench, and the time on it.
pub struct Wires {
    /// The chips.
    pub bench: Bench,
    /// The time since the bench was first set up.
    pub now: Duration,
    /// The pins whose level comes from a timer, whatever is written to them.
    timed: super::Pins,
}

fn digital(number: PinNumber) -> Option<Pin> {
    // Tested first, because building the error for "no pin" is slow.
    (2..20).contains(&number).then(|| Pin::new(number).ok()).flatten()
}

impl Wires {
    fn change(&mut self, number: PinNumber, output: Option<bool>, high: bool) {
        if let Some(pin) = digital(number) {
            let ports = self.bench.ports();
            let output = output.map_or(ports.output, |output| ports.output.with(pin, output));
            let high =
                if self.timed.has(pin) && output.has(pin) { ports.high.has(pin) } else { high };
            self.now += PIN_TIME / 2;
            self.bench.set_ports(Ports { output, high: ports.high.with(pin, high) }, self.now);
        }
    }
}

impl Pins for Wires {
    fn pin_set(&mut self, pin: PinNumber, mode: PinMode) {
        self.change(
            pin,
            Some(matches!(mode, PinMode::Low | PinMode::High)),
            matches!(mode, PinMode::PullUp | PinMode::High),
        );
    }

    fn pin_write(&mut self, pin: PinNumber, high: bool) {
        self.change(pin, None, high);
    }

    fn shift_out(&mut self, data: PinNumber, clock: PinNumber, byte: u8) {
        for bit in (0..8).rev() {
            self.pin_write(data, byte >> bit & 1 != 0);
            self.pin_write(clock, true);
            self.pin_write(clock, false);
        }
    }
}

/// What the chip loses in a reset.
#[derive(Serialize, Deserialize)]
pub struct Volatile {
    started: Duration,
    rate: Rate,
    /// The received bytes that the firmware has not given up, and the place of the first in its ring.
    ring: VecDeque<u8>,
    ring_start: u8,
    spi: u8,
    spi_answer: u8,
    /// The duty on each of `PWM_PINS`, or 0 where the timer is not connected.
    duties: [u8; PWM_PINS.len()],
    khz: u16,
    /// The next I2C byte is an address.
    addressing: bool,
    scanner: Scanner,
    next_scan: Option<Duration>,
    /// The pin whose edges are to be sampled once it is released.
    capture: Option<PinNumber>,
    edges: Vec<Duration>,
    sniffer: Option<Sniffer>,
}

impl Volatile {
    fn new(now: Duration) -> Self {
        Self {
            started: now,
            rate: Rate::Base,
            ring: VecDeque::new(),
            ring_start: 0,
            spi: 0,
            spi_answer: 0,
            duties: Default::default(),
            khz: 100,
            addressing: false,
            scanner: Scanner::zeroed(),
            next_scan: None,
            capture: None,
            edges: Vec::new(),
            sniffer: None,
        }
    }
}

/// A byte on the serial line.
#[derive(Clone, Copy)]
pub struct Sent {
    /// When its last bit has arrived.
    pub at: Duration,
    /// The sender's rate.
    pub baud: u32,
    /// Its value.
    pub byte: u8,
}

impl Sent {
    /// Queues a byte behind those that are already on the line.
    pub fn queue(line: &mut VecDeque<Self>, now: Duration, baud: u32, byte: u8) {
        let start = line.back().map_or(now, |last| last.at.max(now));
        line.push_back(Self { at: start + Duration::from_secs(10) / baud, baud, byte });
    }

    /// What a receiver at `baud` makes of it.
    pub fn heard_at(self, baud: u32) -> u8 {
        if self.baud == baud { self.byte } else { self.byte.rotate_left(3) & 0x3C }
    }
}

/// The simulated Nano.
pub struct SimBoard {
    /// What it is wired to.
    pub wires: Wires,
    /// Its own EEPROM.
    pub eeprom: Vec<u8>,
    /// How many cells of that have been written.
    pub eeprom_writes: u32,
    /// The power fails during this write, counted as `eeprom_writes` is: the cell is left as
    /// garbage, and no later write happens.
    pub failing_write: Option<u32>,
    pub(super) volatile: Volatile,
    pub(super) from_pc: VecDeque<Sent>,
    pub(super) to_pc: VecDeque<Sent>,
    pub(super) wants_restart: bool,
    /// Nobody is looking, so time passes with no refresh, which is most of a simulation's work.
    pub(super) unwatched: bool,
}

impl SimBoard {
    pub(super) fn new(bench: Bench, now: Duration) -> Self {
        Self {
            wires: Wires { bench, now, timed: super::Pins::NONE },
            eeprom: vec![0xFF; INTERNAL_SIZE.into()],
            eeprom_writes: 0,
            failing_write: None,
            volatile: Volatile::new(now),
            from_pc: VecDeque::new(),
            to_pc: VecDeque::new(),
            wants_restart: false,
            unwatched: false,
        }
    }

    pub(super) fn reset(&mut self) {
        let Wires { bench, now, timed } = &mut self.wires;
        *timed = super::Pins::NONE;
        bench.i2c_abandon();
        bench.set_ports(Ports::default(), *now);
        (self.volatile, self.wants_restart) = (Volatile::new(*now), false);
    }

    pub(super) fn is_scanning(&self) -> bool {
        self.volatile.next_scan.is_some()
    }

    pub(super) fn is_dark(&self) -> bool {
        self.volatile.scanner.is_dark()
    }

    pub(super) fn is_at_base_rate(&self) -> bool {
        self.volatile.rate == Rate::Base
    }

    /// Whether a whole frame may be waiting in the ring.
    pub(super) fn has_frame(&self) -> bool {
        self.volatile.ring.contains(&END)
    }

    /// Stands in for the receive interrupt, which drops what the ring has no room for.
    fn receive(&mut self) {
        let Volatile { ring, rate, .. } = &mut self.volatile;
        while let Some(sent) = self.from_pc.pop_front_if(|sent| sent.at <= self.wires.now) {
            if ring.len() < WINDOW {
                ring.push_back(sent.heard_at(rate.baud()));
            }
        }
    }

    /// Lets time pass, with the refresh interrupts that fall in it.
    pub(super) fn spend(&mut self, time: Duration) {
        if self.unwatched {
            self.wires.now += time;
            return self.follow_timers();
        }
        let end = self.wires.now + time;
        while let Some(due) = self.volatile.next_scan.filter(|&due| due <= end) {
            self.wires.now = self.wires.now.max(due);
            let ticks = self.volatile.scanner.advance(&mut self.wires);
            let wait = Duration::from_micros(u64::from(ticks) * u64::from(Scanner::TICK_US));
            self.volatile.next_scan = Some(self.wires.now + wait);
        }
        self.wires.now = self.wires.now.max(end);
        self.follow_timers();
    }

    /// Gives each output with PWM its present level. The edges since the last call are left out.
    fn follow_timers(&mut self) {
        let Wires { bench, now, timed } = &mut self.wires;
        if timed.0 == 0 && self.volatile.duties == [0; PWM_PINS.len()] {
            return;
        }
        *timed = super::Pins::NONE;
        for (number, duty) in PWM_PINS.into_iter().zip(self.volatile.duties) {
            if duty != 0
                && let Some(pin) = digital(number)
            {
                *timed = timed.with(pin, true);
                let ports = bench.ports();
                if ports.output.has(pin) {
                    let high = now.as_micros() / PWM_STEP_US % 255 < duty.into();
                    bench.set_ports(Ports { high: ports.high.with(pin, high), ..ports }, *now);
                }
            }
        }
    }

    fn i2c_clocks(&mut self, clocks: u32) {
        self.spend(Duration::from_millis(1) * clocks / u32::from(self.volatile.khz.clamp(10, 400)));
    }

    /// Stands in for the pin-change interrupt: looks ahead at what the line will do.
    fn sample_edges(&mut self, pin: Pin) {
        let mut was_high = true;
        let mut time = self.wires.now;
        while time < self.wires.now + CAPTURE_SPAN {
            let high = self.wires.bench.levels(time).has(pin);
            if was_high && !high {
                self.volatile.edges.push(time);
            }
            (was_high, time) = (high, time + CAPTURE_STEP);
        }
    }
}

impl Pins for SimBoard {
    fn pin_set(&mut self, pin: PinNumber, mode: PinMode) {
        self.wires.pin_set(pin, mode);
        if let Some(pin) =
            self.volatile.capture.take_if(|&mut watched| watched == pin).and_then(digital)
        {
            self.sample_edges(pin);
        }
    }

    fn pin_write(&mut self, pin: PinNumber, high: bool) {
        self.wires.pin_write(pin, high);
    }

    fn shift_out(&mut self, data: PinNumber, clock: PinNumber, byte: u8) {
        self.wires.shift_out(data, clock, byte);
    }
}

impl Board for SimBoard {
    fn millis(&mut self) -> u16 {
        (self.wires.now - self.volatile.started).as_millis() as u16
    }

    fn delay_us(&mut self, micros: u16) {
        self.spend(Duration::from_micros(micros.into()));
    }

    /// The simulated firmware has no stack of its own to measure.
    fn free_ram(&mut self) -> u16 {
        0
    }

    fn restart(&mut self) {
        self.wants_restart = true;
    }

    fn table(&mut self, offset: u16) -> u8 {
        TABLES.as_bytes()[usize::from(offset)]
    }

    fn serial_head(&mut self) -> u8 {
        self.receive();
        self.volatile.ring_start.wrapping_add(self.volatile.ring.len() as u8)
    }

    fn serial_byte(&mut self, place: u8) -> u8 {
        let index = place.wrapping_sub(self.volatile.ring_start);
        self.volatile.ring.get(index.into()).copied().unwrap_or(0)
    }

    fn serial_free(&mut self, place: u8) {
        self.receive();
        let count = place.wrapping_sub(std::mem::replace(&mut self.volatile.ring_start, place));
        self.volatile.ring.drain(..usize::from(count));
    }

    fn serial_write(&mut self, byte: u8) {
        // The transmitter holds one byte besides the one that is going out.
        if let Some(before_last) = self.to_pc.iter().nth_back(1) {
            self.spend(before_last.at.saturating_sub(self.wires.now));
        }
        Sent::queue(&mut self.to_pc, self.wires.now, self.volatile.rate.baud(), byte);
    }

    fn serial_rate(&mut self, rate: Rate) {
        self.volatile.rate = rate;
    }

    fn pin_read(&mut self, pin: PinNumber) -> bool {
        digital(pin).is_some_and(|pin| self.wires.bench.levels(self.wires.now).has(pin))
    }

    fn pin_mode(&mut self, pin: PinNumber) -> PinMode {
        let ports = self.wires.bench.ports();
        match digital(pin).map(|pin| (ports.output.has(pin), ports.high.has(pin))) {
            Some((true, high)) => PinMode::driven(high),
            Some((false, true)) => PinMode::PullUp,
            _ => PinMode::Input,
        }
    }

    fn pulse(&mut self, pin: PinNumber, low: u8, sample: u8, power: bool) -> bool {
        let step = Duration::from_micros(PULSE_STEP_US.into());
        for (mode, steps) in [(PinMode::Low, low), (PinMode::PullUp, sample)] {
            self.wires.pin_set(pin, mode);
            self.wires.now += step * steps.into();
        }
        let level = self.pin_read(pin);
        if power {
            self.wires.pin_set(pin, PinMode::High);
        }
        level
    }

    /// The supply is 5 V, a pin is at one rail or the other, and the chip is at 25 °C.
    fn analog(&mut self, channel: u8) -> u16 {
        let pin = crate::Pin::new(channel.saturating_add(14)).ok();
        if let Some(reading) = self.wires.bench.chips().find_map(|chip| chip.analog(pin?)) {
            return reading;
        }
        match channel {
            BANDGAP_CHANNEL => (1100 * 1024 / 5000_u32) as u16,
            THERMOMETER_CHANNEL => 0x160,
            0..=5 if self.pin_read(14 + channel) => 1023,
            _ => 0,
        }
    }

    fn pwm(&mut self, pin: PinNumber, duty: u8) {
        let Some(index) = PWM_PINS.iter().position(|&other| other == pin) else { return };
        if self.is_scanning() && REFRESH_TIMER_PINS.contains(&pin) {
            return;
        }
        let before = std::mem::replace(&mut self.volatile.duties[index], duty);
        self.follow_timers();
        // The firmware makes a pin low before it connects the timer.
        if before != 0 && duty == 0 {
            self.pin_write(pin, false);
        }
    }

    fn spi_open(&mut self, settings: SpiSettings) {
        self.volatile.spi = settings.0;
        if !self.wires.bench.ports().output.has(Pin::SS) {
            self.pin_set(Pin::SS.number(), PinMode::High);
        }
        self.pin_set(Pin::SCK.number(), PinMode::driven(settings.mode() & 2 != 0));
        self.pin_set(Pin::MOSI.number(), PinMode::Low);
    }

    fn spi_start(&mut self, byte: u8) {
        let settings = SpiSettings(self.volatile.spi);
        self.spend(Duration::from_secs(9) / settings.hertz());
        let Wires { bench, now, timed } = &mut self.wires;
        // The timer's output is ORed into MOSI (the datasheet's "Overriding Signals" for PB3).
        let forced = timed.has(Pin::MOSI) && bench.ports().high.has(Pin::MOSI);
        let byte = if forced { 0xFF } else { byte };
        // The unit also makes MISO an input.
        let output = bench.ports().output;
        bench.set_ports(Ports { output: output.with(Pin::MISO, false), ..bench.ports() }, *now);
        self.volatile.spi_answer =
            bench.spi_exchange(byte, settings.mode(), settings.lsb_first(), *now);
        bench.set_ports(Ports { output, ..bench.ports() }, *now);
    }

    fn spi_finish(&mut self) -> u8 {
        self.volatile.spi_answer
    }

    fn spi_fill(&mut self, first: u8, second: u8, count: u16) {
        (0..count).flat_map(|_| [first, second]).for_each(|byte| _ = self.spi_exchange(byte));
    }

    fn spi_close(&mut self) {}

    fn i2c_start(&mut self, khz: u16) -> Result<(), Fault> {
        (self.volatile.khz, self.volatile.addressing) = (khz, true);
        self.i2c_clocks(1);
        Ok(())
    }

    fn i2c_write(&mut self, byte: u8) -> Result<(), Fault> {
        self.i2c_clocks(9);
        let Wires { bench, now, .. } = &mut self.wires;
        let acknowledged = if std::mem::take(&mut self.volatile.addressing) {
            bench.i2c_start(byte, self.volatile.khz.into(), *now)
        } else {
            bench.i2c_write(byte, *now)
        };
        if acknowledged { Ok(()) } else { Err(Fault::DataNack) }
    }

    fn i2c_request(&mut self, _first: Receive) {}

    fn i2c_collect(&mut self, _next: Receive) -> Result<u8, Fault> {
        self.i2c_clocks(9);
        Ok(self.wires.bench.i2c_read(self.wires.now))
    }

    fn i2c_close(&mut self, stop: bool) {
        self.i2c_clocks(1);
        if stop {
            self.wires.bench.i2c_stop(self.wires.now)
        } else {
            self.wires.bench.i2c_abandon()
        }
    }

    fn sniff(&mut self, token: u8) -> bool {
        let sniffer = self.volatile.sniffer.take();
        if self.from_pc.is_empty() {
            let mut sniffer = sniffer.unwrap_or_else(|| Sniffer::new(self.wires.now));
            sniffer.report_epoch(self, token);
            self.volatile.sniffer = Some(sniffer);
        }
        self.volatile.sniffer.is_some()
    }

    fn eeprom_read(&mut self, address: u16) -> u8 {
        self.eeprom[usize::from(address % INTERNAL_SIZE)]
    }

    fn eeprom_write(&mut self, address: u16, byte: u8) {
        self.eeprom_writes += 1;
        let cell = &mut self.eeprom[usize::from(address % INTERNAL_SIZE)];
        match self.failing_write {
            Some(failing) if failing < self.eeprom_writes => {}
            Some(failing) if failing == self.eeprom_writes => *cell = byte ^ 0x5A,
            _ => *cell = byte,
        }
        self.spend(EEPROM_WRITE);
    }

    fn scanner(&mut self, change: impl FnOnce(&mut Scanner)) {
        change(&mut self.volatile.scanner);
    }

    fn scan_timer(&mut self, running: bool) {
        self.volatile.next_scan = None;
        REFRESH_TIMER_PINS.into_iter().for_each(|pin| self.pwm(pin, 0));
        self.volatile.next_scan = running.then_some(self.wires.now);
    }

    fn capture_start(&mut self, pin: PinNumber) {
        (self.volatile.capture, self.volatile.edges) = (Some(pin), Vec::new());
    }

    fn capture_finish(&mut self, reading: &mut Reading) {
        let edges = &self.volatile.edges;
        let bits = edges
            .windows(2)
            .fold(0_u64, |bits, pair| bits << 1 | u64::from(pair[1] - pair[0] > LONG_PULSE));
        reading.edges = edges.len() as u8;
        reading.bytes.copy_from_slice(&bits.to_be_bytes()[3..]);
    }
}
