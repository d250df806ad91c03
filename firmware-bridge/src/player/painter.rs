//! Puts the canvas on the strip as a [`Motion`] says. This one routine is every effect of a still line,
//! and run backwards it is every exit.

use super::{canvas::Canvas, memory::Show, view::View};
use crate::Board;
use crate::math::product;
use crate::tables::{self, table};
use led_sign_protocol::bytes::Bytes;
use led_sign_protocol::show::{Axis, Effect, Motion, Origin, STENCIL_COLUMNS, region, slide};

/// The steps in which a flying column reaches its place.
const FLIGHT: u16 = 4;
/// The steps of a fade.
pub const FADE: u8 = 8;

state! {
    pub struct Painter {
        #[cfg_attr(feature = "serde", serde(with = "crate::raw_bytes"))]
        pub motion: Motion,
        /// The offset of its stencils or poses.
        pictures: u16,
        /// Step 0 is blank.
        pub step: u16,
        /// The last step that is not the line at rest. Painting any step but 0 finds it out.
        pub last_step: u16,
        /// How many places the edge has reached.
        reach: u16,
        /// A bit for each row that is dark, and for each that is lit anyway.
        dark_rows: [u8; 4],
        lit_rows: [u8; 4],
        /// The letter that is being painted: its number, the place in it, and its width.
        letter: u16,
        within: u16,
        letter_width: u16,
    }
}

impl Painter {
    /// Gets ready for step 1 of an effect. `table` is the offset of its motion, if it has one there.
    #[inline(never)]
    pub fn begin(&mut self, board: &mut impl Board, show: &mut Show, effect: Effect, table: u16) {
        (self.motion, self.step) = (Motion::default(), 1);
        self.pictures = table.wrapping_add(Motion::SIZE as u16);
        if effect == Effect::Table {
            show.read(board, table, self.motion.as_mut_bytes());
        } else if let Some(index) = (effect as u8).checked_sub(Motion::FIRST_RESIDENT as u8) {
            for byte in 0..Motion::SIZE as u8 {
                self.motion.as_mut_bytes()[usize::from(byte)] =
                    tables::get(board, table!(motions), index * Motion::SIZE as u8 + byte);
            }
        }
    }

    /// Paints the step, and returns the eighths by which it is to be dimmed.
    #[inline(never)]
    pub fn paint(&mut self, board: &mut impl Board, show: &mut Show, canvas: &Canvas) -> u8 {
        let view = &canvas.view;
        view.clear(show);
        if self.step == 0 {
            return 0;
        }
        let Motion { slides, stencils, sprite_width, .. } = self.motion;
        self.last_step = stencils.into();
        self.reach = self.step.saturating_sub(sprite_width.into());
        if slides & slide::FLYING != 0 {
            self.reach = self.step.wrapping_add(FLIGHT - 1) / FLIGHT;
        }
        self.paint_columns(show, canvas);
        if self.step <= stencils.into() {
            self.apply_stencil(board, show, view);
        } else if sprite_width != 0 {
            self.last_step = view.width.wrapping_add((sprite_width - 1).into());
            self.draw_sprite(board, show, view);
        } else if slides & slide::FLYING != 0 {
            self.last_step = self.last_step.wrapping_mul(FLIGHT).wrapping_add(FLIGHT - 1);
        } else if slides & slide::FADING != 0 {
            self.last_step = FADE.into();
            // The dots change before the brightness does, so the first step must have none.
            if self.step == 1 {
                view.clear(show);
            }
            return (FADE + 1).wrapping_sub(self.step as u8);
        }
        0
    }

    #[inline(never)]
    fn paint_columns(&mut self, show: &mut Show, canvas: &Canvas) {
        self.letter = u16::MAX;
        if self.motion.axis == Axis::Rows as u8 {
            self.mask_rows(rows(show, canvas));
        }
        for index in 0..canvas.length {
            self.within = self.within.wrapping_add(1);
            if self.motion.axis >= Axis::Letters as u8 && canvas.starts_letter(show, index) {
                (self.letter, self.within) = (self.letter.wrapping_add(1), 0);
                self.letter_width = canvas.letter_width(show, index);
            }
            self.paint_column(show, canvas, index);
        }
    }

    #[inline(never)]
    fn paint_column(&mut self, show: &mut Show, canvas: &Canvas, index: u16) {
        canvas.fetch(show, index);
        let mut column = canvas.left.wrapping_add(index);
        let (place, places) = match Axis::from_byte(self.motion.axis) {
            Some(Axis::Strip) => (cells(show, column), cells(show, canvas.view.width)),
            Some(Axis::Line) => (cells(show, index), cells(show, canvas.length)),
            Some(Axis::Letters) => (self.letter, canvas.letters),
            Some(Axis::WithinLetters) => (self.within, self.letter_width),
            Some(Axis::Rows) => {
                for band in 0..4 {
                    show.column[band] =
                        show.column[band] & !self.dark_rows[band] | self.lit_rows[band];
                }
                column = self.slide(show, column, rows(show, canvas).into());
                return canvas.view.put(show, column);
            }
            _ => return canvas.view.put(show, column),
        };
        if place >= places {
            return;
        }
        let region = self.region(place, places);
        if self.motion.hides & region & region::CURSOR != 0 {
            show.column = [u8::MAX; _];
        } else if self.motion.hides & region != 0 {
            return;
        }
        if self.motion.slides & slide::FLYING != 0 && region & region::EDGE != 0 {
            let way = canvas.view.width.wrapping_add(!column) as u8;
            let to_go = (self.step as u8).wrapping_neg() % FLIGHT as u8;
            column = column.wrapping_add(product(way, to_go) / (FLIGHT - 1));
        }
        column = self.slide(show, column, places);
        canvas.view.put(show, column);
    }

    #[inline(never)]
    fn mask_rows(&mut self, rows: u8) {
        (self.dark_rows, self.lit_rows) = ([0; 4], [0; 4]);
        for row in 0..rows {
            let hidden = self.region(row.into(), rows.into()) & self.motion.hides;
            let mask =
                if hidden & region::CURSOR != 0 { &mut self.lit_rows } else { &mut self.dark_rows };
            if hidden != 0 {
                mask[usize::from(row / 8 % 4)] |= 1 << (row % 8);
            }
        }
    }

    /// The [`region`] that one of so many places on the axis is in.
    #[inline(never)]
    fn region(&mut self, place: u16, places: u16) -> u8 {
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
        // The last step of a plain wipe is the line at rest.
        let lingers = self.motion.hides & !region::AHEAD != 0;
        self.lasts_until(distance.wrapping_add(lingers.into()));
        if distance >= self.reach {
            region::AHEAD
        } else if distance + 1 == self.reach {
            region::EDGE | region::CURSOR
        } else {
            region::BEHIND
        }
    }

    /// Slides the column under way, on an axis with so many places. Returns its place.
    #[inline(never)]
    fn slide(&mut self, show: &mut Show, mut column: u16, places: u16) -> u16 {
        let mut slides = self.motion.slides;
        if slides & (slide::LEFT | slide::RIGHT | slide::UP | slide::DOWN) == 0 {
            return column;
        }
        self.lasts_until(places.wrapping_sub(1));
        if slides & slide::BY_TURNS != 0 && column as u8 & 1 != 0 {
            slides ^= slide::UP | slide::DOWN;
        }
        if places <= self.step {
            return column;
        }
        let mut way = places - self.step;
        if slides & (slide::UP | slide::DOWN) != 0 {
            shift(&mut show.column, way as u8, slides & slide::UP != 0);
        }
        if show.header.unit == 2 {
            way <<= 1;
        }
        if slides & slide::LEFT != 0 {
            column = column.wrapping_add(way);
        } else if slides & slide::RIGHT != 0 {
            column = column.wrapping_sub(way);
        }
        column
    }

    #[inline(never)]
    fn lasts_until(&mut self, step: u16) {
        self.last_step = self.last_step.max(step);
    }

    #[inline(never)]
    fn apply_stencil(&self, board: &mut impl Board, show: &mut Show, view: &View) {
        let before = self.step.wrapping_sub(1).wrapping_mul(2 * u16::from(STENCIL_COLUMNS));
        show.cursor = self.pictures.wrapping_add(before);
        for first in 0..STENCIL_COLUMNS {
            let (keep, light) = (show.next(board), show.next(board));
            for band in 0..view.bands {
                let (band, mut column) = (view.band(show, band), usize::from(first));
                while let Some(dots) = band.get_mut(column) {
                    *dots = ((*dots ^ view.ground) & keep | light) ^ view.ground;
                    column += usize::from(STENCIL_COLUMNS);
                }
            }
        }
    }

    /// Its right end is in the column that the step has reached.
    #[inline(never)]
    fn draw_sprite(&self, board: &mut impl Board, show: &mut Show, view: &View) {
        let width = self.motion.sprite_width;
        let pose =
            ((self.step.wrapping_sub(1) / 2) as u8).checked_rem(self.motion.poses).unwrap_or(0);
        let offset = product(pose.wrapping_mul(view.bands), width);
        show.cursor = self.pictures.wrapping_add(offset);
        for behind in (0..width).rev() {
            for band in 0..view.bands {
                show.column[usize::from(band % 4)] = show.next(board);
            }
            view.put(show, self.step.wrapping_add(!u16::from(behind)));
        }
    }
}

/// Moves a column's dots down or up. Bit 0 is the top row.
#[inline(never)]
fn shift(column: &mut [u8; 4], rows: u8, is_down: bool) {
    let mut dots = u32::from_le_bytes(*column);
    for _ in 0..rows {
        dots = if is_down { dots << 1 } else { dots >> 1 };
    }
    *column = dots.to_le_bytes();
}

#[inline(always)]
fn rows(show: &Show, canvas: &Canvas) -> u8 {
    show.header.rows.wrapping_mul(canvas.view.bands)
}

#[inline(never)]
fn cells(show: &Show, bytes: u16) -> u16 {
    if show.header.unit == 2 { bytes / 2 } else { bytes }
}
