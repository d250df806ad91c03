//! The small things that people type: numbers, lengths of time, and one word out of a list.

pub use crate::bridge::notation::{byte, number};

use crate::{Error, Result};
use std::time::Duration;

/// A length of time such as `250ms`, `1.5s`, `10m` or `2h`. A bare number is seconds.
pub fn duration(text: &str) -> Result<Duration> {
    let lower = text.trim().to_ascii_lowercase().replace(',', ".");
    let (amount, unit) = lower.split_at(lower.find(char::is_alphabetic).unwrap_or(lower.len()));
    let millis_per_unit = match unit {
        "ms" => Some(1.0),
        "" | "s" | "sec" => Some(1e3),
        "m" | "min" => Some(60e3),
        "h" => Some(3600e3),
        _ => None,
    };
    millis_per_unit
        .zip(amount.trim().parse::<f64>().ok())
        .map(|(scale, amount)| (scale * amount).round())
        .filter(|millis| (0.0..=f64::from(u32::MAX)).contains(millis))
        .map(|millis| Duration::from_millis(millis as u64))
        .ok_or_else(|| {
            Error::input(format!("`{text}` is not a length of time"))
                .next("write it as 250ms, 10s, 5m or 1h")
        })
}

/// The choice that is spelled most like `word`.
pub fn nearest<'a>(word: &str, choices: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    nearest_of(word, &mut choices.into_iter())
}

fn nearest_of<'a>(word: &str, choices: &mut dyn Iterator<Item = &'a str>) -> Option<&'a str> {
    let word: String = word.to_lowercase().chars().take(64).collect();
    choices.min_by_key(|choice| strsim::osa_distance(&word, &choice.to_lowercase()))
}

/// The choice of which `word` may be a misspelling: at most a third of it differs.
pub fn close_to<'a>(word: &str, choices: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let word = word.to_lowercase();
    let is_close = |choice: &&str| {
        word.len() <= 64 && strsim::osa_distance(&word, choice) <= (word.len() / 3).max(1)
    };
    nearest(&word, choices).filter(is_close)
}

/// Looks `word` up in `table`, in any letter case. `what` names the list in the error.
pub fn choose<T: Copy>(what: &str, word: &str, table: &[(&str, T)]) -> Result<T> {
    let names: Vec<&str> = table.iter().map(|&(name, _)| name).collect();
    Ok(table[position(what, word, &names)?].1)
}

fn position(what: &str, word: &str, names: &[&str]) -> Result<usize> {
    names.iter().position(|name| name.eq_ignore_ascii_case(word.trim())).ok_or_else(|| {
        let guess = nearest(word, names.iter().copied()).unwrap_or_default();
        Error::input(format!("unknown {what} `{word}`"))
            .next(format!("did you mean `{guess}`? The choices are {}", names.join(", ")))
    })
}

/// `yes` or `no`, in any of the usual spellings.
pub fn yes_or_no(text: &str) -> Result<bool> {
    match text.trim().to_lowercase().as_str() {
        "yes" | "true" | "on" | "1" => Ok(true),
        "no" | "false" | "off" | "0" => Ok(false),
        _ => Err(Error::input(format!("`{text}` is neither yes nor no")).next("use one of those")),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn durations_take_units_and_either_decimal_mark() {
        for (text, millis) in [("40ms", 40), ("1,5s", 1500), ("2", 2000), ("1.5 M", 90_000)] {
            assert_eq!(duration(text), Ok(Duration::from_millis(millis)));
        }
        for text in ["-1s", "s", "inf", "1e30", "3 weeks"] {
            assert!(duration(text).is_err(), "{text}");
        }
    }

    #[test]
    fn a_misspelled_word_gets_the_nearest_choice() {
        let error = choose("font", "blod", &[("normal", 0), ("bold", 1)]).unwrap_err();
        assert!(error.to_string().contains("did you mean `bold`"));
    }
}
