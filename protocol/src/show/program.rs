//! Messages, lines, text and fonts.

use crate::bytes::U16;

record! {
    /// How and when lines are shown.
    Style {
        /// The offset of the font.
        font: U16,
        /// A speed from 1 to 5, or else the milliseconds in a step.
        speed: U16,
        /// How long a still line stays, in units of [`Style::HOLD_UNIT_MS`].
        hold: U16,
        /// The minute of the day from which lines are shown.
        from: U16,
        /// The minute at which that ends, on the next day if it is before `from`. Equal is all day.
        to: U16,
        /// Percent.
        brightness: u8,
        /// Lines are shown on the passes whose number, from 0, this divides.
        every: u8,
        /// The days on which lines are not shown; bit 0 is Monday.
        days_off: u8,
        /// The address of the row on an HD44780.
        row: u8,
    }
}

impl Style {
    /// The unit of `hold`.
    pub const HOLD_UNIT_MS: u16 = 50;
    /// The number of speeds, and of brightness levels.
    pub const LEVELS: u8 = 5;
    /// The percentages that brightness levels 1 to 5 stand for.
    pub const BRIGHTNESS: [u8; 5] = [5, 20, 45, 70, 100];

    /// How many days ago the period began in which this minute of the day lies: 0, or 1 in the small
    /// hours of one that crosses midnight. `None` outside the period.
    #[inline(always)]
    pub fn period_age(&self, minute: u16) -> Option<u16> {
        let (from, to) = (self.from.get(), self.to.get());
        // Counted from `from`, and round the end of the numbers for a period that crosses midnight.
        (minute.wrapping_sub(from) <= to.wrapping_sub(from).wrapping_sub(1))
            .then_some((minute < from && from != to).into())
    }
}

record! {
    /// What format 2 adds to the style. Each message starts with all of it 0.
    Extras {
        /// The [`line`](mod@line) flags.
        flags: u8,
        /// The part of the sign that lines play in.
        area: Area,
        /// The offset of the [`Motion`](super::Motion) by which a still line leaves. It runs backwards.
        exit: U16,
        /// The offset of the [`animation`] that a still line plays. `hold` then counts its rounds.
        animation: U16,
        /// The offset of the [`DateRange`](super::DateRange)s in which lines are shown.
        dates: U16,
        /// A PM6025's symbols, as its RAM holds them.
        symbols: [u8; 2],
    }
}

record! {
    /// A rectangle of the sign. All zeros is the whole of it.
    Area {
        /// The zone's number, from 1.
        zone: u8,
        /// Where on the strip its top left corner is.
        origin: u8,
        /// Its bytes in each band.
        width: u8,
        /// How many bands it has. A column of a glyph has a byte for each, from the top.
        bands: u8,
    }
}

record! {
    /// The bytes that [`instruction::SET`] reaches.
    LineStyle {
        /// Those of format 1.
        style: Style,
        /// The others.
        extras: Extras,
    }
}

record! {
    /// A still line that stays in its zone while others play.
    Resting {
        /// The offset of its text, or 0 if the zone has none.
        start: U16,
        /// Where the text ends; or 0 if it has no fields, and so never changes.
        end: U16,
        /// Its style.
        style: LineStyle,
    }
}

/// The bits of [`Extras::flags`].
pub mod line {
    /// A still line rests at the left.
    pub const LEFT: u8 = 0x01;
    /// It rests at the right.
    pub const RIGHT: u8 = 0x02;
    /// The text is dark on a lit ground.
    pub const INVERT: u8 = 0x04;
    /// The line is shown only in the first pass after power-up or a push.
    pub const ONCE: u8 = 0x08;
    /// It scrolls to the right. Its text is then stored from right to left, and its glyphs mirrored.
    pub const BACKWARDS: u8 = 0x10;
}

/// An animation is frames, and then a 0. A frame is its time, and steps that change the canvas.
pub mod animation {
    /// The unit of a frame's time.
    pub const UNIT_MS: u8 = 10;
    /// Ends a frame. Any other step below [`COPY`] skips that many bytes of the canvas.
    pub const END: u8 = 0x00;
    /// Plus a count: that many bytes follow, for the canvas.
    pub const COPY: u8 = 0x80;
}

/// The instructions that make up a message.
pub mod instruction {
    /// Ends the message.
    pub const END: u8 = 0x00;
    /// Ends the message unless the style is due now.
    pub const GUARD: u8 = 0x01;
    /// From this code up to `SET`, a length follows, and that many bytes, which may be skipped.
    pub const FIRST_SPARE: u8 = 0x02;
    /// One of those, and a whole message: the start of a [`Draft`](super::super::Draft), whose
    /// remaining text is spaces.
    pub const DRAFT: u8 = 0x02;
    /// Plus an offset into the style: the next byte goes there.
    pub const SET: u8 = 0x40;
    /// Plus an [`Effect`](super::Effect): a word follows, and that many bytes of text.
    pub const LINE: u8 = 0x80;
    /// Added to `LINE` when the text has fields, so that it is drawn again while it rests.
    pub const CHANGING: u8 = 0x10;
    /// Added to `LINE` when its length is a byte. From format 2.
    pub const SHORT: u8 = 0x20;
    /// The bits of `SET` that hold the offset. One past the style's end is ignored.
    pub const OFFSET: u8 = 0x3F;
    /// The bits of `LINE` that hold the effect.
    pub const EFFECT: u8 = 0x0F;
}

byte_enum! {
    /// How a line comes and goes.
    #[derive(bytemuck::Zeroable)]
    Effect {
        /// Runs right to left.
        Scroll = 0,
        /// Scrolls in, rests, scrolls out.
        ScrollHold = 1,
        /// Scrolls in, flashes, scrolls out.
        ScrollFlash = 2,
        /// Appears at once.
        Static = 3,
        /// Appears, then flashes.
        Flash = 4,
        /// Is uncovered from the middle row.
        OpenMiddle = 5,
        /// Is uncovered from the bottom.
        WipeUp = 6,
        /// Is uncovered from the top.
        WipeDown = 7,
        /// Is uncovered from the centre column.
        OpenSides = 8,
        /// Slides in from below.
        RollUp = 9,
        /// Slides in from above.
        RollDown = 10,
        /// Appears letter by letter.
        Spell = 11,
        /// Each letter slides in from its own right edge.
        Unfold = 12,
        /// Follows the [`Motion`](super::Motion) whose offset comes before the text. From format 2.
        Table = 13,
    }
}

/// The codes in a line's text.
pub mod code {
    /// Ends a name.
    pub const END: u8 = 0;
    /// The next byte plus [`NEAR_GLYPHS`] is a glyph.
    pub const FAR: u8 = 1;
    /// The next byte is a [`Source`](super::Source) plus the bits in [`number`](super::number).
    pub const NUMBER: u8 = 2;
    /// A [`Source`](super::Source) follows, then the offset of a table of the offsets of names. The first stands
    /// for "not known", and the next for 0. The source's high four bits are for the PC.
    pub const NAME: u8 = 3;
    /// The next byte is the number of a variable.
    pub const VARIABLE: u8 = 4;
    /// The text from the keypad.
    pub const TYPED: u8 = 5;
    /// The offset of a font follows, which holds for the rest of the line. From format 2.
    pub const FONT: u8 = 6;
    /// A length follows, and that many bytes: a [`Countdown`](super::super::Countdown), or else
    /// something of a later version, which the first of them names. From format 2.
    pub const LONG: u8 = 7;
    /// This code and those above it are glyphs, from glyph 0.
    pub const FIRST_GLYPH: u8 = 8;
    /// How many glyphs have a one-byte code.
    pub const NEAR_GLYPHS: u16 = 256 - FIRST_GLYPH as u16;
    /// The most codes that may wait while a pair, and the pairs in it, are taken apart.
    pub const PAIR_DEPTH: usize = 4;
}

/// How a number is written.
pub mod number {
    /// The bits that hold the source.
    pub const SOURCE: u8 = 0x0F;
    /// A single digit gets a 0 before it.
    pub const ZERO_PADDED: u8 = 0x10;
    /// A single digit gets a space before it.
    pub const SPACE_PADDED: u8 = 0x20;
    /// The last digit has the decimal point lit.
    pub const DOTTED: u8 = 0x40;
    /// 20 comes first.
    pub const CENTURY: u8 = 0x80;
    /// A temperature is in °F. From format 2.
    pub const FAHRENHEIT: u8 = 0x80;
    /// What a countdown left over is its seconds, and not its minutes. From format 2.
    pub const SECONDS: u8 = 0x80;
}

byte_enum! {
    /// What a field shows.
    Source {
        /// 0 to 59.
        Second = 0,
        /// 0 to 59.
        Minute = 1,
        /// 0 to 23.
        Hour = 2,
        /// 1 to 31.
        Day = 3,
        /// 1 to 12.
        Month = 4,
        /// 0 to 99.
        Year = 5,
        /// 0 is Monday.
        Weekday = 6,
        /// 1 to 12.
        Hour12 = 7,
        /// 0 before noon, 1 after.
        Afternoon = 8,
        /// The degrees before the decimal point, with the sign.
        Degrees = 9,
        /// The digit after it.
        DegreeTenths = 10,
        /// The nearest whole degree.
        DegreesRounded = 11,
        /// The humidity before the decimal point.
        Percent = 12,
        /// The digit after it.
        PercentTenths = 13,
        /// The nearest whole percent.
        PercentRounded = 14,
        /// What the line's last [`Countdown`](super::Countdown) gave. If it is padded with a zero,
        /// the minutes that were left over. From format 2.
        Count = 15,
    }
}

record! {
    /// The start of a font. The offset of each glyph's bytes follows, then that of the last one's end.
    FontHead {
        /// The blank columns between two glyphs: 0 or 1.
        gap: u8,
        /// The bytes that a space takes in each band, with its gap.
        space: u8,
    }
}

/// The glyphs that the firmware picks by itself, where a font is used for fields or typing.
pub mod glyph {
    /// A minus sign, and the mark for what is not known.
    pub const DASH: u8 = 0;
    /// A space.
    pub const SPACE: u8 = 1;
    /// 0, then 1 to 9.
    pub const ZERO: u8 = 2;
    /// Added to any of the above for the same glyph with the decimal point lit.
    pub const DOTTED: u8 = 12;
    /// A, then B to Z.
    pub const LETTER_A: u8 = 24;
    /// The most bytes that a glyph has in each band.
    pub const MAX_BYTES: usize = 32;
}
