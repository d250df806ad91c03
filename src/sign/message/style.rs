//! How a line is shown: the keys of a style tag and their values.

use super::schedule::{self, Days};
use super::{Brightness, Dates, Effect, Speed, tag};
use crate::formats::{font, parse};
use crate::{Error, Result, profile::WHOLE_SIGN, render::Glass};
use std::{ops::RangeInclusive, time::Duration};

const HOLD: RangeInclusive<Duration> = Duration::from_millis(50)..=Duration::from_secs(30 * 60);
/// Every line keeps a copy of the names in its style, so their length needs a bound.
const MAX_NAME: usize = 260;

/// Where a still line rests.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[allow(missing_docs, reason = "the names say it")]
pub enum Align {
    Left,
    #[default]
    Center,
    Right,
}

const ALIGNS: [(&str, Align); 5] = [
    ("left", Align::Left),
    ("center", Align::Center),
    ("right", Align::Right),
    ("centre", Align::Center),
    ("middle", Align::Center),
];

/// How and when a line is shown. `None` leaves the choice to the profile or the display.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Style {
    /// How the line comes in. Without one, text scrolls the way that it reads, and a picture is still.
    pub effect: Option<Effect>,
    /// How a still line leaves.
    pub exit: Option<Effect>,
    /// Whether the edge of a wipe is a lit bar.
    pub cursor: bool,
    /// The figure of the effect `sprite`: a built-in name, or a path.
    pub sprite: Option<String>,
    /// Where a still line rests.
    pub align: Option<Align>,
    /// Whether it is dark on a lit ground.
    pub invert: bool,
    /// The name of the zone that it plays in, in lower case.
    pub zone: Option<String>,
    /// A built-in font in lower case, or a name from the profile or a path, as typed.
    pub font: Option<String>,
    /// How fast the effect runs.
    pub speed: Option<Speed>,
    /// How bright the line is.
    pub brightness: Option<Brightness>,
    /// How long a still line stays: 50 ms to 30 min.
    pub hold: Option<Duration>,
    /// The line is shown on one pass in this many, from 1.
    pub every: u8,
    /// Whether it is shown in the first pass only.
    pub once: bool,
    /// The days of the week on which it is shown.
    pub days: Days,
    /// The dates.
    pub dates: Dates,
    /// The minute of the day at which it starts to be shown: 0 to 1439.
    pub from: Option<u16>,
    /// The first minute at which it is no longer shown: 1 to 1440. It may lie before `from`.
    pub to: Option<u16>,
    /// The row of an LCD: 1 to 4.
    pub row: Option<u8>,
    /// The symbols of a PM6025 that are lit meanwhile: a bit for each of [`Glass::SYMBOLS`].
    pub symbols: u16,
}

impl Default for Style {
    fn default() -> Self {
        Self {
            effect: None,
            exit: None,
            cursor: false,
            sprite: None,
            align: None,
            invert: false,
            zone: None,
            once: false,
            dates: Dates::default(),
            symbols: 0,
            font: None,
            speed: None,
            brightness: None,
            hold: None,
            every: 1,
            days: Days::ALL,
            from: None,
            to: None,
            row: None,
        }
    }
}

/// A key of a style tag.
#[derive(Clone, Copy)]
pub(super) struct Key {
    pub name: &'static str,
    /// Applies a value.
    pub set: fn(&mut Style, &str) -> Result<()>,
    /// The value that sets it as it is in a style, unless that is the default.
    pub get: fn(&Style) -> Option<String>,
}

/// Declares the keys: each is a field of [`Style`], with how to read a value and how to spell one.
macro_rules! keys {
    ($($field:ident: $read:expr, $spell:expr;)+) => {
        /// The keys, in the order in which they are written.
        pub(super) const KEYS: &[Key] = &[$(Key {
            name: stringify!($field),
            set: |style, value| {
                let read: fn(&str) -> Result<_> = $read;
                read(value).map(|value| style.$field = value.into())
            },
            get: |style| (style.$field != Style::default().$field).then(|| spelled(&style.$field, $spell)).flatten(),
        }),+];
    };
}

/// Gives a closure in [`keys`] the type of its field.
fn spelled<T>(value: &T, spell: fn(&T) -> Option<String>) -> Option<String> {
    spell(value)
}

keys! {
    zone: |value| Ok(Some(name(value)?.to_lowercase()).filter(|name| name != WHOLE_SIGN)), Clone::clone;
    effect: str::parse::<Effect>, shown;
    exit: exit, shown;
    cursor: parse::yes_or_no, yes;
    sprite: name, Clone::clone;
    font: font_name, Clone::clone;
    align: |value| parse::choose("alignment", value, &ALIGNS), |align| ALIGNS.iter().find(|(_, known)| Some(*known) == *align).map(|(name, _)| name.to_string());
    invert: parse::yes_or_no, yes;
    speed: str::parse::<Speed>, shown;
    brightness: str::parse::<Brightness>, shown;
    hold: hold, |hold| hold.map(spell_duration);
    once: parse::yes_or_no, yes;
    every: |value| count("every", value, u8::MAX), |every| Some(every.to_string());
    days: str::parse::<Days>, |days| Some(days.to_string());
    dates: str::parse::<Dates>, |dates| Some(dates.to_string());
    from: schedule::start_minute, |minute| minute.map(schedule::spell_minute);
    to: schedule::end_minute, |minute| minute.map(schedule::spell_minute);
    row: |value| count("row", value, 4), shown;
    symbols: symbols, spell_symbols;
}

impl Style {
    /// Whether the line is shown only on some days, or at some times.
    pub fn is_scheduled(&self) -> bool {
        self.days != Days::ALL
            || !self.dates.0.is_empty()
            || self.from.is_some()
            || self.to.is_some()
    }
}

fn shown(value: &Option<impl ToString>) -> Option<String> {
    value.as_ref().map(ToString::to_string)
}

fn yes(_: &bool) -> Option<String> {
    Some("yes".into())
}

fn exit(value: &str) -> Result<Option<Effect>> {
    match if value.eq_ignore_ascii_case("none") { Effect::STATIC } else { value.parse()? } {
        Effect::STATIC => Ok(None),
        effect if effect.is_still() => Ok(Some(effect)),
        effect => Err(Error::input(format!("`{effect}` is not an exit"))
            .next("to slide a line out, use roll-left or roll-right")),
    }
}

/// A name or a path that `pull` can write again.
pub(super) fn name(value: &str) -> Result<String> {
    let step = "use a shorter, plainer one; a font can have a name under [fonts] in the profile";
    if value.chars().count() > MAX_NAME {
        return Err(Error::input(format!("the path is over {MAX_NAME} characters")).next(step));
    }
    if tag::quote_for(value).is_none() {
        return Err(Error::input("the path has quotes of both kinds").next(step));
    }
    Ok(value.to_owned())
}

pub(super) fn font_name(value: &str) -> Result<String> {
    name(
        font::BUILTIN_NAMES
            .into_iter()
            .find(|name| name.eq_ignore_ascii_case(value))
            .unwrap_or(value),
    )
}

fn symbols(value: &str) -> Result<u16> {
    let table: Vec<_> = Glass::SYMBOLS
        .into_iter()
        .zip((0..).map(|place| 1 << place))
        .chain([("none", 0)])
        .collect();
    let mut names = value.split([',', ';', '+', ' ']).filter(|name| !name.is_empty());
    names.try_fold(0, |bits, name| Ok(bits | parse::choose("symbol", name, &table)?))
}

fn spell_symbols(bits: &u16) -> Option<String> {
    let lit = (0..).zip(Glass::SYMBOLS).filter(|(place, _)| bits >> place & 1 == 1);
    Some(lit.map(|(_, name)| name).collect::<Vec<_>>().join(","))
}

fn hold(value: &str) -> Result<Duration> {
    Some(parse::duration(value)?).filter(|hold| HOLD.contains(hold)).ok_or_else(|| {
        Error::input(format!("a hold of `{value}` is out of range")).next("use 50ms to 30m")
    })
}

fn count(key: &str, value: &str, most: u8) -> Result<u8> {
    value.parse().ok().filter(|count| (1..=most).contains(count)).ok_or_else(|| {
        Error::input(format!("`{value}` is not a value for `{key}`"))
            .next(format!("use a whole number from 1 to {most}"))
    })
}

fn spell_duration(duration: Duration) -> String {
    match duration.as_millis() {
        millis if millis % 60_000 == 0 => format!("{}m", millis / 60_000),
        millis if millis % 1000 == 0 => format!("{}s", millis / 1000),
        millis => format!("{millis}ms"),
    }
}
