//! Which lines of a script are due when.

use super::message::{Brightness, Line, MINUTES_PER_DAY, Script};
use jiff::{SignedDuration, Timestamp, civil::DateTime, tz::TimeZone};
use led_sign_protocol::show::Style;

const MINUTE: SignedDuration = SignedDuration::from_mins(1);

/// A time in which the same lines are due. None crosses midnight or a clock change.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Period<'a> {
    /// Its first minute on the sign's clock.
    pub start: DateTime,
    /// How long it lasts.
    pub minutes: u16,
    /// The lines, but for those that are shown only once.
    pub lines: Vec<&'a Line>,
}

impl Period<'_> {
    /// Where the sign's clock would be at its end, with no clock change.
    pub fn end(&self) -> DateTime {
        self.start.saturating_add(MINUTE * i32::from(self.minutes))
    }

    /// Whether nothing is lit.
    pub fn is_dark(&self) -> bool {
        self.lines.iter().all(|line| line.style.brightness == Some(Brightness::Percent(0)))
    }
}

/// The periods in so many minutes from `start`. The sign's clock is that of `zone`.
pub fn periods<'a>(
    script: &'a Script,
    start: Timestamp,
    minutes: u32,
    zone: &TimeZone,
) -> Vec<Period<'a>> {
    let lines: Vec<&Line> = script.lines().filter(|line| !line.style.once).collect();
    // Only at these minutes of the day can anything start or end.
    let mut turns = Vec::new();
    for Line { style, .. } in &lines {
        turns.extend(style.from);
        turns.extend(style.to);
    }
    let (mut periods, mut passed) = (Vec::<Period>::new(), 0);
    while passed < minutes
        && let Ok(now) = start.checked_add(MINUTE * passed as i32)
    {
        let time = zone.to_datetime(now);
        let minute = 60 * time.hour() as u16 + time.minute() as u16;
        let to_turn =
            turns.iter().filter(|&&turn| turn > minute).min().unwrap_or(&MINUTES_PER_DAY) - minute;
        let to_change = zone
            .following(now)
            .next()
            .map_or(i64::MAX, |change| change.timestamp().duration_since(now).as_mins());
        let length =
            i64::from(u32::from(to_turn).min(minutes - passed)).min(to_change.max(1)) as u16;
        let due: Vec<&Line> =
            lines.iter().copied().filter(|line| is_due(line, time, minute)).collect();
        match periods.last_mut() {
            Some(last) if last.end() == time && minute != 0 && last.lines == due => {
                last.minutes += length
            }
            _ => periods.push(Period { start: time, minutes: length, lines: due }),
        }
        passed += u32::from(length);
    }
    periods
}

fn is_due(Line { style, .. }: &Line, time: DateTime, minute: u16) -> bool {
    let (from, to) =
        (style.from.unwrap_or(0).into(), (style.to.unwrap_or(0) % MINUTES_PER_DAY).into());
    let date = match (Style { from, to, ..Style::default() }).period_age(minute) {
        Some(0) => Some(time.date()),
        Some(_) => time.date().yesterday().ok(),
        None => None,
    };
    date.is_some_and(|date| {
        style.days.0 >> date.weekday().to_monday_zero_offset() & 1 == 1 && style.dates.contain(date)
    })
}
