//! Whether the time that a sign shows is right, and will stay so.

use super::context::Context;
use crate::sign::{Sign, player, timezone};
use crate::{Bridge, Result, formats::files};
use jiff::{Timestamp, civil::DateTime, tz::TimeZone};
use std::time::Duration;

/// More than a clock chip drifts between two pushes.
const FAR_OUT: Duration = Duration::from_secs(300);

/// A warning if the clock chip of the show that is playing is not right.
pub fn check(bridge: &mut Bridge, sign: &Sign) -> Result<Option<String>> {
    if sign.header.clock == 0 {
        return Ok(None);
    }
    let (zone, now) = (sign.timezone.clone().unwrap_or_else(TimeZone::system), Timestamp::now());
    let is_near = |time: DateTime, other| time.duration_since(other).unsigned_abs() <= FAR_OUT;
    // What a sign with a zone shows if its chip still holds local time.
    let moved_twice =
        TimeZone::UTC.to_timestamp(zone.to_datetime(now)).map(|instant| zone.to_datetime(instant));
    let problem = match player::time_of(&bridge.status()?) {
        None => {
            "is absent or not set, so times show as dashes and scheduled lines are skipped".into()
        }
        Some(time) if is_near(time, zone.to_datetime(now)) => return Ok(None),
        Some(time)
            if sign.timezone.is_some() && moved_twice.is_ok_and(|wrong| is_near(time, wrong)) =>
        {
            format!(
                "holds local time, but with a time zone it must keep UTC, so the sign says {}",
                time.strftime("%H:%M")
            )
        }
        Some(time) => format!("says {}, unlike this PC", time.strftime("%Y-%m-%d %H:%M")),
    };
    Ok(Some(format!("the clock chip {problem}; run `led-sign clock set`")))
}

/// Advice to name the time zone, where this PC's has daylight saving. It comes once for each profile.
pub fn advise_timezone(context: &Context) -> Result<Option<String>> {
    let (profile, zone) = (context.profile()?, TimeZone::system());
    let subject = profile.path.as_ref().and_then(|path| std::path::absolute(path).ok());
    if profile.locale.timezone.is_some()
        || !timezone::has_daylight_saving(&zone)
        || !files::is_first_time(("timezone", subject))
    {
        return Ok(None);
    }
    let name = zone.iana_name().unwrap_or("local");
    Ok(Some(format!(
        "the sign will not follow daylight saving; for that, put timezone = \"{name}\" under [locale] in the profile"
    )))
}
