//! The PM6025 LCD: three PCF8576 (NXP's datasheet) that act as one RAM of 60 bytes.

use super::Panel;
use crate::tables::{self, table};
use crate::{Board, i2c};
use led_sign_protocol::link::Fault;
use led_sign_protocol::show::{PM6025_DIGITS, PM6025_SYMBOLS, PM6025_TEXT, glass};

const ON_WITH_FOUR_BACKPLANES: u8 = 0xC8;
const FIRST_CHIP: u8 = 0xE0;
const FIRST_NIBBLE: u8 = 0x00;

/// Puts the parts of the glass that the show sets into the copy of the LCD's RAM.
#[inline(never)]
pub fn fill(board: &mut impl Board, parts: u8, cells: &[u8], symbols: &[u8; 2], panel: &mut Panel) {
    for index in 0..2 * PM6025_DIGITS as u8 {
        let row = if index < PM6025_DIGITS as u8 { glass::ROW_1 } else { glass::ROW_2 };
        if parts & row != 0
            && let Some(&[digit, mark]) = cells.as_chunks().0.get(usize::from(index))
        {
            let nibble = tables::get(board, table!(glass_digits), index);
            set_bits(panel, nibble, 0xF, digit >> 4);
            set_bits(panel, nibble + 1, 0xF, digit);
            let nibble = tables::get(board, table!(glass_marks), index);
            set_bits(panel, nibble, if row == glass::ROW_1 { 0b1100 } else { 0b0011 }, mark);
        }
    }
    if parts & glass::SYMBOLS != 0 {
        let (first, masks) = PM6025_SYMBOLS;
        let [low, high] = [usize::from(first), usize::from(first) + 1];
        panel[low] = panel[low] & !masks[0] | symbols[0];
        panel[high] = panel[high] & !masks[1] | symbols[1];
    }
}

#[inline(never)]
fn set_bits(panel: &mut Panel, nibble: u8, mut mask: u8, mut bits: u8) {
    if nibble & 1 == 0 {
        (mask, bits) = (mask << 4, bits << 4);
    }
    if let Some(byte) = panel.get_mut(usize::from(nibble / 2)) {
        *byte = *byte & !mask | bits & mask;
    }
}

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
