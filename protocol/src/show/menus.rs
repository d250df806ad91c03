//! The keypad's menus: the tables that the PC supplies, and the messages that are written with them.

use super::{code, glyph, ram};
use crate::bytes::{Bytes, U16};
use crate::{crc::Crc, report::Time};

/// The characters in a row of the status LCD, and in a line of a [`Draft`].
pub const MENU_COLUMNS: usize = 16;

record! {
    /// A message that can be changed on the sign. Its text is the codes of glyphs.
    Draft {
        /// The message that it is, from 1. Number 0 is the [`Draft::state`].
        number: u8,
        /// One of [`Menus::fonts`].
        font: u8,
        /// 1 to 5.
        speed: u8,
        /// 1 to 5.
        brightness: u8,
        /// 0, or one more than its place in [`Menus::inserts`].
        insert: u8,
        /// That is shown on every nth pass.
        every: u8,
        /// The [`Effect`](super::Effect) of each line.
        effects: [u8; Draft::LINES],
        /// The lines, padded with spaces.
        text: [[u8; MENU_COLUMNS]; Draft::LINES],
        /// Zero.
        reserved: u8,
        /// [`Draft::check_for`] the show.
        check: U16,
    }
}

impl Draft {
    /// The most lines.
    pub const LINES: usize = 7;
    /// The code of a space.
    pub const SPACE: u8 = code::FIRST_GLYPH + glyph::SPACE;

    /// Its CRC, mixed with that of the show, since its codes mean nothing beside another.
    #[inline(never)]
    pub fn check_for(&self, show_check: u16) -> u16 {
        Crc::of(&self.as_bytes()[..Self::SIZE - 2]).value() ^ show_check
    }

    /// What number 0 holds in place of a font and a speed: the message to repeat, or 0, and how many
    /// messages there are.
    #[inline(always)]
    pub fn state(&mut self) -> (&mut u8, &mut u8) {
        (&mut self.font, &mut self.speed)
    }
}

record! {
    /// What the menus work on. It ends the player's RAM.
    Workspace {
        /// The message that is playing, or being changed.
        draft: Draft,
        /// What the first menu is at.
        item: u8,
        /// What the menu of a message is at.
        setting: u8,
        /// The number of a message.
        number: u8,
        /// The value of a page that has none.
        spare: u8,
        /// The time that is being set.
        time: Time,
        /// The rest is the firmware's own.
        scratch: [u8; Workspace::SCRATCH],
    }
}

impl Workspace {
    /// The bytes that are the firmware's own.
    pub const SCRATCH: usize = 36;
    /// Its address.
    pub const START: u16 = ram::SIZE - Self::SIZE as u16;
    /// From this offset on, a show with menus reads the player's RAM.
    pub const WINDOW: u16 = 0xFC00;
}

record! {
    /// The tables of the menus. The [`Page`]s follow, of which the first is the one that opens.
    Menus {
        /// The address in the show's EEPROM of the journal, where each [`Draft`] is written before it
        /// goes to its own slot. The slots follow it, from that of number 0.
        journal: U16,
        /// How far apart those are.
        stride: U16,
        /// The most messages.
        capacity: u8,
        /// The offset of the program of a new message.
        blank: U16,
        /// The offset of the status LCD's own characters.
        characters: U16,
        /// The offset of the message that tests the display.
        test: U16,
        /// The offset of each font.
        fonts: [U16; 4],
        /// For each font, the messages that show the time, the date, and both.
        inserts: [[U16; 3]; 4],
        /// The codes that each digit key gives in turn, and a 0.
        letters: [[u8; Menus::LETTERS]; 10],
        /// The LCD's code for each of those.
        lcd_codes: [u8; 256],
        /// What replaces a title while the line is too wide for its effect.
        too_wide: [u8; MENU_COLUMNS],
    }
}

impl Menus {
    /// The room for the letters of one key, and their end.
    pub const LETTERS: usize = 33;
}

record! {
    /// One picture of the status LCD: a title, over a value that the keys change.
    Page {
        /// What the keys do.
        keys: PageKeys,
        /// The top row.
        title: [u8; MENU_COLUMNS],
    }
}

record! {
    /// A [`Page`] without its title.
    PageKeys {
        /// A [`PageKind`].
        kind: u8,
        /// The value's place in the [`Workspace`].
        value: u8,
        /// Its lowest.
        least: u8,
        /// Its highest; or [`Page::LAST_MESSAGE`] or [`Page::NEW_MESSAGE`].
        most: u8,
        /// The offset of a row of the LCD for each value from the lowest, or 0 to show its number.
        /// Of the numbers of messages, only the lowest has a name.
        names: U16,
        /// The [`Task`] of key C, and the page that it leads to.
        enter: [u8; 2],
        /// The same for key D.
        leave: [u8; 2],
    }
}

impl Page {
    /// The value goes up to the number of messages.
    pub const LAST_MESSAGE: u8 = 0xFE;
    /// It goes up to one more, while there is room.
    pub const NEW_MESSAGE: u8 = 0xFF;
}

byte_enum! {
    /// What a page does besides showing its value.
    PageKind {
        /// Nothing.
        Plain = 0,
        /// The sign plays the message with that number.
        Play = 1,
        /// The sign plays its test.
        DisplayTest = 2,
        /// The value is the last key.
        KeyTest = 3,
        /// The sign plays the draft.
        Draft = 4,
        /// The sign plays one line of the draft, and the value is that line's own.
        Effect = 5,
        /// The same, and the keys change its text.
        Text = 6,
    }
}

byte_enum! {
    /// What a key does before it leads to a page. A task that fails leads to the page after that one.
    Task {
        /// Nothing.
        None = 0,
        /// Goes as many pages further as the value says.
        Branch = 1,
        /// Closes the menus.
        Close = 2,
        /// Stores which message is to repeat.
        StoreChoice = 3,
        /// Makes the message with the number the draft. It fails for one that only the PC can change.
        Load = 4,
        /// Stores the draft.
        Store = 5,
        /// Sets the clock.
        SetClock = 6,
    }
}
