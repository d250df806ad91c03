//! What the commands that draw on the sign, or steer it, share.

use super::context::Context;
use crate::sign::{Sign, StoredShow, panel, player};
use crate::{Bridge, Error, Result};
use led_sign_protocol::{op::Action, report::Mode};

/// The sign in the profile. With no profile file it is the one that the stored show was made for,
/// so that a script works from any folder.
fn sign_on(context: &Context, bridge: &mut Bridge) -> Result<Sign> {
    let profile = context.profile()?;
    let stored = if profile.path.is_none() { StoredShow::sign_if_any(bridge)? } else { None };
    let sign = stored.map_or_else(|| Sign::of(profile), Ok)?;
    panel::check_present(bridge, &sign)?;
    Ok(sign)
}

/// Connects for a command that draws on the sign. A bad profile is refused before the port is opened.
pub fn connect(context: &Context) -> Result<(Bridge, Sign)> {
    context.profile()?.sign()?;
    let mut bridge = context.connect()?;
    let sign = sign_on(context, &mut bridge)?;
    Ok((bridge, sign))
}

/// A value, unless it is `auto`, which stands for what the show itself sets.
pub fn unless_auto<T: std::str::FromStr<Err = Error>>(text: &str) -> Result<Option<T>> {
    (!text.eq_ignore_ascii_case("auto")).then(|| text.parse()).transpose()
}

/// Overrides something in the show until a push or a power cut.
pub fn steer(context: &Context, action: Action, value: u16) -> Result<()> {
    context.with_bridge(|bridge| {
        bridge.control(action, value)?;
        if player::settled_status(bridge)?.mode == Mode::Waiting as u8 {
            context.out.warn("nothing is playing; `led-sign info` says why");
        }
        player::await_frame(bridge)
    })
}
