//! Lays a planned show out as bytes, and gives its buffers their places in the Nano's RAM.

use super::glyphs::{GlyphTable, is_resident};
use super::metadata::{FontInfo, Metadata};
use super::pairs::{Pairs, Token};
use super::typeface::{Glyph, USUAL_FONT};
use super::{Destination, Item, Line, Plan, Usage, order, style};
use crate::sign::{Cells, Sign};
use crate::{Result, profile::Kind, render::Lcd};
use led_sign_protocol::show::{
    Extension, FIRST_FORMAT, FORMAT, FontHead, Header, Style, Typed, code, instruction, ram,
};
use std::collections::BTreeMap;
use zerocopy::IntoBytes;

const TEXT: &str = "text";
const LINES: &str = "lines and their styles";
const SETTINGS: &str = "settings and notes";

/// The ways to lay a show out, each smaller than the one before.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Encoding {
    /// Format 1, which has no tables for effects.
    First,
    /// Format 2, with a code for each glyph.
    Plain,
    /// Format 2 with pairs, each of which costs the firmware a read.
    Packed,
}

/// A show in one encoding.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Assembly {
    pub format: u8,
    pub header: Header,
    pub bytes: Vec<u8>,
    pub usage: Usage,
}

/// The show so far.
struct Assembler<'a> {
    plan: &'a Plan,
    encoding: Encoding,
    bytes: Vec<u8>,
    usage: Usage,
    /// The offsets of the fonts by face, of the tables of names by face and field, and of the
    /// effects' tables by name.
    fonts: Vec<u16>,
    names: BTreeMap<(usize, u8), u16>,
    effects: BTreeMap<&'static str, u16>,
}

pub fn assemble(
    plan: &Plan,
    sign: &Sign,
    destination: Destination,
    encoding: Encoding,
) -> Result<Assembly> {
    let resident =
        plan.faces.iter().position(|named| encoding != Encoding::First && is_resident(&named.face));
    let tables: Vec<_> = (0..plan.faces.len())
        .map(|face| GlyphTable::of(plan, face, Some(face) == resident))
        .collect::<Result<_>>()?;
    let mut texts: Vec<_> = plan.lines().map(|line| line_text(line, &tables[line.face])).collect();
    let mut names: Vec<Vec<_>> = plan
        .names
        .iter()
        .map(|(&(face, _), names)| {
            names.iter().map(|name| name_text(name, &tables[face])).collect()
        })
        .collect();
    let spare =
        tables.iter().map(GlyphTable::spare_codes).min().filter(|_| encoding == Encoding::Packed);
    let mut packable: Vec<_> = texts.iter_mut().chain(names.iter_mut().flatten()).collect();
    let pairs = spare.map(|spare| Pairs::pack(&mut packable, spare).encode()).unwrap_or_default();

    let resident = tables.iter().position(GlyphTable::has_resident);
    let length =
        Header::SIZE + if resident.is_some() || !pairs.is_empty() { Extension::SIZE } else { 0 };
    let mut header =
        Header { length: length as u8, messages: plan.messages.len() as u8, ..sign.header };
    place_buffers(&mut header, plan.canvas, plan.keypad.is_some());
    let mut show = Assembler {
        plan,
        encoding,
        bytes: Vec::new(),
        usage: Usage::default(),
        fonts: Vec::new(),
        names: BTreeMap::new(),
        effects: BTreeMap::new(),
    };
    show.add(SETTINGS, &vec![0; length]);
    show.add(LINES, &vec![0; 2 * plan.messages.len()]);

    tables.iter().enumerate().for_each(|(face, table)| show.add_font(face, table));
    let usual = plan.faces.iter().position(|face| face.name == USUAL_FONT).unwrap_or(0);
    header.style.font = show.fonts.get(usual).copied().unwrap_or(0).into();
    let extension = Extension {
        resident_font: resident.map_or(0, |face| show.fonts[face]).into(),
        pairs: if pairs.is_empty() { 0 } else { show.add(TEXT, &pairs) }.into(),
        pair_count: (pairs.len() / 2) as u8,
    };
    plan.names.keys().zip(&names).for_each(|(&key, names)| show.add_names(key, names));
    header.characters = show.add_characters().into();
    show.add_effects();

    let mut texts = texts.iter();
    for (index, lines) in plan.messages.iter().enumerate() {
        let offset = show.add_message(lines, &mut texts, header.style);
        show.set_word(length + 2 * index, offset);
    }
    if let Some(lines) = &plan.keypad {
        [header.typed_message, header.stored_message] = lines.each_ref().map(|line| {
            show.add_message(std::slice::from_ref(line), &mut texts, header.style).into()
        });
    }
    if destination != Destination::Live {
        header.notes = show.add(SETTINGS, &show.metadata(sign, &tables).encode()).into();
    }
    show.bytes[..length]
        .copy_from_slice(&[header.as_bytes(), extension.as_bytes()].concat()[..length]);
    let format = if encoding == Encoding::First { FIRST_FORMAT } else { FORMAT };
    Ok(Assembly { format, header, bytes: show.bytes, usage: show.usage })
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

fn line_text(line: &Line, table: &GlyphTable) -> Vec<Token> {
    use Token::{Byte, Names};
    let mut text = Vec::with_capacity(line.items.len());
    for &item in &line.items {
        match item {
            Item::Glyph(glyph) => table.write_code(glyph, &mut text),
            Item::Number(field) => text.extend([Byte(code::NUMBER), Byte(field)]),
            Item::Name(field) => text.extend([Byte(code::NAME), Byte(field), Names(field)]),
            Item::Variable(slot) => text.extend([Byte(code::VARIABLE), Byte(slot)]),
            Item::Typed => text.push(Byte(code::TYPED)),
        }
    }
    text
}

fn name_text(name: &[Glyph], table: &GlyphTable) -> Vec<Token> {
    let mut text = Vec::new();
    name.iter().for_each(|&glyph| table.write_code(glyph, &mut text));
    text.push(Token::Byte(code::END));
    text
}

impl Assembler<'_> {
    /// Wraps in a show that is too long, which is refused for its length.
    fn here(&self) -> u16 {
        self.bytes.len() as u16
    }

    /// Adds bytes that belong to `part` of the show, and returns their offset.
    fn add(&mut self, part: &str, bytes: &[u8]) -> u16 {
        let offset = self.here();
        self.bytes.extend(bytes);
        self.usage.charge(part, &self.bytes);
        offset
    }

    fn set_word(&mut self, at: usize, word: u16) {
        self.bytes[at..at + 2].copy_from_slice(&word.to_le_bytes());
    }

    /// Adds a table with the offset of each entry, and then the entries.
    fn add_indexed(&mut self, part: &str, entries: &[Vec<u8>]) {
        let table = self.bytes.len();
        self.bytes.resize(table + 2 * entries.len(), 0);
        for (index, entry) in entries.iter().enumerate() {
            let offset = self.add(part, entry);
            self.set_word(table + 2 * index, offset);
        }
    }

    fn add_font(&mut self, index: usize, table: &GlyphTable) {
        let named = &self.plan.faces[index];
        let (face, part) = (&named.face, format!("the font `{}`", named.name));
        let head =
            FontHead { gap: face.gap(), space: face.bytes(' '.into()).len() as u8 + face.gap() };
        let offset = self.add(&part, head.as_bytes());
        self.fonts.push(offset);
        let glyphs = table
            .stored()
            .iter()
            .map(|glyph| glyph.map(|glyph| face.bytes(glyph)).unwrap_or_default());
        // An empty entry after the last glyph marks its end.
        self.add_indexed(&part, &glyphs.chain([Vec::new()]).collect::<Vec<_>>());
    }

    fn add_names(&mut self, key: (usize, u8), names: &[Vec<Token>]) {
        self.names.insert(key, self.here());
        let entries: Vec<_> = names.iter().map(|name| self.text_bytes(name, key.0)).collect();
        self.add_indexed("the names in dates and times", &entries);
    }

    /// The characters that an LCD is given.
    fn redefined(&self) -> &[char] {
        self.plan.faces.first().map_or(&[], |named| &named.face.redefined)
    }

    /// Returns their offset, or 0 if there are none.
    fn add_characters(&mut self) -> u16 {
        let patterns = self
            .redefined()
            .iter()
            .flat_map(|&character| Lcd::pattern(character).unwrap_or_default());
        let table: Vec<u8> =
            [8 * self.redefined().len() as u8].into_iter().chain(patterns).collect();
        if self.redefined().is_empty() { 0 } else { self.add("the LCD's own characters", &table) }
    }

    fn add_effects(&mut self) {
        for effect in self.plan.lines().map(|line| line.effect) {
            if !self.effects.contains_key(effect.name)
                && let Some(table) = effect.table_bytes()
            {
                let offset = self.add("effects", &table);
                self.effects.insert(effect.name, offset);
            }
        }
    }

    /// Takes the text of each line from `texts`, and returns the message's offset.
    fn add_message(
        &mut self,
        lines: &[Line],
        texts: &mut std::slice::Iter<Vec<Token>>,
        usual: Style,
    ) -> u16 {
        let offset = self.here();
        let mut current = usual;
        for (index, (line, text)) in lines.iter().zip(texts).enumerate() {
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
            self.add_line(line, text);
        }
        self.add(LINES, &[instruction::END]);
        offset
    }

    fn add_line(&mut self, line: &Line, text: &[Token]) {
        let text = self.text_bytes(text, line.face);
        let changes = line.items.iter().any(|item| !matches!(item, Item::Glyph(_)));
        let code = instruction::LINE
            | if changes { instruction::CHANGING } else { 0 }
            | line.effect.code as u8;
        let [low, high] = (text.len() as u16).to_le_bytes();
        if high == 0 && self.encoding != Encoding::First {
            self.add(LINES, &[code | instruction::SHORT, low]);
        } else {
            self.add(LINES, &[code, low, high]);
        }
        if let Some(&table) = self.effects.get(line.effect.name) {
            self.add(LINES, &table.to_le_bytes());
        }
        self.add(TEXT, &text);
    }

    fn text_bytes(&self, text: &[Token], face: usize) -> Vec<u8> {
        let mut bytes = Vec::with_capacity(text.len());
        for &token in text {
            match token {
                Token::Code(byte) | Token::Byte(byte) => bytes.push(byte),
                Token::Names(field) => bytes.extend(self.names[&(face, field)].to_le_bytes()),
            }
        }
        bytes
    }

    fn metadata(&self, sign: &Sign, tables: &[GlyphTable]) -> Metadata {
        let fonts = self.plan.faces.iter().zip(&self.fonts).zip(tables);
        Metadata {
            fonts: fonts
                .map(|((face, &offset), table)| FontInfo {
                    offset,
                    name: face.name.clone(),
                    glyphs: table.stored().to_vec(),
                })
                .collect(),
            variables: self.plan.variables.clone(),
            segments: if let Cells::SixteenSegment(order) = sign.cells {
                Some(order)
            } else {
                None
            },
            redefined: self.redefined().to_vec(),
            sources: order::pack(&self.plan.messages),
        }
    }
}
