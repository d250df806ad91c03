//! 93xx EEPROMs over the SPI unit, after ST's M93C46 to M93C86 and Microchip's 93LC46 datasheets.
//!
//! An instruction is padded to whole bytes with zeros in front, which the chip ignores. It has no
//! clock too many behind, for which ST's parts would drop a write.

use super::wire::Wire;
use super::{Bus, Organisation, Part};
use crate::bridge::bus::pins;
use crate::bridge::link::{Batch, Stream};
use crate::{Bridge, Error, ErrorKind, Pin, Result};
use led_sign_protocol::op::{NO_PIN, Op, PinMode};
use std::ops::{Range, RangeInclusive};

/// Each with its start bit. The last two have the top two bits of their address as well.
const READ: u32 = 0b110;
const WRITE: u32 = 0b101;
const ALLOW_WRITES: u32 = 0b1_00_11;
const FORBID_WRITES: u32 = 0b1_00_00;

/// The address bits of a 93C46 in words, to those of a 93C86 in bytes.
const WIDTHS: RangeInclusive<u32> = 6..=11;
/// Half as long again as the 10 ms of the slowest parts at 5 V.
const SUREST_WAIT_US: u16 = 15_000;
/// As many reads as fit in a request. Not every maker's part reads on, so each word has its own.
const WORDS_AT_A_TIME: u32 = 4;

/// Where a 93xx is, and how its words lie in a file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Microwire {
    /// High while the chip listens.
    pub select: Pin,
    /// Whether a word's low byte comes first.
    pub swap: bool,
}

/// What reading shows of a chip's address bits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Width {
    Known(u32),
    /// Its output is low when idle, and the contents do not show more than this.
    Hidden {
        at_most: u32,
    },
    Absent,
}

/// The parts that take so many address bits, in the organisation in which they do.
pub(super) fn parts_with(width: u32) -> Vec<Part> {
    let organisation = if width % 2 == 1 { Organisation::Bytes } else { Organisation::Words };
    let parts = Part::all().filter(|part| part.bus == Bus::Microwire);
    parts
        .map(|part| part.organised(organisation))
        .filter(|part| part.address_bits() == width)
        .collect()
}

impl Microwire {
    /// Finds the address width with reads. If there is no chip, the select is put back as it was.
    pub fn measure(self, wire: Wire, bridge: &mut Bridge) -> Result<Width> {
        let before = pins::read(bridge, self.select)?.mode;
        pins::set(bridge, [(self.select, PinMode::Low), (Pin::MISO, PinMode::PullUp)])?;
        // The chip leaves its output to the pull-up until it sends a 0 after the last address bit.
        let answers = self.probe(wire, bridge, &[0, u16::MAX])?;
        let idle = [0, 1].map(|index| answers[index].leading_ones());
        let width = match idle {
            [0, 0] => self.measure_by_contents(wire, bridge)?,
            [first, second] if first == second && WIDTHS.contains(&first) => Width::Known(first),
            _ => Width::Absent,
        };
        if width == Width::Absent {
            pins::set(bridge, [(self.select, before)])?;
        }
        Ok(width)
    }

    /// Where a board holds the output low, no 1 comes before the data. If the bit before the earliest
    /// such place also chooses between words, it is the last of the address.
    fn measure_by_contents(self, wire: Wire, bridge: &mut Bridge) -> Result<Width> {
        let addresses: Vec<u16> = (0..128).map(|top| top << 9).collect();
        let answers = self.probe(wire, bridge, &addresses)?;
        let earliest = answers.iter().map(|answer| answer.leading_zeros()).min().unwrap_or(0);
        let at_most = earliest.saturating_sub(1);
        if !WIDTHS.contains(&at_most) {
            return Ok(if at_most < *WIDTHS.start() {
                Width::Absent
            } else {
                Width::Hidden { at_most }
            });
        }
        let flipped: Vec<u16> = addresses.iter().map(|bits| bits ^ 1 << (16 - at_most)).collect();
        let is_address_bit = self.probe(wire, bridge, &flipped)? != answers
            && self.probe(wire, bridge, &addresses)? == answers;
        Ok(if is_address_bit { Width::Known(at_most) } else { Width::Hidden { at_most } })
    }

    /// Sends a read with each of these addresses, from the top bit on. Returns what came back meanwhile.
    fn probe(self, wire: Wire, bridge: &mut Bridge, addresses: &[u16]) -> Result<Vec<u32>> {
        let mut batch = Batch::new();
        for &address in addresses {
            let data = (u32::from(address) << 16).to_be_bytes();
            self.open(wire, &mut batch);
            self.selected(
                &mut batch,
                &[Op::SpiWrite { data: &[READ as u8] }, Op::SpiTransfer { data: &data }],
            );
            batch.push(Op::SpiRelease {});
        }
        Ok(bridge
            .run(batch)?
            .as_chunks()
            .0
            .iter()
            .map(|&bytes| u32::from_be_bytes(bytes))
            .collect())
    }

    /// The part in the chip's organisation, and whether the chip has proved to be addressed so.
    pub fn recognise(self, wire: Wire, bridge: &mut Bridge) -> Result<(Part, bool)> {
        let (named, select) = (wire.part, self.select);
        let wrong = |cause: String, step: &str| {
            Err(Error::new(ErrorKind::Chip, cause).next(format!("nothing was changed; {step}")))
        };
        let (part, is_proven) = match (self.measure(wire, bridge)?, named.organisation) {
            (Width::Absent, _) => {
                return wrong(
                    format!("no 93xx answers on {select}"),
                    "check --cs, the power, and that DI is on D11, DO on D12 and CLK on D13",
                );
            }
            (Width::Hidden { .. }, None) => {
                let cause = format!(
                    "D12 stays low, so reading cannot tell how the {named} on {select} is organised"
                );
                return Err(Error::input(cause)
                    .next("give --org 16 if its ORG pin is high, or --org 8 if it is low"));
            }
            (Width::Hidden { at_most }, _) if at_most < named.address_bits() => {
                let cause =
                    format!("the chip on {select} takes fewer address bits than that {named}");
                return wrong(cause, "check its marking and --org");
            }
            (Width::Hidden { .. }, _) => (named, false),
            (Width::Known(width), expected) => {
                let parts = parts_with(width);
                let names: Vec<&str> = parts.iter().map(|part| part.name).collect();
                let Some(&part) = parts.iter().find(|part| part.name == named.name) else {
                    let cause = format!(
                        "the chip on {select} is addressed as a {}, not as a {named}",
                        names.join(" or ")
                    );
                    return wrong(cause, "check its marking");
                };
                if let (Some(found), Some(expected)) = (part.organisation, expected)
                    && found != expected
                {
                    let cause =
                        format!("the {named} on {select} is organised {found}, not {expected}");
                    return wrong(
                        cause,
                        &format!("check its ORG pin, or give --chip {named} with no --org"),
                    );
                }
                (part, true)
            }
        };
        if self.swap && part.page == 1 {
            return Err(Error::input(format!(
                "the {part} on {select} has no 16-bit words to swap"
            ))
            .next("leave out --swap"));
        }
        Ok((part, is_proven))
    }

    /// Reads any range, in the order of the file.
    pub fn stream(
        self,
        wire: Wire,
        bridge: &mut Bridge,
        range: Range<u32>,
        progress: &mut dyn FnMut(usize),
    ) -> Result<Vec<u8>> {
        let word = wire.part.page;
        let words = range.start - range.start % word..range.end.next_multiple_of(word);
        let skipped = (range.start - words.start) as usize;
        let read = |offset, length| wire.read(offset, length);
        let stream =
            Stream { range: words, boundary: WORDS_AT_A_TIME * word, read: &read, retry: true };
        let mut bytes = bridge.stream(stream, &mut |done| progress(done.min(range.len())))?;
        if self.swap {
            bytes.chunks_mut(2).for_each(<[u8]>::reverse);
        }
        Ok(bytes[skipped..][..range.len()].to_vec())
    }

    /// Reads whole words, high byte first.
    pub fn read(self, wire: Wire, batch: &mut Batch, offset: u32, length: usize) -> &mut Batch {
        let (word, width) = (wire.part.page, wire.part.address_bits());
        self.open(wire, batch);
        for address in offset / word..(offset + length as u32).div_ceil(word) {
            // One more clock takes the dummy 0.
            let data = padded((READ << width | address) << 1);
            self.selected(
                batch,
                &[Op::SpiWrite { data: &data }, Op::SpiRead { fill: 0, count: word as u16 }],
            );
        }
        batch.push(Op::SpiRelease {})
    }

    /// Allows writes, writes one word, waits, and forbids them. That fits in one request, so no lost
    /// link or killed process can leave them allowed.
    pub fn write<'a>(
        self,
        wire: Wire,
        batch: &'a mut Batch,
        offset: u32,
        word: &[u8],
    ) -> &'a mut Batch {
        let (width, mut bytes) = (wire.part.address_bits(), word.to_vec());
        if self.swap {
            bytes.reverse();
        }
        let data = [padded(WRITE << width | (offset / wire.part.page)), bytes].concat();
        self.open(wire, batch);
        self.selected(batch, &[Op::SpiWrite { data: &padded(ALLOW_WRITES << (width - 2)) }]);
        self.selected(batch, &[Op::SpiWrite { data: &data }]);
        self.finish(wire, batch)
    }

    /// Forbids writes once more: a request may have failed halfway, and a chip that was still busy
    /// has ignored the instruction.
    pub fn forbid_writes(self, wire: Wire) -> Batch {
        let wait = Op::Delay { micros: 3 * SUREST_WAIT_US };
        let mut batch = Batch::from([pins::setting(self.select, PinMode::Low), wait]);
        self.finish(Wire { timed: true, ..wire }, self.open(wire, &mut batch)).into()
    }

    fn finish(self, wire: Wire, batch: &mut Batch) -> &mut Batch {
        if wire.timed {
            batch.push(Op::Delay { micros: SUREST_WAIT_US });
        } else {
            self.selected(batch, &[Op::SpiAwaitLevel { mask: 1, level: 1 }]);
        }
        let data = padded(FORBID_WRITES << (wire.part.address_bits() - 2));
        self.selected(batch, &[Op::SpiWrite { data: &data }]).push(Op::SpiRelease {})
    }

    /// The board's own select is active low, so it is not used.
    fn open(self, wire: Wire, batch: &mut Batch) -> &mut Batch {
        batch.push(Op::SpiSelect { pin: NO_PIN, settings: wire.spi_settings() })
    }

    fn selected<'a>(self, batch: &'a mut Batch, ops: &[Op]) -> &'a mut Batch {
        batch.push(pins::setting(self.select, PinMode::High));
        ops.iter().for_each(|&op| _ = batch.push(op));
        batch.push(pins::setting(self.select, PinMode::Low))
    }
}

fn padded(instruction: u32) -> Vec<u8> {
    (instruction as u16).to_be_bytes().into()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::chips::eeprom::Eeprom;

    #[test]
    fn a_write_to_a_93c46_in_words_sends_the_datasheets_bits() {
        let part = parts_with(6)[0];
        let mut batch = Batch::new();
        Eeprom::microwire(part, Pin::SS, 1000, false).wire.write(&mut batch, 10, &[0x12, 0x34]);
        let data = |op| if let Op::SpiWrite { data } = op { Some(data) } else { None };
        let sent: Vec<&[u8]> = batch.ops().filter_map(data).collect();
        assert_eq!(sent, [&[0x01, 0x30][..], &[0x01, 0x45, 0x12, 0x34], &[0x01, 0x00]]);
    }
}
