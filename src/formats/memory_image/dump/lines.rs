//! Takes off what terminals, serial monitors and mail put around the lines of a dump.

use super::{is_hex, unprefixed};

/// The lines of `text`, one for one.
pub(super) fn clean(text: &str) -> Vec<String> {
    let clean = |line| {
        let line = visible(line);
        let line = without_time(line.trim_start_matches(['>', ' ']));
        without_labels(line).unwrap_or_else(|| line.into())
    };
    text.lines().map(clean).collect()
}

/// Drops colour codes and zero-width characters, and makes a web page's spaces plain ones.
fn visible(line: &str) -> String {
    let mut kept = String::new();
    let mut chars = line.chars().peekable();
    while let Some(c) = chars.next() {
        match c {
            '\x1b' if chars.next_if_eq(&'[').is_some() => {
                chars.find(|c| ('@'..='~').contains(c));
            }
            '\u{200b}' | '\u{feff}' => {}
            c if c.is_whitespace() && c != '\t' => kept.push(' '),
            c => kept.push(c),
        }
    }
    kept
}

/// Drops `12:30:01.250 -> `, as the Arduino IDE writes it, or a logger's `[  12.250]`.
fn without_time(line: &str) -> &str {
    let is_time = |time: &str| {
        time.contains([':', '.']) && time.chars().all(|c| c.is_ascii_digit() || ":.- ".contains(c))
    };
    let bracketed = line.strip_prefix('[').and_then(|line| line.split_once(']'));
    let arrowed = line.split_once(" ->").or_else(|| line.split_once(" > "));
    let stamps = [bracketed, arrowed.filter(|(time, _)| time.matches(':').count() == 2)];
    stamps.into_iter().flatten().find(|(time, _)| is_time(time)).map_or(line, |(_, rest)| rest)
}

/// Makes `5: 0x41` of a sketch's `Address 5, value 0x41` or `EEPROM[5] = 0x41`.
fn without_labels(line: &str) -> Option<String> {
    const LABELS: [&str; 7] = ["address", "addr", "eeprom", "offset", "value", "val", "data"];
    let is_label = |word: &str| LABELS.iter().any(|label| word.eq_ignore_ascii_case(label));
    let mut words = line.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty());
    words.next().filter(|word| is_label(word) && !word.eq_ignore_ascii_case("data"))?;
    let numbers: Vec<&str> = words.filter(|word| !is_label(word)).collect();
    let (address, cells) = numbers.split_first()?;
    // A heading has no mark after its first number, and more than two of them.
    let after = &line[line.find(address)? + address.len()..];
    let is_row = cells.len() == 1 || after.trim_start().starts_with([':', '=', ']', '|']);
    (is_row && is_hex(unprefixed(address)) && is_hex(unprefixed(cells.first()?)))
        .then(|| format!("{address}: {}", cells.join(" ")))
}
