//! 93xx EEPROMs that count their clocks.

use super::noise::noise;
use crate::harness::{Line, Nano, Shared, connect};
use crate::images::RELEASED;
use crate::support::memories::*;
use crate::support::{cable::Cable, faults::over};
use led_sign::ErrorKind;
use led_sign::testing::chips::eeprom::{Organisation, Part};
use led_sign::testing::formats::{firmware::HEX, memory_image::Image};
use std::time::Duration;

fn round_trip(firmware: &str, name: &str, organisation: Organisation) {
    let (part, mut chip) = (Part::from_marking(name).unwrap(), model_93(name, organisation));
    // The large part takes a fifth of the longest time, which only shortens the test.
    chip.write_time = Duration::from_millis(if part.size > 128 { 1 } else { 5 });
    let [old, new] = [1, 2].map(|seed| noise(seed, part.size as usize));
    let nano = Shared::new(Nano::new(firmware, bench_with(Box::new(chip), &old)));
    let (bridge, mut saved) = (&mut connect(&nano), Vec::new());
    restore(bridge, &mut driver_93(part), &Image::new(0, new.clone()), &mut saved).unwrap();
    assert!(
        cells(&nano) == new && saved == [old] && !is_write_enabled(&nano),
        "{name} {organisation}"
    );
    assert!(back_up(bridge, &mut driver_93(part)).unwrap() == new);
}

#[test]
fn random_images_round_trip_on_a_93c46_and_a_93c86_in_both_organisations() {
    for name in ["93c46", "93c86"] {
        ORGANISATIONS.into_iter().for_each(|organisation| round_trip(HEX, name, organisation));
    }
}

#[test]
fn the_released_firmware_serves_a_93xx_too() {
    round_trip(RELEASED, "93c46", Organisation::Words);
}

#[test]
fn a_cable_that_is_pulled_during_the_writes_leaves_them_forbidden() {
    let nano = Shared::new(crate::nano_on(bench_with(
        Box::new(model_93("93c46", Organisation::Words)),
        &[],
    )));
    let watched = nano.clone();
    let cable = Cable::new(Line::open(&nano)).cut_when(move |_| cells(&watched)[20] == 0);
    let mut eeprom = driver_93(Part::from_marking("93c46").unwrap());
    let result =
        restore(&mut over(cable).unwrap(), &mut eeprom, &Image::new(0, [0; 128]), &mut Vec::new());
    assert_eq!(result.unwrap_err().kind(), ErrorKind::Link);
    nano.lock().run_for(Duration::from_millis(50));
    assert!(!is_write_enabled(&nano) && cells(&nano)[127] == 0xFF);
}
