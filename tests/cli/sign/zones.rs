//! Rows of modules, and zones.

use super::{rows_now, sign_with};
use crate::support::{Sandbox, preview, preview_of};

const TWO_ZONES: &str = "[zones]\nclock = '1-2'\nnews = '3-4'\n";

fn stacked(rows: u8, keys: &str) -> String {
    format!("[display]\nmodules = {}\nrows = {rows}\n{keys}\n", 2 * rows)
}

#[test]
fn every_layout_shows_the_same_picture() {
    const MESSAGE: &str = "{font=big effect=roll-up-left exit=mesh} R\n{font=big} g!";
    for rows in 2..=4 {
        let usual = preview_of(&stacked(rows, ""), MESSAGE);
        assert_eq!((usual[0].0.len(), usual[0].0[0].len()), (8 * usize::from(rows), 16));
        for keys in [
            "layout = 'snake'",
            "first_row = 'top'\nwiring = 'generic'",
            "layout = 'snake'\nfirst_row = 'top'\nfirst_module = 'left'\nwiring = 'parola'",
        ] {
            assert_eq!(preview_of(&stacked(rows, keys), MESSAGE), usual, "{keys}");
        }
    }
}

#[test]
fn text_on_two_rows_moves_as_one_picture() {
    let frames = preview_of(&stacked(2, "layout = 'snake'"), "{font=big} HW");
    assert!(frames.iter().any(|(rows, _)| rows[4].contains('#') && rows[11].contains('#')));
    for pair in frames.windows(2) {
        for (before, after) in pair[0].0.iter().zip(&pair[1].0) {
            assert_eq!(before[1..], after[..15]);
        }
    }
}

#[test]
fn a_users_font_may_have_16_rows() {
    let user = Sandbox::sim().with_profile(&stacked(2, ""));
    let glyph: Vec<String> = (0..16).map(|y| format!("{:.<16}", ".".repeat(y) + "#")).collect();
    user.write("tall.txt", format!("height 16\n\nA\n{}\n", glyph.join("\n")));
    user.write("message.txt", "{font=tall.txt effect=static} A");
    assert_eq!(preview(&user, "message.txt")[0].0, glyph);
}

#[test]
fn a_clock_keeps_ticking_in_one_zone_while_a_ticker_scrolls_in_another() {
    let user = Sandbox::sim().with_profile(TWO_ZONES);
    let ticker = "Read all about it, today";
    user.write(
        "message.txt",
        format!("{{zone=clock effect=static}} {{time:%S}}\n{{zone=news}} {ticker}"),
    );
    let frames = preview(&user, "message.txt --at '2026-03-02 12:00:10'");
    let half = |start: usize| {
        let cut = |rows: &[String]| rows.iter().map(|row| row[start..start + 16].into()).collect();
        let mut pictures: Vec<Vec<String>> = frames.iter().map(|(rows, _)| cut(rows)).collect();
        pictures.dedup();
        pictures
    };
    let alone = |message: &str| {
        preview_of("[display]\nmodules = 2", message)
            .into_iter()
            .map(|(rows, _)| rows)
            .collect::<Vec<_>>()
    };
    assert_eq!(half(0)[..5], alone("{effect=static}\n10\n11\n12\n13\n14"));
    assert_eq!(half(16)[1..], alone(ticker));
}

#[test]
fn a_still_line_stays_until_another_takes_its_place() {
    let message = "{effect=static hold=1s}\n{zone=clock} A\n{zone=news} B\n{zone=clock} C\nD";
    let still =
        |profile, text| preview_of(profile, &format!("{{effect=static}} {text}")).remove(0).0;
    let pair = |left, right| {
        let [left, right] = [left, right].map(|text| still("[display]\nmodules = 2", text));
        left.iter().zip(right).map(|(left, right)| format!("{left}{right}")).collect::<Vec<_>>()
    };
    let frames: Vec<_> = preview_of(TWO_ZONES, message).into_iter().map(|(rows, _)| rows).collect();
    assert_eq!(frames[1..], [pair("A", "B"), pair("C", "B"), still("", "D")]);
}

#[test]
fn live_text_takes_a_zone_and_two_rows() {
    let user = sign_with(&(stacked(2, "") + "[zones]\nlow = '3-4'"), "Hello");
    user.ok("show '{zone=low effect=static} I'");
    let lit: Vec<bool> = rows_now(&user).iter().map(|row| row.contains('#')).collect();
    assert_eq!(lit, [[false; 8], [true, true, true, true, true, true, true, false]].concat());
}

#[test]
fn bad_rows_and_zones_get_their_cause() {
    let two_rows = stacked(2, "[zones]");
    for (profile, words) in [
        ("[display]\nmodules = 7\nrows = 2", "7 modules do not make 2 equal rows"),
        ("[display]\nmodules = 10\nrows = 5", "1 to 4"),
        ("[zones]\na = '1-3'\nb = '3-4'", "overlap, in module 3"),
        ("[zones]\na = '3-5'", "module 5 is not on the sign"),
        ("[zones]\na = 'left'", "not the number of a module"),
        ("[display]\nmodules = 5\n[zones]\na = 1\nb = 2\nc = 3\nd = 4\ne = 5", "more than 4 zones"),
        (&format!("{two_rows}a = '2-3'"), "do not make a rectangle"),
        ("[display]\nkind = 'tm1638'\n[zones]\na = '1'", "only a matrix"),
        ("[zones]\nclock = '1-2'", "no zone `news`"),
    ] {
        let user = Sandbox::sim().with_profile(profile);
        user.write("message.txt", "{zone=news} A");
        user.fails("push message.txt", 2, &[words]);
    }
}

#[test]
fn a_zone_comes_back_once_its_value_fits_again() {
    let user = sign_with(TWO_ZONES, "{effect=static}\n{zone=clock} {$n}\n{zone=news hold=10m} B");
    let is_lit = |value: &str| {
        user.ok(&format!("set n={value}"));
        user.wait(3000);
        rows_now(&user).iter().any(|row| row[..16].contains('#'))
    };
    assert_eq!(["12", "ABCDEFGHIJ", "7"].map(is_lit), [true, false, true]);
}

#[test]
fn zones_are_held_before_a_line_that_clears_them() {
    let frames = preview_of(TWO_ZONES, "{effect=static}\n{zone=clock} A\n{zone=news} B\nC");
    assert_eq!(frames.iter().map(|frame| frame.1).collect::<Vec<_>>(), [2000; 3]);
}

#[test]
fn a_push_blanks_the_parts_of_a_pm6025_that_only_the_old_show_set() {
    const PM6025: &str = "[display]\nkind = 'pm6025'";
    let user = sign_with(PM6025, "{effect=static symbols=net}\n{zone=row1} 1.5\n{zone=row2} 2\nA");
    user.wait(5000);
    user.write("message.txt", "{effect=static} B");
    user.ok("push -q message.txt");
    user.wait(500);
    assert_eq!(rows_now(&user), preview_of(PM6025, "{effect=static} B")[0].0);
}
