//! The chip and the range that a command is aimed at.

use crate::chips::eeprom::{Bus, Confirm, Eeprom, Part};
use crate::profile::{Profile, Storage};
use crate::{Address, Bridge, Error, Pin, Result, cli::common::wiring, formats::parse};
use crate::{bridge::bus, bridge::bus::i2c::Speed, cli::Context, cli::common::progress::Progress};
use std::ops::Range;

#[derive(clap::Args)]
pub struct Target {
    /// The part as printed on the chip, such as 24LC256 or AT25640B, or `internal`
    #[arg(long, value_name = "PART")]
    pub chip: Part,
    /// The I2C address of a 24xx [default: the profile's for this part, else 0x50]
    #[arg(long)]
    address: Option<Address>,
    /// The select pin of a 25xx [default: D10]
    #[arg(long, value_name = "PIN")]
    cs: Option<Pin>,
    /// The first address of the range
    #[arg(long, value_name = "N", default_value_t = 0, value_parser = parse::number)]
    pub offset: u32,
    /// The bytes in the range [default: to the end]
    #[arg(long, value_name = "N", value_parser = parse::number)]
    pub length: Option<u32>,
    /// A fixed bus clock, such as 100k [default: 400k for I2C and 2M for SPI, slower on errors]
    #[arg(long, value_parser = bus::hertz)]
    speed: Option<u32>,
    /// The most bytes to write at a time [default: the part's page, or less if the chip needs that]
    #[arg(long, value_name = "N", value_parser = parse::number)]
    page: Option<u32>,
}

impl Target {
    /// The addresses that `--offset` and `--length` choose.
    pub fn range(&self) -> Result<Range<u32>> {
        self.chip.range(self.offset, 1)?;
        match self.length.unwrap_or(self.chip.size - self.offset) {
            0 => Err(Error::input("--length is 0").next("leave it out to go on to the end")),
            length => self.chip.range(self.offset, length.into()),
        }
    }

    pub fn eeprom(&self, context: &Context) -> Result<Eeprom> {
        let part = self.page.map_or(Ok(self.chip), |page| self.chip.with_page(page))?;
        for (option, given, fits) in [
            ("--address", self.address.is_some(), part.bus == Bus::I2c),
            ("--cs", self.cs.is_some(), part.bus == Bus::Spi),
            ("--speed", self.speed.is_some(), part.bus != Bus::Internal),
            ("--page", self.page.is_some(), part.bus != Bus::Internal),
        ] {
            if given && !fits {
                return Err(Error::input(format!("{option} does not apply to --chip {part}"))
                    .next("a 24xx takes --address, a 25xx takes --cs, and `internal` neither"));
            }
        }
        let eeprom = match part.bus {
            Bus::I2c => {
                let profile = context.profile()?;
                let address = self.address.unwrap_or(usual_address(profile, part));
                part.check_address(address)?;
                let speed = Speed::from_hertz(self.speed.unwrap_or(profile.i2c_khz() * 1000))?;
                Eeprom::i2c(part, address, speed.khz())
            }
            Bus::Spi => {
                let hertz = self.speed.unwrap_or(u32::from(Eeprom::SPI_KHZ) * 1000);
                let device = wiring::spi_device(context, self.cs.unwrap_or(Pin::SS), hertz)?;
                Eeprom::spi(part, device.select(), (device.hertz() / 1000) as u16)
            }
            Bus::Internal => Eeprom::internal(),
        };
        Ok(if self.speed.is_some() { eeprom.at_fixed_speed() } else { eeprom })
    }
}

fn usual_address(profile: &Profile, wanted: Part) -> Address {
    match profile.storage {
        Storage::Eeprom { part, address } if part.name == wanted.name => address,
        _ => Part::USUAL_ADDRESS,
    }
}

/// Connects, and does `work` on the chip with the player paused.
pub fn visit<T>(
    context: &Context,
    eeprom: &mut Eeprom,
    work: impl FnOnce(&mut Bridge, &mut Eeprom) -> Result<T>,
) -> Result<T> {
    let khz = eeprom.khz();
    let result = context.with_bridge(|bridge| bridge.paused(|bridge| work(bridge, eeprom)))?;
    if eeprom.khz() < khz {
        context.out.warn(format!(
            "the bus gave errors at {khz} kHz, so {} kHz was used; check the wires and pull-ups",
            eeprom.khz()
        ));
    }
    Ok(result)
}

/// Reads `range` as [`Eeprom::read_verified`] does.
pub fn read(
    context: &Context,
    eeprom: &mut Eeprom,
    range: Range<u32>,
    confirm: Confirm,
) -> Result<Vec<u8>> {
    visit(context, eeprom, |bridge, eeprom| {
        eeprom.read_verified(bridge, range, confirm, &mut Progress::new(&context.out))
    })
}

/// A range as `0x0040-0x007f`.
pub fn span(range: &Range<u32>) -> String {
    format!("{:#06x}-{:#06x}", range.start, range.end - 1)
}
