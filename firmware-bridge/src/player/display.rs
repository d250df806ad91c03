//! Hands the strip to the output stage, at the brightness that all its causes add up to.

use super::{Player, memory::Show, painter::FADE};
use crate::Board;
use crate::math::product;
use crate::output::lcd;
use crate::tables::{self, table};
use led_sign_protocol::show::Style;

impl Player {
    /// The brightness that was asked for, or else the line's share of what the light allows.
    #[inline(never)]
    pub(super) fn percent(&self) -> u8 {
        let own = || share(self.animator.look.brightness, self.dimmer.percent, 100);
        self.brightness.checked_sub(1).unwrap_or_else(own).min(100)
    }

    /// The level from 1 to 5 that the brightness reaches up to.
    #[inline(never)]
    pub(super) fn brightness_level(&self, board: &mut impl Board) -> u8 {
        let (percent, mut level) = (self.percent(), 1);
        while level < Style::LEVELS && tables::get(board, table!(brightness) - 1, level) < percent {
            level += 1;
        }
        level
    }

    /// True if the display needed it.
    #[inline(never)]
    pub(super) fn set_up_display(&mut self, board: &mut impl Board) -> bool {
        let show = &mut self.context.show;
        let needed = self.output.prepare(board, &show.header);
        if needed {
            show.cursor = show.header.characters.get();
            define_characters(board, show, false);
        }
        needed
    }

    #[inline(never)]
    pub(super) fn send_frame(&mut self, board: &mut impl Board) {
        let brightness = share(self.percent(), FADE.wrapping_sub(self.animator.look.dimming), FADE);
        let Show { header, extension, ram, .. } = &mut self.context.show;
        self.output.show(board, header, extension, ram, &self.animator.look, brightness);
    }
}

/// So many parts in `whole` of a brightness. It is rounded up, so that what is lit stays lit.
#[inline(never)]
fn share(percent: u8, parts: u8, whole: u8) -> u8 {
    product(percent, parts)
        .wrapping_add(whole.wrapping_sub(1).into())
        .checked_div(whole.into())
        .unwrap_or(0) as u8
}

/// Gives the display, or the status LCD, the characters at the show's cursor, unless that is 0.
#[inline(never)]
pub fn define_characters(board: &mut impl Board, show: &mut Show, is_status: bool) {
    if show.cursor == 0 {
        return;
    }
    for place in 0..show.next(board).min(64) {
        let row = show.next(board);
        let wiring = if is_status { &show.extension.status_lcd } else { show.header.wiring.lcd() };
        // A failure shows again when the frame is sent, and all this is then repeated.
        let _ = lcd::write(board, wiring, lcd::CHARACTER_RAM | place, row);
    }
}
