//! Finds the stored show, checks it a piece at a time so that the link stays alive, and reads it.

use crate::{Board, i2c, images, timer::Timer};
use bytemuck::Zeroable;
use led_sign_protocol::bytes::Bytes;
use led_sign_protocol::crc::Crc;
use led_sign_protocol::link::Fault;
use led_sign_protocol::report::Stored;
use led_sign_protocol::show::Root;

/// A loose wire or a swapped chip may mend itself, so a failed search is repeated.
const RETRY_MS: u16 = 2000;
/// The most bytes that are checked at once: 10 ms at the slowest clock.
pub const CHECK_CHUNK: u8 = 32;
/// The pace at which a show that is playing is checked again.
const MS_PER_BYTE: u8 = 6;
/// The most bytes that are read ahead.
pub const WINDOW: u8 = 8;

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
        /// The show's CRC.
        pub expected: u16,
        step: Step,
        checked: u16,
        crc: Crc,
        /// When the search ended, or the show was last rechecked.
        rested: Timer,
        /// A read has failed, and gave zeros.
        pub failed: bool,
        /// The show has been read over I2C since this was last cleared.
        pub was_read: bool,
        /// The read under way: its next address, and the bytes that it has left.
        address: u16,
        left: u8,
        /// The bytes that were last read, their offset in the show, and how many they are.
        window: [u8; WINDOW as usize],
        window_start: u16,
        window_length: u8,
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
        self.start_afresh();
        let outcome = match self.step {
            Step::Find => self.find(board),
            Step::Check => self.check(board, CHECK_CHUNK),
            Step::Rest => {
                let retry = self.device != 0 && self.found != Stored::Ready;
                if retry && self.rested.elapsed(board) >= RETRY_MS {
                    self.step = Step::Find;
                }
                Stored::Checking
            }
        };
        if outcome != Stored::Checking {
            (self.found, self.step) = (outcome, Step::Rest);
            self.rested.restart(board);
        }
        self.found == Stored::Ready
    }

    /// Forgets any failure, and the bytes that were read ahead.
    pub fn start_afresh(&mut self) {
        (self.failed, self.window_length) = (false, 0);
    }

    /// Checks up to `most` more bytes of a show that is playing, round and round, unless it has done
    /// so in the last `period`. Damage is a failure.
    pub fn recheck(&mut self, board: &mut impl Board, period: u16, most: u8) {
        let waited = self.rested.elapsed(board);
        if waited >= period {
            self.rested.restart(board);
            let earned = waited.min(u8::MAX.into()) as u8 / MS_PER_BYTE;
            if self.check(board, earned.min(most)) == Stored::Damaged {
                self.failed = true;
            }
        }
    }

    /// Follows the roots to a show, which is then still to be checked.
    #[inline(never)]
    fn find(&mut self, board: &mut impl Board) -> Stored {
        let mut roots: [Root; 2] = Zeroable::zeroed();
        (self.device, self.start) = (0, Root::SIZE as u16);
        loop {
            self.read_root(board, 0, &mut roots[0]);
            self.read_root(board, self.start, &mut roots[1]);
            if self.failed {
                return Stored::Unreachable;
            }
            match Root::choose(&roots) {
                None => return Stored::Absent,
                Some(0) => {}
                Some(_) => roots[0] = roots[1],
            }
            let root = &roots[0];
            if !root.is_understood_with(images::FEATURES) {
                return Stored::Newer;
            }
            self.start = root.start.get();
            if root.device == 0 {
                (self.length, self.expected) = (root.length.get(), root.show_check.get());
                (self.step, self.checked, self.crc) = (Step::Check, 0, Crc::default());
                return Stored::Checking;
            }
            // Only the Nano's own EEPROM may point elsewhere.
            if self.device != 0 {
                return Stored::Absent;
            }
            (self.device, self.address_bytes, self.khz) =
                (root.device, root.address_bytes, root.khz.get());
        }
    }

    #[inline(never)]
    fn read_root(&mut self, board: &mut impl Board, address: u16, root: &mut Root) {
        self.begin(board, address, Root::SIZE as u8);
        for slot in root.as_mut_bytes() {
            *slot = self.next(board);
        }
    }

    /// Checks up to `count` more bytes. After the last, gives the verdict and starts again.
    #[inline(never)]
    fn check(&mut self, board: &mut impl Board, count: u8) -> Stored {
        if self.checked == self.length {
            self.checked = 0;
            let is_good = core::mem::take(&mut self.crc).value() == self.expected;
            return if is_good { Stored::Ready } else { Stored::Damaged };
        }
        self.begin_in_show(board, self.checked, count);
        self.checked += u16::from(self.left);
        while self.left != 0 {
            let byte = self.next(board);
            self.crc.add(byte);
        }
        if self.failed { Stored::Unreachable } else { Stored::Checking }
    }

    /// A byte of the show. If it must be fetched, `ahead` bytes are, since starting a read costs as
    /// much as four of them. What lies past the show's end was never checked, and reads as 0.
    #[inline(always)]
    pub fn byte(&mut self, board: &mut impl Board, offset: u16, ahead: u8) -> u8 {
        let index = offset.wrapping_sub(self.window_start);
        if index < self.window_length.into() {
            return self.window[usize::from(index as u8 % WINDOW)];
        }
        if offset >= self.length {
            return 0;
        }
        self.window_start = offset;
        self.was_read |= self.device != 0;
        self.begin_in_show(board, offset, ahead.clamp(1, WINDOW));
        self.window_length = self.left;
        for index in 0..self.left {
            self.window[usize::from(index % WINDOW)] = self.next(board);
        }
        self.window[0]
    }

    /// Starts to read `count` bytes from `offset`, or as many as the show has from there.
    #[inline(never)]
    fn begin_in_show(&mut self, board: &mut impl Board, offset: u16, count: u8) {
        let count = self.length.wrapping_sub(offset).min(count.into());
        self.begin(board, self.start.wrapping_add(offset), count as u8);
    }

    /// Starts to read at least one byte. Each must then be taken with `next`.
    #[inline(never)]
    pub fn begin(&mut self, board: &mut impl Board, address: u16, count: u8) {
        (self.address, self.left) = (address, count);
        if self.device != 0 && !self.failed && self.address_chip(board).is_err() {
            self.failed = true;
        }
    }

    fn address_chip(&self, board: &mut impl Board) -> Result<(), Fault> {
        let device = self.open_at(board, self.address)?;
        i2c::begin_reading(board, device, self.khz, self.left)
    }

    /// Opens a write to a cell of the outside EEPROM, and returns the I2C address that has it.
    pub fn open_at(&self, board: &mut impl Board, address: u16) -> Result<u8, Fault> {
        let (high, low) = ((address >> 8) as u8, address as u8);
        // A part with one address byte takes the high bits in its I2C address.
        let device = if self.address_bytes == 1 { self.device | high & 7 } else { self.device };
        i2c::open(board, device << 1, self.khz, true)?;
        if self.address_bytes != 1 {
            i2c::write(board, high)?;
        }
        i2c::write(board, low).map(|()| device)
    }

    #[inline(never)]
    pub fn next(&mut self, board: &mut impl Board) -> u8 {
        self.left = self.left.wrapping_sub(1);
        if self.device == 0 {
            let address = self.address;
            self.address = address.wrapping_add(1);
            return board.eeprom_read(address);
        }
        if !self.failed
            && let Ok(byte) = i2c::receive(board, self.left)
        {
            return byte;
        }
        self.failed = true;
        0
    }
}
