//! The sign's 88 characters and their place in its fonts.

use super::layout::{DISPLAY_ROWS, END_OF_LINE, END_OF_MESSAGE, FONT_COLUMNS};
use crate::formats::font::{Column, Font, Substitutions};
use crate::{Error, Result, formats::text};

/// All lie in the part of Windows-1252 where a byte is its own code point.
const ORDER: &str =
    "ABCDEFGHIJKLMNOPQRSTUVWXYZ Ñabcdefghijklmnopqrstuvwxyzñ0123456789+-*/=.:;,@#$%&()[]¡ß><'";

/// Whether a line can hold `character`. The codes of `¡` and `ß` are taken as end marks.
pub(super) fn is_showable(character: char) -> bool {
    ORDER.contains(character) && ![END_OF_LINE, END_OF_MESSAGE].map(char::from).contains(&character)
}

/// The bytes of all four fonts.
pub(super) fn encode(fonts: &[Font; 4], substitutions: &mut Substitutions) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    for (font, width) in fonts.iter().zip(FONT_COLUMNS) {
        let font = font.clone().fit(DISPLAY_ROWS)?;
        for character in ORDER.chars() {
            let shown = if is_showable(character) {
                substitutions.resolve(&character.to_string(), &|c| font.has(c))
            } else {
                character.into()
            };
            font.check(shown.chars().take(1).filter(|_| is_showable(character)))?;
            let columns = shown.chars().next().and_then(|c| font.glyph(c)).unwrap_or_default();
            bytes.extend(cell(columns, width).ok_or_else(|| {
                let name = text::printable(&font.name);
                Error::input(format!("`{character}` of the font `{name}` is too wide for the sign"))
                    .next(format!("draw it in at most {width} columns"))
            })?);
        }
    }
    Ok(bytes)
}

/// A glyph in the middle of `width` columns, with bit 6 as the top row, if it fits.
fn cell(columns: &[Column], width: usize) -> Option<Vec<u8>> {
    let ink = match columns.iter().rposition(|&column| column != 0) {
        Some(last) if columns.len() > width => &columns[..=last],
        Some(_) => columns,
        None => &[],
    };
    let mut cell = vec![0; width.checked_sub(ink.len())? / 2];
    cell.extend(ink.iter().map(|&column| (column as u8).reverse_bits() >> 1));
    cell.resize(width, 0);
    Some(cell)
}
