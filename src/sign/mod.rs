//! The sign: message files, compiling them to shows, storing those on a board, and live text.

mod compile;
mod hardware;
pub mod live;
pub mod message;
pub mod panel;
pub mod player;
mod preview;
mod store;
pub mod televid;
mod test_pattern;
pub mod variables;

pub use compile::style::{percent, speed_value};
pub use compile::{
    Destination, Resources, Show, compile, decompile::decompile, typeface::load_font,
};
pub use hardware::{Sign, key_wiring, speed_level};
pub use preview::preview;
pub use store::push::{PushReport, check_default_sign, check_fit, image, push};
pub use store::{StoredShow, show_in_image, typed_text};
pub use test_pattern::{SMALL_DIGITS, test_patterns};

use crate::profile::Cells;
