//! The hardware that a show plays on, as the firmware is told it.

use crate::profile::{Cells, Clock, Kind, Profile, pin_number};
use crate::{Pin, Result};
use led_sign_protocol::op::NO_PIN;
use led_sign_protocol::show::{ClockChip, Header, KeyWiring, SerialPins, Style};

/// The milliseconds in a step at each speed, where a step is one column or one whole character.
const COLUMN_SPEEDS: [u16; 5] = [90, 60, 40, 28, 18];
const CHARACTER_SPEEDS: [u16; 5] = [600, 450, 300, 220, 150];
const USUAL_SPEED: u8 = 3;
const USUAL_HOLD_MS: u16 = 2000;

/// The speed level that the firmware takes a step of `millis` on a matrix for.
pub fn speed_level(millis: u16) -> u8 {
    1 + COLUMN_SPEEDS[..4].iter().filter(|&&slower| slower > millis).count() as u8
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
        header.wiring.family = display.kind().family as u8;
        header.wiring.address = display.address().map_or(0, |address| address.get());
        display.encode(&mut header);
        header.speeds =
            if header.rows > 1 { COLUMN_SPEEDS } else { CHARACTER_SPEEDS }.map(Into::into);
        header.keys =
            KeyWiring { chip: SerialPins::default(), chip_bytes: 0, ..key_wiring(profile) };
        header.sensor = pin_number(profile.dht22);
        header.status_lcd = profile.status_lcd.map_or(0, |address| address.get());
        header.clock = match profile.clock {
            None => ClockChip::None,
            Some(Clock::Ds1307) => ClockChip::Ds1307,
            Some(Clock::Ds3231) => ClockChip::Ds3231,
        } as u8;
        let level = profile.brightness.unwrap_or(display.kind().brightness);
        header.style = Style {
            speed: u16::from(profile.speed.unwrap_or(USUAL_SPEED)).into(),
            hold: (USUAL_HOLD_MS / Style::HOLD_UNIT_MS).into(),
            brightness: Style::BRIGHTNESS[usize::from(level - 1)],
            every: 1,
            ..Style::default()
        };
        Ok(Self::with_header(&header, display.segments()))
    }

    /// The sign that a show was made for. A `shift-16seg` has its segment order in the show's metadata.
    pub(super) fn with_header(show: &Header, segments: Option<[u8; 16]>) -> Self {
        let Header { wiring, keys, sensor, clock, status_lcd, width, unit, rows, speeds, .. } =
            *show;
        let mut header = Header { wiring, keys, sensor, clock, status_lcd, ..Header::default() };
        (header.width, header.unit, header.rows, header.speeds) = (width, unit, rows, speeds);
        (header.length, header.style) =
            (Header::SIZE as u8, Style { font: 0.into(), ..show.style });
        let mut cells = (Kind::of(&header).cells)(&header);
        if let (Cells::SixteenSegment(order), Some(segments)) = (&mut cells, segments) {
            *order = segments;
        }
        Self { header, cells, redefined: Vec::new() }
    }

    /// Its kind of display.
    pub fn kind(&self) -> Kind {
        Kind::of(&self.header)
    }

    /// The length of the strip in bytes.
    pub fn width(&self) -> usize {
        self.header.width.get().into()
    }

    /// The address of each row that a line can be put on. Only a character LCD has several.
    pub fn row_addresses(&self) -> &'static [u8] {
        (self.kind().rows)(&self.header)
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
        wiring.feedback = pin_number(keypad.feedback);
    }
    let scanner = profile.display.as_ref().and_then(|display| display.key_scanner());
    (wiring.chip, wiring.chip_bytes) = scanner.unwrap_or_default();
    wiring
}
