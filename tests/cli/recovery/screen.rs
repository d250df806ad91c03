//! An ILI9341 that another sketch has left in some other mode.

use super::rig::{New, bench, connect};
use crate::support::faults::Rig;
use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use led_sign::testing::bridge::bus::Step::{Pin, Write};
use led_sign::testing::chips::screen::{self, Canvas, Panel};
use led_sign::testing::sim::models::peripherals::Ili9341;
use led_sign::testing::{bridge::bus::spi::Device, profile::Rotation};
use led_sign_protocol::op::PinMode::{High, Low};

/// Commands with their parameters, from the datasheet.
const LEFT_OVERS: [(&str, &[&[u8]]); 5] = [
    ("inverted", &[&[0x21]]),
    ("scrolled", &[&[0x37, 0, 40]]),
    ("scrolled below a fixed area", &[&[0x33, 0, 8, 1, 56, 0, 0], &[0x37, 0, 40]]),
    ("partial", &[&[0x30, 0, 100, 0, 200], &[0x12]]),
    ("idle", &[&[0x39]]),
];

/// The next drawing looks right, whether or not the controller can be read.
pub fn left_in_another_mode<R: Rig>(new: New<R>) {
    // Idle mode has no such colour. In RGB888 it is 66, 130, 197.
    let colour = Rgb565::new(8, 32, 24);
    for miso_wired in [true, false] {
        let rig = new(bench("[screen]"));
        rig.with(|bench, _| bench.find::<Ili9341>().unwrap().miso_wired = miso_wired);
        let mut bridge = connect(&rig);
        let draw = |bridge: &mut _| {
            let mut canvas = Canvas::new(screen::size(Rotation::Deg0));
            canvas.set(Point::new(5, 20), colour);
            Panel::open(bridge, screen::shield()).unwrap().show(bridge, canvas).unwrap();
        };
        let dot = || {
            rig.with(|bench, _| {
                let rgb = bench.find::<Ili9341>().unwrap().screenshot(Rotation::Deg0);
                image::RgbImage::from_raw(240, 320, rgb).unwrap()[(5, 20)].0
            })
        };
        draw(&mut bridge);
        for (mode, commands) in LEFT_OVERS {
            for command in commands {
                let (dc, (code, data)) = (screen::shield().dc, command.split_at(1));
                let steps = [Pin(dc, Low), Write(code.into()), Pin(dc, High), Write(data.into())];
                Device::default().transfer(&mut bridge, &steps).unwrap();
            }
            assert_ne!(dot(), [66, 130, 197], "{mode}");
            draw(&mut bridge);
            assert_eq!(dot(), [66, 130, 197], "{mode}, MISO wired: {miso_wired}");
        }
    }
}
