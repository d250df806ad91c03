//! The memory map of the Televid shop sign.

mod build;
mod glyphs;
mod layout;
mod plan;
mod read;

pub use build::build;
pub use layout::CHIP_BYTES;
pub use read::read;

#[cfg(test)]
mod tests;
