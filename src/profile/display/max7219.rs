//! `max7219`: 8 × 8 matrices on a chain of MAX7219.

use super::{Cells, Connection, Display, Driver, FreePins, Kind, Serial, Side, flag_set};
use crate::profile::keys::{Key, key};
use crate::profile::section::{Section, within};
use crate::{Error, Pin, Result};
use led_sign_protocol::show::{Family, Header, MAX_BANDS, Stack, flags};

// At full brightness a chain draws more than USB gives.
pub const KIND: Kind = Kind {
    name: "max7219",
    family: Family::Max7219,
    keys: &[KEYS, CHAIN_KEYS],
    read: |section| Max7219::read(section).map(Display::Max7219),
    cells: |header| Cells::Columns(header.rows),
    rows: |_| &[0],
    brightness: 2,
    connection: Connection::Serial,
    panel: None,
    free_pins: FreePins::BESIDE_SPI,
};

const KEYS: &[Key] = &[
    key("modules", "4", "8 x 8 modules in the chain, 1 to 32"),
    key("rows", "1", "how many rows those make, 1 to 4"),
    key("layout", r#""zigzag""#, "or snake, if every second row runs back, upside down"),
    key("first_row", r#""bottom""#, "the row that is wired to the Nano: bottom or top"),
    key("wiring", r#""fc16""#, "or generic, parola, icstation; `led-sign setup` finds out which"),
];

pub const CHAIN_KEYS: &[Key] = &[
    key("first_module", r#""right""#, "the end that is wired to the Nano: right or left"),
    key("cs", r#""D10""#, "CS or LOAD"),
    key("data", r#""D11""#, "DIN"),
    key("clock", r#""D13""#, "CLK; D11 with D13 is fastest, but any pins will do"),
];

pub const PINS: [&str; 3] = ["data", "clock", "cs"];

/// How a chain goes on from one row of modules to the next.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RowLayout {
    /// Every row runs the same way.
    Zigzag,
    /// Every second row runs back, with its modules upside down.
    Snake,
}

/// Rows of 8 × 8 modules.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Max7219 {
    /// 1 to 32.
    pub modules: u8,
    /// 1 to 4, which divides `modules`.
    pub rows: u8,
    /// How the rows follow each other.
    pub layout: RowLayout,
    /// Whether the row nearest the Nano is the top one, and not the bottom one.
    pub starts_at_top: bool,
    /// How the LEDs of each module in that row are wired to its chip.
    pub wiring: Wiring,
    /// The module nearest the Nano, which keeps the last word sent.
    pub first_module: Side,
    /// DIN, CLK and LOAD.
    pub serial: Serial,
}

impl Max7219 {
    fn read(section: &Section) -> Result<Self> {
        let (modules, rows): (u8, u8) =
            (section.get("modules", within(1..=32))?, section.get("rows", within(1..=MAX_BANDS))?);
        if modules % rows != 0 {
            let error = Error::input(format!("{modules} modules do not make {rows} equal rows"))
                .next("`modules` counts the whole chain; correct one of the two");
            return Err(section.error_at("rows", error));
        }
        Ok(Self {
            modules,
            rows,
            layout: section
                .choice("layout", &[("zigzag", RowLayout::Zigzag), ("snake", RowLayout::Snake)])?,
            starts_at_top: section.choice("first_row", &[("bottom", false), ("top", true)])?,
            wiring: section.choice("wiring", Wiring::NAMES)?,
            first_module: section.choice("first_module", Side::NAMES)?,
            serial: Serial::read(section, PINS)?,
        })
    }
}

impl Driver for Max7219 {
    fn kind(&self) -> Kind {
        KIND
    }

    fn chain(&self) -> Option<Serial> {
        Some(self.serial)
    }

    fn pins(&self) -> Vec<(&'static str, Pin)> {
        vec![("[display] cs", self.serial.latch)]
    }

    fn modules(&self) -> Option<[usize; 2]> {
        Some([self.modules / self.rows, self.rows].map(usize::from))
    }

    fn stack(&self) -> Stack {
        if self.rows == 1 {
            return Stack::default();
        }
        let upside_down = flags::MIRROR_CELLS | flags::MIRROR_BITS | flags::MIRROR_GROUPS;
        Stack {
            bands: self.rows,
            pitch: 8 * (self.modules / self.rows),
            is_bottom_first: self.starts_at_top.into(),
            turn: if self.layout == RowLayout::Snake { upside_down } else { 0 },
        }
    }

    fn encode(&self, header: &mut Header) {
        let Wiring { digits_are_rows, reverse_bits, reverse_digits } = self.wiring;
        header.wiring.flags = flag_set(&[
            (flags::TRANSPOSE, digits_are_rows),
            (flags::MIRROR_CELLS, if digits_are_rows { reverse_bits } else { !reverse_digits }),
            (flags::MIRROR_BITS, if digits_are_rows { reverse_digits } else { reverse_bits }),
            (flags::MIRROR_GROUPS, self.first_module == Side::Left),
            (flags::ON_SPI, self.serial.is_hardware_spi()),
        ]);
        // The row that is sent first is the farthest.
        if self.rows.is_multiple_of(2) {
            header.wiring.flags ^= self.stack().turn;
        }
        (header.wiring.pins, header.wiring.group) = (self.serial.into(), 8);
        (header.width, header.rows) = ((8 * u16::from(self.modules)).into(), 8);
    }
}

/// Which LED of a module each bit of the digit registers lights, as the viewer sees it.
///
/// | `digits_are_rows` | register 1 is    | bit 0 is         |
/// |-------------------|------------------|------------------|
/// | true              | the top row      | the right column |
/// | false             | the right column | the top row      |
///
/// The other two fields each turn one column of this table round.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Wiring {
    /// Each register holds a row, and not a column.
    pub digits_are_rows: bool,
    /// Bit 7, and not bit 0, is at the right or at the top.
    pub reverse_bits: bool,
    /// Register 8, and not register 1, is at the top or at the right.
    pub reverse_digits: bool,
}

impl Wiring {
    /// The names in a profile, which are those of the MD_MAX72XX library. The first eight are the
    /// eight wirings; the rest are second names.
    pub const NAMES: &[(&str, Self)] = &[
        ("fc16", Self::new(true, false, false)),
        ("generic", Self::new(false, true, false)),
        ("parola", Self::new(true, true, false)),
        ("icstation", Self::new(true, true, true)),
        ("dr0cr0rr0", Self::new(false, false, false)),
        ("dr0cr0rr1", Self::new(false, false, true)),
        ("dr0cr1rr1", Self::new(false, true, true)),
        ("dr1cr0rr1", Self::new(true, false, true)),
        ("dr1cr0rr0", Self::new(true, false, false)),
        ("dr0cr1rr0", Self::new(false, true, false)),
        ("dr1cr1rr0", Self::new(true, true, false)),
        ("dr1cr1rr1", Self::new(true, true, true)),
    ];

    const fn new(digits_are_rows: bool, reverse_bits: bool, reverse_digits: bool) -> Self {
        Self { digits_are_rows, reverse_bits, reverse_digits }
    }
}
