//! The stored show: where it lies, how it is wired, and the program that the player runs.

mod header;
mod motion;
mod program;
mod resident;
mod storage;

pub use header::*;
pub use motion::*;
pub use program::*;
pub use resident::*;
pub use storage::*;
