//! The FT6206 touch controller, by FocalTech's FT6x06 application note, as the 2.8" shield mounts it.

use super::{glass, pointer::Pointer};
use crate::profile::{Rotation, Screen};
use crate::{Error, Result, chips::screen, sim::Chip};
use serde::{Deserialize, Serialize};
use std::{collections::VecDeque, time::Duration};

const TOUCH_COUNT: u8 = 0x02;
const THRESHOLD: u8 = 0x80;
/// The high bits of a point's first byte while the finger is down.
const CONTACT: u16 = 0x8000;

/// An FT6206 under a patient finger: each queued touch lasts for one read of the touch count, and
/// the next read finds the finger lifted.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Ft6206 {
    queue: VecDeque<(u16, u16)>,
    finger: Option<(u16, u16)>,
    threshold: u8,
    pointer: Pointer,
}

impl Ft6206 {
    /// Queues a touch at a point of a picture that is turned by `rotation`.
    pub fn touch(&mut self, x: u32, y: u32, rotation: Rotation) -> Result<()> {
        let (width, height) = screen::size(rotation).into();
        if x >= width || y >= height {
            return Err(Error::input(format!("{x} {y} is off the {width} × {height} picture"))
                .next("count from 0 at the top left, or turn the picture with --rotation"));
        }
        // Both of the sensor's axes run against those of the upright picture.
        let (x, y) = glass::upright(x, y, rotation);
        self.queue.push_back(((glass::WIDTH - 1 - x) as u16, (glass::HEIGHT - 1 - y) as u16));
        Ok(())
    }

    /// How many touches have not been read yet.
    pub fn waiting(&self) -> usize {
        self.queue.len()
    }
}

impl Chip for Ft6206 {
    fn name(&self) -> String {
        format!("ft6206@{}", Screen::TOUCH_ADDRESS)
    }

    fn i2c_start(&mut self, address: u8, _read: bool, _now: Duration) -> bool {
        self.pointer.start();
        address == Screen::TOUCH_ADDRESS.get()
    }

    fn i2c_write(&mut self, byte: u8, _now: Duration) -> bool {
        if self.pointer.write(byte) == Some(THRESHOLD) {
            self.threshold = byte;
        }
        true
    }

    fn i2c_read(&mut self, _now: Duration) -> u8 {
        match (self.pointer.advance(), self.finger) {
            (TOUCH_COUNT, finger) => {
                self.finger = if finger.is_some() { None } else { self.queue.pop_front() };
                self.finger.is_some().into()
            }
            (register @ 0x03..=0x06, Some((x, y))) => {
                let point = u32::from(CONTACT | x) << 16 | u32::from(y);
                point.to_be_bytes()[usize::from(register - 0x03)]
            }
            (0x03..=0x0E, _) => 0xFF,
            (THRESHOLD, _) => self.threshold,
            (0xA3, _) => 0x06,
            (0xA8, _) => 0x11,
            _ => 0,
        }
    }

    fn power_cycle(&mut self, _now: Duration) {
        *self = Self::default();
    }
}
