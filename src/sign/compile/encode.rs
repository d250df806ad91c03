//! Chooses how a planned show is laid out.

use super::assemble::{Assembly, Encoding, assemble};
use super::{Destination, Plan};
use crate::sign::{Sign, store::push::capacity};
use crate::{Result, profile::Profile, profile::Storage};
use led_sign_protocol::show::ram;

/// Text that is this many times too long is refused without an attempt to pack it.
const HOPELESS: usize = 4;

/// The show as it is best kept at its destination; and in format 1, if that is another and may serve
/// a board with the first firmware.
pub fn encode(
    plan: &Plan,
    sign: &Sign,
    profile: &Profile,
    destination: Destination,
) -> Result<(Assembly, Option<Assembly>)> {
    let is_live = destination == Destination::Live;
    let room = if is_live { ram::SIZE.into() } else { capacity(profile) };
    let fits = |show: &Assembly| show.bytes.len() <= room;
    let assemble = |encoding| assemble(plan, sign, destination, encoding);
    let codes: usize = plan.lines().map(|line| line.items.len()).sum();

    // Live text that is too long is still wanted, to be cut into parts.
    let may_be_first =
        (is_live || codes <= room) && plan.lines().all(|line| line.effect.table_bytes().is_none());
    let mut first = may_be_first.then(|| assemble(Encoding::First)).transpose()?;
    // Nothing says which firmware will read an image.
    if let Some(first) = first.take_if(|first| destination == Destination::Image && fits(first)) {
        return Ok((first, None));
    }
    let mut best = assemble(Encoding::Plain)?;
    // On I2C the reads for pairs make scroll steps long.
    let reads_quickly = is_live || profile.storage == Storage::Internal;
    if (reads_quickly || !fits(&best)) && codes <= HOPELESS * room {
        best = std::cmp::min_by_key(best, assemble(Encoding::Packed)?, |show| show.bytes.len());
    }
    // The firmware's glyphs take codes, which a text in several alphabets can miss.
    Ok(match first.take_if(|first| first.bytes.len() < best.bytes.len()) {
        Some(first) => (first, None),
        None => (best, first),
    })
}
