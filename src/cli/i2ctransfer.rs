use super::common::i2c_tools::smbus::{Length, read_message, write_message};
use super::common::i2c_tools::words::{Bus, leading_integer};
use super::common::i2c_tools::{Call, Exit, Outcome, Question, Tool, tool};
use super::i2c::i2ctransfer::fill;
use crate::bridge::bus::{hex_words, i2c::Segment};
use crate::cli::json;

const USAGE: &str = "\
Usage: i2ctransfer [-f] [-y] [-v] [-V] [-a] I2CBUS DESC [DATA] [DESC [DATA]]...
  -y      do not ask first
  -v      list every message, not only what was read
  -a      allow the reserved addresses, below 0x08 and above 0x77
  -f      changes nothing: no driver holds a chip here
  I2CBUS  any number: the Nano has one bus
  DESC    r or w, a length up to 65535, and @ADDRESS unless it is the same as before.
          With r? the chip's first byte gives the length
  DATA    a write's bytes. The last may end in = (repeat), + (count up), - (count down)
          or p (pseudo-random) to fill the message

Example:
  led-sign i2ctransfer -y 1 w2@0x50 0 0 r16";

const MOST_MESSAGES: usize = 42;

tool! {
    /// Run I2C messages as one transaction, with i2c-tools' arguments and output
    I2ctransfer = Tool { name: "i2ctransfer", options: "fyvaV", usage: USAGE, run }
}

struct Message {
    address: u8,
    is_read: bool,
    length: Length,
    /// What is to be written, or has been read.
    data: Vec<u8>,
}

fn run(call: &Call) -> Outcome {
    let [bus, ref words @ ..] = call.operands()[..] else { return Err(Exit::usage()) };
    let bus = Bus::parse(bus)?;
    let mut messages = parse(call, words)?;
    let mut plan = vec![format!("I will send the following messages to device file {bus}:")];
    plan.extend(listing(&messages));
    call.confirm(&plan, Question::DefaultNo)?;

    let segments: Vec<Segment> = messages.iter().map(Message::segment).collect();
    let reads = call.on_bus(|adapter| Ok(adapter.transfer(&segments)?))?.map_err(|fault| {
        Exit::error(format!("Sending messages failed: {}", fault.description()))
    })?;
    for (message, read) in messages.iter_mut().filter(|message| message.is_read).zip(&reads) {
        (message.length, message.data) = (Length::Bytes(read.len()), read.clone());
    }
    let lines = if call.options.has('v') {
        listing(&messages)
    } else {
        reads.iter().filter(|read| !read.is_empty()).map(|read| hex_words(read)).collect()
    };
    call.print(&json!({ "reads": reads }), &lines.join("\n"))
}

fn parse(call: &Call, words: &[&str]) -> Outcome<Vec<Message>> {
    let mut messages: Vec<Message> = Vec::new();
    for word in words {
        let count = messages.len();
        let taken = match messages.last_mut() {
            Some(last) if last.missing() > 0 => last.add(word),
            _ if count == MOST_MESSAGES => {
                return Err(Exit::error(format!("Too many messages (max: {MOST_MESSAGES})")));
            }
            last => Message::parse(call, word, last.map(|last| last.address))
                .map(|message| messages.push(message)),
        };
        taken.map_err(|exit| exit.with_line(format!("Error: faulty argument is '{word}'")))?;
    }
    if messages.last().is_none_or(|last| last.missing() > 0) {
        return Err(Exit::error("Incomplete message"));
    }
    Ok(messages)
}

impl Message {
    fn parse(call: &Call, word: &str, previous: Option<u8>) -> Outcome<Self> {
        let text = word.strip_prefix(['r', 'w']).ok_or_else(|| Exit::error("Invalid direction"))?;
        let is_read = word.starts_with('r');
        let (length, rest) = match (text.strip_prefix('?'), leading_integer(text)) {
            (Some(rest), _) if is_read => (Length::Block, rest),
            (Some(_), _) => return Err(Exit::error("variable length not allowed with write")),
            (_, (count @ 0..=0xFFFF, rest)) if rest != text => {
                (Length::Bytes(count as usize), rest)
            }
            _ => return Err(Exit::error("Length invalid")),
        };
        let address = match rest.strip_prefix('@') {
            Some(address) => call.options.address(address)?,
            None if rest.is_empty() => previous.ok_or_else(|| Exit::error("No address given"))?,
            None => return Err(Exit::error("Unknown separator after length")),
        };
        Ok(Self { address, is_read, length, data: Vec::new() })
    }

    /// How many bytes a write still lacks.
    fn missing(&self) -> usize {
        match self.length {
            Length::Bytes(length) if !self.is_read => length - self.data.len(),
            _ => 0,
        }
    }

    /// Adds one byte, or with a suffix as many as fill the message.
    fn add(&mut self, word: &str) -> Outcome {
        let (number, rest) = leading_integer(word);
        let byte = u8::try_from(number).ok().filter(|_| rest != word);
        let byte = byte.ok_or_else(|| Exit::error("Invalid data byte"))?;
        match rest.chars().next() {
            None => self.data.push(byte),
            Some(suffix) => {
                let next = fill(suffix).ok_or_else(|| Exit::error("Invalid data byte suffix"))?;
                let run = std::iter::successors(Some(byte), |&byte| Some(next(byte)));
                self.data.extend(run.take(self.missing()));
            }
        }
        Ok(())
    }

    fn segment(&self) -> Segment {
        if self.is_read {
            read_message(self.address, self.length, false)
        } else {
            write_message(self.address, self.data.clone())
        }
    }
}

fn listing(messages: &[Message]) -> Vec<String> {
    let line = |(index, Message { address, is_read, length, data }): (usize, &Message)| {
        let direction = if *is_read { "read" } else { "write" };
        let length = if let Length::Bytes(count) = length { &count.to_string() } else { "TBD" };
        let data =
            if data.is_empty() { String::new() } else { format!(", buf {}", hex_words(data)) };
        format!("msg {index}: addr {address:#04x}, {direction}, len {length}{data}")
    };
    messages.iter().enumerate().map(line).collect()
}
