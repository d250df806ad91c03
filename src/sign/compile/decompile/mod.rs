//! From a stored show back to a script that compiles to the same show.

mod drafts;
mod line;
mod text;

use super::metadata::{FontInfo, Metadata};
use super::{glyphs, order, pairs::Pairs};
use crate::formats::picture::Drawing;
use crate::sign::message::{self, Line, Message, Part, Script};
use crate::sign::{Head, Sign, menus::Edits};
use crate::{Error, ErrorKind, Result};
use led_sign_protocol::bytes::Bytes;
use led_sign_protocol::show::{LineStyle, instruction};
use litemap::LiteMap;

/// All that a show holds.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Contents {
    /// Its messages.
    pub script: Script,
    /// The user's own pictures, icons and sprites, by the names that the script has for their files.
    pub pictures: LiteMap<String, Drawing>,
    /// Why a push of these may not give the same show.
    pub warnings: Vec<String>,
}

impl Contents {
    /// Those of a show, with what has been changed on the sign.
    pub fn of(show: &[u8], edits: &Edits) -> Result<Self> {
        let (script, pictures) =
            Reader::of(show).and_then(|reader| reader.contents(edits)).ok_or_else(unreadable)?;
        let needs = |font| {
            format!(
                "the show uses the font file {font}; keep the message file where that path leads to it"
            )
        };
        let mut warnings: Vec<String> = font_files(&script).into_iter().map(needs).collect();
        if script.messages.len() < edits.count.into() {
            warnings.push("empty messages are left out, so any after them have lower numbers in the message file".into());
        }
        Ok(Self { script, pictures, warnings })
    }
}

/// A show keeps only the glyphs that it uses, so pushing it again needs these.
fn font_files(script: &Script) -> Vec<&String> {
    let mut fonts = Vec::new();
    for line in script.lines() {
        let changes = (line.parts.iter())
            .filter_map(|part| if let Part::Font(name) = part { Some(name) } else { None });
        for font in line.style.font.iter().chain(changes) {
            if font.contains(['.', '/', '\\']) && !fonts.contains(&font) {
                fonts.push(font);
            }
        }
    }
    fonts
}

/// The script of a stored show.
pub fn decompile(show: &[u8]) -> Result<Script> {
    Ok(Contents::of(show, &Edits::default())?.script)
}

pub fn unreadable() -> Error {
    Error::new(ErrorKind::Other, "the stored show is damaged, or was not made by led-sign")
        .next("push it again")
}

/// What a show's messages refer to.
struct Reader<'a> {
    show: &'a [u8],
    head: Head,
    metadata: Metadata,
    pairs: Pairs,
    sign: Sign,
    pictures: LiteMap<String, Drawing>,
}

impl<'a> Reader<'a> {
    fn of(show: &'a [u8]) -> Option<Self> {
        let head @ Head { header, extension } = Head::read(show)?;
        let mut metadata = Metadata::decode(show.get(usize::from(header.notes.get())..)?)?;
        for font in
            metadata.fonts.iter_mut().filter(|font| font.offset == extension.resident_font.get())
        {
            font.glyphs.splice(..0, glyphs::resident().map(Some));
        }
        let pairs = show.get(extension.pairs.get().into()..)?;
        let pairs = Pairs::decode(pairs.get(..2 * usize::from(extension.pair_count))?)?;
        let sign = Sign::of_show(&head, &metadata);
        Some(Self { show, head, metadata, pairs, sign, pictures: LiteMap::new() })
    }

    fn contents(mut self, edits: &Edits) -> Option<(Script, LiteMap<String, Drawing>)> {
        let (show, header) = (self.show, self.head.header);
        let table = show.get(usize::from(header.length)..)?;
        let offsets = table.get(..2 * usize::from(header.messages))?.as_chunks().0;
        let starts = offsets.iter().map(|&offset| usize::from(u16::from_le_bytes(offset)));
        // Each message ends before the next starts, so no byte is read 255 times.
        let ends = starts.clone().skip(1).chain([show.len()]);
        let programs: Vec<&[u8]> =
            starts.zip(ends).map(|(start, end)| show.get(start..end)).collect::<Option<_>>()?;
        let mut messages: Vec<_> =
            programs.iter().map(|program| self.message(program)).collect::<Option<_>>()?;
        order::restore(&mut messages, &self.metadata.sources)?;
        if self.head.extension.menus != 0 {
            self.add_drafts(&programs, edits, &mut messages)?;
        }
        let is_whole =
            !messages.is_empty() && messages.iter().all(|message| !message.lines.is_empty());
        (is_whole || self.head.extension.menus != 0).then_some((Script { messages }, self.pictures))
    }

    /// The show from an offset on.
    fn at(&self, offset: u16) -> Option<&'a [u8]> {
        self.show.get(offset.into()..)
    }

    fn font(&self, offset: u16) -> Option<&FontInfo> {
        self.metadata.fonts.iter().find(|font| font.offset == offset)
    }

    fn message(&mut self, mut program: &[u8]) -> Option<Message> {
        let (mut style, mut lines) =
            (LineStyle { style: self.head.header.style, ..LineStyle::default() }, Vec::new());
        loop {
            match *program.split_off_first()? {
                instruction::END => return Some(Message { lines }),
                instruction::GUARD => {}
                code @ instruction::LINE.. => {
                    lines.push(self.line(code, &style, &mut program).filter(can_be_written)?)
                }
                code @ instruction::SET.. => {
                    let value = *program.split_off_first()?;
                    if let Some(slot) =
                        style.as_mut_bytes().get_mut(usize::from(code & instruction::OFFSET))
                    {
                        *slot = value;
                    }
                }
                instruction::FIRST_SPARE.. => _ = take_counted(&mut program)?,
            }
        }
    }
}

fn take_word(bytes: &mut &[u8]) -> Option<u16> {
    Some(u16::from_le_bytes(bytes.split_off(..2)?.try_into().ok()?))
}

/// Takes a length, and that many bytes.
fn take_counted<'a>(bytes: &mut &'a [u8]) -> Option<&'a [u8]> {
    let length = *bytes.split_off_first()?;
    bytes.split_off(..length.into())
}

/// Whether a message file can say this. In a damaged show, any value may be out of range.
fn can_be_written(line: &Line) -> bool {
    let alone = Script { messages: vec![Message { lines: vec![line.clone()] }] };
    message::parse(&message::write(&alone)).is_ok()
}
