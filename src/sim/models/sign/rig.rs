//! A bench with a clock, whose pins the tests move by hand.

use crate::sim::{Bench, Chip, Ports};
use crate::{Pin, profile::Profile, render::Picture};
use std::{path::Path, time::Duration};

pub struct Rig {
    pub bench: Bench,
    pub now: Duration,
}

impl Rig {
    /// `profile` starts inside `[display]`.
    pub fn new(profile: &str) -> Self {
        let profile = Profile::parse(&format!("[display]\n{profile}"), Path::new("")).unwrap();
        let mut bench = Bench::default();
        super::attach(&mut bench, &profile);
        Self { bench, now: Duration::ZERO }
    }

    pub fn chip<T: Chip>(&mut self) -> &mut T {
        self.bench.find().unwrap()
    }

    pub fn picture(&self) -> Picture {
        self.bench.pictures(self.now).next().unwrap()
    }

    pub fn wait_us(&mut self, micros: u64) {
        self.now += Duration::from_micros(micros);
    }

    fn configure(&mut self, pin: &str, output: bool, high: bool) {
        let (pin, ports): (Pin, _) = (pin.parse().unwrap(), self.bench.ports());
        let ports =
            Ports { output: ports.output.with(pin, output), high: ports.high.with(pin, high) };
        self.bench.set_ports(ports, self.now);
    }

    pub fn set(&mut self, pin: &str, high: bool) {
        self.configure(pin, true, high);
    }

    /// Makes the pin an input with its pull-up, and reads it.
    pub fn read(&mut self, pin: &str) -> bool {
        self.configure(pin, false, true);
        self.bench.levels(self.now).has(pin.parse().unwrap())
    }

    /// Shifts bytes out, high bit first, and latches them.
    pub fn shift(&mut self, [data, clock, latch]: [&str; 3], bytes: &[u8]) {
        self.set(latch, false);
        for bit in bytes.iter().flat_map(|byte| (0..8).map(move |n| byte << n & 0x80 != 0)) {
            self.set(clock, false);
            self.set(data, bit);
            self.set(clock, true);
        }
        self.set(latch, true);
    }

    /// One write at 100 kHz. True if every byte was acknowledged.
    pub fn i2c(&mut self, address: u8, bytes: &[u8]) -> bool {
        let mut acknowledged = self.bench.i2c_start(address << 1, 100, self.now);
        for &byte in bytes {
            self.wait_us(90);
            acknowledged &= self.bench.i2c_write(byte, self.now);
        }
        self.bench.i2c_stop(self.now);
        acknowledged
    }
}

/// The sixteen-segment pattern with these segments lit.
pub fn segments(letters: &str) -> u16 {
    letters.bytes().map(|letter| 1 << (letter - b'a')).sum()
}
