//! The client's SPI transactions on the board.

use crate::bridge::link::{Batch, Stream};
use crate::{Bridge, Pin, Result, bridge::bus::spi};
use led_sign_protocol::op::{Op, SpiSettings};

const READ: u8 = 0x03;
const READ_ID: u8 = 0x9F;
const ATMEL: u8 = 0x1F;
/// The top three bits of the second byte of a DataFlash's id.
const DATAFLASH_FAMILY: u8 = 1;
const THREE_BYTE_ADDRESSES: u32 = 1 << 24;

pub(super) struct FlashBus {
    select: Pin,
    settings: SpiSettings,
    /// Whether the chip has given an id, and is not a DataFlash, whose addresses skip at each page.
    linear: bool,
}

impl FlashBus {
    pub fn new(select: Pin, hertz: u32) -> Self {
        Self { select, settings: spi::settings_within(hertz), linear: false }
    }

    /// Returns the clock that is now in use.
    pub fn set_clock(&mut self, hertz: u32) -> u32 {
        self.settings = spi::settings_within(hertz);
        self.settings.hertz()
    }

    /// Sends `send`, then reads `receive` bytes.
    pub fn transfer(&mut self, bridge: &mut Bridge, send: &[u8], receive: u32) -> Result<Vec<u8>> {
        // A plain read may be cut up and repeated, which lets it stream.
        if let (true, &[READ, high, middle, low]) = (self.linear, send)
            && let start = u32::from_be_bytes([0, high, middle, low])
            && start + receive <= THREE_BYTE_ADDRESSES
        {
            let read = |offset: u32, length| {
                let [_, high, middle, low] = offset.to_be_bytes();
                self.transaction(&[READ, high, middle, low], length)
            };
            let (range, boundary) = (start..start + receive, THREE_BYTE_ADDRESSES);
            return bridge
                .stream(Stream { range, boundary, read: &read, retry: true }, &mut |_| {});
        }
        let reply = bridge.run(self.transaction(send, receive as usize))?;
        if let ([READ_ID], &[maker, device, ..]) = (send, &reply[..]) {
            self.linear =
                !matches!((maker, device >> 5), (0x00 | 0xFF, _) | (ATMEL, DATAFLASH_FAMILY));
        }
        Ok(reply)
    }

    fn transaction(&self, data: &[u8], receive: usize) -> Batch {
        Batch::new()
            .push(Op::SpiSelect { pin: self.select.number(), settings: self.settings.0.into() })
            .push(Op::SpiWrite { data })
            .spi_read(0, receive)
            .push(Op::SpiRelease {})
            .into()
    }
}
