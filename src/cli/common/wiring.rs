//! What the profile means for someone who uses the buses and pins by hand.

use super::context::Context;
use crate::bridge::{bus::i2c::Speed, bus::pins::REFRESH_TIMER_PINS, bus::spi::Device};
use crate::profile::{Connection, Profile};
use crate::{Error, Pin, Result};
use led_sign_protocol::op::PWM_PINS;

/// The speed that the profile sets, or else the one that any unknown chip follows.
pub fn i2c_speed(profile: &Profile) -> Speed {
    let set = profile.i2c_speed.and_then(|khz| Speed::from_hertz(khz * 1000).ok());
    set.unwrap_or(Speed::STANDARD)
}

/// A warning for those of `pins` that a profile file has a use for. The default profile is only a
/// guess at the wiring, so it gives none.
pub fn warning(profile: &Profile, pins: &[Pin]) -> Option<String> {
    let path = profile.path.as_ref()?;
    let used = profile.pins().into_iter().filter(|(_, pin)| pins.contains(pin));
    let uses: Vec<String> = used.map(|(role, pin)| format!("{pin} as {role}")).collect();
    (!uses.is_empty()).then(|| format!("{} uses {}", path.display(), uses.join(", ")))
}

/// Refuses a pin on which PWM would do nothing.
pub fn check_pwm(profile: &Profile, pin: Pin) -> Result<()> {
    let multiplexed = profile.connection() == Some(Connection::Multiplexed);
    let works = |number: &u8| !(multiplexed && REFRESH_TIMER_PINS.contains(number));
    let cause = if !PWM_PINS.contains(&pin.number()) {
        format!("{pin} has no PWM")
    } else if !works(&pin.number()) {
        format!("the timer of {pin} refreshes the profile's multiplexed display")
    } else {
        return Ok(());
    };
    let choices: Vec<String> =
        PWM_PINS.into_iter().filter(works).map(|number| format!("D{number}")).collect();
    Err(Error::input(cause).next(format!("use one of {}", choices.join(", "))))
}

/// Checks a select pin and a clock, and warns if the profile has another use for the pin.
pub fn spi_device(context: &Context, select: Pin, hertz: u32) -> Result<Device> {
    let device = Device::default().with_select(select).map_err(|error| error.at("--cs"))?;
    if let Some(warning) = warning(context.profile()?, &[select]) {
        context.out.warn(format!("{warning}; --cs chooses another pin"));
    }
    device.with_speed(hertz)
}
