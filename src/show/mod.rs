//! Shows: compiled from a message file, stored on a board, and read back.

mod assemble;
mod compile;
mod decompile;
mod face;
mod fields;
pub mod live;
mod notes;
pub mod panel;
pub mod player;
mod preview;
mod push;
mod shelf;
mod sign;
mod style;
mod test_pattern;
pub mod variables;
mod writer;

pub use compile::{Home, Show, Sources, compile};
pub use decompile::decompile;
pub use face::load_font;
pub use preview::preview;
pub use push::{Pushed, check_default_sign, check_fit, image, push};
pub use shelf::{Located, show_in_image, typed_text};
pub use sign::{Cells, Sign, key_wiring, speed_level};
pub use style::{percent, speed_value};
pub use test_pattern::{Card, test_cards};
