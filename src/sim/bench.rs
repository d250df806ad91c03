//! The wires between the Nano and the chip models.

use super::{Chip, Pins, Ports};
use crate::{Pin, render::Picture};
use std::{any::Any, time::Duration};

/// One step of I2C traffic, as a logic analyser would list it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum I2cEvent {
    /// A start or repeated start, with the address byte and whether it was acknowledged.
    Start(u8, bool),
    /// A byte from the Nano.
    Write(u8),
    /// A byte to the Nano.
    Read(u8),
    /// A stop.
    Stop,
}

/// D13's LED holds it near 1.7 V against the pull-up, which reads low.
const LED: Pins = Pins::NONE.with(Pin::SCK, true);

struct Socket {
    chip: Box<dyn Chip>,
    watches: Pins,
    addressed: bool,
}

/// Chip models wired to the Nano's pins. Both the native firmware and simavr drive one.
#[derive(Default)]
pub struct Bench {
    sockets: Vec<Socket>,
    ports: Ports,
    /// The I2C traffic so far. Nothing is recorded while this is `None`.
    pub i2c_log: Option<Vec<I2cEvent>>,
    /// Each state of the Nano's pins so far. Nothing is recorded while this is `None`.
    pub port_log: Option<Vec<Ports>>,
}

impl Bench {
    /// Wires one more chip.
    pub fn attach(&mut self, chip: Box<dyn Chip>) {
        self.sockets.push(Socket { watches: chip.watches(), chip, addressed: false });
    }

    /// Takes away the chips for which `keep` is false.
    pub fn retain(&mut self, keep: impl Fn(&dyn Chip) -> bool) {
        self.sockets.retain(|socket| keep(socket.chip.as_ref()));
    }

    /// Every chip.
    pub fn chips(&mut self) -> impl Iterator<Item = &mut dyn Chip> {
        self.sockets.iter_mut().map(|socket| socket.chip.as_mut())
    }

    /// The first chip of one type.
    pub fn find<T: Chip>(&mut self) -> Option<&mut T> {
        self.chips().find_map(|chip| (chip as &mut dyn Any).downcast_mut())
    }

    /// What each display shows, in the order they were attached.
    pub fn pictures(&self, now: Duration) -> impl Iterator<Item = Picture> {
        self.sockets.iter().filter_map(move |socket| socket.chip.picture(now))
    }

    /// What the Nano does to its pins.
    pub fn ports(&self) -> Ports {
        self.ports
    }

    /// Changes what the Nano does to its pins, and shows the edges to the chips.
    pub fn set_ports(&mut self, ports: Ports, now: Duration) {
        let seen = |ports: Ports| Pins(ports.high.0 & ports.output.0 | !(ports.output.0 | LED.0));
        let (before, after) = (seen(self.ports), seen(ports));
        let turned = self.ports.output.0 ^ ports.output.0;
        self.ports = ports;
        if let Some(log) = &mut self.port_log {
            log.push(ports);
        }
        for socket in &mut self.sockets {
            if (before.0 ^ after.0) & socket.watches.0 != 0 {
                socket.chip.pins_changed(before, after, now);
            }
            if turned & socket.watches.0 != 0 {
                socket.chip.outputs_changed(ports.output, now);
            }
        }
    }

    /// When another master next changes a line.
    pub fn next_change(&self, after: Duration) -> Option<Duration> {
        self.sockets.iter().filter_map(|socket| socket.chip.next_change(after)).min()
    }

    /// The levels that the Nano reads. The I2C lines have pull-ups; any other open line reads low.
    pub fn levels(&self, now: Duration) -> Pins {
        let pulled_up_in_vain = LED.0 & !self.ports.output.0;
        let mut high = self.ports.high.0 & !pulled_up_in_vain
            | Pins::NONE.with(Pin::SDA, true).with(Pin::SCL, true).0;
        let mut low = self.ports.output.0 & !self.ports.high.0;
        for socket in &self.sockets {
            let drive = socket.chip.drive(now);
            high |= drive.high.0;
            low |= drive.low.0;
        }
        Pins(high & !low)
    }

    /// Clocks one byte through D11, D12 and D13 as the SPI unit does, in `mode` 0 to 3.
    /// The clock must already rest at the mode's idle level.
    pub fn spi_exchange(&mut self, byte: u8, mode: u8, lsb_first: bool, now: Duration) -> u8 {
        let (idle, late) = (mode & 2 != 0, mode & 1 != 0);
        let order = |byte: u8| if lsb_first { byte.reverse_bits() } else { byte };
        let bit = |index: u8| order(byte) << index & 0x80 != 0;
        let mut answer = 0;
        if !late {
            self.set_spi_lines(idle, bit(0), now);
        }
        for index in 0..8 {
            if late {
                self.set_spi_lines(!idle, bit(index), now);
            }
            answer = answer << 1 | u8::from(self.levels(now).has(Pin::MISO));
            self.set_spi_lines(idle == late, bit(index), now);
            if !late {
                self.set_spi_lines(idle, bit((index + 1).min(7)), now);
            }
        }
        order(answer)
    }

    fn set_spi_lines(&mut self, clock: bool, data: bool, now: Duration) {
        let high = self.ports.high.with(Pin::SCK, clock).with(Pin::MOSI, data);
        self.set_ports(Ports { high, ..self.ports }, now);
    }

    /// A start and an address byte at `khz`. True if a chip acknowledged.
    pub fn i2c_start(&mut self, address_byte: u8, khz: u32, now: Duration) -> bool {
        let (address, read) = (address_byte >> 1, address_byte & 1 != 0);
        for Socket { chip, addressed, .. } in &mut self.sockets {
            *addressed = khz <= chip.i2c_max_khz() && chip.i2c_start(address, read, now);
        }
        let acknowledged = self.addressed().next().is_some();
        self.log(I2cEvent::Start(address_byte, acknowledged));
        acknowledged
    }

    /// A data byte from the Nano. True if a chip acknowledged.
    pub fn i2c_write(&mut self, byte: u8, now: Duration) -> bool {
        self.log(I2cEvent::Write(byte));
        self.addressed().fold(false, |any, chip| chip.i2c_write(byte, now) | any)
    }

    /// A data byte to the Nano. Chips that share an address pull the line low together.
    pub fn i2c_read(&mut self, now: Duration) -> u8 {
        let byte = self.addressed().fold(0xFF, |byte, chip| byte & chip.i2c_read(now));
        self.log(I2cEvent::Read(byte));
        byte
    }

    /// A stop.
    pub fn i2c_stop(&mut self, now: Duration) {
        self.addressed().for_each(|chip| chip.i2c_stop(now));
        self.i2c_abandon();
        self.log(I2cEvent::Stop);
    }

    /// Ends a transfer with no stop, as a reset of the Nano or a start with no address does.
    pub fn i2c_abandon(&mut self) {
        self.sockets.iter_mut().for_each(|socket| socket.addressed = false);
    }

    /// Cuts the power to the Nano and every chip, and brings it back.
    pub fn power_cycle(&mut self, now: Duration) {
        self.ports = Ports::default();
        self.i2c_abandon();
        self.chips().for_each(|chip| chip.power_cycle(now));
    }

    fn addressed(&mut self) -> impl Iterator<Item = &mut dyn Chip> {
        self.sockets.iter_mut().filter(|socket| socket.addressed).map(|socket| socket.chip.as_mut())
    }

    fn log(&mut self, event: I2cEvent) {
        if let Some(log) = &mut self.i2c_log {
            log.push(event);
        }
    }
}
