//! A chain of MAX7219, by Maxim's datasheet.

use super::{Groups, Picker, register, reverse, scaled};
use crate::Board;
use led_sign_protocol::op::SpiSettings;
use led_sign_protocol::show::{Header, Stack, Wiring, flags};

const FIRST_DIGIT: u8 = 0x01;
const DECODE: u8 = 0x09;
const INTENSITY: u8 = 0x0A;
const SCAN_LIMIT: u8 = 0x0B;
const RUNNING: u8 = 0x0C;
const DISPLAY_TEST: u8 = 0x0F;

/// The chip takes 10 MHz, but a long chain on jumper wires does not.
const FOUR_MHZ: SpiSettings = SpiSettings::new(0, false, 1);

#[inline(never)]
pub fn show(board: &mut impl Board, wiring: &Wiring, stack: &Stack, strip: &[u8]) {
    open(board, wiring);
    for line in 0..8_u8 {
        board.pin_write(wiring.pins.select, false);
        let (mut rest, mut band_flags) = (strip, wiring.flags);
        while let Some(band) = next_band(&mut rest, stack) {
            if band_flags & flags::ON_SPI != 0 && wiring.group == 8 {
                send_modules(board, band.as_chunks().0, line, band_flags);
            } else {
                send_groups(board, wiring, band, line, band_flags);
            }
            band_flags ^= stack.turn;
        }
        board.pin_write(wiring.pins.select, true);
    }
    board.spi_close();
}

/// Takes the band that is sent next off the strip.
#[inline(always)]
fn next_band<'a>(rest: &mut &'a [u8], stack: &Stack) -> Option<&'a [u8]> {
    let size = if stack.pitch == 0 { rest.len().max(1) } else { stack.pitch.into() };
    if stack.is_bottom_first == 0 {
        rest.split_off(..size)
    } else {
        rest.split_off(rest.len().checked_sub(size)?..)
    }
}

#[inline(never)]
fn send_groups(board: &mut impl Board, wiring: &Wiring, band: &[u8], line: u8, band_flags: u8) {
    for group in Groups::new(band, wiring.group, band_flags) {
        send_pair(board, wiring, FIRST_DIGIT + line, register(group, line, band_flags));
    }
}

/// The usual case, which is most of the work in a frame. Each module's byte is worked out while the
/// bus is busy, with no loop and no shift.
#[inline(never)]
fn send_modules(board: &mut impl Board, mut modules: &[[u8; 8]], line: u8, wiring_flags: u8) {
    let (mask, reversing) = match Picker::new(line, wiring_flags) {
        Picker::Bit(mask) => (mask, flags::MIRROR_CELLS),
        _ => (0, flags::MIRROR_BITS),
    };
    let cell = if wiring_flags & flags::MIRROR_CELLS != 0 { !line } else { line };
    let mut is_sending = false;
    while let Some(cells) = if wiring_flags & flags::MIRROR_GROUPS == 0 {
        modules.split_off_first()
    } else {
        modules.split_off_last()
    } {
        let mut value = if mask == 0 { cells[usize::from(cell & 7)] } else { 0 };
        macro_rules! gather {
            ($($cell:literal)+) => {$(
                if cells[$cell] & mask != 0 {
                    value |= 0x80 >> $cell;
                }
            )+};
        }
        gather!(0 1);
        if core::mem::replace(&mut is_sending, true) {
            board.spi_finish();
        }
        board.spi_start(FIRST_DIGIT + line);
        gather!(2 3 4 5 6 7);
        if wiring_flags & reversing != 0 {
            value = reverse(value);
        }
        board.spi_finish();
        board.spi_start(value);
    }
    if is_sending {
        board.spi_finish();
    }
}

/// Sets every control register. Call it after `show`, so that the chips wake up to clean digits.
pub fn configure(board: &mut impl Board, header: &Header, percent: u8) {
    open(board, &header.wiring);
    set_all(board, header, DISPLAY_TEST, 0);
    set_all(board, header, DECODE, 0);
    // Always all eight digits: with three or fewer, the digit drivers would overheat.
    set_all(board, header, SCAN_LIMIT, 7);
    // 39/256 is near enough to 15/100.
    set_all(board, header, INTENSITY, scaled(percent, 39));
    set_all(board, header, RUNNING, (percent != 0).into());
    board.spi_close();
}

/// Sets one register of every chip.
#[inline(never)]
fn set_all(board: &mut impl Board, header: &Header, register: u8, value: u8) {
    let (wiring, mut cells) = (&header.wiring, header.width.get());
    board.pin_write(wiring.pins.select, false);
    while let Some(rest) = cells.checked_sub(wiring.group.max(1).into()) {
        send_pair(board, wiring, register, value);
        cells = rest;
    }
    board.pin_write(wiring.pins.select, true);
}

#[inline(never)]
fn open(board: &mut impl Board, wiring: &Wiring) {
    if wiring.flags & flags::ON_SPI != 0 {
        board.spi_open(FOUR_MHZ);
    } else {
        // SPI in another mode may have left a shared clock high.
        board.pin_write(wiring.pins.clock, false);
    }
}

#[inline(never)]
fn send_pair(board: &mut impl Board, wiring: &Wiring, register: u8, value: u8) {
    if wiring.flags & flags::ON_SPI != 0 {
        board.spi_exchange(register);
        board.spi_exchange(value);
    } else {
        board.shift_out(wiring.pins.data, wiring.pins.clock, register);
        board.shift_out(wiring.pins.data, wiring.pins.clock, value);
    }
}
