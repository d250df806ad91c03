//! A still line, drawn off screen.

use super::{Context, memory::Show, text::Text};
use crate::Board;

state! {
    pub struct Canvas {
        /// The bytes in the line.
        pub length: u16,
        /// Where on the strip it starts when it is centred.
        pub left: u16,
        pub letters: u16,
        gap: u8,
    }
}

impl Canvas {
    /// Draws the whole text. False if it is wider than the strip.
    #[inline(never)]
    pub fn draw(&mut self, board: &mut impl Board, context: &mut Context, text: &mut Text) -> bool {
        (self.length, self.letters, self.gap) = (0, 0, text.head.gap);
        while let Some((byte, starts_glyph)) = text.next(board, context) {
            let show = &mut context.show;
            if self.length >= show.width() {
                return false;
            }
            show.ram.set(show.header.canvas.get().wrapping_add(self.length), byte);
            let (address, mask) = mark(show, self.length);
            let mut marks = show.ram.get(address) & !mask;
            if starts_glyph || self.length == 0 {
                (marks, self.letters) = (marks | mask, self.letters + 1);
            }
            show.ram.set(address, marks);
            self.length += 1;
        }
        let show = &context.show;
        let half = show.width().wrapping_sub(self.length) / 2;
        self.left = if show.header.unit == 2 { half & !1 } else { half };
        true
    }

    /// A byte of the line, with blanks after its end.
    #[inline(never)]
    pub fn byte(&self, show: &Show, index: u16) -> u8 {
        if index < self.length {
            show.ram.get(show.header.canvas.get().wrapping_add(index))
        } else {
            0
        }
    }

    /// The bytes in the letter that starts at `start`, without the gap after it.
    #[inline(never)]
    pub fn letter_width(&self, show: &Show, start: u16) -> u16 {
        let mut end = start;
        loop {
            end += 1;
            if end >= self.length {
                return end - start;
            }
            if starts_letter(show, end) {
                return (end - start).wrapping_sub(self.gap.into());
            }
        }
    }
}

#[inline(never)]
fn mark(show: &Show, index: u16) -> (u16, u8) {
    (show.header.marks.get().wrapping_add(index / 8), 1 << (index as u8 & 7))
}

#[inline(never)]
pub fn starts_letter(show: &Show, index: u16) -> bool {
    let (address, mask) = mark(show, index);
    show.ram.get(address) & mask != 0
}
