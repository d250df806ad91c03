//! Finds stand-ins for the characters that a font lacks, and remembers them for one warning.

use super::{BOX, symbols};
use crate::formats::text;
use std::collections::BTreeMap;
use unicode_normalization::{UnicodeNormalization, char::is_combining_mark};
use unicode_segmentation::UnicodeSegmentation;

/// The most characters that the warning names.
const MAX_LISTED: usize = 40;

/// Characters that readers take for one another, and so are better stand-ins than plain ASCII.
const TWINS: [&str; 6] = ["șş", "țţ", "ȘŞ", "ȚŢ", "µμ", "\u{2126}Ω"];

/// Signs that are only another way to write these characters.
const SPELLINGS: [(char, &str); 2] = [('℃', "°C"), ('℉', "°F")];

/// Tells whether a font has a character.
pub(super) type Has<'a> = &'a dyn Fn(char) -> bool;

const KEYCAP: char = '\u{20e3}';

/// The characters that were replaced so far, for any kind of font.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Substitutions {
    /// By character, or by sequence for an emoji.
    replaced: BTreeMap<String, String>,
    /// Whether the font lacked the forms that join some Arabic letters.
    pub(super) is_unjoined: bool,
}

impl Substitutions {
    /// `text` in characters for which `has` holds: each as it is, else in its other letter case,
    /// else transliterated, else as a [`BOX`] (or `?`, or a space, in a font without one).
    /// An emoji is never transliterated, and is one box however many characters spell it.
    pub fn resolve(&mut self, text: &str, has: Has) -> String {
        if text.chars().all(|c| c.is_ascii() && c != '\x1b' && has(c)) {
            return text.into();
        }
        let mut shown = String::with_capacity(text.len());
        for cluster in self.without_colour_codes(text).graphemes(true) {
            let mut characters = cluster.chars();
            let Some(first) = characters.next() else { continue };
            let rest = characters.filter(|&c| !symbols::is_modifier(c));
            if symbols::is_picture(first) && rest.clone().any(continues_emoji) {
                shown += self.replace(cluster, placeholder(has));
            } else if rest.clone().eq([KEYCAP]) && first.is_ascii_graphic() {
                shown += self.replace(cluster, stand_in(first, has));
            } else {
                self.add(first, has, &mut shown);
                rest.for_each(|character| self.add(character, has, &mut shown));
            }
        }
        shown
    }

    fn add(&mut self, character: char, has: Has, shown: &mut String) {
        let spelling = SPELLINGS.iter().find(|&&(sign, _)| sign == character);
        if has(character) {
            shown.push(character);
        } else if let Some((_, spelling)) = spelling {
            spelling.chars().for_each(|character| self.add(character, has, shown));
        } else {
            *shown += self.replace(&character.to_string(), stand_in(character, has));
        }
    }

    fn replace(&mut self, missing: &str, stand_in: String) -> &str {
        let entry = self.replaced.entry(missing.into()).or_default();
        // Another font of the show may have had another stand-in.
        *entry = stand_in;
        entry
    }

    /// Logs carry codes such as `ESC [32m`, whose tail would be shown if only the escape were left
    /// out.
    pub(super) fn without_colour_codes(&mut self, text: &str) -> String {
        let mut pieces = text.split('\x1b');
        let mut plain = pieces.next().unwrap_or_default().to_owned();
        for piece in pieces {
            self.replace("\x1b", String::new());
            plain += after_colour_code(piece).unwrap_or(piece);
        }
        plain
    }

    /// One sentence that lists what was replaced, if anything was. It is safe for a terminal.
    pub fn warning(&self) -> Option<String> {
        let mut list: Vec<String> = self.replaced.iter().take(MAX_LISTED).map(describe).collect();
        if self.replaced.len() > MAX_LISTED {
            list.push(format!("and {} more", self.replaced.len() - MAX_LISTED));
        }
        list.extend(self.is_unjoined.then(|| "Arabic letters are left unjoined".into()));
        (!list.is_empty()).then(|| format!("the font lacks some characters: {}", list.join(", ")))
    }
}

fn after_colour_code(after_escape: &str) -> Option<&str> {
    let numbers = after_escape.strip_prefix('[')?;
    numbers.trim_start_matches(|c: char| c.is_ascii_digit() || c == ';').strip_prefix('m')
}

/// Whether `character` makes another emoji of the one before: a second picture, or a flag's tag.
fn continues_emoji(character: char) -> bool {
    symbols::is_picture(character) || ('\u{e0020}'..='\u{e007f}').contains(&character)
}

fn stand_in(character: char, has: Has) -> String {
    if takes_no_room(character) {
        return String::new();
    }
    let near = |wanted: char| look_alike(wanted, has);
    near(character)
        .or_else(|| near(unaccented(character)?))
        .map(String::from)
        .or_else(|| transliteration(character)?.chars().map(near).collect())
        .unwrap_or_else(|| placeholder(has))
}

fn placeholder(has: Has) -> String {
    [BOX, '?', ' '].iter().find(|&&mark| has(mark)).map(char::to_string).unwrap_or_default()
}

/// A Greek, Cyrillic, Hebrew or Arabic letter without its marks, which suits its word better than
/// a Latin one would.
fn unaccented(letter: char) -> Option<char> {
    let is_meant = matches!(letter, '\u{370}'..='\u{6ff}' | '\u{1f00}'..='\u{1fff}');
    letter.nfd().next().filter(|_| is_meant && letter.is_alphabetic())
}

fn transliteration(character: char) -> Option<&'static str> {
    let ascii = match character {
        // The crate has nothing for alef, the commonest Arabic letter.
        '\u{627}' => "a",
        _ => any_ascii::any_ascii_char(character),
    };
    let is_name =
        ascii.len() > 2 && ascii.starts_with(':') && ascii.contains(char::is_alphanumeric);
    Some(ascii).filter(|_| !(ascii.is_empty() || is_name || symbols::is_picture(character)))
}

/// The first that the font has of the character, its twins, and its other letter case.
fn look_alike(character: char, has: Has) -> Option<char> {
    let mut candidates = String::from(character);
    candidates.extend(
        TWINS.iter().chain(&symbols::ALIKE).filter(|group| group.contains(character)).copied(),
    );
    for case in [character.to_uppercase().to_string(), character.to_lowercase().to_string()] {
        if case.chars().count() == 1 {
            candidates += &case;
        }
    }
    candidates.chars().find(|&candidate| has(candidate))
}

fn takes_no_room(character: char) -> bool {
    !character.is_whitespace() && (text::is_invisible(character) || is_combining_mark(character))
}

fn describe((missing, stand_in): (&String, &String)) -> String {
    let is_seen = |&c: &char| {
        c == KEYCAP && missing.len() > KEYCAP.len_utf8() || !(takes_no_room(c) || c.is_whitespace())
    };
    let seen: String = missing.chars().filter(is_seen).collect();
    let name = match missing.chars().next() {
        Some(first) if seen.is_empty() => format!("U+{:04X}", u32::from(first)),
        _ => format!("`{seen}`"),
    };
    match stand_in.as_str() {
        "" => format!("{name} is left out"),
        " " => format!("{name} becomes a space"),
        "□" => format!("{name} becomes a box"),
        _ => format!("{name} becomes `{stand_in}`"),
    }
}
