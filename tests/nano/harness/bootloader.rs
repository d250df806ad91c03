//! The real bootloaders, from Debian's arduino-core-avr.

use led_sign::testing::bridge::flash::Bootloader;
use led_sign::testing::formats::memory_image::{Format, Image};

const FOLDER: &str = "/usr/share/arduino/hardware/arduino/avr/bootloaders";
const FLASH_END: u32 = 0x8000;
/// The start of the record that puts Optiboot's version in the last word of flash.
const VERSION_RECORD: &str = ":027FFE00";

/// The bootloader's code, at the start of the smallest boot section that holds it.
///
/// Debian's compiler makes Optiboot 20 bytes too long for its 512, so that it runs over its version
/// number and the end of flash. All its jumps are relative, so it works one section lower.
pub fn load(bootloader: Bootloader) -> Image {
    let path = match bootloader {
        Bootloader::Optiboot => format!("{FOLDER}/optiboot/optiboot_atmega328.hex"),
        Bootloader::Old => format!("{FOLDER}/atmega/ATmegaBOOT_168_atmega328.hex"),
    };
    let text = std::fs::read_to_string(&path)
        .unwrap_or_else(|error| panic!("{path}: {error}; install arduino-core-avr"));
    let records: String =
        text.split_inclusive('\n').filter(|line| !line.starts_with(VERSION_RECORD)).collect();
    let image = Image::decode(records.as_bytes(), Format::IntelHex).expect("a bootloader");
    let code = image.encode(Format::Binary);
    Image::new(FLASH_END - code.len().next_power_of_two() as u32, code)
}
