//! The two displays on 74HC595 shift registers, which the Nano must refresh itself.

use super::multiplex::{Eye, Statistics};
use super::{saved_while_wired_alike, shift_chain::ShiftChain};
use crate::Pin;
use crate::profile::{Level, Serial, Shift16Seg, ShiftMatrix};
use crate::render::{Face, Matrix, Picture};
use crate::sim::{Chip, Pins};
use serde::{Deserialize, Serialize};
use std::time::Duration;

/// Chained 74HC595.
#[derive(Debug, Serialize, Deserialize)]
struct Hc595 {
    chain: ShiftChain,
    /// From the Nano outward, bit n for Qn. `None` stands for the garbage before the first latch.
    outputs: Option<Vec<u8>>,
}

impl Hc595 {
    fn new(registers: usize) -> Self {
        Self { chain: ShiftChain::new(registers), outputs: None }
    }

    fn edge(&mut self, pins: Serial, before: Pins, after: Pins) {
        if let Some(latched) = self.chain.edge(pins, before, after) {
            self.outputs = Some(latched);
        }
    }
}

/// Turns line levels into bits that are set where they light something.
fn lighting(levels: u8, on: Level) -> u8 {
    if on == Level::High { levels } else { !levels }
}

#[derive(Debug)]
enum Wiring {
    Matrix(ShiftMatrix),
    Digits(Shift16Seg),
}

impl Wiring {
    /// The chain that holds the columns or the segments.
    fn serial(&self) -> Serial {
        match self {
            Self::Matrix(sign) => sign.columns,
            Self::Digits(sign) => sign.serial,
        }
    }

    fn enable(&self) -> Option<Pin> {
        match self {
            Self::Matrix(sign) => sign.enable,
            Self::Digits(sign) => sign.enable,
        }
    }

    fn power_up(&self, now: Duration) -> State {
        let (registers, lines) = match self {
            Self::Matrix(sign) => (usize::from(sign.width / 8), sign.height.into()),
            Self::Digits(sign) => (2, sign.digit_pins.len()),
        };
        State { data: Hc595::new(registers), rows: Hc595::new(1), eye: Eye::new(lines, now) }
    }
}

#[derive(Debug, Serialize, Deserialize)]
struct State {
    data: Hc595,
    /// Only a matrix has this register.
    rows: Hc595,
    eye: Eye,
}

/// A `shift-matrix` or a `shift-16seg`, as the eye sees it: each row or digit keeps what it was
/// last lit with for 30 ms.
#[derive(Debug)]
pub struct ShiftDisplay {
    wiring: Wiring,
    state: State,
}

saved_while_wired_alike!(ShiftDisplay);

impl ShiftDisplay {
    /// A matrix.
    pub fn matrix(wiring: ShiftMatrix) -> Self {
        Self::new(Wiring::Matrix(wiring))
    }

    /// Sixteen-segment digits.
    pub fn digits(wiring: Shift16Seg) -> Self {
        Self::new(Wiring::Digits(wiring))
    }

    fn new(wiring: Wiring) -> Self {
        Self { state: wiring.power_up(Duration::ZERO), wiring }
    }

    /// How the display was refreshed, from power-up or the last reset until `now`.
    pub fn statistics(&self, now: Duration) -> Statistics {
        self.state.eye.statistics(now)
    }

    /// Starts the statistics afresh.
    pub fn reset_statistics(&mut self, now: Duration) {
        self.state.eye.reset_statistics(now);
    }

    /// Gives the registers the worst contents that they can have at power-up: everything lit.
    pub fn come_up_lit(&mut self, now: Duration) {
        let (data_on, rows_on, registers) = match &self.wiring {
            Wiring::Matrix(sign) => (sign.columns_on, sign.rows_on, sign.width / 8),
            Wiring::Digits(sign) => (sign.segments_on, Level::High, 2),
        };
        self.state.data.outputs = Some(vec![lighting(0xFF, data_on); registers.into()]);
        self.state.rows.outputs = Some(vec![lighting(0xFF, rows_on)]);
        self.light(Pins::ALL, now);
    }

    fn light(&mut self, levels: Pins, now: Duration) {
        let disabled = self.wiring.enable().is_some_and(|pin| levels.has(pin));
        let lit = if disabled { 0 } else { self.selected(levels) };
        if let Some(outputs) = &self.state.data.outputs {
            self.state.eye.see(lit, outputs, now);
        }
    }

    /// Bit n is set if row or digit n is switched on.
    fn selected(&self, levels: Pins) -> u8 {
        match &self.wiring {
            Wiring::Matrix(sign) => self.state.rows.outputs.as_ref().map_or(0, |outputs| {
                let on = lighting(outputs[0], sign.rows_on);
                (if sign.reverse_rows { on.reverse_bits() } else { on }) & 0xFF >> (8 - sign.height)
            }),
            Wiring::Digits(sign) => {
                let on = |&pin: &Pin| lighting(levels.has(pin).into(), sign.digits_on) & 1;
                sign.digit_pins.iter().rfold(0, |bits, pin| bits << 1 | on(pin))
            }
        }
    }

    fn matrix_face(&self, sign: &ShiftMatrix, now: Duration) -> Face {
        Face::Matrix(Matrix::from_fn(sign.width.into(), sign.height, |x, y| {
            self.state.eye.line(y, now).is_some_and(|outputs| {
                let register = outputs[sign.first_register.place(x / 8, outputs.len())];
                let output = if sign.reverse_columns { x % 8 } else { 7 - x % 8 };
                lighting(register, sign.columns_on) >> output & 1 != 0
            })
        }))
    }

    fn digits_face(&self, sign: &Shift16Seg, now: Duration) -> Face {
        let pattern = |outputs: &[u8]| {
            let on = u16::from_le_bytes([0, 1].map(|n| lighting(outputs[n], sign.segments_on)));
            (0..16).map(|sent| (on >> (15 - sent) & 1) << sign.segments[sent]).sum()
        };
        let digit = |index| self.state.eye.line(index, now).map_or(0, pattern);
        Face::SixteenSegment((0..sign.digit_pins.len()).map(digit).collect())
    }
}

impl Chip for ShiftDisplay {
    fn name(&self) -> String {
        format!("74hc595@{}", self.wiring.serial().latch)
    }

    fn watches(&self) -> Pins {
        let selectors = match &self.wiring {
            Wiring::Matrix(sign) => ShiftChain::watches(sign.rows).to_vec(),
            Wiring::Digits(sign) => sign.digit_pins.clone(),
        };
        let data = ShiftChain::watches(self.wiring.serial());
        Pins::of(selectors.into_iter().chain(data).chain(self.wiring.enable()))
    }

    fn pins_changed(&mut self, before: Pins, after: Pins, now: Duration) {
        let mut clocks = Pins::of([self.wiring.serial().clock]);
        self.state.data.edge(self.wiring.serial(), before, after);
        if let Wiring::Matrix(sign) = &self.wiring {
            clocks = clocks.with(sign.rows.clock, true);
            self.state.rows.edge(sign.rows, before, after);
        }
        // Nearly every edge is a clock, which changes nothing that can be seen.
        if (before.0 ^ after.0) & !clocks.0 != 0 {
            self.light(after, now);
        }
    }

    fn power_cycle(&mut self, now: Duration) {
        self.state = self.wiring.power_up(now);
    }

    fn picture(&self, now: Duration) -> Option<Picture> {
        let face = match &self.wiring {
            Wiring::Matrix(sign) => self.matrix_face(sign, now),
            Wiring::Digits(sign) => self.digits_face(sign, now),
        };
        Some(Picture { face, brightness: self.state.eye.brightness() })
    }
}

#[cfg(test)]
mod tests {
    use super::super::rig::{Rig, segments};
    use super::{super::multiplex::LineStatistics, *};

    const DATA: [&str; 3] = ["D2", "D3", "D4"];
    const ROWS: [&str; 3] = ["D5", "D6", "D7"];

    fn statistics(rig: &mut Rig) -> Statistics {
        let now = rig.now;
        rig.chip::<ShiftDisplay>().statistics(now)
    }

    /// Draws a diagonal in the left module, lighting each row for a quarter of its millisecond.
    fn refresh(rig: &mut Rig) {
        for row in 0..7 {
            rig.shift(DATA, &[!(0x80 >> row), 0xFF]);
            rig.shift(ROWS, &[1 << row]);
            rig.wait_us(250);
            rig.shift(ROWS, &[0]);
            rig.wait_us(750);
        }
    }

    #[test]
    fn a_refreshed_matrix_is_seen_whole_and_fades_when_the_refresh_stops() {
        let mut rig = Rig::new("kind = 'shift-matrix'\nwidth = 16");
        refresh(&mut rig);
        refresh(&mut rig);
        let diagonal = Face::Matrix(Matrix::from_fn(16, 7, |x, y| x == y));
        assert_eq!(rig.picture(), Picture { face: diagonal, brightness: 25 });
        rig.wait_us(30_000);
        assert!(rig.picture().is_blank());
    }

    #[test]
    fn a_clean_refresh_has_even_rows_and_no_ghosts() {
        let mut rig = Rig::new("kind = 'shift-matrix'\nwidth = 16");
        refresh(&mut rig);
        let since = rig.now;
        rig.chip::<ShiftDisplay>().reset_statistics(since);
        (0..4).for_each(|_| refresh(&mut rig));
        let expected = Statistics {
            since,
            lines: vec![LineStatistics { lit_time: Duration::from_millis(1), times_lit: 4 }; 7],
            longest_lit: Duration::from_micros(250),
            longest_dark: Duration::from_micros(6750),
            changes_while_lit: 0,
            overlaps: 0,
        };
        assert_eq!(statistics(&mut rig), expected);
    }

    #[test]
    fn ghosts_and_a_frozen_row_are_counted() {
        let mut rig = Rig::new("kind = 'shift-matrix'\nwidth = 8");
        rig.shift(DATA, &[0x0F]);
        rig.shift(ROWS, &[0b01]);
        rig.shift(DATA, &[0xF0]);
        rig.shift(ROWS, &[0b11]);
        rig.wait_us(100_000);
        let Statistics { changes_while_lit, overlaps, longest_lit, .. } = statistics(&mut rig);
        assert_eq!((changes_while_lit, overlaps, longest_lit.as_millis()), (1, 1, 100));
        assert_eq!(rig.picture().rows()[..3], ["....####", "....####", "........"]);
    }

    #[test]
    fn polarity_bit_order_and_the_enable_pin_follow_the_profile() {
        let mut rig = Rig::new(
            "kind = 'shift-matrix'\nwidth = 16\nenable = 8\ncolumns_on = 'high'\nrows_on = 'low'\n\
             first_register = 'left'\nleft_column = 'q0'\ntop_row = 'q7'",
        );
        rig.shift(DATA, &[0x80, 0x03]);
        rig.shift(ROWS, &[!0x40]);
        assert!(rig.picture().is_blank());
        rig.set("D8", false);
        assert_eq!(rig.picture().rows()[..2], ["................", "##.............#"]);
    }

    #[test]
    fn sixteen_segment_digits_take_their_segments_in_the_profiles_order() {
        let mut rig = Rig::new("kind = 'shift-16seg'\nsegments = 'cdhj aeko bflp gimn'");
        for (pin, pattern) in [("D5", 0xB00D_u16), ("D10", 0x9110)] {
            rig.shift(DATA, &(!pattern).to_be_bytes());
            rig.set(pin, false);
            rig.wait_us(1000);
            rig.set(pin, true);
        }
        let (h, l) = (segments("cjhign"), segments("cjop"));
        assert_eq!(rig.picture().face, Face::SixteenSegment(vec![h, 0, 0, 0, 0, l]));
    }
}
