//! The firmware images that come with the tool.

use crate::Result;
use crate::formats::memory_image::{Format, Image};
use crate::formats::parse;
pub use led_sign_firmware::{IMAGES, Image as Firmware};
use led_sign_protocol::crc::Crc;

/// The image that `flash` installs unless it is told otherwise.
pub const STANDARD: Firmware = IMAGES[0];

/// That image as Intel HEX.
pub const HEX: &str = STANDARD.hex;

/// The image with this name.
pub fn named(name: &str) -> Result<Firmware> {
    let table: Vec<_> = IMAGES.iter().map(|image| (image.name, *image)).collect();
    parse::choose("image", name, &table)
}

/// An image as the bytes of flash from address 0.
pub fn bytes(firmware: Firmware) -> Result<Vec<u8>> {
    Ok(Image::decode(firmware.hex.as_bytes(), Format::IntelHex)?.flatten(0))
}

/// Those of the standard image.
pub fn image() -> Result<Vec<u8>> {
    bytes(STANDARD)
}

/// Tells one build of the firmware from another.
pub fn image_check() -> u16 {
    let mut crc = Crc::default();
    IMAGES.iter().for_each(|image| crc.extend(image.hex.as_bytes()));
    crc.value()
}
