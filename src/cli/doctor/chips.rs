//! The checks of the I2C lines and of each chip in the profile. None sends a chip any data.

use super::finding::{Finding, Findings};
use crate::bridge::bus::i2c::{self, Speed};
use crate::bridge::bus::pins::{self, setting};
use crate::profile::Profile;
use crate::{Address, Bridge, Error, ErrorKind, Pin, Result};
use led_sign_protocol::link::Ability;
use led_sign_protocol::op::{Op, PinMode};
use led_sign_protocol::report::Reading;
use std::time::Duration;

const LINES: [(&str, Pin); 2] = [("SDA (A4)", Pin::SDA), ("SCL (A5)", Pin::SCL)];
/// Many times what 10 kΩ needs to raise a line of 400 pF.
const RISE_US: u16 = 50;
/// Covers two tries, since a DHT22 may miss the first after power-up.
const SENSOR_PATIENCE: Duration = Duration::from_millis(2 * Reading::PERIOD_MS as u64 + 200);

pub fn check(
    bridge: &mut Bridge,
    profile: Option<&Profile>,
    findings: &mut Findings,
) -> Result<()> {
    let lines_taken = profile.is_some_and(|profile| {
        profile.i2c_chips().is_empty()
            && profile.pins().iter().any(|(_, pin)| [Pin::SDA, Pin::SCL].contains(pin))
    });
    let found = if lines_taken {
        findings.add("i2c", Finding::Skipped("the profile has another use for A4 or A5".into()));
        None
    } else {
        bridge.paused(|bridge| check_bus(bridge, findings))?
    };
    let Some(profile) = profile else { return Ok(()) };
    check_i2c_chips(bridge, profile, found.as_deref(), findings)?;
    let cannot_answer = profile.display.as_ref().filter(|display| display.address().is_none());
    if let Some(kind) = cannot_answer.map(|display| display.kind()) {
        let reason =
            format!("a {kind} cannot be asked whether it is there; `led-sign test` lights it");
        findings.add("display", Finding::Skipped(reason));
    }
    if profile.keypad.is_some() {
        let reason = "only a press shows that it is there; `led-sign keys` prints each one";
        findings.add("keypad", Finding::Skipped(reason.into()));
    }
    if let Some(pin) = profile.dht22 {
        let finding = match bridge.require(Ability::Player) {
            Ok(()) => dht22(bridge, pin)?,
            Err(error) => Finding::Skipped(error.cause().into()),
        };
        findings.add("dht22", finding);
    }
    Ok(())
}

/// The addresses that answer, unless the bus is stuck. Both pins are left as they were.
fn check_bus(bridge: &mut Bridge, findings: &mut Findings) -> Result<Option<Vec<Address>>> {
    let before = [pins::read(bridge, Pin::SDA)?, pins::read(bridge, Pin::SCL)?];
    let held = low_lines(bridge, &LINES.map(|(_, pin)| setting(pin, PinMode::PullUp)))?;
    let found = match i2c::scan(bridge, Speed::STANDARD) {
        Err(error) if error.kind() == ErrorKind::Bus => {
            findings.add("i2c", Finding::Failed(error));
            None
        }
        found => Some(found?),
    };
    if let Some(found) = &found {
        findings.add("i2c", describe_bus(&held, found));
        findings.add("pull-ups", pull_ups(bridge, !found.is_empty())?);
    }
    pins::set(bridge, before.map(|state| (state.pin, state.mode))).map(|()| found)
}

fn describe_bus(held: &[&str], found: &[Address]) -> Finding {
    match (held, found) {
        ([], []) => Finding::Fine("both lines are free, and nothing answers".into()),
        ([], _) => Finding::Fine(format!("both lines are free; found {}", list(found))),
        _ => Finding::warning(
            format!("{} was held low, and clocking freed it", held.join(" and ")),
            "if this recurs, check the chips' power and shorten the wires",
        ),
    }
}

/// A line that was pulled low and let go rises again only through an outside resistor. SDA moves
/// while SCL is low, so no chip sees a start.
fn pull_ups(bridge: &mut Bridge, has_chips: bool) -> Result<Finding> {
    let discharge = [
        setting(Pin::SCL, PinMode::Low),
        setting(Pin::SDA, PinMode::Low),
        setting(Pin::SDA, PinMode::Input),
        Op::Delay { micros: RISE_US },
        setting(Pin::SCL, PinMode::Input),
    ];
    Ok(match low_lines(bridge, &discharge)?.as_slice() {
        [] => Finding::Fine("both lines have one".into()),
        _ if !has_chips => Finding::Fine("none, and no chip that needs them".into()),
        bare => Finding::warning(
            format!("none on {}; the Nano's own are too weak for 400 kHz", bare.join(" or ")),
            "fit 4.7 kΩ from each line to the chips' supply, which is 3.3 V for a bare BMP180",
        ),
    })
}

/// The names of the lines that are low just after `preparation`. It is all one request, since a
/// line that floats would drift during a round trip.
fn low_lines(bridge: &mut Bridge, preparation: &[Op]) -> Result<Vec<&'static str>> {
    let reads = LINES.map(|(_, pin)| Op::PinRead { pin: pin.number() });
    let ops = [preparation, &[Op::Delay { micros: RISE_US }], &reads].concat();
    let replies = bridge.run(crate::bridge::link::Batch::from_iter(ops))?;
    let lines = LINES.iter().zip(replies.as_chunks().0);
    Ok(lines.filter(|(_, [_mode, level])| *level == 0).map(|((name, _), _)| *name).collect())
}

fn check_i2c_chips(
    bridge: &mut Bridge,
    profile: &Profile,
    found: Option<&[Address]>,
    findings: &mut Findings,
) -> Result<()> {
    let chips = profile.i2c_chips();
    let speed = Speed::from_hertz(profile.i2c_khz() * 1000)?;
    let keeping_up = match found {
        Some(_) if speed > Speed::STANDARD && !chips.is_empty() => Some(i2c::scan(bridge, speed)?),
        _ => None,
    };
    let mut strangers = found.unwrap_or_default().to_vec();
    strangers.retain(|found| chips.iter().all(|(_, address)| address != found));
    for &(role, address) in &chips {
        let absent = |cause: String, step: String| {
            Finding::Failed(Error::new(ErrorKind::AddressNack, cause).next(step))
        };
        let finding = match found {
            None => Finding::Skipped("the I2C bus is stuck".into()),
            Some(found) if !found.contains(&address) => {
                absent(format!("no answer at {address}"), advice(address, &strangers))
            }
            _ if keeping_up.as_ref().is_some_and(|fast| !fast.contains(&address)) => absent(
                format!("{address} answers at 100 kHz, but not at the profile's {speed}"),
                "set `speed = 100` under [i2c]".into(),
            ),
            _ => Finding::Fine(format!("answers at {address}")),
        };
        // The check is named after the role's section.
        findings.add(role.split(['[', ']']).nth(1).unwrap_or(role), finding);
    }
    Ok(())
}

/// Points to a chip that the profile lacks and that may be the missing one with other jumpers.
fn advice(missing: Address, strangers: &[Address]) -> String {
    let is_backpack = |address: Address| matches!(address.get(), 0x20..=0x27 | 0x38..=0x3F);
    let alike = strangers.iter().find(|&&other| {
        other.get() >> 3 == missing.get() >> 3 || is_backpack(other) && is_backpack(missing)
    });
    match alike {
        Some(other) => format!("{other} answered; if that is the chip, put it in the profile"),
        None => "check its power, and that SDA is on A4 and SCL on A5".into(),
    }
}

fn list(addresses: &[Address]) -> String {
    addresses.iter().map(Address::to_string).collect::<Vec<_>>().join(", ")
}

fn dht22(bridge: &mut Bridge, pin: Pin) -> Result<Finding> {
    let deadline = bridge.now() + SENSOR_PATIENCE;
    loop {
        let reading: Reading = bridge.ask(Op::Sensor { pin: pin.number() })?;
        if let Some(climate) = reading.climate() {
            let sign = if climate.below_zero { "-" } else { "" };
            let [degrees, humidity] =
                [climate.degrees, climate.humidity].map(|tenths| f64::from(tenths) / 10.0);
            let air = format!("{sign}{degrees:.1} °C and {humidity:.1} % on {pin}");
            return Ok(Finding::Fine(air));
        }
        if bridge.now() > deadline {
            let answer = if reading.edges == 0 { "no answer" } else { "a garbled answer" };
            let error = Error::new(ErrorKind::Chip, format!("{answer} on {pin}"));
            return Ok(Finding::Failed(error.next("check its power, and fit a 10 kΩ pull-up")));
        }
        bridge.sleep(Duration::from_millis(50));
    }
}
