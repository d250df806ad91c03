//! The chip and the range that a command is aimed at.

use crate::chips::eeprom::{Bus, Confirm, Eeprom, Organisation, Part};
use crate::profile::{Profile, Storage};
use crate::{Address, Bridge, Error, Pin, Result, cli::common::wiring, formats::parse};
use crate::{bridge::bus, bridge::bus::i2c::Speed, cli::Context, cli::common::progress::Progress};
use crate::{
    bridge::bus::one_wire::Rom, bridge::bus::pins::digital_pin, cli::common::buses::warn_if_in_use,
};
use std::ops::Range;

#[derive(clap::Args)]
pub struct Target {
    /// Required: the part as printed on the chip, such as 24LC256, AT25640B or 93C46, or `internal`
    #[arg(long, value_name = "PART", value_parser = Part::from_marking)]
    pub chip: Option<Part>,
    /// The I2C address of a 24xx [default: the profile's for this part, else 0x50]
    #[arg(long)]
    address: Option<Address>,
    /// The select pin of a 25xx or 93xx [default: D10]
    #[arg(long, value_name = "PIN")]
    cs: Option<Pin>,
    /// The data pin of a 1-Wire memory
    #[arg(long, value_parser = digital_pin)]
    pin: Option<Pin>,
    /// Which 1-Wire memory, if the line has several: its id from `onewire scan`
    #[arg(long)]
    id: Option<Rom>,
    /// The bits in a 93xx's word [default: what its marking or the chip tells]
    #[arg(long, value_name = "8|16")]
    org: Option<Organisation>,
    /// Put the low byte of a 93xx's 16-bit words first
    #[arg(long)]
    pub swap: bool,
    /// The first address of the range
    #[arg(long, value_name = "N", default_value_t = 0, value_parser = parse::number)]
    pub offset: u32,
    /// The bytes in the range [default: to the end]
    #[arg(long, value_name = "N", value_parser = parse::number)]
    pub length: Option<u32>,
    /// A fixed bus clock, such as 100k [default: 400k for I2C, 2M for SPI and 1M for a 93xx, slower on errors]
    #[arg(long, value_parser = bus::hertz)]
    speed: Option<u32>,
    /// The most bytes to write at a time [default: the part's page, or less if the chip needs that]
    #[arg(long, value_name = "N", value_parser = parse::number)]
    page: Option<u32>,
}

impl Target {
    /// The part that was named. None is ever guessed, as a wrong one can cost data.
    pub fn part(&self) -> Result<Part> {
        self.chip.ok_or_else(missing_chip)
    }

    /// The first option that was given, of those that only a chip can take.
    pub fn chip_option(&self) -> Option<&'static str> {
        let given = self.options().into_iter().find(|option| option.1).map(|option| option.0);
        self.chip.map(|_| "--chip").or(given)
    }

    /// Each such option, whether it was given, and the buses that it is for.
    fn options(&self) -> [(&'static str, bool, &'static [Bus]); 8] {
        use Bus::*;
        [
            ("--address", self.address.is_some(), &[I2c]),
            ("--cs", self.cs.is_some(), &[Spi, Microwire]),
            ("--pin", self.pin.is_some(), &[OneWire]),
            ("--id", self.id.is_some(), &[OneWire]),
            ("--org", self.org.is_some(), &[Microwire]),
            ("--swap", self.swap, &[Microwire]),
            ("--speed", self.speed.is_some(), &[I2c, Spi, Microwire]),
            ("--page", self.page.is_some(), &[I2c, Spi]),
        ]
    }

    /// The addresses that `--offset` and `--length` choose.
    pub fn range(&self) -> Result<Range<u32>> {
        let part = self.part()?;
        part.range(self.offset, 1)?;
        match self.length.unwrap_or(part.size - self.offset) {
            0 => Err(Error::input("--length is 0").next("leave it out to go on to the end")),
            length => part.range(self.offset, length.into()),
        }
    }

    pub fn eeprom(&self, context: &Context) -> Result<Eeprom> {
        let part = self.part()?;
        for (option, given, buses) in self.options() {
            if given && !buses.contains(&part.bus) {
                return Err(Error::input(format!("{option} does not apply to --chip {part}"))
                    .next("a 24xx takes --address, a 25xx or 93xx --cs, a 1-Wire part --pin, and `internal` none"));
            }
        }
        let part = self.page.map_or(Ok(part), |page| part.with_page(page))?;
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
            Bus::Microwire => self.microwire(context, part)?,
            Bus::OneWire => {
                let pin = self.pin.ok_or_else(|| {
                    Error::input(format!("the {part}'s pin is not known"))
                        .next("name it, as in --pin D4")
                })?;
                warn_if_in_use(context, &[pin])?;
                Eeprom::one_wire(part, pin, self.id)
            }
            Bus::Internal => Eeprom::internal(),
        };
        Ok(if self.speed.is_some() { eeprom.at_fixed_speed() } else { eeprom })
    }

    fn microwire(&self, context: &Context, part: Part) -> Result<Eeprom> {
        if let (Some(fixed), Some(given)) = (part.organisation, self.org)
            && fixed != given
        {
            return Err(Error::input(format!("that marking is of a part that is always {fixed}"))
                .next(format!(
                    "leave out --org, or give --chip {part} if Microchip did not make it"
                )));
        }
        let fastest = u32::from(Eeprom::MICROWIRE_KHZ) * 1000;
        if self.speed.is_some_and(|hertz| hertz > fastest) {
            return Err(
                Error::input("not every 93xx follows a clock above 1 MHz").next("use 125k to 1M")
            );
        }
        let device =
            wiring::spi_device(context, self.cs.unwrap_or(Pin::SS), self.speed.unwrap_or(fastest))?;
        let part = self.org.map_or(part, |given| part.organised(given));
        Ok(Eeprom::microwire(part, device.select(), (device.hertz() / 1000) as u16, self.swap))
    }
}

pub fn missing_chip() -> Error {
    Error::input("--chip is required").next(
        "give the chip's marking, as in --chip 24lc256; if you cannot read it, `led-sign eeprom \
         identify` asks the chip",
    )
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
    if eeprom.is_taken_on_trust() {
        context.out.warn(format!(
            "D12 stays low, so it could not be checked that this is {eeprom}; 1 kΩ from DO to 5 V fixes that"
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
