//! What reading cannot tell about a chip is found out with a write of one byte.
//!
//! One byte cannot wrap round in a page, and a chip that takes more address bytes than it was sent
//! finds no data in it. So it lands where it was meant to, or in a mirror of that place, or nowhere.

use super::{Difference, Job, addressing::Evidence, wire::Wire};
use crate::{Bridge, Error, ErrorKind, Result};

/// The size of the largest part.
const FURTHEST: u32 = 256 << 10;

impl Job<'_> {
    /// If the chip's addressing or size is in doubt, writes the first byte of `change` alone.
    pub(super) fn try_one_byte(&mut self, bridge: &mut Bridge, change: Difference) -> Result<()> {
        if self.eeprom.is_proven && self.doubtful_bits.is_empty() {
            return Ok(());
        }
        let Difference { first: address, expected: new, found: old, .. } = change;
        let part = self.eeprom.part();
        if !self.eeprom.is_proven {
            self.rule_out_fewer_address_bytes(bridge)?;
        }
        self.put(bridge, part.address_bytes, address, new)?;
        if !self.eeprom.is_proven {
            let evidence = self.eeprom.test_row(bridge, part.address_bytes, address)?;
            self.eeprom.is_proven = evidence == Evidence::For;
        }
        if !self.eeprom.is_proven || self.get(bridge, address)? != new {
            return Err(self.explain_failure(bridge)?);
        }
        for bit in std::mem::take(&mut self.doubtful_bits) {
            if self.get(bridge, address ^ bit)? != self.cells[(address ^ bit) as usize] {
                self.put(bridge, part.address_bytes, address, old)?;
                let state = undone(self.get(bridge, address)? == old);
                let cause = format!(
                    "a trial write at {address:#06x} of {} also landed at {:#06x}",
                    self.eeprom,
                    address ^ bit
                );
                return Err(Error::new(ErrorKind::Mismatch, cause).next(format!(
                    "{state}; the chip is smaller than a {part}, so check its marking"
                )));
            }
        }
        self.cells[address as usize] = new;
        Ok(())
    }

    /// Sends a blank chip the writes that only a smaller part would carry out.
    fn rule_out_fewer_address_bytes(&mut self, bridge: &mut Bridge) -> Result<()> {
        let blank = self.cells[0];
        for width in 1..self.eeprom.part().address_bytes {
            self.put(bridge, width, 0, !blank)?;
            if self.eeprom.test_row(bridge, width, 0)? == Evidence::For {
                self.put(bridge, width, 0, blank)?;
                let row = self.eeprom.test_row(bridge, width, 0)?;
                let state = undone(matches!(row, Evidence::Blank(_)));
                return Err(self.eeprom.wrong_addressing(ErrorKind::Mismatch, state));
            }
        }
        Ok(())
    }

    /// Says why the trial byte is not in its place. Nothing more is written to such a chip.
    fn explain_failure(&mut self, bridge: &mut Bridge) -> Result<Error> {
        let part = self.eeprom.part();
        if !self.eeprom.is_proven && self.eeprom.hides_data(bridge, FURTHEST, self.old[0])? {
            return Ok(self.eeprom.wrong_part());
        }
        self.cells = self.eeprom.read(bridge, 0..part.size)?;
        Ok(self.not_written())
    }

    fn put(&mut self, bridge: &mut Bridge, width: u8, address: u32, byte: u8) -> Result<()> {
        self.write_cycles += usize::from(width == self.eeprom.part().address_bytes);
        let write = |wire: Wire| bridge.run(wire.with_width(width).write_one(address, byte));
        self.eeprom.stepping_down(write).map(drop)
    }

    fn get(&mut self, bridge: &mut Bridge, address: u32) -> Result<u8> {
        Ok(self.eeprom.read(bridge, address..address + 1)?[0])
    }
}

fn undone(is_as_before: bool) -> &'static str {
    if is_as_before { "the write was undone" } else { "one byte stays changed" }
}
