//! From a stored show back to a script that compiles to the same show.

use super::fields::{self, Code};
use super::metadata::{FontInfo, Metadata};
use super::{glyphs, order, pairs::Pairs, style, typeface::USUAL_FONT};
use crate::sign::message::{self, Effect, Line, Message, Part, Script};
use crate::{Error, ErrorKind, Result, sign::Sign};
use led_sign_protocol::show::{Effect as EffectCode, Extension, Header, code, instruction, number};
use zerocopy::{FromBytes, IntoBytes};

const ZERO_WIDTH_SPACE: char = '\u{200b}';

/// The script of a stored show.
pub fn decompile(show: &[u8]) -> Result<Script> {
    script(show).ok_or_else(unreadable)
}

pub fn unreadable() -> Error {
    Error::new(ErrorKind::Other, "the stored show is damaged, or was not made by led-sign")
        .next("push it again")
}

/// What a show's messages refer to.
struct Tables<'a> {
    show: &'a [u8],
    header: Header,
    metadata: Metadata,
    pairs: Pairs,
    sign: Sign,
}

impl<'a> Tables<'a> {
    fn of(show: &'a [u8]) -> Option<Self> {
        let (header, _) = Header::read_from_prefix(show).ok()?;
        let added = [show.get(Header::SIZE..header.length.into())?, &[0; Extension::SIZE]].concat();
        let (extension, _) = Extension::read_from_prefix(&added).ok()?;
        let mut metadata = Metadata::decode(show.get(usize::from(header.notes.get())..)?)?;
        for font in
            metadata.fonts.iter_mut().filter(|font| font.offset == extension.resident_font.get())
        {
            font.glyphs.splice(..0, glyphs::resident().map(Some));
        }
        let pairs = show.get(extension.pairs.get().into()..)?;
        let pairs = Pairs::decode(pairs.get(..2 * usize::from(extension.pair_count))?)?;
        let sign = Sign::with_header(&header, metadata.segments);
        Some(Self { show, header, metadata, pairs, sign })
    }
}

fn script(show: &[u8]) -> Option<Script> {
    let tables = Tables::of(show)?;
    let Tables { header, metadata, .. } = &tables;
    let table = show.get(usize::from(header.length)..)?;
    let offsets = table.get(..2 * usize::from(header.messages))?.as_chunks().0;
    let starts = offsets.iter().map(|&offset| usize::from(u16::from_le_bytes(offset)));
    // Each message ends before the next starts, so no byte is read 255 times.
    let ends = starts.clone().skip(1).chain([show.len()]);
    let read = |(start, end)| message(show.get(start..end)?, &tables);
    let mut messages: Vec<_> = starts.zip(ends).map(read).collect::<Option<_>>()?;
    order::restore(&mut messages, &metadata.sources)?;
    (!messages.is_empty()).then_some(Script { messages })
}

fn take_word(bytes: &mut &[u8]) -> Option<u16> {
    Some(u16::from_le_bytes(bytes.split_off(..2)?.try_into().ok()?))
}

/// Skips what follows an instruction or a code of a later version.
fn skip_spare(bytes: &mut &[u8]) -> Option<()> {
    let length = *bytes.split_off_first()?;
    bytes.split_off(..length.into()).map(drop)
}

fn message(mut program: &[u8], tables: &Tables) -> Option<Message> {
    let Tables { show, header, metadata, sign, .. } = tables;
    let (mut current, mut lines) = (header.style, Vec::new());
    loop {
        let next = *program.split_off_first()?;
        match next {
            instruction::END => return (!lines.is_empty()).then_some(Message { lines }),
            instruction::GUARD => {}
            instruction::LINE.. => {
                let length = match next & instruction::SHORT {
                    0 => take_word(&mut program)?,
                    _ => (*program.split_off_first()?).into(),
                };
                let font = metadata.fonts.iter().find(|font| font.offset == current.font.get())?;
                let mut style = style::decode(&current, sign);
                style.effect = match next & instruction::EFFECT {
                    code if code == EffectCode::Table as u8 => {
                        Effect::from_table(show.get(take_word(&mut program)?.into()..)?)?
                    }
                    code => Effect::from_code(code)?,
                };
                style.font = Some(font.name.clone()).filter(|name| name != USUAL_FONT);
                let parts = parts(program.split_off(..usize::from(length))?, font, tables)?;
                lines.push(Some(Line::new(0, style, keep_blanks(parts))).filter(can_be_written)?);
            }
            instruction::SET.. => {
                let value = *program.split_off_first()?;
                if let Some(slot) =
                    current.as_mut_bytes().get_mut(usize::from(next & instruction::OFFSET))
                {
                    *slot = value;
                }
            }
            instruction::FIRST_SPARE.. => skip_spare(&mut program)?,
        }
    }
}

/// A file drops blank lines and the spaces at a line's ends. A show has them only where a character
/// that takes no room stood in the way, so one is put back.
fn keep_blanks(mut parts: Vec<Part>) -> Vec<Part> {
    let space = Part::Text(" ".into());
    let guard = Part::Text(ZERO_WIDTH_SPACE.into());
    if parts.first() == Some(&space) {
        parts.insert(0, guard.clone());
    }
    if parts.last().is_none_or(|last| *last == space) {
        parts.push(guard);
    }
    parts
}

/// Whether a message file can say this. In a damaged show, any value may be out of range.
fn can_be_written(line: &Line) -> bool {
    let alone = Script { messages: vec![Message { lines: vec![line.clone()] }] };
    message::parse(&message::write(&alone)).is_ok()
}

fn parts(mut text: &[u8], font: &FontInfo, tables: &Tables) -> Option<Vec<Part>> {
    let Tables { metadata, pairs, .. } = tables;
    let mut parts = Vec::new();
    let stop = |dotted: bool| dotted.then(|| Part::Text(".".into()));
    let add_glyph = |parts: &mut Vec<Part>, place: u16| {
        let glyph = (*font.glyphs.get(usize::from(place))?)?;
        parts.push(Part::Text(glyph.character.into()));
        parts.extend(stop(glyph.dotted));
        Some(())
    };
    while let Some(&first) = text.split_off_first() {
        if let Some(run) = pairs.run(first) {
            run.iter()
                .try_for_each(|code| add_glyph(&mut parts, (code - code::FIRST_GLYPH).into()))?;
            continue;
        }
        let mut operand = || text.split_off_first().copied();
        let place = match first {
            code::FIRST_GLYPH.. => u16::from(first - code::FIRST_GLYPH),
            code::FAR => code::NEAR_GLYPHS + u16::from(operand()?),
            code::FIRST_SPARE.. => {
                skip_spare(&mut text)?;
                continue;
            }
            code::VARIABLE => {
                parts.push(Part::Variable(
                    metadata.variables.get(usize::from(operand()?))?.name.clone(),
                ));
                continue;
            }
            code::NAME => {
                let name = Code::Name(operand()?);
                parts.push(Part::Field(fields::find(|code| code == name)?));
                take_word(&mut text)?;
                continue;
            }
            code::NUMBER => {
                let spec = operand()?;
                let plain = spec & !number::DOTTED;
                // A decimal is told by its second half, which replaces the first half's full stop.
                if fields::find(|code| matches!(code, Code::Decimal(whole, _) if whole == plain))
                    .is_some()
                {
                    parts.extend(stop(spec != plain));
                    continue;
                }
                let decimal = fields::find(
                    |code| matches!(code, Code::Decimal(_, tenths) if tenths == plain),
                );
                if decimal.is_some() {
                    parts.pop();
                }
                parts.push(Part::Field(
                    decimal.or_else(|| fields::find(|code| code == Code::Number(plain)))?,
                ));
                parts.extend(stop(spec != plain));
                continue;
            }
            _ => return None,
        };
        add_glyph(&mut parts, place)?;
    }
    Some(parts)
}
