use super::provide;
use crate::chips::sensor::{Pressure, decimal};
use crate::cli::{Context, json};
use crate::sim::models::peripherals::{Bmp180, Dht22, Dht22Fault, Ds18b20};
use crate::sim::models::sign::LightSensor;
use crate::{Error, Result};
use crate::{bridge::link::Transport, cli::common::options::places, sim::SavedBench};
use std::any::Any;

/// Set what the simulated sensors read, attaching the one that is needed
#[derive(clap::Args)]
#[group(required = true, multiple = true)]
#[command(
    after_help = "Examples:\n  led-sign sim set --temperature -10.1 --humidity 65.2 --pressure 990\n  led-sign sim set --fault checksum"
)]
pub struct Args {
    /// In °C, for every sensor
    #[arg(long, value_name = "CELSIUS", allow_hyphen_values = true,
          value_parser = |text: &str| decimal(text, -40.0..=80.0, "°C"))]
    temperature: Option<f64>,
    /// In percent, for the DHT22
    #[arg(long, value_name = "PERCENT", value_parser = |text: &str| decimal(text, 0.0..=100.0, "%"))]
    humidity: Option<f64>,
    /// In hPa, for the BMP180
    #[arg(long, value_name = "HPA", value_parser = |text: &str| decimal(text, 300.0..=1100.0, "hPa"))]
    pressure: Option<f64>,
    /// In percent, for the profile's light sensor
    #[arg(long, value_name = "PERCENT", value_parser = |text: &str| decimal(text, 0.0..=100.0, "%"))]
    light: Option<f64>,
    /// Make the DHT22 fail, or work again
    #[arg(long)]
    fault: Option<Fault>,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Fault {
    None,
    Absent,
    Checksum,
}

impl Args {
    pub fn run(self, context: &Context, mut bench: SavedBench) -> Result<()> {
        if self.pressure.is_some() {
            provide(context, &mut bench, "bmp180", None)?;
        }
        let has_none = ["bmp180", "ds18b20"].iter().all(|part| places(&bench, part).is_empty());
        if self.light.is_some() && places(&bench, "light").is_empty() {
            return Err(
                Error::input("the bench has no light sensor").next("add [light] to the profile")
            );
        }
        let needs_thermometer = self.temperature.is_some() && has_none;
        if self.humidity.is_some() || self.fault.is_some() || needs_thermometer {
            provide(context, &mut bench, "dht22", context.profile()?.dht22)?;
        }
        let mut sensors = Vec::new();
        for chip in bench.machine().bench().chips() {
            let name = chip.name();
            let chip: &mut dyn Any = chip;
            if let Some(dht22) = chip.downcast_mut() {
                self.apply_to_dht22(dht22);
            } else if let Some(bmp180) = chip.downcast_mut() {
                self.apply_to_bmp180(bmp180);
            } else if let Some(Ds18b20 { sixteenths, .. }) = chip.downcast_mut() {
                *sixteenths = self.temperature.map_or(*sixteenths, |it| (it * 16.0).round() as i16);
            } else if let Some(sensor) = chip.downcast_mut::<LightSensor>() {
                sensor.percent = self.light.unwrap_or(sensor.percent);
            } else {
                continue;
            }
            sensors.push(name);
        }
        bench.close()?;
        context.out.result(&json!({ "sensors": sensors }), "")
    }

    fn apply_to_dht22(&self, sensor: &mut Dht22) {
        sensor.temperature = self.temperature.map_or(sensor.temperature, tenths);
        sensor.humidity = self.humidity.map_or(sensor.humidity, |percent| tenths(percent) as u16);
        sensor.fault = match self.fault {
            None => sensor.fault,
            Some(Fault::None) => None,
            Some(Fault::Absent) => Some(Dht22Fault::Absent),
            Some(Fault::Checksum) => Some(Dht22Fault::Checksum),
        };
    }

    fn apply_to_bmp180(&self, sensor: &mut Bmp180) {
        if let Some(celsius) = self.temperature {
            sensor.set_temperature(tenths(celsius));
        }
        if let Some(hpa) = self.pressure {
            sensor.set_pressure(Pressure::from_hpa(hpa).0);
        }
    }
}

fn tenths(value: f64) -> i16 {
    (value * 10.0).round() as i16
}
