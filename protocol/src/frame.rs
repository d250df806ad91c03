//! Frames: a body and its CRC, escaped as in SLIP, between two `END` bytes.

use crate::crc::Crc;

/// Starts and ends a frame.
pub const END: u8 = 0xC0;
/// Comes before a byte that [`unescape`] turns back.
pub const ESCAPE: u8 = 0xDB;
/// After an [`ESCAPE`], this stands for [`END`].
pub const ESCAPED_END: u8 = 0xDC;
/// After an [`ESCAPE`], this stands for that byte itself.
pub const ESCAPED_ESCAPE: u8 = 0xDD;

/// The bytes that the CRC adds to a body.
pub const CHECK_SIZE: usize = 2;

/// What the byte after an [`ESCAPE`] stands for.
#[inline(always)]
pub const fn unescape(byte: u8) -> u8 {
    match byte {
        ESCAPED_END => END,
        ESCAPED_ESCAPE => ESCAPE,
        _ => byte,
    }
}

/// Writes a frame a byte at a time, so that a reply can leave while it is still being read.
#[derive(Debug, Default, bytemuck::Zeroable)]
pub struct Encoder(Crc);

impl Encoder {
    /// Starts a frame.
    pub fn begin(mut send: impl FnMut(u8)) -> Self {
        send(END);
        Self::default()
    }

    /// Adds one byte to the body.
    #[inline(always)]
    pub fn push(&mut self, byte: u8, mut send: impl FnMut(u8)) {
        self.0.push(byte);
        if byte == END || byte == ESCAPE {
            send(ESCAPE);
            send(if byte == END { ESCAPED_END } else { ESCAPED_ESCAPE });
        } else {
            send(byte);
        }
    }

    /// The two bytes to [`push`](Self::push) after the body. [`END`] then closes the frame.
    pub fn check(&self) -> [u8; CHECK_SIZE] {
        self.0.value().to_le_bytes()
    }
}

/// Writes a whole frame.
pub fn encode(body: &[u8], mut send: impl FnMut(u8)) {
    let mut encoder = Encoder::begin(&mut send);
    body.iter().for_each(|&byte| encoder.push(byte, &mut send));
    encoder.check().into_iter().for_each(|byte| encoder.push(byte, &mut send));
    send(END);
}

/// What one more byte from the line brought.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Received {
    /// No frame has ended.
    Nothing,
    /// A good frame, whose body is the first so many bytes of the buffer.
    Frame(usize),
    /// Bytes that were no frame, a frame with a wrong CRC, or one too long for the buffer.
    Damaged,
}

/// Finds the frames in a stream of bytes.
#[derive(Clone, Debug, Default, bytemuck::Zeroable)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Decoder {
    /// One more than the capacity means that the frame is too long.
    length: usize,
    crc: Crc,
    escaped: bool,
}

impl Decoder {
    /// Takes one byte. `buffer` must be the same each time, with room for a body and its CRC.
    pub fn push(&mut self, byte: u8, buffer: &mut [u8]) -> Received {
        self.push_with(byte, buffer.len(), |index, byte| buffer[index] = byte)
    }

    /// Takes one byte of a frame that may have `capacity`, and hands `keep` what it stands for.
    #[inline(always)]
    pub fn push_with(
        &mut self,
        mut byte: u8,
        capacity: usize,
        keep: impl FnOnce(usize, u8),
    ) -> Received {
        if byte == END {
            let frame = core::mem::take(self);
            return match frame.length.checked_sub(CHECK_SIZE) {
                Some(body) if frame.crc.is_sealed() && !frame.exceeds(capacity) => {
                    Received::Frame(body)
                }
                _ if frame.length == 0 => Received::Nothing,
                _ => Received::Damaged,
            };
        }
        if self.escaped {
            (self.escaped, byte) = (false, unescape(byte));
        } else if byte == ESCAPE {
            self.escaped = true;
            return Received::Nothing;
        }
        if self.length < capacity {
            keep(self.length, byte);
        }
        if !self.exceeds(capacity) {
            self.length += 1;
            self.crc.push(byte);
        }
        Received::Nothing
    }

    /// Whether the frame under way is too long.
    #[inline(always)]
    pub fn exceeds(&self, capacity: usize) -> bool {
        self.length > capacity
    }
}
