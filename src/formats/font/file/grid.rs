//! A spreadsheet saved as CSV: labels in the first column, and a cell for each dot beside them.

use super::draft::{Draft, Glyph};
use super::label;
use crate::formats::font::{Font, dots};
use crate::{Error, Result, formats::text};

/// Every cell costs memory, so a grid has limits below those of other font files.
const MAX_ROWS: usize = 200_000;
const MAX_BYTES: usize = 4 << 20;

/// One row of the sheet.
struct Row {
    number: usize,
    label: String,
    /// The other cells, up to the last that holds anything.
    cells: Vec<String>,
}

impl Row {
    fn blame(&self, error: Error) -> Error {
        error.at(format_args!("row {}", self.number))
    }
}

pub(super) fn write(font: &Font) -> String {
    // Excel reads UTF-8 only after a byte-order mark.
    let mut file = format!("\u{feff}height,{}\r\ngap,{}\r\n", font.height, font.gap);
    for (&character, columns) in &font.glyphs {
        // A spreadsheet would take `=`, `+`, `-` or `@` for the start of a formula.
        let is_safe = character.is_alphanumeric() || character == ' ';
        file += &if is_safe { label::spell(character) } else { label::spell_code(character) };
        for row in 0..font.height {
            file.extend(dots(columns, row).map(|lit| if lit { ",1" } else { ",0" }));
            file += "\r\n";
        }
    }
    file
}

/// What separates the cells, if this is a grid and not text art.
pub(super) fn separator(source: &str) -> Option<u8> {
    if let Some(separator) = stated_separator(source) {
        return Some(separator);
    }
    let lines: Vec<&str> =
        source.lines().map(str::trim_end).filter(|line| !line.is_empty()).take(1000).collect();
    let art =
        lines.iter().filter(|line| ["#.", ".#", "##"].iter().any(|a| line.contains(a))).count();
    let counts = [b',', b';', b'\t', b'|'].map(|separator| {
        (lines.iter().filter(|l| l.as_bytes().contains(&separator)).count(), separator)
    });
    let (count, separator) = counts.into_iter().max()?;
    (count * 2 > lines.len() && art * 4 < count).then_some(separator)
}

/// The separator that a first line such as `sep=;` names.
fn stated_separator(source: &str) -> Option<u8> {
    let (key, value) = source.trim_start_matches('"').as_bytes().split_at_checked(4)?;
    value.first().copied().filter(|byte| key.eq_ignore_ascii_case(b"sep=") && byte.is_ascii())
}

pub(super) fn read(source: &str, separator: u8) -> Result<Draft> {
    let rows = rows(source, separator)?;
    let start = rows.iter().position(|row| label::parse(&row.label).is_ok()).unwrap_or(rows.len());
    let (heading, body) = rows.split_at(start);
    let mut draft = Draft::default();
    for row in heading {
        read_heading(row, &mut draft).map_err(|error| row.blame(error))?;
    }
    // A label stands on a glyph's first row, or on each of its rows.
    let drawings = body.chunk_by(|above, row| row.label.is_empty() || row.label == above.label);
    let labels_stand_alone = drawings.clone().all(|rows| rows[0].cells.is_empty());
    let mut height = 0;
    for rows in drawings {
        let blame = |error| rows[0].blame(error);
        let character = label::parse(&rows[0].label).map_err(blame)?;
        let (glyph, used) = draw(&rows[usize::from(labels_stand_alone)..])?;
        let name = label::spell(character);
        if glyph.columns.is_empty() && character != ' ' {
            return Err(blame(Error::input(format!("`{name}` has no dots")))
                .next("keep the first column for labels, and draw from the second on"));
        }
        if let Some(stated) = draft.rows.as_ref().map(|rows| rows.end).filter(|&end| used > end) {
            return Err(blame(Error::input(format!("`{name}` has {used} rows, not {stated}")))
                .next("correct the height, or label the glyph that follows"));
        }
        height = height.max(used);
        draft.add_once(character, glyph).map_err(blame)?;
    }
    draft.rows.get_or_insert(0..height);
    Ok(draft)
}

fn rows(source: &str, separator: u8) -> Result<Vec<Row>> {
    // A spreadsheet may save a million empty rows after the last.
    let source = source.trim_end_matches([char::from(separator), '\n']);
    if source.len() > MAX_BYTES || source.lines().count() > MAX_ROWS {
        let cause = format!("the grid is over the limit of {MAX_ROWS} rows or {MAX_BYTES} bytes");
        return Err(Error::input(cause).next("check that it is the right file"));
    }
    // The reader skips an empty line, which here may be a row of dark dots.
    let lines = source.lines().skip(stated_separator(source).is_some().into());
    let filled: String =
        lines.flat_map(|l| [if l.is_empty() { "\"\"" } else { l }, "\n"]).collect();
    let mut format = csv::ReaderBuilder::new();
    format.delimiter(separator).has_headers(false).flexible(true);
    let records: Vec<csv::StringRecord> = (format.from_reader(filled.as_bytes()).records())
        .collect::<Result<_, _>>()
        .map_err(|error| Error::input(error.to_string()).next("save the sheet again as CSV"))?;
    // The table need not start in the sheet's first column.
    let first_used = |record: &csv::StringRecord| record.iter().position(|c| !c.trim().is_empty());
    let margin = records.iter().filter_map(first_used).min().unwrap_or(0);
    let is_padded = records.iter().all(|record| record.get(margin) != Some(""));
    let row = |(number, record): (usize, &csv::StringRecord)| {
        let label = match record.get(margin).unwrap_or_default() {
            " " if !is_padded => "space",
            label => label.trim(),
        };
        let mut cells: Vec<String> =
            record.iter().skip(margin + 1).map(|c| c.trim().into()).collect();
        while cells.pop_if(|cell| cell.is_empty()).is_some() {}
        Row { number, label: label.to_owned(), cells }
    };
    Ok((1..).zip(&records).map(row).collect())
}

/// Above the first glyph stand settings, and titles that mean nothing here.
fn read_heading(row: &Row, draft: &mut Draft) -> Result<()> {
    let is_setting = draft.set(&row.label, row.cells.first().map_or("", String::as_str))?;
    let is_drawing = !row.cells.is_empty() && row.cells.iter().all(|cell| dot(cell).is_some());
    if is_drawing && !is_setting {
        if !row.label.is_empty() {
            label::parse(&row.label)?;
        }
        return Err(Error::input("these dots have no label")
            .next("put each glyph's character in the first column, beside its top row"));
    }
    Ok(())
}

/// A glyph, and the number of rows down to the last that holds anything.
fn draw(rows: &[Row]) -> Result<(Glyph, usize)> {
    // Where dark dots are spelled out, an empty row is only spacing.
    let spells_dark =
        rows.iter().flat_map(|r| &r.cells).any(|c| !c.is_empty() && dot(c) == Some(false));
    let mut glyph = Glyph::default();
    let mut height = 0;
    for (y, row) in rows.iter().filter(|row| !(spells_dark && row.cells.is_empty())).enumerate() {
        for (x, cell) in row.cells.iter().enumerate() {
            let lit = dot(cell).ok_or_else(|| {
                Error::input(format!("`{}` is not a dot", text::excerpt(cell)))
                    .next("use 1 for a lit dot, and 0 or nothing for a dark one")
            });
            lit.and_then(|lit| glyph.draw(x, y, lit)).map_err(|error| row.blame(error))?;
            height = y + 1;
        }
    }
    Ok((glyph, height))
}

fn dot(cell: &str) -> Option<bool> {
    // A cell may be formatted with decimals or an exponent, or as a check box.
    match cell.replace(',', ".").parse::<f32>() {
        _ if cell.is_empty() => Some(false),
        Ok(0.0) => Some(false),
        Ok(1.0) => Some(true),
        _ => cell.parse().ok().and_then(label::dot).or_else(|| cell.to_lowercase().parse().ok()),
    }
}
