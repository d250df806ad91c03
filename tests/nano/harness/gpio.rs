//! The three ports, the units that take their pins over, and pin-change interrupts.

use super::{HZ, NEVER, registers::*, spi, time};
use led_sign::Pin;
use led_sign::testing::sim::{Bench, Pins, Ports};

/// How often the lines are sampled while a pin-change interrupt is enabled.
const POLL: u64 = HZ / 1_000_000;
/// By how many cycles a pin-change flag follows what the PIN register shows.
pub const FLAG_DELAY: u64 = 3;
/// D0 and D1, which rest high on the USB adapter.
const SERIAL_PINS: u32 = 0b11;

/// The compare outputs, A then B of each timer: control register, place of the COM bits, and pin.
pub const COMPARE_OUTPUTS: [(usize, u8, u8); 6] = [
    (TCCR0A, 6, 6),
    (TCCR0A, 4, 5),
    (TCCR1A, 6, 9),
    (TCCR1A, 4, 10),
    (TCCR2A, 6, 11),
    (TCCR2A, 4, 3),
];

/// The control register, compare register and pin of each output that may be in the eight-bit
/// phase-correct mode, for which simavr gives no waveform.
const PHASE_CORRECT_OUTPUTS: [(usize, usize, u8); 4] =
    [(TCCR1A, OCR1AL, 9), (TCCR1A, OCR1BL, 10), (TCCR2A, OCR2A, 11), (TCCR2A, OCR2B, 3)];
/// The cycles in one count of those timers. Other prescalers are not modelled.
const COUNT: u64 = 64;

pub struct Gpio {
    pub due: u64,
    /// When the timers next count, while one of them is connected in phase-correct mode.
    pub count_due: u64,
    /// The levels when they were last sampled for changes.
    sampled: u32,
    sampled_at: u64,
    /// The pins that a timer has taken over, and the levels that the timers give.
    compare_pins: u32,
    compare_levels: u32,
}

/// One register of each port as a set of Arduino pins.
fn pins(b: u8, c: u8, d: u8) -> u32 {
    d as u32 | (b as u32 & 0x3F) << 8 | (c as u32 & 0x3F) << 14
}

/// The bits of ports B, C and D in a set of Arduino pins.
fn ports(pins: u32) -> [u8; 3] {
    [(pins >> 8) as u8 & 0x3F, (pins >> 14) as u8 & 0x3F, pins as u8]
}

/// The value of PINB, PINC or PIND.
pub fn read(address: usize, bench: &Bench, cycle: u64) -> u8 {
    ports(bench.levels(time(cycle)).0 | SERIAL_PINS)[(address - PINB) / 3]
}

impl Gpio {
    pub const IDLE: Self = Self {
        due: NEVER,
        count_due: NEVER,
        sampled: 0,
        sampled_at: 0,
        compare_pins: 0,
        compare_levels: 0,
    };

    /// Notes which pins the timers have, after a write to a control register.
    pub fn connect_timers(&mut self, registers: &Registers) {
        let connected =
            COMPARE_OUTPUTS.iter().filter(|(at, shift, _)| registers[*at] >> shift & 3 != 0);
        self.compare_pins = connected.fold(0, |pins, (.., pin)| pins | 1 << pin);
    }

    /// Moves the phase-correct outputs, which are high while the count, on its way from 0 to 255
    /// and back, is below the compare value.
    pub fn count(&mut self, registers: &Registers, cycle: u64) {
        let count = 255 - (cycle / COUNT % 510).abs_diff(255);
        self.count_due = NEVER;
        for (control, compare, pin) in PHASE_CORRECT_OUTPUTS {
            if self.compare_pins >> pin & 1 != 0 && registers[control] & 3 == 1 {
                let high = count < registers[compare].into();
                self.compare_levels = self.compare_levels & !(1 << pin) | u32::from(high) << pin;
                self.count_due = cycle + COUNT;
            }
        }
    }

    /// Whether a timer holds MOSI high: its output is ORed with the SPI unit's (the datasheet's
    /// "Overriding Signals" for PB3).
    pub fn forces_mosi(&self) -> bool {
        Pins(self.compare_pins & self.compare_levels).has(Pin::MOSI)
    }

    /// A timer set, cleared or toggled one of [`COMPARE_OUTPUTS`].
    pub fn compare_match(&mut self, output: usize, high: bool, registers: &Registers) {
        let (control, shift, pin) = COMPARE_OUTPUTS[output];
        if registers[control] >> shift & 3 == 1 || (self.compare_levels >> pin & 1 != 0) != high {
            self.compare_levels ^= 1 << pin;
        }
    }

    /// Puts what the registers say on the wires.
    pub fn drive(&self, registers: &Registers, bench: &mut Bench, cycle: u64) {
        let mut output = Pins(pins(registers[DDRB], registers[DDRC], registers[DDRD]));
        let timed = self.compare_pins & output.0;
        let port = pins(registers[PORTB], registers[PORTC], registers[PORTD]);
        let mut high = Pins(port & !timed | self.compare_levels & timed);
        if spi::is_master(registers) {
            output = output.with(Pin::MISO, false);
            high = high.with(Pin::SCK, registers[SPCR] & CPOL != 0);
            high = high.with(Pin::MOSI, bench.ports().high.has(Pin::MOSI));
        } else if registers[SPCR] & SPE != 0 {
            output = output.with(Pin::SS, false).with(Pin::MOSI, false).with(Pin::SCK, false);
        }
        if registers[TWCR] & TWEN != 0 {
            output = output.with(Pin::SDA, false).with(Pin::SCL, false);
        }
        bench.set_ports(Ports { output, high }, time(cycle));
    }

    /// Whether any pin is chosen for pin-change interrupts.
    pub fn watching(registers: &Registers) -> bool {
        registers[PCMSK0] | registers[PCMSK1] | registers[PCMSK2] != 0
    }

    /// Flags the chosen pins that changed since the last sample.
    pub fn sample(&mut self, registers: &mut Registers, bench: &Bench, cycle: u64) {
        let cycle = cycle.max(self.sampled_at);
        let (mut at, now, mut changed) = (time(self.sampled_at), time(cycle), 0);
        loop {
            // Another master's pulse may have come and gone.
            let change = if Self::watching(registers) { bench.next_change(at) } else { None };
            at = change.map_or(now, |change| change.min(now));
            let levels = bench.levels(at).0;
            changed |= levels ^ std::mem::replace(&mut self.sampled, levels);
            if at == now {
                break;
            }
        }
        self.sampled_at = cycle;
        let [b, c, d] = ports(changed);
        registers[PCIFR] |= u8::from(b & registers[PCMSK0] != 0)
            | u8::from(c & registers[PCMSK1] != 0) << 1
            | u8::from(d & registers[PCMSK2] != 0) << 2;
        self.plan(registers, cycle);
    }

    pub fn plan(&mut self, registers: &Registers, cycle: u64) {
        let enabled = registers[PCICR] != 0 && Self::watching(registers);
        self.due = if enabled { cycle + POLL } else { NEVER };
    }
}
