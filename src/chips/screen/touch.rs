//! The FT6206 touch controller, by FocalTech's FT6x06 application note.

use super::{Rotation, Screen, UPRIGHT};
use crate::{Bridge, Error, ErrorKind, Result, bridge::bus::i2c::Speed, chips::sensor::Registers};
use embedded_graphics::geometry::Point;

const TOUCH_COUNT: u8 = 0x02;
const THRESHOLD: u8 = 0x80;
const CHIP_ID: u8 = 0xA3;

/// The FT6206, and the FT3236, FT6236 and FT6336 that stand in for it.
const CHIP_IDS: [u8; 4] = [0x06, 0x33, 0x36, 0x64];
/// What the shield's maker uses for its glass.
const SHIELD_THRESHOLD: u8 = 128;

/// What a finger did, at a point of the picture.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Finger {
    /// It touched here.
    Down(Point),
    /// It was lifted, and was last seen here.
    Up(Point),
}

/// Follows one finger.
#[derive(Debug)]
pub struct Touch {
    registers: Registers,
    rotation: Rotation,
    finger: Option<Point>,
}

impl Touch {
    /// Finds the controller on a bus that runs at `speed`, for a picture turned by `rotation`.
    pub fn open(bridge: &mut Bridge, rotation: Rotation, speed: Speed) -> Result<Self> {
        let registers = Registers { address: Screen::TOUCH_ADDRESS, speed };
        let [id] = registers.read(bridge, CHIP_ID).map_err(|error| error.at("FT6206"))?;
        if !CHIP_IDS.contains(&id) {
            let cause =
                format!("the chip at {} is not an FT6206: its id is {id:#04x}", registers.address);
            return Err(Error::new(ErrorKind::Chip, cause)
                .next("take any other chip off that address; a resistive screen will not work"));
        }
        registers.write(bridge, THRESHOLD, SHIELD_THRESHOLD)?;
        Ok(Self { registers, rotation, finger: None })
    }

    /// What happened since the last time. A tap between two calls is missed.
    pub fn poll(&mut self, bridge: &mut Bridge) -> Result<Option<Finger>> {
        let [count, x_high, x_low, y_high, y_low] = self.registers.read(bridge, TOUCH_COUNT)?;
        let value = |high: u8, low| i32::from(u16::from_be_bytes([high & 0x0F, low]));
        // The count can be all ones until the first touch.
        let now = matches!(count & 0x0F, 1 | 2)
            .then(|| self.locate(Point::new(value(x_high, x_low), value(y_high, y_low))));
        Ok(match (std::mem::replace(&mut self.finger, now), now) {
            (None, Some(point)) => Some(Finger::Down(point)),
            (Some(point), None) => Some(Finger::Up(point)),
            _ => None,
        })
    }

    /// The sensor's axes are those of the picture upside down.
    fn locate(&self, raw: Point) -> Point {
        let last = Point::new(-1, -1) + UPRIGHT;
        let raw = raw.component_min(last);
        let opposite = last - raw;
        match self.rotation {
            Rotation::Deg0 => opposite,
            Rotation::Deg90 => Point::new(opposite.y, raw.x),
            Rotation::Deg180 => raw,
            Rotation::Deg270 => Point::new(raw.y, opposite.x),
        }
    }
}
