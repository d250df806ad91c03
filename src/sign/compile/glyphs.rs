//! The glyphs of one font that a show can need, and their codes.

use super::pairs::Token;
use super::typeface::{Glyph, Typeface};
use super::{Item, Plan};
use crate::{Error, Result};
use led_sign_protocol::show::{RESIDENT_GLYPHS, code, glyph, number};
use litemap::LiteMap;

const MAX_GLYPHS: usize = code::NEAR_GLYPHS as usize + 256;

#[derive(Default)]
pub struct GlyphTable {
    glyphs: Vec<Option<Glyph>>,
    places: LiteMap<Glyph, usize>,
    /// How many of the first are in the firmware.
    resident: usize,
}

/// The glyphs that the firmware has, in their order.
pub fn resident() -> impl Iterator<Item = Glyph> {
    RESIDENT_GLYPHS.iter().map(|&(character, _)| character.into())
}

/// Whether a face draws those just as the firmware does.
pub fn is_resident(face: &Typeface) -> bool {
    RESIDENT_GLYPHS.iter().all(|&(character, columns)| face.bytes(character.into()) == columns)
        && face.bands() == 1
}

impl GlyphTable {
    /// The table for one of the plan's faces. If `with_resident`, it starts with the firmware's glyphs,
    /// unless that leaves too little room for the others.
    pub fn of(plan: &Plan, face: usize, with_resident: bool) -> Result<Self> {
        let mut items = Vec::new();
        for line in plan.lines() {
            items.extend(
                line.faced_items().filter_map(|(owner, item)| (owner == face).then_some(item)),
            );
        }
        let any = |wanted: fn(&Item) -> bool| items.iter().any(wanted);
        let figures = || ['-', ' '].into_iter().chain('0'..='9');
        let mut table = Self::default();
        if with_resident {
            resident().for_each(|glyph| table.add(glyph));
            table.resident = table.glyphs.len();
        }
        // The fonts of the menus have the same code for each letter.
        let menus = plan.menus.as_ref().filter(|menus| menus.faces.contains(&face));
        if menus.is_some_and(|menus| menus.faces[0] != menus.faces[1]) {
            resident().for_each(|glyph| table.add(glyph));
        }
        if any(|item| matches!(item, Item::Variable(_))) {
            table.reserve(glyph::DASH, ['-'], false);
        }
        if any(|item| matches!(item, Item::Number(_) | Item::Typed)) {
            table.reserve(glyph::DASH, figures(), false);
        }
        if any(|item| matches!(item, Item::Number(code) if code & number::DOTTED != 0)) {
            table.reserve(glyph::DOTTED, figures(), true);
        }
        if any(|item| *item == Item::Typed) {
            table.reserve(glyph::LETTER_A, 'A'..='Z', false);
        }
        for letters in menus.map_or(&[][..], |menus| &menus.letters) {
            letters.iter().for_each(|&letter| table.add(letter.into()));
        }
        for item in &items {
            if let Item::Glyph(glyph) = *item {
                table.add(glyph);
            }
        }
        for (_, names) in plan.names.iter().filter(|((owner, _), _)| *owner == face) {
            names.concat().into_iter().for_each(|glyph| table.add(glyph));
        }
        plan.faces[face].face.check(table.stored().iter().flatten())?;
        match table.glyphs.len() {
            ..=MAX_GLYPHS => Ok(table),
            _ if with_resident => Self::of(plan, face, false),
            count => Err(Error::input(format!(
                "the text has {count} different characters in the font `{}`",
                plan.faces[face].name
            ))
            .next(format!("a show holds {MAX_GLYPHS} for each font"))),
        }
    }

    pub fn has_resident(&self) -> bool {
        self.resident != 0
    }

    /// The glyphs that the show must hold.
    pub fn stored(&self) -> &[Option<Glyph>] {
        &self.glyphs[self.resident..]
    }

    /// How many of the highest codes stand for no glyph.
    pub fn spare_codes(&self) -> usize {
        usize::from(code::NEAR_GLYPHS).saturating_sub(self.glyphs.len())
    }

    /// The code of a glyph, if that is one byte.
    pub fn code(&self, glyph: Glyph) -> Option<u8> {
        u8::try_from(self.places.get(&glyph)? + usize::from(code::FIRST_GLYPH)).ok()
    }

    pub fn write_code(&self, glyph: Glyph, text: &mut Vec<Token>) {
        let place = self.places[&glyph];
        match place.checked_sub(code::NEAR_GLYPHS.into()) {
            None => text.push(Token::Code(code::FIRST_GLYPH + place as u8)),
            Some(far) => text.extend([code::FAR, far as u8].map(Token::Byte)),
        }
    }

    /// Puts glyphs where the firmware expects them.
    fn reserve(&mut self, first: u8, characters: impl IntoIterator<Item = char>, dotted: bool) {
        for (place, character) in (usize::from(first)..).zip(characters) {
            let glyph = Glyph { character, dotted };
            self.glyphs.resize(self.glyphs.len().max(place + 1), None);
            self.glyphs[place] = Some(glyph);
            self.places.insert(glyph, place);
        }
    }

    fn add(&mut self, glyph: Glyph) {
        self.places.entry(glyph).or_insert_with(|| {
            self.glyphs.push(Some(glyph));
            self.glyphs.len() - 1
        });
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::formats::font::Font;

    #[test]
    fn the_firmware_has_the_ascii_of_the_font_normal_and_of_no_other() {
        let face = |name, rows| Typeface::dots(Font::builtin(name).unwrap(), rows).unwrap();
        assert!(is_resident(&face("normal", 8)) && is_resident(&face("normal", 7)));
        assert!(!is_resident(&face("bold", 8)));
        let mut characters: Vec<char> = resident().map(|glyph| glyph.character).collect();
        let at = |place: u8| characters[usize::from(place)];
        assert_eq!(
            [glyph::DASH, glyph::SPACE, glyph::ZERO + 9, glyph::LETTER_A + 25].map(at),
            ['-', ' ', '9', 'Z']
        );
        characters.sort();
        assert!(characters.into_iter().eq(' '..='~'));
    }
}
