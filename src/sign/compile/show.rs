//! A compiled show, and its form for an older firmware.

use super::{Usage, assemble::Assembly};
use crate::{Bridge, Error, Result};
use crate::{profile::Kind, sign::Head};
use led_sign_protocol::{link::Ability, show::Header};
use std::borrow::Cow;

/// A compiled show.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Show {
    /// The version of the show format that its bytes have.
    pub format: u8,
    /// Its bytes. If there are more than 65,535, no storage holds it and they mean nothing.
    pub bytes: Vec<u8>,
    /// A copy of its header.
    pub header: Header,
    /// What its bytes go to.
    pub usage: Usage,
    /// Whether it has a time or date field, or a schedule.
    pub needs_time: bool,
    /// Whether any line has `days`, `dates`, `from` or `to`.
    pub is_scheduled: bool,
    /// Whether any has `once`.
    pub has_once: bool,
    /// The names of its variables.
    pub variables: Vec<String>,
    /// All that will not be shown as the script asks.
    pub warnings: Vec<String>,
    /// The same show in format 1, where that is another and may be of use.
    pub(super) first_format: Option<Assembly>,
}

impl Show {
    /// Its header, with the extension.
    pub fn head(&self) -> Head {
        Head::read(&self.bytes).unwrap_or_default()
    }

    /// The show in a format that the board plays. One that had to change may have no more than `room` bytes.
    pub fn for_board(&self, bridge: &mut Bridge, room: usize) -> Result<Cow<'_, Self>> {
        if Kind::of(&self.header).panel.is_some() {
            bridge.require(Ability::Panels)?;
        }
        let extension = self.head().extension;
        if extension.zones != 0 {
            bridge.require(Ability::Zones)?;
        }
        if extension.menus != 0 {
            bridge.require(Ability::Menus)?;
        }
        if self.format <= bridge.link().welcome().format {
            return Ok(Cow::Borrowed(self));
        }
        let Some(Assembly { format, header, bytes, usage }) =
            self.first_format.clone().filter(|first| first.bytes.len() <= room)
        else {
            return Err(Error::input("the board's firmware is too old for this show, which is too large for it or has something newer")
                .next("run `led-sign flash`; nothing was changed"));
        };
        Ok(Cow::Owned(Self { format, header, bytes, usage, first_format: None, ..self.clone() }))
    }
}
