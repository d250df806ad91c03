//! Displays on 74HC595 shift registers, which a timer interrupt lights one line at a time.
//! A line is a row of a matrix, or one digit.

use super::{Groups, claim, register};
use crate::{Board, Pins};
use led_sign_protocol::op::PinMode;
use led_sign_protocol::show::{Family, Header, MAX_SCAN_BYTES, SerialPins, Wiring, flags};

const MAX_LINES: usize = 8;
/// Lit and dark time of one line. With the time to shift, eight lines take under 10 ms.
const LINE_TICKS: u8 = 112;

state! {
    /// What the refresh interrupt works from.
    pub struct Scanner {
        #[cfg_attr(feature = "serde", serde(with = "crate::raw_bytes"))]
        wiring: Wiring,
        lines: u8,
        bytes: u8,
        lit_ticks: u8,
        line: u8,
        /// The registers hold this line's data, and it is dark.
        loaded: bool,
        data: [[u8; MAX_SCAN_BYTES]; MAX_LINES],
    }
}

impl Scanner {
    /// The unit in which [`Scanner::advance`] counts.
    pub const TICK_US: u16 = 8;

    /// Lights the loaded line, or darkens it and loads the next. Returns the ticks from the end of
    /// this call to the next one. Data moves only in the dark, so no line shows another's.
    pub fn advance(&mut self, pins: &mut impl Pins) -> u8 {
        self.loaded = !self.loaded;
        switch(pins, &self.wiring, self.line, !self.loaded && self.lit_ticks != 0);
        if !self.loaded {
            return self.lit_ticks.max(2);
        }
        self.line = if self.line + 1 < self.lines { self.line + 1 } else { 0 };
        let data = &self.data[usize::from(self.line) % MAX_LINES];
        load(pins, &self.wiring.pins, data.get(..usize::from(self.bytes)).unwrap_or_default());
        LINE_TICKS - self.lit_ticks
    }
}

pub fn start(board: &mut impl Board, header: &Header) {
    let wiring = &header.wiring;
    board.scan_timer(false);
    claim(board, &wiring.pins, PinMode::Low, PinMode::Low);
    claim(board, &wiring.row_pins, PinMode::Low, PinMode::Low);
    stop(board, wiring);
    let (lines, bytes) = shape(header);
    board.scanner(|scanner| {
        (scanner.wiring, scanner.lines, scanner.bytes) = (*wiring, lines, bytes);
        (scanner.line, scanner.lit_ticks) = (0, 0);
    });
    // Only now do the registers hold something fit to show.
    board.pin_set(wiring.enable, PinMode::Low);
    resume(board, wiring);
}

/// Turns every column or segment off, and leaves their three pins pulled up.
pub fn empty(board: &mut impl Board, wiring: &Wiring) {
    let off = if wiring.flags & flags::DATA_ACTIVE_LOW != 0 { 0xFF } else { 0 };
    let pins = &wiring.pins;
    claim(board, pins, PinMode::Low, PinMode::Low);
    load(board, pins, &[off; MAX_SCAN_BYTES]);
    // The latch rises first, so the bit that the clock then shifts in is not shown.
    for pin in [pins.select, pins.clock, pins.data] {
        board.pin_set(pin, PinMode::PullUp);
    }
}

/// Stops the refresh with every line dark.
#[inline(never)]
pub fn stop(board: &mut impl Board, wiring: &Wiring) {
    board.scan_timer(false);
    if wiring.family == Family::ShiftMatrix as u8 {
        switch(board, wiring, 0, false);
    } else {
        let dark = PinMode::driven(wiring.flags & flags::LINES_ACTIVE_LOW != 0);
        wiring.lines.iter().for_each(|&pin| board.pin_set(pin, dark));
    }
}

#[inline(never)]
pub fn resume(board: &mut impl Board, wiring: &Wiring) {
    // SPI in another mode may have left a shared clock high.
    board.pin_write(wiring.pins.clock, false);
    board.pin_write(wiring.row_pins.clock, false);
    board.scanner(|scanner| scanner.loaded = false);
    board.scan_timer(true);
}

#[inline(never)]
pub fn show(board: &mut impl Board, header: &Header, strip: &[u8], percent: u8) {
    let wiring = &header.wiring;
    let invert = if wiring.flags & flags::DATA_ACTIVE_LOW != 0 { 0xFF } else { 0 };
    for line in 0..shape(header).0 {
        let mut data = [0; MAX_SCAN_BYTES];
        if wiring.family == Family::ShiftMatrix as u8 {
            for (slot, group) in data.iter_mut().zip(Groups::new(strip, wiring)) {
                *slot = register(group, line, wiring.flags) ^ invert;
            }
        } else if let Some(&[low, high, ..]) = strip.get(2 * usize::from(line)..) {
            (data[0], data[1]) = (high ^ invert, low ^ invert);
        }
        board.scanner(|scanner| scanner.data[usize::from(line) % MAX_LINES] = data);
    }
    let lit_ticks = if percent == 0 { 0 } else { percent + percent / 16 + 4 };
    board.scanner(|scanner| {
        // What was loaded while the display was dark is out of date.
        scanner.loaded &= scanner.lit_ticks != 0;
        scanner.lit_ticks = lit_ticks;
    });
}

/// How many lines there are, and how many bytes each has.
#[inline(never)]
fn shape(header: &Header) -> (u8, u8) {
    let width = header.width.get() as u8;
    let (lines, bytes) = if header.wiring.family == Family::ShiftMatrix as u8 {
        (header.rows, width / 8)
    } else {
        (width / 2, 2)
    };
    (lines.min(MAX_LINES as u8), bytes)
}

#[inline(never)]
fn switch(pins: &mut impl Pins, wiring: &Wiring, line: u8, lit: bool) {
    let active_low = wiring.flags & flags::LINES_ACTIVE_LOW != 0;
    let line = wiring.lines[usize::from(line) % MAX_LINES];
    if wiring.family == Family::ShiftMatrix as u8 {
        let pattern = if lit { line } else { 0 };
        load(pins, &wiring.row_pins, &[if active_low { !pattern } else { pattern }]);
    } else {
        pins.pin_write(line, lit != active_low);
    }
}

#[inline(never)]
fn load(pins: &mut impl Pins, line: &SerialPins, bytes: &[u8]) {
    bytes.iter().for_each(|&byte| pins.shift_out(line.data, line.clock, byte));
    pins.pin_write(line.select, true);
    pins.pin_write(line.select, false);
}
