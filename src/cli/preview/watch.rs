//! `preview --watch`.

use crate::{Error, Result, cli::Context, formats::files};
use std::time::{Duration, SystemTime};
use std::{fs, path::Path, thread};

/// How often the file is looked at.
pub const POLL: Duration = Duration::from_millis(100);

/// Shows the file once, for as long as what it is given holds.
type Play<'a> = &'a dyn Fn(&dyn Fn() -> bool) -> Result<()>;

/// What a save changes. Some file systems keep times to two seconds only, so the size counts too.
fn stamp(path: &Path) -> Option<(SystemTime, u64)> {
    let metadata = fs::metadata(path).ok()?;
    Some((metadata.modified().ok()?, metadata.len()))
}

/// Plays a file now and after each save, until nobody reads the output. Its errors are only shown.
pub fn repeat(context: &Context, path: &Path, play: Play) -> Result<()> {
    if files::is_stdio(path) {
        return Err(
            Error::input("--watch needs a file, and stdin is never saved").next("name the file")
        );
    }
    loop {
        let played = stamp(path);
        if let Err(error) = play(&|| stamp(path) == played && !context.out.is_closed()) {
            context.out.failure(&error);
        }
        if context.out.is_closed() {
            return Ok(());
        }
        context.out.note(format!("Watching {}; Ctrl-C ends this.", path.display()));
        // An editor may take the file away for a moment, or write it in pieces.
        let mut seen = played;
        while seen == played || seen.is_none() || seen != stamp(path) {
            seen = stamp(path);
            thread::sleep(POLL);
        }
    }
}
