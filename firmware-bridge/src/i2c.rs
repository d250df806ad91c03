//! I2C transactions. A function that fails has already freed the bus.

use crate::{Board, Receive};
use led_sign_protocol::link::Fault;
use led_sign_protocol::op::{AWAIT_MS, PinMode, PinNumber};

pub const SDA: PinNumber = 18;
pub const SCL: PinNumber = 19;
/// Every chip follows this clock, and the DS1307, PCF8574 and PCF8576 no faster one.
pub const STANDARD_KHZ: u16 = 100;

/// Opens a transaction. `address` has the read bit. If `patient`, this waits for an EEPROM that is
/// busy with a write.
#[inline(never)]
pub fn open(board: &mut impl Board, address: u8, khz: u16, patient: bool) -> Result<(), Fault> {
    let began = board.millis();
    loop {
        await_idle(board)?;
        match restart(board, address, khz) {
            Err(Fault::AddressNack)
                if patient && board.millis().wrapping_sub(began) <= AWAIT_MS => {}
            result => return result,
        }
    }
}

/// Opens a write to `device` at the standard clock, and sends its first byte.
#[inline(never)]
pub fn open_with(board: &mut impl Board, device: u8, first: u8) -> Result<(), Fault> {
    open(board, device << 1, STANDARD_KHZ, false)?;
    write(board, first)
}

#[inline(always)]
fn await_idle(board: &mut impl Board) -> Result<(), Fault> {
    board.pin_set(SDA, PinMode::PullUp);
    board.pin_set(SCL, PinMode::PullUp);
    if !(board.pin_read(SDA) && board.pin_read(SCL)) {
        // With only the Nano's weak pull-ups, the lines may still be rising.
        board.delay_us(100);
        if !board.pin_read(SCL) {
            return Err(Fault::SclStuck);
        }
        if !board.pin_read(SDA) {
            return clock_free(board);
        }
    }
    Ok(())
}

/// A repeated start.
#[inline(never)]
pub fn restart(board: &mut impl Board, address: u8, khz: u16) -> Result<(), Fault> {
    board.i2c_start(khz).map_err(|fault| give_up(board, fault))?;
    match write(board, address) {
        Err(Fault::DataNack) => Err(Fault::AddressNack),
        result => result,
    }
}

#[inline(never)]
pub fn write(board: &mut impl Board, byte: u8) -> Result<(), Fault> {
    board.i2c_write(byte).map_err(|fault| give_up(board, fault))
}

/// Only after a refusal is the bus in a state for a stop.
#[inline(never)]
fn give_up(board: &mut impl Board, fault: Fault) -> Fault {
    board.i2c_close(fault == Fault::DataNack);
    fault
}

/// Ends a transaction that has gone well.
#[inline(never)]
pub fn stop(board: &mut impl Board) -> Result<(), Fault> {
    board.i2c_close(true);
    Ok(())
}

/// What to ask for when `count` bytes are yet to be asked for.
#[inline(always)]
pub fn wanted(count: u16, last: Receive) -> Receive {
    match count {
        0 => Receive::Nothing,
        1 => last,
        _ => Receive::More,
    }
}

/// The byte that was asked for. The next is then on the bus while the caller deals with this one.
#[inline(never)]
pub fn collect(board: &mut impl Board, next: Receive) -> Result<u8, Fault> {
    board.i2c_collect(next).map_err(|fault| give_up(board, fault))
}

/// Turns an open write to `device` into a read of `count` bytes, at least one, to [`receive`].
#[inline(never)]
pub fn begin_reading(board: &mut impl Board, device: u8, khz: u16, count: u8) -> Result<(), Fault> {
    restart(board, device << 1 | 1, khz)?;
    board.i2c_request(if count == 1 { Receive::Last } else { Receive::More });
    Ok(())
}

/// The next byte of such a read, which has `left` more after it. A stop follows the last.
#[inline(never)]
pub fn receive(board: &mut impl Board, left: u8) -> Result<u8, Fault> {
    let byte = collect(board, wanted(left.into(), Receive::Last))?;
    if left == 0 {
        board.i2c_close(true);
    }
    Ok(byte)
}

/// Drops an open transaction. A plain stop would make an EEPROM write the half page that it has.
pub fn abandon(board: &mut impl Board) {
    board.i2c_close(false);
    // A line that stays low is reported when the next transaction opens.
    let _ = clock_free(board);
}

/// Clocks a slave out of the byte that it is in (UM10204, "Bus clear"), then sends a start, which
/// cancels any write, and a stop.
#[inline(never)]
fn clock_free(board: &mut impl Board) -> Result<(), Fault> {
    for _ in 0..10_u8 {
        board.delay_us(10);
        let free = board.pin_read(SDA);
        let line = if free { SDA } else { SCL };
        board.pin_set(line, PinMode::Low);
        board.delay_us(10);
        board.pin_set(line, PinMode::PullUp);
        if free {
            board.delay_us(10);
            return Ok(());
        }
    }
    Err(Fault::SdaStuck)
}
