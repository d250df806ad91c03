//! Chooses how a planned show is laid out.

use super::assemble::{Assembly, Encoding, assemble};
use super::{Destination, Line, Plan};
use crate::sign::{Sign, store::push::capacity, timezone};
use crate::{Result, profile::Profile, profile::Storage};
use led_sign_protocol::show::ram;

/// Text that is this many times too long is refused without an attempt to pack it.
const HOPELESS: usize = 4;

/// The years after this one for which a show in a small EEPROM has the clock changes.
const YEARS: i16 = 21;
/// In an EEPROM of this size, it has all that the clock can reach.
const ROOMY: usize = 4000;

fn clock_changes(
    plan: &Plan,
    sign: &Sign,
    destination: Destination,
    room: usize,
) -> Result<Vec<u8>> {
    let Some(zone) = &sign.timezone else { return Ok(Vec::new()) };
    let year = sign.year.unwrap_or_else(timezone::this_year);
    let end = match destination {
        // Without a line that needs it, the time is only for `info`.
        _ if !plan.needs_time => year + 2,
        Destination::Live => year + 2,
        _ if room >= ROOMY => timezone::END_YEAR,
        _ => year + 1 + YEARS,
    };
    timezone::changes(zone, year..end)
}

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
    let changes = clock_changes(plan, sign, destination, room)?;
    let assemble = |encoding| assemble(plan, sign, destination, encoding, &changes);
    let codes: usize = plan.lines().map(|line| line.items.len()).sum();

    // Live text that is too long is still wanted, to be cut into parts.
    let is_new = sign.needs_format_2()
        || plan.menus.is_some()
        || plan.needs_time && sign.timezone.is_some()
        || plan.lines().any(Line::needs_format_2);
    let mut first =
        (!is_new && (is_live || codes <= room)).then(|| assemble(Encoding::First)).transpose()?;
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
    Ok(match first.take_if(|first| first.bytes.len() < best.bytes.len() && changes.is_empty()) {
        Some(first) => (first, None),
        None => (best, first),
    })
}
