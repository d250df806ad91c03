//! The Nano behind a Linux pseudo-terminal, where any program can open it as a serial port.

use super::{Nano, Shared};
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};
use std::sync::atomic::Ordering::SeqCst;
use std::sync::atomic::{AtomicBool, AtomicUsize};
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};
use std::{fs::File, os::fd::AsRawFd, os::unix::fs::OpenOptionsExt, sync::Arc};

/// How long the board runs between two looks at the terminal.
const SLICE: Duration = Duration::from_micros(500);
/// The most lost time that the board makes up by running fast, which would shorten its time-outs.
const CATCH_UP: Duration = Duration::from_millis(5);

#[derive(Default)]
struct Controls {
    stop: AtomicBool,
    reset_at_open: AtomicBool,
    reset_at_rate_change: AtomicBool,
    /// How many threads want the board. A mutex is not fair, so the board's own must step aside.
    visitors: AtomicUsize,
}

/// A board that runs on its own thread, never ahead of real time, until this is dropped.
pub struct Pty {
    path: PathBuf,
    nano: Shared,
    controls: Arc<Controls>,
    thread: Option<JoinHandle<()>>,
}

impl Pty {
    /// Plugs the board in.
    pub fn new(nano: Nano) -> Self {
        let (terminal, path) = Terminal::new().expect("a pseudo-terminal");
        let (nano, controls) = (Shared::new(nano), Arc::<Controls>::default());
        let thread = thread::spawn({
            let (nano, controls) = (nano.clone(), controls.clone());
            move || serve(terminal, &nano, &controls)
        });
        Self { path, nano, controls, thread: Some(thread) }
    }

    /// The port to open.
    pub fn path(&self) -> &Path {
        &self.path
    }

    /// Stops the board while `visit` looks at it or changes it.
    pub fn with<T>(&self, visit: impl FnOnce(&mut Nano) -> T) -> T {
        self.controls.visitors.fetch_add(1, SeqCst);
        let mut nano = self.nano.lock();
        self.controls.visitors.fetch_sub(1, SeqCst);
        visit(&mut nano)
    }

    /// Loses every byte from the PC for this much of the board's time.
    pub fn deaf_for(&self, time: Duration) {
        self.with(|nano| nano.deaf_for(time));
    }

    /// Stands in for DTR: resets the board once, as soon as the port is open.
    pub fn reset_at_next_open(&self) {
        self.controls.reset_at_open.store(true, SeqCst);
    }

    /// Stands in for DTR: while `on`, resets the board whenever the port's rate changes.
    pub fn reset_at_rate_change(&self, on: bool) {
        self.controls.reset_at_rate_change.store(on, SeqCst);
    }
}

impl Drop for Pty {
    fn drop(&mut self) {
        self.controls.stop.store(true, SeqCst);
        if let Some(Err(crash)) = self.thread.take().map(JoinHandle::join)
            && !thread::panicking()
        {
            std::panic::resume_unwind(crash);
        }
    }
}

fn serve(mut terminal: Terminal, nano: &Shared, controls: &Controls) {
    let mut baud = terminal.baud();
    let mut reached = Instant::now();
    let mut buffer = [0; 4096];
    while !controls.stop.load(SeqCst) {
        reached = (reached + SLICE).max(Instant::now() - CATCH_UP);
        thread::sleep(reached.saturating_duration_since(Instant::now()));
        while controls.visitors.load(SeqCst) > 0 {
            thread::yield_now();
        }
        // Reading fails while the port is closed or silent. The rate is read afterwards, because a
        // program sets it before it writes.
        let length = terminal.0.read(&mut buffer).unwrap_or(0);
        let old_baud = std::mem::replace(&mut baud, terminal.baud());
        let mut nano = nano.lock();
        let opened = controls.reset_at_open.load(SeqCst) && terminal.is_open();
        if opened || baud != old_baud && controls.reset_at_rate_change.load(SeqCst) {
            controls.reset_at_open.store(false, SeqCst);
            nano.reset();
        }
        nano.set_pc_baud(baud);
        nano.send(&buffer[..length]);
        nano.run_for(SLICE);
        let output: Vec<u8> = nano.received().map(|(_, byte)| byte).collect();
        if !output.is_empty() && terminal.is_open() {
            // Like an adapter, the terminal drops what nobody reads.
            terminal.0.write_all(&output).ok();
        }
    }
}

/// The master side.
struct Terminal(File);

impl Terminal {
    fn new() -> io::Result<(Self, PathBuf)> {
        let mut options = File::options();
        options.read(true).write(true).custom_flags(libc::O_NOCTTY | libc::O_NONBLOCK);
        let terminal = Self(options.open("/dev/ptmx")?);
        terminal.control(libc::TIOCSPTLCK, &mut 0_i32)?;
        let mut number = 0_u32;
        terminal.control(libc::TIOCGPTN, &mut number)?;
        let path = PathBuf::from(format!("/dev/pts/{number}"));
        // Only a terminal that was open once reports being closed.
        drop(options.open(&path)?);
        let mut settings = terminal.settings()?;
        // An echo would send the board's output back to it.
        settings.c_lflag = 0;
        terminal.control(libc::TCSETS2, &mut settings)?;
        Ok((terminal, path))
    }

    fn baud(&self) -> u32 {
        self.settings().expect("the terminal's settings").c_ospeed.max(1)
    }

    fn is_open(&self) -> bool {
        let mut poll = libc::pollfd { fd: self.0.as_raw_fd(), events: 0, revents: 0 };
        // SAFETY: the pointer is to the one entry named.
        unsafe { libc::poll(&mut poll, 1, 0) };
        poll.revents & libc::POLLHUP == 0
    }

    fn settings(&self) -> io::Result<libc::termios2> {
        // SAFETY: the structure holds only integers.
        let mut settings = unsafe { std::mem::zeroed() };
        self.control(libc::TCGETS2, &mut settings)?;
        Ok(settings)
    }

    fn control<T>(&self, request: libc::Ioctl, argument: &mut T) -> io::Result<()> {
        // SAFETY: each caller in this file passes the type that its request takes.
        match unsafe { libc::ioctl(self.0.as_raw_fd(), request, std::ptr::from_mut(argument)) } {
            0 => Ok(()),
            _ => Err(io::Error::last_os_error()),
        }
    }
}
