//! Results go to stdout; notes, warnings, errors and progress go to stderr.
//!
//! A closed stdout is not a failure: what is printed is dropped, and the command goes on to its own exit
//! code. So a loop that may never end must ask [`Output::is_closed`] or [`Output::require_reader`].

use crate::{Error, ErrorKind, Result, formats::files, formats::text::printable};
use indicatif::{ProgressBar, ProgressStyle};
use serde_json::Value;
use std::io::{self, IsTerminal, Write};
use std::{cell::Cell, fmt::Display, path::Path};

#[derive(Default)]
pub struct Output {
    /// Whether results are JSON.
    pub json: bool,
    /// Whether only results, warnings and errors are wanted.
    pub quiet: bool,
    closed: Cell<bool>,
}

/// Whether a stream may have colour.
pub fn has_colour(stream: &impl IsTerminal) -> bool {
    stream.is_terminal() && std::env::var_os("NO_COLOR").is_none_or(|value| value.is_empty())
}

/// Prints a line on stderr. With nowhere to report a failure, there is none.
pub fn to_stderr(line: &str) {
    let _ = writeln!(io::stderr(), "{line}");
}

/// Text that cannot steer a terminal, with its line breaks kept.
fn harmless(text: impl Display) -> String {
    text.to_string().split('\n').map(printable).collect::<Vec<_>>().join("\n")
}

impl Output {
    pub fn new(json: bool, quiet: bool) -> Self {
        Self { json, quiet, closed: Cell::new(false) }
    }

    /// Prints a result on stdout: `json` on one line with `--json`, and else `text`, if there is any.
    pub fn result(&self, json: &Value, text: impl Display) -> Result<()> {
        let line = if self.json { json.to_string() } else { harmless(text) };
        if line.is_empty() { Ok(()) } else { self.bytes(format!("{line}\n").as_bytes()) }
    }

    /// Reports what a command did: `json` on stdout with `--json`, and else `text` as a note.
    pub fn done(&self, json: &Value, text: impl Display) -> Result<()> {
        if !self.json {
            self.note(text);
        }
        self.result(json, "")
    }

    /// Writes `bytes` to a file and reports that as `done` does, or to stdout if `path` is `-`.
    /// The caller has made sure that a file at `path` may be replaced.
    pub fn file(
        &self,
        path: &Path,
        bytes: &[u8],
        mut json: Value,
        text: impl Display,
    ) -> Result<()> {
        if files::is_stdio(path) {
            return self.bytes(bytes);
        }
        files::write(path, bytes)?;
        json["path"] = path.display().to_string().into();
        self.done(&json, text)
    }

    /// As `file`, for a result that can be made again. `force` is as for `replace`.
    pub fn result_file(
        &self,
        path: &Path,
        bytes: &[u8],
        force: bool,
        mut json: Value,
        text: impl Display,
    ) -> Result<()> {
        if files::is_stdio(path) {
            return self.bytes(bytes);
        }
        let saved = self.replace(path, bytes, force)?;
        json["path"] = path.display().to_string().into();
        json["saved"] = saved.as_slice().into();
        self.done(&json, text)
    }

    /// Writes a result that can be made again. Without `force`, a file of the user's that is in
    /// the way is saved first, and the copy's path is told and returned.
    pub fn replace(&self, path: &Path, bytes: &[u8], force: bool) -> Result<Option<String>> {
        let file = files::Output::new(path)?;
        let copy = if force { None } else { file.save_copy(bytes)? };
        let copy = copy.map(|copy| copy.display().to_string());
        if let Some(copy) = &copy {
            self.notice(format!("Saved the old {} as {copy}", path.display()));
        }
        file.write_result(bytes).map(|()| copy)
    }

    /// Writes to stdout exactly these bytes.
    pub fn bytes(&self, bytes: &[u8]) -> Result<()> {
        let mut stdout = io::stdout().lock();
        self.printed(stdout.write_all(bytes).and_then(|()| stdout.flush()))
    }

    /// Judges how a write to stdout went.
    pub fn printed(&self, outcome: io::Result<()>) -> Result<()> {
        outcome.or_else(|error| {
            if error.kind() == io::ErrorKind::BrokenPipe {
                self.closed.set(true);
                return Ok(());
            }
            Err(Error::new(ErrorKind::Other, format!("cannot write to stdout: {error}"))
                .next("check the file or device that it goes to"))
        })
    }

    /// Whether stdout's reader has gone. A command whose whole job is printing may then end quietly.
    pub fn is_closed(&self) -> bool {
        self.closed.get()
    }

    /// Fails if stdout's reader has gone, saying what is `undone` for that.
    pub fn require_reader(&self, undone: impl Display) -> Result<()> {
        if !self.is_closed() {
            return Ok(());
        }
        Err(Error::new(ErrorKind::Other, format!("stdout was closed, so {undone}"))
            .next("send it to a file, or to a program that reads all of it"))
    }

    /// Says something that `--quiet` hides.
    pub fn note(&self, text: impl Display) {
        if !self.quiet {
            to_stderr(&harmless(text));
        }
    }

    /// Says something that must not be missed, such as where old contents were saved.
    pub fn notice(&self, text: impl Display) {
        to_stderr(&harmless(text));
    }

    pub fn warn(&self, text: impl Display) {
        labelled("warning", 33, text);
    }

    /// Reports a failure with its next step.
    pub fn failure(&self, error: &crate::Error) {
        labelled("error", 31, error.cause());
        if let Some(step) = error.next_step() {
            labelled("  next", 36, step);
        }
    }

    /// A bar for `bytes` of work, with the rate and the time left. It shows only on a terminal.
    pub fn bar(&self, label: &'static str, bytes: usize) -> ProgressBar {
        if self.quiet {
            return ProgressBar::hidden();
        }
        let template = "{msg:9} [{wide_bar}] {bytes}/{total_bytes}  {bytes_per_sec}  {eta} left";
        let style =
            ProgressStyle::with_template(template).unwrap_or_else(|_| ProgressStyle::default_bar());
        ProgressBar::new(bytes as u64)
            .with_style(style.progress_chars("=> "))
            .with_message(label)
            .with_finish(indicatif::ProgressFinish::AndClear)
    }
}

fn labelled(label: &str, colour: u8, text: impl Display) {
    let label = if has_colour(&io::stderr()) {
        format!("\x1b[1;{colour}m{label}:\x1b[0m")
    } else {
        format!("{label}:")
    };
    to_stderr(&format!("{label} {}", harmless(text)));
}
