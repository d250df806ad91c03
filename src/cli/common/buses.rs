//! The arguments that the commands for buses and pins share.

use super::{context::Context, wiring};
use crate::{Pin, Result, bridge::bus::i2c::Speed, formats::parse};

#[derive(clap::Args)]
pub struct I2cSpeed {
    /// The I2C clock, 10k to 400k [default: the profile's, else 100k]
    #[arg(long, global = true)]
    speed: Option<Speed>,
}

impl I2cSpeed {
    pub fn get(&self, context: &Context) -> Result<Speed> {
        self.speed.map_or_else(|| context.profile().map(wiring::i2c_speed), Ok)
    }
}

/// The bytes that were typed as arguments. An error says which of them is wrong.
pub fn typed_bytes(arguments: &[String]) -> Result<Vec<u8>> {
    let byte = |(word, place)| parse::byte(word).map_err(|error| error.at(format!("byte {place}")));
    split(arguments).zip(1_usize..).map(byte).collect()
}

/// The words of the arguments, so that a quoted list of them does as well.
pub fn split(arguments: &[String]) -> impl Iterator<Item = &str> {
    let mut words = Vec::new();
    arguments.iter().for_each(|argument| words.extend(argument.split_whitespace()));
    words.into_iter()
}

/// A number from 1 to `MOST`.
pub fn count<const MOST: u32>(text: &str) -> Result<usize> {
    match parse::number(text)? {
        count if (1..=MOST).contains(&count) => Ok(count as usize),
        count => Err(crate::Error::input(format!("{count} is not a usable count"))
            .next(format!("use 1 to {MOST}"))),
    }
}

pub fn warn_if_in_use(context: &Context, pins: &[Pin]) -> Result<()> {
    if let Some(warning) = wiring::warning(context.profile()?, pins) {
        context.out.warn(warning);
    }
    Ok(())
}
