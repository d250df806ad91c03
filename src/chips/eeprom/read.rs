//! Reading that can be trusted with the only copy of someone's data.

use super::addressing::Evidence;
use super::{Difference, Eeprom, Observer, Pass};
use crate::formats::memory_image::{ERASED, Image};
use crate::{Bridge, Error, ErrorKind, Result};
use std::ops::Range;

/// When a second read must agree with the first.
#[derive(Clone, Copy, Debug)]
pub enum Confirm<'a> {
    /// Whatever was read.
    Always,
    /// One read is enough.
    Never,
    /// Unless every byte is erased.
    UnlessBlank,
    /// Unless the chip holds this already.
    UnlessItHolds(&'a Image),
}

impl Confirm<'_> {
    fn is_needed(self, start: u32, cells: &[u8]) -> bool {
        match self {
            Self::Always => true,
            Self::Never => false,
            Self::UnlessBlank => cells.iter().any(|&cell| cell != ERASED),
            Self::UnlessItHolds(image) => image.overlaid(start, cells) != cells,
        }
    }
}

impl Eeprom {
    /// Checks that the chip behaves like the part, and reads `range`. After trouble it tries once more
    /// at the slow clock.
    pub fn read_verified(
        &mut self,
        bridge: &mut Bridge,
        range: Range<u32>,
        confirm: Confirm,
        observer: &mut dyn Observer,
    ) -> Result<Vec<u8>> {
        self.part().range(range.start, range.len() as u64)?;
        self.recognise(bridge)?;
        loop {
            match self.read_twice(bridge, range.clone(), confirm, Pass::Read, observer) {
                Err(error)
                    if matches!(error.kind(), ErrorKind::Chip | ErrorKind::Mismatch)
                        && self.step_down() => {}
                result => return result,
            }
        }
    }

    /// One attempt at [`Eeprom::read_verified`], whose first read is reported as `pass`.
    pub(super) fn read_twice(
        &mut self,
        bridge: &mut Bridge,
        range: Range<u32>,
        confirm: Confirm,
        pass: Pass,
        observer: &mut dyn Observer,
    ) -> Result<Vec<u8>> {
        let first = self.check_and_read(bridge, range.clone(), pass, observer)?;
        if !confirm.is_needed(range.start, &first) {
            return Ok(first);
        }
        let second = self.read_reporting(bridge, range.clone(), Pass::Confirm, observer)?;
        let Some(difference) = Difference::between(range.start, &first, &second) else {
            return Ok(first);
        };
        let state =
            if pass == Pass::Read { "nothing was changed" } else { "it may be partly written" };
        Err(Error::new(ErrorKind::Mismatch, format!("two reads of {self} disagree: {difference}"))
            .next(format!(
                "{state}; check the part, its power and the pull-ups, shorten the wires, or lower \
                 --speed"
            )))
    }

    /// Reads `range` once, having checked the addressing of each block that it touches.
    fn check_and_read(
        &mut self,
        bridge: &mut Bridge,
        range: Range<u32>,
        pass: Pass,
        observer: &mut dyn Observer,
    ) -> Result<Vec<u8>> {
        // A block that is still in doubt after a write was not written, and has been checked.
        if pass == Pass::Verify || self.is_taken_on_trust() || self.is_proven(range.clone()) {
            return self.read_reporting(bridge, range, pass, observer);
        }
        self.check_answers(bridge)?;
        let (size, mut cells) = (self.block_size(), Vec::new());
        for start in (self.block_of(range.start)..range.end).step_by(size as usize) {
            let within = range.start.max(start)..range.end.min(start + size);
            if !self.is_proven(within.clone()) {
                let mut block = self.block(start);
                let evidence = block.test_addressing(bridge, within.end - start, observer);
                self.wire.khz = block.wire.khz;
                match evidence? {
                    Evidence::Against => return Err(self.wrong_part()),
                    Evidence::For { size } if size >= self.part().size => self.unproven.clear(),
                    Evidence::For { .. } => self.unproven.retain(|&other| other != start),
                    Evidence::Blank(blank) => {
                        self.check_driven(bridge, blank)?;
                        cells.resize(cells.len() + within.len(), blank);
                        continue;
                    }
                }
            }
            cells.extend(self.read_reporting(bridge, within, pass, observer)?);
        }
        Ok(cells)
    }

    fn read_reporting(
        &mut self,
        bridge: &mut Bridge,
        range: Range<u32>,
        pass: Pass,
        observer: &mut dyn Observer,
    ) -> Result<Vec<u8>> {
        let mut progress = |done| observer.progress(pass, done, range.len());
        self.stepping_down(|wire| wire.stream(bridge, range.clone(), &mut progress))
    }
}
