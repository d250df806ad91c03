pub mod i2ctransfer;
pub mod known_parts;
pub mod redirect;
mod sniff;
pub mod tables;

use super::common::buses::{I2cSpeed, count, split, typed_bytes};
use crate::bridge::bus::i2c::{self, Master, Message, Speed};
use crate::cli::{Context, json};
use crate::{Address, Error, Result, bridge::bus::hex_words, formats::parse};

const WIRING: &str = "\
Wiring: SDA to A4, SCL to A5. Addresses have 7 bits.

Examples:
  led-sign i2c scan
  led-sign i2c get 0x68 0 --count 7";

const TRANSFER: &str = "\
A message is r or w, a length, and @ADDRESS unless it is that of the message before. The bytes of a
write follow it. The last one may end in = (repeat), + (count up), - (count down) or p (pseudo-random)
to fill the message. Each read is printed on a line.

Examples:
  led-sign i2c transfer w2@0x50 0 0 r16
  led-sign i2c transfer w18@0x50 0 0x40 0xff-";

/// Scan the I2C bus, read or write any chip on it, or listen to it
#[derive(clap::Args)]
#[command(after_help = WIRING)]
pub struct I2c {
    #[command(flatten)]
    speed: I2cSpeed,
    #[command(subcommand)]
    command: Command,
}

#[derive(clap::Subcommand)]
enum Command {
    /// Show which addresses answer, and which parts are likely there
    #[command(after_help = "Example:\n  led-sign i2c scan")]
    Scan,
    /// Read a register, or whatever the chip sends next
    #[command(after_help = "Example:\n  led-sign i2c get 0x68 0 --count 7")]
    Get {
        #[command(flatten)]
        chip: Chip,
        /// The first register
        #[arg(value_name = "REG", value_parser = parse::number)]
        register: Option<u32>,
        /// How many bytes to read
        #[arg(long, short = 'n', value_name = "N", default_value = "1", value_parser = count::<65_536>)]
        count: usize,
    },
    /// Write bytes to a register and those after it
    #[command(after_help = "Example:\n  led-sign i2c set 0x68 7 0x10")]
    Set {
        #[command(flatten)]
        chip: Chip,
        /// The first register
        #[arg(value_name = "REG", value_parser = parse::number)]
        register: u32,
        /// The bytes; with none, only the register's number is sent
        #[arg(value_name = "VALUE")]
        values: Vec<String>,
    },
    /// Show a chip's registers in hex and as text
    #[command(after_help = "Example:\n  led-sign i2c dump 0x68 --count 64")]
    Dump {
        #[command(flatten)]
        chip: Chip,
        /// How many registers to read
        #[arg(long, short = 'n', value_name = "N", default_value = "256", value_parser = count::<65_536>)]
        count: usize,
    },
    /// Run i2ctransfer's messages as one transaction, with repeated starts between them
    #[command(after_help = TRANSFER)]
    Transfer {
        /// The messages, and the bytes of each write
        #[arg(required = true, value_name = "MESSAGE")]
        messages: Vec<String>,
    },
    Sniff(sniff::Sniff),
}

#[derive(clap::Args)]
struct Chip {
    /// The chip's 7-bit address
    #[arg(value_name = "ADDR")]
    address: Address,
    /// Send register numbers as two bytes, high first, as a 24C32 or larger needs
    #[arg(long)]
    wide: bool,
}

impl Chip {
    /// The bytes that point the chip at a register.
    fn pointer(&self, register: u32) -> Result<Vec<u8>> {
        let (bytes, step) = if self.wide {
            (u16::try_from(register).map(|wide| wide.to_be_bytes().into()), "use 0 to 0xffff")
        } else {
            (u8::try_from(register).map(|byte| vec![byte]), "use 0 to 255, or add --wide")
        };
        bytes.map_err(|_| Error::input(format!("register {register:#x} is too high")).next(step))
    }

    /// A read of `count` bytes, from `register` if there is one.
    fn read(&self, register: Option<u32>, count: usize) -> Result<Vec<Message>> {
        let pointer = register.map(|register| self.pointer(register)).transpose()?;
        let write = pointer.map(|pointer| Message::write(self.address, pointer));
        Ok(write.into_iter().chain([Message::read(self.address, count)]).collect())
    }
}

impl I2c {
    pub fn run(self, context: &Context) -> Result<()> {
        let master = Master { speed: self.speed.get(context)?, patient: true };
        let transfer =
            |messages: &[Message]| context.with_bus(|bridge| master.transfer(bridge, messages));
        let out = &context.out;
        match self.command {
            Command::Scan => scan(context, master.speed)?,
            Command::Sniff(sniff) => sniff.run(context)?,
            Command::Get { chip, register, count } => {
                let data = transfer(&chip.read(register, count)?)?.concat();
                let json =
                    json!({ "address": chip.address.get(), "register": register, "data": data });
                out.result(&json, hex_words(&data))?;
            }
            Command::Set { chip, register, values } => {
                let data = typed_bytes(&values)?;
                let bytes = [chip.pointer(register)?.as_slice(), &data].concat();
                transfer(&[Message::write(chip.address, bytes)])?;
                let json =
                    json!({ "address": chip.address.get(), "register": register, "data": data });
                out.result(&json, "")?;
            }
            Command::Dump { chip, count } => {
                chip.pointer(count as u32 - 1)?;
                let data = if chip.wide {
                    transfer(&chip.read(Some(0), count)?)?.concat()
                } else {
                    let registers = (0..=u8::MAX).take(count);
                    context.with_bus(|bridge| master.read_each(bridge, chip.address, registers))?
                };
                let json = json!({ "address": chip.address.get(), "register": 0, "data": data });
                out.result(&json, tables::dump(&data))?;
                if !chip.wide && (0x50..=0x57).contains(&chip.address.get()) {
                    out.note("If this is a 24C32 or a larger EEPROM, add --wide.");
                }
            }
            Command::Transfer { messages } => {
                let reads = transfer(&i2ctransfer::parse(split(&messages))?)?;
                let lines =
                    reads.iter().filter(|read| !read.is_empty()).map(|read| hex_words(read));
                out.result(&json!({ "reads": reads }), lines.collect::<Vec<_>>().join("\n"))?;
            }
        }
        Ok(())
    }
}

fn scan(context: &Context, speed: Speed) -> Result<()> {
    let found = context.with_bridge(|bridge| i2c::scan(bridge, speed))?;
    let parts: String =
        found.iter().map(|&found| format!("\n{}", known_parts::line(found))).collect();
    let gap = if found.is_empty() { "" } else { "\n" };
    let numbers = Vec::from_iter(found.iter().map(|address| address.get()));
    let grid = tables::grid(Address::RANGE, &numbers);
    let grid = Vec::from_iter(grid.lines().map(str::trim_end)).join("\n");
    context.out.result(&known_parts::json(&found), grid + gap + &parts)?;
    if found.is_empty() {
        context.out.note("Nothing answers. Check the power, and that SDA is on A4 and SCL on A5.");
    }
    if speed > Speed::STANDARD {
        context.out.note(format!("Chips that stop at 100 kHz may not answer at {speed}."));
    }
    Ok(())
}
