//! The options that several of these commands take, and where they find their chips.

use super::context::Context;
use crate::chips::sensor::{Datum, Pressure, Unit, decimal};
use crate::profile::{Profile, Rotation};
use crate::{Error, ErrorKind, Pin, Result, sim::SavedBench};
use crate::{bridge::bus::i2c::Speed, bridge::bus::pins::digital_pin, formats::parse};

#[derive(clap::Args)]
pub struct UnitArg {
    /// The temperature's unit: c, f or k
    #[arg(long, default_value = "c")]
    pub unit: Unit,
}

#[derive(clap::Args)]
pub struct AltitudeArgs {
    /// Today's pressure at sea level, which gives the altitude [default: 1013.25]
    #[arg(long, value_name = "HPA", value_parser = |text: &str| decimal(text, 850.0..=1100.0, "hPa"))]
    sea_level: Option<f64>,
    /// The sensor's known altitude, which gives the pressure at sea level
    #[arg(long, value_name = "METRES", conflicts_with = "sea_level", allow_hyphen_values = true,
          value_parser = |text: &str| decimal(text, -500.0..=9000.0, "m"))]
    altitude: Option<f64>,
}

impl AltitudeArgs {
    pub fn datum(&self) -> Datum {
        let sea_level = self.sea_level.map_or(Pressure::STANDARD, Pressure::from_hpa);
        self.altitude.map_or(Datum::SeaLevel(sea_level), Datum::Height)
    }
}

#[derive(clap::Args)]
pub struct RotationArg {
    /// Turn the picture clockwise by 0, 90, 180 or 270 degrees [default: the profile's, or 0]
    #[arg(long, global = true, value_name = "DEGREES",
          value_parser = |text: &str| parse::choose("rotation", text, Rotation::NAMES))]
    rotation: Option<Rotation>,
}

impl RotationArg {
    pub fn rotation(&self, profile: &Profile) -> Rotation {
        self.rotation.or(profile.screen.map(|screen| screen.rotation)).unwrap_or(Rotation::Deg0)
    }
}

#[derive(clap::Args)]
pub struct DataPin {
    /// The DHT22's data pin [default: the profile's]
    #[arg(long, value_parser = digital_pin)]
    pin: Option<Pin>,
}

impl DataPin {
    /// The pin that is named, or the profile's, or that of a simulated sensor. None is guessed,
    /// since reading pulls it low. `taken` lists the pins in use, with their roles.
    pub fn find(&self, context: &Context, taken: &[(&str, Pin)]) -> Result<Option<Pin>> {
        let wired = context.profile()?.dht22;
        let Some(pin) = self.pin.filter(|&pin| Some(pin) != wired) else {
            let simulated =
                || Ok(simulated_places(context, "dht22")?.and_then(|at| at.first()?.parse().ok()));
            return wired.map_or_else(simulated, |pin| Ok(Some(pin)));
        };
        match taken.iter().find(|(_, used)| *used == pin) {
            Some((role, _)) => Err(Error::input(format!("{pin} is in use as {role}"))
                .next("put the DHT22 on a free pin")),
            None => Ok(Some(pin)),
        }
    }
}

/// The I2C clock that every chip in the profile follows.
pub fn i2c_speed(context: &Context) -> Result<Speed> {
    Speed::from_hertz(context.profile()?.i2c_khz() * 1000)
}

/// The pins or addresses at which the bench has this part.
pub fn places(bench: &SavedBench, part: &str) -> Vec<String> {
    let place = |name: String| Some(name.strip_prefix(part)?.strip_prefix('@')?.to_owned());
    bench.machine().bench().chips().filter_map(|chip| place(chip.name())).collect()
}

fn simulated_places(context: &Context, part: &str) -> Result<Option<Vec<String>>> {
    context.sim_folder().map(|_| Ok(places(&context.sim()?, part))).transpose()
}

/// Fails if the port is a simulated bench without this part, saying how to `add` it.
pub fn expect_on_sim(context: &Context, part: &str, pin: Option<Pin>, add: &str) -> Result<()> {
    let Some(places) = simulated_places(context, part)? else { return Ok(()) };
    if pin.map_or(!places.is_empty(), |pin| places.contains(&pin.to_string())) {
        return Ok(());
    }
    let at = pin.map_or_else(String::new, |pin| format!(" on {pin}"));
    let cause = format!("the simulated bench has no {}{at}", part.to_uppercase());
    Err(Error::new(ErrorKind::Chip, cause).next(add))
}
