//! The Nano as a `Board`.

use crate::{capture, eeprom, flash, pins, refresh, registers::*, serial, sniffer, spi, time, twi};
use led_sign_firmware::{Board, Pins, Receive, Scanner};
use led_sign_protocol::link::{Fault, Rate};
use led_sign_protocol::op::{PinMode, PinNumber, SpiSettings};
use led_sign_protocol::report::Reading;

pub struct Nano;

/// Whether the reset flags tell of a power-on or a brown-out. Optiboot clears them first.
pub fn had_power_cut() -> bool {
    const PORF: u8 = 1 << 0;
    const BORF: u8 = 1 << 2;
    MCUSR.read() & (PORF | BORF) != 0
}

/// Brings the chip to a known state with every pin released, whatever ran before.
pub fn set_up() {
    // Optiboot leaves through the watchdog. It is never turned on again: after a watchdog reset the
    // old bootloader would loop until the power is cut.
    MCUSR.write(0);
    // SAFETY: the second write must follow within four cycles, and interrupts are still off.
    unsafe {
        core::arch::asm!(
            "sts {register}, {change}", "sts {register}, r1",
            register = const WDTCSR.address(),
            change = in(reg) 0x18_u8,
        );
    }
    PCICR.write(0);
    spi::close();
    twi::close(false);
    release(Port::B);
    release(Port::C);
    release(Port::D);
    time::set_up();
    TCCR1A.write(pins::PHASE_CORRECT);
    TCCR1B.write(time::CLOCK_BY_64);
    refresh::run(false);
    serial::set_up();
}

#[inline(always)]
fn release(port: Port) {
    port.direction().write(0);
    port.output().write(0);
}

impl Pins for Nano {
    fn pin_set(&mut self, pin: PinNumber, mode: PinMode) {
        pins::set(pin, mode);
    }

    fn pin_write(&mut self, pin: PinNumber, high: bool) {
        pins::write(pin, high);
    }

    fn shift_out(&mut self, data: PinNumber, clock: PinNumber, byte: u8) {
        pins::shift_out(data, clock, byte);
    }
}

/// Implements each method by a call to the function that does the work.
macro_rules! forward {
    ($($method:ident($($argument:ident: $type:ty),*) $(-> $result:ty)? = $function:path;)+) => {$(
        #[inline(always)]
        fn $method(&mut self, $($argument: $type),*) $(-> $result)? {
            $function($($argument),*)
        }
    )+};
}

impl Board for Nano {
    forward! {
        millis() -> u16 = time::millis;
        delay_us(micros: u16) = time::delay_us;
        table(offset: u16) -> u8 = flash::table;
        serial_head() -> u8 = serial::head;
        serial_byte(place: u8) -> u8 = serial::byte;
        serial_free(place: u8) = serial::free;
        serial_write(byte: u8) = serial::write;
        serial_rate(rate: Rate) = serial::set_rate;
        pin_read(pin: PinNumber) -> bool = pins::read;
        pin_mode(pin: PinNumber) -> PinMode = pins::mode;
        pulse(pin: PinNumber, low: u8, sample: u8, power: bool) -> bool = pins::pulse;
        analog(channel: u8) -> u16 = pins::analog;
        pwm(pin: PinNumber, duty: u8) = pins::pwm;
        spi_open(settings: SpiSettings) = spi::open;
        spi_start(byte: u8) = spi::start;
        spi_finish() -> u8 = spi::finish;
        spi_exchange(byte: u8) -> u8 = spi::exchange;
        spi_fill(first: u8, second: u8, count: u16) = spi::fill;
        spi_close() = spi::close;
        i2c_start(khz: u16) -> Result<(), Fault> = twi::start;
        i2c_write(byte: u8) -> Result<(), Fault> = twi::write;
        i2c_request(first: Receive) = twi::request;
        i2c_collect(next: Receive) -> Result<u8, Fault> = twi::collect;
        i2c_close(stop: bool) = twi::close;
        sniff(token: u8) -> bool = sniffer::listen;
        eeprom_read(address: u16) -> u8 = eeprom::read;
        eeprom_write(address: u16, byte: u8) = eeprom::write;
        scanner(change: impl FnOnce(&mut Scanner)) = refresh::change;
        scan_timer(running: bool) = refresh::run;
        capture_start(pin: PinNumber) = capture::start;
        capture_finish(reading: &mut Reading) = capture::finish;
    }

    fn free_ram(&mut self) -> u16 {
        unsafe extern "C" {
            /// From the linker: the end of the static data.
            static __heap_start: u8;
        }
        u16::from_le_bytes([SPL.read(), SPH.read()]).wrapping_sub(&raw const __heap_start as u16)
    }

    fn restart(&mut self) {
        // SAFETY: the start-up code sets up the stack and the statics again, and `set_up` the rest.
        unsafe { core::arch::asm!("cli", "jmp 0", options(noreturn)) }
    }
}
