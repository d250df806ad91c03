//! The text of a profile, changed a line at a time so that the user's comments and layout stay.

use crate::Result;
use crate::profile::{self, Kind, Profile};
use std::{ops::Range, path::Path};

/// A profile that is valid, and not yet written.
pub struct Draft {
    text: String,
    profile: Profile,
}

impl Draft {
    pub fn new(text: String) -> Result<Self> {
        Ok(Self { profile: Profile::parse(&text, Path::new(""))?, text })
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    pub fn profile(&self) -> &Profile {
        &self.profile
    }

    pub fn kind(&self) -> Option<Kind> {
        self.profile.display.as_ref().map(|display| display.kind())
    }

    /// With this kind of display. Another kind's keys give way to the defaults of this one.
    pub fn with_kind(&self, kind: Kind) -> Result<Self> {
        if self.kind() == Some(kind) {
            return self.with("display", &[("kind", format!("\"{kind}\""))]);
        }
        let mut lines = self.lines();
        let body = open_section(&mut lines, "display");
        let is_old = |line: &String| key_of(line).is_some();
        let end = lines[body.clone()].iter().rposition(is_old).map_or(0, |last| last + 1);
        let defaults = profile::display_settings(kind);
        lines.splice(body.start..body.start + end, defaults.lines().map(str::to_owned));
        Self::new(lines.join("\n") + "\n")
    }

    /// With these keys of a section set to these TOML values.
    pub fn with(&self, section: &str, settings: &[(&str, String)]) -> Result<Self> {
        let mut lines = self.lines();
        for (key, value) in settings {
            let body = open_section(&mut lines, section);
            let sets_key = |line: &str| key_of(line).is_some_and(|name| name == *key);
            let live = body.clone().find(|&index| sets_key(&lines[index]));
            let mut own =
                body.clone().take_while(|&index| heading_of(uncommented(&lines[index])).is_none());
            let setting = format!("{key} = {value}");
            match live.or_else(|| own.find(|&index| sets_key(uncommented(&lines[index])))) {
                Some(index) => lines[index] = replace_setting(uncommented(&lines[index]), setting),
                None => lines.insert(body.start, setting),
            }
        }
        Self::new(lines.join("\n") + "\n")
    }

    fn lines(&self) -> Vec<String> {
        self.text.lines().map(str::to_owned).collect()
    }
}

/// The lines under a heading. A missing heading is uncommented, or else added at the end.
fn open_section(lines: &mut Vec<String>, section: &str) -> Range<usize> {
    let body = |lines: &[String], heading: usize| {
        let next = (heading + 1..lines.len()).find(|&index| heading_of(&lines[index]).is_some());
        heading + 1..next.unwrap_or(lines.len())
    };
    let opens = |line: &str| heading_of(line).is_some_and(|name| name == section);
    if let Some(heading) = lines.iter().position(|line| opens(line)) {
        return body(lines, heading);
    }
    // Live keys below a commented heading belong to the section above it, and must stay there.
    let is_spare = |&heading: &usize| {
        opens(uncommented(&lines[heading]))
            && lines[body(lines, heading)].iter().all(|line| key_of(line).is_none())
    };
    if let Some(heading) = (0..lines.len()).find(is_spare) {
        lines[heading] = uncommented(&lines[heading]).to_owned();
        return body(lines, heading);
    }
    if lines.last().is_some_and(|line| !line.trim().is_empty()) {
        lines.push(String::new());
    }
    lines.push(format!("[{section}]"));
    lines.len()..lines.len()
}

/// Keeps the comment of `line`. No value that setup sets can hold a `#`.
fn replace_setting(line: &str, setting: String) -> String {
    match line.split_once('#') {
        Some((old, comment)) => format!("{setting:<0$} #{comment}", old.len().saturating_sub(1)),
        None => setting,
    }
}

fn uncommented(line: &str) -> &str {
    line.trim_start().strip_prefix('#').map_or(line, str::trim_start)
}

fn heading_of(line: &str) -> Option<String> {
    Some(spelled(line.trim_start().strip_prefix('[')?.split_once(']')?.0))
}

fn key_of(line: &str) -> Option<String> {
    Some(spelled(line.split('#').next()?.split_once('=')?.0))
}

/// A name as the profile's reader takes it.
fn spelled(name: &str) -> String {
    name.trim().trim_matches(['"', '\'']).to_lowercase()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn set(text: &str, section: &str, key: &str, value: &str) -> String {
        Draft::new(text.into()).unwrap().with(section, &[(key, value.into())]).unwrap().text
    }

    #[test]
    fn a_key_is_found_however_it_is_spelled_and_keeps_its_comment() {
        assert_eq!(
            set(
                "[ Display ] # mine\n  First_Module='right'    # door",
                "display",
                "first_module",
                "'left'"
            ),
            "[ Display ] # mine\nfirst_module = 'left'     # door\n"
        );
    }

    #[test]
    fn a_commented_section_is_used_unless_it_would_take_keys_from_another() {
        assert_eq!(
            set("# [clock]\n# chip = 'x'\n", "clock", "chip", "'ds3231'"),
            "[clock]\nchip = 'ds3231'\n"
        );
        assert_eq!(
            set("[status_lcd]\n# [storage]\naddress = 0x3f\n", "storage", "chip", "'24c32'"),
            "[status_lcd]\n# [storage]\naddress = 0x3f\n\n[storage]\nchip = '24c32'\n"
        );
    }

    #[test]
    fn any_kind_can_take_the_place_of_any_other() {
        for (old, new) in Kind::ALL.into_iter().flat_map(|old| Kind::ALL.map(|new| (old, new))) {
            let draft = Draft::new(profile::template(old) + "[dht22]\npin = 'A0'\n").unwrap();
            let expected = Draft::new(format!("[display]\nkind = '{new}'\n[dht22]\npin = 'A0'"));
            assert_eq!(draft.with_kind(new).unwrap().profile, expected.unwrap().profile);
        }
    }
}
