//! Whatever part was named and whatever chip is there, no data is lost.

use super::{eeprom::Owner, noise::noise};
use crate::support::wrong_part::{Case, Command, cases};
use crate::{faults::Sim, support::Sandbox};
use led_sign::testing::chips::eeprom::Bus;

fn check_every_pair(bus: Bus, command: Command) {
    cases(bus, command).into_iter().for_each(Case::check::<Sim>);
}

#[test]
fn a_push_keeps_its_promise_for_every_pair_of_24xx() {
    check_every_pair(Bus::I2c, Command::Push);
}

#[test]
fn a_restore_keeps_its_promise_for_every_pair_of_24xx() {
    check_every_pair(Bus::I2c, Command::Restore);
}

#[test]
fn an_erase_keeps_its_promise_for_every_pair_of_24xx() {
    check_every_pair(Bus::I2c, Command::Erase);
}

#[test]
fn a_restore_keeps_its_promise_for_every_pair_of_25xx() {
    check_every_pair(Bus::Spi, Command::Restore);
}

#[test]
fn an_erase_keeps_its_promise_for_every_pair_of_25xx() {
    check_every_pair(Bus::Spi, Command::Erase);
}

fn blank_but_for(size: usize, islands: &[(usize, usize)]) -> Vec<u8> {
    let mut cells = vec![0xFF; size];
    for &(start, end) in islands {
        cells[start..end].copy_from_slice(&noise(start as u64, end - start));
    }
    cells
}

#[test]
fn a_push_for_a_24c02_leaves_a_24lc256_with_a_blank_start_alone() {
    for first in [0x400, 0x7F00] {
        let contents = blank_but_for(32768, &[(first, 32768)]);
        let owner = Owner::of("24lc256", "", &contents);
        owner.user.write("led-sign.toml", "[storage]\nchip = '24c02'");
        owner.user.write("message.txt", "Hi");
        owner.user.fails("push message.txt", 4, &["24c32 or larger", "nothing was changed"]);
        assert!(owner.cells() == contents);
    }
}

#[test]
fn a_restore_for_a_24c02_leaves_the_islands_in_a_24lc256_alone() {
    let contents = blank_but_for(32768, &[(0x7000, 0x7100), (0x7200, 0x7300)]);
    let owner = Owner::of("24lc256", "", &contents);
    owner.user.write("in.bin", [1, 2, 3]);
    owner.user.fails("eeprom restore --chip 24c02 --offset 0x71 in.bin", 4, &["24c32 or larger"]);
    assert!(owner.cells() == contents);
}

#[test]
fn a_25lc256_with_a_blank_start_is_not_taken_for_a_blank_25lc1024() {
    let contents = blank_but_for(32768, &[(0x800, 32768)]);
    let owner = Owner::of("25lc256", "", &contents);
    for command in ["erase", "backup out.bin", "dump"] {
        owner.user.fails(&format!("eeprom {command} --chip 25lc1024"), 4, &["another size"]);
    }
    assert!(owner.cells() == contents);
}

#[test]
fn a_chip_that_is_larger_than_the_part_gets_a_warning() {
    let owner = Owner::of("24lc256", "", &noise(1, 32768));
    for command in ["backup out.bin", "erase"] {
        let said = owner.user.ok(&format!("eeprom {command} --chip 24c32")).stderr;
        assert!(
            said.contains("larger than a 24c32") && said.contains("first 4096 bytes"),
            "{said}"
        );
    }
    assert!(!owner.user.ok("eeprom erase --chip 24lc256").stderr.contains("warning"));
}

#[test]
fn chips_with_small_pages_restore_under_their_marking_or_the_plain_part() {
    for (marking, plain, page, size) in
        [("24C02A", "24c02", 2, 256), ("X24C02", "24c02", 4, 256), ("ST24C04", "24c04", 8, 512)]
    {
        let explicit = format!("{plain} --page {page}");
        for named in [marking, plain, &explicit] {
            let mut expected = noise(1, size);
            let owner = Owner::of(marking, "", &expected);
            owner.user.write("in.bin", noise(2, 200));
            expected[11..211].copy_from_slice(&noise(2, 200));
            let said =
                owner.user.ok(&format!("eeprom restore --chip {named} --offset 11 in.bin")).stderr;
            assert_eq!(owner.cells(), expected, "{marking} as {named}");
            assert_eq!(said.contains(&format!("--page {page}")), named == plain, "{said}");
        }
    }
}

#[test]
fn a_page_that_no_such_part_has_is_refused() {
    let user = Sandbox::on("no-such-port");
    for page in ["0", "3", "512"] {
        user.fails(&format!("eeprom erase --chip 24c02 --page {page}"), 2, &["power of two"]);
    }
    user.fails("eeprom erase --chip internal --page 1", 2, &["does not apply"]);
}

#[test]
fn a_show_stays_in_the_first_bank_of_a_24lc515() {
    let user = Sandbox::sim().with_profile("[storage]\nchip = '24LC515-I/P'");
    for text in ["First\n", "Second\n"] {
        user.write("message.txt", text);
        assert_eq!(user.json("push message.txt")["capacity"], 32768 - 2 * 64);
        user.ok("sim power-cycle");
        assert_eq!(user.json("info")["show"], "ready");
        assert_eq!(user.ok("pull").stdout, text);
    }
}

#[test]
fn zeros_in_the_first_row_of_a_24lc256_are_not_taken_for_an_erased_24c02() {
    let owner = Owner::of("24lc256", "", &[0; 256]);
    owner.user.fails("eeprom erase --chip 24c02", 4, &["24c32 or larger"]);
}

#[test]
fn an_erase_with_nothing_to_write_still_finds_the_data_of_a_larger_chip() {
    let owner = Owner::of("24lc256", "", &blank_but_for(32768, &[(0x4000, 32768)]));
    owner.user.fails("eeprom erase --chip 24c02", 4, &["24c32 or larger"]);
    assert!(owner.user.ok("eeprom erase --chip 24c32").stderr.contains("larger than a 24c32"));
}
