//! The firmware image that comes with the tool.

use crate::Result;
use crate::formats::memory_image::{Format, Image};
use led_sign_protocol::crc::Crc;

/// The image as Intel HEX.
pub const HEX: &str = led_sign_firmware::NANO_HEX;

/// The image as the bytes of flash from address 0.
pub fn image() -> Result<Vec<u8>> {
    Ok(Image::decode(HEX.as_bytes(), Format::IntelHex)?.flatten(0))
}

/// Tells one build of the firmware from another.
pub fn image_check() -> u16 {
    Crc::of(HEX.as_bytes()).value()
}
