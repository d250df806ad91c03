//! The two-wire unit as the only master. It is on only inside a transaction.

use crate::registers::*;
use led_sign_firmware::Receive;
use led_sign_protocol::link::Fault;

const READY: u8 = 0x80;
const START: u8 = 0x20;
const STOP: u8 = 0x10;
const ON: u8 = 0x04;

const PRESCALE_BY_4: u8 = 0x01;
const STATUS: u8 = 0xF8;
const STARTED: u8 = 0x08;
const RESTARTED: u8 = 0x10;
const WRITE_ADDRESS_ACK: u8 = 0x18;
const WRITE_ADDRESS_NACK: u8 = 0x20;
const SENT_ACK: u8 = 0x28;
const SENT_NACK: u8 = 0x30;
const READ_ADDRESS_ACK: u8 = 0x40;
const READ_ADDRESS_NACK: u8 = 0x48;
const RECEIVED_ACK: u8 = 0x50;
const RECEIVED_NACK: u8 = 0x58;
/// The step under way has not ended.
const NO_STATUS: u8 = 0xF8;

/// Rounds of 65,536 polls, 41 ms each. Some sensors stretch the clock for 85 ms.
const PATIENCE: u8 = 3;

#[inline(never)]
pub fn start(khz: u16) -> Result<(), Fault> {
    // SCL is 16 MHz / (16 + 2 × TWBR × prescaler), and is rounded down here.
    let mut divisor = match khz {
        400.. => 12,
        100 => 72,
        _ => 7999 / khz.max(10) - 7,
    };
    TWSR.write(0);
    if divisor > 255 {
        TWSR.write(PRESCALE_BY_4);
        divisor = (divisor + 3) >> 2;
    }
    TWBR.write(divisor as u8);
    TWCR.write(READY | START | ON);
    match wait() {
        STARTED | RESTARTED => Ok(()),
        status => Err(fault(status)),
    }
}

#[inline(always)]
pub fn write(byte: u8) -> Result<(), Fault> {
    TWDR.write(byte);
    TWCR.write(READY | ON);
    match wait() {
        SENT_ACK | WRITE_ADDRESS_ACK | READ_ADDRESS_ACK => Ok(()),
        status => Err(fault(status)),
    }
}

#[inline(always)]
pub fn request(first: Receive) {
    TWCR.write(first as u8 | ON);
}

/// The clock is held low from the end of a byte to the next command, so that comes first.
#[inline(always)]
pub fn collect(next: Receive) -> Result<u8, Fault> {
    await_control(READY, READY);
    let (status, byte) = (TWSR.read() & STATUS, TWDR.read());
    if !matches!(status, RECEIVED_ACK | RECEIVED_NACK) {
        return Err(fault(status));
    }
    request(next);
    Ok(byte)
}

#[inline(never)]
pub fn close(stop: bool) {
    if stop {
        TWCR.write(READY | STOP | ON);
        await_control(STOP, 0);
    }
    TWCR.write(READY);
}

/// The status of the step under way, once it has ended or has taken too long.
#[inline(never)]
fn wait() -> u8 {
    await_control(READY, READY);
    TWSR.read() & STATUS
}

/// What a status means that was not the one hoped for.
#[inline(never)]
fn fault(status: u8) -> Fault {
    const SCL: u8 = 1 << 5;
    match status {
        SENT_NACK | WRITE_ADDRESS_NACK | READ_ADDRESS_NACK => Fault::DataNack,
        NO_STATUS if Port::C.input().has(SCL) => Fault::SdaStuck,
        NO_STATUS => Fault::SclStuck,
        _ => Fault::BusError,
    }
}

/// Waits until the bits of `mask` in TWCR are as `wanted`. In assembly, as the bus waits for this
/// loop after every byte, and its length sets the time-out.
#[inline(always)]
fn await_control(mask: u8, wanted: u8) {
    // SAFETY: the block reads TWCR, and touches only its operands.
    unsafe {
        core::arch::asm!(
            "1: lds {bits}, {control}", "and {bits}, {mask}", "cp {bits}, {wanted}", "breq 2f",
            "sbiw {polls}, 1", "sbci {rounds}, 0", "brcc 1b",
            "2:",
            control = const TWCR.address(),
            bits = out(reg) _,
            mask = in(reg) mask,
            wanted = in(reg) wanted,
            polls = inout(reg_iw) 0_u16 => _,
            rounds = inout(reg_upper) PATIENCE => _,
            options(nostack),
        );
    }
}
