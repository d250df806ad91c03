use super::series::{Series, Source};
use crate::chips::sensor::bmp180::{Air, Oversampling};
use crate::chips::sensor::{Bmp180, Datum, Unit};
use crate::cli::common::options::{AltitudeArgs, UnitArg, expect_on_sim, i2c_speed};
use crate::{Bridge, Result, cli::Context};
use serde_json::Value;

/// Read temperature, pressure and altitude from a BMP180
#[derive(clap::Args)]
#[command(after_help = "\
Wiring: SDA to A4, SCL to A5, GND to GND. VIN of a module takes 5V; a bare chip takes 3.3 V.

Examples:
  led-sign sensor bmp180 --sea-level 1021.4
  led-sign sensor bmp180 --altitude 650 --every 10s --json")]
pub struct Args {
    #[command(flatten)]
    scale: UnitArg,
    #[command(flatten)]
    site: AltitudeArgs,
    /// Samples that the chip averages for one pressure: 1, 2, 4 or 8
    #[arg(long, value_name = "N", default_value = "8")]
    oversampling: Oversampling,
    #[command(flatten)]
    series: Series,
}

impl Args {
    pub fn run(self, context: &Context) -> Result<()> {
        expect_on_sim(context, "bmp180", None, "run `led-sign sim set --pressure 1013`")?;
        let sensor = Bmp180::new(i2c_speed(context)?, self.oversampling);
        let barometer = Barometer { sensor, unit: self.scale.unit, datum: self.site.datum() };
        self.series.run(context, barometer)
    }
}

struct Barometer {
    sensor: Bmp180,
    unit: Unit,
    datum: Datum,
}

impl Source for Barometer {
    const KEYS: &[&str] = &["temperature", "unit", "pressure_hpa", "altitude_m", "sea_level_hpa"];

    fn read(&mut self, bridge: &mut Bridge) -> Result<(Vec<Value>, String)> {
        let Air { temperature, pressure } = self.sensor.read(bridge)?;
        let (hpa, metres) = (pressure.hpa(), self.datum.altitude(pressure));
        let sea_level = self.datum.sea_level(pressure).hpa();
        let (degrees, unit) = (temperature.value(self.unit).into(), self.unit.letter().into());
        let warmth = format!("{} {}", temperature.figures(self.unit), self.unit.symbol());
        let text = format!("{warmth}  {hpa:.2} hPa  {metres:.1} m  (sea level {sea_level:.2} hPa)");
        Ok((vec![degrees, unit, hpa.into(), metres.into(), sea_level.into()], text))
    }
}
