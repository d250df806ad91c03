//! Walks the show's messages, and finds the lines that are due.

use super::{Context, memory::Show, storage::WINDOW};
use crate::{Board, clock, clock::Clock};
use core::ops::Range;
use led_sign_protocol::show::{Effect, Header, Style, instruction};
use zerocopy::IntoBytes;

state! {
    pub struct Playlist {
        /// The message to repeat, from 1, or 0 for all of them.
        pub chosen: u8,
        /// The offset of a message to repeat that is not in the table, or 0.
        pub special: u16,
        /// The message that is playing, from 1.
        pub message: u8,
        pub passes: u16,
        /// The offset of the next instruction, or 0 between messages.
        cursor: u16,
        #[cfg_attr(feature = "serde", serde(with = "crate::raw_bytes"))]
        pub style: Style,
        pub line: Line,
    }

    pub struct Line {
        pub effect: Effect,
        pub changing: bool,
        /// Where its motion is, if the effect is a table.
        pub motion: u16,
        /// Where its text is. Between messages, where the next one is, or 0 until that is known.
        start: u16,
    }
}

/// What one instruction brought.
pub enum Found {
    Nothing,
    Line,
    EndOfMessage,
}

impl Line {
    #[inline(always)]
    pub fn scrolls_to_rest(&self) -> bool {
        matches!(self.effect, Effect::ScrollHold | Effect::ScrollFlash)
    }
}

impl Playlist {
    /// Where the text of the line that was last found is.
    pub fn text(&self) -> Range<u16> {
        self.line.start..self.cursor
    }

    /// Goes back to the start of a pass.
    pub fn rewind(&mut self) {
        (self.cursor, self.line.start, self.message, self.passes) = (0, 0, 0, 0);
    }

    /// Whether the message that just ended was the last of a pass; if so, counts the pass.
    pub fn ends_pass(&mut self, header: &Header) -> bool {
        let ends = self.special != 0 || self.chosen != 0 || self.message >= header.messages;
        if ends {
            self.passes = self.passes.wrapping_add(1);
        }
        ends
    }

    /// Follows one instruction.
    #[inline(never)]
    pub fn step(&mut self, board: &mut impl Board, context: &mut Context) -> Found {
        let Context { show, clock, .. } = context;
        if self.cursor == 0 {
            self.enter_message(board, show);
        }
        let code = if self.cursor == 0 { instruction::END } else { self.take(board, show) };
        if code & instruction::LINE != 0 {
            let length = if code & instruction::SHORT != 0 {
                self.take(board, show).into()
            } else {
                self.take_word(board, show)
            };
            self.line.effect =
                Effect::from_byte(code & instruction::EFFECT).unwrap_or(Effect::Scroll);
            if self.line.effect == Effect::Table {
                self.line.motion = self.take_word(board, show);
            }
            self.line.changing = code & instruction::CHANGING != 0;
            self.line.start = self.cursor;
            self.skip(length);
            return if self.is_due(clock) { Found::Line } else { Found::Nothing };
        }
        if code >= instruction::FIRST_SPARE {
            let value = self.take(board, show);
            if code & instruction::SET == 0 {
                self.skip(value.into());
            } else if let Some(slot) =
                self.style.as_mut_bytes().get_mut(usize::from(code & instruction::OFFSET))
            {
                *slot = value;
            }
        } else if code == instruction::END || !self.is_due(clock) {
            (self.cursor, self.line.start) = (0, 0);
            return Found::EndOfMessage;
        }
        Found::Nothing
    }

    /// Never goes round to the start, so every message ends.
    #[inline(never)]
    fn skip(&mut self, count: u16) {
        self.cursor = self.cursor.saturating_add(count);
    }

    #[inline(never)]
    fn take(&mut self, board: &mut impl Board, show: &mut Show) -> u8 {
        let offset = self.cursor;
        self.cursor = offset.wrapping_add(1);
        show.byte(board, offset, WINDOW)
    }

    #[inline(never)]
    fn take_word(&mut self, board: &mut impl Board, show: &mut Show) -> u16 {
        u16::from_le_bytes([self.take(board, show), self.take(board, show)])
    }

    /// Between messages, does one of the reads that the next begins with, so that its first step is
    /// not a long one.
    #[inline(never)]
    pub fn look_ahead(&mut self, board: &mut impl Board, show: &mut Show) {
        if self.line.start != 0 {
            show.byte(board, self.line.start, WINDOW);
            return;
        }
        self.line.start = match self.next_message(&show.header).checked_sub(1) {
            Some(index) => {
                show.word(board, u16::from(show.header.length) + 2 * u16::from(index), 2)
            }
            None => self.special,
        };
    }

    #[inline(never)]
    fn next_message(&mut self, header: &Header) -> u8 {
        if self.chosen > header.messages {
            self.chosen = 0;
        }
        match self.chosen {
            _ if self.special != 0 || header.messages == 0 => 0,
            0 if self.message < header.messages => self.message + 1,
            0 => 1,
            chosen => chosen,
        }
    }

    fn enter_message(&mut self, board: &mut impl Board, show: &mut Show) {
        self.look_ahead(board, show);
        self.style = show.header.style;
        (self.message, self.cursor) = (self.next_message(&show.header), self.line.start);
    }

    /// Whether the style lets its lines be shown now.
    #[inline(never)]
    pub fn is_due(&self, clock: &Clock) -> bool {
        let Style { every, days_off, from, to, .. } = self.style;
        let (from, to) = (from.get(), to.get());
        if self.passes.checked_rem(every.into()).unwrap_or(0) != 0 {
            return false;
        }
        if days_off == 0 && from == to {
            return true;
        }
        if !clock.is_known() {
            return false;
        }
        let minute = u16::from(clock.time.hour) * 60 + u16::from(clock.time.minute);
        // Counted from `from`, and round the end of the numbers for a period that crosses midnight.
        if minute.wrapping_sub(from) > to.wrapping_sub(from).wrapping_sub(1) {
            return false;
        }
        let mut weekday = clock::weekday(&clock.time);
        // The small hours of such a period belong to the day on which it began.
        if minute < from && from != to {
            weekday = weekday.checked_sub(1).unwrap_or(6);
        }
        days_off >> (weekday & 7) & 1 == 0
    }
}
