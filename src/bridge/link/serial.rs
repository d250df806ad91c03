//! A real serial port.

use super::{PortLock, Transport, list_ports};
use crate::{Error, Result};
use led_sign_protocol::link::Rate;
use serialport::{ClearBuffer, SerialPort};
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

/// A port that takes no byte for this long has lost its device.
const WRITE_TIMEOUT: Duration = Duration::from_secs(2);

/// An open serial port.
pub struct Serial {
    port: Box<dyn SerialPort>,
    path: String,
    opened: Instant,
    lock: PortLock,
}

impl Serial {
    /// Waits for the port's lock, and opens it at the base rate.
    pub fn open(path: &str) -> Result<Self> {
        // Opening sets the rate, so the lock must come first.
        let lock = PortLock::take(&lock_path(path), path)?;
        let port = open_port(path).map_err(|error| cannot_open(path, &error))?;
        let serial = Self { port, path: path.to_owned(), opened: Instant::now(), lock };
        serial.discard_input();
        Ok(serial)
    }

    fn discard_input(&self) {
        // Old bytes would only be skipped as damaged frames.
        let _ = self.port.clear(ClearBuffer::Input);
    }

    fn lost(&self, error: impl std::fmt::Display) -> Error {
        Error::link(format!("lost {}: {error}", self.path))
            .next("plug the board in again, then repeat the command")
    }
}

/// One lock file for a device, by whichever link it is named.
fn lock_path(path: &str) -> PathBuf {
    let device = std::fs::canonicalize(path).unwrap_or_else(|_| path.into());
    let name = device.to_string_lossy().replace(|c: char| !c.is_ascii_alphanumeric(), "-");
    // TMPDIR may differ between a shell and a cron job.
    let shared = Path::new("/tmp");
    let folder = if cfg!(unix) && shared.is_dir() { shared.into() } else { std::env::temp_dir() };
    folder.join(format!("led-sign{}.lock", &name[name.len().saturating_sub(100)..]))
}

#[cfg(unix)]
fn open_port(path: &str) -> serialport::Result<Box<dyn SerialPort>> {
    use std::os::fd::AsRawFd;
    // Exclusive mode outlives a killed process on some terminals; the lock does its job instead.
    let port = serialport::new(path, Rate::Base.baud()).exclusive(false).open_native()?;
    // With HUPCL set, closing drops DTR, and the next open would reset the board by raising it.
    // SAFETY: the descriptor is open, and `tcgetattr` fills `settings` before anything reads it.
    unsafe {
        let mut settings = std::mem::zeroed();
        if libc::tcgetattr(port.as_raw_fd(), &mut settings) == 0 {
            settings.c_cflag &= !libc::HUPCL;
            libc::tcsetattr(port.as_raw_fd(), libc::TCSANOW, &settings);
        }
    }
    #[cfg(target_os = "linux")]
    ask_for_low_latency(port.as_raw_fd());
    Ok(Box::new(port))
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
fn open_port(path: &str) -> serialport::Result<Box<dyn SerialPort>> {
    // Windows raises DTR only when asked to, so the board runs on.
    serialport::new(path, Rate::Base.baud()).dtr_on_open(false).open()
}

fn cannot_open(path: &str, error: &serialport::Error) -> Error {
    // On Windows a port is no file, and a busy one gives the same error as a missing one.
    let is_listed = || list_ports().iter().any(|port| port.path.eq_ignore_ascii_case(path));
    let step = match error.kind() {
        serialport::ErrorKind::Io(ErrorKind::PermissionDenied) => {
            "join the port's group (`sudo usermod -aG dialout $USER`, or uucp on Arch) and log in again"
        }
        serialport::ErrorKind::NoDevice if Path::new(path).exists() || is_listed() => {
            "the port may be busy: close any serial monitor that has it open"
        }
        _ => "`led-sign ports` lists the ports, and --port sim needs no board",
    };
    Error::link(format!("cannot open {path}: {error}")).next(step)
}

impl Transport for Serial {
    fn name(&self) -> String {
        self.path.clone()
    }

    fn write(&mut self, bytes: &[u8]) -> Result<()> {
        self.port.set_timeout(WRITE_TIMEOUT).map_err(|error| self.lost(error))?;
        self.port.write_all(bytes).map_err(|error| self.lost(error))
    }

    fn read(&mut self, buffer: &mut [u8], timeout: Duration) -> Result<usize> {
        // Time-outs count in milliseconds on some systems, and 0 can mean "for ever".
        let timeout = timeout.max(Duration::from_millis(1));
        self.port.set_timeout(timeout).map_err(|error| self.lost(error))?;
        match self.port.read(buffer) {
            Ok(0) => Err(self.lost(io::Error::from(ErrorKind::UnexpectedEof))),
            Ok(count) => Ok(count),
            Err(e) if matches!(e.kind(), ErrorKind::TimedOut | ErrorKind::Interrupted) => Ok(0),
            Err(error) => Err(self.lost(error)),
        }
    }

    fn set_baud(&mut self, baud: u32) -> Result<()> {
        self.port.set_baud_rate(baud).map_err(|error| self.lost(error))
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
            let _ = self.port.write_data_terminal_ready(raised);
            let _ = self.port.write_request_to_send(raised);
            self.sleep(Duration::from_millis(millis));
        }
    }

    fn share(&mut self, wait: &mut dyn FnMut()) -> Result<()> {
        // Windows gives a port to one process at a time, so others cannot use it meanwhile anyway.
        self.lock.share(wait)?;
        // The other process may have been killed at another rate.
        self.set_baud(Rate::Base.baud())?;
        self.discard_input();
        Ok(())
    }
}
