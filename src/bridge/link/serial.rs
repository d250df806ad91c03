//! A real serial port.

use super::{PortLock, Transport, list_ports, ports::plain_name};
use crate::{Error, Result};
use led_sign_protocol::link::Rate;
use serialport::{ClearBuffer, SerialPort};
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

/// A port that takes no byte for this long has lost its device.
const WRITE_TIMEOUT: Duration = Duration::from_secs(2);

/// Windows gives a port to one process at a time.
const HAS_ONE_OWNER: bool = cfg!(windows);
/// A running board answers sooner than this, and one that has to pass its bootloader later.
const RESTART_TIME: Duration = Duration::from_millis(300);
/// Windows' ERROR_GEN_FAILURE, "A device attached to the system is not functioning".
const NOT_FUNCTIONING: i32 = 31;

/// An open serial port.
pub struct Serial {
    /// `None` while it is lent to other processes. It must close before the lock is released.
    port: Option<Box<dyn SerialPort>>,
    path: String,
    opened: Instant,
    is_first_open: bool,
    /// When the port was last taken back, until the board has answered.
    reopened: Option<Instant>,
    /// How many times in a row the board seemed to restart as the port was taken back.
    restarts: u8,
    lock: PortLock,
}

impl Serial {
    /// Waits for the port's lock, and opens it at the base rate.
    pub fn open(path: &str) -> Result<Self> {
        // Opening sets the rate, so the lock must come first.
        let lock = PortLock::take(&lock_path(path), path)?;
        let opened = Instant::now();
        let (port, is_first_open) = open_port(path).map_err(|error| cannot_open(path, &error))?;
        let (port, path) = (Some(port), path.to_owned());
        let mut serial =
            Self { port, path, opened, is_first_open, reopened: None, restarts: 0, lock };
        serial.discard_input();
        Ok(serial)
    }

    /// Whether this is Linux's first open since the board was plugged in, or since another program
    /// set the port up. That one resets the board, and the next will not.
    pub fn is_first_open(&self) -> bool {
        self.is_first_open
    }

    fn with_port<T, E: Into<io::Error>>(
        &mut self,
        work: impl FnOnce(&mut dyn SerialPort) -> std::result::Result<T, E>,
    ) -> io::Result<T> {
        work(self.port.as_deref_mut().ok_or(ErrorKind::NotConnected)?).map_err(Into::into)
    }

    fn discard_input(&mut self) {
        // Old bytes would only be skipped as damaged frames.
        let _ = self.with_port(|port| port.clear(ClearBuffer::Input));
    }

    fn set_timeout(&mut self, timeout: Duration) -> Result<()> {
        self.with_port(|port| port.set_timeout(timeout)).map_err(|error| self.lost(error))
    }

    /// Closes the port while `wait` runs, so that another process can open it.
    fn lend(&mut self, wait: &mut dyn FnMut()) -> Result<()> {
        // Where each open resets the board, a command that polls would keep it in its bootloader.
        if self.restarts >= 2 {
            wait();
            return Ok(());
        }
        self.port = None;
        self.lock.share(wait)?;
        let (port, _) = open_port(&self.path).map_err(|error| cannot_open(&self.path, &error))?;
        (self.port, self.reopened) = (Some(port), Some(Instant::now()));
        Ok(())
    }

    fn lost(&self, error: impl std::fmt::Display) -> Error {
        Error::link(format!("lost {}: {error}", self.path))
            .next("plug the board in again, then repeat the command")
    }
}

/// One lock file for a device, by whichever link it is named.
fn lock_path(path: &str) -> PathBuf {
    // Windows opens a file to resolve its name, which would take the port from its owner.
    let device = if cfg!(windows) {
        plain_name(path).into()
    } else {
        std::fs::canonicalize(path).unwrap_or_else(|_| path.into())
    };
    let name = device.to_string_lossy().replace(|c: char| !c.is_ascii_alphanumeric(), "-");
    // TMPDIR may differ between a shell and a cron job.
    let shared = Path::new("/tmp");
    let folder = if cfg!(unix) && shared.is_dir() { shared.into() } else { std::env::temp_dir() };
    folder.join(format!("led-sign{}.lock", &name[name.len().saturating_sub(100)..]))
}

/// The port, and [`Serial::is_first_open`].
#[cfg(unix)]
fn open_port(path: &str) -> serialport::Result<(Box<dyn SerialPort>, bool)> {
    use std::os::fd::AsRawFd;
    // Exclusive mode outlives a killed process on some terminals; the lock does its job instead.
    let port = serialport::new(path, Rate::Base.baud()).exclusive(false).open_native()?;
    let mut had_hupcl = false;
    // With HUPCL set, closing drops DTR, and the next open would reset the board by raising it.
    // SAFETY: the descriptor is open, and `tcgetattr` fills `settings` before anything reads it.
    unsafe {
        let mut settings = std::mem::zeroed();
        if libc::tcgetattr(port.as_raw_fd(), &mut settings) == 0 {
            had_hupcl = settings.c_cflag & libc::HUPCL != 0;
            settings.c_cflag &= !libc::HUPCL;
            libc::tcsetattr(port.as_raw_fd(), libc::TCSANOW, &settings);
        }
    }
    #[cfg(target_os = "linux")]
    ask_for_low_latency(port.as_raw_fd());
    // macOS drops DTR whatever HUPCL says.
    Ok((Box::new(port), had_hupcl && cfg!(target_os = "linux")))
}

/// Linux then has an FTDI adapter hold a short reply for 1 ms in place of 16. Other ports refuse.
#[cfg(target_os = "linux")]
fn ask_for_low_latency(port: std::os::fd::RawFd) {
    /// `struct serial_struct` starts with four ints and then its flags, and has at most 72 bytes.
    #[repr(C, align(8))]
    struct SerialStruct([libc::c_int; 32]);
    const FLAGS: usize = 4;
    const ASYNC_LOW_LATENCY: libc::c_int = 1 << 13;

    let mut serial = SerialStruct([0; 32]);
    // SAFETY: both requests take a pointer to that struct, for which there is room.
    unsafe {
        if libc::ioctl(port, libc::TIOCGSERIAL, &raw mut serial) == 0 {
            serial.0[FLAGS] |= ASYNC_LOW_LATENCY;
            libc::ioctl(port, libc::TIOCSSERIAL, &raw const serial);
        }
    }
}

#[cfg(not(unix))]
fn open_port(path: &str) -> serialport::Result<(Box<dyn SerialPort>, bool)> {
    const ACCESS_DENIED: i32 = 5;
    let deadline = Instant::now() + Duration::from_millis(500);
    loop {
        // Windows raises DTR only when asked to, so the board runs on.
        match serialport::new(path, Rate::Base.baud()).dtr_on_open(false).open() {
            // A driver may still be closing the port for the process that had it last.
            Err(error) if is_os_error(&error, ACCESS_DENIED) && Instant::now() < deadline => {
                std::thread::sleep(Duration::from_millis(10));
            }
            result => return result.map(|port| (port, false)),
        }
    }
}

/// serialport keeps only the system's words for an error, which are in the user's language.
fn is_os_error(error: &serialport::Error, code: i32) -> bool {
    io::Error::from_raw_os_error(code).to_string() == format!("{error} (os error {code})")
}

pub(super) fn cannot_open(path: &str, error: &serialport::Error) -> Error {
    // On Windows a port is not a file, and a busy one gives the same kind of error as a missing one.
    let exists = if cfg!(windows) {
        list_ports().iter().any(|port| port.is_named(path))
    } else {
        Path::new(path).exists()
    };
    Error::link(format!("cannot open {path}: {error}")).next(advice(error, exists, cfg!(windows)))
}

fn advice(error: &serialport::Error, exists: bool, on_windows: bool) -> &'static str {
    match error.kind() {
        _ if on_windows && is_os_error(error, NOT_FUNCTIONING) => {
            "WCH's driver 3.8 gives this error 31 with some CH340 clones; install its version 3.5.2019.1, and choose that in Device Manager"
        }
        serialport::ErrorKind::Io(ErrorKind::PermissionDenied) => {
            "join the port's group (`sudo usermod -aG dialout $USER`, or uucp on Arch) and log in again"
        }
        serialport::ErrorKind::NoDevice if exists => {
            "the port may be busy: close any serial monitor that has it open"
        }
        _ => "`led-sign ports` lists the ports, and --port sim needs no board",
    }
}

impl Transport for Serial {
    fn name(&self) -> String {
        self.path.clone()
    }

    fn write(&mut self, bytes: &[u8]) -> Result<()> {
        self.set_timeout(WRITE_TIMEOUT)?;
        self.with_port(|port| port.write_all(bytes)).map_err(|error| self.lost(error))
    }

    fn read(&mut self, buffer: &mut [u8], timeout: Duration) -> Result<usize> {
        // Time-outs count in milliseconds on some systems, and 0 can mean "for ever".
        let timeout = timeout.max(Duration::from_millis(1));
        self.set_timeout(timeout)?;
        match self.with_port(|port| port.read(buffer)) {
            Ok(0) => Err(self.lost(io::Error::from(ErrorKind::UnexpectedEof))),
            Ok(count) => {
                if let Some(reopened) = self.reopened.take() {
                    let restarted = reopened.elapsed() >= RESTART_TIME;
                    self.restarts = if restarted { self.restarts + 1 } else { 0 };
                }
                Ok(count)
            }
            Err(e) if matches!(e.kind(), ErrorKind::TimedOut | ErrorKind::Interrupted) => Ok(0),
            Err(error) => Err(self.lost(error)),
        }
    }

    fn set_baud(&mut self, baud: u32) -> Result<()> {
        self.with_port(|port| port.set_baud_rate(baud)).map_err(|error| self.lost(error))
    }

    fn now(&self) -> Duration {
        self.opened.elapsed()
    }

    fn sleep(&mut self, time: Duration) {
        std::thread::sleep(time);
    }

    fn reset_board(&mut self) {
        // The reset comes as DTR is raised, through a capacitor that must first discharge. Some
        // boards wire RTS instead. A pseudo-terminal has neither, and refuses.
        for (raised, millis) in [(false, 100), (true, 1)] {
            let _ = self.with_port(|port| port.write_data_terminal_ready(raised));
            let _ = self.with_port(|port| port.write_request_to_send(raised));
            self.sleep(Duration::from_millis(millis));
        }
    }

    fn share(&mut self, wait: &mut dyn FnMut()) -> Result<()> {
        if HAS_ONE_OWNER {
            self.lend(wait)?;
        } else {
            self.lock.share(wait)?;
        }
        // The other process may have been killed at another rate.
        self.set_baud(Rate::Base.baud())?;
        self.discard_input();
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The error as serialport reports it on Windows: the system's words, without the number.
    fn reported(code: i32) -> serialport::Error {
        let words = io::Error::from_raw_os_error(code).to_string();
        let words = words.split(" (os error").next().unwrap();
        serialport::Error::new(serialport::ErrorKind::Io(ErrorKind::Other), words)
    }

    #[test]
    fn only_error_31_on_windows_names_the_ch340_driver() {
        assert!(advice(&reported(31), true, true).contains("3.5.2019.1"));
        assert!(!advice(&reported(32), true, true).contains("driver"));
        assert!(!advice(&reported(31), true, false).contains("driver"));
    }
}
