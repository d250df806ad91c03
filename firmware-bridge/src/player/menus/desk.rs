//! The state of the menus, and the value that their open page changes.

use super::super::memory::{Ram, Show};
use super::HELD;
use crate::{Board, images::HAS_MENUS, math::product};
use bytemuck::{Pod, Zeroable};
use core::mem::offset_of;
use led_sign_protocol::bytes::Bytes;
use led_sign_protocol::report::Time;
use led_sign_protocol::show::{Draft, MENU_COLUMNS, Menus, Page, PageKeys, PageKind, Workspace};

/// The [`Workspace`], with the firmware's own part spelled out.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub struct Desk {
    pub draft: Draft,
    pub items: [u8; 2],
    pub number: u8,
    pub spare: u8,
    pub time: Time,
    pub own: State,
}

/// It lies in the player's RAM, so an image without menus pays nothing for it.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub struct State {
    /// One more than the number of the page that is open, or 0.
    pub page: u8,
    pub keys: PageKeys,
    /// The last key; and the digit before, or how often that key has been pressed.
    pub key: u8,
    pub entry: u8,
    /// Where the editor's cursor is.
    pub line: u8,
    pub column: u8,
    /// Not 0 once the draft has changed.
    pub changed: u8,
    /// The line of the draft that the playlist takes next.
    pub next_line: u8,
    /// How many messages the show itself has.
    pub stored: u8,
    /// The message that is to repeat after a power cut.
    pub choice: u8,
    /// Not 0 while the LCD says that the line is too wide.
    pub too_wide: u8,
    /// What goes to the LCD next.
    pub row: [u8; MENU_COLUMNS],
}

const _: () = assert!(offset_of!(Desk, own) == offset_of!(Workspace, scratch));

impl Ram {
    #[inline(always)]
    pub fn desk(&mut self) -> &mut Desk {
        #[derive(Clone, Copy, Pod, Zeroable)]
        #[repr(C)]
        struct Cells([u8; Workspace::START as usize], Desk);

        let cells: &mut Cells = bytemuck::must_cast_mut(&mut self.cells);
        &mut cells.1
    }
}

impl Show {
    #[inline(always)]
    pub fn has_menus(&self) -> bool {
        HAS_MENUS && self.extension.menus != 0
    }

    pub fn is_in_menus(&mut self) -> bool {
        self.has_menus() && self.ram.desk().own.page != 0
    }

    /// Puts the cursor at this place in the [`Menus`].
    #[inline(never)]
    pub(super) fn seek_in_menus(&mut self, place: usize) {
        self.cursor = self.extension.menus.get().wrapping_add(place as u16);
    }

    #[inline(never)]
    pub(super) fn word_in_menus(&mut self, board: &mut impl Board, place: usize) -> u16 {
        self.seek_in_menus(place);
        self.next_word(board)
    }

    /// Where in the [`Menus`] the open page is.
    #[inline(never)]
    pub(super) fn page(&mut self) -> usize {
        Menus::SIZE - Page::SIZE + usize::from(product(self.ram.desk().own.page, Page::SIZE as u8))
    }

    /// The value that the open page changes.
    #[inline(never)]
    pub(super) fn value(&mut self) -> &mut u8 {
        let desk = self.ram.desk();
        let line = if desk.own.keys.kind == PageKind::Effect as u8 { desk.own.line } else { 0 };
        let place = desk.own.keys.value.wrapping_add(line).min(size_of::<Desk>() as u8 - 1);
        &mut desk.as_mut_bytes()[usize::from(place)]
    }

    /// The highest that it can be.
    #[inline(never)]
    fn most(&mut self, board: &mut impl Board) -> u8 {
        let (most, messages) = (self.ram.desk().own.keys.most, self.header.messages);
        match most {
            Page::LAST_MESSAGE => messages,
            Page::NEW_MESSAGE => (self.word_in_menus(board, offset_of!(Menus, capacity)) as u8)
                .min(messages.wrapping_add(1)),
            _ => most,
        }
    }

    /// Keys A and B go round the values, and digits spell one.
    #[inline(never)]
    pub(super) fn adjust(&mut self, board: &mut impl Board, key: u8) {
        let (most, value) = (self.most(board), *self.value());
        let own = &mut self.ram.desk().own;
        let (least, tens) = (own.keys.least, core::mem::take(&mut own.entry));
        let wanted = match key & !HELD {
            b'A' => {
                if value > least {
                    value - 1
                } else {
                    most
                }
            }
            b'B' => {
                if value < most {
                    value + 1
                } else {
                    least
                }
            }
            _ if key.is_ascii_digit() => {
                own.entry = key - b'0';
                let both = tens.wrapping_mul(10).wrapping_add(own.entry);
                if both <= most { both } else { own.entry }
            }
            _ => value,
        };
        if least <= wanted && wanted <= most {
            // The draft comes first in the workspace.
            own.changed |= u8::from(wanted != value && usize::from(own.keys.value) < Draft::SIZE);
            *self.value() = wanted;
        }
    }

    #[inline(never)]
    pub(super) fn open_page(&mut self, board: &mut impl Board, page: u8) {
        let own = &mut self.ram.desk().own;
        (own.page, own.entry) = (page.wrapping_add(1), 0);
        let place = self.page();
        self.seek_in_menus(place);
        for index in 0..PageKeys::SIZE {
            self.ram.desk().own.keys.as_mut_bytes()[index] = self.next(board);
        }
        let (least, most) = (self.ram.desk().own.keys.least, self.most(board));
        let value = self.value();
        if !(least..=most).contains(value) {
            *value = least;
        }
    }
}
