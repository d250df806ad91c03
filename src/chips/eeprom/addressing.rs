//! How many address bytes a chip takes, found by reading.
//!
//! A chip that gets too many or too few reads and writes in places that were not meant. Only
//! contents that differ from cell to cell can show that, so a blank chip leaves the question open.
//! Each I2C address of a part may be another chip's, so all of this is about one block.

use super::{Bus, Eeprom, Observer, Pass, wire::Wire};
use crate::{Bridge, Error, ErrorKind, Result, bridge::link::Batch};

/// The cells that one address byte spans.
const ROW: u32 = 256;
/// The size of the largest part with one address byte, through which one read runs on.
pub(super) const LARGEST_NARROW_PART: u32 = 2048;
/// The size of the largest part.
pub(super) const FURTHEST: u32 = 256 << 10;
/// A search for data reads at most this much before it looks at what it has.
const LONGEST_STRIDE: u32 = 8192;

/// What reading with some number of address bytes showed.
#[derive(Debug, PartialEq, Eq)]
pub(super) enum Evidence {
    /// The chip takes that number, and has at least `size` bytes.
    For { size: u32 },
    /// It takes another.
    Against,
    /// Nothing, as every cell holds this value.
    Blank(u8),
}

impl Evidence {
    const FOR: Self = Self::For { size: 0 };

    pub fn is_for(&self) -> bool {
        matches!(self, Self::For { .. })
    }
}

impl Eeprom {
    /// Whether the chip takes as many address bytes as the part. If it is blank, the cells up to `end`
    /// are so whatever chip it is.
    pub(super) fn test_addressing(
        &mut self,
        bridge: &mut Bridge,
        end: u32,
        observer: &mut dyn Observer,
    ) -> Result<Evidence> {
        let (part, named) = (self.part(), self.part().address_bytes);
        // A chip that takes one address byte may store a second, so it is ruled out first.
        let mut narrow = self.test_row(bridge, 1, 0)?;
        if let Evidence::Blank(blank) = narrow {
            if named == 1 {
                narrow = self.test_run(bridge, 1, 0, LARGEST_NARROW_PART)?;
            }
            if named == 1 && part.is_fram && narrow == Evidence::Blank(blank) {
                return self.test_blank_fram(bridge, blank);
            }
            if matches!(narrow, Evidence::Blank(_)) && self.takes_second_byte(bridge, blank)? {
                narrow = Evidence::FOR;
            }
        }
        let own = match narrow {
            _ if named == 1 => narrow,
            Evidence::For { .. } => Evidence::Against,
            _ => self.search(bridge, named, end, observer)?,
        };
        let Evidence::Blank(blank) = own else { return Ok(own) };
        let is_narrower = named > 1 && self.test_run(bridge, 1, 0, LARGEST_NARROW_PART)?.is_for();
        Ok(if is_narrower || self.hides_data(bridge, end, blank)? {
            Evidence::Against
        } else {
            own
        })
    }

    /// Whether a chip that reads as `blank` shows other bytes below `end` when it gets two or three
    /// address bytes in place of the part's own number.
    pub(super) fn hides_data(&mut self, bridge: &mut Bridge, end: u32, blank: u8) -> Result<bool> {
        let named = self.part().address_bytes;
        let widest = if self.part().bus == Bus::Spi { 3 } else { 2 };
        for width in (2..=widest).filter(|&width| width != named) {
            match self.search(bridge, width, end, &mut Vec::new()) {
                Ok(Evidence::For { .. }) => return Ok(true),
                Ok(Evidence::Blank(other)) if other != blank => return Ok(true),
                Err(error) if error.kind() != ErrorKind::DataNack => return Err(error),
                _ => {}
            }
        }
        Ok(false)
    }

    /// A small FRAM stores a second address byte, so it gets only the one that it holds already. A
    /// larger chip then reads on from its last row into its first.
    fn test_blank_fram(&mut self, bridge: &mut Bridge, blank: u8) -> Result<Evidence> {
        let length = (ROW + LARGEST_NARROW_PART) as usize;
        let read =
            |wire: Wire| bridge.run(wire.with_width(2).read(0xFF00 | u32::from(blank), length));
        let is_blank = self.stepping_down(read)?.iter().all(|&cell| cell == blank);
        Ok(if is_blank { Evidence::Blank(blank) } else { Evidence::Against })
    }

    /// Whether an I2C chip whose first row is all `blank` takes a second byte for data: an EEPROM
    /// that is write-protected may refuse it, and an FRAM stores it without waiting for a stop.
    fn takes_second_byte(&mut self, bridge: &mut Bridge, blank: u8) -> Result<bool> {
        if self.part().bus != Bus::I2c {
            return Ok(false);
        }
        let (narrow, wide) = (self.wire.with_width(1), self.wire.with_width(2));
        // Twice, since a larger chip's data could look like one of these by chance.
        for cell in [0x00, 0x55] {
            // In one request, so that no lost link can come between the change and its undoing.
            let store =
                |byte: u8| [wide.read(cell << 8 | u32::from(byte), 1), narrow.read(cell, 2)];
            let reads = [store(!blank), store(blank)].concat();
            match bridge.run(reads.iter().flat_map(Batch::ops).collect::<Batch>()) {
                Err(error) if error.kind() == ErrorKind::DataNack => break,
                Ok(found) if found[1..3] == [!blank, blank] && found[4..] == [blank; 2] => {}
                result => return result.map(|_| false),
            }
        }
        Ok(true)
    }

    /// Reads with `width` address bytes from the start towards `end`, until there is data to judge by.
    pub(super) fn search(
        &mut self,
        bridge: &mut Bridge,
        width: u8,
        end: u32,
        observer: &mut dyn Observer,
    ) -> Result<Evidence> {
        let (end, mut cells) = (end.next_multiple_of(ROW).min(1 << (8 * width)), Vec::new());
        loop {
            let start = cells.len() as u32;
            let stop = (start + start.clamp(ROW, LONGEST_STRIDE)).min(end);
            let read = |wire: Wire| wire.with_width(width).stream(bridge, start..stop, &mut |_| {});
            cells.extend(self.stepping_down(read)?);
            match self.judge(bridge, width, 0, &cells)? {
                Evidence::Blank(_) if stop < end => {
                    observer.progress(Pass::Read, cells.len(), end as usize)
                }
                evidence => return Ok(evidence),
            }
        }
    }

    /// Judges by the row that holds `address`.
    pub(super) fn test_row(
        &mut self,
        bridge: &mut Bridge,
        width: u8,
        address: u32,
    ) -> Result<Evidence> {
        self.test_run(bridge, width, address - address % ROW, ROW)
    }

    /// Judges by one read of `length` bytes from `start`.
    fn test_run(
        &mut self,
        bridge: &mut Bridge,
        width: u8,
        start: u32,
        length: u32,
    ) -> Result<Evidence> {
        let read = |wire: Wire| bridge.run(wire.with_width(width).read(start, length as usize));
        let cells = self.stepping_down(read)?;
        self.judge(bridge, width, start, &cells)
    }

    /// Judges by `cells`, which were read from `start`.
    fn judge(
        &mut self,
        bridge: &mut Bridge,
        width: u8,
        start: u32,
        cells: &[u8],
    ) -> Result<Evidence> {
        let Some(edge) = cells.iter().position(|cell| *cell != cells[0]) else {
            return Ok(Evidence::Blank(cells[0]));
        };
        if !self.follows_addresses(bridge, width, start, &cells[..=edge])? {
            return Ok(Evidence::Against);
        }
        if width == 1 && self.part().bus == Bus::I2c {
            return self.confirm_narrow(bridge, &cells[..=edge]);
        }
        Ok(Evidence::FOR)
    }

    /// Reads the last of `cells`, the first to differ, again from neighbouring addresses. A chip that
    /// takes fewer address bytes ignores the last, and one that takes more starts anywhere.
    pub(super) fn follows_addresses(
        &mut self,
        bridge: &mut Bridge,
        width: u8,
        start: u32,
        cells: &[u8],
    ) -> Result<bool> {
        let edge = cells.len() - 1;
        let last = if width == 1 { edge.min(ROW as usize - 1) } else { edge };
        let near = if last.is_multiple_of(ROW as usize) { last - 1 } else { last };
        // In an order that a chip which just reads on is unlikely to match. Long reads need fewer.
        let starts = [last, near - 1, near - 1, near, last, near - 1, near, near, near - 1, last];
        let starts = &starts[..if edge > last { 3 } else { starts.len() }];
        let found = self.stepping_down(|wire| {
            let read =
                |&from: &usize| wire.with_width(width).read(start + from as u32, edge + 1 - from);
            let reads: Vec<Batch> = starts.iter().map(read).collect();
            bridge.run(reads.iter().flat_map(Batch::ops).collect::<Batch>())
        })?;
        Ok(starts.iter().flat_map(|&from| &cells[from..=edge]).eq(&found))
    }

    /// No datasheet says what a larger 24xx does with half an address, so it may seem to follow one.
    /// A small one also wraps around to its `first` bytes, and that gives its size.
    fn confirm_narrow(&mut self, bridge: &mut Bridge, first: &[u8]) -> Result<Evidence> {
        let length = LARGEST_NARROW_PART as usize + first.len();
        let cells = self.stepping_down(|wire| bridge.run(wire.with_width(1).read(0, length)))?;
        let mut sizes = (ROW.ilog2()..=LARGEST_NARROW_PART.ilog2()).map(|bits| 1 << bits);
        if cells.ends_with(first) {
            let size = sizes.find(|&size| cells[size as usize..].starts_with(first));
            return Ok(Evidence::For { size: size.unwrap_or(0) });
        }
        // Not every old EEPROM wraps around, but every FRAM does, so a second address byte is safe.
        match self.search(bridge, 2, 1 << 16, &mut Vec::new()) {
            Ok(Evidence::For { .. }) => Ok(Evidence::Against),
            Err(error) if error.kind() != ErrorKind::DataNack => Err(error),
            _ => Ok(Evidence::FOR),
        }
    }

    pub(super) fn wrong_part(&self) -> Error {
        self.wrong_addressing(ErrorKind::Chip, "nothing was changed")
    }

    /// The error for a chip that takes another number of address bytes. `state` is what became of it.
    pub(super) fn wrong_addressing(&self, kind: ErrorKind, state: &str) -> Error {
        let sizes = match (self.part().bus, self.part().address_bytes) {
            (Bus::I2c, 1) => "a 24c32 or larger",
            (Bus::I2c, _) => "a 24c16 or smaller",
            _ => "another size",
        };
        Error::new(kind, format!("{self} does not follow addresses the way that part does"))
            .next(format!("{state}; check its marking, for it may be {sizes}, and its wiring"))
    }
}
