//! Plays a show: starts it, sends each frame on time, and does the chores in between.
//!
//! A frame is made right after the one before it has been sent, so that when it is due, only
//! sending it is left to do.

mod animation;
mod animator;
mod canvas;
mod chores;
mod countdown;
mod dimmer;
mod display;
mod fields;
mod kept;
mod keypad;
mod local_time;
mod memory;
mod menus;
mod painter;
mod playlist;
mod retained;
mod schedule;
mod status_lcd;
mod storage;
mod text;
mod typed;
mod view;
mod zones;

pub use memory::Ram;

use crate::images::HAS_BENCH;
use crate::link::Reply;
use crate::output::{Output, lcd};
use crate::{Board, clock::Clock, keys, keys::Keys, sensor::Sensor, timer::Timer, waves::Waves};
use animator::{Animator, Editing};
use chores::{CLOCK_MS, Chores};
use led_sign_protocol::bytes::Bytes;
use led_sign_protocol::op::{Action, NO_PIN};
use led_sign_protocol::report::Mode;
use led_sign_protocol::show::{Family, Header, Wiring, ram};

/// The chores never take longer than this.
const CHORES_MS: u16 = 30;
/// A frame that is later than this does not make the next ones hurry.
const CATCH_UP_MS: u16 = 8;

/// How far the show has come.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Progress {
    /// Whether a show is playing, or one may be found soon.
    pub active: bool,
    /// Counts the frames sent, and wraps.
    pub frames: u8,
    /// How long the last of them lasts.
    pub frame_ms: u16,
    /// The passes that have ended. One ends as soon as its last frame has been sent.
    pub passes: u16,
}

/// Which part of the stored show plays.
#[derive(Clone, Copy)]
enum Track {
    Messages,
    Typed,
    /// STORED, once.
    Confirmation,
}

state! {
    /// What a line is drawn from.
    pub struct Context {
        pub clock: Clock,
        pub sensor: Sensor,
        local: local_time::LocalTime,
        show: memory::Show,
    }

    pub struct Player {
        mode: Mode,
        /// One more than the percentage that replaces every style's, or 0.
        brightness: u8,
        live_second: Timer,
        /// The header has yet to be read.
        starting: bool,
        /// A message was chosen, so the typed text is not to play at the next start.
        leaving_typed: bool,
        /// The display shows a frame of a show that has stopped.
        stale: bool,
        frame_ms: u16,
        frame_sent: Timer,
        frames: u8,
        /// A frame has been sent since the PC's last action.
        fresh: bool,
        chores: Chores,
        kept: kept::Reader,
        dimmer: dimmer::Dimmer,
        output: Output,
        keypad: keypad::Keypad,
        status_lcd: status_lcd::StatusLcd,
        animator: Animator,
        pub context: Context,
    }
}

impl Player {
    pub fn ram(&mut self) -> &mut Ram {
        &mut self.context.show.ram
    }

    pub fn lend_spi(&self, board: &mut impl Board, lent: bool) {
        self.output.lend_spi(board, &self.context.show.header.wiring, lent);
    }

    pub fn stop_refresh(&mut self, board: &mut impl Board) {
        self.output.stop_refresh(board, &self.context.show.header.wiring);
    }

    /// Ends any PWM or wave on the pins of the show that is playing.
    #[inline(never)]
    pub fn take_pins(&self, board: &mut impl Board, waves: &mut Waves) {
        if !HAS_BENCH || !self.is_playing() {
            return;
        }
        let Header { wiring, keys, sensor, .. } = &self.context.show.header;
        waves.end_all(board, wiring.pins.as_bytes());
        waves.end_all(board, wiring.row_pins.as_bytes());
        if wiring.family == Family::ShiftDigits as u8 {
            waves.end_all(board, &wiring.lines);
        }
        waves.end_all(board, &keys.rows);
        waves.end_all(board, &keys.columns);
        waves.end(board, wiring.enable);
        waves.end(board, keys.feedback);
        waves.end(board, *sensor);
        let extension = &self.context.show.extension;
        waves.end(board, extension.heartbeat);
        waves.end_all(board, &extension.status_lcd.pins);
    }

    pub fn progress(&self) -> Progress {
        let searching = self.mode == Mode::Waiting && self.context.show.storage.is_searching();
        let passes = if self.is_playing() { self.animator.playlist.passes } else { 0 };
        Progress {
            active: self.is_playing() || self.starting || searching,
            frames: self.frames,
            frame_ms: self.frame_ms,
            passes,
        }
    }

    pub fn idle_ms(&self, now: u16) -> u16 {
        let header = &self.context.show.header;
        let frame = match self.mode {
            Mode::Stored | Mode::Live if self.starting || self.animator.next_ms == 0 => 0,
            Mode::Stored | Mode::Live => self.frame_sent.remaining(now, self.frame_ms),
            Mode::Waiting if self.context.show.storage.is_searching() => 0,
            _ => CLOCK_MS,
        };
        let has_keys = header.keys.rows[0] != NO_PIN || header.keys.chip_bytes != 0;
        let has_inputs = has_keys || self.context.sensor.is_active();
        let is_busy = has_inputs || self.animator.zones.is_busy();
        frame.min(if is_busy { keys::SCAN_MS } else { CLOCK_MS })
    }

    fn is_playing(&self) -> bool {
        self.mode != Mode::Waiting && !self.starting
    }

    /// Sends the fields of a [`Status`](led_sign_protocol::report::Status) in turn, which spares
    /// the stack a copy.
    #[inline(never)]
    pub fn report_status(&self, board: &mut impl Board, reply: &mut Reply) {
        let Context { show, clock, local, .. } = &self.context;
        let playlist = &self.animator.playlist;
        reply.push(board, show.storage.found as u8);
        reply.push(board, self.mode as u8);
        reply.push(board, show.storage.device);
        reply.push(board, show.header.wiring.family);
        reply.push(board, self.fresh.into());
        reply.push(board, show.header.messages);
        reply.push(board, playlist.message);
        reply.push(board, playlist.chosen);
        reply.push_word(board, self.animator.speed);
        reply.push(board, self.brightness);
        reply.push_word(board, playlist.passes);
        reply.push_word(board, show.live_start);
        reply.push_word(board, clock.uptime as u16);
        reply.push_word(board, (clock.uptime >> 16) as u16);
        let free_ram = board.free_ram();
        reply.push_word(board, free_ram);
        reply.extend(board, local.time.as_bytes());
    }

    /// Takes an action without touching a bus, since the PC may be in a transaction.
    #[inline(never)]
    pub fn control(&mut self, board: &mut impl Board, action: Action, value: u16) {
        self.fresh = false;
        self.ram().touch();
        match action {
            Action::Pause | Action::Resume => {}
            Action::Leave => self.wait_for_stored(),
            Action::Reload => {
                self.context.show.storage.search_again();
                // With the table of variables all zeros, none is set.
                self.ram().clear(0..ram::PANEL);
                (self.ram().retained.has_started, self.ram().retained.has_passed) = (1, 0);
                (self.brightness, self.animator.speed, self.animator.playlist.chosen) = (0, 0, 0);
                self.wait_for_stored();
            }
            Action::Play => self.choose(value as u8),
            Action::Live => {
                (self.mode, self.starting) = (Mode::Live, true);
                let retained = &mut self.ram().retained;
                (retained.settings.live_start, retained.live_seconds) = (value, 0);
                (self.context.show.live_start, self.animator.playlist.passes) = (value, 0);
            }
            Action::Expire => {
                self.ram().retained.live_seconds = value;
                self.live_second.restart(board);
            }
            Action::Speed => (self.animator.speed, self.frame_ms) = (value, 0),
            Action::Brightness => (self.brightness, self.frame_ms) = (value.min(101) as u8, 0),
            Action::Offset => self.context.clock.offset = value as i8,
            Action::Redraw => {
                self.frame_ms = 0;
                if value == 1 {
                    self.output.forget();
                }
            }
        }
    }

    /// Plays one stored message, or all of them for 0, in place of any typed text.
    #[inline(never)]
    fn choose(&mut self, message: u8) {
        (self.animator.playlist.chosen, self.leaving_typed) = (message, true);
        self.wait_for_stored();
    }

    #[inline(never)]
    fn wait_for_stored(&mut self) {
        self.stale |= self.is_playing();
        (self.mode, self.starting, self.context.show.live_start) = (Mode::Waiting, false, 0);
        self.ram().retained.settings.live_start = 0;
        self.ram().touch();
    }

    /// The part of `poll` that goes on while the PC holds a bus.
    pub fn keep_time(&mut self, board: &mut impl Board) {
        self.context.clock.tick(board);
        let seconds = &mut self.context.show.ram.retained.live_seconds;
        if self.mode == Mode::Live && *seconds != 0 && self.live_second.tick(board, 1000) {
            *seconds -= 1;
            if *seconds == 0 {
                self.wait_for_stored();
            }
        }
    }

    #[inline(never)]
    pub fn poll(&mut self, board: &mut impl Board, keys: &mut Keys, waves: &mut Waves) {
        if self.mode == Mode::Waiting {
            self.look_for_show(board);
            self.resume_live();
        }
        if self.starting {
            self.start(board);
            self.follow_power_up(board, keys);
            self.take_pins(board, waves);
            self.measure_live();
        }
        self.seal();
        self.follow_clock(board);
        if !self.is_playing() {
            self.context.sensor.poll(board, NO_PIN);
            keys.poll(board, None);
            return;
        }
        self.play(board);
        let event = keys.poll(board, Some(&self.context.show.header.keys));
        self.follow_keypad(board, event);
    }

    /// Works out the local time, if the clock has moved.
    #[inline(never)]
    fn follow_clock(&mut self, board: &mut impl Board) {
        let is_playing = self.is_playing();
        let Context { show, clock, local, .. } = &mut self.context;
        if core::mem::take(&mut clock.has_moved) {
            let changes = if is_playing { show.extension.changes.get() } else { 0 };
            local.update(board, show, clock, changes);
        }
    }

    /// Does what is due when the first stored show starts after the power has come on.
    fn follow_power_up(&mut self, board: &mut impl Board, keys: &mut Keys) {
        let show = &mut self.context.show;
        if show.live_start != 0 || core::mem::replace(&mut show.ram.retained.has_started, 1) != 0 {
            return;
        }
        let choice = if show.has_menus() { show.ram.desk().own.choice } else { 0 };
        if show.extension.beeps != 0 {
            keys.sound(board, keys::BEEP_MS);
        }
        let chosen = &mut self.animator.playlist.chosen;
        // The PC may have been quicker.
        if *chosen == 0 && show.ram.word(ram::VARIABLES_END) == 0 {
            *chosen = self.kept.load(board, show).max(choice);
        }
    }

    /// Darkens a multiplexed display at once, as the check of a long show takes a second.
    #[inline(never)]
    fn darken_unchecked(&mut self, board: &mut impl Board) {
        let mut wiring = Wiring::default();
        let offset = core::mem::offset_of!(Header, wiring) as u16;
        self.context.show.read(board, offset, wiring.as_mut_bytes());
        if !self.context.show.storage.failed {
            self.output.darken(board, &wiring);
        }
    }

    fn look_for_show(&mut self, board: &mut impl Board) {
        if self.context.show.storage.is_newly_found() {
            self.darken_unchecked(board);
        }
        if self.context.show.storage.search(board) {
            (self.mode, self.starting) = (Mode::Stored, true);
            // Other rows of an LCD may still hold what played before.
            self.output.forget();
        } else if core::mem::take(&mut self.stale) {
            self.context.show.clear_strip();
            self.animator.look.symbols = [0; 2];
            self.output.forget();
            self.set_up_display(board);
            self.send_frame(board);
        }
    }

    #[inline(never)]
    fn start(&mut self, board: &mut impl Board) {
        let Context { show, clock, local, .. } = &mut self.context;
        self.starting = false;
        local.forget();
        let attached = show.header.wiring;
        if show.load_header(board) {
            self.output.attach(board, &attached, &show.header.wiring, &mut show.ram);
            clock.consult(board, show.header.clock);
            self.dimmer.read(board, &show.extension.light);
        } else {
            show.header.wiring = attached;
        }
        if show.has_menus() {
            self.start_menus(board);
        }
        self.keypad.reset();
        self.play_typed_or_show(board, false);
    }

    /// Plays the stored typed text if there is one, and it is asked for or was playing before.
    #[inline(never)]
    fn play_typed_or_show(&mut self, board: &mut impl Board, asked_for: bool) {
        let has_text = self.context.show.typed().is_some_and(|text| {
            typed::load(board, text);
            text.length != 0
        });
        if has_text && (asked_for || self.leaving_typed) {
            typed::set_active(board, asked_for);
        }
        let track =
            if has_text && typed::is_active(board) { Track::Typed } else { Track::Messages };
        self.leaving_typed &= self.mode != Mode::Stored;
        self.switch_to(track);
    }

    #[inline(never)]
    fn switch_to(&mut self, track: Track) {
        let header = &self.context.show.header;
        self.animator.playlist.special = match track {
            Track::Messages => 0,
            Track::Typed => header.typed_message.get(),
            Track::Confirmation => header.stored_message.get(),
        };
        (self.animator.editing, self.status_lcd.stale) = (Editing::No, true);
        self.start_pass();
    }

    /// Starts a first pass on a display that is set up afresh.
    pub fn rewind(&mut self) {
        self.ram().retained.has_passed = 0;
        self.output.forget();
        self.start_pass();
    }

    fn start_pass(&mut self) {
        self.animator.restart(&mut self.context.show);
        self.frame_ms = 0;
    }

    fn play(&mut self, board: &mut impl Board) {
        if self.animator.next_ms != 0 {
            // The display may have got its power together with the Nano.
            if self.context.clock.uptime == 0 && board.millis() <= lcd::POWER_UP_MS {
                return;
            }
            if !self.frame_sent.tick(board, self.frame_ms) {
                if self.frame_sent.elapsed(board).wrapping_add(CHORES_MS) < self.frame_ms {
                    self.do_chores(board);
                }
                return;
            }
            self.send_due_frame(board);
        }
        self.make_frame(board);
    }

    fn send_due_frame(&mut self, board: &mut impl Board) {
        if self.set_up_display(board)
            || self.frame_sent.elapsed(board) > CATCH_UP_MS
            || self.frame_ms == 0
        {
            self.frame_sent.restart(board);
        }
        self.send_frame(board);
        self.frame_ms = core::mem::take(&mut self.animator.next_ms);
        (self.frames, self.fresh) = (self.frames.wrapping_add(1), true);
    }

    /// Works on the next frame, which may take several calls.
    fn make_frame(&mut self, board: &mut impl Board) {
        self.animator.advance(board, &mut self.context);
        if core::mem::take(&mut self.animator.row_was_dropped) {
            self.output.forget();
        }
        let (show, playlist) = (&mut self.context.show, &self.animator.playlist);
        if show.storage.failed {
            show.storage.search_again();
            self.wait_for_stored();
        } else if playlist.passes != 0
            && playlist.special != 0
            && playlist.special == show.header.stored_message.get()
        {
            self.switch_to(Track::Typed);
        } else if self.animator.next_ms != 0 && self.frame_ms != 0 {
            // Now is when there is most time, though a quick show may have too little.
            self.do_chores(board);
        }
    }
}
