//! The simulated bench: chip models on wires, and the firmware running against them.

mod bench;
mod board;
mod chip;
mod layout;
mod machine;
pub mod models;
mod saved;
mod sniffer;
mod wires;

pub use bench::{Bench, I2cEvent};
pub use chip::{Chip, Saved};
pub use layout::{Attachment, Layout, place};
pub use machine::{Frame, Machine, SimLine};
pub use saved::{SavedBench, folder_of};
pub use wires::{Drive, Pins, Ports, SpiEvent, SpiSlave};
