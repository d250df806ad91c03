//! Alphabets, symbols and right-to-left text, on each kind of display.

use super::{LCD, rows_now, sign_with};
use crate::support::{Sandbox, preview, preview_of};

/// The columns of a matrix, without the blank ones at its ends.
fn columns(rows: &[String]) -> Vec<u8> {
    let column =
        |x| rows.iter().rev().fold(0, |bits, row| bits << 1 | u8::from(row.as_bytes()[x] == b'#'));
    let all: Vec<u8> = (0..rows[0].len()).map(column).skip_while(|&bits| bits == 0).collect();
    all[..all.iter().rposition(|&bits| bits != 0).map_or(0, |last| last + 1)].to_vec()
}

/// The characters of a font in which each is one column: its place here in binary, from 1.
const CODED: &str = "אבגדה ()%:-0123456789abc\u{feb3}\u{fefc}\u{fee1}";

fn user_with_coded_font(profile: &str) -> Sandbox {
    let user = Sandbox::sim().with_profile(&format!("[fonts]\ncoded = 'coded.txt'\n{profile}"));
    let glyph = |(number, character): (u8, char)| {
        let rows: String =
            (0..8).map(|row| [".\n", "#\n"][usize::from(number >> row & 1)]).collect();
        format!("U+{:04X}\n{rows}\n", u32::from(character))
    };
    let glyphs: String = (1..).zip(CODED.chars()).map(glyph).collect();
    user.write("coded.txt", format!("height 8\ngap 0\n\n{glyphs}"));
    user
}

/// What stands on a sign in the coded font, from the left.
fn decoded(rows: &[String]) -> Vec<char> {
    columns(rows)
        .iter()
        .map(|&number| CODED.chars().nth(usize::from(number) - 1).unwrap())
        .collect()
}

#[test]
fn fields_and_names_take_their_places_in_a_right_to_left_line() {
    let user = user_with_coded_font(&format!("[locale]\ndays = [{}]", "'גד',".repeat(7)));
    user.write("message.txt", "{font=coded effect=static} אב {date:%A} ({time})");
    let frames = preview(&user, "message.txt --at '2026-03-02 12:34'");
    let seen = ['(', '1', '2', ':', '3', '4', ')', ' ', 'ד', 'ג', ' ', 'ב', 'א'];
    assert_eq!(decoded(&frames[0].0), seen);
}

#[test]
fn variables_and_live_text_are_ordered_and_joined() {
    let user = user_with_coded_font("");
    user.write("message.txt", "{font=coded effect=static} אב {$word} {$level}%");
    user.ok("push -q message.txt");
    user.ok("set word=גד level=50");
    user.wait(3000);
    assert_eq!(decoded(&rows_now(&user)), ['5', '0', '%', ' ', 'ד', 'ג', ' ', 'ב', 'א']);
    user.ok("show '{font=coded effect=static} سلام'");
    assert_eq!(decoded(&rows_now(&user)), ['\u{fee1}', '\u{fefc}', '\u{feb3}']);
    let sheet = user.ok("font show coded אב").stdout;
    assert!(sheet.starts_with("U+05D1  U+05D0\n"), "{sheet}");
}

#[test]
fn pull_gives_reading_order_and_the_same_show() {
    let user = user_with_coded_font("");
    let file = "{font=coded}\nabc\nאב ({time:%H:%M}) {$word} abc\n---\n\
        {font=coded} سلام\n{effect=static} ██▌ {{▁▂\n";
    user.write("message.txt", file);
    user.ok("push -q message.txt");
    let pulled = user.ok("pull").stdout;
    assert_eq!(pulled, file);
}

#[test]
fn a_bar_has_no_gaps_and_a_sparkline_fills_the_rows() {
    let still =
        |profile, text| columns(&preview_of(profile, &format!("{{effect=static}} {text}"))[0].0);
    assert_eq!(still("", "███▌"), [0xff; 14]);
    assert_eq!(still("[display]\nkind = 'shift-matrix'", "██"), [0x7f; 8]);
    let heights = [0x80, 0xc0, 0xe0, 0xf0, 0xf8, 0xfc, 0xfe, 0xff];
    assert_eq!(still("", "▁▂▃▄▅▆▇█"), heights.map(|bits| [bits; 4]).concat());
    let long = still("[display]\nkind = 'max7219'\nmodules = 8", &"█".repeat(16));
    assert_eq!(long, [&[0xff; 32][..], &[0], &[0xff; 31]].concat());

    let user = sign_with("", "{effect=static} {$bar}");
    user.ok("set bar=████▌");
    user.wait(3000);
    assert_eq!(columns(&rows_now(&user)), [0xff; 18]);
}

#[test]
fn an_lcd_spends_its_eight_characters_only_on_what_its_rom_lacks() {
    for (text, seen) in [
        ("▁▂▃▄▅▆▇█ ❤\u{fe0f} 5℃", "▁▂▃▄▅▆▇█ ♥ 5°C"),
        // Twelve Cyrillic letters, of which six look like Latin ones.
        ("ПРИВЕТ ДЖАЗ ОЙ", "ПPИBET ДЖAЗ OЙ"),
    ] {
        let user = Sandbox::sim().with_profile(LCD);
        assert!(!user.ok(&format!("show '{{effect=static}} {text}'")).stderr.contains("warning"));
        assert_eq!(rows_now(&user)[0].trim(), seen);
    }
}

#[test]
fn every_display_warns_of_a_dropped_accent_and_shows_one_box_for_an_emoji() {
    for kind in ["max7219", "hd44780", "tm1638", "pm6025"] {
        let user = Sandbox::sim().with_profile(&format!("[display]\nkind = '{kind}'"));
        user.write("emoji.txt", "ệ🦓🇪🇸");
        user.write("plain.txt", "e□□");
        assert_eq!(preview(&user, "emoji.txt"), preview(&user, "plain.txt"), "{kind}");
        let warnings = user.json("preview emoji.txt")["warnings"].to_string();
        assert!(warnings.contains("`ệ` becomes `e`, `🇪🇸` becomes a box"), "{warnings}");
    }
    let user = Sandbox::sim();
    assert!(user.ok("font show normal ệ").stderr.contains("`ệ` becomes `e`"));
    assert_eq!(user.ok("font show normal 'ŚWIEŻE ŘÍZEK GİRİŞ'").stderr, "");
}
