//! Walks the show's messages, and finds the lines that are due.

use super::{Context, memory::Show, schedule, storage::WINDOW};
use crate::Board;
use crate::math::{remainder, word};
use core::ops::Range;
use led_sign_protocol::bytes::Bytes;
use led_sign_protocol::show::{Effect, Extras, Header, LineStyle, Workspace, instruction, line};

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
        pub(super) cursor: u16,
        #[cfg_attr(feature = "serde", serde(with = "crate::raw_bytes"))]
        pub style: LineStyle,
        pub line: Line,
    }

    pub struct Line {
        pub effect: Effect,
        pub changing: bool,
        /// Where its motion is, if the effect is a table.
        pub motion: u16,
        /// Where its text is. Between messages, where the next one is, or 0 until that is known.
        pub(super) start: u16,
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
        let show = &mut context.show;
        if self.cursor == 0 {
            self.enter_message(board, show);
        }
        if self.cursor >= Workspace::WINDOW && show.has_menus() {
            return self.step_in_draft(board, show);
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
            return if self.is_due(board, context) { Found::Line } else { Found::Nothing };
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
        } else if code == instruction::END || !self.is_due(board, context) {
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
        word(self.take(board, show), self.take(board, show))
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
        self.reset_style(&show.header);
        (self.message, self.cursor) = (self.next_message(&show.header), self.line.start);
        if show.has_menus() && self.special == 0 {
            self.enter_draft(board, show);
        }
    }

    #[inline(never)]
    pub fn reset_style(&mut self, header: &Header) {
        (self.style.style, self.style.extras) = (header.style, Extras::default());
    }

    /// Whether the style lets its lines be shown now.
    #[inline(never)]
    pub fn is_due(&self, board: &mut impl Board, context: &mut Context) -> bool {
        let (show, every) = (&context.show, self.style.style.every);
        let has_passed =
            self.passes != 0 || show.live_start == 0 && show.ram.retained.has_passed != 0;
        !(has_passed && self.style.extras.flags & line::ONCE != 0)
            && (every == 1 || remainder(self.passes, every.into()) == 0)
            && schedule::is_on(board, context, &self.style)
    }
}
