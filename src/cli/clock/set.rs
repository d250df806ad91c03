use super::{Chip, Zones, json_name, name};
use crate::chips::clock::{check_time, parse_moment, parse_time};
use crate::cli::{Context, json};
use crate::{Bridge, Result, sign::player};
use jiff::Timestamp;
use std::time::{Duration, Instant};

/// How long the request takes to reach the chip: 20 bytes at 115,200 baud, and a USB frame.
const FLIGHT: Duration = Duration::from_millis(3);

/// Set the clock to the PC's time, or to the one given
#[derive(clap::Args)]
#[command(after_help = "Examples:
  led-sign clock set
  led-sign clock set 2026-03-01 14:05
  led-sign clock set --utc 2026-03-01T14:05:09+01:00")]
pub struct Set {
    /// A date and time with the year first, or a time of today [default: now]
    time: Vec<String>,
    #[command(flatten)]
    chip: Chip,
    /// Make the clock keep UTC, and take the time as UTC. With a time zone in the profile it keeps that anyway
    #[arg(long)]
    utc: bool,
}

impl Set {
    pub fn run(self, context: &Context) -> Result<()> {
        let text = Some(self.time.join(" "))
            .filter(|text| !text.is_empty() && !text.eq_ignore_ascii_case("now"));
        let now_in = |zones: &Zones| Timestamp::now().to_zoned_datetime(zones.shown.clone());
        let now = now_in(&Zones::of(context, None, self.utc)?);
        text.as_ref()
            .map_or_else(|| check_time(now.datetime()), |text| parse_time(text, &now).map(drop))?;
        let in_profile = context.profile()?.clock.is_some();

        let (rtc, time, zones) = context.with_bridge(|bridge| {
            let (rtc, zones) =
                (self.chip.find_any(context, bridge)?, Zones::of(context, Some(bridge), self.utc)?);
            let moment = match &text {
                Some(text) => parse_moment(text, &now_in(&zones))?,
                None => await_next_second(bridge).to_zoned_datetime(zones.shown.clone()),
            };
            // A clock with no zone takes any time, even one that this PC's would skip.
            let as_typed = text
                .as_ref()
                .filter(|_| !zones.is_converted)
                .map(|text| parse_time(text, &now_in(&zones)))
                .transpose()?;
            let kept = as_typed.unwrap_or(zones.of_chip().to_datetime(moment.timestamp()));
            check_time(kept)?;
            rtc.map_or(Ok(()), |rtc| rtc.set(bridge, kept))?;
            match as_typed.filter(|&time| time != moment.datetime()) {
                Some(skipped) => player::set_time(bridge, skipped)?,
                None => player::set_moment(bridge, &moment)?,
            }
            Ok((rtc, as_typed.unwrap_or(moment.datetime()), zones))
        })?;

        let unit = if self.utc { " UTC".into() } else { zones.suffix(rtc) };
        let remark = match (rtc, in_profile) {
            (None, _) => "\nNo clock chip answers at 0x68, so the time is lost with the power.",
            (Some(_), false) => {
                "\nFor the sign to read that chip, add [clock] to the profile and push again."
            }
            (Some(_), true) => "",
        };
        let text = format!("Set the {} to {}{unit}.{remark}", name(rtc), time.strftime("%F %T"));
        context.out.done(&json!({ "time": time.to_string(), "chip": json_name(rtc) }), text)
    }
}

/// Returns the PC's next whole second, just before it begins.
fn await_next_second(bridge: &mut Bridge) -> Timestamp {
    let (began, arrival) = (Instant::now(), Timestamp::now() + FLIGHT);
    let wait = Duration::from_secs(1)
        - Duration::from_nanos(arrival.subsec_nanosecond().unsigned_abs().into());
    bridge.sleep(wait);
    // A simulated bench waits in its own time, and would be left ahead of the PC.
    std::thread::sleep(wait.saturating_sub(began.elapsed()));
    arrival + wait
}
