use super::source::Source;
use super::target::{self, Target};
use crate::cli::common::{counted, image_file, output::has_colour};
use crate::cli::{Context, json};
use crate::formats::memory_image::{Hints, Image};
use crate::formats::{files, text::printable};
use crate::{Error, ErrorKind, Result, chips::eeprom::Confirm};
use std::path::{Path, PathBuf};

const AFTER_HELP: &str = "\
To find where a device keeps a setting: back its chip up, change the setting, and compare.

Examples:
  led-sign eeprom diff before.bin --chip 24lc256
  led-sign eeprom diff before.bin after.hex --json";

/// So that both sides fit in 80 columns.
const ROW: usize = 8;
/// Of a side: its bytes in hex, a gap, and their text.
const SIDE: usize = 3 * ROW + 1 + ROW;

/// Show the bytes that differ between two images, or an image and the chip; exit with 1 if any do
#[derive(clap::Args)]
#[command(after_help = AFTER_HELP)]
pub struct Diff {
    #[command(flatten)]
    first: Source,
    /// Another image [default: the chip, as far as the first image goes]
    other: Option<PathBuf>,
    #[command(flatten)]
    target: Target,
}

/// An address that both sides have, and their bytes there.
type Pair = (u32, [u8; 2]);

impl Diff {
    pub fn run(self, context: &Context) -> Result<()> {
        let (images, other_name) = match &self.other {
            Some(other) => (self.two_files(context, other)?, files::input_name(other)),
            None => self.file_and_chip(context)?,
        };
        let (names, pairs) = ([self.first.name(), other_name], pairs(&images));
        let changed: Vec<Pair> = pairs.iter().copied().filter(|(_, [a, b])| a != b).collect();
        let alone = [0, 1].map(|side| images[side].len() - pairs.len());

        let printed = if context.out.json {
            let change = |run: &[Pair]| {
                let [a, b] = [0, 1].map(|side| Vec::from_iter(run.iter().map(|pair| pair.1[side])));
                json!({ "offset": run[0].0, "a": a, "b": b })
            };
            let json = json!({
                "bytes": pairs.len(),
                "differing": changed.len(),
                "changes": Vec::from_iter(changed.chunk_by(|one, next| one.0 + 1 == next.0).map(change)),
                "only_a": alone[0],
                "only_b": alone[1],
            });
            context.out.result(&json, "")
        } else {
            context.out.bytes(table(&names, &pairs, has_colour(&std::io::stdout())).as_bytes())
        };
        if changed.is_empty() && alone == [0, 0] {
            let same = counted(pairs.len(), "byte");
            context
                .out
                .note(format!("No difference between {} and {} ({same}).", names[0], names[1]));
            return printed;
        }
        let verb = if changed.len() == 1 { "differs" } else { "differ" };
        let mut cause = format!("{} of {} {verb}", changed.len(), counted(pairs.len(), "byte"));
        for (name, count) in names.iter().zip(alone).filter(|&(_, count)| count > 0) {
            cause += &format!(", and {name} has {count} more");
        }
        printed.and(Err(Error::new(ErrorKind::Mismatch, cause)))
    }

    fn two_files(&self, context: &Context, other: &Path) -> Result<[Image; 2]> {
        if let Some(option) = self.target.chip_option() {
            return Err(Error::input(format!(
                "{option} does not apply when two files are compared"
            ))
            .next("leave it out, or name one file to compare with the chip"));
        }
        if files::is_stdio(other) && files::is_stdio(&self.first.file) {
            return Err(
                Error::input("stdin can be only one of the two").next("name a file for the other")
            );
        }
        let Target { offset, length, .. } = self.target;
        let range = offset..length.map_or(u32::MAX, |length| offset.saturating_add(length));
        let read = |path| {
            let hints = Hints { path, format: self.first.format, chip_size: None };
            image_file::read(context, hints).map(|found| found.image.within(range.clone()))
        };
        let images = [read(&self.first.file)?, read(other)?];
        if images.iter().all(Image::is_empty) {
            return Err(Error::input("neither file has a byte to compare")
                .next("check the files, --offset and --length"));
        }
        Ok(images)
    }

    fn file_and_chip(&self, context: &Context) -> Result<([Image; 2], String)> {
        if self.target.chip.is_none() {
            return Err(Error::input("there is nothing to compare the file with").next(
                "name a second file, or the chip with --chip; `led-sign eeprom identify` finds out what a chip is",
            ));
        }
        let image = self.first.image(context, &self.target)?;
        let (mut eeprom, range) = (self.target.eeprom(context)?, image.start()..image.end() as u32);
        let cells =
            target::read(context, &mut eeprom, range.clone(), Confirm::UnlessItHolds(&image))?;
        let found = image.runs().iter().map(|run| {
            (run.offset, &cells[(run.offset - range.start) as usize..][..run.bytes.len()])
        });
        let chip = Image::from_runs(found)?;
        Ok(([image, chip], eeprom.to_string()))
    }
}

fn pairs(images: &[Image; 2]) -> Vec<Pair> {
    let [mut first, mut second] = images.each_ref().map(|image| {
        let runs = image.runs().iter();
        runs.flat_map(|run| (run.offset..=u32::MAX).zip(run.bytes.iter().copied())).peekable()
    });
    let paired = first.by_ref().filter_map(|(address, a)| {
        while second.next_if(|other| other.0 < address).is_some() {}
        second.next_if(|other| other.0 == address).map(|(_, b)| (address, [a, b]))
    });
    paired.collect()
}

/// The rows that have a change. It is marked in colour, or else with carets below.
fn table(names: &[String; 2], pairs: &[Pair], colour: bool) -> String {
    let digits = pairs.last().map_or(0, |last| format!("{:x}", last.0).len()).max(4);
    let mut text = String::new();
    for row in pairs.chunk_by(|one, next| one.0 / ROW as u32 == next.0 / ROW as u32) {
        let mut cells = [None; ROW];
        row.iter().for_each(|&(address, bytes)| cells[address as usize % ROW] = Some(bytes));
        let changed = cells.map(|cell| cell.is_some_and(|[a, b]| a != b));
        if !changed.contains(&true) {
            continue;
        }
        if text.is_empty() {
            text = format!(
                "{:digits$}  {:SIDE$}  |  {}\n",
                "",
                printable(&names[0]),
                printable(&names[1])
            );
        }
        let side = |side: usize, tint: u8| {
            lay_out(|index, is_hex| {
                let shown = match cells[index].map(|bytes| bytes[side]) {
                    Some(byte) if is_hex => format!("{byte:02x}"),
                    Some(byte @ b' '..=b'~') => char::from(byte).into(),
                    Some(_) => ".".into(),
                    None => " ".repeat(1 + usize::from(is_hex)),
                };
                if colour && changed[index] {
                    format!("\x1b[1;{tint}m{shown}\x1b[0m")
                } else {
                    shown
                }
            })
        };
        let start = row[0].0 - row[0].0 % ROW as u32;
        text += format!("{start:0digits$x}  {}  |  {}", side(0, 31), side(1, 32)).trim_end();
        text += "\n";
        if !colour {
            let carets = lay_out(|index, is_hex| {
                if changed[index] { "^" } else { " " }.repeat(1 + usize::from(is_hex))
            });
            text += format!("{:digits$}  {carets}  |  {carets}", "").trim_end();
            text += "\n";
        }
    }
    text
}

/// One side of a row, from what `cell` gives for each place in hex and as text.
fn lay_out(cell: impl Fn(usize, bool) -> String) -> String {
    let [hex, text] =
        [true, false].map(|is_hex| Vec::from_iter((0..ROW).map(|it| cell(it, is_hex))));
    format!("{}  {}", hex.join(" "), text.concat())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_terminal_gets_the_changed_bytes_in_red_and_green_and_no_other_escape() {
        let names = ["a\x1b[2J".into(), "b".into()];
        let text = table(&names, &[(0, [0x1B; 2]), (1, *b"AB")], true);
        assert_eq!(text.lines().count(), 2);
        assert!(text.contains("1b \x1b[1;31m41\x1b[0m") && text.contains(".\x1b[1;32mB\x1b[0m"));
        assert_eq!(text.matches('\x1b').count(), 8);
    }
}
