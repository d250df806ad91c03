//! 1-Wire slots from the real image, timed by the models, while a multiplexed display is refreshed.

use crate::harness::{Nano, Shared, connect};
use crate::support::cable::Dice;
use crate::support::memories::{back_up, restore};
use crate::{bench_of, images::RELEASED, sign::sign_with};
use led_sign::testing::bridge::bus::{one_wire::Line, one_wire::Rom, pins};
use led_sign::testing::chips::eeprom::{Eeprom, Part};
use led_sign::testing::chips::sensor;
use led_sign::testing::formats::memory_image::Image;
use led_sign::testing::sim::Chip;
use led_sign::testing::sim::models::{
    memory::OneWireEeprom, peripherals::Ds18b20, sign::ShiftDisplay,
};
use led_sign::{Bridge, Pin};
use std::time::Duration;

/// A sign that scrolls on a shift-register matrix, with these devices beside it.
fn beside_a_sign(devices: impl IntoIterator<Item = Box<dyn Chip>>) -> (Shared, Bridge) {
    let nano = sign_with("[display]\nkind = 'shift-matrix'", "A line that scrolls meanwhile");
    let mut board = nano.lock();
    devices.into_iter().for_each(|device| board.bench().attach(device));
    board.run_for(Duration::from_millis(200));
    let now = board.now();
    board.bench().find::<ShiftDisplay>().unwrap().reset_statistics(now);
    drop(board);
    let bridge = connect(&nano);
    (nano, bridge)
}

#[track_caller]
fn assert_undisturbed(nano: &Shared) {
    let mut nano = nano.lock();
    let now = nano.now();
    let refresh = nano.bench().find::<ShiftDisplay>().unwrap().statistics(now);
    // Below 100 Hz a viewer would see the rows flicker.
    assert!(refresh.longest_dark < Duration::from_millis(10), "{refresh:?}");
    assert!(refresh.lines.iter().all(|line| !line.lit_time.is_zero()), "{refresh:?}");
    assert_eq!(
        (refresh.changes_while_lit, refresh.overlaps, nano.counters().serial_overruns),
        (0, 0, 0)
    );
}

fn pin(name: &str) -> Pin {
    name.parse().unwrap()
}

#[test]
fn a_random_image_round_trips_on_a_ds2431_with_every_slot_in_time() {
    let pin = pin("A0");
    let devices: [Box<dyn Chip>; 2] =
        [Box::new(OneWireEeprom::ds2431(pin, 7)), Box::new(Ds18b20::new(pin, 7, false))];
    let (nano, mut bridge) = beside_a_sign(devices);
    bridge.link().speed_up().unwrap();
    let (image, mut eeprom) =
        (Dice(1).bytes(128), Eeprom::one_wire(Part::from_marking("ds2431").unwrap(), pin, None));
    assert_eq!(
        restore(&mut bridge, &mut eeprom, &Image::new(0, image.clone()), &mut Vec::new()),
        Ok(16)
    );
    assert_eq!(back_up(&mut bridge, &mut eeprom).unwrap(), image);
    let mut chip = nano.lock().bench().find::<OneWireEeprom>().unwrap().clone();
    assert_eq!(chip.memory().unwrap(), [image, vec![0xFF; 16]].concat());
    assert!(chip.port.violations.is_empty() && chip.port.good_slots > 10_000, "{:?}", chip.port);
    assert_undisturbed(&nano);
}

#[test]
fn several_sensors_are_found_and_a_parasitic_one_reads_a_frost_with_every_slot_in_time() {
    let (pin, serials) = (pin("D12"), [0x0B_0000, 0x0B_0001, 0xFF_FFFF_FFFE]);
    let (nano, mut bridge) =
        beside_a_sign(serials.map(|serial| Box::new(Ds18b20::new(pin, serial, true)) as _));
    // From the datasheet's table: FF5E is -10.125 °C.
    nano.lock().bench().find::<Ds18b20>().unwrap().sixteenths = 0xFF5E_u16 as i16;
    let sensors = sensor::Ds18b20::find(&mut bridge, pin, None).unwrap();
    assert!(
        sensors
            .iter()
            .map(|it| (it.rom, it.is_parasitic))
            .eq(serials.map(|it| (Rom::new(0x28, it), true)))
    );
    assert_eq!(sensors[0].read(&mut bridge), Ok(-10.125));
    let port = nano.lock().bench().find::<Ds18b20>().unwrap().port.clone();
    assert!(port.violations.is_empty() && port.good_slots > 900, "{port:?}");
    assert_undisturbed(&nano);
}

#[test]
fn the_released_firmware_is_sent_to_flash_before_a_pin_is_touched() {
    let nano = Shared::new(Nano::new(RELEASED, bench_of("")));
    let bridge = &mut connect(&nano);
    for error in
        [Line(pin("D4")).search(bridge).unwrap_err(), pins::thermometer(bridge).unwrap_err()]
    {
        assert!(
            error.cause().contains("too old") && error.to_string().contains("`led-sign flash`"),
            "{error}"
        );
    }
    assert_eq!(nano.lock().bench().ports(), Default::default());
}

#[test]
fn the_chips_own_thermometer_is_read_against_the_internal_reference() {
    let nano = Shared::new(crate::nano_on(bench_of("")));
    nano.lock().set_supply(4600);
    assert_eq!(pins::thermometer(&mut connect(&nano)), Ok((0x160, 25.0)));
}
