//! Makes one frame after another: each line's effect, and the hand-over between lines.

use super::playlist::{Found, Playlist};
use super::{Context, canvas::Canvas, memory::Show, painter::Painter, text::Text};
use crate::{Board, output::Look};
use led_sign_protocol::show::{Effect, FontHead, Header, MAX_WIDTH, Style, Typed, glyph};

/// No frame at rest lasts longer, so that fields, schedules and LEDs stay up to date.
const REST_UNITS: u8 = 5;
const REST_MS: u16 = REST_UNITS as u16 * Style::HOLD_UNIT_MS;
const MOVES_AT_ONCE: u8 = 6;
const FLASH_MS: u16 = 300;
/// A line flashes this many times, less its speed level.
const FLASHES_PLUS_LEVEL: u8 = 8;
/// The whole typed text and its cursor, in the widest glyphs with their gaps.
const MAX_EDIT_BYTES: u16 = ((Typed::CAPACITY + 1) * (glyph::MAX_BYTES + 1)) as u16;

state! {
    #[derive(Clone, Copy, PartialEq)]
    #[repr(u8)]
    enum Phase {
        /// Looking for the next line.
        Seek = 0,
        /// Scrolling the space before it.
        Lead,
        /// Scrolling a line through.
        Scroll,
        /// Scrolling a line to the centre.
        Enter,
        /// Uncovering a line.
        Reveal,
        /// Flashing or holding it.
        Rest,
        /// Scrolling the end of a message away.
        Leave,
        /// Showing the text that is being typed.
        Edit,
    }

    /// How a line has left the strip.
    #[derive(Clone, Copy, PartialEq)]
    #[repr(u8)]
    enum Ending {
        /// It has scrolled in to its end.
        Scrolled = 0,
        /// It has rested in the centre on its way through.
        Centred,
        /// It is a still one, which vanishes rather than scrolls away.
        Still,
    }

    /// How the end of the typed text is shown while it is being typed.
    #[derive(Clone, Copy, PartialEq)]
    #[repr(u8)]
    pub enum Editing {
        No = 0,
        /// Its last character may still change.
        Choosing,
        /// A cursor waits for the next one.
        AtCursor,
    }

    pub struct Animator {
        pub playlist: Playlist,
        pub editing: Editing,
        /// Replaces the speed of every style, unless it is 0.
        pub speed: u16,
        /// Of the style of what is on the strip; the playlist may already have the next line's.
        style_speed: u16,
        pub look: Look,
        phase: Phase,
        /// How long the frame on the strip will last, or 0 until there is one.
        pub next_ms: u16,
        /// Of the phase: the trail that a lead wants, the steps of an entry, or the units of a hold that are left.
        count: u16,
        half_flashes: u8,
        /// The blank bytes that have scrolled in after the last line.
        trail: u16,
        last_line: Ending,
        /// One bit for each row that has had a line in this pass, and in the one before.
        rows_used: u8,
        rows_before: u8,
        /// An LCD's row still holds a line that is no longer due.
        pub row_was_dropped: bool,
        canvas: Canvas,
        painter: Painter,
        text: Text,
    }
}

impl Animator {
    /// Starts a pass on a blank strip.
    #[inline(never)]
    pub fn restart(&mut self, header: &Header) {
        self.playlist.rewind();
        (self.phase, self.last_line) = (Phase::Seek, Ending::Still);
        (self.rows_used, self.rows_before) = (0, 0);
        (self.next_ms, self.text.font) = (0, 0);
        self.playlist.style = header.style;
        self.adopt_style();
    }

    #[inline(never)]
    fn adopt_style(&mut self) {
        let Style { speed, brightness, row, .. } = self.playlist.style;
        (self.style_speed, self.look) = (speed.get(), Look { brightness, row });
    }

    /// The speed from 1 to 5, or the level that an explicit step time is nearest to.
    #[inline(never)]
    pub fn speed_level(&self, header: &Header) -> u8 {
        let step = self.step_ms(header);
        let [slower @ .., _] = &header.speeds;
        1 + slower.iter().fold(0, |count, ms| count + u8::from(ms.get() > step))
    }

    #[inline(never)]
    fn step_ms(&self, header: &Header) -> u16 {
        let speed = if self.speed != 0 { self.speed } else { self.style_speed };
        header.speeds.get(usize::from(speed.wrapping_sub(1))).map_or(speed, |ms| ms.get())
    }

    /// Does a bounded piece of work, which may put a frame on the strip and set `next_ms`.
    pub fn advance(&mut self, board: &mut impl Board, context: &mut Context) {
        // The way from one scrolling line to the next is many small moves. A still line is drawn
        // whole, which takes long enough.
        for _ in 0..MOVES_AT_ONCE {
            self.make_move(board, context);
            if self.next_ms != 0 || !matches!(self.phase, Phase::Seek | Phase::Lead | Phase::Scroll)
            {
                break;
            }
        }
    }

    fn make_move(&mut self, board: &mut impl Board, context: &mut Context) {
        let show = &mut context.show;
        match self.phase {
            Phase::Seek => match self.playlist.step(board, context) {
                Found::Nothing => {}
                Found::Line => self.plan_line(board, context),
                Found::EndOfMessage => self.phase = Phase::Leave,
            },
            Phase::Lead if self.trail < self.count => self.scroll_blank(show),
            Phase::Lead => self.start_line(board, show),
            Phase::Scroll => self.scroll_text(board, context),
            Phase::Enter => self.enter(show),
            Phase::Reveal => self.reveal(board, show),
            Phase::Rest => self.rest(board, context),
            Phase::Leave if self.last_line != Ending::Still && self.trail < show.width() => {
                // The first step has read the end of the message.
                if self.trail != 0 {
                    self.playlist.look_ahead(board, show);
                }
                self.scroll_blank(show)
            }
            Phase::Leave => self.end_message(show),
            Phase::Edit => self.next_ms = REST_MS,
        }
    }

    /// Makes the frame on the strip last for one more step.
    #[inline(never)]
    fn add_step(&mut self, header: &Header) {
        self.next_ms = self.next_ms.wrapping_add(self.step_ms(header)).max(1);
    }

    /// A pass in which no line was due lasts for one blank frame.
    #[inline(never)]
    fn end_message(&mut self, show: &mut Show) {
        self.phase = Phase::Seek;
        if !self.playlist.ends_pass(&show.header) {
            return;
        }
        let used = core::mem::take(&mut self.rows_used);
        self.row_was_dropped = core::mem::replace(&mut self.rows_before, used) & !used != 0;
        if used == 0 {
            self.next_ms = REST_MS;
            if show.header.messages != 0 {
                show.clear_strip();
            }
        }
    }

    #[inline(never)]
    fn begin_text(&mut self, board: &mut impl Board, show: &mut Show) {
        self.text.begin(board, show, self.playlist.style.font.get(), self.playlist.text());
    }

    #[inline(never)]
    fn draw(&mut self, board: &mut impl Board, context: &mut Context) -> bool {
        self.begin_text(board, &mut context.show);
        self.canvas.draw(board, context, &mut self.text)
    }

    /// Settles the line's effect, and the space that it needs after the line before.
    #[inline(never)]
    fn plan_line(&mut self, board: &mut impl Board, context: &mut Context) {
        if self.playlist.line.effect != Effect::Scroll && !self.draw(board, context) {
            self.playlist.line.effect = Effect::Scroll;
        }
        self.begin_text(board, &mut context.show);
        if self.last_line == Ending::Still {
            context.show.clear_strip();
            self.trail = context.show.width();
        }
        let FontHead { gap, space } = self.text.head;
        let (narrow, wide) = (gap.wrapping_add(space), gap.wrapping_add(space.wrapping_mul(3)));
        let lead = match self.playlist.line.effect {
            _ if self.playlist.style.row != self.look.row => u16::MAX,
            Effect::Scroll => if self.last_line == Ending::Centred { wide } else { narrow }.into(),
            // More on a wide display, so that the line rests there alone.
            Effect::ScrollHold | Effect::ScrollFlash => self.canvas.left.max(wide.into()),
            _ => u16::MAX,
        };
        (self.count, self.phase) = (lead.min(context.show.width()), Phase::Lead);
        // The four rows' addresses differ in bits 2 and 6.
        let row = self.playlist.style.row;
        self.rows_used |= 1 << (row >> 2 & 1 | row >> 5 & 2);
        if self.editing != Editing::No {
            self.edit(board, context);
        }
    }

    fn start_line(&mut self, board: &mut impl Board, show: &mut Show) {
        self.adopt_style();
        (self.count, self.last_line) = (0, Ending::Scrolled);
        if self.playlist.line.effect == Effect::Scroll {
            self.phase = Phase::Scroll;
        } else if self.playlist.line.scrolls_to_rest() {
            self.phase = Phase::Enter;
        } else {
            self.phase = Phase::Reveal;
            self.painter.begin(board, show, &self.playlist.line);
        }
    }

    #[inline(never)]
    fn scroll_blank(&mut self, show: &mut Show) {
        for _ in 0..show.header.unit.max(1) {
            show.shift_in(0);
            self.trail = self.trail.wrapping_add(1).min(MAX_WIDTH);
        }
        self.add_step(&show.header);
    }

    #[inline(never)]
    fn scroll_text(&mut self, board: &mut impl Board, context: &mut Context) {
        for _ in 0..context.show.header.unit.max(1) {
            let Some((byte, _)) = self.text.next(board, context) else {
                self.phase = Phase::Seek;
                // A line with nothing in it must not spin the show without a frame.
                if self.trail != 0 {
                    self.scroll_blank(&mut context.show);
                }
                return;
            };
            context.show.shift_in(byte);
            self.trail = 0;
        }
        self.add_step(&context.show.header);
    }

    #[inline(never)]
    fn enter(&mut self, show: &mut Show) {
        for _ in 0..show.header.unit.max(1) {
            show.shift_in(self.canvas.byte(show, self.count));
            self.count += 1;
        }
        if self.count.wrapping_add(self.canvas.left) >= show.width() {
            self.come_to_rest(&show.header);
        } else {
            self.add_step(&show.header);
        }
    }

    fn reveal(&mut self, board: &mut impl Board, show: &mut Show) {
        if !self.painter.paint(board, show, &self.canvas, &self.playlist.line) {
            return self.come_to_rest(&show.header);
        }
        // On a matrix there are fewer rows than columns and fewer letters still, so each takes longer.
        for _ in 0..if show.header.rows == 1 { 1 } else { self.painter.motion.pace.max(1) } {
            self.add_step(&show.header);
        }
    }

    #[inline(never)]
    fn come_to_rest(&mut self, header: &Header) {
        let flashes = matches!(self.playlist.line.effect, Effect::Flash | Effect::ScrollFlash);
        self.half_flashes =
            if flashes { 2 * (FLASHES_PLUS_LEVEL - self.speed_level(header)) } else { 0 };
        (self.phase, self.count) = (Phase::Rest, self.playlist.style.hold.get().max(1));
        self.painter.rest();
    }

    #[inline(never)]
    fn rest(&mut self, board: &mut impl Board, context: &mut Context) {
        // Before a field changes the line's length.
        self.trail =
            context.show.width().wrapping_sub(self.canvas.left).wrapping_sub(self.canvas.length);
        let is_over = self.count == 0 || !self.playlist.is_due(&context.clock);
        if is_over || self.playlist.line.changing && !self.draw(board, context) {
            self.last_line =
                if self.playlist.line.scrolls_to_rest() { Ending::Centred } else { Ending::Still };
            self.phase = Phase::Seek;
            return;
        }
        self.painter.paint(board, &mut context.show, &self.canvas, &self.playlist.line);
        if self.half_flashes != 0 {
            if self.half_flashes % 2 == 1 {
                context.show.clear_strip();
            }
            (self.half_flashes, self.next_ms) = (self.half_flashes - 1, FLASH_MS);
            return;
        }
        let units = self.count.min(REST_UNITS.into()) as u8;
        self.count -= u16::from(units);
        self.next_ms = (units * Style::HOLD_UNIT_MS as u8).into();
    }

    /// Shows the end of the typed text at the right of the strip.
    #[inline(never)]
    fn edit(&mut self, board: &mut impl Board, context: &mut Context) {
        let show = &context.show;
        // No more glyphs than can be seen, as fetching them holds up the keys.
        let width = show.width().min(254) as u8;
        self.text.typed_limit = 1 + if show.header.rows == 1 { width } else { width / 3 };
        let mut cursor = self.editing == Editing::AtCursor;
        // A damaged line may have no end.
        for _ in 0..MAX_EDIT_BYTES {
            match self.text.next(board, context) {
                Some((byte, _)) => context.show.shift_in(byte),
                None if core::mem::take(&mut cursor) => self.text.enqueue(glyph::DASH),
                None => break,
            }
        }
        self.adopt_style();
        self.phase = Phase::Edit;
    }
}
