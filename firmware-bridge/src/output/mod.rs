//! The output stages: each sends the strip of cells to one family of chips.

pub mod lcd;
mod max7219;
mod pm6025;
pub mod scan;
pub mod tm1638;

use crate::{Board, player::Ram};
use led_sign_protocol::op::PinMode;
use led_sign_protocol::show::{Family, Header, SerialPins, Wiring, flags, ram};
use zerocopy::IntoBytes;

/// How a frame is to look.
#[derive(Clone, Copy)]
pub struct Look {
    /// Percent, at most 100.
    pub brightness: u8,
    /// The address of an LCD's row.
    pub row: u8,
}

state! {
    pub struct Output {
        #[cfg_attr(feature = "serde", serde(with = "crate::raw_bytes"))]
        wiring: Wiring,
        /// The chips have been set up for this show.
        ready: bool,
        lcd: lcd::Known,
        /// The refresh interrupt has been started for this wiring.
        scanning: bool,
        brightness: u8,
    }
}

impl Output {
    /// Takes over the display for a new show. Nothing is sent yet.
    pub fn attach(&mut self, board: &mut impl Board, wiring: &Wiring, ram: &mut Ram) {
        self.ready = false;
        if wiring.as_bytes() == self.wiring.as_bytes() {
            return;
        }
        self.stop_refresh(board);
        if matches!(Family::from_byte(wiring.family), Some(Family::Tm1638 | Family::Pm6025)) {
            ram.slice(ram::PANEL, ram::PANEL_SIZE).fill(0);
        }
        (self.wiring, self.lcd) = (*wiring, lcd::Known::Unused);
    }

    /// Leaves a multiplexed display dark; its registers would otherwise keep one row lit.
    #[inline(never)]
    pub fn stop_refresh(&mut self, board: &mut impl Board) {
        if core::mem::take(&mut self.scanning) {
            scan::stop(board, &self.wiring);
        }
    }

    /// Darkens a multiplexed display that is not being refreshed, and so shows whatever its
    /// registers hold at full duty. `wiring` may be damaged, so no pin stays an output.
    pub fn darken(&self, board: &mut impl Board, wiring: &Wiring) {
        let family = Family::from_byte(wiring.family);
        if !self.scanning && matches!(family, Some(Family::ShiftMatrix | Family::ShiftDigits)) {
            scan::empty(board, wiring);
        }
    }

    /// Makes the next frame set the chips up as if they were new, which clears an LCD.
    pub fn forget(&mut self) {
        (self.ready, self.lcd) = (false, lcd::Known::Unused);
    }

    /// Sets up the chips if they need it. True if it did.
    pub fn prepare(&mut self, board: &mut impl Board, header: &Header) -> bool {
        if self.ready {
            return false;
        }
        let wiring = &self.wiring;
        self.ready = match Family::from_byte(wiring.family) {
            Some(Family::Max7219) => {
                claim(board, &wiring.pins, PinMode::High, PinMode::Low);
                true
            }
            Some(Family::ShiftMatrix | Family::ShiftDigits) => {
                scan::start(board, header);
                self.scanning = true;
                true
            }
            Some(Family::Hd44780) => {
                self.lcd = lcd::Known::after(lcd::set_up(board, wiring.address, self.lcd));
                self.lcd == lcd::Known::InUse
            }
            _ => true,
        };
        // No frame has this brightness, so the next one sets the control registers.
        self.brightness = u8::MAX;
        self.ready
    }

    #[inline(never)]
    pub fn show(&mut self, board: &mut impl Board, header: &Header, ram: &mut Ram, look: Look) {
        let wiring = &self.wiring;
        let (start, width) = (header.strip.get(), header.width.get());
        match Family::from_byte(wiring.family) {
            Some(Family::Max7219) => {
                max7219::show(board, wiring, ram.slice(start, width));
                if core::mem::replace(&mut self.brightness, look.brightness) != look.brightness {
                    self.maintain(board, header);
                }
            }
            Some(Family::ShiftMatrix | Family::ShiftDigits) => {
                scan::show(board, header, ram.slice(start, width), look.brightness)
            }
            Some(Family::Hd44780) => {
                self.lcd = lcd::Known::after(lcd::show(
                    board,
                    wiring.address,
                    ram.slice(start, width),
                    look,
                ));
                self.ready &= self.lcd == lcd::Known::InUse;
            }
            Some(family @ (Family::Tm1638 | Family::Pm6025)) => {
                let (strip, panel) = ram.with_panel(start, width);
                if family == Family::Tm1638 {
                    tm1638::show(board, wiring, strip, panel, look.brightness);
                } else {
                    // The next frame sends everything again.
                    let _ = pm6025::show(board, wiring.address, strip, panel);
                }
            }
            _ => {}
        }
    }

    /// Rewrites what noise may have corrupted, and what a frame does not send anyway.
    #[inline(never)]
    pub fn maintain(&self, board: &mut impl Board, header: &Header) {
        if self.wiring.family == Family::Max7219 as u8 && self.ready && self.brightness <= 100 {
            max7219::configure(board, &self.wiring, header.width.get(), self.brightness);
        }
    }

    /// Has the next frame set an LCD up again if it has lost its power.
    pub fn check_lcd(&mut self, board: &mut impl Board, lit: bool) {
        self.lcd.check(board, self.wiring.address, lit);
        self.ready &= self.lcd != lcd::Known::Lost;
    }

    /// Darkens a multiplexed display while the PC has pins that it needs.
    #[inline(never)]
    pub fn lend_spi(&self, board: &mut impl Board, lent: bool) {
        if self.scanning && self.wiring.flags & flags::ON_SPI != 0 {
            if lent { scan::stop(board, &self.wiring) } else { scan::resume(board, &self.wiring) }
        }
    }
}

/// Makes a serial line's pins outputs, at their resting levels.
#[inline(never)]
fn claim(board: &mut impl Board, pins: &SerialPins, select: PinMode, clock: PinMode) {
    board.pin_set(pins.select, select);
    board.pin_set(pins.clock, clock);
    board.pin_set(pins.data, PinMode::Low);
}

/// The strip's groups of cells, in the order in which they are sent.
struct Groups<'a> {
    rest: &'a [u8],
    size: usize,
    from_right: bool,
}

impl<'a> Groups<'a> {
    fn new(strip: &'a [u8], wiring: &Wiring) -> Self {
        let from_right = wiring.flags & flags::MIRROR_GROUPS != 0;
        Self { rest: strip, size: usize::from(wiring.group).max(1), from_right }
    }
}

impl<'a> Iterator for Groups<'a> {
    type Item = &'a [u8];

    fn next(&mut self) -> Option<&'a [u8]> {
        let others = self.rest.len().checked_sub(self.size)?;
        if self.from_right {
            self.rest.split_off(others..)
        } else {
            self.rest.split_off(..self.size)
        }
    }
}

/// Picks out of eight cells what one register of their chip holds.
#[derive(Clone, Copy)]
struct Picker {
    /// The bit to take from each cell; or 0, to take one cell.
    mask: u8,
    cell: u8,
    reversed: bool,
}

impl Picker {
    #[inline(always)]
    fn new(line: u8, wiring_flags: u8) -> Self {
        let mirror_cells = wiring_flags & flags::MIRROR_CELLS != 0;
        let mirror_bits = wiring_flags & flags::MIRROR_BITS != 0;
        let place = |mirrored: bool| if mirrored { !line & 7 } else { line & 7 };
        if wiring_flags & flags::TRANSPOSE == 0 {
            Self { mask: 0, cell: place(mirror_cells), reversed: mirror_bits }
        } else {
            Self { mask: 1 << place(mirror_bits), cell: 0, reversed: mirror_cells }
        }
    }

    /// This is most of the work in a frame, so it is written out with no loop and no shift.
    #[inline(always)]
    fn pick(self, cells: &[u8; 8]) -> u8 {
        let mut byte = 0;
        if self.mask == 0 {
            byte = cells[usize::from(self.cell & 7)];
        } else {
            let mut gather = |cell: usize| {
                if cells[cell] & self.mask != 0 {
                    byte |= 0x80 >> cell;
                }
            };
            gather(0);
            gather(1);
            gather(2);
            gather(3);
            gather(4);
            gather(5);
            gather(6);
            gather(7);
        }
        if self.reversed { byte.reverse_bits() } else { byte }
    }
}

/// What register `line` of one chip holds, for the up to eight cells that the chip shows.
#[inline(never)]
fn register(group: &[u8], line: u8, wiring_flags: u8) -> u8 {
    // A short group must lie at the end from which the chip counts.
    let from_right =
        (wiring_flags & flags::TRANSPOSE == 0) != (wiring_flags & flags::MIRROR_CELLS == 0);
    let mut cells = [0; 8];
    let start = if from_right { 8_usize.saturating_sub(group.len()) } else { 0 };
    cells[start..].iter_mut().zip(group).for_each(|(slot, &cell)| *slot = cell);
    Picker::new(line, wiring_flags).pick(&cells)
}
