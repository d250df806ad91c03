use super::series::{Series, Source};
use crate::bridge::bus::{one_wire::Rom, pins::digital_pin};
use crate::chips::sensor::{Ds18b20, Unit};
use crate::cli::common::{buses::warn_if_in_use, options::UnitArg};
use crate::{Bridge, Pin, Result, cli::Context};
use serde_json::Value;

/// Read the temperature from each DS18B20 on a 1-Wire line
#[derive(clap::Args)]
#[command(after_help = "\
Wiring: GND to GND, DQ to --pin with 4.7 kΩ from it to 5V, and VDD to 5V, or to GND for parasite power.

Examples:
  led-sign sensor ds18b20 --pin D4
  led-sign sensor ds18b20 --pin D4 --id 28-0000056a1b2c --every 1m --csv > tank.csv")]
pub struct Args {
    /// The data pin
    #[arg(long, value_parser = digital_pin)]
    pin: Pin,
    /// Read only the sensor that has this id, from `onewire scan`
    #[arg(long)]
    id: Option<Rom>,
    #[command(flatten)]
    scale: UnitArg,
    #[command(flatten)]
    series: Series,
}

impl Args {
    pub fn run(self, context: &Context) -> Result<()> {
        warn_if_in_use(context, &[self.pin])?;
        let Self { pin, id, scale, series } = self;
        series.run(context, Thermometers { pin, id, unit: scale.unit, sensors: Vec::new() })
    }
}

struct Thermometers {
    pin: Pin,
    id: Option<Rom>,
    unit: Unit,
    /// The one to read next comes first.
    sensors: Vec<Ds18b20>,
}

impl Source for Thermometers {
    fn keys(&self) -> &'static [&'static str] {
        &["temperature", "unit", "id", "parasite"]
    }

    fn rows(&mut self, bridge: &mut Bridge) -> Result<usize> {
        self.sensors = Ds18b20::find(bridge, self.pin, self.id)?;
        Ok(self.sensors.len())
    }

    fn read(&mut self, bridge: &mut Bridge) -> Result<(Vec<Value>, String)> {
        let (sensor, unit) = (self.sensors[0], self.unit);
        self.sensors.rotate_left(1);
        let (degrees, id) = (unit.of_celsius(sensor.read(bridge)?), sensor.rom.to_string());
        let text = format!("{degrees:.2} {}  {id}", unit.symbol());
        Ok((
            vec![degrees.into(), unit.letter().into(), id.into(), sensor.is_parasitic.into()],
            text,
        ))
    }
}
