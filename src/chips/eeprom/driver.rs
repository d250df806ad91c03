//! Reading, writing and verifying any part.

use super::Bus;
use super::Part;
use super::wire::{Place, Wire};
use super::{microwire::Microwire, one_wire::OneWire};
use crate::bridge::bus::one_wire::{Line, Rom};
use crate::{Address, Bridge, Error, ErrorKind, Pin, Result, bridge::link::Batch};
use led_sign_protocol::link::Ability;
use std::{fmt, ops::Range};

/// One EEPROM on a board.
#[derive(Clone, Debug)]
pub struct Eeprom {
    pub(super) wire: Wire,
    /// The speed to fall back on when the bus gives trouble.
    slowest_khz: u16,
    /// Where each block starts that is not known to take as many address bytes as the part.
    pub(super) unproven: Vec<u32>,
}

impl Eeprom {
    /// The SPI clock for a 25xx at 5 V, which steps down for the few that are slower.
    pub const SPI_KHZ: u16 = 2000;

    /// The fastest clock that every 93xx follows.
    pub const MICROWIRE_KHZ: u16 = 1000;

    /// A 24xx whose first block is at `address`. It steps down to 100 kHz on errors.
    pub fn i2c(part: Part, address: Address, khz: u16) -> Self {
        Self::at(part, Place::I2c(address), khz, 100)
    }

    /// A 25xx that listens while `select` is low, clocked at no more than `khz`.
    pub fn spi(part: Part, select: Pin, khz: u16) -> Self {
        Self::at(part, Place::Spi(select), khz, 500)
    }

    /// A 93xx that listens while `select` is high. With `swap`, a word's low byte comes first.
    pub fn microwire(part: Part, select: Pin, khz: u16, swap: bool) -> Self {
        Self::at(part, Place::Microwire(Microwire { select, swap }), khz, 250)
    }

    /// The 1-Wire memory on `pin` that has the id `rom`, or else the only one that is this part.
    pub fn one_wire(part: Part, pin: Pin, rom: Option<Rom>) -> Self {
        Self::at(part, Place::OneWire(OneWire { line: Line(pin), rom }), 0, 0)
    }

    /// The Nano's own EEPROM.
    pub fn internal() -> Self {
        Self::at(Part::INTERNAL, Place::Internal, 0, 0)
    }

    fn at(part: Part, place: Place, khz: u16, slowest_khz: u16) -> Self {
        let mut chip = Self {
            wire: Wire { part, place, khz, timed: false },
            slowest_khz,
            unproven: Vec::new(),
        };
        if place != Place::Internal {
            chip.unproven = (0..part.size).step_by(chip.block_size() as usize).collect();
        }
        chip
    }

    /// Asks a 93xx for its organisation, or a 1-Wire line for the memory's id. That also checks
    /// that the chip is the part.
    pub(super) fn recognise(&mut self, bridge: &mut Bridge) -> Result<()> {
        match self.wire.place {
            _ if self.unproven.is_empty() => {}
            Place::Microwire(chip) => {
                let (part, is_proven) = chip.recognise(self.wire, bridge)?;
                self.wire.part = part;
                self.wire.timed |= !bridge.can(Ability::AwaitLevel);
                self.unproven.retain(|_| !is_proven);
            }
            Place::OneWire(chip) => {
                self.wire.place = Place::OneWire(chip.recognise(bridge, self.part())?);
                self.unproven.clear();
            }
            _ => {}
        }
        Ok(())
    }

    /// Whether this is a 93xx that is read as it was named, since it does not show how it is addressed.
    pub fn is_taken_on_trust(&self) -> bool {
        self.part().bus == Bus::Microwire && !self.unproven.is_empty()
    }

    /// The bytes at one I2C address, or under one select.
    pub(super) fn block_size(&self) -> u32 {
        if self.part().bus == Bus::I2c { self.part().block_size() } else { self.part().size }
    }

    /// The start of the block that holds `address`.
    pub(super) fn block_of(&self, address: u32) -> u32 {
        address - address % self.block_size()
    }

    /// The block from `start`, as a chip of its own.
    pub(super) fn block(&self, start: u32) -> Self {
        let Place::I2c(base) = self.wire.place else { return self.clone() };
        let part = Part { size: self.block_size(), block_bits: 0, ..self.part() };
        let place = Place::I2c(self.part().i2c_address(base, start));
        Self { wire: Wire { part, place, ..self.wire }, unproven: Vec::new(), ..*self }
    }

    /// Whether the addressing of all of `range` is known to be the part's.
    pub(super) fn is_proven(&self, range: Range<u32>) -> bool {
        !self.unproven.iter().any(|start| (self.block_of(range.start)..range.end).contains(start))
    }

    /// The same chip with a clock that never steps down.
    #[must_use]
    pub fn at_fixed_speed(self) -> Self {
        Self { slowest_khz: self.wire.khz, ..self }
    }

    /// Whether this is the chip that [`Status::device`](led_sign_protocol::report::Status) names,
    /// or the Nano's own, which tells the player where to look.
    pub(super) fn matters_to_player(&self, device: u8) -> bool {
        match self.wire.place {
            Place::I2c(base) => self.part().i2c_addresses(base).any(|at| at.get() == device),
            Place::Spi(_) | Place::Microwire(_) | Place::OneWire(_) => false,
            Place::Internal => true,
        }
    }

    /// Which part it is.
    pub fn part(&self) -> Part {
        self.wire.part
    }

    /// The bus clock now in use; 0 for the internal EEPROM and on 1-Wire.
    pub fn khz(&self) -> u16 {
        self.wire.khz
    }

    /// Reads `range` once.
    pub fn read(&mut self, bridge: &mut Bridge, range: Range<u32>) -> Result<Vec<u8>> {
        self.part().range(range.start, range.len() as u64)?;
        self.stepping_down(|wire| wire.stream(bridge, range.clone(), &mut |_| {}))
    }

    /// Writes, in rising order, the pages in which `new` differs from `old`, which is what the chip
    /// holds from `offset` on. Returns the number of write cycles once the last has ended.
    ///
    /// This checks and saves nothing. Commands write through a [`Job`](super::Job).
    pub fn write_unguarded(
        &mut self,
        bridge: &mut Bridge,
        offset: u32,
        new: &[u8],
        old: &[u8],
        progress: &mut dyn FnMut(usize),
    ) -> Result<usize> {
        self.part().range(offset, new.len() as u64)?;
        let writes = self.part().writes(offset, new, old);
        let Some(last) = writes.last() else { return Ok(0) };
        let index = |address: u32| (address - offset) as usize;
        if writes[0].start < offset || index(last.end) > new.len() {
            return Err(Error::input(format!("a {} is written in whole pages", self.part())));
        }
        if let Place::OneWire(chip) = self.wire.place {
            for row in &writes {
                progress(index(row.start));
                chip.write(bridge, row.start, &new[index(row.start)..index(row.end)])?;
            }
            progress(new.len());
            return Ok(writes.len());
        }
        let mut done = 0;
        self.stepping_down(|wire| {
            let (mut batch, mut ends, skipped) = (Batch::new(), Vec::new(), done);
            for (place, write) in writes.iter().enumerate().skip(skipped) {
                // A 24xx1025 must be polled at the block that it is writing.
                let previous = &writes[place.saturating_sub(1)];
                if wire.part.block_select(previous.start) != wire.part.block_select(write.start) {
                    wire.settle(&mut batch, previous.start);
                }
                wire.write(&mut batch, write.start, &new[index(write.start)..index(write.end)]);
                ends.push(batch.len());
            }
            wire.settle(&mut batch, last.start);
            let result = bridge.run_with(&batch, &mut |operations| {
                done = skipped + ends.partition_point(|&end| end <= operations);
                progress(writes.get(done).map_or(new.len(), |next| index(next.start)));
            });
            if let Place::Microwire(chip) = wire.place
                && !result.as_ref().is_err_and(|error| error.kind() == ErrorKind::Link)
            {
                bridge.run(chip.forbid_writes(wire))?;
            }
            result
        })?;
        Ok(writes.len())
    }

    /// Writes more warily from now on: half as much at a time, or to a 93xx with the longest wait.
    /// False if nothing is left to try.
    pub(super) fn back_off(&mut self) -> bool {
        if self.part().takes_whole_pages() {
            return !std::mem::replace(&mut self.wire.timed, true);
        }
        let page = self.wire.part.page;
        self.wire.part.page = page.div_ceil(2);
        page > 1
    }

    /// Changes to the slow clock. False if that is in use already.
    pub(super) fn step_down(&mut self) -> bool {
        let faster = self.wire.khz > self.slowest_khz;
        self.wire.khz = self.wire.khz.min(self.slowest_khz);
        faster
    }

    pub(super) fn stepping_down<T>(
        &mut self,
        mut attempt: impl FnMut(Wire) -> Result<T>,
    ) -> Result<T> {
        use ErrorKind::{AddressNack, Bus, Chip, DataNack};
        match attempt(self.wire) {
            Err(e) if matches!(e.kind(), AddressNack | DataNack | Bus) && self.step_down() => {
                attempt(self.wire)
            }
            // Not every datasheet promises that the busy bit is refreshed within one status read.
            Err(e) if e.kind() == Chip && !self.wire.timed => {
                self.wire.timed = true;
                attempt(self.wire)
            }
            result => result,
        }
    }
}

impl fmt::Display for Eeprom {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.wire.place {
            Place::I2c(address) => write!(f, "the {} at {address}", self.part()),
            Place::Spi(select) => write!(f, "the {} on {select}", self.part()),
            Place::Microwire(Microwire { select, .. }) => match self.part().organisation {
                Some(organisation) => write!(f, "the {} ({organisation}) on {select}", self.part()),
                None => write!(f, "the {} on {select}", self.part()),
            },
            Place::OneWire(OneWire { line, .. }) => write!(f, "the {} on {}", self.part(), line.0),
            Place::Internal => f.write_str("the Nano's EEPROM"),
        }
    }
}
