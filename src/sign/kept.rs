//! What `set --keep` and `play --keep` store: a record in the part of the Nano's EEPROM that the show
//! leaves free, which the firmware looks for at power-up.
//!
//! A new record goes beside the old one, which is erased afterwards. A power cut leaves one of the two.

use super::compile::{decompile::unreadable, metadata::Metadata};
use super::menus::Slots;
use super::store::{ShowStore, extent, plan::Planner, room};
use super::{Head, Show, StoredShow, variables::Values};
use crate::chips::eeprom::{Eeprom, Job, Observer, Part};
use crate::{Address, Bridge, Error, Result};
use led_sign_protocol::bytes::Bytes;
use led_sign_protocol::crc::{self, Crc};
use led_sign_protocol::show::{self, INTERNAL_SIZE};
use std::ops::Range;

const CHECK_SIZE: usize = 2;

/// What is kept for a show.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(super) struct Kept {
    /// The message to repeat, or 0.
    pub chosen: u8,
    /// The bottom of the player's RAM, or nothing.
    pub memory: Vec<u8>,
}

/// The Nano's EEPROM, and the records in it.
struct Records {
    store: ShowStore,
    /// The cells of each, the CRC of its show, and what it holds. The firmware takes the first that fits.
    found: Vec<(Range<u32>, u16, Kept)>,
}

impl Records {
    fn read(bridge: &mut Bridge) -> Result<Self> {
        let mut store = ShowStore::internal(bridge)?;
        let cells = store.read(bridge, 0..INTERNAL_SIZE.into())?;
        let record = |start: usize| {
            let (head, rest) = show::Kept::read_prefix(&cells[start..])
                .filter(|(head, _)| head.magic == show::Kept::MAGIC)?;
            let memory = rest.get(..head.length.get().into())?.to_vec();
            let end = start + show::Kept::SIZE + memory.len() + CHECK_SIZE;
            let is_whole = Crc::of(cells.get(start..end)?).is_sealed();
            is_whole.then_some((
                start as u32..end as u32,
                head.show_check.get(),
                Kept { chosen: head.chosen, memory },
            ))
        };
        let show = Self::show(&store);
        let found = (0..cells.len())
            .filter_map(record)
            .filter(|(cells, ..)| cells.end <= show.start || cells.start >= show.end);
        Ok(Self { found: found.collect(), store })
    }

    /// The cells of the show, if it is in this EEPROM.
    fn show(store: &ShowStore) -> Range<u32> {
        store.current().filter(|root| root.device == 0).map_or(0..0, |root| extent(&root))
    }

    fn of(&self, show_check: u16) -> Option<(&Range<u32>, &Kept)> {
        self.found
            .iter()
            .find(|(_, check, _)| *check == show_check)
            .map(|(cells, _, kept)| (cells, kept))
    }

    /// The longer of the two runs of cells beside the show.
    fn free(&self, head: &Head) -> Range<u32> {
        let (room, show) = (room(Part::INTERNAL, head.header.typed != 0), Self::show(&self.store));
        std::cmp::max_by_key(room.start..show.start, show.end.max(room.start)..room.end, Range::len)
    }

    /// Makes `kept` the only record, and erases what is left in the `stale` cells of others.
    fn replace(
        mut self,
        bridge: &mut Bridge,
        show: &mut StoredShow,
        kept: &Kept,
        stale: &[Range<u32>],
        observer: &mut dyn Observer,
    ) -> Result<usize> {
        let (show_check, length) = (show.root.show_check, (kept.memory.len() as u16).into());
        let head = show::Kept { magic: show::Kept::MAGIC, show_check, chosen: kept.chosen, length };
        let mut record = [head.as_bytes(), &kept.memory, &[0; CHECK_SIZE]].concat();
        crc::seal(&mut record);

        let mut planner = Planner::new(&self.store);
        let others: Vec<_> =
            self.found.iter().map(|(cells, ..)| cells).chain(stale).cloned().collect();
        planner.can_spare(others.clone());
        let (old, mut new) = (self.of(show_check.get()), 0..0);
        if let Some((cells, _)) = old.filter(|(_, old)| *old == kept) {
            new = cells.clone();
        } else if *kept != Kept::default() {
            let (free, size) = (self.free(&show.head_and_metadata(bridge)?.0), record.len() as u32);
            if free.len() < 2 * record.len() {
                let cause = format!(
                    "keeping this takes {size} bytes, twice over, and the Nano's EEPROM has {} free",
                    free.len()
                );
                return Err(Error::input(cause).next("shorten the values or the show, or put the show in a 24xx; nothing was changed"));
            }
            // The middle is the last place that another show comes to.
            let middle = free.start.midpoint(free.end);
            new = if old.is_some_and(|(cells, _)| cells.start < middle) {
                middle..middle + size
            } else {
                middle - size..middle
            };
            planner.add_beside(bridge, &mut self.store, new.start, &record)?;
        }
        let show = Self::show(&self.store);
        for cells in others {
            for piece in
                [cells.start..cells.end.min(show.start), cells.start.max(show.end)..cells.end]
            {
                planner.erase_around(piece, new.clone());
            }
        }
        run(bridge, planner, &mut self.store, observer)
    }
}

fn run(
    bridge: &mut Bridge,
    planner: Planner,
    store: &mut ShowStore,
    observer: &mut dyn Observer,
) -> Result<usize> {
    let Some(plan) = planner.finish() else { return Ok(0) };
    Job::prepare(bridge, &mut store.eeprom, plan, observer)?.run(bridge, observer)
}

fn require_firmware(bridge: &mut Bridge) -> Result<()> {
    if bridge.link().welcome().format > show::FIRST_FORMAT {
        return Ok(());
    }
    Err(Error::input("the board's firmware is too old to keep anything")
        .next("run `led-sign flash`; nothing was changed"))
}

/// Changes what is kept for the stored show. Returns how many cells were written.
pub(super) fn update(
    bridge: &mut Bridge,
    observer: &mut dyn Observer,
    change: impl FnOnce(&mut Kept) -> Result<()>,
) -> Result<usize> {
    require_firmware(bridge)?;
    let (mut show, records) = (StoredShow::require(bridge)?, Records::read(bridge)?);
    let mut kept =
        records.of(show.root.show_check.get()).map(|(_, kept)| kept.clone()).unwrap_or_default();
    change(&mut kept)?;
    records.replace(bridge, &mut show, &kept, &[], observer)
}

/// Has this message, or all of them for 0, play after a power cut. Returns the number of writes.
pub fn choose(bridge: &mut Bridge, message: u8, observer: &mut dyn Observer) -> Result<usize> {
    let mut stored = StoredShow::require(bridge)?;
    if stored.head_and_metadata(bridge)?.0.extension.menus == 0 {
        return update(bridge, observer, |kept| {
            kept.chosen = message;
            Ok(())
        });
    }
    // The menus keep a choice too, and there must be only one.
    let (show, edits) = stored.read_with_edits(bridge)?;
    let Some(slots) = Slots::of_show(&show).filter(|_| edits.choice != message) else {
        return Ok(0);
    };
    let mut planner = Planner::new(&stored.store);
    planner.can_spare([slots.first(2)]);
    slots
        .choice(message, &edits, &show)
        .into_iter()
        .for_each(|(address, state)| planner.write(address, state.as_bytes()));
    // Finding the show took no more of its chip than the way of addressing it.
    let (part, device) = (slots.part().ok_or_else(unreadable)?, bridge.status()?.device);
    stored.store.eeprom = Eeprom::i2c(part, Address::new(device)?, stored.store.eeprom.khz());
    run(bridge, planner, &mut stored.store, observer)
}

/// The kept values, on their way from one show to the next. The choice of message ends with its show.
pub(super) struct Carried {
    values: Values,
    cells: Vec<Range<u32>>,
}

impl Carried {
    /// Reads them before a push. `dropped` gets a warning for each that cannot stay.
    pub fn read(
        bridge: &mut Bridge,
        old: Option<&(Head, Metadata)>,
        show: &Show,
        dropped: &mut Vec<String>,
    ) -> Result<Self> {
        let records = Records::read(bridge)?;
        let check = if records.found.is_empty() || old.is_none() {
            None
        } else {
            StoredShow::find(bridge)?.map(|old| old.root.show_check.get())
        };
        let memory =
            check.and_then(|check| records.of(check)).map_or(&[][..], |(_, kept)| &kept.memory);
        let mut values = Values::carry_from(memory, old, show, dropped);
        values.fit(&show.head(), dropped);
        Ok(Self { values, cells: records.found.into_iter().map(|(cells, ..)| cells).collect() })
    }

    /// Where the old records are.
    pub fn cells(&self) -> Vec<Range<u32>> {
        self.cells.clone()
    }

    /// Stores them for the show that has been pushed. Returns how many cells were written.
    pub fn store(
        mut self,
        bridge: &mut Bridge,
        observer: &mut dyn Observer,
        dropped: &mut Vec<String>,
    ) -> Result<usize> {
        if self.cells.is_empty() {
            return Ok(0);
        }
        let (mut show, records) = (StoredShow::require(bridge)?, Records::read(bridge)?);
        let room = (records.free(&show.head_and_metadata(bridge)?.0).len() / 2)
            .saturating_sub(show::Kept::SIZE + CHECK_SIZE);
        while self.values.memory().len() > room
            && self.values.drop_longest("no longer fits in the EEPROM beside the show", dropped)
        {
        }
        let memory = if self.values.is_empty() { Vec::new() } else { self.values.memory() };
        records.replace(bridge, &mut show, &Kept { chosen: 0, memory }, &self.cells, observer)
    }
}
