//! flashrom's Serial Flasher Protocol, version 1, for SPI chips.

mod command;
mod flash_bus;
#[cfg(test)]
mod tests;

use crate::{Bridge, Error, ErrorKind, Pin, Result};
use command::Command;
use flash_bus::FlashBus;
use std::io::{self, Read, Write};
use std::time::Duration;

const ACK: u8 = 0x06;
const NAK: u8 = 0x15;
const VERSION: u16 = 1;
const NAME: &[u8; 16] = b"led-sign\0\0\0\0\0\0\0\0";
const BUS_SPI: u8 = 0x08;
/// What the protocol asks for where flow control works, as it does over TCP.
const ENDLESS_BUFFER: u16 = u16::MAX;
const LONGEST_WRITE: u32 = 4096;
const LONGEST_READ: u32 = 64 * 1024;
/// flashrom waits a second at a time. Far more would only keep the board from others.
const LONGEST_DELAY: Duration = Duration::from_secs(60);

/// Serves one client until it hangs up, with the chip on `select`, clocked at `hertz` at most unless
/// the client sets a speed. The board is taken with `connect` when it is first needed, because
/// flashrom gives up on a greeting that takes as long as a board may to start. It is a failure if the
/// client leaves in the middle of a command, or without its answer.
pub fn serve(
    mut client: impl Read + Write,
    select: Pin,
    hertz: u32,
    connect: &mut dyn FnMut() -> Result<Bridge>,
) -> Result<()> {
    let bus = FlashBus::new(select, hertz);
    let mut session = Session { connect, bridge: None, bus, delay: Duration::ZERO };
    let mut first = true;
    while let Some(code) = command::next_code(&mut client).map_err(lost)? {
        // A web page can make a browser send text to this port, and must not reach the chip.
        if std::mem::take(&mut first) && code.is_ascii_uppercase() {
            return Err(Error::new(
                ErrorKind::Other,
                "a client sent text instead of serprog commands, and was disconnected",
            )
            .next("connect with flashrom"));
        }
        let answer = session.answer(Command::read(code, &mut client).map_err(lost)?);
        let sent = client.write_all(answer.as_deref().unwrap_or(&[NAK]));
        answer?;
        sent.map_err(lost)?;
    }
    session.bridge.map_or(Ok(()), Bridge::close)
}

fn lost(error: io::Error) -> Error {
    Error::new(ErrorKind::Other, format!("the client left before it was done: {}", error.kind()))
        .next("run flashrom again; if it was writing, the chip is partly written")
}

struct Session<'a> {
    connect: &'a mut dyn FnMut() -> Result<Bridge>,
    bridge: Option<Bridge>,
    bus: FlashBus,
    /// The operation buffer, which for SPI holds nothing but delays.
    delay: Duration,
}

impl Session<'_> {
    fn answer(&mut self, command: Command) -> Result<Vec<u8>> {
        let data = match command {
            Command::Nop => Vec::new(),
            Command::Sync => return Ok(vec![NAK, ACK]),
            Command::Version => VERSION.to_le_bytes().into(),
            Command::Supported => command::supported().into(),
            Command::Name => NAME.into(),
            Command::BufferSize => ENDLESS_BUFFER.to_le_bytes().into(),
            Command::Buses => vec![BUS_SPI],
            Command::LongestWrite => LONGEST_WRITE.to_le_bytes()[..3].into(),
            Command::LongestRead => LONGEST_READ.to_le_bytes()[..3].into(),
            Command::UseBuses(buses) if buses & BUS_SPI != 0 => Vec::new(),
            Command::SetClock(hertz @ 1..) => self.bus.set_clock(hertz).to_le_bytes().into(),
            Command::ClearBuffer => {
                self.delay = Duration::ZERO;
                Vec::new()
            }
            Command::Delay(time) if self.delay + time <= LONGEST_DELAY => {
                self.delay += time;
                Vec::new()
            }
            Command::RunBuffer => {
                let delay = std::mem::take(&mut self.delay);
                self.board()?.0.sleep(delay);
                Vec::new()
            }
            Command::Spi { send, receive } if receive <= LONGEST_READ => {
                let (bridge, bus) = self.board()?;
                bus.transfer(bridge, &send, receive)?
            }
            _ => return Ok(vec![NAK]),
        };
        Ok([vec![ACK], data].concat())
    }

    fn board(&mut self) -> Result<(&mut Bridge, &mut FlashBus)> {
        let bridge = self.bridge.take().map_or_else(&mut self.connect, Ok)?;
        Ok((self.bridge.insert(bridge), &mut self.bus))
    }
}
