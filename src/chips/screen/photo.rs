//! PNG and JPEG files.

use super::Canvas;
use crate::{Error, Result, formats::files};
use embedded_graphics::{pixelcolor::Rgb888, prelude::*};
use image::imageops::FilterType;
use image::{DynamicImage, ImageDecoder, ImageError, ImageFormat, ImageReader};
use std::{io::Cursor, path::Path};

const MAX_FILE_BYTES: usize = 64 << 20;
/// Room for a photograph from a 50-megapixel camera.
const MAX_PIXELS: u64 = 64_000_000;
const MAX_SIDE: u32 = 20_000;

/// A decoded image, the right way up.
#[derive(Debug)]
pub struct Photo(DynamicImage);

impl Photo {
    /// Reads a file or stdin. Its contents tell the format, not its name.
    pub fn read(path: &Path) -> Result<Self> {
        Self::decode(&files::read(path, MAX_FILE_BYTES)?)
            .map_err(|error| error.at(files::input_name(path)))
    }

    fn decode(bytes: &[u8]) -> Result<Self> {
        let Ok(format @ (ImageFormat::Png | ImageFormat::Jpeg)) = image::guess_format(bytes) else {
            return Err(
                Error::input("found no PNG or JPEG image in it").next("save it as one of those")
            );
        };
        let damaged = |why: &str| {
            Error::input(format!("the image cannot be read: {why}")).next("copy or save it again")
        };
        let undecodable = |error: ImageError| damaged(error.to_string().trim());
        if format == ImageFormat::Jpeg && is_cut_short(bytes) {
            return Err(damaged("its end is missing"));
        }
        let reader = ImageReader::with_format(Cursor::new(bytes), format);
        let mut decoder = reader.into_decoder().map_err(undecodable)?;
        let (width, height) = decoder.dimensions();
        if u64::from(width) * u64::from(height) > MAX_PIXELS || width.max(height) > MAX_SIDE {
            return Err(Error::input(format!("the image is too large, at {width} × {height}"))
                .next("scale it down; the screen has 240 × 320 pixels"));
        }
        let orientation = decoder.orientation().map_err(undecodable)?;
        let mut image = DynamicImage::from_decoder(decoder).map_err(undecodable)?;
        image.apply_orientation(orientation);
        Ok(Self(image))
    }

    /// Draws it in the middle, as large as fits. Pixels that are mostly transparent are left out.
    pub fn draw(&self, canvas: &mut Canvas) {
        let Size { width, height } = canvas.size();
        let scaled = if self.0.width() > 2 * width || self.0.height() > 2 * height {
            // Plain averaging is as good here, and needs no large buffer.
            self.0.thumbnail(width, height)
        } else {
            self.0.resize(width, height, FilterType::Triangle)
        };
        let corner =
            Point::zero() + (canvas.size() - Size::new(scaled.width(), scaled.height())) / 2;
        for (x, y, pixel) in scaled.into_rgba8().enumerate_pixels() {
            if let [red, green, blue, 128..=255] = pixel.0 {
                canvas.set(corner + Size::new(x, y), Rgb888::new(red, green, blue).into());
            }
        }
    }
}

/// Whether no end marker follows the start of the picture's data. The decoder would fill in grey.
fn is_cut_short(jpeg: &[u8]) -> bool {
    const START_OF_SCAN: u8 = 0xDA;
    const END_OF_IMAGE: [u8; 2] = [0xFF, 0xD9];
    // The segments before it are skipped whole, since one may hold a thumbnail with its own end.
    let mut rest = jpeg.get(2..).unwrap_or_default();
    while let &[0xFF, marker @ 0xC0..=0xFE, high, low, ..] = rest
        && marker != START_OF_SCAN
    {
        rest = rest.get(2 + usize::from(u16::from_be_bytes([high, low]))..).unwrap_or_default();
    }
    !rest.windows(2).any(|pair| pair == END_OF_IMAGE)
}
