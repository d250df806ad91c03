//! The sniffer image, listening to a modelled master.

use crate::harness::{Line, Nano, Pty, Shared, connect};
use crate::support::cable::{Cable, Dice};
use crate::support::{Sandbox, faults::Rig, sniffing::*};
use led_sign::Bridge;
use led_sign::testing::bridge::bus::i2c::{Speed, scan};
use led_sign::testing::bridge::bus::sniff::{Event, Loss, Sniffer};
use led_sign::testing::formats::firmware;
use led_sign::testing::sim::models::peripherals::{I2cMaster, I2cTiming};
use std::{fmt::Write, process::Command, time::Duration};

fn board() -> Shared {
    Shared::new(Nano::new(firmware::named("sniffer").unwrap().hex, crate::bench_of("")))
}

fn listen(nano: &Shared, bridge: &mut Bridge, master: I2cMaster) -> Vec<Event> {
    listen_for(bridge, master.round(), || nano.with(|bench, now| join(bench, now, master)))
}

fn timing(nanos: [u64; 4]) -> I2cTiming {
    let [low, high, condition, data_hold] = nanos.map(Duration::from_nanos);
    I2cTiming { low, high, condition, data_hold }
}

fn has_loss(events: &[Event], loss: Loss) -> bool {
    events.iter().any(|event| matches!(event, Event::Lost(_, found) if *found == loss))
}

/// Each transaction that sigrok finds in a round of `master`, and the microsecond of its start.
fn by_sigrok(master: &I2cMaster) -> Vec<(u128, Messages)> {
    let mut dump = "$timescale 100 ns $end\n$var wire 1 c scl $end\n$var wire 1 d sda $end\n\
                    $enddefinitions $end\n#0\n1c\n1d\n"
        .to_owned();
    for &(time, scl, sda) in master.edges().iter().chain([&(master.round(), true, true)]) {
        writeln!(dump, "#{}\n{}c\n{}d", time.as_nanos() / 100 + 10, u8::from(scl), u8::from(sda))
            .unwrap();
    }
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, dump).unwrap();
    let output = Command::new("sigrok-cli")
        .args([
            "-I",
            "vcd",
            "-P",
            "i2c:scl=scl:sda=sda:address_format=unshifted",
            "-A",
            "i2c=addr-data",
        ])
        .args(["--protocol-decoder-samplenum", "-i"])
        .arg(file.path())
        .output()
        .expect("sigrok-cli; run scripts/install-packages");
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));

    let (mut found, mut open) = (Vec::new(), (0, Messages::new()));
    for line in String::from_utf8(output.stdout).unwrap().lines() {
        let (samples, what) = line.split_once(" i2c-1: ").unwrap();
        match what {
            "Start" => {
                open = (
                    samples.split('-').next().unwrap().parse::<u128>().unwrap() / 10,
                    vec![Vec::new()],
                )
            }
            "Start repeat" => open.1.push(Vec::new()),
            "Stop" => found.push(std::mem::take(&mut open)),
            "ACK" => open.1.last_mut().unwrap().last_mut().unwrap().1 = true,
            "NACK" | "Read" | "Write" => {}
            _ => {
                let byte = u8::from_str_radix(what.rsplit(' ').next().unwrap(), 16).unwrap();
                open.1.last_mut().unwrap().push((byte, false));
            }
        }
    }
    found
}

#[test]
fn its_reading_of_repeated_starts_refusals_and_stretching_equals_sigroks() {
    let (nano, dice) = (board(), &mut Dice(1));
    let sent = random_transactions(dice, 80, 6);
    // Some outlast the sniffer's wait for an edge, and one outlasts its time stamps.
    let mut longest = Some(85_000);
    let stretch = || match dice.below(6) {
        0 => Duration::from_nanos(dice.below(400_000)),
        1 => Duration::from_micros(longest.take().unwrap_or(3)),
        _ => Duration::ZERO,
    };
    let master = master(&sent, I2cTiming::at_khz(100), stretch);
    let expected = by_sigrok(&master);
    assert!(
        expected.iter().map(|(_, messages)| messages).eq(&sent),
        "the model's waveform is wrong"
    );

    let events = listen(&nano, &mut connect(&nano), master);
    let heard = events.iter().map(|event| match event {
        Event::Transaction(heard) => (heard.time.as_micros(), messages(heard)),
        lost => panic!("{lost:?}"),
    });
    let heard: Vec<_> = heard.collect();
    assert_eq!(heard.len(), expected.len());
    for (ours, theirs) in heard.iter().zip(&expected) {
        assert_eq!(ours.1, theirs.1);
        assert!(
            (ours.0 - heard[0].0).abs_diff(theirs.0 - expected[0].0) <= 8,
            "{ours:?} {theirs:?}"
        );
    }
}

#[test]
fn it_keeps_up_with_100_khz_that_never_rests_at_the_standards_shortest_times() {
    let nano = board();
    // The slowest link that gets no warning.
    let bridge = &mut Bridge::over(Box::new(Line::open(&nano)), 1_000_000).unwrap();
    for (times, longest) in
        [([4700, 5300, 4000, 0], 1), ([6000, 4000, 4000, 5750], 1), ([4700, 5300, 4000, 3450], 40)]
    {
        let sent = random_transactions(&mut Dice(times[3]), 1200 / (2 + longest as usize), longest);
        let events = listen(&nano, bridge, master(&sent, timing(times), Duration::default));
        assert!(
            is_whole(&events, &sent),
            "{times:?}: {:?}",
            events.iter().find(|it| matches!(it, Event::Lost(..)))
        );
    }
}

#[test]
fn it_drives_no_line_and_takes_off_the_pull_ups_that_a_scan_left() {
    let nano = board();
    let bridge = &mut connect(&nano);
    let chips = scan(bridge, Speed::STANDARD).unwrap();
    nano.lock().bench().port_log = Some(Vec::new());
    assert_eq!(listen(&nano, bridge, I2cMaster::default()).len(), 3);
    let log = nano.lock().bench().port_log.take().unwrap();
    assert!(log.iter().all(|ports| ports.output.0 == 0) && log.last() == Some(&Default::default()));
    assert_eq!(scan(bridge, Speed::STANDARD), Ok(chips));
}

#[test]
fn a_bus_that_is_too_fast_gives_losses_and_no_invented_byte() {
    let nano = board();
    let bridge = &mut connect(&nano);
    let square = [170, 200, 230, 270, 330, 400, 470, 530, 600, 700, 850, 1000, 1700, 3400];
    // Slow clocks with short pulses, as a program makes them, or with the starts of the fast mode.
    let odd = [
        [9000, 250, 4000, 100],
        [9000, 900, 4000, 100],
        [700, 9000, 4000, 100],
        [5000, 5000, 600, 0],
        [90_000, 1000, 600, 0],
    ];
    for (seed, timing) in
        (0..).zip(square.map(I2cTiming::at_khz).into_iter().chain(odd.map(timing)))
    {
        let dice = &mut Dice(seed);
        let sent = random_transactions(dice, if timing.low.as_micros() > 50 { 8 } else { 40 }, 4);
        let stretch =
            || Duration::from_nanos(dice.below(4).saturating_sub(2) * dice.below(150_000));
        let events = listen(&nano, bridge, master(&sent, timing, stretch));
        println!("{timing:?}");
        assert_honest(&events, &sent);
        assert!(timing.low.as_nanos() > 1300 || has_loss(&events, Loss::TooFast));
    }
}

#[test]
fn a_slow_or_lossy_link_gives_losses_and_no_invented_byte() {
    let sent = random_transactions(&mut Dice(2), 300, 6);
    for (baud, one_in, loss) in [(115_200, 1 << 40, Loss::Overflow), (1_000_000, 2000, Loss::Link)]
    {
        let nano = board();
        let mut bridge =
            Bridge::over(Box::new(Cable::new(Line::open(&nano)).noisy(one_in, 1)), baud).unwrap();
        let events =
            listen(&nano, &mut bridge, master(&sent, I2cTiming::at_khz(100), Duration::default));
        assert!(has_loss(&events, loss) && assert_honest(&events, &sent) > 100, "{loss:?}");
    }
}

#[test]
fn the_next_command_works_after_the_tool_was_killed_while_listening() {
    let nano = board();
    let mut bridge = connect(&nano);
    Sniffer::start(&mut bridge).unwrap().listen().unwrap();
    std::mem::forget(bridge);
    assert_eq!(scan(&mut connect(&nano), Speed::STANDARD).unwrap().len(), 2);
}

#[test]
fn the_standard_image_names_the_one_that_listens() {
    let mut bridge = connect(&Shared::new(crate::nano_on(Default::default())));
    let error = Sniffer::start(&mut bridge).err().unwrap().to_string();
    assert!(error.contains("run `led-sign flash --image sniffer`"), "{error}");
}

#[test]
fn the_tool_prints_what_it_hears_and_fails_if_bytes_were_lost() {
    for (khz, code, line) in
        [(100, 0, " [0xa0+ 0x12-]"), (400, 1, " bytes were lost: the bus is too fast, or noisy")]
    {
        let mut bench = led_sign::testing::sim::Bench::default();
        let sent = [vec![vec![(0xA0, true), (0x12, false)]]];
        bench.attach(Box::new(master(&sent, I2cTiming::at_khz(khz), || Duration::from_millis(2))));
        let board = Pty::new(Nano::new(firmware::named("sniffer").unwrap().hex, bench));
        let ran = Sandbox::on(board.path()).run("i2c sniff --timeout 30ms");
        assert!(ran.code == code && ran.stdout.lines().next().unwrap().ends_with(line), "{ran:?}");
    }
}
