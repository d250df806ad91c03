//! Fonts that are kept as arrays in C source, alone or within a sketch.

mod array;
mod code_page;
mod expression;
mod gfx;
mod max72xx;
mod preprocess;
mod table;
mod tokens;

use super::draft::{Draft, Glyph};
use crate::formats::text::{self, Decoded};
use crate::{Error, Result};
use array::Array;
use code_page::Page;
use preprocess::Unknown;
use std::{collections::BTreeSet, ops::Range};

const FORMS: &str = "use an MD_MAX72XX font, an Adafruit GFX font, or a whole 5 x 7 table";
const FRESH_COPY: &str = "get a fresh copy of the whole font";

/// A bare table with fewer glyphs may be a picture, and yields to any other font in the file.
const SURE_TABLE_GLYPHS: usize = 26;
/// The most fonts that a message names.
const MAX_LISTED: usize = 12;

/// A glyph, its code, and the line on which it ends.
struct Entry {
    code: u32,
    line: u32,
    glyph: Glyph,
}

/// A font whose codes are not yet characters.
struct Coded {
    entries: Vec<Entry>,
    rows: Option<Range<usize>>,
    /// Whether each glyph ends with the space that follows it.
    includes_gap: bool,
}

/// Whether text that is not another kind of font is C.
pub(super) fn recognises(source: &str) -> bool {
    const STARTS: [&str; 6] = ["#include", "#define", "#ifdef", "#ifndef", "#pragma", "/*"];
    const WORDS: [&str; 9] =
        ["const", "static", "unsigned", "uint8_t", "byte", "char", "int", "void", "fontType_t"];
    source.lines().map(str::trim).filter(|line| !line.starts_with("//")).any(|line| {
        let mut words = line.split(|c: char| !c.is_alphanumeric() && c != '_');
        let declares = line.contains(['[', '(']) && words.any(|word| WORDS.contains(&word));
        declares || line.contains("[] ") || STARTS.iter().any(|start| line.starts_with(start))
    })
}

/// Reads the font that `choices` name, else the first. One of them may name a code page instead.
pub(super) fn read(source: &Decoded, choices: &[&str]) -> Result<Draft> {
    let (tokens, comments) = tokens::split(&source.text)?;
    let strings = tokens.iter().filter(|token| token.text.starts_with('"'));
    let distinct = |text: &str| BTreeSet::from_iter(text.chars()).len();
    let listed = strings.map(|string| distinct(string.text)).max().unwrap_or(0);
    let attempt = |unknown| {
        let tokens = preprocess::run(&tokens, unknown)?;
        let arrays = array::find(&tokens)?;
        let (mut name, mut page) = (None, None);
        for &choice in choices {
            match Page::named(choice).filter(|_| arrays.iter().all(|array| array.name != choice)) {
                Some(named) => page = Some(named),
                None => name = Some(choice),
            }
        }
        choose(&arrays, name, listed).map(|(coded, note)| (coded, note, page))
    };
    let (coded, note, page) = attempt(Unknown::IsZero).or_else(|error| {
        attempt(Unknown::Holds).map_err(|other| if error == no_arrays() { other } else { error })
    })?;
    let (characters, doubt) =
        code_page::characters(&coded.entries, page, &comments, !source.guessed);
    let mut draft = Draft {
        rows: coded.rows,
        notes: note.into_iter().chain(doubt).collect(),
        ..Draft::default()
    };
    let inked = || coded.entries.iter().filter(|entry| entry.glyph.ink() != 0);
    if inked().map(|entry| entry.code).max().is_some_and(|last| last < 32) && page.is_none() {
        return Err(Error::input("the font has only codes below 32, which are not characters")
            .next("give its glyphs the codes of letters or signs"));
    }
    for (Entry { code, glyph, .. }, character) in coded.entries.into_iter().zip(characters) {
        match character {
            Some(character) if glyph.has_dots() || character.is_whitespace() => {
                draft.add(character, glyph)?
            }
            None if page.is_none() && code > 127 && glyph.ink() != 0 => draft.unknown_codes += 1,
            _ => {}
        }
    }
    if coded.includes_gap {
        draft.split_off_gap();
    }
    Ok(draft)
}

/// The font called `name`, or the first with a note if there are others.
fn choose(arrays: &[Array], name: Option<&str>, listed: usize) -> Result<(Coded, Option<String>)> {
    let read = |array: &Array| match array {
        _ if gfx::recognises(array) => gfx::read(array, arrays),
        _ if max72xx::recognises(array) => max72xx::read(array),
        _ => table::read(array, listed),
    };
    if let Some(array) = arrays.iter().find(|array| Some(array.name) == name) {
        return Ok((read(array)?, None));
    }
    let glyph_table = arrays.iter().find(|array| array.is_a("GFXglyph"));
    // The bitmap of a GFX font can pass for either of the other forms.
    let is_font = |array: &&Array| match glyph_table {
        Some(_) => gfx::recognises(array) || array.is_a("fontType_t"),
        None => {
            let is_table =
                || table::read(array, listed).is_ok_and(|t| t.entries.len() >= SURE_TABLE_GLYPHS);
            gfx::recognises(array) || max72xx::recognises(array) || is_table()
        }
    };
    let fonts: Vec<&Array> = arrays.iter().filter(is_font).collect();
    let labels: Vec<String> = fonts.iter().take(MAX_LISTED).map(|font| font.label()).collect();
    let list = labels.join(", ") + if fonts.len() > MAX_LISTED { " and more" } else { "" };
    match (&fonts[..], name, glyph_table) {
        ([], _, Some(table)) => Err(table
            .error("is a GFX glyph table with no GFXfont after it: the file may be cut short")
            .next(FRESH_COPY)),
        ([], None, _) => {
            let largest = arrays.iter().max_by_key(|array| array.values.len());
            let table = table::read(largest.ok_or_else(no_arrays)?, listed);
            Ok((table.map_err(|error| error.at("no array here is a font that can be read"))?, None))
        }
        ([], ..) if arrays.is_empty() => Err(no_arrays()),
        (_, Some(name), _) => {
            let cause =
                format!("`{}` is not a font in this file, or a code page", text::excerpt(name));
            let step = if fonts.is_empty() {
                FORMS.into()
            } else {
                format!("use {list}, or a page such as cp1251")
            };
            Err(Error::input(cause).next(step))
        }
        ([first, others @ ..], None, _) => {
            let note = others.first().map(|second| {
                let example = text::excerpt(second.name);
                format!("the file has the fonts {list}, and the first is used; choose with `#{example}` after its path")
            });
            Ok((read(first)?, note))
        }
    }
}

fn no_arrays() -> Error {
    Error::input("this is C source with no array of glyphs in it")
        .next("name the file that holds the font's numbers, which this one may include")
}

fn cut_short(what: &str, line: u32) -> Error {
    Error::input(format!("this C file is cut short: it ends within {what} of line {line}"))
        .next(FRESH_COPY)
}

/// Refuses an array with fewer glyphs than its font states. Many state one too many, and work.
fn check_count(array: &Array, found: usize, stated: usize) -> Result<()> {
    if found + 1 < stated {
        let fault =
            format!("is cut short: it has {found} of the {stated} glyphs that the font states");
        return Err(array.error(fault).next("get a fresh copy, or correct the font's last code"));
    }
    Ok(())
}

#[cfg(test)]
mod tests;
