use super::series::{Series, Source};
use crate::chips::sensor::{Dht22, Unit};
use crate::cli::common::options::{DataPin, UnitArg, expect_on_sim};
use crate::{Bridge, Error, Result, cli::Context};
use serde_json::Value;
use std::time::{Duration, Instant};

const SHORTEST_INTERVAL: Duration = Duration::from_secs(2);
/// The sensor is left alone until this long before a reading, which keeps it from warming itself.
const LEAD: Duration = Duration::from_secs(5);
const POLL: Duration = Duration::from_millis(200);

/// Read humidity and temperature from a DHT22 (AM2302)
#[derive(clap::Args)]
#[command(after_help = "\
Wiring: VCC to 5V, GND to GND, DATA to a free pin with 4.7 to 10 kΩ from it to 5V.

Examples:
  led-sign sensor dht22 --pin D6
  led-sign sensor dht22 --unit f --every 1m --csv > room.csv")]
pub struct Args {
    #[command(flatten)]
    pin: DataPin,
    #[command(flatten)]
    scale: UnitArg,
    #[command(flatten)]
    series: Series,
}

impl Args {
    pub fn run(self, context: &Context) -> Result<()> {
        if self.series.every.is_some_and(|every| every < SHORTEST_INTERVAL) {
            let error = Error::input("a DHT22 gives one reading in 2 s");
            return Err(error.next("use --every 2s or longer"));
        }
        // Without a file, the profile's sign is only a guess.
        let profile = context.profile()?;
        let taken = if profile.path.is_some() { profile.pins() } else { Vec::new() };
        let pin = self.pin.find(context, &taken)?;
        let add = match pin {
            Some(pin) => format!("run `led-sign sim attach dht22 --pin {pin}`"),
            None => "run `led-sign sim set --humidity 45`, or add [dht22] to the profile".into(),
        };
        expect_on_sim(context, "dht22", pin, &add)?;
        let pin = pin.ok_or_else(|| {
            Error::input("the DHT22's pin is not known")
                .next("name it, as in --pin D6, or add [dht22] to the profile")
        })?;
        self.series.run(context, Hygrometer { sensor: Dht22::new(pin), unit: self.scale.unit })
    }
}

struct Hygrometer {
    sensor: Dht22,
    unit: Unit,
}

impl Source for Hygrometer {
    fn keys(&self) -> &'static [&'static str] {
        &["temperature", "unit", "humidity"]
    }

    fn read(&mut self, bridge: &mut Bridge) -> Result<(Vec<Value>, String)> {
        let (air, unit) = (self.sensor.read(bridge)?, self.unit);
        let (degrees, percent) = (air.temperature.figures(unit), air.percent());
        let values = vec![air.temperature.value(unit).into(), unit.letter().into(), percent.into()];
        Ok((values, format!("{degrees} {}  {percent:.1} %", unit.symbol())))
    }

    fn wait(&mut self, bridge: &mut Bridge, due: Instant) -> Result<()> {
        let left = || due.saturating_duration_since(Instant::now());
        bridge.rest(left().saturating_sub(LEAD))?;
        loop {
            let ready = self.sensor.watch(bridge)?;
            if left().is_zero() && (ready || due.elapsed() > LEAD) {
                return Ok(());
            }
            bridge.rest(if left().is_zero() { POLL } else { left().min(POLL) })?;
        }
    }
}
