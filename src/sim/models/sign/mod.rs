//! Models of displays and keys.

mod contacts;
mod hd44780;
mod keypad;
mod light;
mod max7219;
mod multiplex;
mod noise;
mod pm6025;
#[cfg(test)]
mod rig;
mod shift_chain;
mod shift_display;
mod three_wire;

pub use hd44780::Hd44780;
pub use keypad::Keypad;
pub use light::LightSensor;
pub use max7219::Max7219;
pub use pm6025::Pm6025;
pub use shift_display::ShiftDisplay;
pub use three_wire::ThreeWire;

use crate::profile::{self, Display, Profile};
use crate::sim::Bench;

/// Wires the profile's display, then its status LCD, its keypad and its light sensor.
pub fn attach(bench: &mut Bench, profile: &Profile) {
    if let Some(display) = profile.display.clone() {
        bench.attach(match display {
            Display::Max7219(wiring) => Box::new(Max7219::matrix(wiring)),
            Display::Max7219Digits(wiring) => Box::new(Max7219::digits(wiring)),
            Display::ShiftMatrix(wiring) => Box::new(ShiftDisplay::matrix(wiring)),
            Display::Shift16Seg(wiring) => Box::new(ShiftDisplay::digits(wiring)),
            Display::ThreeWire(wiring) => Box::new(ThreeWire::new(wiring)),
            Display::Pm6025(wiring) => Box::new(Pm6025::new(wiring)),
            Display::Hd44780(wiring) => Box::new(Hd44780::new(wiring)),
        });
    }
    if let Some(bus) = profile.status_lcd {
        bench.attach(Box::new(Hd44780::new(profile::Hd44780::status(bus))));
    }
    if let Some(wiring) = profile.keypad {
        bench.attach(Box::new(Keypad::new(wiring)));
    }
    if let Some(light) = profile.light {
        bench.attach(Box::new(LightSensor::new(light.pin)));
    }
}

/// Saves a model's `state`, and restores it only under the same `wiring`: after a change to the
/// profile it is another display, fresh from power-up.
macro_rules! saved_while_wired_alike {
    ($model:ty) => {
        impl $crate::sim::Saved for $model {
            fn save(&self) -> Vec<u8> {
                [format!("{:?}\n", self.wiring).into_bytes(), self.state.save()].concat()
            }

            fn restore(&mut self, bytes: &[u8]) {
                if let Some(state) = bytes.strip_prefix(format!("{:?}\n", self.wiring).as_bytes()) {
                    self.state.restore(state);
                }
            }
        }
    };
}
use saved_while_wired_alike;

#[cfg(test)]
mod tests {
    use super::rig::Rig;
    use crate::{profile::Kind, render::Face};

    #[test]
    fn every_display_is_blank_after_power_up_and_comes_before_the_status_lcd() {
        for kind in Kind::ALL {
            let rig = Rig::new(&format!("kind = '{kind}'\n[status_lcd]\naddress = 0x3F"));
            let pictures: Vec<_> = rig.bench.pictures(rig.now).collect();
            assert!(pictures.len() == 2 && pictures.iter().all(|picture| picture.is_blank()));
            assert_eq!(matches!(pictures[0].face, Face::Lcd(_)), kind.name == "hd44780");
        }
    }

    #[test]
    fn saved_state_returns_only_to_a_display_that_is_wired_alike() {
        let mut rig = Rig::new("modules = 1");
        rig.shift(["D11", "D13", "D10"], &[0x0F, 1]);
        let saved = rig.bench.chips().next().unwrap().save();
        for (profile, top_row) in [("modules = 1", "########"), ("modules = 2", "................")]
        {
            let mut next = Rig::new(profile);
            next.bench.chips().next().unwrap().restore(&saved);
            assert_eq!(next.picture().rows()[0], top_row);
        }
    }
}
