//! The led-sign firmware on an ATmega328P at 16 MHz, by Microchip's datasheet DS40002061.
//!
//! | Timer | Use |
//! |---|---|
//! | 0 | the time, and PWM on D5 and D6 |
//! | 1 | PWM on D9 and D10, or the sniffer's time stamps |
//! | 2 | the refresh of a multiplexed display, or else PWM on D3 and D11 |
#![no_std]
#![no_main]
#![feature(abi_avr_interrupt, asm_experimental_arch)]
#![warn(clippy::undocumented_unsafe_blocks)]

mod board;
mod capture;
mod eeprom;
mod flash;
mod mem;
mod pins;
mod refresh;
mod registers;
mod serial;
mod sniffer;
mod spi;
mod time;
mod twi;

use core::{arch::asm, mem::MaybeUninit, ops::Range};
use led_sign_firmware::Firmware;

/// The firmware's state is one static, so symbols that take no room tell the build what is in it.
macro_rules! report_ram {
    ($($module:ident)+) => {$(
        core::arch::global_asm!(
            concat!(".global RAM_OF_", stringify!($module)),
            concat!(".set RAM_OF_", stringify!($module), ", {}"),
            const led_sign_firmware::ram_use::$module,
        );
    )+};
}
report_ram!(LINK BRIDGE KEYS WAVES CLOCK SENSOR OUTPUT PLAYER);

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    let had_power_cut = board::had_power_cut();
    board::set_up();
    // SAFETY: everything that the interrupts use is ready.
    unsafe { asm!("sei") };
    // This takes a millisecond, in which the PC may begin its hello.
    let firmware = state();
    firmware.take_up(had_power_cut);
    loop {
        firmware.poll(&mut board::Nano);
    }
}

/// The firmware's state: zeros, but for what it retains. Only `main` calls this, once.
#[inline(always)]
fn state() -> &'static mut Firmware {
    // The start-up code leaves this section alone, and the linker puts it above the other statics.
    #[unsafe(link_section = ".noinit")]
    static mut FIRMWARE: MaybeUninit<Firmware> = MaybeUninit::uninit();
    let Range { start, end } = Firmware::RETAINED;
    let bytes = (&raw mut FIRMWARE).cast::<u8>();
    // SAFETY: `Firmware` derives `Zeroable`, and its retained bytes may have any values. For all
    // that the compiler knows, the assembly wrote them. Nothing else can name the static.
    unsafe {
        asm!("/* {} */", in(reg_pair) bytes);
        bytes.write_bytes(0, start);
        bytes.add(end).write_bytes(0, size_of::<Firmware>() - end);
        &mut *(&raw mut FIRMWARE).cast()
    }
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    unsafe extern "C" {
        /// Defined nowhere, so the image links only if the optimiser has removed every panic.
        safe fn the_firmware_must_not_be_able_to_panic() -> !;
    }
    the_firmware_must_not_be_able_to_panic()
}
