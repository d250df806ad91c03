use super::{eeprom::Owner, noise::noise};
use crate::faults::Sim;
use crate::support::faults::{Rig, over};
use crate::support::{Sandbox, cable::Dice, memories::*, wrong_part::Contents};
use led_sign::ErrorKind;
use led_sign::testing::chips::eeprom::{Organisation, Part};
use led_sign::testing::formats::memory_image::Image;
use led_sign::testing::sim::models::memory::Eeprom93;
use std::time::Duration;

fn part(name: &str) -> Part {
    Part::from_marking(name).unwrap()
}

fn rig(chip: Eeprom93, contents: &[u8]) -> Sim {
    Sim::new(bench_with(Box::new(chip), contents))
}

#[test]
fn whatever_93xx_was_named_and_whatever_is_there_no_data_is_lost() {
    let all = || MICROWIRE.into_iter().flat_map(|name| ORGANISATIONS.map(|it| (name, it)));
    let (dice, mut successes) = (&mut Dice(1), 0);
    for (named, real) in all().flat_map(|named| all().map(move |real| (named, real))) {
        for is_pulled_down in [false, true] {
            let mut chip = model_93(real.0, real.1);
            // Other makers' parts write whatever the count of clocks, and give one word a read.
            let is_from_st = dice.below(2) == 0;
            (chip.counts_clocks, chip.reads_on, chip.is_pulled_down) =
                (is_from_st, is_from_st, is_pulled_down);
            let contents =
                [Contents::Blank, Contents::Sparse, Contents::Full][dice.below(3) as usize];
            let (size, named_part) = (part(real.0).size as usize, part(named.0).organised(named.1));
            let before = contents.cells(size, dice);
            let image =
                Image::new(dice.below(u64::from(named_part.size) - 5) as u32, dice.bytes(5));
            let (rig, mut saved) = (rig(chip, &before), Vec::new());
            let result = restore(
                &mut over(rig.line()).unwrap(),
                &mut driver_93(named_part),
                &image,
                &mut saved,
            );

            let case =
                format!("{named:?} for {real:?}, {contents:?}, {is_pulled_down}: {result:?}");
            assert!(!is_write_enabled(&rig), "{case}");
            if result.is_ok() {
                assert!(
                    cells(&rig) == image.overlaid(0, &before) && before.starts_with(&saved[0]),
                    "{case}"
                );
                successes += 1;
            } else {
                let may_hide = is_pulled_down && contents != Contents::Full;
                assert!(cells(&rig) == before && (named != real || may_hide), "{case}");
            }
        }
    }
    assert!(successes > 15);
}

#[test]
fn a_chip_that_is_slow_or_protected_is_left_with_writes_forbidden() {
    for (millis, write_protect, expected) in [
        (10, false, None),
        (5, true, Some(ErrorKind::Mismatch)),
        (40, false, Some(ErrorKind::Mismatch)),
    ] {
        let mut chip = model_93("93c46", Organisation::Bytes);
        (chip.write_time, chip.write_protect) = (Duration::from_millis(millis), write_protect);
        let (rig, image) = (rig(chip, &noise(1, 128)), Image::new(0, noise(2, 4)));
        let result = restore(
            &mut over(rig.line()).unwrap(),
            &mut driver_93(part("93c46")),
            &image,
            &mut Vec::new(),
        );
        assert_eq!(
            (result.err().map(|it| it.kind()), is_write_enabled(&rig)),
            (expected, false),
            "{millis}"
        );
    }
}

#[test]
fn where_neither_the_marking_nor_reading_tells_the_organisation_it_is_asked_for() {
    let mut chip = model_93("93c66", Organisation::Words);
    chip.is_pulled_down = true;
    let rig = rig(chip, &[]);
    let bridge = &mut over(rig.line()).unwrap();
    let error = back_up(bridge, &mut driver_93(part("93c66"))).unwrap_err();
    assert!(error.kind() == ErrorKind::Input && error.to_string().contains("--org 16"), "{error}");
    assert_eq!(back_up(bridge, &mut driver_93(part("93lc66b"))), Ok(vec![0xFF; 512]));
    let result =
        restore(bridge, &mut driver_93(part("93lc66b")), &Image::new(0, [1]), &mut Vec::new());
    assert!(result.unwrap_err().to_string().contains("pull its DO up"));
}

#[test]
fn swap_puts_the_low_byte_first_in_every_command() {
    let owner = Owner::of("93c46", "--org 16", b"ABCDEF");
    let user = &owner.user;
    assert!(user.ok("eeprom backup --chip 93c46 -").stdout_bytes.starts_with(b"ABCDEF"));
    assert_eq!(
        user.json("eeprom dump --chip 93c46 --swap --offset 1 --length 2")["data"],
        serde_json::json!(b"AD")
    );
    user.write("in.bin", "123");
    let said = user.ok("eeprom restore --chip 93c46 --swap in.bin").stderr;
    assert!(
        owner.cells().starts_with(b"21C3EF") && said.contains("restore it with --swap"),
        "{said}"
    );
    user.ok("eeprom verify --chip 93c46 --swap in.bin");
    user.fails("eeprom verify --chip 93c46 in.bin", 1, &["3 bytes differ"]);
    user.ok("eeprom erase --chip 93LC46B");
    assert_eq!(owner.cells(), [0xFF; 128]);
}

#[test]
fn a_wrong_part_organisation_or_option_is_named() {
    let user = Owner::of("93c66", "--org 8", &noise(3, 512)).user;
    user.fails("eeprom dump --chip 93c46", 4, &["93c56 or 93c66"]);
    user.fails("eeprom dump --chip 93c66 --org 16", 4, &["organised x8, not x16"]);
    user.fails("eeprom dump --chip 93c66 --swap", 2, &["no 16-bit words"]);
    user.fails("eeprom dump --chip 93c66 --cs D9", 4, &["no 93xx answers on D9"]);
    assert!(user.ok("eeprom backup --chip 93c56 half.bin").stderr.contains("larger than a 93c56"));
    for (arguments, words) in [
        ("93lc46a --org 16", "always x8"),
        ("93c46 --org 32", "8"),
        ("93c46 --speed 2M", "1 MHz"),
        ("93c46 --page 4", "does not apply"),
        ("24c02 --swap", "does not apply"),
    ] {
        Sandbox::on("no-such-port").fails(&format!("eeprom dump --chip {arguments}"), 2, &[words]);
    }
    Sandbox::sim().with_profile("[storage]\nchip = '93c86'").fails(
        "info",
        2,
        &["cannot hold the show"],
    );
}
