use crate::Result;
use crate::formats::font::{BOX, Font};
use proptest::prelude::*;
use proptest::{collection, sample, test_runner::RngSeed};

const MD: &str = "\
MD_MAX72XX::fontType_t shop[] PROGMEM = {
  'F', 1, 65, 67, 8,
  2, 0x7f, 9, // 65
  0,          // 66
  1, 0b11,    // 67
};
";

/// `A` is three dots wide and stands on the baseline, `B` is empty, and `C` hangs below it.
const GFX: &str = "\
const uint8_t tinyBitmaps[] PROGMEM = { 0x57, 0x80, 0xC0 };
const GFXglyph tinyGlyphs[] PROGMEM = {
  { 0, 3, 3, 4, 0, -3 }  // 'A'
 ,{ 0, 0, 0, 4, 0, 0 }   // 'B'
 ,{ 2, 1, 2, 3, 1, -1 }  // 'C'
};
const GFXfont tiny PROGMEM = { (uint8_t *)tinyBitmaps, (GFXglyph *)tinyGlyphs, 0x41, 'C', 5 };
";

fn load(source: impl AsRef<[u8]>) -> Result<Font> {
    Font::from_bytes("test", source.as_ref())
}

fn choose(source: &str, choices: &[&str]) -> Result<Font> {
    Font::choose("test", source.as_bytes(), choices)
}

/// The glyph that a table with [`columns`] gives.
fn glyph(code: u8) -> [u16; 5] {
    columns(code).map(u16::from)
}

/// Five columns that no other ASCII character has.
fn columns(code: u8) -> [u8; 5] {
    match code {
        0 | b' ' | 128.. => [0; 5],
        b'-' => [8; 5],
        b'.' => [0, 0x60, 0x60, 0, 0],
        _ => [0x7f, code, code.wrapping_mul(37) & 0x7f, code.wrapping_mul(91) & 0x7f, 0x41],
    }
}

fn list(bytes: &[u8]) -> String {
    bytes.iter().map(|byte| format!("{byte:#04x}, ")).collect()
}

fn table(glyphs: impl Iterator<Item = [u8; 5]>) -> String {
    let lines: String = glyphs.map(|glyph| list(&glyph) + "\n").collect();
    format!("static const unsigned char font[] PROGMEM = {{\n{lines}}};\n")
}

/// A table of 256 in which each of `copies` is a code that looks like an ASCII letter.
fn table_with(copies: &[(u8, u8)]) -> String {
    let source = |code| copies.iter().find(|copy| copy.0 == code).map_or(code, |copy| copy.1);
    table((0..=255).map(|code| columns(source(code))))
}

#[test]
fn md_max72xx_is_read_with_each_header_and_with_none() {
    let font = load(MD).unwrap();
    assert_eq!((font.height, font.gap), (8, 1));
    assert_eq!(font.glyphs.keys().collect::<String>(), " AC□");
    assert_eq!((&font.glyphs[&'A'][..], &font.glyphs[&'C'][..]), (&[0x7f, 9][..], &[3][..]));
    let unused = "0,\n".repeat(65);
    for header in ["'F', 2, 0, 65, 0, 67, 8,", &format!("70, 0, {unused}"), &unused] {
        let source = MD.replace("'F', 1, 65, 67, 8,", header);
        assert_eq!(load(&source).as_ref(), Ok(&font), "{source}");
        let untyped = source.replace("MD_MAX72XX::fontType_t", "const uint8_t");
        assert_eq!(load(&untyped).as_ref(), Ok(&font), "{untyped}");
    }
}

#[test]
fn gfx_follows_its_offsets_and_advances() {
    let font = load(GFX).unwrap();
    assert_eq!((font.height, font.gap, font.has('B')), (4, 1, false));
    assert_eq!(font.glyphs[&'A'], [0b110, 0b101, 0b110]);
    assert_eq!(font.glyphs[&'C'], [0, 0b1100]);
}

#[test]
fn a_bare_table_starts_at_0_or_at_the_space_flat_or_nested() {
    let nested: String =
        (b'!'..127).map(|c| format!("{{{}}}, // {}\n", list(&columns(c)), c as char)).collect();
    for source in [
        table((0..128).map(columns)),
        table((0..=255).map(columns)),
        table((b' '..127).map(columns)),
        table((b' '..=255).map(columns)).replace('\n', " "),
        table((b' '..127).map(|code| columns(code).map(|column| column.reverse_bits() >> 1))),
        format!("byte font[][5] = {{ {{0}},\n{nested}}};"),
    ] {
        let font = load(&source).unwrap();
        assert_eq!((font.height, font.gap, font.has('é')), (7, 1, false), "{source}");
        assert!((b' '..127).all(|code| font.glyphs[&code.into()] == glyph(code)), "{source}");
    }
}

#[test]
fn every_spelling_of_a_number_gives_the_same_font() {
    for nine in
        ["0X09u", "011", "B01001", "0B1001", "'\\t'", "'\\x09'", "(byte)(1 << 3 | 1)", "NINE"]
    {
        let source =
            format!("#define NINE \\\n (4 + 5)\n{}", MD.replace(" 9,", &format!("{nine},")));
        assert_eq!(load(&source), load(MD), "{source}");
    }
}

#[test]
fn a_font_is_found_among_conditions_comments_and_a_sketch() {
    let other = MD.replace("0x7f", "1");
    for source in [
        format!("#ifndef F_H\n#define F_H\n/* {other} */\n{MD}#endif"),
        format!("#if 0\n#if 1\n{other}#endif\n#elif defined(X)\n{other}#else\n{MD}#endif"),
        format!("#define SIZE 2\n#if SIZE > 2 || !defined SIZE\n{other}#else\n{MD}#endif"),
        format!("#if SET_IN_ANOTHER_HEADER\n{MD}#endif"),
        MD.replace("// 65", "// \\").replace('\n', "\r\n"),
        format!(
            "#include <SPI.h>\nint pins[] = {{0, 0, 0, 0, 0, 1, 2, 3, 4, 5}};\n\
             const char *page = R\"x(a = [] {{ /* ' \n)x\", *url = \"http://\\\"{{\";\n\
             {MD}void loop() {{ if (c == '{{') {{ show(shop); }} }}"
        ),
    ] {
        assert_eq!(load(&source), load(MD), "{source}");
    }
}

#[test]
fn of_several_fonts_the_first_is_used_with_a_note_unless_one_is_named() {
    let both = format!("{MD}{GFX}");
    let first = load(&both).unwrap();
    assert_eq!(first.glyphs, load(MD).unwrap().glyphs);
    assert!(first.notes[0].contains("`shop`, `tiny`"));
    assert_eq!(choose(&both, &["tiny"]), load(GFX));
    assert!(choose(&both, &["tinny"]).unwrap_err().cause().contains("`tinny` is not a font"));
}

#[test]
fn the_code_page_is_told_from_the_glyphs() {
    for (copies, characters) in [
        ([(0xe9, b'e'), (0xf1, b'n'), (0xfc, b'u')], "éñü"),
        ([(0x82, b'e'), (0xa4, b'n'), (0x81, b'u')], "éñü"),
        ([(0xe8, b'c'), (0xf8, b'r'), (0x9e, b'z')], "čřž"),
        ([(0xc2, b'B'), (0xcd, b'H'), (0xf1, b'c')], "ВНс"),
    ] {
        let font = load(table_with(&copies)).unwrap();
        for ((_, like), character) in copies.into_iter().zip(characters.chars()) {
            assert_eq!(font.glyph(character), Some(&glyph(like)[..]), "{character}");
        }
    }
}

#[test]
fn a_table_may_skip_to_its_letters_and_have_comments_in_the_wrong_code_page() {
    let like = |code| [(0xc0, b'A'), (0xcd, b'H'), (0xf1, b'c')].into_iter().find(|p| p.0 == code);
    for (ascii_end, resumes) in [(128, 0xa0), (128, 0xc0), (127, 0xc0)] {
        let line = |code: u8| {
            let glyph = columns(like(code).map_or(code, |pair| pair.1));
            format!("{} // {}\n", list(&glyph), char::from(code.max(b' ')))
        };
        let lines: String = (b' '..ascii_end).chain(resumes..=255).map(line).collect();
        let font = load(format!("const byte font[] = {{\n{lines}}};")).unwrap();
        assert_eq!(
            "АНс".chars().map(|c| font.glyphs[&c].clone()).collect::<Vec<_>>(),
            b"AHc".map(glyph)
        );
    }
}

#[test]
fn codes_of_no_known_page_are_left_out_with_a_note_until_the_page_is_named() {
    let source = table_with(&[(0xe0, b'#'), (0xe1, b'-'), (0xe8, b'-'), (0xe9, b'.')]);
    let font = load(&source).unwrap();
    assert!(!font.has('é') && font.notes[0].contains("code page is not known"));
    let hebrew = choose(&source, &["cp1255"]).unwrap();
    assert_eq!((hebrew.glyph('א'), hebrew.notes.len()), (Some(&glyph(b'#')[..]), 0));
}

#[test]
fn a_comment_or_a_code_past_255_names_its_character() {
    let labelled = MD.replace("65, 67", "200, 202").replace("// 65", "// 200 - 'Ж' (буква)");
    assert_eq!(load(labelled).unwrap().glyphs[&'Ж'], [0x7f, 9]);
    let wide = MD.replace("1, 65, 67", "2, 4, 0x16, 4, 0x18");
    assert_eq!(load(wide).unwrap().glyphs[&'Ж'], [0x7f, 9]);
}

#[test]
fn other_c_files_get_their_true_cause() {
    let ascii = || (b' '..127).map(columns);
    let eight_wide: String = ascii().map(|glyph| list(&glyph) + "0, 0, 0,").collect();
    let backwards: String = ('#'..='~').rev().filter(|&c| c != '\\').collect();
    let reordered = table([[0; 5]].into_iter().chain((b'#'..127).rev().map(columns)));
    for (source, cause) in [
        ("#include \"font.h\"\nvoid setup() {}".into(), "C source with no array"),
        (MD.replace("};", ""), "cut short: it ends within `shop` of line 1"),
        (format!("/* {MD}"), "cut short: it ends within the comment of line 1"),
        (MD.replace("1, 0b11", "2, 0b11"), "`shop` ends within the glyph of code 67"),
        (MD.replace("67, 8", "90, 8"), "3 of the 26 glyphs"),
        (MD.replace("'F', 1", "'F', 3"), "header of version 3"),
        (MD.replace("0x7f,", "0x7f"), "line 3: `0x7f 9` in `shop` is not a byte"),
        (MD.replace("65, 67", "1, 3"), "only codes below 32"),
        (GFX[..GFX.find("const GFXfont").unwrap()].into(), "no GFXfont"),
        (GFX.replace(", 0xC0", ""), "`tinyBitmaps` ends within the glyph of code 67"),
        (GFX.replace("*)tinyBitmaps", "*)other"), "bitmap that is not in this file"),
        (format!("byte f[] = {{{eight_wide}}};"), "8 bytes for each character"),
        ("byte f[][3] = {{0, 0, 0}, {1, 2, 3}};".into(), "3 bytes for each character"),
        (table(ascii()).replace("};", "1 };"), "not five for each character"),
        (table(ascii().skip(16)), "neither at code 0 nor with a blank space"),
        (format!("char order[] = \" {backwards}\";\n{reordered}"), "an order of its own"),
    ] {
        let error = load(&source).unwrap_err();
        assert!(error.cause().contains(cause), "{cause}: {error}");
    }
}

#[test]
fn a_font_that_is_cut_anywhere_is_refused() {
    for source in [MD, GFX, &table((b' '..=b'Z').map(columns))] {
        for end in 0..source.rfind('}').unwrap() {
            assert!(load(&source[..end]).is_err(), "{}", &source[..end]);
        }
    }
}

#[test]
fn endless_macros_and_brackets_are_refused() {
    let deep = MD.replace(" 9,", &format!("{}9,", "(-".repeat(50_000)));
    assert!(load(deep).unwrap_err().cause().contains("is not a byte"));
    let endless = format!("#define X X X X X\n{}", MD.replace(" 9,", "X,"));
    assert!(load(endless).unwrap_err().cause().contains("more than"));
}

const PIECES: [&str; 32] = [
    "",
    "{",
    "}",
    ",",
    ";",
    "=",
    "[",
    "]",
    "(",
    ")",
    "'",
    "\"",
    "\\",
    "/*",
    "//",
    "\n",
    "-",
    "/0",
    "<<99",
    "0",
    "127",
    "255",
    "65535",
    "'F'",
    "é",
    "R\"(",
    "GFXfont ",
    "fontType_t ",
    "\n#if ",
    "\n#else\n",
    "\n#endif\n",
    "\n#define ",
];

fn is_usable_or_refused(source: &str) -> bool {
    let font = load(source).and_then(|font| font.fit(7));
    font.ok().is_none_or(|f| f.has(BOX) && f.glyphs.values().all(|g| (1..=32).contains(&g.len())))
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), cases: 512, ..Default::default() })]

    #[test]
    fn damaged_source_gives_a_usable_font_or_an_error(
        source in sample::select(vec![MD.into(), GFX.into(), table((b' '..=b'0').map(columns))]),
        damage in collection::vec((any::<sample::Index>(), sample::select(&PIECES[..])), 1..5),
    ) {
        let mut words: Vec<&str> = source.split_inclusive([' ', ',']).collect();
        for (index, piece) in damage {
            *index.get_mut(&mut words) = piece;
        }
        prop_assert!(is_usable_or_refused(&words.concat()));
    }

    #[test]
    fn any_bytes_in_any_form_give_a_usable_font_or_an_error(
        bytes in collection::vec(prop_oneof![Just(0), 0..9u8, any::<u8>()], 0..200),
        metrics in (0..9, 0..40, 0..40, 0..=255, any::<i8>(), any::<i8>()),
    ) {
        let (values, glyph) = (list(&bytes), format!("{metrics:?}").replace(['(', ')'], ""));
        for source in [
            format!("fontType_t f[] = {{{values}}};"),
            format!("fontType_t f[] = {{'F', 2, {values}}};"),
            format!("byte f[] = {{0, 0, 0, 0, 0, {values}}};"),
            GFX.replace("0xC0", &values).replace("2, 1, 2, 3, 1, -1", &glyph),
        ] {
            prop_assert!(is_usable_or_refused(&source), "{}", source);
        }
    }
}
