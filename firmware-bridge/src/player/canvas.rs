//! A line's text, and the place off screen where a still one is drawn.

use super::{Context, memory::Show, text::Text, view::View};
use crate::Board;
use crate::math::product;
use core::ops::Range;
use led_sign_protocol::show::{Extras, line};

plain_state! {
    pub struct Canvas {
        pub text: Text,
        /// Where the line is to be seen.
        pub view: View,
        /// Where in RAM its columns are, one after another, and the marks of its letters.
        pub address: u16,
        pub marks: u16,
        flags: u8,
        /// The columns in the line.
        pub length: u16,
        /// Where in the view it starts when it rests.
        pub left: u16,
        pub letters: u16,
    }
}

/// How far drawing has come.
#[derive(Clone, Copy, PartialEq)]
pub enum Drawn {
    Part,
    All,
    TooWide,
}

impl Canvas {
    /// Gets ready for a line with this style.
    #[inline(never)]
    pub fn begin(&mut self, show: &Show, extras: &Extras) {
        self.view.set(show, extras);
        (self.flags, self.length, self.letters) = (extras.flags, 0, 0);
    }

    /// Goes to the start of a text.
    #[inline(always)]
    pub fn read(&mut self, board: &mut impl Board, show: &mut Show, font: u16, text: Range<u16>) {
        self.text.begin(board, show, font, text, &self.view);
    }

    /// Draws one more column of the text.
    #[inline(never)]
    pub fn draw(&mut self, board: &mut impl Board, context: &mut Context) -> Drawn {
        let spare = self.view.width.wrapping_sub(self.length);
        let Some(starts_glyph) = self.text.next(board, context) else {
            self.left = if self.flags & line::LEFT != 0 {
                0
            } else if self.flags & line::RIGHT != 0 {
                spare
            } else if context.show.header.unit == 2 {
                (spare / 2) & !1
            } else {
                spare / 2
            };
            return Drawn::All;
        };
        if spare == 0 {
            return Drawn::TooWide;
        }
        self.push(&mut context.show, starts_glyph);
        Drawn::Part
    }

    #[inline(never)]
    fn push(&mut self, show: &mut Show, starts_glyph: bool) {
        let mut address = self.address_of(self.length);
        for band in 0..self.view.bands {
            show.ram.set(address, show.column[usize::from(band % 4)]);
            address = address.wrapping_add(1);
        }
        let (address, mask) = self.mark(self.length);
        let mut marks = show.ram.get(address) & !mask;
        if starts_glyph || self.length == 0 {
            (marks, self.letters) = (marks | mask, self.letters + 1);
        }
        show.ram.set(address, marks);
        self.length += 1;
    }

    #[inline(never)]
    fn address_of(&self, index: u16) -> u16 {
        self.address.wrapping_add(product(index as u8, self.view.bands))
    }

    /// Makes a column of the line the one under way, with blanks after the line's end.
    #[inline(never)]
    pub fn fetch(&self, show: &mut Show, index: u16) {
        show.column = [0; _];
        let mut address = self.address_of(index);
        for band in 0..if index < self.length { self.view.bands } else { 0 } {
            show.column[usize::from(band % 4)] = show.ram.get(address);
            address = address.wrapping_add(1);
        }
    }

    /// Shows the line at rest.
    #[inline(never)]
    pub fn show(&self, show: &mut Show) {
        self.view.clear(show);
        for index in 0..self.length {
            self.fetch(show, index);
            self.view.put(show, self.left.wrapping_add(index));
        }
    }

    /// The columns in the letter that starts at `start`, without the gap after it.
    #[inline(never)]
    pub fn letter_width(&self, show: &Show, start: u16) -> u16 {
        let mut end = start;
        loop {
            end += 1;
            if end >= self.length {
                return end - start;
            }
            if self.starts_letter(show, end) {
                return (end - start).wrapping_sub(self.text.head.gap.into());
            }
        }
    }

    #[inline(never)]
    fn mark(&self, index: u16) -> (u16, u8) {
        (self.marks.wrapping_add(index / 8), 1 << (index as u8 & 7))
    }

    #[inline(never)]
    pub fn starts_letter(&self, show: &Show, index: u16) -> bool {
        let (address, mask) = self.mark(index);
        show.ram.get(address) & mask != 0
    }
}
