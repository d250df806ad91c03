//! The player's RAM, and reading the show from wherever it is.

use super::retained::Retained;
use super::storage::{Storage, WINDOW};
use crate::math::word;
use crate::{Board, images::HAS_PANELS, output::Panel};
use led_sign_protocol::bytes::Bytes;
use led_sign_protocol::show::{
    Extension, Header, MAX_BANDS, MAX_WIDTH, Typed, Workspace, glass, ram,
};

state! {
    /// RAM that the PC lays out. An address outside it reads 0 and takes no write.
    pub struct Ram {
        #[cfg_attr(feature = "serde", serde(with = "crate::raw_bytes"))]
        pub(super) cells: [u8; ram::SIZE as usize],
        pub retained: Retained,
    }

    /// The show that is playing.
    pub struct Show {
        #[cfg_attr(feature = "serde", serde(with = "crate::raw_bytes"))]
        pub header: Header,
        #[cfg_attr(feature = "serde", serde(with = "crate::raw_bytes"))]
        pub extension: Extension,
        pub storage: Storage,
        /// Where the show starts in RAM, or 0 for the stored one.
        pub live_start: u16,
        /// The offset of the [`next`](Show::next) byte. Whoever reads a table sets it first.
        pub cursor: u16,
        /// The column that is being drawn: a byte for each band, from the top.
        pub column: [u8; MAX_BANDS as usize],
        pub ram: Ram,
    }
}

impl Ram {
    #[inline(never)]
    pub fn get(&self, address: u16) -> u8 {
        self.cells.get(usize::from(address)).copied().unwrap_or(0)
    }

    #[inline(never)]
    pub fn set(&mut self, address: u16, byte: u8) {
        if let Some(slot) = self.cells.get_mut(usize::from(address)) {
            *slot = byte;
        }
    }

    pub fn word(&self, address: u16) -> u16 {
        word(self.get(address), self.get(address.wrapping_add(1)))
    }

    #[inline(never)]
    pub fn variable_cursor(&self) -> u16 {
        const AT: usize = ram::VARIABLE_CURSOR as usize;
        word(self.cells[AT], self.cells[AT + 1])
    }

    #[inline(never)]
    pub fn set_variable_cursor(&mut self, address: u16) {
        const AT: usize = ram::VARIABLE_CURSOR as usize;
        [self.cells[AT], self.cells[AT + 1]] = address.to_le_bytes();
    }

    #[inline(always)]
    pub fn clear(&mut self, cells: core::ops::Range<u16>) {
        self.cells[cells.start.into()..cells.end.into()].fill(0);
    }

    /// Empty unless all of it is there.
    #[inline(never)]
    pub fn slice(&mut self, start: u16, length: u16) -> &mut [u8] {
        let rest = self.cells.get_mut(usize::from(start)..).unwrap_or_default();
        rest.get_mut(..usize::from(length)).unwrap_or_default()
    }

    /// The text from the keypad, if the show with this header has room for it.
    #[inline(never)]
    pub fn typed(&mut self, header: &Header) -> Option<&mut Typed> {
        let start = Some(header.typed.get()).filter(|&start| start != 0)?;
        Typed::mut_prefix(self.slice(start, Typed::SIZE as u16))
    }

    /// All from `start` up to the panel's RAM, and that RAM.
    pub fn with_panel(&mut self, start: u16) -> Option<(&[u8], &mut Panel)> {
        let (below, panel) = self.cells.split_last_chunk_mut()?;
        Some((below.get(usize::from(start)..)?, panel))
    }
}

impl Show {
    /// A byte of the show, or 0 past its end. `ahead` is how many from there will be wanted soon.
    #[inline(never)]
    pub fn byte(&mut self, board: &mut impl Board, offset: u16, ahead: u8) -> u8 {
        if self.live_start != 0 {
            self.ram.get(self.live_start.wrapping_add(offset))
        } else if offset >= Workspace::WINDOW && self.has_menus() {
            self.ram.get(offset - Workspace::WINDOW)
        } else {
            self.storage.byte(board, offset, ahead)
        }
    }

    /// The byte at `cursor`, which then moves on.
    #[inline(never)]
    pub fn next(&mut self, board: &mut impl Board) -> u8 {
        let offset = self.cursor;
        self.cursor = offset.wrapping_add(1);
        self.byte(board, offset, WINDOW)
    }

    #[inline(never)]
    pub fn next_word(&mut self, board: &mut impl Board) -> u16 {
        word(self.next(board), self.next(board))
    }

    /// As [`Self::byte`], for a word.
    #[inline(never)]
    pub fn word(&mut self, board: &mut impl Board, offset: u16, ahead: u8) -> u16 {
        word(self.byte(board, offset, ahead), self.byte(board, offset.wrapping_add(1), 1))
    }

    /// Fills `buffer` from `offset`.
    #[inline(never)]
    pub fn read(&mut self, board: &mut impl Board, offset: u16, buffer: &mut [u8]) {
        self.cursor = offset;
        for slot in buffer {
            *slot = self.next(board);
        }
    }

    /// Reads the header in place, as the stack has no room for a copy. False if that failed.
    pub fn load_header(&mut self, board: &mut impl Board) -> bool {
        self.storage.start_afresh();
        self.cursor = 0;
        for index in 0..Header::SIZE as u8 {
            self.header.as_mut_bytes()[usize::from(index)] = self.next(board);
        }
        for index in 0..Extension::SIZE as u8 {
            let is_there = Header::SIZE as u8 + index < self.header.length;
            self.extension.as_mut_bytes()[usize::from(index)] =
                if is_there { self.next(board) } else { 0 };
        }
        self.extension.status_lcd.address = self.header.status_lcd;
        // The width bounds the time that a frame takes.
        self.header.width = self.width().min(MAX_WIDTH).into();
        !self.storage.failed
    }

    #[inline(always)]
    pub fn width(&self) -> u16 {
        self.header.width.get()
    }

    /// Darkens the whole strip, and any cells of a PM6025's other rows.
    #[inline(never)]
    pub fn clear_strip(&mut self) {
        let more = if HAS_PANELS && self.extension.glass != 0 { 2 * glass::ROW_BYTES } else { 0 };
        self.ram.slice(self.header.strip.get(), self.width().wrapping_add(more.into())).fill(0);
    }

    #[inline(always)]
    pub fn typed(&mut self) -> Option<&mut Typed> {
        self.ram.typed(&self.header)
    }
}
