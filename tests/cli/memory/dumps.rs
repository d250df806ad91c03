//! The files that `restore`, `verify` and `pull --from` read, whatever their form and name.

use super::{eeprom::Owner, noise::noise};
use crate::support::Sandbox;
use flate2::{Compression, write::GzEncoder};
use std::io::Write;

const HEX: &str = ":0100000041BE\n:00000001FF\n";

fn gzip(bytes: impl AsRef<[u8]>) -> Vec<u8> {
    let mut encoder = GzEncoder::new(Vec::new(), Compression::fast());
    encoder.write_all(bytes.as_ref()).unwrap();
    encoder.finish().unwrap()
}

/// Restores a file to a chip of zeros, checks that it then starts with `expected`, and gives stderr.
fn restore(name: &str, file: impl AsRef<[u8]>, options: &str, expected: &[u8]) -> String {
    let owner = Owner::of("24c02", "", &[0; 256]);
    owner.user.write(name, file);
    let ran = owner.user.ok(&format!("eeprom restore --chip 24c02 {name} {options}"));
    assert_eq!(owner.cells(), [expected, &vec![0; 256 - expected.len()]].concat(), "{name}");
    owner.user.ok(&format!("eeprom verify --chip 24c02 {name} {options}"));
    ran.stderr
}

#[test]
fn our_own_dumps_restore_the_chip() {
    let contents = [noise(1, 40), vec![0xFF; 200], noise(2, 16)].concat();
    let user = Owner::of("24c02", "", &contents).user;
    for command in ["eeprom dump --chip 24c02", "eeprom dump --chip 24c02 --json", "i2c dump 0x50"]
    {
        let said = restore("d.txt", user.ok(command).stdout, "", &contents);
        assert!(said.contains("Read d.txt as a") && !said.contains("warning"), "{said}");
    }
}

#[test]
fn a_range_chooses_among_a_dumps_addresses_and_places_one_that_has_none() {
    let said = restore("d.txt", "00: 41 42 43 44\n", "--offset 1 --length 2", b"\0BC");
    assert!(said.contains("Leaving out 2 bytes"), "{said}");
    restore("d.h", "char a[] = { 0x41, 0x42 };\n", "--offset 1", b"\0AB");
    let user = Sandbox::on("no-such-port");
    user.write("d.txt", "00: 41 42 43 44\n");
    user.fails("eeprom restore --chip 24c02 d.txt --offset 16", 2, &["its own addresses"]);
}

#[test]
fn a_raw_name_or_format_always_means_raw_bytes() {
    for file in [HEX.into(), b"00: 41 4G 43 44".to_vec(), gzip("A"), b"PK\x03\x04".to_vec()] {
        for name in ["a.bin", "a.RAW", "a.rom"] {
            assert!(restore(name, &file, "", &file).contains("warning: "), "{name}");
        }
        assert!(!restore("a.hex", &file, "--format bin", &file).contains("warning: "));
    }
}

#[test]
fn any_other_name_leaves_it_to_the_contents() {
    let hat = b"R-Pi\x01\x00\x02\x00\x70\x00\x00\x00";
    assert!(restore("hat.eep", hat, "", hat).contains("as raw binary"));
    assert!(restore("avr.eep", HEX, "", b"A").contains("as Intel HEX"));
    assert!(restore("xxd.hex", "4142\n", "", b"AB").contains("as plain hex"));
    assert!(restore("note.txt", "Hello\n", "", b"Hello\n").contains("as plain text"));
}

#[test]
fn gzip_is_unpacked_and_the_name_inside_counts() {
    assert!(restore("a.hex.gz", gzip(HEX), "", b"A").contains("Intel HEX, packed with gzip"));
    restore("download", [gzip("00: 41 42 "), gzip("43 44\n")].concat(), "", b"ABCD");
    restore("a.bin.gz", gzip(HEX), "", HEX.as_bytes());
}

#[test]
fn every_command_refuses_the_same_files_before_the_port_is_opened() {
    let user = Sandbox::on("no-such-port");
    for (name, file, cause) in [
        ("backup", b"PK\x03\x04\x14\x00".to_vec(), "a ZIP archive"),
        ("cut.gz", gzip(HEX)[..20].to_vec(), "cannot be unpacked"),
        ("bomb.gz", gzip(vec![0; 1 << 20]).repeat(17), "more than the limit"),
        ("hex.txt", HEX.replace("BE", "BF").into(), "line 1: the checksum"),
        ("hex.eep", HEX.replace("41", "4").into(), "line 1"),
        ("dump.log", "00: 41 42 43 44\n04: 4x 46 47 48\n".into(), "line 2"),
        ("binary.hex", vec![0, 1, 2, 0x80], "--format"),
    ] {
        user.write(name, file);
        for command in ["eeprom restore --chip 24c02", "eeprom verify --chip 24c02", "pull --from"]
        {
            user.fails(&format!("{command} {name}"), 2, &[name, cause]);
        }
    }
}

#[test]
fn a_show_is_pulled_from_a_dump() {
    let user = Sandbox::sim();
    user.write("message.txt", "Dumped\n");
    user.ok("push message.txt");
    user.write("sign.txt.gz", gzip(user.ok("eeprom dump --chip internal").stdout));
    assert_eq!(user.ok("pull --from sign.txt.gz").stdout, "Dumped\n");
}

#[test]
fn the_backup_of_a_chip_that_holds_an_archive_comes_back_as_it_is() {
    for (mut cells, padding) in [(gzip("A"), 0xFF), (gzip("A"), 0), (b"PK\x03\x04".to_vec(), 0)] {
        cells.resize(256, padding);
        assert!(restore("radio.img", &cells, "", &cells).contains("padded to the size of a chip"));
    }
}
