//! Decoding, turning and scaling of PNG and JPEG files, against the `image` crate.

use image::codecs::{jpeg::JpegEncoder, png::PngEncoder};
use image::imageops::FilterType;
use image::{DynamicImage, ImageDecoder, ImageEncoder, ImageFormat, ImageReader, Rgba, RgbaImage};
use led_sign::testing::formats::picture::Bitmap;
use std::io::Cursor;

const ROOM: [u32; 2] = [24, 32];

fn pattern(width: u32, height: u32) -> DynamicImage {
    let pixel = |x, y| Rgba([x * 7, y * 11, x * y, 255 + x * 5 + y * 3].map(|value| value as u8));
    RgbaImage::from_fn(width, height, pixel).into()
}

fn encoded(image: &DynamicImage, format: ImageFormat) -> Vec<u8> {
    let mut file = Cursor::new(Vec::new());
    image.write_to(&mut file, format).unwrap();
    file.into_inner()
}

fn read(file: &[u8]) -> led_sign::Result<Bitmap> {
    let saved = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&saved, file).unwrap();
    Bitmap::read(saved.path())
}

/// Rounding may differ by one part in 255.
#[track_caller]
fn assert_as_the_image_crate(file: &[u8], case: &str) {
    let reader = ImageReader::new(Cursor::new(file)).with_guessed_format().unwrap();
    let mut decoder = reader.into_decoder().unwrap();
    let orientation = decoder.orientation().unwrap();
    let mut image = DynamicImage::from_decoder(decoder).unwrap();
    image.apply_orientation(orientation);
    let [width, height] = ROOM;
    let expected = if image.width() > 2 * width || image.height() > 2 * height {
        image.thumbnail(width, height).into_rgba8()
    } else {
        image.resize(width, height, FilterType::Triangle).into_rgba8()
    };
    let rows = read(file).unwrap().fit(ROOM);
    assert_eq!((rows[0].len() as u32, rows.len() as u32), expected.dimensions(), "{case}");
    for (index, (found, expected)) in rows.concat().iter().flatten().zip(&*expected).enumerate() {
        assert!(found.abs_diff(*expected) <= 1, "{case}: {found}, not {expected}, at {index}");
    }
}

#[test]
fn any_size_is_scaled_to_fit() {
    let sizes =
        [(1, 1), (5, 3), (24, 32), (31, 17), (48, 64), (49, 9), (500, 1), (2, 333), (97, 201)];
    for (width, height) in sizes {
        let file = encoded(&pattern(width, height), ImageFormat::Png);
        assert_as_the_image_crate(&file, &format!("{width} × {height}"));
    }
}

#[test]
fn grey_alpha_and_sixteen_bits_are_read() {
    let image = pattern(30, 20);
    let (grey, rgb) = (image.to_luma8().into(), image.to_rgb8().into());
    for kind in [&grey, &rgb] {
        assert_as_the_image_crate(&encoded(kind, ImageFormat::Jpeg), "JPEG");
    }
    let deep = [image.to_luma16().into(), image.to_luma_alpha16().into(), image.to_rgba16().into()];
    for kind in [grey, rgb, image.to_luma_alpha8().into()].iter().chain(&deep) {
        assert_as_the_image_crate(&encoded(kind, ImageFormat::Png), &format!("{:?}", kind.color()));
    }
}

#[test]
fn a_palette_keeps_its_colours_and_its_transparency() {
    let mut file = Vec::new();
    let mut encoder = png::Encoder::new(&mut file, 2, 1);
    encoder.set_color(png::ColorType::Indexed);
    encoder.set_depth(png::BitDepth::One);
    encoder.set_palette(&[1, 2, 3, 4, 5, 6]);
    encoder.set_trns(&[0]);
    encoder.write_header().unwrap().write_image_data(&[0b1000_0000]).unwrap();
    assert_eq!(read(&file).unwrap().fit([2, 1]), [[[4, 5, 6, 255], [1, 2, 3, 0]]]);
}

#[test]
fn every_exif_orientation_is_followed_in_both_byte_orders() {
    fn save(mut encoder: impl ImageEncoder, exif: &[u8]) {
        encoder.set_exif_metadata(exif.to_vec()).unwrap();
        DynamicImage::from(pattern(70, 20).into_rgb8()).write_with_encoder(encoder).unwrap();
    }
    // 0 and 9 are not defined, and leave the image as it is.
    for value in 0..=9 {
        let intel = [b"II*\0\x08\0\0\0\x01\0\x12\x01\x03\0\x01\0\0\0", &[value, 0, 0, 0][..]];
        let motorola = [b"MM\0*\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01", &[0, value, 0, 0][..]];
        for exif in [intel.concat(), motorola.concat(), intel[0][..13].to_vec()] {
            let (mut png, mut jpeg) = (Vec::new(), Vec::new());
            save(PngEncoder::new(&mut png), &exif);
            save(JpegEncoder::new(&mut jpeg), &exif);
            assert_as_the_image_crate(&png, &format!("PNG {exif:?}"));
            assert_as_the_image_crate(&jpeg, &format!("JPEG {exif:?}"));
        }
    }
}

#[test]
fn a_header_with_too_many_pixels_is_refused_without_decoding() {
    let mut png = Vec::new();
    drop(png::Encoder::new(&mut png, 9000, 9000).write_header().unwrap());
    let mut jpeg = encoded(&pattern(8, 8).into_rgb8().into(), ImageFormat::Jpeg);
    let frame = jpeg.windows(2).position(|marker| marker == [0xFF, 0xC0]).unwrap();
    jpeg[frame + 5..][..4].copy_from_slice(&9000_u16.to_be_bytes().repeat(2));
    for file in [png, jpeg] {
        assert!(read(&file).err().unwrap().cause().contains("too large, at 9000 × 9000"));
    }
}
