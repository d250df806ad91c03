//! Draws characters as cells, for any kind of display.

use crate::formats::font::{
    self, BUILTIN_NAMES, Font, SEVEN_ROW_NAMES, Substitutions, blocks, icons,
};
use crate::{Error, Result, formats::parse, render::Lcd, sign::Cells, sign::panel};
use led_sign_protocol::show::LCD_BLANK;
use litemap::LiteMap;
use std::cell::RefCell;
use std::ops::RangeInclusive;
use std::path::{Path, PathBuf};

/// The font of text that names none.
pub const USUAL_FONT: &str = "normal";
/// How many characters an HD44780 lets one define.
const LCD_SLOTS: usize = 8;
const POINT: u8 = 0x80;
/// The private characters that name a face's bars. There are more than a show can hold.
const BAR_NAMES: RangeInclusive<char> = '\u{100000}'..='\u{1003ff}';

/// A character, and whether the decimal point after it is part of the same cell.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Glyph {
    pub character: char,
    pub dotted: bool,
}

impl From<char> for Glyph {
    fn from(character: char) -> Self {
        Self { character, dotted: false }
    }
}

/// How the glyphs of a face are drawn, besides their font.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Shape {
    /// The cells, unless they are those of the whole sign.
    pub cells: Option<Cells>,
    /// Whether each is stored from right to left, for a line that scrolls to the right.
    pub is_mirrored: bool,
}

/// The font that `name` stands for, and a name by which it can be found from any folder.
///
/// `name` is one of the profile's `fonts`, a built-in font, or a path that starts in `folder`.
pub fn load_font(
    name: &str,
    fonts: &LiteMap<String, PathBuf>,
    folder: &Path,
) -> Result<(Font, String)> {
    let named = fonts.get(&name.to_lowercase());
    if let Some(font) = Font::builtin(name).filter(|_| !is_users_own(name, fonts, folder)) {
        return Ok((font, name.to_lowercase()));
    }
    let path = named.cloned().unwrap_or_else(|| folder.join(name));
    if named.is_none() && !path.exists() && !name.contains(['.', '/', '\\']) {
        let names = || BUILTIN_NAMES.into_iter().chain(fonts.keys().map(String::as_str));
        return Err(Error::input(format!("unknown font `{name}`")).next(format!(
            "did you mean `{}`? Use {} or a font file's path",
            parse::nearest(name, names()).unwrap_or_default(),
            names().collect::<Vec<_>>().join(", ")
        )));
    }
    let font = Font::load(&path)?;
    Ok((font, std::path::absolute(&path).unwrap_or(path).to_string_lossy().into_owned()))
}

/// Whether a font of the user's takes the place of a built-in one. A file does so for `full` and
/// `big`, which were only paths in the first release.
pub fn is_users_own(name: &str, fonts: &LiteMap<String, PathBuf>, folder: &Path) -> bool {
    let lower = name.to_lowercase();
    fonts.contains_key(&lower) || !SEVEN_ROW_NAMES.contains(&&*lower) && folder.join(name).is_file()
}

/// Columns as a show holds them.
pub fn column_bytes(columns: &[u32], bands: usize) -> Vec<u8> {
    columns.iter().flat_map(|column| column.to_le_bytes().into_iter().take(bands)).collect()
}

/// The other way.
pub fn columns_of(bytes: &[u8], bands: usize) -> Vec<u32> {
    bytes
        .chunks(bands)
        .map(|column| column.iter().rfold(0, |dots, &byte| dots << 8 | u32::from(byte)))
        .collect()
}

/// A font as one display shows it.
pub struct Typeface {
    cells: Cells,
    /// See [`Shape::is_mirrored`].
    pub is_mirrored: bool,
    /// The dots, on a matrix, in at most [`font::MAX_HEIGHT`] rows.
    font: Option<Font>,
    /// The characters that an LCD is given, by code.
    pub redefined: Vec<char>,
    /// Columns that take all the rows: block elements, the glyphs that [`Typeface::join_blocks`] has
    /// made, and the pieces of a picture.
    own: LiteMap<char, Vec<u32>>,
    /// What [`Typeface::advance`] has found, since it is asked for every letter of a show.
    advances: RefCell<LiteMap<char, usize>>,
}

impl Typeface {
    /// A font on a matrix of `rows`. The built-in block elements grow to all of them.
    pub fn dots(font: Font, rows: u8) -> Result<Self> {
        let built_in =
            blocks::BLOCKS.filter(|&block| font.glyph(block) == Some(&blocks::glyph(block)));
        let mut own = LiteMap::new();
        for block in built_in {
            own.insert(block, blocks::columns(block, blocks::WIDTH, rows.into()));
        }
        Ok(Self { font: Some(font.fit(rows)?), own, ..Self::fixed(Cells::Columns(rows), &[]) })
    }

    /// A face whose glyphs are these columns, piece by piece, and those glyphs.
    pub fn picture(columns: &[u32], rows: u8, gap: u8) -> (Self, Vec<Glyph>) {
        let (mut own, mut glyphs) = (LiteMap::new(), Vec::new());
        for (character, columns) in ('!'..).zip(columns.chunks(font::MAX_WIDTH)) {
            own.insert(character, columns.to_vec());
            glyphs.push(character.into());
        }
        // It parts the picture from its neighbours.
        own.insert(' ', vec![0; 3]);
        let font = Some(Font { gap, ..Font::default() });
        (Self { font, own, ..Self::fixed(Cells::Columns(rows), &[]) }, glyphs)
    }

    /// Whether two faces that [`Typeface::picture`] made have the same dots.
    pub fn is_picture_like(&self, other: &Self) -> bool {
        self.own == other.own
    }

    /// The one face of a display that is not a matrix. An LCD has these characters already.
    pub fn fixed(cells: Cells, redefined: &[char]) -> Self {
        Self {
            cells,
            is_mirrored: false,
            font: None,
            redefined: redefined.to_vec(),
            own: LiteMap::new(),
            advances: RefCell::default(),
        }
    }

    /// The bytes in one column.
    pub fn bands(&self) -> usize {
        if let Cells::Columns(rows) = self.cells { rows.div_ceil(8).into() } else { 1 }
    }

    /// The columns of a glyph, with the gap after it.
    pub fn advance(&self, glyph: Glyph) -> usize {
        let measure = || self.bytes(glyph).len() / self.bands() + usize::from(self.gap());
        *self.advances.borrow_mut().entry(glyph.character).or_insert_with(measure)
    }

    /// On an LCD, defines the characters of `text` that its ROM lacks, for as long as there is room.
    pub fn redefine(&mut self, text: &str) {
        if self.cells != Cells::Characters {
            return;
        }
        let could_have = |character| self.has(character) || Lcd::pattern(character).is_some();
        for character in Substitutions::default().resolve(text, &could_have).chars() {
            if self.redefined.len() < LCD_SLOTS
                && self.draw(character).is_none()
                && Lcd::pattern(character).is_some()
            {
                self.redefined.push(character);
            }
        }
    }

    /// Refuses the first of `glyphs` that is too large for the display.
    pub fn check<'a>(&self, glyphs: impl IntoIterator<Item = &'a Glyph>) -> Result<()> {
        let Some(font) = self.font.as_ref().filter(|font| !font.misfits.is_empty()) else {
            return Ok(());
        };
        let characters = glyphs.into_iter().map(|glyph| glyph.character);
        font.check(characters.filter(|&character| self.columns(character).is_none()))
    }

    /// The blank bytes between two glyphs.
    pub fn gap(&self) -> u8 {
        self.font.as_ref().map_or(0, |font| font.gap.min(1))
    }

    /// `text` in glyphs that this face has. A full stop joins the digit before it where it can.
    pub fn glyphs(&self, text: &str, substitutions: &mut Substitutions) -> Vec<Glyph> {
        let mut glyphs = Vec::<Glyph>::new();
        for mut character in substitutions.resolve(text, &|character| self.has(character)).chars() {
            if matches!((self.cells, character), (Cells::GlassDigit { .. }, ',' | ':')) {
                character = '.';
            }
            match glyphs.last_mut() {
                Some(last) if character == '.' && self.takes_point(*last) => last.dotted = true,
                _ => glyphs.push(character.into()),
            }
        }
        glyphs
    }

    /// Makes one glyph of each run of block elements, since the firmware puts the gap between any
    /// two. Where a run is wider than a glyph can be, the gap takes the place of a column.
    pub fn join_blocks(&mut self, glyphs: Vec<Glyph>) -> Vec<Glyph> {
        if self.gap() == 0 {
            return glyphs;
        }
        let is_block = |glyph: &Glyph| blocks::BLOCKS.contains(&glyph.character);
        let mut joined = Vec::new();
        for run in glyphs.chunk_by(|left, right| is_block(left) && is_block(right)) {
            if run.len() == 1 {
                joined.extend(run);
                continue;
            }
            let columns: Vec<u32> =
                run.iter().filter_map(|glyph| self.columns(glyph.character)).flatten().collect();
            for piece in columns.chunks(font::MAX_WIDTH + 1) {
                let bar = &piece[..piece.len().min(font::MAX_WIDTH)];
                let is_free = |name: &char| {
                    self.own.get(name).is_none_or(|other| other == bar) && !self.has(*name)
                };
                let name = BAR_NAMES.clone().find(is_free);
                if let Some(name) = name {
                    self.own.insert(name, bar.to_vec());
                }
                joined.push(name.unwrap_or(font::BOX).into());
            }
        }
        joined
    }

    /// Whether [`Typeface::join_blocks`] made this glyph.
    pub fn is_bar(&self, glyph: Glyph) -> bool {
        BAR_NAMES.contains(&glyph.character) && !self.has(glyph.character)
    }

    /// The dots of a character on a matrix.
    fn columns(&self, character: char) -> Option<Vec<u32>> {
        let (font, Cells::Columns(rows)) = (self.font.as_ref()?, self.cells) else { return None };
        if let Some(own) = self.own.get(&character) {
            Some(own.clone())
        } else if let Some(icon) = font.icon(character) {
            icons::fit(&[icon], rows, self.is_large()).pop()
        } else {
            let margin = rows.saturating_sub(font::MAX_HEIGHT) / 2;
            Some(font.glyph(character)?.iter().map(|&column| u32::from(column) << margin).collect())
        }
    }

    /// Whether its capitals are so tall that icons are doubled to match.
    pub fn is_large(&self) -> bool {
        let dots = self.font.as_ref().and_then(|font| font.glyph('H').or(font.glyph('0')));
        dots.is_some_and(|columns| {
            columns.iter().fold(0, |all, column| all | column).count_ones() >= 11
        })
    }

    /// Whether a full stop after `glyph` can share its cell.
    pub fn takes_point(&self, glyph: Glyph) -> bool {
        match self.cells {
            Cells::GlassDigit { .. } => !glyph.dotted && glyph.character != '.',
            Cells::SevenSegment { has_point: true, .. } => {
                glyph.character != ' '
                    && self.bytes(glyph).first().is_some_and(|cell| cell & POINT == 0)
            }
            _ => false,
        }
    }

    /// Whether it has a letter, be it only in the forms that join it to its neighbours.
    pub fn has_script_of(&self, letter: char) -> bool {
        self.has(letter)
            || ('\u{600}'..='\u{6ff}').contains(&letter)
                && ('\u{fe80}'..='\u{fefc}').any(|form| self.has(form))
    }

    /// Whether the face can show `character` as it is.
    pub fn has(&self, character: char) -> bool {
        self.font.as_ref().map_or_else(
            || self.draw(character).is_some(),
            |font| font.has(character) || icons::of_emoji(character).is_some(),
        )
    }

    /// The cells of a glyph. One that a font lacks, such as a digit that a field needs, is a box.
    pub fn bytes(&self, glyph: Glyph) -> Vec<u8> {
        let mut bytes =
            self.draw(glyph.character).or_else(|| self.draw(font::BOX)).unwrap_or_default();
        match (self.cells, &mut bytes[..]) {
            (Cells::GlassDigit { has_commas }, [_, mark]) if glyph.dotted => {
                *mark = panel::mark(has_commas)
            }
            (_, [cell, ..]) if glyph.dotted => *cell |= POINT,
            _ => {}
        }
        if self.is_mirrored {
            bytes.rchunks(self.bands()).flatten().copied().collect()
        } else {
            bytes
        }
    }

    fn draw(&self, character: char) -> Option<Vec<u8>> {
        Some(match self.cells {
            Cells::Columns(_) => {
                // The firmware knows a gap of one column, so a wider one is drawn into the glyph.
                let font = self.font.as_ref()?;
                let mut columns = self.columns(character)?;
                columns.resize(
                    (columns.len() + usize::from(font.gap.saturating_sub(1))).min(font::MAX_WIDTH),
                    0,
                );
                column_bytes(&columns, self.bands())
            }
            Cells::GlassDigit { has_commas } => {
                let segments = font::seven_segment(character)?;
                vec![
                    panel::digit(segments),
                    if segments & POINT != 0 { panel::mark(has_commas) } else { 0 },
                ]
            }
            Cells::SevenSegment { has_point, reversed } => {
                // With no point, the bottom segment is the nearest thing to a full stop.
                let segments = font::seven_segment(if character == '.' && !has_point {
                    '_'
                } else {
                    character
                })?;
                vec![if reversed {
                    (segments << 1).reverse_bits() | segments & POINT
                } else {
                    segments
                }]
            }
            Cells::SixteenSegment(order) => {
                let lit = font::sixteen_segment(character)?;
                order
                    .iter()
                    .fold(0_u16, |cell, segment| cell << 1 | lit >> (segment & 15) & 1)
                    .to_le_bytes()
                    .to_vec()
            }
            Cells::Characters => {
                // Letters that look alike share a code, because there are so few.
                let redefined = || {
                    let dots = Some(Lcd::pattern(character)?);
                    let code = self.redefined.iter().position(|&other| Lcd::pattern(other) == dots);
                    code.map(|code| code as u8).or_else(|| Lcd::look_alike(character))
                };
                vec![font::hd44780_rom(character).or_else(redefined)? ^ LCD_BLANK]
            }
        })
    }
}
