//! TOML as sections of keys in any letter case, with errors that name the line.

use super::keys::{Key, SECTIONS};
use crate::short_list::sorted_by_key;
use crate::{Error, Pin, Result, formats::parse};
use litemap::LiteMap;
use std::ops::RangeInclusive;
use std::path::{Path, PathBuf};
use toml::de::{DeTable, DeValue};

/// A value with its TOML type set aside, so that `10` and `"10"` mean the same.
#[derive(Clone, Debug)]
enum Value {
    One(String),
    List(Vec<String>),
}

impl Value {
    fn new(value: &DeValue) -> Result<Self> {
        let one = |value: &DeValue| match value {
            DeValue::String(text) => Ok(text.to_string()),
            DeValue::Integer(number) => Ok(number.to_string()),
            DeValue::Boolean(is_true) => Ok(is_true.to_string()),
            other => Err(Error::input(format!("a TOML {} does not belong here", other.type_str()))
                .next("write a whole number, or text in quotes")),
        };
        match value {
            DeValue::Array(items) => {
                items.iter().map(|item| one(item.get_ref())).collect::<Result<_>>().map(Self::List)
            }
            _ => one(value).map(Self::One),
        }
    }
}

#[derive(Clone, Debug)]
struct Entry {
    /// `None` for a default.
    line: Option<usize>,
    value: Value,
}

/// The sections of a file that are not yet read.
pub struct Document(LiteMap<&'static str, Section>);

impl Document {
    /// Splits `text` into sections, all of them known ones.
    pub fn parse(text: &str) -> Result<Self> {
        let text = crate::formats::text::normalize(text);
        let breaks: Vec<usize> = text.match_indices('\n').map(|(offset, _)| offset).collect();
        let line_at = |offset: usize| breaks.partition_point(|&end| end < offset) + 1;
        let table = DeTable::parse(&text).map_err(|error| {
            let line = line_at(error.span().map_or(0, |span| span.start));
            let advice = syntax_advice(text.lines().nth(line - 1).unwrap_or_default());
            Error::input(format!("line {line}: {}", error.message())).next(advice)
        })?;

        let mut sections = LiteMap::new();
        for (name, body) in table.get_ref() {
            let place = format!("line {}", line_at(name.span().start));
            let Some(body) = body.get_ref().as_table() else {
                return Err(Error::input(format!("{place}: `{name}` is not in a section"))
                    .next("put a heading such as [display] above it"));
            };
            let spelled = name.get_ref().replace('-', "_");
            let name = parse::choose("section", &spelled, &SECTIONS.map(|name| (name, name)))
                .map_err(|error| error.at(place))?;
            let section: &mut Section = sections.entry(name).or_default();
            for (key, value) in body {
                let line = line_at(key.span().start);
                section
                    .insert(key.get_ref(), value.get_ref(), line)
                    .map_err(|error| error.at(format!("line {line}, `{key}`")))?;
            }
        }
        Ok(Self(sections))
    }

    /// The section of this name, if the file has it.
    pub fn take(&mut self, name: &str) -> Option<Section> {
        self.0.remove(name)
    }

    /// Reads a section that may hold `keys`, if the file has it.
    pub fn read<T>(
        &mut self,
        name: &str,
        keys: &[Key],
        read: impl FnOnce(&Section) -> Result<T>,
    ) -> Result<Option<T>> {
        let Some(mut section) = self.take(name) else { return Ok(None) };
        section.complete(name, keys)?;
        read(&section).map(Some)
    }
}

/// A line that was pasted from a web page or a word processor can look right and still be wrong.
fn syntax_advice(line: &str) -> String {
    let code = line.split('#').next().unwrap_or_default();
    let is_hidden =
        |c: &char| !c.is_ascii() && (c.is_whitespace() || crate::formats::text::is_invisible(*c));
    if let Some(hidden) = code.chars().find(is_hidden) {
        format!("the line has the invisible character U+{:04X}; type it again", u32::from(hidden))
    } else if code.contains(['“', '”', '„', '‘', '’']) {
        r#"replace the curly quotes with straight ones, as in "text""#.into()
    } else {
        r#"write each line as [section] or key = value, with text in "quotes""#.into()
    }
}

/// The keys under one heading.
#[derive(Debug, Default)]
pub struct Section(LiteMap<String, Entry>);

impl Section {
    fn insert(&mut self, key: &str, value: &DeValue, line: usize) -> Result<()> {
        let entry = Entry { line: Some(line), value: Value::new(value)? };
        match self.0.insert(key.to_lowercase(), entry) {
            Some(_) => Err(Error::input("the key is set twice").next("remove one of the two")),
            None => Ok(()),
        }
    }

    /// The first key in the file that is none of `keys`.
    pub fn unknown_key(&self, keys: &[Key]) -> Option<&str> {
        let unknown = self.0.iter().filter(|(name, _)| keys.iter().all(|key| key.name != *name));
        unknown.min_by_key(|(_, entry)| entry.line).map(|(name, _)| name.as_str())
    }

    /// Refuses any key but `keys`, and fills in their defaults.
    pub fn complete(&mut self, heading: &str, keys: &[Key]) -> Result<()> {
        if let Some(name) = self.unknown_key(keys) {
            let names: Vec<&str> = keys.iter().map(|key| key.name).collect();
            let guess = parse::nearest(name, names.iter().copied()).unwrap_or_default();
            let error = Error::input(format!("[{heading}] has no such key"))
                .next(format!("did you mean `{guess}`? The keys are {}", names.join(", ")));
            return Err(self.error_at(name, error));
        }
        for key in keys.iter().filter(|key| !key.optional) {
            let default = DeValue::parse(key.value).expect("defaults are valid TOML");
            let value = Value::new(default.get_ref())?;
            self.0.entry(key.name.into()).or_insert(Entry { line: None, value });
        }
        Ok(())
    }

    /// Whether the file itself sets `key`.
    pub fn sets(&self, key: &str) -> bool {
        self.0.get(key).is_some_and(|entry| entry.line.is_some())
    }

    /// Puts the place of `key` before an error.
    pub fn error_at(&self, key: &str, error: Error) -> Error {
        match self.0.get(key).and_then(|entry| entry.line) {
            Some(line) => error.at(format!("line {line}, `{key}`")),
            None => error.at(format!("`{key}`")),
        }
    }

    /// The value of a key that has no default.
    pub fn optional<T>(&self, key: &str, parse: impl Fn(&str) -> Result<T>) -> Result<Option<T>> {
        let value = self.0.get(key).map(|entry| match &entry.value {
            Value::One(text) => parse(text),
            Value::List(_) => {
                Err(Error::input("a list does not belong here").next("give one value"))
            }
        });
        value.transpose().map_err(|error| self.error_at(key, error))
    }

    /// The value of a key, or its default.
    pub fn get<T>(&self, key: &str, parse: impl Fn(&str) -> Result<T>) -> Result<T> {
        self.optional(key, parse)?.ok_or_else(|| Error::input(format!("`{key}` is missing")))
    }

    /// A pin that can be an output.
    pub fn pin(&self, key: &str) -> Result<Pin> {
        self.get(key, pin)
    }

    /// One word out of `table`.
    pub fn choice<T: Copy>(&self, key: &str, table: &[(&str, T)]) -> Result<T> {
        self.get(key, |word| parse::choose("value", word, table))
    }

    /// A list whose length is within `lengths`.
    pub fn list<T>(
        &self,
        key: &str,
        lengths: RangeInclusive<usize>,
        parse: impl Fn(&str) -> Result<T>,
    ) -> Result<Vec<T>> {
        let items = match self.0.get(key).map(|entry| &entry.value) {
            Some(Value::List(items)) => items.as_slice(),
            Some(Value::One(item)) => std::slice::from_ref(item),
            None => &[],
        };
        let list = if lengths.contains(&items.len()) {
            items.iter().map(|item| parse(item)).collect()
        } else {
            let (least, most) = lengths.into_inner();
            let wanted =
                if least == most { most.to_string() } else { format!("{least} to {most}") };
            Err(Error::input(format!("the list needs {wanted} entries and has {}", items.len()))
                .next(r#"write it as ["first", "second", ...]"#))
        };
        list.map_err(|error| self.error_at(key, error))
    }

    /// A list of exactly `N`.
    pub fn array<T: Clone, const N: usize>(
        &self,
        key: &str,
        parse: impl Fn(&str) -> Result<T>,
    ) -> Result<[T; N]> {
        let list = self.list(key, N..=N, parse)?;
        Ok(std::array::from_fn(|index| list[index].clone()))
    }

    /// The keys that it has, in the order of the file.
    pub fn keys(&self) -> Vec<&str> {
        sorted_by_key(self.0.keys().map(String::as_str), |&key| self.0.get(key)?.line)
    }

    /// Every key, with its value as a path from `folder`.
    pub fn paths(&self, folder: &Path) -> Result<LiteMap<String, PathBuf>> {
        let path = |text: &str| match text.trim() {
            "" => Err(Error::input("the path is empty").next("name a file, or remove the key")),
            _ => Ok(folder.join(text)),
        };
        let mut paths = LiteMap::new();
        for name in self.0.keys() {
            paths.insert(name.clone(), self.get(name, path)?);
        }
        Ok(paths)
    }
}

/// Parses a pin that can be an output.
pub fn pin(text: &str) -> Result<Pin> {
    text.parse::<Pin>()?.digital()
}

/// A parser of the numbers in `range`.
pub fn within<T>(range: RangeInclusive<T>) -> impl Fn(&str) -> Result<T>
where
    T: TryFrom<u32> + PartialOrd + std::fmt::Display,
{
    move |text| {
        let number = parse::number(text).ok().and_then(|number| T::try_from(number).ok());
        number.filter(|number| range.contains(number)).ok_or_else(|| {
            Error::input(format!("`{text}` is not allowed")).next(format!(
                "use a number from {} to {}",
                range.start(),
                range.end()
            ))
        })
    }
}
