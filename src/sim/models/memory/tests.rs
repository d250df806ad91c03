//! The models against their datasheets, through the wires of a bench.

use super::*;
use crate::sim::{Bench, Chip, Pins, Ports};
use crate::{Pin, chips::eeprom::Part};
use jiff::civil::date;
use std::time::Duration;

struct Rig {
    bench: Bench,
    now: Duration,
}

impl Rig {
    fn new(chip: impl Chip) -> Self {
        let mut bench = Bench::default();
        bench.attach(Box::new(chip));
        Self { bench, now: Duration::ZERO }
    }

    fn eeprom24(name: &str) -> Self {
        Self::new(Eeprom24::new(name.parse().unwrap(), Part::USUAL_ADDRESS))
    }

    fn wait(&mut self, millis: u64) {
        self.now += Duration::from_millis(millis);
    }

    fn cells(&mut self) -> &mut [u8] {
        self.bench.chips().next().unwrap().memory().unwrap()
    }

    fn send(&mut self, address: u8, bytes: &[u8]) -> bool {
        self.bench.i2c_start(address << 1, 100, self.now)
            && bytes.iter().all(|&byte| self.bench.i2c_write(byte, self.now))
    }

    fn write(&mut self, address: u8, bytes: &[u8]) -> bool {
        let acknowledged = self.send(address, bytes);
        self.bench.i2c_stop(self.now);
        acknowledged
    }

    fn read(&mut self, address: u8, pointer: &[u8], length: usize) -> Vec<u8> {
        assert!(self.send(address, pointer));
        assert!(self.bench.i2c_start(address << 1 | 1, 100, self.now));
        let bytes = (0..length).map(|_| self.bench.i2c_read(self.now)).collect();
        self.bench.i2c_stop(self.now);
        bytes
    }

    fn spi(&mut self, command: &[u8], length: usize) -> Vec<u8> {
        let output = Pins::of([Pin::SS, Pin::SCK, Pin::MOSI]);
        let select = |high| Ports { output, high: Pins::NONE.with(Pin::SS, high) };
        self.bench.set_ports(select(true), self.now);
        self.bench.set_ports(select(false), self.now);
        let sent = [command, &vec![0; length]].concat();
        let mut answer: Vec<u8> =
            sent.iter().map(|&byte| self.bench.spi_exchange(byte, 0, false, self.now)).collect();
        self.bench.set_ports(select(true), self.now);
        answer.split_off(command.len())
    }

    fn spi_write(&mut self, command: &[u8]) {
        self.spi(&[0x06], 0);
        self.spi(command, 0);
        self.wait(1000);
    }
}

#[test]
fn a_24xx_write_wraps_in_its_page_and_the_chip_is_deaf_for_5_ms() {
    let mut rig = Rig::eeprom24("24lc256");
    assert!(rig.write(0x50, &[0x01, 0x3F, 1, 2]));
    rig.wait(4);
    assert!(!rig.write(0x50, &[]));
    rig.wait(1);
    assert_eq!(rig.read(0x50, &[0x01, 0x3F], 2), [1, 0xFF]);
    assert_eq!(rig.read(0x50, &[0x81, 0x00], 1), [2], "the unused address bit mirrors");
    assert_eq!(rig.bench.find::<Eeprom24>().unwrap().write_cycles(), 1);
}

#[test]
fn two_address_bytes_write_to_a_24c02_only_if_a_stop_follows() {
    let mut rig = Rig::eeprom24("24c02");
    rig.read(0x50, &[0, 0x12], 1);
    assert_eq!(rig.cells()[0], 0xFF);
    rig.write(0x50, &[0, 0x12]);
    assert_eq!(rig.cells()[0], 0x12);
}

#[test]
fn a_protected_24xx_acknowledges_and_drops_a_write() {
    let mut rig = Rig::eeprom24("24c02");
    rig.bench.find::<Eeprom24>().unwrap().write_protect = true;
    assert!(rig.write(0x50, &[0, 1]));
    assert_eq!(rig.read(0x50, &[0], 1), [0xFF]);
}

#[test]
fn a_read_crosses_blocks_on_a_24c16_but_not_on_a_24lc1025() {
    let mut rig = Rig::eeprom24("24c16");
    rig.cells()[0x3FF..0x401].copy_from_slice(&[1, 2]);
    assert_eq!(rig.read(0x53, &[0xFF], 2), [1, 2]);
    let mut rig = Rig::eeprom24("24lc1025");
    rig.cells()[0x1_0000] = 3;
    assert_eq!(rig.read(0x54, &[0xFF, 0xFF], 2), [0xFF, 3]);
    assert!(!rig.write(0x51, &[]));
}

#[test]
fn a_power_cut_spoils_only_the_page_being_written() {
    let mut rig = Rig::eeprom24("24c02");
    rig.write(0x50, &[8, 0]);
    rig.bench.power_cycle(rig.now);
    let cells = rig.read(0x50, &[0], 24);
    assert_eq!([&cells[..8], &cells[16..]], [[0xFF; 8]; 2]);
    assert_ne!(cells[9..16], [0xFF; 7]);
}

#[test]
fn a_25xx_needs_a_write_enable_for_each_write() {
    let mut rig = Rig::new(Eeprom25::new("25lc040".parse().unwrap(), Pin::SS));
    rig.spi(&[0x06], 0);
    rig.spi(&[0x0A, 0x07, 1, 2], 0);
    assert_eq!(rig.spi(&[0x05], 1), [0x03]);
    rig.wait(5);
    rig.spi(&[0x0A, 0x01, 9], 0);
    assert_eq!(rig.spi(&[0x05], 1), [0x00]);
    assert_eq!(rig.spi(&[0x03, 0xFF], 9), [0xFF, 2, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 1]);
}

#[test]
fn the_first_protection_level_guards_the_top_quarter_of_a_25xx() {
    let mut rig = Rig::new(Eeprom25::new("25lc256".parse().unwrap(), Pin::SS));
    rig.spi_write(&[0x01, 0x04]);
    rig.spi_write(&[0x02, 0x5F, 0xFF, 1]);
    rig.spi_write(&[0x02, 0x60, 0x00, 2]);
    assert_eq!(rig.spi(&[0x03, 0x5F, 0xFF], 2), [1, 0xFF]);
}

#[test]
fn flash_only_clears_bits_until_a_sector_is_erased() {
    let mut rig = Rig::new(SpiFlash::new(Pin::SS));
    assert_eq!(rig.spi(&[0x9F], 3), [0xEF, 0x30, 0x11]);
    rig.spi_write(&[0x02, 0, 0x0F, 0xFF, 0x00]);
    rig.spi_write(&[0x02, 0, 0x10, 0x00, 0x3C]);
    rig.spi_write(&[0x02, 0, 0x10, 0x00, 0x0F]);
    rig.spi_write(&[0x20, 0, 0x01, 0x23]);
    assert_eq!(rig.spi(&[0x03, 0, 0x0F, 0xFF], 2), [0xFF, 0x0C]);
}

#[test]
fn a_new_ds1307_stands_still_and_ignores_400_khz() {
    let mut rig = Rig::new(Ds1307::default());
    rig.wait(5000);
    assert_eq!(rig.read(0x68, &[0x3F], 9), [0, 0x80, 0, 0, 1, 1, 1, 0, 0x03]);
    assert!(!rig.bench.i2c_start(0xD0, 400, rig.now));
}

#[test]
fn writing_the_seconds_restarts_the_divider_and_12_hour_mode_reaches_a_leap_day() {
    let mut rig = Rig::new(Ds1307::default());
    rig.wait(700);
    rig.write(0x68, &[0, 0x59, 0x59, 0x71, 7, 0x28, 0x02, 0x28]);
    rig.wait(999);
    assert_eq!(rig.read(0x68, &[0], 1), [0x59]);
    rig.wait(1);
    assert_eq!(rig.read(0x68, &[0], 7), [0, 0, 0x52, 1, 0x29, 0x02, 0x28]);
}

#[test]
fn a_read_sees_the_time_of_its_start_less_any_discount() {
    let mut rig = Rig::new(Ds1307::running(date(2026, 3, 1).at(14, 5, 9, 0), Duration::ZERO));
    rig.wait(30_000);
    rig.bench.power_cycle(rig.now);
    rig.bench.find::<Ds1307>().unwrap().discount(Duration::from_secs(20));
    rig.write(0x68, &[0]);
    rig.bench.i2c_start(0xD1, 100, rig.now);
    rig.wait(5000);
    assert_eq!(rig.bench.i2c_read(rig.now), 0x19);
}

#[test]
fn a_ds3231_counts_centuries_and_its_lost_time_flag_only_clears() {
    let mut rig = Rig::new(Ds3231::new(Duration::ZERO));
    assert_eq!(rig.read(0x68, &[0x0E], 2), [0x1C, 0x88]);
    rig.write(0x68, &[0x0F, 0x00]);
    rig.write(0x68, &[0x0F, 0x80]);
    assert_eq!(rig.read(0x68, &[0x0F], 1), [0]);
    rig.write(0x68, &[0, 0x59, 0x59, 0x23, 4, 0x31, 0x12, 0x99]);
    rig.wait(1000);
    assert_eq!(rig.read(0x68, &[0], 7), [0, 0, 0, 5, 1, 0x81, 0]);
}

#[test]
fn a_stuck_slave_lets_go_after_its_clock_pulses() {
    let mut rig = Rig::new(StuckSlave::sda_for(3));
    for _ in 0..3 {
        assert!(!rig.bench.levels(rig.now).has(Pin::SDA));
        rig.bench.set_ports(Ports { output: Pins::of([Pin::SCL]), high: Pins::NONE }, rig.now);
        rig.bench.set_ports(Ports::default(), rig.now);
    }
    assert!(rig.bench.levels(rig.now).has(Pin::SDA));
}
