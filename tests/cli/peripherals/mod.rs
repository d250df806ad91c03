//! Sensors and the touch screen.

mod drawing;
mod drivers;
mod pictures;
mod sensors;
mod touch;

use crate::support::Sandbox;
use image::RgbImage;

const ROTATIONS: [u32; 4] = [0, 90, 180, 270];

fn with_screen() -> Sandbox {
    Sandbox::sim().with_profile("[screen]")
}

/// The panel as it is when held upright, whatever the picture's rotation.
fn glass(user: &Sandbox) -> RgbImage {
    let png = user.ok("sim screenshot - --rotation 0").stdout_bytes;
    image::load_from_memory(&png).unwrap().into_rgb8()
}
