//! The checks of the Nano itself.

use super::finding::Finding;
use crate::{Bridge, Result, bridge::bus::pins, sign::player};
use led_sign_protocol::{link::Ability, link::Rate, report::Stored};

/// A Nano on USB has about 4.7 V behind its diode, and the measurement is up to 10 % out.
const PLAUSIBLE_VOLTS: std::ops::RangeInclusive<f64> = 4.2..=5.6;

pub fn firmware(bridge: &mut Bridge) -> Finding {
    let (version, image) = (bridge.firmware_version(), bridge.image());
    match env!("CARGO_PKG_VERSION") {
        own if own == version => Finding::Fine(format!("{version}, as this tool; {image} image")),
        own => Finding::warning(
            format!("{version}, and this tool is {own}; {image} image"),
            "run `led-sign flash`; the stored show is kept",
        ),
    }
}

pub fn link(bridge: &mut Bridge) -> Result<Finding> {
    bridge.link().speed_up()?;
    Ok(match bridge.link().baud() {
        baud if baud == Rate::Base.baud() => Finding::warning(
            format!("only {baud} baud, so large transfers are slow"),
            "unless --baud holds it down, try a shorter cable or another USB port",
        ),
        baud => Finding::Fine(format!("{baud} baud carries test traffic")),
    })
}

pub fn supply(bridge: &mut Bridge) -> Result<Finding> {
    let volts = pins::supply_volts(bridge)?;
    let measured = format!("{volts:.2} V, ±10 %");
    Ok(if PLAUSIBLE_VOLTS.contains(&volts) {
        Finding::Fine(measured)
    } else if volts < *PLAUSIBLE_VOLTS.start() {
        Finding::warning(measured + ", is low", "give the LEDs a 5 V supply of their own")
    } else {
        Finding::warning(measured + ", is high", "measure the 5V pin; over 5.5 V harms the Nano")
    })
}

pub fn show(bridge: &mut Bridge) -> Result<Finding> {
    if let Err(error) = bridge.require(Ability::Player) {
        return Ok(Finding::warning(error.cause(), error.next_step().unwrap_or_default()));
    }
    let status = player::settled_status(bridge)?;
    Ok(match player::problem(&status) {
        None => Finding::Fine(format!("ready, in {}", player::storage_name(&status))),
        // A board that only probes buses needs none.
        Some(_) if status.stored == Stored::Absent as u8 => {
            Finding::Fine("none is stored; `led-sign push FILE` stores one".into())
        }
        Some(error) => Finding::Failed(error),
    })
}
