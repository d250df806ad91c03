//! The commands as they come from the client.

use std::io::{self, Read};
use std::time::Duration;

/// One command with its parameters.
#[derive(Debug)]
pub(super) enum Command {
    Nop,
    Version,
    Supported,
    Name,
    /// Of the serial buffer or the operation buffer.
    BufferSize,
    Buses,
    LongestWrite,
    ClearBuffer,
    Delay(Duration),
    RunBuffer,
    Sync,
    LongestRead,
    UseBuses(u8),
    Spi {
        send: Vec<u8>,
        receive: u32,
    },
    SetClock(u32),
    Unknown,
}

impl Command {
    /// Reads what follows `code`. Fails once the client has gone, so half a command never runs.
    pub fn read(code: u8, client: &mut impl Read) -> io::Result<Self> {
        Ok(match code {
            0x00 => Self::Nop,
            0x01 => Self::Version,
            0x02 => Self::Supported,
            0x03 => Self::Name,
            0x04 | 0x07 => Self::BufferSize,
            0x05 => Self::Buses,
            0x08 => Self::LongestWrite,
            0x0B => Self::ClearBuffer,
            0x0E => Self::Delay(Duration::from_micros(number(client, 4)?.into())),
            0x0F => Self::RunBuffer,
            0x10 => Self::Sync,
            0x11 => Self::LongestRead,
            0x12 => Self::UseBuses(number(client, 1)? as u8),
            0x13 => {
                let mut send = vec![0; number(client, 3)? as usize];
                let receive = number(client, 3)?;
                client.read_exact(&mut send)?;
                Self::Spi { send, receive }
            }
            0x14 => Self::SetClock(number(client, 4)?),
            _ => Self::Unknown,
        })
    }
}

/// The first byte of the next command, or `None` if the client has hung up.
pub(super) fn next_code(client: &mut impl Read) -> io::Result<Option<u8>> {
    match number(client, 1) {
        Err(error) if error.kind() == io::ErrorKind::UnexpectedEof => Ok(None),
        code => code.map(|code| Some(code as u8)),
    }
}

/// A bit for each code that [`Command::read`] knows.
pub(super) fn supported() -> [u8; 32] {
    let mut map = [0; 32];
    for code in 0..=u8::MAX {
        let command = Command::read(code, &mut io::repeat(0));
        let known = !matches!(command, Ok(Command::Unknown));
        map[usize::from(code / 8)] |= u8::from(known) << (code % 8);
    }
    map
}

fn number(client: &mut impl Read, length: usize) -> io::Result<u32> {
    let mut bytes = [0; 4];
    client.read_exact(&mut bytes[..length])?;
    Ok(u32::from_le_bytes(bytes))
}
