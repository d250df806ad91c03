//! The `[zones]` section: rectangles of modules, which are numbered in reading order from 1.

use super::{Display, section::Section};
use crate::{Error, Result};
use led_sign_protocol::show::{Area, MAX_ZONES};

/// What a line names to have the whole sign again.
pub const WHOLE_SIGN: &str = "all";

/// A part of the sign that lines can be put in.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Zone {
    /// In lower case.
    pub name: String,
    /// Where it is.
    pub area: Area,
}

pub(super) fn read(section: &Section, display: Option<&Display>) -> Result<Vec<Zone>> {
    let (names, mut zones) = (section.keys(), Vec::new());
    let mut taken = Vec::<(&str, Vec<usize>)>::new();
    for (number, name) in (1..).zip(names) {
        let refuse =
            |cause: String, step: &str| Err(section.error_at(name, Error::input(cause).next(step)));
        let Some([across, down]) = display.and_then(|display| display.modules()) else {
            return refuse(
                "only a matrix can be divided into zones".into(),
                "remove [zones]; an LCD has {row=N}, and a PM6025 the zones row1 and row2",
            );
        };
        if number > MAX_ZONES {
            return refuse(format!("there are more than {MAX_ZONES} zones"), "join or remove some");
        }
        if name == WHOLE_SIGN
            || name.is_empty()
            || !name.chars().all(|c| c.is_alphanumeric() || "-_".contains(c))
        {
            return refuse(
                format!("`{name}` cannot be a zone's name"),
                "use letters, digits, `-` and `_`; `all` is the whole sign",
            );
        }
        let lists = section.list(name, 1..=32, |text| modules(text, across * down))?;
        let listed = lists.concat();
        let modules: Vec<usize> =
            (0..across * down).filter(|module| listed.contains(module)).collect();
        let (first, last) = (*modules.first().unwrap_or(&0), *modules.last().unwrap_or(&0));
        let (columns, rows) =
            (first % across..last % across + 1, first / across..last / across + 1);
        if !rows
            .clone()
            .flat_map(|row| columns.clone().map(move |column| row * across + column))
            .eq(modules.iter().copied())
        {
            let step = format!(
                "a row has {across} modules; list each row's part, as in \"1-2,{}-{}\"",
                across + 1,
                across + 2
            );
            return refuse("these modules do not make a rectangle".into(), &step);
        }
        if let Some((other, shared)) = taken
            .iter()
            .find_map(|(other, its)| Some((other, its.iter().find(|it| modules.contains(it))?)))
        {
            return refuse(
                format!("the zones `{other}` and `{name}` overlap, in module {}", shared + 1),
                "give each module to one zone",
            );
        }
        // A zone of 256 columns is the whole sign, whose width is 0.
        let area = Area {
            zone: number,
            origin: (8 * first) as u8,
            width: (8 * columns.len()) as u8,
            bands: rows.len() as u8,
        };
        zones.push(Zone { name: name.into(), area });
        taken.push((name, modules));
    }
    Ok(zones)
}

/// The modules in a list such as `1-4,9-12`, counted from 0.
fn modules(text: &str, count: usize) -> Result<Vec<usize>> {
    let number = |text: &str| match text.trim().parse::<usize>() {
        Ok(number) if (1..=count).contains(&number) => Ok(number - 1),
        Ok(number) => Err(Error::input(format!("module {number} is not on the sign"))
            .next(format!("use 1 to {count}, as `led-sign test` numbers them"))),
        Err(_) => Err(Error::input(format!("`{}` is not the number of a module", text.trim()))
            .next(r#"write the zone as "1-4", or "1-4,9-12" on two rows"#)),
    };
    let mut modules = Vec::new();
    for range in text.replace("..", "-").split([',', ';']) {
        let (first, last) = range.split_once(['-', '–']).unwrap_or((range, range));
        let (first, last) = (number(first)?, number(last)?);
        modules.extend(first.min(last)..=first.max(last));
    }
    Ok(modules)
}
