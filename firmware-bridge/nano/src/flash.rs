//! Constants that stay in program memory. An ordinary read of one would give the RAM at the same
//! address, so only this module names them.

use led_sign_firmware::{TABLES, Tables};

#[unsafe(link_section = ".progmem.data")]
static IN_FLASH: Tables = TABLES;
#[unsafe(link_section = ".progmem.data")]
static BITS: [u8; 8] = [0x01, 0x02, 0x04, 0x08, 0x10, 0x20, 0x40, 0x80];

#[inline(always)]
pub fn table(offset: u16) -> u8 {
    read((&raw const IN_FLASH).cast::<u8>().wrapping_add(offset.into()))
}

/// `1 << number`, for which the core would need a loop.
#[inline(always)]
pub fn bit(number: u8) -> u8 {
    read((&raw const BITS).cast::<u8>().wrapping_add(number.into()))
}

#[inline(always)]
fn read(address: *const u8) -> u8 {
    let byte;
    // SAFETY: any address of the program memory may be read.
    unsafe {
        core::arch::asm!(
            "lpm {byte}, Z",
            byte = out(reg) byte,
            in("Z") address,
            options(pure, readonly, nostack, preserves_flags),
        );
    }
    byte
}
