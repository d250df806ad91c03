//! Reads a DHT22 (by Aosong's AM2302 datasheet) in the background.

use crate::{Board, timer::Timer};
use led_sign_protocol::op::{NO_PIN, PinMode, PinNumber};
use led_sign_protocol::report::{Climate, Reading};

/// The sensor wants the line low for 1 ms, and at most 20.
const START_US: u16 = 1200;
/// An answer of all ones takes 5 ms.
const ANSWER_MS: u16 = 8;
/// How many tries one request from the PC pays for.
const LOAN: u8 = 3;

state! {
    pub struct Sensor {
        #[cfg_attr(feature = "serde", serde(with = "crate::raw_bytes"))]
        reading: Reading,
        pin: PinNumber,
        loan_pin: PinNumber,
        /// The tries that are left on that pin, which the PC chose.
        loan: u8,
        listening: bool,
        answered_before: bool,
        /// Starts at power-up, after which the sensor needs a rest too.
        last_try: Timer,
    }
}

impl Sensor {
    /// The measurement, if it is a fresh one. A DHT22 sends what it measured at the request before.
    pub fn climate(&self) -> Option<Climate> {
        self.reading.climate().filter(|_| self.answered_before)
    }

    /// Reads `pin` for the PC for a while. Returns what was last read there.
    pub fn lend(&mut self, pin: PinNumber) -> Option<&Reading> {
        (self.loan_pin, self.loan) = (pin, LOAN);
        (pin == self.pin).then_some(&self.reading)
    }

    pub fn is_active(&self) -> bool {
        self.pin != NO_PIN || self.loan != 0
    }

    /// Takes a little over a millisecond when it starts a reading.
    #[inline(never)]
    pub fn poll(&mut self, board: &mut impl Board, show_pin: PinNumber) {
        if self.listening {
            if self.last_try.elapsed(board) > ANSWER_MS {
                self.listening = false;
                self.answered_before = self.reading.edges == Reading::EDGES;
                board.capture_finish(&mut self.reading);
                self.reading.serial = self.reading.serial.checked_add(1).unwrap_or(1);
            }
            return;
        }
        let pin = if self.loan == 0 { show_pin } else { self.loan_pin };
        if pin != self.pin {
            (self.pin, self.reading) = (pin, Reading::default());
        }
        if self.is_active() && self.last_try.expired(board, Reading::PERIOD_MS) {
            self.loan = self.loan.saturating_sub(1);
            board.pin_set(self.pin, PinMode::Low);
            board.delay_us(START_US);
            board.capture_start(self.pin);
            board.pin_set(self.pin, PinMode::PullUp);
            self.listening = true;
        }
    }
}
