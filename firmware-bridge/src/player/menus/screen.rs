//! Draws the open page on the status LCD.

use super::super::{Player, memory::Show, status_lcd::SECOND_ROW};
use super::Desk;
use crate::{Board, math::product, output::lcd};
use core::mem::offset_of;
use led_sign_protocol::link::Fault;
use led_sign_protocol::show::{MENU_COLUMNS, Menus, Page, PageKind};

impl Player {
    /// Redraws the page if anything has changed.
    pub(in crate::player) fn update_menus(&mut self, board: &mut impl Board) {
        let (show, lcd) = (&mut self.context.show, &mut self.status_lcd);
        let Desk { draft, own, .. } = show.ram.desk();
        // The animator lets a line scroll that is too wide for its effect.
        let has_fallen_back = draft.effects.get(usize::from(own.line))
            != Some(&(self.animator.playlist.line.effect as u8));
        let too_wide = u8::from(own.keys.kind > PageKind::Draft as u8 && has_fallen_back);
        lcd.stale |= core::mem::replace(&mut own.too_wide, too_wide) != too_wide;
        if core::mem::take(&mut lcd.stale) || lcd.known != lcd::Known::InUse {
            lcd.known = lcd::Known::after(draw(board, show, lcd.known));
        }
    }
}

#[inline(never)]
fn draw(board: &mut impl Board, show: &mut Show, known: lcd::Known) -> Result<(), Fault> {
    if known != lcd::Known::InUse {
        lcd::set_up(board, &show.extension.status_lcd, known)?;
    }
    compose_title(board, show);
    send_row(board, show, 0)?;
    compose_value(board, show);
    send_row(board, show, SECOND_ROW)?;
    let own = &show.ram.desk().own;
    let (column, has_cursor) = (own.column, own.keys.kind == PageKind::Text as u8);
    command(board, show, lcd::DISPLAY_RAM | SECOND_ROW | column)?;
    command(board, show, if has_cursor { lcd::ON_WITH_CURSOR } else { lcd::ON_WITHOUT_CURSOR })
}

fn compose_title(board: &mut impl Board, show: &mut Show) {
    let title = if show.ram.desk().own.too_wide != 0 {
        offset_of!(Menus, too_wide)
    } else {
        show.page() + offset_of!(Page, title)
    };
    show.seek_in_menus(title);
    fetch_row(board, show);
    let Desk { draft, own, .. } = show.ram.desk();
    if own.keys.kind >= PageKind::Draft as u8 {
        let number = if own.keys.kind == PageKind::Draft as u8 {
            draft.number
        } else {
            own.line.wrapping_add(1)
        };
        [own.row[MENU_COLUMNS - 2], own.row[MENU_COLUMNS - 1]] = digits(number);
    }
}

#[inline(never)]
fn compose_value(board: &mut impl Board, show: &mut Show) {
    let value = *show.value();
    let own = &mut show.ram.desk().own;
    let (kind, names, index) =
        (own.keys.kind, own.keys.names.get(), value.wrapping_sub(own.keys.least));
    own.row = [b' '; _];
    if kind == PageKind::Text as u8 {
        for column in 0..MENU_COLUMNS {
            let Desk { draft, own, .. } = show.ram.desk();
            let Some(code) = draft.text.get(usize::from(own.line)).map(|text| text[column]) else {
                return;
            };
            show.ram.desk().own.row[column] =
                show.word_in_menus(board, offset_of!(Menus, lcd_codes) + usize::from(code)) as u8;
        }
    } else if kind == PageKind::KeyTest as u8 {
        own.row[0] = value.max(b' ');
    } else if names != 0 && (index == 0 || own.keys.most < Page::LAST_MESSAGE) {
        show.cursor = names.wrapping_add(product(index, MENU_COLUMNS as u8));
        fetch_row(board, show);
    } else {
        [own.row[0], own.row[1]] = digits(value);
    }
}

#[inline(never)]
fn digits(number: u8) -> [u8; 2] {
    [if number < 10 { b' ' } else { b'0' + number / 10 }, b'0' + number % 10]
}

/// The show may be on the LCD's bus, so a row is read before any of it is sent.
#[inline(never)]
fn fetch_row(board: &mut impl Board, show: &mut Show) {
    for column in 0..MENU_COLUMNS {
        show.ram.desk().own.row[column] = show.next(board);
    }
}

#[inline(never)]
fn send_row(board: &mut impl Board, show: &mut Show, address: u8) -> Result<(), Fault> {
    let wiring = &show.extension.status_lcd;
    lcd::begin_lit(board, wiring, lcd::DISPLAY_RAM | address)?;
    for &code in &show.ram.desk().own.row {
        lcd::put(board, wiring, code)?;
    }
    lcd::end(board, wiring)
}

#[inline(never)]
fn command(board: &mut impl Board, show: &Show, instruction: u8) -> Result<(), Fault> {
    lcd::begin_lit(board, &show.extension.status_lcd, instruction)?;
    lcd::end(board, &show.extension.status_lcd)
}
