//! Slow clocks and servo pulses on any pin, timed by the main loop.

use crate::{Board, timer::Timer};
use led_sign_protocol::link::Fault;
use led_sign_protocol::op::{NO_PIN, PinMode, PinNumber, WAVES};

/// A pulse stops everything else, so it may be no longer than a servo needs.
const LONGEST_PULSE_US: u16 = 3000;

state! {
    struct Wave {
        pin: PinNumber,
        period_ms: u16,
        /// 0 flips the pin instead.
        pulse_us: u16,
        last: Timer,
    }

    pub struct Waves([Wave; WAVES]);
}

impl Waves {
    /// Ends any wave or PWM on these pins.
    #[inline(never)]
    pub fn end(&mut self, board: &mut impl Board, pins: &[PinNumber]) {
        for &pin in pins {
            if let Some(wave) = self.on(pin) {
                wave.pin = NO_PIN;
            }
            board.pwm(pin, 0);
        }
    }

    /// Sets a pin, and ends any wave or PWM on it.
    #[inline(never)]
    pub fn set_plain(&mut self, board: &mut impl Board, pin: PinNumber, mode: PinMode) {
        self.end(board, &[pin]);
        board.pin_set(pin, mode);
    }

    pub fn start(
        &mut self,
        board: &mut impl Board,
        pin: PinNumber,
        period_ms: u16,
        pulse_us: u16,
    ) -> Result<(), Fault> {
        if pulse_us > LONGEST_PULSE_US || self.on(pin).is_none() && self.on(NO_PIN).is_none() {
            return Err(Fault::Invalid);
        }
        self.set_plain(board, pin, PinMode::Low);
        if let Some(wave) = self.on(NO_PIN) {
            (wave.pin, wave.period_ms, wave.pulse_us) = (pin, period_ms, pulse_us);
            wave.last.restart(board.millis());
        }
        Ok(())
    }

    #[inline(never)]
    fn on(&mut self, pin: PinNumber) -> Option<&mut Wave> {
        self.0.iter_mut().find(|wave| wave.pin == pin)
    }

    pub fn any(&self) -> bool {
        self.0.iter().any(|wave| wave.pin != NO_PIN)
    }

    #[inline(never)]
    pub fn poll(&mut self, board: &mut impl Board) {
        for wave in self.0.iter_mut().filter(|wave| wave.pin != NO_PIN) {
            let mode = board.pin_mode(wave.pin);
            if matches!(mode, PinMode::Input | PinMode::PullUp) {
                // The I2C bus has taken the pin, and the wave would switch its pull-up.
                wave.pin = NO_PIN;
            } else if wave.last.expired(board.millis(), wave.period_ms) {
                board.pin_write(wave.pin, mode == PinMode::Low);
                if wave.pulse_us != 0 {
                    board.delay_us(wave.pulse_us);
                    board.pin_write(wave.pin, false);
                }
            }
        }
    }
}
