//! Temperatures, pressures and heights.

use crate::{Error, Result, formats::parse};
use std::{ops::RangeInclusive, str::FromStr};

/// The barometric formula of the BMP180's datasheet has no air above this height, in metres.
const TOP_OF_THE_AIR: f64 = 44_330.0;
const EXPONENT: f64 = 5.255;

/// A number with either decimal mark that lies in `range`, where it counts `unit`.
pub fn decimal(text: &str, range: RangeInclusive<f64>, unit: &str) -> Result<f64> {
    let bare = text.trim().strip_suffix(unit).unwrap_or(text).trim().replace(',', ".");
    bare.parse().ok().filter(|number| range.contains(number)).ok_or_else(|| {
        Error::input(format!("`{text}` is not a number from {} to {}", range.start(), range.end()))
            .next(format!("give it in {unit}"))
    })
}

/// A temperature scale.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unit {
    /// Degrees Celsius.
    Celsius,
    /// Degrees Fahrenheit.
    Fahrenheit,
    /// Kelvin.
    Kelvin,
}

impl Unit {
    /// `°C`, `°F` or `K`.
    pub fn symbol(self) -> &'static str {
        match self {
            Self::Celsius => "°C",
            Self::Fahrenheit => "°F",
            Self::Kelvin => "K",
        }
    }

    /// So many degrees Celsius on this scale, to four decimals.
    pub fn of_celsius(self, degrees: f64) -> f64 {
        let value = match self {
            Self::Celsius => degrees,
            Self::Fahrenheit => degrees * 1.8 + 32.0,
            Self::Kelvin => degrees + 273.15,
        };
        (value * 1e4).round() / 1e4
    }

    /// `C`, `F` or `K`.
    pub fn letter(self) -> &'static str {
        self.symbol().trim_start_matches('°')
    }
}

impl FromStr for Unit {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let names = [
            ("c", Self::Celsius),
            ("f", Self::Fahrenheit),
            ("k", Self::Kelvin),
            ("celsius", Self::Celsius),
            ("fahrenheit", Self::Fahrenheit),
            ("kelvin", Self::Kelvin),
        ];
        parse::choose("unit", text.trim_start_matches(['°', 'º']), &names)
    }
}

/// A temperature in tenths of a degree Celsius, as both sensors give it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Temperature(pub i16);

impl Temperature {
    /// Its value on a scale. Two decimals hold it exactly.
    pub fn value(self, unit: Unit) -> f64 {
        let tenths = i32::from(self.0);
        let hundredths = match unit {
            Unit::Celsius => tenths * 10,
            Unit::Fahrenheit => tenths * 18 + 3200,
            Unit::Kelvin => tenths * 10 + 27_315,
        };
        f64::from(hundredths) / 100.0
    }

    /// Its figures for a reader, without the symbol.
    pub fn figures(self, unit: Unit) -> String {
        // Every reading in kelvin ends in 5, which would round up or down by chance.
        let decimals = if unit == Unit::Kelvin { 2 } else { 1 };
        format!("{:.decimals$}", self.value(unit))
    }
}

/// A pressure in pascals.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Pressure(pub u32);

impl Pressure {
    /// The standard atmosphere at sea level.
    pub const STANDARD: Self = Self(101_325);

    /// The nearest to `hpa` hectopascals.
    pub fn from_hpa(hpa: f64) -> Self {
        Self((hpa * 100.0).round() as u32)
    }

    /// Its value in hectopascals.
    pub fn hpa(self) -> f64 {
        f64::from(self.0) / 100.0
    }
}

/// What is known, of the two things that a pressure relates.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Datum {
    /// Today's pressure at sea level.
    SeaLevel(Pressure),
    /// The sensor's height in metres.
    Height(f64),
    /// The height at which the sensor started, and the pressure that it read there.
    Start(f64, Pressure),
}

impl Datum {
    /// The height at which the air has this pressure, to a tenth of a metre.
    pub fn altitude(self, pressure: Pressure) -> f64 {
        let metres = match self {
            Self::SeaLevel(sea) => {
                TOP_OF_THE_AIR * (1.0 - (pressure.hpa() / sea.hpa()).powf(EXPONENT.recip()))
            }
            Self::Height(metres) => metres,
            Self::Start(metres, start) => {
                let ratio = (pressure.hpa() / start.hpa()).powf(EXPONENT.recip());
                TOP_OF_THE_AIR - (TOP_OF_THE_AIR - metres) * ratio
            }
        };
        // Adding zero turns -0.0 into 0.0.
        (metres * 10.0).round() / 10.0 + 0.0
    }

    /// The pressure at sea level, when the sensor reads `pressure`.
    pub fn sea_level(self, pressure: Pressure) -> Pressure {
        match self {
            Self::SeaLevel(sea) => sea,
            Self::Start(metres, start) => Self::Height(metres).sea_level(start),
            Self::Height(metres) => {
                Pressure::from_hpa(pressure.hpa() / (1.0 - metres / TOP_OF_THE_AIR).powf(EXPONENT))
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_scales_agree_at_their_fixed_points() {
        let units = [Unit::Celsius, Unit::Fahrenheit, Unit::Kelvin];
        let on_each = |tenths| units.map(|unit| Temperature(tenths).value(unit));
        assert_eq!(on_each(0), [0.0, 32.0, 273.15]);
        assert_eq!(on_each(1000), [100.0, 212.0, 373.15]);
        assert_eq!(on_each(-400), [-40.0, -40.0, 233.15]);
    }

    #[test]
    fn heights_follow_the_standard_atmosphere() {
        // Its tables have 898.75 hPa at 1000 m.
        let pressure = Pressure(89_875);
        assert!((Datum::SeaLevel(Pressure::STANDARD).altitude(pressure) - 1000.0).abs() < 0.5);
        assert!(Datum::Height(1000.0).sea_level(pressure).0.abs_diff(101_325) < 5);
    }

    #[test]
    fn a_decimal_takes_a_comma_and_its_unit_but_nothing_out_of_range() {
        let parse = |text| decimal(text, 800.0..=1100.0, "hPa");
        assert_eq!(parse("1013,25 hPa"), Ok(1013.25));
        for text in ["101325", "NaN", "", "29.92"] {
            assert!(parse(text).unwrap_err().to_string().contains("in hPa"), "{text}");
        }
    }
}
