use super::*;
use crate::Result;
use crate::sim::models::memory::{Eeprom24, Eeprom25};
use crate::sim::{Bench, Chip, Machine, SimLine};
use crate::sim::{I2cEvent, models::memory::HalfAddress};
use crate::{Bridge, ErrorKind, Pin, formats::memory_image::Image};
use serde::{Deserialize, Serialize};
use std::time::Duration;

fn part(name: &str) -> Part {
    name.parse().unwrap()
}

fn noise(seed: u32, length: u32) -> Vec<u8> {
    let next = |state: &u32| Some(state.wrapping_mul(1_664_525).wrapping_add(1_013_904_223));
    let states = std::iter::successors(Some(seed), next).skip(1);
    states.map(|state| (state >> 24) as u8).take(length as usize).collect()
}

fn driver(name: &str) -> Eeprom {
    match part(name).bus {
        Bus::I2c => Eeprom::i2c(part(name), Part::USUAL_ADDRESS, 400),
        _ => Eeprom::spi(part(name), Pin::SS, Eeprom::SPI_KHZ),
    }
}

/// A board with one memory on it.
struct Rig {
    line: SimLine,
    bridge: Bridge,
}

impl Rig {
    fn with(mut chip: Box<dyn Chip>, contents: &[u8]) -> Self {
        chip.memory().unwrap()[..contents.len()].copy_from_slice(contents);
        let mut bench = Bench::default();
        bench.attach(chip);
        let line = SimLine::new(Machine::new(bench));
        Self { bridge: Bridge::over(Box::new(line.clone()), u32::MAX).unwrap(), line }
    }

    fn new(name: &str, contents: &[u8]) -> Self {
        match part(name).bus {
            Bus::I2c => Self::with(
                Box::new(Eeprom24::new(name.parse().unwrap(), Part::USUAL_ADDRESS)),
                contents,
            ),
            _ => Self::with(Box::new(Eeprom25::new(name.parse().unwrap(), Pin::SS)), contents),
        }
    }

    fn cells(&self) -> Vec<u8> {
        self.line.machine().bench().chips().next().unwrap().memory().unwrap().to_vec()
    }

    fn back_up(&mut self, eeprom: &mut Eeprom) -> Result<Vec<u8>> {
        eeprom.read_verified(
            &mut self.bridge,
            0..eeprom.part().size,
            Confirm::Always,
            &mut Vec::new(),
        )
    }

    /// Puts `bytes` at `offset` of a chip that is taken for the part `named`. Returns the number of
    /// pages that this changed.
    fn restore(&mut self, named: &str, offset: u32, bytes: &[u8]) -> Result<usize> {
        let (mut eeprom, image, saved) =
            (driver(named), Image::new(offset, bytes), &mut Vec::new());
        let mut job = Job::restore(&mut self.bridge, &mut eeprom, &image, saved)?;
        job.run(&mut self.bridge, saved)?;
        let (old, new) = job.contents();
        Ok(part(named).writes(0, new, old).len())
    }
}

#[test]
fn one_changed_byte_costs_one_write_cycle_and_none_costs_none() {
    let mut image = noise(1, 32768);
    let mut rig = Rig::new("24lc256", &image);
    image[0x1234] ^= 1;
    assert_eq!(rig.restore("24lc256", 0, &image), Ok(1));
    assert_eq!(rig.restore("24lc256", 0, &image), Ok(0));
    assert_eq!(rig.line.machine().bench().find::<Eeprom24>().unwrap().write_cycles(), 1);
    assert_eq!(rig.cells(), image);
}

#[test]
fn a_restore_aimed_at_the_wrong_part_fails_and_leaves_its_data() {
    for (named, real) in [
        ("24c64", "24c02"),
        ("24c64", "24c16"),
        ("24c02", "24c64"),
        ("24c16", "24c02"),
        ("24c02", "24c01"),
        ("24lc256", "24c32"),
        ("25lc080", "25lc020"),
        ("25lc020", "25lc080"),
        ("25lc080", "25m01"),
        ("25lc640", "25lc080"),
    ] {
        let contents = noise(2, part(real).size);
        let mut rig = Rig::new(real, &contents);
        for (offset, length) in [(0, 100), (64, 1), (99, 2)] {
            let result = rig.restore(named, offset, &noise(3, length));
            assert!(result.is_err(), "{named} for {real} at {offset}");
            assert!(rig.cells() == contents, "{named} for {real} at {offset}: {result:?}");
        }
    }
}

#[test]
fn a_larger_part_that_looks_blank_is_not_written_where_it_has_data() {
    for (named, real) in [("24c02", "24lc256"), ("25lc020", "25lc256")] {
        // Taken for an address, the offset and the first byte make 0x7042.
        let contents = [vec![0xFF; 0x7040], noise(4, 64)].concat();
        let mut rig = Rig::new(real, &contents);
        let error = rig.restore(named, 0x70, &[0x42, 1, 2, 3]).unwrap_err();
        assert!(error.cause().contains("does not follow addresses"), "{error}");
        assert!(rig.cells().starts_with(&contents));
    }
}

#[test]
fn a_blank_chip_of_the_wrong_size_is_found_out_by_the_first_page() {
    for (named, real) in [("24c64", "24c02"), ("24c64", "24c32"), ("25lc640", "25lc320")] {
        let mut rig = Rig::new(real, &[]);
        let error = rig.restore(named, 0, &noise(5, 8192)).unwrap_err();
        assert!(error.to_string().contains("the write was undone"), "{error}");
        assert!(rig.cells().iter().all(|&cell| cell == 0xFF));
    }
}

#[test]
fn contents_that_really_repeat_are_no_obstacle() {
    let mut rig = Rig::new("24c32", &noise(6, 256).repeat(16));
    assert_eq!(Anomaly::of(part("24c32"), &rig.cells()), Some(Anomaly::Mirrors(256)));
    assert_eq!(rig.restore("24c32", 0, &noise(7, 4096)), Ok(128));
}

#[test]
fn block_protection_stops_only_a_write_that_reaches_it() {
    let mut chip = Eeprom25::new("25lc080".parse().unwrap(), Pin::SS);
    chip.protect(1);
    let mut rig = Rig::with(Box::new(chip), &[]);
    let error = rig.restore("25lc080", 0, &[0; 0x301]).unwrap_err();
    assert!(error.cause().contains("write protection from 0x0300"), "{error}");
    assert_eq!(rig.cells(), [0xFF; 1024]);
    assert_eq!(rig.restore("25lc080", 0, &[0; 0x300]), Ok(48));
}

#[test]
fn a_25xx_whose_status_is_not_refreshed_during_a_read_is_still_written() {
    let mut chip = Eeprom25::new("25lc080".parse().unwrap(), Pin::SS);
    chip.hold_status();
    let mut rig = Rig::with(Box::new(chip), &[]);
    assert_eq!(rig.restore("25lc080", 0, &noise(11, 1024)), Ok(64));
    assert_eq!(rig.cells(), noise(11, 1024));
}

/// A 24xx on poor wires, or with a will of its own.
#[derive(Serialize, Deserialize)]
struct Flaky {
    chip: Eeprom24,
    max_khz: u32,
    /// Which of the bytes that it sends, counted from 1, have a bit flipped.
    garbled: Vec<u32>,
    sent: u32,
    /// How many bytes of a write it acknowledges, the address included.
    takes: u32,
    taken: u32,
}

impl Flaky {
    fn rig(max_khz: u32, garbled: &[u32]) -> Rig {
        let chip = Eeprom24::new("24c32".parse().unwrap(), Part::USUAL_ADDRESS);
        Rig::with(
            Box::new(Self {
                chip,
                max_khz,
                garbled: garbled.into(),
                sent: 0,
                takes: u32::MAX,
                taken: 0,
            }),
            &noise(8, 4096),
        )
    }
}

impl Chip for Flaky {
    fn name(&self) -> String {
        self.chip.name()
    }

    fn i2c_max_khz(&self) -> u32 {
        self.max_khz
    }

    fn i2c_start(&mut self, address: u8, read: bool, now: Duration) -> bool {
        self.taken = 0;
        self.chip.i2c_start(address, read, now)
    }

    fn i2c_write(&mut self, byte: u8, now: Duration) -> bool {
        self.taken += 1;
        self.taken <= self.takes && self.chip.i2c_write(byte, now)
    }

    fn i2c_stop(&mut self, now: Duration) {
        if self.taken <= self.takes {
            self.chip.i2c_stop(now);
        }
    }

    fn i2c_read(&mut self, now: Duration) -> u8 {
        self.sent += 1;
        self.chip.i2c_read(now) ^ u8::from(self.garbled.contains(&self.sent))
    }

    fn memory(&mut self) -> Option<&mut [u8]> {
        self.chip.memory()
    }
}

#[test]
fn errors_and_passes_that_differ_step_the_clock_down_unless_it_is_fixed() {
    for (max_khz, garbled) in [(100, &[][..]), (400, &[1000]), (400, &[6000])] {
        let mut eeprom = driver("24c32");
        assert_eq!(Flaky::rig(max_khz, garbled).back_up(&mut eeprom), Ok(noise(8, 4096)));
        assert_eq!(eeprom.khz(), 100);
        assert!(
            Flaky::rig(max_khz, garbled).back_up(&mut driver("24c32").at_fixed_speed()).is_err()
        );
    }
}

#[test]
fn passes_that_never_agree_give_no_contents() {
    let error = Flaky::rig(400, &[1000, 10_000]).back_up(&mut driver("24c32")).unwrap_err();
    assert!(error.cause().starts_with("two reads of the 24c32 at 0x50 disagree"), "{error}");
}

/// A 24C02 that refuses more than `page` bytes, and drops that write.
fn refusing(page: u32, contents: &[u8]) -> Rig {
    let chip = Eeprom24::new("24c02".parse().unwrap(), Part::USUAL_ADDRESS);
    let chip =
        Flaky { chip, max_khz: 400, garbled: Vec::new(), sent: 0, takes: 1 + page, taken: 0 };
    Rig::with(Box::new(chip), contents)
}

#[test]
fn a_chip_that_refuses_a_long_write_gets_shorter_ones() {
    let mut rig = refusing(2, &noise(12, 256));
    assert_eq!(rig.restore("24c02", 0, &noise(13, 256)), Ok(32));
    assert_eq!(rig.cells(), noise(13, 256));
}

#[test]
fn a_protected_chip_that_refuses_all_data_can_be_read_but_not_written() {
    for contents in [vec![0xFF; 256], noise(14, 256)] {
        let mut rig = refusing(0, &contents);
        assert_eq!(rig.back_up(&mut driver("24c02")).as_ref(), Ok(&contents));
        assert_eq!(rig.restore("24c02", 0, &[1, 2, 3]).unwrap_err().kind(), ErrorKind::DataNack);
        assert_eq!(rig.cells(), contents);
    }
}

#[test]
fn a_chip_that_seems_to_follow_half_an_address_is_still_known_for_what_it_is() {
    for habit in [HalfAddress::High, HalfAddress::HighAlone, HalfAddress::Low] {
        let mut rig = Rig::new("24c64", &[0x2A]);
        rig.line.machine().bench().find::<Eeprom24>().unwrap().half_address = habit;
        assert_eq!(rig.restore("24c02", 8, &[1, 2, 3]).unwrap_err().kind(), ErrorKind::Chip);
        assert_eq!(rig.restore("24c64", 8, &[1, 2, 3]), Ok(1), "{habit:?}");
    }
}

#[test]
fn a_second_chip_at_one_of_the_parts_addresses_keeps_its_data() {
    for (named, first, second, address) in [
        ("24c04", "24c02", "24lc256", 0x51),
        ("24lc515", "24lc256", "mb85rc04", 0x54),
        ("24lc515", "24lc256", "24c02", 0x54),
    ] {
        let size = part(second).size;
        for blank in [0, size / 2, size] {
            let mut rig = Rig::new(first, &noise(15, 256));
            let mut chip = Eeprom24::new(second.parse().unwrap(), crate::Address::fixed(address));
            let contents = [vec![0xFF; blank as usize], noise(16, size - blank)].concat();
            chip.memory().unwrap().copy_from_slice(&contents);
            rig.line.machine().bench().attach(Box::new(chip));
            let middle = part(named).size / 2;
            assert!(rig.restore(named, middle - 4, b"ABCDEFGH").is_err(), "{named} for {second}");
            assert_eq!(rig.cells()[..256], noise(15, 256));
            let mut machine = rig.line.machine();
            assert!(machine.bench().chips().nth(1).unwrap().memory().unwrap() == contents);
        }
    }
}

#[test]
fn reading_a_blank_fram_that_is_named_rightly_sends_it_no_other_byte() {
    let mut rig = Rig::new("mb85rc04", &[0; 512]);
    rig.line.machine().bench().i2c_log = Some(Vec::new());
    assert_eq!(rig.back_up(&mut driver("mb85rc04")), Ok(vec![0; 512]));
    let log = rig.line.machine().bench().i2c_log.take().unwrap();
    let stores = |pair: &[I2cEvent]| matches!(pair, [I2cEvent::Write(_), I2cEvent::Write(1..)]);
    assert!(!log.windows(2).any(stores));
}
