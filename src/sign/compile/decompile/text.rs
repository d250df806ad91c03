//! Reads the codes of a line's text.

use super::super::fields::{self, Code};
use super::super::pictures::{is_path, mark};
use super::super::typeface::columns_of;
use super::{Reader, take_counted, take_word};
use crate::{formats::picture::Drawing, sign::message::Part};
use led_sign_protocol::bytes::Bytes;
use led_sign_protocol::show::{Countdown, FontHead, code, number};

/// The parts so far.
struct Text {
    parts: Vec<Part>,
    /// The offset of the font that the codes are in, and of the last real one.
    font: u16,
    letters: u16,
    /// How many of the next codes are a countdown's own numbers and colons.
    hidden: usize,
    rows: u8,
    is_mirrored: bool,
}

impl Text {
    fn add_stop(&mut self, is_dotted: bool) {
        self.parts.extend(is_dotted.then(|| Part::Text(".".into())));
    }

    fn add_number(&mut self, spec: u8) -> Option<()> {
        let plain = spec & !number::DOTTED;
        if fields::is_count(spec) {
            self.hidden = self.hidden.saturating_sub(1);
        } else if fields::find(&|code| matches!(code, Code::Decimal(whole, _) if whole == plain))
            .is_none()
        {
            // A decimal is told by its second half, which replaces the first half's full stop.
            let decimal =
                fields::find(&|code| matches!(code, Code::Decimal(_, tenths) if tenths == plain));
            if decimal.is_some() {
                self.parts.pop();
            }
            self.parts.push(Part::Field(
                decimal.or_else(|| fields::find(&|code| code == Code::Number(plain)))?,
            ));
        }
        self.add_stop(spec != plain);
        Some(())
    }
}

impl Reader<'_> {
    /// The parts of a text that starts in `font`. Those of a mirrored one are not in their order.
    pub(super) fn parts(
        &mut self,
        mut codes: &[u8],
        font: u16,
        rows: u8,
        is_mirrored: bool,
    ) -> Option<Vec<Part>> {
        let mut text =
            Text { parts: Vec::new(), font, letters: font, hidden: 0, rows, is_mirrored };
        while let Some(&first) = codes.split_off_first() {
            if let Some(run) = self.pairs.run(first).map(<[u8]>::to_vec) {
                run.iter().try_for_each(|code| {
                    self.add_glyph((code - code::FIRST_GLYPH).into(), &mut text)
                })?;
                continue;
            }
            let mut operand = || codes.split_off_first().copied();
            match first {
                code::FIRST_GLYPH.. => {
                    self.add_glyph((first - code::FIRST_GLYPH).into(), &mut text)?
                }
                code::FAR => {
                    self.add_glyph(code::NEAR_GLYPHS + u16::from(operand()?), &mut text)?
                }
                code::NUMBER => text.add_number(operand()?)?,
                code::VARIABLE => text.parts.push(Part::Variable(
                    self.metadata.variables.get(usize::from(operand()?))?.name.clone(),
                )),
                code::NAME => {
                    let name = Code::Name(operand()?);
                    text.parts.push(Part::Field(fields::find(&|code| code == name)?));
                    take_word(&mut codes)?;
                }
                code::FONT => {
                    text.font = take_word(&mut codes)?;
                    let name = &self.font(text.font)?.name;
                    if !name.starts_with(mark::ICON)
                        && std::mem::replace(&mut text.letters, text.font) != text.font
                    {
                        text.parts.push(Part::Font(name.clone()));
                    }
                }
                // What is not a countdown is of a later version.
                code::LONG => {
                    let countdown = Countdown::read(take_counted(&mut codes)?);
                    if let Some(countdown) = countdown.and_then(fields::decode_countdown) {
                        text.hidden = 2 * fields::encode_countdown(countdown).1.len() - 1;
                        text.parts.push(Part::Countdown(countdown));
                    }
                }
                _ => return None,
            }
        }
        Some(text.parts)
    }

    fn add_glyph(&mut self, place: u16, text: &mut Text) -> Option<()> {
        let font = self.font(text.font)?;
        let glyph = (*font.glyphs.get(usize::from(place))?)?;
        let Some(name) = font.name.strip_prefix([mark::ICON, mark::PICTURE]).map(String::from)
        else {
            if text.hidden == 0 {
                text.parts.push(Part::Text(glyph.character.into()));
                text.add_stop(glyph.dotted);
            }
            text.hidden = text.hidden.saturating_sub(1);
            return Some(());
        };
        let (is_icon, count) = (font.name.starts_with(mark::ICON), font.glyphs.len());
        if is_path(&name) && !self.pictures.contains_key(&name) {
            // Its pieces lie one after another, in the order in which they enter the sign.
            let entry = |index: usize| {
                take_word(&mut self.at(text.font)?.get(FontHead::SIZE + 2 * index..)?)
                    .map(usize::from)
            };
            let mut columns =
                columns_of(self.show.get(entry(0)?..entry(count)?)?, text.rows.div_ceil(8).into());
            if text.is_mirrored {
                columns.reverse();
            }
            self.pictures.insert(
                name.clone(),
                Some(Drawing::still(text.rows, columns)).filter(|drawing| drawing.width() > 0)?,
            );
        }
        if is_icon || text.parts.is_empty() {
            text.parts.push(if is_icon { Part::Icon(name) } else { Part::Picture(name) });
        }
        Some(())
    }
}
