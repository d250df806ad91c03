//! What the firmware needs from the hardware.

use crate::Scanner;
use led_sign_protocol::link::{Fault, Rate};
use led_sign_protocol::op::{PinMode, PinNumber, SpiSettings};
use led_sign_protocol::report::Reading;

/// The pins. The refresh interrupt uses them too, so a change to one must not disturb another.
/// A pin that the board lacks, or that carries the link, is ignored.
pub trait Pins {
    /// Sets a pin's direction and level.
    fn pin_set(&mut self, pin: PinNumber, mode: PinMode);
    /// Sets the level of an output.
    fn pin_write(&mut self, pin: PinNumber, high: bool);
    /// Sends a byte on two outputs, high bit first, with a high pulse of `clock` for each bit.
    fn shift_out(&mut self, data: PinNumber, clock: PinNumber, byte: u8);
}

/// What an I2C read asks the slave for. The values are those of the AVR's TWINT and TWEA bits.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Receive {
    /// No byte.
    Nothing = 0x00,
    /// A byte that is not acknowledged.
    Last = 0x80,
    /// A byte that is.
    More = 0xC0,
}

/// A board. No method but `sniff` may wait without a bound.
pub trait Board: Pins {
    /// Milliseconds, wrapping.
    fn millis(&mut self) -> u16;
    /// Waits for at least this long.
    fn delay_us(&mut self, micros: u16);
    /// The bytes between the static data and the stack.
    fn free_ram(&mut self) -> u16;
    /// Releases every pin and starts the firmware afresh.
    fn restart(&mut self);

    /// A byte of [`TABLES`](crate::TABLES), which the board keeps out of its RAM.
    fn table(&mut self, offset: u16) -> u8;

    /// Where the next byte from the PC will go, in a ring of 256 that starts at 0.
    fn serial_head(&mut self) -> u8;
    /// The byte at a place in that ring.
    fn serial_byte(&mut self, place: u8) -> u8;
    /// Gives up the bytes before `place`. While 255 are kept, any more are lost.
    fn serial_free(&mut self, place: u8);
    /// Sends a byte to the PC.
    fn serial_write(&mut self, byte: u8);
    /// Lets the last byte leave, then changes the rate.
    fn serial_rate(&mut self, rate: Rate);

    /// The level on a pin.
    fn pin_read(&mut self, pin: PinNumber) -> bool;
    /// What was last set for a pin.
    fn pin_mode(&mut self, pin: PinNumber) -> PinMode;
    /// With interrupts off: holds a pin low for `low` steps of [`PULSE_STEP_US`](crate::PULSE_STEP_US),
    /// leaves it to its pull-up, and returns its level `sample` steps later. With `power`, the pin is
    /// then driven high.
    fn pulse(&mut self, pin: PinNumber, low: u8, sample: u8, power: bool) -> bool;
    /// Converts one channel against the supply voltage, or with bit 7 against the 1.1 V reference.
    fn analog(&mut self, channel: u8) -> u16;
    /// Connects an output to its timer with a duty from 1 to 254, or disconnects it for 0.
    fn pwm(&mut self, pin: PinNumber, duty: u8);

    /// Gives D11 to D13 to the SPI unit.
    fn spi_open(&mut self, settings: SpiSettings);
    /// Starts to send a byte.
    fn spi_start(&mut self, byte: u8);
    /// Waits for that to end, and returns the byte that came back.
    fn spi_finish(&mut self) -> u8;
    /// Both of those.
    #[inline(always)]
    fn spi_exchange(&mut self, byte: u8) -> u8 {
        self.spi_start(byte);
        self.spi_finish()
    }
    /// Sends two bytes `count` times, as fast as the bus goes.
    fn spi_fill(&mut self, first: u8, second: u8, count: u16);
    /// Makes D11 to D13 plain pins again.
    fn spi_close(&mut self);

    /// Gives A4 and A5 to the I2C unit, and sends a start or a repeated start.
    fn i2c_start(&mut self, khz: u16) -> Result<(), Fault>;
    /// Sends the address or a data byte. No acknowledge is [`Fault::DataNack`] for either.
    fn i2c_write(&mut self, byte: u8) -> Result<(), Fault>;
    /// Starts to read a byte.
    fn i2c_request(&mut self, first: Receive);
    /// Waits for that byte, and starts on the next at once, as the bus stands still in between.
    fn i2c_collect(&mut self, next: Receive) -> Result<u8, Fault>;
    /// Sends a stop if asked to, and makes A4 and A5 plain pins again.
    fn i2c_close(&mut self, stop: bool);

    /// [Reports](led_sign_protocol::sniff) the I2C lines under `token`, and does nothing else, until
    /// a byte comes from the PC. It may spoil the serial ring. A board that must return sooner
    /// gives true, and is called again.
    fn sniff(&mut self, token: u8) -> bool;

    /// A byte of the Nano's EEPROM.
    fn eeprom_read(&mut self, address: u16) -> u8;
    /// Writes one, and waits for the end of the write.
    fn eeprom_write(&mut self, address: u16, byte: u8);

    /// Changes the scanner while its interrupt is held off.
    fn scanner(&mut self, change: impl FnOnce(&mut Scanner));
    /// Starts or stops calling [`Scanner::advance`].
    fn scan_timer(&mut self, running: bool);

    /// Starts to time the falling edges on an input.
    fn capture_start(&mut self, pin: PinNumber);
    /// Stops, and fills in the count of edges and one bit for each of the last 40: 1 if it came
    /// more than 100 µs after the edge before.
    fn capture_finish(&mut self, reading: &mut Reading);
}

/// Writes a byte of the Nano's EEPROM only if it differs, which spares the cell.
#[inline(never)]
pub fn eeprom_update(board: &mut impl Board, address: u16, byte: u8) {
    if board.eeprom_read(address) != byte {
        board.eeprom_write(address, byte);
    }
}
