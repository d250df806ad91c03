//! Changes the text of a draft, with the letters on the digits as on a telephone.

use super::{super::memory::Show, Desk, HELD};
use crate::{Board, math::product};
use core::mem::offset_of;
use led_sign_protocol::show::{Draft, MENU_COLUMNS, Menus};

const LAST_LINE: u8 = Draft::LINES as u8 - 1;
const LAST_COLUMN: u8 = MENU_COLUMNS as u8 - 1;
const DELETE: u8 = b'*' | HELD;
const INSERT: u8 = b'#' | HELD;

/// Acts on a key that follows the key `before`.
#[inline(never)]
pub fn edit(board: &mut impl Board, show: &mut Show, key: u8, before: u8) {
    let Desk { draft, own, .. } = show.ram.desk();
    // A letter is settled by any other digit, as well as by `#`.
    let moves_on = key == b'#' || key.is_ascii_digit() && before.is_ascii_digit() && key != before;
    if moves_on && own.column < LAST_COLUMN {
        own.column += 1;
    }
    match key {
        b'A' => (own.line, own.column) = (own.line.checked_sub(1).unwrap_or(LAST_LINE), 0),
        b'B' => (own.line, own.column) = (if own.line < LAST_LINE { own.line + 1 } else { 0 }, 0),
        b'*' => own.column = own.column.saturating_sub(1),
        DELETE | INSERT => {
            let Some(rest) = draft
                .text
                .get_mut(usize::from(own.line))
                .and_then(|text| text.get_mut(usize::from(own.column)..))
            else {
                return;
            };
            let (slots, carry) = (rest.iter_mut(), |new, slot| core::mem::replace(slot, new));
            if key == INSERT {
                slots.fold(Draft::SPACE, carry)
            } else {
                slots.rfold(Draft::SPACE, carry)
            };
            own.changed = 1;
        }
        b'0'..=b'9' => {
            own.entry = if key == before { own.entry.wrapping_add(1) } else { 0 };
            put_letter(board, show, key - b'0');
        }
        // Holding any other key changes nothing, not even which was last.
        _ => own.key = key & !HELD,
    }
}

#[inline(never)]
fn put_letter(board: &mut impl Board, show: &mut Show, digit: u8) {
    let letters = offset_of!(Menus, letters) + usize::from(product(digit, Menus::LETTERS as u8));
    let place = usize::from(show.ram.desk().own.entry);
    let mut code = show.word_in_menus(board, letters + place) as u8;
    if code == 0 {
        (show.ram.desk().own.entry, code) = (0, show.word_in_menus(board, letters) as u8);
    }
    let Desk { draft, own, .. } = show.ram.desk();
    if let Some(text) = draft.text.get_mut(usize::from(own.line)) {
        (text[usize::from(own.column) % MENU_COLUMNS], own.changed) = (code, 1);
    }
}
