//! The USART. An interrupt receives into a ring; sending waits for the transmitter.

use crate::{registers::*, time};
use led_sign_protocol::link::{Rate, WINDOW};

const DOUBLE_SPEED: u8 = 0x02;
const READY_TO_SEND: u8 = 0x20;
/// Receiver, its interrupt, and transmitter.
const ENABLED: u8 = 0x98;
const EIGHT_BITS: u8 = 0x06;

/// With 256 bytes, an index wraps by itself. A request is run from here, so a byte that finds the
/// ring full is dropped, which the link mends as it does any lost byte.
pub static RING: [Shared<u8>; WINDOW + 1] = [const { Shared::new(0) }; _];
/// Its indices are in the spare I/O registers, which are quicker than RAM.
const HEAD: Register = GPIOR1;
const TAIL: Register = GPIOR2;

// USART_RX. A byte comes every 80 cycles at 2 Mbaud, and this takes 40 of them.
core::arch::global_asm!(
    ".global __vector_18",
    "__vector_18:",
    "push r24", "in r24, 0x3F", "push r24", "push r30", "push r31",
    "in r30, {head}", "ldi r31, 0",
    "subi r30, lo8(-({ring}))", "sbci r31, hi8(-({ring}))",
    "lds r24, {data}", "st Z+, r24",
    "subi r30, lo8({ring})", "in r24, {tail}", "cpse r30, r24", "out {head}, r30",
    "pop r31", "pop r30", "pop r24", "out 0x3F, r24", "pop r24",
    "reti",
    head = const HEAD.port(),
    tail = const TAIL.port(),
    ring = sym RING,
    data = const UDR0.address(),
);

pub fn set_up() {
    HEAD.write(0);
    TAIL.write(0);
    UCSR0A.write(DOUBLE_SPEED);
    UCSR0C.write(EIGHT_BITS);
    write_divisor(Rate::Base);
    UCSR0B.write(ENABLED);
}

#[inline(always)]
pub fn head() -> u8 {
    HEAD.read()
}

#[inline(always)]
pub fn byte(place: u8) -> u8 {
    RING[usize::from(place)].get()
}

#[inline(always)]
pub fn free(place: u8) {
    TAIL.write(place);
}

/// There is no flow control, so the wait is at most one byte long.
#[inline(always)]
pub fn write(byte: u8) {
    while !UCSR0A.has(READY_TO_SEND) {}
    UDR0.write(byte);
}

pub fn set_rate(rate: Rate) {
    // Two bytes may be on their way out, and they take 170 µs at the slowest rate.
    time::delay_us(180);
    write_divisor(rate);
}

/// The rate is 2 MHz / (divisor + 1): exact above the base rate, which is 2.1 % fast.
fn write_divisor(rate: Rate) {
    UBRR0H.write(0);
    UBRR0L.write(if rate == Rate::Base { 16 } else { 15 >> rate as u8 });
}
