//! A show playing in the real firmware on a bench of its own, with no board and no saved state.

use super::store::push::{image, pointer};
use super::{Destination, Resources, Sign, compile, player, store::plan::sealed, variables};
use crate::Result;
use crate::profile::{Profile, Storage};
use crate::sim::models::{peripherals, sign};
use crate::sim::{Bench, Chip, Machine, SimLine};
use crate::{Bridge, chips::eeprom::Part, sign::message::Script, sim::models::memory::Eeprom24};
use jiff::civil::DateTime;
use led_sign_protocol::bytes::Bytes;
use led_sign_protocol::report::Reading;
use led_sign_protocol::show::Root;
use std::time::Duration;

/// A bench that is ready for [`Machine::one_pass`] at `time`, and any warning about the `values`
/// of variables.
pub fn preview(
    script: &Script,
    resources: Resources,
    time: DateTime,
    values: &[(String, String)],
) -> Result<(SimLine, Option<String>)> {
    // The largest storage, so that any show can be looked at; and nothing that only costs time.
    let (part, address): (Part, _) = ("24c512".parse()?, Part::USUAL_ADDRESS);
    let storage = Storage::Eeprom { part, address };
    let profile = Profile {
        storage,
        i2c_speed: Some(400),
        clock: None,
        keypad: None,
        status_lcd: None,
        screen: None,
        key_jobs: Default::default(),
        ..resources.profile.clone()
    };
    let sign = Sign { year: Some(time.year()), ..Sign::of(&profile)? };
    let image = image(&compile(script, &sign, resources, Destination::Stored)?, &profile)?;

    let mut eeprom = Eeprom24::new(part.name.parse()?, address);
    eeprom.memory().unwrap_or_default().iter_mut().zip(image).for_each(|(cell, byte)| *cell = byte);
    let mut bench = Bench::default();
    sign::attach(&mut bench, &profile);
    peripherals::attach(&mut bench, &profile);
    bench.attach(Box::new(eeprom));
    let mut machine = Machine::new(bench);
    machine.board.eeprom[..Root::SIZE]
        .copy_from_slice(sealed(pointer(&profile).unwrap_or_default(), 0).as_bytes());

    let line = SimLine::new(machine);
    let mut bridge = Bridge::over(Box::new(line.clone()), 0)?;
    player::settled_status(&mut bridge)?;
    if profile.dht22.is_some() {
        bridge.sleep(Duration::from_millis(3 * u64::from(Reading::PERIOD_MS)));
    }
    let warning = if values.is_empty() { None } else { variables::set(&mut bridge, values)? };
    match sign.timezone.and_then(|zone| time.to_zoned_datetime(zone).ok()) {
        Some(moment) => player::set_moment(&mut bridge, &moment)?,
        None => player::set_time(&mut bridge, time)?,
    }
    bridge.close()?;
    Ok((line, warning))
}
