use super::{Chip, json_name, name, zone};
use crate::chips::clock::{check_time, parse_time};
use crate::{Bridge, Result, cli::Context, sign::player};
use jiff::{Timestamp, civil::DateTime, tz::TimeZone};
use serde_json::json;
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
    /// Make the clock keep UTC, not local time
    #[arg(long)]
    utc: bool,
}

impl Set {
    pub fn run(self, context: &Context) -> Result<()> {
        let now = Timestamp::now().to_zoned_datetime(zone(self.utc));
        let text = Some(self.time.join(" "))
            .filter(|text| !text.is_empty() && !text.eq_ignore_ascii_case("now"));
        let typed = text.map(|text| parse_time(&text, &now)).transpose()?;
        check_time(typed.unwrap_or(now.datetime()))?;
        let in_profile = context.profile()?.clock.is_some();

        let (rtc, time) = context.with_bridge(|bridge| {
            let rtc = self.chip.find_any(context, bridge)?;
            let time = typed.unwrap_or_else(|| await_next_second(bridge, now.time_zone()));
            rtc.map_or(Ok(()), |rtc| rtc.set(bridge, time))?;
            player::set_time(bridge, time)?;
            Ok((rtc, time))
        })?;

        let unit = if self.utc { " UTC" } else { "" };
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
fn await_next_second(bridge: &mut Bridge, zone: &TimeZone) -> DateTime {
    let (began, arrival) = (Instant::now(), Timestamp::now() + FLIGHT);
    let wait = Duration::from_secs(1)
        - Duration::from_nanos(arrival.subsec_nanosecond().unsigned_abs().into());
    bridge.sleep(wait);
    // A simulated bench waits in its own time, and would be left ahead of the PC.
    std::thread::sleep(wait.saturating_sub(began.elapsed()));
    zone.to_datetime(arrival + wait)
}
