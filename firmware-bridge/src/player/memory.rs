//! The player's RAM, and reading the show from wherever it is.

use super::retained::Retained;
use super::storage::{Storage, WINDOW};
use crate::{Board, output::Panel};
use led_sign_protocol::show::{Extension, Header, MAX_WIDTH, Typed, ram};
use zerocopy::{FromBytes, IntoBytes};

state! {
    /// RAM that the PC lays out. An address outside it reads 0 and takes no write.
    pub struct Ram {
        #[cfg_attr(feature = "serde", serde(with = "crate::raw_bytes"))]
        cells: [u8; ram::SIZE as usize],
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
        u16::from_le_bytes([self.get(address), self.get(address.wrapping_add(1))])
    }

    #[inline(always)]
    pub fn variable_cursor(&self) -> u16 {
        const AT: usize = ram::VARIABLE_CURSOR as usize;
        u16::from_le_bytes([self.cells[AT], self.cells[AT + 1]])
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

    /// A slice that lies below the panel's RAM, and that RAM.
    pub fn with_panel(&mut self, start: u16, length: u16) -> Option<(&[u8], &mut Panel)> {
        let (below, panel) = self.cells.split_last_chunk_mut()?;
        Some((below.get(usize::from(start)..)?.get(..usize::from(length))?, panel))
    }
}

impl Show {
    /// A byte of the show, or 0 past its end. `ahead` is how many from there will be wanted soon.
    #[inline(never)]
    pub fn byte(&mut self, board: &mut impl Board, offset: u16, ahead: u8) -> u8 {
        if self.live_start != 0 {
            self.ram.get(self.live_start.wrapping_add(offset))
        } else {
            self.storage.byte(board, offset, ahead)
        }
    }

    /// The same for a word.
    #[inline(never)]
    pub fn word(&mut self, board: &mut impl Board, offset: u16, ahead: u8) -> u16 {
        u16::from_le_bytes([
            self.byte(board, offset, ahead),
            self.byte(board, offset.wrapping_add(1), 1),
        ])
    }

    /// Fills `buffer` from `offset`.
    #[inline(never)]
    pub fn read(&mut self, board: &mut impl Board, mut offset: u16, buffer: &mut [u8]) {
        for slot in buffer {
            *slot = self.byte(board, offset, WINDOW);
            offset = offset.wrapping_add(1);
        }
    }

    /// Reads the header in place, as the stack has no room for a copy. False if that failed.
    pub fn load_header(&mut self, board: &mut impl Board) -> bool {
        self.storage.start_afresh();
        for index in 0..Header::SIZE as u8 {
            self.header.as_mut_bytes()[usize::from(index)] = self.byte(board, index.into(), WINDOW);
        }
        for index in 0..Extension::SIZE as u8 {
            let offset = Header::SIZE as u8 + index;
            self.extension.as_mut_bytes()[usize::from(index)] = if offset < self.header.length {
                self.byte(board, offset.into(), WINDOW)
            } else {
                0
            };
        }
        // The width bounds the time that a frame takes.
        self.header.width = self.width().min(MAX_WIDTH).into();
        !self.storage.failed
    }

    #[inline(always)]
    pub fn width(&self) -> u16 {
        self.header.width.get()
    }

    #[inline(never)]
    pub fn strip(&mut self) -> &mut [u8] {
        self.ram.slice(self.header.strip.get(), self.header.width.get())
    }

    #[inline(never)]
    pub fn clear_strip(&mut self) {
        self.strip().fill(0);
    }

    /// Moves the strip left by one byte, and puts `byte` at its right end.
    #[inline(never)]
    pub fn shift_in(&mut self, byte: u8) {
        self.strip().iter_mut().rev().fold(byte, |carry, slot| core::mem::replace(slot, carry));
    }

    /// The text from the keypad, if this show has room for it.
    #[inline(never)]
    pub fn typed(&mut self) -> Option<&mut Typed> {
        let start = Some(self.header.typed.get()).filter(|&start| start != 0)?;
        Typed::mut_from_bytes(self.ram.slice(start, Typed::SIZE as u16)).ok()
    }
}
