//! Between the styles of a message file and those of the firmware.

use super::fields::encode_day;
use crate::profile::Cells;
use crate::sign::message::{self, Align, Brightness, Dates, Day, Days, MINUTES_PER_DAY, Speed};
use crate::sign::{Sign, panel, timezone::day_number};
use jiff::{ToSpan, civil::Date};
use led_sign_protocol::bytes::Bytes;
use led_sign_protocol::show::{Area, DateRange, Extras, LineStyle, Style, line};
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

/// The firmware's style, but for its offsets. A row that the display lacks becomes its first.
pub fn encode(style: &message::Style, sign: &Sign, area: Area) -> LineStyle {
    let usual = sign.header.style;
    let hold_units = |hold: Duration| {
        (hold.as_secs_f64() * 1000.0 / f64::from(Style::HOLD_UNIT_MS)).round().max(1.0) as u16
    };
    let (from, to) = (style.from.unwrap_or(0), style.to.unwrap_or(MINUTES_PER_DAY));
    let flags = [
        (line::LEFT, style.align == Some(Align::Left)),
        (line::RIGHT, style.align == Some(Align::Right)),
        (line::INVERT, style.invert),
        (line::ONCE, style.once),
    ];
    let flags = flags.iter().filter(|(_, is_set)| *is_set).map(|(flag, _)| flag).sum();
    let extras =
        Extras { flags, area, symbols: panel::symbol_bytes(style.symbols), ..Extras::default() };
    let style = Style {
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
    };
    LineStyle { style, extras }
}

/// How long a still line stays.
pub fn hold_of(style: &Style) -> Duration {
    Duration::from_millis(u64::from(style.hold.get()) * u64::from(Style::HOLD_UNIT_MS))
}

/// The list of [`DateRange`]s, unless it is every day.
pub fn encode_dates(Dates(ranges): &Dates) -> Option<Vec<u8>> {
    let range = |ends: &[Day; 2]| {
        let [first, last] =
            ends.map(|day| day.date().map_or(encode_day(day).in_year(), day_number).into());
        DateRange {
            kind: if ends[0].year.is_some() { DateRange::ONCE } else { DateRange::YEARLY },
            first,
            last,
        }
    };
    let list: Vec<DateRange> = ranges.iter().map(range).collect();
    (!list.is_empty()).then(|| [bytemuck::cast_slice(&list), &[0]].concat())
}

/// The list that `bytes` start with.
pub fn decode_dates(mut bytes: &[u8]) -> Option<Dates> {
    let mut ranges = Vec::new();
    while *bytes.first()? != 0 {
        let (DateRange { kind, first, last }, rest) = DateRange::read_prefix(bytes)?;
        let day = |word: u16| match kind {
            DateRange::YEARLY => Day::new(None, (word >> 8) as i8, word as i8),
            _ => {
                Date::constant(1999, 12, 31).checked_add(i32::from(word).days()).ok().map(Day::from)
            }
        };
        ranges.push([day(first.get())?, day(last.get())?]);
        bytes = rest;
    }
    Some(Dates(ranges))
}

/// The style that [`encode`] turns into `style`, with nothing said that the sign does anyway.
pub fn decode(LineStyle { style, extras }: &LineStyle, sign: &Sign) -> message::Style {
    let usual = sign.header.style;
    let speed = match style.speed.get() {
        level @ 1..=5 => Speed::Level(level as u8),
        millis => Speed::Millis(millis),
    };
    let level = Style::BRIGHTNESS.iter().position(|&percent| percent == style.brightness);
    let brightness = level
        .map_or(Brightness::Percent(style.brightness), |index| Brightness::Level(index as u8 + 1));
    let is_glass = matches!(sign.cells_of(extras.area), Cells::GlassDigit { .. });
    let align = match extras.flags & (line::LEFT | line::RIGHT) {
        0 => is_glass.then_some(Align::Center),
        line::RIGHT => (!is_glass).then_some(Align::Right),
        _ => Some(Align::Left),
    };
    let row = sign.row_addresses().iter().position(|&address| address == style.row);
    message::Style {
        speed: (style.speed != usual.speed).then_some(speed),
        brightness: (style.brightness != usual.brightness).then_some(brightness),
        hold: (style.hold != usual.hold).then(|| hold_of(style)),
        zone: sign.zones.iter().find(|zone| zone.area == extras.area).map(|zone| zone.name.clone()),
        align,
        invert: extras.flags & line::INVERT != 0,
        once: extras.flags & line::ONCE != 0,
        symbols: panel::symbols_in(extras.symbols),
        every: style.every.max(1),
        days: Days(Days::ALL.0 & !style.days_off),
        from: Some(style.from.get()).filter(|&minute| minute != 0),
        to: Some(style.to.get()).filter(|&minute| minute != 0),
        row: row.filter(|&index| index > 0).map(|index| index as u8 + 1),
        ..message::Style::default()
    }
}

/// The part of a style that says when its lines are shown.
pub fn schedule(LineStyle { style, extras }: &LineStyle) -> [u16; 6] {
    let (once, dates) = (extras.flags & line::ONCE, extras.dates.get());
    [
        style.every.into(),
        style.days_off.into(),
        style.from.get(),
        style.to.get(),
        once.into(),
        dates,
    ]
}
