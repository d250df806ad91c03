//! A list of operations of any size, and how it is cut into requests.

use led_sign_protocol::link::REQUEST_CAPACITY;
use led_sign_protocol::op::{AWAIT_MS, Op, Raw, SpiSettings};
use led_sign_protocol::report::{KeyEvents, Reading, Status};
use std::time::Duration;

/// The most data in one operation, which leaves room for a start before it and a stop after.
const MAX_DATA: usize = REQUEST_CAPACITY - 10;
const EEPROM_WRITE: Duration = Duration::from_micros(3600);
/// Eight slots or a reset, with time for a display's refresh in between.
const ONE_WIRE_BYTE: Duration = Duration::from_micros(1500);

#[derive(Clone, Debug)]
struct Owned {
    code: u8,
    byte: u8,
    word: u16,
    data: Vec<u8>,
}

/// Operations to run in order. Their data and counts may be larger than a request holds.
#[derive(Clone, Debug, Default)]
pub struct Batch(Vec<Owned>);

impl Batch {
    /// No operations.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds an operation.
    pub fn push(&mut self, op: Op) -> &mut Self {
        let Raw { code, byte, word, data } = op.to_raw();
        self.0.push(Owned { code, byte, word, data: data.to_vec() });
        self
    }

    /// Adds a read of any length in an open I2C transaction. With `more`, another read follows.
    pub fn i2c_read(&mut self, count: usize, more: bool) -> &mut Self {
        for (start, length) in pieces(count, u16::MAX.into()) {
            let more = (more || start + length < count).into();
            self.push(Op::I2cRead { more, count: length as u16 });
        }
        self
    }

    /// Adds a read of any length under an open SPI select.
    pub fn spi_read(&mut self, fill: u8, count: usize) -> &mut Self {
        pieces(count, u16::MAX.into())
            .for_each(|(_, length)| _ = self.push(Op::SpiRead { fill, count: length as u16 }));
        self
    }

    /// Adds a read of any length from the Nano's own EEPROM.
    pub fn eeprom_read(&mut self, address: u16, count: usize) -> &mut Self {
        for (start, length) in pieces(count, u8::MAX.into()) {
            let address = address.saturating_add(start as u16);
            self.push(Op::EepromRead { count: length as u8, address });
        }
        self
    }

    /// Adds a read of any length from the player's RAM.
    pub fn ram_read(&mut self, address: u16, count: usize) -> &mut Self {
        for (start, length) in pieces(count, u8::MAX.into()) {
            let address = address.saturating_add(start as u16);
            self.push(Op::RamRead { count: length as u8, address });
        }
        self
    }

    /// The number of operations.
    pub fn len(&self) -> usize {
        self.0.len()
    }

    /// Whether there is none.
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// The operations in order.
    pub fn ops(&self) -> impl Iterator<Item = Op<'_>> {
        self.0.iter().filter_map(|op| {
            Op::from_raw(Raw { code: op.code, byte: op.byte, word: op.word, data: &op.data })
        })
    }

    /// Cuts the batch into requests whose replies have at most `kept` bytes. A transaction that fits
    /// in one request gets one, so that the bus is not held while the link is slow.
    pub(super) fn requests(&self, kept: usize, pace: &mut Pace) -> Vec<Request> {
        let mut requests = vec![Request::default()];
        let mut transaction = Vec::new();
        let mut open = false;
        for (index, op) in self.ops().enumerate() {
            transaction
                .extend(split(op, kept).into_iter().map(|piece| Request::of(index, piece, pace)));
            open = match op {
                Op::I2cStart { .. } | Op::I2cAwait { .. } | Op::SpiSelect { .. } => true,
                Op::I2cStop {} | Op::SpiRelease {} => false,
                _ => open,
            };
            if open && index + 1 < self.len() {
                continue;
            }
            let add = |(ops, reply), piece: &Request| (ops + piece.ops.len(), reply + piece.reply);
            let size = transaction.iter().fold((0, 0), add);
            if requests
                .last()
                .is_some_and(|last| !last.ops.is_empty() && !last.has_room(size, kept))
            {
                requests.push(Request::default());
            }
            for piece in transaction.drain(..) {
                let size = (piece.ops.len(), piece.reply);
                match requests.last_mut() {
                    Some(last) if last.has_room(size, kept) => last.append(piece),
                    _ => requests.push(piece),
                }
            }
        }
        requests
    }

    /// The whole batch as one request, for a reply that is not kept.
    pub(super) fn whole(&self, pace: &mut Pace) -> Request {
        let mut request = Request::default();
        self.ops().enumerate().for_each(|(index, op)| request.append(Request::of(index, op, pace)));
        request
    }
}

impl<'a> FromIterator<Op<'a>> for Batch {
    fn from_iter<I: IntoIterator<Item = Op<'a>>>(ops: I) -> Self {
        let mut batch = Self::new();
        ops.into_iter().for_each(|op| _ = batch.push(op));
        batch
    }
}

impl<'a, const N: usize> From<[Op<'a>; N]> for Batch {
    fn from(ops: [Op<'a>; N]) -> Self {
        ops.into_iter().collect()
    }
}

impl From<&mut Batch> for Batch {
    fn from(batch: &mut Batch) -> Self {
        std::mem::take(batch)
    }
}

/// How many bytes of data an operation replies with.
pub(crate) fn reply_size(op: Op) -> usize {
    match op {
        Op::Echo { data } | Op::SpiTransfer { data } | Op::OneWire { data, .. } => data.len(),
        Op::I2cRead { count, .. } | Op::SpiRead { count, .. } => count.into(),
        Op::EepromRead { count, .. } | Op::RamRead { count, .. } => count.into(),
        Op::I2cProbe { .. } => 1,
        Op::PinRead { .. } | Op::Analog { .. } => 2,
        Op::Status {} => Status::SIZE,
        Op::Keys { .. } => KeyEvents::SIZE,
        Op::Sensor { .. } => Reading::SIZE,
        _ => 0,
    }
}

/// The start and length of each piece of `total`.
fn pieces(total: usize, most: usize) -> impl Iterator<Item = (usize, usize)> {
    (0..total).step_by(most).map(move |start| (start, most.min(total - start)))
}

/// Operations that fit in a request and together do what `op` does.
fn split(op: Op, kept: usize) -> Vec<Op> {
    let (data, reply) = (op.to_raw().data, reply_size(op));
    if data.len() <= MAX_DATA && reply <= kept {
        return vec![op];
    }
    let total = reply.max(data.len());
    let most = match (data.len(), reply) {
        (0, _) => kept,
        (_, 0) => MAX_DATA,
        _ => kept.min(MAX_DATA),
    };
    let piece = |(start, length): (usize, usize)| {
        let data = data.get(start..start + length).unwrap_or_default();
        let after = |address: u16| address.saturating_add(start as u16);
        match op {
            Op::I2cRead { more, .. } => {
                Op::I2cRead { more: more | u8::from(start + length < total), count: length as u16 }
            }
            Op::SpiRead { fill, .. } => Op::SpiRead { fill, count: length as u16 },
            Op::EepromRead { address, .. } => {
                Op::EepromRead { count: length as u8, address: after(address) }
            }
            Op::RamRead { address, .. } => {
                Op::RamRead { count: length as u8, address: after(address) }
            }
            Op::EepromWrite { address, .. } => Op::EepromWrite { address: after(address), data },
            Op::RamWrite { address, .. } => Op::RamWrite { address: after(address), data },
            _ => Op::from_raw(Raw { data, ..op.to_raw() }).unwrap_or(op),
        }
    };
    pieces(total, most).map(piece).collect()
}

/// The operations of one frame.
#[derive(Debug, Default)]
pub(super) struct Request {
    pub ops: Vec<u8>,
    /// For each of them, which operation of the batch it is a piece of.
    pub origins: Vec<usize>,
    /// The bytes of data in the reply.
    pub reply: usize,
    /// How long the board may take.
    pub work: Duration,
}

impl Request {
    fn of(origin: usize, op: Op, pace: &mut Pace) -> Self {
        let ops = op.to_raw().bytes().collect();
        Self { ops, origins: vec![origin], reply: reply_size(op), work: pace.time(op) }
    }

    fn has_room(&self, (ops, reply): (usize, usize), kept: usize) -> bool {
        self.ops.len() + ops <= REQUEST_CAPACITY && self.reply + reply <= kept
    }

    fn append(&mut self, other: Self) {
        self.ops.extend(other.ops);
        self.origins.extend(other.origins);
        self.reply += other.reply;
        self.work += other.work;
    }
}

/// The time of one byte on each bus, as last set.
#[derive(Debug, Default)]
pub(super) struct Pace {
    i2c: Duration,
    spi: Duration,
}

impl Pace {
    /// An estimate on the long side, for time-outs.
    fn time(&mut self, op: Op) -> Duration {
        let overhead = Duration::from_micros(5);
        let bytes = op.to_raw().data.len().max(reply_size(op)) as u32;
        let patience = Duration::from_millis(AWAIT_MS.into());
        match op {
            Op::I2cStart { khz, .. } | Op::I2cAwait { khz, .. } | Op::I2cProbe { khz, .. } => {
                self.i2c = Duration::from_millis(10) / u32::from(khz.max(10)) + overhead;
                3 * self.i2c
                    + if matches!(op, Op::I2cAwait { .. }) { patience } else { Duration::ZERO }
            }
            Op::SpiSelect { settings, .. } => {
                self.spi = Duration::from_secs(8) / SpiSettings(settings as u8).hertz() + overhead;
                overhead
            }
            Op::I2cWrite { .. } | Op::I2cRead { .. } => bytes * self.i2c,
            Op::SpiWrite { .. } | Op::SpiTransfer { .. } | Op::SpiRead { .. } => bytes * self.spi,
            Op::SpiFill { count, .. } => 2 * u32::from(count) * self.spi,
            Op::SpiAwait { .. } | Op::SpiAwaitLevel { .. } => patience,
            Op::OneWire { .. } => bytes * ONE_WIRE_BYTE,
            Op::EepromWrite { .. } => bytes * EEPROM_WRITE,
            Op::Delay { micros } => Duration::from_micros(micros.into()),
            Op::Analog { .. } => Duration::from_millis(3),
            _ => overhead,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn page_write(data: &[u8]) -> [Op<'_>; 3] {
        [Op::I2cAwait { address: 0xA0, khz: 400 }, Op::I2cWrite { data }, Op::I2cStop {}]
    }

    #[test]
    fn a_transaction_that_fits_in_a_request_is_not_split() {
        let batch: Batch =
            [page_write(&[0; 66]), page_write(&[0; 66])].into_iter().flatten().collect();
        let origins: Vec<_> = batch
            .requests(64, &mut Pace::default())
            .into_iter()
            .map(|request| request.origins)
            .collect();
        assert_eq!(origins, [[0, 1, 2], [3, 4, 5]]);
    }

    #[test]
    fn only_the_last_piece_of_a_long_read_ends_it() {
        let requests = Batch::new().i2c_read(130, false).requests(64, &mut Pace::default());
        let ops: Vec<_> = requests.into_iter().map(|request| request.ops).collect();
        assert_eq!(ops, [[0x69, 1, 64, 0], [0x69, 1, 64, 0], [0x69, 0, 2, 0]]);
    }

    #[test]
    fn a_transfer_fits_both_the_request_and_the_reply() {
        let batch = Batch::from([Op::SpiTransfer { data: &[0; 200] }]);
        for (kept, longest) in [(64, 64), (152, MAX_DATA)] {
            let requests = batch.requests(kept, &mut Pace::default());
            assert_eq!(requests[0].reply, longest);
            assert!(requests.iter().all(|request| request.ops.len() <= REQUEST_CAPACITY));
            assert_eq!(requests.iter().map(|request| request.reply).sum::<usize>(), 200);
        }
    }
}
