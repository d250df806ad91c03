//! Finds stand-ins for the characters that a font lacks, and remembers them for one warning.

use super::BOX;
use crate::formats::text;
use std::collections::BTreeMap;
use unicode_normalization::char::is_combining_mark;

/// The most characters that the warning names.
const MAX_LISTED: usize = 40;

/// Characters that readers take for one another, and so are better stand-ins than plain ASCII.
const TWINS: [[char; 2]; 6] =
    [['ș', 'ş'], ['ț', 'ţ'], ['Ș', 'Ş'], ['Ț', 'Ţ'], ['µ', 'μ'], ['\u{2126}', 'Ω']];

/// The characters that were replaced so far, for any kind of font.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Substitutions {
    replaced: BTreeMap<char, String>,
}

impl Substitutions {
    /// `text` in characters for which `has` holds: each as it is, else in its other letter case,
    /// else transliterated, else as a [`BOX`] (or `?`, or a space, in a font without one).
    pub fn resolve(&mut self, text: &str, has: impl Fn(char) -> bool) -> String {
        let mut shown = String::with_capacity(text.len());
        let mut characters = text.chars();
        while let Some(character) = characters.next() {
            if let Some(rest) = after_colour_code(character, characters.as_str()) {
                characters = rest.chars();
            }
            if has(character) {
                shown.push(character);
            } else {
                let stand_in = stand_in(character, &has);
                shown.push_str(&stand_in);
                self.replaced.entry(character).or_insert(stand_in);
            }
        }
        shown
    }

    /// One sentence that lists what was replaced, if anything was. It is safe for a terminal.
    pub fn warning(&self) -> Option<String> {
        let mut list: Vec<String> = self.replaced.iter().take(MAX_LISTED).map(describe).collect();
        if self.replaced.len() > MAX_LISTED {
            list.push(format!("and {} more", self.replaced.len() - MAX_LISTED));
        }
        (!list.is_empty()).then(|| format!("the font lacks some characters: {}", list.join(", ")))
    }
}

/// Logs carry codes such as `ESC [32m`, whose tail would be shown if only the escape were left out.
fn after_colour_code(first: char, rest: &str) -> Option<&str> {
    let numbers = rest.strip_prefix('[').filter(|_| first == '\x1b')?;
    numbers.trim_start_matches(|c: char| c.is_ascii_digit() || c == ';').strip_prefix('m')
}

fn stand_in(character: char, has: &impl Fn(char) -> bool) -> String {
    if takes_no_room(character) {
        return String::new();
    }
    let near = |wanted: char| look_alikes(wanted).find(|&candidate| has(candidate));
    let transliterated = || {
        let ascii = any_ascii::any_ascii_char(character);
        ascii.chars().map(near).collect::<Option<String>>().filter(|text| !text.is_empty())
    };
    near(character)
        .map(String::from)
        .or_else(transliterated)
        .unwrap_or_else(|| [BOX, '?', ' '].into_iter().filter(|&mark| has(mark)).take(1).collect())
}

/// The character, its twin, and its other letter case.
fn look_alikes(character: char) -> impl Iterator<Item = char> {
    let twins = TWINS.into_iter().filter(move |pair| pair.contains(&character)).flatten();
    let upper = Some(character.to_uppercase()).filter(|upper| upper.len() == 1);
    let lower = Some(character.to_lowercase()).filter(|lower| lower.len() == 1);
    let cases = upper.into_iter().flatten().chain(lower.into_iter().flatten());
    [character].into_iter().chain(twins).chain(cases)
}

fn takes_no_room(character: char) -> bool {
    !character.is_whitespace() && (text::is_invisible(character) || is_combining_mark(character))
}

fn describe((&character, stand_in): (&char, &String)) -> String {
    let name = if takes_no_room(character) || character.is_whitespace() {
        format!("U+{:04X}", u32::from(character))
    } else {
        format!("`{character}`")
    };
    match stand_in.as_str() {
        "" => format!("{name} is left out"),
        " " => format!("{name} becomes a space"),
        "□" => format!("{name} becomes a box"),
        _ => format!("{name} becomes `{stand_in}`"),
    }
}
