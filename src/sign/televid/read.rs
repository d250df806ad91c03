//! From a backup of the sign's memory to a script.

use super::layout::{
    self, CHIP_BYTES, END_OF_LINE, END_OF_MESSAGE, LINE_BYTES, MIDDLE_LEVEL, PASS_RANGE, SPLITS,
    Split,
};
use super::{banner, glyphs::is_showable, plan::usual_clock_lines};
use crate::formats::picture::Drawing;
use crate::sign::message::{Brightness, Effect, Line, Message, Part, Script, Speed, Style};
use crate::{Error, Result, formats::font::SEVEN_ROW_NAMES, formats::memory_image::ERASED};
use encoding_rs::WINDOWS_1252;
use std::ops::RangeInclusive;

/// What a backup holds.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Recovered {
    /// The messages that are not empty.
    pub script: Script,
    /// The picture of its first line, if it has a start-up banner, and that picture's name.
    pub banner: Option<(String, Drawing)>,
    /// All that was damaged, or had to change.
    pub warnings: Vec<String>,
}

/// Reads the messages in a backup of the sign's whole memory.
pub fn read(backup: &[u8]) -> Result<Recovered> {
    let split = split_of(backup)?;
    let mut script = Script::default();
    let mut warnings = Vec::new();
    let mut last_number = 0;
    for index in 0..split.messages {
        let mut reader = Reader { backup, split, index, damage: Vec::new() };
        if let Some(message) = reader.message() {
            script.messages.push(message);
            last_number = index + 1;
        }
        if !reader.damage.is_empty() {
            warnings.push(format!(
                "message {} is damaged: {}",
                index + 1,
                reader.damage.join(", ")
            ));
        }
    }
    if script.messages.is_empty() {
        return Err(Error::input("every message in this Televid backup is empty")
            .next("check that it is the right backup"));
    }
    if last_number > script.messages.len() {
        warnings.push(format!(
            "empty messages are left out, so message {last_number} is now message {}",
            script.messages.len()
        ));
    }
    let banner = banner::read(backup).map(|drawing| ("banner.png".to_owned(), drawing));
    if let Some((name, _)) = &banner {
        let line =
            Line::new(0, Style { once: true, ..Style::default() }, [Part::Picture(name.clone())]);
        script.messages[0].lines.insert(0, line);
    }
    Ok(Recovered { script, banner, warnings })
}

fn split_of(backup: &[u8]) -> Result<Split> {
    let fail = |cause: String| {
        Error::input(cause)
            .next("back up the sign's chip with `led-sign eeprom backup FILE --chip 24lc256`")
    };
    if backup.len() != CHIP_BYTES {
        let size = backup.len();
        return Err(fail(format!("this is {size} bytes, and a Televid backup is {CHIP_BYTES}")));
    }
    if backup.iter().all(|&byte| byte == backup[0]) {
        return Err(fail("this is a backup of a blank chip".into()));
    }
    let count = usize::from(backup[layout::MESSAGE_COUNT]);
    SPLITS.into_iter().find(|split| split.messages == count).ok_or_else(|| {
        fail(format!("this is not a Televid backup: it gives {count} messages, not 25, 50 or 99"))
    })
}

/// Reads one message.
struct Reader<'a> {
    backup: &'a [u8],
    split: Split,
    index: usize,
    damage: Vec<String>,
}

impl Reader<'_> {
    fn message(&mut self) -> Option<Message> {
        let texts = self.texts();
        if texts.is_empty() {
            return None;
        }
        let font = self.setting("font", layout::FONTS, 1..=4, 1);
        let speed = self.setting("speed", layout::SPEEDS, 1..=5, MIDDLE_LEVEL);
        let brightness = self.setting("brightness", layout::BRIGHTNESSES, 1..=5, MIDDLE_LEVEL);
        let style = Style {
            font: (font > 1).then(|| SEVEN_ROW_NAMES[usize::from(font) - 1].into()),
            speed: Some(Speed::Level(layout::reverse_speed(speed))),
            brightness: Some(Brightness::Level(brightness)),
            ..Style::default()
        };
        let line = |(effect, text): (Effect, String)| {
            Line::literal(
                &text,
                Style {
                    effect: Some(effect).filter(|&effect| effect != Effect::SCROLL),
                    ..style.clone()
                },
            )
        };
        let mut lines: Vec<Line> = texts.into_iter().map(line).collect();
        for (table, parts) in
            [layout::SHOW_TIME, layout::SHOW_DATE].into_iter().zip(usual_clock_lines())
        {
            if self.setting("clock setting", table, 0..=1, 0) == 1 {
                let every = self.setting("clock interval", layout::PASSES, PASS_RANGE, 2);
                lines.push(Line::new(
                    0,
                    Style { effect: Some(Effect::STATIC), every, ..style.clone() },
                    parts,
                ));
            }
        }
        Some(Message { lines })
    }

    /// The lines that are not blank, with a full scrolling line joined to the next.
    fn texts(&mut self) -> Vec<(Effect, String)> {
        let first = self.index * self.split.lines;
        let mut texts: Vec<(Effect, String)> = Vec::new();
        let mut runs_on = false;
        for line in first..first + self.split.lines {
            let bytes = &self.backup[layout::TEXT + line * LINE_BYTES..][..LINE_BYTES];
            let end = bytes.iter().position(|b| [END_OF_LINE, END_OF_MESSAGE, ERASED].contains(b));
            let text = self.decode(&bytes[..end.unwrap_or(LINE_BYTES)]);
            let effect = if text.trim().is_empty() { Effect::SCROLL } else { self.effect(line) };
            match texts.last_mut() {
                Some((_, before)) if runs_on && effect == Effect::SCROLL => before.push_str(&text),
                _ => texts.push((effect, text)),
            }
            runs_on = effect == Effect::SCROLL && end.is_none();
            match end.map(|end| (end, bytes[end])) {
                None | Some((_, END_OF_LINE)) => continue,
                Some((1.., ERASED)) => self.note("its text breaks off".into()),
                Some(_) => {}
            }
            break;
        }
        texts.retain(|(_, text)| !text.trim().is_empty());
        texts
    }

    fn decode(&mut self, bytes: &[u8]) -> String {
        let (text, _) = WINDOWS_1252.decode_without_bom_handling(bytes);
        if !text.chars().all(is_showable) {
            self.note("its text has characters that the sign lacks".into());
        }
        text.replace(crate::formats::text::is_invisible, " ")
    }

    fn effect(&mut self, line: usize) -> Effect {
        let code = usize::from(self.backup[layout::EFFECTS + line]);
        code.checked_sub(1).and_then(|index| Effect::from_code(index as u8)).unwrap_or_else(|| {
            self.note("an unknown effect becomes `scroll`".into());
            Effect::SCROLL
        })
    }

    /// This message's entry in a table, or `usual` if that is not `valid`.
    fn setting(&mut self, name: &str, table: usize, valid: RangeInclusive<u8>, usual: u8) -> u8 {
        let value = self.backup[table + self.index];
        if valid.contains(&value) {
            return value;
        }
        self.note(format!("its {name} is reset"));
        usual
    }

    fn note(&mut self, damage: String) {
        if !self.damage.contains(&damage) {
            self.damage.push(damage);
        }
    }
}
