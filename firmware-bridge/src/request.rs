//! Reads a request where it arrived, in the serial ring, which spares a buffer for it.

use crate::Board;
use led_sign_protocol::frame::{ESCAPE, unescape};
use led_sign_protocol::link::Fault;
use led_sign_protocol::op::{HAS_BYTE, HAS_DATA, HAS_WORD};

state! {
    /// The rest of a frame whose CRC has been checked.
    pub struct Request {
        /// Its place in the ring.
        pub place: u8,
        /// The bytes of its body that have not been taken. Below 0, more were taken than it had.
        pub left: i8,
        /// The code of the operation that is running.
        pub code: u8,
        /// The bytes of that operation's data that have not been taken.
        pub data_left: u8,
    }
}

impl Request {
    /// The next byte of the body.
    #[inline(never)]
    pub fn take(&mut self, board: &mut impl Board) -> u8 {
        self.left = self.left.wrapping_sub(1);
        let byte = self.take_raw(board);
        if byte == ESCAPE { unescape(self.take_raw(board)) } else { byte }
    }

    #[inline(always)]
    fn take_raw(&mut self, board: &mut impl Board) -> u8 {
        let place = self.place;
        self.place = place.wrapping_add(1);
        board.serial_byte(place)
    }

    /// Takes an operation up to its data, and returns its byte and its word.
    #[inline(always)]
    pub fn begin_operation(&mut self, board: &mut impl Board) -> Result<(u8, u16), Fault> {
        self.code = self.take(board);
        let byte = self.field(board, HAS_BYTE);
        let word = u16::from_le_bytes([self.field(board, HAS_WORD), self.field(board, HAS_WORD)]);
        self.data_left = self.field(board, HAS_DATA);
        if self.left < 0 || self.data_left > self.left as u8 {
            return Err(Fault::Invalid);
        }
        Ok((byte, word))
    }

    #[inline(never)]
    fn field(&mut self, board: &mut impl Board, flag: u8) -> u8 {
        if self.code & flag == 0 { 0 } else { self.take(board) }
    }

    /// The next byte of the operation's data.
    #[inline(always)]
    pub fn data(&mut self, board: &mut impl Board) -> Option<u8> {
        self.data_left = self.data_left.checked_sub(1)?;
        Some(self.take(board))
    }

    /// Fills `record` with the data, which must have just its length.
    #[inline(never)]
    pub fn record(&mut self, board: &mut impl Board, record: &mut [u8]) -> Result<(), Fault> {
        if self.data_left != record.len() as u8 {
            return Err(Fault::Invalid);
        }
        for slot in record {
            *slot = self.take(board);
        }
        Ok(())
    }

    /// The data, which must be two bytes.
    #[inline(always)]
    pub fn pair(&mut self, board: &mut impl Board) -> Option<(u8, u8)> {
        if self.data_left == 2 { Some((self.take(board), self.take(board))) } else { None }
    }
}
