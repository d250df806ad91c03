use super::*;

mod alphabets;
mod order;
mod symbols;

const LETTERS: &str = "áéíóúüñ ăâîșțşţ öőű äß àæçèêëïôœùûÿ ãõ";

fn drawn_fonts() -> impl Iterator<Item = Font> {
    SEVEN_ROW_NAMES.into_iter().map(|name| builtin::drawn(name).unwrap())
}

fn resolve(text: &str, has: impl Fn(char) -> bool) -> (String, Option<String>) {
    let mut substitutions = Substitutions::default();
    (substitutions.resolve(text, &has), substitutions.warning())
}

#[test]
fn every_font_draws_ascii_and_six_languages_within_its_size() {
    let capitals = LETTERS.to_uppercase();
    for (font, widest) in drawn_fonts().zip([5, 6, 6, 8]) {
        assert_eq!((font.height, font.gap), (7, 1));
        let letters = [LETTERS, &capitals, "°€£¡¿ªº«»□"].concat();
        for character in (' '..='~').chain(letters.chars()) {
            let width = font.glyph(character).map_or(0, <[u16]>::len);
            assert!((1..=widest).contains(&width), "{character} in {}", font.name);
        }
    }
}

#[test]
fn no_two_drawn_glyphs_are_alike() {
    let mut alike = Vec::new();
    for font in drawn_fonts() {
        let mut seen = BTreeMap::new();
        for (character, columns) in &font.glyphs {
            let twin = seen.insert(columns, character);
            alike.extend(twin.map(|twin| format!("{twin} {character} in {}", font.name)));
        }
    }
    assert_eq!(alike, [""; 0]);
}

#[test]
fn digits_are_equally_wide_so_that_a_clock_stands_still() {
    for font in BUILTIN_NAMES.map(|name| Font::builtin(name).unwrap()) {
        assert!(('1'..='9').all(|digit| font.glyphs[&digit].len() == font.glyphs[&'0'].len()));
    }
}

#[test]
fn small_letters_keep_to_five_rows() {
    let font = Font::builtin("Small").unwrap();
    assert!((' '..='~').flat_map(|c| &font.glyphs[&c]).all(|column| column & 0b11 == 0));
}

#[test]
fn letters_and_borrowed_signs_are_trimmed_and_stand_on_the_baseline() {
    let font = Font::builtin("normal").unwrap();
    for letter in "ЖПΩΣłøčİ¥±".chars() {
        let columns = font.glyph(letter).unwrap();
        assert!(columns[0] != 0 && columns[columns.len() - 1] != 0, "{letter}");
        assert_eq!(columns.iter().fold(0, |ink, column| ink | column) >> 6, 1, "{letter}");
    }
}

#[test]
fn a_font_is_centred_on_a_display_or_refused_with_both_heights() {
    let font = |height, column| Font {
        name: "bar".into(),
        height,
        gap: 1,
        glyphs: [('|', vec![column])].into(),
        ..Font::default()
    };
    assert_eq!(font(7, 0x7f).fit(8), Ok(font(8, 0x7f)));
    assert_eq!(font(5, 0x1f).fit(7), Ok(font(7, 0x3e)));
    assert_eq!(font(8, 0xfe).fit(7).unwrap().glyphs[&'|'], [0x7f]);
    let error = font(8, 0xff).fit(7).unwrap_err();
    assert_eq!(error.cause(), "the font `bar` is 8 rows high, and the display has 7");
}

#[test]
fn missing_characters_are_replaced_and_all_listed() {
    let (shown, warning) =
        resolve("“é”—\u{e000}\u{200b}x\u{336}\x1b", |c| c.is_ascii_graphic() || c == BOX);
    assert_eq!(shown, "\"e\"-□x");
    assert_eq!(
        warning.unwrap(),
        "the font lacks some characters: U+001B is left out, `é` becomes `e`, U+0336 is left out, \
         U+200B is left out, `—` becomes `-`, `“` becomes `\"`, `”` becomes `\"`, \
         `\u{e000}` becomes a box"
    );
    assert_eq!(resolve("fine", |_| true), ("fine".into(), None));
}

#[test]
fn a_colour_code_is_left_out_whole_with_a_warning() {
    let (shown, warning) = resolve("\x1b[1;32mOK\x1b[m [5m]", |c| !c.is_control());
    assert_eq!(shown, "OK [5m]");
    assert!(warning.unwrap().ends_with("U+001B is left out"));
}

#[test]
fn the_other_case_and_a_twin_come_before_plain_ascii() {
    let has = |c: char| c.is_ascii_uppercase() || "Ñş?".contains(c);
    assert_eq!(resolve("añoßéș%", has).0, "AÑOSSEş?");
}

#[test]
fn seven_segments_match_the_known_patterns() {
    let bytes = |text: &str| text.chars().filter_map(seven_segment).collect::<Vec<_>>();
    assert_eq!(bytes("HOLA"), [0x76, 0x3f, 0x38, 0x77]);
    // The PM6025 orders a digit's bits as `a b c - f g e d`.
    let glass = |bits: u8| (0..7).map(|n| (bits >> n & 1) << [7, 6, 5, 0, 1, 3, 2][n]).sum::<u8>();
    assert_eq!(
        bytes("0123456789ABCDEF-").into_iter().map(glass).collect::<Vec<_>>(),
        b"\xeb\x60\xc7\xe5\x6c\xad\xaf\xe0\xef\xed\xee\x2f\x8b\x67\x8f\x8e\x04"
    );
    assert_eq!(bytes(". "), [0x80, 0]);
}

#[test]
fn sixteen_segments_match_the_pm6025_s_known_letters() {
    let glass =
        |bits: u16| b"cdhjaekobflpgimn".iter().fold(0, |n, s| n << 1 | bits >> (s - b'a') & 1);
    assert_eq!(
        "HELOWRD".chars().filter_map(sixteen_segment).map(glass).collect::<Vec<_>>(),
        [0xb00d, 0xb994, 0x9110, 0x9999, 0x9139, 0xb88e, 0x0db9]
    );
}

#[test]
fn segment_fonts_light_something_for_all_of_ascii() {
    for character in ('!'..='~').chain(['°', BOX]) {
        assert!(seven_segment(character) > Some(0), "{character}");
        assert!(sixteen_segment(character) > Some(0), "{character}");
    }
    let readable = ('0'..='9').chain('A'..='Z').filter_map(sixteen_segment);
    assert_eq!(readable.collect::<std::collections::BTreeSet<_>>().len(), 36);
}

#[test]
fn the_lcd_rom_differs_from_ascii_and_latin_1() {
    assert_eq!(['\\', '~', 'é', '\x01'].map(hd44780_rom), [None; 4]);
    let codes = ['A', '}', '°', 'ä', 'ö', 'ü', 'ñ', 'µ', 'ｱ'].map(hd44780_rom);
    assert_eq!(codes, [0x41, 0x7d, 0xdf, 0xe1, 0xef, 0xf5, 0xee, 0xe4, 0xb1].map(Some));
}

#[test]
fn a_sheet_shows_glyphs_under_their_labels() {
    let font = Font::from_bytes("f", b"L space\n#. .\n## .").unwrap();
    assert_eq!(sheet(&font, Some("L L")), "L   space  L\n#.  .      #.\n##  .      ##\n");
}
