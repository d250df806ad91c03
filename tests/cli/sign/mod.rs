//! The sign.

mod calendar;
mod displays;
mod drawings;
mod effects;
mod font_files;
mod formats;
mod handovers;
mod letters;
mod live;
mod menus;
mod pictures;
mod push;
mod room;
mod text;
mod watch;
mod zones;

use crate::support::{Sandbox, preview, preview_of};

const LCD: &str = "[display]\nkind = 'hd44780'";
const EEPROM: &str = "[storage]\nchip = '24lc256'";

/// The rows of the sign at this moment.
fn rows_now(user: &Sandbox) -> Vec<String> {
    serde_json::from_value(user.json("sim view --now")["displays"][0]["rows"].take()).unwrap()
}

/// The top row of an LCD in each frame of one pass, without the spaces at its ends.
fn pass(user: &Sandbox) -> Vec<String> {
    let frames = user.json("sim view")["frames"].take();
    frames
        .as_array()
        .unwrap()
        .iter()
        .map(|frame| frame["rows"][0].as_str().unwrap().trim().into())
        .collect()
}

/// A user whose sign has this message.
fn sign_with(profile: &str, message: &str) -> Sandbox {
    let user = Sandbox::sim().with_profile(profile);
    user.write("message.txt", message);
    user.ok("push -q message.txt");
    user
}

/// Tries until something holds. `sim view` lets no time pass, so with it use [`Sandbox::wait`].
fn eventually(what: &str, holds: impl Fn() -> bool) {
    assert!((0..2000).any(|_| holds()), "never: {what}");
}
