//! What an unknown chip is, from reads alone.
//!
//! The address width shows in whether neighbouring addresses give neighbouring bytes, and the size in
//! where the contents wrap around. Both need contents that differ from place to place.

mod i2c;
mod spi;

pub use i2c::identify_i2c;
pub use spi::identify_spi;

use super::addressing::FURTHEST;
use super::{Bus, Eeprom, Organisation, Part, one_wire, wire::Wire};
use crate::bridge::bus::one_wire::{Line, Rom};
use crate::{Bridge, Error, ErrorKind, Pin, Result};
use std::ops::Range;

/// How much is compared in each place where the contents may wrap around.
const SAMPLE: u32 = 64;

/// What is known of a chip. `None` is what reading could not tell.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Identity {
    /// How it is reached.
    pub bus: Bus,
    /// How many address bytes it takes.
    pub address_bytes: Option<u8>,
    /// The address bits of a 93xx, and the organisation that they mean.
    pub microwire: Option<(u32, Organisation)>,
    /// Its size in bytes.
    pub size: Option<u32>,
    /// The parts that it may be.
    pub candidates: Vec<String>,
    /// Its JEDEC id, if it has one.
    pub jedec_id: Option<[u8; 3]>,
    /// What the reader must know besides, in sentences.
    pub notes: Vec<String>,
}

impl Identity {
    /// A chip that is one of `parts`. What they agree in is known.
    fn among(bus: Bus, parts: &[Part]) -> Self {
        fn shared<T: PartialEq>(parts: &[Part], of: impl Fn(&Part) -> T) -> Option<T> {
            parts.first().map(&of).filter(|first| parts.iter().all(|part| of(part) == *first))
        }
        Self {
            bus,
            address_bytes: shared(parts, |part| part.address_bytes)
                .filter(|_| bus != Bus::Microwire),
            microwire: shared(parts, |part| Some((part.address_bits(), part.organisation?)))
                .flatten(),
            size: shared(parts, |part| part.size),
            candidates: parts.iter().map(|part| part.name.into()).collect(),
            jedec_id: None,
            notes: Vec::new(),
        }
    }

    fn with_note(mut self, note: impl Into<String>) -> Self {
        self.notes.push(note.into());
        self
    }

    /// One of `parts`, whose every byte reads as `byte`.
    fn blank(bus: Bus, parts: &[Part], byte: u8) -> Self {
        let identity = Self::among(bus, parts);
        let hidden =
            match (identity.size, identity.address_bytes.is_some() || bus == Bus::Microwire) {
                (Some(_), _) => {
                    return identity.with_note(format!("Every byte that was read is {byte:#04x}."));
                }
                (None, true) => "its size",
                (None, false) => "its size and how it is addressed",
            };
        identity.with_note(format!(
            "Every byte that was read is {byte:#04x}. A blank chip hides {hidden}, so go by its marking."
        ))
    }

    /// One of `parts`, whose contents wrap around as `cycle` says. `fits` is whether a part's would.
    fn by_cycle(bus: Bus, parts: &[Part], cycle: Cycle, fits: impl Fn(&Part, u32) -> bool) -> Self {
        let those =
            |keep: &dyn Fn(&Part) -> bool| Vec::from_iter(parts.iter().copied().filter(keep));
        let Cycle { length, is_telling } = cycle;
        let (fitting, roomy) =
            (those(&|part| fits(part, length)), those(&|part| part.size >= length));
        let mut identity = if fitting.is_empty() || !is_telling {
            let mut identity = Self::among(bus, &roomy);
            identity.size = identity.size.filter(|&size| size == length);
            if identity.size.is_none() {
                identity.notes.push(if roomy.is_empty() {
                    "It is larger than any EEPROM that is addressed this way.".into()
                } else if is_telling {
                    format!("The contents repeat every {length} bytes, which hides the size. Go by its marking.")
                } else {
                    "It holds only 0x00 and 0xff, which can repeat by chance, and so hide the size. Go by its marking.".into()
                });
            }
            identity
        } else {
            Self::among(bus, &fitting)
        };
        if identity.size == Some(length) && roomy.iter().any(|part| part.size > length) {
            identity.notes.push(format!(
                "The contents wrap around after {length} bytes. A larger chip that is filled with copies would read the same."
            ));
        }
        identity.address_bytes = Self::among(bus, parts).address_bytes;
        identity
    }
}

/// After how many bytes a chip's contents wrap around.
#[derive(Clone, Copy, Debug)]
struct Cycle {
    length: u32,
    /// Whether they have a byte that is neither 0x00 nor 0xFF. Runs of those two recur by chance.
    is_telling: bool,
}

impl Cycle {
    /// That of `cells`, which were read in one go.
    fn of(cells: &[u8]) -> Self {
        let lengths = (0..).map(|bits| 1_usize << bits).take_while(|&length| length < cells.len());
        let length = lengths.into_iter().find(|&length| cells.starts_with(&cells[length..]));
        Self { length: length.unwrap_or(cells.len()) as u32, is_telling: is_telling(cells) }
    }
}

fn is_telling(cells: &[u8]) -> bool {
    cells.iter().any(|cell| !matches!(cell, 0x00 | 0xFF))
}

/// The place of the first cell that differs from those before it.
fn first_edge(cells: &[u8]) -> Option<usize> {
    cells.iter().position(|cell| *cell != cells[0])
}

impl Eeprom {
    /// Reads `range` with the part's address bytes, whatever its size.
    fn read_anywhere(&mut self, bridge: &mut Bridge, range: Range<u32>) -> Result<Vec<u8>> {
        self.stepping_down(|wire: Wire| wire.stream(bridge, range.clone(), &mut |_| {}))
    }

    /// Reads from the start until the contents change, and a sample beyond, but not past `end`.
    fn read_to_edge(&mut self, bridge: &mut Bridge, end: u32) -> Result<Vec<u8>> {
        let mut cells = Vec::new();
        loop {
            let start = cells.len() as u32;
            let wanted =
                first_edge(&cells).map_or(2 * start + 256, |edge| edge as u32 + SAMPLE).min(end);
            if wanted <= start {
                cells.truncate(wanted as usize);
                return Ok(cells);
            }
            cells.extend(self.read_anywhere(bridge, start..wanted)?);
        }
    }

    /// The cycle of a chip that starts with `head` from `read_to_edge`, and has addresses up to `end`.
    fn find_cycle(&mut self, bridge: &mut Bridge, head: &[u8], end: u32) -> Result<Cycle> {
        let edge = first_edge(head).unwrap_or(0) as u32;
        let mut length = (edge + 1).next_power_of_two();
        while length < end.min(2 * FURTHEST) {
            // A sample rules most lengths out at little cost. Only the whole can confirm one.
            let sample = &head[edge as usize..head.len().min(length as usize)];
            let mut recurs = true;
            for copy in (length.ilog2()..end.ilog2()).map(|bits| 1 << bits) {
                let start = copy + edge;
                recurs = recurs
                    && self.read_anywhere(bridge, start..start + sample.len() as u32)? == sample;
            }
            if recurs {
                let twice = self.read_anywhere(bridge, 0..2 * length)?;
                if twice.starts_with(&twice[length as usize..]) {
                    return Ok(Cycle { length, is_telling: is_telling(&twice) });
                }
            }
            length *= 2;
        }
        Ok(Cycle { length, is_telling: true })
    }
}

/// The memory on a 1-Wire line, whose id tells all.
pub fn identify_one_wire(bridge: &mut Bridge, pin: Pin) -> Result<Identity> {
    let roms = Line(pin).search(bridge)?;
    let memories: Vec<(Rom, Part)> =
        roms.iter().filter_map(|&rom| Some((rom, one_wire::part_of(rom)?))).collect();
    if roms.is_empty() {
        return Err(Line(pin).absent());
    } else if memories.is_empty() {
        return Err(Error::new(
            ErrorKind::Chip,
            format!("no device on {pin} is a DS2431 or DS2433"),
        )
        .next(format!("`led-sign onewire scan --pin {pin}` lists what is there")));
    }
    let parts: Vec<Part> =
        Part::all().filter(|part| memories.iter().any(|it| it.1 == *part)).collect();
    let notes = memories.iter().map(|(rom, part)| format!("{rom} is a {part}.")).collect();
    Ok(Identity { notes, ..Identity::among(Bus::OneWire, &parts) })
}
