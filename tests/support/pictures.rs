//! Picture files, drawn as text.

use image::codecs::gif::{GifEncoder, Repeat};
use image::{Delay, Frame, ImageFormat, Rgba, RgbaImage};

pub type Colour = [u8; 4];
pub const BLACK: Colour = [0, 0, 0, 255];
pub const WHITE: Colour = [255; 4];
pub const CLEAR: Colour = [0; 4];

/// Rows of `#` and `.`, which are parted by spaces, in the colours of the figure and its ground.
pub fn draw(rows: &str, [figure, ground]: [Colour; 2]) -> RgbaImage {
    let rows: Vec<&[u8]> = rows.split_whitespace().map(str::as_bytes).collect();
    RgbaImage::from_fn(rows[0].len() as u32, rows.len() as u32, |x, y| {
        Rgba(if rows[y as usize][x as usize] == b'#' { figure } else { ground })
    })
}

pub fn png(image: &RgbaImage) -> Vec<u8> {
    let mut file = std::io::Cursor::new(Vec::new());
    image.write_to(&mut file, ImageFormat::Png).unwrap();
    file.into_inner()
}

/// Each frame has its milliseconds.
pub fn gif(frames: impl IntoIterator<Item = (RgbaImage, u32)>) -> Vec<u8> {
    let mut file = Vec::new();
    let mut encoder = GifEncoder::new(&mut file);
    encoder.set_repeat(Repeat::Infinite).unwrap();
    for (image, millis) in frames {
        let delay = Delay::from_numer_denom_ms(millis, 1);
        encoder.encode_frame(Frame::from_parts(image, 0, 0, delay)).unwrap();
    }
    drop(encoder);
    file
}

/// Where a ball of 3 × 3 dots is in a frame, as it bounces across 32 × 8.
pub fn ball_at(frame: u32) -> [u32; 2] {
    [(frame % 58).abs_diff(29), (frame % 10).abs_diff(5)]
}

/// That ball in black on white, at 10 frames a second.
pub fn bouncing_ball(frames: u32) -> Vec<u8> {
    gif((0..frames).map(ball_at).map(|[left, top]| {
        let is_ball = |x, y| (left..left + 3).contains(&x) && (top..top + 3).contains(&y);
        (RgbaImage::from_fn(32, 8, |x, y| Rgba(if is_ball(x, y) { BLACK } else { WHITE })), 100)
    }))
}
