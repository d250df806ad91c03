//! Keeps a port open, since a system drops DTR only when the last process closes it.

use super::serial::cannot_open;
use crate::{Error, Result};
use std::{fs::File, io::IsTerminal, time::Duration};

/// Soon enough that a board which is plugged in again gets its old name.
const POLL: Duration = Duration::from_millis(200);

/// An open port that is never locked, set up, read or written, so that others do not notice it.
pub struct PortHold {
    file: File,
    path: String,
}

impl PortHold {
    /// Whether this system lets a second process open a port.
    pub const IS_POSSIBLE: bool = cfg!(unix);

    /// Opens the port.
    pub fn open(path: &str) -> Result<Self> {
        if !Self::IS_POSSIBLE {
            return Err(Error::input(
                "on Windows a port has one owner, so holding it would shut every other command out",
            )
            .next(
                "`led-sign doctor` tells whether opening the port resets the board, and what helps",
            ));
        }
        let mut options = File::options();
        // Otherwise the open waits for a carrier, and the port may become this process's terminal.
        #[cfg(unix)]
        std::os::unix::fs::OpenOptionsExt::custom_flags(
            &mut options,
            libc::O_NONBLOCK | libc::O_NOCTTY,
        );
        let file = options.read(true).write(true).open(path);
        Ok(Self {
            file: file.map_err(|error| cannot_open(path, &error.into()))?,
            path: path.into(),
        })
    }

    /// Holds the port until its device is gone, and says so.
    pub fn until_lost(self) -> Error {
        // A port that was hung up refuses to give its settings. macOS cannot `poll` a device.
        while self.file.is_terminal() {
            std::thread::sleep(POLL);
        }
        Error::link(format!("lost {}: the board was unplugged", self.path))
            .next("plug it in again, then repeat the command")
    }
}
