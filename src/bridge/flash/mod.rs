//! Puts a program on a Nano through its bootloader.

mod stk500;

use crate::{Error, ErrorKind, Result, bridge::link::Transport, bridge::notation};
use std::fmt;
use stk500::{PAGE, Session};

/// The flash below the larger of the two bootloaders, in bytes.
pub const CAPACITY: usize = 30_720;

/// How many times each bootloader is tried.
const ROUNDS: usize = 2;

/// The bootloaders that Nanos are sold with.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Bootloader {
    /// Optiboot, on the Uno and on Nanos since 2018.
    Optiboot,
    /// ATmegaBOOT, which the Arduino IDE calls the old bootloader.
    Old,
}

impl Bootloader {
    /// The rate it listens at.
    pub const fn baud(self) -> u32 {
        match self {
            Self::Optiboot => 115_200,
            Self::Old => 57_600,
        }
    }
}

impl fmt::Display for Bootloader {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Optiboot => "Optiboot",
            Self::Old => "the old bootloader",
        })
    }
}

/// How far [`program`] has come.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Progress {
    /// It is resetting the board and calling this bootloader.
    Trying(Bootloader),
    /// This many bytes of the image are written.
    Written(usize),
    /// This many bytes of the image were read back and are right.
    Verified(usize),
}

/// What [`program`] found.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Report {
    /// The bootloader that answered.
    pub bootloader: Bootloader,
    /// The chip, by the signature that the bootloader gave.
    pub chip: &'static str,
}

/// Resets the board, writes `image` from address 0, reads it back and leaves the bootloader.
///
/// The line stays at the bootloader's rate. The old bootloader takes a second to start the program.
pub fn program(
    line: &mut dyn Transport,
    image: &[u8],
    mut progress: impl FnMut(Progress),
) -> Result<Report> {
    if !(1..=CAPACITY).contains(&image.len()) {
        return Err(Error::input(format!("the image has {} bytes", image.len()))
            .next(format!("a Nano takes 1 to {CAPACITY}")));
    }
    let mut session = Session { line };
    let bootloader = find_bootloader(&mut session, &mut progress)?;
    let chip = identify(session.signature()?)?;
    let pages = || (0..).step_by(PAGE).zip(image.chunks(PAGE));
    for (address, bytes) in pages() {
        session.write_page(address, bytes)?;
        progress(Progress::Written(address + bytes.len()));
    }
    for (address, bytes) in pages() {
        compare(address, bytes, &session.read_page(address)?)?;
        progress(Progress::Verified(address + bytes.len()));
    }
    session.leave()?;
    Ok(Report { bootloader, chip })
}

fn find_bootloader(
    session: &mut Session,
    progress: &mut impl FnMut(Progress),
) -> Result<Bootloader> {
    for bootloader in [Bootloader::Optiboot, Bootloader::Old].repeat(ROUNDS) {
        progress(Progress::Trying(bootloader));
        if session.enter(bootloader.baud())? {
            return Ok(bootloader);
        }
    }
    Err(Error::link(format!("no bootloader answered on {}", session.line.name())).next(
        "check the port and take any wires off D0, D1 and RST; \
         if the board does not reset by itself, press its button as this command starts",
    ))
}

/// Names a chip that runs code built for the ATmega328P, and refuses any other.
fn identify(signature: [u8; 3]) -> Result<&'static str> {
    let other = match signature {
        [0x1E, 0x95, 0x0F] => return Ok("ATmega328P"),
        [0x1E, 0x95, 0x14] => return Ok("ATmega328"),
        [0x1E, 0x95, 0x16] => return Ok("ATmega328PB"),
        [0x1E, 0x94, 0x06 | 0x0B | 0x15] => "an ATmega168, with half the memory needed".into(),
        _ => format!("an unknown chip, with signature {}", notation::hex(&signature)),
    };
    Err(Error::new(ErrorKind::Other, format!("the board has {other}"))
        .next("nothing was written; use a Nano or Uno with an ATmega328P"))
}

fn compare(address: usize, written: &[u8], read: &[u8]) -> Result<()> {
    let Some(index) = written.iter().zip(read).position(|(written, read)| written != read) else {
        return Ok(());
    };
    let (place, read, written) = (address + index, read[index], written[index]);
    let cause = format!("the flash at {place:#06x} holds {read:#04x} instead of {written:#04x}");
    Err(Error::new(ErrorKind::Mismatch, cause)
        .next("run `led-sign flash` again, with another cable if it fails twice"))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_168_is_refused_by_name_and_a_328pb_is_named() {
        assert!(identify([0x1E, 0x94, 0x06]).unwrap_err().cause().contains("ATmega168"));
        assert!(identify([0x1E, 0x98, 0x01]).unwrap_err().cause().contains("1e 98 01"));
        assert_eq!(identify([0x1E, 0x95, 0x16]), Ok("ATmega328PB"));
    }
}
