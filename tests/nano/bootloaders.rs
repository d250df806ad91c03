//! Flashing through the two real bootloaders.

use crate::harness::{Latency, Line, Nano};
use led_sign::testing::bridge::flash::{self, Bootloader, Progress};
use led_sign::testing::formats::memory_image::{Format, Image};
use led_sign::testing::sim::Bench;
use led_sign::{ErrorKind, Pin};
use std::time::Duration;

/// `sbi DDRD, 2`, `sbi PORTD, 2` and `rjmp .-2`, from the AVR instruction set manual.
const RAISE_D2: [u8; 6] = [0x52, 0x9A, 0x5A, 0x9A, 0xFF, 0xCF];

/// A program that raises D2, padded with bytes that differ from page to page.
fn program(length: usize) -> Vec<u8> {
    RAISE_D2.into_iter().chain((0..).map(|index: u32| (index % 251) as u8)).take(length).collect()
}

fn blank(bootloader: Bootloader) -> Line {
    Line::new(Nano::with_bootloader(bootloader, None, Bench::default()))
}

fn assert_flashes(mut line: Line, bootloader: Bootloader, image: &[u8]) {
    let shared = line.nano();
    let boot_section = shared.lock().flash()[flash::CAPACITY..].to_vec();
    let mut last = None;
    let report = flash::program(&mut line, image, |progress| last = Some(progress)).unwrap();
    assert_eq!((report.bootloader, report.chip), (bootloader, "ATmega328P"));
    assert_eq!(last, Some(Progress::Verified(image.len())));

    let mut nano = shared.lock();
    assert!(nano.flash().starts_with(image) && nano.flash().ends_with(&boot_section));
    let d2 = Pin::new(2).unwrap();
    assert!(nano.run_until(Duration::from_secs(3), |nano| nano.bench().ports().high.has(d2)));
}

#[test]
fn optiboot_fills_a_blank_chip_and_starts_the_program() {
    assert_flashes(blank(Bootloader::Optiboot), Bootloader::Optiboot, &program(flash::CAPACITY));
}

#[test]
fn the_old_bootloader_programs_a_blank_chip_and_starts_the_program() {
    assert_flashes(blank(Bootloader::Old), Bootloader::Old, &program(1001));
}

#[test]
fn a_running_program_is_replaced_through_a_slow_adapter() {
    let idle = Image::new(0, &RAISE_D2[4..]).encode(Format::IntelHex);
    for bootloader in [Bootloader::Optiboot, Bootloader::Old] {
        let nano = Nano::with_bootloader(bootloader, Some(&idle), Bench::default());
        assert_flashes(Line::new(nano).with_latency(Latency::Ftdi), bootloader, &program(300));
    }
}

#[test]
fn a_board_with_no_bootloader_is_a_link_error() {
    let nano = Nano::new(Image::new(0, RAISE_D2).encode(Format::IntelHex), Bench::default());
    let error = flash::program(&mut Line::new(nano), &program(6), drop).unwrap_err();
    assert_eq!(
        (error.kind(), error.cause()),
        (ErrorKind::Link, "no bootloader answered on simavr")
    );
}

#[test]
fn a_cell_that_does_not_hold_is_a_mismatch_with_its_address() {
    let mut line = blank(Bootloader::Optiboot);
    line.nano().lock().every_millisecond(|nano| nano.flash()[0x85] = 0);
    let error = flash::program(&mut line, &program(300), drop).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Mismatch);
    assert!(error.cause().contains("0x0085"), "{error}");
}

#[test]
fn flashing_again_finishes_the_job_after_a_power_cut() {
    let mut line = blank(Bootloader::Optiboot);
    let nano = line.nano();
    let cut_power = |progress| {
        if progress == Progress::Written(256) {
            nano.lock().power_cycle();
        }
    };
    let error = flash::program(&mut line, &program(600), cut_power).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Link);
    assert_flashes(line, Bootloader::Optiboot, &program(600));
}

#[test]
fn an_image_that_would_reach_the_bootloader_is_refused_before_any_reset() {
    let mut line = blank(Bootloader::Old);
    let error = flash::program(&mut line, &program(30_721), drop).unwrap_err();
    assert_eq!((error.kind(), line.nano().lock().cycles()), (ErrorKind::Input, 0));
}
