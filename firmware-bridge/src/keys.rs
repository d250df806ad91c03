//! Scans and debounces a 4 × 4 keypad and the keys of a TM1638 or PT6961.

use crate::{Board, output::tm1638, timer::Timer};
use led_sign_protocol::op::{NO_PIN, PinMode, PinNumber};
use led_sign_protocol::report::KeyEvents;
use led_sign_protocol::show::KeyWiring;

pub const SCAN_MS: u16 = 4;
/// Contacts bounce for a few milliseconds, so a change must outlast this many more scans.
const STEADY_SCANS: u8 = 2;
const FEEDBACK_MS: u16 = 40;
const LOAN_MS: u16 = 3000;

/// One bit for each key: two bytes of keypad, then five from the chip.
type KeyBits = [u8; 7];

state! {
    pub struct Keys {
        /// What waits for the PC.
        #[cfg_attr(feature = "serde", serde(with = "crate::raw_bytes"))]
        pub events: KeyEvents,
        #[cfg_attr(feature = "serde", serde(with = "crate::raw_bytes"))]
        loan: KeyWiring,
        lent: bool,
        lent_at: Timer,
        last_scan: Timer,
        sounding: bool,
        pressed_at: Timer,
        seen: KeyBits,
        steady_for: u8,
        reported: KeyBits,
    }
}

impl Keys {
    /// Scans `wiring` for the PC for a while. The show gets no keys meanwhile.
    pub fn lend(&mut self, now: u16, wiring: &KeyWiring) {
        (self.loan, self.lent) = (*wiring, true);
        self.lent_at.restart(now);
    }

    pub fn is_lent(&self) -> bool {
        self.lent
    }

    /// The next press or release for the show.
    #[inline(never)]
    pub fn poll(&mut self, board: &mut impl Board, show_wiring: &KeyWiring) -> Option<u8> {
        let now = board.millis();
        if !self.last_scan.expired(now, SCAN_MS) {
            return None;
        }
        if self.lent && self.lent_at.elapsed(now) > LOAN_MS {
            (self.lent, self.events.count) = (false, 0);
        }
        let wiring = if self.lent { &self.loan } else { show_wiring };
        let feedback = wiring.feedback;
        let bits = scan(board, wiring);
        let event = self.debounce(bits);
        if event.is_some_and(|event| event & KeyEvents::RELEASED == 0) {
            self.sounding = true;
            self.pressed_at.restart(now);
        }
        self.sounding &= self.pressed_at.elapsed(now) < FEEDBACK_MS;
        board.pin_set(feedback, PinMode::driven(self.sounding));
        if !self.lent {
            return event;
        }
        *self.events.events.get_mut(usize::from(self.events.count))? = event?;
        self.events.count += 1;
        None
    }

    fn debounce(&mut self, bits: KeyBits) -> Option<u8> {
        if bits != self.seen {
            (self.seen, self.steady_for) = (bits, 0);
        }
        if self.steady_for < STEADY_SCANS {
            self.steady_for += 1;
            return None;
        }
        let mut key = 0;
        for (reported, seen) in self.reported.iter_mut().zip(&self.seen) {
            let mut mask = 1_u8;
            while mask != 0 {
                if (*reported ^ seen) & mask != 0 {
                    *reported ^= mask;
                    return Some(if seen & mask != 0 { key } else { key | KeyEvents::RELEASED });
                }
                mask <<= 1;
                key += 1;
            }
        }
        None
    }
}

fn scan(board: &mut impl Board, wiring: &KeyWiring) -> KeyBits {
    let mut bits = KeyBits::default();
    let [low, high, chip @ ..] = &mut bits;
    if wiring.rows[0] != NO_PIN {
        let mut keypad = 0_u16;
        for &line in wiring.rows.iter().chain(&wiring.columns) {
            board.pin_set(line, PinMode::PullUp);
        }
        // The LED on D13 holds a row low by itself, and with it each line that keys join to it.
        // Such a column says nothing about a row that stays high, which cannot be joined to it.
        let sunk_columns = low_lines(board, &wiring.columns);
        let mut sunk_rows = low_lines(board, &wiring.rows);
        // The other rows are inputs, so that two keys in one column cannot short two outputs.
        for &row in &wiring.rows {
            board.pin_set(row, PinMode::Low);
            let mut closed = low_lines(board, &wiring.columns);
            board.pin_set(row, PinMode::PullUp);
            if sunk_rows & 1 == 0 {
                closed &= !sunk_columns;
            }
            (keypad, sunk_rows) = (keypad >> 4 | u16::from(closed) << 12, sunk_rows >> 1);
        }
        [*low, *high] = keypad.to_le_bytes();
    }
    if let Some(chip @ [_, ..]) = chip.get_mut(..usize::from(wiring.chip_bytes)) {
        tm1638::read_keys(board, &wiring.chip, chip);
    }
    bits
}

/// Lets the lines settle. Bit n is set if line n is low.
#[inline(never)]
fn low_lines(board: &mut impl Board, lines: &[PinNumber; 4]) -> u8 {
    board.delay_us(10);
    lines.iter().rfold(0, |bits, &line| bits << 1 | u8::from(!board.pin_read(line)))
}
