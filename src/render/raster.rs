//! Turns shapes into pixels. A pixel is a step on one ramp of colours, so a palette holds them all.

use std::collections::HashMap;

/// The number of colours on a ramp.
pub const STEPS: u8 = 31;

/// What a display is made of.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Material {
    /// Red LEDs on black.
    Led,
    /// Dark crystals on grey.
    Glass,
    /// Dark crystals on a green backlight.
    Backlit,
    /// The same with the backlight off.
    Unlit,
}

impl Material {
    /// The ramp as red, green and blue bytes, from the background to the strongest ink or light.
    pub fn palette(self) -> Vec<u8> {
        let stops: &[[u8; 3]] = match self {
            Self::Led => {
                &[[12, 10, 10], [92, 20, 16], [190, 22, 14], [255, 48, 28], [255, 170, 120]]
            }
            Self::Glass => &[[184, 194, 176], [22, 28, 26]],
            Self::Backlit => &[[156, 204, 44], [16, 40, 14]],
            Self::Unlit => &[[84, 104, 60], [14, 22, 12]],
        };
        let colour = |step: u8| {
            let place = f32::from(step) / f32::from(STEPS - 1) * (stops.len() - 1) as f32;
            let index = (place as usize).min(stops.len() - 2);
            let (from, to, share) = (stops[index], stops[index + 1], place - index as f32);
            [0, 1, 2].map(|n| (f32::from(from[n]) * (1.0 - share) + f32::from(to[n]) * share) as u8)
        };
        (0..STEPS).flat_map(colour).collect()
    }
}

/// A place in pixels, from the top left.
pub type Place = (i32, i32);

/// The outline of one LED or crystal, about its own origin.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Shape {
    /// A disc of this diameter.
    Disc(i32),
    /// A square of this side, which is odd.
    Square(i32),
    /// A segment with pointed ends, in a digit that leans to the right.
    Bar {
        /// One tip, before leaning.
        from: Place,
        /// The other tip.
        to: Place,
        /// Its thickness.
        width: i32,
    },
}

/// How far a digit leans: pixels to the left for each one down.
const LEAN: f32 = 0.1;
/// How far light spills beyond an LED, in pixels.
const GLOW: f32 = 3.0;
/// The place of a dark LED on the ramp.
const DARK_LED: f32 = 0.1;

impl Shape {
    /// How far a point lies outside the shape; negative inside.
    fn distance(self, x: f32, y: f32) -> f32 {
        match self {
            Self::Disc(diameter) => x.hypot(y) - diameter as f32 / 2.0,
            Self::Square(side) => x.abs().max(y.abs()) - side as f32 / 2.0,
            Self::Bar { from, to, width } => {
                let (dx, dy) = ((to.0 - from.0) as f32, (to.1 - from.1) as f32);
                let (x, y) = (x + y * LEAN - from.0 as f32, y - from.1 as f32);
                let length = dx.hypot(dy);
                let along = ((x * dx + y * dy) / length - length / 2.0).abs();
                let across = ((x * dy - y * dx) / length).abs();
                let beyond_tip = (along + across - length / 2.0) / std::f32::consts::SQRT_2;
                // The extra pixel parts segments that meet at a corner.
                (across - width as f32 / 2.0).max(beyond_tip + 1.0)
            }
        }
    }

    /// Half the shape's thickness, and a distance from the origin that it stays within.
    fn extent(self) -> (f32, i32) {
        match self {
            Self::Disc(size) | Self::Square(size) => (size as f32 / 2.0, size),
            Self::Bar { from, to, width } => {
                let far = [from.0, from.1, to.0, to.1].map(i32::abs).into_iter().max();
                (width as f32 / 2.0, far.unwrap_or(0) + 2 * width)
            }
        }
    }
}

/// How a lit LED is drawn.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Finish {
    /// Smoothly shaded, with light spilling around it.
    Glowing,
    /// In three shades within its own rim. Scrolling dots compress to less than half this way.
    Flat,
}

/// A shape as it looks on one material: dark, or lit at a brightness in per cent.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
struct Look {
    shape: Shape,
    material: Material,
    finish: Finish,
    lit: Option<u8>,
}

impl Look {
    /// The place on the ramp at a point, from 0 to 1.
    fn strength(self, x: f32, y: f32) -> f32 {
        let distance = self.shape.distance(x, y);
        let cover = (0.5 - distance).clamp(0.0, 1.0);
        match (self.material, self.lit) {
            (Material::Led, None) => DARK_LED * cover,
            (Material::Led, Some(percent)) => {
                // The eye sees a short pulse as much brighter than its share.
                let peak = 0.55 + 0.45 * (f32::from(percent.min(100)) / 100.0).sqrt();
                if self.finish == Finish::Flat {
                    return match -distance {
                        2.7.. => peak * 0.92,
                        0.7.. => peak * 0.78,
                        0.2.. => peak * 0.52,
                        _ => DARK_LED * cover,
                    };
                }
                let depth = (-distance / self.shape.extent().0).clamp(0.0, 1.0);
                let glow = 0.3 * (1.0 - distance / GLOW).clamp(0.0, 1.0).powi(2);
                peak * (cover * (0.68 + 0.32 * depth) + (1.0 - cover) * glow)
            }
            (_, None) => 0.07 * cover,
            (_, Some(_)) => cover,
        }
    }

    fn stamp(self) -> Stamp {
        let reach = self.shape.extent().1 + GLOW as i32;
        let step = |x: i32, y: i32| self.strength(x as f32, y as f32) * f32::from(STEPS - 1);
        let line = |y| {
            let steps: Vec<u8> = (-reach..=reach).map(|x| step(x, y).round() as u8).collect();
            let first = steps.iter().position(|&step| step > 0)?;
            let last = steps.iter().rposition(|&step| step > 0)?;
            Some(((first as i32 - reach, y), steps[first..=last].to_vec()))
        };
        (-reach..=reach).filter_map(line).collect()
    }
}

/// The lines of pixels of a look, each with the place of its left end.
type Stamp = Vec<(Place, Vec<u8>)>;

/// A display laid out flat.
#[derive(Debug)]
pub struct Scene {
    /// Width and height in pixels.
    pub size: (u16, u16),
    /// What it is made of.
    pub material: Material,
    /// In per cent.
    pub brightness: u8,
    /// Each element, where its origin is, and whether it is lit.
    pub elements: Vec<(Shape, Place, bool)>,
}

/// Paints scenes. It works out each look once, since an animation repeats a few of them.
pub struct Painter {
    finish: Finish,
    stamps: HashMap<Look, Stamp>,
}

impl Painter {
    /// A painter of LEDs with this finish.
    pub fn new(finish: Finish) -> Self {
        Self { finish, stamps: HashMap::new() }
    }

    /// The steps on the scene's ramp, row by row, on a canvas of this width and height.
    pub fn paint(&mut self, scene: &Scene, (width, height): (u16, u16)) -> Vec<u8> {
        let mut pixels = vec![0; usize::from(width) * usize::from(height)];
        for &element in &scene.elements {
            self.lay(scene, element, &mut pixels, width.into(), |line, steps| {
                line.iter_mut().zip(steps).for_each(|(pixel, &step)| *pixel = step.max(*pixel));
            });
        }
        pixels
    }

    /// As `paint`, given the `pixels` of the scene `before`. A flat LED covers the same pixels lit
    /// or dark, and none of its neighbour's, so only those that have changed are drawn.
    pub fn repaint(
        &mut self,
        before: &Scene,
        pixels: &[u8],
        scene: &Scene,
        size: (u16, u16),
    ) -> Vec<u8> {
        if self.finish != Finish::Flat || before.size != scene.size {
            return self.paint(scene, size);
        }
        let mut pixels = pixels.to_vec();
        for (&(_, _, was_lit), &element @ (_, _, lit)) in
            before.elements.iter().zip(&scene.elements)
        {
            if was_lit.then_some(before.brightness) != lit.then_some(scene.brightness) {
                self.lay(scene, element, &mut pixels, size.0.into(), <[u8]>::copy_from_slice);
            }
        }
        pixels
    }

    /// Gives `blend` each line of pixels under an element, and the element's steps there.
    fn lay(
        &mut self,
        scene: &Scene,
        (shape, (left, top), lit): (Shape, Place, bool),
        pixels: &mut [u8],
        width: usize,
        blend: impl Fn(&mut [u8], &[u8]),
    ) {
        let lit = lit.then_some(scene.brightness);
        let look = Look { shape, material: scene.material, finish: self.finish, lit };
        let height = pixels.len() / width;
        for ((x, y), steps) in self.stamps.entry(look).or_insert_with(|| look.stamp()).iter() {
            // The margin keeps every stamp clear of the top and left edges.
            let (x, y) = ((left + x) as usize, (top + y) as usize);
            if x < width && y < height {
                let length = steps.len().min(width - x);
                blend(&mut pixels[y * width + x..][..length], &steps[..length]);
            }
        }
    }
}
