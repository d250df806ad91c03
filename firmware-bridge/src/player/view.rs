//! The rectangle of the strip that a line plays in.
//!
//! A column has a byte for each band. The one under way is always in [`Show::column`].

use super::memory::Show;
use crate::math::product;
use led_sign_protocol::show::{Extras, line};

plain_state! {
    #[derive(PartialEq)]
    pub struct View {
        /// The address of its top left corner.
        start: u16,
        /// Its bytes in each band.
        pub width: u16,
        pub bands: u8,
        /// What a blank column holds.
        pub ground: u8,
        /// Not 0 if it scrolls to the right.
        pub backwards: u8,
    }
}

impl View {
    /// Becomes the view of a line with this style.
    #[inline(never)]
    pub fn set(&mut self, show: &Show, Extras { flags, area, .. }: &Extras) {
        let stack = &show.extension.stack;
        let (width, bands) =
            if area.width != 0 { (area.width, area.bands) } else { (stack.pitch, stack.bands) };
        self.start = show.header.strip.get().wrapping_add(area.origin.into());
        self.width = if width != 0 { width.into() } else { show.width() };
        self.bands = if bands == 0 { 1 } else { (bands - 1) % 4 + 1 };
        self.ground = if flags & line::INVERT != 0 { u8::MAX } else { 0 };
        self.backwards = flags & line::BACKWARDS;
    }

    #[inline(never)]
    pub fn band<'a>(&self, show: &'a mut Show, band: u8) -> &'a mut [u8] {
        let offset = product(band, show.extension.stack.pitch);
        show.ram.slice(self.start.wrapping_add(offset), self.width)
    }

    #[inline(never)]
    pub fn clear(&self, show: &mut Show) {
        for band in 0..self.bands {
            self.band(show, band).fill(self.ground);
        }
    }

    /// Clears it, and takes away a lit ground too.
    #[inline(never)]
    pub fn darken(&mut self, show: &mut Show) {
        self.ground = 0;
        self.clear(show);
    }

    /// Moves everything on by one byte, and puts the column at the end that this frees.
    #[inline(never)]
    pub fn shift_in(&self, show: &mut Show) {
        for band in 0..self.bands {
            let byte = show.column[usize::from(band % 4)] ^ self.ground;
            let (slots, carry) =
                (self.band(show, band).iter_mut(), |new, slot| core::mem::replace(slot, new));
            if self.backwards != 0 {
                slots.fold(byte, carry)
            } else {
                slots.rfold(byte, carry)
            };
        }
    }

    /// Puts the column at a place, if that is within the view.
    #[inline(never)]
    pub fn put(&self, show: &mut Show, place: u16) {
        for band in 0..self.bands {
            let byte = show.column[usize::from(band % 4)] ^ self.ground;
            if let Some(slot) = self.band(show, band).get_mut(usize::from(place)) {
                *slot = byte;
            }
        }
    }
}
