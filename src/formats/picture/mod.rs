//! PNG, JPEG and GIF files.

mod drawing;
mod gif_file;
mod ink;

pub use drawing::{Drawing, Frame, Room};

use crate::{Error, Result, formats::files};
use std::{fmt::Display, io::Cursor, path::Path};
use zune_jpeg::zune_core::{bytestream::ZCursor, colorspace::ColorSpace, options::DecoderOptions};

const MAX_FILE_BYTES: usize = 64 << 20;
const MAX_SIDE: u32 = 20_000;

/// The most pixels that are decoded, and what to tell the user about more.
#[derive(Clone, Copy)]
struct Limit(u64, &'static str);

/// Room for a photograph from a 50-megapixel camera.
const FOR_SCREEN: Limit = Limit(64_000_000, "scale it down; the screen has 240 × 320 pixels");

/// A decoded image.
pub struct Bitmap {
    /// The width and height as stored.
    size: [u32; 2],
    /// Row by row, one to four bytes a pixel: grey or RGB, then alpha if there is one.
    samples: Vec<u8>,
    /// As EXIF numbers it, from 1 to 8.
    orientation: u32,
}

impl Bitmap {
    /// Reads a file or stdin. Its contents tell the format, not its name.
    pub fn read(path: &Path) -> Result<Self> {
        let unknown = || {
            Err(Error::input("found no PNG or JPEG image in it").next("save it as one of those"))
        };
        let bitmap =
            Self::decode(&files::read(path, MAX_FILE_BYTES)?, FOR_SCREEN).unwrap_or_else(unknown);
        bitmap.map_err(|error| error.at(files::input_name(path)))
    }

    /// `None` if it is neither a PNG nor a JPEG.
    fn decode(file: &[u8], limit: Limit) -> Option<Result<Self>> {
        match file {
            _ if file.starts_with(b"\x89PNG\r\n\x1A\n") => Some(Self::from_png(file, limit)),
            _ if file.starts_with(b"\xFF\xD8\xFF") => Some(Self::from_jpeg(file, limit)),
            _ => None,
        }
    }

    /// The width and height, the right way up.
    fn upright_size(&self) -> [u32; 2] {
        let [width, height] = self.size;
        if self.orientation > 4 { [height, width] } else { self.size }
    }

    fn from_png(file: &[u8], limit: Limit) -> Result<Self> {
        let mut decoder = png::Decoder::new(Cursor::new(file));
        decoder.set_transformations(png::Transformations::normalize_to_color8());
        let size = checked(decoder.read_header_info().map_err(damaged)?.size().into(), limit)?;
        let mut reader = decoder.read_info().map_err(damaged)?;
        let orientation = reader.info().exif_metadata.as_deref().and_then(orientation).unwrap_or(1);
        let mut samples = vec![0; reader.output_buffer_size().unwrap_or_default()];
        reader.next_frame(&mut samples).map_err(damaged)?;
        Ok(Self { size, samples, orientation })
    }

    fn from_jpeg(file: &[u8], limit: Limit) -> Result<Self> {
        if is_cut_short(file) {
            return Err(damaged("its end is missing"));
        }
        let options = DecoderOptions::default().set_strict_mode(false);
        let options = options.set_max_width(usize::MAX).set_max_height(usize::MAX);
        let open = |options| zune_jpeg::JpegDecoder::new_with_options(ZCursor::new(file), options);
        let mut header = open(options);
        header.decode_headers().map_err(damaged)?;
        let (width, height) = header.dimensions().unwrap_or_default();
        let size = checked([width as u32, height as u32], limit)?;
        let grey = header.input_colorspace().filter(|&space| space == ColorSpace::Luma);
        let options = options.jpeg_set_out_colorspace(grey.unwrap_or(ColorSpace::RGB));
        let orientation = header.exif().and_then(|exif| orientation(exif)).unwrap_or(1);
        Ok(Self { size, samples: open(options).decode().map_err(damaged)?, orientation })
    }

    /// Rows of RGBA pixels, the right way up and as large as fits `room`.
    pub fn fit(&self, room: [u32; 2]) -> Vec<Vec<[u8; 4]>> {
        let [width, height] = self.size;
        let pixel = self.samples.len() / (width * height) as usize;
        // Each axis has a length, a step through the samples, and may run backwards.
        let mut axes = [
            (width, pixel, matches!(self.orientation, 2 | 3 | 7 | 8)),
            (height, pixel * width as usize, matches!(self.orientation, 3 | 4 | 6 | 7)),
        ];
        axes.rotate_left(usize::from(self.orientation > 4));
        let [across, down] = [0, 1].map(|axis| f64::from(room[axis]) / f64::from(axes[axis].0));
        let [columns, rows] = axes.map(|(length, step, backwards)| {
            let offset = |at| step * if backwards { length - 1 - at } else { at } as usize;
            taps(length, across.min(down), offset)
        });
        let blend = |row: &Taps, column: &Taps| {
            let (mut sums, mut total) = ([0.0; 4], 0.0);
            for (y, share) in row {
                for (x, weight) in column.iter().map(|(x, weight)| (x, weight * share)) {
                    let rgba = match self.samples[y + x..][..pixel] {
                        [red, green, blue, alpha] => [red, green, blue, alpha],
                        [red, green, blue] => [red, green, blue, 255],
                        [grey, alpha] => [grey, grey, grey, alpha],
                        ref grey => [grey[0], grey[0], grey[0], 255],
                    };
                    (0..4).for_each(|at| sums[at] += f32::from(rgba[at]) * weight);
                    total += weight;
                }
            }
            sums.map(|sum| (sum / total).round() as u8)
        };
        rows.iter().map(|row| columns.iter().map(|column| blend(row, column)).collect()).collect()
    }
}

/// The offsets of the old pixels that make a new one along one axis, with their weights.
type Taps = Vec<(usize, f32)>;

/// Interpolates linearly. Below half the size, plain averaging is as good and reads each pixel once.
fn taps(length: u32, scale: f64, offset: impl Fn(u32) -> usize) -> Vec<Taps> {
    let count = (f64::from(length) * scale).round().max(1.0) as u32;
    let ratio = length as f32 / count as f32;
    let (average, reach) = (scale < 0.5, ratio.max(1.0));
    let taps = |index| {
        let start = index as f32 * ratio;
        let middle = start + ratio / 2.0;
        let margin = if average { 0.0 } else { reach + 0.5 };
        let [from, to] = [start - margin, start + ratio + margin];
        let tent = |at| (1.0 - (at as f32 + 0.5 - middle).abs() / reach).max(0.0);
        let tap = |at| (offset(at), if average { 1.0 } else { tent(at) });
        (from.ceil() as u32..length.min(to.ceil() as u32)).map(tap).collect()
    };
    (0..count).map(taps).collect()
}

/// A PNG file of these rows of RGB pixels.
pub fn encode_png(width: u32, height: u32, rgb: &[u8]) -> Vec<u8> {
    png_of([width, height], png::ColorType::Rgb, rgb)
}

fn png_of([width, height]: [u32; 2], colour: png::ColorType, samples: &[u8]) -> Vec<u8> {
    let mut file = Vec::new();
    let mut encoder = png::Encoder::new(&mut file, width, height);
    encoder.set_color(colour);
    encoder.set_filter(png::Filter::NoFilter);
    let written = encoder.write_header().and_then(|mut writer| writer.write_image_data(samples));
    written.expect("pixels that match their size can be written to memory");
    file
}

fn damaged(why: impl Display) -> Error {
    Error::input(format!("the image cannot be read: {}", why.to_string().trim()))
        .next("copy or save it again")
}

fn checked([width, height]: [u32; 2], Limit(most, advice): Limit) -> Result<[u32; 2]> {
    match u64::from(width) * u64::from(height) {
        0 => Err(damaged("it has no pixels")),
        pixels if pixels <= most && width.max(height) <= MAX_SIDE => Ok([width, height]),
        _ => {
            Err(Error::input(format!("the image is too large, at {width} × {height}")).next(advice))
        }
    }
}

/// Tag 0x0112 in the first directory of EXIF data, which is laid out as a TIFF file.
fn orientation(exif: &[u8]) -> Option<u32> {
    let order = [b"II*\0", b"MM\0*"].iter().position(|magic| exif.starts_with(*magic))?;
    let number = |at: usize, length| {
        let bytes = exif.get(at..)?.get(..length)?.iter();
        let push = |sum: u32, &byte: &u8| sum << 8 | u32::from(byte);
        Some(if order == 0 { bytes.rfold(0, push) } else { bytes.fold(0, push) })
    };
    let directory = number(4, 4)? as usize;
    let mut entries = (0..number(directory, 2)? as usize).map(|index| directory + 2 + 12 * index);
    let entry =
        entries.find(|&at| (number(at, 2), number(at + 2, 2)) == (Some(0x0112), Some(3)))?;
    number(entry + 8, 2).filter(|value| (1..=8).contains(value))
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
