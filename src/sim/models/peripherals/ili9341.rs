//! The ILI9341 on four-wire SPI, by Ilitek's datasheet, behind the glass of the 2.8" shield.
//!
//! That glass shows the memory's columns from right to left, and has blue where the controller
//! expects red. Gamma and reading pixels are not modelled.

use super::frame_memory::FrameMemory;
use super::glass::{self, HEIGHT, WIDTH};
use crate::sim::{Chip, Drive, Pins, SpiEvent, SpiSlave};
use crate::{Pin, chips::screen, profile::Rotation};
use embedded_graphics::pixelcolor::{Bgr565, Rgb565, Rgb888, RgbColor, raw::RawU16};
use serde::{Deserialize, Serialize};
use std::time::Duration;

const SOFTWARE_RESET: u8 = 0x01;
const READ_POWER_MODE: u8 = 0x0A;
const READ_MADCTL: u8 = 0x0B;
const READ_PIXEL_FORMAT: u8 = 0x0C;
const SLEEP_IN: u8 = 0x10;
const SLEEP_OUT: u8 = 0x11;
const PARTIAL_MODE: u8 = 0x12;
const NORMAL_MODE: u8 = 0x13;
const INVERSION_OFF: u8 = 0x20;
const INVERSION_ON: u8 = 0x21;
const DISPLAY_OFF: u8 = 0x28;
const DISPLAY_ON: u8 = 0x29;
const COLUMN_ADDRESS: u8 = 0x2A;
const PAGE_ADDRESS: u8 = 0x2B;
const MEMORY_WRITE: u8 = 0x2C;
const PARTIAL_AREA: u8 = 0x30;
const SCROLL_AREA: u8 = 0x33;
const MADCTL: u8 = 0x36;
const SCROLL_START: u8 = 0x37;
const IDLE_OFF: u8 = 0x38;
const IDLE_ON: u8 = 0x39;
const PIXEL_FORMAT: u8 = 0x3A;
const MEMORY_WRITE_CONTINUE: u8 = 0x3C;

const MY: u8 = 0x80;
const MX: u8 = 0x40;
const MV: u8 = 0x20;
const BGR: u8 = 0x08;

const SIXTEEN_BITS: u8 = 0x05;
const EIGHTEEN_BITS: u8 = 0x06;

/// After a reset or a change of sleep, no command may come for this long.
const SETTLE: Duration = Duration::from_millis(5);
/// After a reset or Sleep In, Sleep Out may not come for this long.
const SHORTEST_SLEEP: Duration = Duration::from_millis(120);

/// Idle mode shows only the high bit of each colour: these are that bit, and all the colour's.
const IDLE_BITS: [(u16, u16); 3] = [(0x8000, 0xF800), (0x0400, 0x07E0), (0x0010, 0x001F)];

/// Which page of the memory each line of the glass shows.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
enum Mode {
    Normal,
    Partial,
    /// With this page at the top of the scrolling area.
    Scrolled(u32),
}

/// What a reset restores.
#[derive(Clone, Debug, Serialize, Deserialize)]
struct Settings {
    awake: bool,
    on: bool,
    inverted: bool,
    idle: bool,
    mode: Mode,
    /// The first and last line that the partial mode shows.
    partial_area: [u32; 2],
    /// The first line of the scrolling area, and its height.
    scroll_area: [u32; 2],
    madctl: u8,
    format: u8,
    columns: [u32; 2],
    pages: [u32; 2],
}

const AT_RESET: Settings = Settings {
    awake: false,
    on: false,
    inverted: false,
    idle: false,
    mode: Mode::Normal,
    partial_area: [0, HEIGHT - 1],
    scroll_area: [0, HEIGHT],
    madctl: 0,
    format: EIGHTEEN_BITS,
    columns: [0, WIDTH - 1],
    pages: [0, HEIGHT - 1],
};

/// An ILI9341. It ignores a command that comes sooner than the datasheet allows.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Ili9341 {
    /// Whether its data output reaches D12.
    pub miso_wired: bool,
    cs: Pin,
    dc: Pin,
    spi: SpiSlave,
    settings: Settings,
    memory: FrameMemory,
    command: Option<u8>,
    parameters: Vec<u8>,
    /// The column and page of the next pixel.
    cursor: (u32, u32),
    settled_at: Duration,
    may_wake_at: Duration,
    blankings: u32,
}

impl Ili9341 {
    /// A controller that was just switched on.
    pub fn new(cs: Pin, dc: Pin) -> Self {
        Self {
            miso_wired: true,
            cs,
            dc,
            spi: SpiSlave::new(cs),
            settings: AT_RESET,
            memory: FrameMemory::undefined(),
            command: None,
            parameters: Vec::new(),
            cursor: (0, 0),
            settled_at: Duration::ZERO,
            may_wake_at: Duration::ZERO,
            blankings: 0,
        }
    }

    /// How often a picture that was showing went blank.
    pub fn blankings(&self) -> u32 {
        self.blankings
    }

    /// What the glass shows, in rows of RGB, held so that a picture turned by `rotation` is upright.
    pub fn screenshot(&self, rotation: Rotation) -> Vec<u8> {
        let (width, height): (u32, u32) = screen::size(rotation).into();
        let pixel = |index| {
            let (x, y) = glass::upright(index % width, index / width, rotation);
            let cell = self.page_on(y).map(|page| self.memory.get(WIDTH - 1 - x, page));
            let colour = cell.map_or(Rgb888::WHITE, |cell| self.shown(cell));
            [colour.r(), colour.g(), colour.b()]
        };
        (0..width * height).flat_map(pixel).collect()
    }

    fn is_showing(&self) -> bool {
        self.settings.awake && self.settings.on
    }

    /// The page that a line of the glass shows, if any.
    fn page_on(&self, line: u32) -> Option<u32> {
        let Settings { partial_area: [first, last], scroll_area: [top, height], .. } =
            self.settings;
        match self.settings.mode {
            Mode::Partial if first <= last => (first..=last).contains(&line).then_some(line),
            Mode::Partial => (line >= first || line <= last).then_some(line),
            Mode::Scrolled(start) if (top..top + height).contains(&line) => {
                Some((top + (line - top + start.saturating_sub(top)) % height) % HEIGHT)
            }
            _ => Some(line),
        }
    }

    fn shown(&self, mut cell: u16) -> Rgb888 {
        if self.settings.idle {
            cell = IDLE_BITS.iter().filter(|(high, _)| cell & high != 0).map(|(_, all)| all).sum();
        }
        let raw = RawU16::new(if self.settings.inverted { !cell } else { cell });
        if !self.is_showing() {
            Rgb888::WHITE
        } else if self.settings.madctl & BGR != 0 {
            Rgb565::from(raw).into()
        } else {
            Bgr565::from(raw).into()
        }
    }

    fn obey(&mut self, command: u8, now: Duration) {
        let was_showing = self.is_showing();
        let settings = &mut self.settings;
        match command {
            SOFTWARE_RESET | SLEEP_IN => {
                if command == SOFTWARE_RESET {
                    *settings = AT_RESET;
                }
                settings.awake = false;
                (self.settled_at, self.may_wake_at) = (now + SETTLE, now + SHORTEST_SLEEP);
            }
            SLEEP_OUT if !settings.awake && now >= self.may_wake_at => {
                (settings.awake, self.settled_at) = (true, now + SETTLE);
            }
            INVERSION_OFF | INVERSION_ON => settings.inverted = command == INVERSION_ON,
            IDLE_OFF | IDLE_ON => settings.idle = command == IDLE_ON,
            PARTIAL_MODE => settings.mode = Mode::Partial,
            NORMAL_MODE => settings.mode = Mode::Normal,
            DISPLAY_OFF | DISPLAY_ON => settings.on = command == DISPLAY_ON,
            MEMORY_WRITE => self.cursor = (settings.columns[0], settings.pages[0]),
            READ_POWER_MODE => {
                let booster_and_sleep_out = if settings.awake { 0x90 } else { 0 };
                let partial_or_normal = if settings.mode == Mode::Partial { 0x20 } else { 0x08 };
                let idle_and_on = u8::from(settings.idle) << 6 | u8::from(settings.on) << 2;
                self.spi.answer(booster_and_sleep_out | partial_or_normal | idle_and_on);
            }
            READ_MADCTL => self.spi.answer(settings.madctl),
            READ_PIXEL_FORMAT => self.spi.answer(settings.format),
            _ => {}
        }
        self.blankings += u32::from(was_showing && !self.is_showing());
    }

    fn take_parameter(&mut self, command: u8, byte: u8) {
        self.parameters.push(byte);
        let word = |high, low| u32::from(u16::from_be_bytes([high, low]));
        let sixteen_bits = self.settings.format == SIXTEEN_BITS;
        match (command, self.parameters.as_slice()) {
            (MADCTL, &[value]) => self.settings.madctl = value,
            (PIXEL_FORMAT, &[value]) => self.settings.format = value & 0x07,
            (COLUMN_ADDRESS, &[a, b, c, d]) => self.settings.columns = [word(a, b), word(c, d)],
            (PAGE_ADDRESS, &[a, b, c, d]) => self.settings.pages = [word(a, b), word(c, d)],
            (PARTIAL_AREA, &[a, b, c, d]) => self.settings.partial_area = [word(a, b), word(c, d)],
            (SCROLL_AREA, &[a, b, c, d, _, _]) => {
                self.settings.scroll_area = [word(a, b), word(c, d)]
            }
            (SCROLL_START, &[a, b]) => self.settings.mode = Mode::Scrolled(word(a, b)),
            (MEMORY_WRITE | MEMORY_WRITE_CONTINUE, &[high, low]) if sixteen_bits => {
                self.store(u16::from_be_bytes([high, low]));
            }
            (MEMORY_WRITE | MEMORY_WRITE_CONTINUE, &[red, green, blue]) => {
                let [red, green, blue] = [red >> 3, green >> 2, blue >> 3].map(u16::from);
                self.store(red << 11 | green << 5 | blue);
            }
            // No modelled command has more.
            (_, [_, _, _, _, _, _, _]) => self.command = None,
            _ => {}
        }
    }

    /// MV exchanges the two counters; MX and MY then mirror the memory's own columns and pages.
    fn store(&mut self, colour: u16) {
        self.parameters.clear();
        let Settings { madctl, columns, pages, .. } = self.settings;
        let (column, page) = self.cursor;
        self.cursor = match (column < columns[1], page < pages[1]) {
            (true, _) => (column + 1, page),
            (false, true) => (columns[0], page + 1),
            (false, false) => (columns[0], pages[0]),
        };
        let (column, page) = if madctl & MV != 0 { (page, column) } else { (column, page) };
        if column < WIDTH && page < HEIGHT {
            let column = if madctl & MX != 0 { WIDTH - 1 - column } else { column };
            let page = if madctl & MY != 0 { HEIGHT - 1 - page } else { page };
            self.memory.set(column, page, colour);
        }
    }
}

impl Chip for Ili9341 {
    fn name(&self) -> String {
        format!("ili9341@{}", self.cs)
    }

    fn watches(&self) -> Pins {
        self.spi.watches()
    }

    fn pins_changed(&mut self, before: Pins, after: Pins, now: Duration) {
        let Some(SpiEvent::Byte(byte)) = self.spi.edge(before, after) else { return };
        if !before.has(self.dc) {
            self.parameters.clear();
            self.command = (now >= self.settled_at).then_some(byte);
            if self.command.is_some() {
                self.obey(byte, now);
            }
        } else if let Some(command) = self.command {
            self.take_parameter(command, byte);
        }
    }

    fn drive(&self, _now: Duration) -> Drive {
        if self.miso_wired { self.spi.drive() } else { Drive::default() }
    }

    fn power_cycle(&mut self, now: Duration) {
        let (miso_wired, settled_at) = (self.miso_wired, now + SETTLE);
        *self = Self { miso_wired, settled_at, ..Self::new(self.cs, self.dc) };
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::chips::screen::shield;
    use image::{Rgb, RgbImage};

    const RED: Rgb<u8> = Rgb([255, 0, 0]);
    const WHITE: Rgb<u8> = Rgb([255; 3]);

    fn send(chip: &mut Ili9341, millis: u64, command: u8, data: &[u8]) {
        let now = Duration::from_millis(millis);
        let selected = Pins::ALL.with(shield().cs, false);
        chip.pins_changed(Pins::ALL, selected, now);
        for (index, byte) in [command].iter().chain(data).enumerate() {
            for bit in 0..8 {
                let high =
                    selected.with(shield().dc, index > 0).with(Pin::MOSI, byte << bit & 0x80 != 0);
                chip.pins_changed(high.with(Pin::SCK, false), high, now);
            }
        }
        chip.pins_changed(selected, Pins::ALL, now);
    }

    /// Resets the chip, wakes it at `wake_ms`, and writes two red pixels from the origin.
    fn two_pixels(madctl: u8, wake_ms: u64) -> RgbImage {
        let mut chip = Ili9341::new(shield().cs, shield().dc);
        send(&mut chip, 0, 0x01, &[]);
        send(&mut chip, wake_ms, 0x11, &[]);
        send(&mut chip, 300, 0x36, &[madctl]);
        send(&mut chip, 300, 0x3A, &[0x55]);
        send(&mut chip, 300, 0x2C, &[0xF8, 0, 0xF8, 0]);
        send(&mut chip, 300, 0x29, &[]);
        RgbImage::from_raw(WIDTH, HEIGHT, chip.screenshot(Rotation::Deg0)).unwrap()
    }

    #[test]
    fn the_shields_four_madctl_values_turn_the_picture_clockwise() {
        for (madctl, first, second) in [
            (0x48, (0, 0), (1, 0)),
            (0x28, (239, 0), (239, 1)),
            (0x88, (239, 319), (238, 319)),
            (0xE8, (0, 319), (0, 318)),
        ] {
            let glass = two_pixels(madctl, 120);
            assert_eq!([glass[first], glass[second]], [RED; 2], "{madctl:#04x}");
        }
    }

    #[test]
    fn without_the_bgr_bit_red_shows_as_blue() {
        assert_eq!(two_pixels(0x40, 120)[(0, 0)], Rgb([0, 0, 255]));
    }

    #[test]
    fn a_sleep_out_too_soon_after_a_reset_leaves_the_glass_blank() {
        assert!(two_pixels(0x48, 119).pixels().all(|&pixel| pixel == WHITE));
    }
}
