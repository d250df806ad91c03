//! The values of `{$name}`, which the PC draws and keeps in the Nano's RAM.

use super::compile::metadata::{Metadata, Variable};
use super::compile::typeface::{Typeface, load_font};
use super::{Cells, Show, Sign, StoredShow, compile::assemble::floor, live};
use crate::Result;
use crate::sign::message::{Line, Part};
use crate::{Bridge, Error, bridge::link::Batch, formats::font::Substitutions, formats::parse};
use led_sign_protocol::op::Op;
use led_sign_protocol::report::Mode;
use led_sign_protocol::show::{Header, ram};
use std::{collections::BTreeMap, ffi::OsStr, path::Path};

/// Each variable of a show that is set, as glyphs: each a length and its bytes.
pub(super) struct Values {
    slots: Vec<Option<Vec<u8>>>,
    /// The rest of the value that is scrolling in, which must not change half way.
    begun: Option<Vec<u8>>,
}

/// Where the variables end in the Nano's RAM, or 0 if none was set since the show was loaded.
pub(super) fn end(bridge: &mut Bridge) -> Result<u16> {
    let word = bridge.ask(Op::RamRead { count: 2, address: ram::VARIABLES_END })?;
    Ok(u16::from_le_bytes(word).min(ram::SIZE))
}

/// Where each variable's word is in the table.
fn entries() -> impl Iterator<Item = usize> {
    (usize::from(ram::VARIABLE_TABLE)..).step_by(2)
}

impl Values {
    fn unset(count: usize) -> Self {
        Self { slots: vec![None; count], begun: None }
    }

    /// The values that the board has now, for those variables that `show` shares with its stored show.
    pub fn read(bridge: &mut Bridge, show: &Show) -> Result<Self> {
        let metadata = show
            .bytes
            .get(usize::from(show.header.notes.get())..)
            .and_then(Metadata::decode)
            .unwrap_or_default();
        let mut kept = Self::unset(metadata.variables.len());
        if metadata.variables.is_empty() || end(bridge)? == 0 {
            return Ok(kept);
        }
        let Some((old_header, old_metadata)) = StoredShow::header_and_metadata_if_any(bridge)?
        else {
            return Ok(kept);
        };
        let draws_alike =
            (old_header.wiring, old_header.rows, old_metadata.segments, &old_metadata.redefined)
                == (show.header.wiring, show.header.rows, metadata.segments, &metadata.redefined);
        if draws_alike {
            let old = Self::fetch(bridge, old_metadata.variables.len())?;
            // A font file is the same one if only its folder has moved.
            let key = |variable: &Variable| {
                (variable.name.clone(), Path::new(&variable.font).file_name().map(OsStr::to_owned))
            };
            let value = |variable| {
                old.slots
                    [old_metadata.variables.iter().position(|old| key(old) == key(variable))?]
                .clone()
            };
            kept.slots = metadata.variables.iter().map(value).collect();
        }
        Ok(kept)
    }

    fn fetch(bridge: &mut Bridge, count: usize) -> Result<Self> {
        let end = end(bridge)?;
        let memory = bridge.run(Batch::new().ram_read(0, end.into()))?;
        let value = |entry: usize| {
            let entry = memory.get(entry..)?.first_chunk()?;
            let glyphs = memory.get(
                Some(usize::from(u16::from_le_bytes(*entry))).filter(|&start| start != 0)?..,
            )?;
            let mut length = 0;
            while let glyph @ 1.. = *glyphs.get(length)? {
                length += 1 + usize::from(glyph);
            }
            Some(glyphs[..length].to_vec())
        };
        Ok(Self {
            slots: entries().take(count).map(value).collect(),
            begun: value(ram::VARIABLE_CURSOR.into()),
        })
    }

    /// The bottom of the Nano's RAM with these values in it.
    fn memory(&self) -> Vec<u8> {
        let mut memory = vec![0; usize::from(ram::VARIABLE_TABLE) + 2 * self.slots.len()];
        let set_word = |memory: &mut Vec<u8>, at: usize| {
            let end = memory.len() as u16;
            memory[at..at + 2].copy_from_slice(&end.to_le_bytes());
        };
        for (entry, glyphs) in
            entries().zip(&self.slots).chain([(ram::VARIABLE_CURSOR.into(), &self.begun)])
        {
            if let Some(glyphs) = glyphs {
                set_word(&mut memory, entry);
                memory.extend(glyphs.iter().chain(&[0]));
            }
        }
        set_word(&mut memory, ram::VARIABLES_END.into());
        memory
    }

    /// Gives the values to a show that has just been loaded, if they fit beside its buffers.
    pub fn write(&self, bridge: &mut Bridge, header: &Header) -> Result<()> {
        let mut memory = self.memory();
        if memory.len() > ceiling(header) {
            memory = Self::unset(self.slots.len()).memory();
        }
        bridge.run([Op::RamWrite { address: 0, data: &memory }]).map(drop)
    }
}

/// How far the variables may reach: up to the show's buffers, and leaving `clear` and `test` room.
fn ceiling(header: &Header) -> usize {
    usize::from(floor(header))
        .min(usize::from(floor(&live::bare(header))).saturating_sub(Header::SIZE))
}

/// Sets variables of the stored show: all of them, or none. Returns any warning.
pub fn set(bridge: &mut Bridge, assignments: &[(String, String)]) -> Result<Option<String>> {
    let (header, metadata) = StoredShow::require(bridge)?.header_and_metadata(bridge)?;
    let (mut changes, mut substitutions) = (Vec::new(), Substitutions::default());
    for (name, text) in assignments {
        let before = changes.len();
        for (slot, variable) in
            metadata.variables.iter().enumerate().filter(|(_, variable)| variable.name == *name)
        {
            let face = face(variable, &header, &metadata)?;
            changes.push((slot, draw(text, face, &mut substitutions)?));
        }
        if changes.len() == before {
            return Err(unknown(name, &metadata.variables));
        }
    }
    bridge.paused(|bridge| {
        let mut values = Values::fetch(bridge, metadata.variables.len())?;
        changes.into_iter().for_each(|(slot, glyphs)| values.slots[slot] = Some(glyphs));
        let status = bridge.status()?;
        let live_start = if status.mode == Mode::Live as u8 {
            status.live_start.get().into()
        } else {
            usize::MAX
        };
        let room = ceiling(&header).min(live_start);
        let mut memory = values.memory();
        if memory.len() > room {
            values.begun = None;
            memory = values.memory();
        }
        if memory.len() > room {
            let step = if room == live_start {
                "shorten them, or first end the live text with `led-sign play all`"
            } else {
                "shorten them"
            };
            return Err(Error::input(format!(
                "the values take {} bytes of the Nano's RAM, and {room} are free",
                memory.len()
            ))
            .next(step));
        }
        bridge.run([Op::RamWrite { address: 0, data: &memory }])
    })?;
    Ok(substitutions.warning())
}

fn face(variable: &Variable, header: &Header, metadata: &Metadata) -> Result<Typeface> {
    match Sign::with_header(header, metadata.segments).cells {
        Cells::Columns(rows) => {
            let found = load_font(&variable.font, &BTreeMap::new(), "".as_ref());
            let step =
                "the show was pushed with that font; put it back there, or push the show again";
            Typeface::dots(found.map_err(|error| error.next(step))?.0, rows)
        }
        cells => Ok(Typeface::fixed(cells, &metadata.redefined)),
    }
}

fn draw(text: &str, mut face: Typeface, substitutions: &mut Substitutions) -> Result<Vec<u8>> {
    let line = Line::literal(text, Default::default());
    let text = if let [Part::Text(text)] = &line.parts[..] { text } else { "" };
    let text = substitutions.visual(text, |character| face.has(character));
    let glyphs = face.join_blocks(face.glyphs(&text, substitutions));
    face.check(&glyphs)?;
    let drawn = glyphs.into_iter().map(|glyph| face.bytes(glyph)).filter(|bytes| !bytes.is_empty());
    Ok(drawn.flat_map(|bytes| [bytes.len() as u8].into_iter().chain(bytes)).collect())
}

fn unknown(name: &str, variables: &[Variable]) -> Error {
    let step = match parse::close_to(name, variables.iter().map(|variable| variable.name.as_str()))
    {
        Some(guess) => format!("did you mean `{guess}`?"),
        None => format!("put {{${name}}} in the message file, and push it"),
    };
    Error::input(format!("the show has no variable `{name}`")).next(step)
}
