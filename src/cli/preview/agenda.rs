//! `preview --agenda`.

use crate::cli::json;
use crate::cli::{Context, common::source::Source};
use crate::formats::{parse, text};
use crate::sign::agenda::{self, Period};
use crate::sign::message::{self, Line};
use crate::{Error, Result};
use jiff::{civil::DateTime, tz::TimeZone};
use serde_json::Value;

const MOST_DAYS: u32 = 732;

/// The minutes in a time such as `7d`, `2w` or `12h`. A bare number is days.
pub fn minutes(text: &str) -> Result<u32> {
    let lower = text.trim().to_lowercase();
    let (amount, unit) = lower.split_at(lower.find(char::is_alphabetic).unwrap_or(lower.len()));
    let days = |each: f64| amount.trim().parse::<f64>().ok().map(|count| count * each * 1440.0);
    let minutes = match unit {
        "" | "d" | "day" | "days" => days(1.0),
        "w" | "week" | "weeks" => days(7.0),
        "y" | "year" | "years" => days(365.0),
        _ => parse::duration(text).ok().map(|time| time.as_secs_f64() / 60.0),
    };
    minutes
        .filter(|minutes| (1.0..=f64::from(MOST_DAYS * 1440)).contains(minutes))
        .map(|minutes| minutes as u32)
        .ok_or_else(|| {
            Error::input(format!("`{text}` is not a time from a minute to two years"))
                .next("write it as 12h, 7d or 4w")
        })
}

pub fn print(context: &Context, source: &Source, start: DateTime, minutes: u32) -> Result<()> {
    let (script, show) = source.compile(context)?;
    // A sign with no zone has no clock changes.
    let zone = context.profile()?.locale.timezone.clone().unwrap_or(TimeZone::UTC);
    let start = start.date().at(start.hour(), start.minute(), 0, 0);
    let start = zone
        .to_timestamp(start)
        .map_err(|error| Error::input(error.to_string()).next("check --at"))?;
    let periods = agenda::periods(&script, start, minutes, &zone);

    let mut rows = Vec::new();
    let is_constant = |line: &Line| !line.style.is_scheduled() && !line.style.once;
    for (title, lines) in [
        ("Once, at power-up", script.lines().filter(|line| line.style.once).collect::<Vec<_>>()),
        ("Always", script.lines().filter(|line| is_constant(line)).collect()),
    ] {
        rows.extend((!lines.is_empty()).then(|| title.to_owned()));
        rows.extend(lines.iter().map(|line| format!("  {}", describe(line))));
    }
    for (index, period) in periods.iter().enumerate() {
        let before = index.checked_sub(1).map(|before| &periods[before]);
        if before.is_none_or(|before| before.start.date() != period.start.date()) {
            rows.push(period.start.strftime("%a %Y-%m-%d").to_string());
        }
        if let Some(end) = before.map(Period::end).filter(|&end| end != period.start) {
            rows.push(format!(
                "  The clocks go from {} to {}",
                end.strftime("%H:%M"),
                period.start.strftime("%H:%M")
            ));
        }
        let mut entries: Vec<String> = period
            .lines
            .iter()
            .filter(|line| !is_constant(line))
            .map(|line| describe(line))
            .collect();
        if period.is_dark() {
            entries.insert(0, "DARK".into());
        } else if entries.is_empty() {
            entries.push("only the lines that always show".into());
        }
        let labels = [span(period)].into_iter().chain(std::iter::repeat(String::new()));
        rows.extend(labels.zip(entries).map(|(label, entry)| format!("  {label:13}{entry}")));
    }
    let dark: u32 = periods
        .iter()
        .filter(|period| period.is_dark())
        .map(|period| u32::from(period.minutes))
        .sum();
    rows.push(match dark {
        0 => "The sign is never dark.".into(),
        _ => format!("The sign is dark for {} h {:02} min.", dark / 60, dark % 60),
    });

    let entry = |period: &Period| {
        let lines: Vec<usize> = period.lines.iter().map(|line| line.number).collect();
        json!({ "from": period.start.to_string(), "to": period.end().to_string(), "lines": lines, "dark": period.is_dark() })
    };
    let lines: Vec<Value> = script
        .lines()
        .map(|line| json!({ "line": line.number, "text": message::spell(&line.parts) }))
        .collect();
    let json = json!({ "periods": periods.iter().map(entry).collect::<Vec<_>>(), "lines": lines, "dark_minutes": dark, "warnings": show.warnings });
    context.out.result(&json, rows.join("\n"))
}

fn span(period: &Period) -> String {
    let end = period.end();
    let end = if end.date() == period.start.date() {
        end.strftime("%H:%M").to_string()
    } else {
        "24:00".into()
    };
    format!("{}-{end}", period.start.strftime("%H:%M"))
}

fn describe(line: &Line) -> String {
    let every = if line.style.every > 1 {
        format!(" (one pass in {})", line.style.every)
    } else {
        String::new()
    };
    format!("line {}: {}{every}", line.number, text::excerpt(&message::spell(&line.parts)))
}
