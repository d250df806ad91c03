//! The contents of a memory as a file: raw binary, Intel HEX, S-record, or a dump.

mod dump;
mod format;
mod input;
mod intel_hex;
mod record;
mod srecord;
mod text;

pub use format::Format;
pub use input::{FILE_LIMIT, Form, Found, Hints};

use crate::{Error, Result};
use record::Data;
use std::ops::Range;

/// What an erased cell holds, and so what fills a gap.
pub const ERASED: u8 = 0xFF;

/// Bytes at consecutive addresses.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Run {
    /// The address of the first byte.
    pub offset: u32,
    /// At least one byte.
    pub bytes: Vec<u8>,
}

impl Run {
    /// The address after the last byte.
    pub fn end(&self) -> u64 {
        u64::from(self.offset) + self.bytes.len() as u64
    }
}

/// Bytes at addresses, with gaps where a file says nothing.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Image {
    runs: Vec<Run>,
}

impl Image {
    /// An image with no gaps that starts at `offset`.
    pub fn new(offset: u32, bytes: impl Into<Vec<u8>>) -> Self {
        let run = Run { offset, bytes: bytes.into() };
        Self { runs: if run.bytes.is_empty() { Vec::new() } else { vec![run] } }
    }

    /// An image of pieces in any order, each with its address. They may overlap where they agree.
    pub fn from_runs(runs: impl IntoIterator<Item = (u32, impl Into<Vec<u8>>)>) -> Result<Self> {
        let record =
            |(line, (offset, bytes))| Data { line, run: Run { offset, bytes: Into::into(bytes) } };
        Self::join((1..).zip(runs).map(record).collect())
    }

    /// Reads the contents of a file. Raw binary starts at address 0.
    pub fn decode(file: &[u8], format: Format) -> Result<Self> {
        match format {
            Format::Binary => Ok(Self::new(0, file)),
            _ => Self::from_text(&record::text(file)?, format),
        }
    }

    /// Reads S-records if `format` says so, and else Intel HEX.
    fn from_text(text: &str, format: Format) -> Result<Self> {
        let read = if format == Format::SRecord { srecord::read } else { intel_hex::read };
        Self::join(read(text)?)
    }

    /// The contents of a file. Raw binary has no addresses, so it starts at the first byte.
    pub fn encode(&self, format: Format) -> Vec<u8> {
        match format {
            Format::Binary => self.flatten(self.start()),
            Format::IntelHex => intel_hex::write(self).into_bytes(),
            Format::SRecord => srecord::write(self).into_bytes(),
        }
    }

    /// The runs in order of address. No two touch.
    pub fn runs(&self) -> &[Run] {
        &self.runs
    }

    /// How many bytes there are, not counting gaps.
    pub fn len(&self) -> usize {
        self.runs.iter().map(|run| run.bytes.len()).sum()
    }

    /// Whether there is no byte at all.
    pub fn is_empty(&self) -> bool {
        self.runs.is_empty()
    }

    /// The address of the first byte, or 0.
    pub fn start(&self) -> u32 {
        self.runs.first().map_or(0, |run| run.offset)
    }

    /// The address after the last byte, or 0.
    pub fn end(&self) -> u64 {
        self.runs.last().map_or(0, Run::end)
    }

    /// The part of the image that lies in `range`.
    #[must_use]
    pub fn within(&self, range: Range<u32>) -> Self {
        let cut = |run: &Run| {
            let offset = run.offset.max(range.start);
            let length = run.end().min(range.end.into()).checked_sub(offset.into())?;
            let bytes = run.bytes[(offset - run.offset) as usize..][..length as usize].to_vec();
            (length > 0).then_some(Run { offset, bytes })
        };
        Self { runs: self.runs.iter().filter_map(cut).collect() }
    }

    /// Lays the image over `window`, a memory's bytes from address `start` on. Gaps change nothing.
    pub fn overlay(&self, start: u32, window: &mut [u8]) {
        for run in &self.runs {
            let source = run.bytes.iter().skip(start.saturating_sub(run.offset) as usize);
            let target = window.iter_mut().skip(run.offset.saturating_sub(start) as usize);
            target.zip(source).for_each(|(cell, &byte)| *cell = byte);
        }
    }

    /// A copy of `window` with the image laid over it.
    pub fn overlaid(&self, start: u32, window: &[u8]) -> Vec<u8> {
        let mut copy = window.to_vec();
        self.overlay(start, &mut copy);
        copy
    }

    /// Everything from address `start` to the end, with 0xFF in the gaps. A short file can name a
    /// huge address, so check [`Image::end`] first.
    pub fn flatten(&self, start: u32) -> Vec<u8> {
        let mut bytes = vec![ERASED; self.end().saturating_sub(start.into()) as usize];
        self.overlay(start, &mut bytes);
        bytes
    }

    /// Joins records in any order. They may overlap only where they agree.
    fn join(mut records: Vec<Data>) -> Result<Self> {
        records.retain(|record| !record.run.bytes.is_empty());
        records.sort_by_key(|record| record.run.offset);
        let mut runs: Vec<Run> = Vec::new();
        for Data { line, run } in &records {
            if run.end() > 1 << 32 {
                return Err(record::damaged("the data runs past the last address", *line));
            }
            let Some(last) = runs.last_mut().filter(|last| last.end() >= run.offset.into()) else {
                runs.push(run.clone());
                continue;
            };
            let shared = &last.bytes[(run.offset - last.offset) as usize..];
            if let Some(index) = shared.iter().zip(&run.bytes).position(|(old, new)| old != new) {
                return Err(conflict(&records, run.offset + index as u32, *line));
            }
            last.bytes.extend(run.bytes.get(shared.len()..).unwrap_or_default());
        }
        Ok(Self { runs })
    }
}

fn conflict(records: &[Data], address: u32, line: usize) -> Error {
    let earlier = records.iter().find(|record| record.run.end() > address.into());
    let other = earlier.map_or(line, |record| record.line);
    let (first, second) = (other.min(line), other.max(line));
    Error::input(format!("lines {first} and {second} give different bytes for {address:#06x}"))
        .next("remove the wrong one")
}

#[cfg(test)]
mod tests;
