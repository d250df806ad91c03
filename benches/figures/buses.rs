//! Bulk transfers, in simulated time.

use crate::harness::{Latency, Line};
use crate::{Target, board, report, support::cable::Dice};
use embedded_graphics::{pixelcolor::Rgb565, prelude::RgbColor};
use led_sign::testing::chips::eeprom::{Eeprom, Part};
use led_sign::testing::chips::screen::{self, Panel};
use led_sign::testing::sim::{Chip, models::memory::Eeprom25};
use led_sign::{Bridge, Pin};
use std::time::Duration;

fn seconds<T>(bridge: &mut Bridge, job: impl FnOnce(&mut Bridge) -> T) -> (f64, T) {
    let began = bridge.now();
    let result = job(bridge);
    ((bridge.now() - began).as_secs_f64(), result)
}

/// A link whose rate has been raised to `baud`.
fn connect(line: Line, baud: u32) -> Bridge {
    let mut bridge = Bridge::over(Box::new(line), baud).unwrap();
    bridge.link().speed_up().unwrap();
    assert_eq!(bridge.link().baud(), baud);
    bridge
}

/// The seconds for one write pass and one read pass of random bytes.
fn passes(latency: Latency) -> (f64, f64) {
    let part: Part = "24lc256".parse().unwrap();
    let mut bridge = connect(Line::new(board("")).with_latency(latency), 1_000_000);
    let mut eeprom = Eeprom::i2c(part, Part::USUAL_ADDRESS, 400);
    let data = Dice(1).bytes(part.size as usize);
    let differing: Vec<u8> = data.iter().map(|byte| !byte).collect();
    let (write, pages) = seconds(&mut bridge, |bridge| {
        eeprom.write_unguarded(bridge, 0, &data, &differing, &mut |_| {}).unwrap()
    });
    let (read, found) = seconds(&mut bridge, |bridge| eeprom.read(bridge, 0..part.size).unwrap());
    assert!(pages == 512 && found == data);
    (write, read)
}

pub fn eeprom() {
    let (write, read) = passes(Latency::None);
    report(
        "Read a 24LC256, 400 kHz, 1 Mbaud",
        read,
        "s",
        Target::AtMost(0.82),
        "MiniPirate 160, Firmata 17",
        "0.737",
    );
    report("Write a 24LC256", write, "s", Target::AtMost(3.6), "MiniPirate 68", "3.33");
    let (slow_write, slow_read) = passes(Latency::Fixed(Duration::from_millis(16)));
    report(
        "That read with 16 ms of USB latency",
        slow_read / read,
        "times",
        Target::AtMost(1.25),
        "",
        "1",
    );
    report(
        "That write with 16 ms of USB latency",
        slow_write / write,
        "times",
        Target::AtMost(1.25),
        "",
        "1",
    );
}

pub fn spi() {
    let part: Part = "25lc1024".parse().unwrap();
    let data = Dice(2).bytes(part.size as usize);
    for (baud, target, peer) in
        [(1_000_000, 90.0, ""), (2_000_000, 150.0, "frser-duino 199.8, unchecked")]
    {
        let (mut nano, mut chip) = (board(""), Eeprom25::new(part.name.parse().unwrap(), Pin::SS));
        chip.memory().unwrap().copy_from_slice(&data);
        nano.bench().retain(|_| false);
        nano.bench().attach(Box::new(chip));
        let mut bridge = connect(Line::new(nano), baud);
        let mut eeprom = Eeprom::spi(part, Pin::SS, 8000);
        let (time, found) =
            seconds(&mut bridge, |bridge| eeprom.read(bridge, 0..part.size).unwrap());
        assert!(found == data);
        let job = format!("SPI read checked by CRC, {} Mbaud", baud / 1_000_000);
        report(
            &job,
            f64::from(part.size) / time / 1e3,
            "kB/s",
            Target::AtLeast(target),
            peer,
            &(baud / 10_000).to_string(),
        );
    }
}

pub fn screen() {
    let mut bridge = Bridge::over(Box::new(Line::new(board("[screen]"))), u32::MAX).unwrap();
    let mut fill = |colour| {
        seconds(&mut bridge, |bridge| {
            Panel::open(bridge, screen::shield()).unwrap().fill(bridge, colour).unwrap()
        })
        .0
    };
    // The first use after power-up also wakes the controller.
    fill(Rgb565::BLUE);
    report(
        "Fill an ILI9341",
        1e3 * fill(Rgb565::RED),
        "ms",
        Target::AtMost(190.0),
        "Adafruit_ILI9341 232",
        "154",
    );
}
