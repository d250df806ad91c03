//! `shift-matrix`: a matrix on 74HC595. A byte sent high bit first puts bit n on output Qn.

use super::{Cells, Connection, Display, Driver, FreePins, Kind, Level, Serial, Side};
use super::{flag_set, pin_number, shares_spi};
use crate::profile::keys::{Key, key, optional};
use crate::profile::section::{Section, pin, within};
use crate::{Error, Pin, Result};
use led_sign_protocol::show::{Family, Header, flags};

pub const KIND: Kind = Kind {
    name: "shift-matrix",
    family: Family::ShiftMatrix,
    keys: &[CHAIN_KEYS, KEYS],
    read: |section| ShiftMatrix::read(section).map(Display::ShiftMatrix),
    cells: |header| Cells::Columns(header.rows),
    rows: |_| &[0],
    brightness: 5,
    connection: Connection::Multiplexed,
    panel: None,
    free_pins: FreePins {
        keypad_rows: r#"["D8", "D9", "D10", "D11"]"#,
        feedback: r#""D13""#,
        dht22: r#""D12""#,
    },
};

pub const CHAIN_KEYS: &[Key] = &[
    key("data", r#""D2""#, "SER of the first 74HC595"),
    key("clock", r#""D3""#, "SRCLK"),
    key("latch", r#""D4""#, "RCLK"),
];

const KEYS: &[Key] = &[
    key("row_data", r#""D5""#, "SER of the 74HC595 that picks the row"),
    key("row_clock", r#""D6""#, "its SRCLK"),
    key("row_latch", r#""D7""#, "its RCLK"),
    optional("enable", r#""D13""#, "OE, if it is not tied to ground"),
    key("width", "48", "columns: 8 to 96, in steps of 8"),
    key("height", "7", "rows: 7 or 8"),
    key("columns_on", r#""low""#, "the level that lights a column: low or high"),
    key("rows_on", r#""high""#, "the level that lights a row"),
    key("first_register", r#""right""#, "the end that is wired to the Nano: right or left"),
    key("left_column", r#""q7""#, "the output on each register's leftmost column: q7 or q0"),
    key("top_row", r#""q0""#, "the output on the top row: q0 or q7"),
];

pub const PINS: [&str; 3] = ["data", "clock", "latch"];

/// A matrix that the Nano lights one row at a time.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ShiftMatrix {
    /// 8 to 96, a multiple of 8.
    pub width: u8,
    /// 7 or 8.
    pub height: u8,
    /// The chain that holds the columns.
    pub columns: Serial,
    /// The register that picks the row. It never uses the SPI unit.
    pub rows: Serial,
    /// OE: the display is dark while this is high.
    pub enable: Option<Pin>,
    /// The level that lights a column.
    pub columns_on: Level,
    /// The level that lights a row.
    pub rows_on: Level,
    /// The column register nearest the Nano, which keeps the last byte sent.
    pub first_register: Side,
    /// Each register's leftmost column is on Q0, and not on Q7.
    pub reverse_columns: bool,
    /// Row r from the top is on Q(7 - r), and not on Qr.
    pub reverse_rows: bool,
}

impl ShiftMatrix {
    fn read(section: &Section) -> Result<Self> {
        let width = |text: &str| match within(8..=96)(text)? {
            width if width % 8 == 0 => Ok(width),
            width => Err(Error::input(format!("{width} columns do not fill whole registers"))
                .next("use a multiple of 8")),
        };
        Ok(Self {
            width: section.get("width", width)?,
            height: section.get("height", within(7..=8))?,
            columns: Serial::read(section, PINS)?,
            rows: Serial::read(section, ["row_data", "row_clock", "row_latch"])?,
            enable: section.optional("enable", pin)?,
            columns_on: section.choice("columns_on", Level::NAMES)?,
            rows_on: section.choice("rows_on", Level::NAMES)?,
            first_register: section.choice("first_register", Side::NAMES)?,
            reverse_columns: section.choice("left_column", &[("q7", false), ("q0", true)])?,
            reverse_rows: section.choice("top_row", &[("q0", false), ("q7", true)])?,
        })
    }
}

impl Driver for ShiftMatrix {
    fn kind(&self) -> Kind {
        KIND
    }

    fn chain(&self) -> Option<Serial> {
        Some(self.columns)
    }

    fn pins(&self) -> Vec<(&'static str, Pin)> {
        let mut pins = vec![
            ("[display] latch", self.columns.latch),
            ("[display] row_data", self.rows.data),
            ("[display] row_clock", self.rows.clock),
            ("[display] row_latch", self.rows.latch),
        ];
        pins.extend(self.enable.map(|pin| ("[display] enable", pin)));
        pins
    }

    fn modules(&self) -> Option<[usize; 2]> {
        Some([usize::from(self.width / 8), 1])
    }

    fn encode(&self, header: &mut Header) {
        let wiring = &mut header.wiring;
        wiring.flags = flag_set(&[
            (flags::TRANSPOSE, true),
            (flags::MIRROR_CELLS, self.reverse_columns),
            (flags::MIRROR_GROUPS, self.first_register == Side::Left),
            (flags::DATA_ACTIVE_LOW, self.columns_on == Level::Low),
            (flags::LINES_ACTIVE_LOW, self.rows_on == Level::Low),
            (flags::ON_SPI, shares_spi(&[self.columns, self.rows], &[])),
        ]);
        (wiring.pins, wiring.row_pins) = (self.columns.into(), self.rows.into());
        (wiring.enable, wiring.group) = (pin_number(self.enable), 8);
        wiring.lines =
            std::array::from_fn(|row| 1 << if self.reverse_rows { 7 - row } else { row });
        (header.width, header.rows) = (u16::from(self.width).into(), self.height);
    }
}
