use super::{eeprom::Owner, noise::noise};
use crate::support::Sandbox;
use serde_json::{Value, json};

fn differing(user: &Sandbox, arguments: &str) -> Value {
    user.fails(&format!("--json eeprom diff {arguments}"), 1, &[]).stdout.parse().unwrap()
}

#[test]
fn two_files_are_shown_side_by_side_with_no_board() {
    let user = Sandbox::on("no-such-port");
    user.write("a.bin", "the same vol=3\x1b.the same");
    user.write("b.bin", "the same vol=7\x1b!the same");
    assert_eq!(
        user.fails("eeprom diff a.bin b.bin", 1, &["2 of 24 bytes differ"]).stdout,
        "      a.bin                              |  b.bin\n\
         0008  20 76 6f 6c 3d 33 1b 2e   vol=3..  |  20 76 6f 6c 3d 37 1b 21   vol=7.!\n                     \
         ^^    ^^       ^ ^  |                 ^^    ^^       ^ ^\n"
    );
    assert_eq!(user.ok("eeprom diff a.bin b.bin --length 13").stdout, "");
}

#[test]
fn files_of_different_forms_and_lengths_are_compared_by_address() {
    let user = Sandbox::on("no-such-port");
    user.write("a.bin", [0, 1, 2, 3, 4, 5]);
    user.write("b.txt", "0002: 02 13 14 05 06 07 08\n");
    assert_eq!(
        differing(&user, "a.bin b.txt"),
        json!({
            "bytes": 4, "differing": 2, "only_a": 2, "only_b": 3,
            "changes": [{ "offset": 3, "a": [3, 4], "b": [0x13, 0x14] }],
        })
    );
    user.write("short.bin", [0, 1]);
    user.fails("eeprom diff short.bin a.bin", 1, &["a.bin has 4 more"]);
    for (arguments, words) in [
        ("a.bin", "--chip"),
        ("a.bin b.txt --chip 24c02", "does not apply"),
        ("- -", "stdin"),
        ("a.bin b.txt --offset 99", "neither file"),
        ("a.bin missing.bin", "missing.bin"),
    ] {
        user.fails(&format!("eeprom diff {arguments}"), 2, &[words]);
    }
}

#[test]
fn a_setting_that_the_device_changed_is_found_against_the_backup() {
    let user = Owner::of("24c02", "", &noise(1, 256)).user;
    user.ok("eeprom backup --chip 24c02 before.hex");
    user.ok("eeprom diff before.hex --chip 24c02");
    let old = noise(1, 256)[0x41];
    user.ok(&format!("i2c set 0x50 0x41 {}", !old));
    let changes = differing(&user, "before.hex --chip 24c02")["changes"].take();
    assert_eq!(changes, json!([{ "offset": 0x41, "a": [old], "b": [!old] }]));
}
