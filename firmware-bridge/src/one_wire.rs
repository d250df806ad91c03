//! 1-Wire time slots at the standard speed, within the limits of both the DS2431's and the
//! DS18B20's datasheet.

use crate::{Board, link::Reply, request::Request};
use led_sign_protocol::op::{PinNumber, Slots};

/// The unit of the times below, in which a reset still fits in a byte.
pub const STEP_US: u8 = 2;

/// How long the line is low: 5 to 15 µs for a 1 or a read, 60 to 120 for a 0, 504 to 640 for a reset.
const ONE: u8 = 6 / STEP_US;
const ZERO: u8 = 62 / STEP_US;
const RESET: u8 = (510 / STEP_US as u16) as u8;
/// From the release to the sample. A bit is valid for 15 µs from the fall, and power must come within
/// 10 µs of the release. Every device's presence pulse covers 60 to 75 µs.
const BIT_SAMPLE: u8 = 6 / STEP_US;
const PRESENCE_SAMPLE: u8 = 68 / STEP_US;
/// The rest of a slot of 65 µs, and of the 480 µs after a reset. An interrupt may stretch either.
const BIT_REST_US: u16 = 55;
const RESET_REST_US: u16 = 420;

#[inline(never)]
pub fn exchange(
    board: &mut impl Board,
    request: &mut Request,
    pin: PinNumber,
    slots: Slots,
    reply: &mut Reply,
) {
    while let Some(mut byte) = request.data(board) {
        for _ in 0..slots.count() {
            let (low, sample, rest) = match slots.are_resets() {
                true => (RESET, PRESENCE_SAMPLE, RESET_REST_US),
                false => (if byte & 1 == 0 { ZERO } else { ONE }, BIT_SAMPLE, BIT_REST_US),
            };
            byte >>= 1;
            if board.pulse(pin, low, sample, slots.are_powered()) {
                byte |= 0x80;
            }
            board.delay_us(rest);
        }
        reply.push(board, byte);
    }
}
