//! Shows frames: as an animation or a still in the terminal, as JSON, or in a picture file.

use super::context::Context;
use super::output::{Output, has_colour};
use crate::cli::json;
use crate::render::{self, Face, Picture, Terminal};
use crate::{Error, Result, formats::files, sim::Frame};
use indicatif::{ProgressBar, ProgressStyle};
use serde_json::Value;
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
        mut frames: impl Iterator<Item = Frame>,
        warnings: &[String],
    ) -> Result<()> {
        // So that the rest is compiled once, and not for each caller.
        self.show_pass(context, &mut frames, warnings)
    }

    fn show_pass(
        self,
        context: &Context,
        frames: &mut dyn Iterator<Item = Frame>,
        warnings: &[String],
    ) -> Result<()> {
        if self.file.is_none() && !context.out.json {
            if io::stdout().is_terminal() {
                return animate(context, frames);
            }
            let still = most_telling(frames).map(|picture| picture.rows().join("\n"));
            return context.out.result(&Value::Null, still.unwrap_or_default());
        }
        let mut progress = Progress::new(&context.out);
        let (mut first_size, mut entries) = (None, Vec::new());
        let mut frames = frames.inspect(|frame| {
            progress.count(frame);
            first_size.get_or_insert_with(|| size(&frame.picture));
            entries.extend(context.out.json.then(|| entry(frame)));
        });
        let bytes = match self.file {
            Some((_, Format::Gif)) => {
                render::gif(&mut frames.by_ref().map(|frame| (frame.picture, frame.time)))
            }
            Some((_, Format::Png)) => {
                most_telling(&mut frames).as_ref().map(render::png).unwrap_or_default()
            }
            None => Vec::new(),
        };
        // JSON lists the whole pass, even beside a PNG of its first line.
        if context.out.json {
            frames.for_each(drop);
        }
        drop(progress);
        let (width, height) = first_size.unwrap_or_default();
        let mut json = json!({ "width": width, "height": height, "frames": Value::Null, "warnings": warnings });
        // Moved in, since `json!` would copy them.
        json["frames"] = entries.into();
        let Some((path, _)) = self.file else { return context.out.result(&json, "") };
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

/// Says how far a long pass has come. Its length is known only at its end, so there is no bar.
struct Progress<'a> {
    out: &'a Output,
    line: Option<ProgressBar>,
    next_update: Instant,
    frames: u64,
    played: Duration,
}

impl<'a> Progress<'a> {
    /// The time before the first update, and from each to the next.
    const INTERVAL: Duration = Duration::from_millis(250);

    fn new(out: &'a Output) -> Self {
        let next_update = Instant::now() + Self::INTERVAL;
        Self { out, line: None, next_update, frames: 0, played: Duration::ZERO }
    }

    fn count(&mut self, frame: &Frame) {
        self.frames += 1;
        self.played += frame.time;
        if Instant::now() < self.next_update {
            return;
        }
        self.next_update = Instant::now() + Self::INTERVAL;
        let new_line = || self.out.bar("", 0).with_style(ProgressStyle::default_spinner());
        let line = self.line.get_or_insert_with(new_line);
        let (minutes, seconds) = (self.played.as_secs() / 60, self.played.as_secs() % 60);
        line.set_message(format!(
            "Drawing frame {}, {minutes}:{seconds:02} into the show",
            self.frames
        ));
        line.tick();
    }
}

/// One of the `frames` in the JSON.
fn entry(Frame { picture, time }: &Frame) -> Value {
    json!({ "ms": time.as_millis() as u64, "rows": picture.rows(), "brightness": picture.brightness })
}

/// In LEDs for a matrix, and else in the characters of `rows`.
fn size(picture: &Picture) -> (usize, usize) {
    let rows = picture.rows();
    (rows.first().map_or(0, |row| row.chars().count()), rows.len())
}

/// The first line of the show: at rest, or scrolled as far as its first letter can be seen.
fn most_telling(frames: impl Iterator<Item = Frame>) -> Option<Picture> {
    let (mut last, mut before) = (None, Vec::new());
    for Frame { picture, time } in frames {
        let has_arrived = match &picture.face {
            Face::Matrix(matrix) => has_scrolled_across(
                &std::mem::replace(&mut before, matrix.columns.clone()),
                &matrix.columns,
            ),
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

/// Whether the columns have moved on by one, either way, and have reached the far end.
fn has_scrolled_across(before: &[u32], now: &[u32]) -> bool {
    match (before, now) {
        ([_, moved @ ..], [rest @ .., _]) if moved == rest && now[0] != 0 => true,
        ([moved @ .., _], [_, rest @ ..]) => moved == rest && now[now.len() - 1] != 0,
        _ => false,
    }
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
