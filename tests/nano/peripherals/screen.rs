//! The ILI9341 and the FT6206 on the real SPI and I2C code.

use super::connect;
use crate::{bench_of, plug_in};
use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use image::RgbImage;
use led_sign::testing::chips::screen::{self, Canvas, Panel};
use led_sign::testing::profile::Rotation;
use led_sign::testing::sim::Bench;
use led_sign::testing::sim::models::peripherals::{Ft6206, Ili9341};

fn glass(bench: &mut Bench) -> RgbImage {
    let rgb = bench.find::<Ili9341>().unwrap().screenshot(Rotation::Deg0);
    RgbImage::from_raw(240, 320, rgb).unwrap()
}

#[test]
fn a_fill_at_the_full_speed_of_the_bus_loses_no_byte() {
    let (mut bridge, nano) = connect("[screen]");
    Panel::open(&mut bridge, screen::shield()).unwrap().fill(&mut bridge, Rgb565::RED).unwrap();

    let mut nano = nano.lock();
    let glass = glass(nano.bench());
    assert!(glass.pixels().all(|pixel| pixel.0 == [255, 0, 0]));
    assert_eq!(nano.counters().spi_collisions, 0);
}

#[test]
fn runs_and_single_pixels_arrive_intact_at_2_mbaud() {
    let (mut bridge, nano) = connect("[screen]");
    // The runs grow by one pixel every eight rows.
    let is_red = |x: u32, y: u32| (x / (y / 8 + 1) + y).is_multiple_of(2);
    let mut canvas = Canvas::new(screen::size(Rotation::Deg0));
    for point in canvas.bounding_box().points() {
        let red = is_red(point.x as u32, point.y as u32);
        canvas.set(point, if red { Rgb565::RED } else { Rgb565::CYAN });
    }
    Panel::open(&mut bridge, screen::shield()).unwrap().show(&mut bridge, canvas).unwrap();
    assert_eq!(bridge.link().baud(), 2_000_000);

    let mut nano = nano.lock();
    let glass = glass(nano.bench());
    for (x, y, pixel) in glass.enumerate_pixels() {
        assert_eq!(pixel.0, if is_red(x, y) { [255, 0, 0] } else { [0, 255, 255] }, "{x} {y}");
    }
    let counters = nano.counters();
    assert_eq!((counters.serial_overruns, counters.spi_collisions), (0, 0));
}

#[test]
fn a_menu_prints_the_button_that_was_touched() {
    let mut bench = bench_of("[screen]");
    bench.find::<Ft6206>().unwrap().touch(120, 280, Rotation::Deg0).unwrap();
    let (_pty, user) = plug_in(bench, "[screen]");
    let ran = user.ok("screen menu --timeout 100s Tea Coffee Milk");
    assert_eq!((ran.stdout.as_str(), ran.stderr.as_str()), ("Milk\n", ""));
}

#[test]
fn a_fill_of_a_screen_that_is_awake_takes_at_most_190_ms() {
    let (mut bridge, _) = connect("[screen]");
    let [_, millis] = [Rgb565::BLUE, Rgb565::RED].map(|colour| {
        let began = bridge.now();
        Panel::open(&mut bridge, screen::shield()).unwrap().fill(&mut bridge, colour).unwrap();
        (bridge.now() - began).as_secs_f64() * 1e3
    });
    assert!(millis <= 190.0, "{millis} ms");
}
