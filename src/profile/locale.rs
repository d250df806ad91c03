//! The `[locale]` section.

use super::{keys, section::Section};
use crate::{Error, Result, formats::parse};
use jiff::tz::TimeZone;

/// How `{time}` and `{date}` are written.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Locale {
    /// The zone whose clock changes the sign follows. With one, a clock chip keeps UTC.
    pub timezone: Option<TimeZone>,
    /// The format of a bare `{time}`.
    pub time_format: String,
    /// The format of a bare `{date}`.
    pub date_format: String,
    /// January first.
    pub months: [String; 12],
    /// January first.
    pub short_months: [String; 12],
    /// Monday first.
    pub days: [String; 7],
    /// Monday first.
    pub short_days: [String; 7],
    /// Before noon, and after.
    pub am_pm: [String; 2],
}

impl Default for Locale {
    /// English names, a 24-hour time and an ISO date.
    fn default() -> Self {
        let mut section = Section::default();
        let locale = section.complete("locale", keys::LOCALE).and_then(|()| Self::read(&section));
        locale.expect("the defaults are valid")
    }
}

impl Locale {
    pub(super) fn read(section: &Section) -> Result<Self> {
        let months = section.array("months", verbatim)?;
        let days = section.array("days", verbatim)?;
        Ok(Self {
            timezone: section.optional("timezone", timezone)?,
            time_format: section.get("time_format", verbatim)?,
            date_format: section.get("date_format", verbatim)?,
            short_months: short_names(section, "short_months", &months)?,
            short_days: short_names(section, "short_days", &days)?,
            am_pm: section.array("am_pm", verbatim)?,
            months,
            days,
        })
    }
}

/// A zone of the time zone database by its name, or the PC's own for `local`.
pub fn timezone(name: &str) -> Result<TimeZone> {
    let name = name.trim().replace(' ', "_");
    if name.eq_ignore_ascii_case("local") {
        return TimeZone::try_system().map_err(|_| {
            Error::input("this PC does not say what its time zone is")
                .next(r#"name it, as in "Europe/Madrid""#)
        });
    }
    TimeZone::get(&name).ok().filter(|zone| !zone.is_unknown()).ok_or_else(|| {
        let known: Vec<String> = jiff::tz::db().available().map(|name| name.to_string()).collect();
        let has_city = |known: &&String| {
            known.rsplit('/').next().is_some_and(|city| city.eq_ignore_ascii_case(&name))
        };
        let guess = known
            .iter()
            .find(has_city)
            .map(String::as_str)
            .or_else(|| parse::close_to(&name, known.iter().map(String::as_str)));
        Error::input(format!("unknown time zone `{name}`")).next(match guess {
            Some(guess) => format!("did you mean `{guess}`?"),
            None if known.is_empty() => "this PC has no time zone database; install tzdata".into(),
            None => {
                r#"name a region and its main city, as in "Europe/Madrid", or use "local""#.into()
            }
        })
    })
}

fn verbatim(text: &str) -> Result<String> {
    Ok(text.into())
}

fn short_names<const N: usize>(
    section: &Section,
    key: &str,
    long: &[String; N],
) -> Result<[String; N]> {
    if section.sets(key) {
        return section.array(key, verbatim);
    }
    Ok(long.each_ref().map(|name| name.chars().take(3).collect()))
}
