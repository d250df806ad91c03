use super::common::i2c_tools::smbus::{Adapter, Chip, Fault, Length, value_of};
use super::common::i2c_tools::words::{Bus, integer, leading_integer, mode_letter, within};
use super::common::i2c_tools::{Call, Exit, Outcome, Question, Tool, pec_line, tool};
use super::{common::output::to_stderr, i2c::tables::COLUMNS};
use crate::{bridge::bus::i2c::LONGEST_BLOCK, cli::json};
use std::ops::RangeInclusive;

const USAGE: &str = "\
Usage: i2cdump [-f] [-y] [-r first-last] [-a] I2CBUS ADDRESS [MODE [BANK [BANKREG]]]
  -y      do not ask first
  -r      read only these registers
  -a      allow the reserved addresses, below 0x08 and above 0x77
  -f      changes nothing: no driver holds a chip here
  I2CBUS  any number: the Nano has one bus
  MODE    b  a byte at a time (the default)   w  a word at every register
          c  bytes in a row, from one start   W  a word at every even register
          i  32 bytes at a time               s  one block, whose command is BANK
          bp, wp, cp, sp  with a packet error code
  BANK    0 to 15, put in the low bits of BANKREG (0x4e) while the dump runs

Example:
  led-sign i2cdump -y -r 0-0x3f 1 0x68 b";

/// Where Winbond's sensor chips select their bank.
const BANK_REGISTER: u8 = 0x4E;

tool! {
    /// Show an I2C chip's registers, with i2c-tools' arguments and output
    I2cdump = Tool { name: "i2cdump", options: "fyr:aV", usage: USAGE, run }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Mode {
    Byte,
    Word,
    EvenWord,
    Consecutive,
    SmbusBlock,
    I2cBlock,
}

struct Request {
    bus: Bus,
    chip: Chip,
    mode: Mode,
    /// For an SMBus block, the command.
    bank: u8,
    bank_register: u8,
    range: RangeInclusive<u8>,
}

/// A register's value, unless reading it failed.
type Cell = Option<u16>;

fn run(call: &Call) -> Outcome {
    let request = Request::parse(call)?;
    call.confirm(&request.plan(call.options.has('r')), Question::DefaultYes)?;
    let cells = call.alone_on_bus(|adapter| request.read_bank(adapter))?;
    let first = *request.range.start();
    let text = match request.mode {
        Mode::Word => word_table(first.into(), &cells),
        mode => byte_table(first.into(), &cells, mode == Mode::SmbusBlock),
    };
    let json = json!({ "address": request.chip.address, "register": first, "data": cells });
    call.print(&json, &text)
}

impl Request {
    fn parse(call: &Call) -> Outcome<Self> {
        let operands = call.operands();
        let bus = operands.first().ok_or_else(|| Exit::mistake("No i2c-bus specified!"))?;
        Bus::parse(bus).map_err(Exit::with_usage)?;
        let chip = operands.get(1).ok_or_else(|| Exit::mistake("No address specified!"))?;
        let (bus, address) = call.target(bus, chip)?;
        let (mode, pec) = parse_mode(operands.get(2).copied())?;

        let bank = match operands.get(3) {
            None => 0,
            Some(word) if integer(word).is_none() || mode == Mode::I2cBlock => {
                return Err(Exit::mistake("Invalid bank number!"));
            }
            Some(word) if mode == Mode::SmbusBlock => {
                within(word, 0..=0xFF).ok_or(Exit::mistake("block command out of range!"))?
            }
            Some(word) => {
                let last = if mode == Mode::Consecutive { 0xFF } else { 15 };
                within(word, 0..=last).ok_or(Exit::mistake("bank out of range!"))?
            }
        };
        let bank_register = match operands.get(4) {
            None => BANK_REGISTER,
            Some(word) if integer(word).is_none() || mode == Mode::SmbusBlock => {
                return Err(Exit::mistake("Invalid bank register number!"));
            }
            Some(word) => {
                within(word, 0..=0xFF).ok_or(Exit::mistake("bank out of range (0-0xff)!"))?
            }
        };
        let range = call.options.value('r').map_or(Ok(0..=0xFF), |text| parse_range(text, mode))?;
        Ok(Self { bus, chip: Chip { address, pec }, mode, bank, bank_register, range })
    }

    fn plan(&self, is_limited: bool) -> Vec<String> {
        let Self { bus, chip: Chip { address, pec }, mode, bank, bank_register, .. } = *self;
        let name = match mode {
            Mode::Byte => "byte",
            Mode::Word | Mode::EvenWord => "word",
            Mode::Consecutive => "byte consecutive read",
            Mode::SmbusBlock => "smbus block",
            Mode::I2cBlock => "i2c block",
        };
        let (first, last) = (self.range.start(), self.range.end());
        let lines = [
            Some(format!("I will probe file {bus}, address {address:#x}, mode {name}")),
            pec_line(pec),
            (mode == Mode::EvenWord).then(|| "Only probing even register addresses.".into()),
            (bank != 0).then(|| match mode {
                Mode::SmbusBlock => format!("Using command {bank:#04x}."),
                _ => format!("Probing bank {bank} using bank register {bank_register:#04x}."),
            }),
            is_limited.then(|| format!("Probe range limited to {first:#04x}-{last:#04x}.")),
        ];
        lines.into_iter().flatten().collect()
    }

    /// Reads with the bank selected, and then selects the one that was.
    fn read_bank(&self, adapter: &mut Adapter) -> Outcome<Vec<Cell>> {
        if self.bank == 0 || self.mode == Mode::SmbusBlock {
            return self.read(adapter);
        }
        let failed = |_| Exit::error("Bank switching failed");
        let (chip, register) = (self.chip, self.bank_register);
        let old = adapter.read(chip, Some(register), Length::Bytes(1))?.map_err(failed)?[0];
        adapter.write(chip, &[register, old & 0xF0 | self.bank])?.map_err(failed)?;
        let cells = self.read(adapter);
        if adapter.write(chip, &[register, old])?.is_err() {
            to_stderr("Warning - the bank could not be switched back");
        }
        cells
    }

    fn read(&self, adapter: &mut Adapter) -> Outcome<Vec<Cell>> {
        let failed = |what: &str, fault: Fault| {
            Exit::error(format!("{what} failed, return code -{}", fault as u8))
        };
        let (step, length) = match self.mode {
            Mode::Byte | Mode::Consecutive => (1, Length::Bytes(1)),
            Mode::Word => (1, Length::Bytes(2)),
            Mode::EvenWord => (2, Length::Bytes(2)),
            Mode::I2cBlock => (LONGEST_BLOCK, Length::Bytes(LONGEST_BLOCK)),
            Mode::SmbusBlock => (self.range.len(), Length::Block),
        };
        if self.mode == Mode::Consecutive {
            let written = adapter.write(self.chip, &[*self.range.start()])?;
            written.map_err(|fault| failed("Write start address", fault))?;
        }
        let mut cells = Vec::new();
        for register in self.range.clone().step_by(step) {
            let command = match self.mode {
                Mode::Consecutive => None,
                Mode::SmbusBlock => Some(self.bank),
                _ => Some(register),
            };
            match adapter.read(self.chip, command, length)? {
                Ok(bytes) if self.mode == Mode::Word => cells.push(Some(value_of(&bytes))),
                Ok(bytes) => cells.extend(bytes.into_iter().map(|byte| Some(u16::from(byte)))),
                Err(fault) if matches!(self.mode, Mode::I2cBlock | Mode::SmbusBlock) => {
                    return Err(failed("Block read", fault));
                }
                Err(_) => cells.extend(vec![None; step]),
            }
        }
        cells.truncate(self.range.len());
        Ok(cells)
    }
}

/// The mode, and whether it has a packet error code.
fn parse_mode(word: Option<&str>) -> Outcome<(Mode, bool)> {
    let Some(word) = word else {
        to_stderr("No size specified (using byte-data access)");
        return Ok((Mode::Byte, false));
    };
    Ok(match mode_letter(word) {
        (Some('b'), pec) => (Mode::Byte, pec),
        (Some('w'), pec) => (Mode::Word, pec),
        (Some('W'), _) => (Mode::EvenWord, false),
        (Some('c'), pec) => (Mode::Consecutive, pec),
        (Some('s'), pec) => {
            to_stderr("SMBus block mode is deprecated, please use i2cget instead");
            (Mode::SmbusBlock, pec)
        }
        _ if word == "i" => (Mode::I2cBlock, false),
        _ => return Err(Exit::mistake("Invalid mode!")),
    })
}

fn parse_range(text: &str, mode: Mode) -> Outcome<RangeInclusive<u8>> {
    let (first, rest) = leading_integer(text);
    let range = || {
        let first = u8::try_from(first).ok().filter(|_| rest != text)?;
        let last = rest.strip_prefix('-').filter(|last| !last.is_empty())?;
        Some(first..=within(last, first..=0xFF)?)
    };
    let range = range().ok_or_else(|| Exit::error("Invalid range parameter!"))?;
    let splits_a_word = range.start() % 2 == 1 || range.end() % 2 == 0;
    if mode == Mode::SmbusBlock || mode == Mode::EvenWord && splits_a_word {
        return Err(Exit::error("Range parameter not compatible with selected mode!"));
    }
    Ok(range)
}

/// The rows that hold cells from register `first` on: each one's label, and its places.
fn rows(
    first: usize,
    cells: &[Cell],
    width: usize,
) -> impl Iterator<Item = (String, Vec<Option<Cell>>)> {
    (first / width * width..first + cells.len()).step_by(width).map(move |start| {
        let place = |register: usize| cells.get(register.checked_sub(first)?).copied();
        (format!("\n{start:02x}: "), (start..start + width).map(place).collect())
    })
}

fn hex(places: &[Option<Cell>], digits: usize) -> String {
    let shown = |place: &Option<Cell>| match place {
        None => " ".repeat(digits + 1),
        Some(None) => "X".repeat(digits) + " ",
        Some(Some(value)) => format!("{value:0digits$x} "),
    };
    places.iter().map(shown).collect()
}

fn word_table(first: usize, cells: &[Cell]) -> String {
    let rows: String = rows(first, cells, 8).map(|(label, row)| label + &hex(&row, 4)).collect();
    format!("     0,8  1,9  2,a  3,b  4,c  5,d  6,e  7,f{rows}")
}

fn byte_table(first: usize, cells: &[Cell], is_block: bool) -> String {
    let character = |place: &Option<Cell>| match *place {
        // A block's text ends with the block.
        None => (!is_block).then_some(' '),
        Some(None) => Some('X'),
        Some(Some(0 | 0xFF)) => Some('.'),
        Some(Some(byte @ 0x20..0x7F)) => Some(char::from(byte as u8)),
        Some(Some(_)) => Some('?'),
    };
    let line = |(label, row): (String, Vec<_>)| {
        let text: String = row.iter().filter_map(character).collect();
        format!("{label}{}   {text}", hex(&row, 2))
    };
    let rows: String = rows(first, cells, 16).map(line).collect();
    format!("    {COLUMNS}    0123456789abcdef{rows}")
}
