//! The SPI unit as master. It is on only inside a transaction.

use crate::{pins::Pin, registers::*};
use led_sign_protocol::op::SpiSettings;

const SS: u8 = 1 << 2;
const MOSI: u8 = 1 << 3;
const SCK: u8 = 1 << 5;

const ON: u8 = 0x40;
const MASTER: u8 = 0x10;
const LSB_FIRST: u8 = 0x20;
const DOUBLE_SPEED: u8 = 0x01;
const DONE: u8 = 0x80;

#[inline(never)]
pub fn open(settings: SpiSettings) {
    let direction = Port::B.direction();
    // The clock keeps its idle level when the unit is turned off again.
    let clock = if settings.mode() & 2 != 0 { SCK } else { 0 };
    // An SS input that went low would end master mode, and with it the transfer being waited for.
    let wanted = clock | SS;
    Pin { port: Port::B, mask: if direction.has(SS) { SCK } else { SCK | SS } }.write_bits(wanted);
    direction.set(SS | MOSI | SCK, true);
    let halvings = settings.halvings();
    let order = if settings.lsb_first() { LSB_FIRST } else { 0 };
    SPCR.write(ON | MASTER | order | settings.mode() << 2 | (halvings / 2));
    let doubled = halvings.is_multiple_of(2) && halvings != SpiSettings::SLOWEST;
    SPSR.write(if doubled { DOUBLE_SPEED } else { 0 });
}

pub fn close() {
    SPCR.write(0);
}

#[inline(always)]
pub fn start(byte: u8) {
    SPDR.write(byte);
}

#[inline(always)]
pub fn finish() -> u8 {
    // The PC may have made SS an input since `open`. A slave would wait for ever.
    while !SPSR.has(DONE) && SPCR.has(MASTER) {}
    SPDR.read()
}

#[inline(never)]
pub fn exchange(byte: u8) -> u8 {
    start(byte);
    finish()
}

#[inline(never)]
pub fn fill(first: u8, second: u8, count: u16) {
    let at_8_mhz = SPCR.read() & 0x03 == 0 && SPSR.has(DOUBLE_SPEED);
    if !at_8_mhz || count == 0 {
        for _ in 0..count {
            exchange(first);
            exchange(second);
        }
        return;
    }
    // A byte takes 16 cycles and the unit one more to finish. Polling for that wastes several, so
    // this writes every 18 cycles; an interrupt can only make the gap longer.
    // SAFETY: the block touches only its operands and SPDR.
    unsafe {
        core::arch::asm!(
            "1: out {data}, {first}",
            "ldi {wait}, 5", "2: dec {wait}", "brne 2b", "nop", "nop",
            "out {data}, {second}",
            "ldi {wait}, 4", "3: dec {wait}", "brne 3b", "nop",
            "sbiw {count}, 1", "brne 1b",
            "nop", "nop",
            data = const SPDR.port(),
            first = in(reg) first,
            second = in(reg) second,
            count = inout(reg_iw) count => _,
            wait = out(reg_upper) _,
        );
    }
    // Reading the status and then the data clears the flag for the next byte.
    SPSR.read();
    SPDR.read();
}
