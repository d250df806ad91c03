//! Scans and debounces a 4 × 4 keypad and the keys of a TM1638 or PT6961.

use crate::{Board, images::HAS_PANELS, output::tm1638, timer::Timer};
use led_sign_protocol::op::{NO_PIN, PinMode, PinNumber};
use led_sign_protocol::report::KeyEvents;
use led_sign_protocol::show::KeyWiring;

pub const SCAN_MS: u16 = 4;
/// Contacts bounce for a few milliseconds, so a change must outlast this many more scans.
const STEADY_SCANS: u8 = 2;
const CLICK_MS: u8 = 40;
pub const BEEP_MS: u8 = 200;
const LOAN_MS: u16 = 3000;

/// One bit for each key: those of the keypad, then those of the chip.
type KeyBits = [u8; (KEYPAD_BYTES + CHIP_BYTES) as usize];
const KEYPAD_BYTES: u8 = 2;
const CHIP_BYTES: u8 = 5;

state! {
    pub struct Keys {
        /// What waits for the PC.
        #[cfg_attr(feature = "serde", serde(with = "crate::raw_bytes"))]
        pub events: KeyEvents,
        /// The keys that the PC has asked for.
        #[cfg_attr(feature = "serde", serde(with = "crate::raw_bytes"))]
        pub loan: KeyWiring,
        lent: bool,
        lent_at: Timer,
        last_scan: Timer,
        /// For how long the feedback pin is to be high, and since when.
        sound_ms: u8,
        sounded_at: Timer,
        debouncer: Debouncer,
    }

    struct Debouncer {
        seen: KeyBits,
        steady_for: u8,
        reported: KeyBits,
    }
}

impl Keys {
    /// Scans the loan's keys for the PC for a while. The show gets no keys meanwhile.
    pub fn lend(&mut self, board: &mut impl Board) {
        self.lent = true;
        self.lent_at.restart(board);
    }

    #[inline(never)]
    pub fn sound(&mut self, board: &mut impl Board, millis: u8) {
        self.sound_ms = millis;
        self.sounded_at.restart(board);
    }

    pub fn is_lent(&self) -> bool {
        self.lent
    }

    /// The next press or release for the show.
    #[inline(never)]
    pub fn poll(&mut self, board: &mut impl Board, show_wiring: Option<&KeyWiring>) -> Option<u8> {
        if !self.last_scan.expired(board, SCAN_MS) {
            return None;
        }
        if self.lent && self.lent_at.elapsed(board) > LOAN_MS {
            (self.lent, self.events.count) = (false, 0);
        }
        let wiring = match show_wiring {
            Some(wiring) if !self.lent => wiring,
            _ => {
                if !self.lent {
                    self.loan = KeyWiring::default();
                }
                &self.loan
            }
        };
        let feedback = wiring.feedback;
        self.debouncer.scan_keypad(board, wiring);
        if HAS_PANELS {
            self.debouncer.scan_chip(board, wiring);
        }
        let event = self.debouncer.next_event();
        if event.is_some_and(|event| event & KeyEvents::RELEASED == 0) {
            self.sound(board, CLICK_MS);
        } else if self.sounded_at.elapsed(board) >= self.sound_ms.into() {
            self.sound_ms = 0;
        }
        board.pin_set(feedback, PinMode::driven(self.sound_ms != 0));
        if !self.lent {
            return event;
        }
        *self.events.events.get_mut(usize::from(self.events.count))? = event?;
        self.events.count += 1;
        None
    }
}

impl Debouncer {
    /// Takes one byte of a scan.
    #[inline(never)]
    fn see(&mut self, index: u8, bits: u8) {
        if let Some(seen) = self.seen.get_mut(usize::from(index))
            && *seen != bits
        {
            (*seen, self.steady_for) = (bits, 0);
        }
    }

    #[inline(never)]
    fn scan_keypad(&mut self, board: &mut impl Board, wiring: &KeyWiring) {
        if wiring.rows[0] == NO_PIN {
            self.see(0, 0);
            return self.see(1, 0);
        }
        pull_up(board, &wiring.rows);
        pull_up(board, &wiring.columns);
        // The LED on D13 holds a row low by itself, and with it each line that keys join to it.
        // Such a column says nothing about a row that stays high, which cannot be joined to it.
        let sunk_columns = low_lines(board, &wiring.columns);
        let mut sunk_rows = low_lines(board, &wiring.rows);
        let mut bits = 0_u8;
        // The other rows are inputs, so that two keys in one column cannot short two outputs.
        for index in 0..4_u8 {
            let row = wiring.rows[usize::from(index)];
            board.pin_set(row, PinMode::Low);
            let mut closed = low_lines(board, &wiring.columns);
            board.pin_set(row, PinMode::PullUp);
            if sunk_rows & 1 == 0 {
                closed &= !sunk_columns;
            }
            (bits, sunk_rows) = (bits >> 4 | closed << 4, sunk_rows >> 1);
            if index & 1 == 1 {
                self.see(index / 2, bits);
            }
        }
    }

    #[inline(never)]
    fn scan_chip(&mut self, board: &mut impl Board, wiring: &KeyWiring) {
        for index in 0..CHIP_BYTES {
            let bits = tm1638::read_keys(board, &wiring.chip, index, wiring.chip_bytes);
            self.see(KEYPAD_BYTES + index, bits);
        }
    }

    /// One change that has lasted, and has not been reported.
    #[inline(never)]
    fn next_event(&mut self) -> Option<u8> {
        if self.steady_for < STEADY_SCANS {
            self.steady_for += 1;
            return None;
        }
        for index in 0..KEYPAD_BYTES + CHIP_BYTES {
            let (seen, reported) =
                (self.seen[usize::from(index)], &mut self.reported[usize::from(index)]);
            if seen != *reported {
                let (mut key, mut mask) = (8 * index, 1_u8);
                while (seen ^ *reported) & mask == 0 {
                    (key, mask) = (key + 1, mask << 1);
                }
                *reported ^= mask;
                return Some(if seen & mask != 0 { key } else { key | KeyEvents::RELEASED });
            }
        }
        None
    }
}

#[inline(never)]
fn pull_up(board: &mut impl Board, lines: &[PinNumber; 4]) {
    for &line in lines {
        board.pin_set(line, PinMode::PullUp);
    }
}

/// Lets the lines settle. Bit n is set if line n is low.
#[inline(never)]
fn low_lines(board: &mut impl Board, lines: &[PinNumber; 4]) -> u8 {
    board.delay_us(10);
    lines.iter().rfold(0, |bits, &line| bits << 1 | u8::from(!board.pin_read(line)))
}
