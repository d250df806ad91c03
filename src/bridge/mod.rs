//! One board: the serial link to it, its buses and pins, embedded-hal over those, and flashing.

mod abilities;
mod address;
pub mod bus;
pub mod flash;
pub mod hal;
pub mod link;
pub mod notation;
mod pin;
mod trace;
mod waves;

pub use address::Address;
pub use pin::Pin;

use crate::{Error, ErrorKind, Result};
use led_sign_protocol::bytes::Bytes;
use led_sign_protocol::link::Fault;
use led_sign_protocol::op::{Action, Op, PinMode, PinNumber};
use led_sign_protocol::report::{Mode, Status};
use link::{Batch, Failure, Link, Stream, Transport};
use std::{fmt, time::Duration};

/// For this long after a start, the first firmware says that a show plays but has not read its
/// header, and so reports no display and no messages.
const HEADER_UNREAD_US: u16 = 52_000;

/// A Nano that runs the led-sign firmware. Other processes wait for the port until this is dropped.
pub struct Bridge {
    link: Link,
    tracer: Option<trace::Tracer>,
    quiet: waves::QuietPins,
}

#[doc(hidden)]
impl Bridge {
    /// Connects over any line.
    pub fn over(transport: Box<dyn Transport>, max_baud: u32) -> Result<Self> {
        Ok(Self { link: Link::open(transport, max_baud)?, tracer: None, quiet: Default::default() })
    }

    /// The link underneath.
    pub fn link(&mut self) -> &mut Link {
        &mut self.link
    }

    /// The firmware's version, such as `0.1.0`.
    pub fn firmware_version(&self) -> String {
        self.link.welcome().firmware.map(|part| part.to_string()).join(".")
    }

    /// From now on, describes each bus transaction to `print`.
    pub fn trace(&mut self, print: impl FnMut(&str) + Send + 'static) {
        self.tracer = Some(trace::Tracer::new(Box::new(print)));
    }

    /// Runs each operation exactly once, and returns their data. After a failure the rest have not
    /// run and both buses are free.
    pub fn run(&mut self, batch: impl Into<Batch>) -> Result<Vec<u8>> {
        self.run_with(&batch.into(), &mut |_| {})
    }

    /// As `run`, telling `progress` how many operations are done.
    pub fn run_with(&mut self, batch: &Batch, progress: &mut dyn FnMut(usize)) -> Result<Vec<u8>> {
        batch.ops().filter_map(abilities::needed_for).try_for_each(|it| self.require(it))?;
        // In the same request, so that it costs no round trip.
        let mut whole = self.quiet.prepare(batch);
        let added = whole.len();
        batch.ops().for_each(|op| _ = whole.push(op));
        let mut reply = self.link.run(&whole, &mut |done| progress(done.saturating_sub(added)))?;
        if let Some(failure) = &mut reply.failure {
            failure.index = failure.index.saturating_sub(added);
        }
        if let Some(tracer) = &mut self.tracer {
            tracer.follow(batch, &reply.data, reply.failure);
        }
        reply.failure.map_or(Ok(reply.data), |failure| Err(explain(batch, failure)))
    }

    /// Reads a memory at the speed of the bus; see [`Link::stream`].
    pub fn stream(&mut self, stream: Stream, progress: &mut dyn FnMut(usize)) -> Result<Vec<u8>> {
        let before =
            self.quiet.prepare(&(stream.read)(stream.range.start, stream.range.len().min(1)));
        self.run_untraced(&before)?;
        let result = self.link.stream(stream.clone(), progress)?;
        match (&mut self.tracer, &result) {
            (Some(tracer), Ok(data)) => tracer.follow_stream(stream, data),
            (Some(tracer), Err((batch, failure))) => tracer.follow(batch, &[], Some(*failure)),
            (None, _) => {}
        }
        result.map_err(|(batch, failure)| explain(&batch, failure))
    }

    /// Ends any PWM, clock or servo on these pins, by giving each its mode. The buses, the keys and
    /// the sensor see to their own pins.
    pub fn end_waves(
        &mut self,
        pins: impl IntoIterator<Item = (PinNumber, PinMode)>,
    ) -> Result<()> {
        let batch = self.quiet.quieten(pins);
        self.run_untraced(&batch)
    }

    /// For operations that cannot fail.
    fn run_untraced(&mut self, batch: &Batch) -> Result<()> {
        if batch.is_empty() { Ok(()) } else { self.link.run(batch, &mut |_| {}).map(drop) }
    }

    /// Runs an operation whose reply is a record.
    pub fn ask<T: Bytes>(&mut self, op: Op) -> Result<T> {
        T::read(&self.run([op])?)
            .ok_or_else(|| Error::link("the firmware's reply has the wrong length"))
    }

    /// The state of the firmware and its player.
    pub fn status(&mut self) -> Result<Status> {
        let status: Status = self.ask(Op::Status {})?;
        if status.mode == Mode::Waiting as u8 || status.family != 0 || status.uptime != 0 {
            return Ok(status);
        }
        self.run([Op::Delay { micros: HEADER_UNREAD_US }])?;
        self.ask(Op::Status {})
    }

    /// Tells the player to do something.
    pub fn control(&mut self, action: Action, value: u16) -> Result<()> {
        self.run([Op::Control { action: action as u8, value }]).map(drop)
    }

    /// Runs `work` while the player keeps off the buses. If the tool dies meanwhile, the player
    /// resumes by itself.
    pub fn paused<T>(&mut self, work: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        self.control(Action::Pause, 0)?;
        let result = work(self);
        if !result.as_ref().is_err_and(|error| error.kind() == ErrorKind::Link) {
            self.control(Action::Resume, 0)?;
        }
        result
    }

    /// Starts the firmware afresh, which releases every pin.
    pub fn restart(&mut self) -> Result<()> {
        self.run([Op::Restart {}])?;
        self.link.greet()
    }

    /// The time on the link's clock, which is simulated on a simulated bench.
    pub fn now(&mut self) -> Duration {
        self.link.transport().now()
    }

    /// Waits on that clock, and keeps the port.
    pub fn sleep(&mut self, time: Duration) {
        self.link.transport().sleep(time);
    }

    /// Lets other processes use the port while `wait` runs. No transaction may be open.
    pub fn share(&mut self, mut wait: impl FnMut()) -> Result<()> {
        // Another process may start a wave.
        self.quiet = Default::default();
        self.link.share(&mut wait)
    }

    /// Waits in real time, and lets other processes use the port meanwhile.
    pub fn rest(&mut self, time: Duration) -> Result<()> {
        self.share(|| std::thread::sleep(time))
    }

    /// Lets go of the port, and reports what dropping would hide.
    pub fn close(mut self) -> Result<()> {
        self.link.close()
    }
}

impl Drop for Bridge {
    fn drop(&mut self) {
        let _ = self.link.close();
    }
}

impl fmt::Debug for Bridge {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Bridge").field("baud", &self.link.baud()).finish_non_exhaustive()
    }
}

fn explain(batch: &Batch, Failure { fault, index }: Failure) -> Error {
    let address = batch.ops().take(index + 1).filter_map(|op| match op {
        Op::I2cStart { address, .. }
        | Op::I2cAwait { address, .. }
        | Op::I2cProbe { address, .. } => Some(address >> 1),
        _ => None,
    });
    let at = address.last().map_or_else(String::new, |address| format!(" at {address:#04x}"));
    let (kind, cause, step) = match fault {
        Fault::AddressNack => (
            ErrorKind::AddressNack,
            format!("no answer{at}"),
            "check the chip's power and wiring; `led-sign i2c scan` lists what answers",
        ),
        Fault::DataNack => (
            ErrorKind::DataNack,
            format!("the chip{at} did not acknowledge a byte (NACK)"),
            "check the register and the length, and whether the chip is write-protected",
        ),
        Fault::SdaStuck => (
            ErrorKind::Bus,
            "the I2C data line SDA (A4) is stuck low, and clocking did not free it".into(),
            "look for a short or a chip without power, or switch the chips off and on",
        ),
        Fault::SclStuck => (
            ErrorKind::Bus,
            "the I2C clock line SCL (A5) is stuck low".into(),
            "look for a short or a chip without power, or switch the chips off and on",
        ),
        Fault::BusError => (
            ErrorKind::Bus,
            format!("the I2C bus was disturbed during a transfer{at}"),
            "shorten the wires, fit 4.7 kΩ pull-ups, or lower the speed",
        ),
        Fault::Busy => (
            ErrorKind::Chip,
            "the SPI chip stays busy".into(),
            "check its select pin, its power and D12 (MISO)",
        ),
        Fault::NotOpen => (
            ErrorKind::Link,
            "the board dropped the transaction after waiting 2 s for the rest".into(),
            "run the command again",
        ),
        Fault::Invalid | Fault::TooLong => (
            ErrorKind::Other,
            "the firmware refused a request".into(),
            "check the values; `led-sign flash` installs the firmware that matches this tool",
        ),
    };
    Error::new(kind, cause).next(step)
}
