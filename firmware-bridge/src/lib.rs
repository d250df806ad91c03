//! The firmware of led-sign: a bridge from a serial line to SPI, I2C and pins, and a player for a
//! stored show. The same code runs on the Nano and in the tool's simulator.
//!
//! All state starts as zeros, so that it needs no initialiser in flash, and nothing here can panic:
//! the Nano's image does not link otherwise. The Rust items serve led-sign's own crates, which pin
//! this one's exact version.
#![no_std]
#![forbid(unsafe_code)]

/// Declares state that starts as zeros, and that the simulator can keep between runs.
macro_rules! state {
    ($($item:item)+) => {$(
        #[derive(bytemuck::Zeroable)]
        #[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
        $item
    )+};
}

/// Declares state of which any bytes are a value, so that it can be put aside in the player's RAM.
macro_rules! plain_state {
    ($($item:item)+) => {$(
        #[derive(Clone, Copy, bytemuck::Pod, bytemuck::Zeroable)]
        #[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
        #[repr(C, packed)]
        $item
    )+};
}

mod board;
mod bridge;
mod calendar;
mod clock;
mod i2c;
mod images;
mod keys;
mod link;
mod math;
mod one_wire;
mod output;
mod player;
mod request;
mod sensor;
mod tables;
mod timer;
mod waves;

#[doc(hidden)]
pub use {
    board::{Board, Pins, Receive},
    images::{Image, PLAYS},
    one_wire::STEP_US as PULSE_STEP_US,
    output::scan::Scanner,
    player::Progress,
    tables::{TABLES, Tables},
};

#[cfg(feature = "serde")]
use led_sign_protocol::raw_bytes;

state! {
    /// The whole firmware. Make one with `Zeroable::zeroed`.
    #[doc(hidden)]
    pub struct Firmware {
        link: link::Link,
        bridge: bridge::Bridge,
    }
}

impl Firmware {
    /// The bytes that are to be left as they are at a start, for [`Firmware::take_up`]. They may
    /// have any values.
    pub const RETAINED: core::ops::Range<usize> = {
        let player = core::mem::offset_of!(Firmware, bridge.player);
        player + player::Player::RETAINED.start..player + player::Player::RETAINED.end
    };

    /// Takes up what outlasts a reset, or starts clean if that is not whole.
    pub fn take_up(&mut self, had_power_cut: bool) {
        if had_power_cut || !PLAYS {
            self.bridge.player.ram().break_seal();
        }
        self.bridge.player.take_up();
    }

    /// Serves at most one request, then does a bounded piece of the board's own work.
    pub fn poll(&mut self, board: &mut impl Board) {
        if images::SNIFFS && self.bridge.is_sniffing {
            self.bridge.is_sniffing = self.link.sniff(board);
            return;
        }
        self.link.poll(board, &mut self.bridge);
        self.bridge.poll(board);
    }

    /// How far the show has come.
    pub fn progress(&self) -> Progress {
        self.bridge.player.progress()
    }

    /// Takes the show back to the start of a pass.
    pub fn rewind(&mut self) {
        self.bridge.player.rewind();
    }

    /// For how many milliseconds `poll` will have nothing to do, if no byte arrives.
    pub fn idle_ms(&self, now: u16) -> u16 {
        self.bridge.idle_ms(now)
    }
}

/// The bytes that each module has in a [`Firmware`], for the report of `scripts/build-firmware`.
#[doc(hidden)]
pub mod ram_use {
    use super::*;

    pub const LINK: usize = size_of::<link::Link>();
    pub const KEYS: usize = size_of::<keys::Keys>();
    pub const WAVES: usize = size_of::<waves::Waves>();
    pub const CLOCK: usize = size_of::<clock::Clock>();
    pub const SENSOR: usize = size_of::<sensor::Sensor>();
    pub const OUTPUT: usize = size_of::<output::Output>();
    pub const PLAYER: usize = size_of::<player::Player>() - CLOCK - SENSOR - OUTPUT;
    pub const BRIDGE: usize =
        size_of::<bridge::Bridge>() - size_of::<player::Player>() - KEYS - WAVES;
}

#[cfg(not(target_arch = "avr"))]
#[doc(hidden)]
pub use images::IMAGES;
