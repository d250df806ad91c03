//! Text art: a line of labels, and under it the glyphs side by side in `#` and `.`.

use super::draft::{Draft, Glyph};
use super::label;
use crate::formats::font::{Font, sheet};
use crate::{Error, Result, formats::text};

/// A line's number and its text.
type Line<'a> = (usize, &'a str);

pub(super) fn write(font: &Font) -> String {
    format!("height {}\ngap {}\n\n{}", font.height, font.gap, sheet(font, None))
}

pub(super) fn read(source: &str) -> Result<Draft> {
    // Word processors make one character of three dots.
    let source = source.replace('…', "...");
    let numbered = (1..).zip(source.lines().map(str::trim));
    let lines: Vec<Line> = numbered.filter(|(_, line)| !line.starts_with("//")).collect();
    let mut rest = lines.as_slice();
    let mut draft = Draft::default();
    while let Some(&(number, line)) = rest.split_off_first() {
        let at_line = |error: Error| error.at(format_args!("line {number}"));
        let is_separator = |c: char| c.is_whitespace() || c == '=' || c == ':';
        let (key, value) = line.split_once(is_separator).unwrap_or((line, ""));
        if line.is_empty() || draft.set(key, value.trim_matches(is_separator)).map_err(at_line)? {
            continue;
        }
        let labels = line.split_whitespace().map(label::parse).collect::<Result<Vec<char>>>();
        let labels = labels.map_err(at_line)?;
        // With no stated height, the first drawing sets it.
        let first_height = || 0..rest.iter().take_while(|(_, line)| is_row(line)).count().max(1);
        let height = draft.rows.get_or_insert_with(first_height).len();
        let mut glyphs = vec![Glyph::default(); labels.len()];
        for row in 0..height {
            let next = std::iter::from_fn(|| rest.split_off_first()).find(|(_, l)| !l.is_empty());
            let &(number, line) = next.ok_or_else(|| {
                at_line(Error::input(format!("these glyphs have {row} rows of {height}")))
                    .next("draw every row, the dark ones too")
            })?;
            draw_row(&mut glyphs, row, line).map_err(|e| e.at(format_args!("line {number}")))?;
        }
        for (character, glyph) in labels.into_iter().zip(glyphs) {
            draft.add_once(character, glyph).map_err(at_line)?;
        }
    }
    Ok(draft)
}

fn is_row(line: &str) -> bool {
    !line.is_empty() && line.chars().all(|c| c.is_whitespace() || label::dot(c).is_some())
}

fn draw_row(glyphs: &mut [Glyph], row: usize, line: &str) -> Result<()> {
    let advice = "draw each glyph as a full rectangle of `#` and `.`, with spaces between glyphs";
    let fail = |cause: String| Error::input(cause).next(advice);
    let pieces: Vec<&str> = line.split_whitespace().collect();
    if pieces.len() != glyphs.len() {
        let (found, labels) = (pieces.len(), glyphs.len());
        return Err(fail(format!("the number of glyphs is {found}, and of their labels {labels}")));
    }
    for (glyph, piece) in glyphs.iter_mut().zip(pieces) {
        let quoted = || text::excerpt(piece);
        if row > 0 && piece.chars().count() != glyph.columns.len() {
            return Err(fail(format!("`{}` is not as wide as the rows above it", quoted())));
        }
        for (column, mark) in piece.chars().enumerate() {
            let unknown = || fail(format!("`{}` is not a row of dots", quoted()));
            glyph.draw(column, row, label::dot(mark).ok_or_else(unknown)?)?;
        }
    }
    Ok(())
}
