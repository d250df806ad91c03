//! The DHT22's pulses, timed by the real interrupt, and the BMP180.

use super::connect;
use crate::harness::{Line, Shared};
use crate::{bench_of, plug_in};
use led_sign::testing::bridge::{bus::i2c::Speed, link::Batch};
use led_sign::testing::chips::sensor::bmp180::{Air, Oversampling};
use led_sign::testing::chips::sensor::{self, Pressure, Temperature};
use led_sign::testing::sim::models::peripherals::{Bmp180, Dht22, Dht22Fault};
use led_sign::testing::sim::models::sign::ShiftDisplay;
use led_sign::{Bridge, ErrorKind, Pin};
use led_sign_protocol::{op::Op, report::Reading};
use std::time::Duration;

const DATASHEET_ANSWER: [u8; 5] = [0x02, 0x8C, 0x01, 0x5F, 0xEE];

fn with_model<T>(nano: &Shared, visit: impl FnOnce(&mut Dht22) -> T) -> T {
    visit(nano.lock().bench().find().unwrap())
}

fn last_answer(bridge: &mut Bridge, pin: Pin) -> Reading {
    bridge.ask(Op::Sensor { pin: pin.number() }).unwrap()
}

#[test]
fn the_dht22_vectors_come_out_exactly_on_a_pin_of_each_port() {
    for name in ["D6", "D8", "A0"] {
        let (mut bridge, nano) = connect(&format!("[dht22]\npin = '{name}'"));
        let pin = name.parse().unwrap();
        with_model(&nano, |model| model.set(351, 652));
        let air = sensor::Dht22::new(pin).read(&mut bridge).unwrap();
        assert_eq!((air.temperature, air.humidity), (Temperature(351), 652));
        assert_eq!(last_answer(&mut bridge, pin).bytes, DATASHEET_ANSWER);
    }
}

#[test]
fn a_frost_is_read_and_each_fault_is_told() {
    let (mut bridge, nano) = connect("[dht22]");
    let pin = with_model(&nano, |model| model.pin());
    let mut sensor = sensor::Dht22::new(pin);
    with_model(&nano, |model| model.temperature = -101);
    assert_eq!(sensor.read(&mut bridge).unwrap().temperature, Temperature(-101));
    assert_eq!(last_answer(&mut bridge, pin).bytes[2..4], [0x80, 0x65]);
    for (fault, symptom) in [(Dht22Fault::Checksum, "checksum"), (Dht22Fault::Absent, "not answer")]
    {
        with_model(&nano, |model| model.fault = Some(fault));
        let error = sensor.read(&mut bridge).unwrap_err();
        assert!(error.kind() == ErrorKind::Chip && error.cause().contains(symptom), "{error}");
    }
}

/// Keeps the line full at 2 Mbaud until the firmware has made `tries` more, each of which must be whole.
fn stream_through_readings(bridge: &mut Bridge, pin: Pin, tries: usize) {
    let idle = Op::PinSet { pin: 17, mode: 0 };
    let traffic: Batch = std::iter::repeat_n(idle, 2000).collect();
    let mut serial = last_answer(bridge, pin).serial;
    let deadline = bridge.now() + sensor::Dht22::PERIOD * (tries as u32 + 1);
    let mut answers = Vec::new();
    while answers.len() < tries && bridge.now() < deadline {
        bridge.run(traffic.clone()).unwrap();
        assert_eq!(bridge.link().baud(), 2_000_000);
        let answer = last_answer(bridge, pin);
        if std::mem::replace(&mut serial, answer.serial) != answer.serial {
            answers.push((answer.edges, answer.bytes));
        }
    }
    assert_eq!(answers, vec![(Reading::EDGES, DATASHEET_ANSWER); tries]);
}

#[test]
fn readings_and_a_link_at_2_mbaud_do_not_disturb_each_other() {
    let (mut bridge, nano) = connect("[dht22]");
    let pin = with_model(&nano, |model| model.pin());
    with_model(&nano, |model| model.set(351, 652));
    sensor::Dht22::new(pin).read(&mut bridge).unwrap();
    stream_through_readings(&mut bridge, pin, 3);
    assert_eq!(nano.lock().counters().serial_overruns, 0);
}

#[test]
fn readings_and_the_refresh_of_a_shift_matrix_do_not_disturb_each_other() {
    const PROFILE: &str = "[display]\nkind = 'shift-matrix'\n[dht22]";
    let (pty, user) = plug_in(bench_of(PROFILE), PROFILE);
    user.write("show.txt", "A line that scrolls while the sensor is read");
    user.ok("push show.txt");
    let mut board = crate::nano_on(bench_of(PROFILE));
    pty.with(|pushed| board.eeprom().copy_from_slice(pushed.eeprom()));
    drop(pty);

    let line = Line::new(board);
    let nano = line.nano();
    let mut bridge = Bridge::over(Box::new(line), u32::MAX).unwrap();
    let pin = with_model(&nano, |model| model.pin());
    with_model(&nano, |model| model.set(351, 652));
    bridge.sleep(Duration::from_secs(1));
    let now = bridge.now();
    nano.lock().bench().find::<ShiftDisplay>().unwrap().reset_statistics(now);

    let mut sensor = sensor::Dht22::new(pin);
    for _ in 0..4 {
        sensor.read(&mut bridge).unwrap();
        assert_eq!(last_answer(&mut bridge, pin).bytes, DATASHEET_ANSWER);
    }
    assert_eq!(last_answer(&mut bridge, pin).serial, 5, "no try failed");
    stream_through_readings(&mut bridge, pin, 3);

    let now = bridge.now();
    let refresh = nano.lock().bench().find::<ShiftDisplay>().unwrap().statistics(now);
    // Below 100 Hz a viewer would see the rows flicker.
    assert!(refresh.longest_dark < Duration::from_millis(10), "{refresh:?}");
    assert_eq!((refresh.changes_while_lit, refresh.overlaps), (0, 0));
    assert_eq!(nano.lock().counters().serial_overruns, 0);
}

#[test]
fn the_bmp180_vector_comes_out_exactly() {
    let (mut bridge, nano) = connect("");
    nano.lock().bench().attach(Box::new(Bmp180::default()));
    let air = sensor::Bmp180::new(Speed::STANDARD, Oversampling::One).read(&mut bridge).unwrap();
    assert_eq!(air, Air { temperature: Temperature(150), pressure: Pressure(69_964) });
}
