//! The write protection that a chip can be asked about: a 25xx's blocks, and a DS2431's pages.

use super::wire::Place;
use super::{Confirm, Difference, Eeprom, Part};
use crate::{Bridge, Error, ErrorKind, Pin, Result};

const WRITE_ENABLED: u8 = 0x02;
const BLOCKS: u8 = 0x0C;
/// WPEN, or SRWD on ST's parts. Those with one address byte have none.
const OBEYS_WP: u8 = 0x80;

/// The status register of a 25xx.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Status(pub u8);

impl Status {
    /// The first address of `part` that is protected, up to its end.
    pub fn protected_from(self, part: Part) -> Option<u32> {
        let open_quarters = [4, 3, 2, 0][usize::from((self.0 & BLOCKS) >> 2)];
        (open_quarters < 4).then_some(part.size / 4 * open_quarters)
    }

    /// Whether a low WP pin locks the status itself.
    pub fn obeys_wp(self, part: Part) -> bool {
        self.0 & OBEYS_WP != 0 && part.address_bytes > 1
    }
}

impl Eeprom {
    /// Fails if the chip's protection guards a byte that differs between `old` and `new`.
    pub(super) fn check_block_protection(
        &self,
        bridge: &mut Bridge,
        new: &[u8],
        old: &[u8],
    ) -> Result<()> {
        let (cause, step) = match self.wire.place {
            Place::Spi(select) => {
                let part = self.part();
                let open = self.status(bridge, select)?.protected_from(part).unwrap_or(part.size);
                let guarded = open as usize..;
                let Some(difference) =
                    Difference::between(open, &new[guarded.clone()], &old[guarded])
                else {
                    return Ok(());
                };
                (
                    format!(
                        "{self} has write protection from {open:#06x} on, if it is that part, and {difference}"
                    ),
                    format!(
                        "to lift it, run `led-sign eeprom unprotect --chip {part} --cs {select}`"
                    ),
                )
            }
            Place::OneWire(chip) => {
                let Some((start, state)) = chip.locked_page(bridge, new, old)? else {
                    return Ok(());
                };
                (
                    format!("{self} {state} in its 32 bytes from {start:#06x}"),
                    "that cannot be undone, so leave them out with --offset and --length".into(),
                )
            }
            _ => return Ok(()),
        };
        Err(Error::new(ErrorKind::Mismatch, cause).next(format!("nothing was changed; {step}")))
    }

    /// Checks that the chip is this 25xx, tells `before` its status, and lifts its block protection.
    /// Returns the status after. No cell changes.
    pub fn unprotect(
        &mut self,
        bridge: &mut Bridge,
        before: &mut dyn FnMut(Status),
    ) -> Result<Status> {
        let (Place::Spi(select), part) = (self.wire.place, self.part()) else {
            return Err(Error::input(format!("{self} has no block protection")));
        };
        // A flash chip takes the same commands, and keeps settings of its own in that register.
        if let Some(flash) = self.jedec_id(bridge, select)?.and_then(|id| id.flash()) {
            return Err(Error::new(
                ErrorKind::Chip,
                format!("the chip on {select} is {flash}, not a {part}"),
            )
            .next("nothing was changed; use `led-sign serprog` with flashrom"));
        }
        self.read_verified(bridge, 0..1, Confirm::Never, &mut Vec::new())?;
        let old = self.status(bridge, select)?;
        before(old);
        let blocked = |cause: &str| {
            Err(Error::new(ErrorKind::Mismatch, format!("{self} {cause}"))
                .next("tie its WP pin (pin 3) to 5 V, and run the command again"))
        };
        if bridge.run(self.wire.status_when_enabled(select))?[0] & WRITE_ENABLED == 0 {
            return blocked("refuses all writing, as it does while its WP pin is low");
        }
        if old.protected_from(part).is_none() {
            return Ok(old);
        }
        bridge.run(self.wire.write_status(select, 0))?;
        match self.status(bridge, select)? {
            new if new.protected_from(part).is_none() => Ok(new),
            new if new.obeys_wp(part) => {
                blocked("kept its protection, which its WP pin locks while it is low")
            }
            _ => blocked("kept its protection, which points to its WP pin or its supply"),
        }
    }

    pub(super) fn status(&self, bridge: &mut Bridge, select: Pin) -> Result<Status> {
        Ok(Status(bridge.run(self.wire.status(select))?[0]))
    }
}
