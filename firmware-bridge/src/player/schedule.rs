//! Whether the calendar and the clock let a line be shown.

use super::{Context, memory::Show};
use crate::{Board, calendar};
use led_sign_protocol::show::{DateRange, LineStyle};

#[inline(never)]
pub fn is_on(board: &mut impl Board, context: &mut Context, line: &LineStyle) -> bool {
    let (Context { show, local, .. }, style) = (context, &line.style);
    show.cursor = line.extras.dates.get();
    if !local.is_known() {
        return style.days_off == 0 && style.from == style.to && show.cursor == 0;
    }
    let Some(age) = style.period_age(local.now.minute) else { return false };
    let day = local.now.day.wrapping_sub(age);
    style.days_off >> (calendar::weekday(day) & 7) & 1 == 0
        && (show.cursor == 0 || is_listed(board, show, day))
}

/// Whether a day is in one of the ranges at the show's cursor.
#[inline(never)]
fn is_listed(board: &mut impl Board, show: &mut Show, day: u16) -> bool {
    // What lies past the end of the show reads as 0, so the list ends.
    while let kind @ 1.. = show.next(board) {
        let day = if kind == DateRange::YEARLY { calendar::date_of(day).in_year() } else { day };
        let first = show.next_word(board);
        // Counted round the end of the numbers, for a range that crosses the new year.
        if day.wrapping_sub(first) <= show.next_word(board).wrapping_sub(first) {
            return true;
        }
    }
    false
}
