//! How many address bytes a chip takes, found by reading.
//!
//! A chip that gets too many or too few reads and writes in places that were not meant. Only
//! contents that differ from cell to cell can show that, so a blank chip leaves the question open.

use super::{Bus, Eeprom, Observer, Pass, wire::Wire};
use crate::{Bridge, Error, ErrorKind, Result, bridge::link::Batch};

/// The cells that one address byte spans.
const ROW: u32 = 256;
/// The size of the largest part with one address byte, through which one read runs on.
const LARGEST_NARROW_PART: u32 = 2048;
/// A search for data reads at most this much before it looks at what it has.
const LONGEST_STRIDE: u32 = 8192;

/// What reading with some number of address bytes showed.
#[derive(Debug, PartialEq, Eq)]
pub(super) enum Evidence {
    /// The chip takes that number.
    For,
    /// It takes another.
    Against,
    /// Nothing, as each block holds one value throughout. These are the bytes.
    Blank(Vec<u8>),
}

impl Eeprom {
    /// Fails if the chip takes another number of address bytes than the part. If that cannot be told,
    /// returns the cells up to `end`, which are then blank whatever the chip is.
    pub(super) fn check_addressing(
        &mut self,
        bridge: &mut Bridge,
        end: u32,
        observer: &mut dyn Observer,
    ) -> Result<Option<Vec<u8>>> {
        let (part, named) = (self.part(), self.part().address_bytes);
        // A chip that takes one address byte may store a second, so it is ruled out first.
        let mut narrow = match named {
            1 => self.search(bridge, 1, part.size, observer)?,
            _ => self.test_row(bridge, 1, 0)?,
        };
        if let Evidence::Blank(cells) = &narrow {
            let further = if named == 1 { Some(self.read_on(bridge)?) } else { None };
            match further {
                Some(evidence @ (Evidence::For | Evidence::Against)) => narrow = evidence,
                _ if self.takes_second_byte_for_data(bridge, cells[0])? => narrow = Evidence::For,
                _ => {}
            }
        }
        let own = match narrow {
            _ if named == 1 => narrow,
            Evidence::For => Evidence::Against,
            _ => self.search(bridge, named, end, observer)?,
        };
        let cells = match own {
            Evidence::For => {
                self.is_proven = true;
                return Ok(None);
            }
            Evidence::Against => return Err(self.wrong_part()),
            Evidence::Blank(cells) => cells,
        };
        let is_narrower = named > 1 && self.read_on(bridge)? == Evidence::For;
        if is_narrower || self.hides_data(bridge, end, cells[0])? {
            return Err(self.wrong_part());
        }
        self.check_driven(bridge, &cells)?;
        Ok(Some(cells))
    }

    /// Whether a chip that reads as `blank` shows other bytes below `end` when it gets two or three
    /// address bytes in place of the part's own number.
    pub(super) fn hides_data(&mut self, bridge: &mut Bridge, end: u32, blank: u8) -> Result<bool> {
        let (named, widest) =
            (self.part().address_bytes, if self.part().bus == Bus::Spi { 3 } else { 2 });
        for width in (2..=widest).filter(|&width| width != named) {
            match self.search(bridge, width, end, &mut Vec::new())? {
                Evidence::For => return Ok(true),
                Evidence::Blank(cells) if cells[0] != blank => return Ok(true),
                _ => {}
            }
        }
        Ok(false)
    }

    /// Judges one address byte by a read that runs on through every block of such a part.
    fn read_on(&mut self, bridge: &mut Bridge) -> Result<Evidence> {
        self.test_run(bridge, 1, 0, LARGEST_NARROW_PART)
    }

    /// Whether an I2C chip whose first row is all `blank` takes a second byte for data: an EEPROM
    /// that is write-protected may refuse it, and an FRAM stores it without waiting for a stop.
    fn takes_second_byte_for_data(&mut self, bridge: &mut Bridge, blank: u8) -> Result<bool> {
        if self.part().bus != Bus::I2c {
            return Ok(false);
        }
        let wide = self.wire.with_width(2);
        match bridge.run(wide.read((!blank).into(), 1)) {
            Err(error) if error.kind() == ErrorKind::DataNack => return Ok(true),
            result => result?,
        };
        let evidence = self.test_row(bridge, 1, 0);
        // This puts the FRAM's cell back.
        bridge.run(wide.read(blank.into(), 1))?;
        Ok(evidence? == Evidence::For)
    }

    /// Reads with `width` address bytes from the start towards `end`, until there is data to judge by.
    fn search(
        &mut self,
        bridge: &mut Bridge,
        width: u8,
        end: u32,
        observer: &mut dyn Observer,
    ) -> Result<Evidence> {
        let part = self.wire.with_width(width).part;
        let (end, mut cells) = (end.next_multiple_of(ROW).min(part.size), Vec::new());
        while let start = cells.len() as u32
            && start < end
        {
            let block = start - start % part.block_size();
            let stop = (start + start.clamp(ROW, LONGEST_STRIDE)).min(end);
            cells.extend(self.stepping_down(|wire| {
                wire.with_width(width).stream(bridge, start..stop, &mut |_| {})
            })?);
            for first in (block..stop).step_by(part.block_size() as usize) {
                let last = stop.min(first + part.block_size());
                match self.judge(bridge, width, first, &cells[first as usize..last as usize])? {
                    Evidence::Blank(_) => {}
                    evidence => return Ok(evidence),
                }
            }
            observer.progress(Pass::Read, cells.len(), end as usize);
        }
        Ok(Evidence::Blank(cells))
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

    /// Reads the first place where `cells` change again, from neighbouring addresses. A chip that
    /// takes fewer address bytes ignores the last, and one that takes more starts anywhere.
    fn judge(
        &mut self,
        bridge: &mut Bridge,
        width: u8,
        start: u32,
        cells: &[u8],
    ) -> Result<Evidence> {
        let Some(edge) = cells.iter().position(|cell| *cell != cells[0]) else {
            return Ok(Evidence::Blank(cells.to_vec()));
        };
        let last = if width == 1 { edge.min(ROW as usize - 1) } else { edge };
        let near = if last.is_multiple_of(ROW as usize) { last - 1 } else { last };
        // In an order that a chip which just reads on is unlikely to match.
        let starts = [last, near - 1, near - 1, near, last, near - 1, near, near, near - 1, last];
        let found = self.stepping_down(|wire| {
            let wire = wire.with_width(width);
            let reads = starts.map(|from| wire.read(start + from as u32, edge + 1 - from));
            bridge.run(reads.iter().flat_map(Batch::ops).collect::<Batch>())
        })?;
        let follows = starts.iter().flat_map(|&from| &cells[from..=edge]).eq(&found);
        Ok(if follows { Evidence::For } else { Evidence::Against })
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
