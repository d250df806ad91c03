//! Lays a planned show out as bytes, and gives its buffers their places in the Nano's RAM.

use super::metadata::{FontInfo, Metadata};
use super::typeface::{Glyph, Typeface, USUAL_FONT};
use super::{Destination, Item, Line, Plan, order, style};
use crate::sign::{Cells, Sign};
use crate::{Error, Result, profile::Kind, render::Lcd};
use led_sign_protocol::show::{
    FontHead, Header, Style, Typed, code, glyph, instruction, number, ram,
};
use std::collections::BTreeMap;
use zerocopy::IntoBytes;

const MAX_GLYPHS: usize = code::NEAR_GLYPHS as usize + 256;

/// The glyphs of one font that the show can need.
#[derive(Default)]
struct Table {
    glyphs: Vec<Option<Glyph>>,
    places: BTreeMap<Glyph, usize>,
}

impl Table {
    /// Puts glyphs where the firmware expects them.
    fn reserve(&mut self, first: u8, characters: impl IntoIterator<Item = char>, dotted: bool) {
        for (place, character) in (usize::from(first)..).zip(characters) {
            let glyph = Glyph { character, dotted };
            self.glyphs.resize(self.glyphs.len().max(place + 1), None);
            self.glyphs[place] = Some(glyph);
            self.places.insert(glyph, place);
        }
    }

    fn add(&mut self, glyph: Glyph) {
        self.places.entry(glyph).or_insert_with(|| {
            self.glyphs.push(Some(glyph));
            self.glyphs.len() - 1
        });
    }

    fn write_code(&self, glyph: Glyph, bytes: &mut Vec<u8>) {
        let place = self.places[&glyph];
        match place.checked_sub(code::NEAR_GLYPHS.into()) {
            None => bytes.push(code::FIRST_GLYPH + place as u8),
            Some(far) => bytes.extend([code::FAR, far as u8]),
        }
    }
}

/// The show so far.
struct Assembler {
    bytes: Vec<u8>,
    tables: Vec<Table>,
    fonts: Vec<u16>,
    names: BTreeMap<(usize, u8), u16>,
}

pub fn assemble(plan: &Plan, sign: &Sign, destination: Destination) -> Result<(Header, Vec<u8>)> {
    let mut header = Header { messages: plan.messages.len() as u8, ..sign.header };
    place_buffers(&mut header, plan.canvas, plan.keypad.is_some());
    let tables = (0..plan.faces.len()).map(|face| table(plan, face)).collect::<Result<_>>()?;
    let bytes = vec![0; Header::SIZE + 2 * plan.messages.len()];
    let mut show = Assembler { bytes, tables, fonts: Vec::new(), names: BTreeMap::new() };

    for (index, named) in plan.faces.iter().enumerate() {
        show.add_font(index, &named.face);
    }
    let usual = plan.faces.iter().position(|face| face.name == USUAL_FONT).unwrap_or(0);
    header.style.font = show.fonts.get(usual).copied().unwrap_or(0).into();
    for (&key, names) in &plan.names {
        show.add_names(key, names);
    }
    let redefined = plan.faces.first().map_or(&[][..], |named| &named.face.redefined);
    if !redefined.is_empty() {
        header.characters = show.here().into();
        show.bytes.push(8 * redefined.len() as u8);
        show.bytes.extend(
            redefined.iter().flat_map(|&character| Lcd::pattern(character).unwrap_or_default()),
        );
    }
    for (index, lines) in plan.messages.iter().enumerate() {
        let offset = show.add_message(lines, header.style);
        show.set_word(Header::SIZE + 2 * index, offset);
    }
    if let Some([typed, stored]) = &plan.keypad {
        header.typed_message = show.add_message(std::slice::from_ref(typed), header.style).into();
        header.stored_message = show.add_message(std::slice::from_ref(stored), header.style).into();
    }
    if destination == Destination::Stored {
        header.notes = show.here().into();
        let fonts = plan.faces.iter().zip(&show.fonts).zip(show.tables);
        let metadata = Metadata {
            fonts: fonts
                .map(|((face, &offset), table)| FontInfo {
                    offset,
                    name: face.name.clone(),
                    glyphs: table.glyphs,
                })
                .collect(),
            variables: plan.variables.clone(),
            segments: if let Cells::SixteenSegment(order) = sign.cells {
                Some(order)
            } else {
                None
            },
            redefined: redefined.to_vec(),
            sources: order::pack(&plan.messages),
        };
        show.bytes.extend(metadata.encode());
    }
    show.bytes[..Header::SIZE].copy_from_slice(header.as_bytes());
    Ok((header, show.bytes))
}

/// Stacks the buffers down from the top of the RAM. The widest sign leaves 44 bytes.
pub fn place_buffers(header: &mut Header, canvas: usize, typing: bool) {
    let mut top = if Kind::of(header).panel.is_some() { ram::PANEL } else { ram::SIZE };
    let mut take = |size: usize| {
        top -= size as u16;
        top.into()
    };
    header.strip = take(header.width.get().into());
    header.canvas = take(canvas);
    header.marks = take(canvas.div_ceil(8));
    if typing {
        header.typed = take(Typed::SIZE);
    }
}

/// Where a show's buffers end, going down. Variables and a live show may use what lies below.
pub fn floor(header: &Header) -> u16 {
    let lowest = Some(header.typed.get()).filter(|&typed| typed != 0).unwrap_or(header.marks.get());
    // A change of wiring may clear the panel's RAM, and a reload clears only what is below it.
    lowest.min(ram::PANEL)
}

fn table(plan: &Plan, face: usize) -> Result<Table> {
    let lines = plan.messages.iter().flatten().chain(plan.keypad.iter().flatten());
    let items = lines.filter(|line| line.face == face).flat_map(|line| &line.items);
    let any = |wanted: fn(&Item) -> bool| items.clone().any(wanted);
    let figures = || ['-', ' '].into_iter().chain('0'..='9');
    let mut table = Table::default();
    if any(|item| matches!(item, Item::Variable(_))) {
        table.reserve(glyph::DASH, ['-'], false);
    }
    if any(|item| matches!(item, Item::Number(_) | Item::Typed)) {
        table.reserve(glyph::DASH, figures(), false);
    }
    if any(|item| matches!(item, Item::Number(code) if code & number::DOTTED != 0)) {
        table.reserve(glyph::DOTTED, figures(), true);
    }
    if any(|item| *item == Item::Typed) {
        table.reserve(glyph::LETTER_A, 'A'..='Z', false);
    }
    let in_lines = items
        .clone()
        .filter_map(|item| if let Item::Glyph(glyph) = item { Some(glyph) } else { None });
    let in_names = plan
        .names
        .iter()
        .filter(|((owner, _), _)| *owner == face)
        .flat_map(|(_, names)| names.iter().flatten());
    in_lines.chain(in_names).for_each(|&glyph| table.add(glyph));
    plan.faces[face].face.check(table.glyphs.iter().flatten())?;
    if table.glyphs.len() > MAX_GLYPHS {
        return Err(Error::input(format!(
            "the text has {} different characters in the font `{}`",
            table.glyphs.len(),
            plan.faces[face].name
        ))
        .next(format!("a show holds {MAX_GLYPHS} for each font")));
    }
    Ok(table)
}

impl Assembler {
    /// Wraps in a show that is too long, which is refused for its length.
    fn here(&self) -> u16 {
        self.bytes.len() as u16
    }

    fn set_word(&mut self, at: usize, word: u16) {
        self.bytes[at..at + 2].copy_from_slice(&word.to_le_bytes());
    }

    /// Adds a table with the offset of each entry, and then the entries.
    fn add_indexed(&mut self, entries: &[Vec<u8>]) {
        let table = self.bytes.len();
        self.bytes.resize(table + 2 * entries.len(), 0);
        for (index, entry) in entries.iter().enumerate() {
            self.set_word(table + 2 * index, self.here());
            self.bytes.extend(entry);
        }
    }

    fn add_font(&mut self, index: usize, face: &Typeface) {
        self.fonts.push(self.here());
        let head =
            FontHead { gap: face.gap(), space: face.bytes(' '.into()).len() as u8 + face.gap() };
        self.bytes.extend(head.as_bytes());
        let glyphs = self.tables[index]
            .glyphs
            .iter()
            .map(|glyph| glyph.map(|glyph| face.bytes(glyph)).unwrap_or_default());
        // An empty entry after the last glyph marks its end.
        self.add_indexed(&glyphs.chain([Vec::new()]).collect::<Vec<_>>());
    }

    fn add_names(&mut self, key: (usize, u8), names: &[Vec<Glyph>]) {
        self.names.insert(key, self.here());
        let codes = |name: &Vec<Glyph>| {
            let mut bytes = Vec::new();
            name.iter().for_each(|&glyph| self.tables[key.0].write_code(glyph, &mut bytes));
            bytes.push(code::END);
            bytes
        };
        self.add_indexed(&names.iter().map(codes).collect::<Vec<_>>());
    }

    fn add_message(&mut self, lines: &[Line], usual: Style) -> u16 {
        let offset = self.here();
        let mut current = usual;
        for (index, line) in lines.iter().enumerate() {
            let wanted = Style { font: self.fonts[line.face].into(), ..line.style };
            for (place, (&old, &new)) in (0..).zip(current.as_bytes().iter().zip(wanted.as_bytes()))
            {
                if old != new {
                    self.bytes.extend([instruction::SET | place, new]);
                }
            }
            current = wanted;
            // Skipping a whole message at once spares the firmware a read for each of its lines.
            let schedule = style::schedule(&line.style);
            if index == 0
                && lines.len() > 1
                && schedule != style::schedule(&usual)
                && lines.iter().all(|other| style::schedule(&other.style) == schedule)
            {
                self.bytes.push(instruction::GUARD);
            }
            self.add_line(line);
        }
        self.bytes.push(instruction::END);
        offset
    }

    fn add_line(&mut self, line: &Line) {
        let mut text = Vec::new();
        for &item in &line.items {
            match item {
                Item::Glyph(glyph) => self.tables[line.face].write_code(glyph, &mut text),
                Item::Number(field) => text.extend([code::NUMBER, field]),
                Item::Name(field) => text.extend(
                    [code::NAME, field]
                        .into_iter()
                        .chain(self.names[&(line.face, field)].to_le_bytes()),
                ),
                Item::Variable(slot) => text.extend([code::VARIABLE, slot]),
                Item::Typed => text.push(code::TYPED),
            }
        }
        let changes = line.items.iter().any(|item| !matches!(item, Item::Glyph(_)));
        self.bytes.push(
            instruction::LINE
                | if changes { instruction::CHANGING } else { 0 }
                | line.effect.code as u8,
        );
        self.bytes.extend((text.len() as u16).to_le_bytes());
        self.bytes.extend(text);
    }
}
