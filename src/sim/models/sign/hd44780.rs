//! A character LCD on a PCF8574 backpack or on plain pins, after Hitachi's HD44780U and NXP's PCF8574 datasheets.

use super::{noise, saved_while_wired_alike};
use crate::profile::{self, LcdBus};
use crate::render::{Face, Lcd, Picture};
use crate::sim::{Chip, Pins};
use serde::{Deserialize, Serialize};
use std::time::Duration;

// The expander's pins. The high four are DB4 to DB7.
const RS: u8 = 0x01;
const RW: u8 = 0x02;
const E: u8 = 0x04;
const BACKLIGHT: u8 = 0x08;

const START_UP: Duration = Duration::from_millis(40);
const INSTRUCTION: Duration = Duration::from_micros(37);
const CLEAR_OR_HOME: Duration = Duration::from_micros(1520);

/// The characters in each of the two lines of DDRAM, and the address of the second.
const LINE: u8 = 40;
const SECOND_LINE: u8 = 0x40;

/// The HD44780 above its bus interface. The cursor is in no picture.
#[derive(Debug, Default, Serialize, Deserialize)]
struct Controller {
    /// By address, with the gaps.
    ddram: Vec<u8>,
    cgram: Vec<u8>,
    address: u8,
    in_cgram: bool,
    decrement: bool,
    shift_on_write: bool,
    /// How far the display is shifted to the left, modulo both lines.
    shift: u8,
    on: bool,
    has_cursor: bool,
    four_bits: bool,
    two_lines: bool,
}

impl Controller {
    fn power_up() -> Self {
        Self { ddram: vec![b' '; 128], cgram: noise::undefined(64), ..Self::default() }
    }

    /// Returns how long it takes.
    fn instruction(&mut self, byte: u8) -> Duration {
        let flag = |bit: u8| byte >> bit & 1 != 0;
        match byte {
            0x00 => {}
            0x01..=0x03 => {
                if byte == 0x01 {
                    self.ddram.fill(b' ');
                    self.decrement = false;
                }
                (self.address, self.in_cgram, self.shift) = (0, false, 0);
                return CLEAR_OR_HOME;
            }
            0x04..=0x07 => (self.decrement, self.shift_on_write) = (!flag(1), flag(0)),
            0x08..=0x0F => (self.on, self.has_cursor) = (flag(2), flag(1) || flag(0)),
            0x10..=0x17 => self.step(!flag(2)),
            0x18..=0x1F => self.shift_display(flag(2)),
            0x20..=0x3F => (self.four_bits, self.two_lines) = (!flag(4), flag(3)),
            0x40..=0x7F => (self.address, self.in_cgram) = (byte & 0x3F, true),
            0x80..=0xFF => (self.address, self.in_cgram) = (byte & 0x7F, false),
        }
        INSTRUCTION
    }

    fn cell(&mut self) -> &mut u8 {
        let memory = if self.in_cgram { &mut self.cgram } else { &mut self.ddram };
        &mut memory[usize::from(self.address)]
    }

    fn write(&mut self, byte: u8) -> Duration {
        *self.cell() = byte;
        self.step(self.decrement);
        if self.shift_on_write && !self.in_cgram {
            self.shift_display(self.decrement);
        }
        INSTRUCTION
    }

    fn step(&mut self, back: bool) {
        let next = self.address.wrapping_add_signed(if back { -1 } else { 1 });
        self.address = match (self.two_lines, back, self.address) {
            _ if self.in_cgram => next & 0x3F,
            (true, false, 0x27) => 0x40,
            (true, true, 0x40) => 0x27,
            (true, false, 0x67) | (false, false, 0x4F) => 0x00,
            (true, true, 0x00) => 0x67,
            (false, true, 0x00) => 0x4F,
            _ => next & 0x7F,
        };
    }

    fn shift_display(&mut self, right: bool) {
        self.shift = (self.shift + if right { 2 * LINE - 1 } else { 1 }) % (2 * LINE);
    }

    /// The code at a place on line 0 or 1.
    fn shown(&self, line: u8, place: u8) -> u8 {
        match (self.on, self.two_lines, line) {
            (true, true, _) => {
                self.ddram[usize::from(line * SECOND_LINE + (place + self.shift) % LINE)]
            }
            (true, false, 0) => self.ddram[usize::from((place + self.shift) % (2 * LINE))],
            _ => b' ',
        }
    }
}

#[derive(Debug, Serialize, Deserialize)]
struct State {
    port: u8,
    controller: Controller,
    /// The first half of a byte in four-bit mode.
    high_nibble: Option<u8>,
    busy_until: Duration,
    ignored: u32,
    late_selects: u32,
}

impl State {
    fn power_up(now: Duration) -> Self {
        let (controller, busy_until) = (Controller::power_up(), now + START_UP);
        Self { port: 0xFF, controller, high_nibble: None, busy_until, ignored: 0, late_selects: 0 }
    }

    /// E fell while the expander's pins were at `port`.
    fn strobe(&mut self, port: u8, now: Duration) {
        if port & RW == 0 && now < self.busy_until {
            self.ignored += 1;
            return;
        }
        let byte = match self.high_nibble.take() {
            Some(high) => high | port >> 4,
            None if self.controller.four_bits => {
                self.high_nibble = Some(port & 0xF0);
                return;
            }
            // DB0 to DB3 are not wired, and the chip pulls them up.
            None => port | 0x0F,
        };
        match (port & RW != 0, port & RS != 0) {
            (false, false) => self.busy_until = now + self.controller.instruction(byte),
            (false, true) => self.busy_until = now + self.controller.write(byte),
            (true, true) if now >= self.busy_until => {
                self.controller.step(self.controller.decrement)
            }
            (true, _) => {}
        }
    }
}

/// An HD44780 with its glass and its backpack.
#[derive(Debug)]
pub struct Hd44780 {
    wiring: profile::Hd44780,
    state: State,
}

saved_while_wired_alike!(Hd44780);

impl Hd44780 {
    /// An LCD whose power came on at time zero.
    pub fn new(wiring: profile::Hd44780) -> Self {
        Self { wiring, state: State::power_up(Duration::ZERO) }
    }

    /// A dip in the supply that resets the controller, but not the expander, which needs less.
    pub fn brown_out(&mut self, now: Duration) {
        self.state = State { port: self.state.port, ..State::power_up(now) };
    }

    /// The address at which the cursor is seen, if it is.
    pub fn cursor(&self) -> Option<u8> {
        let controller = &self.state.controller;
        (controller.has_cursor && !controller.in_cgram).then_some(controller.address)
    }

    /// How many nibbles were lost since power-up because the chip was starting or busy.
    pub fn ignored(&self) -> u32 {
        self.state.ignored
    }

    /// How often since power-up RS or RW changed together with the rise of E, which misses their
    /// set-up time. The model goes by their new levels.
    pub fn late_selects(&self) -> u32 {
        self.state.late_selects
    }
}

impl Chip for Hd44780 {
    fn name(&self) -> String {
        match self.wiring.bus {
            LcdBus::I2c(address) => format!("hd44780@{address}"),
            LcdBus::Parallel([.., enable]) => format!("hd44780@{enable}"),
        }
    }

    fn watches(&self) -> Pins {
        Pins::of(self.wiring.bus.pins())
    }

    /// With RW at ground and the backlight always on, the pins do what an expander's would.
    fn pins_changed(&mut self, _before: Pins, after: Pins, now: Duration) {
        let lines = self.wiring.bus.pins().into_iter().zip([RS, 0x10, 0x20, 0x40, 0x80, E]);
        let port =
            lines.filter(|&(pin, _)| after.has(pin)).fold(BACKLIGHT, |port, (_, line)| port | line);
        self.i2c_write(port, now);
    }

    fn i2c_max_khz(&self) -> u32 {
        100
    }

    fn i2c_start(&mut self, address: u8, _read: bool, _now: Duration) -> bool {
        self.wiring.bus.address().is_some_and(|own| own.get() == address)
    }

    fn i2c_write(&mut self, byte: u8, now: Duration) -> bool {
        let before = std::mem::replace(&mut self.state.port, byte);
        match (before & E != 0, byte & E != 0) {
            (true, false) => self.state.strobe(before, now),
            (false, true) if (before ^ byte) & (RS | RW) != 0 => self.state.late_selects += 1,
            _ => {}
        }
        true
    }

    /// The expander's pins are only weakly high, so the LCD can pull them low.
    fn i2c_read(&mut self, now: Duration) -> u8 {
        let State { port, controller, high_nibble, busy_until, .. } = &mut self.state;
        if *port & (RW | E) != RW | E {
            return *port;
        }
        let status = u8::from(now < *busy_until) << 7 | controller.address;
        let byte = if *port & RS != 0 { *controller.cell() } else { status };
        *port & (if high_nibble.is_some() { byte << 4 } else { byte } | 0x0F)
    }

    fn power_cycle(&mut self, now: Duration) {
        self.state = State::power_up(now);
    }

    fn picture(&self, _now: Duration) -> Option<Picture> {
        let (controller, columns) = (&self.state.controller, self.wiring.columns);
        // Rows 3 and 4 are the second halves of the two lines.
        let row =
            |row: u8| (0..columns).map(move |x| controller.shown(row % 2, row / 2 * columns + x));
        let lcd = Lcd {
            codes: (0..self.wiring.rows).map(|index| row(index).collect()).collect(),
            redefined: std::array::from_fn(|code| controller.cgram.as_chunks().0[code]),
            backlight: self.state.port & BACKLIGHT != 0,
        };
        Some(Face::Lcd(lcd).into())
    }
}

#[cfg(test)]
mod tests {
    use super::{super::rig::Rig, *};

    fn nibble(rig: &mut Rig, nibble: u8, select: u8) {
        let port = nibble << 4 | BACKLIGHT | select;
        assert!(rig.i2c(0x27, &[port, port | E, port]));
    }

    fn send(rig: &mut Rig, select: u8, bytes: &[u8]) {
        bytes
            .iter()
            .flat_map(|byte| [byte >> 4, byte & 0x0F])
            .for_each(|half| nibble(rig, half, select));
    }

    /// The datasheet's initialisation by instruction.
    fn initialise(rig: &mut Rig) {
        for (half, wait) in [(3, 4100), (3, 100), (3, 0), (2, 0)] {
            nibble(rig, half, 0);
            rig.wait_us(wait);
        }
        send(rig, 0, &[0x28, 0x0C, 0x06, 0x01]);
        rig.wait_us(1520);
    }

    fn ready(size: &str) -> Rig {
        let mut rig = Rig::new(&format!("kind = 'hd44780'\n{size}"));
        rig.wait_us(40_000);
        initialise(&mut rig);
        rig
    }

    fn text(rig: &Rig) -> Vec<String> {
        rig.picture().rows().iter().map(|row| row.trim_end().into()).collect()
    }

    #[test]
    fn rows_start_at_0x00_and_0x40_and_shift_together() {
        let mut rig = ready("");
        send(&mut rig, RS, b"Hello");
        send(&mut rig, 0, &[0xC2]);
        send(&mut rig, RS, b"world");
        assert_eq!(text(&rig), ["Hello", "  world"]);
        send(&mut rig, 0, &[0x18]);
        assert_eq!(text(&rig), ["ello", " world"]);
        let lcd = rig.chip::<Hd44780>();
        assert_eq!((lcd.ignored(), lcd.late_selects()), (0, 0));
    }

    #[test]
    fn text_fills_four_rows_in_the_order_1_3_2_4() {
        let mut rig = ready("columns = 20");
        b"acbd".iter().for_each(|&letter| send(&mut rig, RS, &[letter; 20]));
        assert_eq!(text(&rig), ["a", "b", "c", "d"].map(|letter| letter.repeat(20)));
    }

    #[test]
    fn a_character_can_be_redefined() {
        let dots = [0x0E, 0x00, 0x16, 0x19, 0x11, 0x11, 0x11, 0x00];
        let mut rig = ready("");
        send(&mut rig, 0, &[0x40 + 2 * 8]);
        send(&mut rig, RS, &dots);
        send(&mut rig, 0, &[0x80]);
        send(&mut rig, RS, &[2]);
        let Face::Lcd(lcd) = rig.picture().face else { panic!("not an LCD") };
        assert_eq!((lcd.dots(lcd.codes[0][0]), lcd.backlight), (dots, true));
    }

    #[test]
    fn what_arrives_during_start_up_or_a_clear_is_lost() {
        let mut rig = Rig::new("kind = 'hd44780'");
        initialise(&mut rig);
        assert_eq!(rig.chip::<Hd44780>().ignored(), 12);

        // At 270 µs a nibble, five arrive within the 1.52 ms.
        let mut rig = ready("");
        send(&mut rig, 0, &[0x01]);
        send(&mut rig, RS, b"abc");
        assert_eq!(rig.chip::<Hd44780>().ignored(), 5);
    }

    #[test]
    fn initialising_again_recovers_from_half_a_byte() {
        let mut rig = ready("");
        nibble(&mut rig, 4, RS);
        initialise(&mut rig);
        send(&mut rig, RS, b"ok");
        assert_eq!(text(&rig), ["ok", ""]);
    }

    #[test]
    fn the_busy_flag_can_be_read_and_a_late_select_is_counted() {
        let mut rig = ready("");
        send(&mut rig, 0, &[0x01]);
        rig.i2c(0x27, &[0xF0 | RW | E]);
        for (wait, flag) in [(0, 0x80), (1520, 0)] {
            rig.wait_us(wait);
            assert!(rig.bench.i2c_start(0x27 << 1 | 1, 100, rig.now));
            assert_eq!(rig.bench.i2c_read(rig.now) & 0xF0, flag);
        }
        assert_eq!(rig.chip::<Hd44780>().late_selects(), 1);
    }
}
