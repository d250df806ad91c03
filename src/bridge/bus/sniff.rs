//! Another master's I2C transactions, from what the board's sniffer saw of them.

use crate::{Bridge, Result};
use led_sign_protocol::link::Ability;
use led_sign_protocol::sniff::{COUNT_MASK, EPOCH_BITS, NINE_BITS, Record, TICK_US};
use std::{fmt, time::Duration};

/// A master that never sends a stop still gets its messages shown, after this long.
const LONGEST_HELD: Duration = Duration::from_secs(1);

/// A byte on the bus.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Byte {
    /// Its value.
    pub value: u8,
    /// Whether the receiver acknowledged it.
    pub is_acknowledged: bool,
}

/// How a transaction ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ending {
    /// With a stop.
    Stop,
    /// With a repeated start, long after it began.
    Restart,
    /// The rest was not heard.
    Unheard,
}

/// What passed from a start to its stop.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Transaction {
    /// When it started, from when the sniffer did.
    pub time: Duration,
    /// The bytes after each start. None is empty, and the first of each is the address.
    pub messages: Vec<Vec<Byte>>,
    /// The clock pulses that made no whole byte.
    pub stray_bits: u32,
    /// How it ended.
    pub ending: Ending,
}

/// In the console's brackets, with `+` after a byte that was acknowledged and `-` after any other.
impl fmt::Display for Transaction {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "@{:.6}", self.time.as_secs_f64())?;
        for (index, byte) in self.messages.iter().flat_map(|bytes| bytes.iter().enumerate()) {
            let start = if index == 0 { "[" } else { "" };
            write!(
                f,
                " {start}{:#04x}{}",
                byte.value,
                if byte.is_acknowledged { '+' } else { '-' }
            )?;
        }
        f.write_str(if self.ending == Ending::Unheard { " ..." } else { "]" })
    }
}

/// Why there is a gap.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Loss {
    /// The bus's edges came too close together.
    TooFast,
    /// The board could not send as much as it heard.
    Overflow,
    /// A frame did not reach this program.
    Link,
    /// Bytes came with no start before them.
    NoStart,
}

/// What the sniffer has to tell.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Event {
    /// It heard this.
    Transaction(Transaction),
    /// It missed something at about this time, and until the next transaction.
    Lost(Duration, Loss),
}

/// A board that is listening.
pub struct Sniffer<'a> {
    bridge: &'a mut Bridge,
    next_frame: u16,
    decoder: Decoder,
}

impl<'a> Sniffer<'a> {
    /// Releases SDA and SCL, pull-ups and all, and starts to listen.
    pub fn start(bridge: &'a mut Bridge) -> Result<Self> {
        bridge.require(Ability::Sniffer)?;
        bridge.link().start_sniffing()?;
        Ok(Self { bridge, next_frame: 0, decoder: Decoder::default() })
    }

    /// For how long it has listened, by the board's clock.
    pub fn time(&self) -> Duration {
        self.decoder.time
    }

    /// Waits for the board's next report, which comes within about 33 ms.
    pub fn listen(&mut self) -> Result<Vec<Event>> {
        let (number, words) = self.bridge.link().sniffed()?;
        if number != self.next_frame {
            self.decoder.lose(Loss::Link);
        }
        self.next_frame = number.wrapping_add(1);
        words.into_iter().for_each(|word| self.decoder.take(word));
        Ok(std::mem::take(&mut self.decoder.events))
    }

    /// Stops, and returns the transaction that was under way, if one was.
    pub fn stop(mut self) -> Result<Vec<Event>> {
        self.bridge.link().stop_sniffing()?;
        self.decoder.end(Ending::Unheard);
        Ok(self.decoder.events)
    }
}

#[derive(Default)]
struct Decoder {
    events: Vec<Event>,
    epoch: u64,
    /// After a lost frame, no stamp can be placed until the next epoch.
    has_lost_time: bool,
    time: Duration,
    open: Option<Transaction>,
    /// How many bytes the last message had when a start or a stop may have been missed.
    sure_bytes: Option<usize>,
    /// Whether a stop has come since the last gap, so that a start must come next.
    is_bus_free: bool,
    /// Whether the last event was a loss.
    is_in_gap: bool,
}

impl Decoder {
    fn take(&mut self, word: u16) {
        match Record::from_word(word) {
            Some(Record::Epoch(number)) => {
                self.epoch = next_with(self.epoch, number);
                self.has_lost_time = false;
                self.time = self.time.max(time_of(self.epoch << EPOCH_BITS));
            }
            _ if self.has_lost_time => {}
            Some(Record::Start(stamp)) => self.start(stamp),
            Some(Record::Stop(stamp)) => {
                self.set_time(stamp);
                self.sure_bytes = None;
                self.end(Ending::Stop);
                self.is_bus_free = true;
            }
            Some(Record::Bits(bits)) => self.add(bits),
            Some(Record::Doubt) => self.sure_bytes = self.message().map(|bytes| bytes.len()),
            Some(Record::TooFast) => self.lose(Loss::TooFast),
            Some(Record::Overflow) => self.lose(Loss::Overflow),
            None => self.lose(Loss::Link),
        }
    }

    fn set_time(&mut self, stamp: u16) {
        self.time = time_of(next_with(self.epoch << EPOCH_BITS, stamp));
    }

    fn message(&mut self) -> Option<&mut Vec<Byte>> {
        self.open.as_mut()?.messages.last_mut()
    }

    fn start(&mut self, stamp: u16) {
        self.set_time(stamp);
        self.sure_bytes = None;
        if self.open.as_ref().is_some_and(|open| self.time > open.time + LONGEST_HELD) {
            self.end(Ending::Restart);
        }
        let (time, messages) = (self.time, Vec::new());
        let new = Transaction { time, messages, stray_bits: 0, ending: Ending::Stop };
        self.open.get_or_insert(new).messages.push(Vec::new());
    }

    fn add(&mut self, bits: u16) {
        let is_whole = bits >= NINE_BITS;
        match &mut self.open {
            None if is_whole && self.is_bus_free => self.lose(Loss::NoStart),
            None => {}
            Some(_) if is_whole => {
                let byte = Byte { value: (bits >> 1) as u8, is_acknowledged: bits & 1 == 0 };
                self.message().into_iter().for_each(|bytes| bytes.push(byte));
            }
            // A start or stop that was missed leaves just such a remainder.
            Some(_) if self.sure_bytes.is_some() => self.lose(Loss::TooFast),
            // The last of these clocks belongs to the start or stop that follows.
            Some(open) => open.stray_bits += bits.ilog2().saturating_sub(1),
        }
    }

    fn lose(&mut self, loss: Loss) {
        if loss == Loss::TooFast {
            self.sure_bytes = Some(0);
        }
        self.end(Ending::Unheard);
        if !std::mem::replace(&mut self.is_in_gap, true) {
            self.events.push(Event::Lost(self.time, loss));
        }
        self.is_bus_free = false;
        self.has_lost_time |= loss == Loss::Link;
    }

    fn end(&mut self, ending: Ending) {
        if let (Some(sure), Some(bytes)) = (self.sure_bytes.take(), self.message()) {
            bytes.truncate(sure);
        }
        let Some(mut transaction) = self.open.take() else { return };
        transaction.messages.retain(|bytes| !bytes.is_empty());
        if !transaction.messages.is_empty() {
            self.events.push(Event::Transaction(Transaction { ending, ..transaction }));
            self.is_in_gap = false;
        }
    }
}

/// The first count from `from` on that has these low bits.
fn next_with(from: u64, low_bits: u16) -> u64 {
    from + u64::from(low_bits.wrapping_sub(from as u16) & COUNT_MASK)
}

fn time_of(ticks: u64) -> Duration {
    Duration::from_micros(ticks * u64::from(TICK_US))
}

#[cfg(test)]
mod tests {
    use super::*;
    use Record::*;

    fn acked(byte: u16) -> Record {
        Bits(NINE_BITS | byte << 1)
    }

    fn decode(records: &[Record]) -> Vec<String> {
        let mut decoder = Decoder::default();
        records.iter().for_each(|record| decoder.take(record.to_word()));
        let line = |event| match event {
            Event::Transaction(heard) => format!("{heard} {}", heard.stray_bits),
            Event::Lost(_, loss) => format!("{loss:?}"),
        };
        decoder.events.into_iter().map(line).collect()
    }

    #[test]
    fn a_stamp_is_placed_by_the_epoch_before_it_even_if_the_next_has_begun() {
        let records = [Epoch(16_383), Epoch(0), Epoch(1), Start(5), acked(0xA0), Stop(50)];
        // 16,386 epochs of 32.768 ms, and five ticks.
        assert_eq!(decode(&records), ["@536.936468 [0xa0+] 0"]);
    }

    #[test]
    fn stray_bits_are_counted_unless_they_could_be_a_missed_start() {
        let ending = [acked(0xA0), Bits(0b1_010), Stop(9)];
        assert_eq!(decode(&[&[Start(0)], &ending[..]].concat()), ["@0.000000 [0xa0+] 2"]);
        assert_eq!(decode(&[&[Start(0), Doubt], &ending[..]].concat()), ["TooFast"]);
        assert_eq!(decode(&[Start(0), Doubt, acked(2), Stop(9)]), ["@0.000000 [0x02+] 0"]);
    }

    #[test]
    fn a_gap_is_told_once_and_keeps_only_the_bytes_that_are_sure() {
        let records = [Start(0), acked(2), Doubt, acked(3), Overflow, acked(4), Start(7), TooFast];
        assert_eq!(decode(&records), ["@0.000000 [0x02+ ... 0", "Overflow"]);
        assert_eq!(decode(&[acked(1), Stop(1), acked(2), Stop(2)]), ["NoStart"]);
    }

    #[test]
    fn a_master_that_never_stops_is_shown_all_the_same() {
        let records = [Start(0), acked(2), Epoch(40), Start(0)];
        assert_eq!(decode(&records), ["@0.000000 [0x02+] 0"]);
    }
}
