//! What outlasts a reset: the variables, a live show, the chosen message, the brightness and the
//! speed. Some PCs reset the board at every command, and a reset leaves RAM as it was.
//!
//! All of it is sealed with a CRC after each change, since RAM holds noise after a power cut.

use super::{Context, Player, memory::Ram};
use bytemuck::Zeroable;
use core::{mem::offset_of, ops::Range};
use led_sign_protocol::bytes::Bytes;
use led_sign_protocol::crc::Crc;
use led_sign_protocol::report::Mode;
use led_sign_protocol::show::{FORMAT, ram};

state! {
    /// It lies in the [`Ram`], and any bytes are a valid value of it.
    pub struct Retained {
        pub settings: Settings,
        /// The seconds that a live show has left, or 0 for no end. They are outside the seal,
        /// which would otherwise be made again every second.
        pub live_seconds: u16,
        /// Not 0 once a stored show has started since the power came on; and once the one that is
        /// stored now has had a whole pass. Each changes by itself, and so is outside the seal too.
        pub has_started: u8,
        pub has_passed: u8,
        seal: u16,
        /// Not 0 once something has changed.
        changed: u8,
    }

    #[derive(Clone, Copy, bytemuck::Pod)]
    #[repr(C)]
    pub struct Settings {
        /// Where the live show is that should play, or 0.
        pub live_start: u16,
        /// Where the part of RAM ends that this show does not draw in.
        live_end: u16,
        speed: u16,
        brightness: u8,
        chosen: u8,
    }
}

impl Ram {
    /// Has the seal made again. Call it with any change to what is retained.
    #[inline(always)]
    pub fn touch(&mut self) {
        self.retained.changed = 1;
    }

    /// Makes the next start a clean one.
    pub fn break_seal(&mut self) {
        self.retained.seal = !self.check();
    }

    /// Where the retained bytes end.
    #[inline(never)]
    fn retained_end(&self) -> u16 {
        let Settings { live_start, live_end, .. } = self.retained.settings;
        if live_start != 0 { live_end } else { self.word(ram::VARIABLES_END) }
    }

    #[inline(never)]
    fn check(&mut self) -> u16 {
        let mut crc = Crc::default();
        crc.extend(self.retained.settings.as_bytes());
        crc.extend(self.slice(ram::VARIABLES_END, 2));
        let length = self.retained_end().saturating_sub(ram::VARIABLE_TABLE);
        crc.extend(self.slice(ram::VARIABLE_TABLE, length));
        // Firmware for another format may lay its RAM out otherwise.
        crc.value() ^ u16::from(FORMAT)
    }
}

impl Player {
    /// Where the [`Ram`] is in a player.
    pub const RETAINED: Range<usize> = {
        let start = offset_of!(Player, context) + offset_of!(Context, show.ram);
        start..start + size_of::<Ram>()
    };

    /// Takes up what was sealed before a reset, and clears the rest of the RAM.
    pub fn take_up(&mut self) {
        let ram = &mut self.context.show.ram;
        let mut end = ram.retained_end();
        if end > ram::SIZE || ram.check() != ram.retained.seal {
            (ram.retained, end) = (Zeroable::zeroed(), 0);
        }
        ram.slice(end, ram::SIZE - end).fill(0);
        ram.set_variable_cursor(0);
        let Settings { speed, brightness, chosen, .. } = ram.retained.settings;
        (self.animator.speed, self.brightness) = (speed, brightness);
        self.animator.playlist.chosen = chosen;
    }

    /// Plays the live show that a reset cut short. The PC wants to know of the stored one even
    /// then, so the search for that goes first.
    pub(super) fn resume_live(&mut self) {
        let show = &mut self.context.show;
        let start = show.ram.retained.settings.live_start;
        if start != 0 && !show.storage.is_searching() {
            (self.mode, self.starting, show.live_start) = (Mode::Live, true, start);
        }
    }

    /// Notes how much RAM the show that has just started needs back, if it is live.
    pub(super) fn measure_live(&mut self) {
        let show = &mut self.context.show;
        let header = &show.header;
        show.ram.retained.settings.live_end = match (header.messages, header.typed.get()) {
            // With no messages, what is shown is the strip that the PC wrote.
            (0, _) => header.strip.get().wrapping_add(header.width.get()),
            (_, 0) => header.marks.get().min(ram::PANEL),
            (_, typed) => typed,
        };
        show.ram.touch();
    }

    /// Seals what has changed.
    #[inline(never)]
    pub fn seal(&mut self) {
        let ram = &mut self.context.show.ram;
        if core::mem::take(&mut ram.retained.changed) != 0 {
            let settings = &mut ram.retained.settings;
            (settings.speed, settings.brightness) = (self.animator.speed, self.brightness);
            settings.chosen = self.animator.playlist.chosen;
            ram.retained.seal = ram.check();
            // The variables may have moved.
            self.animator.zones.refresh(&self.context.show);
        }
    }
}
