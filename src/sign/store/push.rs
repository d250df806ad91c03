//! Puts a show where the profile says, on a board or into an image.

use super::plan::{Planner, STOP_PLAYER, root_for, sealed};
use super::{ShowStore, room, root_stride};
use crate::chips::eeprom::{Bus, Eeprom, Job, Observer, Part};
use crate::profile::{Profile, Storage};
use crate::sign::{Show, Sign, StoredShow, kept, menus::Slots, player, variables::Values};
use crate::{Bridge, Error, ErrorKind, Result, formats::memory_image::ERASED};
use led_sign_protocol::bytes::Bytes;
use led_sign_protocol::op::{Action, Op};
use led_sign_protocol::report::Mode;
use led_sign_protocol::show::{FIRST_FORMAT, Root, Typed};
use std::ops::Range;

/// What a push did.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PushReport {
    /// The write cycles that it took: pages of a 24xx, and cells of the Nano's own EEPROM.
    pub writes: usize,
    /// The bytes of the show, in the format that the board was given.
    pub bytes: usize,
    /// The most bytes that a show can have in this storage.
    pub capacity: usize,
    /// Whether the EEPROM failed at the profile's I2C speed, and so is read more slowly.
    pub slowed: bool,
    /// A warning for each value of a variable that could not stay.
    pub dropped: Vec<String>,
}

/// The most bytes that the profile's storage holds.
pub fn capacity(profile: &Profile) -> usize {
    room_for(profile.storage.part(), profile).len()
}

/// The cells that a show for this profile may take in a part.
fn room_for(part: Part, profile: &Profile) -> Range<u32> {
    let cells = room(part, profile.keypad.is_some());
    if profile.has_menus() { cells.start..Slots::of(part).cells().start } else { cells }
}

/// The same, or an error if the show has more.
pub fn check_fit(show: &Show, profile: &Profile) -> Result<usize> {
    let capacity = |part| room_for(part, profile).len();
    let (part, size) = (profile.storage.part(), show.bytes.len());
    if size <= capacity(part) {
        return Ok(capacity(part));
    }
    let name = if part.bus == Bus::Internal {
        "the Nano's own EEPROM".into()
    } else {
        format!("a {}", part.name)
    };
    let step = match Part::all().find(|&part| part.bus == Bus::I2c && size <= capacity(part)) {
        Some(larger) => format!(
            "shorten it, or wire a {0} or larger and put chip = \"{0}\" under [storage] in the profile",
            larger.name
        ),
        None => "shorten it; no EEPROM holds a show of more than 64 KiB".into(),
    };
    let cause = format!("the show takes {size} bytes, and {name} holds {}", capacity(part));
    Err(Error::input(format!("{cause}; it has {}", show.usage)).next(step))
}

/// What the Nano's own EEPROM says when the show is in another.
pub fn pointer(profile: &Profile) -> Option<Root> {
    let Storage::Eeprom { part, address } = profile.storage else { return None };
    let (khz, start) = ((profile.i2c_khz() as u16).into(), (root_stride(part) as u16).into());
    Some(Root {
        format: FIRST_FORMAT,
        device: address.get(),
        address_bytes: part.address_bytes,
        khz,
        start,
        ..Root::default()
    })
}

/// The start of the profile's EEPROM with the show in it, for any programmer.
pub fn image(show: &Show, profile: &Profile) -> Result<Vec<u8>> {
    check_fit(show, profile)?;
    let start = room(profile.storage.part(), false).start;
    let mut image = sealed(root_for(show, start), 0).as_bytes().to_vec();
    image.resize(start as usize, ERASED);
    image.extend(&show.bytes);
    Ok(image)
}

/// Stores a show where the profile says, and starts it. Variables that it shares with the old show
/// keep their values.
pub fn push(
    bridge: &mut Bridge,
    profile: &Profile,
    show: &Show,
    observer: &mut dyn Observer,
) -> Result<PushReport> {
    let capacity = check_fit(show, profile)?;
    let show = &*show.for_board(bridge, capacity)?;
    let old = StoredShow::head_and_metadata_if_any(bridge)?;
    let (mut values, mut dropped) = Values::carry(bridge, old.as_ref(), show)?;
    let carried = kept::Carried::read(bridge, old.as_ref(), show, &mut dropped)?;
    let stored = store(bridge, profile, show, &carried, observer);
    // A write that went wrong may have hit the old show, so the player must check it again.
    if stored.as_ref().is_err_and(|error| error.kind() == ErrorKind::Mismatch) {
        stop_player(bridge)?;
        bridge.control(Action::Resume, 0)?;
    }
    let (mut writes, khz) = stored?;
    writes += carried.store(bridge, observer, &mut dropped)?;
    values.fit(&show.head(), &mut dropped);

    let status = bridge.status()?;
    let plays_as_pushed = status.mode == Mode::Stored as u8
        && !show.has_once
        && status.message != 0
        && (status.chosen, status.speed.get(), status.brightness) == (0, 0, 0);
    player::free_display(bridge, &show.header)?;
    if writes > 0 || !plays_as_pushed {
        stop_player(bridge)?;
        values.write(bridge)?;
        bridge.control(Action::Resume, 0)?;
    }
    let slowed = khz.is_some_and(|khz| u32::from(khz) < profile.i2c_khz());
    player::problem(&player::settled_status(bridge)?)
        .map_or(Ok(PushReport { writes, bytes: show.bytes.len(), capacity, slowed, dropped }), Err)
}

fn stop_player(bridge: &mut Bridge) -> Result<()> {
    bridge.run(STOP_PLAYER.map(|action| Op::Control { action: action as u8, value: 0 })).map(drop)
}

/// Returns the number of write cycles, and the clock at which an outside EEPROM has worked.
fn store(
    bridge: &mut Bridge,
    profile: &Profile,
    show: &Show,
    carried: &kept::Carried,
    observer: &mut dyn Observer,
) -> Result<(usize, Option<u16>)> {
    let mut internal = ShowStore::internal(bridge)?;
    let Storage::Eeprom { part, address } = profile.storage else {
        let mut planner = Planner::new(&internal);
        planner.can_spare(carried.cells());
        planner.store(
            bridge,
            &mut internal,
            show,
            room(Part::INTERNAL, profile.keypad.is_some()),
        )?;
        let job = prepare_internal(bridge, profile, &mut internal, planner, observer)?;
        return Ok((run(bridge, job, observer)?, None));
    };

    let in_use = internal.current().filter(|root| root.device == address.get());
    let eeprom = Eeprom::i2c(part, address, profile.i2c_khz() as u16);
    let mut external =
        ShowStore::open_checked(bridge, eeprom, in_use.map(|root| root.start.get().into()))?;
    let mut planner = Planner::new(&external);
    planner.store(bridge, &mut external, show, room_for(part, profile))?;
    if profile.has_menus() {
        // The firmware writes there with no thought for what it finds, so the guard must see it first.
        planner.erase(Slots::of(part).cells());
    }
    let mut khz = external.eeprom.khz();
    let job = match planner.finish() {
        Some(plan) => Some(Job::prepare(bridge, &mut external.eeprom, plan, observer)?),
        None => None,
    };

    // The firmware never steps down, so it gets the clock that has worked.
    let point_at = |internal: &ShowStore, khz: u16| {
        let mut planner = Planner::new(internal);
        let root = Root { khz: khz.into(), ..pointer(profile).unwrap_or_default() };
        if !planner.holds(root) {
            planner.commit(root);
        }
        planner
    };
    khz = job.as_ref().map_or(khz, |job| job.eeprom().khz());
    let planner = point_at(&internal, khz);
    // Both chips are saved before either is written.
    let mut pointing = prepare_internal(bridge, profile, &mut internal, planner, observer)?;
    let writes = run(bridge, job, observer)?;
    if external.eeprom.khz() != khz {
        khz = external.eeprom.khz();
        let planner = point_at(&internal, khz);
        pointing = prepare_internal(bridge, profile, &mut internal, planner, observer)?;
    }
    Ok((writes + run(bridge, pointing, observer)?, Some(khz)))
}

/// Adds the end of any typed text to the plan for the Nano's own EEPROM, and saves what is at risk.
fn prepare_internal<'a>(
    bridge: &mut Bridge,
    profile: &Profile,
    internal: &'a mut ShowStore,
    mut planner: Planner,
    observer: &mut dyn Observer,
) -> Result<Option<Job<'a>>> {
    let flag = u32::from(Typed::ACTIVE);
    if profile.keypad.is_some() && internal.read(bridge, flag..flag + 1)? == [1] {
        planner.clear(flag);
    }
    let Some(plan) = planner.finish() else { return Ok(None) };
    let mut job = Job::prepare(bridge, &mut internal.eeprom, plan, observer)?;
    job.save(observer)?;
    Ok(Some(job))
}

fn run(bridge: &mut Bridge, job: Option<Job>, observer: &mut dyn Observer) -> Result<usize> {
    job.map_or(Ok(0), |mut job| job.run(bridge, observer))
}

/// With no profile file a push is for the default sign, and must not darken another one.
pub fn check_default_sign(bridge: &mut Bridge, profile: &Profile) -> Result<()> {
    let Some(stored) = StoredShow::sign_if_any(bridge)? else { return Ok(()) };
    let is_elsewhere = ShowStore::internal(bridge)?.current().is_some_and(|root| root.device != 0);
    if stored == Sign::of(profile)? && !is_elsewhere {
        return Ok(());
    }
    Err(Error::input("there is no profile here, and the stored show was made with one that differs from the defaults")
        .next("name it with --config, or run `led-sign init` to use the defaults"))
}
