//! `setup` on the simulated bench.

use crate::support::Sandbox;
use crate::support::onlooker::{converse, look};
use led_sign::testing::profile::{Profile, Wiring};

/// The display's kind, no EEPROM, one row, and the five answers for four FC-16 modules.
const USUAL: &str = "\n\n\nup\nright\n4\nright\nyes\n";
/// With `--user` the profile goes here, and `led-sign.toml` only wires the bench.
const USERS: &str = "config/led-sign/led-sign.toml";

fn parse(text: &str) -> Profile {
    Profile::parse(text, "".as_ref()).unwrap()
}

/// That of a PC in the sandbox's time zone.
fn found(text: &str) -> Profile {
    parse(&format!("[locale]\ntimezone = 'UTC'\n{text}"))
}

fn text(user: &Sandbox, name: &str) -> String {
    String::from_utf8(user.read(name)).unwrap()
}

#[track_caller]
fn answer(user: &Sandbox, answers: &str, code: i32, words: &[&str]) -> String {
    let ran = user.run_with_input("setup", answers);
    assert_eq!(ran.code, code, "{}", ran.stderr);
    words.iter().for_each(|word| assert!(ran.stderr.contains(word), "{word}\n{}", ran.stderr));
    ran.stderr
}

fn chain(modules: u8, wiring: &str, first: &str) -> String {
    format!("[display]\nmodules = {modules}\nwiring = '{wiring}'\nfirst_module = '{first}'\n")
}

#[test]
#[cfg(target_os = "linux")]
fn five_questions_settle_every_wiring_order_and_count() {
    let mut counts = (2..=32).cycle();
    for (wiring, _) in &Wiring::NAMES[..8] {
        for first in ["left", "right"] {
            for modules in [1, counts.next().unwrap(), counts.next().unwrap(), 32] {
                let user = Sandbox::sim().with_profile(&chain(modules, wiring, first));
                let (code, said) = converse(&user, "setup --user", look);
                assert!(code == 0 && said.matches(" of 5. ").count() <= 5, "{said}");
                let truth = chain(modules, wiring, if modules == 1 { "right" } else { first });
                assert_eq!(parse(&text(&user, USERS)).display, parse(&truth).display, "{said}");
            }
        }
    }
}

#[test]
#[cfg(target_os = "linux")]
fn several_rows_are_settled_in_both_layouts_from_either_end() {
    for (rows, layout, first_row, wiring, first) in [
        (2, "zigzag", "bottom", "fc16", "right"),
        (2, "snake", "top", "generic", "left"),
        (3, "snake", "bottom", "parola", "right"),
        (4, "zigzag", "top", "icstation", "left"),
    ] {
        let stack = format!("rows = {rows}\nlayout = '{layout}'\nfirst_row = '{first_row}'");
        let truth = chain(5 * rows, wiring, first) + &stack;
        let user = Sandbox::sim().with_profile(&truth);
        let (code, said) = converse(&user, "setup --user", |question, sign| {
            let mut seen: Vec<Vec<String>> = sign.chunks(8).map(Into::into).collect();
            if first_row == "bottom" {
                seen.reverse();
            }
            let yes_if = |is_so| if is_so { "yes" } else { "no" }.into();
            match question {
                _ if question.contains("How many rows") => rows.to_string(),
                _ if question.contains("Which row") => first_row.into(),
                _ if question.contains("next row") => {
                    yes_if(look("Which way", &seen[0]) == look("Which way", &seen[1]))
                }
                _ if question.contains("every row") => {
                    let question = question.replace("every row", "it");
                    yes_if(seen.iter().all(|row| look(&question, row) == "yes"))
                }
                _ => look(question, seen.first().unwrap_or(sign)),
            }
        });
        assert!(code == 0 && said.matches("1 of 5").count() == 1, "{said}");
        assert_eq!(parse(&text(&user, USERS)).display, parse(&truth).display, "{said}");
    }
}

#[test]
#[cfg(target_os = "linux")]
fn a_wrong_answer_shows_on_the_sign_and_leads_to_another_try() {
    let truth = chain(6, "generic", "left");
    let slips = [
        (1, "left"),
        (1, "up"),
        (2, "up"),
        (2, "right"),
        (3, "3"),
        (3, "5"),
        (3, "7"),
        (3, "1"),
        (4, "right"),
    ];
    for (number, wrong) in slips {
        let (user, mut wrong) = (Sandbox::sim().with_profile(&truth), Some(wrong));
        let (code, said) = converse(&user, "setup --user", |question, sign| {
            let slip = wrong.take_if(|_| question.starts_with(&format!("{number} of 5")));
            slip.map_or_else(|| look(question, sign), Into::into)
        });
        assert!(code == 0 && said.matches("1 of 5").count() == 2, "{said}");
        assert_eq!(parse(&text(&user, USERS)).display, parse(&truth).display);
    }
}

#[test]
fn mistyped_answers_are_asked_again_and_any_case_or_line_end_will_do() {
    let user = Sandbox::sim();
    let answers = "\u{FEFF}9\r\nMAX7219\r\nbanana\r\n25lc256\r\n24c16\r\nno\r\n1\r\n\r\n\x1b[2J\r\n U \r\nRight\r\n0\r\n33\r\n4\r\nr\r\nY";
    let said =
        answer(&user, answers, 0, &["from 1 to 8", "not an I2C", "more addresses", "`33` is not"]);
    assert!(!said.contains('\x1b'));
    assert_eq!(parse(&text(&user, "led-sign.toml")), found("[clock]"));
    answer(&Sandbox::sim(), &"y\n".repeat(100), 2, &["20 answers in a row"]);
}

#[test]
fn stopping_at_any_question_writes_nothing_and_brings_the_show_back() {
    let user = Sandbox::sim();
    user.write("message.txt", "{effect=static hold=9m} A");
    user.ok("push -q message.txt");
    user.ok("brightness 5");
    let before = user.json("sim view");
    for count in 0..USUAL.lines().count() {
        let answers: String = USUAL.split_inclusive('\n').take(count).collect();
        answer(&user, &answers, 2, &["input ended"]);
        answer(&user, &format!("{answers}q\n"), 1, &["stopped"]);
        assert!(!user.path("led-sign.toml").exists());
        assert_eq!(user.json("sim view"), before);
    }
    answer(&user, USUAL, 0, &["push message.txt"]);
    assert_eq!(user.json("sim view"), before);
}

#[test]
fn with_no_show_the_greeting_stays_at_low_brightness() {
    let user = Sandbox::sim();
    answer(&user, USUAL, 0, &[]);
    let mut sign = user.json("sim view")["frames"][0].take();
    assert!(sign["brightness"].as_u64().unwrap() < 20);
    let rows = serde_json::from_value(sign["rows"].take()).unwrap();
    assert_eq!(look("Does it read \"[Hello]\"?", &rows), "yes");
}

#[test]
fn a_dark_sign_gets_the_wiring_and_another_try() {
    let user = Sandbox::sim().with_profile("[display]\ncs = 'D8'\n");
    answer(&user, "y\n\n\n\nnone\n\nnone\nno\n", 4, &["DIN goes to D11, CS to D8, CLK to D13"]);
    assert_eq!(text(&user, "led-sign.toml"), "[display]\ncs = 'D8'\n");
    answer(&user, "y\n\n\n\nnone\n\nu\nr\n4\nr\ny\n", 0, &[]);
}

#[test]
fn a_profile_changes_only_by_consent_and_keeps_the_rest_and_a_copy() {
    let old = "# Shop window\n[display]\ncs = 'D8' # soldered\n\n[locale]\ndate_format = '%d/%m'\n";
    let user = Sandbox::sim().with_profile(old);
    for refusal in ["\n", "no\n", ""] {
        answer(&user, refusal, 2, &["exists"]);
        assert_eq!(text(&user, "led-sign.toml"), old);
    }
    let ran = user.run_with_input("--json setup", format!("y\n{USUAL}"));
    let result: serde_json::Value = serde_json::from_str(&ran.stdout).unwrap();
    assert_eq!(text(&user, result["saved"][0].as_str().unwrap()), old);
    let new = text(&user, "led-sign.toml");
    assert!(old.lines().all(|line| new.contains(line)), "{new}");
    assert_eq!(parse(&new), parse(&format!("{old}timezone = 'UTC'\n[clock]")));
}

#[test]
fn a_profile_that_cannot_be_kept_is_replaced_only_by_consent() {
    for (old, before) in
        [("modules = four", ""), ("[screen]", "y\n\n"), ("display = { modules = 4 }", "y\n\n")]
    {
        let user = Sandbox::sim().with_profile(old);
        answer(&user, &format!("{before}n\n"), 2, &["cannot be kept", "left as it is"]);
        assert_eq!(text(&user, "led-sign.toml"), old);
        let rest = if before.is_empty() { USUAL } else { &USUAL[1..] };
        answer(&user, &format!("{before}y\n{rest}"), 0, &["Saved the old"]);
        assert_eq!(parse(&text(&user, "led-sign.toml")), found("[clock]"));
    }
}

#[test]
fn an_eeprom_enters_the_profile_by_its_marking_and_is_not_written() {
    for (answers, storage) in [
        ("\n", ""),
        ("24LC256\n", "[storage]\nchip = '24lc256'"),
        ("AT24C32N\n0x57\n", "[storage]\nchip = '24c32'\naddress = 0x57"),
    ] {
        let user = Sandbox::sim();
        user.ok("sim attach ds3231");
        user.ok("sim attach 24c32 --address 0x57");
        let memories = || {
            ["24c32@0x57.bin", "24lc256@0x50.bin", "internal.bin"]
                .map(|name| std::fs::read(user.sim_file(name)).unwrap())
        };
        let before = memories();
        answer(&user, &format!("\n{answers}{}", &USUAL[2..]), 0, &["0x50, 0x57", "24C32"]);
        assert_eq!(
            parse(&text(&user, "led-sign.toml")),
            found(&format!("[clock]\nchip = 'ds3231'\n{storage}"))
        );
        assert!(memories() == before);
    }
}

#[test]
fn a_stuck_bus_does_not_stop_the_sign_from_being_set_up() {
    let user = Sandbox::sim();
    user.ok("sim attach stuck-scl");
    answer(&user, &USUAL[1..], 0, &["SCL (A5) is stuck"]);
    assert_eq!(parse(&text(&user, "led-sign.toml")), found(""));
}

#[test]
fn another_kind_gets_its_defaults_and_is_pointed_to_test() {
    for kind in "max7219-digits shift-matrix shift-16seg tm1638 pt6961 pm6025 hd44780".split(' ') {
        let user = Sandbox::sim();
        answer(&user, &format!("{kind}\n\n"), 0, &["led-sign test"]);
        assert_eq!(
            parse(&text(&user, "led-sign.toml")),
            found(&format!("[display]\nkind = '{kind}'\n[clock]"))
        );
    }
}
