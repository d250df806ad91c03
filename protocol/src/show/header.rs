//! The start of a show: the hardware that it plays on, and where its parts are.

use super::Style;
use crate::bytes::U16;
use crate::op::PinNumber;

record! {
    /// The first bytes of a show. An offset counts from the show's start; 0 is none.
    Header {
        /// The length of the header, where the table of messages starts. Later versions may add fields.
        length: u8,
        /// The display.
        wiring: Wiring,
        /// The keys.
        keys: KeyWiring,
        /// The DHT22's pin.
        sensor: PinNumber,
        /// A [`ClockChip`].
        clock: u8,
        /// The [address](LcdWiring::address) of the status LCD, or 0.
        status_lcd: u8,
        /// The length of the strip in bytes.
        width: U16,
        /// The bytes in one cell: 1, or 2 for sixteen segments.
        unit: u8,
        /// The height of a matrix, or of each band of it; 1 for any other display.
        rows: u8,
        /// The milliseconds in a step at speeds 1 to 5.
        speeds: [U16; 5],
        /// The style with which each message starts.
        style: Style,
        /// Where in RAM the strip is.
        strip: U16,
        /// Where in RAM a still line is drawn before it is uncovered: `width` bytes.
        canvas: U16,
        /// Where in RAM one bit for each byte of the canvas says that a letter starts there.
        marks: U16,
        /// Where in RAM the text from the keypad is, or 0.
        typed: U16,
        /// How many messages there are. With none, the player
        /// keeps sending whatever the PC has put on the strip.
        messages: u8,
        /// The offset of the message that scrolls the text from the keypad.
        typed_message: U16,
        /// The offset of the message that says STORED.
        stored_message: U16,
        /// The offset of an HD44780's own characters: a count of bytes, then the bytes.
        characters: U16,
        /// The offset of the notes, which run to the end of the show. Only the PC reads them.
        notes: U16,
    }
}

byte_enum! {
    /// The output stage.
    Family {
        /// No display.
        None = 0,
        /// A chain of MAX7219.
        Max7219 = 1,
        /// A TM1638 or a PT6961.
        Tm1638 = 2,
        /// A matrix on 74HC595s, with a register that picks the row.
        ShiftMatrix = 3,
        /// Sixteen-segment digits on 74HC595s, with a pin for each digit.
        ShiftDigits = 4,
        /// The PM6025's row of characters.
        Pm6025 = 5,
        /// An HD44780.
        Hd44780 = 6,
    }
}

byte_enum! {
    /// The chip that knows the time.
    ClockChip {
        /// None: the Nano counts.
        None = 0,
        /// A DS1307.
        Ds1307 = 1,
        /// A DS3231.
        Ds3231 = 2,
    }
}

record! {
    /// The three pins of a clocked serial line.
    SerialPins {
        /// LOAD, STB or the latch.
        select: PinNumber,
        /// The data.
        data: PinNumber,
        /// The clock.
        clock: PinNumber,
    }
}

record! {
    /// How the display is connected, and how the strip's bytes map to its registers.
    Wiring {
        /// A [`Family`].
        family: u8,
        /// The [`flags`].
        flags: u8,
        /// How many cells one chip or register shows, 1 to 8.
        group: u8,
        /// The I2C address, or a PT6961's mode command.
        address: u8,
        /// The line to the chips or the column registers.
        pins: SerialPins,
        /// The line to the row register.
        row_pins: SerialPins,
        /// The registers' OE.
        enable: PinNumber,
        /// For each row, the row register's byte; for each digit, its pin.
        lines: [u8; 8],
    }
}

record! {
    /// How an HD44780 is connected.
    LcdWiring {
        /// The address of its PCF8574, or [`LcdWiring::PARALLEL`].
        address: u8,
        /// RS, D4 to D7 and E, if it is on plain pins.
        pins: [PinNumber; 6],
    }
}

impl LcdWiring {
    /// Stands for the address of an LCD on plain pins. From format 2.
    pub const PARALLEL: u8 = 1;
}

#[derive(Clone, Copy, bytemuck::Pod, bytemuck::Zeroable)]
#[repr(C)]
struct LcdInWiring {
    before: [u8; 3],
    lcd: LcdWiring,
    after: [u8; 9],
}

impl Wiring {
    /// How an HD44780 is connected. Its pins take the places of the two serial lines.
    #[inline(always)]
    pub fn lcd(&self) -> &LcdWiring {
        let parts: &LcdInWiring = bytemuck::must_cast_ref(self);
        &parts.lcd
    }
}

/// The bits of [`Wiring::flags`].
pub mod flags {
    /// A register holds one bit of each cell in a group, with the last cell in bit 0.
    /// Without this, register n holds cell n.
    pub const TRANSPOSE: u8 = 0x01;
    /// The cells of a group count from the right.
    pub const MIRROR_CELLS: u8 = 0x02;
    /// The bits of a cell count from bit 7.
    pub const MIRROR_BITS: u8 = 0x04;
    /// The rightmost group is sent first.
    pub const MIRROR_GROUPS: u8 = 0x08;
    /// Columns or segments light when low.
    pub const DATA_ACTIVE_LOW: u8 = 0x10;
    /// Rows or digits light when low.
    pub const LINES_ACTIVE_LOW: u8 = 0x20;
    /// A MAX7219 chain uses the SPI unit; a multiplexed display uses pins that SPI needs.
    pub const ON_SPI: u8 = 0x40;
}

/// The most bytes in the strip: 32 modules.
pub const MAX_WIDTH: u16 = 256;
/// The most bytes in one row of a multiplexed display.
pub const MAX_SCAN_BYTES: usize = 12;
/// An HD44780's cell is its character code XOR this, so that 0 is blank as on any display.
pub const LCD_BLANK: u8 = b' ';
/// Where in a PM6025's RAM its row of characters starts. The rightmost comes first, high byte first.
pub const PM6025_TEXT: u8 = 30;
/// The digits in each of a PM6025's other two rows.
pub const PM6025_DIGITS: usize = 13;
/// The first nibble of each digit of rows 1 and 2, from the left.
pub const PM6025_DIGIT_NIBBLES: [[u8; PM6025_DIGITS]; 2] = [
    [58, 54, 49, 45, 41, 37, 32, 27, 22, 17, 12, 7, 2],
    [56, 52, 47, 43, 39, 35, 30, 25, 20, 15, 10, 5, 0],
];
/// The nibble of the decimal marks after those digits, or [`PM6025_NO_MARK`]. Row 1 has its high bits.
pub const PM6025_MARK_NIBBLES: [u8; PM6025_DIGITS] = [
    PM6025_NO_MARK,
    PM6025_NO_MARK,
    51,
    117,
    34,
    PM6025_NO_MARK,
    29,
    24,
    19,
    14,
    9,
    4,
    PM6025_NO_MARK,
];
/// A nibble that is not there.
pub const PM6025_NO_MARK: u8 = u8::MAX;
/// The first of the two bytes of a PM6025's RAM that hold its symbols, and their bits in each.
pub const PM6025_SYMBOLS: (u8, [u8; 2]) = (58, [0xF0, 0xF1]);

record! {
    /// Where keys are connected.
    KeyWiring {
        /// The keypad's rows from the top.
        rows: [PinNumber; 4],
        /// The keypad's columns from the left.
        columns: [PinNumber; 4],
        /// A pin that goes high for a moment at each press.
        feedback: PinNumber,
        /// The line to a TM1638 or PT6961.
        chip: SerialPins,
        /// The bytes of keys to read from that chip, at most 5.
        chip_bytes: u8,
    }
}
