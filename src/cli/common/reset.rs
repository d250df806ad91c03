//! Notices that opening the port reset the board, and gives back the time that it has lost.

use crate::bridge::link::PortHold;
use crate::sign::{Head, StoredShow, live, player};
use crate::{Bridge, Result};
use led_sign_protocol::link::Ability;
use led_sign_protocol::report::{Mode, Status};
use led_sign_protocol::show::ClockChip;
use std::time::Duration;

/// A running board answers the hello sooner. After a reset the fuses alone hold it for this long.
pub const SLOW_HELLO: Duration = Duration::from_millis(65);

/// What to do about a port that resets the board at every open.
pub const REMEDY: &str = if PortHold::IS_POSSIBLE {
    "keep `led-sign hold` running, in another terminal or with `&`"
} else {
    "put 10 µF from RST to GND, and take it off to flash"
};

/// Whether the firmware may have started after a serial port was opened. It counts whole seconds.
pub fn started_since_open(bridge: &mut Bridge, status: &Status) -> bool {
    u64::from(status.uptime.get()) <= bridge.now().as_secs()
}

/// Gives the PC's local time to a board that has none, and no clock chip to take it from.
/// Returns whether it did. The time goes to the Nano's RAM, and to no chip.
pub fn restore_time(bridge: &mut Bridge, status: &Status) -> Result<bool> {
    // With no show to need the time, looking for one would only disturb the I2C bus.
    if !bridge.can(Ability::Player) {
        return Ok(false);
    }
    // A chip that is absent or halted must go on showing as such.
    if player::time_of(status).is_some() || follows_chip(bridge, status)? {
        return Ok(false);
    }
    player::set_moment(bridge, &jiff::ZonedDateTime::now()).map(|()| true)
}

/// Whether the show that plays, or is about to, takes its time from a clock chip.
fn follows_chip(bridge: &mut Bridge, status: &Status) -> Result<bool> {
    let header = if status.mode == Mode::Live as u8 {
        Head::read(&live::playing(bridge, status, Head::SIZE)?).map(|head| head.header)
    } else {
        StoredShow::sign_if_any(bridge)?.map(|sign| sign.header)
    };
    Ok(header.is_some_and(|header| header.clock != ClockChip::None as u8))
}
