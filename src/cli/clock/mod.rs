//! `led-sign clock`.

mod get;
mod ram;
mod set;
mod sqw;

use crate::{
    Bridge, ErrorKind, Result, chips::clock::Rtc, cli::Context, profile, sign::StoredShow,
};
use jiff::tz::TimeZone;

const AFTER_HELP: &str = "\
Wiring: SDA on A4 and SCL on A5. Both chips answer at 0x68.

Examples:
  led-sign clock set
  led-sign clock get";

commands! {
    /// Read and set a DS1307 or DS3231 clock, or the Nano's own
    #[command(after_help = AFTER_HELP)]
    Clock {
        Get(get::Get),
        Set(set::Set),
        Sqw(sqw::Sqw),
        Ram(ram::Ram),
    }
}

#[derive(clap::Args)]
struct Chip {
    /// ds1307 or ds3231 [default: the profile's, else told apart by reading]
    #[arg(long)]
    chip: Option<profile::Clock>,
}

impl Chip {
    fn named(&self, context: &Context) -> Result<Option<profile::Clock>> {
        Ok(self.chip.or(context.profile()?.clock))
    }

    /// The chip that is really there.
    fn find(&self, context: &Context, bridge: &mut Bridge) -> Result<Rtc> {
        let named = self.named(context)?;
        let rtc = Rtc::find(bridge, named, context.profile()?.i2c_khz() as u16)?;
        let found = rtc.chip();
        if let Some(named) = named.filter(|&named| named != found) {
            let text =
                format!("the chip reads like a {found}, not a {named}, and is treated as one");
            context.out.warn(text);
        }
        Ok(rtc)
    }

    /// As `find`, but with no chip named, none need be there.
    fn find_any(&self, context: &Context, bridge: &mut Bridge) -> Result<Option<Rtc>> {
        match self.find(context, bridge) {
            Err(e) if e.kind() == ErrorKind::AddressNack && self.named(context)?.is_none() => {
                Ok(None)
            }
            found => found.map(Some),
        }
    }
}

/// The zones of a clock's time.
struct Zones {
    /// The one in which times are typed and printed.
    shown: TimeZone,
    /// Whether the chip keeps UTC for a sign that knows its zone.
    is_converted: bool,
}

impl Zones {
    /// With no profile, the stored show says whether the sign has a time zone.
    fn of(context: &Context, bridge: Option<&mut Bridge>, utc: bool) -> Result<Self> {
        let profile = context.profile()?;
        let stored =
            bridge.map(StoredShow::sign_if_any).transpose()?.flatten().map(|sign| sign.timezone);
        let mut zone = profile.locale.timezone.clone();
        match stored {
            Some(stored) if profile.path.is_none() => zone = stored,
            Some(stored) if stored.is_some() != zone.is_some() && !utc => context.out.warn(
                "the profile and the stored show disagree on [locale] timezone, so the sign is wrong until the next push",
            ),
            _ => {}
        }
        let is_converted = zone.is_some() && !utc;
        Ok(Self {
            shown: if utc { TimeZone::UTC } else { zone.unwrap_or_else(TimeZone::system) },
            is_converted,
        })
    }

    /// The one whose time a chip keeps.
    fn of_chip(&self) -> TimeZone {
        if self.is_converted { TimeZone::UTC } else { self.shown.clone() }
    }

    /// What follows a time that is printed.
    fn suffix(&self, rtc: Option<Rtc>) -> String {
        let zone = self.shown.iana_name().unwrap_or("local time");
        match rtc {
            Some(_) if self.is_converted && zone != "UTC" => format!(" {zone}, kept as UTC"),
            _ => String::new(),
        }
    }
}

/// How JSON names the clock.
fn json_name(rtc: Option<Rtc>) -> String {
    rtc.map_or("nano".into(), |rtc| rtc.chip().to_string().to_lowercase())
}

/// How a sentence names it.
fn name(rtc: Option<Rtc>) -> String {
    rtc.map_or("Nano's own clock".into(), |rtc| rtc.chip().to_string())
}
