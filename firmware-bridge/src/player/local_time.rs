//! The time that the sign shows: the clock's, moved into the show's time zone.

use super::memory::Show;
use crate::calendar::{Moment, date_of};
use crate::math::{product, remainder};
use crate::{Board, clock::Clock};
use led_sign_protocol::report::Time;
use led_sign_protocol::show::{Change, Date};

state! {
    pub struct LocalTime {
        #[cfg_attr(feature = "serde", serde(with = "crate::raw_bytes"))]
        pub time: Time,
        pub now: Moment,
        /// The clock's own, as last seen.
        source: Moment,
        pub zone: Zone,
    }
}

plain_state! {
    /// A place in the list of clock changes.
    pub struct Zone {
        /// The offset of the change that comes next, or 0 if there is no list.
        next: u16,
        /// The quarters of an hour by which local time is ahead until then.
        pub offset: i8,
    }
}

impl Zone {
    /// Goes past each change up to `moment`, which is in UTC or in local time.
    #[inline(never)]
    pub fn advance(
        &mut self,
        board: &mut impl Board,
        show: &mut Show,
        moment: Moment,
        is_local: bool,
    ) {
        show.cursor = self.next;
        while self.next != 0 {
            let day = show.next_word(board);
            let minute = product(show.next(board), Change::UNIT_MINUTES);
            let change = Moment { day, minute }.shifted(if is_local { self.offset } else { 0 });
            if day == 0 || moment.is_before(change) {
                break;
            }
            (self.offset, self.next) = (show.next(board) as i8, show.cursor);
        }
    }
}

impl LocalTime {
    #[inline(always)]
    pub fn is_known(&self) -> bool {
        self.time.month != 0
    }

    /// Has the next update start from the top of the list.
    #[inline(always)]
    pub fn forget(&mut self) {
        self.source.day = u16::MAX;
    }

    /// Follows the clock. `changes` is the offset of the show's list, or 0.
    #[inline(never)]
    pub fn update(&mut self, board: &mut impl Board, show: &mut Show, clock: &Clock, changes: u16) {
        self.time = clock.time;
        if !self.is_known() {
            return;
        }
        let source = Moment::of(&self.time);
        if changes == 0 || source.is_before(self.source) {
            self.zone = Zone { next: changes, offset: clock.offset };
        }
        if core::mem::replace(&mut self.source, source) != source {
            self.zone.advance(board, show, source, false);
        }
        self.now = self.source.shifted(self.zone.offset);
        self.follow_now();
    }

    /// Makes `time` the clock's own for the local time that it holds, until the next update.
    pub fn convert_back(&mut self, board: &mut impl Board, show: &mut Show) {
        self.now = Moment::of(&self.time);
        self.zone = Zone { next: show.extension.changes.get(), offset: 0 };
        self.zone.advance(board, show, self.now, true);
        self.now = self.now.shifted(self.zone.offset.wrapping_neg());
        self.follow_now();
        self.forget();
    }

    #[inline(never)]
    fn follow_now(&mut self) {
        let time = &mut self.time;
        (time.hour, time.minute) =
            ((self.now.minute / 60) as u8, remainder(self.now.minute, 60) as u8);
        Date { day: time.day, month: time.month, year: time.year } = date_of(self.now.day);
    }
}
