use super::noise::noise;
use crate::support::Sandbox;
use led_sign::testing::chips::eeprom::{Bus, Part};
use serde_json::json;
use std::fs;

/// A user with one chip of interest on the bench.
pub struct Owner {
    pub user: Sandbox,
    file: String,
}

impl Owner {
    pub fn of(name: &str, options: &str, contents: &[u8]) -> Self {
        let user = Sandbox::sim();
        let part: Part = Part::from_marking(name).unwrap();
        let file = match part.bus {
            Bus::I2c => format!("{part}@0x50.bin"),
            Bus::Spi | Bus::Microwire => format!("{part}@D10.bin"),
            Bus::OneWire if name == "ds2431" => "ds2431@D4@2d-000000000001.bin".into(),
            Bus::OneWire => "ds2433@D4@23-000000000001.bin".into(),
            Bus::Internal => "internal.bin".into(),
        };
        user.ok(&if name == "internal" {
            "info".into()
        } else {
            format!("sim attach {name} {options}")
        });
        fs::write(user.sim_file(&file), contents).unwrap();
        Self { user, file }
    }

    pub fn cells(&self) -> Vec<u8> {
        fs::read(self.user.sim_file(&self.file)).unwrap()
    }
}

fn round_trip_every_part_on(bus: Bus) {
    for part in Part::all().filter(|part| part.bus == bus) {
        let size = part.size as usize;
        let mut expected = noise(1, size);
        let owner = Owner::of(part.name, "", &expected);
        // Off the page boundaries, and across the middle, where a block ends if there are any.
        let image = noise(2, size.min(2048) - 10);
        let offset = size / 2 - image.len() / 2;
        expected[offset..][..image.len()].copy_from_slice(&image);
        owner.user.write("in.bin", image);
        owner.user.ok(&format!("eeprom restore --chip {part} --offset {offset} in.bin"));
        assert!(owner.cells() == expected, "{part}");
        let range = format!("--offset {} --length {}", offset - 1, size.min(2048) - 8);
        let backup = owner.user.ok(&format!("eeprom backup --chip {part} {range} -")).stdout_bytes;
        assert!(backup == expected[offset - 1..][..size.min(2048) - 8], "{part}");
    }
}

#[test]
fn every_24xx_round_trips_across_pages_and_blocks() {
    round_trip_every_part_on(Bus::I2c);
}

#[test]
fn every_25xx_round_trips_across_pages_and_blocks() {
    round_trip_every_part_on(Bus::Spi);
}

#[test]
fn every_93xx_round_trips_from_the_middle_of_a_word() {
    round_trip_every_part_on(Bus::Microwire);
}

#[test]
fn the_internal_eeprom_round_trips() {
    round_trip_every_part_on(Bus::Internal);
}

#[test]
fn a_backup_aimed_at_a_24c02_by_mistake_changes_nothing_and_leaves_no_file() {
    let owner = Owner::of("24c02", "", &noise(3, 256));
    owner.user.fails("eeprom backup --chip 24lc256 out.bin", 4, &["24c16 or smaller"]);
    assert_eq!(owner.cells(), noise(3, 256));
    assert!(!owner.user.path("out.bin").exists());
}

#[test]
fn the_saved_old_contents_undo_an_erase() {
    let owner = Owner::of("24c04", "", &noise(4, 512));
    let erased = owner.user.json("eeprom erase --chip 24c04");
    assert_eq!(owner.cells(), [0xFF; 512]);
    let saved = fs::read(erased["saved"].as_str().unwrap()).unwrap();
    assert_eq!(owner.user.run_with_input("eeprom restore --chip 24c04 -", saved).code, 0);
    assert_eq!(owner.cells(), noise(4, 512));
}

#[test]
fn nothing_is_written_if_the_old_contents_cannot_be_saved() {
    let owner = Owner::of("24c02", "", &noise(5, 256));
    owner.user.write("data/saved", "a file in the way");
    owner.user.fails("eeprom erase --chip 24c02", 2, &["cannot save the old contents"]);
    assert_eq!(owner.cells(), noise(5, 256));
}

#[test]
fn a_text_backup_of_a_range_returns_to_the_same_place() {
    for name in ["part.hex", "part.s19"] {
        let owner = Owner::of("24c04", "", &noise(6, 512));
        owner.user.ok(&format!("eeprom backup --chip 24c04 --offset 0xF0 --length 40 {name}"));
        owner.user.ok("eeprom erase --chip 24c04");
        let ran = owner.user.run_with_input("eeprom restore --chip 24c04 -", owner.user.read(name));
        assert!(ran.stderr.contains("Only 40 of 512 bytes"), "{ran:?}");
        assert_eq!(owner.cells(), [&[0xFF; 240], &noise(6, 512)[240..280], &[0xFF; 232]].concat());
    }
}

#[test]
fn a_range_can_be_picked_out_of_a_whole_image() {
    let owner = Owner::of("24c02", "", &[0; 256]);
    owner.user.write("all.bin", noise(7, 256));
    owner.user.ok("eeprom restore --chip 24c02 all.bin --offset 16 --length 4");
    assert_eq!(owner.cells(), [&[0; 16], &noise(7, 256)[16..20], &[0; 236]].concat());
}

#[test]
fn a_dry_run_and_a_verify_report_the_differences_and_write_nothing() {
    let owner = Owner::of("24c02", "", &[0; 256]);
    let mut image = [0; 256];
    (image[7], image[8], image[0x80]) = (1, 2, 3);
    owner.user.write("in.bin", image);
    let plan = owner.user.json("eeprom restore --chip 24c02 in.bin --dry-run");
    assert_eq!(plan["changes"], json!([{"offset": 7, "length": 2}, {"offset": 128, "length": 1}]));
    assert_eq!((&plan["write_cycles"], &plan["saved"]), (&json!(3), &json!(null)));
    owner.user.fails("eeprom verify --chip 24c02 in.bin", 1, &["3 bytes differ", "0x0007"]);
    assert_eq!(owner.cells(), [0; 256]);
}

#[test]
fn write_protection_is_named_with_the_first_address_and_the_count() {
    for name in ["24c02", "25lc020"] {
        let owner = Owner::of(name, "--write-protect", &[0; 256]);
        let words = ["write protection", "251 bytes differ", "0x0005"];
        owner.user.fails(&format!("eeprom erase --chip {name} --offset 5"), 1, &words);
    }
}

#[test]
fn blank_and_mirrored_backups_get_a_warning() {
    for (contents, warning) in [
        (vec![0xFF; 4096], "every byte is 0xFF"),
        (vec![0; 4096], "every byte is 0x00"),
        (noise(8, 4096), "repeat every 4096 bytes"),
    ] {
        let ran = Owner::of("24c32", "", &contents).user.ok("eeprom backup --chip 24c64 out.bin");
        assert!(ran.stderr.contains(warning), "{ran:?}");
    }
}

#[test]
fn an_absent_chip_exits_4_and_names_the_one_that_answered() {
    let user = Sandbox::sim();
    user.ok("sim detach 0x50");
    user.ok("sim attach 24c32 --address 0x57");
    let words = ["no answer at 0x50", "0x57 answered; try --address 0x57"];
    user.fails("eeprom dump --chip 24c32", 4, &words);
    user.fails("eeprom backup --chip 25lc080 --cs D9 out.bin", 4, &["no chip answers on D9"]);
}

#[test]
fn a_backup_replaces_a_file_only_with_force() {
    let user = Owner::of("24c02", "", &noise(9, 256)).user;
    user.write("out.bin", "precious");
    user.fails("eeprom backup --chip 24c02 out.bin", 2, &["--force"]);
    assert_eq!(user.read("out.bin"), b"precious");
    user.ok("eeprom backup --chip 24c02 out.bin --force");
    assert_eq!(user.read("out.bin"), noise(9, 256));
}

#[test]
fn bad_input_is_refused_before_the_port_is_opened() {
    let user = Sandbox::on("no-such-port");
    user.write("big.bin", [0; 257]);
    user.write("empty.bin", "");
    user.write("bad.hex", ":0100000001FE\n:0100010001FF\n:00000001FF\n");
    user.write("far.hex", ":0101000001FD\n:00000001FF\n");
    user.write("bad.txt", "00: 41 42 4G 44\n");
    for (arguments, word) in [
        ("restore big.bin", "larger than the 256 bytes"),
        ("restore empty.bin", "no data"),
        ("restore bad.hex", "line 2"),
        ("restore far.hex", "past the end"),
        ("restore bad.txt", "line 1"),
        ("erase --offset 250 --length 7", "past the end"),
        ("dump --offset 0xFFFFFFFF", "past the end"),
        ("dump --length 0", "--length"),
        ("dump --speed 1M", "400 kHz"),
        ("dump --cs D9", "does not apply"),
        ("backup missing/out.bin", "cannot write"),
    ] {
        user.fails(&format!("eeprom {arguments} --chip 24c02"), 2, &[word]);
    }
    user.fails("eeprom erase", 2, &["--chip", "`led-sign eeprom identify`"]);
}

#[test]
fn a_dump_shows_hex_and_only_harmless_text() {
    let user = Owner::of("24c02", "", &[b"Hi\x1b[2J\x80", &[0; 249][..]].concat()).user;
    assert_eq!(
        user.ok("eeprom dump --chip 24c02 --length 66").stdout,
        "0000  48 69 1b 5b 32 4a 80 00 00 00 00 00 00 00 00 00  |Hi.[2J..........|\n\
         0010  00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00  |................|\n\
         *\n\
         0040  00 00                                            |..|\n"
    );
}

#[test]
fn the_player_picks_up_a_restored_show_and_drops_an_erased_one() {
    for chip in ["internal", "24c32"] {
        let user = Sandbox::sim().with_profile(&format!("[storage]\nchip = \"{chip}\""));
        user.write("two.txt", "A\n---\nB");
        user.write("one.txt", "C");
        user.ok("push two.txt");
        user.ok(&format!("eeprom backup --chip {chip} show.bin"));
        user.ok("push one.txt");
        user.ok(&format!("eeprom restore --chip {chip} show.bin"));
        assert_eq!(user.json("info")["messages"], 2);
        user.ok(&format!("eeprom erase --chip {chip}"));
        assert_eq!(user.json("info")["playing"], "nothing");
    }
}
