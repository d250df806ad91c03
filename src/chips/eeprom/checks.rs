//! Whether a chip is there and is the part that was named, found without changing a cell.

use super::addressing::FURTHEST;
use super::wire::{Place, Wire};
use super::{Bus, Eeprom, Part};
use crate::{Address, Bridge, Error, ErrorKind, Result, bridge::link::Batch};
use led_sign_protocol::op::Op;

/// How many bytes are compared to see whether contents repeat.
const SAMPLE: usize = 64;
const PROBE_KHZ: u16 = 100;

impl Eeprom {
    /// Fails unless a 24xx answers at every address that the part occupies.
    pub(super) fn check_answers(&mut self, bridge: &mut Bridge) -> Result<()> {
        let Place::I2c(base) = self.wire.place else { return Ok(()) };
        let part = self.part();
        let answering = answering(bridge, part.i2c_addresses(base))?;
        let Some(silent) = part.i2c_addresses(base).find(|at| !answering.contains(at)) else {
            return Ok(());
        };
        let step = if silent == base {
            suggest_address(bridge, part)?
        } else {
            format!("a {part} would answer there as well as at {base}; check the chip's marking")
        };
        Err(Error::new(ErrorKind::AddressNack, format!("no answer at {silent}")).next(step))
    }

    /// Fails if the byte that every cell reads as is only the `level` of a line that no 25xx drives.
    pub(super) fn check_driven(&self, bridge: &mut Bridge, level: u8) -> Result<()> {
        let (Place::Spi(select), 0x00 | 0xFF) = (self.wire.place, level) else { return Ok(()) };
        if bridge.run(self.wire.status_when_enabled(select))? == [level] {
            let cause = format!("no chip answers on {select}: every byte reads {level:#04x}");
            return Err(Error::new(ErrorKind::Chip, cause)
                .next("check --cs, the power, D11 to D13, and that HOLD and WP are tied high"));
        }
        Ok(())
    }

    /// Whether the chip is larger than the part, whose whole `contents` it would otherwise repeat
    /// past its end. Blank contents show nothing, so the rest is then searched for data.
    pub fn is_larger(&mut self, bridge: &mut Bridge, contents: &[u8]) -> Result<bool> {
        let part = self.part();
        let has_spare_bits = match part.bus {
            Bus::I2c | Bus::Spi => part.size < 1 << (8 * part.address_bytes),
            Bus::Microwire => part.size < part.page << part.address_bits(),
            Bus::OneWire | Bus::Internal => false,
        };
        if !has_spare_bits || contents.len() != part.size as usize {
            return Ok(false);
        }
        if part.bus == Bus::Microwire {
            return Ok(self.wire.stream(bridge, part.size..2 * part.size, &mut |_| {})? != contents);
        }
        let Some(start) = contents.array_windows().position(|[a, b]| a != b) else {
            let found = self.search(bridge, part.address_bytes, FURTHEST, &mut Vec::new())?;
            return Ok(found.is_for());
        };
        let sample = &contents[start..contents.len().min(start + SAMPLE)];
        let read = |wire: Wire| bridge.run(wire.read(part.size + start as u32, sample.len()));
        Ok(self.stepping_down(read)? != sample)
    }
}

/// Those of `addresses` that acknowledge a read.
pub(super) fn answering(
    bridge: &mut Bridge,
    addresses: impl Iterator<Item = Address>,
) -> Result<Vec<Address>> {
    let addresses: Vec<Address> = addresses.collect();
    let probe = |at: &Address| Op::I2cProbe { address: at.get() << 1 | 1, khz: PROBE_KHZ };
    let found = bridge.run(addresses.iter().map(probe).collect::<Batch>())?;
    Ok(addresses.into_iter().zip(found).filter(|&(_, found)| found == 1).map(|it| it.0).collect())
}

fn suggest_address(bridge: &mut Bridge, part: Part) -> Result<String> {
    let usual = Address::all().filter(|at| at.get() & !7 == Part::USUAL_ADDRESS.get());
    let others = answering(bridge, usual)?;
    let fits = |at: &&Address| part.check_address(**at).is_ok();
    let names = others.iter().map(Address::to_string).collect::<Vec<_>>().join(", ");
    Ok(match (others.iter().find(fits), others.is_empty()) {
        (Some(other), _) => {
            format!("{names} answered; try --address {other} if that is the chip you mean")
        }
        (None, false) => format!("{names} answered, where no {part} can start; check the marking"),
        (None, true) => "nothing answers from 0x50 to 0x57; check the chip's power, A4 (SDA), \
                         A5 (SCL) and the pull-ups"
            .into(),
    })
}
