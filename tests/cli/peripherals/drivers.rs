//! The drivers against wiring and faults that no `sim` command sets up.

use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use led_sign::testing::chips::screen::{self, Canvas, Panel};
use led_sign::testing::chips::sensor::{self, Temperature};
use led_sign::testing::profile::Rotation;
use led_sign::testing::sim::models::peripherals::{Bmp180, Dht22, Dht22Fault, Ili9341};
use led_sign::testing::sim::{Bench, Chip, I2cEvent, Machine, SimLine};
use led_sign::testing::{bridge::bus::i2c::Speed, chips::sensor::bmp180::Oversampling};
use led_sign::{Bridge, ErrorKind, Pin};
use std::time::Duration;

fn wire(chip: impl Chip) -> (Bridge, SimLine) {
    let mut bench = Bench::default();
    bench.attach(Box::new(chip));
    bench.i2c_log = Some(Vec::new());
    let line = SimLine::new(Machine::new(bench));
    (Bridge::over(Box::new(line.clone()), u32::MAX).unwrap(), line)
}

#[test]
fn the_picture_never_goes_blank_whether_or_not_miso_is_wired() {
    for miso_wired in [true, false] {
        let wiring = screen::shield();
        let mut chip = Ili9341::new(wiring.cs, wiring.dc);
        chip.miso_wired = miso_wired;
        let (mut bridge, line) = wire(chip);
        let blankings = || line.machine().bench().find::<Ili9341>().unwrap().blankings();
        let counts = [0, 1, 2].map(|x| {
            let mut canvas = Canvas::new(screen::size(Rotation::Deg0));
            canvas.set(Point::new(x, 0), Rgb565::RED);
            let mut panel = Panel::open(&mut bridge, wiring).unwrap();
            assert_eq!(panel.is_silent(), !miso_wired);
            panel.show(&mut bridge, canvas).unwrap();
            // A reset of the Nano alone must not matter.
            bridge.restart().unwrap();
            blankings()
        });
        assert_eq!(counts, [counts[0]; 3]);
        let glass = line.machine().bench().find::<Ili9341>().unwrap().screenshot(Rotation::Deg0);
        let glass = image::RgbImage::from_raw(240, 320, glass).unwrap();
        assert_eq!([0, 1, 2].map(|x| glass[(x, 0)].0), [[255, 0, 0]; 3]);
    }
}

#[test]
fn a_dht22_that_comes_back_does_not_pass_off_its_old_measurement() {
    let pin = Pin::new(6).unwrap();
    let (mut bridge, line) = wire(Dht22::new(pin));
    let change = |tenths, fault| {
        let mut machine = line.machine();
        let model = machine.bench().find::<Dht22>().unwrap();
        (model.temperature, model.fault) = (tenths, fault);
    };
    let mut sensor = sensor::Dht22::new(pin);
    change(100, None);
    assert_eq!(sensor.read(&mut bridge).unwrap().temperature, Temperature(100));
    change(200, Some(Dht22Fault::Absent));
    assert_eq!(sensor.read(&mut bridge).unwrap_err().kind(), ErrorKind::Chip);
    change(300, None);
    assert_eq!(sensor.read(&mut bridge).unwrap().temperature, Temperature(300));
    bridge.sleep(Duration::from_secs(3600));
    change(400, None);
    assert_eq!(sensor.read(&mut bridge).unwrap().temperature, Temperature(400));
}

#[test]
fn a_bmp280_is_named_and_gets_no_command() {
    let mut chip = Bmp180::default();
    chip.id = 0x58;
    let (mut bridge, line) = wire(chip);
    let error =
        sensor::Bmp180::new(Speed::STANDARD, Oversampling::One).read(&mut bridge).unwrap_err();
    assert!(error.cause().contains("is a BMP280"), "{error}");
    let mut log = line.machine().bench().i2c_log.take().unwrap();
    log.retain(|event| matches!(event, I2cEvent::Write(_)));
    assert_eq!(log, [I2cEvent::Write(0xD0)]);
}
