use super::{eeprom::Owner, noise::noise};
use crate::faults::Sim;
use crate::support::faults::{Rig, over};
use crate::support::{Sandbox, memories::*};
use led_sign::Pin;
use led_sign::testing::chips::eeprom::{Eeprom, Part};
use led_sign::testing::chips::sensor;
use led_sign::testing::formats::memory_image::Image;
use led_sign::testing::sim::{Bench, models::memory::OneWireEeprom, models::peripherals::Ds18b20};
use serde_json::{Value, json};

fn line_with(devices: &[&str]) -> Sandbox {
    let user = Sandbox::sim();
    devices.iter().for_each(|device| _ = user.ok(&format!("sim attach {device}")));
    user
}

#[test]
fn a_scan_lists_every_device_on_its_pin() {
    let user = line_with(&[
        "ds18b20",
        "ds18b20 --serial 0x80000001",
        "ds2431",
        "ds2433",
        "ds18b20 --pin D5 --serial 9",
    ]);
    assert_eq!(
        user.ok("onewire scan --pin D4").stdout,
        "23-000000000001  DS2433\n28-000000000001  DS18B20\n28-000080000001  DS18B20\n2d-000000000001  DS2431\n"
    );
    assert_eq!(user.json("onewire scan --pin D6"), json!({ "devices": [] }));
    user.ok("sim attach stuck-scl");
    user.fails("onewire scan --pin A5", 4, &["A5 stays low"]);
}

#[test]
fn a_parasitic_sensor_converts_by_hand_only_with_power() {
    let user = line_with(&["ds18b20 --parasite"]);
    let reading = |power: &str| {
        user.ok(&format!("onewire transfer --pin D4 0xcc 0x44 {power}"));
        user.wait(800);
        user.ok("onewire transfer --pin D4 --id 28-000000000001 0xbe --read 2").stdout
    };
    // 85 and 21.5 °C in sixteenths.
    assert_eq!(
        [reading(""), reading("--power 100ms"), reading("--power 750ms")],
        ["0x50 0x05\n", "0x50 0x05\n", "0x58 0x01\n"]
    );
    assert_eq!(user.json("pin read D4")["mode"], "pull-up");
    user.fails("onewire transfer --pin D4 --id 28-000000000002 0xbe", 4, &["does not answer"]);
    user.fails("onewire transfer --pin D5 0xcc 0x44 --power 1s", 4, &["no 1-Wire device"]);
    assert_eq!(user.json("pin read D5")["mode"], "pull-up");
}

#[test]
fn every_sensor_on_a_line_gets_a_row_also_below_zero() {
    let user = line_with(&["ds18b20 --parasite", "ds18b20 --serial 2", "ds2431"]);
    user.ok("sim set --temperature -25.0625");
    assert_eq!(
        user.ok("sensor ds18b20 --pin D4").stdout,
        "-25.06 °C  28-000000000001\n-25.06 °C  28-000000000002\n"
    );
    let row: Value = user.json("sensor ds18b20 --pin D4 --id 28-000000000001 --unit f");
    assert_eq!((&row["temperature"], &row["parasite"]), (&json!(-13.1125), &json!(true)));
    let csv = user.ok("sensor ds18b20 --pin D4 --every 1ms --count 2 --csv").stdout;
    assert!(
        csv.starts_with("time,temperature,unit,id,parasite\n") && csv.lines().count() == 5,
        "{csv}"
    );
    user.fails("sensor ds18b20 --pin D4 --id 2d-000000000001", 4, &["no DS18B20"]);
}

#[test]
fn the_85_degrees_of_a_power_up_are_no_reading_but_measured_ones_are() {
    // The datasheet's table, then a sensor that loses its power once, and every time.
    for (raw, brown_outs, expected) in [
        (0x07D0_u16, 0, Some(125.0)),
        (0x0550, 0, Some(85.0)),
        (0xFFF8, 0, Some(-0.5)),
        (0xFC90, 0, Some(-55.0)),
        (0x07FF, 0, None),
        (0x0191, 1, Some(25.0625)),
        (0x0191, 9, None),
    ] {
        let (mut bench, mut model) = (Bench::default(), Ds18b20::new(Pin::SS, 1, false));
        (model.sixteenths, model.brown_outs) = (raw as i16, brown_outs);
        bench.attach(Box::new(model));
        let bridge = &mut over(Sim::new(bench).line()).unwrap();
        let sensor = sensor::Ds18b20::find(bridge, Pin::SS, None).unwrap()[0];
        assert_eq!(sensor.read(bridge).ok(), expected, "{raw:#06x}");
    }
}

#[test]
fn both_memories_round_trip_off_their_rows_and_the_saved_file_undoes_an_erase() {
    for (name, size) in [("ds2431", 128), ("ds2433", 512)] {
        let (mut expected, chip) = (noise(1, size), format!("--chip {name} --pin D4"));
        let owner = Owner::of(name, "", &expected);
        owner.user.ok("sim attach ds18b20");
        owner.user.write("in.bin", noise(2, size - 14));
        expected[11..size - 3].copy_from_slice(&noise(2, size - 14));
        owner.user.ok(&format!("eeprom restore {chip} --offset 11 in.bin"));
        assert_eq!(owner.user.ok(&format!("eeprom backup {chip} -")).stdout_bytes, expected);
        let saved = owner.user.json(&format!("eeprom erase {chip}"))["saved"].take();
        assert!(owner.cells().iter().all(|&cell| cell == 0xFF));
        owner.user.ok(&format!("eeprom restore {chip} {saved}"));
        assert_eq!(owner.cells()[..size], expected);
        assert_eq!(owner.user.json("eeprom identify --pin D4")["candidates"], json!([name]));
    }
}

#[test]
fn a_ds2431s_locks_are_neither_written_nor_fought() {
    let contents = [vec![0x0F; 128], vec![0x00, 0x55, 0xAA, 0x00], vec![0xFF; 12]].concat();
    let owner = Owner::of("ds2431", "", &contents);
    let user = &owner.user;
    user.write("long.bin", [0x55; 136]);
    user.fails("eeprom restore --chip ds2431 --pin D4 long.bin", 2, &["larger than"]);
    user.fails(
        "eeprom erase --chip ds2431 --pin D4",
        1,
        &["write protection", "0x0020", "nothing was changed"],
    );
    user.fails("eeprom erase --chip ds2431 --pin D4 --offset 64", 1, &["EPROM mode", "0x0040"]);
    assert_eq!(owner.cells(), contents);
    user.ok("eeprom erase --chip ds2431 --pin D4 --offset 96");
}

#[test]
fn the_memory_must_be_the_part_and_the_only_one_or_be_named() {
    let user = line_with(&["ds2431", "ds2431 --serial 2"]);
    user.fails(
        "eeprom erase --chip ds2433 --pin D4",
        4,
        &["no ds2433", "2d-000000000002 (DS2431)"],
    );
    user.fails("eeprom erase --chip ds2431 --pin D4", 2, &["--id"]);
    user.fails("eeprom erase --chip ds2431", 2, &["--pin"]);
    user.write("in.bin", "Two");
    user.ok("eeprom restore --chip ds2431 --pin D4 --id 2d-000000000002 in.bin");
    user.fails(
        "eeprom verify --chip ds2431 --pin D4 --id 2d-000000000001 in.bin",
        1,
        &["3 bytes differ"],
    );
}

#[test]
fn a_row_that_noise_has_spoilt_is_never_copied() {
    for (garbled_writes, expected) in [(2, [1; 8]), (3, [0xFF; 8])] {
        let mut chip = OneWireEeprom::ds2431(Pin::SS, 1);
        chip.garbled_writes = garbled_writes;
        let rig = Sim::new(bench_with(Box::new(chip), &[]));
        let mut eeprom = Eeprom::one_wire(Part::from_marking("ds2431").unwrap(), Pin::SS, None);
        let result = restore(
            &mut over(rig.line()).unwrap(),
            &mut eeprom,
            &Image::new(0, [1; 8]),
            &mut Vec::new(),
        );
        assert_eq!((result.is_ok(), &cells(&rig)[..8]), (expected[0] == 1, &expected[..]));
    }
}
