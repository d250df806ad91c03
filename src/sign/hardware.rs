//! The hardware that a show plays on, as the firmware is told it.

use crate::profile::{Clock, Common, Controller, Display, Level, Profile, Serial, Side};
use crate::{Pin, Result};
use led_sign_protocol::op::NO_PIN;
use led_sign_protocol::show::{
    ClockChip, Family, Header, KeyWiring, SerialPins, Style, Wiring, flags,
};

/// The milliseconds in a step at each speed, where a step is one column or one whole character.
const COLUMN_SPEEDS: [u16; 5] = [90, 60, 40, 28, 18];
const CHARACTER_SPEEDS: [u16; 5] = [600, 450, 300, 220, 150];
const USUAL_SPEED: u8 = 3;
const USUAL_HOLD_MS: u16 = 2000;

/// The segments of a PM6025 character from its high bit, `cdhj aeko bflp gimn`, with 0 for `a`.
const PM6025_SEGMENTS: [u8; 16] = [2, 3, 7, 9, 0, 4, 10, 14, 1, 5, 11, 15, 6, 8, 12, 13];
const PM6025_CHARACTERS: u16 = 14;
const PT6961_SIX_GRIDS: u8 = 0x02;
const PT6961_SEVEN_GRIDS: u8 = 0x03;

/// The speed level that the firmware takes a step of `millis` on a matrix for.
pub fn speed_level(millis: u16) -> u8 {
    1 + COLUMN_SPEEDS[..4].iter().filter(|&&slower| slower > millis).count() as u8
}

/// What a cell of the strip is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cells {
    /// A column of this many dots.
    Columns(u8),
    /// A seven-segment digit.
    SevenSegment {
        /// Whether it has a decimal point.
        has_point: bool,
        /// Whether segment `a` is bit 6 and `g` bit 0, as on a MAX7219.
        reversed: bool,
    },
    /// A sixteen-segment character, with the segment on each bit from the high one.
    SixteenSegment([u8; 16]),
    /// A character of an HD44780.
    Characters,
}

/// A display and the chips around it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Sign {
    /// The header of a show for it, before the show's own parts are filled in.
    pub header: Header,
    /// What its cells are.
    pub cells: Cells,
    /// The characters that an LCD has been given and is to keep, by code.
    pub redefined: Vec<char>,
}

impl Sign {
    /// The sign that a profile describes.
    pub fn of(profile: &Profile) -> Result<Self> {
        let display = profile.sign()?;
        let mut header = Header { unit: 1, rows: 1, ..Header::default() };
        let cells = describe(display, &mut header);
        header.width = (cells * u16::from(header.unit)).into();
        header.speeds =
            if header.rows > 1 { COLUMN_SPEEDS } else { CHARACTER_SPEEDS }.map(Into::into);
        header.keys =
            KeyWiring { chip: SerialPins::default(), chip_bytes: 0, ..key_wiring(profile) };
        header.sensor = optional(profile.dht22);
        header.status_lcd = profile.status_lcd.map_or(0, |address| address.get());
        header.clock = match profile.clock {
            None => ClockChip::None,
            Some(Clock::Ds1307) => ClockChip::Ds1307,
            Some(Clock::Ds3231) => ClockChip::Ds3231,
        } as u8;
        // A MAX7219 chain at full brightness draws more than USB gives. Multiplexed LEDs need it all.
        let usual_brightness = match display {
            Display::Max7219(_) | Display::Max7219Digits(_) => 2,
            Display::ThreeWire(_) => 3,
            _ => Style::LEVELS,
        };
        header.style = Style {
            speed: u16::from(profile.speed.unwrap_or(USUAL_SPEED)).into(),
            hold: (USUAL_HOLD_MS / Style::HOLD_UNIT_MS).into(),
            brightness: Style::BRIGHTNESS
                [usize::from(profile.brightness.unwrap_or(usual_brightness) - 1)],
            every: 1,
            ..Style::default()
        };
        Ok(Self::with_header(
            &header,
            if let Display::Shift16Seg(digits) = display { Some(digits.segments) } else { None },
        ))
    }

    /// The sign that a show was made for. A `shift-16seg` has its segment order in the show's notes.
    pub(super) fn with_header(show: &Header, segments: Option<[u8; 16]>) -> Self {
        let Header {
            wiring,
            keys,
            sensor,
            clock,
            status_lcd,
            width,
            unit,
            rows,
            speeds,
            style,
            ..
        } = *show;
        let style = Style { font: 0.into(), ..style };
        let header = Header {
            length: Header::SIZE as u8,
            wiring,
            keys,
            sensor,
            clock,
            status_lcd,
            width,
            unit,
            rows,
            speeds,
            style,
            ..Header::default()
        };
        let cells = match Family::from_byte(wiring.family) {
            _ if rows > 1 => Cells::Columns(rows),
            Some(Family::Hd44780) => Cells::Characters,
            Some(Family::Pm6025 | Family::ShiftDigits) => {
                Cells::SixteenSegment(segments.unwrap_or(PM6025_SEGMENTS))
            }
            // With common anode each segment takes a grid, and a PT6961 has only seven.
            Some(Family::Tm1638) => Cells::SevenSegment {
                has_point: wiring.address == 0 || wiring.flags & flags::TRANSPOSE == 0,
                reversed: false,
            },
            _ => Cells::SevenSegment { has_point: true, reversed: true },
        };
        Self { header, cells, redefined: Vec::new() }
    }

    /// The output stage.
    pub fn family(&self) -> Family {
        Family::from_byte(self.header.wiring.family).unwrap_or(Family::None)
    }

    /// The length of the strip in bytes.
    pub fn width(&self) -> usize {
        self.header.width.get().into()
    }

    /// The address of each row that a line can be put on. Only a character LCD has several.
    pub fn row_addresses(&self) -> &'static [u8] {
        match (self.cells, self.width()) {
            (Cells::Characters, 20) => &[0x00, 0x40, 0x14, 0x54],
            (Cells::Characters, _) => &[0x00, 0x40],
            _ => &[0],
        }
    }

    /// Whether there is a keypad.
    pub fn has_keypad(&self) -> bool {
        self.header.keys.rows[0] != NO_PIN
    }
}

/// Every key in a profile.
pub fn key_wiring(profile: &Profile) -> KeyWiring {
    let mut wiring = KeyWiring::default();
    if let Some(keypad) = profile.keypad {
        (wiring.rows, wiring.columns) =
            (keypad.rows.map(Pin::number), keypad.columns.map(Pin::number));
        wiring.feedback = optional(keypad.feedback);
    }
    if let Some(Display::ThreeWire(chip)) = &profile.display {
        wiring.chip = pins(Serial { data: chip.data, clock: chip.clock, latch: chip.stb });
        wiring.chip_bytes = if chip.controller == Controller::Tm1638 { 4 } else { 5 };
    }
    wiring
}

fn optional(pin: Option<Pin>) -> u8 {
    pin.map_or(NO_PIN, Pin::number)
}

fn pins(serial: Serial) -> SerialPins {
    SerialPins {
        select: serial.latch.number(),
        data: serial.data.number(),
        clock: serial.clock.number(),
    }
}

fn set_of(members: &[(u8, bool)]) -> u8 {
    members.iter().filter(|(_, is_member)| *is_member).fold(0, |set, (flag, _)| set | flag)
}

/// Fills in the wiring, and the unit and rows where they are not 1. Returns the number of cells.
fn describe(display: &Display, header: &mut Header) -> u16 {
    use flags::*;
    let wiring = &mut header.wiring;
    let (family, cells) = match display {
        Display::Max7219(chain) => {
            let module = chain.wiring;
            let (mirror_cells, mirror_bits) = if module.digits_are_rows {
                (module.reverse_bits, module.reverse_digits)
            } else {
                (!module.reverse_digits, module.reverse_bits)
            };
            wiring.flags = set_of(&[
                (TRANSPOSE, module.digits_are_rows),
                (MIRROR_CELLS, mirror_cells),
                (MIRROR_BITS, mirror_bits),
                (MIRROR_GROUPS, chain.first_module == Side::Left),
                (ON_SPI, chain.serial.is_hardware_spi()),
            ]);
            (wiring.pins, wiring.group, header.rows) = (pins(chain.serial), 8, 8);
            (Family::Max7219, 8 * u16::from(chain.modules))
        }
        Display::Max7219Digits(chain) => {
            wiring.flags = set_of(&[
                (MIRROR_CELLS, chain.first_digit == Side::Right),
                (MIRROR_GROUPS, chain.first_module == Side::Left),
                (ON_SPI, chain.serial.is_hardware_spi()),
            ]);
            (wiring.pins, wiring.group) = (pins(chain.serial), chain.digits);
            (Family::Max7219, u16::from(chain.digits) * u16::from(chain.modules))
        }
        Display::ShiftMatrix(matrix) => {
            wiring.flags = set_of(&[
                (TRANSPOSE, true),
                (MIRROR_CELLS, matrix.reverse_columns),
                (MIRROR_GROUPS, matrix.first_register == Side::Left),
                (DATA_ACTIVE_LOW, matrix.columns_on == Level::Low),
                (LINES_ACTIVE_LOW, matrix.rows_on == Level::Low),
            ]);
            (wiring.pins, wiring.row_pins, wiring.enable) =
                (pins(matrix.columns), pins(matrix.rows), optional(matrix.enable));
            wiring.lines =
                std::array::from_fn(|row| if matrix.reverse_rows { 0x80 >> row } else { 1 << row });
            wiring.flags |= sharing_spi(wiring, &[]);
            (wiring.group, header.rows) = (8, matrix.height);
            (Family::ShiftMatrix, matrix.width.into())
        }
        Display::Shift16Seg(digits) => {
            wiring.flags = set_of(&[
                (DATA_ACTIVE_LOW, digits.segments_on == Level::Low),
                (LINES_ACTIVE_LOW, digits.digits_on == Level::Low),
            ]);
            (wiring.pins, wiring.enable, header.unit) =
                (pins(digits.serial), optional(digits.enable), 2);
            wiring.lines =
                std::array::from_fn(|digit| optional(digits.digit_pins.get(digit).copied()));
            wiring.flags |= sharing_spi(wiring, &wiring.lines);
            (Family::ShiftDigits, digits.digit_pins.len() as u16)
        }
        Display::ThreeWire(chip) => {
            let anode = chip.common == Common::Anode;
            wiring.flags = set_of(&[
                (TRANSPOSE, anode),
                (MIRROR_CELLS, anode == (chip.first_digit == Side::Left)),
            ]);
            (wiring.pins, wiring.group) =
                (pins(Serial { data: chip.data, clock: chip.clock, latch: chip.stb }), chip.digits);
            wiring.address = match chip.controller {
                Controller::Tm1638 => 0,
                Controller::Pt6961Grids6 => PT6961_SIX_GRIDS,
                Controller::Pt6961Grids7 => PT6961_SEVEN_GRIDS,
            };
            (Family::Tm1638, chip.digits.into())
        }
        Display::Pm6025(lcd) => {
            (wiring.address, header.unit) = (lcd.address.get(), 2);
            (Family::Pm6025, PM6025_CHARACTERS)
        }
        Display::Hd44780(lcd) => {
            wiring.address = lcd.address.get();
            (Family::Hd44780, lcd.columns.into())
        }
    };
    header.wiring.family = family as u8;
    cells
}

/// `ON_SPI` if a multiplexed display has a pin that the SPI unit takes over.
fn sharing_spi(wiring: &Wiring, more_pins: &[u8]) -> u8 {
    let spi = Pin::MOSI.number()..=Pin::SCK.number();
    let lines = [wiring.pins, wiring.row_pins]
        .into_iter()
        .flat_map(|line| [line.select, line.data, line.clock]);
    set_of(&[(flags::ON_SPI, lines.chain(more_pins.iter().copied()).any(|pin| spi.contains(&pin)))])
}
