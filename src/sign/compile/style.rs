//! Between the styles of a message file and those of the firmware.

use crate::sign::Sign;
use crate::sign::message::{self, Brightness, Days, MINUTES_PER_DAY, Speed};
use led_sign_protocol::show::Style;
use std::time::Duration;

/// A brightness in percent.
pub fn percent(brightness: Brightness) -> u8 {
    match brightness {
        Brightness::Level(level) => {
            Style::BRIGHTNESS[usize::from(level.clamp(1, Style::LEVELS) - 1)]
        }
        Brightness::Percent(percent) => percent,
    }
}

/// A speed as the firmware takes it.
pub fn speed_value(speed: Speed) -> u16 {
    match speed {
        Speed::Level(level) => level.into(),
        Speed::Millis(millis) => millis,
    }
}

/// The firmware's style, but for the font. A row that the display lacks becomes its first.
pub fn encode(style: &message::Style, sign: &Sign) -> Style {
    let usual = sign.header.style;
    let hold_units = |hold: Duration| {
        (hold.as_secs_f64() * 1000.0 / f64::from(Style::HOLD_UNIT_MS)).round().max(1.0) as u16
    };
    let (from, to) = (style.from.unwrap_or(0), style.to.unwrap_or(MINUTES_PER_DAY));
    Style {
        font: usual.font,
        speed: style.speed.map_or(usual.speed, |speed| speed_value(speed).into()),
        hold: style.hold.map_or(usual.hold, |hold| hold_units(hold).into()),
        from: from.into(),
        to: (to % MINUTES_PER_DAY).into(),
        brightness: style.brightness.map_or(usual.brightness, percent),
        every: style.every,
        days_off: Days::ALL.0 & !style.days.0,
        row: style
            .row
            .and_then(|row| sign.row_addresses().get(usize::from(row).checked_sub(1)?).copied())
            .unwrap_or(0),
    }
}

/// The style that [`encode`] turns into `style`, with nothing said that the sign does anyway.
pub fn decode(style: &Style, sign: &Sign) -> message::Style {
    let usual = sign.header.style;
    let speed = match style.speed.get() {
        level @ 1..=5 => Speed::Level(level as u8),
        millis => Speed::Millis(millis),
    };
    let level = Style::BRIGHTNESS.iter().position(|&percent| percent == style.brightness);
    let brightness = level
        .map_or(Brightness::Percent(style.brightness), |index| Brightness::Level(index as u8 + 1));
    let hold = Duration::from_millis(u64::from(style.hold.get()) * u64::from(Style::HOLD_UNIT_MS));
    let row = sign.row_addresses().iter().position(|&address| address == style.row);
    message::Style {
        speed: (style.speed != usual.speed).then_some(speed),
        brightness: (style.brightness != usual.brightness).then_some(brightness),
        hold: (style.hold != usual.hold).then_some(hold),
        every: style.every.max(1),
        days: Days(Days::ALL.0 & !style.days_off),
        from: Some(style.from.get()).filter(|&minute| minute != 0),
        to: Some(style.to.get()).filter(|&minute| minute != 0),
        row: row.filter(|&index| index > 0).map(|index| index as u8 + 1),
        ..message::Style::default()
    }
}

/// The part of a style that says when its lines are shown.
pub fn schedule(style: &Style) -> (u8, u8, u16, u16) {
    (style.every, style.days_off, style.from.get(), style.to.get())
}
