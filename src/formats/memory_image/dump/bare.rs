//! Hex with no addresses: `41 42 43`, `0x41, 0x42`, or the unbroken lines of `xxd -p`.

use super::super::{Form, Found};
use super::{Line, ambiguous, damaged, is_hex, not_a_byte, pair, pairs, unprefixed};
use crate::Result;

/// A line of `xxd -p`.
const FULL_LINE: usize = 60;
/// A SHA-256 sum. Keys and sums are stored as text too, so a lone line up to this is left as text.
const LONGEST_KEY: usize = 64;

pub(super) fn read(lines: &[Line], named_hex: bool) -> Option<Result<Found>> {
    let first = lines.iter().position(|line| is_mostly_hex(*line, lines.len() == 1))?;
    // A short or damaged line may stand at either end, or the address of a form that is not read.
    let is_address = |word: &str| word.strip_prefix(['$', '@']).is_some_and(is_hex);
    let is_data = |line: &Line| {
        let words = words(&[*line]);
        words.iter().any(|word| is_address(word))
            || words.iter().all(|word| is_hex(unprefixed(word))) && !words.is_empty()
            || is_mostly_hex(*line, false)
    };
    let first = first - lines[..first].iter().rev().take_while(|line| is_data(line)).count();
    let last = lines.iter().rposition(|line| is_data(line) || line.text == "*")?.max(first);
    let (data, others) = (&lines[first..=last], lines.len() - (last + 1 - first));
    let all = words(data);
    let count = all.len();
    let sized = |range: std::ops::RangeInclusive<usize>| {
        all.iter()
            .filter(|it| is_hex(unprefixed(it)) && range.contains(&unprefixed(it).len()))
            .count()
    };
    let is_marked = all.iter().any(|word| word.starts_with("0x"));
    let has_letters = all.iter().any(|word| is_hex(word) && word.contains(char::is_alphabetic));
    let has_commas = data[0].text.contains([',', ';']);
    let width = data.iter().map(|line| line.text.len()).max()?;

    let is_bytes = sized(1..=2) * 3 > count * 2
        && (named_hex
            || is_marked && count >= 2
            || has_letters && count >= 4
            || sized(2..=2) * 8 >= count * 7 && count >= if has_commas { 8 } else { 4 });
    let is_unbroken = count <= data.len() + 2
        && (named_hex
            || width == FULL_LINE
            || width > LONGEST_KEY
            || width >= 32 && data.len() > 1);
    if others > data.len() + 1 && count < 32 && width < FULL_LINE {
        return None;
    }
    if is_bytes {
        Some(collect(data, is_marked, has_letters))
    } else if is_unbroken {
        Some(unbroken(data))
    } else {
        let is_words = sized(4..=4).max(sized(8..=8)) >= 8 && count >= 4 * data.len() - 3;
        let cause = "nothing shows which byte of each word comes first";
        (is_words && (has_letters || is_marked)).then(|| Err(ambiguous(cause, data[0].number)))
    }
}

fn words<'a>(lines: &[Line<'a>]) -> Vec<&'a str> {
    let mut words = Vec::new();
    for line in lines {
        let trimmed = line.words().map(|word| word.trim_matches(['[', ']', '{', '}']));
        words.extend(trimmed.filter(|it| !it.is_empty()));
    }
    words
}

fn is_mostly_hex(line: Line, is_alone: bool) -> bool {
    let words = words(&[line]);
    let count = words.len();
    let numbers = words.iter().filter(|word| is_hex(unprefixed(word))).count();
    let digits = line.text.bytes().filter(u8::is_ascii_hexdigit).count();
    numbers >= 3 && numbers * 3 > count * 2
        || numbers == count && count > 0 && (is_alone || digits >= 2)
        || count <= 2 && digits >= 16 && digits + 2 >= line.text.len()
}

fn collect(lines: &[Line], is_marked: bool, has_letters: bool) -> Result<Found> {
    let all: Vec<&str> = words(lines).into_iter().map(unprefixed).collect();
    let has_zeros = all.iter().any(|word| word.len() == 2 && word.starts_with('0'));
    let may_be_short =
        !has_zeros && (is_marked || all.iter().filter(|it| it.len() == 1).count() > 1);
    let is_decimal = !is_marked && !has_letters && !has_zeros;
    if is_decimal && all.iter().any(|word| is_hex(word) && word.len() != 2) {
        return Err(ambiguous("the bytes may be hex or decimal", lines[0].number));
    }
    let mut rows = Vec::new();
    for &line in lines {
        if line.text == "*" {
            return Err(ambiguous("no address says how many rows the `*` stands for", line.number));
        }
        let byte = |word: &str| {
            let digits = unprefixed(word);
            let short = || pair(&format!("0{digits}")).filter(|_| may_be_short);
            // Among numbers that are marked as hex, one that is not would be decimal.
            let byte = pair(digits).or_else(short).filter(|_| !is_marked || digits != word);
            byte.ok_or_else(|| not_a_byte(word, line.number))
        };
        rows.push((line.number, words(&[line]).into_iter().map(byte).collect::<Result<_>>()?));
    }
    let doubt =
        is_decimal.then(|| "the numbers may be hex or decimal, and are taken as hex".into());
    Ok(join(&rows)?.warning(doubt))
}

fn unbroken(lines: &[Line]) -> Result<Found> {
    let row = |line: &Line| {
        let cause = || match line.text.chars().find(|c| !c.is_ascii_hexdigit()) {
            Some(c) => format!("`{}` is not a hex digit", c.escape_default()),
            None => "the line has an odd number of hex digits".into(),
        };
        let bytes = pairs(unprefixed(line.text)).ok_or_else(|| damaged(&cause(), line.number))?;
        Ok((line.number, bytes))
    };
    join(&lines.iter().map(row).collect::<Result<Vec<_>>>()?)
}

fn join(rows: &[(usize, Vec<u8>)]) -> Result<Found> {
    check_widths(rows)?;
    let bytes: Vec<u8> = rows.iter().flat_map(|(_, bytes)| bytes).copied().collect();
    Ok(Found::unaddressed(&bytes, Form::Dump("plain hex")))
}

/// With no address on each line, only the lengths of the lines show that a byte was lost.
pub(super) fn check_widths(rows: &[(usize, Vec<u8>)]) -> Result<()> {
    let mut widths: Vec<usize> = rows.iter().map(|(_, bytes)| bytes.len()).collect();
    widths.sort_unstable();
    let usual = widths.get(widths.len() / 2).copied().unwrap_or_default();
    // Short lines were typed, and people break them anywhere.
    if usual < 8 {
        return Ok(());
    }
    let is_odd = |&(index, (_, bytes)): &(usize, &(usize, Vec<u8>))| {
        bytes.len() > usual || bytes.len() < usual && index + 1 < rows.len()
    };
    rows.iter().enumerate().find(is_odd).map_or(Ok(()), |(_, (line, bytes))| {
        Err(damaged(
            &format!("other lines have {usual} bytes, and this one {}", bytes.len()),
            *line,
        ))
    })
}
