//! An HD44780 (Hitachi's datasheet) on four data lines, behind a PCF8574.
//!
//! At 100 kHz the bytes between two characters take longer than the 37 µs that one needs.

use super::Look;
use crate::{Board, i2c};
use led_sign_protocol::link::Fault;
use led_sign_protocol::show::LCD_BLANK;

const DATA: u8 = 0x01;
const READ: u8 = 0x02;
const ENABLE: u8 = 0x04;
const BACKLIGHT: u8 = 0x08;

const CLEAR: u8 = 0x01;
const MOVE_RIGHT: u8 = 0x06;
const ON_WITHOUT_CURSOR: u8 = 0x0C;
const FOUR_BITS_TWO_LINES: u8 = 0x28;
const EIGHT_BITS: u8 = 0x30;
const FOUR_BITS: u8 = 0x20;
pub const CHARACTER_RAM: u8 = 0x40;
pub const DISPLAY_RAM: u8 = 0x80;

/// An address with two unlike halves. Sent to a controller in eight-bit mode, each only sets another.
const PROBE: u8 = 0x47;

/// After its power comes on, the controller is deaf for 40 ms.
pub const POWER_UP_MS: u16 = 50;

state! {
    /// What is known of an LCD.
    #[derive(Clone, Copy, PartialEq)]
    #[repr(u8)]
    pub enum Known {
        /// It has had power for as long as the Nano, and may show anything.
        Unused = 0,
        /// It did not answer or had lost its set-up, so its power may only just have come on.
        Lost,
        /// It has been set up, and what it shows is wanted.
        InUse,
    }
}

impl Known {
    pub fn after(result: Result<(), Fault>) -> Self {
        if result.is_ok() { Self::InUse } else { Self::Lost }
    }

    /// Finds out whether an LCD that is in use has lost its power, which ends four-bit mode.
    #[inline(never)]
    pub fn check(&mut self, board: &mut impl Board, address: u8, lit: bool) {
        // All ones comes from the expander alone, where RW is tied to ground. That tells nothing.
        if *self == Self::InUse && !matches!(probe(board, address, lit), Ok(PROBE | 0xFF)) {
            *self = Self::Lost;
        }
    }
}

/// Brings the controller to four-bit mode from any state ("Initializing by Instruction").
#[inline(never)]
pub fn set_up(board: &mut impl Board, address: u8, known: Known) -> Result<(), Fault> {
    i2c::open(board, address << 1, i2c::STANDARD_KHZ, false)?;
    if known == Known::Lost {
        board.delay_us(1000 * POWER_UP_MS);
    }
    i2c::write(board, BACKLIGHT)?;
    for _ in 0..3_u8 {
        nibble(board, EIGHT_BITS | BACKLIGHT)?;
        board.delay_us(4500);
    }
    nibble(board, FOUR_BITS | BACKLIGHT)?;
    byte(board, FOUR_BITS_TWO_LINES, BACKLIGHT)?;
    byte(board, ON_WITHOUT_CURSOR, BACKLIGHT)?;
    byte(board, MOVE_RIGHT, BACKLIGHT)?;
    if known != Known::InUse {
        byte(board, CLEAR, BACKLIGHT)?;
        board.delay_us(3000);
    }
    i2c::stop(board)
}

/// Sets the address counter, and reads it back with the busy flag.
fn probe(board: &mut impl Board, address: u8, lit: bool) -> Result<u8, Fault> {
    let light = if lit { BACKLIGHT } else { 0 };
    begin(board, address, DISPLAY_RAM | PROBE, light)?;
    board.i2c_close(true);
    // The expander's high outputs are weak, so the LCD can drive the data lines.
    let reading = 0xF0 | READ | light;
    let mut value = 0;
    for _ in 0..2_u8 {
        i2c::open_with(board, address, reading)?;
        i2c::write(board, reading | ENABLE)?;
        i2c::begin_reading(board, address, i2c::STANDARD_KHZ, 1)?;
        value = value << 4 | i2c::receive(board, 0)? >> 4;
    }
    i2c::open_with(board, address, reading)?;
    board.i2c_close(true);
    Ok(value)
}

pub fn show(board: &mut impl Board, address: u8, strip: &[u8], look: Look) -> Result<(), Fault> {
    let light = if look.brightness != 0 { BACKLIGHT } else { 0 };
    send(board, address, DISPLAY_RAM | look.row, strip, LCD_BLANK, light)
}

/// Writes `bytes` from `place`, an address in one of the two RAMs.
#[inline(always)]
pub fn write(board: &mut impl Board, address: u8, place: u8, bytes: &[u8]) -> Result<(), Fault> {
    send(board, address, place, bytes, 0, BACKLIGHT)
}

/// Starts to write from `place`. Each byte is then [`put`], and [`i2c::stop`] ends it.
#[inline(always)]
pub fn begin_lit(board: &mut impl Board, address: u8, place: u8) -> Result<(), Fault> {
    begin(board, address, place, BACKLIGHT)
}

#[inline(always)]
pub fn put(board: &mut impl Board, value: u8) -> Result<(), Fault> {
    byte(board, value, BACKLIGHT | DATA)
}

#[inline(never)]
fn send(
    board: &mut impl Board,
    address: u8,
    place: u8,
    bytes: &[u8],
    flip: u8,
    light: u8,
) -> Result<(), Fault> {
    begin(board, address, place, light)?;
    for &value in bytes {
        byte(board, value ^ flip, light | DATA)?;
    }
    i2c::stop(board)
}

/// Opens a transaction, and gets ready for data that goes to `place`.
#[inline(never)]
fn begin(board: &mut impl Board, address: u8, place: u8, light: u8) -> Result<(), Fault> {
    // RS must settle before E rises, so each change of it goes out alone.
    i2c::open_with(board, address, light)?;
    byte(board, place, light)?;
    i2c::write(board, light | DATA)
}

#[inline(never)]
fn byte(board: &mut impl Board, value: u8, control: u8) -> Result<(), Fault> {
    nibble(board, value & 0xF0 | control)?;
    nibble(board, value << 4 | control)
}

#[inline(never)]
fn nibble(board: &mut impl Board, lines: u8) -> Result<(), Fault> {
    i2c::write(board, lines | ENABLE)?;
    i2c::write(board, lines)
}
