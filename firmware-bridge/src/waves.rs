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
    /// Ends any wave or PWM on a pin.
    #[inline(never)]
    pub fn end(&mut self, board: &mut impl Board, pin: PinNumber) {
        if let Some(wave) = self.on(pin) {
            wave.pin = NO_PIN;
        }
        board.pwm(pin, 0);
    }

    #[inline(never)]
    pub fn end_all(&mut self, board: &mut impl Board, pins: &[PinNumber]) {
        for &pin in pins {
            self.end(board, pin);
        }
    }

    /// Sets a pin, and ends any wave or PWM on it.
    #[inline(never)]
    pub fn set_plain(&mut self, board: &mut impl Board, pin: PinNumber, mode: PinMode) {
        if crate::images::HAS_BENCH {
            self.end(board, pin);
        }
        board.pin_set(pin, mode);
    }

    #[inline(never)]
    pub fn start(
        &mut self,
        board: &mut impl Board,
        pin: PinNumber,
        period_ms: u16,
        pulse_us: u16,
    ) -> Result<(), Fault> {
        if pulse_us > LONGEST_PULSE_US {
            return Err(Fault::Invalid);
        }
        let wave = if self.on(pin).is_some() { self.on(pin) } else { self.on(NO_PIN) };
        let wave = wave.ok_or(Fault::Invalid)?;
        (wave.pin, wave.period_ms, wave.pulse_us) = (pin, period_ms, pulse_us);
        wave.last.restart(board);
        board.pwm(pin, 0);
        board.pin_set(pin, PinMode::Low);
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
        for wave in &mut self.0 {
            if wave.pin == NO_PIN {
                continue;
            }
            let mode = board.pin_mode(wave.pin);
            if matches!(mode, PinMode::Input | PinMode::PullUp) {
                // The I2C bus has taken the pin, and the wave would switch its pull-up.
                wave.pin = NO_PIN;
            } else if wave.last.expired(board, wave.period_ms) {
                board.pin_write(wave.pin, mode == PinMode::Low);
                if wave.pulse_us != 0 {
                    board.delay_us(wave.pulse_us);
                    board.pin_write(wave.pin, false);
                }
            }
        }
    }
}
