//! Intervals on a millisecond count that wraps.

use crate::Board;

state! {
    /// A moment. It can tell how long ago it was for 65 s.
    #[derive(Clone, Copy)]
    pub struct Timer(u16);
}

impl Timer {
    #[inline(never)]
    pub fn restart(&mut self, board: &mut impl Board) {
        self.0 = board.millis();
    }

    #[inline(never)]
    pub fn elapsed(self, board: &mut impl Board) -> u16 {
        board.millis().wrapping_sub(self.0)
    }

    pub fn remaining(self, now: u16, period: u16) -> u16 {
        period.saturating_sub(now.wrapping_sub(self.0))
    }

    /// True once `period` has passed; the next period then counts from now.
    #[inline(never)]
    pub fn expired(&mut self, board: &mut impl Board, period: u16) -> bool {
        let now = board.millis();
        if now.wrapping_sub(self.0) < period {
            return false;
        }
        self.0 = now;
        true
    }

    /// True once for each `period` that has passed, so that no time is lost.
    #[inline(never)]
    pub fn tick(&mut self, board: &mut impl Board, period: u16) -> bool {
        if board.millis().wrapping_sub(self.0) < period {
            return false;
        }
        self.0 = self.0.wrapping_add(period);
        true
    }
}
