//! What the player does between frames: it reads its inputs, and mends what noise has spoilt.

use super::{Context, Player, storage::CHECK_CHUNK};
use crate::images::HAS_ZONES;
use crate::{Board, timer::Timer};
use led_sign_protocol::op::PinMode;

/// How often the clock chip is read.
pub const CLOCK_MS: u16 = 200;
/// How often the display's control registers are rewritten, and each LCD is checked.
const MAINTAIN_MS: u16 = 1000;
/// How often another piece of the show is checked.
const RECHECK_MS: u16 = 30;
/// For how long those two wait for a step that has nothing else to do, so that no step is long.
const DEFER_MS: u16 = 100;
/// In frames shorter than this, no more of the show is checked at once than takes 0.5 ms at 400 kHz.
const QUICK_MS: u16 = 64;
const QUICK_CHUNK: u8 = 12;

state! {
    pub struct Chores {
        clock_read: Timer,
        maintained: Timer,
    }
}

impl Player {
    #[inline(never)]
    pub(super) fn do_chores(&mut self, board: &mut impl Board) {
        let Context { show, clock, .. } = &mut self.context;
        if self.chores.clock_read.expired(board, CLOCK_MS) {
            clock.consult(board, show.header.clock);
            self.dimmer.read(board, &show.extension.light);
            board.pin_set(show.extension.heartbeat, PinMode::driven(clock.uptime & 1 == 0));
        }
        let mut deferral = if core::mem::take(&mut show.storage.was_read) { DEFER_MS } else { 0 };
        if self.chores.maintained.expired(board, MAINTAIN_MS + deferral) {
            self.maintain(board);
            deferral = DEFER_MS;
        }
        let Context { show, sensor, .. } = &mut self.context;
        // Anyone on the bus can write to the show's EEPROM.
        if show.live_start == 0 {
            let most = if self.frame_ms < QUICK_MS { QUICK_CHUNK } else { CHECK_CHUNK };
            show.storage.recheck(board, RECHECK_MS + deferral, most);
        }
        sensor.poll(board, show.header.sensor);
        if show.header.status_lcd != 0 {
            self.update_status_lcd(board);
        }
        if HAS_ZONES {
            self.animator.zones.poll(board, &mut self.context, &mut self.animator.canvas);
        }
    }

    fn maintain(&mut self, board: &mut impl Board) {
        let (lit, show) = (self.percent() != 0, &mut self.context.show);
        self.output.maintain(board, &show.header);
        self.output.check_lcd(board, &show.header.wiring, lit);
        // The check would move the menus' cursor.
        if show.header.status_lcd != 0 && !show.is_in_menus() {
            self.status_lcd.known.check(board, &show.extension.status_lcd, true);
        }
    }

    fn update_status_lcd(&mut self, board: &mut impl Board) {
        if self.context.show.is_in_menus() {
            return self.update_menus(board);
        }
        let brightness = self.brightness_level(board);
        let (show, playlist) = (&mut self.context.show, &self.animator.playlist);
        self.status_lcd.set(playlist.message, self.animator.speed_level(&show.header), brightness);
        let typed = show.ram.typed(&show.header).filter(|_| playlist.special != 0);
        self.status_lcd.update(
            board,
            &show.extension.status_lcd,
            typed.map_or(&[], |text| text.characters()),
        );
    }
}
