//! Scenarios with unknown chips and with 93xx, for the simulated board and the real image alike.

use super::cable::Dice;
use super::faults::{Rig, over};
use super::wrong_part::Contents;
use led_sign::testing::chips::eeprom::{self, Bus, Confirm, Eeprom, Job, Organisation, Part};
use led_sign::testing::formats::memory_image::Image;
use led_sign::testing::sim::models::memory::{
    Datasheet, Eeprom24, Eeprom25, Eeprom93, HalfAddress,
};
use led_sign::testing::sim::{Attachment, Bench, Chip};
use led_sign::{Bridge, Pin, Result};
use std::time::Duration;

pub const MICROWIRE: [&str; 5] = ["93c46", "93c56", "93c66", "93c76", "93c86"];
pub const ORGANISATIONS: [Organisation; 2] = [Organisation::Bytes, Organisation::Words];

/// A bench with this chip alone, which holds `contents`.
pub fn bench_with(mut chip: Box<dyn Chip>, contents: &[u8]) -> Bench {
    chip.memory().unwrap()[..contents.len()].copy_from_slice(contents);
    let mut bench = Bench::default();
    bench.attach(chip);
    bench
}

pub fn cells(rig: &impl Rig) -> Vec<u8> {
    rig.with(|bench, _| bench.chips().next().unwrap().memory().unwrap().to_vec())
}

pub fn model_93(name: &str, organisation: Organisation) -> Eeprom93 {
    Eeprom93::new(name, organisation == Organisation::Words, Pin::SS).unwrap()
}

pub fn driver_93(part: Part) -> Eeprom {
    Eeprom::microwire(part, Pin::SS, Eeprom::MICROWIRE_KHZ, false)
}

pub fn is_write_enabled(rig: &impl Rig) -> bool {
    rig.with(|bench, _| bench.find::<Eeprom93>().unwrap().is_write_enabled())
}

/// Restores `image` by the guarded path, with the old contents going to `saved`.
pub fn restore(
    bridge: &mut Bridge,
    eeprom: &mut Eeprom,
    image: &Image,
    saved: &mut Vec<Vec<u8>>,
) -> Result<usize> {
    Job::restore(bridge, eeprom, image, saved)?.run(bridge, saved)
}

pub fn back_up(bridge: &mut Bridge, eeprom: &mut Eeprom) -> Result<Vec<u8>> {
    eeprom.read_verified(bridge, 0..eeprom.part().size, Confirm::Never, &mut Vec::new())
}

/// A chip for `identify`.
#[derive(Clone, Copy, Debug)]
pub struct Unknown {
    pub marking: &'static str,
    pub organisation: Option<Organisation>,
    pub contents: Contents,
    pub seed: u64,
}

/// Every modelled 24xx, 25xx and 93xx, with each kind of contents.
pub fn unknown_chips(seed: u64) -> Vec<Unknown> {
    let plain = Datasheet::I2C.iter().chain(Datasheet::SPI).map(|chip| (chip.marking, None));
    let organised = MICROWIRE.into_iter().flat_map(|name| ORGANISATIONS.map(|it| (name, Some(it))));
    let mut cases = Vec::new();
    for (marking, organisation) in plain.chain(organised) {
        for contents in [Contents::Full, Contents::Sparse, Contents::Blank] {
            cases.push(Unknown {
                marking,
                organisation,
                contents,
                seed: 1000 * seed + cases.len() as u64,
            });
        }
    }
    cases
}

impl Unknown {
    pub fn part(self) -> Part {
        Part::from_marking(self.marking).unwrap()
    }

    /// Identifies it, and panics at a wrong answer or a write. Returns whether the size was told.
    pub fn check<R: Rig>(self) -> bool {
        let (dice, part) = (&mut Dice(self.seed), self.part());
        let attachment = Attachment { org: self.organisation, ..Attachment::of(self.marking) };
        let mut chip = attachment.model(Duration::ZERO).unwrap();
        let before = self.contents.cells(chip.memory().unwrap().len(), dice);
        let mut bench = bench_with(chip, &before);
        if let Some(chip) = bench.find::<Eeprom24>() {
            use HalfAddress::*;
            chip.half_address = [Ignored, High, HighAlone, Low][dice.below(4) as usize];
        }
        let rig = R::new(bench);
        let bridge = &mut over(rig.line()).unwrap();
        let found = match part.bus {
            Bus::I2c => eeprom::identify_i2c(bridge, Part::USUAL_ADDRESS, 400),
            _ => eeprom::identify_spi(bridge, Pin::SS, 8000),
        };
        let found = found.unwrap_or_else(|error| panic!("{self:?}: {error}"));

        let width = self.marking.parse().ok().map(|sheet: Datasheet| sheet.address_bytes as u8);
        let is_right = found.bus == part.bus
            && found.candidates.iter().any(|name| name == part.name)
            && found.size.is_none_or(|size| size as usize == before.len())
            && (found.address_bytes.is_none() || found.address_bytes == width)
            && found.microwire.map(|(_, organisation)| organisation) == self.organisation
            && (found.size.is_some() || !found.notes.is_empty());
        // Only the parts in two banks look just like two chips.
        let is_banked = self.marking.parse().is_ok_and(|sheet: Datasheet| sheet.wraps_in_block);
        let must_know = self.contents == Contents::Full;
        let is_told = found.address_bytes == width && (found.size.is_some() || is_banked);
        assert!(is_right && (is_told || !must_know), "{self:?}: {found:?}");

        let writes = rig.with(|bench, _| {
            let of_93 = bench
                .find::<Eeprom93>()
                .map(|it| it.write_cycles() + u32::from(it.is_write_enabled()));
            let of_25 = bench.find::<Eeprom25>().map(|it| it.write_cycles());
            of_93.or(of_25).or(bench.find::<Eeprom24>().map(|it| it.write_cycles()))
        });
        assert!(writes == Some(0) && cells(&rig) == before, "{self:?} was written");
        found.size.is_some()
    }
}
