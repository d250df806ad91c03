//! The keypad's menus as a part of the show: their pages and tables, and the messages that they can change.

use super::assemble::{Assembler, LINES};
use super::typeface::{Shape, column_bytes};
use super::{Planner, glyphs::GlyphTable, plan::Line};
use crate::formats::font::{SEVEN_ROW_NAMES, hd44780_rom};
use crate::formats::text::{excerpt, normalize};
use crate::profile::{Cells, MenuWords};
use crate::sign::menus::{PAGES, Slots, Text, Written, insert_lines};
use crate::sign::{Sign, message::Script};
use crate::{Error, Result, render::Lcd};
use led_sign_protocol::bytes::Bytes;
use led_sign_protocol::show::{
    Draft, FontHead, LCD_BLANK, MENU_COLUMNS, Menus, Page, PageKeys, code, instruction,
};
use std::mem::offset_of;

const PART: &str = "the menus";
/// The characters that an LCD can be given.
const LCD_SLOTS: usize = 8;

pub struct MenuPlan {
    /// The face of each font. On digits they are one and the same.
    pub faces: [usize; 4],
    /// What each digit key gives in turn.
    pub letters: Vec<Vec<char>>,
    /// For each font, the messages that show the time, the date, and both.
    pub inserts: Vec<Vec<Line>>,
    /// Each message of the file, if the menus can change it.
    pub drafts: Vec<Option<Written>>,
    blank: Written,
    slots: Slots,
    words: MenuWords,
}

impl Planner<'_> {
    pub(super) fn plan_menus(&mut self, script: &Script) -> Result<()> {
        let (profile, is_matrix) =
            (self.resources.profile, matches!(self.sign.cells, Cells::Columns(_)));
        let slots = Slots::of(profile.storage.part());
        if script.messages.len() > slots.capacity.into() {
            let cause = format!(
                "there are {} messages, and the keypad's menus hold {}",
                script.messages.len(),
                slots.capacity
            );
            return Err(Error::input(cause).next("join some by removing the `---` between them"));
        }
        let fonts = SEVEN_ROW_NAMES.map(|name| Some(name).filter(|_| is_matrix));
        let [a, b, c, d] = fonts.map(|name| self.face(name, Shape::default()));
        let words = profile.menu_words()?;
        let letters: Vec<Vec<char>> =
            words.get("letters").iter().map(|key| normalize(key).chars().collect()).collect();
        self.redefine(&letters.iter().flatten().collect::<String>());

        let (clock, mut inserts) = (crate::sign::menus::clock_parts(&profile.locale)?, Vec::new());
        for (font, insert) in
            fonts.into_iter().flat_map(|font| (1..=3).map(move |insert| (font, insert)))
        {
            let style =
                crate::sign::message::Style { font: font.map(String::from), ..Default::default() };
            inserts.push(
                insert_lines(&clock, insert, &style)
                    .iter()
                    .map(|line| self.own_line(line))
                    .collect::<Result<_>>()?,
            );
        }
        let blank = Written::blank(self.sign);
        let drafts = script
            .messages
            .iter()
            .map(|message| Written::of(message, &blank, &clock, &letters.concat(), self.sign))
            .collect();
        // Any line may come to be as wide as the sign.
        let (columns, bands) = self.sign.head().size_of(Default::default());
        (self.plan.buffers.canvas, self.plan.buffers.marks) =
            (columns * usize::from(bands), columns.div_ceil(8));
        self.plan.menus = Some(MenuPlan {
            faces: [a?, b?, c?, d?],
            letters,
            inserts,
            drafts,
            blank,
            slots,
            words,
        });
        Ok(())
    }
}

/// The codes of the status LCD, and the characters that it must be given for them.
#[derive(Default)]
struct LcdText(Vec<char>);

impl LcdText {
    fn code(&mut self, character: char) -> Result<u8> {
        if let Some(code) = hd44780_rom(character).or_else(|| Lcd::look_alike(character)) {
            return Ok(code);
        }
        let slot = self.0.iter().position(|&other| other == character).unwrap_or(self.0.len());
        if slot == LCD_SLOTS || Lcd::pattern(character).is_none() {
            let cause = format!(
                "the status LCD cannot show `{}` of [menus]",
                excerpt(&character.to_string())
            );
            return Err(Error::input(cause).next(format!(
                "it has ASCII, ä ö ü ñ ß, and up to {LCD_SLOTS} other letters of the font `normal`"
            )));
        }
        self.0.extend((slot == self.0.len()).then_some(character));
        Ok(slot as u8)
    }

    fn row(&mut self, text: &str) -> Result<[u8; MENU_COLUMNS]> {
        let mut row = [b' '; MENU_COLUMNS];
        for (slot, character) in row.iter_mut().zip(normalize(text).chars()) {
            *slot = self.code(character)?;
        }
        Ok(row)
    }
}

impl Assembler<'_> {
    /// Adds a message, if it is a draft, and returns its offset.
    pub fn add_draft(&mut self, index: usize, tables: &[GlyphTable]) -> Option<u16> {
        let menus = self.plan.menus.as_ref()?;
        Some(self.add_written(menus.drafts[index].as_ref()?, &tables[menus.faces[0]]))
    }

    fn add_written(&mut self, written: &Written, table: &GlyphTable) -> u16 {
        let draft = written.draft(|letter| table.code(letter.into()).unwrap_or(Draft::SPACE));
        let text = draft.text.as_flattened().iter().rposition(|&code| code != Draft::SPACE);
        let bytes = &draft.as_bytes()[..offset_of!(Draft, text) + text.map_or(0, |last| last + 1)];
        self.add(
            "text",
            &[&[instruction::DRAFT, bytes.len() as u8], bytes, &[instruction::END]].concat(),
        )
    }

    /// Returns their offset.
    pub fn add_menus(
        &mut self,
        plan: &MenuPlan,
        sign: &Sign,
        inserts: &[u16],
        tables: &[GlyphTable],
    ) -> Result<u16> {
        let (table, mut lcd) = (&tables[plan.faces[0]], LcdText::default());
        let word = |&(key, index): &Text| plan.words.get(key)[index].as_str();
        let mut menus = Menus {
            journal: plan.slots.journal.into(),
            stride: plan.slots.stride.into(),
            capacity: plan.slots.capacity,
            blank: self.add_written(&plan.blank, table).into(),
            test: self.add_display_test(sign).into(),
            fonts: plan.faces.map(|face| self.fonts[face].into()),
            inserts: std::array::from_fn(|font| {
                std::array::from_fn(|insert| inserts[3 * font + insert].into())
            }),
            lcd_codes: [b' '; _],
            too_wide: lcd.row(word(&("effect", 1)))?,
            ..Menus::default()
        };
        for (codes, letters) in menus.letters.iter_mut().zip(&plan.letters) {
            for (slot, &letter) in codes.iter_mut().zip(letters) {
                let too_many = || {
                    Error::input("[menus] has too many letters").next("keep to 150 beyond ASCII")
                };
                *slot = table.code(letter.into()).ok_or_else(too_many)?;
                menus.lcd_codes[usize::from(*slot)] = lcd.code(letter)?;
            }
        }
        let mut pages = Vec::new();
        for (page, title, names) in &PAGES {
            let rows = names.map_or(&[][..], |(key, first)| &plan.words.get(key)[first..]);
            let rows = rows.iter().map(|name| lcd.row(name)).collect::<Result<Vec<_>>>()?;
            let names = if rows.is_empty() { 0 } else { self.add(PART, rows.as_flattened()) };
            pages.push(Page {
                keys: PageKeys { names: names.into(), ..*page },
                title: lcd.row(word(title))?,
            });
        }
        menus.characters = self.add_characters(&lcd.0).into();
        Ok(self.add(PART, &[menus.as_bytes(), bytemuck::cast_slice(&pages)].concat()))
    }

    /// A message in which each row's dot, or each segment, crosses the sign alone. Returns its offset.
    fn add_display_test(&mut self, sign: &Sign) -> u16 {
        let cells: Vec<Vec<u8>> = match sign.cells {
            Cells::Columns(rows) => {
                (0..rows).map(|row| column_bytes(&[1 << row], rows.div_ceil(8).into())).collect()
            }
            Cells::Characters => vec![vec![0xFF ^ LCD_BLANK]],
            _ => (0..8 * sign.header.unit)
                .map(|bit| column_bytes(&[1 << bit], sign.header.unit.into()))
                .collect(),
        };
        // Lines that scroll are a space apart, and this font's is as wide as any sign.
        let font = self.add(PART, FontHead { gap: 0, space: u8::MAX }.as_bytes());
        let first = self.here().wrapping_add(2 * (cells.len() as u16 + 1));
        for index in 0..=cells.len() {
            self.add(PART, &first.wrapping_add((index * cells[0].len()) as u16).to_le_bytes());
        }
        self.add(PART, &cells.concat());
        let [low, high] = font.to_le_bytes();
        let lines = (0..cells.len() as u8).flat_map(|index| {
            [instruction::LINE | instruction::SHORT, 1, code::FIRST_GLYPH + index]
        });
        let program = [instruction::SET, low, instruction::SET + 1, high]
            .into_iter()
            .chain(lines)
            .chain([instruction::END]);
        self.add(LINES, &program.collect::<Vec<_>>())
    }
}
