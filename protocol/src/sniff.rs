//! What the I2C sniffer sends.
//!
//! The sequence number of a [`Sniffed`](crate::link::Kind::Sniffed) frame and the byte after it count
//! the frames from 0, as a word. The rest of the frame is [`Record`]s, a word each.

/// The unit of a time stamp.
pub const TICK_US: u32 = 4;
/// An epoch has 2 to this power ticks. A stamp has one bit more.
pub const EPOCH_BITS: u32 = 13;
/// The bits of a record that hold a stamp, or the number of an epoch.
pub const COUNT_MASK: u16 = 0x3FFF;

/// The most bytes of records in a frame. One also ends with each epoch.
pub const FRAME_RECORDS: u8 = 64;

/// [`Record::Bits`] that holds none.
pub const NO_BITS: u16 = 1;
/// From this value on, [`Record::Bits`] holds a byte and its acknowledge.
pub const NINE_BITS: u16 = NO_BITS << 9;

const TOO_FAST: u16 = 0x0400;
const OVERFLOW: u16 = 0x0401;
const DOUBT: u16 = 0x0402;
const EPOCH: u16 = 0x4000;
const START: u16 = 0x8000;
const STOP: u16 = 0xC000;

/// One thing that the sniffer saw.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Record {
    /// A 1, then SDA at each rise of SCL: nine bits, or the two to eight before a start or stop.
    /// A single one there is the clock that sets up that start or stop, and is left out.
    Bits(u16),
    /// A start or repeated start, with its stamp.
    Start(u16),
    /// A stop, with its stamp.
    Stop(u16),
    /// The epoch with this number has begun.
    Epoch(u16),
    /// SCL changed again too soon, so bits may have been missed. A gap follows, as after `Overflow`.
    TooFast,
    /// The sniffer stopped listening until the PC had taken what it held.
    Overflow,
    /// SCL changed while the sniffer was busy, which could hide a start or a stop. It is sent
    /// at most once between two of those.
    Doubt,
}

impl Record {
    /// The record as it is sent.
    pub const fn to_word(self) -> u16 {
        match self {
            Self::Bits(bits) => bits,
            Self::Start(stamp) => START | stamp & COUNT_MASK,
            Self::Stop(stamp) => STOP | stamp & COUNT_MASK,
            Self::Epoch(number) => EPOCH | number & COUNT_MASK,
            Self::TooFast => TOO_FAST,
            Self::Overflow => OVERFLOW,
            Self::Doubt => DOUBT,
        }
    }

    /// The record that `word` stands for.
    pub const fn from_word(word: u16) -> Option<Self> {
        Some(match word {
            NO_BITS..TOO_FAST => Self::Bits(word),
            TOO_FAST => Self::TooFast,
            OVERFLOW => Self::Overflow,
            DOUBT => Self::Doubt,
            EPOCH..START => Self::Epoch(word & COUNT_MASK),
            START..STOP => Self::Start(word & COUNT_MASK),
            STOP.. => Self::Stop(word & COUNT_MASK),
            _ => return None,
        })
    }
}
