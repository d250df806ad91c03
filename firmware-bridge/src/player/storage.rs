//! Finds the stored show and checks it, a piece at a time so that the link stays alive.

use crate::{Board, i2c, timer::Timer};
use led_sign_protocol::crc::Crc;
use led_sign_protocol::report::Stored;
use led_sign_protocol::show::{FORMAT, Root};
use zerocopy::IntoBytes;

/// A loose wire or a swapped chip may mend itself, so a failed search is repeated.
const RETRY_MS: u16 = 2000;
const CHECK_CHUNK: u16 = 32;

state! {
    #[derive(Clone, Copy, PartialEq)]
    #[repr(u8)]
    enum Step {
        Find = 0,
        Check,
        Rest,
    }

    pub struct Storage {
        /// The result of the last search that ended.
        pub found: Stored,
        /// 0 is the Nano's own EEPROM.
        pub device: u8,
        address_bytes: u8,
        khz: u16,
        start: u16,
        length: u16,
        expected: u16,
        step: Step,
        checked: u16,
        crc: Crc,
        ended: Timer,
    }
}

impl Storage {
    /// Forgets what was found.
    pub fn search_again(&mut self) {
        (self.found, self.step) = (Stored::Checking, Step::Find);
    }

    pub fn is_searching(&self) -> bool {
        self.step != Step::Rest
    }

    /// Whether a show has just been found, and its first check is yet to begin.
    pub fn is_newly_found(&self) -> bool {
        self.found == Stored::Checking && self.step == Step::Check && self.checked == 0
    }

    /// Does one step of the search, and says whether there is a good show.
    #[inline(never)]
    pub fn search(&mut self, board: &mut impl Board) -> bool {
        let outcome = match self.step {
            Step::Find => self.find(board).err(),
            Step::Check => self.check(board),
            Step::Rest => {
                let retry = self.device != 0 && self.found != Stored::Ready;
                if retry && self.ended.elapsed(board.millis()) >= RETRY_MS {
                    self.step = Step::Find;
                }
                None
            }
        };
        if let Some(found) = outcome {
            (self.found, self.step) = (found, Step::Rest);
            self.ended.restart(board.millis());
        }
        self.found == Stored::Ready
    }

    /// Checks one more piece of a show that is playing, round and round. False if it has gone bad.
    pub fn recheck(&mut self, board: &mut impl Board) -> bool {
        let outcome = self.check(board);
        if outcome.is_some() {
            (self.checked, self.crc) = (0, Crc::default());
        }
        matches!(outcome, None | Some(Stored::Ready))
    }

    #[inline(never)]
    fn find(&mut self, board: &mut impl Board) -> Result<(), Stored> {
        let mut roots = [Root::default(); 2];
        let mut second = Root::SIZE as u16;
        self.device = 0;
        loop {
            let [first_root, second_root] = &mut roots;
            self.read_device(board, 0, first_root.as_mut_bytes()).ok_or(Stored::Unreachable)?;
            self.read_device(board, second, second_root.as_mut_bytes())
                .ok_or(Stored::Unreachable)?;
            let root =
                Root::choose(&roots).and_then(|slot| roots.get(slot)).ok_or(Stored::Absent)?;
            if root.format != FORMAT {
                return Err(Stored::Newer);
            }
            if root.device == 0 {
                (self.start, self.length) = (root.start.get(), root.length.get());
                (self.expected, self.step) = (root.show_check.get(), Step::Check);
                (self.checked, self.crc) = (0, Crc::default());
                return Ok(());
            }
            // Only the Nano's own EEPROM may point elsewhere.
            if self.device != 0 {
                return Err(Stored::Absent);
            }
            (self.device, self.address_bytes, self.khz) =
                (root.device, root.address_bytes, root.khz.get());
            second = root.start.get();
        }
    }

    #[inline(never)]
    fn check(&mut self, board: &mut impl Board) -> Option<Stored> {
        let count = self.length.saturating_sub(self.checked).min(CHECK_CHUNK);
        if count == 0 {
            return Some(if self.crc.value() == self.expected {
                Stored::Ready
            } else {
                Stored::Damaged
            });
        }
        let mut buffer = [0; CHECK_CHUNK as usize];
        let chunk = &mut buffer[..usize::from(count)];
        if self.read(board, self.checked, chunk).is_none() {
            return Some(Stored::Unreachable);
        }
        self.crc.extend(chunk);
        self.checked += count;
        None
    }

    /// Reads from the show. What lies past its end was never checked, and reads as zeros.
    #[inline(never)]
    pub fn read(&self, board: &mut impl Board, offset: u16, buffer: &mut [u8]) -> Option<()> {
        if buffer.is_empty() || offset.saturating_add(buffer.len() as u16) > self.length {
            buffer.fill(0);
            return Some(());
        }
        self.read_device(board, self.start.wrapping_add(offset), buffer)
    }

    #[inline(never)]
    fn read_device(
        &self,
        board: &mut impl Board,
        mut address: u16,
        buffer: &mut [u8],
    ) -> Option<()> {
        if self.device == 0 {
            for slot in buffer {
                *slot = board.eeprom_read(address);
                address = address.wrapping_add(1);
            }
            return Some(());
        }
        let bytes = address.to_be_bytes();
        // A part with one address byte takes the high bits in its I2C address.
        let (device, prefix) = if self.address_bytes == 1 {
            (self.device | bytes[0] & 7, &bytes[1..])
        } else {
            (self.device, &bytes[..])
        };
        i2c::open_patiently(board, device << 1, self.khz).ok()?;
        i2c::write(board, prefix).ok()?;
        i2c::finish_reading(board, device, self.khz, buffer).ok()
    }
}
