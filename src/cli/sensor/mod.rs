//! `led-sign sensor`.

mod bmp180;
mod dht22;
mod ds18b20;
mod series;

use crate::{Result, cli::Context};

commands! {
    /// Read temperature, humidity or pressure, once or at intervals
    #[command(
        after_help = "Examples:\n  led-sign sensor dht22 --pin D6\n  led-sign sensor bmp180 --every 10s --csv > log.csv"
    )]
    Sensor {
        Dht22(dht22::Args),
        Bmp180(bmp180::Args),
        Ds18b20(ds18b20::Args),
    }
}
