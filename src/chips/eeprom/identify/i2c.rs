//! A 24xx or an FRAM.
//!
//! A small FRAM stores a second address byte as data, at once. So none is sent until the chip has
//! given more bytes in a row, without coming round, than any such part holds.

use super::{Cycle, Identity, first_edge};
use crate::chips::eeprom::addressing::{FURTHEST, LARGEST_NARROW_PART};
use crate::chips::eeprom::checks::answering;
use crate::chips::eeprom::{Bus, Eeprom, Part};
use crate::{Address, Bridge, Error, ErrorKind, Result, bridge::link::Batch};
use led_sign_protocol::op::Op;

/// What two address bytes reach.
const BLOCK: u32 = 1 << 16;
const RUN: usize = LARGEST_NARROW_PART as usize;

/// The chip that answers at `address`.
pub fn identify_i2c(bridge: &mut Bridge, address: Address, khz: u16) -> Result<Identity> {
    let family = Address::all().filter(|at| at.get() & !7 == address.get() & !7);
    let answering = answering(bridge, family)?;
    if !answering.contains(&address) {
        let step = match answering.first() {
            Some(other) => format!("{other} answered; try --address {other}"),
            None => "check the chip's power, A4 (SDA), A5 (SCL) and the pull-ups; for a 25xx, a \
                     93xx or flash give --cs, and for 1-Wire --pin"
                .into(),
        };
        return Err(
            Error::new(ErrorKind::AddressNack, format!("no answer at {address}")).next(step)
        );
    }
    let is_possible = |part: &Part| {
        part.bus == Bus::I2c && part.i2c_addresses(address).all(|at| answering.contains(&at))
    };
    let probe = Probe { address, khz, parts: Part::all().filter(is_possible).collect() };
    let identity = match probe.identify(bridge) {
        Err(error)
            if khz > 100 && matches!(error.kind(), ErrorKind::AddressNack | ErrorKind::Bus) =>
        {
            Probe { khz: 100, ..probe }.identify(bridge)?
        }
        identity => identity?,
    };
    let others: Vec<String> =
        answering.iter().filter(|&&at| at != address).map(Address::to_string).collect();
    if others.is_empty() || identity.size.is_some() {
        return Ok(identity);
    }
    Ok(identity.with_note(format!(
        "There is an answer at {} too: from more of this chip, or from others. --address looks there.",
        others.join(", ")
    )))
}

/// What is known of a chip before it is read.
struct Probe {
    address: Address,
    khz: u16,
    /// The parts whose every address answers.
    parts: Vec<Part>,
}

impl Probe {
    fn identify(&self, bridge: &mut Bridge) -> Result<Identity> {
        let (first, outgrew) = self.read_on(bridge, 2 * RUN)?;
        // Runs of 0x00 and 0xFF recur by chance, so they are no reason to stop reading.
        let is_plain = !super::is_telling(&first);
        let outgrew = outgrew || is_plain && self.read_on(bridge, BLOCK as usize + RUN)?.1;
        let edge = first_edge(&first);
        if let Some(edge) = edge.filter(|_| !outgrew)
            && self.chip(self.address, 1).follows_addresses(bridge, 1, 0, &first[..=edge])?
        {
            return self.narrow(bridge, &first);
        }
        // Twice, since noise could make any chip seem to go on.
        let outgrew = outgrew || !is_plain && self.read_on(bridge, BLOCK as usize + RUN)?.1;
        if outgrew && self.read_on(bridge, FURTHEST as usize + RUN)?.1 {
            return self.wide(bridge, &first);
        }
        Ok(match (edge, outgrew) {
            (None, false) => Identity::blank(Bus::I2c, &self.parts, first[0]),
            (_, false) => Identity::among(Bus::I2c, &self.parts).with_note(
                "The contents repeat within 2048 bytes, which hides the size and how the chip is \
                 addressed. Go by its marking.",
            ),
            (_, true) => self.unclear(),
        })
    }

    fn unclear(&self) -> Identity {
        Identity::among(Bus::I2c, &self.parts).with_note(
            "Its reads do not follow addresses as an EEPROM's do. Check the wiring, lower --speed, or go by its marking.",
        )
    }

    /// One block of a chip that takes `width` address bytes.
    fn chip(&self, address: Address, width: u8) -> Eeprom {
        let size = 1 << (8 * width);
        let part = Part { bus: Bus::I2c, size, address_bytes: width, ..Part::INTERNAL };
        Eeprom::i2c(part, address, self.khz)
    }

    fn parts_with(&self, width: u8) -> Vec<Part> {
        self.parts.iter().copied().filter(|part| part.address_bytes == width).collect()
    }

    /// Sends one address byte, and reads on for up to `limit` bytes. Returns the first 2 KiB, and
    /// whether any later ones differ from those.
    fn read_on(&self, bridge: &mut Bridge, limit: usize) -> Result<(Vec<u8>, bool)> {
        let (address, khz) = (self.address.get() << 1, self.khz);
        let mut start = Batch::from([
            Op::I2cAwait { address, khz },
            Op::I2cWrite { data: &[0] },
            Op::I2cStart { address: address | 1, khz },
        ]);
        let (first, mut differs) = (bridge.run(start.i2c_read(RUN, true))?, false);
        for _ in 1..limit / RUN {
            differs = differs || bridge.run(Batch::new().i2c_read(RUN, true))? != first;
        }
        bridge.run(Batch::new().i2c_read(1, false).push(Op::I2cStop {}))?;
        Ok((first, differs))
    }

    /// A chip that takes one address byte, and repeats its `first` 2 KiB.
    fn narrow(&self, bridge: &mut Bridge, first: &[u8]) -> Result<Identity> {
        // Some read on only within a block, and some that have one block answer at every address.
        let mut has_other_block = false;
        if let Ok(next) = Address::new(self.address.get() ^ 1)
            && !answering(bridge, [next].into_iter())?.is_empty()
        {
            has_other_block = self.chip(next, 1).read_anywhere(bridge, 0..256)? != first[..256];
        }
        let fits = |part: &Part, length| {
            part.size == length || has_other_block && part.block_size() == length
        };
        Ok(Identity::by_cycle(Bus::I2c, &self.parts_with(1), Cycle::of(first), fits))
    }

    /// A chip that is not a small FRAM. Its `first` bytes came after one address byte.
    fn wide(&self, bridge: &mut Bridge, first: &[u8]) -> Result<Identity> {
        let (mut chip, parts) = (self.chip(self.address, 2), self.parts_with(2));
        let head = match chip.read_to_edge(bridge, BLOCK) {
            // A protected chip with one address byte may refuse what it takes for data.
            Err(error) if error.kind() == ErrorKind::DataNack => return self.old(bridge, first),
            head => head?,
        };
        let Some(edge) = first_edge(&head) else {
            return Ok(Identity::among(Bus::I2c, &self.parts).with_note(format!(
                "Every byte at {} reads {:#04x}, which hides the size. The data is beyond that address.",
                self.address, head[0]
            )));
        };
        if !chip.follows_addresses(bridge, 2, 0, &head[..=edge])? {
            return self.old(bridge, first);
        }
        let mut cycle = chip.find_cycle(bridge, &head, BLOCK)?;
        if cycle.length == BLOCK && parts.iter().any(|part| part.size > BLOCK) {
            // A read that leaves one block for other contents is in a chip that has more.
            let mut last = self.address;
            while cycle.length < FURTHEST && !self.comes_round(bridge, last, &head)? {
                cycle.length *= 2;
                // That was the next block of the same chip, so it takes two address bytes as well.
                last = Address::new(self.address.get() ^ 1)?;
                if self.address.get() & 3 != 0 {
                    break;
                }
            }
            // Begun in a later block, the read gives only the least that the chip has.
            if self.address.get() & 3 != 0 && cycle.length > BLOCK {
                let larger: Vec<Part> =
                    parts.into_iter().filter(|part| part.size > BLOCK).collect();
                return Ok(Identity::among(Bus::I2c, &larger));
            }
            cycle.is_telling = super::is_telling(&head);
        }
        let fits = |part: &Part, length| part.size == length || part.block_size() == length;
        Ok(Identity::by_cycle(Bus::I2c, &parts, cycle, fits))
    }

    /// Whether `head` comes again after the last byte of the block at `address`.
    fn comes_round(&self, bridge: &mut Bridge, address: Address, head: &[u8]) -> Result<bool> {
        Ok(bridge.run(self.chip(address, 2).wire.read(BLOCK - 1, 1 + head.len()))?[1..] == *head)
    }

    /// Some old chips with one address byte do not wrap around at all.
    fn old(&self, bridge: &mut Bridge, first: &[u8]) -> Result<Identity> {
        match first_edge(first) {
            Some(edge)
                if self.chip(self.address, 1).follows_addresses(
                    bridge,
                    1,
                    0,
                    &first[..=edge],
                )? =>
            {
                Ok(Identity::among(Bus::I2c, &self.parts_with(1)).with_note(
                    "Its contents do not wrap around, which hides the size. Go by its marking.",
                ))
            }
            _ => Ok(self.unclear()),
        }
    }
}
