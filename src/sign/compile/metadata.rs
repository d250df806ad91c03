//! What the PC needs to know about a stored show, and the firmware does not.
//!
//! Each note is a tag, a word for its length, and that many bytes. Unknown tags are skipped.

use super::typeface::{Glyph, Shape};
use crate::profile::{Cells, Zone};
use led_sign_protocol::bytes::Bytes;
use led_sign_protocol::show::Area;

const FONT: u8 = 1;
const VARIABLE: u8 = 2;
const SEGMENTS: u8 = 3;
const REDEFINED: u8 = 4;
const SOURCES: u8 = 5;
const SPRITE: u8 = 6;
const ZONE: u8 = 7;
const TIMEZONE: u8 = 8;

const UNUSED: char = '\0';
const DOTTED: char = '\u{1}';

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Metadata {
    pub fonts: Vec<FontInfo>,
    pub variables: Vec<Variable>,
    /// The order of a `shift-16seg`'s segments.
    pub segments: Option<[u8; 16]>,
    /// An LCD's own characters, by code.
    pub redefined: Vec<char>,
    /// The text of the lines whose glyphs do not spell it, packed.
    pub sources: Vec<u8>,
    /// The offset of each motion that has a sprite, and the sprite's name.
    pub sprites: Vec<(u16, String)>,
    pub zones: Vec<Zone>,
    /// The name of the time zone, or nothing if it has none.
    pub timezone: Option<String>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FontInfo {
    /// Where the font is in the show.
    pub offset: u16,
    /// As the message file had it; or, after a [`mark`](super::pictures::mark), an icon's or a picture's.
    pub name: String,
    /// What each glyph is.
    pub glyphs: Vec<Option<Glyph>>,
}

/// A `{$name}` in one font.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Variable {
    pub name: String,
    /// A built-in font's name, or a font file's whole path.
    pub font: String,
    /// How it is drawn, unless that is as for a plain line on the whole sign.
    pub shape: Option<Shape>,
}

/// Two characters, counted from `0`. The first is 0 or 1 for the kinds of [`Cells::GlassDigit`], 2 for
/// the sign's own cells, or else 2 more than the rows. The second is 1 if it is mirrored.
fn spell_shape(Shape { cells, is_mirrored }: Shape) -> String {
    let code = match cells {
        Some(Cells::Columns(rows)) => 2 + rows,
        Some(Cells::GlassDigit { has_commas }) => has_commas.into(),
        _ => 2,
    };
    [b'0' + code, b'0' + u8::from(is_mirrored)].map(char::from).iter().collect()
}

fn read_shape(text: &str) -> Option<Shape> {
    let &[code, mirrored] = text.as_bytes() else { return None };
    let cells = match code.checked_sub(b'0')? {
        code @ (0 | 1) => Some(Cells::GlassDigit { has_commas: code == 1 }),
        2 => None,
        code @ 3..=34 => Some(Cells::Columns(code - 2)),
        _ => return None,
    };
    Some(Shape { cells, is_mirrored: mirrored == b'1' })
}

impl Metadata {
    pub fn encode(&self) -> Vec<u8> {
        let mut bytes = Vec::new();
        let mut add = |tag: u8, body: &[u8]| {
            bytes.push(tag);
            bytes.extend((body.len() as u16).to_le_bytes());
            bytes.extend(body);
        };
        for font in &self.fonts {
            let mut text = format!("{}\0", font.name);
            for glyph in &font.glyphs {
                text.push(glyph.map_or(UNUSED, |glyph| glyph.character));
                text.extend(glyph.filter(|glyph| glyph.dotted).map(|_| DOTTED));
            }
            add(FONT, &[&font.offset.to_le_bytes(), text.as_bytes()].concat());
        }
        for Variable { name, font, shape } in &self.variables {
            let shape = shape.map(|shape| format!("\0{}", spell_shape(shape))).unwrap_or_default();
            add(VARIABLE, format!("{name}\0{font}{shape}").as_bytes());
        }
        for (offset, name) in &self.sprites {
            add(SPRITE, &[&offset.to_le_bytes(), name.as_bytes()].concat());
        }
        for Zone { name, area } in &self.zones {
            add(ZONE, &[area.as_bytes(), name.as_bytes()].concat());
        }
        self.timezone.iter().for_each(|name| add(TIMEZONE, name.as_bytes()));
        self.segments.iter().for_each(|order| add(SEGMENTS, order));
        if !self.redefined.is_empty() {
            add(REDEFINED, String::from_iter(&self.redefined).as_bytes());
        }
        if !self.sources.is_empty() {
            add(SOURCES, &self.sources);
        }
        bytes
    }

    pub fn decode(mut bytes: &[u8]) -> Option<Self> {
        let mut metadata = Self::default();
        while !bytes.is_empty() {
            let (&[tag, low, high], rest) = bytes.split_first_chunk()?;
            let (body, rest) = rest.split_at_checked(u16::from_le_bytes([low, high]).into())?;
            bytes = rest;
            match tag {
                FONT => {
                    let (offset, text) = body.split_first_chunk()?;
                    let (name, characters) = str::from_utf8(text).ok()?.split_once('\0')?;
                    let mut glyphs = Vec::<Option<Glyph>>::new();
                    for character in characters.chars() {
                        match character {
                            DOTTED => glyphs.last_mut()?.as_mut()?.dotted = true,
                            UNUSED => glyphs.push(None),
                            _ => glyphs.push(Some(character.into())),
                        }
                    }
                    metadata.fonts.push(FontInfo {
                        offset: u16::from_le_bytes(*offset),
                        name: name.into(),
                        glyphs,
                    });
                }
                VARIABLE => {
                    let (name, font) = str::from_utf8(body).ok()?.split_once('\0')?;
                    let (font, shape) = match font.split_once('\0') {
                        Some((font, shape)) => (font, Some(read_shape(shape)?)),
                        None => (font, None),
                    };
                    metadata.variables.push(Variable {
                        name: name.into(),
                        font: font.into(),
                        shape,
                    });
                }
                SPRITE => {
                    let (offset, name) = body.split_first_chunk()?;
                    metadata
                        .sprites
                        .push((u16::from_le_bytes(*offset), str::from_utf8(name).ok()?.into()));
                }
                ZONE => {
                    let (area, name) = Area::read_prefix(body)?;
                    metadata.zones.push(Zone { name: str::from_utf8(name).ok()?.into(), area });
                }
                TIMEZONE => metadata.timezone = Some(str::from_utf8(body).ok()?.into()),
                SEGMENTS => metadata.segments = Some(body.try_into().ok()?),
                REDEFINED => metadata.redefined = str::from_utf8(body).ok()?.chars().collect(),
                SOURCES => metadata.sources = body.into(),
                _ => {}
            }
        }
        Some(metadata)
    }
}
