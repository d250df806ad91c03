//! What reading cannot tell about a chip is found out with a write of one byte.
//!
//! One byte cannot wrap round in a page, and a chip that takes more address bytes than it was sent
//! finds no data in it. So it lands where it was meant to, or in a mirror of that place, or nowhere.
//! It is put back only once that is known.

use super::addressing::{Evidence, FURTHEST};
use super::{Difference, Eeprom, Job, wire::Wire};
use crate::{Bridge, Error, ErrorKind, Result, formats::memory_image::Image};

impl Job<'_> {
    /// If there is doubt about the chip's size, or the addressing of the block that `change` is in,
    /// writes its first byte alone and puts it back.
    pub(super) fn try_one_byte(&mut self, bridge: &mut Bridge, change: Difference) -> Result<()> {
        let Difference { first: address, expected: new, found: old, .. } = change;
        let (start, width) = (self.eeprom.block_of(address), self.eeprom.part().address_bytes);
        let is_proven = self.eeprom.is_proven(address..address + 1);
        if is_proven && self.doubtful_bits.is_empty() {
            return Ok(());
        }
        let mut block = self.eeprom.block(start);
        if !is_proven {
            self.rule_out_fewer_address_bytes(bridge, &mut block, old)?;
        }
        self.eeprom.put(bridge, width, address, new)?;
        if !is_proven && !block.test_row(bridge, width, address - start)?.is_for() {
            if block.hides_data(bridge, FURTHEST, old)? {
                return Err(self.eeprom.wrong_part());
            }
            return Err(self.trial_failed(bridge)?);
        }
        self.eeprom.unproven.retain(|&other| other != start);
        if self.eeprom.get(bridge, address)? != new {
            return Err(self.trial_failed(bridge)?);
        }
        let mut mirror = None;
        for twin in std::mem::take(&mut self.doubtful_bits).into_iter().map(|bit| address ^ bit) {
            if self.eeprom.get(bridge, twin)? != self.cells[twin as usize] {
                mirror = Some(twin);
            }
        }
        self.eeprom.put(bridge, width, address, old)?;
        self.write_cycles += 2;
        self.cells[address as usize] = self.eeprom.get(bridge, address)?;
        let Some(twin) = mirror else { return Ok(()) };
        let (chip, state) = (&self.eeprom, undone(self.cells == self.old));
        let cause = format!("a trial write at {address:#06x} of {chip} also landed at {twin:#06x}");
        let step =
            format!("{state}; the chip is smaller than a {}, so check its marking", chip.part());
        Err(Error::new(ErrorKind::Mismatch, cause).next(step))
    }

    /// Sends a blank block the writes that only a smaller part would carry out.
    fn rule_out_fewer_address_bytes(
        &self,
        bridge: &mut Bridge,
        block: &mut Eeprom,
        blank: u8,
    ) -> Result<()> {
        for width in 1..block.part().address_bytes {
            block.put(bridge, width, 0, !blank)?;
            if block.test_row(bridge, width, 0)?.is_for() {
                block.put(bridge, width, 0, blank)?;
                let state = undone(block.test_row(bridge, width, 0)? == Evidence::Blank(blank));
                return Err(self.eeprom.wrong_addressing(ErrorKind::Mismatch, state));
            }
        }
        Ok(())
    }

    /// The error for a trial byte that is not in its place. Nothing more is written to such a chip.
    fn trial_failed(&mut self, bridge: &mut Bridge) -> Result<Error> {
        self.cells = self.eeprom.read(bridge, 0..self.eeprom.part().size)?;
        Ok(self.not_written())
    }
}

impl Eeprom {
    fn put(&mut self, bridge: &mut Bridge, width: u8, address: u32, byte: u8) -> Result<()> {
        if self.part().takes_whole_pages() {
            let start = address - address % self.part().page;
            let old = self.read(bridge, start..start + self.part().page)?;
            let new = Image::new(address, [byte]).overlaid(start, &old);
            return self.write_unguarded(bridge, start, &new, &old, &mut |_| {}).map(drop);
        }
        let write = |wire: Wire| bridge.run(wire.with_width(width).write_one(address, byte));
        self.stepping_down(write).map(drop)
    }

    fn get(&mut self, bridge: &mut Bridge, address: u32) -> Result<u8> {
        Ok(self.read(bridge, address..address + 1)?[0])
    }
}

fn undone(is_as_before: bool) -> &'static str {
    if is_as_before { "the write was undone" } else { "one byte stays changed" }
}
