//! The serial protocol and the stored-show format of led-sign, for the PC and the firmware alike.
//!
//! The bytes on the wire and in storage are the stable interface: `docs/protocol.md` and
//! `docs/show-format.md` specify them. The Rust items here serve led-sign's own crates, which pin
//! this one's exact version.
#![no_std]
#![forbid(unsafe_code)]

#[macro_use]
mod macros;

#[doc(hidden)]
pub mod bytes;
#[doc(hidden)]
pub mod crc;
#[doc(hidden)]
pub mod frame;
#[doc(hidden)]
pub mod link;
#[doc(hidden)]
pub mod op;
#[cfg(feature = "serde")]
#[doc(hidden)]
pub mod raw_bytes;
#[doc(hidden)]
pub mod report;
#[doc(hidden)]
pub mod show;
#[doc(hidden)]
pub mod sniff;
