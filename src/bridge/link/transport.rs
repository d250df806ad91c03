//! What the link needs from a serial line, real or simulated.

use crate::Result;
use std::time::Duration;

/// A serial line to a board, with the clock that its time-outs run on.
pub trait Transport: Send {
    /// How to name the port in a message.
    fn name(&self) -> String;

    /// Queues bytes for sending.
    fn write(&mut self, bytes: &[u8]) -> Result<()>;

    /// Waits up to `timeout` for at least one byte. Returns how many came, which is 0 at a time-out.
    fn read(&mut self, buffer: &mut [u8], timeout: Duration) -> Result<usize>;

    /// Changes the rate of this end of the line.
    fn set_baud(&mut self, baud: u32) -> Result<()>;

    /// The time since some fixed moment. A simulated line gives simulated time.
    fn now(&self) -> Duration;

    /// Lets time pass on that clock.
    fn sleep(&mut self, time: Duration);

    /// Pulses DTR, which resets a Nano. A line without modem signals does nothing.
    fn reset_board(&mut self);

    /// Lets other processes use the port while `wait` runs, then takes it back.
    fn share(&mut self, wait: &mut dyn FnMut()) -> Result<()> {
        wait();
        Ok(())
    }

    /// Ends the use of the line, and reports what could not be kept.
    fn close(&mut self) -> Result<()> {
        Ok(())
    }
}
