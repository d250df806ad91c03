//! The TM1638 (Titan Micro's datasheet) and the PT6961 (Princeton's), which share their commands.

use super::{Panel, claim, register, scaled};
use crate::Board;
use led_sign_protocol::op::{PinMode, PinNumber};
use led_sign_protocol::show::{SerialPins, Wiring, flags};

const WRITE_IN_SEQUENCE: u8 = 0x40;
const READ_KEYS: u8 = 0x42;
const FIRST_ADDRESS: u8 = 0xC0;
const DISPLAY_OFF: u8 = 0x80;
const DISPLAY_ON: u8 = 0x88;

/// Sends everything each time, so that a glitch lasts for one frame. `leds` are the odd bytes.
#[inline(never)]
pub fn show(board: &mut impl Board, wiring: &Wiring, strip: &[u8], leds: &Panel, percent: u8) {
    let pins = &wiring.pins;
    let is_pt6961 = wiring.address != 0;
    if is_pt6961 {
        command(board, pins, wiring.address);
    }
    command(board, pins, WRITE_IN_SEQUENCE);
    command(board, pins, FIRST_ADDRESS);
    for grid in 0..if is_pt6961 { 7_u8 } else { 8 } {
        send(board, pins, segments(strip, grid, wiring.flags, false));
        send(board, pins, leds[usize::from(grid)] | segments(strip, grid, wiring.flags, true));
    }
    // 19/256 takes 100 % to 7.
    let level = scaled(percent, 19);
    command(board, pins, if percent == 0 { DISPLAY_OFF } else { DISPLAY_ON | level });
    board.pin_write(pins.select, true);
}

/// One of a grid's two bytes. With common anode, the odd one has the digits beyond eight.
#[inline(never)]
fn segments(strip: &[u8], grid: u8, wiring_flags: u8, is_odd: bool) -> u8 {
    let (count, starts_left) = (strip.len() as u8, wiring_flags & flags::MIRROR_CELLS != 0);
    let split = if starts_left { count.min(8) } else { count.saturating_sub(8) };
    let (left, right) = strip.split_at_checked(split.into()).unwrap_or_default();
    register(if starts_left == is_odd { right } else { left }, grid, wiring_flags)
}

/// Byte `index` of the `count` that hold the keys, or 0 past them. Ask for each in turn.
pub fn read_keys(board: &mut impl Board, pins: &SerialPins, index: u8, count: u8) -> u8 {
    if index >= count {
        return 0;
    }
    if index == 0 {
        command(board, pins, READ_KEYS);
        board.pin_set(pins.data, PinMode::PullUp);
    }
    let byte = receive(board, pins.data, pins.clock);
    if index + 1 == count {
        board.pin_write(pins.select, true);
    }
    match (byte, count) {
        // The pull-up, with no chip there.
        (0xFF, _) => 0,
        // The other bits are undefined. A TM1638 has four bytes, and a PT6961 five.
        (_, 4) => byte & 0x77,
        _ => byte & 0x3F,
    }
}

#[inline(never)]
fn receive(board: &mut impl Board, data: PinNumber, clock: PinNumber) -> u8 {
    let mut byte = 0;
    for _ in 0..8_u8 {
        // Covers the wait after the command, and the slow rise of an open-drain line.
        board.delay_us(2);
        board.pin_write(clock, false);
        board.delay_us(2);
        board.pin_write(clock, true);
        byte = byte >> 1 | u8::from(board.pin_read(data)) << 7;
    }
    byte
}

/// Ends the command before, and sends the first byte of a new one.
#[inline(never)]
fn command(board: &mut impl Board, pins: &SerialPins, byte: u8) {
    claim(board, pins, PinMode::High, PinMode::High);
    board.delay_us(1);
    board.pin_write(pins.select, false);
    send(board, pins, byte);
}

#[inline(never)]
fn send(board: &mut impl Board, pins: &SerialPins, mut byte: u8) {
    let SerialPins { data, clock, .. } = *pins;
    for _ in 0..8_u8 {
        board.pin_write(clock, false);
        board.pin_write(data, byte & 1 != 0);
        board.pin_write(clock, true);
        byte >>= 1;
    }
}
