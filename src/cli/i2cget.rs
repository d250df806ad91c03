use super::common::i2c_tools::smbus::{Adapter, Chip, Length, value_of};
use super::common::i2c_tools::words::{Bus, mode_letter, within};
use super::common::i2c_tools::{Call, EEPROMS, Exit, Outcome, Tool, tool};
use super::common::i2c_tools::{Question, WARNING, pec_line};
use super::common::{counted, output::to_stderr};
use crate::bridge::bus::{hex_words, i2c::LONGEST_BLOCK};
use crate::cli::json;

const USAGE: &str = "\
Usage: i2cget [-f] [-y] [-a] I2CBUS CHIP-ADDRESS [DATA-ADDRESS [MODE [LENGTH]]]
  -y      do not ask first
  -a      allow the reserved addresses, below 0x08 and above 0x77
  -f      changes nothing: no driver holds a chip here
  I2CBUS  any number: the Nano has one bus
  MODE    b  a byte (the default)      w  a word, low byte first
          c  a byte, after a stop      s  a block, as long as the chip says
          i  LENGTH bytes, 1 to 32     bp, wp, cp, sp  with a packet error code

Example:
  led-sign i2cget -y 1 0x68 0 b";

tool! {
    /// Read an I2C register, with i2c-tools' arguments and output
    I2cget = Tool { name: "i2cget", options: "fyaV", usage: USAGE, run }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Mode {
    Byte,
    Word,
    /// The register's number and the read are two transactions.
    Separate,
    SmbusBlock,
    I2cBlock(usize),
}

struct Request {
    bus: Bus,
    chip: Chip,
    register: Option<u8>,
    mode: Mode,
}

fn run(call: &Call) -> Outcome {
    let request = Request::parse(call)?;
    request.confirm(call)?;
    let read = |adapter: &mut Adapter| request.read(adapter);
    let data =
        if request.mode == Mode::Separate { call.alone_on_bus(read) } else { call.on_bus(read) }?;
    let text = match request.mode {
        Mode::Word => format!("{:#06x}", value_of(&data)),
        _ => hex_words(&data),
    };
    let (address, register) = (request.chip.address, request.register);
    call.print(&json!({ "address": address, "register": register, "data": data }), &text)
}

impl Request {
    fn parse(call: &Call) -> Outcome<Self> {
        let [bus, chip, ref rest @ ..] = call.operands()[..] else { return Err(Exit::usage()) };
        let (bus, address) = call.target(bus, chip)?;
        let register = |word| within(word, 0..=0xFF).ok_or(Exit::mistake("Data address invalid!"));
        let register = rest.first().copied().map(register).transpose()?;
        let (letter, pec) = mode_letter(rest.get(1).unwrap_or(&"b"));
        let mode = match letter {
            Some('b') => Mode::Byte,
            Some('w') => Mode::Word,
            Some('c') => Mode::Separate,
            Some('s') => Mode::SmbusBlock,
            Some('i') if pec => return Err(Exit::mistake("PEC not supported for I2C block data!")),
            Some('i') => {
                let typed = |word: &&str| within(word, 1..=LONGEST_BLOCK);
                let length = rest.get(2).map_or(Some(LONGEST_BLOCK), typed);
                Mode::I2cBlock(length.ok_or_else(|| Exit::mistake("Length invalid!"))?)
            }
            _ => return Err(Exit::mistake("Invalid mode!")),
        };
        if rest.len() > 2 && letter != Some('i') {
            return Err(Exit::mistake("Length only valid for I2C block data!"));
        }
        Ok(Self { bus, chip: Chip { address, pec }, register, mode })
    }

    fn confirm(&self, call: &Call) -> Outcome {
        let Self { bus, chip: Chip { address, pec }, register, mode } = *self;
        if pec && EEPROMS.contains(&address) && !call.options.has('y') {
            to_stderr(WARNING);
            return Err(Exit::declined(
                "STOP! An EEPROM does not support PEC, and may store the code as data. Leave out the p.",
            ));
        }
        let place = register.map_or("current data\naddress".into(), |register| {
            format!("data address\n{register:#04x}")
        });
        let method = match mode {
            _ if register.is_none() => "using read byte".into(),
            Mode::Byte => "using read byte data".into(),
            Mode::Word => "using read word data".into(),
            Mode::Separate => "using write byte/read byte".into(),
            Mode::SmbusBlock => "using read SMBus block data".into(),
            Mode::I2cBlock(length) => {
                format!("{} using read I2C block data", counted(length, "byte"))
            }
        };
        let may_write = pec && mode == Mode::Separate;
        let warning = may_write.then(|| {
            "WARNING! A chip that does not support PEC will store the code in the register.".into()
        });
        let action = format!(
            "I will read from device file {bus}, chip address {address:#04x}, {place}, {method}."
        );
        let plan: Vec<_> = warning.into_iter().chain([action]).chain(pec_line(pec)).collect();
        call.confirm(&plan, Question::for_risk(may_write))
    }

    fn read(&self, adapter: &mut Adapter) -> Outcome<Vec<u8>> {
        let (command, length) = match self.mode {
            Mode::Byte => (self.register, Length::Bytes(1)),
            Mode::Word => (self.register, Length::Bytes(2)),
            Mode::SmbusBlock => (self.register, Length::Block),
            Mode::I2cBlock(length) => (self.register, Length::Bytes(length)),
            Mode::Separate => {
                if adapter.write(self.chip, self.register.as_slice())?.is_err() {
                    to_stderr("Warning - write failed");
                }
                (None, Length::Bytes(1))
            }
        };
        adapter.read(self.chip, command, length)?.or(Err(Exit::error("Read failed").with_code(2)))
    }
}
