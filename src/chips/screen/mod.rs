//! The 2.8" touch screen: an ILI9341 and an FT6206.
//!
//! Everything is drawn on a [`Canvas`] on the PC first. A [`Panel`] then sends the pixels that were
//! drawn, each once, in one batch.

mod canvas;
mod colour;
pub mod dashboard;
mod menu;
mod page;
mod panel;
mod queue;
mod shape;
mod text;
mod theme;
mod touch;

pub use canvas::Canvas;
pub use colour::colour;
pub use menu::Menu;
pub use page::{Page, TouchScreen};
pub use panel::Panel;
pub use shape::{MAX_COORDINATE, Shape};
pub use text::{Lettering, TextSize};
pub use touch::{Finger, Touch};

use crate::{Address, Pin};
use embedded_graphics::geometry::Size;

/// The panel, upright.
const UPRIGHT: Size = Size::new(240, 320);

/// How far the picture on the screen is turned clockwise.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rotation {
    /// Upright, 240 × 320.
    Deg0,
    /// A quarter turn.
    Deg90,
    /// Upside down.
    Deg180,
    /// Three quarters of a turn.
    Deg270,
}

impl Rotation {
    /// Each rotation by its degrees.
    pub const NAMES: &[(&str, Self)] =
        &[("0", Self::Deg0), ("90", Self::Deg90), ("180", Self::Deg180), ("270", Self::Deg270)];
}

/// An ILI9341 on the SPI pins, with its FT6206 touch controller.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Screen {
    /// Chip select.
    pub cs: Pin,
    /// Data or command.
    pub dc: Pin,
    /// How the picture is turned.
    pub rotation: Rotation,
}

impl Screen {
    /// The address of the touch controller.
    pub const TOUCH_ADDRESS: Address = Address::fixed(0x38);
}

/// The wiring of the shield, upright.
pub fn shield() -> Screen {
    Screen { cs: Pin::SS, dc: Pin::new(9).expect("D9 exists"), rotation: Rotation::Deg0 }
}

/// The size of a picture that is turned by `rotation`.
pub fn size(rotation: Rotation) -> Size {
    match rotation {
        Rotation::Deg0 | Rotation::Deg180 => UPRIGHT,
        Rotation::Deg90 | Rotation::Deg270 => Size::new(UPRIGHT.height, UPRIGHT.width),
    }
}
