//! The tool as a user runs it, on the simulated bench.

#[path = "../support/mod.rs"]
mod support;

mod bench;
mod board;
mod closed_output;
mod faults;
mod handshake;
mod input;
mod memory;
mod properties;
mod recovery;
mod replacing;
mod sign;
mod specs;
mod time;
