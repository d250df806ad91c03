//! The values of `{$name}`, which the PC draws and keeps in the Nano's RAM.

use super::compile::metadata::{Metadata, Variable};
use super::compile::typeface::{Typeface, load_font};
use super::{Cells, Head, Show, Sign, StoredShow, head::floor, kept, live};
use crate::sign::message::{Line, Part};
use crate::{Bridge, Error, bridge::link::Batch, formats::font::Substitutions, formats::parse};
use crate::{Result, chips::eeprom::Observer};
use led_sign_protocol::op::Op;
use led_sign_protocol::report::Mode;
use led_sign_protocol::show::ram;
use litemap::LiteMap;
use std::{ffi::OsStr, path::Path};

/// Each variable of a show that is set, as glyphs: each a length and its bytes.
#[derive(Clone)]
pub(super) struct Values {
    variables: Vec<Variable>,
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
    /// The values that the board has now, for those variables that `show` shares with the `old` one.
    /// Also returns a warning for each that cannot stay.
    pub fn carry(
        bridge: &mut Bridge,
        old: Option<&(Head, Metadata)>,
        show: &Show,
    ) -> Result<(Self, Vec<String>)> {
        let (mut dropped, memory) =
            (Vec::new(), if show.variables.is_empty() { Vec::new() } else { fetch(bridge)? });
        Ok((Self::carry_from(&memory, old, show, &mut dropped), dropped))
    }

    /// The same for those in a copy of the RAM.
    pub fn carry_from(
        memory: &[u8],
        old: Option<&(Head, Metadata)>,
        show: &Show,
        dropped: &mut Vec<String>,
    ) -> Self {
        let metadata = show
            .bytes
            .get(usize::from(show.header.notes.get())..)
            .and_then(Metadata::decode)
            .unwrap_or_default();
        let mut carried = Self::of(&[], &metadata.variables);
        let Some((old_head, old_metadata)) = old else { return carried };
        let look = |head: &Head, metadata: &Metadata| {
            (head.header.wiring, Sign::of_show(head, metadata).cells, metadata.redefined.clone())
        };
        let draws_alike = look(old_head, old_metadata) == look(&show.head(), &metadata);
        // A font file is the same one if only its folder has moved.
        let key = |variable: &Variable| {
            (Path::new(&variable.font).file_name().map(OsStr::to_owned), variable.shape)
        };
        let old = Self::of(memory, &old_metadata.variables);
        for (variable, slot) in metadata.variables.iter().zip(&mut carried.slots) {
            let mut namesakes = old
                .variables
                .iter()
                .zip(&old.slots)
                .filter(|(other, value)| other.name == variable.name && value.is_some())
                .peekable();
            let was_set = namesakes.peek().is_some();
            *slot = namesakes
                .find(|(other, _)| draws_alike && key(other) == key(variable))
                .and_then(|(_, value)| value.clone());
            if was_set && slot.is_none() {
                note_dropped(dropped, &variable.name, "is shown in another font or size now");
            }
        }
        carried
    }

    /// Those in a copy of the bottom of the RAM.
    pub fn of(memory: &[u8], variables: &[Variable]) -> Self {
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
        Self {
            variables: variables.to_vec(),
            slots: entries().take(variables.len()).map(value).collect(),
            begun: value(ram::VARIABLE_CURSOR.into()),
        }
    }

    /// The bottom of the Nano's RAM with these values in it.
    pub fn memory(&self) -> Vec<u8> {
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

    pub fn is_empty(&self) -> bool {
        self.slots.iter().all(Option::is_none)
    }

    /// Drops the longest value, and warns that it `reason`. False if there is none.
    pub fn drop_longest(&mut self, reason: &str, dropped: &mut Vec<String>) -> bool {
        let longest = self
            .variables
            .iter()
            .zip(&mut self.slots)
            .max_by_key(|(_, slot)| slot.as_ref().map(Vec::len));
        let name = longest.and_then(|(variable, slot)| slot.take().map(|_| &variable.name));
        name.inspect(|name| note_dropped(dropped, name, reason)).is_some()
    }

    /// Drops values until the rest fit beside a show's buffers.
    pub fn fit(&mut self, show: &Head, dropped: &mut Vec<String>) {
        while self.memory().len() > ceiling(show)
            && self.drop_longest("no longer fits in the Nano's RAM", dropped)
        {}
    }

    /// Gives the values to a show that has just been loaded.
    pub fn write(&self, bridge: &mut Bridge) -> Result<()> {
        bridge.run([Op::RamWrite { address: 0, data: &self.memory() }]).map(drop)
    }

    fn change(&mut self, changes: &[(usize, Vec<u8>)]) {
        changes.iter().for_each(|(slot, glyphs)| self.slots[*slot] = Some(glyphs.clone()));
    }
}

fn note_dropped(dropped: &mut Vec<String>, name: &str, reason: &str) {
    let warning = format!("the value of `{name}` {reason}, and was dropped; set it again");
    if !dropped.contains(&warning) {
        dropped.push(warning);
    }
}

/// The bottom of the Nano's RAM, as far as there are variables.
fn fetch(bridge: &mut Bridge) -> Result<Vec<u8>> {
    let end = end(bridge)?;
    bridge.run(Batch::new().ram_read(0, end.into()))
}

/// How far the variables may reach: up to the show's buffers, and leaving `clear` and `test` room.
fn ceiling(show: &Head) -> usize {
    let bare = live::bare(&Sign::of_show(show, &Metadata::default()));
    usize::from(floor(&show.header))
        .min(usize::from(floor(&bare.header)).saturating_sub(bare.header.length.into()))
}

/// Sets variables of the stored show: all of them, or none. Returns any warning.
pub fn set(bridge: &mut Bridge, assignments: &[(String, String)]) -> Result<Option<String>> {
    assign(bridge, assignments, None).map(|(warning, _)| warning)
}

/// As [`set`], so that they outlast a power cut. Also returns how many cells were written.
pub fn keep(
    bridge: &mut Bridge,
    assignments: &[(String, String)],
    observer: &mut dyn Observer,
) -> Result<(Option<String>, usize)> {
    assign(bridge, assignments, Some(observer))
}

fn assign(
    bridge: &mut Bridge,
    assignments: &[(String, String)],
    keeper: Option<&mut dyn Observer>,
) -> Result<(Option<String>, usize)> {
    let (head, metadata) = StoredShow::require(bridge)?.head_and_metadata(bridge)?;
    let (mut changes, mut substitutions) = (Vec::new(), Substitutions::default());
    for (name, text) in assignments {
        let before = changes.len();
        for (slot, variable) in
            metadata.variables.iter().enumerate().filter(|(_, variable)| variable.name == *name)
        {
            let face = face(variable, &head, &metadata)?;
            changes.push((slot, draw(text, face, &mut substitutions)?));
        }
        if changes.len() == before {
            return Err(unknown(name, &metadata.variables));
        }
    }
    let changed_memory = |bridge: &mut Bridge| {
        let mut values = Values::of(&fetch(bridge)?, &metadata.variables);
        values.change(&changes);
        let status = bridge.status()?;
        let live_start = if status.mode == Mode::Live as u8 {
            status.live_start.get().into()
        } else {
            usize::MAX
        };
        let room = ceiling(&head).min(live_start);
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
        Ok(memory)
    };
    let mut writes = 0;
    if let Some(observer) = keeper {
        // A value that the RAM has no room for is not kept either.
        bridge.paused(changed_memory)?;
        writes = kept::update(bridge, observer, |kept| {
            let mut values = Values::of(&kept.memory, &metadata.variables);
            values.change(&changes);
            kept.memory = values.memory();
            let step = "shorten them, or keep an empty value in place of another";
            let too_long = || {
                Error::input("the kept values would not fit in the Nano's RAM together").next(step)
            };
            (kept.memory.len() <= ceiling(&head)).then_some(()).ok_or_else(too_long)
        })?;
    }
    bridge.paused(|bridge| {
        let memory = changed_memory(bridge)?;
        bridge.run([Op::RamWrite { address: 0, data: &memory }])
    })?;
    Ok((substitutions.warning(), writes))
}

fn face(variable: &Variable, head: &Head, metadata: &Metadata) -> Result<Typeface> {
    let shape = variable.shape.unwrap_or_default();
    let mut face = match shape.cells.unwrap_or(Sign::of_show(head, metadata).cells) {
        Cells::Columns(rows) => {
            let found = load_font(&variable.font, &LiteMap::new(), "".as_ref());
            let step =
                "the show was pushed with that font; put it back there, or push the show again";
            Typeface::dots(found.map_err(|error| error.next(step))?.0, rows)?
        }
        cells => Typeface::fixed(cells, &metadata.redefined),
    };
    face.is_mirrored = shape.is_mirrored;
    Ok(face)
}

fn draw(text: &str, mut face: Typeface, substitutions: &mut Substitutions) -> Result<Vec<u8>> {
    let line = Line::literal(text, Default::default());
    let text = if let [Part::Text(text)] = &line.parts[..] { text } else { "" };
    let text = substitutions.visual(text, &|character| face.has(character));
    let mut glyphs = face.join_blocks(face.glyphs(&text, substitutions));
    if face.is_mirrored {
        glyphs.reverse();
    }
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
