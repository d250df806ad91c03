//! Listens to another master's I2C traffic, and sends it to the PC as it comes.
//!
//! At 100 kHz a level lasts for 64 cycles, which leaves no time for interrupts or compiled code. The
//! loop is in `sniffer.s`. With the receive interrupt off, the serial ring is free for its records.

use crate::{pins::PHASE_CORRECT, registers::*, serial::RING};
use led_sign_protocol::sniff::{self, Record};
use led_sign_protocol::{frame, link::Kind};

/// A5's bit in port C.
const SCL: u8 = 5;
/// Timer1 then counts through all 16 bits.
const NORMAL: u8 = 0x00;

core::arch::global_asm!(
    include_str!("sniffer.s"),
    SDA = const 4,
    SCL = const SCL,
    PINC = const Port::C.input().port(),
    PCIFR = const PCIFR.port(),
    TCNT1L = const TCNT1L.address(),
    TCNT1H = const TCNT1H.address(),
    UCSR0A = const UCSR0A.address(),
    UDR0 = const UDR0.address(),
    RING = sym RING,
    END = const frame::END,
    ESCAPE = const frame::ESCAPE,
    ESCAPED_END = const frame::ESCAPED_END,
    ESCAPED_ESCAPE = const frame::ESCAPED_ESCAPE,
    KIND = const Kind::Sniffed as u8,
    FRAME_RECORDS = const sniff::FRAME_RECORDS,
    NO_BITS = const sniff::NO_BITS,
    COUNT_MASK = const sniff::COUNT_MASK,
    EPOCH_BITS = const sniff::EPOCH_BITS,
    START = const Record::Start(0).to_word(),
    STOP = const Record::Stop(0).to_word(),
    EPOCH = const Record::Epoch(0).to_word(),
    TOO_FAST = const Record::TooFast.to_word(),
    OVERFLOW = const Record::Overflow.to_word(),
    DOUBT = const Record::Doubt.to_word(),
);

unsafe extern "C" {
    fn sniff_until_called(token: u8);
}

pub fn listen(token: u8) -> bool {
    atomically(|| {
        count_afresh(NORMAL);
        // With its interrupt off, the pin-change flag is a latch that catches any pulse on SCL.
        PCMSK1.write(1 << SCL);
        // SAFETY: it keeps the calling convention, and writes only to the ring and the stack.
        unsafe { sniff_until_called(token) };
        PCMSK1.write(0);
        count_afresh(PHASE_CORRECT);
    });
    false
}

/// Puts Timer1 in a mode, from 0. That ends any PWM on D9 and D10.
fn count_afresh(mode: u8) {
    TCCR1A.write(mode);
    TCNT1H.write(0);
    TCNT1L.write(0);
}
