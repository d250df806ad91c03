//! Takes up what `set --keep` and `play --keep` have stored.

use super::memory::Show;
use crate::Board;
use crate::math::word;
use led_sign_protocol::crc::Crc;
use led_sign_protocol::show::{INTERNAL_SIZE, Kept};

state! {
    /// Reads the Nano's EEPROM, and checks what it reads.
    pub struct Reader {
        address: u16,
        crc: Crc,
    }
}

impl Reader {
    /// Looks through the EEPROM for a whole record for this show. Copies its variables into the RAM,
    /// and returns its choice of message.
    #[inline(never)]
    pub fn load(&mut self, board: &mut impl Board, show: &mut Show) -> u8 {
        for start in 0..INTERNAL_SIZE {
            (self.address, self.crc) = (start, Crc::default());
            if self.next(board) != Kept::MAGIC || self.next_word(board) != show.storage.expected {
                continue;
            }
            let (chosen, length) = (self.next(board), self.next_word(board) % INTERNAL_SIZE);
            for _ in 0..length + 2 {
                self.next(board);
            }
            if self.crc.is_sealed() {
                self.address = start + Kept::SIZE as u16;
                (0..length).for_each(|index| show.ram.set(index, self.next(board)));
                return chosen;
            }
        }
        0
    }

    #[inline(never)]
    fn next(&mut self, board: &mut impl Board) -> u8 {
        let byte = board.eeprom_read(self.address % INTERNAL_SIZE);
        self.address = self.address.wrapping_add(1);
        self.crc.add(byte);
        byte
    }

    #[inline(never)]
    fn next_word(&mut self, board: &mut impl Board) -> u16 {
        word(self.next(board), self.next(board))
    }
}
