//! The clock and the EEPROM on the I2C bus. Both are only read.

use super::{board::Board, dialogue::Dialogue, dialogue::is_short_for, draft::Draft};
use crate::bridge::bus::i2c::{self, Speed};
use crate::chips::clock::{Clock, Rtc, State};
use crate::chips::eeprom::{Bus, Part};
use crate::profile::{Display, Storage};
use crate::{Address, Bridge, Error, ErrorKind, Pin, Result};

/// Where a DS3231 module has its 24C32.
const ON_CLOCK_MODULE: Address = Address::fixed(0x57);
/// The two usual addresses of an LCD's backpack.
const BACKPACKS: [Address; 2] = [Address::fixed(0x27), Address::fixed(0x3F)];

/// A command to run after setup, and what it does.
type NextStep = (&'static str, &'static str);

/// Adds what answers to the draft. A chip that is in it already stays, whether or not it answers.
pub fn settle(board: &mut Board, user: &mut Dialogue, draft: &mut Draft) -> Result<Vec<NextStep>> {
    let profile = draft.profile();
    let uses_the_lines = profile.pins().iter().any(|(_, pin)| [Pin::SDA, Pin::SCL].contains(pin));
    let has_no_bus = uses_the_lines && profile.i2c_chips().is_empty();
    let is_off_utc = timezone(user, draft);
    if has_no_bus {
        user.say("The profile has another use for A4 or A5, so there is no clock or EEPROM.");
        return Ok(Vec::new());
    }
    let Scan { found, clock } = match board.bridge()?.paused(scan) {
        Err(error) if error.kind() != ErrorKind::Link => {
            user.say(format!("Cannot look for a clock or an EEPROM: {error}."));
            return Ok(Vec::new());
        }
        scan => scan?,
    };

    match clock {
        Some((chip, _)) => {
            user.say(format!("Found a {chip} clock."));
            add(user, draft, "clock", &[("chip", format!("\"{chip}\"").to_lowercase())]);
        }
        None if found.contains(&Clock::ADDRESS) => {
            user.say(format!("The chip at {} is neither a DS1307 nor a DS3231.", Clock::ADDRESS));
        }
        None => user.say("Found no clock. The sign needs one only to keep the time without power."),
    }
    storage(user, draft, &found, clock.map(|(chip, _)| chip))?;
    if let Some(Display::Hd44780(lcd)) = &draft.profile().display
        && lcd.bus.address().is_some_and(|address| !found.contains(&address))
        && let Some(address) = BACKPACKS.iter().find(|address| found.contains(address))
    {
        add(user, draft, "display", &[("address", address.to_string())]);
    }
    for (section, address) in draft.profile().i2c_chips() {
        if !found.contains(&address) {
            user.say(format!("The profile has {section} at {address}, where nothing answers."));
        }
    }
    // With a zone the chip keeps UTC, which one that is running may not.
    let is_unset =
        is_off_utc && clock.is_some() || clock.is_some_and(|(_, state)| state != State::Running);
    Ok(Vec::from_iter(is_unset.then_some(("clock set", "starts the clock at this PC's time"))))
}

/// Names the PC's time zone, unless the profile has one. Returns whether the clock must be set for it.
fn timezone(user: &mut Dialogue, draft: &mut Draft) -> bool {
    let zone =
        jiff::tz::TimeZone::try_system().ok().filter(|_| draft.profile().locale.timezone.is_none());
    let Some(zone) = zone else { return false };
    let name = zone.iana_name().unwrap_or("local");
    user.say(format!("The sign will keep the time of {name}, with any daylight saving."));
    add(user, draft, "locale", &[("timezone", format!("{name:?}"))]);
    zone.to_offset(jiff::Timestamp::now()).seconds() != 0
}

struct Scan {
    found: Vec<Address>,
    clock: Option<(Clock, State)>,
}

fn scan(bridge: &mut Bridge) -> Result<Scan> {
    let found = i2c::scan(bridge, Speed::STANDARD)?;
    let rtc =
        found.contains(&Clock::ADDRESS).then(|| Rtc::find(bridge, None, Speed::STANDARD.khz()));
    let clock = match rtc {
        Some(Ok(rtc)) => Some((rtc.chip(), rtc.get(bridge)?.state)),
        Some(Err(error)) if error.kind() != ErrorKind::Chip => return Err(error),
        _ => None,
    };
    Ok(Scan { found, clock })
}

/// The sign works without these chips, so one that does not fit the profile is only left out.
fn add(user: &Dialogue, draft: &mut Draft, section: &str, settings: &[(&str, String)]) {
    match draft.with(section, settings) {
        Ok(changed) => *draft = changed,
        Err(error) => user.say(format!("[{section}] is left as it was: {}.", error.cause())),
    }
}

/// Writing to a guessed part can destroy its contents, so only a typed marking puts one in the profile.
fn storage(
    user: &mut Dialogue,
    draft: &mut Draft,
    found: &[Address],
    clock: Option<Clock>,
) -> Result<()> {
    let memories: Vec<Address> =
        found.iter().copied().filter(|address| (0x50..=0x57).contains(&address.get())).collect();
    if let Storage::Eeprom { part, address } = draft.profile().storage
        && memories.contains(&address)
    {
        user.say(format!("The profile's {} answers at {address}.", part.name));
        return Ok(());
    }
    if memories.is_empty() {
        user.say("Found no EEPROM. The Nano's own holds about 500 characters.");
        return Ok(());
    }
    let listed = memories.iter().map(Address::to_string).collect::<Vec<_>>().join(", ");
    let has_module = clock == Some(Clock::Ds3231) && memories.contains(&ON_CLOCK_MODULE);
    let hint = if has_module {
        "\nAt 0x57 a DS3231 module usually has a 24C32: the small chip with 8 legs."
    } else {
        ""
    };
    user.say(format!(
        "Found an EEPROM at {listed}. It can hold a longer show than the Nano's\n\
         500 characters; `push` would then write over what is on it.{hint}"
    ));
    let question = "To use it, type the marking on the chip. (such as 24LC256; Enter for none)";
    let chosen = user.ask(question, |answer| {
        if answer.is_empty() || answer == "internal" || is_short_for(answer, "none") {
            return Ok(None);
        }
        let part: Part = answer.parse()?;
        Ok(Some((part, places(part, &memories, has_module)?)))
    })?;
    let Some((part, places)) = chosen else { return Ok(()) };
    let names: Vec<String> = places.iter().map(Address::to_string).collect();
    let choices: Vec<_> = names.iter().map(|name| (name.as_str(), "")).collect();
    let index = match choices.len() {
        1 => 0,
        _ => user.pick(
            "Which is its address? With pins A0 to A2 at ground it is 0x50.",
            &choices,
            None,
        )?,
    };
    add(
        user,
        draft,
        "storage",
        &[("chip", format!("{:?}", part.name)), ("address", names[index].clone())],
    );
    Ok(())
}

/// The addresses at which this part could start, given those that answer.
fn places(part: Part, memories: &[Address], has_module: bool) -> Result<Vec<Address>> {
    let again = "read the marking again, or press Enter to leave the chip alone";
    if part.bus != Bus::I2c {
        return Err(Error::input(format!("a {} is not an I2C EEPROM", part.name)).next(again));
    }
    let fits = |&base: &Address| {
        part.check_address(base).is_ok()
            && part.i2c_addresses(base).all(|block| memories.contains(&block))
    };
    let mut places: Vec<Address> = memories.iter().copied().filter(fits).collect();
    if has_module && places.len() > 1 && part.size != 4096 {
        places.retain(|&base| base != ON_CLOCK_MODULE);
    }
    if places.is_empty() {
        let cause = format!("a {} would answer at more addresses than this chip does", part.name);
        return Err(Error::input(cause).next(again));
    }
    Ok(places)
}
