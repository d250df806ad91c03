//! Makes one frame after another: each line's effect, and the hand-over between lines.

use super::canvas::{Canvas, Drawn};
use super::playlist::{Found, Playlist};
use super::{Context, animation, memory::Show, painter::Painter};
use super::{view::View, zones::Zones};
use crate::{Board, output::Look};
use led_sign_protocol::show::{Effect, FontHead, Header, MAX_WIDTH, Style, Typed, glyph};

/// No frame at rest lasts longer, so that fields, schedules and LEDs stay up to date.
const REST_UNITS: u8 = 5;
const REST_MS: u16 = REST_UNITS as u16 * Style::HOLD_UNIT_MS;
const MOVES_AT_ONCE: u8 = 8;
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
        /// Taking it away by its exit.
        Exit,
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
        /// It is a still one that stays in its zone.
        Staying,
        /// There was none, and the strip may hold anything.
        Nothing,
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
        /// Of the line on the strip; the canvas may already have the next line's.
        view: View,
        pub canvas: Canvas,
        painter: Painter,
        /// The offset of the next frame of the line's animation, or 0.
        frame: u16,
        pub zones: Zones,
    }
}

impl Animator {
    /// Starts a pass on a blank strip.
    #[inline(never)]
    pub fn restart(&mut self, show: &mut Show) {
        self.playlist.rewind();
        (self.phase, self.last_line) = (Phase::Seek, Ending::Nothing);
        (self.rows_used, self.rows_before) = (0, 0);
        (self.next_ms, self.canvas.text.font) = (0, 0);
        (self.canvas.address, self.canvas.marks) =
            (show.header.canvas.get(), show.header.marks.get());
        self.zones.vacate(show, 0);
        self.playlist.reset_style(&show.header);
        self.adopt_style();
    }

    #[inline(never)]
    fn adopt_style(&mut self) {
        let Style { speed, brightness, row, .. } = self.playlist.style.style;
        let symbols = self.playlist.style.extras.symbols;
        (self.style_speed, self.look) =
            (speed.get(), Look { brightness, row, dimming: 0, symbols });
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
            Phase::Lead => self.start_line(board, context),
            Phase::Scroll => self.scroll_text(board, context),
            Phase::Enter => self.enter(show),
            Phase::Reveal => self.reveal(board, show),
            Phase::Rest => self.rest(board, context),
            Phase::Exit => self.exit(board, show),
            Phase::Leave if !self.is_still() && self.trail < self.view.width => {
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

    #[inline(always)]
    fn is_still(&self) -> bool {
        !matches!(self.last_line, Ending::Scrolled | Ending::Centred)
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
        if show.live_start == 0 && self.playlist.special == 0 {
            show.ram.retained.has_passed = 1;
        }
        let used = core::mem::take(&mut self.rows_used);
        self.row_was_dropped = core::mem::replace(&mut self.rows_before, used) & !used != 0;
        if used == 0 {
            (self.next_ms, self.look.symbols) = (REST_MS, [0; 2]);
            if show.header.messages != 0 {
                self.remove_line(show);
            }
        }
    }

    /// Takes the last line off the strip, unless it stays.
    #[inline(never)]
    fn remove_line(&mut self, show: &mut Show) {
        match self.last_line {
            Ending::Staying => {}
            Ending::Nothing => show.clear_strip(),
            _ => self.view.darken(show),
        }
    }

    #[inline(never)]
    fn begin_text(&mut self, board: &mut impl Board, show: &mut Show) {
        let font = self.playlist.style.style.font.get();
        self.canvas.read(board, show, font, self.playlist.text());
    }

    /// Draws the whole line on the canvas, unless it scrolls. False if it is too wide.
    #[inline(never)]
    fn draw(&mut self, board: &mut impl Board, context: &mut Context) -> bool {
        self.canvas.begin(&context.show, &self.playlist.style.extras);
        if self.playlist.line.effect == Effect::Scroll {
            return false;
        }
        self.begin_text(board, &mut context.show);
        loop {
            match self.canvas.draw(board, context) {
                Drawn::Part => {}
                drawn => return drawn == Drawn::All,
            }
        }
    }

    /// Settles the line's effect, and the space that it needs after the line before.
    #[inline(never)]
    fn plan_line(&mut self, board: &mut impl Board, context: &mut Context) {
        if !self.draw(board, context) {
            self.playlist.line.effect = Effect::Scroll;
        }
        self.begin_text(board, &mut context.show);
        let FontHead { gap, space } = self.canvas.text.head;
        let (narrow, wide) = (gap.wrapping_add(space), gap.wrapping_add(space.wrapping_mul(3)));
        let row = self.playlist.style.style.row;
        let lead = match self.playlist.line.effect {
            _ if self.is_still() => 0,
            _ if row != self.look.row || self.view != self.canvas.view => u16::MAX,
            Effect::Scroll => if self.last_line == Ending::Centred { wide } else { narrow }.into(),
            // More on a wide display, so that the line rests there alone.
            Effect::ScrollHold | Effect::ScrollFlash => self.canvas.left.max(wide.into()),
            _ => u16::MAX,
        };
        (self.count, self.phase) = (lead.min(self.view.width), Phase::Lead);
        // The four rows' addresses differ in bits 2 and 6.
        self.rows_used |= 1 << (row >> 2 & 1 | row >> 5 & 2);
    }

    #[inline(never)]
    fn start_line(&mut self, board: &mut impl Board, context: &mut Context) {
        let show = &mut context.show;
        // A line that has scrolled out leaves its view clear.
        if self.is_still() || self.view != self.canvas.view {
            self.remove_line(show);
            self.view = self.canvas.view;
            self.view.clear(show);
            self.trail = self.view.width;
        }
        // A PM6025's zones lie beside what is otherwise the whole sign.
        let zone = self.playlist.style.extras.area.zone;
        if zone != 0 || show.extension.glass == 0 {
            self.zones.vacate(show, zone);
        }
        self.adopt_style();
        (self.count, self.last_line) = (0, Ending::Scrolled);
        let line = &self.playlist.line;
        if self.editing != Editing::No {
            self.edit(board, context);
        } else if line.effect == Effect::Scroll {
            self.phase = Phase::Scroll;
        } else if line.scrolls_to_rest() {
            self.phase = Phase::Enter;
        } else {
            self.phase = Phase::Reveal;
            self.painter.begin(board, show, line.effect, line.motion);
        }
    }

    #[inline(never)]
    fn scroll_blank(&mut self, show: &mut Show) {
        show.column = [0; _];
        for _ in 0..show.header.unit.max(1) {
            self.view.shift_in(show);
            self.trail = self.trail.wrapping_add(1).min(MAX_WIDTH);
        }
        self.add_step(&show.header);
    }

    #[inline(never)]
    fn scroll_text(&mut self, board: &mut impl Board, context: &mut Context) {
        for _ in 0..context.show.header.unit.max(1) {
            if self.canvas.text.next(board, context).is_none() {
                self.phase = Phase::Seek;
                // A line with nothing in it must not spin the show without a frame.
                if self.trail != 0 {
                    self.scroll_blank(&mut context.show);
                }
                return;
            }
            self.view.shift_in(&mut context.show);
            self.trail = 0;
        }
        self.add_step(&context.show.header);
    }

    #[inline(never)]
    fn enter(&mut self, show: &mut Show) {
        for _ in 0..show.header.unit.max(1) {
            self.canvas.fetch(show, self.count);
            self.view.shift_in(show);
            self.count += 1;
        }
        if self.count.wrapping_add(self.canvas.left) >= self.view.width {
            self.come_to_rest(&show.header);
        } else {
            self.add_step(&show.header);
        }
    }

    /// Puts the painter's step on the strip, for as long as its motion says.
    #[inline(never)]
    fn paint(&mut self, board: &mut impl Board, show: &mut Show) {
        self.look.dimming = self.painter.paint(board, show, &self.canvas);
        // On a matrix there are fewer rows than columns and fewer letters still, so each takes longer.
        for _ in 0..if show.header.rows == 1 { 1 } else { self.painter.motion.pace.max(1) } {
            self.add_step(&show.header);
        }
    }

    fn reveal(&mut self, board: &mut impl Board, show: &mut Show) {
        self.paint(board, show);
        if self.painter.step > self.painter.last_step {
            self.come_to_rest(&show.header);
        }
        self.painter.step = self.painter.step.wrapping_add(1);
    }

    fn exit(&mut self, board: &mut impl Board, show: &mut Show) {
        self.paint(board, show);
        match self.painter.step.checked_sub(1) {
            Some(step) => self.painter.step = step,
            None => self.phase = Phase::Seek,
        }
    }

    #[inline(never)]
    fn come_to_rest(&mut self, header: &Header) {
        let flashes = matches!(self.playlist.line.effect, Effect::Flash | Effect::ScrollFlash);
        self.half_flashes =
            if flashes { 2 * (FLASHES_PLUS_LEVEL - self.speed_level(header)) } else { 0 };
        (self.phase, self.count) = (Phase::Rest, self.playlist.style.style.hold.get().max(1));
        (self.next_ms, self.look.dimming) = (0, 0);
        self.frame = self.playlist.style.extras.animation.get();
    }

    #[inline(never)]
    fn rest(&mut self, board: &mut impl Board, context: &mut Context) {
        // Before a field changes the line's length.
        self.trail =
            self.view.width.wrapping_sub(self.canvas.left).wrapping_sub(self.canvas.length);
        let is_due = self.playlist.is_due(board, context);
        if self.count == 0 || !is_due {
            return self.end_rest(board, &mut context.show, is_due);
        }
        if self.playlist.line.changing && !self.draw(board, context) {
            self.canvas.length = 0;
            return self.end_rest(board, &mut context.show, false);
        }
        let show = &mut context.show;
        if self.half_flashes != 0 {
            (self.half_flashes, self.next_ms) = (self.half_flashes - 1, FLASH_MS);
            if self.half_flashes & 1 == 0 {
                return self.view.clear(show);
            }
        } else if self.frame != 0 {
            show.cursor = self.frame;
            self.next_ms = animation::next_frame(board, show);
            self.frame = show.cursor;
            if self.next_ms == 0 {
                self.frame = self.playlist.style.extras.animation.get();
                self.count -= 1;
            }
        } else {
            let units = self.count.min(REST_UNITS.into()) as u8;
            self.count -= u16::from(units);
            self.next_ms = (units * Style::HOLD_UNIT_MS as u8).into();
        }
        self.canvas.show(show);
    }

    #[inline(never)]
    fn end_rest(&mut self, board: &mut impl Board, show: &mut Show, may_stay: bool) {
        let exit = self.playlist.style.extras.exit.get();
        (self.phase, self.last_line) = (Phase::Seek, Ending::Still);
        if exit != 0 {
            self.painter.begin(board, show, Effect::Table, exit);
            self.painter.paint(board, show, &self.canvas);
            (self.phase, self.painter.step) = (Phase::Exit, self.painter.last_step);
        } else if self.playlist.line.scrolls_to_rest() {
            self.last_line = Ending::Centred;
        } else if may_stay && Zones::keep(show, &self.playlist) {
            self.last_line = Ending::Staying;
        }
    }

    /// Shows the end of the typed text at the right of the strip.
    #[inline(never)]
    fn edit(&mut self, board: &mut impl Board, context: &mut Context) {
        let show = &context.show;
        // No more glyphs than can be seen, as fetching them holds up the keys.
        let width = self.view.width.min(254) as u8;
        self.canvas.text.typed_limit = 1 + if show.header.rows == 1 { width } else { width / 3 };
        let mut cursor = self.editing == Editing::AtCursor;
        // A damaged line may have no end.
        for _ in 0..MAX_EDIT_BYTES {
            match self.canvas.text.next(board, context) {
                Some(_) => self.view.shift_in(&mut context.show),
                None if core::mem::take(&mut cursor) => self.canvas.text.enqueue(glyph::DASH),
                None => break,
            }
        }
        self.phase = Phase::Edit;
    }
}
