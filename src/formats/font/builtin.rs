//! The fonts that come with the tool.

use super::{Column, Font, blocks, file::read_art, icons, symbols};
use embedded_graphics::image::GetPixel;
use embedded_graphics::mono_font::{iso_8859_1::FONT_5X7, mapping::ISO_8859_1};
use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::{OriginDimensions, Point};
use std::{collections::BTreeMap, sync::LazyLock};

/// The names of the fonts that come with the tool.
pub const BUILTIN_NAMES: [&str; 6] = ["normal", "bold", "small", "wide", "full", "big"];
/// The first of them, which have seven rows. The others are `normal` with some letters of their own.
pub const SEVEN_ROW_NAMES: [&str; 4] = ["normal", "bold", "small", "wide"];

const DRAWINGS: [&str; 4] = [
    include_str!("builtin/normal.txt"),
    include_str!("builtin/bold.txt"),
    include_str!("builtin/small.txt"),
    include_str!("builtin/wide.txt"),
];

const MORE_LATIN: [&str; 4] = [
    include_str!("builtin/normal-latin.txt"),
    include_str!("builtin/bold-latin.txt"),
    include_str!("builtin/small-latin.txt"),
    include_str!("builtin/wide-latin.txt"),
];

/// What every font has, unless it has a drawing of its own.
static SHARED: LazyLock<BTreeMap<char, Vec<Column>>> = LazyLock::new(|| {
    let signs =
        (0..).zip(ISO_8859_1.chars()).filter(|&(_, sign)| sign > '\u{a0}' && sign != '\u{ad}');
    let mut glyphs = BTreeMap::new();
    glyphs.extend(signs.filter_map(|(index, sign)| Some((sign, borrow(index)?))));
    for drawings in [
        MORE_LATIN[0],
        include_str!("builtin/greek.txt"),
        include_str!("builtin/cyrillic.txt"),
        include_str!("builtin/symbols.txt"),
    ] {
        glyphs.extend(read("shared", drawings).glyphs);
    }
    for group in symbols::ALIKE {
        let drawn = group.chars().next().and_then(|first| glyphs.get(&first)).cloned();
        glyphs.extend(group.chars().zip(drawn.into_iter().cycle()));
    }
    glyphs.extend(blocks::BLOCKS.map(|block| (block, blocks::glyph(block))));
    glyphs
});

impl Font {
    /// One of [`BUILTIN_NAMES`], in any letter case, with Europe's letters and some symbols.
    pub fn builtin(name: &str) -> Option<Self> {
        let (mut font, own) = match name.to_lowercase().as_str() {
            "full" => (Self::builtin("normal")?, read("full", include_str!("builtin/full.txt"))),
            "big" => {
                (Self::builtin("full")?.enlarged(), read("big", include_str!("builtin/big.txt")))
            }
            _ => {
                let mut glyphs = SHARED.clone();
                glyphs.extend(read(name, MORE_LATIN[index(name)?]).glyphs);
                (Self { glyphs, ..Self::default() }, drawn(name)?)
            }
        };
        // A drawing with no space or box of its own has been given plain ones.
        let is_plain =
            |character: char| own.name == "full" && [' ', super::BOX].contains(&character);
        font.glyphs.extend(
            own.glyphs.iter().filter(|(c, _)| !is_plain(**c)).map(|(c, g)| (*c, g.clone())),
        );
        Some(Self { glyphs: font.glyphs, ..own })
    }

    /// At twice the size, but for the block elements, which grow with the display.
    fn enlarged(mut self) -> Self {
        for (_, columns) in self.glyphs.iter_mut().filter(|(c, _)| !blocks::BLOCKS.contains(*c)) {
            *columns = icons::enlarge(columns);
        }
        self
    }
}

fn index(name: &str) -> Option<usize> {
    SEVEN_ROW_NAMES.iter().position(|known| known.eq_ignore_ascii_case(name))
}

fn read(name: &str, drawings: &str) -> Font {
    read_art(name, drawings).expect("the tests load every drawing")
}

/// The ASCII of a built-in font, with the commonest accents and signs.
pub(super) fn drawn(name: &str) -> Option<Font> {
    index(name).map(|index| read(BUILTIN_NAMES[index], DRAWINGS[index]))
}

/// A glyph of embedded-graphics' 5 × 7 font, without the blank columns at its sides.
fn borrow(index: i32) -> Option<Vec<Column>> {
    let source = &FONT_5X7;
    let per_row = source.image.size().width as i32 / 5;
    let corner = Point::new(index % per_row * 5, index / per_row * 7);
    let is_lit = |x, y| source.image.pixel(corner + Point::new(x, y)) == Some(BinaryColor::On);
    let columns =
        [0, 1, 2, 3, 4].map(|x| (0..7).map(|y| Column::from(is_lit(x, y)) << y).sum::<Column>());
    // Its baseline is one row above ours, and only a glyph with no tail can move down.
    let has_tail = columns.iter().any(|column| column & 0x40 != 0);
    let first = columns.iter().position(|&column| column != 0)?;
    let last = columns.iter().rposition(|&column| column != 0)?;
    Some(columns[first..=last].iter().map(|column| column << u8::from(!has_tail)).collect())
}
