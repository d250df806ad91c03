//! A serial line to the Nano in simulated time. The PC's own work takes none of it.

use super::{Nano, Shared};
use led_sign::testing::bridge::link::Transport;
use led_sign::{Bridge, Result};
use std::{collections::VecDeque, time::Duration};

const FTDI_PACKET: usize = 62;
const FTDI_TIMER: Duration = Duration::from_millis(16);

/// Greets a running board, as a new run of the tool does.
pub fn connect(nano: &Shared) -> Bridge {
    Bridge::over(Box::new(Line::open(nano)), u32::MAX).unwrap()
}

/// How the USB adapter delays bytes on their way to the PC.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Latency {
    /// Not at all.
    None,
    /// Until 62 have gathered or the first has waited 16 ms, as an FTDI adapter does.
    Ftdi,
    /// Every byte by the same time.
    Fixed(Duration),
}

/// The PC's end of the line. The board runs while this reads or sleeps.
pub struct Line {
    nano: Shared,
    latency: Latency,
    /// Bytes in the adapter, each with the time at which the PC gets it.
    held: VecDeque<(Duration, u8)>,
    /// How full the FTDI's packet is, and when its timer sends it.
    packet: (usize, Duration),
}

impl Line {
    /// A line to a board of its own.
    pub fn new(nano: Nano) -> Self {
        Self::open(&Shared::new(nano))
    }

    /// Opens the port of a running board, as a new run of the tool does: at 115,200 baud, with no
    /// reset, and without the bytes that the board sent before.
    pub fn open(nano: &Shared) -> Self {
        nano.lock().received().for_each(drop);
        nano.lock().set_pc_baud(115_200);
        let packet = (0, Duration::ZERO);
        Self { nano: nano.clone(), latency: Latency::None, held: VecDeque::new(), packet }
    }

    /// The line behind a slower adapter.
    #[must_use]
    pub fn with_latency(self, latency: Latency) -> Self {
        Self { latency, ..self }
    }

    /// A handle to the board that outlasts the line.
    pub fn nano(&self) -> Shared {
        self.nano.clone()
    }

    fn hold(&mut self, arrival: Duration, byte: u8) {
        match self.latency {
            Latency::None => self.held.push_back((arrival, byte)),
            Latency::Fixed(delay) => self.held.push_back((arrival + delay, byte)),
            Latency::Ftdi => {
                if self.packet.0 == FTDI_PACKET || arrival >= self.packet.1 {
                    self.packet = (0, arrival + FTDI_TIMER);
                }
                self.packet.0 += 1;
                self.held.push_back((self.packet.1, byte));
                if self.packet.0 == FTDI_PACKET {
                    self.held.iter_mut().rev().take(FTDI_PACKET).for_each(|held| held.0 = arrival);
                }
            }
        }
    }
}

impl Transport for Line {
    fn name(&self) -> String {
        "simavr".into()
    }

    fn write(&mut self, bytes: &[u8]) -> Result<()> {
        self.nano.lock().send(bytes);
        Ok(())
    }

    fn read(&mut self, buffer: &mut [u8], timeout: Duration) -> Result<usize> {
        let shared = self.nano();
        let mut nano = shared.lock();
        let deadline = nano.now() + timeout;
        loop {
            nano.received().for_each(|(arrival, byte)| self.hold(arrival, byte));
            let now = nano.now();
            let ready =
                self.held.iter().take(buffer.len()).take_while(|held| held.0 <= now).count();
            if ready > 0 || now >= deadline || buffer.is_empty() {
                buffer.iter_mut().zip(self.held.drain(..ready)).for_each(|(to, held)| *to = held.1);
                return Ok(ready);
            }
            nano.run_for_output(self.held.front().map_or(deadline, |held| held.0.min(deadline)));
        }
    }

    fn set_baud(&mut self, baud: u32) -> Result<()> {
        self.nano.lock().set_pc_baud(baud);
        Ok(())
    }

    fn now(&self) -> Duration {
        self.nano.lock().now()
    }

    fn sleep(&mut self, time: Duration) {
        self.nano.lock().run_for(time);
    }

    fn reset_board(&mut self) {
        self.nano.lock().reset();
    }
}
