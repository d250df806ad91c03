//! Encodings, fonts and characters.

use super::{EEPROM, preview, preview_of};
use crate::support::Sandbox;
use led_sign::testing::formats::font::Font;

/// The columns that enter a sign at its right edge, without the blank ones at the end.
fn scrolled(frames: &[(Vec<String>, u64)]) -> Vec<u16> {
    let column = |rows: &Vec<String>| {
        rows.iter().rev().fold(0, |bits, row| bits << 1 | u16::from(row.ends_with('#')))
    };
    let mut columns: Vec<u16> = frames
        .iter()
        .flat_map(|(rows, millis)| vec![column(rows); *millis as usize / 40])
        .collect();
    columns.truncate(columns.iter().rposition(|&column| column != 0).unwrap() + 1);
    columns
}

/// Each character's own glyph, a column apart.
fn drawn(text: &str) -> Vec<u16> {
    let font = Font::builtin("normal").unwrap();
    text.chars().map(|character| font.glyph(character).unwrap()).collect::<Vec<_>>().join(&0)
}

#[test]
fn accents_are_right_in_utf_8_utf_16_and_windows_1252() {
    let user = Sandbox::sim();
    for text in ["¡Año nuevo!", "Afișare în sală", "Árvíztűrő"] {
        let utf16 = |mark: &str, order: fn(u16) -> [u8; 2]| {
            format!("{mark}{text}\r\n").encode_utf16().flat_map(order).collect()
        };
        let mut files: Vec<Vec<u8>> = vec![
            text.into(),
            format!("\u{FEFF}{text}  \r\n\r\n").into(),
            unicode_normalization::UnicodeNormalization::nfd(text).collect::<String>().into(),
            utf16("\u{FEFF}", u16::to_le_bytes),
            utf16("\u{FEFF}", u16::to_be_bytes),
            utf16("", u16::to_le_bytes),
        ];
        files.extend(text.starts_with('¡').then(|| b"\xA1A\xF1o nuevo!\r\n".to_vec()));
        for file in files {
            user.write("message.txt", &file);
            assert_eq!(scrolled(&preview(&user, "message.txt")), drawn(text), "{file:x?}");
        }
    }
}

#[test]
fn braces_and_signs_that_are_no_tag_are_shown_as_typed() {
    let text = "[SALE] #1 {sale} 50% off @ 5pm";
    assert_eq!(scrolled(&preview_of("", text)), drawn(text));
}

#[test]
fn a_show_may_use_more_glyphs_than_one_byte_can_number() {
    let font = Font::builtin("normal").unwrap();
    let text: String =
        font.glyphs.keys().filter(|character| character.is_alphanumeric()).take(300).collect();
    assert_eq!(text.chars().count(), 300);
    assert_eq!(scrolled(&preview_of(EEPROM, &text)), drawn(&text));
}

#[test]
fn missing_characters_are_replaced_under_one_warning() {
    let user = Sandbox::sim();
    user.write("message.txt", "北京\n\u{E000}\u{1B}");
    let warnings = user.json("preview message.txt")["warnings"].take();
    let [warning] = &warnings.as_array().unwrap()[..] else { panic!("{warnings}") };
    assert!(
        ["北", "京", "U+001B"].iter().all(|name| warning.as_str().unwrap().contains(name)),
        "{warning}"
    );
    assert!(!user.ok("preview message.txt").stderr.contains('\u{1B}'));
}

#[test]
fn an_exported_font_shows_the_same_by_path_and_by_name() {
    let user = Sandbox::sim().with_profile("[fonts]\nmine = 'bold.csv'");
    let expected = preview_of("", "{font=bold} Año 1");
    for file in ["bold.txt", "bold.bdf", "bold.csv", "mine"] {
        if file != "mine" {
            user.ok(&format!("font export bold -o {file}"));
        }
        user.write("message.txt", format!("{{font={file}}} Año 1"));
        assert_eq!(scrolled(&preview(&user, "message.txt")), scrolled(&expected), "{file}");
    }
    assert_eq!(user.json("font list")["fonts"][4]["name"], "mine");
    assert_eq!(user.json("font show normal T")["glyphs"][0]["rows"][0], "#####");
}

#[test]
fn a_font_taller_than_the_display_is_refused_with_both_heights() {
    let user = Sandbox::sim().with_profile("[display]\nkind = 'shift-matrix'");
    user.write("tall.txt", format!("height 8\n\nA\n{}", "#\n".repeat(8)));
    user.write("message.txt", "{font=tall.txt} A");
    user.fails("preview message.txt", 2, &["8", "7"]);
}

#[test]
fn a_file_over_the_limit_is_refused() {
    let user = Sandbox::sim();
    user.write("message.txt", "x".repeat((1 << 20) + 1));
    user.fails("preview message.txt", 2, &["limit of 1048576 bytes"]);
}
