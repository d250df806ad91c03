use super::common::i2c_tools::smbus::{Adapter, Attempt, Chip, Length, value_of};
use super::common::i2c_tools::words::{Bus, integer, mode_letter, within};
use super::common::i2c_tools::{Call, EEPROMS, Exit, Outcome, Tool, tool};
use super::common::i2c_tools::{Question, pec_line};
use super::common::output::to_stderr;
use crate::{bridge::bus::i2c::LONGEST_BLOCK, cli::json};

const USAGE: &str = "\
Usage: i2cset [-f] [-y] [-m MASK] [-r] [-a] I2CBUS CHIP-ADDRESS DATA-ADDRESS [VALUE] ... [MODE]
  -y       do not ask first
  -m MASK  change only the bits that are set in MASK
  -r       read the value back
  -a       allow the reserved addresses, below 0x08 and above 0x77
  -f       changes nothing: no driver holds a chip here
  I2CBUS   any number: the Nano has one bus
  MODE     b  a byte (the default)      w  a word, low byte first
           c  DATA-ADDRESS alone        s  up to 32 bytes, after their count
           i  up to 32 bytes            bp, wp, cp, sp  with a packet error code

Example:
  led-sign i2cset -y 1 0x68 7 0x10";

tool! {
    /// Write an I2C register, with i2c-tools' arguments and output
    I2cset = Tool { name: "i2cset", options: "fym:raV", usage: USAGE, run }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Mode {
    /// One byte with no register before it.
    Short,
    Byte,
    Word,
    SmbusBlock,
    I2cBlock,
}

impl Mode {
    fn is_block(self) -> bool {
        matches!(self, Self::SmbusBlock | Self::I2cBlock)
    }

    /// The bytes in a value.
    fn width(self) -> usize {
        if self == Self::Word { 2 } else { 1 }
    }

    /// A value or a mask, which is called `name` in an error.
    fn number(self, word: &str, name: &str, is_valid: fn(i64) -> bool) -> Outcome<i32> {
        let number = integer(word).filter(|&number| is_valid(number));
        let number = number.ok_or_else(|| Exit::mistake(format!("{name} invalid!")))?;
        let fitting = i32::try_from(number).ok().filter(|&number| number < 1 << (8 * self.width()));
        fitting.ok_or_else(|| Exit::mistake(format!("{name} out of range!")))
    }

    fn hex(self, value: impl Into<i32>) -> String {
        format!("0x{:0digits$x}", value.into(), digits = 2 * self.width())
    }
}

struct Request {
    bus: Bus,
    chip: Chip,
    /// A short write has none.
    register: Option<u8>,
    /// One, unless the mode is a block.
    values: Vec<u16>,
    mode: Mode,
    /// It may be negative, as a shell's `$((~0x10))` is.
    mask: Option<i32>,
}

fn run(call: &Call) -> Outcome {
    let mut request = Request::parse(call)?;
    request.confirm(call)?;
    let reads_back = call.options.has('r');
    let reads = reads_back || request.mask.is_some();
    let work = |adapter: &mut Adapter| {
        request.apply_mask(call, adapter)?;
        adapter.write(request.chip, &request.bytes())?.or(Err(Exit::error("Write failed")))?;
        Ok(reads_back.then(|| request.read(adapter)).transpose()?)
    };
    let read = if reads { call.alone_on_bus(work) } else { call.on_bus(work) }?;

    let Request { chip, register, ref values, mode, .. } = request;
    let text = match read {
        None => String::new(),
        Some(Err(_)) => "Warning - readback failed".into(),
        Some(Ok(read)) if !mode.is_block() && read == values[0] => {
            format!("Value {} written, readback matched", mode.hex(read))
        }
        Some(Ok(read)) => {
            // The tool cannot compare a block, and says so in this way.
            let wrote = mode.hex(if mode.is_block() { -1 } else { values[0].into() });
            format!("Warning - data mismatch - wrote {wrote}, read back {}", mode.hex(read))
        }
    };
    let json = json!({
        "address": chip.address,
        "register": register,
        "data": request.data(),
        "readback": read.and_then(Result::ok),
    });
    call.print(&json, &text)
}

impl Request {
    fn parse(call: &Call) -> Outcome<Self> {
        let [bus, chip, first, ref rest @ ..] = call.operands()[..] else {
            return Err(Exit::usage());
        };
        let (bus, address) = call.target(bus, chip)?;
        let register = within(first, 0..=0xFF).ok_or(Exit::mistake("Data address invalid!"))?;
        let mask = call.options.value('m');
        let (mode, pec, words) = match rest {
            [] | ["c"] => (Mode::Short, false, &[first][..]),
            ["cp"] => (Mode::Short, true, &[first][..]),
            [_] => (Mode::Byte, false, rest),
            [words @ .., last] => {
                let (mode, pec) = parse_mode(last, words.len(), mask.is_some())?;
                (mode, pec, words)
            }
        };
        let values = words
            .iter()
            .map(|word| Ok(mode.number(word, "Data value", |value| value >= 0)? as u16));
        let parse_mask = |word| mode.number(word, "Data value mask", |mask| mask != 0);
        Ok(Self {
            bus,
            chip: Chip { address, pec },
            register: (mode != Mode::Short).then_some(register),
            values: values.collect::<Outcome<_>>()?,
            mode,
            mask: mask.map(parse_mask).transpose()?,
        })
    }

    fn confirm(&self, call: &Call) -> Outcome {
        let Self { bus, chip: Chip { address, pec }, .. } = *self;
        let is_eeprom = EEPROMS.contains(&address);
        let warning = is_eeprom.then(|| {
            "DANGEROUS! This is an EEPROM's address, and no copy of its contents is saved.".into()
        });
        let place = self.register.map_or(String::new(), |at| format!("data address {at:#04x}, "));
        let data: String = self.values.iter().map(|value| format!(" {value:#04x}")).collect();
        let masked = if self.mask.is_some() { " (masked)" } else { "" };
        let mode = match self.mode {
            Mode::Short | Mode::Byte => "byte",
            Mode::Word => "word",
            Mode::SmbusBlock => "smbus block",
            Mode::I2cBlock => "i2c block",
        };
        let action = [
            format!("I will write to device file {bus}, chip address {address:#04x},"),
            format!("{place}data{data}{masked}, mode {mode}."),
        ];
        let plan: Vec<_> = warning.into_iter().chain(action).chain(pec_line(pec)).collect();
        call.confirm(&plan, Question::for_risk(is_eeprom))
    }

    /// Takes the bits outside the mask from the chip.
    fn apply_mask(&mut self, call: &Call, adapter: &mut Adapter) -> Outcome {
        let Some(mask) = self.mask else { return Ok(()) };
        let old = self.read(adapter)?.or(Err(Exit::error("Failed to read old value")))?;
        self.values[0] = self.values[0] & mask as u16 | old & !mask as u16;
        if call.options.has('y') {
            return Ok(());
        }
        let [old, mask, new] =
            [old.into(), mask, self.values[0].into()].map(|value| self.mode.hex(value));
        to_stderr(&format!("Old value {old}, write mask {mask}, will write {new}"));
        adapter.ask(Question::DefaultYes)
    }

    /// The tool checks no packet error code in the reads around a write.
    fn read(&self, adapter: &mut Adapter) -> Attempt<u16> {
        let chip = Chip { pec: false, ..self.chip };
        let read = adapter.read(chip, self.register, Length::Bytes(self.mode.width()))?;
        Ok(read.map(|bytes| value_of(&bytes)))
    }

    fn data(&self) -> Vec<u8> {
        let bytes = |value: &u16| value.to_le_bytes().into_iter().take(self.mode.width());
        self.values.iter().flat_map(bytes).collect()
    }

    fn bytes(&self) -> Vec<u8> {
        let count = (self.mode == Mode::SmbusBlock).then_some(self.values.len() as u8);
        self.register.into_iter().chain(count).chain(self.data()).collect()
    }
}

/// The mode that follows `count` values, and whether it has a packet error code.
fn parse_mode(word: &str, count: usize, is_masked: bool) -> Outcome<(Mode, bool)> {
    let (_, pec) = mode_letter(word);
    let mode = match word.strip_suffix('p').unwrap_or(word) {
        "b" => Mode::Byte,
        "w" => Mode::Word,
        "s" => Mode::SmbusBlock,
        "i" if pec => return Err(Exit::mistake("PEC not supported for I2C block writes!")),
        "i" => Mode::I2cBlock,
        _ => return Err(Exit::mistake(format!("Invalid mode '{word}'!"))),
    };
    if mode.is_block() && is_masked {
        return Err(Exit::mistake("Mask not supported for block writes!"));
    }
    if count > if mode.is_block() { LONGEST_BLOCK } else { 1 } {
        return Err(Exit::mistake("Too many arguments!"));
    }
    Ok((mode, pec))
}
