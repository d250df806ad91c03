//! Right-to-left text. As in UAX #9's examples, capitals stand for Hebrew letters.

use super::*;

fn hebrew(text: &str) -> String {
    let letter = |c: char| char::from_u32(u32::from(c) - 0x41 + 0x5d0).unwrap();
    text.chars().map(|c| if c.is_ascii_uppercase() { letter(c) } else { c }).collect()
}

fn visual(text: &str, has: impl Fn(char) -> bool) -> (String, Option<String>) {
    let mut substitutions = Substitutions::default();
    (substitutions.visual(text, &has), substitutions.warning())
}

#[test]
fn words_turn_round_numbers_do_not_and_brackets_are_mirrored() {
    for (written, seen) in [
        ("car means CAR.", "car means RAC."),
        ("CAR MEANS car.", ".car SNAEM RAC"),
        ("AB 12:30 (CD) 50%!", "!50% (DC) 12:30 BA"),
        ("AB [cd] <E", "E> [cd] BA"),
        ("\u{200f}car AB", "BA car"),
        ("\u{202e}abc\u{202c}", "cba"),
        ("A\u{5b8}B", "BA\u{5b8}"),
    ] {
        assert_eq!(visual(&hebrew(written), |_| true), (hebrew(seen), None), "{written}");
    }
}

#[test]
fn a_transliteration_reads_forwards_and_warns() {
    for (written, seen) in [
        ("שלום (גן) 12!", "slvm (gn) 12!"),
        ("\u{200f}\u{202e}גן דג", "gn dg"),
        ("باب ١٢ ٣٤", "bab 12 34"),
    ] {
        let (shown, warning) = visual(written, |c| c.is_ascii());
        assert_eq!(shown, seen);
        assert!(warning.unwrap().contains("becomes"));
    }
}

#[test]
fn a_stand_in_keeps_the_place_of_a_single_missing_letter() {
    let (shown, _) = visual(&hebrew("\x1b[1mCAB…"), |c| c.is_ascii() || hebrew("AB").contains(c));
    assert_eq!(shown, hebrew("...BAg"));
}

#[test]
fn arabic_letters_take_the_forms_in_unicodes_charts() {
    for (written, seen) in [
        // Seen, the final lam-alef, and an isolated meem.
        ("سلام", "\u{fee1}\u{fefc}\u{feb3}"),
        ("لا", "\u{fefb}"),
        ("بيت", "\u{fe96}\u{fef4}\u{fe91}"),
        ("دار", "\u{fead}\u{fe8d}\u{fea9}"),
        ("بء", "\u{fe80}\u{fe8f}"),
        ("بـ", "ـ\u{fe91}"),
        ("بَب", "\u{fe90}\u{fe91}\u{64e}"),
        ("ب\u{200c}ب", "\u{fe8f}\u{fe8f}"),
        ("پیک", "\u{fb8f}\u{fbff}\u{fb58}"),
    ] {
        assert_eq!(visual(written, |_| true), (seen.into(), None), "{written}");
    }
}

#[test]
fn arabic_makes_do_with_the_forms_that_a_font_has() {
    assert_eq!(visual("لا", |c| c < '\u{fef5}'), ("\u{fe8e}\u{fedf}".into(), None));
    let (shown, warning) = visual("بيت", |c| c < '\u{fb50}');
    assert_eq!(shown, "تيب");
    assert!(warning.unwrap().ends_with("Arabic letters are left unjoined"));
}
