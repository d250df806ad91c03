use super::{Chip, Zones, json_name, name};
use crate::chips::clock::{Reading, State};
use crate::cli::json;
use crate::cli::{Context, common::reset};
use crate::{Error, ErrorKind, Result, formats::text::hex, sign::player};
use jiff::{SignedDuration, Timestamp, civil::DateTime};
use led_sign_protocol::report::Status;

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
        let mut bridge = context.connect_as_found()?;
        let found = match self.chip.find_any(context, &mut bridge) {
            Err(error) if error.kind() == ErrorKind::Link => return Err(error),
            found => found,
        };
        // What is reported is the time that the board had, not one that this command gave it.
        let status = bridge.status()?;
        let is_given = reset::restore_time(&mut bridge, &status)?;
        let rtc = found?;
        let reading = match rtc {
            Some(rtc) => rtc.get(&mut bridge)?,
            None => own_clock(&status, is_given)?,
        };
        let zones = Zones::of(context, Some(&mut bridge), self.utc)?;
        // The Nano's own clock is read as the sign shows it.
        let kept = if rtc.is_some() { zones.of_chip() } else { zones.shown.clone() };
        let now = kept.to_datetime(Timestamp::now());
        bridge.close()?;
        let Reading { state, shown, counters } = reading;
        let difference =
            shown.filter(|_| state != State::Lost).map(|time| seconds_ahead(time, now));
        let convert = |time| {
            if kept == zones.shown {
                time
            } else {
                kept.to_timestamp(time).map_or(time, |at| zones.shown.to_datetime(at))
            }
        };
        let time = shown.filter(|_| state != State::Lost).map(convert);
        let shown = shown.map_or("no valid time".into(), |time| {
            convert(time).strftime("%F %T").to_string() + &zones.suffix(rtc)
        });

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

fn own_clock(status: &Status, is_given: bool) -> Result<Reading> {
    let time = player::time_of(status).ok_or_else(|| {
        let (state, step) = if is_given {
            ("was not set", "it has the PC's time now; if there is a clock chip, check its wiring")
        } else {
            (
                "is not set",
                "check the clock chip's wiring; if there is none, run `led-sign clock set`",
            )
        };
        let cause = format!("no answer at 0x68, and the Nano's own clock {state}");
        Error::new(ErrorKind::AddressNack, cause).next(step)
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
