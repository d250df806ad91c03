use super::{arranged, assert_refused};
use crate::support::Sandbox;
use serde_json::json;

#[test]
fn a_flash_chip_gives_its_jedec_id_for_arguments_and_for_stdin() {
    let user = arranged(&["attach w25x10"]);
    assert_eq!(user.ok("spi transfer 0x9f --read 3").stdout, "0xef 0x30 0x11\n");
    let piped = user.run_with_input("spi transfer --binary", [0x9F, 0, 0, 0]);
    assert_eq!(piped.stdout_bytes[1..], [0xEF, 0x30, 0x11]);
}

#[test]
fn a_repeatable_read_gives_the_same_bytes_and_is_traced_as_one_transaction() {
    let ran = arranged(&["attach w25x10"]).ok("--trace spi transfer 0x9f --read 3 --repeatable");
    assert_eq!(ran.stdout, "0xef 0x30 0x11\n");
    assert_eq!(ran.stderr, "spi D10 mode 0 1000 kHz: write 9f read ef 30 11\n");
}

#[test]
fn the_low_bit_can_go_first() {
    let result =
        arranged(&["attach w25x10"]).json("spi transfer --lsb-first --speed 3M 0xf9 --read 3");
    assert_eq!(result, json!({ "hertz": 2_000_000, "data": [0xF7, 0x0C, 0x88] }));
}

#[test]
fn only_a_default_select_that_a_profile_file_uses_gets_a_warning() {
    let user = Sandbox::sim();
    assert_eq!(user.ok("spi transfer 0").stderr, "");
    let user = user.with_profile("[display]\nkind = 'max7219'");
    assert!(user.ok("spi transfer 0").stderr.contains("uses D10 as [display] cs"));
    assert_eq!(user.ok("spi transfer --cs D10 0").stderr, "");
}

#[test]
fn bad_input_is_refused_before_the_bus_is_touched() {
    let user = Sandbox::sim();
    for (arguments, words) in [
        ("1 2 0x100", "byte 3: `0x100`"),
        ("--cs D13 0", "--cs: D13 is a line of the SPI bus"),
        ("--cs A7 0", "analog input only"),
        ("--mode 4 0", "0 to 3"),
        ("--speed 100k 0", "125k to 8M"),
        ("--file missing.bin", "cannot read missing.bin"),
        ("", "nothing to send"),
    ] {
        assert_refused(&user.run(&format!("--trace spi transfer {arguments}")), words);
    }
}
