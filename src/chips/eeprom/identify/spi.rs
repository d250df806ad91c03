//! A chip on the SPI pins: a 93xx, flash, or a 25xx. Each ignores what is sent to the others, since
//! a 93xx listens while its select is high, and the rest while it is low.

use super::{Cycle, Identity, first_edge};
use crate::bridge::bus::pins;
use crate::chips::eeprom::addressing::{FURTHEST, LARGEST_NARROW_PART};
use crate::chips::eeprom::microwire::{self, Microwire, Width};
use crate::chips::eeprom::{Bus, Eeprom, Part, jedec::JedecId};
use crate::{Bridge, Error, ErrorKind, Pin, Result};
use led_sign_protocol::op::PinMode;

const FLASH_ADVICE: &str = "Flash runs at 3.3 V or less, and 5 V destroys it. Through a level \
                            shifter, read it with `led-sign serprog` and flashrom.";

/// The chip whose select is on `select`. That pin is left at the level at which the chip rests.
pub fn identify_spi(bridge: &mut Bridge, select: Pin, khz: u16) -> Result<Identity> {
    let before = [select, Pin::MISO].map(|pin| pins::read(bridge, pin).map(|it| (pin, it.mode)));
    let [select_before, miso_before] = before;
    let (select_before, miso_before) = (select_before?, miso_before?);
    let found = find(bridge, select, khz)?;
    pins::set(bridge, [miso_before].into_iter().chain(found.is_none().then_some(select_before)))?;
    found.ok_or_else(|| {
        Error::new(ErrorKind::Chip, format!("no 25xx, 93xx or flash chip answers on {select}"))
            .next("check --cs, the power, D11 to D13, and that a 25xx has HOLD tied high")
    })
}

fn find(bridge: &mut Bridge, select: Pin, khz: u16) -> Result<Option<Identity>> {
    let slow = khz.min(Eeprom::MICROWIRE_KHZ);
    let width = Microwire { select, swap: false }.measure(chip(select, 1, slow).wire, bridge)?;
    if let Width::Known(width) = width {
        return microwire(bridge, select, slow, width).map(Some);
    }
    let id = chip(select, 1, khz).jedec_id(bridge, select)?;
    let found = match id.and_then(|id| Some((id, id.flash()?))) {
        Some((id, name)) => Some(flash(id, &name)),
        None => eeprom(bridge, select, khz, width == Width::Absent)?,
    };
    if found.is_none() && matches!(width, Width::Hidden { .. }) {
        pins::set(bridge, [(select, PinMode::Low)])?;
        let note = "D12 stays low. No chip may be there, or one that holds only zeros, or a 93xx \
                    whose DO something pulls down. Pull D12 up with 1 kΩ to 5 V, and try again.";
        let parts =
            Vec::from_iter(Part::all().filter(|it| matches!(it.bus, Bus::Spi | Bus::Microwire)));
        return Ok(Some(Identity::among(Bus::Spi, &parts).with_note(note)));
    }
    Ok(found.map(|identity| Identity { jedec_id: id.map(|id| id.0), ..identity }))
}

/// A 25xx that has every address that `width` bytes can give.
fn chip(select: Pin, width: u8, khz: u16) -> Eeprom {
    let part =
        Part { bus: Bus::Spi, size: 1 << (8 * width), address_bytes: width, ..Part::INTERNAL };
    Eeprom::spi(part, select, khz)
}

fn microwire(bridge: &mut Bridge, select: Pin, khz: u16, width: u32) -> Result<Identity> {
    let parts = microwire::parts_with(width);
    let [_, largest] = parts[..] else { return Ok(Identity::among(Bus::Microwire, &parts)) };
    let cells = Eeprom::microwire(largest, select, khz, false).read(bridge, 0..largest.size)?;
    Ok(match first_edge(&cells) {
        None => Identity::blank(Bus::Microwire, &parts, cells[0]),
        Some(_) => Identity::by_cycle(Bus::Microwire, &parts, Cycle::of(&cells), |part, length| {
            part.size == length
        }),
    })
}

fn flash(id: JedecId, name: &str) -> Identity {
    Identity {
        address_bytes: id.size().filter(|&size| size <= 1 << 24).map(|_| 3),
        size: id.size(),
        candidates: id.part().into_iter().collect(),
        notes: vec![format!("It is {name}."), FLASH_ADVICE.into()],
        ..Identity::among(Bus::Spi, &[])
    }
}

/// A 25xx, unless nothing drives D12, which `idles_high` or not.
fn eeprom(
    bridge: &mut Bridge,
    select: Pin,
    khz: u16,
    idles_high: bool,
) -> Result<Option<Identity>> {
    let status = chip(select, 1, khz).status(bridge, select)?.0;
    if idles_high && status == 0xFF {
        return Ok(None);
    }
    let parts = Vec::from_iter(Part::all().filter(|part| part.bus == Bus::Spi));
    let mut blank = None;
    for width in 1..=3 {
        let (mut chip, reach) = (chip(select, width, khz), 1 << (8 * width));
        let head = match width {
            // A 25xx040 reads on into the half that its ninth address bit chooses.
            1 => bridge.run(chip.wire.read(0, LARGEST_NARROW_PART as usize))?,
            _ => chip.read_to_edge(bridge, FURTHEST.min(reach))?,
        };
        let Some(edge) = first_edge(&head) else {
            blank = Some(head[0]);
            continue;
        };
        if chip.follows_addresses(bridge, width, 0, &head[..=edge])? {
            let cycle =
                if width == 1 { Cycle::of(&head) } else { chip.find_cycle(bridge, &head, reach)? };
            let parts =
                Vec::from_iter(parts.into_iter().filter(|part| part.address_bytes == width));
            let identity =
                Identity::by_cycle(Bus::Spi, &parts, cycle, |part, length| part.size == length);
            let is_flash = width == 3 && identity.candidates.is_empty();
            return Ok(Some(if is_flash { identity.with_note(FLASH_ADVICE) } else { identity }));
        }
    }
    Ok(match blank {
        Some(0) if !idles_high && status == 0 => None,
        Some(byte) => Some(Identity::blank(Bus::Spi, &parts, byte)),
        None => Some(Identity::among(Bus::Spi, &parts).with_note(
            "Its reads do not follow addresses as a 25xx's do. Check the wiring, lower --speed, or go by its marking.",
        )),
    })
}
