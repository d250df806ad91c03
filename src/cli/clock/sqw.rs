use super::{Chip, json_name};
use crate::cli::{Context, json};
use crate::{Result, chips::clock::SquareWave};

/// Set the square wave on the clock's SQW pin, which needs a pull-up
#[derive(clap::Args)]
#[command(after_help = "Example:\n  led-sign clock sqw 1")]
pub struct Sqw {
    /// off, 1, 4096 or 8192 (Hz); on a DS1307 also 32768 or high, and on a DS3231 also 1024
    rate: SquareWave,
    #[command(flatten)]
    chip: Chip,
}

impl Sqw {
    pub fn run(self, context: &Context) -> Result<()> {
        let rtc = context.with_bridge(|bridge| {
            let rtc = self.chip.find(context, bridge)?;
            rtc.set_square_wave(bridge, self.rate).map(|()| rtc)
        })?;
        let hertz = if let SquareWave::Hertz(hertz) = self.rate { hertz } else { 0 };
        let json =
            json!({ "hertz": hertz, "rate": self.rate.to_string(), "chip": json_name(Some(rtc)) });
        context.out.done(&json, format!("The square wave of the {} is {}.", rtc.chip(), self.rate))
    }
}
