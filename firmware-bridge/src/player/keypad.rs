//! What keys do with no PC: choosing, speed, brightness and typing.

use super::{Player, Track, animator::Editing, menus, typed};
use crate::tables::{self, table};
use crate::{Board, images::HAS_PANELS, timer::Timer};
use led_sign_protocol::report::{KeyEvents, Mode};
use led_sign_protocol::show::{Job, Style, Typed};

/// A key that is down for this long is held, and a held digit moves on at this pace.
const HOLD_MS: u16 = 700;
/// A digit this soon after another makes a two-digit number.
const SECOND_DIGIT_MS: u16 = 1500;
/// An `A` with nothing typed after it for this long was a stray one.
const STRAY_MS: u16 = 30_000;
/// With no key for this long, the menus go back by a page.
const ABANDONED_MS: u16 = 60_000;

state! {
    pub struct Keypad {
        pub typing: bool,
        /// The last character may still be replaced.
        choosing: bool,
        /// The legend of the key that is down, or 0.
        down: u8,
        was_held: bool,
        since: Timer,
        /// The number just entered, while another digit may follow it.
        number: u8,
    }
}

impl Keypad {
    pub fn reset(&mut self) {
        (self.typing, self.down) = (false, 0);
    }
}

impl Player {
    /// Acts on a press or release, and on a key that stays down.
    #[inline(never)]
    pub(super) fn follow_keypad(&mut self, board: &mut impl Board, event: Option<u8>) {
        let keypad = &mut self.keypad;
        if keypad.down == 0 && keypad.since.elapsed(board) > SECOND_DIGIT_MS {
            keypad.number = 0;
        }
        let Some(event) = event else {
            if keypad.down != 0 && keypad.since.expired(board, HOLD_MS) {
                let (key, first_time) =
                    (keypad.down, !core::mem::replace(&mut keypad.was_held, true));
                self.held(board, key, first_time);
            } else if self.context.show.is_in_menus() && keypad.since.expired(board, ABANDONED_MS) {
                self.follow_menus(board, b'D');
            } else if keypad.typing
                && keypad.since.elapsed(board) > STRAY_MS
                && self.context.show.typed().is_some_and(|text| text.length == 0)
            {
                self.pressed(board, b'D');
            }
            return;
        };
        if event & !KeyEvents::RELEASED >= KeyEvents::FIRST_CHIP_KEY {
            let job = self.context.show.extension.job_keys.iter().position(|&key| key == event);
            if HAS_PANELS && let Some(job) = job.and_then(|job| Job::from_byte(job as u8)) {
                self.steer(board, job);
            }
            return;
        }
        let key = tables::get(board, table!(keypad), event & !KeyEvents::RELEASED);
        keypad.since.restart(board);
        if event & KeyEvents::RELEASED == 0 {
            (keypad.down, keypad.was_held) = (key, false);
            let show = &mut self.context.show;
            if show.is_in_menus() || key == b'C' && !keypad.typing && show.has_menus() {
                // So its release is no tap.
                keypad.was_held = true;
                return self.follow_menus(board, key);
            }
            self.pressed(board, key);
        } else if keypad.down == key {
            keypad.down = 0;
            if !keypad.was_held {
                self.tapped(board, key);
            }
        }
    }

    #[inline(never)]
    fn steer(&mut self, board: &mut impl Board, job: Job) {
        self.ram().touch();
        let (header, message) = (&self.context.show.header, self.animator.playlist.message);
        match job {
            Job::Next => self.choose(if message < header.messages { message + 1 } else { 1 }),
            Job::Previous => self.choose(if message > 1 { message - 1 } else { header.messages }),
            Job::All => self.choose(0),
            Job::Brighter | Job::Dimmer => {
                let level = step(self.brightness_level(board), job == Job::Brighter);
                self.set_brightness(board, level);
            }
            Job::Faster | Job::Slower => {
                self.animator.speed =
                    step(self.animator.speed_level(header), job == Job::Faster).into();
            }
        }
    }

    #[inline(never)]
    fn set_brightness(&mut self, board: &mut impl Board, level: u8) {
        self.brightness = tables::get(board, table!(brightness) - 1, level) + 1;
    }

    fn pressed(&mut self, board: &mut impl Board, key: u8) {
        let editing = self.animator.editing != Editing::No;
        match key {
            b'*' if editing => self.edit(board, Edit::Erase),
            b'*' => self.steer(board, Job::Slower),
            b'#' => self.steer(board, Job::Faster),
            b'0'..=b'9' if self.keypad.typing => self.edit(board, Edit::Put(key)),
            b'B' => {
                self.keypad.typing = false;
                self.play_typed_or_show(board, true);
            }
            b'C' if self.keypad.typing => {
                if let Some(text @ Typed { length: 1.., .. }) = self.context.show.typed() {
                    typed::store(board, text);
                    self.switch_to(Track::Confirmation);
                }
            }
            b'D' if core::mem::take(&mut self.keypad.typing) => {
                self.play_typed_or_show(board, false)
            }
            _ => {}
        }
    }

    fn tapped(&mut self, board: &mut impl Board, key: u8) {
        match key {
            b'A' if self.keypad.typing => self.edit(board, Edit::MoveOn),
            b'A' if self.mode == Mode::Stored => self.edit(board, Edit::Begin),
            b'0'..=b'9' if !self.keypad.typing => {
                let (digit, count) = (key - b'0', self.context.show.header.messages);
                let joined = self.keypad.number.saturating_mul(10).saturating_add(digit);
                self.keypad.number = if joined <= count { joined } else { digit };
                if self.keypad.number <= count || self.mode != Mode::Stored {
                    self.choose(self.keypad.number);
                }
            }
            _ => {}
        }
    }

    fn held(&mut self, board: &mut impl Board, key: u8, first_time: bool) {
        self.ram().touch();
        match key {
            _ if self.context.show.is_in_menus() => self.follow_menus(board, key | menus::HELD),
            b'0'..=b'9' if self.keypad.typing => self.edit(board, Edit::Cycle(key)),
            b'A' if self.keypad.typing && first_time => self.switch_to(Track::Typed),
            b'1'..=b'5' => self.set_brightness(board, key - b'0'),
            _ => {}
        }
    }

    #[inline(never)]
    fn edit(&mut self, board: &mut impl Board, edit: Edit) {
        let Some(text) = self.context.show.typed() else { return };
        let choosing = self.keypad.choosing && text.length != 0;
        let settled = text.length - u8::from(choosing);
        let current = text.text.get(usize::from(settled)).copied().unwrap_or(0);
        let (length, character) = match edit {
            Edit::Begin => (0, None),
            Edit::Erase => (text.length.saturating_sub(1), None),
            Edit::MoveOn if choosing => (text.length, None),
            Edit::MoveOn => (settled, Some(b' ')),
            Edit::Put(digit) => (settled, Some(digit)),
            Edit::Cycle(digit) => (settled, Some(after(board, digit, current))),
        };
        (text.length, self.keypad.choosing) = (length, false);
        if let (Some(character), Some(slot)) = (character, text.text.get_mut(usize::from(length))) {
            (*slot, text.length) = (character, length + 1);
            self.keypad.choosing = !matches!(edit, Edit::MoveOn);
        }
        self.keypad.typing = true;
        self.switch_to(Track::Typed);
        self.animator.editing =
            if self.keypad.choosing { Editing::Choosing } else { Editing::AtCursor };
    }
}

/// The next level up or down, if there is one.
#[inline(never)]
fn step(level: u8, up: bool) -> u8 {
    if up { (level + 1).min(Style::LEVELS) } else { (level - 1).max(1) }
}

#[derive(Clone, Copy)]
enum Edit {
    Begin,
    Erase,
    MoveOn,
    Put(u8),
    Cycle(u8),
}

/// What a held `digit` gives after `current`: its letters in turn, then the digit again.
fn after(board: &mut impl Board, digit: u8, current: u8) -> u8 {
    let (first, end) = match digit {
        b'0' => (b' ', b' ' + 1),
        b'1' => (b'-', b'-' + 1),
        _ => {
            let index = digit.wrapping_sub(b'2');
            (
                tables::get(board, table!(letters), index),
                tables::get(board, table!(letters) + 1, index),
            )
        }
    };
    match current.wrapping_add(1) {
        _ if current == digit => first,
        next if next < end => next,
        _ => digit,
    }
}
