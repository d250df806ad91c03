//! The pictures that the questions are about, as columns with bit 0 at the top.

use crate::{formats::font::Font, sign::SMALL_DIGITS};

/// Each is the same when mirrored along its shaft, and has a dark border to part it from the next.
pub const ARROW_UP: [u8; 8] = [0x00, 0x08, 0x0C, 0x7E, 0x7E, 0x0C, 0x08, 0x00];
pub const ARROW_RIGHT: [u8; 8] = [0x00, 0x18, 0x18, 0x18, 0x7E, 0x3C, 0x18, 0x00];

/// A module's number, below 100. Odd ones are high and even ones low, or `10 11 12` would run together.
pub fn number(number: u8) -> [u8; 8] {
    let mut module = [0; 8];
    let top = if number % 2 == 1 { 0 } else { 3 };
    let digits: &[_] =
        &if number < 10 { vec![(2, number)] } else { vec![(0, number / 10), (4, number % 10)] };
    for &(left, digit) in digits {
        let columns = SMALL_DIGITS[usize::from(digit)].map(|dots| dots << top);
        module[left..left + 3].copy_from_slice(&columns);
    }
    module
}

/// A text that fits this many modules, and its picture. Its brackets stand at the two ends, so one
/// is lost if the count is too high. If it is too low, the modules left over repeat the picture.
pub fn greeting(modules: u8) -> (&'static str, Vec<u8>) {
    let text = match modules {
        1 => "F",
        2 | 3 => "[Hi]",
        _ => "[Hello]",
    };
    let font = Font::builtin("normal").unwrap_or_default();
    let letters = text.trim_matches(['[', ']']).chars().filter_map(|letter| font.glyph(letter));
    let word: Vec<u8> =
        letters.collect::<Vec<_>>().join(&0).into_iter().map(|column| column as u8).collect();
    let width = 8 * usize::from(modules);
    let mut columns = vec![0; width.saturating_sub(word.len()) / 2];
    columns.extend(word);
    columns.resize(width, 0);
    if modules > 1 {
        columns[..2].copy_from_slice(&[0xFF, 0x81]);
        columns[width - 2..].copy_from_slice(&[0x81, 0xFF]);
    }
    (text, columns)
}
