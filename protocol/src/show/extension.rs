//! What format 2 adds to the header.

use super::LcdWiring;
use crate::bytes::U16;
use crate::op::PinNumber;

/// The most rows of modules that a sign can have. Each is one band of the strip.
pub const MAX_BANDS: u8 = 4;
/// The most zones.
pub const MAX_ZONES: u8 = 4;

record! {
    /// It follows the header. A field that lies past [`Header::length`](super::Header::length) is 0.
    Extension {
        /// The offset of the font that starts with the [`RESIDENT_GLYPHS`](super::RESIDENT_GLYPHS).
        resident_font: U16,
        /// The offset of the pairs: two codes each, for which code `FF`, `FE` and so on stand.
        pairs: U16,
        /// How many pairs there are.
        pair_count: u8,
        /// The offset of the time zone's [`Change`](super::Change)s. With them, a clock chip keeps UTC.
        changes: U16,
        /// How the strip is divided among rows of modules.
        stack: Stack,
        /// Where in RAM each zone has its [`Resting`](super::Resting) line.
        resting: U16,
        /// How many zones there are.
        zones: u8,
        /// Where in RAM a resting line is drawn again.
        resting_canvas: U16,
        /// The light sensor.
        light: Light,
        /// The [`glass`] parts of a PM6025 that the show sets.
        glass: u8,
        /// The pin of an LED that blinks while the show plays.
        heartbeat: PinNumber,
        /// 1 for a beep on the feedback pin at power-up.
        beeps: u8,
        /// The number of the key that does each [`Job`], or 0.
        job_keys: [u8; Job::COUNT],
        /// The status LCD. Its address here is 0, since the header has it.
        status_lcd: LcdWiring,
        /// The offset of the [`Menus`](super::Menus).
        menus: U16,
    }
}

record! {
    /// Rows of modules. The strip holds one band after another, from the top.
    Stack {
        /// How many bands there are, or 0 for one.
        bands: u8,
        /// The bytes in each, if there are several.
        pitch: u8,
        /// 1 if the bottom band is sent first. The header's wiring is that of the first to be sent.
        is_bottom_first: u8,
        /// The wiring's [`flags`](super::flags) that flip from each band to the next.
        turn: u8,
    }
}

record! {
    /// A sensor of the light around the sign.
    Light {
        /// Its pin, from 14 for A0 to 21 for A7.
        pin: PinNumber,
        /// The percentage of brightness in the dark.
        lowest: u8,
        /// How many more it has in full light.
        span: u8,
    }
}

impl Light {
    /// The number of A0.
    pub const FIRST_PIN: PinNumber = 14;
    /// The reading up to which it is dark. From 768 more, the light is full.
    pub const DARK: u16 = 128;
}

/// The bits of [`Extension::glass`].
pub mod glass {
    /// Row 1. Its cells follow the strip, each a digit's byte and a mark's nibble.
    pub const ROW_1: u8 = 0x01;
    /// Row 2, whose cells follow those of row 1.
    pub const ROW_2: u8 = 0x02;
    /// The symbols.
    pub const SYMBOLS: u8 = 0x04;
    /// The bytes in the cells of one row.
    pub const ROW_BYTES: u8 = 2 * super::super::PM6025_DIGITS as u8;
}

byte_enum! {
    /// What a key of a display chip does.
    Job {
        /// Repeats the next message.
        Next = 0,
        /// Repeats the one before.
        Previous = 1,
        /// Plays every message.
        All = 2,
        /// One level brighter.
        Brighter = 3,
        /// One level dimmer.
        Dimmer = 4,
        /// One level faster.
        Faster = 5,
        /// One level slower.
        Slower = 6,
    }
}

impl Job {
    /// How many there are.
    pub const COUNT: usize = 7;
}
