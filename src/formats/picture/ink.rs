//! Tells which pixels of a coloured picture a one-colour sign should light.
//!
//! The figure is lit and its ground is dark, whichever of the two is brighter in the file.

use crate::short_list::sorted_by_key;

/// Red, green, blue and opacity.
pub type Pixel = [u8; 4];

/// The colours of a picture, with four bits for each of red, green and blue.
pub struct Census {
    /// How many opaque pixels have each. Those at the picture's edge count three times, since the
    /// ground is likelier to reach it than the figure.
    weights: Vec<u64>,
    clear: u64,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Shade {
    Black,
    White,
    Coloured,
}

/// The rule for one picture.
#[derive(Clone, Copy)]
pub enum Ink {
    /// Whatever is opaque, but for details in this shade.
    Opaque(Option<Shade>),
    /// Whatever differs from the ground's colour by more than this.
    Unlike([u8; 3], u8),
}

fn shade(colour: [u8; 3]) -> Shade {
    match colour {
        [0..64, 0..64, 0..64] => Shade::Black,
        [192..=255, 192..=255, 192..=255] => Shade::White,
        _ => Shade::Coloured,
    }
}

fn difference(first: [u8; 3], second: [u8; 3]) -> u8 {
    (0..3).map(|channel| first[channel].abs_diff(second[channel])).max().unwrap_or(0)
}

impl Default for Census {
    fn default() -> Self {
        Self { weights: vec![0; 1 << 12], clear: 0 }
    }
}

impl Census {
    /// Counts a frame, whose rows have `width` pixels.
    pub fn add(&mut self, pixels: &[Pixel], width: usize) {
        let height = pixels.len() / width;
        for (y, row) in pixels.chunks(width).enumerate() {
            for (x, pixel) in row.iter().enumerate() {
                let [red, green, blue, opacity] = pixel.map(|sample| usize::from(sample >> 4));
                let is_edge = x == 0 || y == 0 || x + 1 == width || y + 1 == height;
                let count = if opacity < 8 {
                    &mut self.clear
                } else {
                    &mut self.weights[red << 8 | green << 4 | blue]
                };
                *count += if is_edge { 3 } else { 1 };
            }
        }
    }

    fn colours(&self) -> impl Iterator<Item = ([u8; 3], u64)> {
        let colour = |index: usize| [8, 4, 0].map(|shift| 0x11 * (index >> shift & 0xF) as u8);
        self.weights
            .iter()
            .enumerate()
            .filter(|(_, weight)| **weight > 0)
            .map(move |(index, &weight)| (colour(index), weight))
    }

    /// The rule that suits these colours.
    pub fn ink(&self) -> Ink {
        let weight_of = |wanted| {
            self.colours()
                .filter(|&(colour, _)| shade(colour) == wanted)
                .map(|(_, weight)| weight)
                .sum::<u64>()
        };
        let shades =
            [Shade::White, Shade::Black, Shade::Coloured].map(|shade| (shade, weight_of(shade)));
        let opaque: u64 = shades.iter().map(|(_, weight)| weight).sum();
        if 10 * self.clear >= opaque + self.clear {
            // The eyes of a face, or the cross on a disc, must not vanish into it.
            let (detail, weight) = sorted_by_key(shades, |&(_, weight)| weight)[1];
            return Ink::Opaque((20 * weight >= opaque.max(1)).then_some(detail));
        }
        let plain = shades[..2]
            .iter()
            .max_by_key(|(_, weight)| *weight)
            .filter(|(_, weight)| 5 * weight >= opaque);
        let candidates = self
            .colours()
            .filter(|&(colour, _)| plain.is_none_or(|&(wanted, _)| shade(colour) == wanted));
        let ground =
            candidates.max_by_key(|&(_, weight)| weight).map_or([0; 3], |(colour, _)| colour);
        match self.colours().map(|(colour, _)| difference(colour, ground)).max().unwrap_or(0) {
            // A picture of one colour has no ground.
            ..32 => Ink::Opaque(Some(Shade::Black)),
            contrast => Ink::Unlike(ground, (contrast / 2).min(96)),
        }
    }
}

impl Ink {
    pub fn is_lit(self, [red, green, blue, opacity]: Pixel) -> bool {
        let colour = [red, green, blue];
        opacity >= 128
            && match self {
                Self::Opaque(detail) => detail != Some(shade(colour)),
                Self::Unlike(ground, least) => difference(colour, ground) > least,
            }
    }
}
