//! The output stages: each sends the strip of cells to one family of chips.

pub mod lcd;
mod max7219;
mod pm6025;
pub mod scan;
pub mod tm1638;

use crate::math::product;
use crate::{Board, images::HAS_PANELS, player::Ram};
use led_sign_protocol::bytes::Bytes;
use led_sign_protocol::op::PinMode;
use led_sign_protocol::show::{Extension, Family, Header, SerialPins, Wiring, flags, ram};

/// What a display holds besides the strip.
pub type Panel = [u8; ram::PANEL_SIZE as usize];

state! {
    /// How a frame is to look.
    #[derive(Clone, Copy)]
    pub struct Look {
        /// Percent.
        pub brightness: u8,
        /// The address of an LCD's row.
        pub row: u8,
        /// By how many eighths a fade lowers the brightness.
        pub dimming: u8,
        /// A PM6025's symbols.
        pub symbols: [u8; 2],
    }

    pub struct Output {
        /// The chips have been set up for this show.
        ready: bool,
        lcd: lcd::Known,
        /// The refresh interrupt has been started for this wiring.
        scanning: bool,
        brightness: u8,
    }
}

impl Output {
    /// Takes over the display for a new show, from one that had the wiring `old`. Nothing is sent yet.
    pub fn attach(&mut self, board: &mut impl Board, old: &Wiring, new: &Wiring, ram: &mut Ram) {
        self.ready = false;
        if old.as_bytes() == new.as_bytes() {
            return;
        }
        self.stop_refresh(board, old);
        if HAS_PANELS
            && matches!(Family::from_byte(new.family), Some(Family::Tm1638 | Family::Pm6025))
        {
            ram.clear(ram::PANEL..ram::SIZE);
        }
        self.lcd = lcd::Known::Unused;
    }

    /// Leaves a multiplexed display dark; its registers would otherwise keep one row lit.
    #[inline(never)]
    pub fn stop_refresh(&mut self, board: &mut impl Board, wiring: &Wiring) {
        if core::mem::take(&mut self.scanning) {
            scan::stop(board, wiring);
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
        let wiring = &header.wiring;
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
                self.lcd = lcd::Known::after(lcd::set_up(board, wiring.lcd(), self.lcd));
                self.lcd == lcd::Known::InUse
            }
            _ => true,
        };
        // No frame has this brightness, so the next one sets the control registers.
        self.brightness = u8::MAX;
        self.ready
    }

    #[inline(never)]
    pub fn show(
        &mut self,
        board: &mut impl Board,
        header: &Header,
        extension: &Extension,
        ram: &mut Ram,
        look: &Look,
        percent: u8,
    ) {
        let wiring = &header.wiring;
        let (start, width) = (header.strip.get(), header.width.get());
        let strip = ram.slice(start, width);
        match Family::from_byte(wiring.family) {
            Some(Family::Max7219) => {
                max7219::show(board, wiring, &extension.stack, strip);
                if core::mem::replace(&mut self.brightness, percent) != percent {
                    self.maintain(board, header);
                }
            }
            Some(Family::ShiftMatrix | Family::ShiftDigits) => {
                scan::show(board, header, strip, percent)
            }
            Some(Family::Hd44780) => {
                self.lcd =
                    lcd::Known::after(lcd::show(board, wiring.lcd(), strip, look.row, percent));
                self.ready &= self.lcd == lcd::Known::InUse;
            }
            Some(family @ (Family::Tm1638 | Family::Pm6025)) if HAS_PANELS => {
                let Some((cells, panel)) = ram.with_panel(start) else { return };
                let Some((strip, more)) = cells.split_at_checked(width.into()) else { return };
                if family == Family::Tm1638 {
                    tm1638::show(board, wiring, strip, panel, percent);
                } else {
                    pm6025::fill(board, extension.glass, more, &look.symbols, panel);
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
        if header.wiring.family == Family::Max7219 as u8 && self.ready && self.brightness <= 100 {
            max7219::configure(board, header, self.brightness);
        }
    }

    /// Has the next frame set an LCD up again if it has lost its power.
    pub fn check_lcd(&mut self, board: &mut impl Board, wiring: &Wiring, lit: bool) {
        self.lcd.check(board, wiring.lcd(), lit);
        self.ready &= self.lcd != lcd::Known::Lost;
    }

    /// Darkens a multiplexed display while the PC has pins that it needs.
    #[inline(never)]
    pub fn lend_spi(&self, board: &mut impl Board, wiring: &Wiring, lent: bool) {
        if self.scanning && wiring.flags & flags::ON_SPI != 0 {
            if lent { scan::stop(board, wiring) } else { scan::resume(board, wiring) }
        }
    }
}

/// So many 256ths of `value`.
#[inline(never)]
fn scaled(value: u8, factor: u8) -> u8 {
    (product(value, factor) >> 8) as u8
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
    strip: &'a [u8],
    size: u8,
    /// Where the next starts, and how far the one after it is.
    start: usize,
    step: isize,
}

impl<'a> Groups<'a> {
    #[inline(always)]
    fn new(strip: &'a [u8], size: u8, wiring_flags: u8) -> Self {
        let size = size.max(1);
        let step = isize::from(size);
        if wiring_flags & flags::MIRROR_GROUPS == 0 {
            Self { strip, size, start: 0, step }
        } else {
            Self { strip, size, start: strip.len().wrapping_sub(size.into()), step: -step }
        }
    }
}

impl<'a> Iterator for Groups<'a> {
    type Item = &'a [u8];

    #[inline(always)]
    fn next(&mut self) -> Option<&'a [u8]> {
        let group = self.strip.get(self.start..)?.get(..self.size.into())?;
        self.start = self.start.wrapping_add_signed(self.step);
        Some(group)
    }
}

/// Picks out of a group of cells what one register of their chip holds.
#[derive(Clone, Copy)]
enum Picker {
    /// This bit of each cell.
    Bit(u8),
    /// The cell with this number.
    Cell(u8),
}

impl Picker {
    #[inline(never)]
    fn new(line: u8, wiring_flags: u8) -> Self {
        if wiring_flags & flags::TRANSPOSE == 0 {
            Self::Cell(line)
        } else if wiring_flags & flags::MIRROR_BITS == 0 {
            Self::Bit(1 << (line & 7))
        } else {
            Self::Bit(0x80 >> (line & 7))
        }
    }

    #[inline(never)]
    fn pick(self, group: &[u8], wiring_flags: u8) -> u8 {
        let mirrored = wiring_flags & flags::MIRROR_CELLS != 0;
        match self {
            Self::Bit(mask) => {
                // The last cell is in bit 0; or if mirrored, the first.
                let (mut byte, mut bit) = (0_u8, 1_u8);
                for &cell in group {
                    if !mirrored {
                        byte <<= 1;
                    }
                    if cell & mask != 0 {
                        byte |= bit;
                    }
                    if mirrored {
                        bit <<= 1;
                    }
                }
                byte
            }
            Self::Cell(line) => {
                let index = if mirrored { (group.len() as u8).wrapping_add(!line) } else { line };
                let cell = group.get(usize::from(index)).copied().unwrap_or(0);
                if wiring_flags & flags::MIRROR_BITS != 0 { reverse(cell) } else { cell }
            }
        }
    }
}

#[inline(never)]
fn reverse(byte: u8) -> u8 {
    byte.reverse_bits()
}

/// What register `line` of one chip holds, for the up to eight cells that the chip shows.
#[inline(never)]
fn register(group: &[u8], line: u8, wiring_flags: u8) -> u8 {
    Picker::new(line, wiring_flags).pick(group, wiring_flags)
}
