//! The `key=value` pairs of a tag.

use super::style::{self, KEYS, Key};
use super::{Countdown, Part, field::Fault};
use crate::{Error, Result, formats::parse};

/// What may stand between two pairs.
const SEPARATORS: [char; 3] = [' ', ',', ';'];

/// Editors curl quotes in every direction, so any of a family closes any other.
const QUOTE_FAMILIES: [&str; 2] = ["\"“”„«»", "'‘’‚"];

/// What a key stands for.
#[derive(Clone, Copy)]
pub(super) enum Meaning {
    /// Something about how the line is shown.
    Style(Key),
    /// Something that is shown.
    Content(fn(&str) -> Result<Part>),
}

/// Every key.
pub(super) fn keys() -> Vec<(&'static str, Meaning)> {
    let contents: [(_, fn(&str) -> _); 5] = [
        ("icon", |value| style::name(value).map(Part::Icon)),
        ("picture", |value| style::name(value).map(Part::Picture)),
        ("days-until", |value| value.parse().map(Countdown::DaysUntil).map(Part::Countdown)),
        ("days-since", |value| value.parse().map(Countdown::DaysSince).map(Part::Countdown)),
        ("time-until", |value| Countdown::time_until(value).map(Part::Countdown)),
    ];
    let styles = KEYS.iter().map(|&key| (key.name, Meaning::Style(key)));
    styles.chain(contents.map(|(name, read)| (name, Meaning::Content(read)))).collect()
}

/// Whether what stands in braces is meant as a style tag, be it right or wrong.
pub(super) fn is_style(body: &str) -> bool {
    body.split_once('=').is_some_and(|(key, _)| {
        key.trim_start().starts_with(char::is_alphabetic)
            && key.chars().all(|c| c.is_alphanumeric() || " -_".contains(c))
    })
}

/// Whether `body` starts with a real key and its `=`.
pub(super) fn starts_with_key(body: &str) -> bool {
    body.split_once('=').is_some_and(|(key, _)| {
        keys().iter().any(|(name, _)| name.eq_ignore_ascii_case(key.trim()))
    })
}

/// Gives `take` every pair of a tag.
pub(super) fn read<'a>(
    body: &'a str,
    take: &mut dyn FnMut(Meaning, &str) -> Result<()>,
) -> Result<(), Fault<'a>> {
    let (mut rest, keys) = (body.trim_start(), keys());
    while !rest.is_empty() {
        let at_key = |error| Fault { at: rest, error };
        let (name, after) = rest.split_once('=').unwrap_or((rest, ""));
        let (name, after) = (name.trim_end(), after.trim_start());
        let key = parse::choose("key", &name.replace(['_', '–'], "-"), &keys).map_err(at_key)?;
        let at_value = |error| Fault { at: after, error };
        let (value, next) = split_value(after).map_err(at_value)?;
        if value.is_empty() {
            let error = Error::input(format!("`{name}` has no value"));
            return Err(at_key(error.next("write one after the `=`, or remove the key")));
        }
        take(key, value).map_err(at_value)?;
        rest = next.trim_start_matches(SEPARATORS);
    }
    Ok(())
}

/// Splits off a value. Without quotes it runs up to the next key, so `from=5 pm` is one pair.
fn split_value(text: &str) -> Result<(&str, &str)> {
    let mut characters = text.chars();
    if let Some(family) = characters.next().and_then(quote_family) {
        let inside = characters.as_str();
        let mut splits = inside
            .match_indices(|c| family.contains(c))
            .map(|(at, quote)| (inside[..at].trim(), &inside[at + quote.len()..]));
        return splits
            .find(|(_, rest)| rest.is_empty() || rest.starts_with(SEPARATORS))
            .ok_or_else(|| Error::input("this quote is never closed").next("add the other quote"));
    }
    let end = match text.split_once('=') {
        Some((before, _)) => before.trim_end().rfind(SEPARATORS).unwrap_or(0),
        None => text.len(),
    };
    Ok((text[..end].trim_end_matches(SEPARATORS), &text[end..]))
}

fn quote_family(character: char) -> Option<&'static str> {
    QUOTE_FAMILIES.into_iter().find(|family| family.contains(character))
}

/// Spells one pair, with quotes where the value needs them.
pub(super) fn spell_pair(name: &str, value: &str) -> String {
    let is_bare = !value.contains([' ', '='])
        && !value.ends_with(SEPARATORS)
        && !value.starts_with(|c| quote_family(c).is_some());
    match quote_for(value) {
        Some(quote) if !is_bare => format!("{name}={quote}{value}{quote}"),
        _ => format!("{name}={value}"),
    }
}

/// A quote that nothing inside `value` would close, if there is one.
pub(super) fn quote_for(value: &str) -> Option<char> {
    let stays_open = |family: &&str| {
        !value.split(|c| family.contains(c)).skip(1).any(|after| after.starts_with(SEPARATORS))
    };
    QUOTE_FAMILIES.into_iter().find(stays_open)?.chars().next()
}
