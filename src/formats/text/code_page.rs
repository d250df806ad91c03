//! Guesses the code page of text that is not Unicode.
//!
//! `chardetng` is made for web pages, and a sign may have three words. So its guess stands only if
//! the result is spelled in the letters of one language.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, WINDOWS_1250, WINDOWS_1251, WINDOWS_1252, WINDOWS_1253, WINDOWS_1254};

/// More than this adds time and no certainty.
const SAMPLE_BYTES: usize = 16 * 1024;

/// The letters that each language adds to ASCII.
const ALPHABETS: [&str; 16] = [
    "áéíóúüñ",           // Spanish
    "àâæçéèêëîïôœùûüÿ",  // French
    "áàâãçéêíóôõú",      // Portuguese
    "äöüßé",             // German
    "àçèéìíïòóùúü",      // Italian, Catalan
    "åäöæøé",            // Nordic
    "áðéíóúýþæö",        // Icelandic
    "áéíóöőúüű",         // Hungarian
    "ăâîşţșț",           // Romanian
    "ąćęłńóśźż",         // Polish
    "áčďéěíňóřšťúůýž",   // Czech
    "áäčďéíĺľňóôŕšťúýž", // Slovak
    "čćđšž",             // Croatian, Slovene
    "âçğıİöşü",          // Turkish
    "ąčęėįšųūž",         // Lithuanian
    "āčēģīķļņšūž",       // Latvian
];

/// Signs that text in any language may hold.
const SYMBOLS: &str = "\u{a0}¡¿«»‘’‚“”„–—…•·°€£¥¢©®™§±×÷½¼¾²³´№";

pub(super) fn guess(bytes: &[u8]) -> &'static Encoding {
    let lines = bytes.split_inclusive(|&byte| byte == b'\n').filter(|line| !line.is_ascii());
    let sample: Vec<u8> = lines.flatten().copied().take(SAMPLE_BYTES).collect();
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(&sample, sample.len() < SAMPLE_BYTES);
    let detected = detector.guess(None, Utf8Detection::Deny);
    [detected, WINDOWS_1252, WINDOWS_1250, WINDOWS_1254, WINDOWS_1251, WINDOWS_1253]
        .into_iter()
        .find(|page| is_one_language(&page.decode_without_bom_handling(&sample).0))
        .unwrap_or(detected)
}

fn is_one_language(text: &str) -> bool {
    let words = text.split(|c: char| SYMBOLS.contains(c) || (c.is_ascii() && !c.is_alphanumeric()));
    // The marks of `1º` and `Nº` end a word.
    let words: Vec<&str> = words.map(|word| word.trim_end_matches(['ª', 'º'])).collect();
    let accented = || words.iter().filter(|word| !word.is_ascii());
    let in_other_script = |word: &&str| word.chars().all(|c| c.is_alphabetic() && c >= 'Ͱ');
    (accented().all(in_other_script) && accented().any(|word| word.chars().count() > 2))
        || ALPHABETS.iter().any(|alphabet| accented().all(|word| is_spelled_in(alphabet, word)))
}

fn is_spelled_in(alphabet: &str, word: &str) -> bool {
    let is_known = |c: char| alphabet.contains(c) || c.to_lowercase().all(|c| alphabet.contains(c));
    word.chars().all(|c| c.is_ascii() || is_known(c)) && !is_misread(word)
}

/// Whether a word shows the marks of the wrong code page, though its letters exist.
fn is_misread(word: &str) -> bool {
    // Another script becomes nothing but accents, and `£5` becomes `Ł5`.
    let only_accents = word.chars().count() > 2 && !word.chars().any(|c| c.is_ascii());
    let has_digit = word.contains(|c: char| c.is_ascii_digit());
    // `Año` and `bœuf` become `Ańo` and `bśuf`, but Polish puts no vowel after these letters.
    let mut after_soft = word.split(['ń', 'Ń', 'ś', 'Ś']).skip(1);
    only_accents
        || has_digit
        || after_soft.any(|rest| rest.starts_with(|c| "aeiouAEIOU".contains(c)))
}
