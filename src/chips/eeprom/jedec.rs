//! The id that an SPI flash chip gives: its maker's JEDEC code, a type, and its capacity.

use super::Eeprom;
use crate::{Bridge, Pin, Result};
use led_sign_protocol::op::Op;

const READ_ID: u8 = 0x9F;

/// A maker's code and name, and the series that each of its types stands for.
type Maker = (u8, &'static str, &'static [(u8, &'static str)]);

const MAKERS: [Maker; 12] = [
    (0x01, "Spansion", &[]),
    (0x0B, "XTX", &[]),
    (0x1C, "Eon", &[(0x30, "EN25Q"), (0x31, "EN25F"), (0x70, "EN25QH")]),
    (0x1F, "Atmel or Adesto", &[]),
    (0x20, "ST, Micron or XMC", &[(0x20, "M25P"), (0x71, "M25PX"), (0x80, "M25PE")]),
    (0x37, "AMIC", &[]),
    (0x85, "Puya", &[]),
    (0x9D, "ISSI", &[]),
    (0xBF, "SST", &[]),
    (0xC2, "Macronix", &[(0x20, "MX25L")]),
    (0xC8, "GigaDevice", &[(0x40, "GD25Q"), (0x60, "GD25LQ")]),
    (0xEF, "Winbond", &[(0x30, "W25X"), (0x40, "W25Q"), (0x60, "W25Q"), (0x70, "W25Q")]),
];

/// The three bytes of an id.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct JedecId(pub [u8; 3]);

impl JedecId {
    fn maker(self) -> Option<Maker> {
        MAKERS.into_iter().find(|maker| maker.0 == self.0[0])
    }

    /// Its size in bytes, where the last byte is the usual power of two.
    pub fn size(self) -> Option<u32> {
        let is_usual = self.maker().is_some() && ![0x01, 0x1F, 0xBF].contains(&self.0[0]);
        (is_usual && (0x10..=0x19).contains(&self.0[2])).then(|| 1 << self.0[2])
    }

    /// How its marking starts, such as `W25Q128`.
    pub fn part(self) -> Option<String> {
        let (_, series) = self.maker()?.2.iter().find(|series| series.0 == self.0[1])?;
        // Below 16 Mbit a marking counts tenths.
        Some(match self.size()? >> 16 {
            1 => format!("{series}05"),
            halves @ ..32 => format!("{series}{}", halves * 5),
            halves => format!("{series}{}", halves / 2),
        })
    }

    /// What it is in words, if its maker is one of flash.
    pub fn flash(self) -> Option<String> {
        let part = self.part().map(|part| format!(", a {part}")).unwrap_or_default();
        Some(format!("SPI flash from {}{part}", self.maker()?.1))
    }
}

impl Eeprom {
    /// The chip's id, if it has one. A plain 25xx ignores the command.
    pub(super) fn jedec_id(&self, bridge: &mut Bridge, select: Pin) -> Result<Option<JedecId>> {
        let reply = bridge.run([
            Op::SpiSelect { pin: select.number(), settings: self.wire.spi_settings() },
            Op::SpiWrite { data: &[READ_ID] },
            Op::SpiRead { fill: 0, count: 3 },
            Op::SpiRelease {},
        ])?;
        Ok(reply.try_into().ok().filter(|id| ![[0x00; 3], [0xFF; 3]].contains(id)).map(JedecId))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_ids_in_the_datasheets_name_their_parts() {
        for (id, part, mbit) in [
            ([0xEF, 0x40, 0x18], Some("W25Q128"), Some(128)),
            ([0xEF, 0x40, 0x14], Some("W25Q80"), Some(8)),
            ([0xC8, 0x40, 0x16], Some("GD25Q32"), Some(32)),
            ([0x20, 0x20, 0x15], Some("M25P16"), Some(16)),
            ([0xBF, 0x25, 0x41], None, None),
            ([0x01, 0x02, 0x15], None, None),
        ] {
            let id = JedecId(id);
            assert_eq!((id.part().as_deref(), id.size().map(|size| size >> 17)), (part, mbit));
            assert!(id.flash().is_some());
        }
    }
}
