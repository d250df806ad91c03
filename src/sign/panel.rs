//! What a display shows besides its strip: a PM6025's two rows of digits, its symbols and its
//! blinking (by NXP's PCF8576 datasheet), and the LEDs of an LED&KEY board.
//!
//! A PM6025 cannot be read, so the Nano keeps a copy of its RAM and sends that with each frame.

use super::{Sign, compile::typeface::Typeface, live, player};
use crate::formats::font::{Substitutions, seven_segment};
use crate::{Bridge, Error, Result, bridge::link::Batch, profile::Connection};
use led_sign_protocol::op::{Action, Op};
use led_sign_protocol::report::Mode;
use led_sign_protocol::show::{
    LcdWiring, PM6025_DIGIT_NIBBLES, PM6025_MARK_NIBBLES, PM6025_NO_MARK, PM6025_SYMBOLS, ram,
};

/// The segment on each bit of a digit from the high one, `a b c - f g e d`, with 0 for `a`.
const DIGIT_BITS: [Option<u8>; 8] =
    [Some(0), Some(1), Some(2), None, Some(5), Some(6), Some(4), Some(3)];
/// The nibble and bit of each symbol, in the order of [`Glass::SYMBOLS`](crate::render::Glass::SYMBOLS).
const SYMBOLS: [(usize, u8); 9] =
    [(116, 8), (116, 4), (116, 2), (116, 1), (118, 8), (118, 4), (118, 2), (118, 1), (119, 1)];
const BLINK: u8 = 0x70;
const POINT: u8 = 0b10;
const COMMA: u8 = 0b11;

/// The blink rates in hertz, and their codes.
pub const BLINK_RATES: [(&str, u8); 4] = [("off", 0), ("2", 1), ("1", 2), ("0.5", 3)];

/// The byte of a digit in row 1 or 2 that lights these segments, where bit 0 is `a`.
pub(super) fn digit(segments: u8) -> u8 {
    DIGIT_BITS.iter().fold(0, |byte, bit| byte << 1 | bit.map_or(0, |bit| segments >> bit & 1))
}

/// The nibble of a decimal mark in both rows.
pub(super) fn mark(is_comma: bool) -> u8 {
    0b0101 * if is_comma { COMMA } else { POINT }
}

/// The two bytes of the RAM that light these symbols, which have a bit each.
pub(super) fn symbol_bytes(symbols: u16) -> [u8; 2] {
    let mut panel = PanelRam::default();
    panel.set_symbols(
        &(0..SYMBOLS.len()).filter(|place| symbols >> place & 1 == 1).collect::<Vec<_>>(),
    );
    [0, 1].map(|index| panel.0[usize::from(PM6025_SYMBOLS.0) + index])
}

/// The other way.
pub(super) fn symbols_in(bytes: [u8; 2]) -> u16 {
    let is_lit =
        |&symbol: &u16| symbol_bytes(symbol).iter().zip(bytes).any(|(bit, byte)| bit & byte != 0);
    (0..SYMBOLS.len()).map(|place| 1 << place).filter(is_lit).sum()
}

/// The Nano's copy of what the display holds.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PanelRam(pub(super) Vec<u8>);

impl Default for PanelRam {
    fn default() -> Self {
        Self(vec![0; ram::PANEL_SIZE.into()])
    }
}

impl PanelRam {
    fn set_bits(&mut self, nibble: usize, mask: u8, bits: u8) {
        let shift = if nibble.is_multiple_of(2) { 4 } else { 0 };
        let byte = &mut self.0[nibble / 2];
        *byte = *byte & !(mask << shift) | bits << shift;
    }

    /// Writes `text` at the right of a PM6025's row 1 or 2. Returns any warning.
    pub fn set_digits(&mut self, row: u8, text: &str) -> Result<Option<String>> {
        let (places, shift) =
            (PM6025_DIGIT_NIBBLES[usize::from(row != 1)], if row == 1 { 2 } else { 0 });
        let marks = || {
            PM6025_MARK_NIBBLES
                .into_iter()
                .rev()
                .enumerate()
                .filter(|&(_, nibble)| nibble != PM6025_NO_MARK)
        };
        let mut substitutions = Substitutions::default();
        let text =
            substitutions.resolve(text.trim_end(), &|character| seven_segment(character).is_some());
        let is_mark = |character: &char| matches!(character, '.' | ',');
        let count = text.chars().filter(|character| !is_mark(character)).count();
        if count > places.len() {
            return Err(Error::input(format!(
                "`{text}` has {count} digits, and row {row} has {}",
                places.len()
            ))
            .next("shorten it"));
        }
        marks().for_each(|(_, nibble)| self.set_bits(nibble.into(), COMMA << shift, 0));
        let mut digits = Vec::new();
        for character in text.chars().rev() {
            if !is_mark(&character) {
                digits.push(seven_segment(character).unwrap_or(0));
                continue;
            }
            let (_, nibble) =
                marks().find(|&(right, _)| right == digits.len()).ok_or_else(|| {
                    Error::input(format!(
                        "the glass has no decimal mark with {} digits to its right",
                        digits.len()
                    ))
                    .next("it has them before the last 1 to 6, 8, 9 or 10 digits")
                })?;
            self.set_bits(
                nibble.into(),
                COMMA << shift,
                if character == ',' { COMMA } else { POINT } << shift,
            );
        }
        for (index, nibble) in places.into_iter().rev().map(usize::from).enumerate() {
            let byte = digit(digits.get(index).copied().unwrap_or(0));
            self.set_bits(nibble, 0xF, byte >> 4);
            self.set_bits(nibble + 1, 0xF, byte & 0xF);
        }
        Ok(substitutions.warning())
    }

    /// Lights these of a PM6025's symbols, by their places in `Glass::SYMBOLS`, and no others.
    pub fn set_symbols(&mut self, lit: &[usize]) {
        for (index, (nibble, bit)) in SYMBOLS.into_iter().enumerate() {
            self.set_bits(nibble, bit, if lit.contains(&index) { bit } else { 0 });
        }
    }

    /// Lights the LEDs of an LED&KEY board, from the left.
    pub fn set_leds(&mut self, lit: &[bool]) {
        (0..8).for_each(|index| self.0[index] = lit.get(index).copied().unwrap_or(false).into());
    }
}

/// Whether this display has a panel.
pub fn exists(sign: &Sign) -> bool {
    sign.kind().panel.is_some()
}

/// The panel as it is, which is blank unless a show for this kind of display has played.
pub fn read(bridge: &mut Bridge, sign: &Sign) -> Result<PanelRam> {
    if bridge.status()?.family != sign.header.wiring.family {
        return Ok(PanelRam::default());
    }
    bridge.run(Batch::new().ram_read(ram::PANEL, ram::PANEL_SIZE.into())).map(PanelRam)
}

/// Replaces the panel of the display that a show is playing on.
pub fn write(bridge: &mut Bridge, panel: &PanelRam) -> Result<()> {
    bridge.run([Op::RamWrite { address: ram::PANEL, data: &panel.0 }])?;
    player::redraw(bridge)
}

/// Changes the panel, and leaves the show playing. With none for this display, it starts a blank one.
pub fn change<T>(
    bridge: &mut Bridge,
    sign: &Sign,
    change: impl FnOnce(&mut PanelRam) -> Result<T>,
) -> Result<T> {
    let status = player::settled_status(bridge)?;
    let mut panel = read(bridge, sign)?;
    let result = change(&mut panel)?;
    if status.mode == Mode::Waiting as u8 || status.family != sign.header.wiring.family {
        live::show_cells(bridge, sign, &[], sign.header.style.brightness, 0, None)?;
    }
    write(bridge, &panel).map(|()| result)
}

/// The cells that put `text` at the right of a PM6025's row 3, and any warning.
pub fn right_aligned(sign: &Sign, text: &str) -> Result<(Vec<u8>, Option<String>)> {
    let (face, mut substitutions) = (Typeface::fixed(sign.cells, &[]), Substitutions::default());
    let cells: Vec<u8> = face
        .glyphs(text.trim_end(), &mut substitutions)
        .into_iter()
        .flat_map(|glyph| face.bytes(glyph))
        .collect();
    let margin = sign.width().checked_sub(cells.len()).ok_or_else(|| {
        Error::input(format!(
            "the text has {} characters, and row 3 has {}",
            cells.len() / 2,
            sign.width() / 2
        ))
        .next("shorten it, or leave out --row to let it scroll")
    })?;
    Ok(([vec![0; margin], cells].concat(), substitutions.warning()))
}

/// Makes a whole PM6025 blink, with a code from [`BLINK_RATES`].
pub fn blink(bridge: &mut Bridge, sign: &Sign, code: u8) -> Result<()> {
    let address = sign.header.wiring.address << 1;
    bridge
        .run([
            Op::I2cStart { address, khz: 100 },
            Op::I2cWrite { data: &[BLINK | code] },
            Op::I2cStop {},
        ])
        .map(drop)
}

/// Darkens the whole display, until something else is played.
pub fn clear(bridge: &mut Bridge, sign: &Sign) -> Result<()> {
    live::show_cells(bridge, sign, &[], sign.header.style.brightness, 0, None)?;
    if exists(sign) {
        write(bridge, &PanelRam::default())?;
    }
    bridge.control(Action::Redraw, 1)?;
    player::await_frame(bridge)
}

/// Fails if the display is on I2C and does not answer. No other display can be asked.
pub fn check_present(bridge: &mut Bridge, sign: &Sign) -> Result<()> {
    if sign.kind().connection == Connection::I2c
        && sign.header.wiring.address != LcdWiring::PARALLEL
    {
        let probe =
            [Op::I2cStart { address: sign.header.wiring.address << 1, khz: 100 }, Op::I2cStop {}];
        bridge.run(probe).map_err(|error| error.at("the display"))?;
    }
    Ok(())
}
