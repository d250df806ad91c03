//! The tree of the menus. The firmware only follows it, so it can change with no new image.

use led_sign_protocol::bytes::U16;
use led_sign_protocol::report::Time;
use led_sign_protocol::show::{Draft, Page, PageKeys, PageKind as Kind, Task, Workspace};
use std::mem::offset_of;

/// A key of `[menus]`, and a place in its list.
pub type Text = (&'static str, usize);

// A menu's items lie in a row, and a page to which a task leads has that of its failure after it.
const MAIN: u8 = 0;
const FAILED: u8 = 1;
const MESSAGE: u8 = 7;
const FROM_PC: u8 = 8;
const TEXT: u8 = 9;
const EFFECT: u8 = 15;
const MONTH: u8 = 16;
const YEAR: u8 = 4;
const WRITE: u8 = 3;

const NUMBER: usize = offset_of!(Workspace, number);
const TIME: usize = offset_of!(Workspace, time);

const fn page(
    kind: Kind,
    value: usize,
    [least, most]: [u8; 2],
    enter: (Task, u8),
    leave: (Task, u8),
) -> PageKeys {
    let (enter, leave) = ([enter.0 as u8, enter.1], [leave.0 as u8, leave.1]);
    PageKeys { kind: kind as u8, value: value as u8, least, most, names: U16::new(0), enter, leave }
}

const fn to(page: u8) -> (Task, u8) {
    (Task::None, page)
}

/// A page that only says something.
const fn notice(kind: Kind, enter: u8, leave: u8) -> PageKeys {
    page(kind, offset_of!(Workspace, spare), [0, 0], to(enter), to(leave))
}

const fn setting(value: usize, range: [u8; 2]) -> PageKeys {
    page(Kind::Draft, value, range, to(MESSAGE), to(MESSAGE))
}

const fn clock(field: usize, range: [u8; 2], next: (Task, u8), before: u8) -> PageKeys {
    page(Kind::Plain, TIME + field, range, next, to(before))
}

/// Each page, its title, and the name of its lowest value if its values have names.
#[rustfmt::skip]
pub const PAGES: [(PageKeys, Text, Option<Text>); 20] = [
    (page(Kind::Plain, offset_of!(Workspace, item), [1, 5], (Task::Branch, FAILED), (Task::Close, MAIN)), ("menu", 0), Some(("menu", 1))),
    (notice(Kind::Plain, MAIN, MAIN), ("failed", 0), Some(("failed", 1))),
    (page(Kind::Play, NUMBER, [0, Page::LAST_MESSAGE], (Task::StoreChoice, MAIN), (Task::StoreChoice, MAIN)), ("play", 0), Some(("play", 1))),
    (page(Kind::Plain, NUMBER, [1, Page::NEW_MESSAGE], (Task::Load, MESSAGE), to(MAIN)), ("write", 0), None),
    (clock(offset_of!(Time, year), [0, 99], to(MONTH), MAIN), ("clock", 0), None),
    (notice(Kind::KeyTest, MAIN, MAIN), ("key_test", 0), None),
    (notice(Kind::DisplayTest, MAIN, MAIN), ("display_test", 0), Some(("display_test", 1))),
    (page(Kind::Draft, offset_of!(Workspace, setting), [1, 6], (Task::Branch, FROM_PC), (Task::Store, MAIN)), ("message", 0), Some(("message", 1))),
    (notice(Kind::Draft, MESSAGE, WRITE), ("from_pc", 0), Some(("from_pc", 1))),
    (notice(Kind::Text, EFFECT, MESSAGE), ("line", 0), None),
    (setting(offset_of!(Draft, font), [0, 3]), ("message", 2), Some(("fonts", 0))),
    (setting(offset_of!(Draft, speed), [1, 5]), ("message", 3), None),
    (setting(offset_of!(Draft, brightness), [1, 5]), ("message", 4), None),
    (setting(offset_of!(Draft, insert), [0, 3]), ("message", 5), Some(("inserts", 0))),
    (setting(offset_of!(Draft, every), [2, 20]), ("message", 6), None),
    (page(Kind::Effect, offset_of!(Draft, effects), [0, 12], to(TEXT), to(TEXT)), ("effect", 0), Some(("effects", 0))),
    (clock(offset_of!(Time, month), [1, 12], to(MONTH + 1), YEAR), ("clock", 1), None),
    (clock(offset_of!(Time, day), [1, 31], to(MONTH + 2), MONTH), ("clock", 2), None),
    (clock(offset_of!(Time, hour), [0, 23], to(MONTH + 3), MONTH + 1), ("clock", 3), None),
    (clock(offset_of!(Time, minute), [0, 59], (Task::SetClock, MAIN), MONTH + 2), ("clock", 4), None),
];
