//! Keeps the messages that are written on the sign, and plays them.
//!
//! Each goes to the journal first, and then to its slot. A power cut during the first leaves the old
//! one, and what one during the second has spoilt is mended from the journal at the next start.

use super::super::memory::Show;
use super::super::playlist::{Found, Playlist};
use super::Desk;
use crate::math::{remainder, times};
use crate::tables::{self, table};
use crate::{Board, i2c};
use core::mem::offset_of;
use led_sign_protocol::bytes::Bytes;
use led_sign_protocol::link::Fault;
use led_sign_protocol::show::{
    Draft, Effect, MENU_COLUMNS, Menus, PageKind, Workspace, instruction,
};

const JOURNAL: u8 = 0;
/// Every part that is large enough has pages of at least this.
const PAGE: u8 = 64;
const SIZE: u8 = Draft::SIZE as u8;

#[inline(always)]
fn slot_of(number: u8) -> u8 {
    number.wrapping_add(1)
}

#[inline(never)]
fn address(board: &mut impl Board, show: &mut Show, slot: u8) -> u16 {
    let journal = show.word_in_menus(board, offset_of!(Menus, journal));
    journal.wrapping_add(times(show.next_word(board), slot))
}

/// Compares the draft with a slot, and if `is_taken`, makes it the same. True if it was so already.
#[inline(never)]
fn read(board: &mut impl Board, show: &mut Show, slot: u8, is_taken: bool) -> bool {
    let (address, mut differences) = (address(board, show, slot), 0);
    show.storage.begin(board, address, SIZE);
    for byte in show.ram.desk().draft.as_mut_bytes() {
        let stored = show.storage.next(board);
        differences |= stored ^ *byte;
        if is_taken {
            *byte = stored;
        }
    }
    differences == 0
}

/// Makes the draft what a slot holds, and says whether that is whole, and for this show.
#[inline(never)]
fn take(board: &mut impl Board, show: &mut Show, slot: u8) -> bool {
    read(board, show, slot, true);
    let draft = &show.ram.desk().draft;
    draft.check == draft.check_for(show.storage.expected)
}

/// Makes a slot hold the draft, and says whether it does.
#[inline(never)]
fn write(board: &mut impl Board, show: &mut Show, slot: u8) -> bool {
    read(board, show, slot, false)
        || write_page(board, show, slot, 0).is_ok()
            && write_page(board, show, slot, PAGE).is_ok()
            && read(board, show, slot, false)
}

#[inline(never)]
fn write_page(board: &mut impl Board, show: &mut Show, slot: u8, first: u8) -> Result<(), Fault> {
    let address = address(board, show, slot).wrapping_add(first.into());
    show.storage.open_at(board, address)?;
    for index in 0..PAGE {
        i2c::write(
            board,
            show.ram.desk().draft.as_mut_bytes()[usize::from((first | index) % SIZE)],
        )?;
    }
    i2c::stop(board)
}

#[inline(never)]
fn store(board: &mut impl Board, show: &mut Show) -> bool {
    let draft = &mut show.ram.desk().draft;
    draft.check = draft.check_for(show.storage.expected).into();
    let slot = slot_of(draft.number);
    write(board, show, JOURNAL) && write(board, show, slot)
}

/// Stores the choice of message and the number of them, in place of the draft.
#[inline(never)]
pub fn store_state(board: &mut impl Board, show: &mut Show) -> bool {
    let desk = show.ram.desk();
    desk.draft.number = 0;
    let (choice, count) = desk.draft.state();
    (*choice, *count) = (desk.own.choice, show.header.messages);
    store(board, show)
}

/// Stores the draft. A new message counts only once the state says so.
pub fn store_message(board: &mut impl Board, show: &mut Show) -> bool {
    if !store(board, show) {
        return false;
    }
    let number = show.ram.desk().draft.number;
    if number <= show.header.messages {
        return true;
    }
    show.header.messages = number;
    store_state(board, show)
}

pub fn take_up(board: &mut impl Board, show: &mut Show) {
    if take(board, show, JOURNAL) {
        let slot = slot_of(show.ram.desk().draft.number);
        write(board, show, slot);
    }
    let has_state = take(board, show, slot_of(0));
    let desk = show.ram.desk();
    (desk.own.stored, desk.own.choice) = (show.header.messages, 0);
    if has_state {
        let (choice, count) = desk.draft.state();
        (desk.own.choice, show.header.messages) = (*choice, *count);
    }
}

/// Makes a message the draft. If it is none that the menus can change, the draft is blank.
#[inline(never)]
pub fn load(board: &mut impl Board, show: &mut Show, number: u8) -> bool {
    if take(board, show, slot_of(number)) {
        return true;
    }
    show.cursor = u16::from(show.header.length).wrapping_add(2 * u16::from(number.wrapping_sub(1)));
    show.cursor = show.next_word(board);
    let is_draft = number <= show.ram.desk().own.stored && show.next(board) == instruction::DRAFT;
    if !is_draft {
        show.cursor = show.word_in_menus(board, offset_of!(Menus, blank)).wrapping_add(1);
    }
    let length = show.next(board);
    for index in 0..SIZE {
        show.ram.desk().draft.as_mut_bytes()[usize::from(index)] =
            if index < length { show.next(board) } else { Draft::SPACE };
    }
    show.ram.desk().draft.number = number;
    is_draft
}

impl Playlist {
    /// Goes to the draft instead, if the message that has just begun is one, or one is being changed.
    pub(in crate::player) fn enter_draft(&mut self, board: &mut impl Board, show: &mut Show) {
        if show.ram.desk().own.keys.kind < PageKind::Draft as u8 && !load(board, show, self.message)
        {
            if self.message > show.ram.desk().own.stored {
                self.cursor = 0;
            }
            return;
        }
        let desk = show.ram.desk();
        desk.own.next_line =
            if desk.own.keys.kind > PageKind::Draft as u8 { desk.own.line } else { 0 };
        let (style, font) = (&mut self.style.style, desk.draft.font);
        style.speed = u16::from(desk.draft.speed).into();
        style.brightness = tables::get(board, table!(brightness) - 1, desk.draft.brightness);
        style.font = show
            .word_in_menus(board, offset_of!(Menus, fonts) + usize::from(font.wrapping_mul(2)))
            .into();
        self.cursor = Workspace::WINDOW;
    }

    /// Takes the draft's next line; and after the last, goes on to its time and date.
    #[inline(never)]
    pub(in crate::player) fn step_in_draft(
        &mut self,
        board: &mut impl Board,
        show: &mut Show,
    ) -> Found {
        let Desk { draft, own, .. } = show.ram.desk();
        let index = own.next_line;
        own.next_line =
            if own.keys.kind > PageKind::Draft as u8 { u8::MAX } else { index.wrapping_add(1) };
        if let (Some(text), Some(&effect)) =
            (draft.text.get(usize::from(index)), draft.effects.get(usize::from(index)))
        {
            let mut length = MENU_COLUMNS as u8;
            while length != 0 && text[usize::from(length - 1) % MENU_COLUMNS] == Draft::SPACE {
                length -= 1;
            }
            const TEXT: u16 = Workspace::WINDOW + Workspace::START + offset_of!(Draft, text) as u16;
            self.line.start = TEXT + u16::from(index * MENU_COLUMNS as u8);
            self.cursor = self.line.start + u16::from(length);
            (self.line.effect, self.line.changing) =
                (Effect::from_byte(effect).unwrap_or(Effect::Scroll), false);
            return if length != 0 { Found::Line } else { Found::Nothing };
        }
        (self.cursor, self.line.start) = (0, 0);
        if index == u8::MAX || draft.insert == 0 || remainder(self.passes, draft.every.into()) != 0
        {
            return Found::EndOfMessage;
        }
        let insert = draft.font.wrapping_mul(3).wrapping_add(draft.insert - 1);
        self.cursor = show
            .word_in_menus(board, offset_of!(Menus, inserts) + usize::from(insert.wrapping_mul(2)));
        Found::Nothing
    }
}
