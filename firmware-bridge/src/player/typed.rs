//! Keeps the text from the keypad in the Nano's EEPROM. There are two copies, so that a power cut
//! while one is written leaves the other.

use crate::{Board, board::eeprom_update};
use led_sign_protocol::bytes::Bytes;
use led_sign_protocol::crc;
use led_sign_protocol::show::Typed;

/// The lowest bit of the generation picks the copy.
fn address(generation: u8) -> u16 {
    if generation & 1 == 0 { Typed::FIRST } else { Typed::FIRST + Typed::SIZE as u16 }
}

#[inline(never)]
fn read(board: &mut impl Board, generation: u8, typed: &mut Typed) -> bool {
    for (slot, address) in typed.as_mut_bytes().iter_mut().zip(address(generation)..u16::MAX) {
        *slot = board.eeprom_read(address);
    }
    typed.is_valid()
}

/// Loads the newer good copy. With none, the text is empty.
#[inline(never)]
pub fn load(board: &mut impl Board, typed: &mut Typed) {
    let first = read(board, 0, typed).then_some(typed.generation);
    let second = read(board, 1, typed);
    match first {
        Some(generation) if second && typed.generation == generation.wrapping_add(1) => {}
        Some(_) => _ = read(board, 0, typed),
        None if second => {}
        None => typed.length = 0,
    }
}

/// Stores the text over the older copy, and makes it what plays at power-up.
#[inline(never)]
pub fn store(board: &mut impl Board, typed: &mut Typed) {
    typed.generation = typed.generation.wrapping_add(1);
    crc::seal(typed.as_mut_bytes());
    for (&byte, address) in typed.as_bytes().iter().zip(address(typed.generation)..u16::MAX) {
        eeprom_update(board, address, byte);
    }
    set_active(board, true);
}

pub fn is_active(board: &mut impl Board) -> bool {
    board.eeprom_read(Typed::ACTIVE) == 1
}

#[inline(never)]
pub fn set_active(board: &mut impl Board, active: bool) {
    if is_active(board) != active {
        board.eeprom_write(Typed::ACTIVE, active.into());
    }
}
