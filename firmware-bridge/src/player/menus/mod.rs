//! The keypad's menus. Their pages and words are tables in the show, which this only follows.

mod desk;
mod drafts;
mod editor;
mod screen;

use super::{Context, Player, Track, display::define_characters, typed};
use crate::{Board, calendar, clock, output::lcd};
use core::mem::offset_of;
use desk::Desk;
use led_sign_protocol::show::{ClockChip, Menus, PageKind, Task};

/// Added to a key that has been down for a while.
pub const HELD: u8 = 0x80;

impl Player {
    /// Closes the menus of a show that has just started, and takes up what they have stored.
    pub(super) fn start_menus(&mut self, board: &mut impl Board) {
        let own = &mut self.context.show.ram.desk().own;
        if core::mem::take(&mut own.page) != 0 {
            // That turns the cursor off.
            self.status_lcd.known = lcd::Known::Unused;
        }
        own.keys.kind = PageKind::Plain as u8;
        drafts::take_up(board, &mut self.context.show);
    }

    /// Acts on a key. With the menus closed, any opens them.
    #[inline(never)]
    pub(super) fn follow_menus(&mut self, board: &mut impl Board, key: u8) {
        let show = &mut self.context.show;
        let desk = show.ram.desk();
        let (kind, before) = (desk.own.keys.kind, core::mem::replace(&mut desk.own.key, key));
        match key {
            _ if desk.own.page == 0 => self.open_menus(board),
            _ if kind == PageKind::KeyTest as u8 && (key != b'D' || before != b'D') => {
                desk.spare = key & !HELD
            }
            b'C' | b'D' => {
                let [task, page] =
                    if key == b'C' { desk.own.keys.enter } else { desk.own.keys.leave };
                let page = page.wrapping_add(self.carry_out(board, task));
                self.context.show.open_page(board, page);
                if task == Task::Close as u8 {
                    self.context.show.ram.desk().own.page = 0;
                }
            }
            _ if kind == PageKind::Text as u8 => editor::edit(board, show, key, before),
            _ => show.adjust(board, key),
        }
        self.status_lcd.stale = true;
        self.follow_page(board, kind);
    }

    fn open_menus(&mut self, board: &mut impl Board) {
        let Context { show, local, .. } = &mut self.context;
        let desk = show.ram.desk();
        (desk.items, desk.number, desk.time) = ([0; 2], self.animator.playlist.chosen, local.time);
        show.cursor = show.word_in_menus(board, offset_of!(Menus, characters));
        define_characters(board, show, true);
        show.open_page(board, 0);
    }

    /// Has the sign play what the open page is about. The page before the key was of this kind.
    #[inline(never)]
    fn follow_page(&mut self, board: &mut impl Board, kind_before: u8) {
        let desk = self.context.show.ram.desk();
        let (kind, number) = (desk.own.keys.kind, desk.number);
        if kind == PageKind::Plain as u8 {
            if kind_before != kind {
                self.play_typed_or_show(board, false);
            }
            return;
        }
        self.switch_to(Track::Messages);
        if kind == PageKind::DisplayTest as u8 {
            self.animator.playlist.special =
                self.context.show.word_in_menus(board, offset_of!(Menus, test));
        } else if kind == PageKind::Play as u8 {
            self.animator.playlist.chosen = number;
            self.ram().touch();
            typed::set_active(board, false);
        }
    }

    /// Does a [`Task`], and returns how many pages further it leads.
    #[inline(never)]
    fn carry_out(&mut self, board: &mut impl Board, task: u8) -> u8 {
        let show = &mut self.context.show;
        let desk = show.ram.desk();
        let number = desk.number;
        let is_done = match Task::from_byte(task) {
            Some(Task::Branch) => return *show.value(),
            Some(Task::StoreChoice) => {
                core::mem::replace(&mut desk.own.choice, number) == number
                    || drafts::store_state(board, show)
            }
            Some(Task::Load) => {
                (desk.own.changed, desk.own.line, desk.own.column, desk.items[1]) = (0, 0, 0, 0);
                let is_new = number > desk.own.stored;
                drafts::load(board, show, number) || is_new
            }
            Some(Task::Store) => desk.own.changed == 0 || drafts::store_message(board, show),
            Some(Task::SetClock) => self.set_clock(board),
            _ => true,
        };
        (!is_done).into()
    }

    fn set_clock(&mut self, board: &mut impl Board) -> bool {
        let Context { show, clock, local, .. } = &mut self.context;
        local.time = show.ram.desk().time;
        let time = &mut local.time;
        (time.second, time.day) = (0, time.day.min(calendar::days_in_month(time.month, time.year)));
        local.convert_back(board, show);
        clock.time = local.time;
        clock.start_second(board);
        let chip = show.header.clock;
        chip == ClockChip::None as u8
            || clock::write_chip(board, chip, &clock.time, calendar::weekday(local.now.day)).is_ok()
    }
}
