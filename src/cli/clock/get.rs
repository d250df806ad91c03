use super::{Chip, json_name, name, zone};
use crate::chips::clock::{Reading, State};
use crate::{Bridge, Error, ErrorKind, Result, cli::Context, formats::text::hex, sign::player};
use jiff::{SignedDuration, Timestamp, civil::DateTime};
use serde_json::json;

/// Print the clock's time, and how far it is from the PC's
#[derive(clap::Args)]
#[command(after_help = "Example:\n  led-sign clock get --json")]
pub struct Get {
    #[command(flatten)]
    chip: Chip,
    /// Compare with UTC, for a clock that was set with --utc
    #[arg(long)]
    utc: bool,
}

impl Get {
    pub fn run(self, context: &Context) -> Result<()> {
        let (rtc, reading, now) = context.with_bridge(|bridge| {
            let rtc = self.chip.find_any(context, bridge)?;
            let reading = match rtc {
                Some(rtc) => rtc.get(bridge)?,
                None => own_clock(bridge)?,
            };
            Ok((rtc, reading, zone(self.utc).to_datetime(Timestamp::now())))
        })?;
        let Reading { state, shown, counters } = reading;
        let time = shown.filter(|_| state != State::Lost);
        let difference = time.map(|time| seconds_ahead(time, now));
        let shown = shown.map_or("no valid time".into(), |time| time.strftime("%F %T").to_string());

        let (clock, cure) = (name(rtc), "`led-sign clock set` starts it afresh");
        let text = match state {
            State::Running => format!("{shown}  ({clock}, {})", in_words(difference.unwrap_or(0))),
            State::Halted => format!("The {clock} is halted at {shown}; {cure}."),
            State::Lost => format!(
                "The {clock} has lost the time, and shows {shown}. Check its battery; {cure}."
            ),
            State::Invalid => {
                format!("The {clock} has invalid registers ({}); {cure}.", hex(&counters))
            }
        };
        let json = json!({
            "time": time.map(|time| time.to_string()),
            "running": state != State::Halted,
            "state": format!("{state:?}").to_lowercase(),
            "difference_s": difference,
            "chip": json_name(rtc),
        });
        context.out.result(&json, text)
    }
}

fn own_clock(bridge: &mut Bridge) -> Result<Reading> {
    let time = player::time_of(&bridge.status()?).ok_or_else(|| {
        Error::new(ErrorKind::AddressNack, "no answer at 0x68, and the Nano's own clock is not set")
            .next("check the clock chip's wiring; if there is none, run `led-sign clock set`")
    })?;
    Ok(Reading { state: State::Running, shown: Some(time), counters: Default::default() })
}

/// The clock hides the fraction of its second, so the PC's is left out too.
fn seconds_ahead(time: DateTime, now: DateTime) -> i64 {
    (time.duration_since(now) + SignedDuration::from_nanos(now.subsec_nanosecond().into()))
        .as_secs()
}

fn in_words(seconds_ahead: i64) -> String {
    let side = match seconds_ahead {
        0 => return "in step with the PC".into(),
        1.. => "ahead of",
        _ => "behind",
    };
    let total = seconds_ahead.unsigned_abs();
    let parts = [total / 86_400, total / 3600 % 24, total / 60 % 60, total % 60];
    let used = parts.into_iter().zip(["d", "h", "min", "s"]).filter(|&(amount, _)| amount > 0);
    let amounts: String = used.map(|(amount, unit)| format!("{amount} {unit} ")).collect();
    format!("{amounts}{side} the PC")
}
