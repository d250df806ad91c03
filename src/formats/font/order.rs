//! Puts a line in the order in which it is seen, by Unicode's bidirectional algorithm (UAX #9).

use super::substitute::Has;
use super::{Substitutions, joining};
use unicode_bidi::{BidiClass, ParagraphBidiInfo, bidi_class};
use unicode_segmentation::UnicodeSegmentation;

/// A part of a line.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Piece<T> {
    /// Characters.
    Text(String),
    /// Something that is filled in later, and moves as a whole. It runs the way of this character.
    Value(T, char),
}

/// A value or one character with its marks, and the character that decides its direction.
struct Unit<T> {
    piece: Piece<T>,
    key: char,
}

impl Substitutions {
    /// [`Self::resolve`] for a whole line, which it gives from left to right.
    pub fn visual(&mut self, line: &str, has: Has) -> String {
        let Some(pieces) = self.arrange(&[Piece::<()>::Text(line.into())], has) else {
            return self.resolve(line, has);
        };
        let text = |piece| if let Piece::Text(text) = piece { Some(text) } else { None };
        pieces.into_iter().filter_map(text).collect()
    }

    /// The pieces of a line from left to right: joined, mirrored, and resolved to what the font
    /// `has`. `None` if the line stays in reading order, as a transliterated one does.
    pub fn arrange<T: Clone>(&mut self, line: &[Piece<T>], has: Has) -> Option<Vec<Piece<T>>> {
        let characters = || {
            line.iter().flat_map(|piece| {
                let (text, key) = match piece {
                    Piece::Text(text) => (text.as_str(), None),
                    Piece::Value(_, key) => ("", Some(*key)),
                };
                text.chars().chain(key)
            })
        };
        if !characters().any(|c| is_right_to_left(c) || is_control(c)) {
            return None;
        }
        let is_spelt_out = transliterated(has);
        let letters = || characters().filter(|&c| is_right_to_left(c));
        if letters().next().is_some() && letters().all(&is_spelt_out) {
            return None;
        }
        let mut units = self.units(line, has);
        for unit in units.iter_mut().filter(|unit| is_spelt_out(unit.key)) {
            unit.key = if unit.key.is_numeric() { '0' } else { 'a' };
        }
        let keys: String = units.iter().map(|unit| unit.key).collect();
        let levels = ParagraphBidiInfo::new(&keys, None).reordered_levels_per_char(0..keys.len());
        let mut shown = Vec::new();
        for index in ParagraphBidiInfo::reorder_visual(&levels) {
            let Piece::Text(text) = &units[index].piece else {
                shown.push(units[index].piece.clone());
                continue;
            };
            let mirror =
                |c| unicode_bidi_mirroring::get_mirrored(c).filter(|_| levels[index].is_rtl());
            let text: String =
                text.chars().filter(|&c| !is_control(c)).map(|c| mirror(c).unwrap_or(c)).collect();
            let text = self.resolve(&text, has);
            match shown.last_mut() {
                Some(Piece::Text(before)) => before.push_str(&text),
                _ => shown.push(Piece::Text(text)),
            }
        }
        Some(shown)
    }

    fn units<T: Clone>(&mut self, line: &[Piece<T>], has: Has) -> Vec<Unit<T>> {
        let mut units = Vec::new();
        for piece in line {
            match piece {
                Piece::Value(_, key) => units.push(Unit { piece: piece.clone(), key: *key }),
                Piece::Text(text) => {
                    let (text, is_broken) = joining::join(&self.without_colour_codes(text), has);
                    self.is_unjoined |= is_broken;
                    units.extend(text.graphemes(true).map(|cluster| {
                        // Nothing starts a new paragraph within a line.
                        let key = cluster.chars().find(|&c| bidi_class(c) != BidiClass::B);
                        Unit { piece: Piece::Text(cluster.into()), key: key.unwrap_or(' ') }
                    }));
                }
            }
        }
        units
    }
}

/// Whether a line's first letter, or a mark before it, sets that direction.
pub fn runs_right_to_left(line: &str) -> bool {
    !line.is_ascii() && unicode_bidi::get_base_direction(line) == unicode_bidi::Direction::Rtl
}

fn is_right_to_left(character: char) -> bool {
    !character.is_ascii()
        && matches!(bidi_class(character), BidiClass::R | BidiClass::AL | BidiClass::AN)
        && !is_control(character)
}

/// Whether `character` is there only to set a direction.
fn is_control(character: char) -> bool {
    matches!(character, '\u{61c}' | '\u{200e}' | '\u{200f}')
        || matches!(character, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}

/// Tells which right-to-left characters come out as Latin text. Where the font has the script, the
/// stand-in for a stray letter keeps that letter's place instead.
fn transliterated(has: Has) -> impl Fn(char) -> bool {
    let has_hebrew = ('\u{5d0}'..='\u{5ea}').any(has);
    let has_arabic = ('\u{621}'..='\u{64a}').chain('\u{fe80}'..='\u{fefc}').any(has);
    move |character| {
        let has_script = match character {
            '\u{590}'..='\u{5ff}' | '\u{fb1d}'..='\u{fb4f}' => has_hebrew,
            '\u{600}'..='\u{6ff}' | '\u{750}'..='\u{77f}' | '\u{fb50}'..='\u{fefc}' => has_arabic,
            _ => false,
        };
        is_right_to_left(character) && !has_script && !has(character)
    }
}
