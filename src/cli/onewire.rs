use super::common::buses::{count, typed_bytes, warn_if_in_use};
use crate::bridge::bus::one_wire::{Line, Rom};
use crate::bridge::bus::{hex_words, pins::digital_pin};
use crate::cli::{Context, json};
use crate::{Error, Pin, Result, formats::parse};
use std::time::Duration;

const AFTER_HELP: &str = "\
Wiring: the data line to --pin, with 4.7 kΩ from it to 5V, or 2.2 kΩ for an EEPROM. GND to GND.

Examples:
  led-sign onewire scan --pin D4
  led-sign onewire transfer --pin D4 0x33 --read 8
  led-sign onewire transfer --pin D4 --id 28-0000056a1b2c 0x44 --power 750ms";

commands! {
    /// Find the devices on a 1-Wire line, and exchange bytes with any of them
    #[command(after_help = AFTER_HELP)]
    Onewire {
        Scan(Scan),
        Transfer(Transfer),
    }
}

/// List the id and the likely part of every device
#[derive(clap::Args)]
#[command(after_help = "Example:\n  led-sign onewire scan --pin D4")]
struct Scan {
    /// The data pin
    #[arg(long, value_parser = digital_pin)]
    pin: Pin,
}

impl Scan {
    fn run(self, context: &Context) -> Result<()> {
        warn_if_in_use(context, &[self.pin])?;
        let found = context.with_bridge(|bridge| Line(self.pin).search(bridge))?;
        let entry = |rom: &Rom| json!({ "id": rom.to_string(), "family": rom.family(), "part": rom.part(), "rom": rom.0 });
        let line = |rom: &Rom| format!("{rom}  {}", rom.part().unwrap_or("unknown family"));
        let json = json!({ "devices": Vec::from_iter(found.iter().map(entry)) });
        context.out.result(&json, Vec::from_iter(found.iter().map(line)).join("\n"))?;
        if found.is_empty() {
            context.out.note("Nothing answers. Check --pin, the ground, and the pull-up to 5 V.");
        }
        Ok(())
    }
}

/// Reset the line, send bytes, and read the answer
#[derive(clap::Args)]
#[command(after_help = AFTER_HELP)]
struct Transfer {
    /// The bytes to send. Without --id the first is a ROM command, such as 0xcc for every device
    #[arg(value_name = "BYTE", required = true)]
    bytes: Vec<String>,
    /// The data pin
    #[arg(long, value_parser = digital_pin)]
    pin: Pin,
    /// First choose the device that has this id
    #[arg(long)]
    id: Option<Rom>,
    /// After the bytes, drive the line high for this long, to feed a conversion or a write
    #[arg(long, value_name = "TIME", value_parser = parse::duration)]
    power: Option<Duration>,
    /// Then read N bytes, and print them
    #[arg(long, value_name = "N", value_parser = count::<65_536>)]
    read: Option<usize>,
}

impl Transfer {
    fn run(self, context: &Context) -> Result<()> {
        let (bytes, line) = (typed_bytes(&self.bytes)?, Line(self.pin));
        if bytes.is_empty() {
            return Err(
                Error::input("there is nothing to send").next("give bytes such as 0xcc 0x44")
            );
        }
        warn_if_in_use(context, &[self.pin])?;
        let data = context.with_bus(|bridge| {
            self.id.map_or(Ok(()), |rom| line.require(bridge, rom))?;
            line.transfer(bridge, self.id, &bytes, self.power, self.read.unwrap_or(0))
        })?;
        let rows = Vec::from_iter(data.chunks(16).map(hex_words));
        context.out.result(&json!({ "data": data }), rows.join("\n"))
    }
}
