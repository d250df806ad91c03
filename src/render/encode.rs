//! Pictures as PNG and GIF files.

use super::raster::{Painter, STEPS};
use super::{Face, Glass, Picture, layout};
use crate::formats::picture::encode_png;
use std::time::Duration;

const IN_MEMORY: &str = "pixels that match their size can be written to memory";

/// A PNG file that looks like the display.
pub fn png(picture: &Picture) -> Vec<u8> {
    let scene = layout::scene(picture);
    let palette = scene.material.palette();
    let steps = Painter::default().paint(&scene, scene.size);
    let colour = |&step: &u8| &palette[usize::from(step) * 3..][..3];
    let pixels: Vec<u8> = steps.iter().flat_map(colour).copied().collect();
    encode_png(scene.size.0.into(), scene.size.1.into(), &pixels)
}

/// A looping GIF file of one display, in which each picture stays for its time.
///
/// GIF counts in steps of 10 ms and viewers slow down a frame of fewer than two, so shorter frames
/// are left out; the whole keeps its length. No frames give an empty file.
pub fn gif(frames: &[(Picture, Duration)]) -> Vec<u8> {
    let Some((first, _)) = frames.first() else { return Vec::new() };
    let first = layout::scene(first);
    let (width, height) = first.size;
    let mut encoder =
        gif::Encoder::new(Vec::new(), width, height, &first.material.palette()).expect(IN_MEMORY);
    encoder.set_repeat(gif::Repeat::Infinite).expect(IN_MEMORY);

    let mut painter = Painter::default();
    let mut shown: Option<(_, Vec<u8>)> = None;
    for (picture, delay) in delays(with_blinks(frames)) {
        let scene = layout::scene(&picture);
        let pixels = painter.paint(&scene, first.size);
        let mut buffer = pixels.clone();
        if let Some((_, before)) = shown.filter(|(material, _)| *material == scene.material) {
            let unchanged = buffer.iter_mut().zip(before).filter(|(now, before)| **now == *before);
            unchanged.for_each(|(pixel, _)| *pixel = UNCHANGED);
        }
        let frame = gif::Frame {
            delay,
            width,
            height,
            dispose: gif::DisposalMethod::Keep,
            transparent: Some(UNCHANGED),
            palette: (scene.material != first.material).then(|| scene.material.palette()),
            buffer: buffer.into(),
            ..gif::Frame::default()
        };
        encoder.write_frame(&frame).expect(IN_MEMORY);
        shown = Some((scene.material, pixels));
    }
    encoder.into_inner().expect(IN_MEMORY)
}

/// The transparent colour, in the place that a ramp leaves free in a palette of 32.
const UNCHANGED: u8 = STEPS;

/// The frames with the time at which each ends, a blinking glass as lit and dark ones in turn.
fn with_blinks(frames: &[(Picture, Duration)]) -> Vec<(Picture, Duration)> {
    let mut ends = Vec::new();
    let mut now = Duration::ZERO;
    for (picture, length) in frames {
        let end = now + *length;
        let Face::Glass(Glass { blink: Some(period), .. }) = picture.face else {
            ends.push((picture.clone(), end));
            now = end;
            continue;
        };
        let half = (period.as_millis() as u64 / 2).max(1);
        loop {
            let phase = now.as_millis() as u64 / half;
            now = end.min(Duration::from_millis((phase + 1) * half));
            let dark = || Face::Glass(Glass::default()).into();
            ends.push((if phase.is_multiple_of(2) { picture.clone() } else { dark() }, now));
            if now == end {
                break;
            }
        }
    }
    ends
}

/// Each picture's delay in hundredths of a second. Rounding the ends keeps errors from adding up.
fn delays(ends: Vec<(Picture, Duration)>) -> Vec<(Picture, u16)> {
    const SHORTEST: u128 = 2;
    let mut delays: Vec<(Picture, u16)> = Vec::new();
    let mut written = 0;
    let count = ends.len();
    for (index, (picture, end)) in ends.into_iter().enumerate() {
        let is_last = index + 1 == count;
        let mut due = ((end.as_millis() + 5) / 10).saturating_sub(written);
        if is_last && (due > 0 || delays.is_empty()) {
            due = due.max(SHORTEST);
        }
        while due >= SHORTEST {
            let delay = u16::try_from(due).unwrap_or(u16::MAX);
            match delays.last_mut() {
                Some((same, sum)) if *same == picture && delay <= u16::MAX - *sum => *sum += delay,
                _ => delays.push((picture.clone(), delay)),
            }
            due -= u128::from(delay);
            written += u128::from(delay);
        }
    }
    delays
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::render::Matrix;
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
        let file = gif(&frames.into_iter().map(timed).collect::<Vec<_>>());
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
    fn gif_frames_look_like_the_stills_and_repeats_are_joined() {
        let frames = played([(dot(0), 40), (dot(1), 100), (dot(1), 200), (dot(2), 40)]);
        assert!(frames == [(still(&dot(0)), 40), (still(&dot(1)), 300), (still(&dot(2)), 40)]);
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

    #[test]
    fn a_blinking_glass_is_dark_for_half_of_each_period() {
        let blink = Some(Duration::from_secs(1));
        let glass = Face::Glass(Glass { symbols: [true; 9], blink, ..Glass::default() });
        let frames = delays(with_blinks(&[(glass.into(), Duration::from_millis(1200))]));
        let seen: Vec<_> =
            frames.iter().map(|(picture, delay)| (picture.is_blank(), *delay)).collect();
        assert_eq!(seen, [(false, 50), (true, 50), (false, 20)]);
    }
}
