//! A picture on the PC that knows which of its pixels were drawn.

use crate::formats::picture::Bitmap;
use embedded_graphics::{
    pixelcolor::Rgb565, pixelcolor::Rgb888, prelude::*, primitives::Rectangle,
};
use std::convert::Infallible;

/// A draw target that clips at its edges. Pixels that are not drawn stay as they are on the screen.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Canvas {
    size: Size,
    pixels: Vec<Option<Rgb565>>,
}

impl Canvas {
    /// A canvas with nothing on it.
    pub fn new(size: Size) -> Self {
        Self { size, pixels: vec![None; (size.width * size.height) as usize] }
    }

    /// A canvas of one colour.
    pub fn filled(size: Size, colour: Rgb565) -> Self {
        Self::new(size).over(colour)
    }

    /// Draws anything from embedded-graphics.
    pub fn paint(&mut self, drawable: &impl Drawable<Color = Rgb565>) {
        let Ok(_) = drawable.draw(self);
    }

    /// Draws one pixel.
    pub fn set(&mut self, point: Point, colour: Rgb565) {
        if let Some(index) = self.index(point) {
            self.pixels[index] = Some(colour);
        }
    }

    /// The colour that was drawn at `point`.
    pub fn get(&self, point: Point) -> Option<Rgb565> {
        self.pixels[self.index(point)?]
    }

    /// Whether no pixel was drawn.
    pub fn is_blank(&self) -> bool {
        self.pixels.iter().all(Option::is_none)
    }

    /// Fills a rectangle.
    pub fn fill(&mut self, area: Rectangle, colour: Rgb565) {
        let area = area.intersection(&self.bounding_box());
        for y in area.rows() {
            if let Some(start) = self.index(Point::new(area.top_left.x, y)) {
                self.pixels[start..][..area.size.width as usize].fill(Some(colour));
            }
        }
    }

    /// Draws an image in the middle, as large as fits, but for pixels that are mostly transparent.
    pub fn paste(&mut self, image: &Bitmap) {
        let rows = image.fit(self.size.into());
        let area = Size::new(rows[0].len() as u32, rows.len() as u32);
        let area = Rectangle::new(Point::zero() + (self.size - area) / 2, area);
        for (point, pixel) in area.points().zip(rows.concat()) {
            if let [red, green, blue, 128..=255] = pixel {
                self.set(point, Rgb888::new(red, green, blue).into());
            }
        }
    }

    /// The canvas with `background` wherever nothing was drawn.
    pub(super) fn over(mut self, background: Rgb565) -> Self {
        self.pixels.iter_mut().for_each(|pixel| _ = pixel.get_or_insert(background));
        self
    }

    /// What must be drawn over `before` to get this: in each row that differs, the part between the
    /// leftmost and the rightmost change. Tighter outlines would cost more in addresses than they save.
    pub(super) fn changes_from(&self, before: &Self) -> Self {
        let mut changes = Self::new(self.size);
        let (mut rows, mut left, mut right) = (Vec::new(), usize::MAX, 0);
        for (y, (new, old)) in self.rows().zip(before.rows()).enumerate() {
            let mut differing = (0..new.len().min(old.len())).filter(|&x| new[x] != old[x]);
            if let Some(first) = differing.next() {
                (left, right) =
                    (left.min(first), right.max(differing.next_back().unwrap_or(first)));
                rows.push(y * new.len());
            }
        }
        for row in rows {
            let span = row + left..=row + right;
            changes.pixels[span.clone()].copy_from_slice(&self.pixels[span]);
        }
        changes
    }

    /// Rectangles that cover exactly the drawn pixels: each row's spans, joined to equal spans above.
    pub(super) fn patches(&self) -> Vec<Rectangle> {
        let (mut done, mut growing) = (Vec::new(), Vec::<Rectangle>::new());
        for (y, row) in (0..).zip(self.rows()) {
            let mut above = std::mem::take(&mut growing);
            let mut x = 0;
            for span in row.chunk_by(|a, b| a.is_some() == b.is_some()) {
                let width = span.len() as u32;
                if span[0].is_some() {
                    let equal =
                        |patch: &Rectangle| (patch.top_left.x, patch.size.width) == (x, width);
                    let mut patch = match above.iter().position(equal) {
                        Some(index) => above.remove(index),
                        None => Rectangle::new(Point::new(x, y), Size::new(width, 0)),
                    };
                    patch.size.height += 1;
                    growing.push(patch);
                }
                x += width as i32;
            }
            done.append(&mut above);
        }
        done.append(&mut growing);
        done
    }

    fn rows(&self) -> impl Iterator<Item = &[Option<Rgb565>]> {
        self.pixels.chunks(self.size.width.max(1) as usize)
    }

    fn index(&self, point: Point) -> Option<usize> {
        let (x, y) = (u32::try_from(point.x).ok()?, u32::try_from(point.y).ok()?);
        (x < self.size.width && y < self.size.height).then(|| (y * self.size.width + x) as usize)
    }
}

impl OriginDimensions for Canvas {
    fn size(&self) -> Size {
        self.size
    }
}

impl DrawTarget for Canvas {
    type Color = Rgb565;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<Rgb565>>>(
        &mut self,
        pixels: I,
    ) -> Result<(), Infallible> {
        pixels.into_iter().for_each(|Pixel(point, colour)| self.set(point, colour));
        Ok(())
    }

    fn fill_solid(&mut self, area: &Rectangle, colour: Rgb565) -> Result<(), Infallible> {
        self.fill(*area, colour);
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    const SIZE: Size = Size::new(12, 9);

    fn canvas_of(boxes: &[(i32, i32, u32, u32)]) -> Canvas {
        let mut canvas = Canvas::new(SIZE);
        for (shade, &(x, y, width, height)) in (1..).zip(boxes) {
            let area = Rectangle::new(Point::new(x, y), Size::new(width, height));
            canvas.fill(area, Rgb565::new(shade, 0, 0));
        }
        canvas
    }

    fn boxes() -> impl Strategy<Value = Vec<(i32, i32, u32, u32)>> {
        prop::collection::vec((-3..14, -3..11, 0..8_u32, 0..8_u32), 0..8)
    }

    #[test]
    fn an_outlined_box_is_four_patches() {
        let canvas = canvas_of(&[(1, 1, 8, 1), (1, 6, 8, 1), (1, 1, 1, 6), (8, 1, 1, 6)]);
        assert_eq!(canvas.patches().len(), 4);
    }

    proptest! {
        #![proptest_config(ProptestConfig {
            rng_seed: RngSeed::Fixed(9341),
            failure_persistence: None,
            ..Default::default()
        })]

        #[test]
        fn patches_cover_each_drawn_pixel_once_and_no_other(boxes in boxes()) {
            let canvas = canvas_of(&boxes);
            let patches = canvas.patches();
            for point in canvas.bounding_box().points() {
                let covers = patches.iter().filter(|patch| patch.contains(point)).count();
                prop_assert_eq!(covers, usize::from(canvas.get(point).is_some()));
            }
        }

        #[test]
        fn the_changes_turn_the_old_picture_into_the_new(old in boxes(), new in boxes()) {
            let [old, new] = [old, new].map(|boxes| canvas_of(&boxes).over(Rgb565::BLACK));
            let changes = new.changes_from(&old);
            for point in new.bounding_box().points() {
                prop_assert_eq!(changes.get(point).or(old.get(point)), new.get(point));
            }
        }
    }
}
