//! The sign: message files, compiling them to shows, storing those on a board, and live text.

pub mod agenda;
mod compile;
mod hardware;
mod head;
pub mod kept;
pub mod live;
pub mod menus;
pub mod message;
pub mod panel;
pub mod player;
mod preview;
mod store;
pub mod televid;
mod test_pattern;
pub mod timezone;
pub mod variables;

pub use compile::style::{percent, speed_value};
pub use compile::{
    Destination, Resources, Show, compile, decompile::Contents, decompile::decompile,
    typeface::load_font,
};
pub use hardware::{Sign, key_wiring, speed_level};
pub use head::Head;
pub use preview::preview;
pub use store::push::{PushReport, check_default_sign, check_fit, image, push};
pub use store::{StoredShow, show_in_image, typed_text};
pub use test_pattern::{SMALL_DIGITS, test_patterns};

use crate::profile::Cells;
