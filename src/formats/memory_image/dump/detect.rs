//! Tells the rows of a table from prose, and from the prompts and headings around them.

use super::row::{Columns, Row, is_cell};
use super::{Line, unprefixed};

/// A row that shows the text to be a table, and what its rows look like.
pub(super) fn model<'a>(lines: &[Line<'a>]) -> Option<Row<'a>> {
    let rows: Vec<Row> =
        lines.iter().filter(|line| !is_heading(**line)).filter_map(|line| Row::of(*line)).collect();
    let is_all_rows = rows.len() == lines.iter().filter(|line| line.text != "*").count();
    let has_heading = lines.iter().any(|line| is_heading(*line));
    let is_headed =
        |row: &Row| has_heading && row.is_punctuated && row.words().next().is_some_and(is_cell);
    let convincing = rows.iter().find(|row| is_headed(row) || is_convincing(**row, is_all_rows));
    convincing.copied().or_else(|| {
        // Sketches print plain numbers, which only their counting gives away.
        let first = rows[rows.windows(2).position(counts_on)?];
        let is_long = rows.windows(2).filter(|two| counts_on(two)).count() >= 7;
        (first.words().count() >= 4 || first.number(16) == Some(0) && is_long).then_some(first)
    })
}

/// Whether this row alone shows that the text is a dump, even with a damaged cell.
fn is_convincing(row: Row, is_all_rows: bool) -> bool {
    let words: Vec<&str> = row.words().take(8).collect();
    if row.address == "0000000" && !words.is_empty() {
        return true;
    }
    let width = |word: &str| unprefixed(word).len();
    let alike = |size| words.iter().filter(|word| is_cell(word) && width(word) == size).count();
    let sizes = words.iter().map(|word| width(word)).filter(|size| *size > 1);
    let Some(size) = sizes.max_by_key(|size| alike(*size)) else { return false };
    let (cells, digits) = (alike(size), row.address.len());

    let stands_out = row.is_punctuated || digits >= 4 && digits != size;
    let is_formal = row.is_padded() || row.is_marked_hex;
    let is_mostly_cells = cells >= 3 && cells * 2 > words.len() && size % 2 == 0;
    let is_whole = |it: Columns| !it.disagree && (is_all_rows || !it.text.is_empty());
    let is_short_row = || width(words[0]) % 2 == 0 && row.columns().is_ok_and(is_whole);
    if is_formal {
        stands_out && (is_mostly_cells || cells == 8)
            || (stands_out || digits == 8) && is_short_row()
    } else {
        stands_out && is_mostly_cells && cells >= if row.is_punctuated { 4 } else { 8 }
    }
}

/// Whether the second row's address is the first's plus its count of cells.
fn counts_on(rows: &[Row]) -> bool {
    let count = rows[0].words().take_while(|word| is_cell(word) && word.len() <= 4).count() as u64;
    let step = |radix| rows[1].number(radix)?.checked_sub(rows[0].number(radix)?);
    (count.is_power_of_two() || count == 10) && [step(16), step(10)].contains(&Some(count))
}

/// Whether `row` belongs to the same table as `model`, however damaged its cells are.
pub(super) fn is_like(row: Row, model: Row) -> bool {
    let is_number = row.address.contains(|c: char| c.is_ascii_digit());
    if row.words().next().is_none() {
        return is_number;
    }
    let (digits, usual) = (row.address.len(), model.address.len());
    let has_the_shape = digits == usual && is_number && (model.is_padded() || model.is_punctuated);
    let may_be_address = digits >= usual || row.is_punctuated || !model.is_padded();
    row.is_punctuated == model.is_punctuated
        && (has_the_shape || may_be_address && row.words().take(2).all(is_cell))
}

/// Whether a line numbers the columns, as in `Offset(h) 00 01 02 …`.
pub(super) fn is_heading(line: Line) -> bool {
    let is_label = |word: &&str| !word.contains(|c: char| c.is_ascii_digit());
    let mut numbers = line.words().skip_while(is_label).filter(|word| *word != "|");
    let digits = |word| unprefixed(word).trim_start_matches(['+', 'x', '_']);
    let first = numbers.clone().next().unwrap_or_default();
    let is_column = |column, word| u8::from_str_radix(digits(word), 16) == Ok(column);
    digits(first).len() <= 2 && (0..8).all(|at| numbers.next().is_some_and(|it| is_column(at, it)))
}

/// Whether a line that is not a row has cells all the same, and so cannot be passed over.
pub(super) fn has_cells(line: Line) -> bool {
    let is_data = |word: &&str| is_cell(word) && unprefixed(word).len().is_multiple_of(2);
    let mut words = line.words();
    let first = words.next().unwrap_or_default();
    let after: Vec<&str> = words.take(4).collect();
    let cells = after.iter().copied().filter(is_data).count();
    // What is left of a damaged address is still nearly all digits.
    let digits = first.chars().filter(char::is_ascii_digit).count();
    let was_address = digits > 0 && digits + 2 >= first.len() && after.first().is_some_and(is_data);
    !line.text.starts_with(['#', ';', '/', '$']) && (cells >= 3 || was_address)
}
