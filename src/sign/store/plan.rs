//! Plans the writes that store a show so that a power cut at any moment leaves the old one, the new
//! one or none.
//!
//! The new show goes beside the old one, at the other end of the EEPROM. Only when it has been read
//! back does a new root point to it, and only then is the old root retired.

use super::{ShowStore, extent, is_intact, revived, root_stride};
use crate::chips::eeprom::{Backup, Bus, Plan, Step};
use crate::formats::memory_image::{ERASED, Image};
use crate::{Bridge, Error, Result, sign::Show};
use led_sign_protocol::bytes::Bytes;
use led_sign_protocol::crc::{self, Crc};
use led_sign_protocol::op::Action;
use led_sign_protocol::show::{MENUS_FEATURE, Root};
use std::ops::Range;

/// Makes the player leave the old show. It looks for one again when the push ends, or the tool dies.
pub const STOP_PLAYER: [Action; 2] = [Action::Pause, Action::Reload];

pub fn root_for(show: &Show, start: u32) -> Root {
    let (length, check) = (show.bytes.len() as u16, Crc::of(&show.bytes).value());
    Root {
        format: show.format,
        khz: if show.head().extension.menus != 0 { MENUS_FEATURE } else { 0 }.into(),
        start: (start as u16).into(),
        length: length.into(),
        show_check: check.into(),
        ..Root::default()
    }
}

pub fn sealed(root: Root, generation: u8) -> Root {
    let mut root = Root { magic: Root::MAGIC, generation, ..root };
    crc::seal(root.as_mut_bytes());
    root
}

fn root_cells(address: u32) -> Range<u32> {
    address..address + Root::SIZE as u32
}

/// The writes for one EEPROM so far.
pub struct Planner {
    stride: u32,
    /// The roots after those writes.
    roots: [Root; 2],
    steps: Vec<Step>,
    /// The cells that are known to be led-sign's own and no longer needed, unless a copy is wanted
    /// whatever they are.
    spare: Option<Vec<Range<u32>>>,
}

impl Planner {
    pub fn new(store: &ShowStore) -> Self {
        let slots = [0, store.stride].into_iter().zip(store.roots);
        let known = slots.filter(|&(_, root)| revived(root).is_valid());
        let spare: Vec<_> = known.map(|(address, _)| root_cells(address)).collect();
        let spare = (!spare.is_empty()).then_some(spare);
        Self { stride: store.stride, roots: store.roots, steps: Vec::new(), spare }
    }

    /// The plan, unless there is nothing to write.
    pub fn finish(self) -> Option<Plan> {
        let backup = self.spare.map_or(Backup::UnlessBlank, Backup::UnlessWithin);
        (!self.steps.is_empty()).then_some(Plan { steps: self.steps, backup })
    }

    /// Whether `root` is in force already.
    pub fn holds(&self, root: Root) -> bool {
        let current = Root::choose(&self.roots).map(|slot| self.roots[slot]);
        current.is_some_and(|current| current == sealed(root, current.generation))
    }

    /// Stores `show` within `room`.
    pub fn store(
        &mut self,
        bridge: &mut Bridge,
        store: &mut ShowStore,
        show: &Show,
        room: Range<u32>,
    ) -> Result<()> {
        let (length, part) = (show.bytes.len() as u32, store.eeprom.part());
        let old = store.current().filter(|root| root.device == 0).map(|root| extent(&root));
        if let Some(old) = old.clone().filter(|old| old.start >= room.start && old.end <= room.end)
            && self.stride == root_stride(part)
            && store.strays.is_empty()
            && self.holds(root_for(show, old.start))
            && store.read(bridge, old)? == show.bytes
        {
            return Ok(());
        }

        check_size(bridge, store)?;
        let page = part.page;
        let is_free = |&start: &u32| {
            old.iter().chain([&root_cells(self.stride)]).all(|used| {
                (start + length).next_multiple_of(page) <= used.start
                    || start >= used.end.next_multiple_of(page)
            })
        };
        let beside = [room.start, (room.end - length) / page * page].into_iter().find(is_free);
        let start = beside.unwrap_or(room.start);
        let spent = spent_shows(bridge, store, beside.is_none())?;
        self.can_spare(spent.clone());
        // Roots that were laid out for smaller pages share one, which a power cut can spoil.
        if beside.is_none() || self.stride < root_stride(part) {
            self.spare = None;
        }
        if beside.is_none() {
            self.steps.extend(STOP_PLAYER.map(Step::Control));
            // The older root first, or it would come back into force.
            let current = Root::choose(&self.roots).unwrap_or(0);
            self.retire(1 - current);
            self.retire(current);
            self.move_second_root(root_stride(part));
        }
        // `pull --from` could take one of these for the root in force.
        store.strays.iter().for_each(|&address| self.erase(root_cells(address)));

        self.write(start, &show.bytes);
        // Once its root is gone, what remains of a spent show could not be told from a user's data.
        spent.into_iter().for_each(|cells| self.erase_around(cells, start..start + length));
        self.commit(root_for(show, start));
        if self.stride != root_stride(part) && Root::choose(&self.roots) == Some(1) {
            // The firmware finds the first root wherever it has been told that the second is.
            self.commit(root_for(show, start));
        }
        self.move_second_root(root_stride(part));
        Ok(())
    }

    /// Puts `root` in force.
    pub fn commit(&mut self, root: Root) {
        let current = Root::choose(&self.roots);
        let slot = usize::from(current == Some(0));
        let generation = current.map_or(0, |slot| self.roots[slot].generation.wrapping_add(1));
        self.steps.extend(STOP_PLAYER.map(Step::Control));
        self.write_root(slot, sealed(root, generation));
        self.retire(1 - slot);
    }

    /// Notes that these cells are led-sign's own, and may be lost.
    pub fn can_spare(&mut self, cells: impl IntoIterator<Item = Range<u32>>) {
        if let Some(spare) = &mut self.spare {
            spare.extend(cells);
        }
    }

    /// Writes `bytes` where the show in force is not. An earlier show that lies there goes whole.
    pub fn add_beside(
        &mut self,
        bridge: &mut Bridge,
        store: &mut ShowStore,
        start: u32,
        bytes: &[u8],
    ) -> Result<()> {
        let end = start + bytes.len() as u32;
        for cells in spent_shows(bridge, store, false)?
            .into_iter()
            .filter(|cells| cells.start < end && start < cells.end)
        {
            self.can_spare([cells.clone()]);
            self.erase_around(cells, start..end);
        }
        self.write(start, bytes);
        Ok(())
    }

    /// Erases those of `cells` that are not among `kept`.
    pub fn erase_around(&mut self, cells: Range<u32>, kept: Range<u32>) {
        self.erase(cells.start..cells.end.min(kept.start));
        self.erase(cells.start.max(kept.end)..cells.end);
    }

    /// Clears a flag that the firmware has set.
    pub fn clear(&mut self, address: u32) {
        self.can_spare(std::iter::once(address..address + 1));
        self.write(address, &[0]);
    }

    /// Gives up the second root, which must not be in force, for one at `stride`.
    fn move_second_root(&mut self, stride: u32) {
        if stride != self.stride && revived(std::mem::take(&mut self.roots[1])).is_valid() {
            self.erase(root_cells(self.stride));
        }
        self.stride = stride;
    }

    fn retire(&mut self, slot: usize) {
        let root = self.roots[slot];
        if root.is_valid() {
            self.write_root(slot, Root { magic: Root::RETIRED, ..root });
        }
    }

    fn write_root(&mut self, slot: usize, root: Root) {
        self.roots[slot] = root;
        self.write(slot as u32 * self.stride, root.as_bytes());
    }

    pub fn erase(&mut self, cells: Range<u32>) {
        if !cells.is_empty() {
            self.write(cells.start, &vec![ERASED; cells.len()]);
        }
    }

    pub fn write(&mut self, address: u32, bytes: &[u8]) {
        self.steps.push(Step::Write(Image::new(address, bytes)));
    }
}

/// The cells of each intact show that the push may overwrite: a retired one, and if `with_current`,
/// the one in force.
fn spent_shows(
    bridge: &mut Bridge,
    store: &mut ShowStore,
    with_current: bool,
) -> Result<Vec<Range<u32>>> {
    let (current, size, mut shows) = (store.current(), store.eeprom.part().size, Vec::new());
    let is_here = |root: &Root| root.is_valid() && root.device == 0 && extent(root).end <= size;
    for root in store.roots.map(revived).into_iter().filter(is_here) {
        // A retired root may describe the very cells that the current show has been written to again.
        let is_spent = with_current
            || current.is_none_or(|current| extent(&current).start != extent(&root).start);
        if is_spent && is_intact(&root, &store.read(bridge, extent(&root))?) {
            shows.push(extent(&root));
        }
    }
    Ok(shows)
}

/// A chip that is smaller than the part named shows its roots again half way, and a write near its
/// supposed end would wrap round onto them.
fn check_size(bridge: &mut Bridge, store: &mut ShowStore) -> Result<()> {
    let (part, Some(slot)) = (store.eeprom.part(), Root::choose(&store.roots)) else {
        return Ok(());
    };
    let mirror = root_cells(part.size / 2 + slot as u32 * store.stride);
    if part.bus == Bus::Internal || store.read(bridge, mirror)? != store.roots[slot].as_bytes() {
        return Ok(());
    }
    Err(Error::input(format!("the EEPROM's contents repeat, so it seems to be smaller than a {}", part.name))
        .next("nothing was changed; put the part that is printed on the chip under [storage] in the profile, or if that is right, erase the chip"))
}
