//! Reads the frames of a GIF as a viewer shows them, and writes one of two colours.

use super::{Drawing, Limit, checked, damaged, ink::Pixel};
use crate::{Error, Result};
use gif::DisposalMethod;

const MAX_FRAMES: usize = 2000;
/// Of all frames together.
const MAX_PIXELS: usize = 200_000_000;
const CLEAR: Pixel = [0; 4];

/// Gives `take` each frame's pixels, their width, and its milliseconds.
pub fn read(file: &[u8], limit: Limit, take: &mut dyn FnMut(&[Pixel], usize, u32)) -> Result<()> {
    let mut options = gif::DecodeOptions::new();
    options.set_color_output(gif::ColorOutput::RGBA);
    let mut decoder = options.read_info(file).map_err(damaged)?;
    let [width, height] = checked([decoder.width().into(), decoder.height().into()], limit)?
        .map(|side| side as usize);
    let (mut screen, mut count, mut decoded) = (vec![CLEAR; width * height], 0, 0);
    while let Some(frame) = decoder.next_frame_info().map_err(damaged)?.cloned() {
        let (left, top, across) =
            (usize::from(frame.left), usize::from(frame.top), usize::from(frame.width));
        let size = across * usize::from(frame.height);
        (count, decoded) = (count + 1, decoded + size.max(screen.len()));
        if count > MAX_FRAMES || decoded > MAX_PIXELS || size as u64 > limit.0 {
            let cause = format!(
                "the animation is too large, at more than {} frames of {width} × {height}",
                count - 1
            );
            return Err(Error::input(cause)
                .next(format!("scale it down, and keep at most {MAX_FRAMES} frames")));
        }
        let mut samples = vec![0; 4 * size];
        if size > 0 {
            decoder.read_into_buffer(&mut samples).map_err(damaged)?;
        }
        let mut after = (frame.dispose == DisposalMethod::Previous).then(|| screen.clone());
        let place = |index: usize| {
            Some((left + index % across, top + index / across))
                .filter(|&(x, y)| x < width && y < height)
                .map(|(x, y)| y * width + x)
        };
        for (index, pixel) in samples
            .as_chunks()
            .0
            .iter()
            .enumerate()
            .filter(|(_, pixel): &(_, &Pixel)| pixel[3] != 0)
        {
            place(index).into_iter().for_each(|at| screen[at] = *pixel);
        }
        // Viewers take a delay that is too short to mean a tenth of a second.
        take(&screen, width, if frame.delay < 2 { 100 } else { 10 * u32::from(frame.delay) });
        if frame.dispose == DisposalMethod::Background {
            (0..size).filter_map(place).for_each(|at| screen[at] = CLEAR);
        }
        screen = after.take().unwrap_or(screen);
    }
    if count == 0 { Err(damaged("it has no frames")) } else { Ok(()) }
}

/// The dots in `colour`, on a clear ground.
pub fn write(drawing: &Drawing, colour: [u8; 3]) -> Vec<u8> {
    let (width, height) = (drawing.width() as u16, drawing.height.into());
    let encode = || {
        let mut encoder = gif::Encoder::new(Vec::new(), width, height, &[[0; 3], colour].concat())?;
        encoder.set_repeat(gif::Repeat::Infinite)?;
        for frame in &drawing.frames {
            let dots: Vec<u8> = frame.dots(drawing.height).map(u8::from).collect();
            let mut image = gif::Frame::from_indexed_pixels(width, height, dots, Some(0));
            (image.delay, image.dispose) =
                ((frame.millis / 10).min(u16::MAX.into()) as u16, DisposalMethod::Background);
            encoder.write_frame(&image)?;
        }
        encoder.into_inner()
    };
    encode().expect("frames that match their size can be written to memory")
}
