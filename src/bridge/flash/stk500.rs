//! The part of STK500 version 1 (Atmel's application note AVR061) that Arduino bootloaders speak.

use crate::{Error, Result, bridge::link::Transport};
use std::time::Duration;

/// The size of a flash page, in bytes.
pub(super) const PAGE: usize = 128;

const GET_SYNC: u8 = 0x30;
const LEAVE: u8 = 0x51;
const LOAD_ADDRESS: u8 = 0x55;
const WRITE_PAGE: u8 = 0x64;
const READ_PAGE: u8 = 0x74;
const READ_SIGNATURE: u8 = 0x75;
const END_OF_COMMAND: u8 = 0x20;
const IN_SYNC: u8 = 0x14;
const OK: u8 = 0x10;
/// The length, high byte first, and the memory that a page command is for.
const FLASH_PAGE: [u8; 3] = [0, PAGE as u8, b'F'];

/// Long enough for the chip to come out of reset and switch its receiver on.
const START_UP: Duration = Duration::from_millis(250);
/// Optiboot blinks for 0.4 s before it reads, and meanwhile the receiver holds just one call: a
/// second would be torn, and Optiboot quits on a torn command. Both bootloaders quit after 1 s of
/// silence. So calls are spaced between those two times.
const CALL_SPACING: Duration = Duration::from_millis(600);
const CALLS: usize = 2;
/// Longer than a USB adapter holds bytes back.
const SETTLE: Duration = Duration::from_millis(50);
const REPLY_TIME: Duration = Duration::from_secs(2);

/// A conversation with a bootloader.
pub(super) struct Session<'a> {
    pub line: &'a mut dyn Transport,
}

impl Session<'_> {
    /// Resets the board. True if a bootloader then answers at `baud`.
    pub fn enter(&mut self, baud: u32) -> Result<bool> {
        self.line.set_baud(baud)?;
        self.line.reset_board();
        self.discard(START_UP)?;
        for _ in 0..CALLS {
            if self.call()? {
                // The answer may be noise, or belong to an earlier call. A second one settles it.
                self.discard(SETTLE)?;
                return self.call();
            }
        }
        Ok(false)
    }

    pub fn signature(&mut self) -> Result<[u8; 3]> {
        self.command(&[READ_SIGNATURE])
    }

    /// Writes up to a page; the rest of that page is left erased.
    pub fn write_page(&mut self, address: usize, bytes: &[u8]) -> Result<()> {
        let mut page = [0xFF; PAGE];
        page[..bytes.len()].copy_from_slice(bytes);
        self.load_address(address)?;
        self.command(&[&[WRITE_PAGE], &FLASH_PAGE[..], &page].concat()).map(|[]| ())
    }

    pub fn read_page(&mut self, address: usize) -> Result<[u8; PAGE]> {
        self.load_address(address)?;
        self.command(&[&[READ_PAGE], &FLASH_PAGE[..]].concat())
    }

    pub fn leave(&mut self) -> Result<()> {
        self.command(&[LEAVE]).map(|[]| ())
    }

    /// Needed before every page, because the old bootloader doubles its address at each use.
    fn load_address(&mut self, address: usize) -> Result<()> {
        let [low, high] = ((address / 2) as u16).to_le_bytes();
        self.command(&[LOAD_ADDRESS, low, high]).map(|[]| ())
    }

    /// Asks for a sign of life, and looks for it among whatever else arrives.
    fn call(&mut self) -> Result<bool> {
        self.line.write(&[GET_SYNC, END_OF_COMMAND])?;
        let deadline = self.line.now() + CALL_SPACING;
        let mut previous = None;
        while let Some(byte) = self.byte(deadline)? {
            if (previous.replace(byte), byte) == (Some(IN_SYNC), OK) {
                return Ok(true);
            }
        }
        Ok(false)
    }

    fn command<const N: usize>(&mut self, command: &[u8]) -> Result<[u8; N]> {
        self.line.write(&[command, &[END_OF_COMMAND]].concat())?;
        let deadline = self.line.now() + REPLY_TIME;
        let mut reply = Vec::with_capacity(N + 2);
        while reply.len() < N + 2 {
            reply.push(self.byte(deadline)?.ok_or_else(|| self.lost("stopped answering"))?);
        }
        let data = reply.strip_prefix(&[IN_SYNC]).and_then(|rest| rest.strip_suffix(&[OK]));
        data.and_then(|data| data.try_into().ok()).ok_or_else(|| self.lost("gave a garbled answer"))
    }

    fn discard(&mut self, time: Duration) -> Result<()> {
        let deadline = self.line.now() + time;
        while self.byte(deadline)?.is_some() {}
        Ok(())
    }

    fn byte(&mut self, deadline: Duration) -> Result<Option<u8>> {
        let mut byte = [0];
        while let Some(left) = deadline.checked_sub(self.line.now()).filter(|left| !left.is_zero())
        {
            if self.line.read(&mut byte, left)? > 0 {
                return Ok(Some(byte[0]));
            }
        }
        Ok(None)
    }

    fn lost(&self, how: &str) -> Error {
        Error::link(format!("the bootloader on {} {how}", self.line.name()))
            .next("check the cable and run `led-sign flash` again; the bootloader is unharmed")
    }
}
