//! The 1-Wire EEPROMs, after Maxim's DS2431 and DS2433 datasheets.

use super::{Bus, Part};
use crate::bridge::bus::one_wire::{Line, Rom};
use crate::{Bridge, Error, ErrorKind, Result};
use std::{ops::Range, time::Duration};

const WRITE_SCRATCHPAD: u8 = 0x0F;
const COPY_SCRATCHPAD: u8 = 0x55;
const READ_SCRATCHPAD: u8 = 0xAA;
const READ_MEMORY: u8 = 0xF0;

/// The first DS2431s take 12.5 ms.
const COPY_TIME: Duration = Duration::from_millis(14);
const TRIES: usize = 3;
const LONGEST_READ: u32 = 128;

/// A DS2431 has a byte here for each of its four pages, and these values of it hold for good.
const PROTECTION: u32 = 0x80;
const PROTECTED_PAGE: usize = 32;
const LOCKED: u8 = 0x55;
const CLEAR_ONLY: u8 = 0xAA;

/// Where a 1-Wire memory is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct OneWire {
    pub line: Line,
    /// Its id, once it has been named or found.
    pub rom: Option<Rom>,
}

/// The part that a device is, if it is a memory that is known.
pub(super) fn part_of(rom: Rom) -> Option<Part> {
    let name = rom.part()?;
    Part::all().find(|part| part.bus == Bus::OneWire && part.name.eq_ignore_ascii_case(name))
}

impl OneWire {
    /// The one device on the line that is this part. Its id tells, so there is no doubt to try out.
    pub fn recognise(self, bridge: &mut Bridge, part: Part) -> Result<Self> {
        let (found, pin) = (self.line.search(bridge)?, self.line.0);
        let is_meant =
            |rom: &&Rom| part_of(**rom) == Some(part) && self.rom.is_none_or(|it| it == **rom);
        let list = |roms: &[&Rom]| {
            let entry = |rom: &&Rom| format!("{rom} ({})", rom.part().unwrap_or("unknown"));
            roms.iter().map(entry).collect::<Vec<_>>().join(", ")
        };
        match found.iter().filter(is_meant).collect::<Vec<_>>()[..] {
            [&rom] => Ok(Self { rom: Some(rom), ..self }),
            [] if found.is_empty() => Err(self.line.absent()),
            [] => {
                let id = self.rom.map(|rom| format!(" with the id {rom}")).unwrap_or_default();
                Err(Error::new(ErrorKind::Chip, format!("there is no {part}{id} on {pin}")).next(
                    format!("nothing was changed; the line has {}", list(&Vec::from_iter(&found))),
                ))
            }
            ref several => Err(Error::input(format!("{pin} has more than one {part}"))
                .next(format!("choose with --id among {}", list(several)))),
        }
    }

    pub fn read(
        self,
        bridge: &mut Bridge,
        range: Range<u32>,
        progress: &mut dyn FnMut(usize),
    ) -> Result<Vec<u8>> {
        let mut bytes = Vec::new();
        for start in range.clone().step_by(LONGEST_READ as usize) {
            let count = LONGEST_READ.min(range.end - start) as usize;
            bytes.extend(self.line.transfer(
                bridge,
                self.rom,
                &addressed(READ_MEMORY, start),
                None,
                count,
            )?);
            progress(bytes.len());
        }
        self.rom.map_or(Ok(()), |rom| self.line.require(bridge, rom))?;
        Ok(bytes)
    }

    /// Writes one whole row. It is copied only once the scratchpad has read back right, as a stray
    /// address could lock a DS2431 for good.
    pub fn write(self, bridge: &mut Bridge, offset: u32, row: &[u8]) -> Result<()> {
        let Self { line, rom } = self;
        // The address, and the status of a scratchpad that is full.
        let authority = [offset as u8, (offset >> 8) as u8, row.len() as u8 - 1];
        for _ in 0..TRIES {
            line.transfer(
                bridge,
                rom,
                &[&addressed(WRITE_SCRATCHPAD, offset), row].concat(),
                None,
                0,
            )?;
            let held = line.transfer(bridge, rom, &[READ_SCRATCHPAD], None, 3 + row.len())?;
            if held == [&authority, row].concat() {
                let copy = [&[COPY_SCRATCHPAD][..], &authority].concat();
                // Ones and zeros by turns say that the copy was made.
                if matches!(
                    line.transfer(bridge, rom, &copy, Some(COPY_TIME), 1)?[..],
                    [0xAA | 0x55]
                ) {
                    return Ok(());
                }
            }
        }
        Err(line.garbled(&format!(
            "the memory may be partly written: it did not take the row at {offset:#06x}"
        )))
    }

    /// The first page of a DS2431 whose protection forbids the change from `old` to `new`, and how.
    pub fn locked_page(
        self,
        bridge: &mut Bridge,
        new: &[u8],
        old: &[u8],
    ) -> Result<Option<(usize, &'static str)>> {
        if self.rom.and_then(Rom::part) != Some("DS2431") {
            return Ok(None);
        }
        let modes = self.read(bridge, PROTECTION..PROTECTION + 4, &mut |_| {})?;
        let pages =
            modes.into_iter().zip(new.chunks(PROTECTED_PAGE).zip(old.chunks(PROTECTED_PAGE)));
        Ok((0..).step_by(PROTECTED_PAGE).zip(pages).find_map(|(start, (mode, (new, old)))| {
            match mode {
                LOCKED if new != old => Some((start, "has write protection")),
                CLEAR_ONLY if new.iter().zip(old).any(|(new, old)| new & !old != 0) => {
                    Some((start, "is in EPROM mode, where no 0 can become a 1,"))
                }
                _ => None,
            }
        }))
    }
}

fn addressed(command: u8, offset: u32) -> [u8; 3] {
    [command, offset as u8, (offset >> 8) as u8]
}
