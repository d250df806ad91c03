//! Which chips are on the simulated bench: the profile's, the usual two, and those attached by hand.

use super::models::memory::{Datasheet, Ds1307, Ds3231, Eeprom24, Eeprom25, SpiFlash, StuckSlave};
use super::models::memory::{Eeprom93, OneWireEeprom};
use super::models::{peripherals, sign};
use super::{Bench, Chip};
use crate::chips::eeprom::{Bus, Organisation, Part};
use crate::profile::{self, Clock, Profile, Storage};
use crate::{Address, Error, Pin, Result, formats::parse};
use serde::{Deserialize, Serialize};
use std::time::Duration;

const USUAL_EEPROM: &str = "24lc256";
const USUAL_ONE_WIRE_PIN: u8 = 4;
/// What can be attached besides EEPROMs and sensors.
const OTHER_PARTS: [&str; 7] =
    ["ds1307", "ds3231", "ds18b20", "pm6025", "w25x10", "stuck-sda", "stuck-scl"];

/// A chip that was attached by hand.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Attachment {
    /// The part's name.
    pub part: String,
    /// Its I2C address, if that is not the usual one.
    pub address: Option<u8>,
    /// Its select or data pin, if that is not the usual one.
    pub pin: Option<Pin>,
    /// Whether an EEPROM ignores writes.
    pub write_protect: bool,
    /// After how many clocks a stuck slave lets go of SDA; never if there is no number.
    pub clocks: Option<u32>,
    /// Whether a 25xx has its WP pin low, and obeys it.
    pub wp_low: bool,
    /// A 93xx's organisation, if that is not its marking's or 16 bits.
    pub org: Option<Organisation>,
    /// The serial number of a 1-Wire device, if that is not 1.
    pub serial: Option<u32>,
    /// Whether a DS18B20 has no supply but the data line.
    pub parasite: bool,
}

impl Attachment {
    /// A part in its usual place.
    pub fn of(part: &str) -> Self {
        Self { part: part.trim().to_lowercase(), ..Self::default() }
    }

    /// Its model. A clock chip shows the PC's time at `now`.
    pub fn model(&self, now: Duration) -> Result<Box<dyn Chip>> {
        let address = |usual: Address| self.address.map_or(Ok(usual), Address::new);
        let select = self.pin.unwrap_or(Pin::SS).digital()?;
        let local_time = jiff::ZonedDateTime::now().datetime();
        let data = self.pin.map_or(Pin::new(USUAL_ONE_WIRE_PIN), Pin::digital)?;
        let serial = self.serial.unwrap_or(1).into();
        match Part::from_marking(&self.part) {
            Ok(Part { bus: Bus::OneWire, name, .. }) => {
                let new =
                    if name == "ds2431" { OneWireEeprom::ds2431 } else { OneWireEeprom::ds2433 };
                let mut chip = new(data, serial);
                if self.write_protect {
                    chip.lock();
                }
                return Ok(Box::new(chip));
            }
            Ok(Part { name, organisation, .. }) => {
                let has_words = self.org.or(organisation) != Some(Organisation::Bytes);
                if let Some(mut chip) = Eeprom93::new(name, has_words, select) {
                    chip.write_protect = self.write_protect;
                    return Ok(Box::new(chip));
                }
            }
            Err(_) => {}
        }
        Ok(match self.part.as_str() {
            "ds18b20" => Box::new(peripherals::Ds18b20::new(data, serial, self.parasite)),
            "ds1307" => Box::new(Ds1307::running(local_time, now)),
            "ds3231" => Box::new(Ds3231::running(local_time, now)),
            "pm6025" => Box::new(sign::Pm6025::new(profile::Pm6025 {
                address: address(Address::fixed(0x38))?,
            })),
            "w25x10" => Box::new(SpiFlash::new(select)),
            "stuck-sda" => Box::new(self.clocks.map_or_else(StuckSlave::sda, StuckSlave::sda_for)),
            "stuck-scl" => Box::new(StuckSlave::scl()),
            name => match (peripherals::model(name, self.pin), datasheet(name)) {
                (Some(model), _) => model,
                (_, Some(sheet)) if Datasheet::I2C.contains(&sheet) => {
                    let address = address(Part::USUAL_ADDRESS)?;
                    sheet.part.parse().map_or(Ok(()), |part: Part| part.check_address(address))?;
                    let mut chip = Eeprom24::new(sheet, address);
                    chip.write_protect = self.write_protect;
                    Box::new(chip)
                }
                (_, Some(sheet)) => {
                    let mut chip = Eeprom25::new(sheet, select);
                    chip.protect(if self.write_protect { 3 } else { 0 });
                    chip.tie_wp(self.wp_low);
                    Box::new(chip)
                }
                _ => {
                    let names = || OTHER_PARTS.into_iter().chain(peripherals::PARTS);
                    let guess = parse::nearest(name, names()).unwrap_or_default();
                    return Err(Error::input(format!("there is no model of `{name}`")).next(format!(
                        "did you mean `{guess}`? There are {} and every part in `led-sign eeprom list`",
                        names().collect::<Vec<_>>().join(", ")
                    )));
                }
            },
        })
    }
}

/// The EEPROM with this very marking, or else the usual one of its part.
fn datasheet(marking: &str) -> Option<Datasheet> {
    marking.parse().or_else(|_| marking.parse::<Part>()?.name.parse()).ok()
}

/// What was done to a bench by hand.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Layout {
    /// The chips that were added. Each replaces the memory or clock that was in its place.
    pub attached: Vec<Attachment>,
    /// The names of the chips that were taken away.
    pub detached: Vec<String>,
}

/// Where a chip is, from a name such as `24lc256@0x50`.
pub fn place(name: &str) -> &str {
    name.rsplit('@').next().unwrap_or(name)
}

impl Layout {
    /// Wires up the bench. The sign comes first, so that its picture does.
    pub fn bench(&self, profile: &Profile, now: Duration) -> Result<Bench> {
        let mut bench = Bench::default();
        sign::attach(&mut bench, profile);
        peripherals::attach(&mut bench, profile);

        let mut usual = vec![Attachment::of(if profile.clock == Some(Clock::Ds3231) {
            "ds3231"
        } else {
            "ds1307"
        })];
        if !profile.i2c_chips().iter().any(|&(_, address)| address == Part::USUAL_ADDRESS) {
            usual.push(Attachment::of(USUAL_EEPROM));
        }
        if let Storage::Eeprom { part, address } = profile.storage {
            usual.push(Attachment { address: Some(address.get()), ..Attachment::of(part.name) });
        }
        for attachment in usual.iter().chain(&self.attached) {
            let model = attachment.model(now)?;
            let name = model.name();
            // The sign is the one chip that can share its place, a select pin, with another.
            bench.retain(|chip| {
                place(&chip.name()) != place(&name)
                    || chip.picture(now).is_some() && chip.name() != name
            });
            bench.attach(model);
        }
        bench.retain(|chip| !self.detached.contains(&chip.name()));
        Ok(bench)
    }
}
