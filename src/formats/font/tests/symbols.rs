//! Symbols, emoji and block elements.

use super::*;

fn in_normal(text: &str) -> (String, Option<String>) {
    let font = Font::builtin("normal").unwrap();
    resolve(text, |c| font.has(c))
}

#[test]
fn drawn_symbols_need_no_warning_in_any_style() {
    assert_eq!(in_normal("I ❤\u{fe0f} ☀\u{fe0e} 21℃ 70℉"), ("I ❤ ☀ 21°C 70°F".into(), None));
    let font = Font::builtin("normal").unwrap();
    let distinct = "♥♡★☆●○■◆•♪✓✗←→↑↓↖↗↘↙↔↕▲▼◀▶△▽◁▷☺☻☹😀😐😉😮☀☁⛅🌧🌨⛈🌫☂❄☃⚡☾💧🌡□";
    let drawings: BTreeMap<_, _> = distinct.chars().map(|c| (&font.glyphs[&c], c)).collect();
    assert_eq!(drawings.len(), distinct.chars().count());
    assert!(super::super::symbols::ALIKE.concat().chars().all(|c| font.has(c)));
}

#[test]
fn any_other_emoji_is_one_box_with_a_warning() {
    let family = "👨\u{200d}👩\u{200d}👧";
    let wales = "🏴\u{e0067}\u{e0062}\u{e0077}\u{e006c}\u{e0073}\u{e007f}";
    for emoji in ["🍕", "👍🏽", "🇪🇸", "🆗", "☎\u{fe0f}", "❤\u{fe0f}\u{200d}🔥", family, wales]
    {
        let (shown, warning) = in_normal(&format!("a{emoji}{emoji}b"));
        assert_eq!(shown, "a□□b", "{emoji}");
        assert!(warning.unwrap().ends_with("` becomes a box"), "{emoji}");
    }
}

#[test]
fn no_symbol_is_spelt_as_its_english_name() {
    for symbol in ('\u{2000}'..='\u{2bff}').chain('\u{1f000}'..='\u{1fbff}') {
        let shown = resolve(&symbol.to_string(), |c| c.is_ascii() || c == BOX).0;
        let is_name = shown.starts_with(':') && shown.contains(char::is_alphabetic);
        assert!(!is_name, "{symbol} is {shown}");
    }
}

#[test]
fn a_keycap_is_its_digit_and_a_trade_mark_keeps_its_spelling() {
    assert_eq!(in_normal("1\u{fe0f}\u{20e3}#\u{20e3}™\u{fe0f}").0, "1#TM");
}

#[test]
fn a_sparkline_has_eight_heights_on_eight_rows_and_on_seven() {
    let bars = |rows| ('▁'..='█').map(|bar| blocks::columns(bar, 2, rows)).collect::<Vec<_>>();
    assert_eq!(bars(8), [0x80, 0xc0, 0xe0, 0xf0, 0xf8, 0xfc, 0xfe, 0xff].map(|bits| [bits; 2]));
    assert_eq!(bars(7)[0], [0x40, 0]);
    assert_eq!(bars(7)[1..], [0x40, 0x60, 0x70, 0x78, 0x7c, 0x7e, 0x7f].map(|bits| [bits; 2]));
}

#[test]
fn a_bar_grows_with_every_eighth() {
    for width in [4, 5, 8] {
        let lit = |bar| blocks::columns(bar, width, 8).iter().map(|c| c.count_ones()).sum::<u32>();
        let steps: Vec<u32> = " ▏▎▍▌▋▊▉█".chars().map(lit).collect();
        assert!(steps.is_sorted_by(|less, more| less < more), "{steps:?}");
    }
}

#[test]
fn halves_and_quadrants_are_where_their_names_say() {
    let drawn: Vec<_> = "▀▐▖▗▘▙▚▛▜▝▞▟".chars().map(|block| blocks::columns(block, 2, 2)).collect();
    let expected = [
        [1, 1],
        [0, 3],
        [2, 0],
        [0, 2],
        [1, 0],
        [3, 2],
        [1, 2],
        [3, 1],
        [1, 3],
        [0, 1],
        [2, 1],
        [2, 3],
    ];
    assert_eq!(drawn, expected);
}
