//! Puts the canvas on the strip as a [`Motion`] says. This one routine is every effect of a still line.

use super::canvas::{Canvas, starts_letter};
use super::{memory::Show, playlist::Line, storage::WINDOW};
use crate::Board;
use crate::tables::{self, table};
use led_sign_protocol::show::{Axis, Effect, Motion, Origin, STENCIL_COLUMNS, slide, zone};
use zerocopy::IntoBytes;

state! {
    pub struct Painter {
        #[cfg_attr(feature = "serde", serde(with = "crate::raw_bytes"))]
        pub motion: Motion,
        /// Counts from 1.
        step: u16,
        /// The step that is being painted is not yet the line at rest.
        moving: bool,
    }
}

impl Painter {
    /// Gets ready for the first step of a line's effect.
    #[inline(never)]
    pub fn begin(&mut self, board: &mut impl Board, show: &mut Show, line: &Line) {
        self.rest();
        self.step = 0;
        if line.effect == Effect::Table {
            show.read(board, line.motion, self.motion.as_mut_bytes());
        } else if let Some(index) = (line.effect as u8).checked_sub(Motion::FIRST_RESIDENT as u8) {
            for byte in 0..Motion::SIZE as u8 {
                self.motion.as_mut_bytes()[usize::from(byte)] =
                    tables::get(board, table!(motions), index * Motion::SIZE as u8 + byte);
            }
        }
    }

    /// From now on, paints the whole line.
    #[inline(never)]
    pub fn rest(&mut self) {
        self.motion = Motion::default();
    }

    /// Paints the next step. False if the motion has no more.
    #[inline(never)]
    pub fn paint(
        &mut self,
        board: &mut impl Board,
        show: &mut Show,
        canvas: &Canvas,
        line: &Line,
    ) -> bool {
        (self.step, self.moving) = (self.step.wrapping_add(1), false);
        show.clear_strip();
        self.paint_columns(show, canvas);
        if self.step.wrapping_sub(1) < self.motion.stencils.into() {
            self.moving = true;
            self.apply_stencil(board, show, line.motion);
        }
        self.moving
    }

    #[inline(never)]
    fn paint_columns(&mut self, show: &mut Show, canvas: &Canvas) {
        let axis = Axis::from_byte(self.motion.axis).unwrap_or(Axis::None);
        let visible_rows =
            if axis == Axis::Rows { self.visible_rows(show.header.rows) } else { 0xFF };
        // The letter that the column is in: its number, the column's place in it, and its width.
        let (mut letter, mut within, mut letter_width) = (u16::MAX, 0, 0);
        for index in 0..canvas.length {
            within += 1;
            if matches!(axis, Axis::Letters | Axis::WithinLetters) && starts_letter(show, index) {
                (letter, within) = (letter.wrapping_add(1), 0);
                letter_width = canvas.letter_width(show, index);
            }
            let column = canvas.left.wrapping_add(index);
            let (place, places) = match axis {
                Axis::None | Axis::Rows => (0, show.header.rows.into()),
                Axis::Strip => (cells(show, column), cells(show, show.width())),
                Axis::Line => (cells(show, index), cells(show, canvas.length)),
                Axis::Letters => (letter, canvas.letters),
                Axis::WithinLetters => (within, letter_width),
            };
            if matches!(axis, Axis::None | Axis::Rows)
                || place < places && self.is_visible(place, places)
            {
                let dots = canvas.byte(show, index) & visible_rows;
                self.put(show, column, dots, places);
            }
        }
    }

    #[inline(never)]
    fn visible_rows(&mut self, rows: u8) -> u8 {
        let (mut mask, mut row) = (0_u8, rows);
        while row != 0 {
            row -= 1;
            mask = mask << 1 | u8::from(self.is_visible(row.into(), rows.into()));
        }
        mask
    }

    /// Whether one of so many places on the axis is to be seen.
    #[inline(never)]
    fn is_visible(&mut self, place: u16, places: u16) -> bool {
        let last = places.wrapping_sub(1);
        let from_end = last.wrapping_sub(place);
        let distance = match Origin::from_byte(self.motion.origin) {
            Some(Origin::End) => from_end,
            Some(Origin::Ends) => place.min(from_end),
            Some(Origin::Middle | Origin::FirstMiddle) if place < from_end => {
                (last / 2).wrapping_sub(place)
            }
            Some(Origin::Middle) => (last / 2).wrapping_sub(from_end),
            Some(Origin::FirstMiddle) => place.wrapping_sub(last / 2),
            _ => place,
        };
        let hides = self.motion.hides;
        if distance >= self.step {
            self.moving = true;
            hides & zone::AHEAD == 0
        } else if distance + 1 == self.step {
            // The last step of a plain wipe is the line at rest.
            self.moving |= hides & (zone::EDGE | zone::BEHIND) != 0;
            hides & zone::EDGE == 0
        } else {
            hides & zone::BEHIND == 0
        }
    }

    /// Puts dots that belong in `column` where they have slid to, on an axis with so many places.
    #[inline(never)]
    fn put(&mut self, show: &mut Show, mut column: u16, mut dots: u8, places: u16) {
        let mut slides = self.motion.slides;
        if slides != 0 && places > self.step {
            self.moving = true;
            let way = places - self.step;
            if slides & slide::BY_TURNS != 0 && column & 1 != 0 {
                slides ^= slide::UP | slide::DOWN;
            }
            // Bit 0 is the top row.
            for _ in 0..way.min(8) as u8 {
                if slides & slide::UP != 0 {
                    dots <<= 1;
                }
                if slides & slide::DOWN != 0 {
                    dots >>= 1;
                }
            }
            let bytes = if show.header.unit == 2 { way << 1 } else { way };
            if slides & slide::LEFT != 0 {
                column = column.wrapping_add(bytes);
            }
            if slides & slide::RIGHT != 0 {
                column = column.wrapping_sub(bytes);
            }
        }
        if column < show.width() {
            show.ram.set(show.header.strip.get().wrapping_add(column), dots);
        }
    }

    fn apply_stencil(&self, board: &mut impl Board, show: &mut Show, motion: u16) {
        let before = self.step.wrapping_sub(1).wrapping_mul(2 * u16::from(STENCIL_COLUMNS));
        let mut offset = motion.wrapping_add(Motion::SIZE as u16).wrapping_add(before);
        for first in 0..STENCIL_COLUMNS {
            let [keep, light] = show.word(board, offset, WINDOW).to_le_bytes();
            offset = offset.wrapping_add(2);
            let (strip, mut column) = (show.strip(), usize::from(first));
            while let Some(dots) = strip.get_mut(column) {
                *dots = *dots & keep | light;
                column += usize::from(STENCIL_COLUMNS);
            }
        }
    }
}

#[inline(never)]
fn cells(show: &Show, bytes: u16) -> u16 {
    if show.header.unit == 2 { bytes / 2 } else { bytes }
}
