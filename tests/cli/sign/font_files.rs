//! Font files as people have them.

use super::{rows_now, sign_with};
use crate::support::{Sandbox, preview};

const SEVEN_ROWS: &str = "[display]\nkind = 'shift-matrix'";

/// A BDF font of solid blocks, each given as code, width, height and rows above the baseline.
fn bdf(charset: &str, blocks: &[(u32, usize, usize, i32)]) -> String {
    let mut file = format!(
        "STARTFONT 2.1\nFONT -test-blocks-{charset}\nFONT_ASCENT 7\nFONT_DESCENT 1\nCHARS {}\n",
        blocks.len()
    );
    for (code, width, height, bottom) in blocks {
        let rows = format!("{}\n", "FF".repeat(width.div_ceil(8))).repeat(*height);
        file += &format!(
            "STARTCHAR c\nENCODING {code}\nDWIDTH {} 0\nBBX {width} {height} 0 {bottom}\n\
             BITMAP\n{rows}ENDCHAR\n",
            width + 1
        );
    }
    file + "ENDFONT\n"
}

/// `A` of five rows, `a` of three, and `e` of two.
const PLAIN: [(u32, usize, usize, i32); 3] = [(65, 2, 5, 0), (97, 2, 3, 0), (101, 2, 2, 0)];

fn unicode(more: &[(u32, usize, usize, i32)]) -> String {
    bdf("iso10646-1", &[&PLAIN, more].concat())
}

fn frames(user: &Sandbox, font: &str, text: &str) -> Vec<(Vec<String>, u64)> {
    user.write("font.bdf", font);
    user.write("message.txt", format!("{{font=font.bdf effect=static}} {text}"));
    preview(user, "message.txt")
}

fn lit_rows(rows: &[String]) -> Vec<usize> {
    (0..rows.len()).filter(|&row| rows[row].contains('#')).collect()
}

#[test]
fn an_empty_bdf_letter_is_missing_and_an_empty_space_is_blank() {
    let (user, font) = (Sandbox::sim(), unicode(&[(0xe9, 2, 0, 0), (0xa0, 5, 0, 0)]));
    assert_eq!(frames(&user, &font, "Aae"), frames(&user, &font, "Aaé"));
    assert!(user.ok("preview message.txt").stderr.contains("`é` becomes `e`"));
    assert_eq!(user.json("font show font.bdf")["glyphs"][4]["rows"][0], ".....");
}

#[test]
fn a_glyph_that_is_too_large_matters_only_to_a_text_that_uses_it() {
    for (profile, rows) in [("", 2..7), (SEVEN_ROWS, 1..6)] {
        let user = Sandbox::sim().with_profile(profile);
        for (block, words) in [
            ((64, 2, 12, -2), "12 rows high"),
            ((64, 2, 100, 0), "100 rows high"),
            ((64, 40, 3, 0), "40 columns wide"),
            ((64, 2000, 3, 0), "2001 columns wide"),
            ((64, 2, 2, 9), "above or below"),
        ] {
            let shown = frames(&user, &unicode(&[block]), "Aa");
            assert_eq!(lit_rows(&shown[0].0), rows.clone().collect::<Vec<_>>());
            assert_eq!(shown, frames(&user, &unicode(&[]), "Aa"));
            user.write("font.bdf", unicode(&[block]));
            user.write("message.txt", "{font=font.bdf} A@");
            user.fails("preview message.txt", 2, &["`@` of the font `font`", words]);
            // Two rows of modules could show the first and the last.
            if block.1 > 2 || block.2 > 16 {
                user.fails("font show font.bdf @", 2, &["`@`", words]);
                assert!(user.ok("font export font.bdf").stderr.contains("left out: @"));
            }
        }
    }
}

#[test]
fn set_draws_in_the_rows_of_the_stored_text_and_refuses_a_glyph_that_does_not_fit() {
    let user = sign_with(SEVEN_ROWS, "A");
    user.write("font.bdf", unicode(&[(64, 2, 12, -2)]));
    user.write("message.txt", "{font=font.bdf effect=static} aA");
    user.ok("push -q message.txt");
    user.wait(500);
    let stored = rows_now(&user);
    assert_eq!(lit_rows(&stored), [1, 2, 3, 4, 5]);
    user.write("message.txt", "{font=font.bdf effect=static} a{$x}");
    user.ok("push -q message.txt");
    user.ok("set x=A");
    user.fails("set x=@", 2, &["`@`", "12 rows high"]);
    user.wait(5000);
    assert_eq!(rows_now(&user), stored);
}

#[test]
fn a_bdf_font_needs_all_its_glyphs_but_no_endfont() {
    let (user, font) = (Sandbox::sim(), unicode(&[]));
    assert_eq!(frames(&user, &font.replace("ENDFONT\n", ""), "Ae"), frames(&user, &font, "Ae"));
    for end in [font.rfind("STARTCHAR"), font.rfind("FF"), font.rfind("CHAR")] {
        user.write("font.bdf", &font[..end.unwrap()]);
        user.fails("font show font.bdf", 2, &["cut short", "2 of 3 glyphs"]);
    }
}

#[test]
fn east_asian_bdf_fonts_are_converted() {
    let user = Sandbox::sim();
    for (charset, code, characters) in [
        ("jisx0208.1983-0", 0x2422, "あ"),
        ("JISX0208.1990-0", 0x3021, "亜"),
        ("jisx0208.1983-0", 0x2341, "AＡ"),
        ("jisx0201.1976-0", 0xb1, "アｱ"),
        ("jisx0201.1976-0", 0x5c, "\\¥"),
        ("jisx0212.1990-0", 0x3021, "丂"),
        ("gb2312.1980-0", 0x3021, "啊"),
        ("ksc5601.1987-0", 0x3021, "가"),
        ("big5.eten-0", 0xa440, "一"),
    ] {
        user.write("font.bdf", bdf(charset, &[(code, 7, 7, 0)]));
        let glyphs = user.json("font show font.bdf")["glyphs"].take();
        let found = glyphs.as_array().unwrap().iter().filter_map(|g| g["character"].as_str());
        assert_eq!(found.collect::<String>().replace([' ', '□'], ""), characters, "{charset}");
    }
}

#[test]
fn a_c_font_is_chosen_by_name_in_a_message_and_again_by_set() {
    let user = sign_with("", "A");
    let font =
        |name, column| format!("const uint8_t {name}[] = {{'F', 1, 65, 65, 8, 1, {column}}};\n");
    user.write("fonts.h", font("top", 1) + &font("bottom", 128));
    user.write("message.txt", "{font=fonts.h effect=static} A");
    assert!(user.ok("preview message.txt").stderr.contains("`#bottom`"));
    assert_eq!(lit_rows(&preview(&user, "message.txt")[0].0), [0]);
    user.write("message.txt", "{font=fonts.h#bottom effect=static} {$x}");
    user.ok("push -q message.txt");
    user.ok("set x=A");
    user.wait(5000);
    assert_eq!(lit_rows(&rows_now(&user)), [7]);
}
