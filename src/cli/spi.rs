use super::common::buses::{count, typed_bytes, warn_if_in_use};
use crate::bridge::bus::{self, Step, hex_words};
use crate::cli::{Context, json};
use crate::formats::{files, parse};
use crate::{Error, Pin, Result, bridge::bus::spi::Device};
use std::io::{self, IsTerminal};
use std::path::{Path, PathBuf};

/// All that a chip with three address bytes holds.
const MOST_BYTES: u32 = 1 << 24;

const EXAMPLES: &str = "\
Wiring: MOSI to D11, MISO to D12, SCK to D13, and the select to D10 or the pin of --cs.

Examples:
  led-sign spi transfer 0x9f --read 3
  led-sign spi transfer --cs D9 --mode 3 --speed 4M --file frame.bin
  led-sign spi transfer 3 0 0 --read 32768 --repeatable --speed 8M --binary > chip.bin";

/// Exchange bytes with any SPI chip
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Spi {
    #[command(subcommand)]
    command: Command,
}

#[derive(clap::Subcommand)]
enum Command {
    /// Send bytes under one select, and print what comes back
    #[command(after_help = EXAMPLES)]
    Transfer(Transfer),
}

#[derive(clap::Args)]
struct Transfer {
    /// The bytes to send; with none, and no --file or --read, those on stdin
    #[arg(value_name = "BYTE")]
    bytes: Vec<String>,
    /// Then send the contents of this file, or of stdin for `-`
    #[arg(long)]
    file: Option<PathBuf>,
    /// Then read N bytes while sending 0xff, and print only those
    #[arg(long, value_name = "N", value_parser = count::<MOST_BYTES>)]
    read: Option<usize>,
    /// Declare that running the transfer twice does no harm, so that a long --read can stream
    #[arg(long)]
    repeatable: bool,
    /// The select pin, which is low during the transfer [default: D10]
    #[arg(long, value_name = "PIN")]
    cs: Option<Pin>,
    /// The SPI mode, 0 to 3
    #[arg(long, default_value = "0", value_parser = parse::number)]
    mode: u32,
    /// The highest clock to use; the Nano has 8M, 4M and so on down to 125k
    #[arg(long, default_value = "1M", value_parser = bus::hertz)]
    speed: u32,
    /// Send and receive the low bit first
    #[arg(long)]
    lsb_first: bool,
    /// Print raw bytes instead of hex
    #[arg(long, conflicts_with = "json")]
    binary: bool,
}

impl Spi {
    pub fn run(self, context: &Context) -> Result<()> {
        let Command::Transfer(transfer) = self.command;
        let (device, bytes) = (transfer.device()?, transfer.input()?);
        if transfer.cs.is_none() {
            warn_if_in_use(context, &[device.select()])?;
        }
        let data = context.with_bus(|bridge| match transfer.read {
            Some(count) if transfer.repeatable => {
                device.read_repeatably(bridge, &bytes, count as u32)
            }
            Some(count) => device.transfer(bridge, &[Step::Write(bytes), Step::Read(count)]),
            None => device.transfer(bridge, &[Step::Exchange(bytes)]),
        })?;
        if transfer.binary {
            context.out.bytes(&data)?;
        } else if context.out.json {
            context.out.result(&json!({ "hertz": device.hertz(), "data": data }), "")?;
        } else {
            for row in data.chunks(16).take_while(|_| !context.out.is_closed()) {
                context.out.bytes((hex_words(row) + "\n").as_bytes())?;
            }
        }
        Ok(())
    }
}

impl Transfer {
    fn device(&self) -> Result<Device> {
        let device = Device::default().with_lsb_first(self.lsb_first);
        let device = self.cs.map_or(Ok(device), |pin| device.with_select(pin));
        device.map_err(|error| error.at("--cs"))?.with_mode(self.mode)?.with_speed(self.speed)
    }

    fn input(&self) -> Result<Vec<u8>> {
        let mut bytes = typed_bytes(&self.bytes)?;
        let piped = bytes.is_empty() && self.read.is_none() && !io::stdin().is_terminal();
        if let Some(path) = self.file.as_deref().or(piped.then_some(Path::new("-"))) {
            bytes.extend(files::read(path, MOST_BYTES as usize)?);
        }
        if bytes.is_empty() && self.read.is_none() {
            return Err(Error::input("there is nothing to send")
                .next("give bytes such as 0x9f 0 0 0, or --file, or --read"));
        }
        Ok(bytes)
    }
}
