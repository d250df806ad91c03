//! The PM6025 glass on three cascaded PCF8576, after NXP's PCF8576 datasheet.

use super::{noise, saved_while_wired_alike};
use crate::render::{Face, Glass, Picture};
use crate::{profile, sim::Chip};
use serde::{Deserialize, Serialize};
use std::time::Duration;

const CHIPS: u8 = 3;
const NIBBLES_PER_CHIP: u8 = 40;

/// Where each digit of rows 1 and 2 starts, from the right.
const DIGITS: [[usize; 13]; 2] = [
    [2, 7, 12, 17, 22, 27, 32, 37, 41, 45, 49, 54, 58],
    [0, 5, 10, 15, 20, 25, 30, 35, 39, 43, 47, 52, 56],
];
/// Where the rightmost character of row 3 starts.
const CHARACTERS: usize = 60;
/// Each decimal mark: the number of digits to its right, and its nibble.
const MARKS: [(usize, usize); 9] =
    [(1, 4), (2, 9), (3, 14), (4, 19), (5, 24), (6, 29), (8, 34), (9, 117), (10, 51)];
/// The nibble and bit of each side symbol.
const SYMBOLS: [(usize, u8); 9] =
    [(116, 3), (116, 2), (116, 1), (116, 0), (118, 3), (118, 2), (118, 1), (118, 0), (119, 0)];
/// The segment on each bit of a digit and of a character, from the high bit.
const DIGIT_SEGMENTS: &str = "abc-fged";
const CHARACTER_SEGMENTS: &str = "cdhjaekobflpgimn";

/// Every chip hears every command, so they share all but their RAM.
#[derive(Debug, Serialize, Deserialize)]
struct State {
    nibbles: Vec<u8>,
    enabled: bool,
    backplanes: u8,
    blink: u8,
    device: u8,
    pointer: u8,
    expects_command: bool,
}

impl State {
    fn power_up() -> Self {
        let undefined = noise::undefined((CHIPS * NIBBLES_PER_CHIP).into());
        Self {
            nibbles: undefined.iter().map(|byte| byte & 0x0F).collect(),
            enabled: false,
            backplanes: 4,
            blink: 0,
            device: 0,
            pointer: 0,
            expects_command: true,
        }
    }

    fn command(&mut self, byte: u8) {
        self.expects_command = byte & 0x80 != 0;
        match byte & 0x7F {
            pointer @ 0x00..=0x3F => self.pointer = pointer,
            0x40..=0x5F => {
                self.enabled = byte & 0x08 != 0;
                self.backplanes = [4, 1, 2, 3][usize::from(byte & 3)];
            }
            0x60..=0x67 => self.device = byte & 7,
            0x70..=0x77 => self.blink = byte & 3,
            // Bank select, which has no effect with four backplanes.
            _ => {}
        }
    }

    /// Each address takes one bit for each backplane in use. False if no chip is selected.
    fn store(&mut self, byte: u8) -> bool {
        let acknowledged = self.device < CHIPS;
        for first in (0..8).step_by(self.backplanes.into()) {
            if self.device < CHIPS && self.pointer < NIBBLES_PER_CHIP {
                let mask = 0xF0 >> self.backplanes.min(8 - first) & 0x0F;
                let nibble =
                    &mut self.nibbles[usize::from(self.device * NIBBLES_PER_CHIP + self.pointer)];
                *nibble = *nibble & !mask | byte << first >> 4 & mask;
            }
            self.pointer += 1;
            if self.pointer >= NIBBLES_PER_CHIP {
                (self.pointer, self.device) = (0, (self.device + 1) % 8);
            }
        }
        acknowledged
    }

    /// The segments that start at a nibble, with bit 0 for `a`.
    fn segments(&self, start: usize, order: &str) -> u16 {
        let lit = |&(index, letter): &(usize, u8)| {
            letter != b'-' && self.nibbles[start + index / 4] << (index % 4) & 8 != 0
        };
        order.bytes().enumerate().filter(lit).map(|(_, letter)| 1 << (letter - b'a')).sum()
    }

    fn glass(&self) -> Glass {
        let digit = |start| self.segments(start, DIGIT_SEGMENTS) as u8;
        let character = |x| self.segments(CHARACTERS + 4 * (13 - x), CHARACTER_SEGMENTS);
        let mut glass = Glass {
            digits: DIGITS.map(|row| std::array::from_fn(|x| digit(row[12 - x]))),
            tails: Default::default(),
            characters: std::array::from_fn(character),
            symbols: SYMBOLS.map(|(nibble, bit)| self.nibbles[nibble] >> bit & 1 != 0),
            blink: (self.blink > 0).then(|| Duration::from_millis(250 << self.blink)),
        };
        for (digits_after, nibble) in MARKS {
            for (row, pair) in [(0, self.nibbles[nibble] >> 2), (1, self.nibbles[nibble])] {
                glass.digits[row][12 - digits_after] |= (pair & 2) << 6;
                glass.tails[row][12 - digits_after] = pair & 1 != 0;
            }
        }
        glass
    }
}

/// The PM6025 LCD.
#[derive(Debug)]
pub struct Pm6025 {
    wiring: profile::Pm6025,
    state: State,
}

saved_while_wired_alike!(Pm6025);

impl Pm6025 {
    /// The LCD fresh from power-up.
    pub fn new(wiring: profile::Pm6025) -> Self {
        Self { wiring, state: State::power_up() }
    }

    /// The 120 nibbles of display RAM.
    pub fn nibbles(&self) -> &[u8] {
        &self.state.nibbles
    }
}

impl Chip for Pm6025 {
    fn name(&self) -> String {
        format!("pm6025@{}", self.wiring.address)
    }

    fn i2c_max_khz(&self) -> u32 {
        100
    }

    fn i2c_start(&mut self, address: u8, read: bool, _now: Duration) -> bool {
        self.state.expects_command = true;
        address == self.wiring.address.get() && !read
    }

    fn i2c_write(&mut self, byte: u8, _now: Duration) -> bool {
        if !self.state.expects_command {
            return self.state.store(byte);
        }
        self.state.command(byte);
        true
    }

    fn power_cycle(&mut self, _now: Duration) {
        self.state = State::power_up();
    }

    fn picture(&self, _now: Duration) -> Option<Picture> {
        // The glass has four backplanes, and shows nothing legible when it is driven as fewer.
        let legible = self.state.enabled && self.state.backplanes == 4;
        Some(Face::Glass(if legible { self.state.glass() } else { Glass::default() }).into())
    }
}

#[cfg(test)]
mod tests {
    use super::super::rig::{Rig, segments};
    use super::*;

    /// The LCD after it was cleared and sent `bytes`.
    fn sent(bytes: &[u8]) -> Rig {
        let mut rig = Rig::new("kind = 'pm6025'");
        assert!(rig.i2c(0x38, &[&[0xC8, 0xE0, 0x00][..], &[0; 60]].concat()));
        assert!(rig.i2c(0x38, bytes));
        rig
    }

    fn glass(bytes: &[u8]) -> Glass {
        let Face::Glass(glass) = sent(bytes).picture().face else { panic!("not the glass") };
        glass
    }

    #[test]
    fn hello_world_runs_on_into_the_third_chip() {
        let bytes = [
            0xC8, 0xE1, 0x14, 0x0D, 0xB9, 0x91, 0x10, 0xB8, 0x8E, 0x99, 0x99, 0x91, 0x39, 0x00,
            0x00, 0x99, 0x99, 0x91, 0x10, 0x91, 0x10, 0xB9, 0x94, 0xB0, 0x0D,
        ];
        let [h, e, l, o, w, r, d] =
            ["cghijn", "abchijop", "cjop", "abcgjnop", "cgjlnop", "abcghijm", "abeglnop"]
                .map(segments);
        let characters = [0, 0, 0, h, e, l, l, o, 0, w, o, r, l, d];
        assert_eq!(glass(&bytes), Glass { characters, ..Glass::default() });
    }

    #[test]
    fn a_number_with_a_comma_stands_at_the_right_of_row_2() {
        let mut expected = Glass::default();
        expected.digits[1][10..].copy_from_slice(&[0x4F | 0x80, 0x5B, 0x06]);
        expected.tails[1][10] = true;
        assert_eq!(glass(&[0xC8, 0xE0, 0x00, 0x60, 0x00, 0x0C, 0x70, 0x03, 0xE5]), expected);
    }

    #[test]
    fn one_nibble_holds_the_commas_of_both_rows() {
        let mut expected = Glass::default();
        for row in 0..2 {
            (expected.digits[row][3], expected.tails[row][3]) = (0x80, true);
        }
        let bytes = [0xC8, 0xE2, 0x25, 0xF0];
        assert_eq!(glass(&bytes), expected);
        assert_eq!(sent(&bytes).chip::<Pm6025>().nibbles()[116..], [0, 0xF, 0, 0]);
    }

    #[test]
    fn a_digit_may_lie_across_two_chips() {
        assert_eq!(glass(&[0xE0, 0x27, 0xEB]).digits[1][4], 0x3F);
    }

    #[test]
    fn symbols_and_blinking_are_set_and_a_disabled_glass_is_blank() {
        let lit = glass(&[0xF1, 0xE2, 0x24, 0x80, 0x01]);
        assert_eq!(lit.symbols, [true, false, false, false, false, false, false, false, true]);
        assert_eq!(lit.blink, Some(Duration::from_millis(500)));
        assert!(sent(&[0xC0, 0xE0, 0x00, 0xFF]).picture().is_blank());
    }

    #[test]
    fn reads_a_fast_clock_and_data_past_the_end_get_no_acknowledge() {
        let mut rig = sent(&[]);
        assert!(!rig.bench.i2c_start(0x71, 100, rig.now));
        assert!(!rig.bench.i2c_start(0x70, 400, rig.now));
        assert!(!rig.i2c(0x38, &[0xE2, 0x26, 0, 0]));
    }
}
