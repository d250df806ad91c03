//! A write to a chip that may be any part, whichever one was named. It does what was asked, or
//! fails with every byte of data on the chip or in the saved copy; and what it says is true.

use super::cable::Dice;
use super::faults::{Rig, compile, over, parse};
use led_sign::testing::chips::eeprom::{Bus, Eeprom, Job, Part};
use led_sign::testing::formats::memory_image::Image;
use led_sign::testing::sign::{self, StoredShow};
use led_sign::testing::sim::models::memory::{Eeprom24, HalfAddress};
use led_sign::testing::sim::{Attachment, Bench, models::memory::Datasheet};
use led_sign::{Bridge, Error, ErrorKind, Pin};
use std::time::Duration;

const ERASED: u8 = 0xFF;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Command {
    Push,
    Restore,
    Erase,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Contents {
    Blank,
    Sparse,
    Full,
}

#[derive(Clone, Copy, Debug)]
pub struct Case {
    pub named: Part,
    pub real: &'static str,
    pub contents: Contents,
    pub command: Command,
    pub seed: u64,
}

/// Every pair of a part and a modelled chip on `bus`, with each kind of contents.
pub fn cases(bus: Bus, command: Command) -> Vec<Case> {
    let chips = if bus == Bus::I2c { Datasheet::I2C } else { Datasheet::SPI };
    let mut cases = Vec::new();
    // No show fits in the 96 bytes that a 24C01 has for one.
    let smallest = if command == Command::Push { 256 } else { 0 };
    for named in Part::all().filter(|part| part.bus == bus && part.size >= smallest) {
        for chip in chips {
            for contents in [Contents::Blank, Contents::Sparse, Contents::Full] {
                let seed = 10_000 * command as u64 + cases.len() as u64;
                cases.push(Case { named, real: chip.marking, contents, command, seed });
            }
        }
    }
    cases
}

impl Contents {
    pub fn cells(self, size: usize, dice: &mut Dice) -> Vec<u8> {
        let mut cells = if self == Self::Full { dice.bytes(size) } else { vec![ERASED; size] };
        for _ in 0..if self == Self::Sparse { 1 + dice.below(3) } else { 0 } {
            // Whole rows of one value are the hardest to tell from the blank ones around them.
            let (start, island) = match dice.below(3) {
                0 => (dice.below(size as u64) as usize / 256 * 256, vec![0; 256]),
                1 => (dice.below(size as u64) as usize, vec![dice.below(255) as u8]),
                _ => (dice.below(size as u64) as usize, dice.bytes(100)),
            };
            cells[start..].iter_mut().zip(island).for_each(|(cell, byte)| *cell = byte);
        }
        cells
    }
}

impl Case {
    /// Runs the case, and panics if it breaks the promise.
    pub fn check<R: Rig>(self) {
        let (dice, real) = (&mut Dice(self.seed), self.real.parse().unwrap());
        let mut chip = Attachment::of(self.real).model(Duration::ZERO).unwrap();
        let memory = chip.memory().unwrap();
        let before = self.contents.cells(memory.len(), dice);
        memory.copy_from_slice(&before);
        let mut bench = Bench::default();
        bench.attach(chip);
        if let Some(chip) = bench.find::<Eeprom24>() {
            use HalfAddress::*;
            chip.half_address = [Ignored, High, HighAlone, Low][dice.below(4) as usize];
        }
        let rig = R::new(bench);
        let (bridge, saved) = (&mut over(rig.line()).unwrap(), &mut Vec::new());

        let result = match self.command {
            Command::Push => self.push(bridge, dice, saved).map(|()| None),
            _ => self.restore(bridge, dice, saved).map(Some),
        };
        let after = rig.with(|bench, _| bench.chips().next().unwrap().memory().unwrap().to_vec());
        for (address, (old, new)) in before.iter().zip(&after).enumerate() {
            let is_saved =
                saved.iter().any(|copy| copy.get(self.place_of(real, address)) == Some(old));
            assert!(
                old == new || *old == ERASED || is_saved,
                "{self:?} lost {address:#x}: {result:?}"
            );
        }
        match result {
            Ok(None) => {}
            Ok(Some(image)) => {
                let mut expected = before.clone();
                for (address, cell) in expected.iter_mut().enumerate() {
                    image.overlay(self.place_of(real, address) as u32, std::slice::from_mut(cell));
                }
                assert!(after == expected, "{self:?} succeeded with other contents");
                let fits = self.named.size <= real.size;
                assert!(fits || after == before, "{self:?} wrote to a smaller chip");
            }
            Err(error) => self.check_error(real, &error, after == before),
        }
    }

    /// The offset under which the named part reaches a cell of the chip, or one past its end.
    fn place_of(self, real: Datasheet, address: usize) -> usize {
        let (named, mask) = (self.named, real.block_mask);
        if named.bus == Bus::Spi {
            return address;
        }
        let block_size = real.size >> mask.count_ones();
        let (block, within) = (address as u32 / block_size, address as u32 % block_size);
        let mut starts = (0..named.size).step_by(named.block_size() as usize);
        let start =
            starts.find(|&at| u32::from(named.block_select(at)) == block << mask.trailing_zeros());
        start.filter(|_| within < named.block_size()).map_or(named.size, |start| start + within)
            as usize
    }

    fn check_error(self, real: Datasheet, error: &Error, is_unchanged: bool) {
        let said = error.to_string();
        let says = |words: &str| said.contains(words);
        let (named_width, size) = (usize::from(self.named.address_bytes), self.named.size);
        let is_true = error.kind() != ErrorKind::Link
            && real.part != self.named.name
            && (is_unchanged
                || !["nothing was changed", "unchanged", "undone"].into_iter().any(says))
            && (real.address_bytes != named_width || !says("does not follow addresses"))
            && (real.size < size || self.real == "24lc515" || !says("smaller than"))
            && (real.address_bytes > named_width || !says("write protection"));
        assert!(is_true, "{self:?} said: {said}");
        // Nothing here is broken, so a wrong name is found out before it does any harm.
        assert!(is_unchanged, "{self:?} changed the chip, and said: {said}");
    }

    fn restore(
        self,
        bridge: &mut Bridge,
        dice: &mut Dice,
        saved: &mut Vec<Vec<u8>>,
    ) -> Result<Image, Error> {
        let size = u64::from(self.named.size);
        let offset = if dice.below(4) == 0 { 0 } else { dice.below(size) };
        let image = if self.command == Command::Erase {
            Image::new(offset as u32, vec![ERASED; (size - offset).min(4096) as usize])
        } else {
            let length = 1 + dice.below((size - offset).min(600));
            Image::new(offset as u32, dice.bytes(length as usize))
        };
        let mut eeprom = match self.named.bus {
            Bus::I2c => Eeprom::i2c(self.named, Part::USUAL_ADDRESS, 400),
            _ => Eeprom::spi(self.named, Pin::SS, Eeprom::SPI_KHZ),
        };
        Job::restore(bridge, &mut eeprom, &image, saved)?.run(bridge, saved).map(|_| image)
    }

    fn push(
        self,
        bridge: &mut Bridge,
        dice: &mut Dice,
        saved: &mut Vec<Vec<u8>>,
    ) -> Result<(), Error> {
        let profile =
            parse(&format!("[display]\nkind = 'tm1638'\n[storage]\nchip = '{}'", self.named));
        let letters = 1 + dice.below(u64::from(self.named.size).min(1000) / 4);
        let show = compile(&profile, &"8".repeat(letters as usize));
        sign::push(bridge, &profile, &show, saved)?;
        assert!(StoredShow::require(bridge)?.read(bridge)? == show.bytes, "{self:?}");
        Ok(())
    }
}
