//! An HD44780 (Hitachi's datasheet) on four data lines: behind a PCF8574, or on plain pins.
//!
//! At 100 kHz the bytes between two characters take longer than the 37 µs that one needs.

use crate::{Board, i2c};
use led_sign_protocol::show::{LCD_BLANK, LcdWiring};
use led_sign_protocol::{link::Fault, op::PinMode};

const DATA: u8 = 0x01;
const READ: u8 = 0x02;
const ENABLE: u8 = 0x04;
const BACKLIGHT: u8 = 0x08;

const CLEAR: u8 = 0x01;
const MOVE_RIGHT: u8 = 0x06;
pub const ON_WITHOUT_CURSOR: u8 = 0x0C;
pub const ON_WITH_CURSOR: u8 = 0x0F;
const FOUR_BITS_TWO_LINES: u8 = 0x28;
const EIGHT_BITS: u8 = 0x30;
const FOUR_BITS: u8 = 0x20;
pub const CHARACTER_RAM: u8 = 0x40;
pub const DISPLAY_RAM: u8 = 0x80;

/// An address with two unlike halves. Sent to a controller in eight-bit mode, each only sets another.
const PROBE: u8 = 0x47;

/// Two of these part one strobe from the next, and the slowest controller is busy for 53 µs.
const PIN_PAUSE_US: u16 = 27;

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
    pub fn check(&mut self, board: &mut impl Board, wiring: &LcdWiring, lit: bool) {
        // All ones comes from the expander alone, where RW is tied to ground. That tells nothing.
        if *self == Self::InUse
            && !is_parallel(wiring)
            && !matches!(probe(board, wiring, lit), Ok(PROBE | 0xFF))
        {
            *self = Self::Lost;
        }
    }
}

/// Brings the controller to four-bit mode from any state ("Initializing by Instruction").
#[inline(never)]
pub fn set_up(board: &mut impl Board, wiring: &LcdWiring, known: Known) -> Result<(), Fault> {
    open(board, wiring)?;
    if known == Known::Lost {
        board.delay_us(1000 * POWER_UP_MS);
    }
    set_lines(board, wiring, BACKLIGHT)?;
    for _ in 0..3_u8 {
        nibble(board, wiring, EIGHT_BITS | BACKLIGHT)?;
        board.delay_us(4500);
    }
    nibble(board, wiring, FOUR_BITS | BACKLIGHT)?;
    byte(board, wiring, FOUR_BITS_TWO_LINES, BACKLIGHT)?;
    byte(board, wiring, ON_WITHOUT_CURSOR, BACKLIGHT)?;
    byte(board, wiring, MOVE_RIGHT, BACKLIGHT)?;
    if known != Known::InUse {
        byte(board, wiring, CLEAR, BACKLIGHT)?;
        board.delay_us(3000);
    }
    end(board, wiring)
}

/// Sets the address counter, and reads it back with the busy flag.
fn probe(board: &mut impl Board, wiring: &LcdWiring, lit: bool) -> Result<u8, Fault> {
    let light = if lit { BACKLIGHT } else { 0 };
    begin(board, wiring, DISPLAY_RAM | PROBE, light)?;
    board.i2c_close(true);
    // The expander's high outputs are weak, so the LCD can drive the data lines.
    let reading = 0xF0 | READ | light;
    let (mut value, address) = (0, wiring.address);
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

#[inline(never)]
pub fn show(
    board: &mut impl Board,
    wiring: &LcdWiring,
    strip: &[u8],
    row: u8,
    percent: u8,
) -> Result<(), Fault> {
    let light = if percent != 0 { BACKLIGHT } else { 0 };
    begin(board, wiring, DISPLAY_RAM | row, light)?;
    for &cell in strip {
        byte(board, wiring, cell ^ LCD_BLANK, light | DATA)?;
    }
    end(board, wiring)
}

/// Writes a byte at `place`, an address in one of the two RAMs.
#[inline(always)]
pub fn write(
    board: &mut impl Board,
    wiring: &LcdWiring,
    place: u8,
    value: u8,
) -> Result<(), Fault> {
    begin_lit(board, wiring, place)?;
    put(board, wiring, value)?;
    end(board, wiring)
}

/// Starts to write from `place`. Each byte is then [`put`], and [`end`] ends it.
#[inline(always)]
pub fn begin_lit(board: &mut impl Board, wiring: &LcdWiring, place: u8) -> Result<(), Fault> {
    begin(board, wiring, place, BACKLIGHT)
}

#[inline(always)]
pub fn put(board: &mut impl Board, wiring: &LcdWiring, value: u8) -> Result<(), Fault> {
    byte(board, wiring, value, BACKLIGHT | DATA)
}

/// Opens a transaction, and gets ready for data that goes to `place`.
#[inline(never)]
fn begin(board: &mut impl Board, wiring: &LcdWiring, place: u8, light: u8) -> Result<(), Fault> {
    // RS must settle before E rises, so each change of it goes out alone.
    open(board, wiring)?;
    set_lines(board, wiring, light)?;
    byte(board, wiring, place, light)?;
    set_lines(board, wiring, light | DATA)
}

#[inline(never)]
fn byte(board: &mut impl Board, wiring: &LcdWiring, value: u8, control: u8) -> Result<(), Fault> {
    nibble(board, wiring, value & 0xF0 | control)?;
    nibble(board, wiring, value << 4 | control)
}

#[inline(never)]
fn nibble(board: &mut impl Board, wiring: &LcdWiring, lines: u8) -> Result<(), Fault> {
    set_lines(board, wiring, lines | ENABLE)?;
    set_lines(board, wiring, lines)
}

#[inline(always)]
fn is_parallel(wiring: &LcdWiring) -> bool {
    wiring.address == LcdWiring::PARALLEL
}

#[inline(never)]
fn open(board: &mut impl Board, wiring: &LcdWiring) -> Result<(), Fault> {
    if is_parallel(wiring) {
        return Ok(());
    }
    i2c::open(board, wiring.address << 1, i2c::STANDARD_KHZ, false)
}

#[inline(never)]
pub fn end(board: &mut impl Board, wiring: &LcdWiring) -> Result<(), Fault> {
    if is_parallel(wiring) { Ok(()) } else { i2c::stop(board) }
}

/// Sets the expander's outputs, or the pins that stand for them. E changes last.
#[inline(never)]
fn set_lines(board: &mut impl Board, wiring: &LcdWiring, lines: u8) -> Result<(), Fault> {
    if !is_parallel(wiring) {
        return i2c::write(board, lines);
    }
    let mut levels = lines & DATA | (lines & 0xF0) >> 3 | (lines & ENABLE) << 3;
    for &pin in &wiring.pins {
        board.pin_set(pin, PinMode::driven(levels & 1 != 0));
        levels >>= 1;
    }
    board.delay_us(PIN_PAUSE_US);
    Ok(())
}
