//! Text in six sizes, from the ISO 8859 fonts of embedded-graphics and the sign's `normal` font.

use super::Canvas;
use crate::formats::font::{Font, Substitutions, blocks};
use crate::{Error, Result};
use embedded_graphics::image::GetPixel;
use embedded_graphics::mono_font::mapping::{self, StrGlyphMapping};
use embedded_graphics::mono_font::{self as mono, MonoFont};
use embedded_graphics::pixelcolor::{BinaryColor, Rgb565};
use embedded_graphics::{prelude::*, primitives::Rectangle};
use std::{str::FromStr, sync::LazyLock};

/// The characters of one part of ISO 8859, with its small and its large font.
type Script = (&'static StrGlyphMapping<'static>, [&'static MonoFont<'static>; 2]);

macro_rules! scripts {
    ($($characters:ident $fonts:ident)+) => {
        &[$((&mapping::$characters, [&mono::$fonts::FONT_6X10, &mono::$fonts::FONT_10X20])),+]
    };
}

const SCRIPTS: &[Script] = scripts! {
    ISO_8859_1 iso_8859_1   ISO_8859_2 iso_8859_2   ISO_8859_3 iso_8859_3   ISO_8859_4 iso_8859_4
    ISO_8859_5 iso_8859_5   ISO_8859_7 iso_8859_7   ISO_8859_9 iso_8859_9   ISO_8859_10 iso_8859_10
    ISO_8859_13 iso_8859_13 ISO_8859_14 iso_8859_14 ISO_8859_15 iso_8859_15 ISO_8859_16 iso_8859_16
};

/// It has the symbols, the box and the letters that ISO 8859 lacks.
static NORMAL: LazyLock<Font> = LazyLock::new(|| Font::builtin("normal").expect("it is built in"));

fn script_of(character: char) -> Option<&'static Script> {
    let visible = !crate::formats::text::is_invisible(character);
    SCRIPTS.iter().find(|(characters, _)| visible && characters.contains(character))
}

/// A line of text is ten times this many pixels high.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TextSize(pub(super) u32);

impl TextSize {
    /// The room that one character takes.
    pub fn cell(self) -> Size {
        Size::new((5 * self.0).max(6), 10 * self.0)
    }

    /// Breaks `text` into lines of at most `width` pixels, between words where it can.
    pub(super) fn wrap(self, text: &str, width: u32) -> Vec<String> {
        let room = (width / self.cell().width).max(1) as usize;
        let mut lines = Vec::new();
        for paragraph in text.split('\n') {
            let characters: Vec<char> = paragraph.chars().collect();
            let mut rest = characters.as_slice();
            while rest.len() > room {
                let space =
                    rest[..=room].iter().rposition(|&next| next == ' ').filter(|&at| at > 0);
                let (line, after) = rest.split_at(space.unwrap_or(room));
                lines.push(line.iter().collect());
                rest = &after[after.iter().take_while(|&&next| next == ' ').count()..];
            }
            if !rest.is_empty() || characters.is_empty() {
                lines.push(rest.iter().collect());
            }
        }
        lines
    }
}

impl FromStr for TextSize {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let size = text.trim().parse().ok().filter(|size| (1..=6).contains(size));
        size.map(Self).ok_or_else(|| Error::input("unknown text size").next("use 1 to 6"))
    }
}

/// `text` in the characters that the fonts have, with its line breaks.
pub(super) fn showable(text: &str, substitutions: &mut Substitutions) -> String {
    let text = crate::formats::text::normalize(text).replace('\t', " ");
    // No font here runs right to left, so reading order is also the order on the screen.
    substitutions.resolve(&text, &|c| c == '\n' || script_of(c).is_some() || NORMAL.has(c))
}

/// How text looks.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Lettering {
    /// Its size.
    pub size: TextSize,
    /// The colour of the letters.
    pub colour: Rgb565,
    /// The colour of the rest of each cell. With one, the edges of enlarged letters are smoothed.
    pub background: Option<Rgb565>,
}

impl Lettering {
    /// Draws `text` with its top left at `corner`, wrapped to `width` pixels if that is given.
    pub fn write(
        self,
        canvas: &mut Canvas,
        text: &str,
        corner: Point,
        width: Option<u32>,
        substitutions: &mut Substitutions,
    ) {
        let lines = self.size.wrap(&showable(text, substitutions), width.unwrap_or(u32::MAX));
        let rows =
            (corner.y..canvas.size().height as i32).step_by(self.size.cell().height as usize);
        for (y, line) in rows.zip(lines) {
            self.line(canvas, &line, Point::new(corner.x, y));
        }
    }

    /// Draws one [`showable`] line with its middle at `centre`.
    pub(super) fn centred(self, canvas: &mut Canvas, line: &str, centre: Point) {
        let size = self.size.cell().component_mul(Size::new(line.chars().count() as u32, 1));
        self.line(canvas, line, centre - size / 2);
    }

    /// Draws one [`showable`] line with its top left at `corner`.
    pub(super) fn line(self, canvas: &mut Canvas, line: &str, corner: Point) {
        let cell = self.size.cell();
        let columns = (corner.x..canvas.size().width as i32).step_by(cell.width as usize);
        for (x, character) in columns.zip(line.chars()) {
            let Some(glyph) = Glyph::of(character, self.size) else { continue };
            let area = Rectangle::new(Point::new(x, corner.y), cell);
            for point in area.intersection(&canvas.bounding_box()).points() {
                let ink = glyph.ink(point - area.top_left, cell);
                match self.background {
                    Some(paper) => canvas.set(point, mix(paper, self.colour, ink)),
                    None if ink >= 0.5 => canvas.set(point, self.colour),
                    None => {}
                }
            }
        }
    }
}

/// One character's dots.
struct Glyph {
    size: Size,
    dots: Vec<bool>,
}

impl Glyph {
    fn of(character: char, size: TextSize) -> Option<Self> {
        if let Some((_, fonts)) = script_of(character) {
            return Some(Self::new(fonts[usize::from(size.0 > 1)], character));
        }
        if blocks::BLOCKS.contains(&character) {
            let cell = size.cell();
            return Some(Self::drawn(cell, |x, y| blocks::is_lit(character, [x, y], cell.into())));
        }
        let columns = NORMAL.glyph(character)?;
        let margin = 5_usize.saturating_sub(columns.len()) / 2;
        // One row down, it stands on the baseline of the other fonts.
        Some(Self::drawn(Size::new(6, 10), |x, y| {
            let column = (x as usize).checked_sub(margin).and_then(|x| columns.get(x));
            column.is_some_and(|&column| u32::from(column) << 1 >> y & 1 == 1)
        }))
    }

    fn drawn(size: Size, is_lit: impl Fn(u32, u32) -> bool) -> Self {
        let points = Rectangle::new(Point::zero(), size).points();
        Self { size, dots: points.map(|point| is_lit(point.x as u32, point.y as u32)).collect() }
    }

    fn new(font: &MonoFont, character: char) -> Self {
        let (size, index) = (font.character_size, font.glyph_mapping.index(character) as u32);
        let per_row = font.image.size().width / size.width;
        let corner =
            Point::zero() + size.component_mul(Size::new(index % per_row, index / per_row));
        let dots = Rectangle::new(corner, size).points().map(|point| font.image.pixel(point));
        Self { size, dots: dots.map(|dot| dot == Some(BinaryColor::On)).collect() }
    }

    fn dot(&self, x: f32, y: f32) -> f32 {
        let (width, height) = (self.size.width as f32, self.size.height as f32);
        let inside = (0.0..width).contains(&x) && (0.0..height).contains(&y);
        f32::from(inside && self.dots[(y * width + x) as usize])
    }

    /// How much of a pixel the glyph covers when it is stretched to `cell`, from 0 to 1.
    /// Interpolating between the dots and then sharpening turns staircases into slopes.
    fn ink(&self, pixel: Point, cell: Size) -> f32 {
        let scale = cell.height as f32 / self.size.height as f32;
        let [x, y] = [pixel.x, pixel.y].map(|at| (at as f32 + 0.5) / scale - 0.5);
        let (left, top) = (x.floor(), y.floor());
        let row = |y| self.dot(left, y) * (left + 1.0 - x) + self.dot(left + 1.0, y) * (x - left);
        let blurred = row(top) * (top + 1.0 - y) + row(top + 1.0) * (y - top);
        ((blurred - 0.5) * scale + 0.5).clamp(0.0, 1.0)
    }
}

/// The colour that lies `share` of the way from one to the other.
pub(super) fn mix(from: Rgb565, to: Rgb565, share: f32) -> Rgb565 {
    let channel = |get: fn(&Rgb565) -> u8| {
        (f32::from(get(&from)) * (1.0 - share) + f32::from(get(&to)) * share).round() as u8
    };
    Rgb565::new(channel(Rgb565::r), channel(Rgb565::g), channel(Rgb565::b))
}

#[cfg(test)]
mod tests {
    use super::*;
    use embedded_graphics::{mono_font::MonoTextStyle, text::Baseline, text::Text};

    #[test]
    fn lines_break_between_words_and_inside_a_word_only_if_it_is_too_long() {
        let wrap = |text| TextSize(2).wrap(text, 79);
        assert_eq!(wrap("one two three  four"), ["one two", "three ", "four"]);
        assert_eq!(wrap("unbreakable"), ["unbreak", "able"]);
        assert_eq!(wrap("seven77 \n\n b"), ["seven77", "", " b"]);
    }

    #[test]
    fn an_emoji_is_one_box_and_hebrew_is_spelt_forwards() {
        let mut substitutions = Substitutions::default();
        assert_eq!(showable("❤\u{fe0f}👍🏽 5℃\nגן Қ", &mut substitutions), "❤□ 5°C\ngn Қ");
        assert!(substitutions.warning().unwrap().ends_with("`👍` becomes a box"));
    }

    #[test]
    fn block_elements_fill_their_cells_at_every_size() {
        for size in (1..=6).map(TextSize) {
            let mut canvas = Canvas::new(size.cell().component_mul(Size::new(2, 1)));
            let mut expected = canvas.clone();
            canvas.bounding_box().points().for_each(|point| expected.set(point, Rgb565::RED));
            let lettering = Lettering { size, colour: Rgb565::RED, background: None };
            lettering.write(&mut canvas, "██", Point::zero(), None, &mut Substitutions::default());
            assert_eq!(canvas, expected, "{size:?}");
        }
    }

    #[test]
    fn sizes_1_and_2_are_the_fonts_as_embedded_graphics_draws_them() {
        for (size, font, word) in
            [(1, &mono::iso_8859_2::FONT_6X10, "Łódź"), (2, &mono::iso_8859_5::FONT_10X20, "Жук")]
        {
            let mut expected = Canvas::new(Size::new(50, 30));
            let mut drawn = expected.clone();
            let (corner, colour) = (Point::new(3, 4), Rgb565::RED);
            let style = MonoTextStyle::new(font, colour);
            expected.paint(&Text::with_baseline(word, corner, style, Baseline::Top));
            let lettering = Lettering { size: TextSize(size), colour, background: None };
            lettering.write(&mut drawn, word, corner, None, &mut Substitutions::default());
            assert_eq!(drawn, expected, "{word}");
        }
    }
}
