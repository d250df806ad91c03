//! A 16 × 2 LCD that shows the message number, speed and brightness, and the text being typed.

use crate::{Board, output::lcd};
use led_sign_protocol::link::Fault;

const COLUMNS: usize = 16;
const SECOND_ROW: u8 = 0x40;

state! {
    pub struct StatusLcd {
        pub known: lcd::Known,
        /// The message, speed and brightness on the glass.
        shown: [u8; 3],
        /// The typed text has changed.
        pub stale: bool,
    }
}

impl StatusLcd {
    /// Redraws the LCD if anything has changed. Message 0 is the typed text.
    #[inline(never)]
    pub fn update(&mut self, board: &mut impl Board, address: u8, state: [u8; 3], typed: &[u8]) {
        if self.stale || self.known != lcd::Known::InUse || state != self.shown {
            (self.stale, self.shown) = (false, state);
            self.known = lcd::Known::after(self.draw(board, address, typed));
        }
    }

    fn draw(&self, board: &mut impl Board, address: u8, typed: &[u8]) -> Result<(), Fault> {
        if self.known != lcd::Known::InUse {
            lcd::set_up(board, address, self.known)?;
        }
        let [mut message, speed, brightness] = self.shown;
        let mut row = *b"Msg   - Sp_ Br_ ";
        (row[10], row[14]) = (b'0' + speed, b'0' + brightness);
        for slot in row[4..7].iter_mut().rev() {
            if message != 0 {
                *slot = b'0' + message % 10;
                message /= 10;
            }
        }
        lcd::write(board, address, lcd::DISPLAY_RAM, &row)?;
        let mut tail = typed.get(typed.len().saturating_sub(COLUMNS)..).unwrap_or_default().iter();
        row.iter_mut().for_each(|slot| *slot = tail.next().copied().unwrap_or(b' '));
        lcd::write(board, address, lcd::DISPLAY_RAM | SECOND_ROW, &row)
    }
}
