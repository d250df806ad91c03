//! Lays a planned show out as bytes, and gives its buffers their places in the Nano's RAM.

use super::glyphs::{GlyphTable, is_resident};
use super::metadata::{FontInfo, Metadata};
use super::pairs::{Pairs, Token};
use super::plan::{Item, Line, Plan, Table};
use super::typeface::{Glyph, Shape, USUAL_FONT};
use super::{Destination, MAX_VARIABLES, Usage, order, pictures::mark, style};
use crate::sign::{Cells, Head, Sign, head::Buffers};
use crate::{Error, Result, profile::Panel, render::Lcd};
use led_sign_protocol::bytes::Bytes;
use led_sign_protocol::show::{
    Countdown, Extras, FIRST_FORMAT, FORMAT, FontHead, Header, LineStyle, code, glass, instruction,
    ram,
};
use litemap::LiteMap;

const TEXT: &str = "text";
pub(super) const LINES: &str = "lines and their styles";
const SETTINGS: &str = "settings and notes";

/// The ways to lay a show out, each smaller than the one before.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Encoding {
    /// Format 1, which has only the first effects and styles.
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
pub(super) struct Assembler<'a> {
    pub plan: &'a Plan,
    encoding: Encoding,
    pub bytes: Vec<u8>,
    usage: Usage,
    /// The offsets of the fonts by face, of the tables of names by face and field, and of other tables.
    pub fonts: Vec<u16>,
    names: LiteMap<(usize, u8), u16>,
    tables: LiteMap<&'a Table, u16>,
}

/// `changes` is the list of the sign's time zone, if it has one.
pub fn assemble(
    plan: &Plan,
    sign: &Sign,
    destination: Destination,
    encoding: Encoding,
    changes: &[u8],
) -> Result<Assembly> {
    let is_first = encoding == Encoding::First;
    let resident = plan.faces.iter().position(|named| !is_first && is_resident(&named.face));
    let tables: Vec<_> = (0..plan.faces.len())
        .map(|face| GlyphTable::of(plan, face, Some(face) == resident))
        .collect::<Result<_>>()?;
    let mut texts: Vec<_> = plan.lines().map(|line| line_text(line, &tables)).collect();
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
    let changes = if is_first { &[] } else { changes };
    let mut head = head(plan, sign, resident.is_some() || !pairs.is_empty(), !changes.is_empty())?;
    let (length, Head { header, extension }) = (usize::from(head.header.length), &mut head);
    let mut show = Assembler {
        plan,
        encoding,
        bytes: Vec::new(),
        usage: Usage::default(),
        fonts: Vec::new(),
        names: LiteMap::new(),
        tables: LiteMap::new(),
    };
    show.add(SETTINGS, &vec![0; length]);
    show.add(LINES, &vec![0; 2 * plan.messages.len()]);

    tables.iter().enumerate().for_each(|(face, table)| show.add_font(face, table));
    let usual = plan
        .faces
        .iter()
        .position(|face| face.name == USUAL_FONT && face.shape == Shape::default());
    header.style.font = show.fonts.get(usual.unwrap_or(0)).copied().unwrap_or(0).into();
    extension.resident_font = resident.map_or(0, |face| show.fonts[face]).into();
    (extension.pairs, extension.pair_count) =
        (show.add_any(TEXT, &pairs).into(), (pairs.len() / 2) as u8);
    extension.changes = show.add_any("clock changes", changes).into();
    plan.names.keys().zip(&names).for_each(|(&key, names)| show.add_names(key, names));
    header.characters = show.add_characters(show.redefined()).into();
    for table in plan.lines().flat_map(Line::tables) {
        if !show.tables.contains_key(table) {
            let offset = show.add(table.part, &table.bytes);
            show.tables.insert(table, offset);
        }
    }

    let (mut texts, usual) =
        (texts.iter(), LineStyle { style: header.style, extras: Extras::default() });
    for (index, lines) in plan.messages.iter().enumerate() {
        let offset = show
            .add_draft(index, &tables)
            .unwrap_or_else(|| show.add_message(lines, &mut texts, usual));
        show.set_word(length + 2 * index, offset);
    }
    if let Some(lines) = &plan.keypad {
        [header.typed_message, header.stored_message] = lines
            .each_ref()
            .map(|line| show.add_message(std::slice::from_ref(line), &mut texts, usual).into());
    }
    if let Some(menus) = &plan.menus {
        let inserts: Vec<u16> =
            menus.inserts.iter().map(|lines| show.add_message(lines, &mut texts, usual)).collect();
        extension.menus = show.add_menus(menus, sign, &inserts, &tables)?.into();
    }
    if destination != Destination::Live {
        header.notes =
            show.add(SETTINGS, &show.metadata(sign, &tables, !changes.is_empty()).encode()).into();
    }
    show.bytes[..length].copy_from_slice(&head.bytes());
    let format = if is_first { FIRST_FORMAT } else { FORMAT };
    Ok(Assembly { format, header: head.header, bytes: show.bytes, usage: show.usage })
}

/// The head, with its length and its buffers. Offsets that it is to have are not 0, but not yet right.
fn head(plan: &Plan, sign: &Sign, has_codes: bool, has_changes: bool) -> Result<Head> {
    let (mut head, marker) = (sign.head(), |is_there: bool| if is_there { u16::MAX } else { 0 });
    let (extension, extras) = (&mut head.extension, plan.lines().map(|line| line.style.extras));
    head.header.messages = plan.messages.len() as u8;
    extension.pair_count = has_codes.into();
    (extension.changes, extension.menus) =
        (marker(has_changes).into(), marker(plan.menus.is_some()).into());
    extension.zones = extras.clone().map(|extras| extras.area.zone).max().unwrap_or(0);
    if sign.kind().panel == Some(Panel::Glass) {
        // The number of each row's zone is its bit.
        let parts = |extras: Extras| {
            extras.area.zone | if extras.symbols != [0; 2] { glass::SYMBOLS } else { 0 }
        };
        extension.glass = extras.map(parts).fold(0, |all, parts| all | parts);
    }
    let left = head.place(Buffers { has_typed: plan.keypad.is_some(), ..plan.buffers });
    let missing = (usize::from(ram::VARIABLE_TABLE) + 2 * MAX_VARIABLES) as isize - left;
    if missing > 0 && (left < 0 || head.extension.zones != 0 || plan.menus.is_some()) {
        return Err(Error::input(format!(
            "the show needs {missing} bytes more of the Nano's RAM than there are"
        ))
        .next("make its widest still line narrower or let it scroll, or use fewer zones"));
    }
    head.header.length = head.shortest_length();
    Ok(head)
}

fn line_text(line: &Line, tables: &[GlyphTable]) -> Vec<Token> {
    use Token::{Byte, Font, Names};
    let mut text = Vec::with_capacity(line.items.len());
    for (face, item) in line.faced_items() {
        match item {
            Item::Glyph(glyph) => tables[face].write_code(glyph, &mut text),
            Item::Number(field) => text.extend([Byte(code::NUMBER), Byte(field)]),
            Item::Name(field) => {
                text.extend([Byte(code::NAME), Byte(field), Names(face as u16, field)])
            }
            Item::Variable(slot) => text.extend([Byte(code::VARIABLE), Byte(slot)]),
            Item::Typed => text.push(Byte(code::TYPED)),
            Item::Face(face) => text.extend([Byte(code::FONT), Font(face)]),
            Item::Countdown(countdown) => text.extend(
                [code::LONG, Countdown::SIZE as u8]
                    .iter()
                    .chain(countdown.as_bytes())
                    .copied()
                    .map(Byte),
            ),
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

impl<'a> Assembler<'a> {
    /// Wraps in a show that is too long, which is refused for its length.
    pub fn here(&self) -> u16 {
        self.bytes.len() as u16
    }

    /// Adds bytes that belong to `part` of the show, and returns their offset.
    pub fn add(&mut self, part: &str, bytes: &[u8]) -> u16 {
        let offset = self.here();
        self.bytes.extend(bytes);
        self.usage.charge(part, &self.bytes);
        offset
    }

    /// The same, but nothing has the offset 0.
    fn add_any(&mut self, part: &str, bytes: &[u8]) -> u16 {
        if bytes.is_empty() { 0 } else { self.add(part, bytes) }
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
        let (face, part) = match named.name.chars().next() {
            Some(mark::ICON) => (&named.face, "icons".into()),
            Some(mark::PICTURE) => (&named.face, "pictures".into()),
            _ => (&named.face, format!("the font `{}`", named.name)),
        };
        let head = FontHead { gap: face.gap(), space: face.advance(' '.into()) as u8 };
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
        let entries: Vec<_> = names.iter().map(|name| self.text_bytes(name)).collect();
        self.add_indexed("the names in dates and times", &entries);
    }

    /// The characters that an LCD is given.
    fn redefined(&self) -> &'a [char] {
        self.plan.faces.first().map_or(&[], |named| &named.face.redefined)
    }

    /// Returns the offset of an LCD's own characters, or 0 if there are none.
    pub fn add_characters(&mut self, characters: &[char]) -> u16 {
        let patterns =
            characters.iter().flat_map(|&character| Lcd::pattern(character).unwrap_or_default());
        let table: Vec<u8> = [8 * characters.len() as u8].into_iter().chain(patterns).collect();
        if characters.is_empty() { 0 } else { self.add("the LCD's own characters", &table) }
    }

    /// A line's style, with its offsets.
    fn style_of(&self, line: &Line) -> LineStyle {
        let offset =
            |table: &Option<Table>| table.as_ref().map_or(0, |table| self.tables[&table]).into();
        let mut style = line.style;
        style.style.font = self.fonts[line.face].into();
        (style.extras.exit, style.extras.animation, style.extras.dates) =
            (offset(&line.exit), offset(&line.animation), offset(&line.dates));
        style
    }

    /// Takes the text of each line from `texts`, and returns the message's offset.
    fn add_message(
        &mut self,
        lines: &[Line],
        texts: &mut std::slice::Iter<Vec<Token>>,
        usual: LineStyle,
    ) -> u16 {
        let offset = self.here();
        let mut current = usual;
        for (index, (line, text)) in lines.iter().zip(texts).enumerate() {
            let wanted = self.style_of(line);
            for (place, (&old, &new)) in (0..).zip(current.as_bytes().iter().zip(wanted.as_bytes()))
            {
                if old != new {
                    self.bytes.extend([instruction::SET | place, new]);
                }
            }
            current = wanted;
            // Skipping a whole message at once spares the firmware a read for each of its lines.
            let schedule = style::schedule(&wanted);
            if index == 0
                && lines.len() > 1
                && schedule != style::schedule(&usual)
                && lines.iter().all(|other| style::schedule(&self.style_of(other)) == schedule)
            {
                self.bytes.push(instruction::GUARD);
            }
            self.add_line(line, text);
        }
        self.add(LINES, &[instruction::END]);
        offset
    }

    fn add_line(&mut self, line: &Line, text: &[Token]) {
        let text = self.text_bytes(text);
        let code = instruction::LINE
            | if line.has_fields() { instruction::CHANGING } else { 0 }
            | line.effect as u8;
        let [low, high] = (text.len() as u16).to_le_bytes();
        if high == 0 && self.encoding != Encoding::First {
            self.add(LINES, &[code | instruction::SHORT, low]);
        } else {
            self.add(LINES, &[code, low, high]);
        }
        if let Some(table) = &line.entry {
            self.add(LINES, &self.tables[&table].to_le_bytes());
        }
        self.add(TEXT, &text);
    }

    fn text_bytes(&self, text: &[Token]) -> Vec<u8> {
        let mut bytes = Vec::with_capacity(text.len());
        for &token in text {
            match token {
                Token::Code(byte) | Token::Byte(byte) => bytes.push(byte),
                Token::Names(face, field) => {
                    bytes.extend(self.names[&(face.into(), field)].to_le_bytes())
                }
                Token::Font(face) => bytes.extend(self.fonts[usize::from(face)].to_le_bytes()),
            }
        }
        bytes
    }

    fn metadata(&self, sign: &Sign, tables: &[GlyphTable], has_changes: bool) -> Metadata {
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
            sprites: self
                .tables
                .iter()
                .filter_map(|(table, &offset)| Some((offset, table.sprite.clone()?)))
                .collect(),
            zones: if sign.kind().panel == Some(Panel::Glass) {
                Vec::new()
            } else {
                sign.zones.clone()
            },
            timezone: sign
                .timezone
                .as_ref()
                .filter(|_| has_changes)
                .map(|zone| zone.iana_name().unwrap_or_default().into()),
        }
    }
}
