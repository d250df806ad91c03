//! Describes bus traffic, one line for each transaction.

use super::link::{Batch, Failure, Stream, batch::reply_size};
use crate::{Pin, bridge::notation::hex};
use led_sign_protocol::link::Fault;
use led_sign_protocol::op::{Op, PinMode, Slots, SpiSettings};

type Print = Box<dyn FnMut(&str) + Send>;

/// The bytes of a streamed read that go on one line.
const STREAM_LINE: u32 = 256;

pub struct Tracer {
    print: Print,
    /// The transaction that is open.
    line: Vec<String>,
}

impl Tracer {
    pub fn new(print: Print) -> Self {
        Self { print, line: Vec::new() }
    }

    /// Describes the operations that ran, given the data that they brought.
    pub fn follow(&mut self, batch: &Batch, mut data: &[u8], failure: Option<Failure>) {
        for (index, op) in batch.ops().enumerate() {
            let reply = data.split_off(..reply_size(op).min(data.len())).unwrap_or_default();
            let (words, ends) = describe(op, reply, self.line.is_empty());
            self.line.extend(words);
            if let Some(failure) = failure.filter(|failure| failure.index == index) {
                self.line.push(match failure.fault {
                    Fault::AddressNack | Fault::DataNack => "NACK".into(),
                    fault => format!("failed ({fault:?})"),
                });
                return self.flush();
            }
            if ends {
                self.flush();
            }
        }
    }

    /// Describes a streamed read in pieces of one size; the link may have cut it otherwise.
    pub fn follow_stream(&mut self, Stream { range, boundary, read, .. }: Stream, mut data: &[u8]) {
        let mut offset = range.start;
        while !data.is_empty() {
            let length = data.len().min(STREAM_LINE.min(boundary - offset % boundary) as usize);
            self.follow(&read(offset, length), data.split_off(..length).unwrap_or_default(), None);
            offset += length as u32;
        }
    }

    fn flush(&mut self) {
        if !self.line.is_empty() {
            (self.print)(&std::mem::take(&mut self.line).join(" "));
        }
    }
}

fn pin_name(number: u8) -> String {
    Pin::new(number).map_or_else(|_| "-".into(), |pin| pin.to_string())
}

/// The words for one operation, and whether they end the line.
fn describe(op: Op, reply: &[u8], is_first: bool) -> (Option<String>, bool) {
    let direction = |address: u8| {
        format!("{:#04x} {}", address >> 1, if address & 1 == 0 { "write" } else { "read" })
    };
    let within = |words: String| (Some(words), false);
    let alone = |words: String| (Some(words), is_first);
    match op {
        Op::I2cStart { address, khz } | Op::I2cAwait { address, khz } if is_first => {
            within(format!("i2c {khz} kHz: {}", direction(address)))
        }
        Op::I2cStart { address, .. } => within(format!("| {}", direction(address))),
        Op::I2cProbe { address, khz } => {
            let answer = if reply == [1] { "ACK" } else { "NACK" };
            alone(format!("i2c {khz} kHz: {} {answer}", direction(address)))
        }
        Op::I2cWrite { data } => (Some(hex(data)).filter(|words| !words.is_empty()), false),
        Op::I2cRead { .. } => within(hex(reply)),
        Op::SpiSelect { pin, settings } => {
            let settings = SpiSettings(settings as u8);
            let order = if settings.lsb_first() { " lsb-first" } else { "" };
            let (pin, mode, khz) = (pin_name(pin), settings.mode(), settings.hertz() / 1000);
            within(format!("spi {pin} mode {mode} {khz} kHz{order}:"))
        }
        Op::SpiWrite { data } => within(format!("write {}", hex(data))),
        Op::SpiTransfer { data } => within(format!("write {} read {}", hex(data), hex(reply))),
        Op::SpiRead { .. } => within(format!("read {}", hex(reply))),
        Op::SpiFill { count, pair } => within(format!("write {} x{count}", hex(pair))),
        Op::SpiAwait { mask } => within(format!("poll {mask:#04x}")),
        Op::SpiAwaitLevel { mask, level } => within(format!("poll {mask:#04x} for {level:#04x}")),
        Op::OneWire { pin, slots, data } => {
            let slots = Slots(slots as u8);
            let power = if slots.are_powered() { ", then power" } else { "" };
            let traffic = match (reply.first().map(|byte| byte >> 7), slots.count()) {
                (Some(0), _) if slots.are_resets() => "reset, presence".into(),
                _ if slots.are_resets() => "reset, no presence".into(),
                (_, 8) => format!("write {} read {}", hex(data), hex(reply)),
                (_, count) => {
                    let read: Vec<u8> = reply.iter().map(|byte| byte >> (8 - count)).collect();
                    format!("write {} read {} ({count} bits)", hex(data), hex(&read))
                }
            };
            alone(format!("1-wire {}: {traffic}{power}", pin_name(pin)))
        }
        Op::I2cStop {} | Op::SpiRelease {} => (None, true),
        Op::PinSet { pin, mode } => {
            let mode = PinMode::from_byte(mode as u8)
                .map_or_else(String::new, |mode| format!("{mode:?}").to_lowercase());
            alone(format!("pin {} {mode}", pin_name(pin)))
        }
        Op::PinRead { pin } => {
            alone(format!("pin {} reads {}", pin_name(pin), reply.last().unwrap_or(&0)))
        }
        Op::Pwm { pin, duty } => alone(format!("pin {} pwm {duty}", pin_name(pin))),
        Op::EepromRead { address, .. } => {
            alone(format!("internal {address:#05x}: read {}", hex(reply)))
        }
        Op::EepromWrite { address, data } => {
            alone(format!("internal {address:#05x}: write {}", hex(data)))
        }
        _ => (None, false),
    }
}
