//! Plays the frames of a picture onto the canvas.

use super::memory::Show;
use crate::Board;
use crate::math::product;
use led_sign_protocol::show::{MAX_WIDTH, animation};

/// Makes the canvas the frame at the show's cursor, and returns its milliseconds: 0 after the last.
#[inline(never)]
pub fn next_frame(board: &mut impl Board, show: &mut Show) -> u16 {
    let time = show.next(board);
    let (mut index, mut to_copy) = (0, 0_u8);
    // A damaged frame may have no end.
    while time != 0 && index <= MAX_WIDTH {
        let byte = show.next(board);
        if to_copy != 0 {
            show.ram.set(show.header.canvas.get().wrapping_add(index), byte);
            (index, to_copy) = (index + 1, to_copy - 1);
        } else if byte > animation::COPY {
            to_copy = byte - animation::COPY;
        } else if byte == animation::END {
            break;
        } else {
            index += u16::from(byte);
        }
    }
    product(time, animation::UNIT_MS)
}
