//! The digital pins, PWM and the converter.

use crate::{flash, registers::*};
use led_sign_firmware::PULSE_STEP_US;
use led_sign_protocol::op::{BANDGAP_CHANNEL, PinMode, PinNumber};

/// A port and a bit in it. A pin that may not be used has no bit. Assembly relies on the layout.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct Pin {
    pub port: Port,
    pub mask: u8,
}

impl Pin {
    #[inline(always)]
    pub fn new(number: PinNumber) -> Self {
        let (port, bit) = match number {
            2..=7 => (Port::D, number),
            8..=13 => (Port::B, number - 8),
            14..=19 => (Port::C, number - 14),
            _ => return Self { port: Port::D, mask: 0 },
        };
        Self { port, mask: flash::bit(bit) }
    }

    #[inline(always)]
    fn write(self, high: bool) {
        self.write_bits(if high { 0xFF } else { 0 });
    }

    /// Gives the bits of the mask their levels in `wanted`, and cannot undo what an interrupt does to others.
    #[inline(always)]
    pub fn write_bits(self, wanted: u8) {
        self.port.input().write((self.port.output().read() ^ wanted) & self.mask);
    }
}

#[inline(never)]
pub fn locate(number: PinNumber) -> Pin {
    Pin::new(number)
}

#[inline(never)]
pub fn set(number: PinNumber, mode: PinMode) {
    let pin = locate(number);
    let (output, high) = (mode as u8 & 2 != 0, mode as u8 & 1 != 0);
    // In this order the pin never drives a level that it was not asked for.
    if output {
        pin.write(high);
    }
    pin.port.direction().set(pin.mask, output);
    pin.write(high);
}

#[inline(never)]
pub fn write(number: PinNumber, high: bool) {
    locate(number).write(high);
}

#[inline(never)]
pub fn read(number: PinNumber) -> bool {
    let pin = locate(number);
    pin.port.input().has(pin.mask)
}

#[inline(never)]
pub fn mode(number: PinNumber) -> PinMode {
    let pin = locate(number);
    match (pin.port.direction().has(pin.mask), pin.port.output().has(pin.mask)) {
        (false, false) => PinMode::Input,
        (false, true) => PinMode::PullUp,
        (true, high) => PinMode::driven(high),
    }
}

#[inline(never)]
pub fn shift_out(data: PinNumber, clock: PinNumber, byte: u8) {
    let (data, clock) = (locate(data), locate(clock));
    // A bit of `changes` is set where the line must flip.
    let before = if data.port.output().has(data.mask) { 0x80 } else { 0 };
    let mut changes = byte ^ (byte >> 1 | before);
    for _ in 0..8_u8 {
        if changes & 0x80 != 0 {
            data.port.input().write(data.mask);
        }
        clock.port.input().write(clock.mask);
        changes <<= 1;
        clock.port.input().write(clock.mask);
    }
}

/// The longest takes 0.6 ms, so Timer0 loses no overflow. The receiver would lose bytes.
#[inline(always)]
pub fn pulse(number: PinNumber, low: u8, sample: u8, power: bool) -> bool {
    let Pin { port, mask } = locate(number);
    atomically(|| {
        let (output, direction) = (port.output(), port.direction());
        let (pulled_up, driven) = (output.read() | mask, direction.read() | mask);
        output.write(pulled_up ^ mask);
        direction.write(driven);
        spin(low);
        direction.write(driven ^ mask);
        output.write(pulled_up);
        spin(sample);
        let level = port.input().has(mask);
        if power {
            direction.write(driven);
        }
        level
    })
}

/// Waits for 1 to 255 steps, by counting cycles.
#[inline(always)]
fn spin(steps: u8) {
    // SAFETY: the block touches only its operands. A round takes five cycles more than its inner loop.
    unsafe {
        core::arch::asm!(
            "1: ldi {inner}, {rounds}", "2: dec {inner}", "brne 2b", "rjmp 3f",
            "3: dec {steps}", "brne 1b",
            rounds = const (16 * PULSE_STEP_US - 5) / 3,
            inner = out(reg_upper) _,
            steps = inout(reg) steps => _,
            options(nostack),
        );
    }
}

const CONNECT_A: u8 = 0x80;
const CONNECT_B: u8 = 0x20;
/// Eight-bit phase-correct PWM, on Timer1 and Timer2.
pub const PHASE_CORRECT: u8 = 0x01;

#[inline(never)]
pub fn pwm(number: PinNumber, duty: u8) {
    let (control, connect, compare) = match number {
        3 => (TCCR2A, CONNECT_B, OCR2B),
        5 => (TCCR0A, CONNECT_B, OCR0B),
        6 => (TCCR0A, CONNECT_A, OCR0A),
        9 => (TCCR1A, CONNECT_A, OCR1AL),
        10 => (TCCR1A, CONNECT_B, OCR1BL),
        11 => (TCCR2A, CONNECT_A, OCR2A),
        _ => return,
    };
    if matches!(number, 3 | 11) && crate::refresh::is_running() {
        return;
    }
    // Timer1 takes the high byte of either compare register from one shared latch.
    OCR1AH.write(0);
    compare.write(duty);
    control.set(connect, duty != 0);
}

const SUPPLY_AS_REFERENCE: u8 = 0x40;
/// With that bit too, the reference is 1.1 V.
const INTERNAL_REFERENCE: u8 = 0x80;
/// On, start, and a clock of 125 kHz.
const CONVERT: u8 = 0xC7;
const CONVERTING: u8 = 0x40;

pub fn analog(channel: u8) -> u16 {
    ADMUX.write(SUPPLY_AS_REFERENCE | channel & (INTERNAL_REFERENCE | 0x0F));
    // The sampling capacitor needs one conversion to follow a new pin, and many for the weak bandgap.
    for _ in 0..if channel == BANDGAP_CHANNEL { 20_u8 } else { 2 } {
        ADCSRA.write(CONVERT);
        while ADCSRA.has(CONVERTING) {}
    }
    let low = ADCL.read();
    u16::from_le_bytes([low, ADCH.read()])
}
