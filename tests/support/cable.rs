//! A serial line that goes wrong, around any transport.

use led_sign::testing::bridge::link::Transport;
use led_sign::{Error, Result};
use std::{collections::VecDeque, time::Duration};

/// A seeded source of numbers (SplitMix64).
pub struct Dice(pub u64);

impl Dice {
    pub fn below(&mut self, limit: u64) -> u64 {
        self.0 = self.0.wrapping_add(0x9E37_79B9_7F4A_7C15);
        let mixed = (self.0 ^ self.0 >> 30).wrapping_mul(0xBF58_476D_1CE4_E5B9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94D0_49BB_1331_11EB);
        (mixed ^ mixed >> 31) % limit
    }

    pub fn bytes(&mut self, count: usize) -> Vec<u8> {
        (0..count).map(|_| self.below(256) as u8).collect()
    }
}

type Trigger = Box<dyn FnMut(usize) -> bool + Send>;

pub struct Cable<T> {
    line: T,
    dice: Dice,
    /// One byte in this many is dropped, flipped, doubled or delayed, each way.
    one_in: Option<u64>,
    /// Above this rate nothing gets through.
    max_baud: u32,
    /// Above this rate the adapter loses bytes, but only in long bursts.
    max_baud_under_load: u32,
    /// Is asked before each read and write, with the bytes so far. True cuts the line for good.
    cut_when: Option<Trigger>,
    is_cut: bool,
    baud: u32,
    crossed: usize,
    burst: usize,
    /// Bytes for the PC that are held up, and until when.
    held: (VecDeque<u8>, Duration),
}

impl<T: Transport> Cable<T> {
    pub fn new(line: T) -> Self {
        Self {
            line,
            dice: Dice(0),
            one_in: None,
            max_baud: u32::MAX,
            max_baud_under_load: u32::MAX,
            cut_when: None,
            is_cut: false,
            baud: 115_200,
            crossed: 0,
            burst: 0,
            held: Default::default(),
        }
    }

    pub fn noisy(self, one_in: u64, seed: u64) -> Self {
        Self { one_in: Some(one_in), dice: Dice(seed), ..self }
    }

    pub fn failing_above(self, max_baud: u32) -> Self {
        Self { max_baud, ..self }
    }

    pub fn failing_under_load_above(self, max_baud_under_load: u32) -> Self {
        Self { max_baud_under_load, ..self }
    }

    pub fn cut_when(self, trigger: impl FnMut(usize) -> bool + Send + 'static) -> Self {
        Self { cut_when: Some(Box::new(trigger)), ..self }
    }

    fn check(&mut self) -> Result<()> {
        self.is_cut =
            self.is_cut || self.cut_when.as_mut().is_some_and(|trigger| trigger(self.crossed));
        if self.is_cut { Err(Error::link("the cable was pulled")) } else { Ok(()) }
    }

    /// What becomes of some bytes, and how long they are delayed.
    fn spoil(&mut self, bytes: &[u8]) -> (Vec<u8>, Duration) {
        let (mut spoiled, mut delay) = (Vec::new(), Duration::ZERO);
        for &byte in bytes {
            (self.crossed, self.burst) = (self.crossed + 1, self.burst + 1);
            let overloaded = self.baud > self.max_baud_under_load
                && self.burst > 1000
                && self.dice.below(40) == 0;
            match self.one_in.map_or(4, |one_in| self.dice.below(4 * one_in)) {
                _ if self.baud > self.max_baud => spoiled.push(self.dice.below(256) as u8),
                _ if overloaded => {}
                0 => {}
                1 => spoiled.push(byte ^ 1 << self.dice.below(8)),
                2 => spoiled.extend([byte, byte]),
                fate => {
                    delay +=
                        Duration::from_millis(if fate == 3 { self.dice.below(200) } else { 0 });
                    spoiled.push(byte);
                }
            }
        }
        (spoiled, delay)
    }
}

impl<T: Transport> Transport for Cable<T> {
    fn name(&self) -> String {
        self.line.name()
    }

    fn write(&mut self, bytes: &[u8]) -> Result<()> {
        self.check()?;
        let (bytes, delay) = self.spoil(bytes);
        let (first, second) = bytes.split_at(bytes.len() / 2);
        self.line.write(first)?;
        self.line.sleep(delay);
        self.check()?;
        self.line.write(second)
    }

    fn read(&mut self, buffer: &mut [u8], timeout: Duration) -> Result<usize> {
        self.check()?;
        if self.held.0.is_empty() {
            let count = self.line.read(buffer, timeout)?;
            let (bytes, delay) = self.spoil(&buffer[..count]);
            self.held = (bytes.into(), self.now() + delay);
        } else {
            self.line.sleep(timeout.min(self.held.1.saturating_sub(self.now())));
        }
        let count = if self.now() < self.held.1 { 0 } else { self.held.0.len().min(buffer.len()) };
        buffer.iter_mut().zip(self.held.0.drain(..count)).for_each(|(slot, byte)| *slot = byte);
        Ok(count)
    }

    fn set_baud(&mut self, baud: u32) -> Result<()> {
        (self.baud, self.burst) = (baud, 0);
        self.line.set_baud(baud)
    }

    fn now(&self) -> Duration {
        self.line.now()
    }

    fn sleep(&mut self, time: Duration) {
        self.line.sleep(time);
    }

    fn reset_board(&mut self) {
        self.line.reset_board();
    }
}
