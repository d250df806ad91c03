//! How a show is found in an EEPROM, and what lies where in the player's RAM.

use crate::bytes::{Bytes, U16};
use crate::crc::Crc;

/// The newest version of the show format.
pub const FORMAT: u8 = 2;
/// The first version, which every firmware plays.
pub const FIRST_FORMAT: u8 = 1;
/// One bit for each addition to format 2 that this version knows, and that a show may need.
pub const FEATURES: u16 = MENUS_FEATURE;
/// The show has [`Menus`](super::Menus), and messages that only they can play.
pub const MENUS_FEATURE: u16 = 0x0001;
/// The size of the Nano's own EEPROM.
pub const INTERNAL_SIZE: u16 = 1024;

record! {
    /// Says where a show is. An EEPROM has two, so that one holds while the other is written.
    ///
    /// `magic`, `format`, `generation` and `check` are the same in every version.
    Root {
        /// [`Root::MAGIC`], or [`Root::RETIRED`].
        magic: [u8; 2],
        /// The format of the show; [`FIRST_FORMAT`] in a root that points to another EEPROM.
        format: u8,
        /// One more than that of the root which this one replaces.
        generation: u8,
        /// 0 if the show is in this EEPROM. Else the I2C address of one whose roots say more.
        device: u8,
        /// How many address bytes that EEPROM takes.
        address_bytes: u8,
        /// The clock at which to read that EEPROM; or the [`FEATURES`] that the show needs.
        khz: U16,
        /// Where the show starts, or where that EEPROM's second root is.
        start: U16,
        /// The length of the show.
        length: U16,
        /// The CRC of the show.
        show_check: U16,
        /// The CRC of the fields above.
        check: U16,
    }
}

impl Root {
    /// The first bytes of a root in force.
    pub const MAGIC: [u8; 2] = *b"LS";
    /// The first bytes of a root that has been replaced.
    pub const RETIRED: [u8; 2] = *b"-S";

    /// Whether this root is in force and undamaged.
    #[inline(never)]
    pub fn is_valid(&self) -> bool {
        self.magic == Self::MAGIC && Crc::of(self.as_bytes()).is_sealed()
    }

    /// Whether this version can follow the root, and play its show.
    pub fn is_understood(&self) -> bool {
        self.is_understood_with(FEATURES)
    }

    /// The same for a build that has only these of the [`FEATURES`].
    #[inline(always)]
    pub fn is_understood_with(&self, features: u16) -> bool {
        (FIRST_FORMAT..=FORMAT).contains(&self.format)
            && (self.device != 0 || self.khz.get() & !features == 0)
    }

    /// Which of two roots counts: 0, 1 or neither.
    pub fn choose([first, second]: &[Self; 2]) -> Option<usize> {
        if !first.is_valid() {
            return second.is_valid().then_some(1);
        }
        Some(usize::from(
            second.generation == first.generation.wrapping_add(1) && second.is_valid(),
        ))
    }
}

record! {
    /// Text from the keypad. The end of the Nano's EEPROM holds two of these.
    Typed {
        /// One more than that of the text which this one replaces.
        generation: u8,
        /// How many characters there are.
        length: u8,
        /// Capitals, digits, spaces and hyphens, in ASCII.
        text: [u8; Typed::CAPACITY],
        /// The CRC of the fields above.
        check: U16,
    }
}

impl Typed {
    /// The most characters.
    pub const CAPACITY: usize = 80;
    /// The EEPROM cell that is 1 while the typed text plays in place of the show.
    pub const ACTIVE: u16 = INTERNAL_SIZE - 1;
    /// Where the first of the two lies. The second follows it.
    pub const FIRST: u16 = Self::ACTIVE - 2 * Self::SIZE as u16;

    /// Whether this text is undamaged.
    pub fn is_valid(&self) -> bool {
        Crc::of(self.as_bytes()).is_sealed()
    }

    /// The characters.
    pub fn characters(&self) -> &[u8] {
        self.text.get(..usize::from(self.length)).unwrap_or_default()
    }
}

record! {
    /// The start of what `set --keep` and `play --keep` store, anywhere in the Nano's EEPROM that the
    /// show leaves free. The bottom of the player's RAM follows, and then the CRC of it all.
    Kept {
        /// [`Kept::MAGIC`].
        magic: u8,
        /// The CRC of the show that it is for.
        show_check: U16,
        /// The message to repeat, or 0 for all.
        chosen: u8,
        /// How many bytes of RAM follow.
        length: U16,
    }
}

impl Kept {
    /// Its first byte.
    pub const MAGIC: u8 = b'K';
}

/// The player's RAM. Variables grow up from 0, and the PC lays out the rest from the top down.
pub mod ram {
    /// Its size. Stored shows have addresses in it, so it is part of the format.
    pub const SIZE: u16 = 672;
    /// A word for the PC: where the variables end, or 0 if there are none.
    pub const VARIABLES_END: u16 = 0;
    /// A word: the glyph at which the variable that is being shown has got to, or 0. It is here so
    /// that the PC can keep the rest of an old value for the line that has begun it.
    pub const VARIABLE_CURSOR: u16 = 2;
    /// One word for each variable: where its glyphs start, or 0 if it is not set.
    pub const VARIABLE_TABLE: u16 = 4;
    /// The bytes below the resting lines of a show with zones, which the firmware works in.
    pub const SPARE_CANVAS: u16 = 64;
    /// The size of [`PANEL`].
    pub const PANEL_SIZE: u16 = 60;
    /// What a display holds besides the show: a PM6025's RAM, or a TM1638's LEDs. It is kept from
    /// show to show while the wiring stays the same.
    pub const PANEL: u16 = SIZE - PANEL_SIZE;
}
