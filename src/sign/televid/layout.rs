//! Where the sign's controller keeps things in its 24LC256.

use std::ops::RangeInclusive;

/// The size of the sign's memory.
pub const CHIP_BYTES: usize = 32 * 1024;

pub(super) const DISPLAY_COLUMNS: usize = 48;
pub(super) const DISPLAY_ROWS: u8 = 7;

/// The columns of a glyph in each font. The fonts follow one another from address 0.
pub(super) const FONT_COLUMNS: [usize; 4] = [5, 6, 6, 8];

/// The address of the choice of start-up banner: 0 or 1.
pub(super) const BANNER_CHOICE: usize = 2990;
/// The address and the columns of each.
pub(super) const BANNERS: [(usize, usize); 2] = [(3000, 48), (3048, 56)];

/// The address of the number of messages, which the current message follows.
pub(super) const MESSAGE_COUNT: usize = 2991;

// Tables with a byte for each message.
pub(super) const FONTS: usize = 3500;
pub(super) const SPEEDS: usize = 3600;
pub(super) const SHOW_TIME: usize = 5100;
pub(super) const SHOW_DATE: usize = 5200;
pub(super) const PASSES: usize = 5300;
pub(super) const BRIGHTNESSES: usize = 5400;

// Tables with an entry for each line of each message.
pub(super) const EFFECTS: usize = 3700;
pub(super) const TEXT: usize = 9200;

pub(super) const LINE_BYTES: usize = 16;
pub(super) const END_OF_LINE: u8 = 0xa1;
pub(super) const END_OF_MESSAGE: u8 = 0xdf;

pub(super) const PASS_RANGE: RangeInclusive<u8> = 2..=20;
/// The speed or brightness where none is given.
pub(super) const MIDDLE_LEVEL: u8 = 3;

/// One way to share the text memory out.
#[derive(Clone, Copy, Debug)]
pub(super) struct Split {
    pub(super) messages: usize,
    pub(super) lines: usize,
}

pub(super) const SPLITS: [Split; 3] = [
    Split { messages: 25, lines: 56 },
    Split { messages: 50, lines: 28 },
    Split { messages: 99, lines: 14 },
];

/// Turns our speed into the sign's, or back: there, 1 is the fastest.
pub(super) fn reverse_speed(level: u8) -> u8 {
    6 - level
}
