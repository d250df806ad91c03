//! The constants that are looked up. The Nano would copy a plain one into its RAM, so they are
//! gathered here, and read from flash through the board.

use crate::Board;
use led_sign_protocol::bytes::U16;
use led_sign_protocol::link::{self, Welcome};
use led_sign_protocol::report::KeyEvents;
use led_sign_protocol::show::{self, Motion, RESIDENT_GLYPHS, RESIDENT_WIDTH, Style};

/// Set in the last column of a glyph, which has seven rows.
pub const LAST_COLUMN: u8 = 0x80;

/// The layout of [`TABLES`].
#[derive(Clone, Copy, bytemuck::Pod, bytemuck::Zeroable)]
#[repr(C)]
pub struct Tables {
    pub(crate) welcome: Welcome,
    /// The legend of each key.
    pub(crate) keypad: [u8; 16],
    /// The first letter of the keys 2 to 9, as on a telephone, and the character after Z.
    pub(crate) letters: [u8; 9],
    pub(crate) brightness: [u8; Style::LEVELS as usize],
    /// The top row of the status LCD.
    pub(crate) status_row: [u8; 16],
    pub(crate) glass_digits: [[u8; show::PM6025_DIGITS]; 2],
    pub(crate) glass_marks: [[u8; show::PM6025_DIGITS]; 2],
    pub(crate) motions: [Motion; Motion::RESIDENT.len()],
    pub(crate) glyphs: [[u8; RESIDENT_WIDTH]; RESIDENT_GLYPHS.len()],
}

/// What [`Board::table`] reads.
pub const TABLES: Tables = Tables {
    welcome: Welcome {
        magic: link::MAGIC,
        protocol: link::VERSION,
        firmware: [
            version_part(env!("CARGO_PKG_VERSION_MAJOR")),
            version_part(env!("CARGO_PKG_VERSION_MINOR")),
            version_part(env!("CARGO_PKG_VERSION_PATCH")),
        ],
        request_capacity: link::REQUEST_CAPACITY as u8,
        reply_capacity: link::LONG_REPLY_CAPACITY as u8,
        window: U16::new(link::WINDOW as u16),
        format: show::FORMAT,
        features: U16::new(crate::images::FEATURES),
        image: crate::images::NAME,
        abilities: U16::new(crate::images::ABILITIES),
    },
    keypad: KeyEvents::KEYPAD,
    letters: *b"ADGJMPTW[",
    brightness: Style::BRIGHTNESS,
    status_row: *b"Msg   - Sp_ Br_ ",
    glass_digits: show::PM6025_DIGIT_NIBBLES,
    glass_marks: [show::PM6025_MARK_NIBBLES; 2],
    motions: Motion::RESIDENT,
    glyphs: glyphs(),
};

/// Where a table starts.
macro_rules! table {
    ($name:ident) => {
        core::mem::offset_of!($crate::Tables, $name) as u16
    };
}
pub(crate) use table;

/// Byte `index` of the table that starts at `table`.
#[inline(always)]
pub fn get(board: &mut impl Board, table: u16, index: u8) -> u8 {
    board.table(table.wrapping_add(index.into()))
}

const fn version_part(digits: &str) -> u8 {
    match u8::from_str_radix(digits, 10) {
        Ok(number) => number,
        Err(_) => u8::MAX,
    }
}

const fn glyphs() -> [[u8; RESIDENT_WIDTH]; RESIDENT_GLYPHS.len()] {
    let mut glyphs = [[0; RESIDENT_WIDTH]; RESIDENT_GLYPHS.len()];
    let mut index = 0;
    while index < glyphs.len() {
        let columns = RESIDENT_GLYPHS[index].1;
        glyphs[index].split_at_mut(columns.len()).0.copy_from_slice(columns);
        glyphs[index][columns.len() - 1] |= LAST_COLUMN;
        index += 1;
    }
    glyphs
}
