//! The LCDs, which are on the I2C bus.

use crate::formats::parse;
use crate::profile::section::Section;
use crate::{Address, Error, Result};

/// The PM6025 LCD.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Pm6025 {
    /// The address that its three PCF8576 share.
    pub address: Address,
}

impl Pm6025 {
    pub(super) fn read(section: &Section) -> Result<Self> {
        Ok(Self { address: section.get("address", str::parse)? })
    }
}

/// A character LCD of 16 × 2 or 20 × 4.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Hd44780 {
    /// The address of its PCF8574.
    pub address: Address,
    /// 16 or 20.
    pub columns: u8,
    /// 2 or 4.
    pub rows: u8,
}

impl Hd44780 {
    /// The 16 × 2 LCD of `[status_lcd]`.
    pub const fn status(address: Address) -> Self {
        Self { address, columns: 16, rows: 2 }
    }

    pub(super) fn read(section: &Section) -> Result<Self> {
        let size =
            (section.optional("columns", parse::byte)?, section.optional("rows", parse::byte)?);
        let (columns, rows) = match size {
            (None | Some(16), None | Some(2)) => (16, 2),
            (None | Some(20), None | Some(4)) => (20, 4),
            (columns, _) => {
                let error = Error::input("no LCD of this size is supported")
                    .next("use 16 columns with 2 rows, or 20 columns with 4 rows");
                return Err(
                    section.blame(if columns.is_some() { "columns" } else { "rows" }, error)
                );
            }
        };
        Ok(Self { address: section.get("address", str::parse)?, columns, rows })
    }
}
