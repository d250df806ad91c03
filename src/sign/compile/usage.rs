//! What the bytes of a show go to.

use crate::short_list::sorted_by_key;
use std::{cmp::Reverse, fmt};

/// The bytes that each part of a show takes.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Usage {
    parts: Vec<(String, usize)>,
    total: usize,
}

impl Usage {
    /// Puts down to `part` all that the show has grown by since the last call.
    pub(super) fn charge(&mut self, part: &str, show: &[u8]) {
        let bytes = show.len() - std::mem::replace(&mut self.total, show.len());
        match self.parts.iter_mut().find(|(name, _)| name == part) {
            Some((_, sum)) => *sum += bytes,
            None if bytes > 0 => self.parts.push((part.into(), bytes)),
            None => {}
        }
    }
}

/// The parts, largest first.
impl fmt::Display for Usage {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let parts = sorted_by_key(&self.parts, |&&(_, bytes)| Reverse(bytes));
        let parts: Vec<_> =
            parts.iter().map(|(name, bytes)| format!("{bytes} for {name}")).collect();
        f.write_str(&parts.join(", "))
    }
}
