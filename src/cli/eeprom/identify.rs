use crate::bridge::bus::{self, i2c::Speed, pins::digital_pin};
use crate::chips::eeprom::{self, Bus, Eeprom, Identity, Part};
use crate::cli::common::{buses::warn_if_in_use, wiring};
use crate::cli::{Context, json};
use crate::{Address, Bridge, Pin, Result, formats::text::hex};

/// Find out what an unknown chip is, from reads alone
///
/// It never writes. A chip that is blank, or whose contents repeat, hides some of the answer.
#[derive(clap::Args)]
#[command(after_help = "Examples:
  led-sign eeprom identify              a 24xx or FRAM at 0x50
  led-sign eeprom identify --cs D9      a 25xx, a 93xx or flash
  led-sign eeprom identify --pin D4     a 1-Wire memory")]
pub struct Identify {
    /// Look on I2C, at this address [default: 0x50]
    #[arg(long, conflicts_with_all = ["cs", "pin"])]
    address: Option<Address>,
    /// Look on D11 to D13, with this select pin
    #[arg(long, value_name = "PIN", conflicts_with = "pin")]
    cs: Option<Pin>,
    /// Look on this 1-Wire pin
    #[arg(long, value_parser = digital_pin, conflicts_with = "speed")]
    pin: Option<Pin>,
    /// The bus clock, such as 100k [default: 400k for I2C, 2M for SPI and 1M for a 93xx]
    #[arg(long, value_parser = bus::hertz)]
    speed: Option<u32>,
}

impl Identify {
    pub fn run(self, context: &Context) -> Result<()> {
        let look = |work: &dyn Fn(&mut Bridge) -> Result<Identity>| {
            context.with_bridge(|bridge| bridge.paused(work))
        };
        let (identity, place) = if let Some(select) = self.cs {
            let hertz = self.speed.unwrap_or(u32::from(Eeprom::SPI_KHZ) * 1000);
            let khz = (wiring::spi_device(context, select, hertz)?.hertz() / 1000) as u16;
            (look(&|bridge| eeprom::identify_spi(bridge, select, khz))?, format!("on {select}"))
        } else if let Some(pin) = self.pin {
            warn_if_in_use(context, &[pin])?;
            (look(&|bridge| eeprom::identify_one_wire(bridge, pin))?, format!("on {pin}"))
        } else {
            let address = self.address.unwrap_or(Part::USUAL_ADDRESS);
            let khz =
                Speed::from_hertz(self.speed.unwrap_or(context.profile()?.i2c_khz() * 1000))?.khz();
            (look(&|bridge| eeprom::identify_i2c(bridge, address, khz))?, format!("at {address}"))
        };
        let json = json!({
            "address_bytes": identity.address_bytes,
            "size": identity.size,
            "candidates": identity.candidates,
            "bus": identity.bus.name(),
            "address_bits": identity.microwire.map(|(bits, _)| bits),
            "org": identity.microwire.map(|(_, organisation)| organisation as u8),
            "jedec_id": identity.jedec_id,
            "notes": identity.notes,
        });
        context.out.result(&json, describe(&identity, &place))
    }
}

fn describe(identity: &Identity, place: &str) -> String {
    let known = |text: Option<String>| text.unwrap_or("unknown".into());
    let address = match identity.microwire {
        Some((bits, organisation)) => Some(format!("{bits} bits, organised {organisation}")),
        None if identity.bus == Bus::Microwire => None,
        None => {
            identity.address_bytes.map(|count| crate::cli::common::counted(count.into(), "byte"))
        }
    };
    let rows: Vec<String> = identity.candidates.chunks(7).map(|row| row.join(", ")).collect();
    let mut lines = vec![
        format!("Bus      {} {place}", identity.bus.name()),
        format!("Address  {}", known(address)),
        format!("Size     {}", known(identity.size.map(|size| format!("{size} bytes")))),
        format!("May be   {}", known((!rows.is_empty()).then(|| rows.join(",\n         ")))),
    ];
    lines.extend(identity.jedec_id.map(|id| format!("JEDEC    {}", hex(&id))));
    lines.extend(identity.notes.iter().cloned());
    lines.join("\n")
}
