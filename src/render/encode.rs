//! Pictures as PNG and GIF files.

use super::raster::{Finish, Painter, STEPS, Scene};
use super::{Face, Picture, layout, lzw, timing};
use crate::formats::picture::encode_png;
use std::{ops::Range, time::Duration};

const IN_MEMORY: &str = "pixels that match their size can be written to memory";

/// A PNG file that looks like the display.
pub fn png(picture: &Picture) -> Vec<u8> {
    let scene = layout::scene(picture);
    let palette = scene.material.palette();
    let steps = Painter::new(Finish::Glowing).paint(&scene, scene.size);
    let colour = |&step: &u8| &palette[usize::from(step) * 3..][..3];
    let pixels: Vec<u8> = steps.iter().flat_map(colour).copied().collect();
    encode_png(scene.size.0.into(), scene.size.1.into(), &pixels)
}

/// A looping GIF file of one display, in which each picture stays for its time.
///
/// GIF counts in steps of 10 ms and viewers slow down a frame of fewer than two, so shorter frames
/// are left out; the whole keeps its length. No frames give an empty file.
pub fn gif(frames: &mut dyn Iterator<Item = (Picture, Duration)>) -> Vec<u8> {
    let mut frames = timing::delays(frames).peekable();
    let Some((first, _)) = frames.peek() else { return Vec::new() };
    let is_matrix = matches!(first.face, Face::Matrix(_));
    let mut painter = Painter::new(if is_matrix { Finish::Flat } else { Finish::Glowing });
    let first = layout::scene(first);
    let (width, height) = first.size;
    let mut encoder =
        gif::Encoder::new(Vec::new(), width, height, &first.material.palette()).expect(IN_MEMORY);
    encoder.set_repeat(gif::Repeat::Infinite).expect(IN_MEMORY);

    let mut compressor = lzw::Compressor::default();
    let mut shown: Option<(Scene, Vec<u8>)> = None;
    for (picture, delay) in frames {
        let scene = layout::scene(&picture);
        let before = shown.filter(|(before, _)| before.material == scene.material);
        let pixels = match &before {
            Some((before, pixels)) => painter.repaint(before, pixels, &scene, first.size),
            None => painter.paint(&scene, first.size),
        };
        let change = match &before {
            Some((_, before)) => difference(before, &pixels, width.into()),
            None => gif::Frame { width, height, buffer: (&pixels).into(), ..gif::Frame::default() },
        };
        let frame = gif::Frame {
            delay,
            dispose: gif::DisposalMethod::Keep,
            transparent: Some(UNCHANGED),
            palette: (scene.material != first.material).then(|| scene.material.palette()),
            buffer: compressor.compress(&change.buffer).into(),
            ..change
        };
        encoder.write_lzw_pre_encoded_frame(&frame).expect(IN_MEMORY);
        shown = Some((scene, pixels));
    }
    encoder.into_inner().expect(IN_MEMORY)
}

/// The transparent colour, in the place that a ramp leaves free in a palette of 32.
const UNCHANGED: u8 = lzw::TRANSPARENT;
const _: () = assert!(STEPS <= UNCHANGED);

/// The frame that turns one canvas into the next.
fn difference(before: &[u8], now: &[u8], width: usize) -> gif::Frame<'static> {
    // A frame must have a pixel, even if it only makes the time pass.
    let (columns, rows) = changed_area(before, now, width).unwrap_or((0..1, 0..1));
    let mut pixels = Vec::with_capacity(columns.len() * rows.len());
    for row in rows.clone() {
        let span = row * width + columns.start..row * width + columns.end;
        let pairs = before[span.clone()].iter().zip(&now[span]);
        pixels.extend(pairs.map(|(&before, &now)| if now == before { UNCHANGED } else { now }));
    }
    gif::Frame {
        left: columns.start as u16,
        top: rows.start as u16,
        width: columns.len() as u16,
        height: rows.len() as u16,
        buffer: pixels.into(),
        ..gif::Frame::default()
    }
}

/// The columns and rows of the smallest rectangle that holds every difference.
fn changed_area(before: &[u8], now: &[u8], width: usize) -> Option<(Range<usize>, Range<usize>)> {
    let (mut columns, mut rows) = (vec![false; width], Vec::new());
    for (before, now) in before.chunks(width).zip(now.chunks(width)) {
        rows.push(before != now);
        for (differs, (before, now)) in columns.iter_mut().zip(before.iter().zip(now)) {
            *differs |= before != now;
        }
    }
    let span = |differs: &[bool]| {
        Some(differs.iter().position(|&is| is)?..differs.iter().rposition(|&is| is)? + 1)
    };
    span(&columns).zip(span(&rows))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::render::{Matrix, SevenSegment};
    use image::{AnimationDecoder, RgbaImage, codecs::gif::GifDecoder};

    fn dot(column: usize) -> Picture {
        Face::Matrix(Matrix::from_fn(3, 1, |x, _| x == column)).into()
    }

    fn still(picture: &Picture) -> RgbaImage {
        image::load_from_memory(&png(picture)).unwrap().into_rgba8()
    }

    /// The frames as a viewer puts them together, with their milliseconds.
    fn played(frames: impl IntoIterator<Item = (Picture, u64)>) -> Vec<(RgbaImage, u32)> {
        let timed = |(picture, millis)| (picture, Duration::from_millis(millis));
        let file = gif(&mut frames.into_iter().map(timed));
        let frames = GifDecoder::new(std::io::Cursor::new(file)).unwrap().into_frames();
        let unpack =
            |frame: image::Frame| (frame.buffer().clone(), frame.delay().numer_denom_ms().0);
        frames.map(|frame| unpack(frame.unwrap())).collect()
    }

    #[test]
    fn a_lit_led_is_red_in_its_place_and_dimmer_at_low_brightness() {
        let middle = |picture: &Picture| {
            let image = still(picture);
            image.get_pixel(image.width() / 2 + 3, image.height() / 2).0
        };
        let [red, green, blue, _] = middle(&dot(1));
        assert!(red > 200 && green < 120 && blue < 120);
        assert!(middle(&dot(0))[0] < 64);
        assert!((100..red).contains(&middle(&Picture { brightness: 3, ..dot(1) })[0]));
    }

    #[test]
    fn gif_frames_of_digits_look_like_the_stills_and_repeats_are_joined() {
        let digits = |digits: [u8; 2]| {
            Picture::from(Face::SevenSegment(SevenSegment { digits: digits.into(), leds: vec![] }))
        };
        let [a, b, c] = [[0x06, 0], [0x06, 0xDB], [0x7F, 0x01]].map(digits);
        let frames = played([(a.clone(), 40), (b.clone(), 100), (b.clone(), 200), (c.clone(), 40)]);
        assert!(frames == [(still(&a), 40), (still(&b), 300), (still(&c), 40)]);
    }

    #[test]
    fn a_frame_of_a_matrix_keeps_nothing_of_those_before_it() {
        let dim = |picture| Picture { brightness: 3, ..picture };
        // There is no fourth column, so the last two differ in nothing that can be seen.
        let pictures = [dot(0), dot(2), dot(1), dim(dot(1)), dim(dot(3)), dot(3)];
        let alone = pictures.clone().map(|picture| played([(picture, 40)]).remove(0));
        assert!(played(pictures.map(|picture| (picture, 40))) == alone);
        assert!(alone[2] != alone[3], "brightness shows");
    }

    #[test]
    fn a_gif_keeps_its_length_whatever_the_step() {
        for step in [5, 25, 33] {
            let frames = played((0..40).map(|index| (dot(index % 3), step)));
            assert_eq!(frames.iter().map(|(_, millis)| u64::from(*millis)).sum::<u64>(), 40 * step);
            assert!(frames.iter().all(|(_, millis)| *millis >= 20));
        }
        assert_eq!(played([(dot(0), 0)]).len(), 1);
        assert_eq!(
            played([(dot(0), 3_600_000)]).iter().map(|frame| frame.1).sum::<u32>(),
            3_600_000
        );
    }
}
