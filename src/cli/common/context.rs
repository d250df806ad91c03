//! What every command may need: the profile, the board and somewhere to print.

use super::{output::Output, reset};
use crate::bridge::link::{self, Serial, Transport};
use crate::sim::{self, SavedBench};
use crate::{Bridge, Error, Result, cli::Global, profile::Profile};
use led_sign_protocol::{link::Ability, op::Op};
use std::{cell::Cell, cell::OnceCell, path::PathBuf};

pub struct Context {
    pub out: Output,
    global: Global,
    profile: OnceCell<Result<Profile>>,
    was_reset: Cell<bool>,
    /// What every connection demands of the board before anything is done with it.
    need: Option<Ability>,
}

/// When a connection looks whether the board has lost the time.
#[derive(Clone, Copy, PartialEq, Eq)]
enum TimeCheck {
    Always,
    /// Only if the board was slow to answer, as it is after a reset.
    IfSlow,
    Never,
}

impl Context {
    pub fn new(global: Global, need: Option<Ability>) -> Self {
        let out = Output::new(global.json, global.quiet);
        Self { out, global, profile: OnceCell::new(), was_reset: Cell::new(false), need }
    }

    /// The profile, which is read only if a command asks for it.
    pub fn profile(&self) -> Result<&Profile> {
        self.profile.get_or_init(|| Profile::load(self.config())).as_ref().map_err(Error::clone)
    }

    /// The profile that was named, if one was.
    pub fn config(&self) -> Option<&std::path::Path> {
        self.global.config.as_deref()
    }

    /// The port that was named, or else the one likely board.
    pub fn port(&self) -> Result<String> {
        let named = self.global.port.clone().filter(|port| !port.is_empty());
        named.map_or_else(|| link::find_port(&link::list_ports()), Ok)
    }

    /// The folder of the simulated bench, if the port is one.
    pub fn sim_folder(&self) -> Option<PathBuf> {
        sim::folder_of(self.global.port.as_deref()?)
    }

    /// The simulated bench that the port names, or else the usual one.
    pub fn sim(&self) -> Result<SavedBench> {
        let folder = self.sim_folder().or_else(|| sim::folder_of("sim")).unwrap_or_default();
        SavedBench::open(&folder, self.profile()?)
    }

    /// Greets the firmware, and gives it the time if it has lost it. Check all input first, and
    /// end with `Bridge::close`.
    pub fn connect(&self) -> Result<Bridge> {
        self.open(TimeCheck::Always)
    }

    /// As `connect`, but leaves the board's time as it was found.
    pub fn connect_as_found(&self) -> Result<Bridge> {
        self.open(TimeCheck::Never)
    }

    /// Connects, does `work`, and lets go of the port.
    pub fn with_bridge<T>(&self, work: impl FnOnce(&mut Bridge) -> Result<T>) -> Result<T> {
        finish(self.connect()?, work)
    }

    /// As `with_bridge`, for a raw transfer that scripts run in loops. Asking for the status would
    /// add 3 ms to each, so it is asked only of a board that seems to have been reset.
    pub fn with_bus<T>(&self, work: impl FnOnce(&mut Bridge) -> Result<T>) -> Result<T> {
        finish(self.open(TimeCheck::IfSlow)?, work)
    }

    /// Whether the last connection reset the board, and the next is likely to do so too.
    pub fn resets_at_open(&self) -> bool {
        self.was_reset.get()
    }

    fn open(&self, check: TimeCheck) -> Result<Bridge> {
        let (transport, may_recur): (Box<dyn Transport>, _) = if self.sim_folder().is_some() {
            (Box::new(self.sim()?), false)
        } else {
            let serial = Serial::open(&self.port()?)?;
            let may_recur = !serial.is_first_open();
            (Box::new(serial), may_recur)
        };
        self.greet(transport, check, may_recur)
    }

    /// As `connect`, on a line that is open already.
    pub fn connect_over(&self, transport: Box<dyn Transport>) -> Result<Bridge> {
        self.greet(transport, TimeCheck::Always, false)
    }

    /// `may_recur` is whether a reset by this open would mean one at every open.
    fn greet(
        &self,
        transport: Box<dyn Transport>,
        check: TimeCheck,
        may_recur: bool,
    ) -> Result<Bridge> {
        let began = transport.now();
        let mut bridge = Bridge::over(transport, self.global.baud)?;
        self.need.map_or(Ok(()), |need| bridge.require(need))?;
        let was_slow = bridge.now() >= began + reset::SLOW_HELLO;
        self.was_reset.set(false);
        if check == TimeCheck::Always || check == TimeCheck::IfSlow && was_slow {
            let status = bridge.ask(Op::Status {})?;
            let is_fresh = was_slow && reset::started_since_open(&mut bridge, &status);
            self.was_reset.set(is_fresh && may_recur);
            reset::restore_time(&mut bridge, &status)?;
        }
        if self.global.trace {
            bridge.trace(crate::cli::common::output::to_stderr);
        }
        Ok(bridge)
    }
}

fn finish<T>(mut bridge: Bridge, work: impl FnOnce(&mut Bridge) -> Result<T>) -> Result<T> {
    let result = work(&mut bridge)?;
    bridge.close().map(|()| result)
}
