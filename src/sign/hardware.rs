//! The hardware that a show plays on, as the firmware is told it.

use super::{Head, compile::metadata::Metadata};
use crate::profile::{self, Cells, Clock, Kind, Panel, Profile, Zone, pin_number};
use crate::{Pin, Result};
use jiff::tz::TimeZone;
use led_sign_protocol::show::{
    Area, ClockChip, Extension, Header, KeyWiring, LcdWiring, Light, SerialPins, Style, glass,
};
use led_sign_protocol::{op::NO_PIN, report::KeyEvents};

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
    /// The same for what only format 2 can describe.
    pub extension: Extension,
    /// What its cells are.
    pub cells: Cells,
    /// The parts that lines can be put in.
    pub zones: Vec<Zone>,
    /// The zone whose time it shows, if its clock keeps UTC.
    pub timezone: Option<TimeZone>,
    /// The year from which it is told that zone's changes, if that is not this one.
    pub year: Option<i16>,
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
        header.keys = key_wiring(profile);
        if profile.key_jobs.iter().all(Option::is_none) {
            (header.keys.chip, header.keys.chip_bytes) = (SerialPins::default(), 0);
        }
        header.sensor = pin_number(profile.dht22);
        let status_lcd = profile.status_lcd.map(|bus| bus.wiring()).unwrap_or_default();
        header.status_lcd = status_lcd.address;
        header.clock = match profile.clock {
            None => ClockChip::None,
            Some(Clock::Ds1307) => ClockChip::Ds1307,
            Some(Clock::Ds3231) => ClockChip::Ds3231,
        } as u8;
        let level = profile.brightness.unwrap_or(display.kind().brightness);
        header.style = Style {
            speed: u16::from(profile.speed.unwrap_or(USUAL_SPEED)).into(),
            hold: (USUAL_HOLD_MS / Style::HOLD_UNIT_MS).into(),
            // A line then has a share of what the light allows.
            brightness: if profile.light.is_some() {
                100
            } else {
                Style::BRIGHTNESS[usize::from(level - 1)]
            },
            every: 1,
            ..Style::default()
        };
        let light = |profile::Light { pin, min, max }| Light {
            pin: pin.number(),
            lowest: min,
            span: max - min,
        };
        let extension = Extension {
            stack: display.stack(),
            light: profile.light.map(light).unwrap_or_default(),
            heartbeat: pin_number(profile.heartbeat),
            beeps: profile.keypad.is_some_and(|keypad| keypad.beeps).into(),
            job_keys: profile
                .key_jobs
                .map(|key| key.map_or(0, |key| KeyEvents::FIRST_CHIP_KEY + key)),
            status_lcd: LcdWiring { address: 0, ..status_lcd },
            ..Extension::default()
        };
        let metadata = Metadata {
            segments: display.segments(),
            zones: profile.zones.clone(),
            ..Metadata::default()
        };
        Ok(Self {
            timezone: profile.locale.timezone.clone(),
            ..Self::of_show(&Head { header, extension }, &metadata)
        })
    }

    /// The sign that a show was made for.
    pub(super) fn of_show(show: &Head, metadata: &Metadata) -> Self {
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
        } = show.header;
        let mut header = Header { wiring, keys, sensor, clock, status_lcd, ..Header::default() };
        (header.width, header.unit, header.rows, header.speeds) = (width, unit, rows, speeds);
        (header.length, header.style) = (Header::SIZE as u8, Style { font: 0.into(), ..style });
        let Extension { stack, light, heartbeat, beeps, job_keys, status_lcd, .. } = show.extension;
        let extension = Extension {
            stack,
            light,
            heartbeat,
            beeps,
            job_keys,
            status_lcd,
            ..Extension::default()
        };

        let (kind, mut zones) = (Kind::of(&header), metadata.zones.clone());
        let cells = match (kind.cells)(&header) {
            Cells::SixteenSegment(usual) => {
                Cells::SixteenSegment(metadata.segments.unwrap_or(usual))
            }
            Cells::Columns(rows) => Cells::Columns(rows * stack.bands.max(1)),
            cells => cells,
        };
        if kind.panel == Some(Panel::Glass) {
            let origin = |row: u8| (width.get() as u8).wrapping_add((row - 1) * glass::ROW_BYTES);
            let area =
                |zone| Area { zone, origin: origin(zone), width: glass::ROW_BYTES, bands: 1 };
            zones = [1, 2].map(|row| Zone { name: format!("row{row}"), area: area(row) }).into();
        }
        // A zone with no name is that of the PC that pushed the show.
        let name = metadata.timezone.as_deref().filter(|_| show.extension.changes != 0);
        let timezone =
            name.map(|name| profile::timezone(name).unwrap_or_else(|_| TimeZone::system()));
        Self { header, extension, cells, zones, timezone, year: None, redefined: Vec::new() }
    }

    /// The start of a show for it, before the show's own parts are filled in.
    pub fn head(&self) -> Head {
        Head { header: self.header, extension: self.extension }
    }

    /// Whether the first firmware could not drive it.
    pub fn needs_format_2(&self) -> bool {
        let wiring = self.header.wiring;
        self.extension != Extension::default()
            || self.cells == Cells::Characters && wiring.address == LcdWiring::PARALLEL
            || wiring.group > 8
    }

    /// What the cells in a part of it are.
    pub fn cells_of(&self, area: Area) -> Cells {
        match self.cells {
            Cells::Columns(_) => Cells::Columns(self.header.rows * self.head().size_of(area).1),
            _ if area.zone != 0 => Cells::GlassDigit { has_commas: false },
            cells => cells,
        }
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
