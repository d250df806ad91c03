//! What differs from one kind of display to the next.

use super::{LCD, preview_of, rows_now, sign_with};
use crate::support::Sandbox;

#[test]
fn a_full_stop_joins_the_digit_before_it_in_text_and_in_fields() {
    let profile = "[display]\nkind = 'tm1638'\ndigits = 4";
    let expected = ["     _   _      ", "  |  _|  _| |_| ", "  | |_ . _|   | "];
    assert_eq!(preview_of(profile, "{effect=static} 12.34")[0].0[1..], expected);
    let user = Sandbox::sim().with_profile(profile);
    user.write("clock.txt", "{effect=static} {time:%H.%M}");
    assert_eq!(super::preview(&user, "clock.txt --at 12:34")[0].0[1..], expected);
}

#[test]
fn an_effect_that_needs_rows_falls_back_with_a_warning() {
    let user = Sandbox::sim().with_profile(LCD);
    user.write("message.txt", "{effect=unfold} abc");
    let warning = user.json("preview message.txt")["warnings"][0].to_string();
    assert!(warning.contains("`unfold`") && warning.contains("`spell`"), "{warning}");
    let frames: Vec<String> =
        super::preview(&user, "message.txt").into_iter().map(|(rows, _)| rows[0].clone()).collect();
    assert_eq!(frames, ["      a         ", "      ab        ", "      abc       "]);
}

#[test]
fn an_lcd_shows_eight_accented_letters_and_transliterates_the_ninth() {
    let frames = preview_of(LCD, "{effect=static} áéíóúăîșț ñ");
    assert_eq!(frames[0].0[0].trim(), "áéíóúăîșt ñ");
}

#[test]
fn lines_go_to_any_row_of_a_20_by_4_lcd_and_clear_empties_all() {
    let lines = "{effect=static hold=50ms}\none\n{row=2} two\n{row=3} three\n{row=4 hold=10m} four";
    let user = sign_with(&format!("{LCD}\nrows = 4"), lines);
    let last = user.json("sim view")["frames"][3]["rows"].take();
    let last: Vec<&str> =
        last.as_array().unwrap().iter().map(|row| row.as_str().unwrap().trim()).collect();
    assert_eq!(last, ["one", "two", "three", "four"]);
    user.ok("show --row 3 '{effect=static} live'");
    assert_eq!(rows_now(&user)[2].trim(), "live");
    user.ok("clear");
    assert_eq!(rows_now(&user).concat().trim(), "");
}

#[test]
fn a_pm6025_refuses_a_decimal_mark_where_the_glass_has_none() {
    let user = Sandbox::sim().with_profile("[display]\nkind = 'pm6025'");
    user.ok("show --row 1 -12.5");
    let before = rows_now(&user);
    user.fails("show --row 1 1.2345678", 2, &["no decimal mark with 7 digits"]);
    user.fails("show --row 2 12345678901234", 2, &["14 digits", "13"]);
    user.fails("show --row 4 1", 2, &["last row"]);
    user.fails("panel --symbols batery", 2, &["`battery`"]);
    assert_eq!(rows_now(&user), before);
    user.ok("sim detach pm6025");
    user.fails("show hello", 4, &["no answer at 0x38"]);
}

#[test]
fn test_numbers_the_modules_then_lights_everything() {
    let printed = Sandbox::sim().with_profile("[display]\nmodules = 2").ok("test").stdout;
    let numbered = "\
####....####....
................
.#......###.....
##........#.....
.#......###.....
.#......#.......
###.....###.....
................
";
    assert_eq!(printed, format!("{numbered}{}", "################\n".repeat(8)));
}

#[test]
fn test_works_with_every_example_profile_and_the_show_returns() {
    let folder = concat!(env!("CARGO_MANIFEST_DIR"), "/examples/profiles");
    let profiles = std::fs::read_dir(folder)
        .unwrap()
        .map(|entry| std::fs::read_to_string(entry.unwrap().path()).unwrap());
    let mut tested = 0;
    for profile in profiles.filter(|profile| profile.contains("\n[display]")) {
        let user = sign_with(&profile, "{effect=static} 42");
        let shown = user.json("sim view")["frames"].take();
        let printed = user.ok("test").stdout;
        let (pattern, lit) = printed
            .split_at(printed.match_indices('\n').nth(printed.lines().count() / 2 - 1).unwrap().0);
        assert!(!pattern.trim().is_empty() && pattern.trim() != lit.trim(), "{profile}");
        assert_eq!(user.json("sim view")["frames"], shown, "{profile}");
        tested += 1;
    }
    assert!(tested >= 8);
}

#[test]
fn test_ignores_the_brightness_that_was_set_and_puts_it_back() {
    let user = sign_with("", "Hello");
    user.ok("brightness 5");
    user.ok("test");
    assert_eq!(user.json("sim view --now")["displays"][0]["brightness"], 96);
    user.ok("brightness 0%");
    assert!(user.ok("test").stdout.contains(&"#".repeat(32)));
}

#[test]
fn an_lcd_row_is_emptied_when_its_text_is_over_and_keeps_its_accents_until_then() {
    let user = sign_with(LCD, "{effect=static hold=100ms} Café");
    let rows = || rows_now(&user).iter().map(|row| row.trim().to_owned()).collect::<Vec<_>>();
    user.ok("show --row 2 '{effect=static} À bientôt'");
    assert_eq!(rows(), ["Café", "À bientôt"]);
    user.ok("show --row 1 '{effect=static} Sală'");
    assert_eq!(rows(), ["Sală", "À bientôt"]);
    user.ok("test");
    assert_eq!(rows(), ["Café", ""]);

    user.write("message.txt", "{effect=static hold=100ms}\nMenu\n{row=2 from=7:00 to=11:00} Eggs");
    user.ok("push -q message.txt");
    user.ok("sim detach ds1307");
    user.ok("clock set 10:00");
    user.wait(1000);
    assert_eq!(rows(), ["Menu", "Eggs"]);
    user.ok("clock set 12:00");
    user.wait(1000);
    assert_eq!(rows(), ["Menu", ""]);
}

#[test]
fn a_tap_on_a_display_chips_key_does_its_job() {
    let user =
        super::sign_with("[display]\nkind = 'tm1638'\n[keys]\nnext = 'K0'", "a\n---\nb\n---\nc");
    user.ok("sim press K0 K0");
    assert_eq!(user.json("info")["message"], 3);
}
