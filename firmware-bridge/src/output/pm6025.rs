//! The PM6025 LCD: three PCF8576 (NXP's datasheet) that act as one RAM of 60 bytes.

use super::Panel;
use crate::{Board, i2c};
use led_sign_protocol::link::Fault;
use led_sign_protocol::show::PM6025_TEXT;

const ON_WITH_FOUR_BACKPLANES: u8 = 0xC8;
const FIRST_CHIP: u8 = 0xE0;
const FIRST_NIBBLE: u8 = 0x00;

/// Puts the strip into the copy of the LCD's RAM, and sends all of that.
#[inline(never)]
pub fn show(
    board: &mut impl Board,
    address: u8,
    mut strip: &[u8],
    panel: &mut Panel,
) -> Result<(), Fault> {
    // A cell is stored low byte first, so reversing the strip gives the order that the glass has.
    for slot in &mut panel[usize::from(PM6025_TEXT)..] {
        if let Some(&byte) = strip.split_off_last() {
            *slot = byte;
        }
    }
    i2c::open_with(board, address, ON_WITH_FOUR_BACKPLANES)?;
    i2c::write(board, FIRST_CHIP)?;
    i2c::write(board, FIRST_NIBBLE)?;
    for &byte in &*panel {
        i2c::write(board, byte)?;
    }
    i2c::stop(board)
}
