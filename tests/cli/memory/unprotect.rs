use super::{eeprom::Owner, noise::noise};
use serde_json::json;

#[test]
fn it_prints_the_old_status_changes_no_cell_and_lets_a_write_through() {
    let owner = Owner::of("25lc080", "--write-protect", &noise(1, 1024));
    let user = &owner.user;
    user.fails(
        "eeprom erase --chip 25lc080",
        1,
        &["`led-sign eeprom unprotect --chip 25lc080 --cs D10`"],
    );
    user.fails("eeprom unprotect --chip 25lc020", 4, &["nothing was changed"]);
    let said = user.ok("eeprom unprotect --chip 25lc080 --quiet").stderr;
    assert_eq!(said, "The status was 0x0c: 0x0000-0x03ff is protected.\n");
    assert_eq!(owner.cells(), noise(1, 1024));
    let again = user.json("eeprom unprotect --chip 25lc080");
    assert_eq!(
        again,
        json!({ "chip": "25lc080", "old_status": 0, "status": 0, "protected_from": null })
    );
    user.ok("eeprom erase --chip 25lc080");
}

#[test]
fn a_low_wp_pin_is_named_and_the_write_latch_is_left_clear() {
    for (name, status) in [("25lc080", "0x8c"), ("25lc020", "0x0c")] {
        let user = Owner::of(name, "--write-protect --wp-low", &noise(2, 256)).user;
        user.fails(&format!("eeprom unprotect --chip {name}"), 1, &[status, "WP pin"]);
        assert_eq!(user.ok("spi transfer 5 --read 1").stdout.trim(), status);
    }
}

#[test]
fn other_kinds_of_chip_and_an_empty_socket_are_refused() {
    let user = crate::support::Sandbox::sim();
    user.fails("eeprom unprotect --chip 24c02", 2, &["only a 25xx", "WP pin"]);
    user.fails("eeprom unprotect", 2, &["--chip", "identify"]);
    user.fails("eeprom unprotect --chip 25lc020 --cs D9", 4, &["no chip answers on D9"]);
}
