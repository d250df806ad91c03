//! The keypad's menus, on the PC's side: their pages, the messages that they can change, and where
//! those are kept.

mod pages;
mod slots;
mod written;

pub(super) use pages::{PAGES, Text};
pub use slots::{Edits, Slots};
pub(super) use written::{Written, clock_parts, insert_lines};
