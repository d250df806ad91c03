use super::series::{Series, Source};
use crate::chips::sensor::bmp180::{Air, Oversampling};
use crate::chips::sensor::{Bmp180, Datum, Unit, decimal};
use crate::cli::common::options::{AltitudeArgs, UnitArg, expect_on_sim, i2c_speed};
use crate::{Bridge, Result, cli::Context};
use serde_json::Value;

/// Read temperature, pressure and altitude from a BMP180
#[derive(clap::Args)]
#[command(after_help = "\
Wiring: SDA to A4, SCL to A5, GND to GND. VIN of a module takes 5V; a bare chip takes 3.3 V.

Examples:
  led-sign sensor bmp180 --sea-level 1021.4
  led-sign sensor bmp180 --altitude 650 --every 10s --json
  led-sign sensor bmp180 --start-altitude 650 --every 1s")]
pub struct Args {
    #[command(flatten)]
    scale: UnitArg,
    #[command(flatten)]
    site: AltitudeArgs,
    /// Follow the change in height from the first reading, which is at this altitude
    #[arg(long, value_name = "METRES", requires = "every", conflicts_with_all = ["sea_level", "altitude"],
          allow_hyphen_values = true, value_parser = |text: &str| decimal(text, -500.0..=9000.0, "m"))]
    start_altitude: Option<f64>,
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
        let (unit, datum) = (self.scale.unit, self.site.datum());
        let barometer = Barometer { sensor, unit, datum, start: self.start_altitude };
        self.series.run(context, barometer)
    }
}

struct Barometer {
    sensor: Bmp180,
    unit: Unit,
    datum: Datum,
    /// The altitude of the first reading, if the change from there is wanted.
    start: Option<f64>,
}

impl Source for Barometer {
    fn keys(&self) -> &'static [&'static str] {
        let keys =
            &["temperature", "unit", "pressure_hpa", "altitude_m", "sea_level_hpa", "change_m"];
        &keys[..keys.len() - usize::from(self.start.is_none())]
    }

    fn read(&mut self, bridge: &mut Bridge) -> Result<(Vec<Value>, String)> {
        let Air { temperature, pressure } = self.sensor.read(bridge)?;
        if let (Some(metres), Datum::SeaLevel(_)) = (self.start, self.datum) {
            self.datum = Datum::Start(metres, pressure);
        }
        let (hpa, metres) = (pressure.hpa(), self.datum.altitude(pressure));
        let sea_level = self.datum.sea_level(pressure).hpa();
        let (degrees, unit) = (temperature.value(self.unit).into(), self.unit.letter().into());
        let warmth = format!("{} {}", temperature.figures(self.unit), self.unit.symbol());
        // Adding zero turns -0.0 into 0.0.
        let change = self.start.map(|start| ((metres - start) * 10.0).round() / 10.0 + 0.0);
        let remark = match change {
            Some(change) => format!("{change:+.1} m from the start"),
            None => format!("sea level {sea_level:.2} hPa"),
        };
        let text = format!("{warmth}  {hpa:.2} hPa  {metres:.1} m  ({remark})");
        let values = [degrees, unit, hpa.into(), metres.into(), sea_level.into()];
        Ok((values.into_iter().chain(change.map(Value::from)).collect(), text))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::bridge::bus::i2c::Speed;
    use crate::sim::{Bench, Machine, SimLine, models::peripherals};

    #[test]
    fn a_climb_is_measured_from_the_first_reading() {
        let mut bench = Bench::default();
        bench.attach(Box::new(peripherals::Bmp180::default()));
        let line = SimLine::new(Machine::new(bench));
        let mut bridge = Bridge::over(Box::new(line.clone()), u32::MAX).unwrap();
        let sensor = Bmp180::new(Speed::STANDARD, "8".parse().unwrap());
        let datum = Datum::SeaLevel(crate::chips::sensor::Pressure::STANDARD);
        let mut barometer = Barometer { sensor, unit: Unit::Celsius, datum, start: Some(500.0) };
        // The standard atmosphere at 500, 1000 and 0 m, on a day when all pressures are 1 % lower.
        for (pascals, change) in [(95_461.0, 0.0), (89_875.0, 500.0), (101_325.0, -500.0)] {
            let model =
                |model: &mut peripherals::Bmp180| model.set_pressure((pascals * 0.99) as u32);
            line.machine().bench().find().map(model).unwrap();
            let (values, _) = barometer.read(&mut bridge).unwrap();
            let [altitude, found] = [3, 5].map(|index| values[index].as_f64().unwrap());
            assert!(
                (found - change).abs() < 0.6 && (altitude - 500.0 - found).abs() < 0.01,
                "{values:?}"
            );
        }
    }
}
