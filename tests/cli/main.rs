//! The tool as a user runs it, on the simulated bench.

#[path = "../support/mod.rs"]
mod support;

mod board;
mod buses;
mod closed_output;
mod faults;
mod handshake;
#[cfg(unix)]
mod manual;
mod memory;
mod peripherals;
mod properties;
mod recovery;
mod replacing;
mod resets;
mod setup;
mod sign;
mod specs;
mod time;
