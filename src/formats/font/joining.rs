//! Joins Arabic letters, by way of Unicode's presentation forms.

use super::substitute::Has;
use litemap::LiteMap;
use std::sync::LazyLock;
use unicode_normalization::{UnicodeNormalization, char::is_combining_mark};

const LAM: char = '\u{644}';
const TATWEEL: char = '\u{640}';
const NON_JOINER: char = '\u{200c}';
const JOINER: char = '\u{200d}';

/// Each alef, with the isolated and the final form of its ligature with lam.
const LAM_ALEF: [(char, [char; 2]); 4] = [
    ('\u{622}', ['\u{fef5}', '\u{fef6}']),
    ('\u{623}', ['\u{fef7}', '\u{fef8}']),
    ('\u{625}', ['\u{fef9}', '\u{fefa}']),
    ('\u{627}', ['\u{fefb}', '\u{fefc}']),
];

/// The isolated, final, initial and medial form of each letter, or the first one or two of them.
/// Unicode lists them in that order.
static FORMS: LazyLock<LiteMap<char, Vec<char>>> = LazyLock::new(|| {
    let mut forms = LiteMap::<char, Vec<char>>::new();
    for form in ('\u{fe80}'..='\u{fef4}').chain('\u{fb50}'..='\u{fbff}') {
        if let [letter] = form.nfkc().collect::<Vec<_>>()[..]
            && letter != form
        {
            forms.entry(letter).or_default().push(form);
        }
    }
    forms
});

fn forms(letter: char) -> &'static [char] {
    FORMS.get(&letter).map_or(&[], Vec::as_slice)
}

/// Whether `character` has so many forms: 2 to join the letter before it, 4 for the next one too.
fn joins(character: char, count: usize) -> bool {
    matches!(character, TATWEEL | JOINER) || forms(character).len() >= count
}

/// `text`, still in reading order, with each letter in its form if the font `has` that.
/// Also says whether a letter had to stay apart from its neighbour.
pub(super) fn join(text: &str, has: Has) -> (String, bool) {
    let mut shown: Vec<Option<char>> = text.chars().map(Some).collect();
    // Vowel marks do not part the letters around them.
    let letters: Vec<_> =
        text.chars().enumerate().filter(|&(_, c)| !is_combining_mark(c)).collect();
    let mut is_broken = false;
    for (index, &(at, letter)) in letters.iter().enumerate() {
        let before = letters[..index].last().map_or(' ', |&(_, before)| before);
        let (next_at, next) = letters.get(index + 1).copied().unwrap_or((at, ' '));
        if matches!(letter, JOINER | NON_JOINER) && (joins(before, 1) || joins(next, 1)) {
            shown[at] = None;
        }
        if shown[at].is_none() || forms(letter).is_empty() {
            continue;
        }
        let back = usize::from(joins(before, 4) && joins(letter, 2));
        let on = usize::from(joins(letter, 4) && joins(next, 2));
        let ligatures = LAM_ALEF.iter().find(|&&(alef, _)| letter == LAM && alef == next);
        if let Some(ligature) = ligatures.map(|(_, pair)| pair[back]).filter(|&form| has(form)) {
            (shown[at], shown[next_at]) = (Some(ligature), None);
            continue;
        }
        // Small fonts let the initial form serve as the medial, and the isolated as the final.
        let fitting = [back + 2 * on, 2 * on].map(|form| forms(letter)[form]);
        let form = fitting.into_iter().find(|&form| has(form));
        shown[at] = form.or([letter, forms(letter)[0]].into_iter().find(|&c| has(c)));
        is_broken |= form.is_none() && shown[at].is_some() && back + on > 0;
        shown[at].get_or_insert(letter);
    }
    (shown.into_iter().flatten().collect(), is_broken)
}
