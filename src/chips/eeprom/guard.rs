//! The one path by which a memory is written: check the chip, save what it holds, write what
//! differs, and read it back.

use super::addressing::FURTHEST;
use super::{Bus, Confirm, Difference, Eeprom, Observer, Pass};
use crate::formats::memory_image::{ERASED, Image};
use crate::{Bridge, Error, ErrorKind, Result};
use led_sign_protocol::{link::Ability, op::Action};
use std::ops::Range;

/// Smaller than any part, so that the contents of each repeat at some multiple of it.
const SHORTEST_MIRROR: u32 = 64;

/// One thing that a [`Job`] does.
#[derive(Clone, Debug)]
pub enum Step {
    /// Writes these bytes, and reads them back before the next step.
    Write(Image),
    /// Tells the player to do this.
    Control(Action),
}

/// When the old contents of the whole chip are saved.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Backup {
    /// Before any change. The whole chip is read back as well.
    Always,
    /// Unless every byte is erased.
    UnlessBlank,
    /// Unless all data in the pages to be written lies in these ranges, which the caller can spare.
    UnlessWithin(Vec<Range<u32>>),
}

/// What is to be written to a chip.
#[derive(Clone, Debug)]
pub struct Plan {
    /// What to do, in order.
    pub steps: Vec<Step>,
    /// What protects the old contents.
    pub backup: Backup,
}

impl Plan {
    fn images(&self) -> impl Iterator<Item = &Image> {
        self.steps.iter().filter_map(|step| match step {
            Step::Write(image) => Some(image),
            Step::Control(_) => None,
        })
    }
}

/// A plan that has been checked against the chip.
pub struct Job<'a> {
    pub(super) eeprom: &'a mut Eeprom,
    plan: Plan,
    /// The part's page as it was named, which no write leaves even if the chip's is smaller.
    page: u32,
    /// The whole chip before the job, as it is now, and after it. Cells that the job has no need to
    /// read count as erased.
    pub(super) old: Vec<u8>,
    pub(super) cells: Vec<u8>,
    new: Vec<u8>,
    must_save: bool,
    /// The address bits that a smaller chip may ignore, as far as reading can tell.
    pub(super) doubtful_bits: Vec<u32>,
    pub(super) write_cycles: usize,
}

impl<'a> Job<'a> {
    /// Reads all that the plan puts at risk. Nothing is written or saved yet.
    pub fn prepare(
        bridge: &mut Bridge,
        eeprom: &'a mut Eeprom,
        plan: Plan,
        observer: &mut dyn Observer,
    ) -> Result<Self> {
        eeprom.recognise(bridge)?;
        if eeprom.is_taken_on_trust() {
            let cause = format!(
                "D12 stays low, so {eeprom} does not show how it is addressed, and a write could land anywhere"
            );
            return Err(Error::new(ErrorKind::Chip, cause).next(
                "nothing was changed; check its wiring, and pull its DO up with 1 kΩ to 5 V",
            ));
        }
        let part = eeprom.part();
        let end = part.range(0, plan.images().map(Image::end).max().unwrap_or(0))?.end;
        let old = vec![ERASED; part.size as usize];
        let mut job = Self {
            eeprom,
            plan,
            page: part.page,
            cells: Vec::new(),
            new: Vec::new(),
            old,
            must_save: false,
            doubtful_bits: Vec::new(),
            write_cycles: 0,
        };
        let reach = if job.plan.backup == Backup::Always { part.size } else { end };
        let bits = (SHORTEST_MIRROR.ilog2()..).map(|bit| 1 << bit).take_while(|&bit| bit < reach);
        let is_size_known = matches!(part.bus, Bus::Internal | Bus::OneWire);
        job.doubtful_bits = bits.filter(|_| !is_size_known).collect();
        if job.read_pages(bridge)? {
            job.read_everything(bridge, observer)?;
        }
        job.cells = job.old.clone();
        job.new = job.old.clone();
        job.plan.images().for_each(|image| image.overlay(0, &mut job.new));
        job.must_save &= job.new != job.old;
        Ok(job)
    }

    /// Prepares to lay `image` over the chip, all of which is saved first.
    pub fn restore(
        bridge: &mut Bridge,
        eeprom: &'a mut Eeprom,
        image: &Image,
        observer: &mut dyn Observer,
    ) -> Result<Self> {
        // Saving to a slow disk can outlast a pause that began before it.
        let mut steps = vec![Step::Control(Action::Pause)];
        if bridge.can(Ability::Player) && eeprom.matters_to_player(bridge.status()?.device) {
            steps.push(Step::Control(Action::Reload));
        }
        steps.push(Step::Write(image.clone()));
        Self::prepare(bridge, eeprom, Plan { steps, backup: Backup::Always }, observer)
    }

    /// Reads the pages to be written, where that may be enough. True if it is not.
    fn read_pages(&mut self, bridge: &mut Bridge) -> Result<bool> {
        let Backup::UnlessWithin(expendable) = &self.plan.backup else { return Ok(true) };
        let pages: Vec<Range<u32>> = self.plan.images().map(|image| self.pages(image)).collect();
        if !pages.iter().all(|range| self.eeprom.is_proven(range.clone())) {
            return Ok(true);
        }
        let mut read = |range| self.eeprom.read(bridge, range);
        for range in pages {
            let cells = read(range.clone())?;
            let is_at_risk = |(address, &cell): (u32, &u8)| {
                cell != ERASED && !expendable.iter().any(|range| range.contains(&address))
            };
            if range.clone().zip(&cells).any(is_at_risk) {
                return Ok(true);
            }
            self.old[indices(&range)].copy_from_slice(&cells);
        }
        if !self.doubtful_bits.is_empty() {
            let first = read(0..SHORTEST_MIRROR)?;
            for &bit in &self.doubtful_bits {
                if read(bit..bit + SHORTEST_MIRROR)? == first {
                    return Ok(true);
                }
            }
        }
        self.doubtful_bits.clear();
        Ok(false)
    }

    fn read_everything(&mut self, bridge: &mut Bridge, observer: &mut dyn Observer) -> Result<()> {
        let is_whole = self.plan.backup == Backup::Always;
        let confirm = match self.plan.images().collect::<Vec<_>>()[..] {
            [image] if is_whole => Confirm::UnlessItHolds(image),
            _ if is_whole => Confirm::Always,
            _ => Confirm::UnlessBlank,
        };
        let old =
            self.eeprom.read_verified(bridge, 0..self.eeprom.part().size, confirm, observer)?;
        self.must_save = is_whole || old.iter().any(|&cell| cell != ERASED);
        self.doubtful_bits.retain(|&bit| {
            old.chunks(2 * bit as usize).all(|pair| pair.starts_with(&pair[bit as usize..]))
        });
        self.old = old;
        Ok(())
    }

    /// The whole chip before and after the job, if the plan has [`Backup::Always`].
    pub fn contents(&self) -> (&[u8], &[u8]) {
        (&self.old, &self.new)
    }

    /// The chip, with the clock and the page that have worked so far.
    pub fn eeprom(&self) -> &Eeprom {
        self.eeprom
    }

    /// Saves the old contents now, if they need it. `run` does so otherwise.
    pub fn save(&mut self, observer: &mut dyn Observer) -> Result<()> {
        if self.must_save {
            observer.save(self.eeprom.part(), &self.old)?;
            self.must_save = false;
        }
        Ok(())
    }

    /// Carries out the plan, and returns how many write cycles that took.
    pub fn run(&mut self, bridge: &mut Bridge, observer: &mut dyn Observer) -> Result<usize> {
        if self.new == self.old {
            return self.check_blank(bridge).map(|()| 0);
        }
        self.eeprom.check_block_protection(bridge, &self.new, &self.old)?;
        self.save(observer)?;
        let mut trials = self.first_changes();
        for step in std::mem::take(&mut self.plan.steps) {
            match step {
                Step::Write(image) => {
                    trials.drain(..).try_for_each(|change| self.try_one_byte(bridge, change))?;
                    self.write(bridge, &image, observer)?;
                }
                Step::Control(action) => bridge.control(action, 0)?,
            }
        }
        Ok(self.write_cycles)
    }

    /// A blank chip with nothing to write gets no trial, so all that it could be is searched for data.
    fn check_blank(&mut self, bridge: &mut Bridge) -> Result<()> {
        let is_in_doubt = !self.eeprom.is_proven(0..1) && !self.eeprom.part().is_fram;
        if is_in_doubt && self.eeprom.block(0).hides_data(bridge, FURTHEST, self.old[0])? {
            return Err(self.eeprom.wrong_part());
        }
        Ok(())
    }

    /// The first byte that each step changes in each block.
    fn first_changes(&self) -> Vec<Difference> {
        let (size, mut changes) = (self.eeprom.block_size(), Vec::new());
        for wanted in self.plan.images().map(|image| image.overlaid(0, &self.old)) {
            let blocks = wanted.chunks(size as usize).zip(self.old.chunks(size as usize));
            let starts = (0..).step_by(size as usize);
            changes.extend(
                starts
                    .zip(blocks)
                    .filter_map(|(start, (new, old))| Difference::between(start, new, old)),
            );
        }
        changes
    }

    /// The cells that writing `image` can disturb.
    fn pages(&self, image: &Image) -> Range<u32> {
        if self.plan.backup == Backup::Always {
            return 0..self.eeprom.part().size;
        }
        image.start() / self.page * self.page..(image.end() as u32).next_multiple_of(self.page)
    }

    fn write(
        &mut self,
        bridge: &mut Bridge,
        image: &Image,
        observer: &mut dyn Observer,
    ) -> Result<()> {
        let (range, wanted) = (self.pages(image), image.overlaid(0, &self.cells));
        if wanted == self.cells {
            return Ok(());
        }
        let mut refusal = self.write_and_read(bridge, range.clone(), &wanted, observer)?;

        // A write that is longer than the chip's page wraps round inside it, or is refused. So the
        // first page that came out wrong is written in ever smaller pieces, and then the rest.
        while let Some(Difference { first, .. }) = Difference::between(0, &wanted, &self.cells) {
            let page = first - first % self.page..(first + 1).next_multiple_of(self.page);
            while self.cells[indices(&page)] != wanted[indices(&page)] {
                if !self.eeprom.back_off() {
                    return Err(refusal.unwrap_or_else(|| self.not_written()));
                }
                refusal = self.write_and_read(bridge, page.clone(), &wanted, &mut Vec::new())?;
            }
            if self.cells != wanted {
                refusal = self.write_and_read(bridge, range.clone(), &wanted, observer)?;
            }
        }
        Ok(())
    }

    /// Writes what differs from `wanted` in `range`, and notes what the chip then holds there.
    /// Returns the error for a byte that it refused, if there was one.
    fn write_and_read(
        &mut self,
        bridge: &mut Bridge,
        range: Range<u32>,
        wanted: &[u8],
        observer: &mut dyn Observer,
    ) -> Result<Option<Error>> {
        let (wanted, cells) = (&wanted[indices(&range)], &mut self.cells[indices(&range)]);
        let mut progress = |done| observer.progress(Pass::Write, done, range.len());
        let written =
            self.eeprom.write_unguarded(bridge, range.start, wanted, cells, &mut progress);
        self.write_cycles += written.as_ref().unwrap_or(&0);
        let refusal = match written {
            Err(error) if error.kind() != ErrorKind::DataNack => return Err(error),
            written => written.err(),
        };
        let confirm = Confirm::UnlessItHolds(&Image::new(range.start, wanted));
        cells.copy_from_slice(&self.eeprom.read_twice(
            bridge,
            range,
            confirm,
            Pass::Verify,
            observer,
        )?);
        Ok(refusal)
    }

    /// The error for a chip that does not hold what was written, by what was last read from it.
    pub(super) fn not_written(&self) -> Error {
        let advice = match (self.cells == self.old, self.eeprom.unproven.is_empty()) {
            (true, _) if self.eeprom.part().bus == Bus::Microwire => {
                "the chip is unchanged, which points to write protection; check its supply, and \
                 its PE pin if it has one"
            }
            (true, true) => {
                "the chip is unchanged, which points to write protection; check its WP pin"
            }
            (true, false) => {
                "the chip is unchanged, which points to write protection or to a larger part; \
                 check its WP pin and its marking"
            }
            (false, _) => {
                "it is partly written; check its marking, WP pin, wiring and power, then run the \
                 command again"
            }
        };
        let difference = Difference::between(0, &self.new, &self.cells);
        let detail = difference.map(|difference| format!(": {difference}")).unwrap_or_default();
        Error::new(ErrorKind::Mismatch, format!("{} did not store the data{detail}", self.eeprom))
            .next(advice)
    }
}

fn indices(range: &Range<u32>) -> Range<usize> {
    range.start as usize..range.end as usize
}
