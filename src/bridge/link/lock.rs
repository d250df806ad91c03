//! Lets processes take turns at a port.

use crate::{Error, Result};
use std::fs::{File, TryLockError};
use std::path::Path;
use std::time::{Duration, Instant};

/// How long to wait for another process.
const TIMEOUT: Duration = Duration::from_secs(10);
const POLL: Duration = Duration::from_millis(2);

/// The right to use a port. The system takes it back if the process is killed.
#[derive(Debug)]
pub struct PortLock {
    file: File,
    port: String,
}

impl PortLock {
    /// Waits for the lock file at `path`, which stands for `port`.
    pub fn take(path: &Path, port: &str) -> Result<Self> {
        // Reading is enough for a lock, so a file that another user made will do.
        let file = File::open(path)
            .or_else(|_| File::options().append(true).read(true).create(true).open(path));
        let file = file.map_err(|error| {
            Error::link(format!("cannot open the lock file {}: {error}", path.display()))
                .next("check its permissions")
        })?;
        let lock = Self { file, port: port.to_owned() };
        lock.wait()?;
        Ok(lock)
    }

    /// Releases the lock while `wait` runs.
    pub fn share(&self, wait: &mut dyn FnMut()) -> Result<()> {
        // If this fails the lock is kept, and others wait as they would for any command.
        let _ = self.file.unlock();
        wait();
        self.wait()
    }

    fn wait(&self) -> Result<()> {
        let (began, port) = (Instant::now(), &self.port);
        loop {
            match self.file.try_lock() {
                Ok(()) => return Ok(()),
                Err(TryLockError::WouldBlock) if began.elapsed() >= TIMEOUT => break,
                Err(TryLockError::WouldBlock) => std::thread::sleep(POLL),
                Err(TryLockError::Error(error)) => {
                    return Err(Error::link(format!("cannot lock {port}: {error}")));
                }
            }
        }
        let cause =
            format!("{port} is busy: another led-sign has had it for {} s", TIMEOUT.as_secs());
        Err(Error::link(cause).next("wait for that one to finish, or stop it"))
    }
}
