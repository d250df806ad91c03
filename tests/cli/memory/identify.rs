use super::{eeprom::Owner, noise::noise};
use crate::support::memories::{Unknown, unknown_chips};
use crate::{faults::Sim, support::Sandbox};
use serde_json::{Value, json};

#[test]
fn every_unknown_chip_is_identified_rightly_or_not_at_all_and_never_written() {
    let cases = unknown_chips(1).into_iter();
    assert!(cases.map(Unknown::check::<Sim>).filter(|&has_size| has_size).count() > 60);
}

fn told(found: &Value) -> Value {
    json!([found["address_bytes"], found["size"], found["candidates"]])
}

#[test]
fn a_24c32_is_named_alone() {
    let user = Owner::of("24c32", "", &noise(1, 4096)).user;
    assert_eq!(told(&user.json("eeprom identify")), json!([2, 4096, ["24c32"]]));
}

#[test]
fn what_blank_and_repeating_contents_hide_is_said() {
    for (contents, words) in [
        (vec![], "A blank chip hides its size and how it is addressed"),
        (noise(2, 16).repeat(256), "which hides the size"),
    ] {
        let user = Owner::of("24c32", "", &contents).user;
        let text = user.ok("eeprom identify").stdout;
        assert!(text.contains(words) && text.contains("Size     unknown"), "{text}");
    }
    let copies =
        Owner::of("24c64", "", &noise(3, 4096).repeat(2)).user.ok("eeprom identify").stdout;
    assert!(
        copies.contains("A larger chip that is filled with copies would read the same"),
        "{copies}"
    );
}

#[test]
fn two_copies_of_a_block_before_other_data_do_not_pass_for_a_smaller_chip() {
    let contents = [noise(4, 4096).repeat(2), noise(5, 8192)].concat();
    assert_eq!(Owner::of("24lc128", "", &contents).user.json("eeprom identify")["size"], 16_384);
}

#[test]
fn flash_is_named_by_its_id_and_sent_to_flashrom() {
    let user = Sandbox::sim();
    user.ok("sim attach w25x10 --pin D9");
    let found = user.json("eeprom identify --cs D9");
    assert_eq!(
        (told(&found), &found["jedec_id"]),
        (json!([3, 131_072, ["W25X10"]]), &json!([0xEF, 0x30, 0x11]))
    );
    let text = user.ok("eeprom identify --cs D9").stdout;
    assert!(
        text.contains("Winbond") && text.contains("flashrom") && text.contains("3.3 V"),
        "{text}"
    );
    user.fails("eeprom unprotect --chip 25lc1024 --cs D9", 4, &["W25X10", "nothing was changed"]);
}

#[test]
fn an_empty_socket_is_no_chip() {
    let user = Sandbox::sim();
    user.fails("eeprom identify --cs D9", 4, &["no 25xx, 93xx or flash chip answers on D9"]);
    assert_eq!(user.json("pin read D9")["mode"], "input");
    user.fails("eeprom identify --pin D4", 4, &["no 1-Wire device"]);
    user.fails("eeprom identify --address 0x53", 4, &["try --address 0x50"]);
    user.ok("sim detach 0x50");
    user.fails("eeprom identify", 4, &["no answer at 0x50", "--cs"]);
}
