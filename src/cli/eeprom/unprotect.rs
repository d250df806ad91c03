use super::target::{missing_chip, span, visit};
use crate::chips::eeprom::{Bus, Eeprom, Part, Status};
use crate::cli::{Context, json};
use crate::{Error, Pin, Result, bridge::bus, cli::common::wiring};

/// Lift the block protection of a 25xx, and print its old status
#[derive(clap::Args)]
#[command(after_help = "Example:\n  led-sign eeprom unprotect --chip 25lc256 --cs D9")]
pub struct Unprotect {
    /// Required: the part as printed on the chip, such as 25LC256
    #[arg(long, value_name = "PART", value_parser = Part::from_marking)]
    chip: Option<Part>,
    /// Its select pin
    #[arg(long, value_name = "PIN", default_value = "D10")]
    cs: Pin,
    /// The bus clock
    #[arg(long, default_value = "500k", value_parser = bus::hertz)]
    speed: u32,
}

impl Unprotect {
    pub fn run(self, context: &Context) -> Result<()> {
        let part = self.chip.ok_or_else(missing_chip)?;
        let instead = match part.bus {
            Bus::Spi => None,
            Bus::I2c => Some("tie its WP pin to ground"),
            Bus::Microwire => Some("`restore` allows writes by itself; tie a PE pin to 5 V"),
            Bus::OneWire => Some("a page of a DS2431 that was locked stays so for good"),
            Bus::Internal => Some("it can always be written"),
        };
        if let Some(step) = instead {
            return Err(Error::input(format!(
                "only a 25xx has block protection, and `{part}` is not one"
            ))
            .next(step));
        }
        let device = wiring::spi_device(context, self.cs, self.speed)?;
        let mut eeprom = Eeprom::spi(part, self.cs, (device.hertz() / 1000) as u16);
        let mut old = Status(0);
        let new = visit(context, &mut eeprom, |bridge, eeprom| {
            // Before the write, so that no failure can lose it.
            eeprom.unprotect(bridge, &mut |status| {
                context.out.notice(format!("The status was {}.", describe(status, part)));
                old = status;
            })
        })?;
        let json = json!({
            "chip": part,
            "old_status": old.0,
            "status": new.0,
            "protected_from": old.protected_from(part),
        });
        if old.protected_from(part).is_none() {
            return context
                .out
                .done(&json, format!("Nothing to lift: {eeprom} has no block protection."));
        }
        let text = format!(
            "Lifted the protection of {eeprom}. To put it back, run `led-sign spi transfer --cs {}` \
             with 0x06, then with 0x01 {:#04x}.",
            self.cs, old.0
        );
        context.out.done(&json, text)
    }
}

fn describe(status: Status, part: Part) -> String {
    let range =
        status.protected_from(part).map_or("nothing".into(), |from| span(&(from..part.size)));
    let lock = if status.obeys_wp(part) { ", and a low WP pin locks that" } else { "" };
    format!("{:#04x}: {range} is protected{lock}", status.0)
}
