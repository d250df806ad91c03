//! A terminal log of a Bus Pirate reading a 24xx or a 25xx.
//!
//! Version 3 prints `WRITE:` and `READ:`, and version 5 `TX:` and `RX:`. The bytes that were sent
//! before a read give its address.

use super::super::record::{self, Data};
use super::super::{Form, Found, Image, Run};
use super::{Line, damaged, not_a_byte, pair};
use crate::{Error, Result};

const FORM: Form = Form::Dump("a Bus Pirate log");
const SPI_READ: u8 = 0x03;
/// A fast read, or on a chip with one address byte, a read of its upper half.
const SPI_READ_HIGH: u8 = 0x0B;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Bus {
    I2c,
    Spi,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Event<'a> {
    Prompt(&'a str),
    Start(Bus),
    Stop,
    Sent(&'a str),
    Received(&'a str),
    /// More of the line before.
    More(&'a str),
    Other,
}

/// What passed between one start and the next start or stop.
#[derive(Default)]
struct Transfer {
    bus: Option<Bus>,
    sent: Vec<u8>,
    was_refused: bool,
    received: Vec<u8>,
    /// The line of the first byte received.
    line: usize,
}

pub(super) fn read(lines: &[Line], chip_size: Option<u32>) -> Option<Result<Found>> {
    let events = || lines.iter().map(|line| Event::of(line.text));
    let has_start = events().any(|event| matches!(event, Event::Start(_)));
    let is_read = |event| match event {
        Event::Received(bytes) => {
            has_start
                || bytes.contains("ACK")
                || bytes.matches("0x").count() > 1
                || bytes.contains("0x") && lines.iter().all(|it| Event::of(it.text) != Event::Other)
        }
        _ => false,
    };
    events().any(is_read).then(|| place(transfers(lines)?, chip_size))
}

impl<'a> Event<'a> {
    fn of(line: &'a str) -> Self {
        let after = |starts: &[&str]| {
            starts.iter().find_map(|start| {
                let (head, rest) = line.split_at_checked(start.len())?;
                head.eq_ignore_ascii_case(start).then_some(rest)
            })
        };
        let is = |starts: &[&str]| after(starts).is_some();
        if let Some(command) = after(&["I2C>", "SPI>", "HiZ>"]) {
            Self::Prompt(command)
        } else if is(&["I2C START", "I2C REPEATED START"]) {
            Self::Start(Bus::I2c)
        } else if is(&["CS ENABLED", "/CS ENABLED", "CS SELECT"]) {
            Self::Start(Bus::Spi)
        } else if is(&["I2C STOP", "CS DISABLED", "/CS DISABLED", "CS DESELECT"]) {
            Self::Stop
        } else if let Some(bytes) = after(&["WRITE:", "TX:"]) {
            Self::Sent(bytes)
        } else if let Some(bytes) = after(&["READ:", "RX:"]) {
            Self::Received(bytes)
        } else if let Some((_, bytes)) =
            after(&["BULK READ", "READ "]).and_then(|it| it.split_once(':'))
        {
            Self::Received(bytes)
        } else if is(&["0x", "0b", "ACK", "NACK"]) {
            Self::More(line)
        } else {
            Self::Other
        }
    }
}

fn transfers(lines: &[Line]) -> Result<Vec<Transfer>> {
    let (mut done, mut open) = (Vec::new(), Transfer::default());
    let mut last = Event::Other;
    // The line of a command, and how many of the bytes that it asked for are still to come.
    let mut asked: Option<(usize, i64)> = None;
    let check = |asked| match asked {
        Some((line, left)) if left != 0 => {
            Err(damaged("the log does not have as many bytes as this command read", line))
        }
        _ => Ok(()),
    };
    for &Line { number: line, text } in lines {
        let event = match (Event::of(text), last) {
            (Event::More(bytes), Event::Sent(_)) => Event::Sent(bytes),
            (Event::More(bytes), Event::Received(_)) => Event::Received(bytes),
            (event, _) => event,
        };
        match event {
            Event::Prompt(command) => {
                check(asked)?;
                asked = reads_in(command).map(|count| (line, count));
            }
            Event::Start(bus) => {
                let next = Transfer { bus: Some(bus), ..Transfer::default() };
                done.push(std::mem::replace(&mut open, next));
            }
            Event::Stop => done.push(std::mem::take(&mut open)),
            Event::Sent(bytes) if !open.received.is_empty() || bytes.contains("READ") => {
                return Err(unclear("bytes are sent in the middle of a read", line));
            }
            Event::Sent(bytes) => {
                open.was_refused |= bytes.contains("NACK");
                open.sent.extend(values(bytes, true, line)?);
            }
            Event::Received(bytes) => {
                let bytes = values(bytes, false, line)?;
                asked = asked.map(|(line, left)| (line, left - bytes.len() as i64));
                if open.received.is_empty() {
                    open.line = line;
                }
                open.received.extend(bytes);
            }
            Event::Other | Event::More(_)
                if text.contains("0x") && (open.bus.is_some() || text.contains("ACK")) =>
            {
                return Err(damaged("these bytes are neither sent nor received", line));
            }
            Event::Other | Event::More(_) => {
                // A command that failed read nothing.
                asked = asked.filter(|_| !text.to_ascii_lowercase().contains("error"));
            }
        }
        last = event;
    }
    check(asked)?;
    if open.bus.is_some() && asked.is_none() && !open.received.is_empty() {
        let last = lines.last().map_or(1, |line| line.number);
        return Err(damaged("the log stops in the middle of a read", last));
    }
    done.push(open);
    Ok(done)
}

/// How many bytes a command such as `[0xA1 r:16]` reads, if it is that plain.
fn reads_in(command: &str) -> Option<i64> {
    let count = |word: &str| match word.strip_prefix("r:") {
        Some(count) => crate::formats::parse::number(count).ok().map(i64::from),
        None if word.bytes().all(|byte| byte == b'r') => Some(word.len() as i64),
        None => (!word.contains(|c: char| c == 'r' || c.is_control())).then_some(0),
    };
    let words = command.split([' ', ',', '[', ']', '{', '}']);
    words.map(count).sum::<Option<i64>>().filter(|count| *count > 0)
}

/// Version 5 echoes a byte that is sent as it was typed, so that may be decimal.
fn values(text: &str, may_be_decimal: bool, line: usize) -> Result<Vec<u8>> {
    let value = |word: &str| {
        let byte = match word.split_at_checked(2) {
            Some(("0x", digits)) => pair(digits),
            Some(("0b", bits)) if bits.len() == 8 => u8::from_str_radix(bits, 2).ok(),
            _ => word.parse().ok().filter(|_| may_be_decimal),
        };
        byte.ok_or_else(|| not_a_byte(word, line))
    };
    text.split_whitespace().filter(|word| !["ACK", "NACK"].contains(word)).map(value).collect()
}

fn place(transfers: Vec<Transfer>, chip_size: Option<u32>) -> Result<Found> {
    let (mut records, mut unplaced) = (Vec::new(), Vec::new());
    // An I2C chip keeps its address counter from one transfer to the next.
    let mut counter: Option<(u8, u32)> = None;
    let mut chip = None;
    for Transfer { bus, sent, was_refused, received, line } in transfers {
        let offset = match (bus, &sent[..]) {
            (Some(Bus::I2c), [device, address @ ..]) if received.is_empty() => {
                if device & 1 == 0 && !address.is_empty() {
                    let is_set = address.len() <= 2 && !was_refused;
                    let set = is_set.then(|| i2c_address(*device, address, chip_size));
                    counter = set.flatten();
                }
                continue;
            }
            _ if received.is_empty() => continue,
            _ if was_refused => return Err(unclear("no chip answered this read", line)),
            (Some(Bus::I2c), [device]) if device & 1 == 1 => {
                let blocks = block_mask(chip_size);
                if *chip.get_or_insert(device & !blocks) != device & !blocks {
                    return Err(unclear("this read is from another I2C address", line));
                }
                let offset = counter.filter(|(set, _)| set | 1 == *device).map(|(_, at)| at);
                if offset.is_none()
                    && counter.is_none()
                    && device & 0x0E != 0
                    && chip_size > Some(1 << 16)
                {
                    return Err(unclear(
                        "it is unclear which block of the chip this read is from",
                        line,
                    ));
                }
                counter = offset.map(|at| (*device, at.saturating_add(received.len() as u32)));
                offset
            }
            (Some(Bus::Spi), [SPI_READ, address @ ..]) if (1..=3).contains(&address.len()) => {
                Some(record::number(address))
            }
            (Some(Bus::Spi), [SPI_READ_HIGH, address]) => Some(0x100 + u32::from(*address)),
            (Some(Bus::Spi), [SPI_READ_HIGH, address @ .., _]) if address.len() == 3 => {
                Some(record::number(address))
            }
            // The status register or an ID.
            (Some(Bus::Spi), [command, ..]) if ![SPI_READ, SPI_READ_HIGH].contains(command) => {
                continue;
            }
            (None, []) => None,
            _ => return Err(unclear("what was sent before this read is not an address", line)),
        };
        match offset {
            Some(offset) => records.push(Data { line, run: Run { offset, bytes: received } }),
            None => unplaced.push((line, received)),
        }
    }
    match &unplaced[..] {
        [] => Ok(Found::addressed(Image::join(records)?, FORM)),
        [(_, bytes)] if records.is_empty() => Ok(Found::unaddressed(bytes, FORM)
            .warning(["the log does not show at which address the read began".into()])),
        [(line, _), ..] => Err(unclear("the log does not show where this read began", *line)),
    }
}

/// The bits of the I2C address byte that choose a block of 256 bytes, in chips of up to 2 KiB.
fn block_mask(chip_size: Option<u32>) -> u8 {
    chip_size.filter(|size| (512..=2048).contains(size)).map_or(0, |size| (size / 128 - 2) as u8)
}

/// The address counter that a write sets. Above 64 KiB, makers differ in where the block goes.
fn i2c_address(device: u8, address: &[u8], chip_size: Option<u32>) -> Option<(u8, u32)> {
    let block = if address.len() == 1 { u32::from(device & block_mask(chip_size)) << 7 } else { 0 };
    (device & 0x0E == 0 || chip_size <= Some(1 << 16))
        .then(|| (device, block + record::number(address)))
}

fn unclear(cause: &str, line: usize) -> Error {
    Error::input(cause).at(format!("line {line}")).next(
        "keep only whole reads of one chip in the log, such as `[0xA0 0 0 [0xA1 r:256]` and its output",
    )
}
