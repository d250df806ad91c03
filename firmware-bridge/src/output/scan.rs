//! Displays on 74HC595 shift registers, which a timer interrupt lights one line at a time.
//! A line is a row of a matrix, or one digit.

use super::{Groups, Picker, claim};
use crate::{Board, Pins};
use led_sign_protocol::op::{PinMode, PinNumber};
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

    /// Whether the brightness is 0.
    pub fn is_dark(&self) -> bool {
        self.lit_ticks == 0
    }

    /// Lights the loaded line, or darkens it and loads the next. Returns the ticks from the end of
    /// this call to the next one. Data moves only in the dark, so no line shows another's.
    pub fn advance(&mut self, pins: &mut impl Pins) -> u8 {
        self.loaded = !self.loaded;
        switch(pins, &self.wiring, self.line, !self.loaded && self.lit_ticks != 0);
        if !self.loaded {
            return self.lit_ticks.max(2);
        }
        self.line = if self.line + 1 < self.lines { self.line + 1 } else { 0 };
        let SerialPins { select, data, clock } = self.wiring.pins;
        let off = all_off(&self.wiring);
        let bytes = &self.data[usize::from(self.line) % MAX_LINES];
        for &byte in &bytes[..usize::from(self.bytes.min(MAX_SCAN_BYTES as u8))] {
            pins.shift_out(data, clock, byte ^ off);
        }
        latch(pins, select);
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
    let off = all_off(wiring);
    let pins = &wiring.pins;
    claim(board, pins, PinMode::Low, PinMode::Low);
    for _ in 0..MAX_SCAN_BYTES as u8 {
        board.shift_out(pins.data, pins.clock, off);
    }
    latch(board, pins.select);
    // The latch rises first, so the bit that the clock then shifts in is not shown.
    board.pin_set(pins.select, PinMode::PullUp);
    board.pin_set(pins.clock, PinMode::PullUp);
    board.pin_set(pins.data, PinMode::PullUp);
}

/// The byte that lights no column or segment.
#[inline(always)]
fn all_off(wiring: &Wiring) -> u8 {
    if wiring.flags & flags::DATA_ACTIVE_LOW != 0 { 0xFF } else { 0 }
}

/// Stops the refresh with every line dark.
#[inline(never)]
pub fn stop(board: &mut impl Board, wiring: &Wiring) {
    board.scan_timer(false);
    if wiring.family == Family::ShiftMatrix as u8 {
        switch(board, wiring, 0, false);
    } else {
        let dark = PinMode::driven(wiring.flags & flags::LINES_ACTIVE_LOW != 0);
        for &pin in &wiring.lines {
            board.pin_set(pin, dark);
        }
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
    for line in 0..shape(header).0 {
        show_line(board, &header.wiring, strip, line);
    }
    let lit_ticks = if percent == 0 { 0 } else { percent + percent / 16 + 4 };
    board.scanner(|scanner| {
        // What was loaded while the display was dark is out of date.
        scanner.loaded &= scanner.lit_ticks != 0;
        scanner.lit_ticks = lit_ticks;
    });
}

#[inline(never)]
fn show_line(board: &mut impl Board, wiring: &Wiring, strip: &[u8], line: u8) {
    let mut data = [0; MAX_SCAN_BYTES];
    if wiring.family == Family::ShiftMatrix as u8 {
        let (picker, mut groups) =
            (Picker::new(line, wiring.flags), Groups::new(strip, wiring.group, wiring.flags));
        for slot in &mut data {
            let Some(group) = groups.next() else { break };
            *slot = picker.pick(group, wiring.flags);
        }
    } else if let Some(&[low, high]) = strip.as_chunks().0.get(usize::from(line)) {
        (data[0], data[1]) = (high, low);
    }
    board.scanner(|scanner| scanner.data[usize::from(line) % MAX_LINES] = data);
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
        let SerialPins { select, data, clock } = wiring.row_pins;
        pins.shift_out(data, clock, if active_low { !pattern } else { pattern });
        latch(pins, select);
    } else {
        pins.pin_write(line, lit != active_low);
    }
}

#[inline(never)]
fn latch(pins: &mut impl Pins, pin: PinNumber) {
    pins.pin_write(pin, true);
    pins.pin_write(pin, false);
}
