//! Finds out whether opening the port resets the board.

use super::finding::Finding;
use crate::cli::{Context, common::reset};
use crate::{Bridge, Result};
use std::time::Duration;

/// An uptime, in seconds, that a board does not reach again while a command connects.
const CLEAR_UPTIME: u32 = 2;
/// DTR resets the board through a capacitor, which must first discharge.
const CLOSED: Duration = Duration::from_millis(200);

/// If this connection may have reset the board, an uptime from which a second reset will show.
pub fn suspect(bridge: &mut Bridge) -> Result<Option<u32>> {
    let mut status = bridge.status()?;
    if !reset::started_since_open(bridge, &status) {
        return Ok(None);
    }
    // A board that keeps restarting would never get there.
    let deadline = bridge.now() + Duration::from_secs(8);
    while status.uptime.get() < CLEAR_UPTIME && bridge.now() < deadline {
        bridge.sleep(Duration::from_millis(100));
        status = bridge.status()?;
    }
    Ok(Some(status.uptime.get()))
}

/// Opens the port again if need be, since one reset alone may be Linux's at the first open.
pub fn confirm(context: &Context, suspect: Option<u32>) -> Result<Finding> {
    if let Some(before) = suspect {
        std::thread::sleep(CLOSED);
        if context.with_bridge(Bridge::status)?.uptime.get() < before {
            return Ok(Finding::warning(
                "opening the port resets the board, so each command restarts the show and releases every pin",
                reset::REMEDY,
            ));
        }
    }
    Ok(Finding::Fine("opening the port leaves the board running".into()))
}
