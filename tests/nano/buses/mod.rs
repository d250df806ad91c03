//! Probing buses and pins with the real image, through a pseudo-terminal.

#[path = "../../cli/buses/scenarios.rs"]
mod scenarios;

use crate::harness::{Line, Pty};
use crate::{bench_of, nano_on, plug_in, support::Sandbox};
use led_sign::testing::bridge::bus::i2c::{Master, Message, Speed};
use led_sign::testing::sim::{Attachment, I2cEvent};
use led_sign::{Address, Bridge, ErrorKind};
use std::time::Duration;

/// The usual bench and one more chip.
fn plug_in_with(attachment: Attachment) -> (Pty, Sandbox) {
    let mut bench = bench_of("");
    bench.attach(attachment.model(Duration::ZERO).unwrap());
    plug_in(bench, "")
}

#[test]
fn a_minipirate_line_makes_one_write_of_nine_bytes() {
    let (pty, user) = plug_in_with(Attachment::of("pm6025"));
    pty.with(|nano| {
        nano.bench().retain(|chip| chip.name() == "pm6025@0x38");
        nano.bench().i2c_log = Some(Vec::new());
    });
    scenarios::minipirate_line(&user);

    let log = pty.with(|nano| nano.bench().i2c_log.take()).unwrap();
    let bytes = [0xC8, 0xE0, 0x00, 0x60, 0x00, 0x0C, 0x70, 0x03, 0xE5].map(I2cEvent::Write);
    let write = [&[I2cEvent::Start(0x70, true)][..], &bytes, &[I2cEvent::Stop]].concat();
    let scan = log.strip_suffix(write.as_slice()).unwrap();
    assert!(!scan.iter().any(|event| matches!(event, I2cEvent::Write(_))));
}

#[test]
fn unmodified_driver_crates_write_and_read_back() {
    let (pty, _) = plug_in(bench_of(""), "");
    scenarios::driver_crates(pty.path().to_str().unwrap());
    assert_eq!(pty.with(|nano| nano.counters().i2c_unended_reads), 0);
}

#[test]
fn smbus_blocks_are_as_long_as_the_chip_says() {
    let (pty, user) = plug_in(bench_of(""), "");
    scenarios::smbus_blocks(&user);
    assert_eq!(pty.with(|nano| nano.counters().i2c_unended_reads), 0);
}

#[test]
fn a_slave_that_holds_sda_for_five_clocks_is_freed() {
    let (_pty, user) = plug_in_with(Attachment { clocks: Some(5), ..Attachment::of("stuck-sda") });
    scenarios::sda_held_briefly(&user);
}

#[test]
fn a_slave_that_holds_sda_for_ever_is_named() {
    let (pty, user) = plug_in_with(Attachment::of("stuck-sda"));
    let repair = || pty.with(|nano| nano.bench().retain(|chip| chip.name() != "stuck-sda@A4"));
    scenarios::sda_held_for_ever(&user, repair);
}

#[test]
fn an_absent_chip_or_a_stuck_line_fails_within_a_second_of_the_board_s_time() {
    for (part, kind) in [
        ("pm6025", ErrorKind::AddressNack),
        ("stuck-sda", ErrorKind::Bus),
        ("stuck-scl", ErrorKind::Bus),
    ] {
        let mut bench = bench_of("");
        bench.attach(Attachment::of(part).model(Duration::ZERO).unwrap());
        let mut bridge = Bridge::over(Box::new(Line::new(nano_on(bench))), u32::MAX).unwrap();
        let master = Master { speed: Speed::from_hertz(10_000).unwrap(), patient: true };
        let read = master.transfer(&mut bridge, &[Message::read(Address::fixed(0x51), 4096)]);
        assert_eq!(read.unwrap_err().kind(), kind);
        assert!(bridge.now() < Duration::from_secs(1), "{part}: {:?}", bridge.now());
    }
}

#[test]
fn loops_of_commands_succeed_while_the_show_plays_on() {
    let (pty, user) = plug_in(bench_of(scenarios::SHOW_PROFILE), scenarios::SHOW_PROFILE);
    scenarios::push_a_show(&user);
    let (sender, samples) = std::sync::mpsc::channel();
    pty.with(|nano| {
        nano.every_millisecond(move |nano| {
            let now = nano.now();
            if now.as_millis().is_multiple_of(10) {
                let _ = sender.send(nano.bench().pictures(now).next().unwrap().face);
            }
        });
    });
    scenarios::loops_beside_the_show(&user);

    // A picture that is sampled only once was caught halfway to the next.
    let samples: Vec<_> = samples.try_iter().collect();
    let steady = samples.chunk_by(PartialEq::eq).filter(|run| run.len() > 1);
    let shown: Vec<_> = steady.map(|run| &run[0]).skip(1).collect();
    assert!(shown.len() > 2 * scenarios::MESSAGES, "{} pictures", shown.len());
    assert!(shown.iter().zip(&shown[scenarios::MESSAGES..]).all(|(one, again)| one == again));
}

#[test]
fn four_kib_go_in_one_transaction() {
    let (pty, user) = plug_in(bench_of(""), "");
    pty.with(|nano| nano.bench().i2c_log = Some(Vec::new()));
    scenarios::long_transactions(&user);
    let log = pty.with(|nano| nano.bench().i2c_log.take()).unwrap();
    let transactions = log.split_inclusive(|event| *event == I2cEvent::Stop).map(<[_]>::len);
    // An address that the busy chip refuses is a start and a stop.
    let lengths: Vec<_> = transactions.filter(|&length| length > 2).collect();
    assert_eq!(lengths, [1 + 4098 + 1, 1 + 2 + 1 + 4096 + 1]);
}

#[test]
fn an_spi_memory_is_written_and_read_under_one_select() {
    let (_pty, user) =
        plug_in_with(Attachment { pin: "D9".parse().ok(), ..Attachment::of("25lc256") });
    scenarios::spi_memory(&user);
}

#[test]
fn a_pin_keeps_its_state_after_the_tool_exits() {
    let (_pty, user) = plug_in(bench_of(""), "");
    scenarios::pins_keep_their_state(&user);
}

#[test]
fn voltages_are_measured_against_the_real_supply() {
    let (pty, user) = plug_in(bench_of(""), "");
    pty.with(|nano| {
        nano.set_supply(4000);
        nano.set_analog("A7".parse().unwrap(), 1000);
    });
    let reading = user.json("pin analog A7");
    assert_eq!((reading["value"].as_u64(), reading["volts"].as_f64()), (Some(256), Some(1.0)));
    assert!(user.ok("doctor").stdout.contains("is low"));
}

#[test]
fn pwm_keeps_a_pin_high_for_its_share_of_the_time() {
    let (pty, user) = plug_in(bench_of(""), "");
    for pin in ["D3", "D5", "D6", "D9", "D10", "D11"] {
        user.ok(&format!("pin pwm {pin} 25%"));
        let high = samples_high(&pty, pin, 2000);
        assert!((450..=550).contains(&high), "{pin}: {high} of 2000");
    }
}

#[test]
fn pwm_on_the_other_timers_connects_the_pin_and_sets_its_duty() {
    let (pty, user) = plug_in(bench_of(""), "");
    // The addresses of TCCRnA and OCRnx, and the place of the COMnx bits.
    for (pin, control, compare, shift) in
        [(9, 0x80, 0x88, 6), (10, 0x80, 0x8A, 4), (11, 0xB0, 0xB3, 6), (3, 0xB0, 0xB4, 4)]
    {
        user.ok(&format!("pin pwm {pin} {}", 10 * pin));
        let set = pty.with(|nano| (nano.peek(control) >> shift & 3, nano.peek(compare)));
        assert_eq!(set, (0b10, 10 * pin), "D{pin}");
        user.ok(&format!("pin release {pin}"));
        assert_eq!(pty.with(|nano| nano.peek(control) >> shift & 3), 0, "D{pin}");
    }
}

#[test]
fn a_servo_at_90_degrees_gets_pulses_of_1472_us_every_20_ms() {
    let (pty, user) = plug_in(bench_of(""), "");
    assert_eq!(user.run_with_input("console", "s 5 90").code, 0);
    let high = samples_high(&pty, "D5", 20_000);
    assert!((1380..=1560).contains(&high), "{high} of 20,000");
}

/// How many of `count` samples, 10 µs apart, find the pin high.
fn samples_high(pty: &Pty, pin: &str, count: usize) -> usize {
    let pin = pin.parse().unwrap();
    pty.with(|nano| {
        let sample = |_: &usize| {
            nano.run_for(Duration::from_micros(10));
            nano.bench().ports().high.has(pin)
        };
        (0..count).filter(sample).count()
    })
}
