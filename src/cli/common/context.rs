//! What every command may need: the profile, the board and somewhere to print.

use super::output::Output;
use crate::bridge::link::{self, Serial, Transport};
use crate::sim::{self, SavedBench};
use crate::{Bridge, Error, Result, cli::Global, profile::Profile};
use std::{cell::OnceCell, path::PathBuf};

pub struct Context {
    pub out: Output,
    global: Global,
    profile: OnceCell<Result<Profile>>,
}

impl Context {
    pub fn new(global: Global) -> Self {
        Self { out: Output::new(global.json, global.quiet), global, profile: OnceCell::new() }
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

    /// Greets the firmware. Check all input first, and end with `Bridge::close`.
    pub fn connect(&self) -> Result<Bridge> {
        let transport: Box<dyn Transport> = if self.sim_folder().is_some() {
            Box::new(self.sim()?)
        } else {
            Box::new(Serial::open(&self.port()?)?)
        };
        self.connect_over(transport)
    }

    /// As `connect`, on a line that is open already.
    pub fn connect_over(&self, transport: Box<dyn Transport>) -> Result<Bridge> {
        let mut bridge = Bridge::over(transport, self.global.baud)?;
        if self.global.trace {
            bridge.trace(crate::cli::common::output::to_stderr);
        }
        Ok(bridge)
    }

    /// Connects, does `work`, and lets go of the port.
    pub fn with_bridge<T>(&self, work: impl FnOnce(&mut Bridge) -> Result<T>) -> Result<T> {
        let mut bridge = self.connect()?;
        let result = work(&mut bridge)?;
        bridge.close().map(|()| result)
    }
}
