//! The Nano behind a Linux pseudo-terminal, where any program can open it as a serial port.

use super::{Nano, Shared};
use std::io::{self, Read, Write};
use std::os::fd::{AsRawFd, FromRawFd};
use std::path::{Path, PathBuf};
use std::sync::atomic::Ordering::SeqCst;
use std::sync::atomic::{AtomicBool, AtomicUsize};
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};
use std::{ffi::CString, fs::File, os::unix::fs::OpenOptionsExt, sync::Arc};

/// How long the board runs between two looks at the terminal.
const SLICE: Duration = Duration::from_micros(500);
/// The most lost time that the board makes up by running fast, which would shorten its time-outs.
const CATCH_UP: Duration = Duration::from_millis(5);

/// How the PC treats DTR, which resets the board as it rises. Opening the port raises it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dtr {
    /// It is not wired, so opening the port never resets the board.
    Unwired,
    /// The last close drops it if HUPCL is set, as it is when the board is plugged in.
    Linux,
    /// The last close always drops it, so every open resets the board unless the port is open.
    MacOs,
}

#[derive(Default)]
struct Controls {
    resets: AtomicUsize,
    is_open: AtomicBool,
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
    /// Plugs the board in. Opening the port does not reset it.
    pub fn new(nano: Nano) -> Self {
        Self::with_dtr(nano, Dtr::Unwired)
    }

    /// Plugs the board into a PC that resets it. For a reset that does to RAM what a real one does,
    /// make the board with [`Nano::with_bootloader`].
    pub fn with_dtr(nano: Nano, dtr: Dtr) -> Self {
        let (terminal, path) = Terminal::new().expect("a pseudo-terminal");
        let line = (dtr != Dtr::Unwired).then(|| DtrLine::new(dtr, &path).expect("inotify"));
        let (nano, controls) = (Shared::new(nano), Arc::<Controls>::default());
        let thread = thread::spawn({
            let (nano, controls) = (nano.clone(), controls.clone());
            move || serve(terminal, line, &nano, &controls)
        });
        Self { path, nano, controls, thread: Some(thread) }
    }

    /// The port to open.
    pub fn path(&self) -> &Path {
        &self.path
    }

    /// How many times the port has reset the board.
    pub fn resets(&self) -> usize {
        self.controls.resets.load(SeqCst)
    }

    /// Whether any program had the port open when the board last ran.
    pub fn is_open(&self) -> bool {
        self.controls.is_open.load(SeqCst)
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

fn serve(mut terminal: Terminal, mut dtr: Option<DtrLine>, nano: &Shared, controls: &Controls) {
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
        controls.is_open.store(terminal.is_open(), SeqCst);
        let opened = controls.reset_at_open.load(SeqCst) && terminal.is_open();
        let rose = dtr.as_mut().is_some_and(|dtr| dtr.rose(&terminal));
        if opened || rose || baud != old_baud && controls.reset_at_rate_change.load(SeqCst) {
            controls.reset_at_open.store(false, SeqCst);
            controls.resets.fetch_add(1, SeqCst);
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

/// Works out DTR from each open and close. Looking at the terminal now and then would miss a close
/// that an open follows at once, so the kernel queues them.
struct DtrLine {
    kind: Dtr,
    events: File,
    watch: i32,
    users: usize,
    is_raised: bool,
}

impl DtrLine {
    fn new(kind: Dtr, port: &Path) -> io::Result<Self> {
        let checked =
            |result| if result < 0 { Err(io::Error::last_os_error()) } else { Ok(result) };
        // SAFETY: the descriptor is new, so nothing else owns it.
        let events = unsafe {
            File::from_raw_fd(checked(libc::inotify_init1(libc::IN_NONBLOCK | libc::IN_CLOEXEC))?)
        };
        let watch = |path: &Path| {
            let path = CString::new(path.as_os_str().as_encoded_bytes())?;
            let mask = libc::IN_OPEN | libc::IN_CLOSE;
            // SAFETY: the string ends in a NUL and outlives the call.
            checked(unsafe { libc::inotify_add_watch(events.as_raw_fd(), path.as_ptr(), mask) })
        };
        // The kernel merges like events in a row. Those of the folder keep the port's apart.
        watch(port.parent().expect("a folder"))?;
        Ok(Self { kind, watch: watch(port)?, events, users: 0, is_raised: false })
    }

    /// Whether DTR has risen since the last call.
    fn rose(&mut self, terminal: &Terminal) -> bool {
        let (mut buffer, mut rose) = ([0; 4096], false);
        while let Ok(length) = self.events.read(&mut buffer) {
            let mut rest = &buffer[..length];
            while !rest.is_empty() {
                // `struct inotify_event`, which a name follows.
                let [watch, mask, _cookie, name_length] =
                    [0, 4, 8, 12].map(|at| u32::from_ne_bytes(*rest[at..].first_chunk().unwrap()));
                rest = &rest[16 + name_length as usize..];
                if watch != self.watch as u32 {
                    continue;
                }
                if mask & libc::IN_OPEN != 0 {
                    self.users += 1;
                    rose |= !std::mem::replace(&mut self.is_raised, true);
                } else if mask & libc::IN_CLOSE != 0 {
                    self.users -= 1;
                    let flags = terminal.settings().expect("the terminal's settings").c_cflag;
                    let hangs_up = self.kind == Dtr::MacOs || flags & libc::HUPCL != 0;
                    self.is_raised &= self.users > 0 || !hangs_up;
                }
            }
        }
        rose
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
        // As on a USB adapter that was just plugged in.
        settings.c_cflag |= libc::HUPCL;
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
