//! A 16 × 2 LCD that shows the message number, speed and brightness, and the text being typed.

use crate::tables::{self, table};
use crate::{Board, output::lcd};
use led_sign_protocol::{link::Fault, show::LcdWiring};

const COLUMNS: u8 = 16;
pub const SECOND_ROW: u8 = 0x40;

state! {
    pub struct StatusLcd {
        pub known: lcd::Known,
        /// What is on the glass.
        message: u8,
        speed: u8,
        brightness: u8,
        /// Something has changed since.
        pub stale: bool,
    }
}

impl StatusLcd {
    /// Notes what is to be shown. Message 0 is the typed text.
    #[inline(always)]
    pub fn set(&mut self, message: u8, speed: u8, brightness: u8) {
        if (message, speed, brightness) != (self.message, self.speed, self.brightness) {
            (self.message, self.speed, self.brightness, self.stale) =
                (message, speed, brightness, true);
        }
    }

    /// Redraws the LCD if anything has changed.
    pub fn update(&mut self, board: &mut impl Board, wiring: &LcdWiring, typed: &[u8]) {
        if core::mem::take(&mut self.stale) || self.known != lcd::Known::InUse {
            self.known = lcd::Known::after(self.draw(board, wiring, typed));
        }
    }

    /// The digit in a column of the top row, if it has one.
    #[inline(never)]
    fn digit(&self, column: u8) -> Option<u8> {
        let number = match column {
            4 => self.message / 100,
            5 => self.message / 10,
            6 => self.message,
            10 => self.speed,
            14 => self.brightness,
            _ => 0,
        };
        (number != 0).then_some(number % 10)
    }

    #[inline(never)]
    fn draw(&self, board: &mut impl Board, wiring: &LcdWiring, typed: &[u8]) -> Result<(), Fault> {
        if self.known != lcd::Known::InUse {
            lcd::set_up(board, wiring, self.known)?;
        }
        lcd::begin_lit(board, wiring, lcd::DISPLAY_RAM)?;
        for column in 0..COLUMNS {
            let character = match self.digit(column) {
                Some(digit) => b'0' + digit,
                None => tables::get(board, table!(status_row), column),
            };
            lcd::put(board, wiring, character)?;
        }
        lcd::end(board, wiring)?;
        lcd::begin_lit(board, wiring, lcd::DISPLAY_RAM | SECOND_ROW)?;
        let first = (typed.len() as u8).saturating_sub(COLUMNS);
        for index in first..first.wrapping_add(COLUMNS) {
            lcd::put(board, wiring, typed.get(usize::from(index)).copied().unwrap_or(b' '))?;
        }
        lcd::end(board, wiring)
    }
}
