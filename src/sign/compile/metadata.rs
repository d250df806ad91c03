//! What the PC needs to know about a stored show, and the firmware does not.
//!
//! Each note is a tag, a word for its length, and that many bytes. Unknown tags are skipped.

use super::typeface::Glyph;

const FONT: u8 = 1;
const VARIABLE: u8 = 2;
const SEGMENTS: u8 = 3;
const REDEFINED: u8 = 4;
const SOURCES: u8 = 5;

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
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FontInfo {
    /// Where the font is in the show.
    pub offset: u16,
    /// As the message file had it.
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
        for Variable { name, font } in &self.variables {
            add(VARIABLE, format!("{name}\0{font}").as_bytes());
        }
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
                    metadata.variables.push(Variable { name: name.into(), font: font.into() });
                }
                SEGMENTS => metadata.segments = Some(body.try_into().ok()?),
                REDEFINED => metadata.redefined = str::from_utf8(body).ok()?.chars().collect(),
                SOURCES => metadata.sources = body.into(),
                _ => {}
            }
        }
        Some(metadata)
    }
}
