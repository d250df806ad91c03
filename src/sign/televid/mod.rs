//! The memory map of the Televid shop sign.

mod banner;
mod build;
mod glyphs;
mod layout;
mod plan;
mod read;

pub use banner::{banner_runs, take_banner};
pub use build::build;
pub use layout::CHIP_BYTES;
pub use read::read;

#[cfg(test)]
mod tests;
