//! Lines whose glyphs are not in reading order: arranges them, and keeps their text for `pull`.

use super::fields::{self, Code};
use super::{Line, Planner, typeface::Glyph};
use crate::formats::font::{BOX, Piece, runs_right_to_left};
use crate::sign::message::{self, Effect, MAX_FILE_BYTES, Message, Part, Script};
use flate2::{Compression, read::DeflateDecoder, read::DeflateEncoder};
use std::io::Read;

/// The text of some lines, each with its place among all the lines of the show.
type Sources = Vec<(usize, String)>;

impl Planner<'_> {
    /// The parts of a line from left to right, unless it has nothing that runs the other way.
    pub(super) fn arrange(&mut self, parts: &[Part], face: usize) -> Option<Vec<Part>> {
        for part in parts {
            if let Part::Text(text) = part {
                self.redefine(text);
            }
        }
        let face = &self.plan.faces[face].face;
        let pieces = parts.iter().map(|part| match part {
            Part::Text(text) => Piece::Text(text.clone()),
            Part::Field(field) => Piece::Value(
                part,
                match fields::encode(*field) {
                    Code::Name(code) => {
                        let names = fields::names(code, &self.resources.profile.locale);
                        names.concat().chars().find(|c| c.is_alphabetic()).unwrap_or('0')
                    }
                    _ => '0',
                },
            ),
            // Its value is not known yet. As a number it follows its words, and keeps its `%`.
            Part::Variable(_) | Part::Countdown(_) => Piece::Value(part, '0'),
            // These run neither way.
            Part::Icon(_) | Part::Font(_) | Part::Picture(_) => Piece::Value(part, BOX),
        });
        let pieces: Vec<_> = pieces.collect();
        let arranged = self.substitutions.arrange(&pieces, &|character| face.has(character))?;
        let part = |piece: Piece<&Part>| match piece {
            Piece::Text(text) => Part::Text(text),
            Piece::Value(part, _) => part.clone(),
        };
        Some(arranged.into_iter().map(part).collect())
    }

    /// The glyphs of the name of a day or month, in the order in which they enter the sign.
    pub(super) fn name(&mut self, index: usize, name: &str) -> Vec<Glyph> {
        self.redefine(name);
        let face = &self.plan.faces[index].face;
        let (name, is_mirrored) =
            (self.substitutions.visual(name, &|character| face.has(character)), face.is_mirrored);
        let mut glyphs = self.glyphs(index, &name);
        if is_mirrored {
            glyphs.reverse();
        }
        glyphs
    }
}

/// The text and fields of a line, as a message file has them.
pub(super) fn source(parts: impl Iterator<Item = Part>) -> String {
    let lines = vec![message::Line::new(0, Default::default(), parts)];
    let written = message::write(&Script { messages: vec![Message { lines }] });
    // A time format from the profile may hold what a line of a file cannot.
    crate::formats::text::normalize(written.trim_end()).replace(char::is_whitespace, " ")
}

/// The lines' sources, deflated because an EEPROM is small. Empty if no line has one.
pub(super) fn pack(messages: &[Vec<Line>]) -> Vec<u8> {
    let lines = messages.iter().flatten().enumerate();
    let sources: Sources =
        lines.filter_map(|(at, line)| Some((at, line.source.clone()?))).collect();
    let mut packed = Vec::new();
    if !sources.is_empty() {
        let bytes = postcard::to_stdvec(&sources).expect("numbers and strings can be written");
        let mut encoder = DeflateEncoder::new(&bytes[..], Compression::best());
        encoder.read_to_end(&mut packed).expect("a slice can be read");
    }
    packed
}

/// Gives lines the text that [`pack`] kept for them. `None` if that is damaged.
pub(super) fn restore(messages: &mut [Message], packed: &[u8]) -> Option<()> {
    if packed.is_empty() {
        return Some(());
    }
    let mut bytes = Vec::new();
    DeflateDecoder::new(packed).take(2 * MAX_FILE_BYTES as u64).read_to_end(&mut bytes).ok()?;
    let mut lines: Vec<_> = messages.iter_mut().flat_map(|message| &mut message.lines).collect();
    for (at, source) in postcard::from_bytes::<Sources>(&bytes).ok()? {
        let line = lines.get_mut(at)?;
        line.parts = message::parse(&source).ok()?.messages.pop()?.lines.pop()?.parts;
        // By itself such a line scrolls to the right, in a font that has its letters.
        if runs_right_to_left(&line.text()) {
            line.style.effect = Some(line.style.effect.unwrap_or(Effect::SCROLL))
                .filter(|&effect| effect != Effect::SCROLL_RIGHT || line.style.font.is_none());
        }
    }
    Some(())
}
