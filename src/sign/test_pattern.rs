//! The two patterns of `led-sign test`: one that reveals the wiring, and one with everything lit.

use super::panel::{self, PanelRam};
use super::{Cells, Sign, compile::typeface::Typeface, live};
use crate::{Bridge, Result, profile::Panel};
use led_sign_protocol::show::{LCD_BLANK, Style};
use std::time::Duration;

/// The digits in 3 × 5 dots, as columns with bit 0 at the top.
pub const SMALL_DIGITS: [[u8; 3]; 10] = [
    [0x1F, 0x11, 0x1F],
    [0x12, 0x1F, 0x10],
    [0x1D, 0x15, 0x17],
    [0x15, 0x15, 0x1F],
    [0x07, 0x04, 0x1F],
    [0x17, 0x15, 0x1D],
    [0x1F, 0x15, 0x1D],
    [0x01, 0x01, 0x1F],
    [0x1F, 0x15, 0x1F],
    [0x17, 0x15, 0x1F],
];
/// The HD44780's solid block.
const BLOCK: u8 = 0xFF;

/// One picture of the test.
pub struct TestPattern {
    /// What the user should see.
    pub description: &'static str,
    /// The cells of each row.
    rows: Vec<Vec<u8>>,
    panel: PanelRam,
}

/// The patterns for a sign, in order.
pub fn test_patterns(sign: &Sign) -> Result<[TestPattern; 2]> {
    let rows = 0..sign.row_addresses().len();
    let (mut counting, mut lit) = (PanelRam::default(), PanelRam::default());
    lit.0.fill(0xFF);
    if sign.kind().panel == Some(Panel::Glass) {
        counting.set_digits(1, "1234567890123")?;
        counting.set_digits(2, "2345678901234")?;
    } else {
        counting.set_leds(&[true]);
    }
    let (description, pattern) = match sign.cells {
        Cells::Columns(9..) => (
            "the modules show their numbers in reading order, each under a bar that starts at its top left corner",
            vec![(1..=sign.width() / 8).flat_map(numbered_block).collect()],
        ),
        Cells::Columns(_) => (
            "each block of 8 columns shows its number, 1 at the left, under a bar that starts at its top left corner",
            vec![(1..=sign.width() / 8).flat_map(numbered_block).collect()],
        ),
        _ => (
            "the digits count up from the left, and each row starts with its own number",
            rows.clone().map(|row| digits(sign, row)).collect(),
        ),
    };
    let solid = if sign.cells == Cells::Characters { BLOCK ^ LCD_BLANK } else { 0xFF };
    Ok([
        TestPattern { description, rows: pattern, panel: counting },
        TestPattern {
            description: "everything is lit",
            rows: rows.map(|_| vec![solid; sign.width()]).collect(),
            panel: lit,
        },
    ])
}

fn numbered_block(number: usize) -> [u8; 8] {
    let mut block = [1, 1, 1, 1, 0, 0, 0, 0];
    let digits = number.to_string();
    for (digit, columns) in digits.bytes().zip(block.chunks_mut(4)) {
        columns
            .iter_mut()
            .zip(SMALL_DIGITS[usize::from(digit - b'0')])
            .for_each(|(column, dots)| *column |= dots << 2);
    }
    block
}

fn digits(sign: &Sign, row: usize) -> Vec<u8> {
    let face = Typeface::fixed(sign.cells, &[]);
    let first = if sign.kind().panel == Some(Panel::Glass) { 3 } else { row + 1 };
    ('0'..='9')
        .cycle()
        .skip(first)
        .flat_map(|digit| face.bytes(digit.into()))
        .take(sign.width())
        .collect()
}

impl TestPattern {
    /// Shows the pattern at the lowest brightness. The stored show returns by itself after `time`.
    pub fn show(&self, bridge: &mut Bridge, sign: &Sign, time: Duration) -> Result<()> {
        for (cells, &row) in self.rows.iter().zip(sign.row_addresses()) {
            live::show_cells(bridge, sign, cells, Style::BRIGHTNESS[0], row, Some(time))?;
        }
        if panel::exists(sign) {
            panel::write(bridge, &self.panel)?;
        }
        Ok(())
    }
}
