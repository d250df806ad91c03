//! SPI transactions of any length under one select.

use super::{Step, pins};
use crate::bridge::link::Stream;
use crate::{Bridge, Error, Pin, Result, bridge::link::Batch};
use led_sign_protocol::op::{Op, SpiSettings};
use std::fmt;

/// What is sent during a read. Memories and SD cards take it for no command.
pub const FILL: u8 = 0xFF;

/// Mode 0, which serial memories use, at the fastest clock within `hertz`, or else the slowest.
pub(crate) fn settings_within(hertz: u32) -> SpiSettings {
    let at = |halvings| SpiSettings::new(0, false, halvings);
    let slow_enough = (0..SpiSettings::SLOWEST).map(at).find(|settings| settings.hertz() <= hertz);
    slow_enough.unwrap_or(at(SpiSettings::SLOWEST))
}

/// A chip on the SPI bus: its select pin, and how it wants to be clocked.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Device {
    select: Pin,
    mode: u8,
    lsb_first: bool,
    halvings: u8,
}

impl Default for Device {
    /// Selected by D10, in mode 0 at 1 MHz, high bit first.
    fn default() -> Self {
        Self { select: Pin::SS, mode: 0, lsb_first: false, halvings: 3 }
    }
}

impl Device {
    /// The pin that is pulled low for a transaction.
    pub const fn select(self) -> Pin {
        self.select
    }

    /// With another select pin.
    pub fn with_select(self, pin: Pin) -> Result<Self> {
        if [Pin::MOSI, Pin::MISO, Pin::SCK].contains(&pin) {
            return Err(Error::input(format!("{pin} is a line of the SPI bus itself"))
                .next("select the chip with D2 to D10 or A0 to A5"));
        }
        Ok(Self { select: pin.digital()?, ..self })
    }

    /// In mode 0 to 3.
    pub fn with_mode(self, mode: u32) -> Result<Self> {
        match u8::try_from(mode) {
            Ok(mode @ 0..=3) => Ok(Self { mode, ..self }),
            _ => Err(Error::input(format!("there is no SPI mode {mode}")).next("use 0 to 3")),
        }
    }

    /// At the fastest clock that the Nano has and that is not above `hertz`.
    pub fn with_speed(self, hertz: u32) -> Result<Self> {
        let device = Self { halvings: settings_within(hertz).halvings(), ..self };
        (device.hertz() <= hertz).then_some(device).ok_or_else(|| {
            Error::input(format!("SPI cannot run as slowly as {} kHz", f64::from(hertz) / 1e3))
                .next("use 125k to 8M")
        })
    }

    /// With this bit order.
    pub const fn with_lsb_first(self, lsb_first: bool) -> Self {
        Self { lsb_first, ..self }
    }

    /// The clock.
    pub const fn hertz(self) -> u32 {
        self.settings().hertz()
    }

    const fn settings(self) -> SpiSettings {
        SpiSettings::new(self.mode, self.lsb_first, self.halvings)
    }

    /// Runs `steps` under one select, and returns the bytes of the reads and exchanges.
    pub fn transfer(self, bridge: &mut Bridge, steps: &[Step]) -> Result<Vec<u8>> {
        bridge.run(self.begin(steps).push(Op::SpiRelease {}))
    }

    /// Sends `command` and reads `count` bytes under one select, with no wait for each reply. If one
    /// is lost, the whole transaction runs a second time, as [`Device::transfer`] would run it.
    pub fn read_repeatably(
        self,
        bridge: &mut Bridge,
        command: &[u8],
        count: u32,
    ) -> Result<Vec<u8>> {
        // A command with a gap in it would be another command, so this part never streams.
        bridge.run(self.begin(&[Step::Write(command.into())]))?;
        let read = |_, length| Batch::new().spi_read(FILL, length).into();
        let stream = Stream { range: 0..count, boundary: u32::MAX, read: &read, retry: false };
        let data = bridge.stream(stream, &mut |_| {})?;
        bridge.run([Op::SpiRelease {}])?;
        if data.len() == count as usize {
            return Ok(data);
        }
        self.transfer(bridge, &[Step::Write(command.into()), Step::Read(count as usize)])
    }

    /// The select, and then `steps`.
    fn begin(self, steps: &[Step]) -> Batch {
        let mut batch = Batch::new();
        batch.push(Op::SpiSelect { pin: self.select.number(), settings: self.settings().0.into() });
        for step in steps {
            match step {
                Step::Write(data) => _ = batch.push(Op::SpiWrite { data }),
                Step::Exchange(data) => _ = batch.push(Op::SpiTransfer { data }),
                Step::Read(count) => _ = batch.spi_read(FILL, *count),
                Step::Wait(time) => super::wait(&mut batch, *time),
                Step::Pin(pin, mode) => _ = batch.push(pins::setting(*pin, *mode)),
            }
        }
        batch
    }
}

impl fmt::Display for Device {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (khz, bit) = (self.hertz() / 1000, if self.lsb_first { "low" } else { "high" });
        write!(f, "select {}, mode {}, {khz} kHz, {bit} bit first", self.select, self.mode)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_clock_is_never_faster_than_asked() {
        let given = |hertz| Device::default().with_speed(hertz).map(Device::hertz).ok();
        assert_eq!(given(20_000_000), Some(8_000_000));
        assert_eq!(given(3_999_999), Some(2_000_000));
        assert_eq!(given(125_000), Some(125_000));
        assert_eq!(given(124_999), None);
    }
}
