//! The register pointer of an I2C chip.

use serde::{Deserialize, Serialize};

/// Set by the first byte after a start, and moved on by every other byte.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub(super) struct Pointer {
    register: u8,
    just_started: bool,
}

impl Pointer {
    pub fn start(&mut self) {
        self.just_started = true;
    }

    /// The register that `byte` is for, unless it sets the pointer.
    pub fn write(&mut self, byte: u8) -> Option<u8> {
        if std::mem::take(&mut self.just_started) {
            self.register = byte;
            return None;
        }
        Some(self.advance())
    }

    /// The register that the next byte is from.
    pub fn advance(&mut self) -> u8 {
        let register = self.register;
        self.register = register.wrapping_add(1);
        register
    }
}
