//! Draws a font's glyphs as text, side by side under their labels.

use super::{Font, dots, file::spell_label};

const LINE_WIDTH: usize = 78;
const SPACING: &str = "  ";

/// Every glyph of a font that [`Font::fit`] accepts, or those of `sample` that it has.
pub fn sheet(font: &Font, sample: Option<&str>) -> String {
    let characters = sample.map_or_else(|| font.glyphs.keys().collect(), String::from);
    side_by_side(characters.chars().filter_map(|character| picture(font, character)).collect())
}

/// Pictures of equally many lines, in rows that fit a terminal.
pub fn side_by_side(pictures: Vec<Vec<String>>) -> String {
    let mut blocks: Vec<Vec<String>> = Vec::new();
    let mut used = LINE_WIDTH;
    for picture in pictures {
        let width = picture.iter().map(|line| line.chars().count()).max().unwrap_or(0);
        if used + width > LINE_WIDTH {
            blocks.push(vec![String::new(); picture.len()]);
            used = 0;
        }
        used += width + SPACING.len();
        for (line, piece) in blocks.last_mut().into_iter().flatten().zip(picture) {
            line.push_str(&format!("{piece:width$}{SPACING}"));
        }
    }
    let join = |block: &Vec<String>| block.iter().flat_map(|l| [l.trim_end(), "\n"]).collect();
    blocks.iter().map(join).collect::<Vec<String>>().join("\n")
}

/// A glyph's label and its rows.
fn picture(font: &Font, character: char) -> Option<Vec<String>> {
    let columns = font.glyph(character)?;
    let draw = |row| dots(columns, row).map(|lit| if lit { '#' } else { '.' }).collect();
    Some([spell_label(character)].into_iter().chain((0..font.height).map(draw)).collect())
}
