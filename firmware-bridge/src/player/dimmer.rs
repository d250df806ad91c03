//! Follows the light around the sign.
//!
//! The sign's own light only ever adds to a reading. So the level falls faster than it rises, which
//! keeps it near the darkest of recent readings, and small changes are ignored altogether.

use crate::Board;
use crate::math::product;
use led_sign_protocol::show::Light;

/// How far the level may rise, and fall, with one reading.
const RISE: u16 = 2;
const FALL: u16 = 8;
/// How far the level may stray before the brightness follows.
const SLACK: u16 = 32;

state! {
    pub struct Dimmer {
        /// Both count from [`SLACK`], so that 0 is no reading yet.
        level: u16,
        settled: u16,
        pub percent: u8,
    }
}

impl Dimmer {
    #[inline(never)]
    pub fn read(&mut self, board: &mut impl Board, light: &Light) {
        if light.pin == 0 {
            (self.level, self.percent) = (0, 100);
            return;
        }
        let reading = board.analog(light.pin.wrapping_sub(Light::FIRST_PIN)).wrapping_add(SLACK);
        if self.level == 0 {
            (self.level, self.settled) = (reading, reading);
        }
        self.level = within(reading, self.level.wrapping_sub(FALL), self.level.wrapping_add(RISE));
        self.settled =
            within(self.settled, self.level.wrapping_sub(SLACK), self.level.wrapping_add(SLACK));
        // In 192ths of full light.
        let share = (self.settled.saturating_sub(SLACK + Light::DARK) / 4).min(192) as u8;
        self.percent = light.lowest.wrapping_add((product(share, light.span) / 192) as u8);
    }
}

#[inline(never)]
fn within(value: u16, least: u16, most: u16) -> u16 {
    value.max(least).min(most)
}
