//! A chain of MAX7219, after Maxim's MAX7219/MAX7221 datasheet.

use super::{noise, saved_while_wired_alike, shift_chain::ShiftChain};
use crate::profile::{self, RowLayout, Serial};
use crate::render::{Face, Matrix, Picture, SevenSegment};
use crate::sim::{Chip, Pins};
use serde::{Deserialize, Serialize};
use std::time::Duration;

const DECODE: usize = 0x9;
const INTENSITY: usize = 0xA;
const SCAN_LIMIT: usize = 0xB;
const SHUTDOWN: usize = 0xC;
const TEST: usize = 0xF;

/// The Code B font: 0 to 9, minus, E, H, L, P and blank.
const CODE_B: [u8; 16] =
    [0x7E, 0x30, 0x6D, 0x79, 0x33, 0x5B, 0x5F, 0x70, 0x7F, 0x7B, 0x01, 0x4F, 0x37, 0x0E, 0x67, 0];

/// The registers of one chip, by address.
#[derive(Debug, Serialize, Deserialize)]
struct Registers([u8; 16]);

impl Registers {
    /// The control registers are reset, which shuts the chip down; the digits are undefined.
    fn power_up(seed: u64) -> Self {
        let is_digit = |address| (1..=8).contains(&address);
        Self(std::array::from_fn(|n| if is_digit(n) { noise::byte(seed, n as u64) } else { 0 }))
    }

    fn is_set(&self, address: usize) -> bool {
        self.0[address] & 1 != 0
    }

    /// The segment lines during the turn of digit 0 to 7: DP, then A to G, from the high bit.
    fn lit(&self, digit: usize) -> u8 {
        let data = self.0[digit + 1];
        if self.is_set(TEST) {
            0xFF
        } else if !self.is_set(SHUTDOWN) || digit > usize::from(self.0[SCAN_LIMIT] & 7) {
            0
        } else if self.0[DECODE] >> digit & 1 != 0 {
            data & 0x80 | CODE_B[usize::from(data & 0x0F)]
        } else {
            data
        }
    }

    /// The duty cycle, from 1/32 to 31/32, in per cent.
    fn brightness(&self) -> u8 {
        let intensity = if self.is_set(TEST) { 15 } else { self.0[INTENSITY] & 0x0F };
        ((2 * u16::from(intensity) + 1) * 100 / 32) as u8
    }
}

#[derive(Clone, Copy, Debug)]
enum Wiring {
    Matrix(profile::Max7219),
    Digits(profile::Max7219Digits),
}

#[derive(Debug, Serialize, Deserialize)]
struct State {
    chain: ShiftChain,
    /// From the Nano outward.
    chips: Vec<Registers>,
    last_latch: Option<Duration>,
}

impl State {
    fn power_up(modules: usize) -> Self {
        let chips = (0..modules as u64).map(Registers::power_up).collect();
        Self { chain: ShiftChain::new(2 * modules), chips, last_latch: None }
    }
}

/// A chain of MAX7219 with their LEDs.
#[derive(Debug)]
pub struct Max7219 {
    wiring: Wiring,
    state: State,
}

saved_while_wired_alike!(Max7219);

impl Max7219 {
    /// A chain of 8 × 8 modules.
    pub fn matrix(wiring: profile::Max7219) -> Self {
        Self { wiring: Wiring::Matrix(wiring), state: State::power_up(wiring.modules.into()) }
    }

    /// A chain of seven-segment modules.
    pub fn digits(wiring: profile::Max7219Digits) -> Self {
        Self { wiring: Wiring::Digits(wiring), state: State::power_up(wiring.modules.into()) }
    }

    /// The registers of each chip by address, from the Nano outward.
    pub fn registers(&self) -> Vec<[u8; 16]> {
        self.state.chips.iter().map(|chip| chip.0).collect()
    }

    /// When LOAD last rose.
    pub fn last_latch(&self) -> Option<Duration> {
        self.state.last_latch
    }

    /// Corrupts every control register, as interference does.
    pub fn scramble(&mut self, seed: u64) {
        for (index, chip) in self.state.chips.iter_mut().enumerate() {
            for address in [DECODE, INTENSITY, SCAN_LIMIT, SHUTDOWN, TEST] {
                chip.0[address] = noise::byte(seed, (index * 16 + address) as u64);
            }
        }
    }

    fn serial(&self) -> Serial {
        match self.wiring {
            Wiring::Matrix(wiring) => wiring.serial,
            Wiring::Digits(wiring) => wiring.serial,
        }
    }

    fn matrix_face(&self, sign: profile::Max7219) -> Face {
        let (chips, wiring) = (&self.state.chips, sign.wiring);
        let turned = |index: usize, reverse: bool| if reverse { 7 - index } else { index };
        let (rows, across) = (usize::from(sign.rows), chips.len() / usize::from(sign.rows));
        Face::Matrix(Matrix::from_fn(across * 8, 8 * sign.rows, |x, y| {
            let row = if sign.starts_at_top { y / 8 } else { rows - 1 - y / 8 };
            // Such a row is the first one, turned round as a whole.
            let is_turned = sign.layout == RowLayout::Snake && row % 2 == 1;
            let (x, y) = if is_turned { (across * 8 - 1 - x, 7 - y % 8) } else { (x, y % 8) };
            let chip = &chips[row * across + sign.first_module.place(x / 8, across)];
            let from_right = 7 - x % 8;
            let (digit, bit) =
                if wiring.digits_are_rows { (y, from_right) } else { (from_right, y) };
            chip.lit(turned(digit, wiring.reverse_digits)) >> turned(bit, wiring.reverse_bits) & 1
                != 0
        }))
    }

    fn digits_face(&self, sign: profile::Max7219Digits) -> Face {
        let (chips, per_chip) = (&self.state.chips, usize::from(sign.digits));
        let digit = |x: usize| {
            let chip = &chips[sign.first_module.place(x / per_chip, chips.len())];
            let lines = chip.lit(sign.first_digit.place(x % per_chip, per_chip));
            lines.reverse_bits().rotate_right(1)
        };
        let digits = (0..chips.len() * per_chip).map(digit).collect();
        Face::SevenSegment(SevenSegment { digits, leds: Vec::new() })
    }
}

impl Chip for Max7219 {
    fn name(&self) -> String {
        format!("max7219@{}", self.serial().latch)
    }

    fn watches(&self) -> Pins {
        Pins::of(ShiftChain::watches(self.serial()))
    }

    fn pins_changed(&mut self, before: Pins, after: Pins, now: Duration) {
        let Some(bytes) = self.state.chain.edge(self.serial(), before, after) else { return };
        self.state.last_latch = Some(now);
        for (chip, &[data, address]) in self.state.chips.iter_mut().zip(bytes.as_chunks().0) {
            if let address @ (1..=SHUTDOWN | TEST) = usize::from(address & 0x0F) {
                chip.0[address] = data;
            }
        }
    }

    fn power_cycle(&mut self, _now: Duration) {
        self.state = State::power_up(self.state.chips.len());
    }

    fn picture(&self, _now: Duration) -> Option<Picture> {
        let face = match self.wiring {
            Wiring::Matrix(sign) => self.matrix_face(sign),
            Wiring::Digits(sign) => self.digits_face(sign),
        };
        let brightness = self.state.chips.iter().map(Registers::brightness).max()?;
        Some(Picture { face, brightness })
    }
}

#[cfg(test)]
mod tests {
    use super::{super::rig::Rig, *};

    const PINS: [&str; 3] = ["D11", "D13", "D10"];

    /// Two modules, cleared and awake.
    fn awake(profile: &str) -> Rig {
        let mut rig = Rig::new(&format!("modules = 2\n{profile}"));
        for (address, data) in (1..=8).map(|digit| (digit, 0)).chain([(0xB, 7), (0xC, 1)]) {
            rig.shift(PINS, &[address, data, address, data]);
        }
        rig
    }

    fn digits(rig: &Rig) -> Vec<u8> {
        let Face::SevenSegment(face) = rig.picture().face else { panic!("not digits") };
        face.digits
    }

    #[test]
    fn the_first_word_ends_in_the_farthest_module() {
        for (first, top) in [("right", "#.............##"), ("left", "......###.......")] {
            let mut rig = awake(&format!("first_module = '{first}'"));
            rig.shift(PINS, &[1, 0x80, 1, 0x03]);
            assert_eq!(rig.picture().rows()[0], top);
        }
    }

    #[test]
    fn the_second_row_of_a_snake_is_upside_down() {
        for (keys, x, y) in [("", 0, 0), ("first_row = 'top'", 0, 8), ("layout = 'snake'", 7, 7)] {
            let mut rig = awake(&format!("rows = 2\n{keys}"));
            rig.shift(PINS, &[1, 0x80, 0, 0]);
            let one_led = Matrix::from_fn(8, 16, |column, row| (column, row) == (x, y));
            assert_eq!(rig.picture().face, Face::Matrix(one_led), "{keys}");
        }
    }

    #[test]
    fn each_wiring_puts_bit_1_of_register_1_in_its_own_place() {
        for (wiring, x, y) in [
            ("fc16", 6, 0),
            ("parola", 1, 0),
            ("icstation", 1, 7),
            ("dr1cr0rr1", 6, 7),
            ("generic", 7, 6),
            ("dr0cr0rr0", 7, 1),
            ("dr0cr0rr1", 0, 1),
            ("dr0cr1rr1", 0, 6),
        ] {
            let mut rig = awake(&format!("wiring = '{wiring}'"));
            rig.shift(PINS, &[1, 0x02, 0, 0xFF]);
            let one_led = Matrix::from_fn(16, 8, |column, row| (column, row) == (x, y));
            assert_eq!(rig.picture().face, Face::Matrix(one_led), "{wiring}");
        }
    }

    #[test]
    fn leaving_shutdown_without_clearing_shows_garbage_on_one_row() {
        let mut rig = Rig::new("modules = 1");
        rig.shift(PINS, &[0xC, 1]);
        let rows = rig.picture().rows();
        assert!(rows[0].contains('#') && !rows[1..].concat().contains('#'));
    }

    #[test]
    fn traffic_for_other_chips_passes_through_and_a_stray_load_latches_it() {
        let mut rig = awake("");
        rig.shift(["D11", "D13", "D9"], &[0xF, 1, 0xF, 1]);
        assert!(rig.picture().is_blank());
        rig.wait_us(5);
        rig.shift(PINS, &[]);
        assert_eq!(
            (rig.picture().rows().concat(), rig.picture().brightness),
            ("#".repeat(128), 96)
        );
        assert_eq!(rig.chip::<Max7219>().last_latch(), Some(Duration::from_micros(5)));
    }

    #[test]
    fn digits_count_from_the_right_with_and_without_decoding() {
        let mut rig = awake("kind = 'max7219-digits'\ndigits = 2");
        rig.shift(PINS, &[9, 0x02, 0, 0]);
        rig.shift(PINS, &[2, 0x84, 1, 0b0000_1110]);
        assert_eq!(digits(&rig), [0x66 | 0x80, 0, 0, 0x38], "`4.` and `L`");
    }

    #[test]
    fn scrambling_changes_the_control_registers_and_spares_the_digits() {
        let mut rig = awake("");
        let before = rig.chip::<Max7219>().registers();
        rig.chip::<Max7219>().scramble(1);
        for (before, after) in before.iter().zip(rig.chip::<Max7219>().registers()) {
            assert!(before[..9] == after[..9] && before[9..] != after[9..]);
        }
    }
}
