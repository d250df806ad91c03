//! Reads a line's effects and style, and the picture or sprite that it has.

use super::super::pictures::{USUAL_SPRITE, is_path};
use super::super::typeface::{USUAL_FONT, columns_of};
use super::super::{animation, style};
use super::{Reader, take_word};
use crate::formats::picture::{Drawing, Frame};
use crate::profile::Cells;
use crate::sign::message::{self, Effect, Line, Part};
use led_sign_protocol::bytes::Bytes;
use led_sign_protocol::show::{self, LineStyle, Motion, instruction, line};

const ZERO_WIDTH_SPACE: char = '\u{200b}';
/// For how long a file shows each pose of a sprite. The sign goes by its steps.
const POSE_MS: u32 = 100;

impl Reader<'_> {
    /// Takes the rest of a line off `program`.
    pub(super) fn line(
        &mut self,
        code: u8,
        current: &LineStyle,
        program: &mut &[u8],
    ) -> Option<Line> {
        let length = match code & instruction::SHORT {
            0 => take_word(program)?,
            _ => (*program.split_off_first()?).into(),
        };
        let (mut style, extras) = (style::decode(current, &self.sign), current.extras);
        let rows =
            if let Cells::Columns(rows) = self.sign.cells_of(extras.area) { rows } else { 8 };
        let is_mirrored = extras.flags & line::BACKWARDS != 0;
        let effect = match code & instruction::EFFECT {
            code if code == show::Effect::Table as u8 => {
                self.effect(take_word(program)?, false, rows, &mut style)?
            }
            _ if is_mirrored => Effect::SCROLL_RIGHT,
            code => Effect::from_code(code)?,
        };
        if extras.exit != 0 {
            style.exit = Some(self.effect(extras.exit.get(), true, rows, &mut style)?);
        }
        if extras.dates != 0 {
            style.dates = style::decode_dates(self.at(extras.dates.get())?)?;
        }
        let (font, text) = (current.style.font.get(), program.split_off(..length.into())?);
        let parts = self.parts(text, font, rows, is_mirrored)?;
        let mut usual = Effect::SCROLL;
        if let [Part::Picture(name)] = &parts[..] {
            let (animation, drawing) =
                (self.at(extras.animation.get())?, self.pictures.get_mut(name)?);
            if drawing.width() <= self.head.size_of(extras.area).0 {
                usual = Effect::STATIC;
            }
            if extras.animation != 0 {
                *drawing = animation::decode(animation, drawing)?;
                let (rounds, usual) =
                    (current.style.hold.get(), style::hold_of(&self.head.header.style));
                style.hold = (rounds != animation::rounds(drawing, usual))
                    .then(|| animation::hold(drawing, rounds));
            }
        } else {
            style.font = Some(self.font(font)?.name.clone()).filter(|name| name != USUAL_FONT);
        }
        style.effect = (effect != usual).then_some(effect);
        Some(Line::new(0, style, keep_blanks(parts)))
    }

    /// The effect whose table is at `offset`. Its cursor and its sprite go into the style.
    fn effect(
        &mut self,
        offset: u16,
        is_exit: bool,
        rows: u8,
        style: &mut message::Style,
    ) -> Option<Effect> {
        let (motion, rest) = Motion::read_prefix(self.at(offset)?)?;
        let plain = Motion { sprite_width: 0, poses: 0, ..motion };
        if motion != plain {
            let (_, name) = self.metadata.sprites.iter().find(|(at, _)| *at == offset)?;
            let (bands, width) =
                (usize::from(rows.div_ceil(8)), usize::from(motion.sprite_width.max(1)));
            let mut poses =
                columns_of(rest.get(..usize::from(motion.poses.max(1)) * width * bands)?, bands);
            if is_exit {
                poses.chunks_mut(width).for_each(<[u32]>::reverse);
            }
            if is_path(name) {
                let frames = poses
                    .chunks(width)
                    .map(|pose| Frame { columns: pose.into(), millis: POSE_MS })
                    .collect();
                self.pictures.entry(name.clone()).or_insert(Drawing { height: rows, frames });
            }
            style.sprite = Some(name.clone()).filter(|name| name != USUAL_SPRITE);
            return Some(Effect::SPRITE);
        }
        let is_it = |&(effect, has_cursor): &(Effect, bool)| {
            let table = if is_exit { effect.exit(has_cursor) } else { effect.entry(has_cursor) };
            table.is_some_and(|table| {
                table
                    .strip_prefix(plain.as_bytes())
                    .is_some_and(|stencils| rest.starts_with(stencils))
            })
        };
        let (effect, has_cursor) = Effect::ALL
            .into_iter()
            .flat_map(|effect| [(effect, false), (effect, true)])
            .find(is_it)?;
        style.cursor |= has_cursor;
        Some(effect)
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
