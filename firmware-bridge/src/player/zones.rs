//! The still lines that stay in their zones while another line plays.
//!
//! Their fields are drawn again a few columns at a time, so that the line that moves is never late.
//! There is room for one canvas only, so that line's changes places with a spare in the player's RAM.

use super::canvas::{Canvas, Drawn};
use super::{Context, memory::Show, playlist::Playlist, schedule};
use crate::{Board, images::HAS_ZONES};
use led_sign_protocol::bytes::Bytes;
use led_sign_protocol::show::{MAX_ZONES, Resting, ram};

const COLUMNS_AT_ONCE: u8 = 6;
const _: () = assert!(size_of::<Canvas>() <= ram::SPARE_CANVAS as usize);

state! {
    pub struct Zones {
        /// The zone to look at, counting down; 0 between two rounds.
        turn: u8,
        is_drawing: bool,
        /// Changes when any field may have.
        stamp: u8,
        /// In place of the one in RAM, which is the playing line's.
        variable_cursor: u16,
    }
}

/// The line that rests in a zone.
#[inline(never)]
fn resting(show: &mut Show, zone: u8) -> Option<&mut Resting> {
    let index =
        Some(zone.wrapping_sub(1)).filter(|&index| HAS_ZONES && index < show.extension.zones)?;
    let offset = index.wrapping_mul(Resting::SIZE as u8);
    let address = show.extension.resting.get().wrapping_add(offset.into());
    Resting::mut_prefix(show.ram.slice(address, Resting::SIZE as u16))
}

impl Zones {
    #[inline(always)]
    pub fn is_busy(&self) -> bool {
        HAS_ZONES && self.turn != 0
    }

    /// Drops what is being drawn, and starts a round.
    #[inline(never)]
    pub fn refresh(&mut self, show: &Show) {
        (self.turn, self.is_drawing) = (show.extension.zones.min(MAX_ZONES), false);
    }

    /// Lets the playlist's line stay, and says whether it is in a zone where it can.
    #[inline(never)]
    pub fn keep(show: &mut Show, playlist: &Playlist) -> bool {
        let Some(resting) = resting(show, playlist.style.extras.area.zone) else { return false };
        let text = playlist.text();
        resting.start = text.start.into();
        resting.end = if playlist.line.changing { text.end } else { 0 }.into();
        resting.style = playlist.style;
        true
    }

    /// Forgets the line in a zone, or those in all of them for 0.
    #[inline(never)]
    pub fn vacate(&mut self, show: &mut Show, zone: u8) {
        for other in 1..show.extension.zones.min(MAX_ZONES) + 1 {
            if (zone == 0 || zone == other)
                && let Some(resting) = resting(show, other)
            {
                resting.start = 0.into();
                self.is_drawing &= self.turn != other;
            }
        }
    }

    /// Does a small piece of keeping the lines up to date.
    #[inline(never)]
    pub fn poll(&mut self, board: &mut impl Board, context: &mut Context, canvas: &mut Canvas) {
        let stamp = context.local.time.second.wrapping_add(context.clock.uptime as u8);
        if self.turn == 0 && core::mem::replace(&mut self.stamp, stamp) != stamp {
            self.refresh(&context.show);
        }
        if self.turn == 0 {
            return;
        }
        self.change_places(&mut context.show, canvas);
        if self.is_drawing {
            self.draw(board, context, canvas);
        } else {
            self.begin(board, context, canvas);
        }
        self.change_places(&mut context.show, canvas);
        if !self.is_drawing {
            self.turn = self.turn.wrapping_sub(1);
        }
    }

    #[inline(never)]
    fn change_places(&mut self, show: &mut Show, canvas: &mut Canvas) {
        let cursor = core::mem::replace(&mut self.variable_cursor, show.ram.variable_cursor());
        show.ram.set_variable_cursor(cursor);
        let spare = show.extension.resting.get().wrapping_sub(ram::SPARE_CANVAS);
        for (spare, byte) in
            show.ram.slice(spare, ram::SPARE_CANVAS).iter_mut().zip(canvas.as_mut_bytes())
        {
            core::mem::swap(spare, byte);
        }
    }

    #[inline(never)]
    fn begin(&mut self, board: &mut impl Board, context: &mut Context, canvas: &mut Canvas) {
        let Some(&mut line) = resting(&mut context.show, self.turn).filter(|line| line.start != 0)
        else {
            return;
        };
        canvas.begin(&context.show, &line.style.extras);
        if !schedule::is_on(board, context, &line.style) {
            return self.evict(&mut context.show, canvas);
        }
        let show = &mut context.show;
        // No effect needs its letters, so their marks go nowhere.
        (canvas.address, canvas.marks) = (show.extension.resting_canvas.get(), ram::SIZE);
        (self.is_drawing, canvas.text.font) = (line.end != 0, 0);
        canvas.read(board, show, line.style.style.font.get(), line.start.get()..line.end.get());
    }

    fn draw(&mut self, board: &mut impl Board, context: &mut Context, canvas: &mut Canvas) {
        for _ in 0..COLUMNS_AT_ONCE {
            match canvas.draw(board, context) {
                Drawn::Part => continue,
                Drawn::All => canvas.show(&mut context.show),
                // Its fields may get shorter again.
                Drawn::TooWide => canvas.view.darken(&mut context.show),
            }
            self.is_drawing = false;
            return;
        }
    }

    #[inline(never)]
    fn evict(&mut self, show: &mut Show, canvas: &mut Canvas) {
        self.vacate(show, self.turn);
        canvas.view.darken(show);
    }
}
