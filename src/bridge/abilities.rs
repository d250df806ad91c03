//! What the board's firmware can do, and what to flash if that is not enough.

use super::{Bridge, notation};
use crate::{Error, Result};
use led_sign_protocol::link::Ability;
use led_sign_protocol::op::{Action, Op, THERMOMETER_CHANNEL};

/// What an ability is for, and the image that has it if the standard one has not.
fn describe(ability: Ability) -> (&'static str, Option<&'static str>) {
    match ability {
        Ability::Player => ("play a show, scan keys or read a DHT22", None),
        Ability::Sniffer => ("listen to the I2C bus", Some("sniffer")),
        Ability::OneWire => ("use 1-Wire", None),
        Ability::Thermometer => ("read the chip's own thermometer", None),
        Ability::AwaitLevel => ("wait for a level on MISO", None),
        Ability::Bench => ("use SPI, PWM, a servo or a clock output", None),
        Ability::Panels => ("drive a TM1638, a PT6961 or a PM6025", None),
        Ability::Zones => ("play a show with zones", None),
        Ability::Menus => ("show the keypad's menus", Some("menus")),
    }
}

/// What an operation needs beyond the buses and pins that every firmware has.
pub(super) fn needed_for(op: Op) -> Option<Ability> {
    match op {
        Op::Control { action, .. } => {
            let is_pause =
                matches!(Action::from_byte(action), Some(Action::Pause | Action::Resume));
            (!is_pause).then_some(Ability::Player)
        }
        Op::RamRead { .. } | Op::RamWrite { .. } | Op::Keys { .. } | Op::Sensor { .. } => {
            Some(Ability::Player)
        }
        Op::OneWire { .. } => Some(Ability::OneWire),
        Op::Analog { channel: THERMOMETER_CHANNEL } => Some(Ability::Thermometer),
        Op::SpiAwaitLevel { .. } => Some(Ability::AwaitLevel),
        Op::SpiSelect { .. } | Op::Pwm { .. } | Op::Wave { .. } => Some(Ability::Bench),
        _ => None,
    }
}

#[doc(hidden)]
impl Bridge {
    /// The name of the image that the board runs, such as `standard`.
    pub fn image(&self) -> String {
        let name = String::from_utf8_lossy(&self.link.welcome().image);
        notation::printable(name.trim_end_matches('\0'))
    }

    /// Whether the board has this ability.
    pub fn can(&self, ability: Ability) -> bool {
        self.link.welcome().abilities.get() & ability as u16 != 0
    }

    /// Fails if it has not, and says what to flash.
    pub fn require(&self, ability: Ability) -> Result<()> {
        if self.can(ability) {
            return Ok(());
        }
        let ((job, other_image), image) = (describe(ability), self.image());
        let cause = if other_image.unwrap_or("standard") == image {
            format!("the board's firmware is too old to {job}")
        } else {
            format!("the board has the {image} image, which cannot {job}")
        };
        // A profile with menus would choose their image again.
        let needed = other_image.or((image == "menus").then_some("standard"));
        let option = needed.map(|name| format!(" --image {name}")).unwrap_or_default();
        Err(Error::input(cause)
            .next(format!("run `led-sign flash{option}`; a stored show is kept")))
    }
}
