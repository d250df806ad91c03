//! What the Nano's own EEPROM holds.

use super::sign_with;
use crate::support::{CAFE, ENGLISH, Sandbox};

#[test]
fn a_thousand_characters_of_english_fit_and_come_back() {
    for text in ENGLISH {
        let characters: usize = text.lines().filter(|&line| line != "---").map(str::len).sum();
        assert!(characters >= 1000, "only {characters} characters");
        assert_eq!(sign_with("", text).ok("pull").stdout, text);
    }
}

#[test]
fn a_cafes_file_fits_with_a_quarter_to_spare() {
    let user = Sandbox::sim();
    user.write("cafe.txt", CAFE);
    let pushed = user.json("push cafe.txt");
    let [bytes, capacity] = ["bytes", "capacity"].map(|key| pushed[key].as_u64().unwrap());
    assert!(capacity == 992 && 4 * bytes <= 3 * capacity, "{bytes} of {capacity}");
}

#[test]
fn a_show_that_does_not_fit_is_told_what_its_bytes_go_to() {
    let user = Sandbox::sim();
    user.write("big.txt", format!("{{font=bold}}\n{}{{date:%B}}", ENGLISH[0]));
    let parts =
        ["text", "the font `bold`", "the names in dates", "lines and their styles", "settings"];
    let said = user.fails("push big.txt", 2, &parts).stderr;
    let number = |text: &str| text.split(' ').next().unwrap().parse::<usize>().unwrap();
    let sum: usize =
        said.split_once("it has ").unwrap().1.lines().next().unwrap().split(", ").map(number).sum();
    assert_eq!(sum, number(said.split_once("takes ").unwrap().1));
}

#[test]
fn build_writes_format_1_where_it_can_and_else_says_that_the_firmware_must_be_new() {
    let user = Sandbox::sim();
    user.write("short.txt", "Open");
    user.write("long.txt", ENGLISH[0]);
    assert_eq!(user.ok("build short.txt -o short.bin").stderr.matches("flash").count(), 0);
    assert!(user.ok("build long.txt -o long.bin").stderr.contains("run `led-sign flash`"));
    assert_eq!([user.read("short.bin")[2], user.read("long.bin")[2]], [1, 2]);
    assert_eq!(user.ok("pull --from long.bin").stdout, ENGLISH[0]);
}
