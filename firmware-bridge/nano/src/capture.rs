//! Times a DHT22's bits from a pin-change interrupt, so that the link and the refresh go on.

use crate::{pins, pins::Pin, registers::*};
use led_sign_protocol::{op::PinNumber, report::Reading};

/// From one falling edge to the next is about 77 µs for a 0, and 120 µs for a 1. A tick is 4 µs.
const LONG_TICKS: u8 = 25;
const ALL_PORTS: u8 = 0x07;

// SAFETY: a `Pin` is two bytes of any value. With no initialiser, the image needs no code to copy one.
static PIN: Shared<Pin> = Shared::new(unsafe { core::mem::zeroed() });
static LAST_EDGE: Shared<u8> = Shared::new(0);
static EDGES: Shared<u8> = Shared::new(0);
static BITS: [Shared<u8>; 5] = [const { Shared::new(0) }; _];

// PCINT0, 1 and 2. In assembly, because it holds the receiver off: for 75 cycles at most.
core::arch::global_asm!(
    ".global __vector_3", ".global __vector_4", ".global __vector_5",
    "__vector_3:", "__vector_4:", "__vector_5:",
    "push r24", "in r24, 0x3F", "push r24", "push r30", "push r31",
    "lds r30, {pin}", "ldi r31, 0", "ld r24, Z", "lds r30, {pin}+1", "and r24, r30", "brne 2f",
    "in r24, {count}", "lds r30, {last}", "sts {last}, r24", "sub r24, r30",
    // The carry is set if the time was long, and is then shifted through all five bytes.
    "ldi r30, {long}", "cp r30, r24",
    "ldi r30, lo8({bits}+5)", "ldi r31, hi8({bits}+5)",
    ".rept 5", "ld r24, -Z", "rol r24", "st Z, r24", ".endr",
    "lds r24, {edges}", "inc r24", "sts {edges}, r24",
    "2: pop r31", "pop r30", "pop r24", "out 0x3F, r24", "pop r24",
    "reti",
    pin = sym PIN,
    last = sym LAST_EDGE,
    edges = sym EDGES,
    bits = sym BITS,
    count = const TCNT0.port(),
    long = const LONG_TICKS,
);

pub fn start(number: PinNumber) {
    let pin = pins::locate(number);
    PIN.set(pin);
    EDGES.set(0);
    pin.port.change_mask().write(pin.mask);
    PCIFR.write(ALL_PORTS);
    PCICR.write(ALL_PORTS);
}

pub fn finish(reading: &mut Reading) {
    PCICR.write(0);
    PCMSK0.write(0);
    PCMSK1.write(0);
    PCMSK2.write(0);
    reading.edges = EDGES.get();
    for (slot, byte) in reading.bytes.iter_mut().zip(&BITS) {
        *slot = byte.get();
    }
}
