//! Shows frames: as an animation or a still in the terminal, as JSON, or in a picture file.

use super::{context::Context, output::has_colour};
use crate::render::{self, Face, Picture, Terminal};
use crate::{Error, Result, formats::files, sim::Frame};
use serde_json::{Value, json};
use std::io::{self, IsTerminal};
use std::path::PathBuf;
use std::time::{Duration, Instant};

/// A frame that lasts this long is a line at rest.
const RESTING: Duration = Duration::from_millis(500);

enum Format {
    Gif,
    Png,
}

pub struct Viewer {
    file: Option<(PathBuf, Format)>,
}

impl Viewer {
    /// Checks the output file, if there is one.
    pub fn new(output: Option<PathBuf>) -> Result<Self, Error> {
        let Some(path) = output else { return Ok(Self { file: None }) };
        let format = match path.extension().map(|extension| extension.to_ascii_lowercase()) {
            Some(extension) if extension == "gif" => Format::Gif,
            Some(extension) if extension == "png" => Format::Png,
            _ => {
                return Err(Error::input(format!("cannot tell the format of {}", path.display()))
                    .next("end its name in .gif or .png"));
            }
        };
        files::Output::new(&path)?;
        Ok(Self { file: Some((path, format)) })
    }

    /// Shows one pass. The warnings have been printed already, and go into the JSON as well.
    pub fn show(
        self,
        context: &Context,
        frames: impl Iterator<Item = Frame>,
        warnings: &[String],
    ) -> Result<()> {
        if self.file.is_none() && !context.out.json {
            if io::stdout().is_terminal() {
                return animate(context, frames);
            }
            let still = most_telling(frames).map(|picture| picture.rows().join("\n"));
            return context.out.result(&Value::Null, still.unwrap_or_default());
        }
        let frames: Vec<Frame> = frames.collect();
        let (width, height) = frames.first().map_or((0, 0), |frame| size(&frame.picture));
        let entry = |frame: &Frame| json!({ "ms": frame.time.as_millis() as u64, "rows": frame.picture.rows(), "brightness": frame.picture.brightness });
        let entries: Vec<Value> = frames.iter().filter(|_| context.out.json).map(entry).collect();
        let json =
            json!({ "width": width, "height": height, "frames": entries, "warnings": warnings });
        let Some((path, format)) = self.file else { return context.out.result(&json, "") };
        let frames = frames.into_iter();
        let bytes = match format {
            Format::Gif => {
                render::gif(&frames.map(|frame| (frame.picture, frame.time)).collect::<Vec<_>>())
            }
            Format::Png => most_telling(frames).as_ref().map(render::png).unwrap_or_default(),
        };
        context.out.result_file(&path, &bytes, false, json, format!("Wrote {}.", path.display()))
    }

    /// Shows several displays at one moment. A file gets the first.
    pub fn show_still(self, context: &Context, pictures: &[Picture]) -> Result<()> {
        let still = |picture: &Picture| {
            std::iter::once(Frame { picture: picture.clone(), time: Duration::ZERO })
        };
        if self.file.is_some() {
            return self.show(context, pictures.iter().take(1).flat_map(still), &[]);
        }
        if context.out.json {
            let displays: Vec<Value> = pictures
                .iter()
                .map(|picture| json!({ "rows": picture.rows(), "brightness": picture.brightness }))
                .collect();
            return context.out.result(&json!({ "displays": displays }), "");
        }
        pictures
            .iter()
            .try_for_each(|picture| Self { file: None }.show(context, still(picture), &[]))
    }
}

/// In LEDs for a matrix, and else in the characters of `rows`.
fn size(picture: &Picture) -> (usize, usize) {
    let rows = picture.rows();
    (rows.first().map_or(0, |row| row.chars().count()), rows.len())
}

/// The first line of the show: at rest, or scrolled as far as its first letter can be seen.
fn most_telling(frames: impl Iterator<Item = Frame>) -> Option<Picture> {
    let mut last = None;
    for Frame { picture, time } in frames {
        let has_arrived = match &picture.face {
            Face::Matrix(matrix) => matrix.columns.first().is_some_and(|&cell| cell != 0),
            Face::SevenSegment(face) => face.digits.first().is_some_and(|&cell| cell != 0),
            Face::SixteenSegment(digits) => digits.first().is_some_and(|&cell| cell != 0),
            Face::Glass(glass) => glass.characters[0] != 0,
            Face::Lcd(lcd) => {
                lcd.codes.iter().any(|row| row.first().is_some_and(|&code| code != b' '))
            }
        };
        if has_arrived || time >= RESTING && !picture.is_blank() {
            return Some(picture);
        }
        if last.is_none() || !picture.is_blank() {
            last = Some(picture);
        }
    }
    last
}

fn animate(context: &Context, frames: impl Iterator<Item = Frame>) -> Result<()> {
    let columns = terminal_size::terminal_size().map_or(80, |(width, _)| width.0.into());
    let terminal = Terminal { colour: has_colour(&io::stdout()), columns };
    let (mut due, mut height) = (Instant::now(), 0);
    // The cursor is left visible, so that Ctrl-C leaves the terminal as it was.
    for frame in frames {
        let lines = frame.picture.terminal(terminal);
        let up = if height == 0 { String::new() } else { format!("\x1b[{height}A") };
        std::thread::sleep(due.saturating_duration_since(Instant::now()));
        context.out.bytes(format!("{up}{}\n", lines.join("\n")).as_bytes())?;
        (due, height) = (due + frame.time, lines.len());
    }
    std::thread::sleep(due.saturating_duration_since(Instant::now()));
    Ok(())
}
