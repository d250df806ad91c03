//! A menu of four quantities, each with a page of large figures.

mod icons;
mod view;

use crate::chips::sensor::{Datum, Moisture, Unit, bmp180::Air};
use embedded_graphics::geometry::Size;

/// What a page shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Quantity {
    /// From the DHT22, or else from the BMP180.
    Temperature,
    /// From the DHT22.
    Humidity,
    /// From the BMP180.
    Pressure,
    /// From the BMP180.
    Altitude,
}

impl Quantity {
    /// In the order of the menu.
    const ALL: [Self; 4] = [Self::Temperature, Self::Humidity, Self::Pressure, Self::Altitude];

    /// The heading of its page.
    pub fn name(self) -> &'static str {
        match self {
            Self::Temperature => "Temperature",
            Self::Humidity => "Humidity",
            Self::Pressure => "Pressure",
            Self::Altitude => "Altitude",
        }
    }
}

/// A quantity as it is shown.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Figure {
    /// The number, unless there is no reading.
    pub digits: Option<String>,
    /// Its unit.
    pub unit: &'static str,
    /// Where it comes from, or why there is none.
    note: String,
}

impl Figure {
    /// The number, or dashes.
    pub fn digits_or_dashes(&self) -> &str {
        self.digits.as_deref().unwrap_or("--")
    }
}

/// All that the dashboard shows.
#[derive(Clone, Debug, PartialEq)]
pub struct Dashboard {
    /// The DHT22's last reading, unless it failed.
    pub dht22: Option<Moisture>,
    /// The BMP180's last reading, unless it failed.
    pub bmp180: Option<Air>,
    /// The page that is open, unless the menu is.
    pub open: Option<Quantity>,
    size: Size,
    unit: Unit,
    datum: Datum,
}

impl Dashboard {
    /// The menu, with no readings yet.
    pub fn new(size: Size, unit: Unit, datum: Datum) -> Self {
        Self { dht22: None, bmp180: None, size, unit, datum, open: None }
    }

    /// Does what a button is for. On a page the first is Back, and the second changes the unit.
    pub fn press(&mut self, button: usize) {
        match (self.open, button) {
            (None, _) => self.open = Quantity::ALL.get(button).copied(),
            (Some(_), 0) => self.open = None,
            (Some(_), _) => self.unit = self.next_unit(),
        }
    }

    /// What is shown for `quantity`.
    pub fn figure(&self, quantity: Quantity) -> Figure {
        let from = |sensor: &str, digits: Option<String>, unit| {
            let note = format!("{} {sensor}", if digits.is_some() { "from the" } else { "no" });
            Figure { digits, unit, note }
        };
        let pressure = self.bmp180.map(|air| air.pressure);
        let mut figure = match quantity {
            Quantity::Temperature => {
                let (sensor, temperature) = match (self.dht22, self.bmp180) {
                    (Some(dht22), _) => ("DHT22", Some(dht22.temperature)),
                    (None, Some(air)) => ("BMP180", Some(air.temperature)),
                    (None, None) => ("sensor", None),
                };
                from(sensor, temperature.map(|value| value.figures(self.unit)), self.unit.symbol())
            }
            Quantity::Humidity => {
                from("DHT22", self.dht22.map(|dht22| format!("{:.1}", dht22.percent())), "%")
            }
            Quantity::Pressure => {
                from("BMP180", pressure.map(|pressure| format!("{:.1}", pressure.hpa())), "hPa")
            }
            Quantity::Altitude => {
                let metres = pressure.map(|pressure| self.datum.altitude(pressure).round() as i32);
                from("BMP180", metres.map(|metres| metres.to_string()), "m")
            }
        };
        if let (Quantity::Altitude, Some(pressure)) = (quantity, pressure) {
            figure.note = format!("sea level {:.1} hPa", self.datum.sea_level(pressure).hpa());
        }
        figure
    }

    fn next_unit(&self) -> Unit {
        match self.unit {
            Unit::Celsius => Unit::Kelvin,
            Unit::Kelvin => Unit::Fahrenheit,
            Unit::Fahrenheit => Unit::Celsius,
        }
    }
}
