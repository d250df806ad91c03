//! Turns a line's text, with its fields, into glyphs and then columns for the strip.

use super::fields::{UNKNOWN, Values};
use super::{Context, memory::Show, view::View};
use crate::Board;
use crate::math::{product, remainder, word};
use crate::tables::{LAST_COLUMN, table};
use core::ops::Range;
use led_sign_protocol::show::{
    FontHead, RESIDENT_GLYPHS, RESIDENT_WIDTH, Source, Typed, code, glyph, number, ram,
};

/// The most codes that wait: those of a pair, or of a number such as `36524` or `-125`.
const QUEUE: usize = 5;
const _: () = assert!(QUEUE >= code::PAIR_DEPTH);
/// The bytes of text to read at once. More would take too long, on top of a glyph's place.
const TEXT_AHEAD: u8 = 2;
/// The same for a glyph: the first of a line is read in the same step as its place.
const GLYPH_AHEAD: u8 = 4;

/// Where a glyph's bytes are.
mod home {
    pub const SHOW: u8 = 0;
    pub const TABLES: u8 = 1;
    /// From the variable cursor, which the PC may move at any time.
    pub const VARIABLE: u8 = 2;
}

plain_state! {
    pub struct Text {
        /// The offset of the font whose head this is, or 0.
        pub font: u16,
        #[cfg_attr(feature = "serde", serde(with = "crate::raw_bytes"))]
        pub head: FontHead,
        bands: u8,
        backwards: u8,
        cursor: u16,
        end: u16,
        /// Inside a day's or month's name, at this offset.
        name: u16,
        /// Inside the typed text, with this many characters to go.
        typed_left: u8,
        /// The most characters to take from the end of the typed text.
        pub typed_limit: u8,
        /// The codes that come before any others, last one first.
        queue: [u8; QUEUE],
        queued: u8,
        /// 1 once the values have been captured.
        captured: u8,
        values: Values,
        /// The gap before the next glyph, which is none at the start of the line.
        gap: u8,
        /// The glyph under way, which is read a byte at a time: where the rest is, and how long.
        home: u8,
        place: u16,
        left: u8,
        /// 1 until a column of it has been taken.
        whole: u8,
    }
}

impl Text {
    /// Goes to the start of a line.
    #[inline(never)]
    pub fn begin(
        &mut self,
        board: &mut impl Board,
        show: &mut Show,
        font: u16,
        text: Range<u16>,
        view: &View,
    ) {
        (self.cursor, self.end) = (text.start, text.end);
        (self.bands, self.backwards) = (view.bands, view.backwards);
        (self.name, self.typed_left, self.queued) = (0, 0, 0);
        (self.captured, self.gap, self.left, self.home) = (0, 0, 0, home::SHOW);
        self.typed_limit = u8::MAX;
        show.ram.set_variable_cursor(0);
        self.use_font(board, show, font);
    }

    #[inline(never)]
    fn use_font(&mut self, board: &mut impl Board, show: &mut Show, font: u16) {
        if font != self.font {
            self.font = font;
            self.head = bytemuck::must_cast(show.word(board, font, 2).to_le_bytes());
        }
    }

    /// Makes the next column the one under way, and says whether a glyph starts with it.
    #[inline(never)]
    pub fn next(&mut self, board: &mut impl Board, context: &mut Context) -> Option<bool> {
        // Pairs that stand for each other would go on for ever.
        let mut patience = u8::MAX;
        context.show.column = [0; _];
        while self.left == 0 {
            patience = patience.checked_sub(1)?;
            if self.advance(board, context)? {
                self.whole = 1;
                if core::mem::replace(&mut self.gap, self.head.gap) != 0 {
                    return Some(false);
                }
            }
        }
        let mut band = 0;
        while band < self.bands && self.left != 0 {
            context.show.column[usize::from(band % 4)] = self.take_byte(board, &mut context.show);
            band += 1;
        }
        Some(core::mem::take(&mut self.whole) != 0)
    }

    fn take_byte(&mut self, board: &mut impl Board, show: &mut Show) -> u8 {
        let (place, left) = (self.place, self.left);
        (self.place, self.left) = (place.wrapping_add(1), left - 1);
        match self.home {
            home::SHOW => show.byte(board, place, left.min(GLYPH_AHEAD)),
            home::TABLES => {
                let column = board.table(place);
                if column & LAST_COLUMN != 0 {
                    self.left = 0;
                }
                column & !LAST_COLUMN
            }
            _ => match show.ram.variable_cursor() {
                0 => 0,
                glyph => show.ram.get(glyph.wrapping_add(place)),
            },
        }
    }

    /// Puts a glyph before whatever is left.
    #[inline(never)]
    pub fn enqueue(&mut self, glyph: u8) {
        if let Some(slot) = self.queue.get_mut(usize::from(self.queued)) {
            *slot = glyph.wrapping_add(code::FIRST_GLYPH);
            self.queued += 1;
        }
    }

    /// Follows one code, and says whether that began a glyph. `None` at the end of the line.
    #[inline(never)]
    fn advance(&mut self, board: &mut impl Board, context: &mut Context) -> Option<bool> {
        let show = &mut context.show;
        let code = if let Some(last) = self.queued.checked_sub(1) {
            self.queued = last;
            *self.queue.get(usize::from(last))?
        } else if show.ram.variable_cursor() != 0 {
            return Some(self.begin_variable_glyph(show));
        } else if self.typed_left != 0 {
            let Typed { length, text, .. } = show.typed()?;
            let character = *text.get(usize::from(length.wrapping_sub(self.typed_left)))?;
            self.typed_left -= 1;
            code::FIRST_GLYPH + typed_glyph(character)
        } else if self.name == 0 && self.cursor >= self.end {
            return None;
        } else {
            self.take(board, show)
        };
        let glyph = match code {
            _ if !code < show.extension.pair_count => {
                let pair = show.extension.pairs.get().wrapping_add(2 * u16::from(!code));
                let [first, second] = show.word(board, pair, 2).to_le_bytes();
                self.enqueue(second.wrapping_sub(code::FIRST_GLYPH));
                self.enqueue(first.wrapping_sub(code::FIRST_GLYPH));
                return Some(false);
            }
            code::FIRST_GLYPH.. => (code - code::FIRST_GLYPH).into(),
            code::FAR => code::NEAR_GLYPHS + u16::from(self.take(board, show)),
            _ => {
                self.begin_field(board, context, code);
                return Some(false);
            }
        };
        self.begin_glyph(board, show, glyph);
        Some(true)
    }

    /// The next byte of the name under way, or else of the line.
    #[inline(never)]
    fn take(&mut self, board: &mut impl Board, show: &mut Show) -> u8 {
        let offset = if self.name != 0 { self.name } else { self.cursor };
        if self.name != 0 {
            self.name = offset.wrapping_add(1);
        } else {
            self.cursor = offset.wrapping_add(1);
        }
        show.byte(board, offset, TEXT_AHEAD)
    }

    fn begin_glyph(&mut self, board: &mut impl Board, show: &mut Show, mut glyph: u16) {
        if self.font == show.extension.resident_font.get() {
            if glyph < RESIDENT_GLYPHS.len() as u16 {
                self.place = table!(glyphs) + product(glyph as u8, RESIDENT_WIDTH as u8);
                (self.home, self.left) = (home::TABLES, RESIDENT_WIDTH as u8);
                return;
            }
            glyph -= RESIDENT_GLYPHS.len() as u16;
        }
        let entry = self.font.wrapping_add(FontHead::SIZE as u16).wrapping_add(glyph << 1);
        self.place = show.word(board, entry, 3);
        // The low byte of the next glyph's offset is enough to give this one's length.
        let end = show.byte(board, entry.wrapping_add(2), 1);
        (self.home, self.left) = (home::SHOW, end.wrapping_sub(self.place as u8));
    }

    /// A variable is glyphs, each a length and its bytes, and then a 0. The cursor stays on a glyph
    /// until that has been shown, so that the PC keeps all of it.
    fn begin_variable_glyph(&mut self, show: &mut Show) -> bool {
        let mut glyph = show.ram.variable_cursor();
        if self.home == home::VARIABLE {
            glyph = glyph.wrapping_add(self.place);
        }
        (self.home, self.place, self.left) = (home::VARIABLE, 1, show.ram.get(glyph));
        show.ram.set_variable_cursor(if self.left == 0 { 0 } else { glyph });
        self.left != 0
    }

    /// Follows a code that is not a glyph.
    #[inline(never)]
    fn begin_field(&mut self, board: &mut impl Board, context: &mut Context, code: u8) {
        let show = &mut context.show;
        if self.name != 0 {
            self.name = 0;
            return;
        }
        match code {
            // The end of the show, or a failed read.
            code::END => {
                self.cursor = self.end;
                return;
            }
            code::TYPED => {
                self.typed_left = show.typed().map_or(0, |text| text.length).min(self.typed_limit);
                return;
            }
            _ => {}
        }
        let operand = self.take(board, show);
        match code {
            code::NUMBER | code::NAME => {
                if core::mem::replace(&mut self.captured, 1) == 0 {
                    self.values.capture(context);
                }
                let (value, show) = (self.values.get(operand), &mut context.show);
                if code == code::NUMBER {
                    return self.enqueue_number(operand, value);
                }
                let names = word(self.take(board, show), self.take(board, show));
                self.name = show.word(board, names.wrapping_add(value.wrapping_add(1) << 1), 2);
            }
            code::FONT => {
                let font = word(operand, self.take(board, show));
                self.use_font(board, show, font);
            }
            code::VARIABLE => {
                let glyphs = show.ram.word(ram::VARIABLE_TABLE + 2 * u16::from(operand));
                show.ram.set_variable_cursor(glyphs);
                self.home = home::SHOW;
                if glyphs == 0 {
                    self.enqueue_number(0, UNKNOWN);
                }
            }
            _ => {
                show.cursor = self.cursor;
                self.cursor = self.cursor.wrapping_add(operand.into());
                self.values.counter.count(board, context);
            }
        }
    }

    #[inline(never)]
    fn enqueue_number(&mut self, field: u8, mut value: u16) {
        let source = field & number::SOURCE;
        let has_century =
            field & (number::CENTURY | number::SOURCE) == number::CENTURY | Source::Year as u8;
        let dotted = if field & number::DOTTED != 0 { glyph::DOTTED } else { 0 };
        if value == UNKNOWN {
            self.enqueue(glyph::DASH + dotted);
            let is_tenths =
                source == Source::DegreeTenths as u8 || source == Source::PercentTenths as u8;
            let more = if has_century { 3 } else { u8::from(!is_tenths) };
            (0..more).for_each(|_| self.enqueue(glyph::DASH));
        } else {
            if has_century {
                value = value.wrapping_add(2000);
            }
            let mut first_digit = glyph::ZERO + dotted;
            loop {
                self.enqueue(first_digit + remainder(value, 10) as u8);
                (value, first_digit) = (value / 10, glyph::ZERO);
                if value == 0 {
                    break;
                }
            }
        }
        if self.queued == 1 && field & (number::ZERO_PADDED | number::SPACE_PADDED) != 0 {
            self.enqueue(if field & number::ZERO_PADDED != 0 { glyph::ZERO } else { glyph::SPACE });
        }
        if core::mem::take(&mut self.values.negative) != 0 {
            self.enqueue(glyph::DASH);
        }
        if self.backwards != 0 {
            let mut rest = self.queue.get_mut(..usize::from(self.queued)).unwrap_or_default();
            while let [first, middle @ .., last] = rest {
                core::mem::swap(first, last);
                rest = middle;
            }
        }
    }
}

fn typed_glyph(character: u8) -> u8 {
    match character {
        b'0'..=b'9' => glyph::ZERO + (character - b'0'),
        b'A'..=b'Z' => glyph::LETTER_A + (character - b'A'),
        b'-' => glyph::DASH,
        _ => glyph::SPACE,
    }
}
