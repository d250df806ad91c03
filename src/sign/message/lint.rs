//! Things in a message file that are valid, but are probably not what was meant.

use super::{Countdown, Day, Effect, Line, Part, Script, Style, schedule, tag};
use crate::formats::{font::BUILTIN_NAMES, parse, text};
use jiff::civil::Date;
use std::collections::BTreeSet;

/// More than this many would bury the other warnings.
const MOST: usize = 5;
const NOON: u16 = 12 * 60;

/// A warning for each doubtful thing in `source`, whose script this is.
pub fn lint(source: &str, script: &Script) -> Vec<String> {
    let in_text =
        (1..).zip(source.lines()).filter_map(|(number, line)| Some((number, near_miss(line)?)));
    let found = in_text.chain(overnight(source, script)).chain(idle_keys(script)).take(MOST);
    found.map(|(number, doubt)| format!("line {number}: {doubt}")).collect()
}

/// A warning for each line whose dates, or whose countdown, ended before today.
pub fn past_dates(script: &Script, today: Date) -> Vec<String> {
    let is_past = |day: &Day| day.date().is_some_and(|date| date < today);
    let doubt = |line: &Line| {
        let dates = &line.style.dates;
        if !dates.0.is_empty() && dates.0.iter().all(|[_, last]| is_past(last)) {
            return Some(format!("`{dates}` is past, so this is never shown"));
        }
        let range = dates
            .0
            .iter()
            .find(|[_, last]| is_past(last))
            .map(|[_, last]| format!("`{last}` is past"));
        range.or(line.parts.iter().find_map(|part| match part {
            Part::Countdown(Countdown::DaysUntil(day) | Countdown::TimeUntil(Some(day), _))
                if is_past(day) =>
            {
                Some(format!("`{day}` is past, so the count stays at 0"))
            }
            _ => None,
        }))
    };
    let mut found: Vec<_> =
        script.lines().filter_map(|line| Some((line.number, doubt(line)?))).collect();
    found.dedup_by(|(_, doubt), (_, before)| doubt == before);
    found.iter().take(MOST).map(|(number, doubt)| format!("line {number}: {doubt}")).collect()
}

/// The keys that need an effect which none of their lines has. One line that has it is enough, since
/// a key on a line of its own holds for the whole message.
fn idle_keys(script: &Script) -> impl Iterator<Item = (usize, String)> {
    type Test = fn(&Style) -> bool;
    fn rests(style: &Style) -> bool {
        style.effect.is_some_and(|effect| !effect.scrolls())
    }
    fn has(style: &Style, is_it: fn(Effect) -> bool) -> bool {
        [style.effect, style.exit].into_iter().flatten().any(is_it)
    }
    const NEEDS: [(&str, Test, Test, &str); 4] = [
        ("exit", |it| it.exit.is_some(), rests, "a still effect, such as effect=static"),
        ("align", |it| it.align.is_some(), rests, "a still effect, such as effect=static"),
        ("cursor", |it| it.cursor, |it| has(it, Effect::has_edge), "a wipe, open or close"),
        (
            "sprite",
            |it| it.sprite.is_some(),
            |it| has(it, |it| it == Effect::SPRITE),
            "effect=sprite",
        ),
    ];
    NEEDS.into_iter().filter_map(|(key, is_set, is_used, need)| {
        // A picture or a banner is still without being told.
        let is_plain =
            |line: &&Line| !line.style.once && !matches!(line.parts[..], [Part::Picture(_)]);
        let lines = || script.lines().filter(|line| is_set(&line.style));
        let first = lines()
            .next()
            .filter(|_| lines().all(|line| is_plain(&line) && !is_used(&line.style)))?;
        Some((first.number, format!("`{key}` does nothing without {need}")))
    })
}

/// Text that looks like a tag, a field or a separator.
fn near_miss(line: &str) -> Option<String> {
    if line.trim().len() > 3 && line.trim().bytes().all(|byte| byte == b'-') {
        return Some(
            "this row of hyphens is shown as text; exactly `---` starts a new message".into(),
        );
    }
    let unescaped = line.replace("{{", "");
    let mut bodies = unescaped.split('{').skip(1).filter_map(|rest| Some(rest.split_once('}')?.0));
    bodies.find_map(|body| {
        let (word, meant) = (text::excerpt(body), meant(body.trim().to_lowercase())?);
        Some(format!(
            "`{{{word}}}` is shown as text; did you mean `{{{}}}`?",
            text::excerpt(&meant)
        ))
    })
}

fn meant(body: String) -> Option<String> {
    const FIELDS: [&str; 4] = ["time", "date", "temp", "humidity"];
    match body.split_once([':', ' ']) {
        _ if body.contains(['=', '$']) || FIELDS.contains(&body.as_str()) => None,
        Some((key, value)) => tag::keys()
            .iter()
            .any(|(name, _)| *name == key)
            .then(|| format!("{key}={}", value.trim())),
        None if Effect::ALL.iter().any(|effect| effect.name == body) => {
            Some(format!("effect={body}"))
        }
        None if BUILTIN_NAMES.contains(&body.as_str()) => Some(format!("font={body}")),
        None if body == "temperature" => Some("temp".into()),
        None => parse::close_to(&body, FIELDS).map(String::from),
    }
}

/// The first period that runs overnight only because its end lacks a `pm`, as in 9:00 to 5:00.
fn overnight(source: &str, script: &Script) -> Option<(usize, String)> {
    let source = source.to_lowercase();
    let is_clock = |character: char| character.is_ascii_digit() || ":.".contains(character);
    let bare_end = |value: &str| {
        let rest = value.trim_start_matches(is_clock);
        let is_bare = !value.starts_with('0') && !rest.trim_start().starts_with(['a', 'p']);
        schedule::end_minute(&value[..value.len() - rest.len()]).ok().filter(|_| is_bare)
    };
    let bare: BTreeSet<u16> = source.split("to=").skip(1).filter_map(bare_end).collect();
    script.lines().find_map(|line| {
        let (from, to) = (line.style.from?, line.style.to.filter(|to| bare.contains(to))?);
        let (morning, afternoon) = (schedule::spell_minute(to), schedule::spell_minute(to + NOON));
        let doubt = format!("this is shown overnight, until {morning} in the morning; write to={afternoon} for the afternoon, or to={morning}am");
        (to < from && to < NOON && from < to + NOON).then_some((line.number, doubt))
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn of(source: &str) -> Vec<String> {
        lint(source, &super::super::parse(source).unwrap())
    }

    #[test]
    fn a_near_miss_gets_the_tag_that_was_meant() {
        for (source, meant) in [
            ("{flash} Hi", "`{effect=flash}`"),
            ("{Bold}Hi", "`{font=bold}`"),
            ("{effect: flash} Hi", "`{effect=flash}`"),
            ("{tiem}", "`{time}`"),
            ("{temperature}", "`{temp}`"),
            ("a\n-----", "line 2: this row of hyphens"),
            ("{from=9am to=5} Open", "to=17:00"),
            ("{exit=fade} Hi", "`exit` does nothing without a still effect"),
            ("{sprite=rocket effect=static} Hi", "effect=sprite"),
            ("{cursor=yes effect=blinds} Hi", "a wipe"),
        ] {
            assert!(of(source)[0].contains(meant), "{source}");
        }
    }

    #[test]
    fn what_is_plainly_meant_gets_no_warning() {
        for source in [
            "[SALE] #1 {sale} 50% off @ 5pm",
            "{align=left exit=wipe-up cursor=yes}\nScrolls\n{effect=static} Rests",
            "{picture=logo.png exit=fade}",
            "{{flash}} {time} {time:%H} {$date} {# bold}",
            "{from=22:00 to=2:00} a\n---\n{from=9:00 to=05:00} b\n{from=9:00 to=6 am} c",
        ] {
            assert_eq!(of(source), [""; 0]);
        }
    }
}
