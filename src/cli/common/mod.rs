//! What several commands share.

pub mod buses;
pub mod context;
pub mod display;
pub mod hex_dump;
pub mod i2c_tools;
pub mod image_file;
pub mod json;
pub mod options;
pub mod output;
pub mod progress;
pub mod pulled;
pub mod reset;
pub mod sign_clock;
pub mod source;
pub mod viewer;
pub mod wiring;

/// `1 byte` or `2 bytes`.
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
