//! 93xx Microwire EEPROMs, after ST's M93C46 to M93C86 datasheet, with a pull-down on the select.

use super::cells::Cells;
use crate::Pin;
use crate::sim::{Chip, Drive, Pins};
use serde::{Deserialize, Serialize};
use std::time::Duration;

/// Each part's kilobits, and its address bits when it is organised in bytes.
const PARTS: [(&str, u32, u32); 5] =
    [("93c46", 1, 7), ("93c56", 2, 9), ("93c66", 4, 9), ("93c76", 8, 11), ("93c86", 16, 11)];

const SPECIAL: u32 = 0b00;
const WRITE: u32 = 0b01;
const READ: u32 = 0b10;
const ERASE: u32 = 0b11;
/// The top two address bits of a special instruction.
const FORBID: u32 = 0b00;
const WRITE_ALL: u32 = 0b01;
const ERASE_ALL: u32 = 0b10;
const ALLOW: u32 = 0b11;

/// Any 93xx part. A word is kept high byte first.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Eeprom93 {
    /// Whether a write with too many clocks is dropped. If not, it starts at its last data bit, as
    /// on Microchip's 93C parts.
    pub counts_clocks: bool,
    /// Whether a read goes on past its word.
    pub reads_on: bool,
    /// Whether the board around the chip holds DO low while the chip does not drive it.
    pub is_pulled_down: bool,
    /// Whether it ignores writes, as with a low PE pin.
    pub write_protect: bool,
    /// How long a write cycle takes.
    pub write_time: Duration,
    part: String,
    select: Pin,
    address_bits: u32,
    word_bits: u32,
    cells: Cells,
    is_write_enabled: bool,
    is_select_driven: bool,
    is_select_high: bool,
    /// The bits since the start bit, if that has come.
    frame: Option<Vec<bool>>,
    shows_status: bool,
    output: Option<bool>,
}

impl Eeprom93 {
    /// An erased chip such as a `93c46`, in words of 16 bits or else of 8.
    pub fn new(part: &str, has_words: bool, select: Pin) -> Option<Self> {
        let (_, kbit, address_bits) = PARTS.into_iter().find(|row| row.0 == part)?;
        Some(Self {
            counts_clocks: true,
            reads_on: true,
            is_pulled_down: false,
            write_protect: false,
            write_time: Duration::from_millis(5),
            part: part.into(),
            select,
            address_bits: address_bits - u32::from(has_words),
            word_bits: if has_words { 16 } else { 8 },
            cells: Cells::new(kbit * 128),
            is_write_enabled: false,
            is_select_driven: false,
            is_select_high: true,
            frame: None,
            shows_status: false,
            output: None,
        })
    }

    /// How many write cycles the chip has run.
    pub fn write_cycles(&self) -> u32 {
        self.cells.write_cycles
    }

    /// Whether it would carry out a write.
    pub fn is_write_enabled(&self) -> bool {
        self.is_write_enabled
    }

    fn is_selected(&self) -> bool {
        self.is_select_driven && self.is_select_high
    }

    /// The opcode, the address, and the bits after those.
    fn split<'a>(&self, frame: &'a [bool]) -> Option<(u32, u32, &'a [bool])> {
        let (head, rest) = frame.split_at_checked(2 + self.address_bits as usize)?;
        Some((number(&head[..2]), number(&head[2..]), rest))
    }

    fn clock(&mut self, bit: bool, now: Duration) {
        let Some(mut frame) = self.frame.take() else {
            if bit && !self.cells.busy(now) {
                (self.frame, self.shows_status) = (Some(Vec::new()), false);
            }
            return;
        };
        frame.push(bit);
        match self.split(&frame) {
            Some((READ, _, [])) => self.output = Some(false),
            Some((READ, address, sent)) => {
                let index = sent.len() as u32 - 1;
                let place = address * self.word_bits + index;
                let bit = self.cells.read(place / 8) << (place % 8) & 0x80 != 0;
                self.output = (self.reads_on || index < self.word_bits).then_some(bit);
            }
            Some((SPECIAL, address, [])) if address >> (self.address_bits - 2) == ALLOW => {
                self.is_write_enabled = true;
            }
            Some((SPECIAL, address, [])) if address >> (self.address_bits - 2) == FORBID => {
                self.is_write_enabled = false;
            }
            _ if !self.counts_clocks => self.program(&frame, now),
            _ => {}
        }
        self.frame = Some(frame);
    }

    /// Starts a write cycle, if `frame` asks for one and has just its number of bits.
    fn program(&mut self, frame: &[bool], now: Duration) {
        let Some((opcode, address, data)) = self.split(frame) else { return };
        let (word, size) = (self.word_bits / 8, self.cells.bytes.len() as u32);
        let (length, data_bits) = match (opcode, address >> (self.address_bits - 2)) {
            (WRITE, _) => (word, self.word_bits),
            (ERASE, _) => (word, 0),
            (SPECIAL, WRITE_ALL) => (size, self.word_bits),
            (SPECIAL, ERASE_ALL) => (size, 0),
            _ => return,
        };
        if data.len() != data_bits as usize || !self.is_write_enabled || self.write_protect {
            return;
        }
        let value = if data.is_empty() { u32::MAX } else { number(data) }.to_be_bytes();
        let cells = self.cells.start_cycle(address * word, length, now + self.write_time);
        cells.chunks_mut(word as usize).for_each(|it| it.copy_from_slice(&value[4 - it.len()..]));
        self.shows_status = true;
    }

    fn end_unless_selected(&mut self, now: Duration) {
        if !self.is_selected() {
            self.output = None;
            if let Some(frame) = self.frame.take().filter(|_| self.counts_clocks) {
                self.program(&frame, now);
            }
        }
    }
}

fn number(bits: &[bool]) -> u32 {
    bits.iter().fold(0, |number, &bit| number << 1 | u32::from(bit))
}

impl Chip for Eeprom93 {
    fn name(&self) -> String {
        format!("{}@{}", self.part, self.select)
    }

    fn watches(&self) -> Pins {
        Pins::of([self.select, Pin::SCK])
    }

    fn pins_changed(&mut self, before: Pins, after: Pins, now: Duration) {
        if self.is_selected() && !before.has(Pin::SCK) && after.has(Pin::SCK) {
            self.clock(before.has(Pin::MOSI), now);
        }
        self.is_select_high = after.has(self.select);
        self.end_unless_selected(now);
    }

    fn outputs_changed(&mut self, outputs: Pins, now: Duration) {
        self.is_select_driven = outputs.has(self.select);
        self.end_unless_selected(now);
    }

    fn drive(&self, now: Duration) -> Drive {
        let status = (self.is_selected() && self.shows_status).then(|| !self.cells.busy(now));
        let level = self.output.or(status).or(self.is_pulled_down.then_some(false));
        level.map_or_else(Drive::default, |high| Drive::pin(Pin::MISO, high))
    }

    fn power_cycle(&mut self, now: Duration) {
        self.cells.lose_power(now);
        (self.is_select_driven, self.is_select_high) = (false, true);
        (self.is_write_enabled, self.shows_status) = (false, false);
        (self.frame, self.output) = (None, None);
    }

    fn memory(&mut self) -> Option<&mut [u8]> {
        Some(&mut self.cells.bytes)
    }
}
