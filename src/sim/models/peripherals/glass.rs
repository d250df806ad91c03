//! The panel as a person sees it, who may hold it any way up.

use crate::profile::Rotation;

pub const WIDTH: u32 = 240;
pub const HEIGHT: u32 = 320;

/// Where a point of a picture that is turned by `rotation` is on the upright panel.
pub fn upright(x: u32, y: u32, rotation: Rotation) -> (u32, u32) {
    match rotation {
        Rotation::Deg0 => (x, y),
        Rotation::Deg90 => (WIDTH - 1 - y, x),
        Rotation::Deg180 => (WIDTH - 1 - x, HEIGHT - 1 - y),
        Rotation::Deg270 => (y, HEIGHT - 1 - x),
    }
}
