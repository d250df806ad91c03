//! The link and the raw buses, with the real image.

use crate::{bench_of, harness::Line, nano_on};
use led_sign::testing::bridge::link::Stream;
use led_sign::testing::{bridge::link::Batch, sim::Chip, sim::models::memory::Eeprom24};
use led_sign::{Bridge, ErrorKind};
use led_sign_protocol::link::{Fault, Kind};
use led_sign_protocol::{frame, op::Op};
use std::time::Duration;

const WRITE: u8 = 0xA0;
const READ: u8 = 0xA1;

fn read_at(offset: u32, length: usize) -> Batch {
    let address = (offset as u16).to_be_bytes();
    Batch::from([
        Op::I2cAwait { address: WRITE, khz: 400 },
        Op::I2cWrite { data: &address },
        Op::I2cStart { address: READ, khz: 400 },
        Op::I2cRead { more: 0, count: length as u16 },
        Op::I2cStop {},
    ])
}

#[test]
fn pages_written_in_a_pipeline_at_2_mbaud_stream_back_with_no_overrun() {
    let line = Line::new(nano_on(bench_of("")));
    let nano = line.nano();
    let mut bridge = Bridge::over(Box::new(line), u32::MAX).unwrap();
    let image: Vec<u8> = (0..4096_u32).map(|index| (index * 7 + index / 256) as u8).collect();
    let mut batch = Batch::new();
    for (page, data) in image.chunks(64).enumerate() {
        let data = [&(64 * page as u16).to_be_bytes(), data].concat();
        batch
            .push(Op::I2cAwait { address: WRITE, khz: 400 })
            .push(Op::I2cWrite { data: &data })
            .push(Op::I2cStop {});
    }
    bridge.run(batch).unwrap();
    let stream = Stream { range: 0..4096, boundary: 1 << 16, read: &read_at, retry: true };
    assert_eq!(bridge.stream(stream, &mut |_| {}).unwrap(), image);
    assert_eq!(bridge.link().baud(), 2_000_000);

    let mut nano = nano.lock();
    let chip = nano.bench().find::<Eeprom24>().unwrap();
    assert_eq!(chip.write_cycles(), 64);
    assert_eq!(chip.memory().unwrap()[..4096], image);
    let counters = nano.counters();
    assert_eq!((counters.serial_overruns, counters.i2c_unended_reads), (0, 0));
}

#[test]
fn a_failure_stops_the_requests_that_were_sent_behind_it() {
    let line = Line::new(nano_on(bench_of("")));
    let nano = line.nano();
    let mut bridge = Bridge::over(Box::new(line), u32::MAX).unwrap();
    let write_to = |address| {
        [Op::I2cStart { address, khz: 400 }, Op::I2cWrite { data: &[0; 60] }, Op::I2cStop {}]
    };
    let batch: Batch =
        [write_to(0xAE), write_to(WRITE), write_to(WRITE)].into_iter().flatten().collect();
    let error = bridge.run(batch).unwrap_err();
    assert_eq!((error.kind(), error.cause()), (ErrorKind::AddressNack, "no answer at 0x57"));
    assert_eq!(bridge.run([Op::Echo { data: b"still here" }]).unwrap(), b"still here");
    assert_eq!(nano.lock().bench().find::<Eeprom24>().unwrap().write_cycles(), 0);
}

#[test]
fn a_board_with_no_show_drives_no_pin_and_no_bus() {
    let mut bench = bench_of("");
    bench.i2c_log = Some(Vec::new());
    let line = Line::new(nano_on(bench));
    let nano = line.nano();
    let mut bridge = Bridge::over(Box::new(line), u32::MAX).unwrap();
    bridge.status().unwrap();
    bridge.sleep(Duration::from_secs(3));
    let mut nano = nano.lock();
    assert_eq!(nano.bench().ports(), Default::default());
    assert_eq!(nano.bench().i2c_log, Some(Vec::new()));
    assert_eq!(nano.counters().eeprom_writes, 0);
}

#[test]
fn the_protocols_example_is_what_the_image_says() {
    crate::support::specs::converse(&mut Line::new(nano_on(bench_of(""))));
}

/// A frame with token 1 and number 0.
fn request(kind: Kind, ops: &[u8]) -> Vec<u8> {
    let mut bytes = Vec::new();
    frame::encode(&[&[kind as u8, 1, 0], ops].concat(), |byte| bytes.push(byte));
    bytes
}

#[test]
fn a_flood_behind_a_request_that_is_running_cannot_change_it() {
    let mut nano = nano_on(bench_of(""));
    nano.run_for(Duration::from_millis(10));
    nano.send(&request(Kind::Hello, &[]));
    nano.run_for(Duration::from_millis(10));
    // The 80 cells take 270 ms, in which several rings' worth of bytes arrive.
    let write: Vec<u8> =
        Op::EepromWrite { address: 100, data: &[0x11; 80] }.to_raw().bytes().collect();
    nano.send(&request(Kind::Run, &write));
    nano.send(&[0x77; 2000]);
    nano.run_for(Duration::from_millis(400));
    assert_eq!(nano.eeprom()[100..180], [0x11; 80]);
    assert_eq!(nano.counters().eeprom_writes, 80);
}

#[test]
fn an_operation_that_is_cut_short_does_not_run() {
    let whole: Vec<u8> =
        Op::EepromWrite { address: 100, data: &[0x11; 3] }.to_raw().bytes().collect();
    let mut nano = nano_on(bench_of(""));
    nano.run_for(Duration::from_millis(10));
    for length in 1..whole.len() {
        for (kind, ops) in [(Kind::Hello, &[][..]), (Kind::Run, &whole[..length])] {
            nano.received().for_each(drop);
            nano.send(&request(kind, ops));
            nano.run_for(Duration::from_millis(10));
        }
        let reply: Vec<u8> = nano.received().map(|(_, byte)| byte).collect();
        assert_eq!(reply[1..6], [Kind::Done as u8, 1, 0, Fault::Invalid as u8, 0], "{length}");
    }
    assert_eq!(nano.counters().eeprom_writes, 0);
}
