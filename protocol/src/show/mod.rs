//! The stored show: where it lies, how it is wired, and the program that the player runs.

mod calendar;
mod extension;
mod header;
mod menus;
mod motion;
mod program;
mod resident;
mod storage;

pub use calendar::*;
pub use extension::*;
pub use header::*;
pub use menus::*;
pub use motion::*;
pub use program::*;
pub use resident::*;
pub use storage::*;
