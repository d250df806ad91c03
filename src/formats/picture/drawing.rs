//! A picture as a sign can show it: dots that are lit or dark, in one frame or several.

use super::ink::{Census, Ink, Pixel};
use super::{Bitmap, Limit, MAX_FILE_BYTES, gif_file};
use crate::{Error, Result, formats::files};
use std::{iter, path::Path};

const FOR_SIGN: Limit =
    Limit(16_000_000, "scale it down to at most 16 million pixels; a sign has 8 to 32 rows");
/// A taller picture is first brought down to this many rows.
const WORKING_ROWS: u32 = 512;
/// The colour of a lit dot in a file that is written.
const RED: [u8; 3] = [0xE0, 0x10, 0x10];

/// One picture of a [`Drawing`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Frame {
    /// From the left. Bit 0 is the top row.
    pub columns: Vec<u32>,
    /// For how long it is shown.
    pub millis: u32,
}

/// A still picture, or an animation.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Drawing {
    /// Its rows, 1 to 32.
    pub height: u8,
    /// At least one. All are equally wide.
    pub frames: Vec<Frame>,
}

/// The size that a picture is scaled down to fit.
#[derive(Clone, Copy, Debug)]
pub struct Room {
    /// The rows.
    pub rows: u8,
    /// The columns for a still picture, and for an animation.
    pub columns: [usize; 2],
}

impl Frame {
    /// Row by row.
    pub(super) fn dots(&self, height: u8) -> impl Iterator<Item = bool> {
        (0..height).flat_map(|y| self.columns.iter().map(move |column| column >> y & 1 == 1))
    }
}

impl Drawing {
    /// Reads a PNG, GIF or JPEG into the middle of the room's rows. Also returns its size in pixels,
    /// if it had to be scaled down by other than a whole number.
    pub fn read(path: &Path, room: Room) -> Result<(Self, Option<[usize; 2]>)> {
        let file = files::read(path, MAX_FILE_BYTES)?;
        Self::decode(&file, room).map_err(|error| error.at(files::input_name(path)))
    }

    fn decode(file: &[u8], room: Room) -> Result<(Self, Option<[usize; 2]>)> {
        let (mut still, mut size) = (None, None);
        if let Some(bitmap) = Bitmap::decode(file, FOR_SIGN).transpose()? {
            let [width, height] = bitmap.upright_size();
            (still, size) = (
                Some(bitmap.fit([width, height.min(WORKING_ROWS)])),
                Some([width as usize, height as usize]),
            );
        } else if !file.starts_with(b"GIF8") {
            return Err(Error::input("found no PNG, GIF or JPEG picture in it")
                .next("save it as one of those"));
        }
        let each_frame = |take: &mut dyn FnMut(&[Pixel], usize, u32)| match &still {
            Some(rows) => {
                take(&rows.concat(), rows[0].len(), 0);
                Ok(())
            }
            None => gif_file::read(file, FOR_SIGN, take),
        };

        // One rule holds for all frames, so they are read twice and never kept.
        let (mut census, mut count, mut pixels) = (Census::default(), 0, [1; 2]);
        each_frame(&mut |frame, width, _| {
            census.add(frame, width);
            (count, pixels) = (count + 1, [width, frame.len() / width]);
        })?;
        let (ink, size) = (census.ink(), size.unwrap_or(pixels));
        let most = [room.columns[usize::from(count > 1)], room.rows.into()];
        let ratio = (0..2).map(|axis| size[axis] as f64 / most[axis] as f64).fold(1.0, f64::max);
        let dots = size.map(|side| ((side as f64 / ratio).round() as usize).max(1));
        let margin = (usize::from(room.rows) - dots[1]) / 2;

        let mut frames = Vec::<Frame>::new();
        each_frame(&mut |frame, _, millis| {
            let columns: Vec<u32> =
                reduce(frame, pixels, dots, ink).map(|column| column << margin).collect();
            match frames.last_mut() {
                Some(last) if last.columns == columns => last.millis += millis,
                _ => frames.push(Frame { columns, millis }),
            }
        })?;
        if let [only] = &mut frames[..] {
            only.millis = 0;
        }
        Ok((Self { height: room.rows, frames }, Some(size).filter(|_| ratio.fract() != 0.0)))
    }

    /// A picture of one frame.
    pub fn still(height: u8, columns: Vec<u32>) -> Self {
        Self { height, frames: vec![Frame { columns, millis: 0 }] }
    }

    /// Its columns.
    pub fn width(&self) -> usize {
        self.frames.first().map_or(0, |frame| frame.columns.len())
    }

    /// A name for its [`Drawing::file`]: `stem.png`, `stem-2.png` and so on, until one `will_do`.
    pub fn file_name(&self, stem: &str, will_do: &dyn Fn(&String) -> bool) -> String {
        let extension = if self.frames.len() > 1 { "gif" } else { "png" };
        let numbered = (2..).map(|number| format!("{stem}-{number}.{extension}"));
        iter::once(format!("{stem}.{extension}")).chain(numbered).find(will_do).unwrap_or_default()
    }

    /// A file that reads as this drawing: red dots on a clear ground.
    pub fn file(&self) -> Vec<u8> {
        let [frame] = &self.frames[..] else { return gif_file::write(self, RED) };
        let pixel = |is_lit| if is_lit { [RED[0], RED[1], RED[2], 0xFF] } else { [0; 4] };
        let samples: Vec<u8> = frame.dots(self.height).flat_map(pixel).collect();
        super::png_of([self.width() as u32, self.height.into()], png::ColorType::Rgba, &samples)
    }
}

/// The columns of a frame of `pixels` at the size `dots`. A dot is lit if two fifths of it are, which
/// keeps thin lines.
fn reduce(
    frame: &[Pixel],
    pixels: [usize; 2],
    dots: [usize; 2],
    ink: Ink,
) -> impl Iterator<Item = u32> {
    let span = move |axis: usize, dot: usize| {
        let first = dot * pixels[axis] / dots[axis];
        first..((dot + 1) * pixels[axis] / dots[axis]).max(first + 1)
    };
    let is_lit = move |x, y| {
        let lit = |row: usize| {
            frame[row * pixels[0]..][span(0, x)].iter().filter(|&&pixel| ink.is_lit(pixel)).count()
        };
        5 * span(1, y).map(lit).sum::<usize>() >= 2 * span(0, x).len() * span(1, y).len()
    };
    (0..dots[0]).map(move |x| (0..dots[1]).map(|y| u32::from(is_lit(x, y)) << y).sum())
}
