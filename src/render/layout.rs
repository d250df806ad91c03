//! Where the LEDs and crystals of each display are.

use super::raster::{Material, Place, Scene, Shape};
use super::{Face, Glass, Lcd, Matrix, Picture, SevenSegment};
use embedded_graphics::mono_font::{MonoTextStyle, ascii::FONT_7X13_BOLD};
use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, text::Baseline, text::Text};
use std::convert::Infallible;

const MARGIN: i32 = 18;

/// The segments run between the points of a grid of 3 × 3, this far apart.
const HALF_DIGIT: Place = (16, 28);
const DIGIT_HEIGHT: i32 = 2 * HALF_DIGIT.1;
const DIGIT_PITCH: i32 = 56;
const CHARACTER_PITCH: i32 = 52;

/// The ends of segments `a` to `g` on that grid.
const SEVEN: [(Place, Place); 7] = [
    ((0, 0), (2, 0)),
    ((2, 0), (2, 1)),
    ((2, 1), (2, 2)),
    ((0, 2), (2, 2)),
    ((0, 1), (0, 2)),
    ((0, 0), (0, 1)),
    ((0, 1), (2, 1)),
];

/// The ends of segments `a` to `p`.
#[rustfmt::skip]
const SIXTEEN: [(Place, Place); 16] = [
    ((0, 0), (1, 0)), ((1, 0), (2, 0)),
    ((0, 0), (0, 1)), ((0, 0), (1, 1)), ((1, 0), (1, 1)), ((2, 0), (1, 1)), ((2, 0), (2, 1)),
    ((0, 1), (1, 1)), ((1, 1), (2, 1)),
    ((0, 1), (0, 2)), ((1, 1), (0, 2)), ((1, 1), (1, 2)), ((1, 1), (2, 2)), ((2, 1), (2, 2)),
    ((0, 2), (1, 2)), ((1, 2), (2, 2)),
];

/// Lays a picture out.
pub fn scene(picture: &Picture) -> Scene {
    let mut board = Board::default();
    let (material, (width, height)) = match &picture.face {
        Face::Matrix(matrix) => (Material::Led, board.matrix(matrix)),
        Face::SevenSegment(digits) => (Material::Led, board.digits_and_leds(digits)),
        Face::SixteenSegment(digits) => (Material::Led, board.characters(digits, 0)),
        Face::Glass(glass) => (Material::Glass, board.glass(glass)),
        Face::Lcd(lcd) if lcd.backlight => (Material::Backlit, board.lcd(lcd)),
        Face::Lcd(lcd) => (Material::Unlit, board.lcd(lcd)),
    };
    let framed = |length: i32| u16::try_from(length + 2 * MARGIN).unwrap_or(u16::MAX);
    let size = (framed(width), framed(height));
    Scene { size, material, brightness: picture.brightness, elements: board.elements }
}

/// Collects elements. The methods that lay out a whole face return its width and height.
#[derive(Default)]
struct Board {
    elements: Vec<(Shape, Place, bool)>,
}

impl Board {
    fn put(&mut self, shape: Shape, (x, y): Place, lit: bool) {
        self.elements.push((shape, (x + MARGIN, y + MARGIN), lit));
    }

    fn matrix(&mut self, matrix: &Matrix) -> Place {
        const PITCH: i32 = 14;
        for (x, column) in (0..).zip(&matrix.columns) {
            for y in 0..matrix.height.into() {
                self.put(Shape::Disc(10), (x * PITCH, y * PITCH), column >> y & 1 != 0);
            }
        }
        ((matrix.columns.len() as i32 - 1) * PITCH, (i32::from(matrix.height) - 1) * PITCH)
    }

    fn segments(&mut self, ends: &[(Place, Place)], width: i32, (x, y): Place, lit: u16) {
        let scaled = |(x, y): Place| (x * HALF_DIGIT.0, y * HALF_DIGIT.1);
        for (bit, &(from, to)) in ends.iter().enumerate() {
            let (mut from, mut to, mut width) = (scaled(from), scaled(to), width);
            if from.0 != to.0 && from.1 != to.1 {
                // A diagonal is thinner, and stops short of the segments around it.
                let (dx, dy) = ((to.0 - from.0) / 8, (to.1 - from.1) / 8);
                (from, to) = ((from.0 + dx, from.1 + dy), (to.0 - dx, to.1 - dy));
                width -= 1;
            }
            // Leaning moves the foot to the left, so the head starts further right.
            self.put(Shape::Bar { from, to, width }, (x + 6, y), lit >> bit & 1 != 0);
        }
    }

    /// Returns the place of the digit's point.
    fn digit(&mut self, (x, y): Place, lit: u8) -> Place {
        self.segments(&SEVEN, 7, (x, y), lit.into());
        (x + 2 * HALF_DIGIT.0 + 10, y + DIGIT_HEIGHT)
    }

    fn digits_and_leds(&mut self, face: &SevenSegment) -> Place {
        let top = if face.leds.is_empty() { 0 } else { 26 };
        for (index, &lit) in (0..).zip(&face.leds) {
            self.put(Shape::Disc(12), (index * DIGIT_PITCH + HALF_DIGIT.0 + 6, 0), lit);
        }
        for (index, &digit) in (0..).zip(&face.digits) {
            let point = self.digit((index * DIGIT_PITCH, top), digit);
            self.put(Shape::Disc(7), point, digit & 0x80 != 0);
        }
        (face.digits.len() as i32 * DIGIT_PITCH - 14, top + DIGIT_HEIGHT)
    }

    fn characters(&mut self, digits: &[u16], top: i32) -> Place {
        for (index, &digit) in (0..).zip(digits) {
            self.segments(&SIXTEEN, 5, (index * CHARACTER_PITCH, top), digit);
        }
        (digits.len() as i32 * CHARACTER_PITCH - 14, top + DIGIT_HEIGHT)
    }

    fn glass(&mut self, glass: &Glass) -> Place {
        const ROW_PITCH: i32 = DIGIT_HEIGHT + 22;
        const TAIL: Shape = Shape::Bar { from: (2, 1), to: (-3, 14), width: 4 };
        for (row, (digits, tails)) in (0..).zip(glass.digits.iter().zip(&glass.tails)) {
            for (index, (&digit, &tail)) in (0..).zip(digits.iter().zip(tails)) {
                let point = self.digit((index * DIGIT_PITCH, row * ROW_PITCH), digit);
                self.put(Shape::Disc(7), point, digit & 0x80 != 0);
                self.put(TAIL, point, tail);
            }
        }
        let (_, height) = self.characters(&glass.characters, 2 * ROW_PITCH);
        let left = glass.digits[0].len() as i32 * DIGIT_PITCH + 6;
        for (index, (name, lit)) in (0..).zip(Glass::SYMBOLS.into_iter().zip(glass.symbols)) {
            let style = MonoTextStyle::new(&FONT_7X13_BOLD, lit.into());
            let corner = Point::new(left, index * 25);
            let Ok(_) =
                Text::with_baseline(&name.to_uppercase(), corner, style, Baseline::Top).draw(self);
        }
        (left + 48, height)
    }

    fn lcd(&mut self, lcd: &Lcd) -> Place {
        const PITCH: i32 = 6;
        for (row, codes) in (0..).zip(&lcd.codes) {
            for (column, &code) in (0..).zip(codes) {
                for (y, dots) in (0..).zip(lcd.dots(code)) {
                    for x in 0..5 {
                        let place = ((column * 6 + x) * PITCH, (row * 9 + y) * PITCH);
                        self.put(Shape::Square(PITCH - 1), place, dots << x & 0x10 != 0);
                    }
                }
            }
        }
        let columns = lcd.codes.first().map_or(0, Vec::len) as i32;
        ((columns * 6 - 2) * PITCH, (lcd.codes.len() as i32 * 9 - 2) * PITCH)
    }
}

/// Lettering on the glass: each pixel of the text is an element, lit or dark by its colour.
impl DrawTarget for Board {
    type Color = BinaryColor;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<BinaryColor>>>(
        &mut self,
        pixels: I,
    ) -> Result<(), Infallible> {
        for Pixel(point, colour) in pixels {
            self.put(Shape::Square(1), point.into(), colour.is_on());
        }
        Ok(())
    }
}

impl OriginDimensions for Board {
    fn size(&self) -> Size {
        Size::new_equal(u16::MAX.into())
    }
}
